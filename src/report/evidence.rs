//! The wording of evidence that text output and reports share.

use crate::notation::{Math, capitalised};
use crate::prove::{Case, Comparison, Nondegeneracy, Outcome, Status};

pub const OPEN_CASE: &str =
    "no such figure was found, nor shown to be impossible; the proof does not cover it";

/// A reason or a piece of advice, which is made as a clause, as a sentence of its own.
pub fn sentence(clause: &str) -> String {
    capitalised(clause) + "."
}

/// The line that picks a case, ready to paste above `prove`.
pub fn assume_line(case: &Case) -> Option<String> {
    (!case.assume.is_empty()).then(|| format!("assume {}", case.assume.join(", ")))
}

/// A condition's polynomial with its relation, unless the frame makes it a constant or the text has it already.
pub fn polynomial(condition: &Nondegeneracy) -> Option<Math> {
    let sign = match condition.relation {
        Comparison::NonZero => '≠',
        Comparison::Zero => '=',
        Comparison::Positive => '>',
        Comparison::NonNegative => '≥',
    };
    (condition.formula.has_letters() && !condition.is_wordless)
        .then(|| condition.formula.clone().against_zero(sign))
}

/// What becomes of the claims in the picture that the source gives.
pub fn as_drawn(outcome: &Outcome) -> Option<String> {
    let subject = match (outcome.claims.len(), outcome.as_drawn?) {
        (1, _) => "the claim",
        (_, Status::Holds) => "every claim",
        _ => "a claim",
    };
    Some(format!("In figures like the picture in the source, {subject} {}.", outcome.as_drawn?.word()))
}
