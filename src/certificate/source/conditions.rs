//! What the conditions of a statement say, and of which kind they are.

use super::{Translated, predicate};
use crate::algebra::statement::Step;
use crate::certificate::format::{self, Exclusion, Kind, Origin, Proof};
use crate::certificate::rejection::{Checked, Rejection, item};
use crate::geometry::{Condition, Definition, PointId};
use crate::translate::{Names, Predicate, Translation};

/// The frame's premise and the steps that a reader is told of, without those that repeat another.
pub(super) fn of_construction(translation: &Translation) -> Vec<Origin> {
    let steps = translation.meanings.iter().enumerate();
    let steps: Vec<(usize, &Condition)> =
        steps.filter_map(|(index, meaning)| Some((index, meaning.condition.as_ref()?))).collect();
    let essential = translation.statement.essential;
    // A step that is not essential is listed only if a case gets to it.
    let is_implied = |index: usize, own: &Condition| {
        steps.iter().any(|&(other_index, other)| {
            other.implies(own) && (other_index < index || other != own && other_index < essential)
        })
    };
    let premise = translation.frame.base.premise().filter(|premise| !is_implied(essential, premise));
    let told = steps.iter().filter(|&&(index, own)| !is_implied(index, own));
    premise.map(|_| Origin::Premise).into_iter().chain(told.map(|&(index, _)| Origin::Step(index))).collect()
}

impl Translated<'_> {
    /// A condition of a proof in this translation.
    pub fn condition(&self, origin: Origin, proof: &Proof) -> Checked<format::Condition> {
        let (construction, translation) = (&self.theorem.construction, &self.translation);
        let (kind, condition) = match origin {
            Origin::Exclusion(place) => {
                let (kind, text) = self.exclusion(*item(&proof.exclusions, place, "exclusion")?, proof)?;
                return Ok(format::Condition { origin, kind, claim: None, text });
            }
            Origin::Premise => (Kind::Degenerate, &translation.frame.base.premise()),
            Origin::Step(index) => (Kind::Defined, &item(&translation.meanings, index, "step")?.condition),
        };
        let condition = condition.as_ref().ok_or_else(|| Rejection::Missing(format!("the {origin}")))?;
        Ok(format::Condition {
            origin,
            kind,
            claim: None,
            text: condition.simplified(construction).words(construction),
        })
    }

    fn exclusion(&self, exclusion: Exclusion, proof: &Proof) -> Checked<(Kind, String)> {
        let (construction, statement) = (&self.theorem.construction, &self.translation.statement);
        if let Some(equation) = predicate(exclusion, construction)? {
            let is_free = |point: &PointId| {
                matches!(construction[(*point).into()].definition, Definition::Free | Definition::On(_))
            };
            let kind = match equation {
                Predicate::Coincide(points) if points.iter().all(is_free) => Kind::Degenerate,
                Predicate::Collinear(points) if points.iter().all(is_free) => Kind::Degenerate,
                _ => Kind::Algebraic,
            };
            return Ok((kind, equation.words(construction, false)));
        }
        let parameters = statement.parameters();
        let polynomial = match exclusion {
            Exclusion::Zero(id) => proof.polynomials.get(id).cloned(),
            Exclusion::Infinite(place) => statement.steps.iter().find_map(|step| match *step {
                Step::Turn { slope, cos, .. } if parameters.get(place) == Some(&slope) => {
                    Some(format!("{} + 1", Names::of(statement).var(cos)))
                }
                _ => None,
            }),
            _ => None,
        };
        let polynomial = polynomial.ok_or(Rejection::Malformed("an exclusion has no polynomial"))?;
        Ok((Kind::Algebraic, format!("{polynomial} ≠ 0")))
    }
}
