//! A rational number times whole powers of terms.

use std::collections::BTreeMap;

use num_rational::BigRational;
use num_traits::{One, Zero};

use super::script::TermId;

/// A term with a negative exponent is never zero.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Product {
    pub coefficient: BigRational,
    /// No exponent is zero, and the product that is zero has none.
    pub powers: BTreeMap<TermId, i32>,
}

impl Product {
    pub fn constant(coefficient: BigRational) -> Self {
        Product { coefficient, powers: BTreeMap::new() }
    }

    pub fn of_powers(powers: impl IntoIterator<Item = (TermId, i32)>) -> Self {
        let powers = powers.into_iter().filter(|&(_, exponent)| exponent != 0).collect();
        Product { coefficient: BigRational::one(), powers }
    }

    pub fn is_zero(&self) -> bool {
        self.coefficient.is_zero()
    }

    /// With each term of either, at the exponent that `combine` makes of the two.
    fn merged(&self, other: &Self, combine: fn(i32, i32) -> i32) -> Self {
        let exponent = |product: &Self, term| product.powers.get(term).copied().unwrap_or(0);
        let terms = self.powers.keys().chain(other.powers.keys());
        Product::of_powers(terms.map(|term| (*term, combine(exponent(self, term), exponent(other, term)))))
    }

    pub fn times(&self, other: &Self) -> Self {
        let coefficient = &self.coefficient * &other.coefficient;
        if coefficient.is_zero() {
            return Product::constant(coefficient);
        }
        Product { coefficient, ..self.merged(other, |left, right| left + right) }
    }

    /// Zero has none, and gives zero: the step that asks for it has no value in any figure.
    pub fn reciprocal(&self) -> Self {
        if self.is_zero() {
            return self.clone();
        }
        let powers = self.powers.iter().map(|(&term, &exponent)| (term, -exponent)).collect();
        Product { coefficient: self.coefficient.recip(), powers }
    }

    /// The factors that both share, over their common denominator.
    pub fn common(&self, other: &Self) -> Self {
        self.merged(other, i32::min)
    }
}
