//! The coefficient rings of dense polynomials.

use num_integer::Integer;

use super::{Int, PrimeField};

/// A ring of residues. The default element is zero.
pub(super) trait Ring {
    type Element: Clone + Default + PartialEq;

    /// The units of work in `products` products.
    fn cost(&self, products: usize) -> u64;
    fn reduce(&self, value: &Int) -> Self::Element;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// The inverse of a unit.
    fn inv(&self, a: &Self::Element) -> Self::Element;
    /// The sum of the products of `a`, read forwards, with `b`, read backwards.
    fn convolve(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element;
}

impl Ring for PrimeField {
    type Element = u64;

    fn cost(&self, products: usize) -> u64 {
        1 + products as u64 / 3
    }

    fn reduce(&self, value: &Int) -> u64 {
        PrimeField::reduce(self, value)
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        PrimeField::add(self, *a, *b)
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        PrimeField::sub(self, *a, *b)
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        PrimeField::mul(self, *a, *b)
    }

    fn inv(&self, a: &u64) -> u64 {
        PrimeField::inv(self, *a)
    }

    #[inline]
    fn convolve(&self, a: &[u64], b: &[u64]) -> u64 {
        self.dot(a.iter().copied().zip(b.iter().rev().copied()))
    }
}

/// The integers modulo a positive number. Elements lie from zero up to it.
#[derive(Clone)]
pub(super) struct Modulo(pub Int);

impl Modulo {
    /// The integer of least absolute value that reduces to `a`.
    pub fn lift(&self, a: &Int) -> Int {
        if a + a > self.0 { a - &self.0 } else { a.clone() }
    }
}

impl Ring for Modulo {
    type Element = Int;

    fn cost(&self, products: usize) -> u64 {
        (products as u64 + 3) * Int::product_cost(2 * self.0.bits(), self.0.bits() / 2)
    }

    fn reduce(&self, value: &Int) -> Int {
        match (value.to_i64(), self.0.to_i64()) {
            (Some(value), Some(modulus)) => value.rem_euclid(modulus).into(),
            _ => value.big().mod_floor(&self.0.big()).into(),
        }
    }

    fn add(&self, a: &Int, b: &Int) -> Int {
        let sum = a + b;
        if sum < self.0 { sum } else { &sum - &self.0 }
    }

    fn sub(&self, a: &Int, b: &Int) -> Int {
        if a < b { &(a - b) + &self.0 } else { a - b }
    }

    fn mul(&self, a: &Int, b: &Int) -> Int {
        self.reduce(&(a * b))
    }

    fn inv(&self, a: &Int) -> Int {
        if a.is_one() { Int::one() } else { a.big().modinv(&self.0.big()).map_or_else(Int::zero, Int::from) }
    }

    fn convolve(&self, a: &[Int], b: &[Int]) -> Int {
        let mut sum = Int::zero();
        a.iter().zip(b.iter().rev()).for_each(|(a, b)| sum += &(a * b));
        self.reduce(&sum)
    }
}
