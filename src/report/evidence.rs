//! The wording of evidence that text output and reports share.

use crate::prove::{Case, Comparison, Nondegeneracy, Outcome, Status};

pub const OPEN_CASE: &str =
    "no such figure was found, nor shown to be impossible; the proof does not cover it";

/// The line that picks a case, ready to paste above `prove`.
pub fn assume_line(case: &Case) -> Option<String> {
    (!case.assume.is_empty()).then(|| format!("assume {}", case.assume.join(", ")))
}

/// Whether a condition has no words but its polynomial.
pub fn is_wordless(condition: &Nondegeneracy) -> bool {
    condition.claim.is_none() && condition.text.starts_with(&condition.polynomial)
}

/// A condition's polynomial with its relation, unless the frame makes it a constant or the text has it already.
pub fn polynomial(condition: &Nondegeneracy) -> Option<String> {
    let sign = match condition.relation {
        Comparison::NonZero => '≠',
        Comparison::Zero => '=',
        Comparison::Positive => '>',
        Comparison::NonNegative => '≥',
    };
    let formula = format!("{} {sign} 0", condition.polynomial);
    (condition.polynomial.contains(char::is_alphabetic) && !condition.text.ends_with(&formula))
        .then_some(formula)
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
