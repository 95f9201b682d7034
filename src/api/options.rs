//! How to prove, and within what limits.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::budget::Budget;
use crate::prove::{Method, Request};

/// Settings for proving and drawing. The default is Wu's method, 60 seconds and no steps.
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(super) request: Request,
    timeout: Duration,
    interrupt: Arc<AtomicBool>,
}

impl Default for Options {
    fn default() -> Self {
        Options { request: Request::default(), timeout: Duration::from_secs(60), interrupt: Arc::default() }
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

    /// Limits the time of each call. [`Duration::MAX`] is no limit.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout;
        self
    }

    /// Stops the work soon after another thread sets `flag`.
    pub fn interrupt(mut self, flag: Arc<AtomicBool>) -> Self {
        self.interrupt = flag;
        self
    }

    pub(super) fn budget(&self) -> Budget {
        Budget::unlimited().with_timeout(self.timeout).with_interrupt(Arc::clone(&self.interrupt))
    }
}
