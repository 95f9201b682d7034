//! The values that the variables have in every generic figure of a case, as far as its steps are followed.

use std::rc::Rc;

use super::ring::Ring;
use super::setting::Setting;
use crate::algebra::formula::{Formula, Operation};
use crate::algebra::statement::{Constant, Step, StepIndex};
use crate::certificate::Value;
use crate::certificate::format::{Branch, Component, Link};
use crate::certificate::rejection::{Checked, Rejection, ensure};
use crate::poly::{Poly, Var};

/// The branch that brought in a generator, among those of its split.
#[derive(Clone, Copy)]
pub(super) struct Fork<'a> {
    pub branches: &'a [Branch],
    pub taken: usize,
}

/// What a generator stands for.
#[derive(Clone, Copy)]
pub(super) enum Origin<'a> {
    Constant(Constant),
    Parameter(usize, Fork<'a>),
    Step(StepIndex, Fork<'a>),
}

#[derive(Clone)]
pub(super) struct State<'a> {
    pub setting: &'a Setting<'a>,
    pub component: &'a Component,
    pub ring: Ring<'a>,
    /// One for each generator.
    pub origins: Vec<Origin<'a>>,
    /// The numbers of links solved and of steps followed.
    pub bound: usize,
    pub next: StepIndex,
    pub parameters: Vec<Option<Value>>,
    pub vars: Vec<Option<Rc<Value>>>,
    parts: Vec<Option<Rc<Value>>>,
}

impl<'a> Origin<'a> {
    pub fn branch(&self) -> Option<&'a Branch> {
        match self {
            Origin::Constant(_) => None,
            Origin::Parameter(_, fork) | Origin::Step(_, fork) => Some(&fork.branches[fork.taken]),
        }
    }
}

impl<'a> State<'a> {
    /// The component's parameters must be the statement's.
    pub fn new(setting: &'a Setting<'a>, component: &'a Component, mut ring: Ring<'a>) -> Checked<Self> {
        let statement = setting.statement();
        let (mut vars, mut origins, mut parameters) =
            (vec![None; statement.variable_count], Vec::new(), Vec::new());
        for place in 0..setting.parameters.len() {
            let is_infinite = component.infinite.contains(&place);
            ring.is_free[place] = !is_infinite && component.chain.iter().all(|link| link.parameter != place);
            let own = ring.is_free[place].then(|| ring.value(Poly::var(Var(place as u32)))).transpose()?;
            parameters.push(own.or_else(|| is_infinite.then(|| Value::integer(0))));
        }
        for (step, equations) in statement.steps.iter().zip(&setting.equations) {
            if let Step::Constant { var, value } = *step {
                let (poly, _) = statement.formulas.expand(equations[0], ring.budget)?;
                vars[var.index()] = Some(ring.adjoin(poly.rename(|_| ring.spare()).into())?.into());
                origins.push(Origin::Constant(value));
            }
        }
        Ok(State {
            setting,
            component,
            ring,
            origins,
            bound: 0,
            next: 0,
            parameters,
            vars,
            parts: Vec::new(),
        })
    }

    pub fn of(&mut self, formula: Formula) -> Checked<Rc<Value>> {
        let (ring, vars, mut is_early) = (&self.ring, &self.vars, false);
        let compute = |operation: &Operation, operands: &[&Rc<Value>]| {
            Ok(Rc::new(match operation {
                Operation::Constant(numerator, denominator) => Value::fraction(numerator, denominator),
                Operation::Var(var) => {
                    is_early |= vars[var.index()].is_none();
                    return Ok::<_, crate::budget::Stop>(
                        vars[var.index()].clone().unwrap_or_else(|| Value::integer(0).into()),
                    );
                }
                Operation::Add(..) => ring.add(operands[0], operands[1])?,
                Operation::Sub(..) => ring.sub(operands[0], operands[1])?,
                Operation::Mul(..) => ring.mul(operands[0], operands[1])?,
            }))
        };
        let value = self.setting.statement().formulas.fold(
            formula,
            &mut self.parts,
            |value| value.is_zero(),
            compute,
        )?;
        if is_early {
            self.parts.clear();
            return Err(Rejection::Malformed("a variable is used before its step"));
        }
        Ok(value)
    }

    pub fn vanishes(&mut self, formula: Formula) -> Checked<bool> {
        let value = self.of(formula)?;
        self.is_zero(&value)
    }

    /// Whether all the formulas of a claim are zero.
    pub fn holds(&mut self, claim: &[Formula]) -> Checked<bool> {
        claim.iter().try_fold(true, |so_far, &formula| Ok(so_far && self.vanishes(formula)?))
    }

    /// A product of factors that are not zero may still be.
    pub fn is_zero(&self, value: &Value) -> Checked<bool> {
        let one = Value::integer(1);
        Ok(value.is_zero()
            || (!self.ring.is_invertible(value)? && self.ring.equal(&self.ring.add(value, &one)?, &one)?))
    }

    pub fn require_invertible(&self, value: &Value, noun: &'static str) -> Checked {
        ensure(self.ring.is_invertible(value)?, Rejection::MayBeZero(noun))
    }

    pub fn assign(&mut self, var: Var, value: Value) {
        self.vars[var.index()] = Some(value.into());
    }

    /// The minimal polynomials of the statement's constants, which are the first generators.
    pub fn constants(&self) -> &[Rc<Poly>] {
        &self.ring.generators
            [..self.origins.iter().take_while(|origin| matches!(origin, Origin::Constant(_))).count()]
    }

