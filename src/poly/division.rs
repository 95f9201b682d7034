//! Exact quotients and square roots.
//!
//! Division is the heap method of Monagan and Pearce. It gives up at the first quotient term that no
//! exact quotient could have.

use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::packing::{Entry, Packing};
use super::polynomial::coefficient_bits;
use super::{Int, Poly};
use crate::budget::{Budget, Stop};

impl Poly {
    /// The quotient, if `divisor` is not zero and divides `self` over the integers.
    pub fn div_exact(&self, divisor: &Poly, budget: &Budget) -> Result<Option<Poly>, Stop> {
        budget.spend(4)?;
        if self.is_zero() || divisor.is_zero() {
            return Ok((!divisor.is_zero()).then(Poly::zero));
        }
        with_aligned!(self, divisor, |packing, a, b| Ok(
            divide(packing, a, b, budget)?.map(|q| packing.poly(q))
        ))
    }

    /// The square root with a positive leading coefficient, if `self` is a square over the integers.
    pub fn sqrt(&self, budget: &Budget) -> Result<Option<Poly>, Stop> {
        let Some(var) = self.main_var() else {
            return Ok(self.leading_coefficient().sqrt().map(Poly::constant));
        };
        budget.spend(self.len() as u64)?;
        let is_square = |term: super::Term| {
            term.powers().all(|power| power.1 % 2 == 0) && term.coefficient().sqrt().is_some()
        };
        if !self.terms().next_back().is_some_and(is_square) || self.degrees().iter().any(|top| top.1 % 2 == 1)
        {
            return Ok(None);
        }
        // Both lists run from the highest power of `var`; each coefficient of the square gives one of the root.
        let mut square = self.coefficients(var);
        square.reverse();
        let Some(initial) = square[0].sqrt(budget)? else { return Ok(None) };
        let doubled = &initial + &initial;
        let half = square.len() / 2;
        let mut root = vec![initial];
        for (place, coefficient) in square.iter().enumerate().skip(1) {
            let known = (place + 1 - root.len())..root.len();
            let pairs: Vec<_> = known.map(|index| (&root[index], &root[place - index])).collect();
            budget.spend(pairs.len() as u64)?;
            let rest = coefficient - &Poly::sum_of_products(&pairs, budget)?;
            if place <= half {
                let Some(next) = rest.div_exact(&doubled, budget)? else { return Ok(None) };
                root.push(next);
            } else if !rest.is_zero() {
                return Ok(None);
            }
        }
        root.reverse();
        Ok(Some(Poly::from_coefficients(var, &root)))
    }
}

fn term_quotient<P: Packing>(packing: &P, a: &Entry<P>, b: &Entry<P>) -> Option<Entry<P>> {
    Some((packing.quotient(&a.0, &b.0)?, a.1.checked_div(&b.1)?))
}

/// The value where every variable is 1.
fn coefficient_sum<M>(terms: &[(M, Int)]) -> Int {
    let mut sum = Int::zero();
    terms.iter().for_each(|term| sum += &term.1);
    sum
}

/// What the ends and the degrees of `a` and `b` say of an exact quotient: its least monomial and its envelope.
fn quotient_bounds<P: Packing>(
    packing: &P,
    a: &[Entry<P>],
    b: &[Entry<P>],
) -> Option<(P::Monomial, P::Monomial)> {
    term_quotient(packing, a.first()?, b.first()?)?;
    let (least, _) = term_quotient(packing, a.last()?, b.last()?)?;
    let envelope = packing.quotient(&packing.envelope(a), &packing.envelope(b))?;
    let value = coefficient_sum(a);
    (value.is_zero() || value.checked_div(&coefficient_sum(b)).is_some()).then_some((least, envelope))
}

fn divide<P: Packing>(
    packing: &P,
    a: &[Entry<P>],
    b: &[Entry<P>],
    budget: &Budget,
) -> Result<Option<Vec<Entry<P>>>, Stop> {
    let cost = || P::COST + Int::product_cost(coefficient_bits(a), coefficient_bits(b));
    if let [divisor] = b {
        budget.spend(cost() * a.len() as u64)?;
        return Ok(a.iter().map(|term| term_quotient(packing, term, divisor)).collect());
    }
    budget.spend(P::COST * (a.len() + b.len()) as u64 / 4)?;
    let Some((least, envelope)) = quotient_bounds(packing, a, b) else { return Ok(None) };
    let cost = (cost() + u64::from(b.len().ilog2())) * b.len() as u64;
    // The quotient is built negated, so that its products are added to the dividend.
    let mut negated: Vec<Entry<P>> = Vec::with_capacity(a.len() / b.len() + 1);
    // For each later term of `b`, its next product with a quotient term: in the heap, or waiting for that term.
    let mut heap: BinaryHeap<(P::Monomial, u32, u32)> = BinaryHeap::with_capacity(b.len());
    let mut waiting: Vec<u32> = (1..b.len() as u32).collect();
    let mut rest = a;
    while let Some(monomial) = rest.first().map(|term| &term.0).max(heap.peek().map(|top| &top.0)).cloned() {
        let mut coefficient = Int::zero();
        if let [term, later @ ..] = rest
            && term.0 == monomial
        {
            (coefficient, rest) = (term.1.clone(), later);
        }
        while let Some(mut top) = heap.peek_mut().filter(|top| top.0 == monomial) {
            let (factor, index) = (&b[top.1 as usize], top.2 as usize);
            coefficient += &(&factor.1 * &negated[index].1);
            match negated.get(index + 1) {
                Some(next) => *top = (P::product(&factor.0, &next.0), top.1, top.2 + 1),
                None => waiting.push(PeekMut::pop(top).1),
            }
        }
        if coefficient.is_zero() {
            continue;
        }
        budget.spend(cost + coefficient.bits() / 64)?;
        let possible = |term: &Entry<P>| term.0 >= least && packing.quotient(&envelope, &term.0).is_some();
        let Some(term) = term_quotient(packing, &(monomial, -&coefficient), &b[0]).filter(possible) else {
            return Ok(None);
        };
        let index = negated.len() as u32;
        waiting
            .drain(..)
            .for_each(|place| heap.push((P::product(&b[place as usize].0, &term.0), place, index)));
        negated.push(term);
    }
    negated.iter_mut().for_each(|term| term.1 = -&term.1);
    Ok(Some(negated))
}
