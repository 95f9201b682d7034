//! The special figures that an argument about generic figures says nothing of.
//!
//! Every figure is a limit of generic complex figures of some case, and what is zero in those is zero in it. That
//! fails at a discontinuity. And if the case has no generic real figure, it may still have such limits. There are two
//! ways to find them:
//!
//! - Nudge the figure within its component, which is possible where no separant of the chain is zero (the implicit
//!   function theorem). All that the case's argument says stays true, unless it rests on a closed bound that the
//!   figure meets with equality: an inequality with `>=`, or a root that could stop being real.
//! - Look at the argument, which fails only where one of its polynomials is zero. If it says no more than that a
//!   product of facts is `−(N/D)²`, then `N` is zero: the product is finite and not negative.
//!
//! In each case the figure is a zero of the numerator of some product. It stays one if the product is divided by the
//! square of anything that a step keeps from zero. What is left must be sent to further components.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::setting::excludable;
use super::state::{Origin, State};
use super::walk::Walk;
use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::algebra::statement::{Relation, Statement, Step, StepIndex};
use crate::certificate::Value;
use crate::certificate::format::{
    Border, Bound, Divisor, Exceptions, Exclusion, Fact, Ground, PolyId, Separant, Zeros,
};
use crate::certificate::rejection::{Checked, Rejection, ensure, item};
use crate::poly::Var;

/// The most factors that a required formula is taken apart into.
const MOST_FACTORS: usize = 32;

/// Polynomials with their exponents. Unlike in a value, any may stand below the line.
pub type Powers = BTreeMap<PolyId, i64>;

/// What an argument about signs is made of.
pub(super) struct Argument<'p> {
    pub facts: &'p [Fact],
    /// The variables of the ring that it takes to be real.
    pub used: BTreeSet<Var>,
    /// It holds for any figure of its case that is no zero of this product's numerator, if those are real.
    pub critical: Powers,
}

