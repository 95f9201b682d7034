//! Steps with no choice: the recorded values satisfy the hypotheses, and no others do.

use super::state::State;
use crate::algebra::statement::{Avoid, Relation, Step, StepIndex, WhichRoot};
use crate::certificate::Value;
use crate::certificate::format::Solution;
use crate::certificate::rejection::{Checked, Rejection, ensure};
use crate::poly::Var;

impl State<'_> {
    pub fn follow(&mut self, solution: Option<&Solution>) -> Checked {
        let (setting, index) = (self.setting, self.next);
        let step = setting.step(index)?;
        self.ring.budget.spend(20)?;
        for var in step.parameters() {
            self.vars[var.index()] = self.parameters[setting.place(var)].clone().map(Into::into);
        }
        match (step, solution) {
            (&Step::Turn { slope, cos, sin }, None)
                if self.component.infinite.contains(&setting.place(slope)) =>
            {
                self.assign(cos, Value::integer(-1));
                self.assign(sin, Value::integer(0));
            }
            (
                Step::Turn { .. } | Step::Quotient { .. } | Step::Solve { .. },
                Some(Solution::Linear(values)),
            ) => {
                let divisor = self.divisor(step)?;
                self.require_invertible(&divisor, "the divisor")?;
                self.solve(&step.outputs()[step.parameters().len()..], values)?;
            }
            (Step::Root { var, which: WhichRoot::Either(Some(avoid)), .. }, Some(Solution::Other(root))) => {
                self.solve(&[*var], std::slice::from_ref(root))?;
                ensure(self.is_taken(&root.negated(), avoid)?, Rejection::RootsLeftOut)?;
            }
            (Step::Cubic { var, selection, .. }, Some(Solution::Selected { root, facts, positive, .. })) => {
                ensure(self.component.chain.is_empty(), Rejection::RootsLeftOut)?;
                self.solve(&[*var], std::slice::from_ref(root))?;
                let targets = [self.of(selection[0])?, self.of(selection[1])?];
                self.argue(facts, &[(&targets[0], &positive[0]), (&targets[1], &positive[1])])?;
            }
            (&(Step::Root { var, radicand: of, .. } | Step::Sign { var, of }), None) => {
                ensure(self.vanishes(of)?, Rejection::RootsLeftOut)?;
                self.assign(var, Value::integer(0));
            }
            (&Step::Indicator { var, of }, None) => {
                let value = self.of(of)?;
                let is_zero = self.is_zero(&value)?;
                ensure(
                    is_zero || self.ring.is_invertible(&value)?,
                    Rejection::MayBeZero("what is compared with zero"),
                )?;
                self.assign(var, Value::integer((!is_zero).into()));
            }
            (&Step::Require(Relation::Zero, formula), None) => {
                ensure(self.vanishes(formula)?, Rejection::NotZero("the hypothesis"))?
            }
            (Step::Require(Relation::Discontinuity, _), Some(Solution::Apart(_))) => {}
            // To pass over a requirement only adds figures.
            (Step::Parameter { .. } | Step::Constant { .. } | Step::Require(..), None) => {}
            (_, None) => return Err(Rejection::Missing("its value".to_owned())),
            (_, Some(_)) => return Err(Rejection::Malformed("the recorded value is not of the step's kind")),
        }
        self.next += 1;
        Ok(())
    }

    fn solve(&mut self, vars: &[Var], values: &[Value]) -> Checked {
        ensure(vars.len() == values.len(), Rejection::WrongValue)?;
        for (&var, value) in vars.iter().zip(values) {
            self.assign(var, self.ring.admit(value)?.clone());
        }
        let setting = self.setting;
        setting.equations[self.next]
            .iter()
            .try_for_each(|&equation| ensure(self.vanishes(equation)?, Rejection::WrongValue))
    }

    /// What is zero in no figure, if the step is met.
    fn divisor(&mut self, step: &Step) -> Checked<Value> {
        Ok(match *step {
            Step::Turn { slope, .. } => {
                let slope = self.parameters[self.setting.place(slope)].as_ref();
                let slope = slope.ok_or(Rejection::Malformed("a slope is used before it is solved for"))?;
                self.ring.add(&Value::integer(1), &self.ring.mul(slope, slope)?)?
            }
            Step::Solve { equations, .. } => {
                let [d, e] = equations.map(|equation| equation.direction);
                let [a, b, c, d] = [self.of(d[0])?, self.of(e[1])?, self.of(d[1])?, self.of(e[0])?];
                self.ring.cross([&a, &b], [&c, &d])?
            }
            Step::Quotient { denominator: formula, .. }
            | Step::Cubic { coefficients: [.., formula], .. }
            | Step::Require(Relation::NonZero | Relation::Positive, formula) => (*self.of(formula)?).clone(),
            _ => Value::integer(1),
        })
    }

    /// Checks that no figure of the case meets a step.
    pub fn refute(&mut self, index: StepIndex) -> Checked {
        let is_impossible = match *self.setting.step(index)? {
            Step::Require(Relation::ZeroBySigns, formula) => {
                let value = self.of(formula)?;
                self.ring.is_invertible(&value)?
            }
            ref step => {
                let divisor = self.divisor(step)?;
                self.is_zero(&divisor)?
            }
        };
        ensure(is_impossible, Rejection::NotEmpty("the step that is called impossible can be met"))
    }

    /// Whether a root stands for the taken pair throughout the case.
    fn is_taken(&mut self, root: &Value, avoid: &Avoid) -> Checked<bool> {
        for axis in 0..2 {
            let (base, direction) = (self.of(avoid.base[axis])?, self.of(avoid.direction[axis])?);
            let (scale, taken) = (self.of(avoid.scale)?, self.of(avoid.taken[axis])?);
            if !self.ring.add(&base, &self.ring.cross([root, &direction], [&scale, &taken])?)?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
