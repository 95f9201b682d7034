//! Dense polynomials in one variable over a ring of residues.

use super::ring::Ring;
use super::{Int, PrimeField};
use crate::budget::{Budget, Stop};

/// Coefficients from the constant up. The last one is not zero.
pub(super) type Dense<R = PrimeField> = Vec<<R as Ring>::Element>;

/// The arithmetic of dense polynomials over `ring`, charged to `budget`.
pub(super) struct Univariate<'a, R = PrimeField> {
    pub ring: &'a R,
    pub budget: &'a Budget,
}

pub(super) fn trimmed<T: Default + PartialEq>(mut coefficients: Vec<T>) -> Vec<T> {
    let zero = T::default();
    while coefficients.pop_if(|top| *top == zero).is_some() {}
    coefficients
}

impl<R: Ring> Univariate<'_, R> {
    pub fn reduce(&self, a: &[Int]) -> Dense<R> {
        trimmed(a.iter().map(|value| self.ring.reduce(value)).collect())
    }

    pub fn one(&self) -> Dense<R> {
        self.reduce(&[Int::one()])
    }

    pub fn add(&self, a: Dense<R>, b: &[R::Element]) -> Dense<R> {
        Self::combine(a, b, |a, b| self.ring.add(a, b))
    }

    pub fn sub(&self, a: Dense<R>, b: &[R::Element]) -> Dense<R> {
        Self::combine(a, b, |a, b| self.ring.sub(a, b))
    }

    fn combine(
        mut a: Dense<R>,
        b: &[R::Element],
        rule: impl Fn(&R::Element, &R::Element) -> R::Element,
    ) -> Dense<R> {
        a.resize(a.len().max(b.len()), R::Element::default());
        a.iter_mut().zip(b).for_each(|(a, b)| *a = rule(a, b));
        trimmed(a)
    }

    pub fn scale(&self, mut a: Dense<R>, factor: &R::Element) -> Dense<R> {
        a.iter_mut().for_each(|value| *value = self.ring.mul(value, factor));
        trimmed(a)
    }

    pub fn monic(&self, a: Dense<R>) -> Dense<R> {
        let inverse = a.last().map(|top| self.ring.inv(top)).unwrap_or_default();
        self.scale(a, &inverse)
    }

    pub fn derivative(&self, a: &[R::Element]) -> Dense<R> {
        let derive =
            |(value, exponent): (&R::Element, i64)| self.ring.mul(value, &self.ring.reduce(&exponent.into()));
        trimmed(a.iter().zip(0..).skip(1).map(derive).collect())
    }

    /// The coefficient of `x^degree` in the product.
    #[inline]
    fn product_coefficient(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        degree: usize,
    ) -> Result<R::Element, Stop> {
        let (start, end) = ((degree + 1).saturating_sub(b.len()), a.len().min(degree + 1));
        if start >= end {
            return Ok(R::Element::default());
        }
        self.budget.spend(self.ring.cost(end - start))?;
        Ok(self.ring.convolve(&a[start..end], &b[..=degree - start]))
    }

    pub fn mul(&self, a: &[R::Element], b: &[R::Element]) -> Result<Dense<R>, Stop> {
        let mut product = vec![R::Element::default(); (a.len() + b.len()).saturating_sub(1)];
        for (degree, coefficient) in product.iter_mut().enumerate() {
            *coefficient = self.product_coefficient(a, b, degree)?;
        }
        Ok(trimmed(product))
    }

    pub fn product<'f>(&self, factors: impl IntoIterator<Item = &'f Dense<R>>) -> Result<Dense<R>, Stop>
    where
        R::Element: 'f,
    {
        factors.into_iter().try_fold(self.one(), |product, factor| self.mul(&product, factor))
    }

    /// The quotient by a polynomial whose leading coefficient is a unit.
    pub fn quotient(&self, a: &[R::Element], b: &[R::Element]) -> Result<Dense<R>, Stop> {
        let Some((top, tail)) = b.split_last() else { return Ok(Vec::new()) };
        let inverse = self.ring.inv(top);
        let mut quotient = vec![R::Element::default(); a.len().saturating_sub(tail.len())];
        for shift in (0..quotient.len()).rev() {
            let degree = shift + tail.len();
            let rest = self.ring.sub(&a[degree], &self.product_coefficient(&quotient, tail, degree)?);
            quotient[shift] = self.ring.mul(&rest, &inverse);
        }
        Ok(quotient)
    }

    /// The quotient and the remainder.
    pub fn divide(&self, mut a: Dense<R>, b: &[R::Element]) -> Result<(Dense<R>, Dense<R>), Stop> {
        let quotient = self.quotient(&a, b)?;
        a.truncate(b.len().saturating_sub(1));
        for (degree, coefficient) in a.iter_mut().enumerate() {
            *coefficient = self.ring.sub(coefficient, &self.product_coefficient(&quotient, b, degree)?);
        }
        Ok((quotient, trimmed(a)))
    }

    pub fn mul_mod(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        modulus: &[R::Element],
    ) -> Result<Dense<R>, Stop> {
        Ok(self.divide(self.mul(a, b)?, modulus)?.1)
    }
}

