//! Numbers the monomials met in one reduction or one matrix.

use super::layout::{Layout, OVERFLOW};
use crate::budget::Stop;

const EMPTY: u32 = u32::MAX;
const FIRST_SLOTS: usize = 128;

/// An open-addressed set of monomials, numbered from zero as they arrive.
pub struct Table {
    words: usize,
    guards: u64,
    monomials: Vec<u64>,
    count: usize,
    slots: Vec<u32>,
}

impl Table {
    pub fn new(layout: &Layout) -> Self {
        let slots = vec![EMPTY; FIRST_SLOTS];
        Table { words: layout.words(), guards: layout.guards(), monomials: Vec::new(), count: 0, slots }
    }

    pub fn clear(&mut self) {
        let slots = (2 * self.count).next_power_of_two().max(FIRST_SLOTS);
        self.slots.clear();
        self.slots.resize(slots, EMPTY);
        self.monomials.clear();
        self.count = 0;
    }

    pub fn len(&self) -> usize {
        self.count
    }

    #[inline]
    pub fn monomial(&self, number: u32) -> &[u64] {
        &self.monomials[number as usize * self.words..][..self.words]
    }

    /// Appends to `numbers` the number of each of `monomials` after `shift` is added to it.
    pub fn number(&mut self, monomials: &[u64], shift: &[u64], numbers: &mut Vec<u32>) -> Result<(), Stop> {
        // A literal length lets the compiler unroll the word loops for the usual sizes.
        match self.words {
            1 => self.number_each(1, monomials, shift, &mut [0; 1], numbers),
            2 => self.number_each(2, monomials, shift, &mut [0; 2], numbers),
            3 => self.number_each(3, monomials, shift, &mut [0; 3], numbers),
            words => self.number_each(words, monomials, shift, &mut vec![0; words], numbers),
        }
    }

    #[inline(always)]
    fn number_each(
        &mut self,
        words: usize,
        monomials: &[u64],
        shift: &[u64],
        product: &mut [u64],
        numbers: &mut Vec<u32>,
    ) -> Result<(), Stop> {
        let shift = &shift[..words];
        numbers.reserve(monomials.len() / words);
        for monomial in monomials.chunks_exact(words) {
            for ((product, word), shift) in product.iter_mut().zip(monomial).zip(shift) {
                *product = word.wrapping_add(*shift);
            }
            let mut slot = self.first_slot(product);
            numbers.push(loop {
                let number = self.slots[slot];
                if number == EMPTY {
                    break self.add(slot, product)?;
                }
                if self.monomials[number as usize * words..][..words]
                    .iter()
                    .zip(&*product)
                    .all(|(a, b)| a == b)
                {
                    break number;
                }
                slot = (slot + 1) & (self.slots.len() - 1);
            });
        }
        Ok(())
    }

    #[inline(always)]
    fn first_slot(&self, monomial: &[u64]) -> usize {
        let hash = monomial.iter().fold(0u64, |hash, &word| {
            let wide = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
            (wide >> 64) as u64 ^ wide as u64
        });
        (hash.wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 32) as usize & (self.slots.len() - 1)
    }

    fn add(&mut self, slot: usize, monomial: &[u64]) -> Result<u32, Stop> {
        if monomial.iter().any(|word| word & self.guards != 0) {
            return Err(OVERFLOW);
        }
        let number = u32::try_from(self.count).map_err(|_| Stop::Memory)?;
        self.slots[slot] = number;
        self.monomials.extend_from_slice(monomial);
        self.count += 1;
        if 2 * self.count > self.slots.len() {
            self.grow();
        }
        Ok(number)
    }

    #[cold]
    fn grow(&mut self) {
        self.slots = vec![EMPTY; 4 * self.slots.len()];
        for number in 0..self.count as u32 {
            let mut slot = self.first_slot(self.monomial(number));
            while self.slots[slot] != EMPTY {
                slot = (slot + 1) & (self.slots.len() - 1);
            }
            self.slots[slot] = number;
        }
    }
}

/// The numbers of a table that wait their turn, greatest monomial first.
#[derive(Default)]
pub struct Queue {
    /// A binary heap. Each number comes with its monomial's first word, which settles most comparisons.
    heap: Vec<(u64, u32)>,
}

#[inline]
fn exceeds(a: (u64, u32), b: (u64, u32), table: &Table) -> bool {
    if a.0 == b.0 { table.monomial(a.1) > table.monomial(b.1) } else { a.0 > b.0 }
}

impl Queue {
    pub fn clear(&mut self) {
        self.heap.clear();
    }

    pub fn waiting(&self) -> impl Iterator<Item = u32> + '_ {
        self.heap.iter().map(|&(_, number)| number)
    }

    pub fn push(&mut self, number: u32, table: &Table) {
        let entry = (table.monomial(number)[0], number);
        self.heap.push(entry);
        self.raise(self.heap.len() - 1, entry, table);
    }

    pub fn pop(&mut self, table: &Table) -> Option<u32> {
        let last = self.heap.pop()?;
        let Some(&(_, top)) = self.heap.first() else { return Some(last.1) };
        let mut hole = 0;
        while 2 * hole + 1 < self.heap.len() {
            let left = 2 * hole + 1;
            let right_wins =
                self.heap.get(left + 1).is_some_and(|&right| exceeds(right, self.heap[left], table));
            let child = left + usize::from(right_wins);
            self.heap[hole] = self.heap[child];
            hole = child;
        }
        self.raise(hole, last, table);
        Some(top)
    }

    #[inline]
    fn raise(&mut self, mut hole: usize, entry: (u64, u32), table: &Table) {
        while hole > 0 && exceeds(entry, self.heap[(hole - 1) / 2], table) {
            self.heap[hole] = self.heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.heap[hole] = entry;
    }
}
