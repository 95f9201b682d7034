//! Deciding a theorem: the methods, the cases, the conditions and the verdict.

mod outcome;

pub use outcome::*;

use crate::budget::Budget;
use crate::geometry::{Theorem, Verdict};

/// What to do, beyond the verdict.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    pub method: Method,
    /// Fill [`Outcome::working`].
    pub working: bool,
}

pub fn prove(_theorem: &Theorem, request: Request, _budget: &Budget) -> Outcome {
    Outcome::new(Verdict::Unknown, request.method)
}
