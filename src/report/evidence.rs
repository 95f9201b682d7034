//! The wording of evidence that text output and reports share.

use crate::figure::Place;
use crate::geometry::{Definition, Theorem};
use crate::notation::{Math, capitalised};
use crate::prove::{Case, Comparison, Example, Nondegeneracy, Outcome, Status};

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

/// The lines and circles of a figure that its points do not determine, each with its name and as the language writes it.
pub fn free_curves<'t>(theorem: &'t Theorem, example: &Example) -> Vec<(&'t str, String)> {
    let point = |[x, y]: [f64; 2]| format!("({}, {})", decimal(x), decimal(y));
    let curve = |id| {
        let object = &theorem.construction[id];
        let is_free = matches!(
            object.definition,
            Definition::Free | Definition::Through(_) | Definition::About(_) | Definition::CircleThrough(_)
        );
        let value = match example.snapshot.place(id) {
            Place::Circle { center, radius } if is_free => {
                format!("circle({}, {})", point(center), decimal(radius))
            }
            Place::Line { anchor: [x, y], direction: [dx, dy] } if is_free => {
                format!("line({}, {})", point([x, y]), point([x + dx, y + dy]))
            }
            _ => return None,
        };
        Some((object.name.as_deref()?, value))
    };
    theorem.construction.ids().take(example.snapshot.0.len()).filter_map(curve).collect()
}

pub fn decimal(value: f64) -> String {
    if value != 0.0 && !(1e-4..1e12).contains(&value.abs()) {
        return format!("{value:.3e}");
    }
    // Adding zero turns -0 into 0.
    format!("{:.6}", value + 0.0).trim_end_matches('0').trim_end_matches('.').to_owned()
}
