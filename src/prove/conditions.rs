//! The conditions of the steps, without those that follow from the others.
//!
//! Where they hold, every step is continuous and keeps open sets open, so each figure is a limit of generic
//! ones, and what is proved of those is true of it.

use std::collections::BTreeSet;

use super::Nondegeneracy;
use super::analysis::Analysis;
use crate::algebra::cases::{Case, End, Reducer};
use crate::algebra::formula::{Formula, Operation};
use crate::algebra::statement::{Domain, Relation, Step, StepIndex};
use crate::algebra::tower::{Element, FactorId};
use crate::budget::{Budget, Stop};
use crate::geometry::{Condition, Theorem, words};
use crate::poly::Poly;
use crate::translate::{Base, Names, Predicate, Translation};

/// The work that showing one condition superfluous may take.
const PRUNING_WORK: u64 = 3_000;
/// With more cases than this, conditions are compared only by their form.
const MOST_CASES_TO_PRUNE: usize = 8;

struct Candidate<'a> {
    step: StepIndex,
    relation: Relation,
    formula: Formula,
    condition: &'a Condition,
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
    let zero_in = |step: StepIndex| holding.iter().filter(|&&place| analysis.case(place).zeros.contains(&step)).count();
    let was_unmet = |step: StepIndex| analysis.exploration.cases.iter().any(|(_, end)| matches!(end, End::Unmet(unmet) if *unmet == step));
    let mut candidates = Vec::new();
    for (step, meaning) in translation.meanings[..followed].iter().enumerate() {
        let (&Step::Require(relation, formula), Some(condition)) = (&statement.steps[step], &meaning.condition) else { continue };
        let is_void = match relation {
            Relation::Proviso => zero_in(step) == holding.len(),
            Relation::Zero => !was_unmet(step),
            _ => false,
        };
        if !is_void && !candidates.iter().any(|earlier: &Candidate| earlier.condition == condition && earlier.formula == formula) {
            candidates.push(Candidate { step, relation, formula, condition });
        }
    }
    let count = candidates.len();
    if !analysis.exploration.is_constrained && analysis.exploration.cases.len() <= 4 * MOST_CASES_TO_PRUNE {
        candidates = without_consequences(analysis, candidates, theorem, translation, budget)?;
    }
    let needs_premise = analysis.exploration.is_constrained || candidates.len() < count;
    let premise = translation.premise.as_ref().filter(|_| needs_premise);
    let mut listed: Vec<&Condition> = premise.into_iter().chain(candidates.iter().map(|candidate| candidate.condition)).collect();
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
        if found.iter().all(|known| known.text != text) {
            found.push(Nondegeneracy { text, polynomial, need: None });
        }
    }
    Ok(found)
}

fn premise_polynomial(translation: &Translation, names: &Names, budget: &Budget) -> Result<String, Stop> {
    let predicate = match translation.frame.base {
        Base::Axis(points) | Base::Diameter(points) => Predicate::Coincide(points),
        Base::Circumcircle(points) | Base::Incircle(points) | Base::Trisected(points) => Predicate::Collinear(points),
        Base::None | Base::Origin(_) | Base::Line(_) | Base::Circle(_) => return Ok("1".to_owned()),
    };
    let (formulas, values) = Predicate::formulas(translation, &[(predicate, true)]);
    names.zeros_of(values[0], &formulas, budget)
}

