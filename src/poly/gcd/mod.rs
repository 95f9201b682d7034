//! Greatest common divisors over the integers.
//!
//! After a trial division, images in one variable modulo a prime bound the degrees of the gcd from above.
//! Most often the bounds settle it: all are zero, or they are the degrees of one argument, or one is zero
//! and the gcd is that of the coefficients. Sparse interpolation comes last. Every answer rests on exact
//! division and on those bounds, never on chance.

mod sparse;

use super::dense::Univariate;
use super::interpolation::{collect_in, random_point, value_at};
use super::packing::{Powers, exponent_in, tidy};
use super::{Poly, Var, primes};
use crate::budget::{Budget, Stop};
use crate::random::Random;
use crate::sort::Sort;

/// A common divisor of two polynomials, and their quotients by it.
type Split = (Poly, Poly, Poly);

impl Poly {
    /// The gcd, with a positive leading coefficient; zero if both are zero.
    pub fn gcd(&self, other: &Poly, budget: &Budget) -> Result<Poly, Stop> {
        Ok(self.gcd_cofactors(other, budget)?.0)
    }

    /// The gcd and the quotients of `self` and `other` by it; all zero if both are zero.
    pub fn gcd_cofactors(&self, other: &Poly, budget: &Budget) -> Result<(Poly, Poly, Poly), Stop> {
        if self.is_zero() || other.is_zero() {
            let sum = self + other;
            let sign = |poly: &Poly| poly.leading_coefficient().signum();
            return Ok((sum.scale(&sign(&sum)), Poly::constant(sign(self)), Poly::constant(sign(other))));
        }
        let ((left, a), (right, b)) = (self.split_term(budget)?, other.split_term(budget)?);
        let (common, left, right) = left.gcd_cofactors(right);
        Ok(match proper_gcd(&a, &b, budget)? {
            None => (
                common.times(Poly::one()),
                common.divide(self).into_owned(),
                common.divide(other).into_owned(),
            ),
            Some((gcd, a, b)) => (common.times(gcd), left.times(a), right.times(b)),
        })
    }

    /// The gcd of the coefficients in `var`, with a positive leading coefficient.
    pub fn content_in(&self, var: Var, budget: &Budget) -> Result<Poly, Stop> {
        budget.spend(2 * self.len() as u64)?;
        gcd_of_all(self.coefficients(var), budget)
    }

    /// The quotient of a nonzero polynomial by its content in `var`, with a positive leading coefficient.
    pub fn primitive_in(&self, var: Var, budget: &Budget) -> Result<Poly, Stop> {
        let content = self.content_in(var, budget)?.scale(&self.leading_coefficient().signum());
        Ok(self.div_exact(&content, budget)?.unwrap_or_default())
    }
}

fn gcd_of_all(mut polys: Vec<Poly>, budget: &Budget) -> Result<Poly, Stop> {
    polys.retain(|poly| !poly.is_zero());
    polys.order_by_key(Poly::len);
    let Some((first, rest)) = polys.split_first() else { return Ok(Poly::zero()) };
    let mut gcd = first.scale(&first.leading_coefficient().signum());
    for poly in rest {
        if !gcd.is_one() && (gcd.len() == 1 || poly.div_exact(&gcd, budget)?.is_none()) {
            gcd = gcd.gcd(poly, budget)?;
        }
    }
    Ok(gcd)
}

/// The gcd, unless it is 1, of two primitive polynomials that no variable divides.
fn proper_gcd(a: &Poly, b: &Poly, budget: &Budget) -> Result<Option<Split>, Stop> {
    if a.len() == 1 || b.len() == 1 {
        return Ok(None);
    }
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if let Some(quotient) = long.div_exact(short, budget)? {
        let (left, right) =
            if a.len() <= b.len() { (Poly::one(), quotient) } else { (quotient, Poly::one()) };
        return Ok(Some((short.clone(), left, right)));
    }
    if short.is_plainly_irreducible() {
        return Ok(None);
    }
    let (mut random, mut primes) = (Random::new(0), primes());
    while let Some(field) = primes.next() {
        let Some(bounds) = degree_bounds(a, b, &Univariate { ring: &field, budget }, &mut random)? else {
            continue;
        };
        if bounds.is_empty() {
            return Ok(None);
        }
        let free =
            |poly: &Poly| poly.degrees().iter().map(|top| top.0).rfind(|&var| exponent_in(&bounds, var) == 0);
        let split = if bounds == a.degrees() {
            b.div_exact(a, budget)?.map(|quotient| (a.clone(), Poly::one(), quotient))
        } else if bounds == b.degrees() {
            a.div_exact(b, budget)?.map(|quotient| (b.clone(), quotient, Poly::one()))
        } else if let Some(var) = free(a).max(free(b)) {
            let mut coefficients = a.coefficients(var);
            coefficients.append(&mut b.coefficients(var));
            return divide_both(a, b, gcd_of_all(coefficients, budget)?, budget);
        } else {
            let mut primes = std::iter::once(field).chain(&mut primes);
            sparse::common_divisor(a, b, &bounds, &mut primes, &mut random, budget)?
        };
        let Some((divisor, a, b)) = split else { continue };
        if divisor.degrees() != bounds
            && let Some((more, a, b)) = proper_gcd(&a, &b, budget)?
        {
            return Ok(Some((divisor.mul(&more, budget)?, a, b)));
        }
        return Ok(Some((divisor, a, b)));
    }
    Err(Stop::Limit("the supply of primes"))
}

/// `None` if `divisor` is constant or does not divide both.
fn divide_both(a: &Poly, b: &Poly, divisor: Poly, budget: &Budget) -> Result<Option<Split>, Stop> {
    if divisor.is_constant() {
        return Ok(None);
    }
    let Some(left) = a.div_exact(&divisor, budget)? else { return Ok(None) };
    Ok(b.div_exact(&divisor, budget)?.map(|right| (divisor, left, right)))
}

/// Upper bounds on the degrees of the gcd, without the zero ones. `None` if the point was unlucky.
///
/// Each term is evaluated once: adding the values by their exponent of `x` gives the image in `x`, scaled
/// by the value of `x`. While `a` keeps its degree there, so does every divisor of `a`.
fn degree_bounds(
    a: &Poly,
    b: &Poly,
    dense: &Univariate,
    random: &mut Random,
) -> Result<Option<Powers>, Stop> {
    let field = dense.ring;
    let (left, right) = (a.degrees(), b.degrees());
    let shared: Powers = left.iter().copied().filter(|top| exponent_in(&right, top.0) > 0).collect();
    let mut bounds = Powers::new();
    if shared.is_empty() {
        return Ok(Some(bounds));
    }
    dense.budget.spend(a.evaluation_cost() + b.evaluation_cost())?;
    let all = tidy(left.into_iter().chain(right), u32::max);
    let point = random_point(all.iter().map(|top| top.0), field, random);
    let values = |poly: &Poly| poly.term_values(field, |var| value_at(&point, var));
    let (left, right) = (values(a), values(b));
    for (var, degree) in shared {
        dense.budget.spend(20 + (a.len() + b.len()) as u64 / 2)?;
        let image = collect_in(a, var, &left, field);
        if image.len() <= degree as usize {
            return Ok(None);
        }
        let gcd = dense.gcd(image, collect_in(b, var, &right, field))?;
        if gcd.len() > 1 {
            bounds.push((var, gcd.len() as u32 - 1));
        }
    }
    Ok(Some(bounds))
}
