//! Inverses and norms: making an initial free of the dependent variables.

use super::element::Parts;
use super::{Element, FactorId, Tower};
use crate::budget::Stop;
use crate::poly::{Int, Poly};

impl Tower<'_> {
    /// `None` for zero.
    pub fn inverse(&self, element: &Element) -> Result<Option<Element>, Stop> {
        if element.is_zero() {
            return Ok(None);
        }
        let element = self.examined(element)?;
        let sign = Int::from(if element.numerator.is_negative() { -1 } else { 1 });
        let mut parts = Parts::scalar(&element.denominator * &sign, element.numerator.abs());
        parts.powers = element.powers.iter().map(|&(id, exponent)| (id, -exponent)).collect();
        parts.roots = element.roots;
        let mut inverse = Element::from(parts);
        for square in element.root_levels().filter_map(|level| self.generators[level].square.as_ref()) {
            let Some(quotient) = self.div(&inverse, square)? else { return Ok(None) };
            inverse = quotient;
        }
        let Some(body) = &element.body else { return Ok(Some(inverse)) };
        let Some(of_body) = self.inverse_of_body(body)? else { return Ok(None) };
        self.mul(&inverse, &of_body).map(Some)
    }

    pub fn div(&self, dividend: &Element, divisor: &Element) -> Result<Option<Element>, Stop> {
        if dividend.is_zero() {
            return Ok((!divisor.is_zero()).then(|| dividend.clone()));
        }
        self.inverse(divisor)?.map(|inverse| self.mul(dividend, &inverse)).transpose()
    }

    fn inverse_of_body(&self, body: &Poly) -> Result<Option<Element>, Stop> {
        let element = self.element(body.clone())?;
        let Some(level) = self.top_level(&element) else { return self.inverse(&element) };
        if self.generators[level].square.is_some() {
            let (conjugate, norm) = self.conjugate_and_norm(&element, level)?;
            return self.div(&conjugate, &norm);
        }
        let generator = &self.generators[level];
        let modulus =
            generator.polynomial().coefficients(generator.var).into_iter().map(|poly| self.element(poly));
        let inverse =
            self.inverse_modulo(self.coefficients(&element, level)?, modulus.collect::<Result<_, _>>()?)?;
        self.value_at(&inverse, &self.element(Poly::var(generator.var))?).map(Some)
    }

    /// For `a + b·√g`, with the root of `level`: `a − b·√g` and `a² − b²·g`.
    pub(super) fn conjugate_and_norm(
        &self,
        element: &Element,
        level: usize,
    ) -> Result<(Element, Element), Stop> {
        let [plain, radical] = self.halves(element, level)?;
        Ok((self.sub(&plain, &radical)?, self.cross([&plain, &plain], [&radical, &radical])?))
    }

    /// The `a` and `b·√g` of `a + b·√g`, for the square root of `level`.
    pub fn halves(&self, element: &Element, level: usize) -> Result<[Element; 2], Stop> {
        let coefficients = self.coefficients(element, level)?;
        let radical = self.mul(&coefficients[1], &self.element(Poly::var(self.var_at(level)))?)?;
        Ok([coefficients[0].clone(), radical])
    }

    /// Takes the generators of `lowest` and above out of a polynomial. The result vanishes wherever it does,
    /// and is zero only if it is.
    pub fn norm(&self, poly: &Poly, lowest: usize) -> Result<Poly, Stop> {
        self.generators[lowest..].iter().rev().try_fold(poly.clone(), |poly, generator| {
            if poly.contains(generator.var) { self.eliminate(&poly, generator) } else { Ok(poly) }
        })
    }

    /// The irreducible polynomials in the parameters on which an element, or a conjugate, has a zero or a pole.
    pub fn critical_factors(&self, element: &Element) -> Result<Vec<FactorId>, Stop> {
        let mut factors = Vec::new();
        let mut pending = vec![element.clone()];
        while let Some(element) = pending.pop() {
            let element = self.examined(&element)?;
            factors.extend(element.powers.iter().map(|&(id, _)| id));
            pending.extend(element.root_levels().filter_map(|level| self.generators[level].square.clone()));
            if let Some(body) = &element.body {
                pending.push(self.element(self.norm(body, 0)?)?);
            }
        }
        Ok(factors)
    }

    /// An element that is zero where two roots of a generator's polynomial meet.
    pub fn different(&self, generator: &super::Generator) -> Result<Element, Stop> {
        self.element(generator.polynomial().derivative(generator.var))
    }

    /// The product of a polynomial's values at all roots of a generator's polynomial, up to sign.
    pub(super) fn eliminate(&self, poly: &Poly, generator: &super::Generator) -> Result<Poly, Stop> {
        let budget = self.budget;
        self.reduced(match (&poly.coefficients(generator.var)[..], &generator.square) {
            ([constant], _) => constant.pow(generator.degree() as u32, budget)?,
            ([a, b], Some(_)) => &a.mul(a, budget)? + &b.mul(b, budget)?.mul(&generator.lower[0], budget)?,
            _ => generator.polynomial().resultant(poly, generator.var, budget)?,
        })
    }
}
