//! Sums and products in a tower.

use std::rc::Rc;

use super::element::{Parts, Powers};
use super::{Element, Tower};
use crate::budget::Stop;
use crate::poly::{Int, Poly, Var};

/// Far beyond any polynomial that could be multiplied out, and far within an `i32`.
const MAX_EXPONENT: u32 = 1 << 20;

impl Tower<'_> {
    pub fn parameter(&self, var: Var) -> Element {
        let mut parts = Parts::scalar(Int::one(), Int::one());
        parts.raise(self.variable_factor(var), 1);
        parts.into()
    }

    pub fn mul(&self, a: &Element, b: &Element) -> Result<Element, Stop> {
        if a.is_zero() || b.is_zero() {
            return Ok(Element::integer(0));
        }
        self.budget.spend(20 + scalar_cost(a, b))?;
        let mut parts = a.parts();
        parts.scale(&b.numerator, &b.denominator);
        b.powers.iter().for_each(|&(id, exponent)| parts.raise(id, exponent));
        if parts.powers.iter().any(|(_, exponent)| exponent.unsigned_abs() > MAX_EXPONENT) {
            return Err(Stop::Limit("the degree of a polynomial"));
        }
        self.cancel(&mut parts)?;
        let body = match (parts.body.take(), &b.body) {
            (None, None) => return self.with_roots(parts, b.roots),
            (Some(first), Some(second)) => self.reduced(first.mul(second, self.budget)?)?,
            (Some(body), None) if !has_denominator(b) => {
                return self.with_roots(Parts { body: Some(body), ..parts }, b.roots);
            }
            (None, Some(body)) if !has_denominator(a) => {
                return self.with_roots(Parts { body: Some(body.clone()), ..parts }, b.roots);
            }
            (Some(body), None) => Rc::unwrap_or_clone(body),
            (None, Some(body)) => (**body).clone(),
        };
        self.with_roots(self.with_polynomial(parts, body)?.parts(), b.roots)
    }

    pub fn sub(&self, a: &Element, b: &Element) -> Result<Element, Stop> {
        self.add(a, &b.negated())
    }

    /// Takes out what the two have in common, and multiplies out only the rest.
    pub fn add(&self, a: &Element, b: &Element) -> Result<Element, Stop> {
        if a.is_zero() || b.is_zero() {
            return Ok(if a.is_zero() { b } else { a }.clone());
        }
        self.budget.spend(40 + scalar_cost(a, b))?;
        let (a, b) = (self.refreshed(a), self.refreshed(b));
        let shared = a.denominator.gcd(&b.denominator);
        let (for_a, for_b) = (b.denominator.div_exact(&shared), a.denominator.div_exact(&shared));
        let mut common = Parts::scalar(Int::one(), &a.denominator * &for_a);
        common.roots = a.roots & b.roots;
        for &(id, exponent) in &a.powers {
            common.raise(id, exponent.min(b.exponent(id)));
        }
        for &(id, exponent) in b.powers.iter().filter(|&&(id, _)| a.exponent(id) == 0) {
            common.raise(id, exponent.min(0));
        }
        let same_body = a.body.as_ref().filter(|_| a.body == b.body);
        let rest = |parts: &Parts, scalar: &Int| {
            let mut own = Parts { powers: parts.powers.clone(), ..Parts::scalar(Int::one(), Int::one()) };
            common.powers.iter().for_each(|&(id, exponent)| own.raise(id, -exponent));
            let body = parts.body.as_deref().filter(|_| same_body.is_none());
            self.multiplied_out(&(&parts.numerator * scalar), &own.powers, parts.roots ^ common.roots, body)
        };
        let sum = &rest(&a, &for_a)? + &rest(&b, &for_b)?;
        let sum = self.with_polynomial(common, sum)?;
        match same_body {
            Some(body) => self.mul(
                &sum,
                &Parts { body: Some(body.clone()), ..Parts::scalar(Int::one(), Int::one()) }.into(),
            ),
            None => Ok(sum),
        }
    }

    /// `a·b − c·d`.
    pub fn cross(&self, [a, b]: [&Element; 2], [c, d]: [&Element; 2]) -> Result<Element, Stop> {
        self.sub(&self.mul(a, b)?, &self.mul(c, d)?)
    }

    /// The value of a polynomial whose variables stand for elements.
    pub fn evaluate(&self, poly: &Poly, value: &dyn Fn(Var) -> Element) -> Result<Element, Stop> {
        let Some(var) = poly.main_var() else { return self.element(poly.clone()) };
        let at = value(var);
        poly.coefficients(var).iter().rev().try_fold(Element::integer(0), |sum, coefficient| {
            self.add(&self.mul(&sum, &at)?, &self.evaluate(coefficient, value)?)
        })
    }

    /// The least product of factors and an integer whose multiples with all the elements have no denominator.
    pub(super) fn common_denominator(&self, elements: &[Element]) -> Element {
        let mut common = Parts::scalar(Int::one(), Int::one());
        for element in elements {
            common.numerator = &common.numerator
                * &element.denominator.div_exact(&element.denominator.gcd(&common.numerator));
            let missing: Powers =
                element.powers.iter().map(|&(id, e)| (id, (-e - common.exponent(id)).max(0))).collect();
            missing.into_iter().for_each(|(id, exponent)| common.raise(id, exponent));
        }
        common.into()
    }
}

fn has_denominator(element: &Element) -> bool {
    element.powers.iter().any(|&(_, exponent)| exponent < 0)
}

fn scalar_cost(a: &Element, b: &Element) -> u64 {
    let words = |element: &Element| (element.numerator.bits() + element.denominator.bits()) / 64;
    (words(a) + words(b)).pow(2)
}
