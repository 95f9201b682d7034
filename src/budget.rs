//! The one allowance of time, memory and work that every long loop draws on.

use std::cell::Cell;
use std::fmt;
use std::panic::AssertUnwindSafe;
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
    /// The allowance of work was used up.
    #[error("the work limit was reached")]
    Work,
    /// The caller asked to stop.
    #[error("interrupted")]
    Interrupted,
    /// A fixed limit was passed; the text says on what.
    #[error("the limit on {0} was reached")]
    Limit(&'static str),
}

/// One strategy that was tried. Its names and words are for a person, and may change in any release.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TraceEvent {
    /// What was tried.
    pub strategy: &'static str,
    /// On what, or with what result; may be empty.
    pub detail: String,
    /// The work that it took, in the units of [`Options::work`](crate::Options::work).
    pub work: u64,
    /// Why it ended.
    pub ending: Ending,
}

/// Why a strategy ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// It found what it looked for.
    Succeeded,
    /// It ran to its end and did not.
    Failed,
    /// It reached a limit: [`Stop::Work`] if that was its own share of the work.
    Stopped(Stop),
}

impl fmt::Display for TraceEvent {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let TraceEvent { strategy, detail, work, ending } = self;
        let ending = match ending {
            Ending::Succeeded => "succeeded".to_owned(),
            Ending::Failed => "failed".to_owned(),
            Ending::Stopped(stop) => stop.to_string(),
        };
        let detail = if detail.is_empty() { String::new() } else { format!(" ({detail})") };
        write!(out, "{strategy}{detail}: {ending}, work {work}")
    }
}

/// Where trace events go. It only listens, so a panic leaves nothing of ours half done in it.
pub struct TraceSink(pub AssertUnwindSafe<Box<Listener>>);

type Listener = dyn Fn(&TraceEvent) + Send + Sync;

impl fmt::Debug for TraceSink {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("TraceSink")
    }
}

/// WebAssembly outside WASI has none, and asking for the time there panics.
const HAS_CLOCK: bool = !cfg!(all(target_family = "wasm", target_os = "unknown"));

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
    trace: Option<Arc<TraceSink>>,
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
            trace: None,
        }
    }

    /// With [`Duration::MAX`] the clock is never read.
    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        let start = (HAS_CLOCK && timeout != Duration::MAX).then(Instant::now);
        self.deadline = start.and_then(|start| Some((start.checked_add(timeout)?, timeout)));
        self
    }

    pub fn with_work(self, work: u64) -> Self {
        self.work_limit.set(work);
        self
    }

    pub fn with_trace(mut self, sink: Option<Arc<TraceSink>>) -> Self {
        self.trace = sink;
        self
    }

    /// Tells of a strategy that has ended. The event is made only if someone listens; it must spend no work.
    pub fn trace(&self, event: impl FnOnce() -> TraceEvent) {
        if let Some(sink) = &self.trace {
            (sink.0.0)(&event());
        }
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
    fn the_limit_on_all_work_is_not_taken_for_that_of_a_trial() {
        let budget = Budget::unlimited().with_work(10);
        assert_eq!(budget.attempt(1000, || budget.spend(11)), Err(Stop::Work));
    }

    #[test]
    fn a_passed_deadline_stops_even_inside_a_trial() {
        let budget = Budget::unlimited().with_timeout(Duration::ZERO);
        assert_eq!(budget.attempt(10, || budget.spend(1)), Err(Stop::Timeout));
    }
}
