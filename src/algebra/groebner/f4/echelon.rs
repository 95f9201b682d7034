//! Sparse elimination modulo a prime.
//!
//! Several rows are reduced side by side in a dense array, so that each entry of a pivot is read once
//! for all of them and the compiler can use vector instructions. Sums are left unreduced for as
//! long as a word holds them.

use super::matrix::{Line, Row};
use crate::algebra::groebner::Modulus;
use crate::budget::{Budget, Stop};
use crate::poly::PrimeField;

const LANES: usize = 8;

/// The row space of some targets modulo the pivots.
pub struct Echelon {
    /// Monic and fully reduced, by increasing first column.
    pub rows: Vec<Row<u32>>,
    /// The places of targets that are enough to span it.
    pub useful: Vec<usize>,
}

#[derive(Clone, Copy)]
enum Pivot {
    None,
    Given(u32),
    Found(u32),
}

pub struct Elimination<'a> {
    field: PrimeField,
    /// `2^32` modulo the prime.
    wrap: u32,
    /// How many products can be added to a folded sum.
    capacity: u64,
    given: &'a [Line<'a, u32>],
    found: Vec<Row<u32>>,
    pivots: Vec<Pivot>,
    /// All zero between sweeps.
    sums: Vec<[u64; LANES]>,
    budget: &'a Budget,
}

/// A smaller number that is congruent to `sum`.
#[inline(always)]
fn fold(sum: u64, wrap: u32) -> u64 {
    (sum & 0xffff_ffff) + (sum >> 32) * u64::from(wrap)
}

/// Adds `factors` times a row. With `FOLD`, each sum is folded first, so that any prime fits.
#[inline(never)]
fn add_row<const FOLD: bool>(
    sums: &mut [[u64; LANES]],
    (columns, coefficients): Line<u32>,
    factors: &[u32; LANES],
    wrap: u32,
) {
    for (&column, &coefficient) in columns.iter().zip(coefficients) {
        for (sum, &factor) in sums[column as usize].iter_mut().zip(factors) {
            *sum = if FOLD { fold(*sum, wrap) } else { *sum } + u64::from(factor) * u64::from(coefficient);
        }
    }
}

