//! Proving a more general theorem, in which constructed points are any points, or any of one curve, and conics
//! are any conics.
//!
//! Each intersection with two solutions doubles the cases or the degree, and each step makes later ones swell.
//! Where sampled figures say that the claims survive without a step, the general theorem is tried instead: its
//! proof covers the given one.

use crate::algebra::cases::Space;
use crate::budget::{Budget, Stop};
use crate::figure::{Miss, Sampler, Style};
use crate::geometry::{Construction, Definition, Kind, ObjectId, Theorem};
use crate::translate::{Frame, Plan, translate};

/// Only the last points are tried, as each takes a translation.
const MOST_POINTS: usize = 200;
const FIGURES: usize = 6;

/// A plan that generalises something, if there is one.
pub fn generalised(theorem: &Theorem, plan: &Plan, budget: &Budget) -> Result<Option<Plan>, Stop> {
    let construction = &theorem.construction;
    let is_constructed = |id: &ObjectId| {
        matches!(construction[*id].kind, Kind::Point | Kind::Conic)
            && matches!(construction[*id].definition, Definition::Twin(_) | Definition::Call(..))
    };
    let points: Vec<ObjectId> = construction.ids().filter(is_constructed).collect();
    let mut plan = plan.clone();
    let mut needed = plan.essential_objects(theorem);
    for &id in points.iter().rev().take(MOST_POINTS) {
        let is_its_twin = |other: &&ObjectId| matches!(construction[**other].definition, Definition::Twin(first) if construction.original(first) == id);
        let is_held = points.iter().filter(is_its_twin).any(|twin| !plan.generalised.contains_key(twin));
        let is_choice =
            construction.is_two_valued(id) || matches!(construction[id].definition, Definition::Twin(_));
        if !needed[id.index()] {
            plan.generalised.extend(is_choice.then_some((id, None)));
            continue;
        }
        if construction[id].kind == Kind::Conic && shares_an_input(construction, id) {
            continue;
        }
        for curve in [None].into_iter().chain(plan.curves_of(theorem, id).map(Some)).filter(|_| !is_held) {
            plan.generalised.insert(id, curve);
            if seems_true(theorem, &plan, budget)? {
                needed = plan.essential_objects(theorem);
                break;
            }
            plan.generalised.remove(&id);
        }
    }
    Ok(plan.generalised.keys().any(|id| needed[id.index()]).then_some(plan))
}

/// A conic that forgets the points it is made from only adds roots to the other steps that use them.
fn shares_an_input(construction: &Construction, id: ObjectId) -> bool {
    let own = construction[id].definition.inputs();
    let mut others = construction.ids().filter(|&other| other != id);
    others.any(|other| construction[other].definition.inputs().iter().any(|input| own.contains(input)))
}

fn seems_true(theorem: &Theorem, plan: &Plan, budget: &Budget) -> Result<bool, Stop> {
    let mut statement = translate(theorem, &Frame::PLAIN, plan)?.statement;
    budget.spend(10 * statement.formulas.len() as u64)?;
    statement.steps.truncate(statement.essential);
    let space = Space::new(statement);
    let mut sampler = Sampler::new(&space, None, budget);
    for _ in 0..FIGURES {
        let mut figure = sampler.next(Style::Generic, 200)?;
        if figure.is_none() && matches!(sampler.last_miss, Some(Miss::Undecided(_))) && sampler.sharpen() {
            figure = sampler.next(Style::Generic, 10)?;
        }
        if figure.is_none_or(|figure| figure.refutes.contains(&true)) {
            return Ok(false);
        }
    }
    Ok(true)
}
