//! Decides exactly whether integer rows lie in the span, over Q, of rows in echelon form.

use num_bigint::BigInt;
use num_traits::Zero;

use super::matrix::Line;
use crate::algebra::groebner::coefficient::Coefficient;
use crate::budget::{Budget, Stop};
use crate::poly::Int;

pub struct Span<'a> {
    /// For each column, the row that starts there.
    pivots: Vec<Option<Line<'a, Int>>>,
}

impl<'a> Span<'a> {
    pub fn new(width: usize, rows: impl Iterator<Item = Line<'a, Int>>) -> Self {
        let mut pivots = vec![None; width];
        rows.for_each(|row| pivots[row.0[0] as usize] = Some(row));
        Span { pivots }
    }

    pub fn holds_all<'b>(
        &self,
        targets: impl Iterator<Item = Line<'b, Int>>,
        budget: &Budget,
    ) -> Result<bool, Stop> {
        let mut sums = vec![Int::zero(); self.pivots.len()];
        for (columns, coefficients) in targets {
            columns.iter().zip(coefficients).for_each(|(&column, c)| sums[column as usize] = c.clone());
            for column in columns[0] as usize..sums.len() {
                let value = std::mem::take(&mut sums[column]);
                if value.is_zero() {
                    continue;
                }
                let Some((columns, coefficients)) = self.pivots[column] else { return Ok(false) };
                let (scale, factor) = Int::cofactors(&coefficients[0], &value, budget)?;
                if !scale.is_one() {
                    for sum in sums[column..].iter_mut().filter(|sum| !sum.is_zero()) {
                        *sum = sum.times(&scale, budget)?;
                    }
                }
                for (&column, c) in columns.iter().zip(coefficients).skip(1) {
                    sums[column as usize].subtract_product(&factor, c, budget)?;
                }
            }
        }
        Ok(true)
    }
}
