//! Exact quotients.
//!
//! Division finds the quotient term by term, merging its products with the divisor, and gives up at the first
//! term that no exact quotient could have. A long divisor is treated as a polynomial in its main variable, so
//! that the work goes into large products.

use smallvec::SmallVec;

use super::cursors::{Cursor, Cursors};
use super::dense::Univariate;
use super::interpolation::collect_in;
use super::packing::{Entry, Packing, Powers, exponent_in};
use super::polynomial::{Build, coefficient_bits};
use super::primes::FIRST_FIELD;
use super::{Int, Poly, Var};
use crate::budget::{Budget, Stop};
use crate::random::Random;

/// The most terms of a divisor in several variables whose products are merged.
const MERGED_TERMS: usize = 32;
/// Long division of more terms than this starts with a test on images.
const TESTED_TERMS: usize = 500;
/// The most work that a division of dense images may take.
const MAX_IMAGE_PRODUCTS: u64 = 1 << 22;

impl Poly {
    /// The quotient, if `divisor` is not zero and divides `self` over the integers.
    pub fn div_exact(&self, divisor: &Poly, budget: &Budget) -> Result<Option<Poly>, Stop> {
        budget.spend(4)?;
        if self.is_zero() || divisor.is_zero() {
            return Ok((!divisor.is_zero()).then(Poly::zero));
        }
        with_aligned!(self, divisor, |packing, a, b| {
            if let [term] = &b[..] {
                budget.spend((1 + Int::product_cost(coefficient_bits(a), term.1.bits())) * a.len() as u64)?;
                let mut quotient = Vec::with_capacity(a.len());
                quotient.extend(a.iter().map_while(|dividend| term_quotient(packing, dividend, term)));
                return Ok((quotient.len() == a.len()).then(|| packing.poly(quotient)));
            }
            let Some(limits) = Limits::of(packing, a, b, budget)? else { return Ok(None) };
            let refuted = || self.image_has_remainder(divisor, budget);
            if b.len() > MERGED_TERMS
                && let [_, .., (main, degree)] = divisor.degrees()[..]
                && (degree as usize) < b.len()
            {
                if a.len() > TESTED_TERMS.max(2 * b.len()) && refuted()? {
                    return Ok(None);
                }
                let degrees: Powers = packing.unpack(&limits.envelope).collect();
                return self.divide_in(divisor, main, &degrees, budget);
            }
            Ok(divide(packing, a, b, &limits, refuted, budget)?.map(|quotient| packing.poly(quotient)))
        })
    }

    /// Whether images in one variable, modulo a prime, show that `divisor` does not divide `self`.
    fn image_has_remainder(&self, divisor: &Poly, budget: &Budget) -> Result<bool, Stop> {
        let Some(&(var, degree)) = divisor.degrees().iter().min_by_key(|top| top.1) else { return Ok(false) };
        if u64::from(degree) * u64::from(self.degree(var)) > MAX_IMAGE_PRODUCTS {
            return Ok(false);
        }
        budget.spend(self.evaluation_cost() + divisor.evaluation_cost())?;
        let field = &FIRST_FIELD;
        let value = |var: Var| Random::new(var.0.into()).below(field.prime());
        let [a, b] =
            [self, divisor].map(|poly| collect_in(poly, var, &poly.term_values(field, value), field));
        Ok(!Univariate { ring: field, budget }.divide(a, &b)?.1.is_empty())
    }

    /// Long division in `var`, where an exact quotient has the given `degrees`.
    fn divide_in(
        &self,
        divisor: &Poly,
        var: Var,
        degrees: &[(Var, u32)],
        budget: &Budget,
    ) -> Result<Option<Poly>, Stop> {
        budget.spend(3 * (self.len() + divisor.len()) as u64)?;
        let [dividend, divisor] = [self, divisor].map(|poly| poly.falling_coefficients(var));
        let possible = |poly: &Poly| poly.degrees().iter().all(|top| top.1 <= exponent_in(degrees, top.0));
        let mut quotient: Vec<Poly> = Vec::new();
        for (place, coefficient) in dividend.iter().enumerate() {
            let rest = coefficient - &partial_product(&quotient, &divisor, place, budget)?;
            if place + divisor.len() <= dividend.len() {
                let Some(next) = rest.div_exact(&divisor[0], budget)?.filter(possible) else {
                    return Ok(None);
                };
                quotient.push(next);
            } else if !rest.is_zero() {
                return Ok(None);
            }
        }
        quotient.reverse();
        Ok(Some(Poly::from_coefficients(var, &quotient)))
    }

