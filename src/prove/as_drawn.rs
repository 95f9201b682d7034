//! Which case the picture of a theorem is in. No verdict depends on it.

use super::describe::View;
use super::{Case, Outcome, Status};
use crate::allowance;
use crate::budget::Budget;
use crate::figure::drawing::figures_like_the_picture;
use crate::geometry::{Theorem, Verdict};

/// The figures that are compared for a `partial`, and the fewest that must be found.
const COMPARED: usize = 64;
const FEWEST: usize = 4;

/// Says nothing unless all figures that are like the picture agree with each other, and with the verdict.
pub fn place_picture(theorem: &Theorem, outcome: &mut Outcome, budget: &Budget) {
    let (wanted, fewest) = match outcome.verdict {
        _ if theorem.hints.is_empty() => return,
        Verdict::Proved | Verdict::Refuted => (1, 1),
        Verdict::Partial => (COMPARED, FEWEST),
        Verdict::Inconsistent | Verdict::Unknown => return,
    };
    let theorem = &theorem.as_shown_with(outcome.leading_claim);
    let Ok(Some(figures)) =
        budget.attempt(allowance::PICTURE, || figures_like_the_picture(theorem, wanted, budget))
    else {
        return;
    };
    if figures.len() < fewest || figures.iter().any(|figure| figure.claims_hold != figures[0].claims_hold) {
        return;
    }
    let status = if figures[0].claims_hold { Status::Holds } else { Status::Fails };
    let is_possible = match outcome.verdict {
        Verdict::Proved => status == Status::Holds,
        Verdict::Refuted => status == Status::Fails,
        _ => outcome.cases.iter().any(|case| case.status == status),
    };
    outcome.as_drawn = is_possible.then_some(status);
    let views: Vec<View> = figures.into_iter().map(|figure| View::new(figure.snapshot)).collect();
    let has_them = |case: &Case| views.iter().all(|view| case.allows(view));
    if let Some(case) = outcome.cases.iter_mut().find(|case| case.status == status && has_them(case)) {
        case.is_drawn = true;
    }
}
