//! Points of a tower modulo small primes, and a quick proof that a polynomial has no root in it.
//!
//! At a point modulo a prime where every generator is a simple root, the tower's ring is integrally closed.
//! A root of a monic polynomial in the tower therefore has a value there, and one point at which the
//! polynomial has no root shows that it has none at all.

use super::{Element, Tower};
use crate::budget::Stop;
use crate::poly::{Poly, PrimeField, is_prime};
use crate::random::Random;

/// A polynomial with no root has one at all of this many points once in thousands of times.
const POINTS: usize = 16;
const ATTEMPTS: usize = 600;

/// Values of a tower's variables modulo a small prime, at which its chain vanishes.
#[derive(Clone)]
pub struct Point {
    pub field: PrimeField,
    values: Vec<u64>,
}

/// A root of the monic polynomial with these lower coefficients, and whether it is simple. The primes are
/// small enough to try every residue.
fn find_root(lower: &[u64], prime: u64, start: u64) -> Option<(u64, bool)> {
    (0..prime).map(|offset| (start + offset) % prime).find_map(|at| {
        let (value, slope) = lower.iter().rev().fold((1, 0), |(value, slope), coefficient| {
            ((value * at + coefficient) % prime, (slope * at + value) % prime)
        });
        (value == 0).then_some((at, slope != 0))
    })
}

impl Tower<'_> {
    /// `true` proves that the monic polynomial has no root; `false` says nothing.
    pub(super) fn has_no_root(&self, monic: &[Element]) -> Result<bool, Stop> {
        let coefficients = self.cleared(monic)?;
        let mut random = Random::new(self.generators.len() as u64);
        let primes = self.primes_above(100);
        let mut points = 0;
        for (attempt, &prime) in primes.iter().cycle().take(ATTEMPTS).enumerate() {
            let field = PrimeField::new(prime);
            let Some(point) = self.point_modulo(&field, prime, &mut random)? else { continue };
            let values = self.values_modulo(&coefficients, &field, &point)?;
            let Some((&leading, lower)) = values.split_last().filter(|(leading, _)| **leading != 0) else {
                continue;
            };
            let scale = field.inv(leading);
            let lower: Vec<u64> = lower.iter().map(|&value| field.mul(value, scale)).collect();
            self.budget.spend(prime * lower.len() as u64)?;
            if find_root(&lower, prime, attempt as u64).is_none() {
                return Ok(true);
            }
            points += 1;
            if points == POINTS {
                break;
            }
        }
        Ok(false)
    }

    fn primes_above(&self, least: u64) -> Vec<u64> {
        let modulus = self.splitting_modulus;
        (least / modulus + 1..)
            .map(|step| step * modulus + 1)
            .filter(|&number| is_prime(number))
            .take(8)
            .collect()
    }

    /// Each square root exists at half of all points, so one is seldom found above many of them.
    pub fn point(&self) -> Result<Option<Point>, Stop> {
        let mut random = Random::new(0);
        for &prime in self.primes_above(4000).iter().cycle().take(ATTEMPTS / 4) {
            let field = PrimeField::new(prime);
            if let Some(values) = self.point_modulo(&field, prime, &mut random)? {
                return Ok(Some(Point { field, values }));
            }
        }
        Ok(None)
    }

    /// The value at a point, unless the denominator is zero there.
    pub fn residue(&self, element: &Element, Point { field, values }: &Point) -> Result<Option<u64>, Stop> {
        let mut fraction = [&element.numerator, &element.denominator].map(|part| field.reduce(part));
        let factors = element.powers.iter().map(|&(id, exponent)| (self.factor(id), exponent));
        for (poly, exponent) in factors.chain(element.body.clone().map(|body| (body, 1))) {
            let value = self.values_modulo(std::slice::from_ref(&poly), field, values)?[0];
            let part = &mut fraction[usize::from(exponent < 0)];
            *part = field.mul(*part, field.pow(value, exponent.unsigned_abs().into()));
        }
        let above = element
            .root_levels()
            .fold(fraction[0], |product, level| field.mul(product, values[self.parameters + level]));
        Ok((fraction[1] != 0).then(|| field.mul(above, field.inv(fraction[1]))))
    }

    fn values_modulo(&self, polys: &[Poly], field: &PrimeField, point: &[u64]) -> Result<Vec<u64>, Stop> {
        self.budget.spend(polys.iter().map(|poly| 2 * poly.len() as u64 + 5).sum())?;
        Ok(polys.iter().map(|poly| poly.evaluate_mod(field, |var| point[var.index()])).collect())
    }

    fn point_modulo(
        &self,
        field: &PrimeField,
        prime: u64,
        random: &mut Random,
    ) -> Result<Option<Vec<u64>>, Stop> {
        let mut point: Vec<u64> = (0..self.parameters).map(|_| random.below(prime)).collect();
        for generator in &self.generators {
            let lower = self.values_modulo(&generator.lower, field, &point)?;
            if let [constant, 0] = lower[..]
                && field.pow(field.neg(constant), prime / 2) != 1
            {
                return Ok(None);
            }
            self.budget.spend(prime * lower.len() as u64 / 2)?;
            let Some((root, true)) = find_root(&lower, prime, random.below(prime)) else { return Ok(None) };
            point.push(root);
        }
        Ok(Some(point))
    }
}
