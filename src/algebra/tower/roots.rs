//! All roots of a polynomial over a tower, one for each irreducible factor.
//!
//! Quadratics go by their discriminant. Higher degrees use Trager's method: the norm of the shifted
//! polynomial, once it is square-free, factors over `Q(u)` as the polynomial does over the tower.

use super::univariate::{Univariate, trimmed};
use super::{Element, Tower};
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly, Var};
use crate::random::Random;
use crate::sort::Sort;

/// A root of one irreducible factor, which stands for all roots of that factor.
pub struct Root<'b> {
    pub tower: Tower<'b>,
    pub value: Element,
    /// The monic irreducible factor.
    pub factor: Univariate,
    /// A polynomial that vanishes at the roots of all other factors, and not at this one.
    pub others: Univariate,
    /// If the tower has grown, the `(shift, scale)` for which its new generator is `(value − shift)·scale`.
    pub generator: Option<(Element, Element)>,
}

impl<'b> Tower<'b> {
    /// A constant, zero included, has none.
    pub fn roots(&self, poly: &[Element]) -> Result<Vec<Root<'b>>, Stop> {
        let monic = self.monic(&trimmed(poly.to_vec()))?;
        let (square_free, factors) = match monic.len() {
            0 | 1 => return Ok(Vec::new()),
            2 => (monic.clone(), vec![monic]),
            3 => return self.quadratic_roots(&monic),
            _ => {
                let square_free = self.square_free_part(&monic)?;
                let is_irreducible = square_free.len() == 4 && self.has_no_root(&square_free)?;
                let factors = if is_irreducible {
                    vec![square_free.clone()]
                } else {
                    self.factors_by_norms(&square_free)?
                };
                (square_free, factors)
            }
        };
        factors
            .into_iter()
            .map(|factor| self.root_of(self.divide(&square_free, &factor)?.0, factor))
            .collect()
    }

    fn square_free_part(&self, monic: &[Element]) -> Result<Univariate, Stop> {
        if monic.iter().all(|coefficient| coefficient.is_rational()) {
            let (var, poly) =
                (self.spare_var(), Poly::from_coefficients(self.spare_var(), &self.cleared(monic)?));
            let (_, square_free, _) = poly.gcd_cofactors(&poly.derivative(var), self.budget)?;
            return self.monic(&self.in_spare_var(&square_free)?);
        }
        Ok(self.divide(monic, &self.common_divisor(monic, &self.derivative(monic)?)?)?.0)
    }

    fn in_spare_var(&self, poly: &Poly) -> Result<Univariate, Stop> {
        poly.coefficients(self.spare_var()).into_iter().map(|coefficient| self.element(coefficient)).collect()
    }

    /// The `shift` and `square` for which a monic quadratic is `(x − shift)² − square`.
    fn completed_square(&self, monic: &[Element]) -> Result<(Element, Element), Stop> {
        let shift = monic[1].halved().negated();
        Ok((shift.clone(), self.sub(&self.mul(&shift, &shift)?, &monic[0])?))
    }

    fn quadratic_roots(&self, monic: &[Element]) -> Result<Vec<Root<'b>>, Stop> {
        let (shift, square) = self.completed_square(monic)?;
        match self.square_root(&square)? {
            None => Ok(vec![self.root_of(vec![Element::integer(1)], monic.to_vec())?]),
            Some(root) if root.is_zero() => Ok(vec![self.known_root(shift, None)]),
            Some(root) => Ok(self.known_roots(self.add(&shift, &root)?, self.sub(&shift, &root)?)),
        }
    }

    /// A root that lies in the tower, as does the only other one, if any.
    pub fn known_root(&self, value: Element, other: Option<&Element>) -> Root<'b> {
        let linear = |root: &Element| vec![root.negated(), Element::integer(1)];
        let others = other.map_or_else(|| vec![Element::integer(1)], linear);
        Root { tower: self.clone(), factor: linear(&value), value, others, generator: None }
    }

    pub fn known_roots(&self, first: Element, second: Element) -> Vec<Root<'b>> {
        vec![self.known_root(first.clone(), Some(&second)), self.known_root(second, Some(&first))]
    }

    fn root_of(&self, others: Univariate, factor: Univariate) -> Result<Root<'b>, Stop> {
        let mut tower = self.clone();
        let (value, generator) = match factor.len() - 1 {
            1 => (factor[0].negated(), None),
            2 => {
                let (shift, square) = self.completed_square(&factor)?;
                let (root, scale) = tower.adjoin_square_root(&square)?;
                (tower.add(&shift, &root)?, Some((shift, scale)))
            }
            degree => {
                // The generator is `scale` times the root, which makes its polynomial integral.
                let scale = self.common_denominator(&factor);
                let (mut power, mut lower) = (Element::integer(1), vec![Poly::zero(); degree]);
                for place in (0..degree).rev() {
                    power = self.mul(&power, &scale)?;
                    lower[place] = self.numerator(&self.mul(&factor[place], &power)?)?;
                }
                let generator = tower.adjoin(lower, None)?;
                (tower.div(&generator, &scale)?.unwrap_or(generator), Some((Element::integer(0), scale)))
            }
        };
        Ok(Root { tower, value, factor, others, generator })
    }

    /// The monic irreducible factors of a monic square-free polynomial.
    pub(super) fn factors_by_norms(&self, monic: &[Element]) -> Result<Vec<Univariate>, Stop> {
        let var = self.spare_var();
        let mut random = Random::new(1);
        let mut reach = 0;
        loop {
            let multiples = self
                .generators
                .iter()
                .map(|own| (Int::from(random.integer(reach.min(1), reach)), vec![(own.var, 1)]));
            let shift =
                self.element(Poly::from_terms(multiples.filter(|(multiple, _)| !multiple.is_zero())))?;
            reach += 1;
            let shifted = Poly::from_coefficients(var, &self.cleared(&self.shifted(monic, &shift)?)?);
            let generators = self.generators.iter().rev();
            // The norm of a polynomial that lacks a generator is a power, so never square-free.
            if self.generators.last().is_some_and(|top| !shifted.contains(top.var)) {
                continue;
            }
            let norm = generators
                .into_iter()
                .try_fold(shifted, |poly, generator| self.eliminate(&poly, generator))?;
            let mut factors = norm.factor(self.budget)?.factors;
            factors.retain(|(factor, _)| factor.contains(var));
            if factors.iter().all(|&(_, multiplicity)| multiplicity == 1) {
                factors.order_by_key(|(factor, _)| (factor.degree(var), factor.len()));
                return self.factors_from_norm(monic, &factors, &shift);
            }
        }
    }

    fn factors_from_norm(
        &self,
        monic: &[Element],
        of_norm: &[(Poly, u32)],
        shift: &Element,
    ) -> Result<Vec<Univariate>, Stop> {
        let (mut rest, mut factors) = (self.shifted(monic, shift)?, Vec::new());
        for (part, _) in &of_norm[..of_norm.len() - 1] {
            let part = self.in_spare_var(part)?;
            let factor = if self.generators.is_empty() {
                self.monic(&part)?
            } else {
                self.common_divisor(&rest, &part)?
            };
            rest = self.divide(&rest, &factor)?.0;
            factors.push(factor);
        }
        factors.push(rest);
        factors.iter().map(|factor| self.shifted(factor, &shift.negated())).collect()
    }
}