impl Walk<'_> {
    /// Checks that the figures of a case to which an argument does not apply are dealt with.
    pub(super) fn cover_exceptions(
        &mut self,
        state: &mut State,
        mut argument: Argument,
        exceptions: &Exceptions,
    ) -> Checked {
        match exceptions {
            Exceptions::Border(border) => {
                ensure(self.setting.statement().is_real(), Rejection::BorderLeftOut)?;
                for divisor in &border.divisors {
                    argument.used.extend(state.vars_of([state.ring.admit(&divisor.value)?]));
                }
                for pole in state.poles_of_generators(&mut argument.used) {
                    *argument.critical.entry(pole).or_default() += 2;
                }
                self.cover_border(state, argument.critical, border, state.next)
            }
            Exceptions::Nudged { separants, bounds } => {
                self.cover_singular_points(state, separants)?;
                state.poles_of_generators(&mut argument.used);
                self.cover_bounds(state, &argument, bounds)
            }
        }
    }

    fn cover_singular_points(&mut self, state: &mut State, separants: &[Separant]) -> Checked {
        let chain = &state.component.chain;
        ensure(separants.len() == chain.len(), Rejection::BorderLeftOut)?;
        self.nudged.insert(self.current);
        for (link, recorded) in chain.iter().zip(separants) {
            let separant = self.ring.given(link.polynomial)?.derivative(Var(link.parameter as u32));
            match recorded {
                Separant::Zeros(zeros) => {
                    let terms = vec![state.value_of(&separant)?.into()];
                    self.cover_common_zeros(state, terms, zeros)?;
                }
                Separant::Factors(factors) => {
                    self.needs_infinity = true;
                    self.cover(state, vec![separant], factors, 0)?;
                }
            }
        }
        Ok(())
    }

    fn cover_bounds(
        &mut self,
        state: &mut State,
        argument: &Argument,
        bounds: &BTreeMap<StepIndex, Bound>,
    ) -> Checked {
        let setting = self.setting;
        let steps = &setting.statement().steps[..state.next];
        if steps.iter().all(|step| step.closed_bound().is_none()) {
            return Ok(());
        }
        setting.budget.spend(setting.statement().formulas.len() as u64)?;
        let mut descent = Descent::new(setting.statement(), &setting.makers);
        descent.pending.extend(state.steps_of(argument.used.iter().copied()));
        for fact in argument.facts {
            let Ground::Step(index) = fact.ground else { continue };
            // A sign, and what is positive, follow the nudge if their values are real.
            if !matches!(steps[index], Step::Sign { .. } | Step::Require(Relation::Positive, _)) {
                descent.pending.push(index);
            }
        }
        while let Some((index, formula)) = descent.next_bound() {
            let rests_on = self
                .cover_bound(state, index, formula, bounds.get(&index))
                .map_err(|flaw| flaw.at(setting.describe(index)))?;
            descent.pending.extend(state.steps_of(rests_on));
        }
        Ok(())
    }

    /// Checks that a nudge keeps a closed bound, or that its border is dealt with. Returns the variables of the ring
    /// that must stay real for that.
    fn cover_bound(
        &mut self,
        state: &mut State,
        index: StepIndex,
        formula: Formula,
        bound: Option<&Bound>,
    ) -> Checked<BTreeSet<Var>> {
        if state.vanishes(formula)? {
            return Ok(BTreeSet::new());
        }
        let value = state.of(formula)?;
        match bound {
            Some(Bound::Square(product)) => {
                state.argue(&[], &[(&value, product)])?;
                return Ok(state.vars_of([&*value, &product.root]));
            }
            Some(Bound::Zeros(zeros)) => self.cover_zeros(state, formula, zeros)?,
            None if self.proof.exclusions.contains(&Exclusion::Step(index)) => {}
            None => {
                let root = state.root_in_the_ring(index).ok_or(Rejection::BorderLeftOut)?;
                return Ok(state.vars_of([&*root]));
            }
        }
        Ok(state.vars_of([&*value]))
    }

    /// Checks that the figures at a discontinuity, which the case has just passed, are dealt with.
    pub(super) fn cover_discontinuity(
        &mut self,
        state: &mut State,
        formula: Formula,
        zeros: Option<&Zeros>,
    ) -> Checked {
        match zeros {
            Some(zeros) => self.cover_zeros(state, formula, zeros),
            None if self.proof.exclusions.contains(&Exclusion::Step(state.next - 1)) => Ok(()),
            None => ensure(state.vanishes(formula)?, Rejection::BorderLeftOut),
        }
    }

    /// Checks that the figures of a case in which a formula is zero are dealt with.
    fn cover_zeros(&mut self, state: &mut State, formula: Formula, zeros: &Zeros) -> Checked {
        let terms = self.setting.statement().formulas.real_zeros(formula);
        let terms: Vec<_> = terms.into_iter().map(|term| state.of(term)).collect::<Checked<_>>()?;
        for term in terms.iter().filter(|_| terms.len() > 1) {
            ensure(state.is_real(term)?, Rejection::NotCovered("a square may be negative"))?;
        }
        self.cover_common_zeros(state, terms, zeros)
    }

    /// The same for those in which all of some terms are zero. One of them is enough to go by.
    pub(super) fn cover_common_zeros(
        &mut self,
        state: &mut State,
        terms: Vec<Rc<Value>>,
        zeros: &Zeros,
    ) -> Checked {
        let Zeros::Covered { value, border } = zeros else {
            self.trusted.insert("a border holds no further case".to_owned());
            return Ok(());
        };
        state.ring.admit(value)?;
        let is_a_term = terms
            .iter()
            .try_fold(false, |found, term| Ok::<_, Rejection>(found || state.ring.equal(term, value)?))?;
        ensure(is_a_term && !value.is_zero(), Rejection::WrongValue)?;
        self.cover_border(state, value.exponents(), border, 0)
    }

    /// Checks that the figures of a case which are zeros of the numerator of a product are dealt with.
    fn cover_border(
        &mut self,
        state: &mut State,
        mut product: Powers,
        border: &Border,
        met: StepIndex,
    ) -> Checked {
        let setting = self.setting;
        for Divisor { step, factor, value, power } in &border.divisors {
            let factors = factors_of(&setting.statement().formulas, self.kept_from_zero(*step, state.next)?);
            let own = state.of(*item(&factors, *factor, "factor")?)?;
            ensure(
                !value.is_zero() && state.ring.equal(state.ring.admit(value)?, &own)?,
                Rejection::WrongValue,
            )?;
            for (&id, &exponent) in &value.powers {
                *product.entry(id).or_default() -= 2 * i64::from(*power) * i64::from(exponent);
            }
        }
        let (ring, constants) = (&state.ring, state.constants().len());
        // A polynomial says nothing of the figures in which a slope of it is infinite.
        let may_hold_a_slope = |var: Var| match ring.level(var) {
            Some(level) => level >= constants,
            None => setting.slopes().any(|(place, _)| place == var.index()),
        };
        self.needs_infinity |= !border.factors.is_empty()
            || product.keys().any(|&id| ring.poly(id).vars().into_iter().any(may_hold_a_slope));
        let mut norms = Vec::new();
        for (id, exponent) in product {
            if exponent > 0 && !state.is_never_zero(id)? {
                norms.push(ring.norm_above(&ring.poly(id), constants)?);
            }
        }
        self.cover(state, norms, &border.factors, met)
    }

    /// The formula that one of the first `count` steps keeps from zero, itself or by a listed condition.
    fn kept_from_zero(&self, index: StepIndex, count: StepIndex) -> Checked<Formula> {
        let step = self.setting.statement().steps[..count].get(index);
        match step {
            Some(&Step::Require(Relation::NonZero | Relation::Positive, formula)) => Some(formula),
            _ => {
                step.and_then(excludable).filter(|_| self.proof.exclusions.contains(&Exclusion::Step(index)))
            }
        }
        .ok_or(Rejection::NotCovered("a step is said to require what it does not"))
    }
}

