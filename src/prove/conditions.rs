//! The conditions of the steps, without those that follow from the others.
//!
//! Where they hold, every step is continuous and keeps open sets open, so each figure is a limit of generic
//! ones, and what is proved of those is true of it.

use super::Nondegeneracy;
use super::analysis::Analysis;
use super::consequences::without_consequences;
use crate::algebra::cases::{End, Reducer};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::budget::{Budget, Stop};
use crate::geometry::{Condition, Definition, Theorem, words};
use crate::translate::{Base, Names, Predicate, Translation};

/// A step that has a condition.
pub(super) struct Candidate<'a> {
    pub step: StepIndex,
    pub relation: Relation,
    pub formula: Formula,
    pub condition: &'a Condition,
}

/// `holding` are the places of the cases that the verdict rests on.
pub fn conditions<R: Reducer>(
    analysis: &Analysis<R>,
    holding: &[usize],
    theorem: &Theorem,
    translation: &Translation,
    names: &Names,
    budget: &Budget,
) -> Result<Vec<Nondegeneracy>, Stop> {
    let (statement, construction) = (&translation.statement, &theorem.construction);
    let followed = analysis.exploration.cases.iter().map(|(case, _)| case.next).max().unwrap_or(0);
    let zero_in =
        |step: StepIndex| holding.iter().filter(|&&place| analysis.case(place).zeros.contains(&step)).count();
    let is_ever_nonzero = |step: StepIndex| {
        analysis.exploration.cases.iter().any(|(case, _)| case.next > step && !case.zeros.contains(&step))
    };
    let was_unmet = |step: StepIndex| {
        analysis.exploration.cases.iter().any(|(_, end)| matches!(end, End::Unmet(unmet) if *unmet == step))
    };
    let mut candidates = Vec::new();
    for (step, meaning) in translation.meanings[..followed].iter().enumerate() {
        let (&Step::Require(relation, formula), Some(condition)) =
            (&statement.steps[step], &meaning.condition)
        else {
            continue;
        };
        let is_void = match relation {
            // A case that is empty in general may have figures where the formula is zero.
            Relation::Proviso => zero_in(step) == holding.len() && !is_ever_nonzero(step),
            Relation::Zero => !was_unmet(step),
            _ => false,
        };
        if !is_void
            && !candidates
                .iter()
                .any(|earlier: &Candidate| earlier.condition == condition && earlier.formula == formula)
        {
            candidates.push(Candidate { step, relation, formula, condition });
        }
    }
    // The frame's premise and the open ends of segments are built into the parameters. Figures without them are
    // limits of others, unless they were used to leave a condition out, or equations bind the parameters.
    let ends: Vec<Candidate> =
        candidates.extract_if(.., |own| bounds_a_parameter(own, theorem, translation)).collect();
    let count = candidates.len();
    let mut candidates =
        without_consequences(&analysis.exploration, candidates, theorem, translation, budget)?;
    let needs_premise = analysis.exploration.is_constrained || candidates.len() < count;
    candidates.extend(ends.into_iter().filter(|_| needs_premise));
    candidates.sort_by_key(|own| own.step);
    let premise = translation.premise.as_ref().filter(|_| needs_premise);
    let mut listed: Vec<&Condition> =
        premise.into_iter().chain(candidates.iter().map(|candidate| candidate.condition)).collect();
    let all = listed.clone();
    listed.retain(|own| !all.iter().any(|other| other != own && other.implies(own)));
    let mut found: Vec<Nondegeneracy> = Vec::new();
    for condition in listed {
        let mut text = words::condition(construction, condition);
        let polynomial = match candidates.iter().find(|candidate| candidate.condition == condition) {
            Some(candidate) => {
                if candidate.relation == Relation::Proviso && zero_in(candidate.step) > 0 {
                    text += ", except in the cases where that is never so";
                }
                names.zeros_of(candidate.formula, &statement.formulas, budget)?
            }
            None => premise_polynomial(translation, names, budget)?,
        };
        let polynomial = match condition {
            // The frame has taken this length as its unit, so it has no variable but its name.
            Condition::Distinct(ends) if polynomial == "1" => words::phrase(construction, "{0}{1}^2", ends),
            _ => polynomial,
        };
        if found.iter().all(|known| known.text != text) {
            found.push(Nondegeneracy { text, ..Nondegeneracy::of_polynomial(polynomial) });
        }
    }
    Ok(found)
}

/// Whether it says that a free point of a segment or ray is not an end.
fn bounds_a_parameter(candidate: &Candidate, theorem: &Theorem, translation: &Translation) -> bool {
    let object = translation.meanings[candidate.step].object;
    object.is_some_and(|object| matches!(theorem.construction[object].definition, Definition::On(curve) if theorem.construction[curve].kind.is_straight()))
}

fn premise_polynomial(translation: &Translation, names: &Names, budget: &Budget) -> Result<String, Stop> {
    let predicate = match translation.frame.base {
        Base::Axis(points) | Base::Diameter(points) => Predicate::Coincide(points),
        Base::Circumcircle(points)
        | Base::Incircle(points)
        | Base::Bisected(points)
        | Base::Trisected(points) => Predicate::Collinear(points),
        Base::None | Base::Origin(_) | Base::Line(_) | Base::Circle(_) => return Ok("1".to_owned()),
    };
    let (formulas, values) = Predicate::formulas(translation, &[(predicate, true)]);
    names.zeros_of(values[0], &formulas, budget)
}
