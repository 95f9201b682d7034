//! Quantifier elimination over the complex numbers.
//!
//! By the Nullstellensatz there is a solution exactly on the segments whose basis is not `1`.

use super::conditions::levels;
use super::{Family, LocallyClosed, Problem, Segments};
use crate::algebra::groebner::Ordering;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

/// The parameter values for which the polynomials have a common zero where none of `inequations`
/// vanishes, as disjoint sets.
pub fn projection(
    mut problem: Problem,
    inequations: &[Poly],
    budget: &Budget,
) -> Result<Vec<LocallyClosed>, Stop> {
    let mentioned = problem.mentioned().chain(inequations.iter().flat_map(Poly::vars));
    let first_unused = mentioned.map(|var| var.0 + 1).max().unwrap_or(0);
    let mut variables: Vec<Var> = problem.variables().collect();
    for (inverse, p) in (first_unused..).map(Var).zip(inequations) {
        problem.polynomials.push(&p.mul_monomial(&[(inverse, 1)]) - &Poly::one());
        variables.insert(0, inverse);
    }
    let family = Family::new(Problem { blocks: vec![(Ordering::GrevLex, variables)], ..problem }, budget)?;
    let segments = Segments::new(&family, budget)?.all(budget)?;
    let solvable = segments.into_iter().filter(|segment| segment.dimension.is_some());
    levels(&solvable.map(|segment| segment.piece).collect::<Vec<_>>(), &family.space, budget)
}
