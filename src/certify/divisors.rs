//! Making a border small, by dividing its product by squares of what the steps keep from zero.

use std::collections::{BTreeMap, BTreeSet};

use super::cases::Case;
use super::writer::{Writer, factors};
use crate::algebra::real::Conjugation;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::algebra::tower::Element;
use crate::budget::Stop;
use crate::certificate::format::Exclusion;
use crate::certificate::{Powers, excludable, factors_of};
use crate::poly::{Poly, Var};

/// Polynomials with their exponents.
type Product = BTreeMap<Poly, i64>;

/// A factor of a formula that a step keeps from zero.
pub struct Required {
    pub step: StepIndex,
    pub factor: usize,
    pub element: Element,
    /// Without the polynomials that are never zero.
    product: Product,
}

pub struct Divided {
    /// Each with the power of its square.
    pub divisors: Vec<(Required, u16)>,
    /// The polynomials that are left above the line, and may be zero.
    pub numerator: BTreeSet<Poly>,
    /// Whether a slope or a generator took part.
    pub may_hold_a_slope: bool,
}

fn numerator(product: &Product) -> impl Iterator<Item = &Poly> {
    product.iter().filter(|(_, exponent)| **exponent > 0).map(|(poly, _)| poly)
}

/// The quotient by the least power of the divisor's square that takes some of its polynomials out of the numerator.
fn cancelled(product: &Product, divisor: &Product, is_wanted: impl Fn(&Poly) -> bool) -> (Product, u16) {
    let needed = numerator(divisor).filter(|poly| is_wanted(poly)).map(|poly| {
        let own = product.get(poly).map_or(0, |&exponent| exponent.max(0).unsigned_abs());
        own.div_ceil(2 * divisor[poly].unsigned_abs())
    });
    let (power, mut quotient) =
        (u16::try_from(needed.max().unwrap_or(0)).unwrap_or(u16::MAX), product.clone());
    for (poly, exponent) in divisor {
        *quotient.entry(poly.clone()).or_default() -= 2 * i64::from(power) * exponent;
    }
    (quotient, power)
}

impl<'a> Writer<'a> {
    pub fn divided(&self, case: &mut Case<'a>, powers: &Powers) -> Result<Divided, Stop> {
        let given = || powers.iter().map(|(&id, &exponent)| (&*self.table.polys()[id], exponent));
        let mut product: Product = given()
            .filter(|(poly, _)| !self.is_never_zero(case, poly))
            .map(|(poly, exponent)| (poly.clone(), exponent))
            .collect();
        // A numerator is zero in no figure if the denominator below it is not. Those are cancelled last, at no cost.
        let (mut nonzero, mut harmless, mut divisors) = (BTreeSet::<Poly>::new(), Vec::new(), Vec::new());
        for step in 0..case.next {
            if numerator(&product).all(|poly| nonzero.contains(poly)) {
                break;
            }
            for required in self.required_by(case, step)? {
                if required.product.iter().all(|(poly, &exponent)| exponent > 0 || nonzero.contains(poly)) {
                    let new: BTreeSet<Poly> = numerator(&required.product)
                        .filter(|poly| !nonzero.contains(poly))
                        .cloned()
                        .collect();
                    nonzero.extend(new.iter().cloned());
                    harmless.push((required, new));
                    continue;
                }
                let size = |own: &Product| -> usize {
                    numerator(own).filter(|poly| !nonzero.contains(poly)).map(|poly| 1 + poly.len()).sum()
                };
                let (quotient, power) = cancelled(&product, &required.product, |_| true);
                if size(&quotient) < size(&product) {
                    product = quotient;
                    divisors.push((required, power));
                }
            }
        }
        for (required, new) in harmless.into_iter().rev() {
            let (quotient, power) = cancelled(&product, &required.product, |poly| new.contains(poly));
            product = quotient;
            divisors.extend((power > 0).then_some((required, power)));
        }
        let of_divisors = divisors.iter().flat_map(|(required, _)| factors(&case.tower, &required.element));
        let mut vars =
            given().flat_map(|(poly, _)| poly.vars()).chain(of_divisors.flat_map(|(poly, _)| poly.vars()));
        let (slopes, first_root) =
            (self.space.slopes(), self.space.parameters.len() + case.component.constant_count());
        let may_hold_a_slope = vars.any(|var| slopes.contains(&var) || var.index() >= first_root);
        drop(vars);
        Ok(Divided { divisors, numerator: numerator(&product).cloned().collect(), may_hold_a_slope })
    }

    /// The factors of what a step keeps from zero, itself or by a condition.
    fn required_by(&self, case: &mut Case<'a>, step: StepIndex) -> Result<Vec<Required>, Stop> {
        let statement = &self.space.statement;
        let formula = match statement.steps[step] {
            Step::Require(Relation::NonZero | Relation::Positive, formula) => Some(formula),
            ref other => excludable(other).filter(|_| self.exclusions.contains(&Exclusion::Step(step))),
        };
        let mut found = Vec::new();
        for (factor, part) in
            formula.into_iter().flat_map(|own| factors_of(&statement.formulas, own)).enumerate()
        {
            let element = case.remainder(part).and_then(|own| case.tower.examined(&own))?;
            if !element.is_zero() {
                let polys = factors(&case.tower, &element)
                    .into_iter()
                    .filter(|(poly, _)| !self.is_never_zero(case, poly));
                let product = polys.map(|(poly, exponent)| (poly, exponent.into())).collect();
                found.push(Required { step, factor, element, product });
            }
        }
        Ok(found)
    }

    fn is_never_zero(&self, case: &Case, poly: &Poly) -> bool {
        let is_unit = |var: &Var| self.space.conjugation.get(var.index()) == Some(&Conjugation::Inverts);
        let is_constant = |var: &Var| {
            case.tower.level_of(*var).is_some_and(|level| level < case.component.constant_count())
        };
        let vars = poly.vars();
        vars.iter().all(is_constant) || poly.len() == 1 && vars.iter().all(is_unit) || self.is_definite(poly)
    }

    /// Whether it is a positive number plus squares of real parameters.
    pub fn is_definite(&self, poly: &Poly) -> bool {
        let is_real = |var: Var| {
            var.index() < self.space.parameters.len()
                && self.space.conjugation.get(var.index()).is_none_or(|own| *own == Conjugation::Fixes)
        };
        poly.is_sum_of_squares(is_real) && poly.terms().any(|term| term.powers().next().is_none())
    }
}