    /// The coefficients in `var`, from the highest power down.
    pub(super) fn falling_coefficients(&self, var: Var) -> Vec<Poly> {
        self.coefficients(var).into_iter().rev().collect()
    }
}

/// The coefficient at `place` of a product, from as many coefficients of its factors as are known. Those of `a`
/// end before `place`.
pub(super) fn partial_product(a: &[Poly], b: &[Poly], place: usize, budget: &Budget) -> Result<Poly, Stop> {
    let indices = (place + 1).saturating_sub(b.len())..a.len();
    Poly::sum_of_products(&indices.map(|index| (&a[index], &b[place - index])).collect::<Vec<_>>(), budget)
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

/// What is known beforehand of the monomials of an exact quotient.
struct Limits<M> {
    least: M,
    envelope: M,
}

impl<M> Limits<M> {
    /// `None` if the end terms, the degrees or the values at 1 already rule out that `b` divides `a`.
    fn of<P>(packing: &P, a: &[Entry<P>], b: &[Entry<P>], budget: &Budget) -> Result<Option<Self>, Stop>
    where
        P: Packing<Monomial = M>,
    {
        let end = |i: usize, j: usize| term_quotient(packing, &a[i], &b[j]);
        let Some((least, _)) = end(0, 0).and_then(|_| end(a.len() - 1, b.len() - 1)) else { return Ok(None) };
        budget.spend(P::COST * (a.len() + b.len()) as u64 / 2)?;
        let Some(envelope) = packing.quotient(&packing.envelope(a), &packing.envelope(b)) else {
            return Ok(None);
        };
        let value = coefficient_sum(a);
        Ok((value.is_zero() || value.checked_div(&coefficient_sum(b)).is_some())
            .then_some(Limits { least, envelope }))
    }
}

/// `refuted` is a dearer test, asked once if the quotient outgrows the dividend, as a false one tends to.
fn divide<P: Packing>(
    packing: &P,
    a: &[Entry<P>],
    b: &[Entry<P>],
    limits: &Limits<P::Monomial>,
    refuted: impl Fn() -> Result<bool, Stop>,
    budget: &Budget,
) -> Result<Option<Vec<Entry<P>>>, Stop> {
    let divisor_bits = coefficient_bits(b);
    let possible =
        |term: &Entry<P>| term.0 >= limits.least && packing.quotient(&limits.envelope, &term.0).is_some();
    // The quotient is built negated, so that its products are added to the dividend.
    let mut negated: Vec<Entry<P>> = Vec::with_capacity(a.len().min(1 << 10));
    // Each later term of `b` has its next product in the cursors, or waits for the next quotient term.
    let mut cursors = Cursors::default();
    let mut waiting: SmallVec<[usize; 16]> = (1..b.len()).collect();
    let mut rest = a;
    while let Some(monomial) = rest.first().map(|term| term.0.clone()).max(cursors.greatest()) {
        budget.spend(P::COST * (1 + b.len() as u64 / 4))?;
        let mut coefficient = Int::zero();
        if let [term, later @ ..] = rest
            && term.0 == monomial
        {
            (coefficient, rest) = (term.1.clone(), later);
        }
        cursors.advance(&monomial, |row, column| {
            coefficient.add_product(&b[row].1, &negated[column].1);
            let next = negated.get(column + 1).map(|next| P::product(&b[row].0, &next.0));
            if next.is_none() {
                waiting.push(row);
            }
            next
        });
        if coefficient.is_zero() {
            continue;
        }
        budget.spend(b.len() as u64 * Int::product_cost(coefficient.bits(), divisor_bits))?;
        let Some(term) = term_quotient(packing, &(monomial, -&coefficient), &b[0]).filter(possible) else {
            return Ok(None);
        };
        if negated.len() == a.len() + 8 && refuted()? {
            return Ok(None);
        }
        for row in waiting.drain(..) {
            cursors.push(Cursor { monomial: P::product(&b[row].0, &term.0), row, column: negated.len() });
        }
        negated.push(term);
    }
    negated.iter_mut().for_each(|term| term.1 = -&term.1);
    Ok(Some(negated))
}
