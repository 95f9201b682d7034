//! Adds up term products in an array with a cell for every monomial that can occur.

use super::{Accumulator, Pair, Sum, shorter_first};
use crate::budget::Stop;
use crate::poly::Var;
use crate::poly::packing::{Entry, Packing, Powers};

/// The most cells that still fit the cache.
const MAX_CELLS: usize = 1 << 15;
/// Clearing and reading this many cells costs about what hashing a product does.
const CELLS_PER_PRODUCT: usize = 6;

/// A box of monomials, numbered in their order.
pub(super) struct Grid<P: Packing> {
    /// The part that all the monomials share.
    shared: P::Monomial,
    /// The other variables, from the lowest, each with one more than its degree.
    sides: Powers,
    cells: usize,
}

impl<P: Packing> Grid<P> {
    /// A grid for products that agree in the variables from `fixed` up, if it is small enough to pay.
    pub fn fitting(packing: &P, pairs: &[Pair<P>], products: usize, fixed: Option<Var>) -> Option<Grid<P>> {
        let widen = |envelope, terms| packing.lcm(&envelope, &packing.envelope(terms));
        let (left, right) =
            pairs.iter().fold(Default::default(), |(left, right), (a, b)| (widen(left, a), widen(right, b)));
        let free = |power: &(Var, u32)| fixed.is_none_or(|fixed| power.0 < fixed);
        let envelope = P::product(&left, &right);
        let sides: Powers =
            packing.unpack(&envelope).filter(free).map(|top| (top.0, top.1.saturating_add(1))).collect();
        let cells = sides.iter().fold(1usize, |cells, side| cells.saturating_mul(side.1 as usize));
        let first = P::product(&pairs[0].0[0].0, &pairs[0].1[0].0);
        let shared = packing.pack(packing.unpack(&first).filter(|power| !free(power)));
        (cells <= MAX_CELLS && cells / CELLS_PER_PRODUCT <= products).then_some(Grid { shared, sides, cells })
    }

    /// The numbers of the monomials of `terms`. That of a product is the sum of its factors'.
    fn number(&self, packing: &P, terms: &[Entry<P>], numbers: &mut Vec<u32>) {
        numbers.clear();
        numbers.resize(terms.len(), 0);
        for &(var, side) in self.sides.iter().rev() {
            let exponent = packing.reader(var);
            numbers
                .iter_mut()
                .zip(terms)
                .for_each(|(number, term)| *number = *number * side + exponent(&term.0));
        }
    }

    fn monomial(&self, packing: &P, mut number: u32) -> P::Monomial {
        let powers = self.sides.iter().map(|&(var, side)| {
            let exponent = number % side;
            number /= side;
            (var, exponent)
        });
        P::product(&self.shared, &packing.pack(powers))
    }
}

impl<P: Packing> Accumulator<'_, P> {
    pub(super) fn fill<S: Sum>(&mut self, pairs: &[Pair<P>], grid: &Grid<P>) -> Result<(), Stop> {
        let mut sums = vec![S::default(); grid.cells];
        let (mut row_numbers, mut column_numbers) = (Vec::new(), Vec::new());
        for (rows, columns) in pairs.iter().map(shorter_first) {
            grid.number(self.packing, rows, &mut row_numbers);
            grid.number(self.packing, columns, &mut column_numbers);
            for (row, &start) in rows.iter().zip(&row_numbers) {
                self.budget.spend(1 + (4 * self.cost - 3) * columns.len() as u64 / 4)?;
                let sums = &mut sums[start as usize..];
                for (column, &number) in columns.iter().zip(&column_numbers) {
                    sums[number as usize].add_product(&row.1, &column.1);
                }
            }
        }
        let count = sums.iter().filter(|sum| !sum.is_zero()).count();
        self.budget.spend((grid.cells / CELLS_PER_PRODUCT) as u64 + 3 * P::COST * count as u64)?;
        self.reserve(count)?;
        let filled = sums.into_iter().enumerate().rev().filter(|cell| !cell.1.is_zero());
        self.terms
            .extend(filled.map(|(number, sum)| (grid.monomial(self.packing, number as u32), sum.total())));
        Ok(())
    }
}
