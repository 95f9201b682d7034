//! Adds up term products in an open-addressing hash table, and sorts the sums.

use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;

use super::{Accumulator, Pair, Sum, rows};
use crate::budget::Stop;
use crate::poly::packing::{Entry, Packing};

/// Slots for each sum. A collision costs a mispredicted branch, so the table is kept sparse.
const SPREAD: usize = 4;

/// The slot that holds `monomial`, or the free one where it belongs. A slot has one more than an index into
/// `sums`, or zero; their number is a power of two.
#[inline]
fn find<'a, M: Hash + Eq, S>(slots: &'a mut [u32], sums: &[(M, S)], monomial: &M) -> &'a mut u32 {
    let mask = slots.len() - 1;
    let mut slot =
        (FxBuildHasher.hash_one(monomial).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize & mask;
    while slots[slot] != 0 && sums[slots[slot] as usize - 1].0 != *monomial {
        slot = (slot + 1) & mask;
    }
    &mut slots[slot]
}

impl<P: Packing> Accumulator<'_, P> {
    pub(super) fn hash<S: Sum>(&mut self, pairs: &[Pair<P>], products: usize) -> Result<(), Stop> {
        let mut sums: Vec<(P::Monomial, S)> = Vec::with_capacity(products.min(1 << 10));
        let mut slots = vec![0; (SPREAD * products.min(1 << 12)).next_power_of_two()];
        for (row, columns) in rows(pairs) {
            self.budget.spend(self.cost * columns.len() as u64)?;
            let needed = sums.len() + columns.len();
            if SPREAD * needed > slots.len() {
                self.budget.reserve(3 * needed * size_of::<Entry<P>>())?;
                slots = vec![0; (SPREAD * needed).next_power_of_two()];
                sums.iter().zip(1..).for_each(|(sum, index)| *find(&mut slots, &sums, &sum.0) = index);
            }
            for column in columns {
                let monomial = P::product(&row.0, &column.0);
                let slot = find(&mut slots, &sums, &monomial);
                if *slot == 0 {
                    sums.push((monomial, S::default()));
                    *slot = sums.len() as u32;
                }
                sums[*slot as usize - 1].1.add_product(&row.1, &column.1);
            }
        }
        self.budget.spend(6 * P::COST * sums.len() as u64)?;
        sums.retain(|sum| !sum.1.is_zero());
        sums.sort_unstable_by(|a, b| b.0.cmp(&a.0));
        self.reserve(sums.len())?;
        self.terms.extend(sums.into_iter().map(|(monomial, sum)| (monomial, sum.total())));
        Ok(())
    }
}
