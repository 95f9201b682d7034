//! Polynomials in one more variable over a tower: coefficients from the constant one, with no leading zero.

use super::{Element, Tower};
use crate::budget::Stop;
use crate::poly::Poly;

pub type Univariate = Vec<Element>;

pub(super) fn trimmed(mut poly: Univariate) -> Univariate {
    while poly.last().is_some_and(Element::is_zero) {
        poly.pop();
    }
    poly
}

impl Tower<'_> {
    pub fn value_at(&self, poly: &[Element], at: &Element) -> Result<Element, Stop> {
        poly.iter()
            .rev()
            .try_fold(Element::integer(0), |sum, coefficient| self.add(&self.mul(&sum, at)?, coefficient))
    }

    fn scaled(&self, poly: &[Element], factor: &Element) -> Result<Univariate, Stop> {
        poly.iter().map(|coefficient| self.mul(coefficient, factor)).collect()
    }

    fn leading_inverse(&self, poly: &[Element]) -> Result<Element, Stop> {
        Ok(poly
            .last()
            .map(|leading| self.inverse(leading))
            .transpose()?
            .flatten()
            .unwrap_or_else(|| Element::integer(1)))
    }

    pub(super) fn monic(&self, poly: &[Element]) -> Result<Univariate, Stop> {
        let Some((_, lower)) = poly.split_last() else { return Ok(Vec::new()) };
        let mut monic = self.scaled(lower, &self.leading_inverse(poly)?)?;
        monic.push(Element::integer(1));
        Ok(monic)
    }

    /// Takes `factor · x^shift · poly` from `target`.
    fn take_multiple(
        &self,
        target: &mut Univariate,
        poly: &[Element],
        factor: &Element,
        shift: usize,
    ) -> Result<(), Stop> {
        target.resize(target.len().max(poly.len() + shift), Element::integer(0));
        for (coefficient, term) in target[shift..].iter_mut().zip(poly) {
            *coefficient = self.sub(coefficient, &self.mul(term, factor)?)?;
        }
        Ok(())
    }

    /// The quotient and the remainder by a monic polynomial.
    pub(super) fn divide(
        &self,
        dividend: &[Element],
        monic: &[Element],
    ) -> Result<(Univariate, Univariate), Stop> {
        let (mut remainder, mut quotient) = (dividend.to_vec(), Vec::new());
        let lower = &monic[..monic.len() - 1];
        while let Some(leading) = (remainder.len() > lower.len()).then(|| remainder.pop()).flatten() {
            let shift = remainder.len() - lower.len();
            self.take_multiple(&mut remainder, lower, &leading, shift)?;
            quotient.push(leading);
        }
        quotient.reverse();
        Ok((quotient, trimmed(remainder)))
    }

    /// The monic greatest common divisor of a monic polynomial and another.
    pub(super) fn common_divisor(&self, monic: &[Element], other: &[Element]) -> Result<Univariate, Stop> {
        let (mut divisor, mut remainder) = (monic.to_vec(), self.divide(other, monic)?.1);
        while !remainder.is_empty() {
            let next = self.monic(&remainder)?;
            remainder = self.divide(&divisor, &next)?.1;
            divisor = next;
        }
        Ok(divisor)
    }

    /// The monic greatest common divisor of a polynomial that is not zero and another.
    pub fn gcd(&self, poly: &[Element], other: &[Element]) -> Result<Univariate, Stop> {
        self.common_divisor(&self.monic(poly)?, &trimmed(other.to_vec()))
    }

    /// The inverse of a polynomial that is not zero, modulo an irreducible one of higher degree.
    pub(super) fn inverse_modulo(&self, poly: Univariate, modulus: Univariate) -> Result<Univariate, Stop> {
        let (mut before, mut now) = ((modulus, Vec::new()), (trimmed(poly), vec![Element::integer(1)]));
        loop {
            let scale = self.leading_inverse(&now.0)?;
            now = (self.monic(&now.0)?, self.scaled(&now.1, &scale)?);
            if now.0.len() <= 1 {
                return Ok(now.1);
            }
            let (quotient, remainder) = self.divide(&before.0, &now.0)?;
            let mut cofactor = before.1;
            for (shift, factor) in quotient.iter().enumerate() {
                self.take_multiple(&mut cofactor, &now.1, factor, shift)?;
            }
            before = std::mem::replace(&mut now, (remainder, cofactor));
        }
    }

    pub(super) fn derivative(&self, poly: &[Element]) -> Result<Univariate, Stop> {
        poly.iter()
            .zip(0..)
            .skip(1)
            .map(|(coefficient, power)| self.mul(coefficient, &Element::integer(power)))
            .collect()
    }

    /// `poly(x + by)`.
    pub(super) fn shifted(&self, poly: &[Element], by: &Element) -> Result<Univariate, Stop> {
        let mut shifted = poly.to_vec();
        for start in 0..shifted.len() {
            for place in (start..shifted.len() - 1).rev() {
                shifted[place] = self.add(&shifted[place], &self.mul(&shifted[place + 1], by)?)?;
            }
        }
        Ok(shifted)
    }

    /// The coefficients times their common denominator.
    pub fn cleared(&self, poly: &[Element]) -> Result<Vec<Poly>, Stop> {
        self.scaled(poly, &self.common_denominator(poly))?
            .iter()
            .map(|coefficient| self.numerator(coefficient))
            .collect()
    }
}
