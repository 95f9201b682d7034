//! The one allowance of time, memory and work that every long loop draws on.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Why a computation ended without its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Stop {
    /// The deadline passed.
    #[error("the time limit was reached")]
    Timeout,
    /// The computation held, or was about to ask for, more memory than allowed.
    #[error("the memory limit was reached")]
    Memory,
    /// A trial used up its share of work.
    #[error("the work limit was reached")]
    Work,
    /// The caller asked to stop.
    #[error("interrupted")]
    Interrupted,
    /// A fixed limit was passed; the text says on what.
    #[error("the limit on {0} was reached")]
    Limit(&'static str),
}

/// Work between two looks at the clock: a fraction of a millisecond.
const WORK_BETWEEN_CHECKS: u64 = 20_000;

/// An allowance for one computation on one thread.
///
/// One unit of work is about one product of two terms with machine-word coefficients. Choices
/// between strategies count work, never time, so that output is the same from run to run.
pub struct Budget {
    spent: Cell<u64>,
    work_limit: Cell<u64>,
    next_check: Cell<u64>,
    /// With the time that it allows in all.
    deadline: Option<(Instant, Duration)>,
    memory: Option<MemoryLimit>,
    interrupt: Option<Arc<AtomicBool>>,
}

struct MemoryLimit {
    bytes: usize,
    baseline: isize,
    held_by_thread: fn() -> isize,
}

impl Budget {
    pub fn unlimited() -> Self {
        Budget {
            spent: Cell::new(0),
            work_limit: Cell::new(u64::MAX),
            next_check: Cell::new(0),
            deadline: None,
            memory: None,
            interrupt: None,
        }
    }

    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        self.deadline = Instant::now().checked_add(timeout).map(|deadline| (deadline, timeout));
        self
    }

    /// `held_by_thread` gives the bytes that this thread has allocated and not freed.
    pub fn with_memory(mut self, bytes: usize, held_by_thread: fn() -> isize) -> Self {
        // The first answer may still count room for earlier work.
        held_by_thread();
        self.memory = Some(MemoryLimit { bytes, baseline: held_by_thread(), held_by_thread });
        self
    }

    pub fn with_interrupt(mut self, flag: Arc<AtomicBool>) -> Self {
        self.interrupt = Some(flag);
        self
    }

    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    #[inline]
    pub fn spend(&self, work: u64) -> Result<(), Stop> {
        let spent = self.spent.get().saturating_add(work);
        self.spent.set(spent);
        if spent < self.next_check.get() { Ok(()) } else { self.check() }
    }

    /// Fails if allocating `bytes` more would pass the memory limit. Call it before a large allocation.
    pub fn reserve(&self, bytes: usize) -> Result<(), Stop> {
        self.allow(self.held().saturating_add(bytes))
    }

    fn allow(&self, bytes: usize) -> Result<(), Stop> {
        if self.memory.as_ref().is_some_and(|limit| bytes > limit.bytes) { Err(Stop::Memory) } else { Ok(()) }
    }

    fn held(&self) -> usize {
        self.memory
            .as_ref()
            .map_or(0, |limit| usize::try_from((limit.held_by_thread)() - limit.baseline).unwrap_or(0))
    }

    /// Runs `trial` with at most `work` more units, and gives `None` if those ran out.
    pub fn attempt<T>(&self, work: u64, trial: impl FnOnce() -> Result<T, Stop>) -> Result<Option<T>, Stop> {
        let outer = self.work_limit.get();
        let inner = outer.min(self.spent().saturating_add(work));
        self.work_limit.set(inner);
        self.next_check.set(self.next_check.get().min(inner));
        let result = trial();
        self.work_limit.set(outer);
        match result {
            Err(Stop::Work) if inner < outer => Ok(None),
            other => other.map(Some),
        }
    }

    #[cold]
    fn check(&self) -> Result<(), Stop> {
        if self.spent() >= self.work_limit.get() {
            return Err(Stop::Work);
        }
        if self.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return Err(Stop::Interrupted);
        }
        // Freeing many small things takes about a nanosecond a byte, and belongs within the time.
        let held = self.held();
        let freeing = Duration::from_nanos(held as u64);
        if self
            .deadline
            .is_some_and(|(deadline, timeout)| Instant::now() + freeing.min(timeout / 12) >= deadline)
        {
            return Err(Stop::Timeout);
        }
        self.allow(held)?;
        self.next_check.set(self.spent().saturating_add(WORK_BETWEEN_CHECKS).min(self.work_limit.get()));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_trial_that_runs_out_leaves_the_budget_usable() {
        let budget = Budget::unlimited();
        assert_eq!(budget.attempt(10, || budget.spend(11)), Ok(None));
        assert_eq!(budget.spend(1_000_000), Ok(()));
    }

    #[test]
    fn an_inner_trial_cannot_outspend_the_outer_one() {
        let budget = Budget::unlimited();
        assert_eq!(budget.attempt(10, || budget.attempt(1000, || budget.spend(11))), Ok(None));
    }

    #[test]
    fn a_passed_deadline_stops_even_inside_a_trial() {
        let budget = Budget::unlimited().with_timeout(Duration::ZERO);
        assert_eq!(budget.attempt(10, || budget.spend(1)), Err(Stop::Timeout));
    }
}
