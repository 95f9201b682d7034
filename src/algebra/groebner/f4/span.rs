//! Decides exactly whether integer rows lie in the span, over Q, of rows in echelon form.
//!
//! Nearly all the time of a large basis over Q is spent here, adding products of long integers. So the
//! sums are plain words that are added to in place, with the positive and negative parts kept apart.

use num_bigint::{BigInt, BigUint};
use rustc_hash::FxHashMap;

use super::matrix::Line;
use crate::algebra::groebner::coefficient::Coefficient;
use crate::budget::{Budget, Stop};
use crate::poly::Int;

/// From this many words in both factors, the library's Karatsuba product is the faster.
const LONG: usize = 96;

/// A sign and the words of a magnitude, least first.
struct Words {
    negative: bool,
    words: Vec<u64>,
}

impl From<&Int> for Words {
    fn from(value: &Int) -> Words {
        Words { negative: value.is_negative(), words: value.to_big().magnitude().to_u64_digits() }
    }
}

fn magnitude(words: &[u64]) -> BigUint {
    BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect())
}

/// `sum += a * b`.
fn add_product(sum: &mut Vec<u64>, a: &[u64], b: &[u64]) {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    if short.len() >= LONG {
        return add_product(sum, &[1], &(magnitude(a) * magnitude(b)).to_u64_digits());
    }
    if sum.len() < a.len() + b.len() {
        sum.resize(a.len() + b.len(), 0);
    }
    let mut overflow = false;
    for (start, &factor) in short.iter().enumerate() {
        let (window, mut carry) = (&mut sum[start..=start + long.len()], 0);
        for (word, &other) in window.iter_mut().zip(long) {
            let wide = u128::from(factor) * u128::from(other) + u128::from(*word) + u128::from(carry);
            (*word, carry) = (wide as u64, (wide >> 64) as u64);
        }
        let wide = u128::from(window[long.len()]) + u128::from(carry) + u128::from(overflow);
        (window[long.len()], overflow) = (wide as u64, wide >> 64 != 0);
    }
    for word in &mut sum[a.len() + b.len()..] {
        if !overflow {
            return;
        }
        (*word, overflow) = word.overflowing_add(1);
    }
    sum.extend(overflow.then_some(1));
}

/// The first part less the second.
#[derive(Clone, Default)]
struct Sum([Vec<u64>; 2]);

impl Sum {
    fn add_product(&mut self, a: &Words, b: &Words) {
        add_product(&mut self.0[usize::from(a.negative != b.negative)], &a.words, &b.words);
    }

    fn is_untouched(&self) -> bool {
        self.0.iter().all(Vec::is_empty)
    }

    /// The value, which leaves zero behind.
    fn take(&mut self) -> Int {
        let value = BigInt::from(magnitude(&self.0[0])) - BigInt::from(magnitude(&self.0[1]));
        self.0.iter_mut().for_each(Vec::clear);
        value.into()
    }
}

pub struct Span<'a> {
    /// For each column, the row that starts there.
    pivots: Vec<Option<Line<'a, Int>>>,
    /// The coefficients of the rows that have been used, by their address: multiples share them.
    words: FxHashMap<*const Int, Vec<Words>>,
    sums: Vec<Sum>,
}

impl<'a> Span<'a> {
    pub fn new(width: usize, rows: impl Iterator<Item = Line<'a, Int>>) -> Self {
        let mut pivots = vec![None; width];
        rows.for_each(|row| pivots[row.0[0] as usize] = Some(row));
        Span { pivots, words: FxHashMap::default(), sums: vec![Sum::default(); width] }
    }

    /// After `false` or a stop it must not be asked again.
    pub fn holds(&mut self, target: Line<'a, Int>, budget: &Budget) -> Result<bool, Stop> {
        budget.spend(self.sums.len() as u64 / 4)?;
        self.add_row(target, 0, &Int::one(), budget)?;
        for column in target.0[0] as usize..self.sums.len() {
            if self.sums[column].is_untouched() {
                continue;
            }
            let value = self.sums[column].take();
            budget.spend(16 + value.size())?;
            if value.is_zero() {
                continue;
            }
            let Some(pivot) = self.pivots[column] else { return Ok(false) };
            let (scale, factor) = Int::cofactors(&pivot.1[0], &value, budget)?;
            if !scale.is_one() {
                self.scale(column, &scale, budget)?;
            }
            self.add_row(pivot, 1, &factor.negated(), budget)?;
        }
        Ok(true)
    }

    fn add_row(
        &mut self,
        (columns, coefficients): Line<'a, Int>,
        skip: usize,
        factor: &Int,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let row = self
            .words
            .entry(coefficients.as_ptr())
            .or_insert_with(|| coefficients.iter().map(Words::from).collect());
        let factor = Words::from(factor);
        for (&column, coefficient) in columns.iter().zip(row.iter()).skip(skip) {
            budget.spend(2 + (factor.words.len() * coefficient.words.len() / 8) as u64)?;
            self.sums[column as usize].add_product(&factor, coefficient);
        }
        Ok(())
    }

    fn scale(&mut self, first: usize, scale: &Int, budget: &Budget) -> Result<(), Stop> {
        let (scale, mut product) = (Words::from(scale), Vec::new());
        for sum in self.sums[first..].iter_mut().filter(|sum| !sum.is_untouched()) {
            for part in sum.0.iter_mut().filter(|part| !part.is_empty()) {
                budget.spend(3 + (part.len() * scale.words.len() / 8) as u64)?;
                product.clear();
                add_product(&mut product, part, &scale.words);
                product.truncate(product.iter().rposition(|&word| word != 0).map_or(0, |last| last + 1));
                std::mem::swap(part, &mut product);
            }
            if scale.negative {
                sum.0.swap(0, 1);
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn products_are_added_with_every_carry() {
        let mut random = Random::new(1);
        for _ in 0..2000 {
            let [mut sum, a, b] = [(); 3].map(|()| {
                let length = if random.below(4) == 0 { LONG as u64 } else { 0 } + random.below(5);
                (0..length)
                    .map(|_| [0, u64::MAX, u64::MAX, random.word()][random.below(4) as usize])
                    .collect::<Vec<_>>()
            });
            let expected = magnitude(&sum) + magnitude(&a) * magnitude(&b);
            add_product(&mut sum, &a, &b);
            assert_eq!(magnitude(&sum), expected);
        }
    }

    #[test]
    fn a_row_that_is_off_by_one_is_not_in_the_span() {
        let big = Int::from(3).pow(200);
        let (first, second) = ([Int::from(-6), Int::one(), big.clone()], [Int::from(5), Int::from(-7)]);
        for (error, expected) in [(0, true), (1, false)] {
            // The first row and 5 times the second.
            let target = [Int::from(-6), Int::from(26), &big + &Int::from(error - 35)];
            let mut span = Span::new(3, [(&[0, 1, 2][..], &first[..]), (&[1, 2], &second)].into_iter());
            assert_eq!(span.holds((&[0, 1, 2], &target), &Budget::unlimited()), Ok(expected));
        }
    }
}
