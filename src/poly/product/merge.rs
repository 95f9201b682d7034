//! Adds up a few rows of term products by merging them in order.

use smallvec::SmallVec;

use super::{Accumulator, Pair, Sum, rows};
use crate::budget::Stop;
use crate::poly::cursors::{Cursor, Cursors};
use crate::poly::packing::Packing;

impl<P: Packing> Accumulator<'_, P> {
    pub(super) fn merge<S: Sum>(&mut self, pairs: &[Pair<P>], products: usize) -> Result<(), Stop> {
        let rows: SmallVec<[_; 16]> = rows(pairs).collect();
        let mut cursors = Cursors::default();
        for (row, (factor, columns)) in rows.iter().enumerate() {
            cursors.push(Cursor { monomial: P::product(&factor.0, &columns[0].0), row, column: 0 });
        }
        self.reserve(products.min(1 << 10))?;
        while let Some(monomial) = cursors.greatest() {
            let (mut sum, mut work) = (S::default(), P::COST * (1 + rows.len() as u64 / 4));
            cursors.advance(&monomial, |row, column| {
                let (factor, columns) = rows[row];
                sum.add_product(&factor.1, &columns[column].1);
                work += self.cost;
                columns.get(column + 1).map(|next| P::product(&factor.0, &next.0))
            });
            self.budget.spend(work)?;
            if !sum.is_zero() {
                self.reserve(1)?;
                self.terms.push((monomial, sum.total()));
            }
        }
        Ok(())
    }
}
