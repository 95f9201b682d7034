//! The two rings that fraction-free computation runs over: integers, and polynomials in parameters.

use super::order::MonomialOrder;
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly, Term, Var};
use crate::sort::Sort;

pub trait Coefficient: Clone + 'static {
    fn zero() -> Self;
    fn one() -> Self;
    fn is_zero(&self) -> bool;
    fn is_one(&self) -> bool;
    fn is_negative(&self) -> bool;
    /// Whether it is free of parameters.
    fn is_number(&self) -> bool;
    /// About the number of machine words it takes.
    fn size(&self) -> u64;
    fn negated(&self) -> Self;
    fn times(&self, other: &Self, budget: &Budget) -> Result<Self, Stop>;
    fn subtract_product(&mut self, a: &Self, b: &Self, budget: &Budget) -> Result<(), Stop>;
    /// `None` unless `divisor` divides it.
    fn quotient(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>, Stop>;
    /// The gcd, which is not negative.
    fn common_factor(&self, other: &Self, budget: &Budget) -> Result<Self, Stop>;
    /// The coefficient of the monomial that `terms` share.
    fn collect(terms: &[Term], order: &MonomialOrder) -> Self;
    /// Appends the terms of its product with `monomial`.
    fn spread(&self, monomial: Vec<(Var, u32)>, terms: &mut Vec<(Int, Vec<(Var, u32)>)>);
    fn into_poly(self) -> Poly;

    /// The quotient by a known divisor.
    fn exact_quotient(&self, divisor: &Self, budget: &Budget) -> Result<Self, Stop> {
        self.quotient(divisor, budget)?.ok_or(Stop::Limit("exact division"))
    }

    /// `a` and `b` without their common factor.
    fn cofactors(a: &Self, b: &Self, budget: &Budget) -> Result<(Self, Self), Stop> {
        if a.is_one() {
            return Ok((Self::one(), b.clone()));
        }
        if let Some(quotient) = b.quotient(a, budget)? {
            return Ok((Self::one(), quotient));
        }
        let common = a.common_factor(b, budget)?;
        if common.is_one() {
            return Ok((a.clone(), b.clone()));
        }
        Ok((a.exact_quotient(&common, budget)?, b.exact_quotient(&common, budget)?))
    }
}

/// Divides nonzero `values` by their gcd, and gives it unless it is one. A stop leaves them unchanged.
pub fn remove_content<C: Coefficient>(mut values: Vec<&mut C>, budget: &Budget) -> Result<Option<C>, Stop> {
    if values.iter().any(|value| value.is_one()) {
        return Ok(None);
    }
    values.order_by_cached_key(|value| value.size());
    let Some(smallest) = values.first() else { return Ok(None) };
    let mut content = smallest.common_factor(values.get(1).map_or(&C::zero(), |second| second), budget)?;
    // The gcd of the two smallest is mostly the content, and a division is cheaper than a gcd.
    let mut quotients = Vec::with_capacity(values.len());
    for value in &values {
        if content.is_one() {
            return Ok(None);
        }
        let quotient = value.quotient(&content, budget)?;
        if quotient.is_none() {
            content = content.common_factor(value, budget)?;
            quotients.fill(None);
        }
        quotients.push(quotient);
    }
    if content.is_one() {
        return Ok(None);
    }
    let finish = |(quotient, value): (Option<C>, &&mut C)| {
        quotient.map_or_else(|| value.exact_quotient(&content, budget), Ok)
    };
    let quotients: Vec<C> = quotients.into_iter().zip(&values).map(finish).collect::<Result<_, _>>()?;
    values.into_iter().zip(quotients).for_each(|(value, quotient)| *value = quotient);
    Ok(Some(content))
}

#[inline]
fn product_work(a: &Int, b: &Int) -> u64 {
    if a.to_i64().is_some() && b.to_i64().is_some() { 1 } else { 12 + a.size() * b.size() / 4 }
}

impl Coefficient for Int {
    fn zero() -> Self {
        Int::zero()
    }

    fn one() -> Self {
        Int::one()
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.is_zero()
    }

    #[inline]
    fn is_one(&self) -> bool {
        self.is_one()
    }

    fn is_negative(&self) -> bool {
        self.is_negative()
    }

    fn is_number(&self) -> bool {
        true
    }

    #[inline]
    fn size(&self) -> u64 {
        1 + self.bits() / 64
    }

    fn negated(&self) -> Self {
        -self
    }

    #[inline]
    fn times(&self, other: &Self, budget: &Budget) -> Result<Self, Stop> {
        budget.spend(product_work(self, other))?;
        Ok(self * other)
    }

    #[inline]
    fn subtract_product(&mut self, a: &Self, b: &Self, budget: &Budget) -> Result<(), Stop> {
        *self = &*self - &a.times(b, budget)?;
        Ok(())
    }

    fn quotient(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>, Stop> {
        budget.spend(2 * product_work(self, divisor))?;
        Ok(self.checked_div(divisor))
    }

    fn common_factor(&self, other: &Self, budget: &Budget) -> Result<Self, Stop> {
        budget.spend(12 * product_work(self, other))?;
        Ok(self.gcd(other))
    }

    fn collect(terms: &[Term], _: &MonomialOrder) -> Self {
        terms[0].coefficient().clone()
    }

    fn spread(&self, monomial: Vec<(Var, u32)>, terms: &mut Vec<(Int, Vec<(Var, u32)>)>) {
        terms.push((self.clone(), monomial));
    }

    fn into_poly(self) -> Poly {
        Poly::constant(self)
    }
}

impl Coefficient for Poly {
    fn zero() -> Self {
        Poly::zero()
    }

    fn one() -> Self {
        Poly::one()
    }

    fn is_zero(&self) -> bool {
        self.is_zero()
    }

    fn is_one(&self) -> bool {
        self.is_one()
    }

    fn is_negative(&self) -> bool {
        self.leading_coefficient().is_negative()
    }

    fn is_number(&self) -> bool {
        self.is_constant()
    }

    fn size(&self) -> u64 {
        self.len() as u64 * (1 + self.coefficient_bits() / 64)
    }

    fn negated(&self) -> Self {
        -self
    }

    fn times(&self, other: &Self, budget: &Budget) -> Result<Self, Stop> {
        self.mul(other, budget)
    }

    fn subtract_product(&mut self, a: &Self, b: &Self, budget: &Budget) -> Result<(), Stop> {
        budget.spend(16 + self.len() as u64)?;
        *self = &*self - &a.mul(b, budget)?;
        Ok(())
    }

    fn quotient(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>, Stop> {
        self.div_exact(divisor, budget)
    }

    fn common_factor(&self, other: &Self, budget: &Budget) -> Result<Self, Stop> {
        self.gcd(other, budget)
    }

    fn collect(terms: &[Term], order: &MonomialOrder) -> Self {
        order.coefficient(terms.iter())
    }

    fn spread(&self, monomial: Vec<(Var, u32)>, terms: &mut Vec<(Int, Vec<(Var, u32)>)>) {
        let times_monomial = |term: Term| {
            (term.coefficient().clone(), term.powers().chain(monomial.iter().copied()).collect())
        };
        terms.extend(self.terms().map(times_monomial));
    }

    fn into_poly(self) -> Poly {
        self
    }
}
