//! The conditions of a verdict, as values. They are put into words last.

mod consequences;
mod hypotheses;
mod wording;

use self::consequences::without_consequences;
pub use self::wording::worded;
use super::degeneracy::Degeneracy;
use super::findings::Findings;
use super::{Comparison, ConditionKind, Need};
use crate::algebra::cases::{End, Reducer};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::budget::{Budget, Stop};
use crate::geometry::{Condition, Definition, ObjectId, Theorem, words};
use crate::notation::Math;
use crate::poly::Poly;
use crate::sort::Sort;
use crate::translate::{Predicate, Translation};

/// A condition of a verdict.
#[derive(Clone, Debug)]
pub struct Listed {
    pub ground: Ground,
    /// In its simplest form. Only an algebraic condition may have no words.
    pub condition: Option<Condition>,
    pub relation: Comparison,
    /// In the variables of the proof.
    pub polynomial: Math,
    pub need: Option<Need>,
    /// The places of the claims that it is a condition of; `None` if every figure must meet it.
    pub only_for: Option<Vec<usize>>,
}

/// Why a condition is listed. Steps and variables are those of the translation that the proof is in.
#[derive(Clone, Debug, PartialEq)]
pub enum Ground {
    /// The step requires it.
    Step(StepIndex),
    /// The frame does not reach this degeneracy, or a claim fails in it.
    Degenerate(Degeneracy),
    /// Figures in which the formula of a step is zero were not examined. The step belongs to the object.
    UnexaminedStep(StepIndex, Option<ObjectId>),
    /// Some figures in which the polynomial is zero were not examined.
    UnexaminedZeros(Poly),
}

/// A step that has a condition.
#[derive(Clone)]
struct Candidate {
    step: StepIndex,
    relation: Relation,
    formula: Formula,
    condition: Condition,
}

impl Listed {
    pub fn new(ground: Ground, condition: Option<Condition>, polynomial: Math) -> Self {
        Listed { ground, condition, relation: Comparison::NonZero, polynomial, need: None, only_for: None }
    }

    pub fn kind(&self) -> ConditionKind {
        match self.ground {
            Ground::Step(_) => ConditionKind::Defined,
            Ground::Degenerate(_) => ConditionKind::Degenerate,
            Ground::UnexaminedStep(..) | Ground::UnexaminedZeros(_) => ConditionKind::Algebraic,
        }
    }
}

/// The formula of a step, and how the step compares it with zero.
pub fn requirement(step: &Step) -> Option<(Relation, Formula)> {
    match *step {
        Step::Require(relation, formula) => Some((relation, formula)),
        _ => step.closed_bound().map(|radicand| (Relation::NonNegative, radicand)),
    }
}

/// The conditions of the steps and of the degenerate cases, without those that follow from the others or from the
/// hypotheses.
pub fn conditions<R: Reducer>(
    findings: &Findings<R>,
    theorem: &Theorem,
    budget: &Budget,
) -> Result<Vec<Listed>, Stop> {
    let Findings { translation, analysis, counted, .. } = findings;
    let mut candidates = candidates(findings);
    // The frame's premise and the open ends of segments are built into the parameters. Figures without them are
    // limits of others, unless they were used to leave a condition out, or figures are bound.
    let ends: Vec<Candidate> =
        candidates.extract_if(.., |own| matches!(own.condition, Condition::NotAnEnd { .. })).collect();
    let is_bound = analysis.exploration.is_constrained
        || translation.statement.steps.iter().any(|step| step.closed_bound().is_some());
    let (count, premise) = (candidates.len(), translation.frame.base.premise());
    let implies_premise = |own: &&Candidate| {
        premise
            .as_ref()
            .is_some_and(|premise| own.condition.simplified(&theorem.construction).implies(premise))
    };
    let premise_of_a_step = candidates.iter().find(implies_premise).cloned();
    // A condition that the text needs says more to a reader than one that only the frame does.
    if is_bound || premise.is_none() || premise_of_a_step.is_some() {
        candidates = without_consequences(&analysis.exploration, candidates, theorem, translation, budget)?;
    }
    let needs_premise = is_bound || candidates.len() < count;
    candidates.extend(ends.into_iter().chain(premise_of_a_step).filter(|_| needs_premise));
    candidates.order_by_key(|own| own.step);

    let (given, mut listed) = (theorem.given_objects(), Vec::new());
    for candidate in &candidates {
        let is_given = translation.meanings[candidate.step].object.is_none_or(|object| given[object.index()]);
        let only_for = (!is_given).then(|| (0..translation.statement.claims.len()).collect());
        listed.push(Listed { only_for, ..of_step(candidate, findings, theorem, budget)? });
    }
    let premise = Degeneracy::missed_by(&translation.frame.base).filter(|_| needs_premise);
    for &degeneracy in premise.iter().chain(&counted.excluded) {
        let (formulas, values) = Predicate::formulas(translation, &[(degeneracy.equation(), true)]);
        let polynomial = findings.names.zeros_of(values[0], &formulas, budget)?;
        let own = Listed::new(Ground::Degenerate(degeneracy), Some(degeneracy.condition()), polynomial);
        listed.push(Listed { only_for: Some((0..translation.statement.claims.len()).collect()), ..own });
    }
    for own in &mut listed {
        if let Some(Condition::Distinct(ends)) = &own.condition
            && own.polynomial.is_one()
        {
            // The frame has taken this length as its unit, so it has no variable but its name.
            let length = words::phrase(&theorem.construction, "{distance 0 1}", ends).into();
            let is_named = ends.iter().all(|&end| theorem.construction[end].name.is_some());
            own.polynomial = if is_named { Math::Name(length) } else { Math::Words(length) }.power(2);
        }
    }
    let assumed = hypotheses::Assumed::of(theorem);
    let says_something =
        |condition: &Condition| !assumed.implies(condition) && !is_of_constants(condition, theorem);
    listed.retain(|own| own.condition.as_ref().is_none_or(says_something));
    Ok(without_repeats(listed))
}

