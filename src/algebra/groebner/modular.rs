//! Reduced bases over a prime field.

use super::Modulus;
use super::f4::fglm::{self, Staircase};
use super::f4::prime::{Quotient, make_monic, minimal_basis, nonzero_images};
use super::f4::rounds::Rounds;
use super::layout::{Layout, NARROW, widening};
use super::order::MonomialOrder;
use super::race::{Generators, Problem, Race, Route, once};
use super::sparse::{Sparse, convert_all};
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly};

/// The reduced basis modulo a prime, by increasing leading monomial. Its elements are monic, with
/// coefficients of least absolute value. The order must name every variable that occurs.
pub fn basis_modulo(
    generators: &[Poly],
    order: &MonomialOrder,
    modulus: Modulus,
    budget: &Budget,
) -> Result<Vec<Poly>, Stop> {
    if !order.names_all(generators) {
        return Err(Stop::Limit("parameters over a prime field"));
    }
    widening(NARROW, |bits| {
        let layout = Layout::new(order.shape(), bits);
        let inputs = nonzero_images(&Sparse::from_polys(generators, order, &layout, budget)?, modulus);
        let basis = Race::new(routes(Generators::problem(&layout, inputs), modulus)).run(budget)?;
        let lift = |Sparse { words, monomials, coefficients }: Sparse<u32>| {
            let field = modulus.field();
            let coefficients: Vec<Int> = coefficients.into_iter().map(|c| field.lift(c.into())).collect();
            Sparse { words, monomials, coefficients }.to_poly(order, &layout)
        };
        Ok(basis.elements.into_iter().map(lift).collect())
    })
}

pub(super) fn routes(problem: Problem<u32>, modulus: Modulus) -> Vec<(u64, Route<u32>)> {
    let mut routes = vec![(1, through(problem.layout.clone(), problem.clone(), modulus))];
    if !problem.layout.is_graded() {
        routes.push((4, converted(problem, modulus)));
    }
    routes
}

/// F4 in `layout`, which is that of the problem or its homogenisation.
fn through(layout: Layout, problem: Problem<u32>, modulus: Modulus) -> Route<u32> {
    let mut rounds = None;
    Box::new(move |budget| {
        let start = || Ok(Rounds::new(&layout, monic(problem.generators(&layout)?, modulus)));
        let mut basis = minimal_basis(once(&mut rounds, start)?, modulus, budget)?;
        if layout.is_homogenized() {
            basis = convert_all(&basis, &layout, &problem.layout)?;
        }
        Ok(Quotient::new(&problem.layout, modulus, &basis).reduced_basis(budget)?.into())
    })
}

/// The grevlex basis, and then FGLM if there are few zeros, or else F4 on its homogenisation.
fn converted(problem: Problem<u32>, modulus: Modulus) -> Route<u32> {
    let (mut first, mut basis, mut unbounded) = (None, None, None);
    Box::new(move |budget| {
        let (from, to) = (problem.layout.grevlex(), &problem.layout);
        let start =
            || Ok(through(from.clone(), Generators::problem(&from, problem.generators(&from)?), modulus));
        let basis = &once(&mut basis, || once(&mut first, start)?(budget))?.elements;
        if unbounded.is_none()
            && let Some(staircase) = Staircase::of(&from, basis, budget)?
        {
            return Ok(
                fglm::convert_modulo(&Quotient::new(&from, modulus, basis), &staircase, to, budget)?.into()
            );
        }
        let start = || {
            Ok(through(to.homogenized(), Generators::problem(to, convert_all(basis, &from, to)?), modulus))
        };
        once(&mut unbounded, start)?(budget)
    })
}

/// A change of order changes the leading terms.
fn monic(mut polynomials: Vec<Sparse<u32>>, modulus: Modulus) -> Vec<Sparse<u32>> {
    polynomials.iter_mut().for_each(|p| make_monic(&mut p.coefficients, modulus));
    polynomials
}
