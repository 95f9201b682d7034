//! Gröbner bases of polynomials with parameters, for every complex value of the parameters.
//!
//! [`Segments`] walks the irreducible varieties of parameter values from the whole space down. On each
//! it finds the basis of the generic point and the smaller varieties where that basis may fail, and
//! those are visited later. The canonical [`cover`], the [`faithful_basis`] and the [`projection`] are
//! built from its segments.

mod conditions;
mod cover;
mod faithful;
mod generic;
mod piece;
mod projection;
mod reduced;
mod segment;
mod segments;
mod sheaf;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

pub use conditions::{Conditions, LocallyClosed};
pub use cover::cover;
pub use faithful::faithful_basis;
pub use piece::Piece;
pub use projection::projection;
pub use segment::Segment;
pub use segments::Segments;

use super::groebner::{MonomialOrder, Ordering};
use super::primes::{Prime, Space, sort_simplest_first};
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};
use crate::sort::Sort;

/// Powers of variables, the greatest variable first.
pub type Monomial = Vec<(Var, u32)>;

/// Polynomials in the variables that `blocks` names. Whatever else occurs in the problem is a parameter.
#[derive(Clone, Debug)]
pub struct Problem {
    pub polynomials: Vec<Poly>,
    /// The monomial order, as [`MonomialOrder::blocks`] takes it.
    pub blocks: Vec<(Ordering, Vec<Var>)>,
    /// Parameters that count even if they occur nowhere.
    pub parameters: Vec<Var>,
    /// Only parameter values where all of these vanish are examined.
    pub zero: Vec<Poly>,
    /// Only parameter values where none of these vanishes are examined.
    pub nonzero: Vec<Poly>,
}

impl Problem {
    fn variables(&self) -> impl Iterator<Item = Var> {
        self.blocks.iter().flat_map(|(_, block)| block).copied()
    }

    /// The order on the variables, above one on `parameters`.
    fn order_above(&self, parameters: &[Var]) -> MonomialOrder {
        MonomialOrder::blocks([&self.blocks[..], &[(Ordering::GrevLex, parameters.to_vec())]].concat())
    }

    fn mentioned(&self) -> impl Iterator<Item = Var> {
        let polynomials = self.polynomials.iter().chain(&self.zero).chain(&self.nonzero);
        self.parameters.iter().copied().chain(self.variables()).chain(polynomials.flat_map(Poly::vars))
    }

    /// The parameters, greatest first. Those of low degree that multiply little come first: they are
    /// the ones that conditions can be solved for, which keeps the bases small.
    fn ordered_parameters(&self) -> Vec<Var> {
        let mut parameters: Vec<Var> = self.mentioned().collect();
        parameters.sort_unstable_by(|a, b| b.cmp(a));
        parameters.dedup();
        parameters.retain(|&parameter| !self.variables().any(|var| var == parameter));
        parameters.order_by_cached_key(|&parameter| {
            let terms =
                self.polynomials.iter().flat_map(Poly::terms).filter(|term| term.exponent(parameter) > 0);
            terms
                .map(|term| (term.exponent(parameter), term.powers().map(|power| power.1).sum::<u32>()))
                .max()
        });
        parameters
    }
}

/// A problem with its orders and its space of parameters.
pub struct Family {
    problem: Problem,
    space: Space,
    /// On the variables alone.
    order: MonomialOrder,
    /// The variables above the parameters.
    ring_order: MonomialOrder,
    /// It occurs nowhere in the problem.
    spare: Var,
    /// The work that a basis in `ring_order` may take before another way is tried.
    first_trial: u64,
}

impl Family {
    pub fn new(problem: Problem, budget: &Budget) -> Result<Family, Stop> {
        let parameters = problem.ordered_parameters();
        let space = Space::new(&parameters, &problem.nonzero, budget)?;
        let (order, ring_order) = (problem.order_above(&[]), problem.order_above(&parameters));
        let first_trial = generic::first_trial(&problem);
        let spare = Var(problem.mentioned().map(|var| var.0 + 1).max().unwrap_or(0));
        Ok(Family { problem, space, order, ring_order, spare, first_trial })
    }

    pub fn space(&self) -> &Space {
        &self.space
    }

    /// The generators of the ideal on the variety of `prime`.
    fn restricted_to(&self, prime: &Prime, budget: &Budget) -> Result<Vec<Poly>, Stop> {
        self.problem.polynomials.iter().map(|p| prime.reduce(p, budget)).collect()
    }

    /// The order in which the spare variable stands above all others.
    fn spare_order(&self) -> MonomialOrder {
        let parameters = (Ordering::GrevLex, self.space.order().variables().to_vec());
        MonomialOrder::blocks(
            [&[(Ordering::Lex, vec![self.spare])], &self.problem.blocks[..], &[parameters]].concat(),
        )
    }

    /// The coefficients of `p` in the parameters, the simplest first.
    fn coefficients(&self, p: &Poly) -> Vec<Poly> {
        let mut terms: BTreeMap<Monomial, Vec<_>> = BTreeMap::new();
        for term in p.terms() {
            let (monomial, rest) = term.powers().partition(|(var, _)| self.order.variables().contains(var));
            terms.entry(monomial).or_default().push((term.coefficient().clone(), rest));
        }
        let mut coefficients = terms.into_values().map(Poly::from_terms).collect();
        sort_simplest_first(&mut coefficients);
        coefficients
    }
}
