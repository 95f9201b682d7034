//! Proving a more general theorem, in which intersections are only points of one curve, or any points.
//!
//! Each intersection with two solutions doubles the cases or the degree. Where sampled figures say that the
//! claims survive without it, the general theorem is tried instead: its proof covers the given one.

use super::survey::Survey;
use crate::algebra::cases::Space;
use crate::budget::{Budget, Stop};
use crate::figure::{Sampler, Style};
use crate::geometry::{Definition, Kind, ObjectId, Theorem};
use crate::translate::{Frame, Plan, translate};

/// Fewer choices than this are no burden.
const FEWEST_CHOICES: usize = 4;
const FIGURES: usize = 6;

pub fn may_loosen(survey: &Survey, plan: &Plan) -> bool {
    let choices = survey.plain.statement.steps.iter().filter(|step| step.is_choice());
    plan.cut && !survey.saw_false_claim() && choices.count() >= FEWEST_CHOICES
}

/// A plan that loosens something, if there is one.
pub fn loosened(theorem: &Theorem, plan: &Plan, budget: &Budget) -> Result<Option<Plan>, Stop> {
    let construction = &theorem.construction;
    let is_choice = |id: &ObjectId| {
        let is_second = matches!(construction[*id].definition, Definition::Twin(_));
        construction[*id].kind == Kind::Point && (is_second || construction.is_two_valued(*id))
    };
    let choices: Vec<ObjectId> = construction.ids().filter(is_choice).collect();
    let mut plan = plan.clone();
    let mut needed = plan.essential_objects(theorem);
    for &id in choices.iter().rev() {
        let is_its_twin = |other: &&ObjectId| matches!(construction[**other].definition, Definition::Twin(first) if construction.original(first) == id);
        let is_held = choices.iter().filter(is_its_twin).any(|twin| !plan.loosened.contains_key(twin));
        if !needed[id.index()] {
            plan.loosened.insert(id, None);
            continue;
        }
        for curve in [None, Some(0), Some(1)].into_iter().filter(|_| !is_held) {
            plan.loosened.insert(id, curve);
            if seems_true(theorem, &plan, budget)? {
                needed = plan.essential_objects(theorem);
                break;
            }
            plan.loosened.remove(&id);
        }
    }
    Ok(plan.loosened.keys().any(|id| needed[id.index()]).then_some(plan))
}

fn seems_true(theorem: &Theorem, plan: &Plan, budget: &Budget) -> Result<bool, Stop> {
    let mut statement = translate(theorem, &Frame::PLAIN, plan)?.statement;
    budget.spend(10 * statement.formulas.len() as u64)?;
    statement.steps.truncate(statement.essential);
    let space = Space::new(statement);
    let mut sampler = Sampler::new(&space, None, budget);
    for _ in 0..FIGURES {
        if sampler.next(Style::Generic, 200)?.is_none_or(|figure| figure.refutes.contains(&true)) {
            return Ok(false);
        }
    }
    Ok(true)
}
