//! Conditions that follow from earlier ones, and so need not be told.
//!
//! One follows if, in every case that comes to its step, it is a product of factors that earlier ones keep
//! from zero. Equations are ignored here, so this holds on all their components. A condition that depends on a
//! slope always stays, since the slope may be infinite.

use std::collections::BTreeSet;

use super::Candidate;
use crate::algebra::cases::{Case, End, Exploration, Reducer};
use crate::algebra::formula::{Formula, Operation};
use crate::algebra::statement::{Domain, Relation, Step};
use crate::algebra::tower::{Element, FactorId};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::geometry::{Condition, Definition, ObjectId, Theorem};
use crate::poly::Poly;
use crate::translate::{Shape, Translation};

/// With more cases than this, the conditions after the first split are compared only by their form.
const MOST_CASES: usize = 16;

pub(super) fn without_consequences<R: Reducer>(
    exploration: &Exploration<R>,
    mut candidates: Vec<Candidate>,
    theorem: &Theorem,
    translation: &Translation,
    budget: &Budget,
) -> Result<Vec<Candidate>, Stop> {
    let unbound = if exploration.is_constrained {
        budget.attempt(allowance::CASES_WITHOUT_EQUATIONS, || exploration.without_equations())?
    } else {
        None
    };
    let cases = if exploration.is_constrained { unbound.as_deref() } else { Some(&exploration.cases[..]) };
    let is_alive = |(_, end): &&(Case<R>, End)| matches!(end, End::Reached(_) | End::Undefined(_));
    let cases = cases.map(|cases| cases.iter().filter(is_alive).map(|(case, _)| case).collect::<Vec<_>>());
    if let Some(mut cases) = cases.filter(|cases| !cases.is_empty()) {
        let first_split = cases.iter().filter_map(|case| Some(case.splits.first()?.step)).min();
        let compared = first_split.filter(|_| cases.len() > MOST_CASES).unwrap_or(usize::MAX);
        cases.truncate(if compared == usize::MAX { cases.len() } else { 1 });
        let declared: Vec<_> = theorem
            .triangles()
            .map(|corners| Condition::not_collinear(&corners.map(ObjectId::from)))
            .collect();
        let is_given = |own: &Candidate| declared.contains(&own.condition) || own.relation == Relation::Zero;
        let compared = compared.min(cases.iter().map(|case| case.next).max().unwrap_or(0));
        let mut is_needed: Vec<bool> =
            candidates.iter().map(|own| is_given(own) || own.step >= compared).collect();
        // An indicator is constant under the conditions, unless equations bind the parameters.
        let jumps = depends_on(translation, |step| {
            step.may_jump() && (exploration.is_constrained || step.is_parameter())
        });
        // A hypothesis that is written with signs is another polynomial where one of them is zero: two angles
        // may differ though the sine of their difference is zero.
        let has_signs =
            depends_on(translation, |step| matches!(step, Step::Sign { .. } | Step::Indicator { .. }));
        let work_ends = budget.spent() + allowance::ALL_CONSEQUENCES;
        for case in cases {
            let mut known =
                NonzeroFactors { case: case.clone(), factors: BTreeSet::new(), theorem, translation };
            let steps = &translation.statement.steps[..case.next.min(compared)];
            let is_hypothesis = |&index: &usize| {
                matches!(steps[index], Step::Require(Relation::Positive | Relation::NonZero, _))
                    && translation.meanings[index].condition.is_none()
            };
            // A hypothesis holds in every figure, so it may spare the conditions of the lines above it.
            for index in (0..steps.len()).filter(is_hypothesis).chain(0..steps.len()) {
                let own = candidates.iter().position(|candidate| candidate.step == index);
                let (relation, formula) = match (own, &steps[index]) {
                    (_, &Step::Parameter { var, domain: Domain::Unit }) => {
                        known.factors.insert(case.tower.irreducible_factor(Poly::var(case.space.place(var))));
                        continue;
                    }
                    (Some(own), _) => (candidates[own].relation, candidates[own].formula),
                    (None, &Step::Require(relation @ (Relation::Positive | Relation::NonZero), formula))
                        if !has_signs[formula.index()] =>
                    {
                        (relation, formula)
                    }
                    _ => continue,
                };
                let condition = own.map(|own| &candidates[own].condition);
                let follows = || match relation {
                    Relation::NonNegative => known.is_never_negative(formula),
                    Relation::Proviso => known.keeps_some_from_zero(formula),
                    Relation::NonZero => known.learn(formula, condition),
                    Relation::Positive => Ok(known.learn(formula, None)?
                        && own.is_some()
                        && known.is_never_negative(formula)?),
                    _ => Ok(false),
                };
                let may_follow = !jumps[formula.index()] && budget.spent() < work_ends;
                let follows =
                    may_follow && budget.attempt(allowance::ONE_CONSEQUENCE, follows)? == Some(true);
                if let Some(own) = own {
                    is_needed[own] |= !follows;
                }
            }
        }
        let mut is_needed = is_needed.into_iter();
        candidates.retain(|_| is_needed.next().unwrap_or(true));
    }
    let lines = candidates.iter().filter(|own| own.relation == Relation::NonZero).flat_map(|own| match &own
        .condition
    {
        Condition::NotParallel(lines) => &lines[..],
        _ => &[],
    });
    let lines: Vec<ObjectId> = lines.copied().collect();
    candidates.retain(|own| !lines.iter().any(|&line| spans(own, line, theorem, translation)));
    Ok(candidates)
}

