//! From a theorem to its outcome, by any method of reduction.

use super::analysis::{Analysis, Known, SIGN_WORK};
use super::certify::Basis;
use super::conditions::conditions;
use super::describe::describe;
use super::examples::{best_example, example, small_counterexample};
use super::impossible::first_impossible;
use super::loosen::{loosened, may_loosen};
use super::portfolio::{Winner, race};
use super::segments::add_segments;
use super::standing::Standing;
use super::survey::Survey;
use super::working::{self, Explain};
use super::{ClaimVerdict, Example, Method, Nondegeneracy, Outcome, Request, Status, Undecided};
use crate::algebra::cases::{Exploration, Reducer};
use crate::algebra::wu::ReducedChain;
use crate::budget::{Budget, Stop};
use crate::figure::Snapshot;
use crate::geometry::plane::Coordinates;
use crate::geometry::{Condition, ObjectId, Theorem, Verdict, words};
use crate::translate::{Frame, Names, Plan, Translation, promising_frames};

/// The work after which a theorem with many intersections is generalised, and the work allowed for that.
const WORK_BEFORE_LOOSENING: u64 = 2_000_000;
const WORK_OF_A_GENERAL_THEOREM: u64 = 200_000_000;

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
            task.conclude(
                &survey,
                &task.investigate::<ReducedChain>(&survey, vec![frame.clone()], &survey.plan())?,
            )
        };
        outcomes.extend(
            budget.attempt(work, decide).ok().flatten().map(|outcome| (frame.describe(theorem), outcome)),
        );
    }
    // A frame's premise may leave out all figures, and `decide` then takes another.
    outcomes.retain(|(_, outcome)| outcome.verdict != Verdict::Inconsistent);
    Ok(outcomes)
}

struct Task<'a> {
    theorem: &'a Theorem,
    request: Request,
    budget: &'a Budget,
}

