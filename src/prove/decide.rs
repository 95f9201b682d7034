//! Which frames and generalisations a theorem is tried in, by any method of reduction.

use super::analysis::{Analysis, Known, SIGN_WORK};
use super::examples::position;
use super::loosen::{loosened, work_before_loosening};
use super::portfolio::{Winner, race};
use super::standing::Standing;
use super::survey::Survey;
use super::working::Explain;
use super::{Outcome, Request, Status};
use crate::algebra::cases::{Exploration, Reducer};
use crate::algebra::wu::ReducedChain;
use crate::budget::{Budget, Stop};
use crate::figure::Snapshot;
use crate::geometry::plane::Coordinates;
use crate::geometry::{Condition, Theorem};
use crate::translate::{Frame, Names, Plan, Translation, Vocabulary, promising_frames};

/// The work that proving a more general theorem may take.
const WORK_OF_A_GENERAL_THEOREM: u64 = 200_000_000;
/// The squared distance below which two points of a figure may be one.
const SAME_POINT: f64 = 1e-18;

pub fn decide<R: Explain>(theorem: &Theorem, request: Request, budget: &Budget) -> Outcome {
    let task = Task { theorem, request, budget };
    let survey = match Survey::new(theorem, budget) {
        Ok(survey) => survey,
        Err(stop) => return task.stopped(stop, None),
    };
    let outcome = if (0..theorem.claims().count()).all(|claim| survey.refutes(claim)) {
        task.refuted(&survey)
    } else {
        task.by_algebra::<R>(&survey)
    };
    outcome.unwrap_or_else(|stop| task.stopped(stop, Some(&survey)))
}

/// Decides a Cartesian translation of a theorem to which steps have been added.
pub(super) fn decide_translation(
    theorem: &Theorem,
    translation: Translation,
    budget: &Budget,
) -> Result<Outcome, Stop> {
    let (task, survey) =
        (Task { theorem, request: Request::default(), budget }, Survey::of(translation.clone(), budget)?);
    let exploration =
        Exploration::<ReducedChain>::new(survey.space.clone(), budget)?.ok_or(Stop::Limit("the frames"))?;
    task.conclude(&survey, &task.analyse(Winner { translation, exploration }, &survey, &Plan::default())?)
}

/// The outcome of Wu's method in each promising frame that gives one within so much work.
pub fn outcomes_by_frame(
    theorem: &Theorem,
    work: u64,
    budget: &Budget,
) -> Result<Vec<(String, Outcome)>, Stop> {
    let (task, survey) =
        (Task { theorem, request: Request::default(), budget }, Survey::new(theorem, budget)?);
    let mut outcomes = Vec::new();
    for frame in promising_frames(theorem, &survey.plain) {
        let decide = || {
            let findings = task.investigate::<ReducedChain>(&survey, vec![frame.clone()], &survey.plan())?;
            (!task.may_miss_figures(&findings)).then(|| task.conclude(&survey, &findings)).transpose()
        };
        outcomes.extend(
            budget
                .attempt(work, decide)
                .ok()
                .flatten()
                .flatten()
                .map(|outcome| (frame.describe(theorem), outcome)),
        );
    }
    Ok(outcomes)
}

pub(super) struct Task<'a> {
    pub theorem: &'a Theorem,
    pub request: Request,
    pub budget: &'a Budget,
}

/// A frame's translation, and what became of its cases.
pub(super) struct Findings<'b, R> {
    pub translation: Translation,
    pub plan: Plan,
    pub names: Names,
    pub analysis: Analysis<'b, R>,
    pub standing: Standing,
}

impl<R: Reducer> Findings<'_, R> {
    fn count(&self, status: Status) -> usize {
        self.standing
            .kept
            .iter()
            .filter(|&&place| Standing::status(&self.analysis, place, None) == Some(status))
            .count()
    }
}

impl<'b> Task<'b> {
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
        let standing = Standing::of(&analysis, self.theorem, &translation, &names)?;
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
                !analysis.exploration.is_constrained
                    && !analysis.alive().into_iter().any(|place| analysis.fails(place))
            };
            if let Some(general) = general.filter(holds) {
                return Ok(general);
            }
        }
        self.investigate(survey, frames, plan)
    }

    fn by_algebra<R: Explain>(&self, survey: &Survey) -> Result<Outcome, Stop> {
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
        if findings.count(Status::Open) > 0
            && findings.count(Status::Fails) == 0
            && findings.translation.frame.coordinates != Coordinates::Cartesian
        {
            // Only real variables can be decomposed into cells.
            let again =
                self.budget.attempt(20 * SIGN_WORK, || self.investigate::<R>(survey, cartesian, &plan));
            if let Some(again) =
                again.ok().flatten().filter(|again| again.count(Status::Open) < findings.count(Status::Open))
            {
                findings = again;
            }
        }
        if self.may_miss_figures(&findings) {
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
        self.conclude(survey, &findings)
    }

    /// Whether the figures that the frame leaves out may be the only ones, or no more degenerate than the others.
    fn may_miss_figures<R: Reducer>(&self, findings: &Findings<R>) -> bool {
        let Findings { translation, analysis, .. } = findings;
        let merges_everywhere = || {
            let vocabulary = Vocabulary::of(self.theorem);
            let mut merges = vocabulary.degeneracies();
            merges.retain(|&predicate| vocabulary.merges_free_points(predicate));
            analysis.alive().into_iter().flat_map(|place| &analysis.figures[place]).all(|figure| {
                let snapshot = Snapshot::of(translation, &figure.values);
                merges.iter().any(|merge| merge.value(|point| position(&snapshot, point)) < SAME_POINT)
            })
        };
        !self.is_declared(translation.premise.as_ref())
            && (analysis.is_inconsistent() || analysis.exploration.is_constrained && merges_everywhere())
    }

    fn is_declared(&self, premise: Option<&Condition>) -> bool {
        let mut triangles =
            self.theorem.triangles().map(|[a, b, c]| Condition::not_collinear(a.into(), b.into(), c.into()));
        premise.is_none_or(|premise| triangles.any(|triangle| triangle.implies(premise)))
    }
}
