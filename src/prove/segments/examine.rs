//! What becomes of the claims on one segment.

use std::rc::Rc;

use super::coefficients::{Branching, CoefficientId};
use crate::algebra::case_basis::CaseBasis;
use crate::algebra::cases::{End, Explorer, Space};
use crate::algebra::statement::{Relation, Step};
use crate::budget::{Budget, Stop};
use crate::geometry::Theorem;
use crate::poly::Poly;
use crate::prove::analysis::{Analysis, Known};
use crate::prove::examples::best_example;
use crate::prove::{Example, Fate};
use crate::sort::Sort;
use crate::working::solved_polynomials;

pub struct Finding {
    /// `None` if all that is there belongs to smaller segments.
    pub fate: Option<Fate>,
    /// The coefficients whose vanishing does not follow from that of the earlier ones.
    pub cutting: Vec<CoefficientId>,
    /// The later coefficients to branch on, each with whether it is zero throughout a component already.
    pub branches: Vec<(CoefficientId, bool)>,
    pub counterexample: Option<Example>,
    /// Of a largest component with figures, if it was asked for.
    pub basis: Vec<Poly>,
}

pub fn examine(
    theorem: &Theorem,
    branching: &Branching,
    zero: &[CoefficientId],
    wants_basis: bool,
    budget: &Budget,
) -> Result<Finding, Stop> {
    let (statement, origins) = branching.violating(zero, budget)?;
    let exploration = Explorer::<CaseBasis>::new(Rc::new(Space::new(statement)), budget)?
        .with_excluded_components()
        .resume()?;
    let analysis = Analysis::new(exploration.ok_or(Stop::Limit("the frames"))?, Known::default(), budget)?;
    let (cases, steps) = (&analysis.exploration.cases, &branching.translation.statement.steps);
    let last_equation = zero.last().map(|coefficient| branching.coefficients[coefficient.0].step);
    let mut alive = analysis.alive();
    alive.order_by_key(|&place| std::cmp::Reverse(analysis.case(place).component.dimension()));
    let (mut cutting, mut void, mut reach, mut is_own) = (Vec::new(), Vec::new(), 0, !alive.is_empty());
    for (case, end) in cases {
        let last = match *end {
            End::Undefined(step) | End::Unmet(step) => origins[step],
            End::Reached(_) => steps.len(),
            _ => origins.get(case.next).copied().unwrap_or(steps.len()),
        };
        let coefficient = branching.coefficient_of.get(last).copied().flatten();
        match end {
            End::Unmet(_)
                if coefficient
                    .is_some_and(|coefficient| branching.coefficients[coefficient.0].step == last) =>
            {
                cutting.extend(coefficient)
            }
            End::Undefined(_) if coefficient.is_some() => void.extend(coefficient),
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
    let branches = (zero.last().map_or(0, |last| last.0 + 1)..branching.coefficients.len())
        .map(CoefficientId)
        .filter(|id| {
            let coefficient = &branching.coefficients[id.0];
            // Where no condition is violated, no step divides by zero.
            coefficient.step <= reach
                && !is_idle(coefficient.step)
                && !(zero.is_empty() && coefficient.met.is_empty())
        });
    let failing: Vec<usize> = alive.iter().copied().filter(|&place| analysis.fails(place)).collect();
    let counterexample = best_example(&analysis, &failing, theorem, &branching.translation)?;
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
        cutting: zero.iter().copied().filter(|coefficient| cutting.contains(coefficient)).collect(),
        branches: branches.map(|coefficient| (coefficient, void.contains(&coefficient))).collect(),
        counterexample,
        basis: basis.into_iter().map(|(_, poly)| poly).collect(),
    })
}
