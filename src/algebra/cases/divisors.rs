//! Making a border small.
//!
//! A figure in which a finite product is zero is a zero of its numerator. That stays so if the product is first divided
//! by the square of anything that is zero in no figure, which often cancels the whole numerator.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::{Case, Reducer};
use crate::algebra::formula::Formula;
use crate::algebra::real::Conjugation;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::algebra::tower::{Element, Tower};
use crate::budget::Stop;
use crate::poly::{Poly, Var};

/// Polynomials in the parameters and generators, with their exponents. Those that are zero nowhere are left out.
#[derive(Clone, Default)]
pub struct Product(pub(super) BTreeMap<Rc<Poly>, i64>);

/// A product that was divided by powers of squares.
pub struct Divided {
    pub divisors: Vec<Divisor>,
    /// The polynomials that are left above the line.
    pub numerator: Vec<Rc<Poly>>,
}

pub struct Divisor {
    /// Its place among the formulas that were offered.
    pub place: usize,
    pub value: Element,
    /// The power of its square.
    pub power: i64,
}

/// The polynomials that an element is a product of, with their exponents.
pub fn factors(tower: &Tower, element: &Element) -> Vec<(Rc<Poly>, i32)> {
    let powers = element.powers.iter().map(|&(id, exponent)| (tower.factor(id), exponent));
    let roots = element.root_levels().map(|level| Rc::new(Poly::var(tower.generators()[level].var)));
    powers.chain(roots.chain(element.body.clone()).map(|poly| (poly, 1))).collect()
}

impl Product {
    pub(super) fn multiply(&mut self, other: &Product, power: i64) {
        for (poly, exponent) in &other.0 {
            let own = self.0.entry(poly.clone()).or_default();
            *own = own.saturating_add(exponent.saturating_mul(power));
        }
    }

    fn numerator(&self) -> impl Iterator<Item = &Rc<Poly>> {
        self.0.iter().filter(|(_, exponent)| **exponent > 0).map(|(poly, _)| poly)
    }

    pub(super) fn denominator(&self) -> impl Iterator<Item = &Rc<Poly>> {
        self.0.iter().filter(|(_, exponent)| **exponent < 0).map(|(poly, _)| poly)
    }

    /// Divides by the least power of the divisor's square that takes `wanted`, of its numerator, out of ours.
    fn cancel<'p>(&mut self, divisor: &Product, wanted: impl Iterator<Item = &'p Rc<Poly>>) -> i64 {
        let needed = wanted.map(|poly| {
            let (own, theirs) = (self.0.get(poly).copied().unwrap_or(0).max(0), 2 * divisor.0[poly]);
            own.saturating_add(theirs - 1) / theirs
        });
        let power = needed.max().unwrap_or(0);
        self.multiply(divisor, power.saturating_mul(-2));
        power
    }
}

impl<R: Reducer> Case<'_, R> {
    pub fn product(&self, powers: impl IntoIterator<Item = (Rc<Poly>, i64)>) -> Product {
        Product(powers.into_iter().filter(|(poly, _)| !self.is_never_zero(poly)).collect())
    }

    /// An element in the factors that it is written with.
    pub fn written(&self, element: &Element) -> Product {
        self.product(
            factors(&self.tower, element).into_iter().map(|(poly, exponent)| (poly, exponent.into())),
        )
    }

    /// An element in irreducible factors.
    pub(super) fn factored(&self, element: &Element) -> Result<Product, Stop> {
        Ok(self.written(&self.tower.examined(element)?))
    }

    fn is_never_zero(&self, poly: &Poly) -> bool {
        let is_unit = |var: &Var| self.space.conjugation.get(var.index()) == Some(&Conjugation::Inverts);
        let is_constant = |var: &Var| {
            self.tower.level_of(*var).is_some_and(|level| level < self.component.constant_count())
        };
        let vars = poly.vars();
        vars.iter().all(is_constant)
            || (poly.len() == 1 && vars.iter().all(is_unit))
            || self.space.is_definite(poly)
    }

    /// The real factors of what the first `count` steps keep from zero.
    pub(super) fn kept_from_zero(&self, count: StepIndex) -> Vec<Formula> {
        let required = self.space.statement.steps[..count].iter().filter_map(|step| match *step {
            Step::Require(Relation::NonZero | Relation::Positive, formula) => Some(formula),
            _ => None,
        });
        required.flat_map(|formula| self.real_parts(formula)).collect()
    }

    /// Makes the numerator of a product small, by formulas that are zero in no figure.
    pub fn divided(&mut self, mut product: Product, offered: &[Formula]) -> Result<Divided, Stop> {
        // A numerator is zero in no figure if the denominator below it is not. Those are cancelled last, at no cost.
        let (mut nonzero, mut harmless, mut divisors) = (BTreeSet::new(), Vec::new(), Vec::new());
        for (place, &formula) in offered.iter().enumerate() {
            if product.numerator().all(|poly| nonzero.contains(poly)) {
                break;
            }
            let value = self.remainder(formula)?;
            if value.is_zero() {
                continue;
            }
            let value = self.tower.examined(&value)?;
            let divisor = self.written(&value);
            if divisor.denominator().all(|poly| nonzero.contains(poly)) {
                let new: Vec<_> =
                    divisor.numerator().filter(|&poly| nonzero.insert(poly.clone())).cloned().collect();
                harmless.push((place, value, divisor, new));
                continue;
            }
            let size = |product: &Product| -> usize {
                product.numerator().filter(|&poly| !nonzero.contains(poly)).map(|poly| 1 + poly.len()).sum()
            };
            // A further generator might not be real.
            let has_own_roots =
                divisor.0.keys().any(|poly| self.tower.has_generators(poly) && !product.0.contains_key(poly));
            let mut quotient = product.clone();
            let power = quotient.cancel(&divisor, divisor.numerator());
            if !has_own_roots && size(&quotient) < size(&product) {
                product = quotient;
                divisors.push(Divisor { place, value, power });
            }
        }
        for (place, value, divisor, new) in harmless.into_iter().rev() {
            let power = product.cancel(&divisor, new.iter());
            divisors.extend((power > 0).then_some(Divisor { place, value, power }));
        }
        Ok(Divided { divisors, numerator: product.numerator().cloned().collect() })
    }

    /// Of the terms that are all zero where a formula is, the one that is left with the fewest polynomials. `None` if
    /// the formula is zero throughout.
    pub fn simplest_term(
        &mut self,
        formula: Formula,
        offered: &[Formula],
    ) -> Result<Option<(Element, Divided)>, Stop> {
        let mut fewest: Option<(Element, Divided)> = None;
        for term in self.space.statement.formulas.real_zeros(formula) {
            let (value, known) = (self.remainder(term)?, fewest.as_ref().map(|(_, own)| own.numerator.len()));
            if !value.is_zero() && known != Some(0) {
                let value = self.tower.examined(&value)?;
                let divided = self.divided(self.written(&value), offered)?;
                if known.is_none_or(|known| divided.numerator.len() < known) {
                    fewest = Some((value, divided));
                }
            }
        }
        Ok(fewest)
    }
}
