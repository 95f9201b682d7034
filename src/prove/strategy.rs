//! The ways in which a theorem is tried, in their order.
//!
//! The first that finishes gives findings that suffice for a verdict. The later ones are tried only if those leave
//! a doubt that they may remove.

use super::Status;
use super::analysis::{Analysis, Known};
use super::conditions::requirement;
use super::counted::CountedCases;
use super::degeneracy::{Degeneracies, Degeneracy};
use super::findings::Findings;
use super::generalise::generalised;
use super::race::{Race, Winner};
use super::survey::Survey;
use crate::algebra::cases::{End, Reducer};
use crate::algebra::statement::{Relation, Step};
use crate::allowance;
use crate::budget::{Budget, Ending, Stop, TraceEvent};
use crate::geometry::Theorem;
use crate::geometry::plane::Coordinates;
use crate::translate::{Frame, Names, Plan, promising_frames};

/// With so many choices of an intersection, the cases soon become a burden.
const MANY_CHOICES: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Strategy {
    /// The frames race on the theorem as it is written.
    AsWritten,
    /// They race on a more general theorem, which serves only if all its cases hold.
    Generalised,
    /// The first race goes on where it stopped, with no limit of its own.
    AsWrittenToTheEnd,
    /// Only real variables can be decomposed into cells, or bound by equations.
    RealCoordinates,
    /// Strata know more inequalities when they meet an equation, and have other cases.
    Strata,
    /// A frame that takes nothing for granted reaches the degenerate figures too.
    WithoutPremise,
}

impl Strategy {
    const ALL: [Strategy; 6] = [
        Strategy::AsWritten,
        Strategy::Generalised,
        Strategy::AsWrittenToTheEnd,
        Strategy::RealCoordinates,
        Strategy::Strata,
        Strategy::WithoutPremise,
    ];

    fn name(self) -> &'static str {
        match self {
            Strategy::AsWritten => "as written",
            Strategy::Generalised => "generalised",
            Strategy::AsWrittenToTheEnd => "as written, to the end",
            Strategy::RealCoordinates => "in real coordinates",
            Strategy::Strata => "by strata",
            Strategy::WithoutPremise => "in a frame without a premise",
        }
    }
}

/// The best findings that the strategies give.
pub fn investigate<'b, R: Reducer>(
    theorem: &Theorem,
    survey: &Survey,
    budget: &'b Budget,
) -> Result<Findings<'b, R>, Stop> {
    let mut inquiry = Inquiry::<R>::new(theorem, survey, budget);
    for strategy in Strategy::ALL {
        let Some(work) = inquiry.allowance(strategy)? else { continue };
        let start = budget.spent();
        let result = budget.attempt(work, || inquiry.run(strategy));
        budget.trace(|| {
            let (detail, ending) = match &result {
                Ok(Some(Some(findings))) => (findings.summary(theorem), Ending::Succeeded),
                Ok(Some(None)) => (String::new(), Ending::Failed),
                Ok(None) => (String::new(), Ending::Stopped(Stop::Work)),
                Err(stop) => (String::new(), Ending::Stopped(*stop)),
            };
            TraceEvent { strategy: strategy.name(), detail, work: budget.spent() - start, ending }
        });
        match result {
            Ok(Some(Some(findings))) => inquiry.best = Some(findings),
            // Open cases are no reason to lose the verdict that there is.
            Err(stop) if !matches!(strategy, Strategy::RealCoordinates | Strategy::Strata) => {
                return Err(stop);
            }
            _ => {}
        }
    }
    inquiry.best.ok_or(Stop::Work)
}

/// The findings in one frame, unless it may hide cases.
pub fn investigate_in<'b, R: Reducer>(
    (frame, plan): (Frame, Plan),
    theorem: &Theorem,
    survey: &Survey,
    budget: &'b Budget,
) -> Result<Option<Findings<'b, R>>, Stop> {
    let findings = analyse(Race::new(vec![frame], plan).run(theorem, budget)?, theorem, survey, budget)?;
    Ok((!frame_may_hide_cases(&findings, theorem)?).then_some(findings))
}

/// Finds out which cases are real, and which count.
pub fn analyse<'b, R: Reducer>(
    Winner { translation, plan, exploration, excluded }: Winner<'b, R>,
    theorem: &Theorem,
    survey: &Survey,
    budget: &'b Budget,
) -> Result<Findings<'b, R>, Stop> {
    let known = Known {
        has_figure: survey.has_certain_figure(),
        seems_true: !survey.saw_false_claim(),
        wants_every_figure: false,
    };
    let analysis = Analysis::new(exploration, known, budget)?;
    let counted = CountedCases::of(&analysis, excluded, theorem, &translation)?;
    Ok(Findings { names: Names::of(&translation.statement), translation, plan, analysis, counted })
}

struct Inquiry<'a, 'b, R> {
    theorem: &'a Theorem,
    survey: &'a Survey,
    budget: &'b Budget,
    frames: Vec<Frame>,
    as_written: Race<'b, R>,
    best: Option<Findings<'b, R>>,
}

impl<'a, 'b, R: Reducer> Inquiry<'a, 'b, R> {
    fn new(theorem: &'a Theorem, survey: &'a Survey, budget: &'b Budget) -> Self {
        let mut frames = promising_frames(theorem, &survey.plain);
        let has_equations = survey.is_constrained || survey.figures.is_empty();
        if has_equations {
            frames.retain(Frame::is_cartesian);
        }
        let mut as_written = Race::new(frames.clone(), survey.plan());
        if has_equations && survey.space.last_equation.is_some() {
            as_written = as_written.with(frames.clone(), Plan::for_strata(theorem));
        }
        Inquiry { theorem, survey, budget, as_written, frames, best: None }
    }

