//! Deciding a theorem: the methods, the cases, the conditions and the verdict.

pub mod analysis;
mod as_drawn;
pub mod basis;
mod claims;
mod conclude;
pub mod conditions;
mod confirm;
mod counted;
pub mod decide;
pub mod degeneracy;
mod describe;
mod evidence;
mod examiner;
pub mod examples;
mod findings;
mod generalise;
mod impossible;
mod outcome;
pub mod probe;
mod race;
mod readings;
mod remarks;
mod segments;
mod strata;
mod strategy;
pub mod survey;
mod witness;

pub use describe::Case;
pub use evidence::*;
pub use outcome::Outcome;
pub use readings::settled;

use crate::algebra::case_basis::CaseBasis;
use crate::algebra::wu::ReducedChain;
use crate::budget::{Budget, Stop};
use crate::geometry::Theorem;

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
        Err(stop) => return conclude::Task { theorem, request, budget }.stopped(stop, None),
    };
    let outcome = claims::decide_in_groups(&theorem, groups, request, budget);
    let mut outcome = in_words(outcome, &theorem);
    if !request.brief {
        confirm::confirm(&theorem, &mut outcome, budget.spent() - start, budget, |narrowed| {
            prove(narrowed, Request { brief: true, ..Request::default() }, budget)
        });
        as_drawn::place_picture(&theorem, &mut outcome, budget);
    }
    outcome
}

/// Decides all claims of a settled theorem together. The conditions are not yet worded.
pub fn decide_together(theorem: &Theorem, request: Request, budget: &Budget) -> Outcome {
    match request.method {
        Method::Wu => decide::decide::<ReducedChain>(theorem, request, budget),
        Method::Groebner | Method::Cgs => decide::decide::<CaseBasis>(theorem, request, budget),
    }
}

/// The outcome of Wu's method in each promising frame that gives one within so much work. There are none if the
/// claims need different things of a figure, or have premises.
pub fn outcomes_by_frame(
    theorem: &Theorem,
    work: u64,
    budget: &Budget,
) -> Result<Vec<(String, Outcome)>, Stop> {
    let theorem = &*settled(theorem, budget)?;
    if claims::groups(theorem, budget)?.len() > 1 || theorem.has_premises() {
        return Ok(Vec::new());
    }
    let outcomes = decide::decide_by_frame(theorem, work, budget)?;
    Ok(outcomes.into_iter().map(|(frame, outcome)| (frame, in_words(outcome, theorem))).collect())
}

/// Words the conditions of an outcome, and says how the text was read.
fn in_words(mut outcome: Outcome, theorem: &Theorem) -> Outcome {
    outcome.conditions = conditions::worded(&outcome.listed, theorem);
    outcome.second_points = theorem.second_points.iter().map(|(&second, &first)| (second, first)).collect();
    let notes = readings::notes(theorem, outcome.counterexample.as_ref().or(outcome.witness.as_ref()));
    outcome.notes.splice(..0, notes.into_iter().chain(remarks::notes(theorem, &outcome.listed)));
    outcome
}

#[cfg(test)]
mod tests;
