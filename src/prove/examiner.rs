//! Checking a figure against the hypotheses and the listed conditions, with balls, before it is shown.

use super::conditions::{Ground, Listed, requirement};
use crate::algebra::cases::{Component, Space};
use crate::algebra::statement::{Relation, Statement};
use crate::budget::{Budget, Stop};
use crate::figure::{Figure, Sampler};
use crate::geometry::Theorem;
use crate::translate::{Predicate, Translation};

/// Whose figures are examined.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Figures {
    /// Of the translation that the conditions come from.
    OfTheProof,
    OfThePlainFrame,
}

/// The conditions of steps are met by following the steps. Each other one is added to the statement as a claim
/// that its formula is zero, which a figure must refute.
pub struct Examiner {
    space: Space,
    own_claims: usize,
}

impl Examiner {
    pub fn new(listed: &[Listed], theorem: &Theorem, translation: &Translation, figures: Figures) -> Self {
        let degeneracies = listed.iter().filter_map(|own| match own.ground {
            Ground::Degenerate(degeneracy) => Some((degeneracy.equation(), true)),
            _ => None,
        });
        let (mut formulas, mut nonzero) = Predicate::formulas(translation, &degeneracies.collect::<Vec<_>>());
        let Translation { statement, meanings, .. } = translation;
        for (index, (step, meaning)) in statement.steps.iter().zip(meanings).enumerate() {
            let Some((relation, formula)) = requirement(step) else { continue };
            let keeps_it_from_zero = |own: &Listed| match (&own.ground, relation) {
                (Ground::Step(_), Relation::Proviso) => {
                    own.condition
                        == meaning
                            .condition
                            .as_ref()
                            .map(|condition| condition.simplified(&theorem.construction))
                }
                (&Ground::UnexaminedStep(step, _), _) if figures == Figures::OfTheProof => step == index,
                (&Ground::UnexaminedStep(_, object), Relation::NonNegative | Relation::Discontinuity) => {
                    object == meaning.object
                }
                _ => false,
            };
            nonzero.extend(listed.iter().any(keeps_it_from_zero).then_some(formula));
        }
        for own in listed {
            if let Ground::UnexaminedZeros(poly) = &own.ground {
                debug_assert!(figures == Figures::OfTheProof, "the variables are those of the proof");
                nonzero.push(formulas.polynomial(poly));
            }
        }
        let claims = statement
            .claims
            .iter()
            .cloned()
            .chain(nonzero.into_iter().map(|formula| vec![formula]))
            .collect();
        let (steps, variable_count, essential) =
            (statement.steps.clone(), statement.variable_count, statement.essential);
        Examiner {
            space: Space::new(Statement { formulas, variable_count, steps, essential, claims }),
            own_claims: statement.claims.len(),
        }
    }

    /// Whether the figure meets every step and condition, and refutes just the claims that it is said to.
    pub fn accepts(
        &self,
        figure: &Figure,
        component: Option<&Component>,
        budget: &Budget,
    ) -> Result<bool, Stop> {
        let mut sampler = Sampler::new(&self.space, component, budget);
        loop {
            let agrees = |again: Figure| {
                let (claims, conditions) = again.refutes.split_at(self.own_claims);
                claims == figure.refutes && !conditions.contains(&false)
            };
            if sampler.replay(&figure.sample)?.is_some_and(agrees) {
                return Ok(true);
            }
            if sampler.bits() > figure.bits || !sampler.sharpen() {
                return Ok(false);
            }
        }
    }
}