/// The minimal polynomial of `2·cos(2π/order)`, for an order above 2.
///
/// The cyclotomic polynomial is symmetric, so it is a power of `z` times a polynomial in `z + 1/z`.
pub fn twice_cosine_polynomial(order: u32, var: Var, budget: &Budget) -> Result<Poly, Stop> {
    let mut cyclotomic: Vec<(u32, Poly)> = Vec::new();
    for divisor in (1..=order).filter(|divisor| order.is_multiple_of(*divisor)) {
        let mut poly = &Poly::monomial(Int::one(), &[(var, divisor)]) - &Poly::one();
        for (_, factor) in cyclotomic.iter().filter(|(smaller, _)| divisor.is_multiple_of(*smaller)) {
            poly = poly.div_exact(factor, budget)?.unwrap_or(poly);
        }
        cyclotomic.push((divisor, poly));
    }
    let coefficients = cyclotomic.pop().map(|(_, poly)| poly.coefficients(var)).unwrap_or_default();
    let upper = &coefficients[coefficients.len() / 2..];
    let (mut sum, mut before, mut now) = (upper[0].clone(), Poly::constant(2.into()), Poly::var(var));
    for coefficient in &upper[1..] {
        sum = &sum + &coefficient.mul(&now, budget)?;
        let next = &now.mul_monomial(&[(var, 1)]) - &before;
        before = std::mem::replace(&mut now, next);
    }
    Ok(sum)
}
