//! The components of a variety in a space.

use super::split::Branch;
use super::{Prime, Space, irredundant, sort_simplest_first};
use crate::algebra::groebner::Basis;
use crate::budget::{Budget, Stop};
use crate::poly::Poly;

impl Space {
    /// The components of the zeros of `polynomials`.
    pub fn components(&self, polynomials: &[Poly], budget: &Budget) -> Result<Vec<Prime>, Stop> {
        self.decompose(polynomials.to_vec(), polynomials.len(), budget)
    }

    /// The components of the zeros of `polynomials` on the variety of `prime`.
    pub fn section(&self, prime: &Prime, polynomials: &[Poly], budget: &Budget) -> Result<Vec<Prime>, Stop> {
        let mut cutting = Vec::new();
        for p in polynomials {
            let remainder = prime.reduce(p, budget)?;
            if remainder.is_one() {
                return Ok(Vec::new());
            }
            if !remainder.is_zero() && !cutting.contains(&remainder) {
                cutting.push(remainder);
            }
        }
        if cutting.is_empty() {
            return Ok(vec![prime.clone()]);
        }
        // By Krull's theorem each equation takes at most one dimension.
        let codimension = self.order().variables().len() - prime.dimension() + cutting.len();
        self.decompose([prime.generators(), &cutting].concat(), codimension, budget)
    }

    /// No component may have a codimension above `codimension`.
    fn decompose(
        &self,
        mut zero: Vec<Poly>,
        codimension: usize,
        budget: &Budget,
    ) -> Result<Vec<Prime>, Stop> {
        sort_simplest_first(&mut zero);
        if let Some(known) = self.components.borrow().get(&zero) {
            return Ok(known.clone());
        }
        let branch = Branch { zero: zero.clone(), nonzero: self.nonzero().to_vec(), codimension, depth: 0 };
        let mut primes = Vec::new();
        'ideals: for generators in branch.split(self, budget)? {
            let prime = Prime::new(Basis::compute(&generators, self.order(), budget)?, budget)?;
            for p in self.nonzero() {
                if prime.contains(p, budget)? {
                    continue 'ideals;
                }
            }
            primes.push(prime);
        }
        let primes = irredundant(primes, budget)?;
        self.components.borrow_mut().insert(zero, primes.clone());
        Ok(primes)
    }
}
