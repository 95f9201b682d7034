//! The exact echelon form of a matrix over Q, from its images modulo primes.
//!
//! The images only suggest the rows. They are accepted once exact arithmetic shows that the targets
//! lie in the span of the pivots and these rows. The rows are then in the span of the pivots and the
//! targets too: there are as many of them as the rank modulo a prime, and the rank over Q is no less.

use rustc_hash::FxHashMap;

use super::echelon::{Echelon, Elimination};
use super::matrix::{Line, Multiple, Row, Shape};
use super::prime::monic_residues;
use super::reconstruct::Images;
use super::span::Span;
use crate::algebra::groebner::Modulus;
use crate::algebra::groebner::coefficient::Coefficient;
use crate::budget::{Budget, Stop};
use crate::poly::Int;

/// Which targets are checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Check {
    /// The rows span the targets.
    Every,
    /// The rows are in the span of the targets, and span them unless the first prime was unlucky.
    Useful,
}

/// The primes met so far, with the residues of the polynomials that a matrix needed.
#[derive(Default)]
pub struct Lifter {
    primes: Vec<(Modulus, FxHashMap<usize, Vec<u32>>)>,
}

/// A matrix over the integers: its shape, and the coefficients of each polynomial that this names.
pub struct Exact<'a> {
    pub shape: &'a Shape,
    pub coefficients: &'a dyn Fn(usize) -> &'a [Int],
}

impl<'a> Exact<'a> {
    fn line(&self, row: &'a Multiple) -> Line<'a, Int> {
        (&row.columns, (self.coefficients)(row.polynomial))
    }
}

impl Lifter {
    /// Primitive rows, by increasing first column. A polynomial must keep its index from call to call.
    pub fn echelon(&mut self, matrix: &Exact, check: Check, budget: &Budget) -> Result<Vec<Row<Int>>, Stop> {
        let every: Vec<&Multiple> = matrix.shape.targets.iter().collect();
        let mut next_prime = 0;
        loop {
            let (modulus, first) = self.image(matrix, &every, &mut next_prime, budget)?;
            let useful: Vec<&Multiple> = first.useful.iter().map(|&place| every[place]).collect();
            let mut images = Images::new(modulus, first.rows);
            let rows = loop {
                if let Some(rows) = images.reconstruct(budget)? {
                    break Some(rows);
                }
                let (modulus, image) = self.image(matrix, &useful, &mut next_prime, budget)?;
                if !images.add(modulus, image.rows) {
                    break None;
                }
            };
            // Without rows, or with wrong ones, some prime was unlucky: start again with the next.
            let Some(rows) = rows else { continue };
            let checked = if check == Check::Every { &every } else { &useful };
            let pivots =
                matrix.shape.pivots.iter().map(|row| matrix.line(row)).chain(rows.iter().map(Row::line));
            if Span::new(matrix.shape.width, pivots)
                .holds_all(checked.iter().map(|row| matrix.line(row)), budget)?
            {
                return Ok(rows);
            }
        }
    }

    /// The echelon form modulo the next prime that divides no row's first coefficient.
    fn image(
        &mut self,
        matrix: &Exact,
        targets: &[&Multiple],
        next: &mut usize,
        budget: &Budget,
    ) -> Result<(Modulus, Echelon), Stop> {
        'primes: loop {
            if *next == self.primes.len() {
                let below = self.primes.last().map(|(modulus, _)| *modulus);
                self.primes.push((Modulus::for_lifting(below)?, FxHashMap::default()));
            }
            let (modulus, residues) = &mut self.primes[*next];
            *next += 1;
            budget.spend(200 + 2 * matrix.shape.pivots.len() as u64)?;
            for row in matrix.shape.pivots.iter().chain(targets.iter().copied()) {
                if !residues.contains_key(&row.polynomial) {
                    let coefficients = (matrix.coefficients)(row.polynomial);
                    budget.spend(coefficients.iter().map(|c| 2 + c.size() / 2).sum())?;
                    let Some(image) = monic_residues(coefficients, *modulus) else { continue 'primes };
                    residues.insert(row.polynomial, image);
                }
            }
            let pivots: Vec<_> = matrix
                .shape
                .pivots
                .iter()
                .map(|row| (&row.columns[..], &residues[&row.polynomial][..]))
                .collect();
            let targets: Vec<_> =
                targets.iter().map(|row| (&row.columns[..], &residues[&row.polynomial][..])).collect();
            return Ok((
                *modulus,
                Elimination::new(*modulus, matrix.shape.width, &pivots, budget)?.echelon(&targets)?,
            ));
        }
    }
}
