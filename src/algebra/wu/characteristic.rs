//! Characteristic sets, and the Ritt–Wu decomposition of the zeros of a set of polynomials.
//!
//! If every polynomial of `P` has pseudo-remainder zero by an ascending chain `C` of its ideal, then
//! `Zero(P) = Zero(C / initials) ∪ ⋃ Zero(P ∪ C ∪ {initial})`, and each set on the right has a lower chain.

use std::collections::BTreeSet;

use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};
use crate::sort::Sort;

fn rank(poly: &Poly) -> (Option<Var>, u32) {
    (poly.main_var(), poly.main_var().map_or(0, |var| poly.degree(var)))
}

pub fn remainder(poly: &Poly, chain: &[Poly], budget: &Budget) -> Result<Poly, Stop> {
    chain.iter().rev().try_fold(poly.clone(), |rest, divisor| match rank(divisor) {
        (Some(var), degree) if rest.degree(var) >= degree => {
            Ok(rest.pseudo_remainder(divisor, var, budget)?.primitive())
        }
        (Some(_), _) => Ok(rest),
        (None, _) => Ok(Poly::zero()),
    })
}

/// An ascending chain of the lowest rank among the polynomials, none of which is zero. As in Wu's weak
/// sense, only initials need be reduced, which keeps the earlier work on higher variables.
pub fn basic_set(polys: &BTreeSet<Poly>) -> Vec<Poly> {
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

/// The remainder of the lowest polynomial that the chain does not reduce to zero.
fn first_remainder(polys: &BTreeSet<Poly>, chain: &[Poly], budget: &Budget) -> Result<Option<Poly>, Stop> {
    let mut others: Vec<&Poly> = polys.iter().filter(|poly| !chain.contains(poly)).collect();
    others.order_by_cached_key(|poly| (rank(poly), poly.len()));
    for poly in others {
        let rest = remainder(poly, chain, budget)?;
        if !rest.is_zero() {
            return Ok(Some(rest));
        }
    }
    Ok(None)
}

fn nonzero_set(polys: &[Poly]) -> BTreeSet<Poly> {
    polys.iter().filter(|poly| !poly.is_zero()).map(Poly::primitive).collect()
}

/// A reduced ascending chain in the ideal by which every polynomial has remainder zero; `[1]` if there is no zero.
pub fn characteristic_set(polys: &[Poly], budget: &Budget) -> Result<Vec<Poly>, Stop> {
    let mut polys = nonzero_set(polys);
    loop {
        budget.spend(polys.iter().map(|poly| poly.len() as u64).sum())?;
        let chain = basic_set(&polys);
        let Some(rest) = first_remainder(&polys, &chain, budget)? else {
            return (0..chain.len()).map(|place| remainder(&chain[place], &chain[..place], budget)).collect();
        };
        polys.insert(rest);
    }
}

/// Ascending chains of polynomials that are irreducible over the integers. Each zero of `polys` at which none
/// of the irreducible `nonzero` vanishes is a zero of some chain and of none of its initials; or, if `length`
/// is given, it lies in a set of a higher codimension than that.
pub fn zero_decomposition(
    polys: &[Poly],
    nonzero: &[Poly],
    length: Option<usize>,
    budget: &Budget,
) -> Result<Vec<Vec<Poly>>, Stop> {
    let mut search = Decomposition { pending: vec![(BTreeSet::new(), nonzero.to_vec())], budget };
    for poly in nonzero_set(polys) {
        for (polys, nonzero) in std::mem::take(&mut search.pending) {
            search.branch(&polys, nonzero, &poly)?;
        }
    }
    let mut chains = Vec::new();
    while let Some((polys, mut nonzero)) = search.pending.pop() {
        budget.spend(polys.iter().map(|poly| poly.len() as u64).sum::<u64>() + 100)?;
        let chain = basic_set(&polys);
        let initials: Vec<Poly> =
            chain.iter().filter_map(|poly| Some(poly.initial(poly.main_var()?))).collect();
        // A longer chain has only small zeros off its initials, whatever the remainders are.
        if length.is_none_or(|length| chain.len() <= length) {
            if let Some(rest) = first_remainder(&polys, &chain, budget)? {
                search.branch(&polys, nonzero, &rest)?;
                continue;
            }
            if !chains.contains(&chain) {
                chains.push(chain);
            }
        }
        for initial in initials {
            nonzero = search.branch(&polys, nonzero, &initial)?;
        }
    }
    Ok(chains)
}

struct Decomposition<'b> {
    /// Polynomials that vanish, with irreducible ones that do not.
    pending: Vec<(BTreeSet<Poly>, Vec<Poly>)>,
    budget: &'b Budget,
}

impl Decomposition<'_> {
    /// Adds a branch for each factor of `poly`. Returns `nonzero` with those factors, which later branches
    /// may take as not zero.
    fn branch(
        &mut self,
        polys: &BTreeSet<Poly>,
        mut nonzero: Vec<Poly>,
        poly: &Poly,
    ) -> Result<Vec<Poly>, Stop> {
        let mut factors: Vec<Poly> =
            poly.factor(self.budget)?.factors.into_iter().map(|(factor, _)| factor).collect();
        factors.order_by_key(|factor| (!polys.contains(factor), factor.len()));
        for factor in factors {
            // Two irreducible polynomials in one variable have no common zero.
            let is_apart =
                |other: &Poly| *other != factor && factor.vars().len() == 1 && other.vars() == factor.vars();
            if !nonzero.contains(&factor) && !polys.iter().any(is_apart) {
                let is_known = polys.contains(&factor);
                self.pending.push((polys.iter().cloned().chain([factor.clone()]).collect(), nonzero.clone()));
                nonzero.push(factor);
                if is_known {
                    break;
                }
            }
        }
        Ok(nonzero)
    }
}