/// A frame's translation, and what became of its cases.
struct Findings<'b, R> {
    translation: Translation,
    plan: Plan,
    names: Names,
    analysis: Analysis<'b, R>,
    standing: Standing,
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
    fn outcome(&self, verdict: Verdict, of_claim: impl Fn(usize) -> Verdict) -> Outcome {
        let claims = self.theorem.claims().enumerate().map(|(place, (sentence, claim))| ClaimVerdict {
            text: words::define(&self.theorem.construction, claim),
            line: sentence.line,
            verdict: of_claim(place),
        });
        Outcome { claims: claims.collect(), ..Outcome::new(verdict, self.request.method) }
    }

    fn refuted(&self, survey: &Survey) -> Result<Outcome, Stop> {
        let mut outcome = self.outcome(Verdict::Refuted, |_| Verdict::Refuted);
        outcome.counterexample = small_counterexample(self.theorem, survey, self.budget)?;
        let seen = survey.figures.iter().flat_map(|figure| figure.coincidences.iter().copied());
        outcome.notes = self.readings(&survey.plain, seen);
        if self.request.working {
            outcome.working = working::statement(
                self.theorem,
                &survey.plain,
                &Names::of(&survey.plain.statement),
                self.budget,
            )?;
        }
        Ok(outcome)
    }

    /// A limit was reached. A claim that was false in every figure seen is still refuted.
    fn stopped(&self, stop: Stop, survey: Option<&Survey>) -> Outcome {
        let of_claim = |claim| {
            if survey.is_some_and(|survey| survey.refutes(claim)) {
                Verdict::Refuted
            } else {
                Verdict::Unknown
            }
        };
        let mut outcome = self.outcome(Verdict::Unknown, of_claim);
        let seen_false = survey.and_then(|survey| Some((survey, survey.counterexample()?)));
        if let Some((survey, figure)) =
            seen_false.filter(|_| outcome.claims.iter().any(|claim| claim.verdict == Verdict::Refuted))
        {
            outcome.verdict = Verdict::Refuted;
            outcome.counterexample = Some(Example {
                figure: Some(figure.clone()),
                ..example(self.theorem, Snapshot::of(&survey.plain, &figure.values))
            });
            outcome.notes.push(format!("The other claims are not decided: {stop}."));
            return outcome;
        }
        outcome.notes.extend(
            seen_false.map(|_| "A claim is false in some figures, and seems true in others.".to_owned()),
        );
        Outcome { undecided: Some(Undecided::after(stop)), ..outcome }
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
        let first_share = if may_loosen(survey, &plan) { WORK_BEFORE_LOOSENING } else { u64::MAX };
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
        if findings.analysis.is_inconsistent() && !self.is_declared(findings.translation.premise.as_ref()) {
            // The figures may all be ones that the frame leaves out.
            let frame = Frame::new(
                Coordinates::Cartesian,
                findings.translation.frame.base.loosest(),
                survey.plain.invariance,
            );
            findings = self.investigate::<R>(survey, vec![frame], &Plan::default())?;
        }
        self.conclude(survey, &findings)
    }

    fn is_declared(&self, premise: Option<&Condition>) -> bool {
        let mut triangles =
            self.theorem.triangles().map(|[a, b, c]| Condition::not_collinear(a.into(), b.into(), c.into()));
        premise.is_none_or(|premise| triangles.any(|triangle| triangle.implies(premise)))
    }

    fn conclude<R: Explain>(&self, survey: &Survey, findings: &Findings<R>) -> Result<Outcome, Stop> {
        let (Findings { translation, plan, names, analysis, standing }, theorem) = (findings, self.theorem);
        // Algebra and a verified counterexample cannot disagree; if they ever do, nothing is called proved.
        let verdict =
            |claim: Option<usize>| match standing.verdict(analysis, claim, survey.has_certain_figure()) {
                Verdict::Proved if survey.certainly_refutes(claim) => Verdict::Unknown,
                verdict => verdict,
            };
        let mut outcome = self.outcome(verdict(None), |claim| verdict(Some(claim)));
        outcome.basis = Some(Basis::of(analysis, standing, &translation.frame, plan));
        let avoided = standing.kept.iter().flat_map(|&place| analysis.case(place).avoided.iter().copied());
        outcome.notes = self.readings(translation, avoided);
        if outcome.claims.iter().any(|claim| matches!(claim.verdict, Verdict::Proved | Verdict::Partial)) {
            outcome.conditions = self.conditions(findings)?;
        }
        match outcome.verdict {
            Verdict::Partial => outcome.cases = describe(analysis, standing, theorem, translation)?,
            Verdict::Inconsistent => {
                outcome.impossible = first_impossible(analysis, theorem, translation, self.budget)?
            }
            Verdict::Unknown => {
                let reason =
                    "no real figure was found, and the hypotheses were not shown to be contradictory"
                        .to_owned();
                outcome.undecided = Some(Undecided {
                    reason,
                    advice: "check that the figure can be drawn, or construct its points step by step"
                        .to_owned(),
                });
            }
            Verdict::Proved | Verdict::Refuted => {}
        }
        let failing: Vec<usize> =
            standing.kept.iter().copied().filter(|&place| analysis.fails(place)).collect();
        if failing.iter().any(|&place| analysis.is_real(place)) {
            outcome.counterexample = match small_counterexample(theorem, survey, self.budget)? {
                None => best_example(analysis, &failing, theorem, translation)?,
                small => small,
            };
        }
        if self.request.working {
            outcome.working = working::statement(theorem, translation, names, self.budget)?;
            outcome.working.extend(working::cases(analysis, standing, names)?);
        }
        if self.request.method == Method::Cgs && outcome.verdict == Verdict::Proved {
            add_segments(
                &mut outcome,
                theorem,
                survey,
                &standing.excluded,
                self.request.working,
                self.budget,
            );
        }
        Ok(outcome)
    }

    fn conditions<R: Reducer>(
        &self,
        Findings { translation, names, analysis, standing, .. }: &Findings<R>,
    ) -> Result<Vec<Nondegeneracy>, Stop> {
        let holds_some = |place: &usize| analysis.claims(*place).is_some_and(|claims| claims.contains(&true));
        let holding: Vec<usize> = standing.kept.iter().copied().filter(holds_some).collect();
        let mut listed = conditions(analysis, &holding, self.theorem, translation, names, self.budget)?;
        let unexamined = analysis.unexamined.iter().map(|poly| {
            Nondegeneracy::of_polynomial(
                names.poly(&analysis.exploration.space.in_statement(poly, &analysis.case(0).tower)),
            )
        });
        for condition in standing.conditions.iter().cloned().chain(unexamined) {
            if listed.iter().all(|known| known.text != condition.text) {
                listed.push(condition);
            }
        }
        Ok(listed)
    }

    /// Says which intersections were read as the point other than a named one.
    fn readings(
        &self,
        translation: &Translation,
        avoided: impl Iterator<Item = (usize, usize)>,
    ) -> Vec<String> {
        let construction = &self.theorem.construction;
        let found = avoided.filter_map(|(step, place)| {
            Some((translation.meanings[step].object?, translation.meanings[step].avoided[place]))
        });
        let mut pairs: Vec<(ObjectId, ObjectId)> =
            found.chain(translation.passed_over.iter().copied()).collect();
        pairs.retain(|&(object, _)| construction.is_two_valued(object));
        pairs.sort_unstable();
        pairs.dedup();
        let note = |(object, point): (ObjectId, ObjectId)| {
            let (definition, other) =
                (words::define(construction, object), words::mention(construction, point));
            match &construction[object].name {
                Some(name) => format!("{name} is {definition} other than {other}."),
                None => format!("For {definition}, the point other than {other} is taken."),
            }
        };
        pairs.into_iter().map(note).collect()
    }
}
