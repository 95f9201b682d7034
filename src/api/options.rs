//! How to prove, and within what limits.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::budget::{Budget, TraceEvent, TraceSink};
use crate::prove::{Method, Request};

/// Settings and limits for each call that computes. The default is Wu's method, 60 seconds and no steps.
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(super) request: Request,
    timeout: Duration,
    work: u64,
    memory: Option<(usize, fn() -> isize)>,
    interrupt: Arc<AtomicBool>,
    trace: Option<Arc<TraceSink>>,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            request: Request::default(),
            timeout: Duration::from_secs(60),
            work: u64::MAX,
            memory: None,
            interrupt: Arc::default(),
            trace: None,
        }
    }
}

impl Options {
    /// Chooses the method.
    pub fn method(mut self, method: Method) -> Self {
        self.request.method = method;
        self
    }

    /// Asks for the proof, in [`Outcome::working`](crate::Outcome::working).
    pub fn steps(mut self, steps: bool) -> Self {
        self.request.working = steps;
        self
    }

    /// With `false`, saves the work of [`Outcome::cases`](crate::Outcome::cases) and
    /// [`Outcome::as_drawn`](crate::Outcome::as_drawn), which may then be empty.
    pub fn cases(mut self, cases: bool) -> Self {
        self.request.brief = !cases;
        self
    }

    /// Limits the time of each call. With [`Duration::MAX`] there is no limit, and no clock is read.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout;
        self
    }

    /// Limits the work of each call, so that it ends at the same point on every run. A unit is about one product
    /// of two terms. The work that a task needs may change from one release to the next.
    pub fn work(mut self, work: u64) -> Self {
        self.work = work;
        self
    }

    /// Limits the memory of each call. `held_by_thread` asks the program's allocator for the bytes that the
    /// calling thread has allocated and not freed; only its changes count.
    pub fn memory(mut self, bytes: usize, held_by_thread: fn() -> isize) -> Self {
        self.memory = Some((bytes, held_by_thread));
        self
    }

    /// Calls `listener` whenever a strategy ends, on the thread that does the work.
    pub fn trace(mut self, listener: impl Fn(&TraceEvent) + Send + Sync + 'static) -> Self {
        self.trace = Some(Arc::new(TraceSink(AssertUnwindSafe(Box::new(listener)))));
        self
    }

    /// Stops the work soon after another thread sets `flag`.
    pub fn interrupt(mut self, flag: Arc<AtomicBool>) -> Self {
        self.interrupt = flag;
        self
    }

    /// A budget that starts now, for the calling thread.
    pub(crate) fn budget(&self) -> Budget {
        let budget = Budget::unlimited()
            .with_timeout(self.timeout)
            .with_work(self.work)
            .with_interrupt(Arc::clone(&self.interrupt))
            .with_trace(self.trace.clone());
        match self.memory {
            Some((bytes, held_by_thread)) => budget.with_memory(bytes, held_by_thread),
            None => budget,
        }
    }
}
