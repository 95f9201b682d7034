//! Successive pseudo-division, and characteristic sets, after Ritt and Wu.

use std::collections::BTreeSet;

use crate::algebra::cases::TriangularSet;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};
use crate::sort::Sort;

fn rank(poly: &Poly) -> (Option<Var>, u32) {
    (poly.main_var(), poly.main_var().map_or(0, |var| poly.degree(var)))
}

/// A chain with the variable that each of its polynomials binds.
pub fn triangular_set(chain: Vec<Poly>) -> TriangularSet {
    chain.into_iter().filter_map(|poly| Some((poly.main_var()?, poly))).collect()
}

/// The pseudo-remainder by a triangular set, from its end. `record` is told each remainder on the way, with the place
/// of its divisor.
pub fn divide<'p>(
    poly: &Poly,
    set: impl DoubleEndedIterator<Item = (Var, &'p Poly)> + ExactSizeIterator,
    budget: &Budget,
    mut record: impl FnMut(usize, &Poly),
) -> Result<Poly, Stop> {
    let mut rest = poly.clone();
    for (place, (var, divisor)) in set.enumerate().rev() {
        if rest.degree(var) >= divisor.degree(var) {
            rest = rest.pseudo_remainder(divisor, var, budget)?.primitive();
            record(place, &rest);
        }
    }
    Ok(rest)
}

fn remainder(poly: &Poly, chain: &[Poly], budget: &Budget) -> Result<Poly, Stop> {
    match chain.iter().map(Poly::main_var).collect::<Option<Vec<Var>>>() {
        Some(vars) => divide(poly, vars.into_iter().zip(chain), budget, |_, _| {}),
        None => Ok(Poly::zero()),
    }
}

/// An ascending chain of the lowest rank among the polynomials, none of which is zero. As in Wu's weak
/// sense, only initials need be reduced, which keeps the earlier work on higher variables.
pub(super) fn basic_set(polys: &BTreeSet<Poly>) -> Vec<Poly> {
    let mut sorted: Vec<&Poly> = polys.iter().collect();
    sorted.order_by_cached_key(|poly| (rank(poly), poly.len()));
    let mut chain: Vec<Poly> = Vec::new();
    for poly in sorted {
        let Some(var) = poly.main_var() else { return vec![Poly::one()] };
        let initial = poly.initial(var);
        let is_reduced = |lower: &Poly| matches!(rank(lower), (Some(bound), degree) if bound < var && initial.degree(bound) < degree);
        if chain.iter().all(is_reduced) {
            chain.push(poly.clone());
        }
    }
    chain
}

/// The lowest polynomial that the chain does not reduce to zero, and its remainder.
pub(super) fn first_remainder<'p>(
    polys: &'p BTreeSet<Poly>,
    chain: &[Poly],
    budget: &Budget,
) -> Result<Option<(&'p Poly, Poly)>, Stop> {
    let mut others: Vec<&Poly> = polys.iter().filter(|poly| !chain.contains(poly)).collect();
    others.order_by_cached_key(|poly| (rank(poly), poly.len()));
    for poly in others {
        let rest = remainder(poly, chain, budget)?;
        if !rest.is_zero() {
            return Ok(Some((poly, rest)));
        }
    }
    Ok(None)
}

pub(super) fn nonzero_set(polys: &[Poly]) -> BTreeSet<Poly> {
    polys.iter().filter(|poly| !poly.is_zero()).map(Poly::primitive).collect()
}

/// A reduced ascending chain in the ideal by which every polynomial has remainder zero; `[1]` if there is no zero.
pub fn characteristic_set(polys: &[Poly], budget: &Budget) -> Result<Vec<Poly>, Stop> {
    let mut polys = nonzero_set(polys);
    loop {
        budget.spend(polys.iter().map(|poly| poly.len() as u64).sum())?;
        let chain = basic_set(&polys);
        let Some((_, rest)) = first_remainder(&polys, &chain, budget)? else {
            return (0..chain.len()).map(|place| remainder(&chain[place], &chain[..place], budget)).collect();
        };
        polys.insert(rest);
    }
}