/// Formulas whose product is the given one.
pub fn factors_of(formulas: &Formulas, formula: Formula) -> Vec<Formula> {
    let (mut pending, mut factors) = (vec![formula], Vec::new());
    while let Some(part) = pending.pop() {
        match *formulas.operation(part) {
            Operation::Mul(a, b) if factors.len() + pending.len() < MOST_FACTORS => pending.extend([b, a]),
            _ => factors.push(part),
        }
    }
    factors
}

/// A search for the closed bounds among some steps and all that they are made from.
struct Descent<'s> {
    statement: &'s Statement,
    makers: &'s [StepIndex],
    pending: Vec<StepIndex>,
    seen_steps: Vec<bool>,
    seen_formulas: Vec<bool>,
}

impl<'s> Descent<'s> {
    fn new(statement: &'s Statement, makers: &'s [StepIndex]) -> Self {
        let (seen_steps, seen_formulas) =
            (vec![false; statement.steps.len()], vec![false; statement.formulas.len()]);
        Descent { statement, makers, pending: Vec::new(), seen_steps, seen_formulas }
    }

    fn next_bound(&mut self) -> Option<(StepIndex, Formula)> {
        while let Some(index) = self.pending.pop() {
            if std::mem::replace(&mut self.seen_steps[index], true) {
                continue;
            }
            let (step, formulas) = (&self.statement.steps[index], &self.statement.formulas);
            // An inequality that is strict in the figure survives the nudge if its value is real.
            if !matches!(step, Step::Require(Relation::NonNegative, _)) {
                for part in formulas.new_parts(&step.inputs(), &mut self.seen_formulas) {
                    if let Operation::Var(var) = formulas.operation(part) {
                        self.pending.push(self.makers[var.index()]);
                    }
                }
            }
            if let Some(formula) = step.closed_bound() {
                return Some((index, formula));
            }
        }
        None
    }
}

impl State<'_> {
    pub fn vars_of<'v>(&self, values: impl IntoIterator<Item = &'v Value>) -> BTreeSet<Var> {
        let polys = values.into_iter().flat_map(|value| value.powers.keys());
        polys.flat_map(|&id| self.ring.poly(id).vars()).collect()
    }

    /// The steps that brought in the generators among some variables.
    fn steps_of(&self, vars: impl IntoIterator<Item = Var>) -> Vec<StepIndex> {
        let step = |var| match self.origins.get(self.ring.level(var)?)? {
            Origin::Step(index, _) => Some(*index),
            _ => None,
        };
        vars.into_iter().filter_map(step).collect()
    }

    /// The value of a root of a real statement that needed no generator: it is as real as those in it.
    fn root_in_the_ring(&self, index: StepIndex) -> Option<Rc<Value>> {
        let Step::Root { var, .. } = self.setting.statement().steps[index] else { return None };
        let is_new =
            self.origins.iter().any(|origin| matches!(origin, Origin::Step(own, _) if *own == index));
        self.vars[var.index()].clone().filter(|_| !is_new && self.setting.statement().is_real())
    }

    /// Whether a polynomial is a parameter on the unit circle, a number other than zero, or positive everywhere.
    fn is_never_zero(&self, id: PolyId) -> Checked<bool> {
        let (poly, setting) = (self.ring.poly(id), self.setting);
        let is_unit = |var: &Var| setting.units().any(|place| place == var.index());
        let is_constant =
            |var: &Var| self.ring.level(*var).is_some_and(|level| level < self.constants().len());
        if poly.vars().iter().all(is_constant) {
            return Ok(self.ring.is_invertible(&self.ring.value((*poly).clone())?)?);
        }
        Ok(poly.len() == 1 && poly.vars().iter().all(is_unit) || setting.is_definite(&poly))
    }
}
