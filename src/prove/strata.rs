//! Exploring the strata of a theorem with equations, the least special first.
//!
//! Most strata are degenerate: free points coincide in them, or are collinear. Once the claims hold in a case that
//! is free of such a degeneracy, the strata that have it are put off. If they then take too much work, a condition
//! excludes it.

use std::cmp::Reverse;
use std::rc::Rc;

use super::degeneracy::{Degeneracies, Degeneracy};
use crate::algebra::cases::{Case, End, Exploration, Explored, MAX_SLOPES, Reducer, Space, Stratum};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::geometry::Theorem;
use crate::poly::Var;
use crate::sort::Sort;
use crate::translate::Translation;

pub struct StrataSearch<'b, R> {
    exploration: Exploration<'b, R>,
    /// The sets of infinite slopes that are still to be explored. The last is the next.
    infinite: Vec<Vec<Var>>,
    /// Each with the degeneracies of its component. The last is the next.
    pending: Vec<(Stratum<'b, R>, Degeneracies)>,
    /// Each with a degeneracy that a condition may exclude.
    put_off: Vec<(Stratum<'b, R>, Degeneracy)>,
    /// The degeneracies of the cases that meet all steps, each once, and whether the claims hold there.
    reached: Vec<(Degeneracies, bool)>,
}

impl<'b, R: Reducer> StrataSearch<'b, R> {
    pub fn new(space: Rc<Space>, budget: &'b Budget) -> Result<Self, Stop> {
        Ok(StrataSearch {
            infinite: space.sets_of_slopes(MAX_SLOPES)?.into_iter().rev().collect(),
            exploration: Exploration::without_cases(space, budget)?,
            pending: Vec::new(),
            put_off: Vec::new(),
            reached: Vec::new(),
        })
    }

    /// A guess at how much of the work is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let furthest = self.exploration.cases.iter().map(|(case, _)| case.next).max().unwrap_or(0);
        let followed = furthest as f64 / self.exploration.space.statement.essential.max(1) as f64;
        (followed + f64::from(!self.reached.is_empty()) / (2 + self.pending.len()) as f64) / 2.0
    }

    /// Explores all strata that are not put off. It can be stopped and called again.
    pub fn resume(&mut self, theorem: &Theorem, translation: &Translation) -> Result<(), Stop> {
        loop {
            let is_exceptional = self.pending.last().is_none_or(|(stratum, _)| stratum.exceptions() > 0);
            if is_exceptional && let Some(infinite) = self.infinite.last() {
                let explored = self.exploration.explore_whole(infinite.clone())?;
                self.take_in(explored, 0, theorem, translation)?;
                self.infinite.pop();
                continue;
            }
            let Some((stratum, degeneracies)) = self.pending.last() else { return Ok(()) };
            if let Some(degeneracy) = self.excludable(degeneracies) {
                self.put_off.extend(self.pending.pop().map(|(stratum, _)| (stratum, degeneracy)));
            } else {
                let explored = self.exploration.explore_stratum(stratum)?;
                self.take_in(explored, 1, theorem, translation)?;
            }
        }
    }

    /// Explores what was put off as far as that is cheap. Gives all cases, and the degeneracies that must be excluded.
    pub fn finish(mut self, budget: &Budget) -> Result<(Exploration<'b, R>, Vec<Degeneracy>), Stop> {
        let (end, mut excluded) = (budget.spent() + allowance::DEGENERATE_STRATA, Vec::new());
        // A reader minds less that points are to be distinct than that they are not to be collinear.
        self.put_off.order_by_key(|(_, degeneracy)| !degeneracy.is_coincidence());
        while let Some((stratum, degeneracy)) = self.put_off.pop() {
            if excluded.contains(&degeneracy) {
                continue;
            }
            let work = end.saturating_sub(budget.spent()) / 8;
            match budget.attempt(work, || self.exploration.explore_stratum(&stratum)) {
                Ok(Some(explored)) => {
                    let strata = self.exploration.record(explored);
                    self.put_off.extend(strata.into_iter().map(|stratum| (stratum, degeneracy)));
                }
                Ok(None) | Err(Stop::Limit(_)) => excluded.push(degeneracy),
                Err(stop) => return Err(stop),
            }
        }
        Ok((self.exploration, excluded))
    }

    /// One of the given that none of the mildest cases has, if the claims hold in one of those whose free points
    /// are distinct.
    fn excludable(&self, degeneracies: &Degeneracies) -> Option<Degeneracy> {
        let is_mildest =
            |own: &Degeneracies| !self.reached.iter().any(|(other, _)| other.are_milder_than(own));
        let mildest: Vec<_> = self.reached.iter().filter(|(own, _)| is_mildest(own)).collect();
        let is_absent = |degeneracy: &&Degeneracy| mildest.iter().all(|(own, _)| !own.0.contains(degeneracy));
        let is_proper = |own: &Degeneracies| !own.0.iter().any(Degeneracy::is_coincidence);
        let holds = mildest.iter().any(|(own, holds)| *holds && is_proper(own));
        degeneracies.0.iter().find(is_absent).copied().filter(|_| holds)
    }

    /// Puts what was explored in the place of the last `done` strata. Nothing changes if it is stopped.
    fn take_in(
        &mut self,
        explored: Explored<'b, R>,
        done: usize,
        theorem: &Theorem,
        translation: &Translation,
    ) -> Result<(), Stop> {
        let of = |case: &Case<R>| Degeneracies::of(case, theorem, translation);
        let (mut reached, mut of_strata) = (Vec::new(), Vec::<Degeneracies>::new());
        for (case, end) in &explored.cases {
            if let End::Reached(claims) = end {
                reached.push((of(case)?, !claims.contains(&false)));
            }
        }
        for stratum in &explored.strata {
            let sibling = explored.strata.iter().position(|own| Rc::ptr_eq(&own.case, &stratum.case));
            let known = sibling.and_then(|place| of_strata.get(place)).cloned();
            of_strata.push(known.map_or_else(|| of(&stratum.case), Ok)?);
        }
        for own in reached {
            self.reached.extend((!self.reached.contains(&own)).then_some(own));
        }
        self.pending.truncate(self.pending.len() - done);
        self.pending.extend(self.exploration.record(explored).into_iter().zip(of_strata));
        let coincidences = |own: &Degeneracies| own.0.iter().filter(|own| own.is_coincidence()).count();
        self.pending.order_by_key(|(stratum, own)| Reverse((stratum.exceptions(), coincidences(own))));
        Ok(())
    }
}