/// A condition on constant numbers is the same in all figures, and the witness meets it.
fn is_of_constants(condition: &Condition, theorem: &Theorem) -> bool {
    let (construction, parts) = (&theorem.construction, theorem.ancestry(condition.objects()));
    construction.ids().filter(|id| parts[id.index()]).all(|id| {
        construction.as_point(id).is_none() && !matches!(construction[id].definition, Definition::Free)
    })
}

fn candidates<R: Reducer>(Findings { translation, analysis, counted, .. }: &Findings<R>) -> Vec<Candidate> {
    let cases = &analysis.exploration.cases;
    let followed = cases.iter().map(|(case, _)| case.next).max().unwrap_or(0);
    let Translation { statement, meanings, .. } = translation;
    let candidate = |step: StepIndex| {
        let ((relation, formula), condition) =
            (requirement(&statement.steps[step])?, meanings[step].condition.clone()?);
        let excludes_figures = match relation {
            Relation::Proviso => counted.provisos.contains(&step),
            Relation::Zero => cases.iter().any(|(_, end)| matches!(end, End::Unmet(unmet) if *unmet == step)),
            _ => true,
        };
        excludes_figures.then_some(Candidate { step, relation, formula, condition })
    };
    (0..followed).filter_map(candidate).collect()
}

fn of_step<R: Reducer>(
    candidate: &Candidate,
    findings: &Findings<R>,
    theorem: &Theorem,
    budget: &Budget,
) -> Result<Listed, Stop> {
    let (names, formulas) = (&findings.names, &findings.translation.statement.formulas);
    let condition = candidate.condition.simplified(&theorem.construction);
    let relation = match candidate.relation {
        Relation::Zero => Comparison::Zero,
        Relation::Positive if !matches!(condition, Condition::Distinct(_)) => Comparison::Positive,
        Relation::NonNegative => Comparison::NonNegative,
        _ => Comparison::NonZero,
    };
    let polynomial = match relation {
        Comparison::Zero | Comparison::NonZero => names.zeros_of(candidate.formula, formulas, budget)?,
        Comparison::Positive | Comparison::NonNegative => {
            names.value_of(candidate.formula, formulas, budget)?
        }
    };
    Ok(Listed { relation, ..Listed::new(Ground::Step(candidate.step), Some(condition), polynomial) })
}

/// Leaves out each condition that another one implies by its form, for the same claims at least.
pub fn without_repeats(listed: Vec<Listed>) -> Vec<Listed> {
    let covers = |own: &Listed, other: &Listed| {
        let is_as_wide = match (&own.only_for, &other.only_for) {
            (Some(own), Some(other)) => other.iter().all(|claim| own.contains(claim)),
            (own, _) => own.is_none(),
        };
        is_as_wide
            && own
                .condition
                .as_ref()
                .zip(other.condition.as_ref())
                .is_some_and(|(own, other)| own.implies(other))
    };
    let mut kept: Vec<Listed> = Vec::new();
    for own in listed {
        let other_end = |known: &&mut Listed| {
            known.condition == own.condition
                && known.relation == Comparison::NonNegative
                && known.polynomial != own.polynomial
                && known.ground != own.ground
        };
        // No point is beyond both ends of a segment.
        if let Some(known) = kept
            .iter_mut()
            .find(other_end)
            .filter(|_| matches!(own.condition, Some(Condition::Within { .. })))
        {
            known.polynomial = wording::product(&[known, &own]);
        } else if !kept.iter().any(|known| covers(known, &own)) {
            kept.retain(|known| !covers(&own, known));
            kept.push(own);
        }
    }
    kept
}
