//! The first statement of an inconsistent theorem that cannot be met.

use std::rc::Rc;

use super::Impossible;
use super::analysis::{Analysis, Known};
use crate::algebra::cases::{End, Exploration, Reducer, Space};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Statement, Step, StepIndex};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::geometry::{Sentence, Theorem, words};
use crate::translate::Translation;

/// `translation` follows the order of the source, and `analysis` found it inconsistent.
pub fn first_impossible<R: Reducer>(
    analysis: &Analysis<R>,
    theorem: &Theorem,
    translation: &Translation,
    budget: &Budget,
) -> Result<Option<Impossible>, Stop> {
    let sentence =
        |step: StepIndex| translation.meanings[step].object.and_then(|object| theorem.sentence_of(object));
    let line = |step: StepIndex| sentence(step).map_or(0, |sentence| sentence.line);
    let mut last = last_step(analysis);
    // Signs are looked at late, so the fault may lie before the step at which the last case ended.
    while let Some(earlier) = (0..last).rev().find(|&step| line(step) < line(last)) {
        let steps = translation.statement.steps[..=earlier].to_vec();
        let prefix =
            Statement { essential: steps.len(), steps, claims: Vec::new(), ..translation.statement.clone() };
        let found = budget.attempt(allowance::FIRST_LINES, || {
            let Some(exploration) = Exploration::<R>::new(Rc::new(Space::new(prefix)), budget)? else {
                return Ok(None);
            };
            let analysis = Analysis::new(exploration, Known::default(), budget)?;
            Ok(analysis.is_inconsistent().then(|| last_step(&analysis)))
        })?;
        let Some(step) = found.flatten() else { break };
        last = step;
    }
    let start = (0..=last).rev().take_while(|&step| line(step) == line(last));
    let telling = start.filter(|&step| step == last || translation.statement.steps[step].is_choice());
    let reasons: Vec<String> = telling.filter_map(|step| reason(step, theorem, translation)).collect();
    let reason = reasons
        .into_iter()
        .next()
        .unwrap_or_else(|| "no real figure meets it together with the statements before it".to_owned());
    Ok(sentence(last).map(|Sentence { line, text, .. }| Impossible {
        line: *line,
        statement: text.clone(),
        reason,
    }))
}

fn last_step<R: Reducer>(analysis: &Analysis<R>) -> StepIndex {
    let steps = analysis.exploration.cases.iter().map(|(case, end)| match *end {
        End::Undefined(step) | End::Unmet(step) => step,
        _ => case.next.saturating_sub(1),
    });
    steps.max().unwrap_or(0)
}

fn reason(step: StepIndex, theorem: &Theorem, translation: &Translation) -> Option<String> {
    let (meaning, construction) = (&translation.meanings[step], &theorem.construction);
    match (&translation.statement.steps[step], &meaning.condition) {
        (
            Step::Require(Relation::NonZero | Relation::Positive | Relation::NonNegative | Relation::Zero, _),
            Some(condition),
        ) => Some(format!(
            "it needs that {}, and that is so in no figure",
            condition.simplified(construction).words(construction)
        )),
        // A choice between 1 and −1 is always possible.
        (step, _) if step.is_choice() && step.closed_bound() != Some(Formula::ONE) => {
            Some(format!("{} exists in no real figure", words::define(construction, meaning.object?)))
        }
        _ => None,
    }
}
