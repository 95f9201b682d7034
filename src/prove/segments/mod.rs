//! The special segments of a theorem's comprehensive Gröbner system, and the conditions that it needs.
//!
//! The basis of a construction is computed step by step, and stays a basis wherever no leading coefficient
//! vanishes (Suzuki–Sato). Those coefficients are the conditions of the steps. So a segment is a set of them
//! that vanish while the others do not (Nabeshima), and on it the basis is computed anew, without division
//! by them. A figure of a segment is any real solution of the hypothesis polynomials.

mod coefficients;
mod examine;
mod table;

use std::collections::BTreeMap;

use self::coefficients::{Branching, CoefficientId};
use self::examine::{Finding, examine};
use super::conditions::Listed;
use super::degeneracy::Degeneracy;
use super::survey::Survey;
use super::{Fate, Need, Outcome};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::geometry::{ObjectId, Theorem};
use crate::translate::{Frame, promising_frames, translate};

/// A segment that has been looked at, or given up.
struct Visit {
    zero: Vec<CoefficientId>,
    finding: Finding,
}

struct Pending {
    zero: Vec<CoefficientId>,
    /// The coefficients that describe it, as far as is known before it is examined.
    cutting: Vec<CoefficientId>,
    attempt: usize,
}

struct Walk<'a> {
    branching: &'a Branching,
    /// For each of the outcome's conditions, its coefficient.
    listed: Vec<Option<CoefficientId>>,
    /// Each with the visit at which the claim was seen to fail.
    needed: BTreeMap<CoefficientId, usize>,
    visits: Vec<Visit>,
}

/// Adds the segments and the needs of the conditions to a proved outcome. Its verdict stands whatever happens
/// here. `excluded` are the equations by which components were set aside.
pub fn add_segments(
    outcome: &mut Outcome,
    theorem: &Theorem,
    survey: &Survey,
    excluded: &[Degeneracy],
    wants_working: bool,
    budget: &Budget,
) {
    let mut add = || {
        // The unit length is left free, since it too may vanish.
        let first = promising_frames(theorem, &survey.plain).swap_remove(0);
        let (frame, plan) = (Frame { fixes_scale: false, fixes_orientation: false, ..first }, survey.plan());
        let is_essential = plan.essential_objects(theorem);
        let built = theorem
            .construction
            .named_points()
            .filter(|&(point, _)| is_essential[ObjectId::from(point).index()]);
        let built: Vec<&str> = built.map(|(_, name)| name).collect();
        let branching =
            Branching::new(theorem, translate(theorem, &frame, &plan)?, &is_essential, excluded, budget)?;
        let coefficient_of = |listed: &Listed| {
            let condition = listed.condition.as_ref()?;
            branching
                .coefficients
                .iter()
                .position(|coefficient| coefficient.met.contains(condition))
                .map(CoefficientId)
        };
        let listed = outcome.listed.iter().map(coefficient_of).collect();
        let mut walk = Walk { branching: &branching, listed, needed: BTreeMap::new(), visits: Vec::new() };
        walk.run(theorem, wants_working, budget)?;
        for (condition, coefficient) in outcome.listed.iter_mut().zip(&walk.listed) {
            condition.need = coefficient.and_then(|coefficient| walk.need(coefficient));
        }
        let shown = walk.shown();
        outcome.segments = table::segments(&shown, &branching, &built);
        if wants_working {
            outcome.working.extend(table::section(&shown, &branching, &built, theorem, budget).ok());
        }
        Ok::<_, Stop>(())
    };
    if let Err(stop) = add() {
        outcome.notes.push(format!("The degenerate figures were not examined: {stop}."));
    }
}

impl Walk<'_> {
    /// Goes through the segments with few equations first, and leaves those out that a needed condition excludes.
    fn run(&mut self, theorem: &Theorem, wants_basis: bool, budget: &Budget) -> Result<(), Stop> {
        let mut pending = vec![Pending { zero: Vec::new(), cutting: Vec::new(), attempt: 1 }];
        let work_ends = budget.spent().saturating_add(allowance::ALL_SEGMENTS);
        let rank = |next: &Pending| (next.cutting.len() + next.attempt, next.zero.len());
        while let Some(place) = (0..pending.len()).min_by_key(|&place| rank(&pending[place])) {
            let Pending { zero, cutting, attempt } = pending.remove(place);
            if self.is_excluded(&zero) {
                continue;
            }
            let work = allowance::ONE_SEGMENT[attempt].min(work_ends.saturating_sub(budget.spent()));
            let look = || {
                budget.spend(1000 + pending.len() as u64)?;
                examine(theorem, self.branching, &zero, wants_basis, budget)
            };
            let finding = match budget.attempt(work, look) {
                Ok(Some(generic)) if zero.is_empty() && generic.fate != Some(Fate::Holds) => {
                    return Err(Stop::Limit("conditions that have no words"));
                }
                Ok(Some(finding)) => finding,
                Ok(None) if attempt == 0 => {
                    pending.push(Pending { zero, cutting, attempt: 1 });
                    continue;
                }
                stopped if zero.is_empty() => return Err(stopped.err().unwrap_or(Stop::Work)),
                _ => {
                    let (branches, basis) = (Vec::new(), Vec::new());
                    Finding { fate: Some(Fate::Unexamined), cutting, branches, counterexample: None, basis }
                }
            };
            for &(coefficient, is_void) in &finding.branches {
                let cutting =
                    finding.cutting.iter().copied().chain((!is_void).then_some(coefficient)).collect();
                pending.push(Pending { zero: [&zero[..], &[coefficient]].concat(), cutting, attempt: 0 });
            }
            if finding.fate == Some(Fate::Fails) {
                let blamed =
                    finding.cutting.iter().chain(&zero).find(|&&own| self.listed.contains(&Some(own)));
                self.needed.extend(blamed.map(|&coefficient| (coefficient, self.visits.len())));
            }
            self.visits.push(Visit { zero, finding });
        }
        Ok(())
    }

    /// Whether a needed condition excludes the segment on which these coefficients vanish.
    fn is_excluded(&self, zero: &[CoefficientId]) -> bool {
        zero.iter().any(|coefficient| self.needed.contains_key(coefficient))
    }

    /// The special segments that no needed condition excludes, and one for each condition that does.
    fn shown(&self) -> Vec<&Visit> {
        let is_shown = |(place, visit): &(usize, &Visit)| {
            let is_witness = self.needed.values().any(|witness| witness == place);
            !visit.zero.is_empty()
                && visit.finding.fate.is_some()
                && (is_witness || !self.is_excluded(&visit.zero))
        };
        self.visits.iter().enumerate().filter(is_shown).map(|(_, visit)| visit).collect()
    }

    fn need(&self, coefficient: CoefficientId) -> Option<Need> {
        if self.needed.contains_key(&coefficient) {
            return Some(Need::Needed);
        }
        let mut own = self.shown();
        own.retain(|visit| visit.zero.contains(&coefficient) && !self.is_excluded(&visit.zero));
        if own.iter().any(|visit| matches!(visit.finding.fate, Some(Fate::Fails | Fate::Unexamined))) {
            return None;
        }
        let largest = own.iter().min_by_key(|visit| (visit.finding.cutting.len(), visit.zero.len()));
        Some(match largest.and_then(|visit| visit.finding.fate) {
            Some(Fate::NoFigure) => Need::NoFigure,
            _ => Need::ProofOnly,
        })
    }
}