/// Drops a condition if, in every case that came to its step, it is a product of factors that earlier ones
/// keep from zero. One that depends on a slope stays, since the slope may be infinite.
fn without_consequences<'a, R: Reducer>(
    analysis: &Analysis<R>,
    mut candidates: Vec<Candidate<'a>>,
    theorem: &Theorem,
    translation: &Translation,
    budget: &Budget,
) -> Result<Vec<Candidate<'a>>, Stop> {
    let statement = &translation.statement;
    let on_slope = depends_on_slope(translation);
    let declared: Vec<Condition> = theorem.triangles().map(|[a, b, c]| Condition::not_collinear(a.into(), b.into(), c.into())).collect();
    let mut is_needed: Vec<bool> = candidates.iter().map(|own| declared.contains(own.condition) || own.relation == Relation::Zero).collect();
    let cases = analysis.exploration.cases.iter().filter(|(_, end)| matches!(end, End::Reached(_) | End::Undefined(_)));
    for (count, (case, _)) in cases.enumerate() {
        if count == MOST_CASES_TO_PRUNE {
            return Ok(candidates);
        }
        let mut known = Known { case: case.clone(), factors: BTreeSet::new() };
        for (index, step) in statement.steps[..case.next].iter().enumerate() {
            let own = candidates.iter().position(|candidate| candidate.step == index);
            let formula = match *step {
                Step::Parameter { var, domain: Domain::Unit } => {
                    known.factors.insert(case.tower.irreducible_factor(Poly::var(case.space.place(var))));
                    continue;
                }
                Step::Require(Relation::Positive, formula) => formula,
                Step::Require(Relation::NonZero | Relation::Proviso, formula) if own.is_some() => formula,
                _ => continue,
            };
            let may_follow = !on_slope[formula.index()] && !own.is_some_and(|own| candidates[own].relation == Relation::Positive && !known.is_constant(formula));
            let follows = may_follow && budget.attempt(PRUNING_WORK, || known.learn(formula))? == Some(true);
            if let Some(own) = own {
                is_needed[own] |= !follows;
            }
        }
    }
    let mut is_needed = is_needed.into_iter();
    candidates.retain(|_| is_needed.next().unwrap_or(true));
    Ok(candidates)
}

/// For each formula.
fn depends_on_slope(translation: &Translation) -> Vec<bool> {
    let statement = &translation.statement;
    let (mut of_var, mut of_formula) = (vec![false; statement.variable_count], vec![false; statement.formulas.len()]);
    let mut seen = of_formula.clone();
    if !statement.steps.iter().any(|step| matches!(step, Step::Turn { .. })) {
        return of_formula;
    }
    for step in &statement.steps {
        let inputs = step.inputs();
        for part in statement.formulas.new_parts(&inputs, &mut seen) {
            of_formula[part.index()] = match statement.formulas.operation(part) {
                Operation::Var(var) => of_var[var.index()],
                operation => operation.operands().into_iter().flatten().any(|operand| of_formula[operand.index()]),
            };
        }
        let depends = matches!(step, Step::Turn { .. }) || inputs.iter().any(|input| of_formula[input.index()]);
        step.outputs().into_iter().for_each(|var| of_var[var.index()] = depends);
    }
    of_formula
}

/// The factors that are zero in no figure of a case that meets the conditions so far.
struct Known<'b, R> {
    case: Case<'b, R>,
    factors: BTreeSet<FactorId>,
}

impl<R: Reducer> Known<'_, R> {
    fn is_constant(&self, formula: Formula) -> bool {
        self.case.space.statement.formulas.vars(formula).next().is_none()
    }

    /// Takes a formula to be not zero, and tells whether that was known.
    fn learn(&mut self, formula: Formula) -> Result<bool, Stop> {
        let formulas = &self.case.space.clone().statement.formulas;
        if let (true, &Operation::Add(a, b)) = (self.case.space.is_real(), formulas.operation(formula)) {
            for base in formulas.base_of_square(a).zip(formulas.base_of_square(b)).into_iter().flat_map(<[Formula; 2]>::from) {
                let element = self.factored(base)?;
                if self.is_known(&element) {
                    return Ok(true);
                }
            }
        }
        let element = self.factored(formula)?;
        let was_known = self.is_known(&element);
        if element.powers.iter().all(|(id, exponent)| *exponent > 0 || self.factors.contains(id)) && self.has_fixed_roots(&element) {
            self.factors.extend(element.powers.iter().map(|&(id, _)| id));
        }
        Ok(was_known)
    }

    fn factored(&mut self, formula: Formula) -> Result<Element, Stop> {
        let element = self.case.remainder(formula)?;
        self.case.tower.examined(&element)
    }

    /// Whether its generators are all constants.
    fn has_fixed_roots(&self, element: &Element) -> bool {
        self.case.tower.top_level(element).is_none_or(|level| level < self.case.component.constant_count())
    }

    fn is_known(&self, element: &Element) -> bool {
        let is_constant = |body: &Poly| body.vars().into_iter().all(|var| self.case.tower.level_of(var).is_some());
        !element.is_zero()
            && self.has_fixed_roots(element)
            && element.body.as_deref().is_none_or(is_constant)
            && element.powers.iter().all(|(id, _)| self.factors.contains(id))
    }
}
