//! Which frames and generalisations a theorem is tried in, by any method of reduction.

use super::analysis::{Analysis, Known, SIGN_WORK};
use super::conditions::{requirement, worded};
use super::degeneracy::{Degeneracies, Degeneracy};
use super::findings::Findings;
use super::loosen::{loosened, work_before_loosening};
use super::portfolio::{Winner, race};
use super::readings::settled;
use super::standing::Standing;
use super::survey::Survey;
use super::working::Explain;
use super::{Outcome, Request, Status};
use crate::algebra::cases::{End, Exploration, Reducer};
use crate::algebra::statement::Relation;
use crate::algebra::wu::ReducedChain;
use crate::budget::{Budget, Stop};
use crate::geometry::Theorem;
use crate::geometry::plane::Coordinates;
use crate::translate::{Frame, Names, Plan, Translation, promising_frames};

/// The work that proving a more general theorem may take.
const WORK_OF_A_GENERAL_THEOREM: u64 = 200_000_000;

/// Decides a settled theorem whose claims need the same of a figure. The conditions are not yet worded.
pub fn decide<R: Explain>(theorem: &Theorem, request: Request, budget: &Budget) -> Outcome {
    let task = Task { theorem, request, budget };
    let mut survey = match Survey::new(theorem, budget) {
        Ok(survey) => survey,
        Err(stop) => return task.stopped(stop, None),
    };
    let outcome = if (0..theorem.claims().count()).all(|claim| survey.refutes(claim)) {
        task.refuted(&survey)
    } else {
        task.by_algebra::<R>(&survey).and_then(|findings| task.conclude(&survey, findings))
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
pub(super) fn decide_translation(
    theorem: &Theorem,
    translation: Translation,
    budget: &Budget,
) -> Result<Outcome, Stop> {
    let (task, survey) = (Task::new(theorem, budget), Survey::of(translation.clone(), budget)?);
    let exploration =
        Exploration::<ReducedChain>::new(survey.space.clone(), budget)?.ok_or(Stop::Limit("the frames"))?;
    let outcome = task
        .conclude(&survey, task.analyse(Winner { translation, exploration }, &survey, &Plan::default())?)?;
    Ok(Outcome { conditions: worded(&outcome.listed, theorem), ..outcome })
}

/// The outcome of Wu's method in each promising frame that gives one within so much work. There are none if the
/// claims need different things of a figure.
pub fn outcomes_by_frame(
    theorem: &Theorem,
    work: u64,
    budget: &Budget,
) -> Result<Vec<(String, Outcome)>, Stop> {
    let theorem = &*settled(theorem, budget)?;
    if super::claims::groups(theorem, budget)?.len() > 1 {
        return Ok(Vec::new());
    }
    let (task, survey) = (Task::new(theorem, budget), Survey::new(theorem, budget)?);
    let mut outcomes = Vec::new();
    for frame in promising_frames(theorem, &survey.plain) {
        let decide = || {
            let findings = task.investigate::<ReducedChain>(&survey, vec![frame.clone()], &survey.plan())?;
            (!task.frame_may_hide_cases(&findings)?).then(|| task.conclude(&survey, findings)).transpose()
        };
        let outcome = budget.attempt(work, decide).ok().flatten().flatten();
        outcomes.extend(outcome.map(|outcome| (frame.describe(theorem), super::in_words(outcome, theorem))));
    }
    Ok(outcomes)
}

pub(super) struct Task<'a> {
    pub theorem: &'a Theorem,
    pub request: Request,
    pub budget: &'a Budget,
}

impl<'b> Task<'b> {
    pub fn new(theorem: &'b Theorem, budget: &'b Budget) -> Self {
        Task { theorem, request: Request::default(), budget }
    }

    fn investigate<R: Reducer>(
        &self,
        survey: &Survey,
        frames: Vec<Frame>,
        plan: &Plan,
    ) -> Result<Findings<'b, R>, Stop> {
        self.analyse(race::<R>(self.theorem, frames, plan, self.budget)?, survey, plan)
    }

    fn analyse<R: Reducer>(
        &self,
        Winner { translation, exploration }: Winner<'b, R>,
        survey: &Survey,
        plan: &Plan,
    ) -> Result<Findings<'b, R>, Stop> {
        let known = Known {
            has_figure: survey.has_certain_figure(),
            seems_true: !survey.saw_false_claim(),
            wants_every_figure: false,
        };
        let analysis = Analysis::new(exploration, known, self.budget)?;
        let names = Names::of(&translation.statement);
        let standing = Standing::of(&analysis, self.theorem, &translation)?;
        Ok(Findings { translation, plan: plan.clone(), names, analysis, standing })
    }

    /// Tries a more general theorem first, which serves only if all its cases hold.
    fn investigate_loosely<R: Reducer>(
        &self,
        survey: &Survey,
        frames: Vec<Frame>,
        plan: &Plan,
    ) -> Result<Findings<'b, R>, Stop> {
        if let Some(looser) = loosened(self.theorem, plan, self.budget)? {
            let general = self.budget.attempt(WORK_OF_A_GENERAL_THEOREM, || {
                self.investigate::<R>(survey, frames.clone(), &looser)
            })?;
            let holds = |Findings { analysis, .. }: &Findings<R>| {
                !analysis.exploration.cases.iter().any(|(_, end)| matches!(end, End::Unmet(_)))
                    && !analysis.alive().into_iter().any(|place| analysis.fails(place))
            };
            if let Some(general) = general.filter(holds) {
                return Ok(general);
            }
        }
        self.investigate(survey, frames, plan)
    }

    pub fn by_algebra<R: Reducer>(&self, survey: &Survey) -> Result<Findings<'b, R>, Stop> {
        let (plan, mut frames) = (survey.plan(), promising_frames(self.theorem, &survey.plain));
        let cartesian: Vec<Frame> =
            frames.iter().filter(|frame| frame.coordinates == Coordinates::Cartesian).cloned().collect();
        if survey.is_constrained || survey.figures.is_empty() {
            frames.clone_from(&cartesian);
        }
        let first_share = work_before_loosening(survey, &plan);
        let mut findings = match self
            .budget
            .attempt(first_share, || self.investigate::<R>(survey, frames.clone(), &plan))?
        {
            Some(findings) => findings,
            None => self.investigate_loosely::<R>(survey, frames, &plan)?,
        };
        let doubts =
            |findings: &Findings<R>| (findings.cases(Status::Open).len(), findings.analysis.unexamined.len());
        if doubts(&findings) != (0, 0)
            && findings.cases(Status::Fails).is_empty()
            && findings.translation.frame.coordinates != Coordinates::Cartesian
        {
            // Only real variables can be decomposed into cells, or bound by equations.
            let work = if doubts(&findings).0 > 0 { 20 * SIGN_WORK } else { SIGN_WORK };
            let again = self.budget.attempt(work, || self.investigate::<R>(survey, cartesian, &plan));
            if let Some(again) = again.ok().flatten().filter(|again| doubts(again) < doubts(&findings)) {
                findings = again;
            }
        }
        if self.frame_may_hide_cases(&findings)? {
            let frame = Frame::new(
                Coordinates::Cartesian,
                findings.translation.frame.base.loosest(),
                survey.plain.invariance,
            );
            let work = if findings.analysis.is_inconsistent() { u64::MAX } else { 20 * SIGN_WORK };
            findings = self
                .budget
                .attempt(work, || self.investigate::<R>(survey, vec![frame], &Plan::default()))?
                .unwrap_or(findings);
        }
        Ok(findings)
    }

    /// Whether the figures that the frame does not reach may count: no step rules them out, and no milder case
    /// has a real figure.
    fn frame_may_hide_cases<R: Reducer>(
        &self,
        Findings { translation, analysis, .. }: &Findings<R>,
    ) -> Result<bool, Stop> {
        let Some(missed) = Degeneracy::missed_by(&translation.frame.base) else { return Ok(false) };
        let is_ruled_out =
            translation.statement.steps.iter().zip(&translation.meanings).any(|(step, meaning)| {
                matches!(requirement(step), Some((Relation::NonZero, _)))
                    && meaning
                        .condition
                        .as_ref()
                        .is_some_and(|condition| condition.implies(&missed.condition()))
            });
        if is_ruled_out || !(analysis.exploration.is_constrained || analysis.is_inconsistent()) {
            return Ok(false);
        }
        for place in analysis.alive().into_iter().filter(|&place| analysis.is_real(place)) {
            if Degeneracies::of(analysis.case(place), self.theorem, translation)?
                .are_milder_than(&Degeneracies(vec![missed]))
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