    /// The value of a polynomial in the parameters and the constants.
    pub fn value_of(&self, poly: &Poly) -> Checked<Value> {
        let mut values = self.parameters.clone();
        for level in 0..self.constants().len() {
            values.push(Some(self.ring.value(Poly::var(self.ring.generator(level)))?));
        }
        self.ring.evaluate(poly, &values)
    }

    /// The link to be solved before any step.
    pub fn link(&self) -> Option<Link> {
        self.component.chain.get(self.bound).copied()
    }

    /// The coefficients, from the constant one, of the polynomial whose roots the next link or step chooses among.
    pub fn polynomial(&mut self) -> Checked<Vec<Value>> {
        if let Some(link) = self.link() {
            let coefficients = self.ring.given(link.polynomial)?.coefficients(Var(link.parameter as u32));
            return coefficients.iter().map(|own| self.value_of(own)).collect();
        }
        let square_root = |square: &Value| vec![square.negated(), Value::integer(0), Value::integer(1)];
        match *self.setting.step(self.next)? {
            Step::Root { radicand, .. } => Ok(square_root(&*self.of(radicand)?)),
            Step::Sign { of, .. } => {
                let of = self.of(of)?;
                self.require_invertible(&of, "what the sign is taken of")?;
                Ok(square_root(&Value::integer(1)))
            }
            Step::Cubic { coefficients, .. } => {
                coefficients.iter().map(|&own| Ok((*self.of(own)?).clone())).collect()
            }
            _ => Err(Rejection::Malformed("a step with no roots is split")),
        }
    }

    /// The state of each branch, if their factors multiply to the polynomial.
    pub fn split(&mut self, branches: &'a [Branch]) -> Checked<Vec<State<'a>>> {
        let (poly, mut product) = (self.polynomial()?, vec![Value::integer(1)]);
        for branch in branches {
            ensure(branch.multiplicity > 0, Rejection::RootsLeftOut)?;
            let factor = self.factor_of(branch, poly.len())?;
            for _ in 0..branch.multiplicity {
                product = self.convolved(&product, &factor)?;
                ensure(product.len() <= poly.len(), Rejection::RootsLeftOut)?;
            }
        }
        ensure(product.len() == poly.len(), Rejection::RootsLeftOut)?;
        let (initial, scale) = (&poly[poly.len() - 1], &product[poly.len() - 1]);
        self.require_invertible(&self.ring.mul(initial, scale)?, "a leading coefficient")?;
        for (own, other) in poly.iter().zip(&product) {
            ensure(self.ring.cross([own, scale], [other, initial])?.is_zero(), Rejection::RootsLeftOut)?;
        }
        (0..branches.len()).map(|taken| self.branch(Fork { branches, taken })).collect()
    }

    /// `x − root`, or the generator's polynomial at `(x − shift)·scale`. It has at most `length` coefficients.
    fn factor_of(&self, branch: &Branch, length: usize) -> Checked<Vec<Value>> {
        let ring = &self.ring;
        let Some(generator) = &branch.generator else {
            return Ok(vec![ring.admit(&branch.root)?.negated(), Value::integer(1)]);
        };
        let (shift, scale) = (ring.admit(&generator.shift)?, ring.admit(&generator.scale)?);
        let (linear, mut sum) = ([ring.mul(shift, scale)?.negated(), scale.clone()], vec![Value::integer(1)]);
        let coefficients = ring.monic(&*ring.given(generator.polynomial)?)?;
        ensure(coefficients.len() <= length, Rejection::RootsLeftOut)?;
        for coefficient in coefficients.into_iter().rev().skip(1) {
            sum = self.convolved(&sum, &linear)?;
            sum[0] = ring.add(&sum[0], &ring.value(coefficient)?)?;
        }
        Ok(sum)
    }

    fn convolved(&self, a: &[Value], b: &[Value]) -> Checked<Vec<Value>> {
        let mut product = vec![Value::integer(0); a.len() + b.len() - 1];
        self.ring.budget.spend(10 * (a.len() * b.len()) as u64)?;
        for (i, x) in a.iter().enumerate() {
            for (j, y) in b.iter().enumerate() {
                product[i + j] = self.ring.add(&product[i + j], &self.ring.mul(x, y)?)?;
            }
        }
        Ok(product)
    }

    fn branch(&self, fork: Fork<'a>) -> Checked<State<'a>> {
        self.ring.budget.spend((self.parts.len() + self.vars.len()) as u64)?;
        let (branch, mut state) = (&fork.branches[fork.taken], self.clone());
        if let Some(generator) = &branch.generator {
            let own = state.ring.adjoin(self.ring.given(generator.polynomial)?)?;
            let ring = &state.ring;
            let meant =
                ring.mul(&ring.sub(ring.admit(&branch.root)?, &generator.shift)?, &generator.scale)?;
            ensure(ring.equal(&meant, &own)?, Rejection::WrongValue)?;
            state.origins.push(
                self.link()
                    .map_or(Origin::Step(self.next, fork), |link| Origin::Parameter(link.parameter, fork)),
            );
        }
        if let Some(link) = self.link() {
            state.parameters[link.parameter] = Some(branch.root.clone());
            state.bound += 1;
        } else {
            state.assign(self.setting.step(self.next)?.outputs()[0], branch.root.clone());
            state.next += 1;
        }
        Ok(state)
    }
}
