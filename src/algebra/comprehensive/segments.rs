//! Disjoint, non-empty segments, one at a time.
//!
//! What is not yet examined is always a closed set, kept as its irreducible components. A step takes
//! a largest component, and its segment is that component without the others and without the zeros
//! where its generic basis may fail. So a segment holds its generic point, and no variety is met twice.

use super::generic::examine;
use super::{Family, Piece, Segment};
use crate::algebra::primes::{Prime, irredundant};
use crate::budget::{Budget, Stop};

/// The walk through the segments of a family. It is still usable after a step was stopped.
pub struct Segments<'a> {
    family: &'a Family,
    least_dimension: usize,
    /// Irredundant.
    pending: Vec<Prime>,
    /// The last variety, and those of its holes that have not been decomposed into `pending`.
    undecomposed: Option<Piece>,
}

impl<'a> Segments<'a> {
    pub fn new(family: &'a Family, budget: &Budget) -> Result<Self, Stop> {
        let pending = family.space.components(&family.problem.zero, budget)?;
        Ok(Segments { family, least_dimension: 0, pending, undecomposed: None })
    }

    /// Gives up on parameter values as soon as their solutions are known to have a smaller dimension.
    pub fn with_least_dimension(self, least_dimension: usize) -> Self {
        Segments { least_dimension, ..self }
    }

    /// The closure of the next segment.
    fn peek(&mut self, budget: &Budget) -> Result<Option<Prime>, Stop> {
        while let Some(last) = &mut self.undecomposed
            && let Some(hole) = last.holes.last()
        {
            let mut primes = self.pending.clone();
            primes.extend(self.family.space.section(&last.closure, hole, budget)?);
            self.pending = irredundant(primes, budget)?;
            last.holes.pop();
        }
        Ok(self.next_place().map(|place| self.pending[place].clone()))
    }

    /// The most intricate of the largest varieties goes first. That leaves its intersections with the
    /// simpler ones to them, where they seldom need a segment of their own.
    fn next_place(&self) -> Option<usize> {
        let largest = self.pending.first()?.dimension();
        self.pending.iter().rposition(|prime| prime.dimension() == largest)
    }

    /// The next segment: the generic one first, and then by decreasing dimension of the parameter values.
    pub fn next(&mut self, budget: &Budget) -> Result<Option<Segment>, Stop> {
        let Some(prime) = self.peek(budget)? else { return Ok(None) };
        let mut segment = examine(self.family, &prime, self.least_dimension, budget)?;
        self.pending.retain(|other| *other != prime);
        self.undecomposed = Some(segment.piece.clone());
        let others = self.pending.iter();
        segment.piece.holes.extend(others.map(|other| other.generators().to_vec()));
        Ok(Some(segment))
    }

    pub fn all(mut self, budget: &Budget) -> Result<Vec<Segment>, Stop> {
        std::iter::from_fn(|| self.next(budget).transpose()).collect()
    }
}
