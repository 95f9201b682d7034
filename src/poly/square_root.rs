//! Exact square roots: from the highest power of the main variable down, each coefficient of the square gives
//! one of the root, and the lower half checks them.

use super::division::partial_product;
use super::{Poly, Term};
use crate::budget::{Budget, Stop};

impl Poly {
    /// The square root with a positive leading coefficient, if `self` is a square over the integers.
    pub fn sqrt(&self, budget: &Budget) -> Result<Option<Poly>, Stop> {
        let Some(var) = self.main_var() else {
            return Ok(self.leading_coefficient().sqrt().map(Poly::constant));
        };
        budget.spend(3 * self.len() as u64)?;
        let is_square =
            |term: Term| term.powers().all(|power| power.1 % 2 == 0) && term.coefficient().sqrt().is_some();
        if !self.terms().next_back().is_some_and(is_square) || self.degrees().iter().any(|top| top.1 % 2 == 1)
        {
            return Ok(None);
        }
        let square = self.falling_coefficients(var);
        let Some(initial) = square[0].sqrt(budget)? else { return Ok(None) };
        let doubled = &initial + &initial;
        let mut root = vec![initial];
        for (place, coefficient) in square.iter().enumerate().skip(1) {
            let rest = coefficient - &partial_product(&root, &root, place, budget)?;
            if 2 * place < square.len() {
                let Some(next) = rest.div_exact(&doubled, budget)? else { return Ok(None) };
                root.push(next);
            } else if !rest.is_zero() {
                return Ok(None);
            }
        }
        root.reverse();
        Ok(Some(Poly::from_coefficients(var, &root)))
    }
}
