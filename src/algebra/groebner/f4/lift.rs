//! The exact echelon form of a matrix over Q, from its images modulo primes.
//!
//! The images only suggest the rows. They are accepted once exact arithmetic shows that the targets
//! lie in the span of the pivots and these rows. The rows are then in the span of the pivots and the
//! targets too: there are as many of them as the rank modulo a prime, and the rank over Q is no less.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::echelon::{Echelon, Elimination};
use super::matrix::{Line, Multiple, Row, Shape};
use super::prime::monic_residues;
use super::reconstruct::Images;
use super::span::Span;
use crate::algebra::groebner::Modulus;
use crate::algebra::groebner::coefficient::Coefficient;
use crate::algebra::groebner::race::once;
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

#[derive(Default)]
pub struct Lifter {
    primes: Primes,
    attempt: Option<Attempt>,
}

/// The primes met so far, with the residues of the polynomials that a matrix needed.
#[derive(Default)]
struct Primes {
    residues: Vec<(Modulus, FxHashMap<usize, Vec<u32>>)>,
    /// How many of them the present matrix has had.
    used: usize,
}

/// How far the lifting of the present matrix has come, if its first prime is to be trusted.
struct Attempt {
    useful: Vec<usize>,
    images: Images,
    rows: Option<Vec<Row<Int>>>,
    checked: usize,
}

/// A matrix over the integers: its shape, and the coefficients of each polynomial that this names.
pub struct Exact<'a> {
    pub shape: &'a Shape,
    pub coefficients: &'a dyn Fn(usize) -> &'a [Int],
}

impl<'a> Exact<'a> {
    fn line(&self, row: &'a Multiple) -> Line<'a, Int> {
        row.line((self.coefficients)(row.polynomial))
    }
}

impl Lifter {
    /// Primitive rows, by increasing first column. A polynomial must keep its index from call to call,
    /// and the call after a stop must be for the same matrix.
    pub fn echelon(&mut self, matrix: &Exact, check: Check, budget: &Budget) -> Result<Vec<Row<Int>>, Stop> {
        loop {
            let rows = self.attempt(matrix, check, budget)?;
            self.attempt = None;
            if let Some(rows) = rows {
                self.primes.used = 0;
                return Ok(rows);
            }
        }
    }

    /// `None` if some prime was unlucky.
    fn attempt(
        &mut self,
        matrix: &Exact,
        check: Check,
        budget: &Budget,
    ) -> Result<Option<Vec<Row<Int>>>, Stop> {
        let Shape { width, pivots, targets } = matrix.shape;
        let every: Vec<&Multiple> = targets.iter().collect();
        let attempt = once(&mut self.attempt, || {
            let (modulus, Echelon { rows, useful }) = self.primes.image(matrix, &every, budget)?;
            Ok(Attempt { useful, images: Images::new(modulus, rows), rows: None, checked: 0 })
        })?;
        let useful: Vec<&Multiple> = attempt.useful.iter().map(|&place| every[place]).collect();
        while attempt.rows.is_none() {
            let (modulus, image) = match attempt.images.reconstruct(budget)? {
                None => self.primes.image(matrix, &useful, budget)?,
                found => {
                    attempt.rows = found;
                    break;
                }
            };
            if !attempt.images.add(modulus, image.rows) {
                return Ok(None);
            }
        }
        let lifted = attempt.rows.iter().flatten().map(Row::line);
        let mut span = Span::new(*width, pivots.iter().map(|row| matrix.line(row)).chain(lifted));
        for target in &(if check == Check::Every { every } else { useful })[attempt.checked..] {
            if !span.holds(matrix.line(target), budget)? {
                return Ok(None);
            }
            attempt.checked += 1;
        }
        Ok(attempt.rows.take())
    }
}

impl Primes {
    /// The echelon form modulo the next prime that divides no row's first coefficient.
    fn image(
        &mut self,
        matrix: &Exact,
        targets: &[&Multiple],
        budget: &Budget,
    ) -> Result<(Modulus, Echelon), Stop> {
        let Shape { width, pivots, .. } = matrix.shape;
        'primes: loop {
            if self.used == self.residues.len() {
                budget.spend(2000)?;
                let last = self.residues.last().map(|(modulus, _)| *modulus);
                self.residues.push((Modulus::for_lifting(last)?, FxHashMap::default()));
            }
            let (modulus, residues) = &mut self.residues[self.used];
            budget.spend(50 + 2 * pivots.len() as u64)?;
            for row in pivots.iter().chain(targets.iter().copied()) {
                if let Entry::Vacant(entry) = residues.entry(row.polynomial) {
                    let coefficients = (matrix.coefficients)(row.polynomial);
                    budget.spend(coefficients.iter().map(|c| 2 + c.size() / 2).sum())?;
                    let Some(image) = monic_residues(coefficients, *modulus) else {
                        self.used += 1;
                        continue 'primes;
                    };
                    entry.insert(image);
                }
            }
            let pivots: Vec<_> = pivots.iter().map(|row| row.line(&residues[&row.polynomial])).collect();
            let targets: Vec<_> = targets.iter().map(|row| row.line(&residues[&row.polynomial])).collect();
            let echelon = Elimination::new(*modulus, *width, &pivots, budget)?.echelon(&targets)?;
            self.used += 1;
            return Ok((*modulus, echelon));
        }
    }
}
