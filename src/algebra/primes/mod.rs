//! The irreducible components of a variety over the rationals, as exact prime ideals.

mod components;
mod field;
mod space;
mod split;
#[cfg(test)]
mod tests;

use std::fmt;
use std::rc::Rc;

pub use field::divides;
pub use space::{Space, sort_simplest_first};

use super::groebner::Basis;
use super::ideal::variables;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};
use crate::sort::Sort;

/// A prime ideal, and the irreducible variety that it defines. Primes of one [`Space`] may be compared.
#[derive(Clone)]
pub struct Prime(Rc<Ideal>);

struct Ideal {
    basis: Basis,
    independent: Vec<Var>,
}

impl Prime {
    fn new(basis: Basis, budget: &Budget) -> Result<Prime, Stop> {
        let independent = basis.independent_set(budget)?.unwrap_or_default();
        Ok(Prime(Rc::new(Ideal { basis, independent })))
    }

    /// The reduced Gröbner basis, in the graded reverse lexicographic order.
    pub fn generators(&self) -> &[Poly] {
        self.0.basis.polynomials()
    }

    pub fn dimension(&self) -> usize {
        self.0.independent.len()
    }

    /// A largest set of variables that are algebraically independent on the variety.
    pub fn independent_set(&self) -> &[Var] {
        &self.0.independent
    }

    /// The normal form, up to an integer factor. Variables outside the space stay as they are.
    pub fn reduce(&self, p: &Poly, budget: &Budget) -> Result<Poly, Stop> {
        if self.generators().is_empty() || p.is_constant() {
            return Ok(p.primitive());
        }
        Ok(self.0.basis.normal_form(p, budget)?.remainder.primitive())
    }

    /// Whether `p` vanishes on the whole variety.
    pub fn contains(&self, p: &Poly, budget: &Budget) -> Result<bool, Stop> {
        if self.generators().is_empty() || p.is_constant() {
            return Ok(p.is_zero());
        }
        Ok(self.generators().contains(p) || self.0.basis.contains(p, budget)?)
    }

    /// Whether the variety lies within the zeros of `polynomials`.
    pub fn contains_all(&self, polynomials: &[Poly], budget: &Budget) -> Result<bool, Stop> {
        for p in polynomials {
            if !self.contains(p, budget)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether the variety lies within one of the varieties of `others`.
    pub fn lies_in_any(&self, others: &[Prime], budget: &Budget) -> Result<bool, Stop> {
        for other in others {
            let smaller = self.dimension() < other.dimension();
            if self == other || smaller && self.contains_all(other.generators(), budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn size(&self) -> (u32, usize) {
        let degree = self.generators().iter().map(Poly::total_degree).max().unwrap_or(0);
        (degree, self.generators().iter().map(Poly::len).sum())
    }
}

impl fmt::Debug for Prime {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.generators().fmt(out)
    }
}

impl PartialEq for Prime {
    fn eq(&self, other: &Prime) -> bool {
        self.generators() == other.generators()
    }
}

/// The components of the union of the varieties: the largest first, and of these the simplest.
pub fn irredundant(mut primes: Vec<Prime>, budget: &Budget) -> Result<Vec<Prime>, Stop> {
    primes.order_by(|a, b| {
        (b.dimension(), a.size(), a.generators()).cmp(&(a.dimension(), b.size(), b.generators()))
    });
    let mut kept = Vec::new();
    for prime in primes {
        if !prime.lies_in_any(&kept, budget)? {
            kept.push(prime);
        }
    }
    Ok(kept)
}

/// The minimal primes of the ideal that contain none of `nonzero`, by decreasing dimension.
///
/// Dimensions count the variables that occur in the arguments, and independent sets prefer the lower
/// ones. [`Space`] lets the caller choose the variables.
pub fn minimal_primes(polynomials: &[Poly], nonzero: &[Poly], budget: &Budget) -> Result<Vec<Prime>, Stop> {
    Space::new(&variables(polynomials.iter().chain(nonzero)), nonzero, budget)?
        .components(polynomials, budget)
}
