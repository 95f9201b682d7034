//! Integers that stay in a machine word while they can.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// An integer of any size.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Int(Size);

/// `Big` never holds a value that fits `Small`, so equality is structural.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Size {
    Small(i64),
    Big(Box<BigInt>),
}

use Size::{Big, Small};

impl Int {
    pub const fn zero() -> Int {
        Int(Small(0))
    }

    pub const fn one() -> Int {
        Int(Small(1))
    }

    #[inline]
    pub(super) fn from_i128(value: i128) -> Int {
        i64::try_from(value).map_or_else(|_| Int(Big(Box::new(value.into()))), Int::from)
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Small(value) => *value < 0,
            Big(value) => value.is_negative(),
        }
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(value) => Some(value),
            Big(_) => None,
        }
    }

    pub fn to_big(&self) -> BigInt {
        self.big().into_owned()
    }

    /// The nearest float; infinite beyond its range.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Small(value) => *value as f64,
            Big(value) => value.to_f64().unwrap_or(f64::NAN),
        }
    }

    pub(super) fn big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small(value) => Cow::Owned(BigInt::from(*value)),
            Big(value) => Cow::Borrowed(value),
        }
    }

    /// The length of the absolute value in binary.
    #[inline]
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Small(value) => u64::from(64 - value.unsigned_abs().leading_zeros()),
            Big(value) => value.bits(),
        }
    }

    /// -1, 0 or 1.
    pub fn signum(&self) -> Int {
        Int::from(if self.is_negative() { -1 } else { i64::from(!self.is_zero()) })
    }

    pub fn abs(&self) -> Int {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The greatest common divisor, never negative.
    pub fn gcd(&self, other: &Int) -> Int {
        match (&self.0, &other.0) {
            (Small(1 | -1), _) | (_, Small(1 | -1)) => Int::one(),
            (Small(a), Small(b)) => Int::from_i128(a.unsigned_abs().gcd(&b.unsigned_abs()).into()),
            (Small(0), Big(_)) => other.abs(),
            (Big(_), Small(0)) => self.abs(),
            (Small(small), Big(big)) | (Big(big), Small(small)) => {
                Int::from(&**big % small).gcd(&Int::from(*small))
            }
            (Big(a), Big(b)) => BigInt::from(lehmer_gcd(a.magnitude(), b.magnitude())).into(),
        }
    }

    /// The quotient by a nonzero divisor of `self`.
    #[inline]
    pub fn div_exact(&self, divisor: &Int) -> Int {
        match (&self.0, &divisor.0) {
            (Small(a), Small(b)) => a.checked_div(*b).map_or_else(|| -self, Int::from),
            (Big(a), Small(b)) => (&**a / b).into(),
            (_, Big(b)) => (&*self.big() / &**b).into(),
        }
    }

    /// The quotient, if it is an integer.
    #[inline]
    pub fn checked_div(&self, divisor: &Int) -> Option<Int> {
        match (&self.0, &divisor.0) {
            (_, Small(0)) => None,
            (_, Small(1)) => Some(self.clone()),
            (_, Small(-1)) => Some(-self),
            (Small(a), Small(b)) => (a % b == 0).then(|| Int::from(a / b)),
            _ => {
                let (quotient, remainder) = self.big().div_rem(&divisor.big());
                remainder.is_zero().then(|| quotient.into())
            }
        }
    }

    pub fn pow(&self, exponent: u32) -> Int {
        let small = self.to_i64().and_then(|base| base.checked_pow(exponent));
        small.map_or_else(|| self.big().pow(exponent).into(), Int::from)
    }

    /// The nonnegative square root, if `self` is a square.
    pub fn sqrt(&self) -> Option<Int> {
        if self.is_negative() {
            return None;
        }
        let root = match &self.0 {
            Small(value) => Int::from(value.isqrt()),
            Big(value) => value.sqrt().into(),
        };
        (&root * &root == *self).then_some(root)
    }

    /// Adds `a * b`.
    #[inline]
    pub fn add_product(&mut self, a: &Int, b: &Int) {
        if let (Small(sum), Small(a), Small(b)) = (&mut self.0, &a.0, &b.0)
            && let Some(total) = a.checked_mul(*b).and_then(|product| product.checked_add(*sum))
        {
            *sum = total;
        } else {
            self.add_big_product(a, b);
        }
    }

    fn add_big_product(&mut self, a: &Int, b: &Int) {
        let product = match (&a.0, &b.0) {
            (Small(a), Small(b)) => BigInt::from(i128::from(*a) * i128::from(*b)),
            (Small(small), Big(big)) | (Big(big), Small(small)) => &**big * small,
            (Big(a), Big(b)) => &**a * &**b,
        };
        match self.0 {
            Small(sum) => *self = (product + sum).into(),
            Big(_) => self.add_big(&product),
        }
    }

    /// Adds in place, where `self` is big.
    fn add_big(&mut self, other: &BigInt) {
        if let Big(sum) = &mut self.0 {
            **sum += other;
            if let Some(small) = sum.to_i64() {
                *self = small.into();
            }
        }
    }

    /// The units of work in one product of integers of these lengths.
    pub(super) fn product_cost(bits: u64, other_bits: u64) -> u64 {
        if bits < 64 && other_bits < 64 { 1 } else { 8 + (bits / 64 + 2) * (other_bits / 64 + 2) / 4 }
    }
}

