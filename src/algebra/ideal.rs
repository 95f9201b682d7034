//! Operations on ideals, each by one Gröbner basis.
//!
//! Every variable that occurs counts as a variable, so the field is Q, unless a function takes a
//! basis or a list of variables: then the others are parameters.

use super::groebner::{Basis, MonomialOrder, Ordering};
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};
use crate::sort::Sort;

/// The variables of `polynomials`, from the highest.
pub fn variables<'a>(polynomials: impl IntoIterator<Item = &'a Poly>) -> Vec<Var> {
    let mut variables: Vec<Var> = polynomials.into_iter().flat_map(Poly::vars).collect();
    variables.order_by(|a, b| b.cmp(a));
    variables.dedup();
    variables
}

/// A variable above those of `polynomials`.
fn fresh_variable<'a>(polynomials: impl IntoIterator<Item = &'a Poly>) -> Var {
    Var(polynomials.into_iter().filter_map(Poly::main_var).map(|var| var.0 + 1).max().unwrap_or(0))
}

/// `z * p - 1`, which has a zero above just those points where `p` has none.
pub fn inverse_relation(p: &Poly, z: Var) -> Poly {
    &p.mul_monomial(&[(z, 1)]) - &Poly::one()
}

/// The members of the ideal that are free of `dropped`: their reduced grevlex basis, higher variables greater.
pub fn eliminate(generators: &[Poly], dropped: &[Var], budget: &Budget) -> Result<Vec<Poly>, Stop> {
    let blocks = vec![(Ordering::GrevLex, dropped.to_vec()), (Ordering::GrevLex, variables(generators))];
    let basis = Basis::compute(generators, &MonomialOrder::blocks(blocks), budget)?;
    Ok(basis.polynomials().iter().filter(|p| !dropped.iter().any(|&var| p.contains(var))).cloned().collect())
}

/// The polynomials that some power of `by` multiplies into the ideal, as `eliminate` gives them.
pub fn saturate(generators: &[Poly], by: &Poly, budget: &Budget) -> Result<Vec<Poly>, Stop> {
    let z = fresh_variable(generators.iter().chain([by]));
    eliminate(&[generators, &[inverse_relation(by, z)]].concat(), &[z], budget)
}

/// The members of both ideals, as `eliminate` gives them.
pub fn intersect(first: &[Poly], second: &[Poly], budget: &Budget) -> Result<Vec<Poly>, Stop> {
    let t = fresh_variable(first.iter().chain(second));
    let times_t = |p: &Poly| p.mul_monomial(&[(t, 1)]);
    let mixed: Vec<Poly> = first.iter().map(times_t).chain(second.iter().map(|p| p - &times_t(p))).collect();
    eliminate(&mixed, &[t], budget)
}

/// Whether `p` vanishes at every complex zero of `generators`.
#[cfg(test)]
pub fn radical_contains(generators: &[Poly], p: &Poly, budget: &Budget) -> Result<bool, Stop> {
    let z = fresh_variable(generators.iter().chain([p]));
    let all = [generators, &[inverse_relation(p, z)]].concat();
    Ok(Basis::compute(&all, &MonomialOrder::new(Ordering::GrevLex, &variables(&all)), budget)?.is_unit())
}

/// The dimension of the set of zeros in the space of `variables`, or `None` if it is empty.
#[cfg(test)]
pub fn dimension(generators: &[Poly], variables: &[Var], budget: &Budget) -> Result<Option<usize>, Stop> {
    Basis::compute(generators, &MonomialOrder::new(Ordering::GrevLex, variables), budget)?.dimension(budget)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::testing::poly;

    fn polys(texts: &[&str]) -> Vec<Poly> {
        texts.iter().map(|text| poly(text)).collect()
    }

    #[test]
    fn elimination_gives_the_equation_of_a_curve() {
        let cusp = eliminate(&polys(&["a - c^2", "b - c^3"]), &[Var(2)], &Budget::unlimited());
        assert_eq!(cusp, Ok(polys(&["a^3 - b^2"])));
    }

    #[test]
    fn saturation_removes_a_component() {
        let budget = Budget::unlimited();
        assert_eq!(saturate(&polys(&["a^2*b", "a^3*c"]), &poly("a"), &budget), Ok(polys(&["b", "c"])));
        assert_eq!(saturate(&polys(&["a*b"]), &Poly::zero(), &budget), Ok(polys(&["1"])));
    }

    #[test]
    fn an_intersection_of_principal_ideals_is_their_lcm() {
        let both = intersect(&polys(&["a^2*b"]), &polys(&["a*(b + 1)"]), &Budget::unlimited());
        assert_eq!(both, Ok(polys(&["a^2*b*(b + 1)"])));
    }

    #[test]
    fn the_radical_holds_roots_and_nothing_else() {
        let (ideal, budget) = (polys(&["a^3", "b^2 - a"]), Budget::unlimited());
        assert_eq!(radical_contains(&ideal, &poly("a + b"), &budget), Ok(true));
        assert_eq!(radical_contains(&ideal, &poly("a + c"), &budget), Ok(false));
    }

    #[test]
    fn the_dimension_is_that_of_the_largest_component() {
        let (space, budget) = ([Var(0), Var(1), Var(2)], Budget::unlimited());
        assert_eq!(dimension(&polys(&["a*b", "a*c"]), &space, &budget), Ok(Some(2)));
        assert_eq!(dimension(&polys(&["a*b", "a*c", "b*c"]), &space, &budget), Ok(Some(1)));
        assert_eq!(dimension(&[], &space, &budget), Ok(Some(3)));
        assert_eq!(dimension(&polys(&["a", "a - 1"]), &space, &budget), Ok(None));
    }
}
