//! Arithmetic modulo a prime that fits a machine word.

use num_bigint::Sign;

use super::Int;

/// The integers modulo a prime `p < 2^63`. Elements are the numbers `0..p`.
///
/// Remainders use the precomputed reciprocal of Möller and Granlund, so no product needs a division.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimeField {
    prime: u64,
    shift: u32,
    reciprocal: u64,
}

impl PrimeField {
    pub const fn new(prime: u64) -> PrimeField {
        let shift = prime.leading_zeros();
        PrimeField { prime, shift, reciprocal: (u128::MAX / (prime << shift) as u128) as u64 }
    }

    pub fn prime(&self) -> u64 {
        self.prime
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        let sum = a + b;
        sum.min(sum.wrapping_sub(self.prime))
    }

    #[inline]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        let difference = a.wrapping_sub(b);
        difference.min(difference.wrapping_add(self.prime))
    }

    #[inline]
    pub fn neg(&self, a: u64) -> u64 {
        self.sub(0, a)
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.shifted_remainder(u128::from(a << self.shift) * u128::from(b))
    }

    /// The remainder of `shifted >> self.shift`, which is below `p * 2^64`.
    #[inline]
    fn shifted_remainder(&self, shifted: u128) -> u64 {
        let divisor = self.prime << self.shift;
        let estimate = ((shifted >> 64) * u128::from(self.reciprocal)).wrapping_add(shifted);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (shifted as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let rest = std::hint::select_unpredictable(rest > estimate as u64, rest.wrapping_add(divisor), rest);
        rest.min(rest.wrapping_sub(divisor)) >> self.shift
    }

    /// The sum of the products of `pairs`, with a single remainder.
    #[inline]
    pub fn dot(&self, pairs: impl Iterator<Item = (u64, u64)>) -> u64 {
        let limit = u128::from(self.prime) << 64;
        let sum = pairs.fold(0, |sum: u128, (a, b)| {
            let sum = sum + u128::from(a) * u128::from(b);
            if sum >= limit { sum - limit } else { sum }
        });
        self.shifted_remainder(sum << self.shift)
    }

    /// The inverse of a nonzero element; zero for zero.
    pub fn inv(&self, a: u64) -> u64 {
        if a == 1 {
            return 1;
        }
        let (mut previous, mut rest) = (self.prime, a);
        let (mut previous_weight, mut weight) = (0i64, 1i64);
        while rest != 0 {
            let quotient = previous / rest;
            (previous, rest) = (rest, previous - quotient * rest);
            (previous_weight, weight) = (weight, previous_weight - quotient as i64 * weight);
        }
        self.reduce_word(previous_weight)
    }

    pub fn pow(&self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = if exponent & 1 == 1 { base } else { 1 };
        while exponent > 1 {
            exponent >>= 1;
            base = self.mul(base, base);
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
        }
        power
    }

    #[inline]
    pub fn reduce(&self, value: &Int) -> u64 {
        if let Some(word) = value.to_i64() {
            return self.reduce_word(word);
        }
        let value = value.big();
        let rest = value.iter_u64_digits().rev().fold(0, |rest, digit| {
            self.shifted_remainder((u128::from(rest) << 64 | u128::from(digit)) << self.shift)
        });
        if value.sign() == Sign::Minus { self.neg(rest) } else { rest }
    }

    #[inline]
    fn reduce_word(&self, word: i64) -> u64 {
        let size = word.unsigned_abs();
        let rest = if size < self.prime { size } else { size % self.prime };
        if word < 0 { self.neg(rest) } else { rest }
    }

    /// The integer of least absolute value that reduces to `a`.
    pub fn lift(&self, a: u64) -> Int {
        Int::from(if a > self.prime / 2 { a as i64 - self.prime as i64 } else { a as i64 })
    }
}
