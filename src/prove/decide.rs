//! Deciding claims that need the same of a figure: a look at random figures first, and then algebra.

use super::conclude::Task;
use super::conditions::worded;
use super::race::Winner;
use super::strategy::{analyse, investigate, investigate_in};
use super::survey::Survey;
use super::{Outcome, Request};
use crate::algebra::cases::Exploration;
use crate::algebra::wu::ReducedChain;
use crate::budget::{Budget, Ending, Stop, TraceEvent};
use crate::geometry::Theorem;
use crate::translate::{Frame, Plan, Translation, promising_frames};
use crate::working::Explain;

/// Decides a settled theorem whose claims need the same of a figure. The conditions are not yet worded.
pub fn decide<R: Explain>(theorem: &Theorem, request: Request, budget: &Budget) -> Outcome {
    let (task, start) = (Task { theorem, request, budget }, budget.spent());
    let mut survey = match Survey::new(theorem, budget) {
        Ok(survey) => survey,
        Err(stop) => return task.stopped(stop, None),
    };
    let is_refuted = (0..theorem.claims().count()).all(|claim| survey.refutes(claim));
    budget.trace(|| TraceEvent {
        strategy: "refuting by random figures",
        detail: format!("figures: {}", survey.figures.len()),
        work: budget.spent() - start,
        ending: if is_refuted { Ending::Succeeded } else { Ending::Failed },
    });
    let outcome = if is_refuted {
        task.refuted(&survey)
    } else {
        investigate::<R>(theorem, &survey, budget).and_then(|findings| task.conclude(&survey, findings))
    };
    outcome.unwrap_or_else(|stop| {
        // Numbers too large for the algebra may have been too large for the survey's balls as well.
        if let Stop::Limit(_) = stop {
            survey.refute_by_residues();
        }
        task.stopped(stop, Some(&survey))
    })
}

/// Decides a Cartesian translation of a theorem to which steps have been added.
pub fn decide_translation(
    theorem: &Theorem,
    translation: Translation,
    budget: &Budget,
) -> Result<Outcome, Stop> {
    let (task, survey) = (Task::new(theorem, budget), Survey::of(translation.clone(), budget)?);
    let exploration =
        Exploration::<ReducedChain>::new(survey.space.clone(), budget)?.ok_or(Stop::Limit("the frames"))?;
    let winner = Winner { translation, plan: Plan::default(), exploration, excluded: Vec::new() };
    let outcome = task.conclude(&survey, analyse(winner, theorem, &survey, budget)?)?;
    Ok(Outcome { conditions: worded(&outcome.listed, theorem), ..outcome })
}

/// The outcome of Wu's method in each promising frame, and by strata too, where so much work gives one.
pub fn decide_by_frame(
    theorem: &Theorem,
    work: u64,
    budget: &Budget,
) -> Result<Vec<(String, Outcome)>, Stop> {
    let (task, survey) = (Task::new(theorem, budget), Survey::new(theorem, budget)?);
    let in_frame = |(frame, plan): (Frame, Plan)| {
        let name = frame.describe(theorem) + if plan.equations_last { ", by strata" } else { "" };
        let decide = || {
            investigate_in::<ReducedChain>((frame, plan), theorem, &survey, budget)?
                .map(|findings| task.conclude(&survey, findings))
                .transpose()
        };
        Some((name, budget.attempt(work, decide).ok()???))
    };
    let frames = promising_frames(theorem, &survey.plain);
    let as_written = frames.iter().map(|frame| (frame.clone(), survey.plan()));
    let by_strata = frames.iter().filter(|frame| survey.is_constrained && frame.is_cartesian());
    let by_strata = by_strata.map(|frame| (frame.clone(), Plan::for_strata(theorem)));
    Ok(as_written.chain(by_strata).filter_map(in_frame).collect())
}
