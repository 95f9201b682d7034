//! Work on several threads, with the results handed over in the order of the input as soon as they can be.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::crash::{self, Crash};
use super::exit::Failure;
use super::interrupt;

/// Far more than the deepest input needs. Only the pages that are used take memory.
const STACK_BYTES: usize = 64 << 20;
const MOST_THREADS: usize = 256;

pub fn thread_with_big_stack() -> thread::Builder {
    thread::Builder::new().stack_size(STACK_BYTES)
}

#[derive(clap::Args, Clone, Copy, Debug, Default)]
pub struct Jobs {
    /// Theorems to work on at once [default: one for each core]
    #[arg(short, long, value_name = "N", help_heading = "Limits")]
    jobs: Option<NonZeroUsize>,
}

impl Jobs {
    /// Does `work` on each item, with a progress bar on a terminal, and gives the results to `take` in order.
    ///
    /// After Ctrl-C only the finished results are given: see [`interrupt::requested`].
    pub fn run<'a, T: Sync, R: Send>(
        self,
        items: &'a [T],
        work: impl Fn(&'a T) -> R + Sync,
        mut take: impl FnMut(&'a T, Result<R, Crash>) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        interrupt::listen();
        let bar = progress_bar(items.len());
        let counted = |item| {
            let result = work(item);
            bar.inc(1);
            result
        };
        self.run_quietly(items, counted, |item, result| bar.suspend(|| take(item, result)))
    }

    /// [`Jobs::run`] for work that is short, or that waits for input: no bar, and Ctrl-C is not caught.
    pub fn run_quietly<'a, T: Sync, R: Send>(
        self,
        items: &'a [T],
        work: impl Fn(&'a T) -> R + Sync,
        mut take: impl FnMut(&'a T, Result<R, Crash>) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let next = AtomicUsize::new(0);
        let results = || {
            std::iter::from_fn(|| {
                let index = next.fetch_add(1, Ordering::Relaxed);
                let item = items.get(index).filter(|_| !interrupt::requested())?;
                let result = crash::catch(|| work(item));
                // What was cut short is no result.
                (!interrupt::requested()).then_some((index, result))
            })
        };
        let mut take = |(index, result)| take(&items[index], result).inspect_err(|_| interrupt::request());
        thread::scope(|scope| {
            let (sender, receiver) = mpsc::channel();
            let start = |_: &usize| {
                let sender = sender.clone();
                let worker = move || results().try_for_each(|result| sender.send(result)).is_ok();
                thread_with_big_stack().spawn_scoped(scope, worker).is_ok()
            };
            let started = (0..self.workers(items.len())).take_while(start).count();
            drop(sender);
            if started == 0 {
                return results().try_for_each(take);
            }
            let mut waiting = BTreeMap::new();
            let mut due = 0;
            for (index, result) in receiver {
                waiting.insert(index, result);
                while let Some(ready) = waiting.remove_entry(&due) {
                    take(ready)?;
                    due += 1;
                }
            }
            waiting.into_iter().try_for_each(take)
        })
    }

    /// Threads to start: none where the caller's own will do.
    fn workers(self, items: usize) -> usize {
        if items < 2 {
            return 0;
        }
        let wanted = self.jobs.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
        if wanted < 2 { 0 } else { wanted.min(items).min(MOST_THREADS) }
    }
}

/// Draws on standard error, and only if that is a terminal.
fn progress_bar(items: usize) -> ProgressBar {
    let bar = if items < 2 { ProgressBar::hidden() } else { ProgressBar::new(items as u64) };
    let style = ProgressStyle::with_template("{bar:40} {pos} of {len}, {elapsed}");
    bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn collect(jobs: usize, work: impl Fn(&u64) -> u64 + Sync) -> Vec<Option<u64>> {
        let items: Vec<u64> = (0..20).collect();
        let mut results = Vec::new();
        let take = |_: &u64, result: Result<u64, Crash>| {
            results.push(result.ok());
            Ok(())
        };
        Jobs { jobs: NonZeroUsize::new(jobs) }.run_quietly(&items, work, take).unwrap();
        results
    }

    #[test]
    fn results_come_in_order_although_early_items_are_slow() {
        let slow_first = |&item: &u64| {
            thread::sleep(std::time::Duration::from_millis(20 - item));
            item
        };
        assert_eq!(collect(8, slow_first), (0..20).map(Some).collect::<Vec<_>>());
    }

    #[test]
    fn a_panic_costs_only_its_own_item() {
        for jobs in [1, 3] {
            let results = collect(jobs, |&item| item.checked_sub(1).expect("a planted fault"));
            assert_eq!(results, (0..20u64).map(|item| item.checked_sub(1)).collect::<Vec<_>>());
        }
    }
}
