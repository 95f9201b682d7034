//! What the conditions of a proof say, and of which kind they are.

use super::Translated;
use super::layout::points;
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::certificate::algebra::excludable;
use crate::certificate::format::{self, Exclusion, Kind, Origin, Proof};
use crate::certificate::rejection::{Checked, Rejection, item};
use crate::geometry::{Condition, Construction, ObjectId, PointId, Theorem};
use crate::translate::{Names, Predicate, Translation};

/// The steps that every figure must meet and that have words, each with its condition in the plainest terms.
fn requirements(translation: &Translation, construction: &Construction) -> Vec<(StepIndex, Condition)> {
    let steps = translation.statement.steps.iter().zip(&translation.meanings).enumerate();
    steps
        .filter(|(_, (step, _))| {
            !matches!(step, Step::Require(Relation::Proviso | Relation::Discontinuity, _))
        })
        .filter_map(|(index, (_, meaning))| {
            Some((index, meaning.condition.as_ref()?.simplified(construction)))
        })
        .collect()
}

/// The steps that a reader is told of, without those that repeat another.
pub(super) fn of_construction(translation: &Translation, construction: &Construction) -> Vec<StepIndex> {
    let (steps, essential) = (requirements(translation, construction), translation.statement.essential);
    // A step that is not essential is listed only if a case gets to it.
    let is_implied = |index: StepIndex, own: &Condition| {
        steps.iter().any(|(other_index, other)| {
            other.implies(own) && (*other_index < index || other != own && *other_index < essential)
        })
    };
    steps.iter().filter(|(index, own)| !is_implied(*index, own)).map(|&(index, _)| index).collect()
}

/// An exclusion that is about points.
pub(super) struct OfPoints {
    pub equation: Predicate,
    condition: Condition,
    pub points: Vec<PointId>,
}

impl OfPoints {
    pub fn new(exclusion: Exclusion, construction: &Construction) -> Checked<Option<Self>> {
        Ok(match exclusion {
            Exclusion::Coincide(numbers) => {
                let pair @ [a, b] = points(construction, numbers)?;
                let condition = Condition::distinct(a.into(), b.into());
                Some(OfPoints { equation: Predicate::Coincide(pair), condition, points: pair.to_vec() })
            }
            Exclusion::Collinear(numbers) => {
                let triple = points(construction, numbers)?;
                let condition = Condition::not_collinear(&triple.map(ObjectId::from));
                Some(OfPoints { equation: Predicate::Collinear(triple), condition, points: triple.to_vec() })
            }
            Exclusion::Step(_) | Exclusion::Zero(_) | Exclusion::Infinite(_) => None,
        })
    }

    fn kind(&self, theorem: &Theorem) -> Kind {
        if self.points.iter().all(|&point| theorem.is_free(point)) {
            Kind::Degenerate
        } else {
            Kind::Algebraic
        }
    }
}

/// The formulas of the plain translation that stand for that of a step in another.
pub(super) fn counterparts(
    plain: &Translation,
    other: &Translation,
    index: StepIndex,
) -> Checked<Vec<Formula>> {
    let (step, meaning) = (item(&other.statement.steps, index, "step")?, &other.meanings[index]);
    let relation = |step: &Step| if let Step::Require(relation, _) = *step { Some(relation) } else { None };
    let alike = plain.statement.steps.iter().zip(&plain.meanings).filter(|(own, own_meaning)| {
        (relation(own), own_meaning.object, &own_meaning.condition)
            == (relation(step), meaning.object, &meaning.condition)
    });
    Ok(alike.filter_map(|(own, _)| excludable(own)).collect())
}

impl Translated<'_> {
    /// Whether the figures that the frame does not reach are ruled out by a step or by one of the exclusions.
    pub fn lists_premise(&self, exclusions: &[Exclusion]) -> Checked<bool> {
        let (construction, translation) = (&self.theorem.construction, &self.translation);
        let Some(premise) = translation.frame.base.premise() else { return Ok(true) };
        let steps = requirements(translation, construction).into_iter();
        let mut listed: Vec<Condition> =
            steps.filter(|(index, _)| *index < translation.statement.essential).map(|(_, own)| own).collect();
        for &exclusion in exclusions {
            listed.extend(OfPoints::new(exclusion, construction)?.map(|own| own.condition));
        }
        Ok(listed.iter().any(|condition| condition.implies(&premise)))
    }

    /// A condition of a proof in this translation.
    pub fn condition(&self, origin: Origin, proof: &Proof) -> Checked<format::Condition> {
        let construction = &self.theorem.construction;
        let (kind, said) = match origin {
            Origin::Step(index) => (Kind::Defined, self.of_step(index)?),
            Origin::Exclusion(place) => {
                self.of_exclusion(*item(&proof.exclusions, place, "exclusion")?, proof)?
            }
        };
        let (claim, text) = match said {
            Said::Geometry(condition) => {
                (Some(condition.claims(construction).join(", ")), condition.words(construction))
            }
            Said::Text(text) => (None, text),
        };
        Ok(format::Condition { origin, kind, claim, text })
    }

    fn of_step(&self, index: StepIndex) -> Checked<Said> {
        let condition = item(&self.translation.meanings, index, "step")?.condition.as_ref();
        let condition =
            condition.ok_or_else(|| Rejection::Missing(format!("the condition of step {index}")))?;
        Ok(Said::Geometry(condition.simplified(&self.theorem.construction)))
    }

    fn of_exclusion(&self, exclusion: Exclusion, proof: &Proof) -> Checked<(Kind, Said)> {
        if let Some(own) = OfPoints::new(exclusion, &self.theorem.construction)? {
            return Ok((own.kind(self.theorem), Said::Geometry(own.condition)));
        }
        let statement = &self.translation.statement;
        let polynomial = match exclusion {
            Exclusion::Step(index) => return self.of_excluded_step(index),
            Exclusion::Zero(id) => proof.polynomials.get(id).cloned(),
            Exclusion::Infinite(place) => statement.steps.iter().find_map(|step| match *step {
                Step::Turn { slope, cos, .. } if statement.parameters().get(place) == Some(&slope) => {
                    Some(format!("{} + 1", Names::of(statement).var(cos)))
                }
                _ => None,
            }),
            Exclusion::Coincide(_) | Exclusion::Collinear(_) => None,
        };
        let polynomial = polynomial.ok_or(Rejection::Malformed("an exclusion has no polynomial"))?;
        Ok((Kind::Algebraic, Said::Text(format!("{polynomial} ≠ 0"))))
    }

    /// A proviso belongs to the meaning of its claim. A border or a discontinuity was merely not examined.
    fn of_excluded_step(&self, index: StepIndex) -> Checked<(Kind, Said)> {
        if let Step::Require(Relation::Proviso, _) = item(&self.translation.statement.steps, index, "step")? {
            return Ok((Kind::Defined, self.of_step(index)?));
        }
        let meaning = &self.translation.meanings[index];
        let sentence = meaning.object.and_then(|object| self.theorem.sentence_of(object));
        let said = match (meaning.condition.as_ref().and_then(Condition::strictly), sentence) {
            (Some(condition), _) => Said::Geometry(condition),
            (None, Some(line)) => Said::Text(format!("the figure is no limiting case of “{}”", line.text)),
            (None, None) => Said::Text(format!("the formula of step {index} is not zero")),
        };
        Ok((Kind::Algebraic, said))
    }
}

/// What a condition says.
enum Said {
    Geometry(Condition),
    /// The language has no claim for it.
    Text(String),
}
