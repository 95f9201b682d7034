//! The cases of a statement: the irreducible components of its hypotheses.
//!
//! A [`Component`] is an irreducible set of parameter values. Over it, the steps are followed one by one, and
//! a polynomial that factors splits the [`Case`]. An equation that is not already met leads to components of
//! one dimension less. How polynomials are reduced is left to a [`Reducer`], so each method has its own.

mod border;
mod case;
mod component;
mod divisors;
mod emptiness;
mod explore;
mod facts;
mod links;
mod ranking;
mod record;
mod space;
mod steps;
mod strata;
mod worklist;

pub use border::Bound;
pub use case::{Case, Emptiness, End, Identity};
pub use component::{Binding, Component};
pub use divisors::{Divided, factors};
pub use emptiness::Reality;
pub use explore::{Exploration, Explorer, MAX_SLOPES};
pub use links::extended;
pub use ranking::Ranking;
pub use record::{Close, Run};
pub use space::Space;
pub use steps::Progress;
pub use strata::{Explored, Stratum};
pub use worklist::record;

use super::formula::{Formula, Formulas};
use super::statement::Linear;
use super::tower::{Element, Tower};
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

/// Polynomials, each with the variable it binds, which none before it holds.
pub type TriangularSet = Vec<(Var, Poly)>;

/// The hypotheses of one case, in a form that reduces other polynomials.
///
/// The tower that each call is given holds the case's free parameters and the roots adjoined so far.
pub trait Reducer: Clone {
    fn new(space: &Space) -> Self;

    /// Adds the hypothesis `var = value`.
    fn assign(&mut self, var: Var, value: &Element, tower: &Tower) -> Result<(), Stop>;

    /// Adds `denominator·var = numerator`, unless the denominator is zero.
    fn divide(
        &mut self,
        var: Var,
        fraction: [Formula; 2],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<bool, Stop>;

    /// Adds two linear equations, unless their determinant is zero.
    fn solve(
        &mut self,
        vars: [Var; 2],
        equations: &[Linear; 2],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<bool, Stop>;

    fn remainder(&mut self, formula: Formula, formulas: &Formulas, tower: &Tower) -> Result<Element, Stop>;

    /// The remainder of a variable that has been added.
    fn value(&mut self, var: Var, formulas: &Formulas, tower: &Tower) -> Result<Element, Stop>;

    fn vanishes(&mut self, formula: Formula, formulas: &Formulas, tower: &Tower) -> Result<bool, Stop> {
        Ok(self.remainder(formula, formulas, tower)?.is_zero())
    }

    /// Whether a conclusion is true throughout the case.
    fn follows(&mut self, conclusion: Formula, formulas: &Formulas, tower: &Tower) -> Result<bool, Stop> {
        self.vanishes(conclusion, formulas, tower)
    }

    /// Triangular sets of at most `length` polynomials whose generic zeros are zeros of `polys`. Their closures
    /// hold every irreducible set of zeros of that codimension on which none of `nonzero` vanishes. Higher
    /// variables are the better ones to bind.
    fn triangular_sets(
        polys: &[Poly],
        nonzero: &[Poly],
        length: usize,
        budget: &Budget,
    ) -> Result<Vec<TriangularSet>, Stop>;
}

#[cfg(test)]
mod tests;
