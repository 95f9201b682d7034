//! Deciding a theorem: the methods, the cases, the conditions and the verdict.

mod analysis;
mod as_drawn;
mod certify;
mod conclude;
mod conditions;
mod consequences;
mod decide;
mod describe;
mod discover;
mod examples;
mod impossible;
mod loosen;
mod outcome;
mod portfolio;
mod probe;
mod segments;
mod standing;
mod survey;
mod working;

pub use certify::{Accepted, Certified, Refusal, certify, verify_stored};
pub use decide::outcomes_by_frame;
pub use discover::{Curve, CurveKind, Discovery, Locus, LocusError, discover, locus};
pub use outcome::*;

use crate::algebra::case_basis::CaseBasis;
use crate::algebra::wu::ReducedChain;
use crate::budget::Budget;
use crate::geometry::Theorem;

/// What to do, beyond the verdict.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    pub method: Method,
    /// Fill [`Outcome::working`].
    pub working: bool,
}

pub fn prove(theorem: &Theorem, request: Request, budget: &Budget) -> Outcome {
    let mut outcome = match request.method {
        Method::Wu => decide::decide::<ReducedChain>(theorem, request, budget),
        Method::Groebner | Method::Cgs => decide::decide::<CaseBasis>(theorem, request, budget),
    };
    describe::confirm(theorem, &mut outcome, budget, |narrowed| {
        decide::decide::<ReducedChain>(narrowed, Request::default(), budget)
    });
    as_drawn::place_picture(theorem, &mut outcome, budget);
    outcome
}
