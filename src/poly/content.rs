//! The integer and the monomial that divide every term.

use std::borrow::Cow;

use super::packing::Packing;
use super::polynomial::Build;
use super::{Int, Poly, Var};
use crate::budget::{Budget, Stop};

/// A nonzero integer times a monomial.
pub(super) struct TermFactor {
    pub coefficient: Int,
    pub powers: Vec<(Var, u32)>,
}

impl TermFactor {
    pub fn gcd_cofactors(mut self, mut other: TermFactor) -> (TermFactor, TermFactor, TermFactor) {
        let mut common =
            TermFactor { coefficient: self.coefficient.gcd(&other.coefficient), powers: Vec::new() };
        for (var, left) in &mut self.powers {
            if let Some((_, right)) = other.powers.iter_mut().find(|power| power.0 == *var) {
                let shared = *left.min(right);
                (*left, *right) = (*left - shared, *right - shared);
                common.powers.push((*var, shared));
            }
        }
        self.coefficient = self.coefficient.div_exact(&common.coefficient);
        other.coefficient = other.coefficient.div_exact(&common.coefficient);
        (common, self, other)
    }

    pub fn times(&self, poly: Poly) -> Poly {
        let poly = if self.powers.is_empty() { poly } else { poly.mul_monomial(&self.powers) };
        if self.coefficient.is_one() { poly } else { poly.scale(&self.coefficient) }
    }

    /// The quotient of a multiple of `self`.
    pub fn divide<'a>(&self, poly: &'a Poly) -> Cow<'a, Poly> {
        let poly = if self.powers.is_empty() {
            Cow::Borrowed(poly)
        } else {
            Cow::Owned(poly.div_monomial(&self.powers))
        };
        if self.coefficient.is_one() { poly } else { Cow::Owned(poly.div_int(&self.coefficient)) }
    }
}

impl Poly {
    /// The gcd of the coefficients, with the sign of the leading one; zero for zero.
    pub fn content(&self) -> Int {
        self.charged_content(&Budget::unlimited()).unwrap_or_default()
    }

    fn charged_content(&self, budget: &Budget) -> Result<Int, Stop> {
        let mut content = Int::zero();
        for term in self.terms() {
            budget.spend(4 * Int::product_cost(content.bits(), term.coefficient().bits()))?;
            content = content.gcd(term.coefficient());
            if content.is_one() {
                break;
            }
        }
        Ok(if self.leading_coefficient().is_negative() { -&content } else { content })
    }

    /// For a primitive polynomial that no variable divides: whether it is linear in some variable, with a
    /// single term for one of the two coefficients. That leaves no room for a factor.
    pub(super) fn is_plainly_irreducible(&self) -> bool {
        let plain =
            |&(var, degree): &(Var, u32)| degree == 1 && [1, self.len() - 1].contains(&self.initial_len(var));
        self.degrees().iter().any(plain)
    }

    /// Splits a nonzero polynomial into a term and a primitive polynomial that no variable divides.
    pub(super) fn split_term(&self, budget: &Budget) -> Result<(TermFactor, Cow<'_, Poly>), Stop> {
        budget.spend(15 + self.len() as u64)?;
        let term = TermFactor { coefficient: self.charged_content(budget)?, powers: self.monomial_content() };
        let rest = term.divide(self);
        Ok((term, rest))
    }

    /// The quotient by the content. Its leading coefficient is positive.
    pub fn primitive(&self) -> Poly {
        self.div_int(&self.content())
    }

    /// The greatest monomial that divides every term, lowest variable first.
    pub fn monomial_content(&self) -> Vec<(Var, u32)> {
        with_terms!(self, |packing, terms| common_monomial(packing, terms))
    }

    /// The quotient by a monomial. Terms that it does not divide are dropped.
    pub fn div_monomial(&self, powers: &[(Var, u32)]) -> Poly {
        let monomial = Poly::monomial(Int::one(), powers);
        with_aligned!(self, &monomial, |packing, a, b| {
            let mut terms = Vec::with_capacity(a.len());
            terms.extend(
                a.iter().filter_map(|term| Some((packing.quotient(&term.0, &b[0].0)?, term.1.clone()))),
            );
            packing.poly(terms)
        })
    }
}

fn common_monomial<P: Packing>(packing: &P, terms: &[(P::Monomial, Int)]) -> Vec<(Var, u32)> {
    let mut common = terms.last().map(|term| term.0.clone()).unwrap_or_default();
    for term in terms {
        if common == P::Monomial::default() {
            break;
        }
        common = packing.gcd(&common, &term.0);
    }
    packing.unpack(&common).collect()
}
