//! Deciding a theorem: the methods, the cases, the conditions and the verdict.

mod analysis;
mod as_drawn;
mod certify;
mod claims;
mod conclude;
mod conditions;
mod decide;
mod degeneracy;
mod describe;
mod discover;
mod evidence;
mod examples;
mod findings;
mod impossible;
mod loosen;
mod outcome;
mod portfolio;
mod probe;
mod readings;
mod segments;
mod standing;
mod survey;
mod witness;
mod working;

pub use certify::{Accepted, Certified, Refusal, certify, verify_stored};
pub use decide::outcomes_by_frame;
pub use discover::{Curve, CurveKind, Discovery, Locus, LocusError, discover, locus};
pub use outcome::*;
pub use readings::settled;

use crate::algebra::case_basis::CaseBasis;
use crate::algebra::wu::ReducedChain;
use crate::budget::Budget;
use crate::geometry::{Theorem, Verdict};

/// The work that deciding all groups of claims together may take beyond twice that of deciding them apart.
const WORK_FOR_ALL_CLAIMS: u64 = 1_000_000;

/// What to do, beyond the verdict.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    pub method: Method,
    /// Fill [`Outcome::working`].
    pub working: bool,
    /// Leave out [`Outcome::cases`] and [`Outcome::as_drawn`], for a caller that does not show them.
    pub brief: bool,
}

pub fn prove(theorem: &Theorem, request: Request, budget: &Budget) -> Outcome {
    let start = budget.spent();
    let read = settled(theorem, budget).and_then(|theorem| Ok((claims::groups(&theorem, budget)?, theorem)));
    let (groups, theorem) = match read {
        Ok(read) => read,
        Err(stop) => return decide::Task { theorem, request, budget }.stopped(stop, None),
    };
    let outcome = match groups.len() {
        1 => decide(&theorem, request, budget),
        _ => decide_apart(&theorem, groups, request, budget),
    };
    let mut outcome = in_words(outcome, &theorem);
    if !request.brief {
        describe::confirm(&theorem, &mut outcome, budget.spent() - start, budget, |narrowed| {
            prove(narrowed, Request { brief: true, ..Request::default() }, budget)
        });
        as_drawn::place_picture(&theorem, &mut outcome, budget);
    }
    outcome
}

fn decide(theorem: &Theorem, request: Request, budget: &Budget) -> Outcome {
    match request.method {
        Method::Wu => decide::decide::<ReducedChain>(theorem, request, budget),
        Method::Groebner | Method::Cgs => decide::decide::<CaseBasis>(theorem, request, budget),
    }
}

fn decide_apart(theorem: &Theorem, groups: Vec<Vec<usize>>, request: Request, budget: &Budget) -> Outcome {
    let start = budget.spent();
    let decided = |claims: Vec<usize>| claims::Group {
        outcome: decide(&theorem.with_claims(&claims), request, budget),
        claims,
    };
    let groups: Vec<_> = groups.into_iter().map(decided).collect();
    let are_proved = groups.iter().all(|group| group.outcome.verdict == Verdict::Proved);
    let work = WORK_FOR_ALL_CLAIMS + 2 * (budget.spent() - start);
    let together = || {
        let surveyed = if are_proved { witness::surveyed(theorem, budget)? } else { None };
        Ok(match surveyed {
            Some(figure) => {
                Outcome { witness: Some(figure), ..Outcome::new(Verdict::Proved, request.method) }
            }
            None => decide(theorem, Request::default(), budget),
        })
    };
    claims::combined(groups, |effort| {
        budget
            .attempt(if effort == claims::Effort::Little { work } else { u64::MAX }, together)
            .ok()
            .flatten()
    })
}

/// Words the conditions of an outcome, and says how the text was read.
fn in_words(mut outcome: Outcome, theorem: &Theorem) -> Outcome {
    outcome.conditions = conditions::worded(&outcome.listed, theorem);
    outcome.second_points = theorem.second_points.iter().map(|(&second, &first)| (second, first)).collect();
    let notes = readings::notes(theorem, outcome.counterexample.as_ref().or(outcome.witness.as_ref()));
    outcome.notes.splice(..0, notes);
    outcome
}