impl<'a> Elimination<'a> {
    /// The `given` pivots are monic.
    pub fn new(
        modulus: Modulus,
        width: usize,
        given: &'a [Line<'a, u32>],
        budget: &'a Budget,
    ) -> Result<Self, Stop> {
        budget.reserve(width * size_of::<[u64; LANES]>())?;
        let mut pivots = vec![Pivot::None; width];
        given.iter().zip(0..).for_each(|(line, index)| pivots[line.0[0] as usize] = Pivot::Given(index));
        let prime = u64::from(modulus.get());
        let (wrap, capacity) = (((1 << 32) % prime) as u32, (u64::MAX - (prime << 32)) / (prime * prime));
        let sums = vec![[0; LANES]; width];
        Ok(Elimination {
            field: modulus.field(),
            wrap,
            capacity,
            given,
            found: Vec::new(),
            pivots,
            sums,
            budget,
        })
    }

    /// Each of `targets` with every pivot's column cleared.
    pub fn reduce(&mut self, targets: &[Line<u32>]) -> Result<Vec<Row<u32>>, Stop> {
        let mut rows = Vec::with_capacity(targets.len());
        for group in targets.chunks(LANES) {
            let first = self.load(group.iter().copied());
            let rest = self.sweep(first)?;
            rows.extend((0..group.len()).map(|lane| rest.lane(lane)));
        }
        Ok(rows)
    }

    pub fn echelon(mut self, targets: &[Line<u32>]) -> Result<Echelon, Stop> {
        let mut useful = Vec::new();
        for (group, start) in targets.chunks(LANES).zip((0..).step_by(LANES)) {
            let first = self.load(group.iter().copied());
            let mut rest = self.sweep(first)?;
            for lane in 0..group.len() {
                if let Some(row) = rest.take_pivot(lane, &self.field) {
                    self.budget.spend(4 * rest.columns.len() as u64)?;
                    self.pivots[row.columns[0] as usize] = Pivot::Found(self.found.len() as u32);
                    self.found.push(row);
                    useful.push(start + lane);
                }
            }
        }
        self.substitute_back()?;
        self.found.sort_by_key(|row| row.columns[0]);
        Ok(Echelon { rows: self.found, useful })
    }

    /// Clears from the rows that were found the columns of those found later.
    fn substitute_back(&mut self) -> Result<(), Stop> {
        let latest_first: Vec<usize> = (0..self.found.len().saturating_sub(1)).rev().collect();
        for group in latest_first.chunks(LANES) {
            let rows: Vec<Row<u32>> = group.iter().map(|&index| self.found[index].clone()).collect();
            let first = self.load(rows.iter().map(|row| (&row.columns[1..], &row.coefficients[1..])));
            let rest = self.sweep(first)?;
            for (lane, &index) in group.iter().enumerate() {
                let (row, tail) = (&mut self.found[index], rest.lane(lane));
                row.columns.splice(1.., tail.columns);
                row.coefficients.splice(1.., tail.coefficients);
            }
        }
        Ok(())
    }

    /// Puts each row in a lane, and gives the first column in use.
    fn load<'b>(&mut self, rows: impl Iterator<Item = Line<'b, u32>>) -> usize {
        let mut first = self.sums.len();
        for (lane, (columns, coefficients)) in rows.enumerate() {
            first = columns.first().map_or(first, |&column| first.min(column as usize));
            columns
                .iter()
                .zip(coefficients)
                .for_each(|(&column, &c)| self.sums[column as usize][lane] = c.into());
        }
        first
    }

    /// Clears the pivots' columns from left to right, and moves out what remains.
    fn sweep(&mut self, first: usize) -> Result<Lanes, Stop> {
        let (prime, wrap) = (self.field.prime(), self.wrap);
        let reciprocal = u64::MAX / prime;
        let residue = |sum: u64| {
            let near = sum - ((u128::from(sum) * u128::from(reciprocal)) >> 64) as u64 * prime;
            near.min(near.wrapping_sub(prime)) as u32
        };
        self.budget.spend((self.sums.len() - first) as u64 / 2)?;
        let (mut rest, mut room) = (Lanes::default(), self.capacity);
        for column in first..self.sums.len() {
            if self.sums[column].iter().fold(0, |any, sum| any | sum) == 0 {
                continue;
            }
            let values = std::mem::take(&mut self.sums[column]).map(residue);
            let (columns, coefficients) = match self.pivots[column] {
                _ if values == [0; LANES] => continue,
                Pivot::Given(index) => self.given[index as usize],
                Pivot::Found(index) => self.found[index as usize].line(),
                Pivot::None => {
                    rest.push(column as u32, values);
                    continue;
                }
            };
            self.budget.spend(4 + columns.len() as u64 / 2)?;
            let (tail, factors) =
                ((&columns[1..], &coefficients[1..]), values.map(|value| prime as u32 - value));
            if self.capacity < 200 {
                add_row::<true>(&mut self.sums, tail, &factors, wrap);
                continue;
            }
            if room == 0 {
                self.sums[column..].as_flattened_mut().iter_mut().for_each(|sum| *sum = fold(*sum, wrap));
                room = self.capacity;
            }
            room -= 1;
            add_row::<false>(&mut self.sums, tail, &factors, wrap);
        }
        Ok(rest)
    }
}

/// Rows side by side, with their entries reduced.
type Lanes = Row<[u32; LANES]>;

impl Lanes {
    fn lane(&self, lane: usize) -> Row<u32> {
        let entries = self.columns.iter().zip(&self.coefficients).filter(|(_, values)| values[lane] != 0);
        let (columns, coefficients) = entries.map(|(&column, values)| (column, values[lane])).unzip();
        Row { columns, coefficients }
    }

    /// A lane made monic, unless it is zero. Its first column is cleared from the later lanes.
    fn take_pivot(&mut self, lane: usize, field: &PrimeField) -> Option<Row<u32>> {
        let first = self.coefficients.iter().position(|values| values[lane] != 0)?;
        let factors = self.coefficients[first];
        let inverse = field.inv(factors[lane].into());
        for values in self.coefficients[first..].iter_mut().filter(|values| values[lane] != 0) {
            let monic = field.mul(values[lane].into(), inverse);
            values[lane] = monic as u32;
            for (value, &factor) in values.iter_mut().zip(&factors).skip(lane + 1) {
                *value = field.sub((*value).into(), field.mul(monic, factor.into())) as u32;
            }
        }
        Some(self.lane(lane))
    }
}
