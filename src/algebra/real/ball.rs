//! Complex numbers with a rigorous bound on their error.

use std::cmp::Ordering;

use num_complex::Complex64;

use crate::poly::Int;

/// A disc that holds the true value. Sums and products of small integers stay exact.
pub trait Ball: Clone {
    /// The work that one operation costs at this many bits.
    fn cost(bits: u32) -> u64;
    /// The denominator is positive. A ball of fixed precision ignores `bits`.
    fn ratio(numerator: &Int, denominator: &Int, bits: u32) -> Self;
    /// Exactly the given finite number if the precision allows, and a disc around it otherwise.
    fn float(value: f64, bits: u32) -> Self;
    fn bits(&self) -> u32;
    fn add(&self, other: &Self) -> Self;
    fn sub(&self, other: &Self) -> Self;
    fn mul(&self, other: &Self) -> Self;
    fn times_i(&self) -> Self;
    /// `None` if the disc comes near zero.
    fn inverse(&self) -> Option<Self>;
    /// The positive root of a real number whose [`Ball::sign`] is positive.
    fn sqrt(&self) -> Self;
    /// The sign of a real number, if the disc tells it.
    fn sign(&self) -> Option<Ordering>;
    fn is_nonzero(&self) -> bool;
    /// The real part of the centre, with no error.
    fn center(&self) -> Self;
    /// Grown by the largest size in `by`.
    fn widened(&self, by: &Self) -> Self;
    fn approximation(&self) -> Complex64;
    /// At least the radius.
    fn error(&self) -> f64;

    fn integer(value: i64, bits: u32) -> Self {
        Self::ratio(&value.into(), &Int::one(), bits)
    }

    fn div(&self, divisor: &Self) -> Option<Self> {
        divisor.inverse().map(|inverse| self.mul(&inverse))
    }

    fn negated(&self) -> Self {
        self.times_i().times_i()
    }

    fn is_positive(&self) -> bool {
        self.sign() == Some(Ordering::Greater)
    }

    /// Floating-point bounds on a real number.
    fn bounds(&self) -> [f64; 2] {
        let center = self.approximation().re;
        let reach = (self.error() + center.abs() * 1e-15) * 1.001 + f64::MIN_POSITIVE;
        [center - reach, center + reach]
    }

    /// The value at `self` of a polynomial given from its constant coefficient.
    fn horner(&self, coefficients: &[Self]) -> Self {
        coefficients
            .iter()
            .rev()
            .fold(Self::integer(0, self.bits()), |sum, coefficient| sum.mul(self).add(coefficient))
    }
}
