//! Which routes enter the race, for each field of coefficients.

use super::buchberger::{Reduced, Selection};
use super::f4::fglm::{Conversion, Staircase};
use super::f4::prime::good_images;
use super::f4::rational::{Inputs, Rational};
use super::layout::Layout;
use super::race::{Generators, Problem, Race, Route, dehomogenize, direct, homogenized, once};
use super::sparse::{Sparse, convert_all};
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly};

pub fn over_rationals(problem: Problem<Int>, budget: &Budget) -> Result<Reduced<Int>, Stop> {
    Race::new(rational_routes(problem)).run(budget)
}

pub(super) fn rational_routes(problem: Problem<Int>) -> Vec<(u64, Route<Int>)> {
    let sugar = direct(problem.clone(), Selection::Sugar);
    if problem.layout.is_graded() {
        vec![(1, sugar), (16, graded(problem))]
    } else {
        let normal = direct(problem.clone(), Selection::Normal);
        vec![(1, sugar), (1, homogenized(problem.clone())), (1, normal), (6, converted(problem))]
    }
}

/// Geometry gives nearly triangular systems, which the normal selection solves one variable at a time.
pub fn over_parameters(problem: Problem<Poly>, budget: &Budget) -> Result<Reduced<Poly>, Stop> {
    let mut routes = vec![(4, direct(problem.clone(), Selection::Normal))];
    if !problem.layout.is_graded() {
        routes.extend([(1, direct(problem.clone(), Selection::Sugar)), (1, homogenized(problem))]);
    }
    Race::new(routes).run(budget)
}

/// F4 in a graded order. Where the degree falls, the elements met on the way may be far longer than
/// those at the end. Homogenising avoids them but makes the basis larger, so both are tried.
fn graded(problem: Problem<Int>) -> Route<Int> {
    let (mut plain, mut race) = (None, None);
    Box::new(move |budget| {
        let layout = &problem.layout;
        let race = once(&mut race, || {
            let start = || Ok(Rational::new(layout, problem.generators(layout)?, Inputs::Any));
            let may_fall =
                !once(&mut plain, start)?.knows_hilbert_function(budget)? && !problem.is_homogeneous();
            let homogeneous = may_fall.then(|| above(&problem, Inputs::Any)).transpose()?;
            Ok(Race::new(
                plain
                    .take()
                    .into_iter()
                    .chain(homogeneous)
                    .map(|f4| (1, lifted(f4, layout.clone())))
                    .collect(),
            ))
        })?;
        race.run(budget)
    })
}

/// F4 on the homogenised generators.
fn above(problem: &Problem<Int>, knowledge: Inputs) -> Result<Rational, Stop> {
    let layout = problem.layout.homogenized();
    Ok(Rational::new(&layout, problem.generators(&layout)?, knowledge))
}

/// Runs `f4`, and reduces its basis in the layout `to`.
fn lifted(mut f4: Rational, to: Layout) -> Route<Int> {
    let mut finish = None;
    Box::new(move |budget| {
        once(&mut finish, || dehomogenize(f4.run(budget)?.into(), f4.layout(), &to))?.run(budget)
    })
}

/// The grevlex basis, which is the easiest, and then a change of order.
fn converted(problem: Problem<Int>) -> Route<Int> {
    let (mut first, mut second) = (None, None);
    Box::new(move |budget| {
        let change = once(&mut second, || {
            let grevlex = problem.layout.grevlex();
            let start = || {
                Ok(Race::new(rational_routes(Generators::problem(&grevlex, problem.generators(&grevlex)?))))
            };
            let basis = once(&mut first, start)?.run(budget)?.elements;
            Ok(change_of_order(basis, grevlex, problem.layout.clone()))
        })?;
        change(budget)
    })
}

/// FGLM if there are few zeros. Otherwise the basis is homogenised, which keeps it a basis, so the
/// Hilbert function is known.
fn change_of_order(basis: Vec<Sparse<Int>>, from: Layout, to: Layout) -> Route<Int> {
    let (mut conversion, mut unbounded) = (Conversion::default(), None);
    Box::new(move |budget| {
        if unbounded.is_none()
            && let Some(staircase) = Staircase::of(&from, &basis, budget)?
        {
            return Ok(conversion.run(&basis, &from, &staircase, &to, budget)?.into());
        }
        let start = || {
            let knowledge = Inputs::BasisModulo(good_images(&basis, None)?.0);
            let problem = Generators::problem(&to, convert_all(&basis, &from, &to)?);
            Ok(Race::new(vec![
                (1, homogenized(problem.clone())),
                (2, lifted(above(&problem, knowledge)?, to.clone())),
            ]))
        };
        once(&mut unbounded, start)?.run(budget)
    })
}
