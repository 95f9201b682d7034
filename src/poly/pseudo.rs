//! Pseudo-division, and resultants by the subresultant sequence.

use super::{Poly, Var};
use crate::budget::{Budget, Stop};

/// `multiplier * dividend = quotient * divisor + remainder`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PseudoDivision {
    /// A power of the divisor's initial: one factor for each step that had a term to remove.
    pub multiplier: Poly,
    /// The quotient of `multiplier * dividend`.
    pub quotient: Poly,
    /// Zero, or of lower degree than the divisor.
    pub remainder: Poly,
}

/// What the steps of a pseudo-division leave.
struct Steps {
    /// Each coefficient that was removed, with its exponent in the quotient, from the highest.
    removed: Vec<(usize, Poly)>,
    remainder: Poly,
}

impl Poly {
    /// Divides as polynomials in `var`. The divisor zero leaves `self` as the remainder.
    pub fn pseudo_divide(&self, divisor: &Poly, var: Var, budget: &Budget) -> Result<PseudoDivision, Stop> {
        let Steps { removed, remainder } = self.pseudo_steps(divisor, var, budget)?;
        let initial = divisor.initial(var);
        let mut multiplier = Poly::one();
        let mut quotient = vec![Poly::zero(); removed.first().map_or(0, |step| step.0 + 1)];
        for (exponent, coefficient) in removed.iter().rev() {
            quotient[*exponent] = coefficient.mul(&multiplier, budget)?;
            multiplier = multiplier.mul(&initial, budget)?;
        }
        Ok(PseudoDivision { multiplier, quotient: Poly::from_coefficients(var, &quotient), remainder })
    }

    /// The remainder of `pseudo_divide`.
    pub fn pseudo_remainder(&self, divisor: &Poly, var: Var, budget: &Budget) -> Result<Poly, Stop> {
        Ok(self.pseudo_steps(divisor, var, budget)?.remainder)
    }

    fn pseudo_steps(&self, divisor: &Poly, var: Var, budget: &Budget) -> Result<Steps, Stop> {
        budget.spend(2 * (self.len() + divisor.len()) as u64)?;
        let degree = divisor.degree(var) as usize;
        let mut removed = Vec::new();
        if divisor.is_zero() || (self.degree(var) as usize) < degree {
            return Ok(Steps { removed, remainder: self.clone() });
        }
        let mut tail = (-divisor).coefficients(var);
        let initial = -&tail.pop().unwrap_or_default();
        let mut rest = self.coefficients(var);
        // A coefficient takes the multiplier of all earlier steps at once, when a step first reaches it.
        let mut multiplier = Poly::one();
        let mut untouched = rest.len() - 1;
        while rest.len() > degree {
            let shift = rest.len() - 1 - degree;
            if shift < untouched && !removed.is_empty() {
                rest[shift] = rest[shift].mul(&multiplier, budget)?;
            }
            untouched = shift;
            let Some(top) = rest.pop().filter(|top| !top.is_zero()) else { continue };
            for (coefficient, lower) in rest[shift..].iter_mut().zip(&tail) {
                *coefficient = Poly::sum_of_products(&[(coefficient, &initial), (&top, lower)], budget)?;
            }
            if shift > 0 {
                multiplier = multiplier.mul(&initial, budget)?;
            }
            removed.push((shift, top));
        }
        Ok(Steps { removed, remainder: Poly::from_coefficients(var, &rest) })
    }

    /// The determinant of the Sylvester matrix in `var`; zero if either polynomial is.
    pub fn resultant(&self, other: &Poly, var: Var, budget: &Budget) -> Result<Poly, Stop> {
        if self.is_zero() || other.is_zero() {
            return Ok(Poly::zero());
        }
        let swap = self.degree(var) < other.degree(var);
        let (mut a, mut b) = if swap { (other.clone(), self.clone()) } else { (self.clone(), other.clone()) };
        let mut negate = swap && a.degree(var) & b.degree(var) & 1 == 1;
        let (mut initial, mut principal) = (Poly::one(), Poly::one());
        // The subresultant theorem makes every division here exact.
        let divide = |a: Poly, b: Poly| a.div_exact(&b, budget).map(Option::unwrap_or_default);
        let next_principal = |initial: &Poly, principal: &Poly, gap: u32| match gap {
            0 => Ok(principal.clone()),
            _ => divide(initial.pow(gap, budget)?, principal.pow(gap - 1, budget)?),
        };
        while b.contains(var) {
            let gap = a.degree(var) - b.degree(var);
            negate ^= a.degree(var) & b.degree(var) & 1 == 1;
            let Steps { removed, remainder } = a.pseudo_steps(&b, var, budget)?;
            if remainder.is_zero() {
                return Ok(remainder);
            }
            let known_factor = initial.mul(&principal.pow(gap, budget)?, budget)?;
            initial = b.initial(var);
            let remainder = remainder.mul(&initial.pow(gap + 1 - removed.len() as u32, budget)?, budget)?;
            a = std::mem::replace(&mut b, divide(remainder, known_factor)?);
            principal = next_principal(&initial, &principal, gap)?;
        }
        let resultant = next_principal(&b, &principal, a.degree(var))?;
        Ok(if negate { -&resultant } else { resultant })
    }
}