impl Univariate<'_> {
    pub fn evaluate(&self, a: &[u64], point: u64) -> u64 {
        a.iter().rev().fold(0, |sum, &coefficient| self.ring.add(self.ring.mul(sum, point), coefficient))
    }

    /// A greatest common divisor, not made monic: the steps cross-multiply, as an inverse is dear.
    pub fn gcd(&self, mut a: Dense, mut b: Dense) -> Result<Dense, Stop> {
        while let [tail @ .., top] = &b[..] {
            if tail.is_empty() {
                break;
            }
            if a.len() > 16 {
                a = self.divide(a, &b)?.1;
            }
            while a.len() > tail.len() {
                self.budget.spend(a.len() as u64)?;
                let factor = self.ring.neg(a.pop().unwrap_or(0));
                let shift = a.len() - tail.len();
                a[..shift].iter_mut().for_each(|value| *value = self.ring.mul(*value, *top));
                for (value, &lower) in a[shift..].iter_mut().zip(tail) {
                    *value = self.ring.dot([(*value, *top), (factor, lower)].into_iter());
                }
                a = trimmed(a);
            }
            std::mem::swap(&mut a, &mut b);
        }
        Ok(if b.is_empty() { a } else { b })
    }

    pub fn is_square_free(&self, a: &[u64]) -> Result<bool, Stop> {
        Ok(self.gcd(a.to_vec(), self.derivative(a))?.len() == 1)
    }

    /// The inverse of `a` modulo a nonconstant polynomial, if the two are coprime.
    pub fn inverse_mod(&self, a: &[u64], modulus: &[u64]) -> Result<Option<Dense>, Stop> {
        let (mut previous, mut rest) = (modulus.to_vec(), self.divide(a.to_vec(), modulus)?.1);
        let (mut previous_weight, mut weight) = (Vec::new(), self.one());
        while rest.len() > 1 {
            let (quotient, next) = self.divide(previous, &rest)?;
            let next_weight = self.sub(previous_weight, &self.mul(&quotient, &weight)?);
            (previous, rest, previous_weight, weight) = (rest, next, weight, next_weight);
        }
        Ok(rest.first().map(|&unit| self.scale(weight, &self.ring.inv(unit))))
    }

    /// A positive power of `base`, which is already reduced.
    pub fn pow_mod(&self, base: &[u64], exponent: u64, modulus: &[u64]) -> Result<Dense, Stop> {
        let mut power = base.to_vec();
        for bit in (0..exponent.ilog2()).rev() {
            power = self.mul_mod(&power, &power, modulus)?;
            if exponent >> bit & 1 == 1 {
                power = self.mul_mod(&power, base, modulus)?;
            }
        }
        Ok(power)
    }

    /// Adds `factor * b` to `a`.
    pub fn add_multiple(&self, a: &mut Dense, factor: u64, b: &[u64]) -> Result<(), Stop> {
        *a = Self::combine(std::mem::take(a), b, |&a, &b| self.ring.add(a, self.ring.mul(factor, b)));
        self.budget.spend(2 + b.len() as u64 / 2)
    }
}
