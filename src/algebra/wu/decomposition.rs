//! The Ritt–Wu decomposition of the zeros of a set of polynomials.
//!
//! If every polynomial of `P` has pseudo-remainder zero by an ascending chain `C` of its ideal, then
//! `Zero(P) = Zero(C / initials) ∪ ⋃ Zero(P ∪ C ∪ {initial})`, and each set on the right has a lower chain.

use std::collections::BTreeSet;

use super::characteristic::{basic_set, first_remainder, nonzero_set};
use crate::budget::{Budget, Stop};
use crate::poly::Poly;
use crate::sort::Sort;

/// What was done with one set of polynomials.
#[derive(Default)]
pub struct Move {
    /// Its basic set.
    pub chain: Vec<Poly>,
    /// The polynomial whose remainder by the chain is not zero, if one was found.
    pub dividend: Option<Poly>,
    /// The factors of that remainder, or else of the initials. Each has the place of the move that goes on with it,
    /// unless it cannot be zero.
    pub factors: Vec<(Poly, Option<usize>)>,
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
    let start = Branch { nonzero: nonzero.to_vec(), ..Branch::default() };
    let mut decomposition = Decomposition { pending: vec![start], record: None, budget };
    for poly in nonzero_set(polys) {
        for mut branch in std::mem::take(&mut decomposition.pending) {
            decomposition.split(&mut branch, &poly)?;
        }
    }
    decomposition.chains(length.unwrap_or(usize::MAX))
}

/// The moves of that decomposition of irreducible polynomials, the first at place 0. The lowest `constants`
/// variables have their minimal polynomials among them.
pub fn moves(polys: &[Poly], constants: usize, length: usize, budget: &Budget) -> Result<Vec<Move>, Stop> {
    let start = Branch { zero: nonzero_set(polys), ..Branch::default() };
    let record = Some(Record { moves: vec![Move::default()], constants });
    let mut decomposition = Decomposition { pending: vec![start], record, budget };
    decomposition.chains(length)?;
    Ok(decomposition.record.map_or_else(Vec::new, |record| record.moves))
}

/// Irreducible polynomials that vanish, and others that do not.
#[derive(Default)]
struct Branch {
    zero: BTreeSet<Poly>,
    nonzero: Vec<Poly>,
    /// That of its move in the record.
    place: usize,
}

struct Record {
    moves: Vec<Move>,
    constants: usize,
}

struct Decomposition<'b> {
    pending: Vec<Branch>,
    record: Option<Record>,
    budget: &'b Budget,
}

impl Decomposition<'_> {
    fn chains(&mut self, length: usize) -> Result<Vec<Vec<Poly>>, Stop> {
        let mut chains = Vec::new();
        while let Some(mut branch) = self.pending.pop() {
            self.budget.spend(branch.zero.iter().map(|poly| poly.len() as u64).sum::<u64>() + 100)?;
            let chain = basic_set(&branch.zero);
            // A longer chain has only small zeros off its initials, whatever the remainders are.
            let is_short = chain.len() <= length;
            let division = if is_short { first_remainder(&branch.zero, &chain, self.budget)? } else { None };
            if let Some(record) = &mut self.record {
                let dividend = division.as_ref().map(|(dividend, _)| (*dividend).clone());
                record.moves[branch.place] = Move { chain: chain.clone(), dividend, factors: Vec::new() };
            }
            if let Some((_, rest)) = division {
                self.split(&mut branch, &rest)?;
                continue;
            }
            for initial in chain.iter().filter_map(|poly| Some(poly.initial(poly.main_var()?))) {
                self.split(&mut branch, &initial)?;
            }
            if is_short && !chains.contains(&chain) {
                chains.push(chain);
            }
        }
        Ok(chains)
    }

    /// Adds a branch for each factor of `poly`. What is left of `branch` takes them as not zero.
    fn split(&mut self, branch: &mut Branch, poly: &Poly) -> Result<(), Stop> {
        let mut factors: Vec<Poly> =
            poly.factor(self.budget)?.factors.into_iter().map(|(factor, _)| factor).collect();
        factors.order_by_key(|factor| (!branch.zero.contains(factor), factor.len()));
        for factor in factors {
            let may_be_zero = !branch.nonzero.contains(&factor) && !self.is_apart(&factor, &branch.zero);
            let mut place = 0;
            if let Some(Record { moves, .. }) = &mut self.record {
                place = moves.len();
                moves[branch.place].factors.push((factor.clone(), may_be_zero.then_some(place)));
                moves.extend(may_be_zero.then(Move::default));
            }
            if may_be_zero {
                let is_known = branch.zero.contains(&factor);
                let zero = branch.zero.iter().chain([&factor]).cloned().collect();
                self.pending.push(Branch { zero, nonzero: branch.nonzero.clone(), place });
                branch.nonzero.push(factor);
                if is_known {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Two irreducible polynomials in one variable have no common zero. Whoever checks a record cannot tell that they
    /// are irreducible, and takes it for granted only of constants.
    fn is_apart(&self, factor: &Poly, zero: &BTreeSet<Poly>) -> bool {
        let [var] = factor.vars()[..] else { return false };
        self.record.as_ref().is_none_or(|record| var.index() < record.constants)
            && zero.iter().any(|other| other != factor && other.vars() == [var])
    }
}