/// Lehmer's algorithm: Euclid's steps are found on the leading words and applied in batches.
fn lehmer_gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (mut a, mut b) = (a.max(b).clone(), a.min(b).clone());
    while b.bits() > 128 {
        let shift = a.bits() - 62;
        let leading = |value: &BigUint| (value >> shift).to_i64().unwrap_or(0);
        let (mut x, mut y) = (leading(&a), leading(&b));
        let [mut p, mut q, mut r, mut s] = [1i64, 0, 0, 1];
        while y + r > 0 && y + s > 0 && (x + p) / (y + r) == (x + q) / (y + s) {
            let quotient = (x + p) / (y + r);
            [p, q, r, s, x, y] = [r, s, p - quotient * r, q - quotient * s, y, x - quotient * y];
        }
        // The two weights of a row have opposite signs.
        let combine = |u: i64, v: i64| {
            let (left, right) = (&a * u.unsigned_abs(), &b * v.unsigned_abs());
            if v <= 0 { left - right } else { right - left }
        };
        (a, b) = if q == 0 { (b.clone(), &a % &b) } else { (combine(p, q), combine(r, s)) };
    }
    match b.to_u128() {
        None | Some(0) => a,
        Some(small) => (a % b).to_u128().unwrap_or(0).gcd(&small).into(),
    }
}

impl Default for Int {
    fn default() -> Int {
        Int::zero()
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(value: i64) -> Int {
        Int(Small(value))
    }
}

impl From<BigInt> for Int {
    fn from(value: BigInt) -> Int {
        value.to_i64().map_or_else(|| Int(Big(Box::new(value))), Int::from)
    }
}

impl Ord for Int {
    fn cmp(&self, other: &Int) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            (Big(a), Big(b)) => a.cmp(b),
            (Big(a), Small(_)) => a.sign().cmp(&Sign::NoSign),
            (Small(_), Big(b)) => Sign::NoSign.cmp(&b.sign()),
        }
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Int) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

macro_rules! operator {
    ($name:ident, $method:ident, $checked:ident) => {
        impl $name for &Int {
            type Output = Int;

            #[inline]
            fn $method(self, other: &Int) -> Int {
                #[inline(never)]
                fn beyond_words(a: &Int, b: &Int) -> Int {
                    match (&a.0, &b.0) {
                        (Small(a), Small(b)) => Int::from_i128(i128::from(*a).$method(i128::from(*b))),
                        (Small(a), Big(b)) => (*a).$method(&**b).into(),
                        (Big(a), Small(b)) => (&**a).$method(*b).into(),
                        (Big(a), Big(b)) => (&**a).$method(&**b).into(),
                    }
                }
                let small = self.to_i64().zip(other.to_i64()).and_then(|(a, b)| a.$checked(b));
                small.map_or_else(|| beyond_words(self, other), Int::from)
            }
        }
    };
}

operator!(Add, add, checked_add);
operator!(Sub, sub, checked_sub);
operator!(Mul, mul, checked_mul);

impl AddAssign<&Int> for Int {
    #[inline]
    fn add_assign(&mut self, other: &Int) {
        match (&mut self.0, &other.0) {
            (Small(a), Small(b)) if a.checked_add(*b).is_some() => *a += b,
            (Big(_), Big(b)) => self.add_big(b),
            _ => *self = &*self + other,
        }
    }
}

impl Neg for &Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        &Int::zero() - self
    }
}

impl fmt::Display for Int {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Small(value) => fmt::Display::fmt(value, out),
            Big(value) => fmt::Display::fmt(value, out),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
