//! Lattice reduction (Lenstra, Lenstra and Lovász) in de Weger's form, which is exact and needs no fractions.

use num_integer::Integer;

use crate::budget::{Budget, Stop};
use crate::poly::Int;

/// A lattice, by independent rows.
pub(super) struct Lattice {
    rows: Vec<Vec<Int>>,
    /// `minors[k]` is the Gram determinant of the first `k` rows, as far as they have been visited.
    minors: Vec<Int>,
    /// `weights[k][j]` is the Gram-Schmidt coefficient of row `k` on row `j`, times `minors[j + 1]`.
    weights: Vec<Vec<Int>>,
}

impl Lattice {
    pub fn diagonal(size: usize, entry: &Int) -> Lattice {
        let row =
            |row| (0..size).map(|column| if row == column { entry.clone() } else { Int::zero() }).collect();
        Lattice { rows: (0..size).map(row).collect(), minors: Vec::new(), weights: Vec::new() }
    }

    pub fn rows(&self) -> &[Vec<Int>] {
        &self.rows
    }

    /// Adds a coordinate that is `entry` of each row, up to multiples of `modulus`.
    pub fn add_column(&mut self, entry: impl Fn(&[Int]) -> Int, modulus: Int) {
        self.rows.iter_mut().for_each(|row| row.push(entry(row)));
        let mut wrap = vec![Int::zero(); self.rows.first().map_or(0, |row| row.len() - 1)];
        wrap.push(modulus);
        self.rows.insert(0, wrap);
    }

    /// Reduces the rows, and drops the last ones while no vector of square length up to `bound` can need them.
    pub fn reduce(&mut self, bound: &Int, budget: &Budget) -> Result<(), Stop> {
        (self.minors, self.weights) = (vec![Int::one()], Vec::new());
        let mut row = 0;
        while row < self.rows.len() {
            let bits = self.minors[row].bits();
            let cost = self.rows.len() as u64 * Int::product_cost(bits, bits);
            if row == self.weights.len() {
                budget.spend(cost * row as u64)?;
                self.orthogonalize(row);
            }
            budget.spend(3 * cost)?;
            if row > 0 {
                self.shorten(row, row - 1);
                if self.swap_if_better(row) {
                    row -= 1;
                    continue;
                }
                (0..row - 1).rev().for_each(|earlier| self.shorten(row, earlier));
            }
            row += 1;
        }
        while let [.., before, last] = &self.minors[..=self.rows.len()]
            && *last > bound * before
        {
            self.rows.pop();
        }
        Ok(())
    }

    fn orthogonalize(&mut self, row: usize) {
        self.weights.push(Vec::new());
        for other in 0..=row {
            let products = self.rows[row].iter().zip(&self.rows[other]).map(|(a, b)| a * b);
            let mut value = products.fold(Int::zero(), |sum, product| &sum + &product);
            for earlier in 0..other {
                let projection = &self.weights[row][earlier] * &self.weights[other][earlier];
                value =
                    (&(&self.minors[earlier + 1] * &value) - &projection).div_exact(&self.minors[earlier]);
            }
            if other < row { &mut self.weights[row] } else { &mut self.minors }.push(value);
        }
    }

    /// Subtracts from `row` the nearest multiple of an `earlier` one.
    fn shorten(&mut self, row: usize, earlier: usize) {
        let (weight, minor) = (&self.weights[row][earlier], &self.minors[earlier + 1]);
        if weight.bits() + 1 < minor.bits() {
            return;
        }
        let factor = -&Int::from((&(weight + weight) + minor).big().div_floor(&(minor + minor).big()));
        if factor.is_zero() {
            return;
        }
        self.weights[row][earlier] += &(&factor * minor);
        for table in [&mut self.rows, &mut self.weights] {
            let (before, after) = table.split_at_mut(row);
            after[0].iter_mut().zip(&before[earlier]).for_each(|(entry, other)| *entry += &(&factor * other));
        }
    }

    /// Exchanges `row` with the one before if that shrinks their minor by a quarter.
    fn swap_if_better(&mut self, row: usize) -> bool {
        let weight = self.weights[row][row - 1].clone();
        let [before, minor, after] = [row - 1, row, row + 1].map(|index| &self.minors[index]);
        let swapped = (&(before * after) + &(&weight * &weight)).div_exact(minor);
        if &swapped * &Int::from(4) >= minor * &Int::from(3) {
            return false;
        }
        for later in &mut self.weights[row + 1..] {
            let old = later[row].clone();
            later[row] = (&(after * &later[row - 1]) - &(&weight * &old)).div_exact(minor);
            later[row - 1] = (&(&swapped * &old) + &(&weight * &later[row])).div_exact(after);
        }
        self.rows.swap(row - 1, row);
        self.weights.swap(row - 1, row);
        self.weights[row - 1].pop();
        self.weights[row].push(weight);
        self.minors[row] = swapped;
        true
    }
}
