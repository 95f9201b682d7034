//! Constructible sets of parameter values, as unions of irreducible pieces.
//!
//! An irreducible variety is either almost all inside such a set or almost all outside, as its generic
//! point is. So every question here comes down to whether a prime contains some polynomials.

use crate::algebra::primes::{Prime, Space, irredundant};
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};
use crate::random::Random;

/// An irreducible variety without some smaller ones.
#[derive(Clone, Debug)]
pub struct Piece {
    pub closure: Prime,
    /// The points where all of one list vanish are left out.
    pub holes: Vec<Vec<Poly>>,
}

impl Piece {
    /// Whether the piece holds almost all of the variety of `prime`.
    fn holds(&self, prime: &Prime, budget: &Budget) -> Result<bool, Stop> {
        if !prime.lies_in_any(std::slice::from_ref(&self.closure), budget)? {
            return Ok(false);
        }
        for hole in &self.holes {
            if prime.contains_all(hole, budget)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether it is plain to see that the zeros are left out.
    fn has_hole(&self, zero: &[Poly]) -> bool {
        self.holes.iter().any(|hole| hole.iter().all(|p| zero.contains(p)))
    }

    /// The part where all of `zero` vanish.
    pub fn cut(&self, zero: &[Poly], space: &Space, budget: &Budget) -> Result<Vec<Piece>, Stop> {
        let mut pieces = Vec::new();
        if self.has_hole(zero) {
            return Ok(pieces);
        }
        for closure in space.section(&self.closure, zero, budget)? {
            if self.holds(&closure, budget)? {
                pieces.push(Piece { closure, holes: self.holes.clone() });
            }
        }
        Ok(pieces)
    }

    /// The part outside each of `holes`, if there is one.
    pub fn without(mut self, holes: &[Vec<Poly>], budget: &Budget) -> Result<Option<Piece>, Stop> {
        self.holes.extend_from_slice(holes);
        Ok(self.holds(&self.closure, budget)?.then_some(self))
    }
}

/// Whether all of `zero` vanish at some point of the union.
pub fn meets(pieces: &[Piece], zero: &[Poly], space: &Space, budget: &Budget) -> Result<bool, Stop> {
    let mut random = Random::new(1);
    for piece in pieces.iter().rev().filter(|piece| !piece.has_hole(zero)) {
        // A slice down to points most often finds one, and is far cheaper to decompose.
        let fix = |&var: &Var| &Poly::var(var) - &Poly::constant(random.integer(1, 7).into());
        let slice: Vec<Poly> = piece.closure.independent_set().iter().skip(zero.len()).map(fix).collect();
        if !slice.is_empty() && !piece.cut(&[zero, &slice].concat(), space, budget)?.is_empty() {
            return Ok(true);
        }
        if !piece.cut(zero, space, budget)?.is_empty() {
            return Ok(true);
        }
    }
    Ok(false)
}

pub fn vanishes_nowhere(pieces: &[Piece], p: &Poly, space: &Space, budget: &Budget) -> Result<bool, Stop> {
    for factor in space.factors(p, budget)? {
        if !space.nonzero().contains(&factor) && meets(pieces, &[factor], space, budget)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The components of the closure of the union.
pub fn closure(pieces: &[Piece], budget: &Budget) -> Result<Vec<Prime>, Stop> {
    irredundant(pieces.iter().map(|piece| piece.closure.clone()).collect(), budget)
}

/// The components of the closure of what the union lacks of the given varieties.
pub fn gaps(
    pieces: &[Piece],
    varieties: &[Prime],
    space: &Space,
    budget: &Budget,
) -> Result<Vec<Prime>, Stop> {
    let mut met = varieties.to_vec();
    let mut missing = Vec::new();
    let mut done = 0;
    'varieties: while let Some(prime) = met.get(done).cloned() {
        done += 1;
        if prime.lies_in_any(&missing, budget)? {
            continue;
        }
        for piece in pieces {
            if piece.holds(&prime, budget)? {
                for hole in &piece.holes {
                    let mut smaller = space.section(&prime, hole, budget)?;
                    smaller.retain(|prime| !met.contains(prime));
                    met.extend(smaller);
                }
                continue 'varieties;
            }
        }
        missing.push(prime);
    }
    irredundant(missing, budget)
}
