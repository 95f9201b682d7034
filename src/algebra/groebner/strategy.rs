//! Which routes enter the race, for each field of coefficients.

use super::buchberger::{Reduced, Selection};
use super::race::{Problem, Race, direct, homogenized};
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly};

pub fn over_rationals(problem: Problem<Int>, budget: &Budget) -> Result<Reduced<Int>, Stop> {
    let mut routes = vec![(1, direct(problem, Selection::Sugar)), (1, homogenized(problem))];
    if !problem.layout.is_graded() {
        routes.push((1, direct(problem, Selection::Normal)));
    }
    Race::new(routes).run(budget)
}

/// Geometry gives nearly triangular systems, which the normal selection solves one variable at a time.
pub fn over_parameters(problem: Problem<Poly>, budget: &Budget) -> Result<Reduced<Poly>, Stop> {
    let mut routes = vec![(4, direct(problem, Selection::Normal))];
    if !problem.layout.is_graded() {
        routes.extend([(1, direct(problem, Selection::Sugar)), (1, homogenized(problem))]);
    }
    Race::new(routes).run(budget)
}