    /// The work that a strategy gets after those before it; `None` if it has nothing to add.
    fn allowance(&self, strategy: Strategy) -> Result<Option<u64>, Stop> {
        let survey = self.survey;
        let choices = || survey.plain.statement.steps.iter().filter(|step| step.is_choice()).count();
        Ok(match (strategy, &self.best) {
            (Strategy::AsWritten, _) if !survey.has_certain_figure() || survey.saw_false_claim() => {
                Some(u64::MAX)
            }
            (Strategy::AsWritten, _) if choices() >= MANY_CHOICES => {
                Some(allowance::BEFORE_GENERALISING_MANY_CHOICES)
            }
            (Strategy::AsWritten, _) => Some(allowance::BEFORE_GENERALISING),
            (Strategy::Generalised, None) => Some(allowance::GENERAL_THEOREM),
            (Strategy::AsWrittenToTheEnd, None) => Some(u64::MAX),
            (Strategy::RealCoordinates, Some(best))
                if !best.translation.frame.is_cartesian() && best.cases(Status::Fails).is_empty() =>
            {
                worth_of_doubts(best)
            }
            (Strategy::Strata, Some(best))
                if survey.is_constrained
                    && !best.plan.equations_last
                    && best.cases(Status::Fails).is_empty() =>
            {
                worth_of_doubts(best)
            }
            (Strategy::WithoutPremise, Some(best)) if frame_may_hide_cases(best, self.theorem)? => {
                Some(if best.analysis.is_inconsistent() {
                    u64::MAX
                } else {
                    allowance::OTHER_FRAME_FOR_THE_VERDICT
                })
            }
            _ => None,
        })
    }

    /// The findings of a strategy, if they are better than those so far.
    fn run(&mut self, strategy: Strategy) -> Result<Option<Findings<'b, R>>, Stop> {
        let (theorem, survey, budget) = (self.theorem, self.survey, self.budget);
        let findings_of =
            |race: &mut Race<'b, R>| analyse(race.run(theorem, budget)?, theorem, survey, budget);
        Ok(match (strategy, &self.best) {
            (Strategy::AsWritten | Strategy::AsWrittenToTheEnd, _) => {
                Some(findings_of(&mut self.as_written)?)
            }
            (Strategy::Generalised, _) => {
                let Some(plan) = generalised(theorem, &survey.plan(), budget)? else { return Ok(None) };
                Some(findings_of(&mut Race::new(self.frames.clone(), plan))?).filter(holds_throughout)
            }
            (Strategy::RealCoordinates | Strategy::Strata, Some(best)) => {
                let frames = self.frames.iter().filter(|frame| frame.is_cartesian()).cloned().collect();
                let plan =
                    if strategy == Strategy::Strata { Plan::for_strata(theorem) } else { survey.plan() };
                Some(findings_of(&mut Race::new(frames, plan))?).filter(|again| doubts(again) < doubts(best))
            }
            (Strategy::WithoutPremise, Some(best)) => {
                let frame = Frame::new(
                    Coordinates::Cartesian,
                    best.translation.frame.base.without_premise(),
                    survey.plain.invariance,
                );
                Some(findings_of(&mut Race::new(vec![frame], Plan::default()))?)
            }
            (Strategy::RealCoordinates | Strategy::Strata | Strategy::WithoutPremise, None) => None,
        })
    }
}

/// The numbers of open cases, and of sets of figures that were not examined.
fn doubts<R: Reducer>(findings: &Findings<R>) -> (usize, usize) {
    (findings.cases(Status::Open).len(), findings.analysis.unexamined.len())
}

/// The work that a second try may take, if there is a doubt for it to remove.
fn worth_of_doubts<R: Reducer>(findings: &Findings<R>) -> Option<u64> {
    match doubts(findings) {
        (0, 0) => None,
        (0, _) => Some(allowance::OTHER_FRAME_FOR_A_CONDITION),
        _ => Some(allowance::OTHER_FRAME_FOR_THE_VERDICT),
    }
}

fn holds_throughout<R: Reducer>(Findings { analysis, .. }: &Findings<R>) -> bool {
    !analysis.exploration.cases.iter().any(|(_, end)| matches!(end, End::Unmet(_)))
        && !analysis.alive().into_iter().any(|place| analysis.fails(place))
}

/// Whether the figures that the frame does not reach may count: no step rules them out, and no milder case has a
/// real figure.
fn frame_may_hide_cases<R: Reducer>(
    Findings { translation, analysis, .. }: &Findings<R>,
    theorem: &Theorem,
) -> Result<bool, Stop> {
    let Some(missed) = Degeneracy::missed_by(&translation.frame.base) else { return Ok(false) };
    let is_ruled_out =
        translation.statement.steps.iter().zip(&translation.meanings).any(|(step, meaning)| {
            matches!(requirement(step), Some((Relation::NonZero, _)))
                && meaning.condition.as_ref().is_some_and(|condition| condition.implies(&missed.condition()))
        });
    if is_ruled_out || !(analysis.exploration.is_constrained || analysis.is_inconsistent()) {
        return Ok(false);
    }
    // A case in which a claim's proviso is zero is excluded if the claim holds in a hidden one.
    let is_proviso =
        |&step: &usize| matches!(translation.statement.steps[step], Step::Require(Relation::Proviso, _));
    let stands =
        |&place: &usize| analysis.is_real(place) && !analysis.case(place).zeros.iter().any(is_proviso);
    for place in analysis.alive().into_iter().filter(stands) {
        if Degeneracies::of(analysis.case(place), theorem, translation)?
            .are_milder_than(&Degeneracies(vec![missed]))
        {
            return Ok(false);
        }
    }
    Ok(true)
}
