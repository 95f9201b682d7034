//! What becomes of the claims on one segment.

use std::rc::Rc;

use super::guards::{GuardId, Guarded};
use crate::algebra::case_basis::CaseBasis;
use crate::algebra::cases::{End, Expedition, Space};
use crate::algebra::statement::{Relation, Step};
use crate::budget::{Budget, Stop};
use crate::geometry::Theorem;
use crate::poly::Poly;
use crate::prove::analysis::{Analysis, Known};
use crate::prove::examples::best_example;
use crate::prove::working::solved_polynomials;
use crate::prove::{Example, Fate};

pub struct Finding {
    /// `None` if all that is there belongs to smaller segments.
    pub fate: Option<Fate>,
    /// The guards whose vanishing does not follow from that of the earlier ones.
    pub cutting: Vec<GuardId>,
    /// The later guards to branch on, each with whether it is zero throughout a component already.
    pub branches: Vec<(GuardId, bool)>,
    pub counterexample: Option<Example>,
    /// Of a largest component with figures, if it was asked for.
    pub basis: Vec<Poly>,
}

pub fn examine(
    theorem: &Theorem,
    guarded: &Guarded,
    zero: &[GuardId],
    wants_basis: bool,
    budget: &Budget,
) -> Result<Finding, Stop> {
    let (statement, origins) = guarded.violating(zero, budget)?;
    let exploration = Expedition::<CaseBasis>::new(Rc::new(Space::new(statement)), budget)?
        .with_excluded_components()
        .resume()?;
    let analysis = Analysis::new(exploration.ok_or(Stop::Limit("the frames"))?, Known::default(), budget)?;
    let (cases, steps) = (&analysis.exploration.cases, &guarded.translation.statement.steps);
    let last_equation = zero.last().map(|guard| guarded.guards[guard.0].step);
    let mut alive = analysis.alive();
    alive.sort_by_key(|&place| std::cmp::Reverse(analysis.case(place).component.dimension()));
    let (mut cutting, mut void, mut reach, mut is_own) = (Vec::new(), Vec::new(), 0, !alive.is_empty());
    for (case, end) in cases {
        let last = match *end {
            End::Undefined(step) | End::Unmet(step) => origins[step],
            End::Reached(_) => steps.len(),
            _ => origins.get(case.next).copied().unwrap_or(steps.len()),
        };
        let guard = guarded.guard_of.get(last).copied().flatten();
        match end {
            End::Unmet(_) if guard.is_some_and(|guard| guarded.guards[guard.0].step == last) => {
                cutting.extend(guard)
            }
            End::Undefined(_) if guard.is_some() => void.extend(guard),
            End::Unmet(_) | End::Undefined(_) => is_own |= Some(last) > last_equation,
            _ => {}
        }
        reach = reach.max(last);
    }
    // A proviso that is zero in all figures there are parts nothing from them.
    let is_idle = |step| {
        let is_zero = |&place: &usize| analysis.case(place).zeros.iter().any(|&own| origins[own] == step);
        matches!(steps[step], Step::Require(Relation::Proviso, _))
            && !alive.is_empty()
            && alive.iter().all(is_zero)
    };
    let branches =
        (zero.last().map_or(0, |last| last.0 + 1)..guarded.guards.len()).map(GuardId).filter(|id| {
            let guard = &guarded.guards[id.0];
            // Where no condition is violated, no step divides by zero.
            guard.step <= reach && !is_idle(guard.step) && !(zero.is_empty() && guard.met.is_empty())
        });
    let failing: Vec<usize> = alive.iter().copied().filter(|&place| analysis.fails(place)).collect();
    let counterexample = best_example(&analysis, &failing, theorem, &guarded.translation)?;
    let fate = match (&counterexample, failing.is_empty() && analysis.unexamined.is_empty()) {
        (Some(_), _) => Some(Fate::Fails),
        (None, false) => Some(Fate::Unexamined),
        (None, true) if alive.is_empty() => is_own.then_some(Fate::NoFigure),
        (None, true) => Some(Fate::Holds),
    };
    let basis = match failing.iter().chain(&alive).next().filter(|_| wants_basis) {
        Some(&place) => solved_polynomials(&mut analysis.case(place).clone())?,
        None => Vec::new(),
    };
    Ok(Finding {
        fate,
        cutting: zero.iter().copied().filter(|guard| cutting.contains(guard)).collect(),
        branches: branches.map(|guard| (guard, void.contains(&guard))).collect(),
        counterexample,
        basis: basis.into_iter().map(|(_, poly)| poly).collect(),
    })
}
