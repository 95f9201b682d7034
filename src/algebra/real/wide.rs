//! Balls in fixed point of any precision, for what machine numbers cannot tell apart.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_complex::Complex64;
use num_integer::Integer;
use num_traits::{Float, Signed, ToPrimitive, Zero};

use super::Ball;
use crate::poly::Int;

/// All parts count units of `2^-bits`.
#[derive(Clone, Debug)]
pub struct Wide {
    re: BigInt,
    im: BigInt,
    /// `None` once the number has outgrown the precision: it may then be anything.
    radius: Option<BigInt>,
    bits: u32,
}

/// A number may be this many times as long as its fraction.
const GROWTH: u64 = 16;

impl Wide {
    fn new(re: BigInt, im: BigInt, radius: Option<BigInt>, bits: u32) -> Self {
        match radius.filter(|radius| re.bits().max(im.bits()).max(radius.bits()) <= GROWTH * u64::from(bits))
        {
            Some(radius) => Wide { re, im, radius: Some(radius), bits },
            None => Wide { re: BigInt::ZERO, im: BigInt::ZERO, radius: None, bits },
        }
    }

    fn radii<'a>(&'a self, other: &'a Self) -> Option<(&'a BigInt, &'a BigInt)> {
        self.radius.as_ref().zip(other.radius.as_ref())
    }

    /// At least the size of the centre, and at most 12% more.
    fn size_above(&self) -> BigInt {
        let (re, im) = (self.re.abs(), self.im.abs());
        if re > im { re + ((im + 1) >> 1) } else { im + ((re + 1) >> 1) }
    }

    fn size_below(&self) -> BigInt {
        self.re.abs().max(self.im.abs())
    }

    fn as_float(&self, part: &BigInt) -> f64 {
        let dropped = part.bits().saturating_sub(64);
        (part >> dropped).to_f64().unwrap_or(f64::NAN) * (dropped as f64 - f64::from(self.bits)).exp2()
    }
}

impl Ball for Wide {
    fn cost(bits: u32) -> u64 {
        100 + u64::from(bits / 64).pow(2)
    }

    fn ratio(numerator: &Int, denominator: &Int, bits: u32) -> Self {
        let (re, remainder) = (numerator.to_big() << bits).div_rem(&denominator.to_big());
        Wide::new(re, BigInt::ZERO, Some(u8::from(!remainder.is_zero()).into()), bits)
    }

    fn float(value: f64, bits: u32) -> Self {
        let (mantissa, exponent, sign) = value.integer_decode();
        let (mantissa, shift) = (BigInt::from(mantissa) * sign, i64::from(exponent) + i64::from(bits));
        let re = if shift >= 0 { mantissa << shift } else { mantissa >> -shift };
        Wide::new(re, BigInt::ZERO, Some(u8::from(shift < 0 && value != 0.0).into()), bits)
    }

    fn bits(&self) -> u32 {
        self.bits
    }

    fn add(&self, other: &Self) -> Self {
        Wide::new(
            &self.re + &other.re,
            &self.im + &other.im,
            self.radii(other).map(|(r, s)| r + s),
            self.bits,
        )
    }

    fn sub(&self, other: &Self) -> Self {
        Wide::new(
            &self.re - &other.re,
            &self.im - &other.im,
            self.radii(other).map(|(r, s)| r + s),
            self.bits,
        )
    }

    fn mul(&self, other: &Self) -> Self {
        let (re, im) =
            (&self.re * &other.re - &self.im * &other.im, &self.re * &other.im + &self.im * &other.re);
        let fits = |part: &BigInt| part.trailing_zeros().is_none_or(|zeros| zeros >= u64::from(self.bits));
        let radius = self.radii(other).map(|(r, s)| {
            let spread = self.size_above() * s + other.size_above() * r + r * s;
            if spread.is_zero() && fits(&re) && fits(&im) { spread } else { (spread >> self.bits) + 3 }
        });
        Wide::new(re >> self.bits, im >> self.bits, radius, self.bits)
    }

    fn times_i(&self) -> Self {
        Wide { re: -&self.im, im: self.re.clone(), ..self.clone() }
    }

    fn inverse(&self) -> Option<Self> {
        let size = self.size_below();
        let radius = self.radius.as_ref().filter(|&radius| size > radius << 1)?;
        let (norm, up) = (&self.re * &self.re + &self.im * &self.im, 2 * self.bits);
        let is_unit = radius.is_zero() && self.im.is_zero() && norm == BigInt::from(1) << up;
        let radius = (radius << up) / (&size * (&size - radius)) + if is_unit { 0 } else { 3 };
        Some(Wide::new((&self.re << up) / &norm, -(&self.im << up) / &norm, Some(radius), self.bits))
    }

    fn sqrt(&self) -> Self {
        let root = (self.re.abs() << self.bits).sqrt();
        let radius =
            self.radius.as_ref().filter(|_| !root.is_zero()).map(|radius| (radius << self.bits) / &root + 2);
        Wide::new(root, BigInt::ZERO, radius, self.bits)
    }

    fn sign(&self) -> Option<Ordering> {
        let radius = self.radius.as_ref()?;
        (self.re.abs() > *radius || radius.is_zero()).then(|| self.re.cmp(&BigInt::ZERO))
    }

    fn is_nonzero(&self) -> bool {
        self.radius.as_ref().is_some_and(|radius| self.size_below() > *radius)
    }

    fn center(&self) -> Self {
        Wide::new(self.re.clone(), BigInt::ZERO, Some(BigInt::ZERO), self.bits)
    }

    fn widened(&self, by: &Self) -> Self {
        Wide::new(
            self.re.clone(),
            self.im.clone(),
            self.radii(by).map(|(r, s)| r + s + by.size_above()),
            self.bits,
        )
    }

    fn approximation(&self) -> Complex64 {
        Complex64::new(self.as_float(&self.re), self.as_float(&self.im))
    }

    fn error(&self) -> f64 {
        self.radius.as_ref().map_or(f64::INFINITY, |radius| self.as_float(radius) * 1.001)
    }
}