/// Whether a condition says that two points differ, and the line through them has their difference as direction.
fn spans(candidate: &Candidate, line: ObjectId, theorem: &Theorem, translation: &Translation) -> bool {
    match (&candidate.condition, &theorem.construction[line].definition, &translation.shapes[line.index()]) {
        (Condition::Distinct(ends), Definition::Call(_, points), Shape::Line { direction, .. })
            if ends.iter().all(|end| points.contains(end)) =>
        {
            let parts = translation.statement.formulas.parts(candidate.formula);
            points.len() == 2 && direction.iter().all(|part| *part == Formula::ZERO || parts.contains(part))
        }
        _ => false,
    }
}

/// For each formula, whether it depends on a step of the given sort.
fn depends_on(translation: &Translation, is_source: impl Fn(&Step) -> bool) -> Vec<bool> {
    let statement = &translation.statement;
    let (mut of_var, mut of_formula) =
        (vec![false; statement.variable_count], vec![false; statement.formulas.len()]);
    let mut seen = of_formula.clone();
    if !statement.steps.iter().any(&is_source) {
        return of_formula;
    }
    for step in &statement.steps {
        let inputs = step.inputs();
        for part in statement.formulas.new_parts(&inputs, &mut seen) {
            of_formula[part.index()] = match statement.formulas.operation(part) {
                Operation::Var(var) => of_var[var.index()],
                operation => {
                    operation.operands().into_iter().flatten().any(|operand| of_formula[operand.index()])
                }
            };
        }
        let depends = is_source(step) || inputs.iter().any(|input| of_formula[input.index()]);
        step.outputs().into_iter().for_each(|var| of_var[var.index()] = depends);
    }
    of_formula
}

/// The factors that are zero in no figure of a case that meets the conditions so far.
struct NonzeroFactors<'a, 'b, R> {
    case: Case<'b, R>,
    factors: BTreeSet<FactorId>,
    theorem: &'a Theorem,
    translation: &'a Translation,
}

impl<R: Reducer> NonzeroFactors<'_, '_, R> {
    /// Whether a formula is a square, or has only factors that are.
    fn is_never_negative(&mut self, formula: Formula) -> Result<bool, Stop> {
        let element = self.case.remainder(formula)?;
        Ok(element.is_zero() || self.case.is_square_like(&element)?)
    }

    fn keeps_some_from_zero(&mut self, squares: Formula) -> Result<bool, Stop> {
        let mut terms = self.translation.statement.formulas.real_zeros(squares).into_iter();
        terms
            .try_fold(false, |found, term| Ok(found || self.factored(term).map(|term| self.is_known(&term))?))
    }

    /// Tells whether a formula is known not to be zero, and takes it so from now on.
    fn learn(&mut self, formula: Formula, condition: Option<&Condition>) -> Result<bool, Stop> {
        if let Some(Condition::Distinct(ends)) = condition
            && self.case.space.is_real()
            && self.are_apart(*ends)?
        {
            return Ok(true);
        }
        let element = self.factored(formula)?;
        let is_known = self.is_known(&element)
            || matches!(condition, Some(&Condition::Distinct(ends)) if !self.case.space.is_real() && self.are_apart(ends)?);
        if element.powers.iter().all(|(id, exponent)| *exponent > 0 || self.factors.contains(id))
            && self.has_fixed_roots(&element)
        {
            self.factors.extend(element.powers.iter().map(|&(id, _)| id));
        }
        Ok(is_known)
    }

    /// Whether two points are known to differ in a coordinate, or across a side of the first triangle.
    fn are_apart(&mut self, ends: [ObjectId; 2]) -> Result<bool, Stop> {
        let (tower, theorem) = (self.case.tower.clone(), self.theorem);
        let [Some(from), Some(to)] = ends.map(|end| theorem.construction.as_point(end)) else {
            return Ok(false);
        };
        let mut vector = |from, to| -> Result<[Element; 2], Stop> {
            let mut part = |axis: usize| {
                let [from, to] = [from, to].map(|point| self.translation.point(point)[axis]);
                tower.sub(&self.case.remainder(to)?, &self.case.remainder(from)?)
            };
            Ok([part(0)?, part(1)?])
        };
        let [x, y] = vector(from, to)?;
        let mut measures = vec![x.clone(), y.clone()];
        for [a, b, c] in
            theorem.triangles().take(1).filter(|corners| corners.iter().all(|&corner| corner <= from.max(to)))
        {
            for [p, q] in [vector(a, b)?, vector(b, c)?, vector(c, a)?] {
                measures.push(tower.cross([&x, &q], [&y, &p])?);
            }
        }
        measures
            .iter()
            .try_fold(false, |found, measure| Ok(found || self.is_known(&tower.examined(measure)?)))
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
        let is_constant =
            |body: &Poly| body.vars().into_iter().all(|var| self.case.tower.level_of(var).is_some());
        !element.is_zero()
            && self.has_fixed_roots(element)
            && element.body.as_deref().is_none_or(is_constant)
            && element.powers.iter().all(|(id, _)| self.factors.contains(id))
    }
}
