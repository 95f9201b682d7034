//! Balls in machine floating point. Each operation adds more than its rounding can lose; an overflow gives
//! an infinite or undefined radius, which decides nothing.

use std::cmp::Ordering;

use num_complex::Complex64;

use super::Ball;
use crate::poly::Int;

#[derive(Clone, Copy, Debug)]
pub struct Narrow {
    center: Complex64,
    radius: f64,
}

/// Bounds the relative error of any one complex operation below.
const ROUNDING: f64 = 4.0 * f64::EPSILON;
/// Covers the rounding in the radius itself.
const SLACK: f64 = 1.0 + 16.0 * f64::EPSILON;
/// Covers underflow, in the squares that a size is computed from too.
const TINY: f64 = 1e-140;
/// Integers up to this multiply and add without rounding.
const EXACT: f64 = (1u64 << 26) as f64;

fn size(number: Complex64) -> f64 {
    if number.im == 0.0 { number.re.abs() } else { number.norm_sqr().sqrt() }
}

impl Narrow {
    fn exact(re: f64) -> Self {
        Narrow { center: re.into(), radius: 0.0 }
    }

    #[inline]
    fn rounded(center: Complex64, radius: f64) -> Self {
        Narrow { center, radius: (radius + ROUNDING * center.l1_norm()) * SLACK + TINY }
    }

    #[inline]
    fn is_small_integer(&self) -> bool {
        let re = self.center.re;
        self.radius == 0.0 && self.center.im == 0.0 && re.abs() <= EXACT && re == f64::from(re as i32)
    }

    fn is_exactly_zero(&self) -> bool {
        self.radius == 0.0 && self.center == 0.0.into()
    }
}

impl Ball for Narrow {
    fn cost(_: u32) -> u64 {
        1
    }

    fn ratio(numerator: &Int, denominator: &Int, _: u32) -> Self {
        let (above, below) = (numerator.to_f64(), denominator.to_f64());
        if denominator.is_one() && above.abs() <= EXACT {
            return Narrow::exact(above);
        }
        Narrow::rounded((above / below).into(), if below.is_finite() { 0.0 } else { f64::INFINITY })
    }

    fn float(value: f64, _: u32) -> Self {
        Narrow::exact(value)
    }

    fn bits(&self) -> u32 {
        f64::MANTISSA_DIGITS
    }

    #[inline]
    fn add(&self, other: &Self) -> Self {
        let center = self.center + other.center;
        if self.is_small_integer() && other.is_small_integer() {
            return Narrow::exact(center.re);
        }
        Narrow::rounded(center, self.radius + other.radius)
    }

    #[inline]
    fn sub(&self, other: &Self) -> Self {
        self.add(&Narrow { center: -other.center, radius: other.radius })
    }

    #[inline]
    fn mul(&self, other: &Self) -> Self {
        if self.is_exactly_zero() || other.is_exactly_zero() {
            return Narrow::exact(0.0);
        }
        let center = self.center * other.center;
        if self.is_small_integer() && other.is_small_integer() {
            return Narrow::exact(center.re);
        }
        let (own, others) = (size(self.center) + TINY, size(other.center) + TINY);
        Narrow::rounded(center, own * other.radius + others * self.radius + self.radius * other.radius)
    }

    fn times_i(&self) -> Self {
        Narrow { center: Complex64::new(-self.center.im, self.center.re), radius: self.radius }
    }

    fn inverse(&self) -> Option<Self> {
        if self.is_small_integer() && self.center.re.abs() == 1.0 {
            return Some(*self);
        }
        let size = size(self.center);
        let is_safe = size > 2.0 * self.radius && (1e-100..1e100).contains(&size);
        is_safe.then(|| Narrow::rounded(self.center.inv(), self.radius / (size * (size - self.radius))))
    }

    fn sqrt(&self) -> Self {
        let root = self.center.re.sqrt();
        Narrow::rounded(root.into(), self.radius / root)
    }

    fn sign(&self) -> Option<Ordering> {
        (self.center.re.abs() > self.radius || self.is_exactly_zero())
            .then(|| self.center.re.partial_cmp(&0.0))?
    }

    fn is_nonzero(&self) -> bool {
        self.center.re.abs().max(self.center.im.abs()) > self.radius
    }

    fn center(&self) -> Self {
        Narrow::exact(self.center.re)
    }

    fn widened(&self, by: &Self) -> Self {
        Narrow::rounded(self.center, self.radius + by.center.l1_norm() + by.radius)
    }

    fn approximation(&self) -> Complex64 {
        self.center
    }

    fn error(&self) -> f64 {
        if self.radius.is_nan() { f64::INFINITY } else { self.radius }
    }
}
