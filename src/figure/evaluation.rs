//! Following a statement's steps with balls.
//!
//! A ball cannot show that a number is zero. Where a step needs that, the evaluation goes on as if it were
//! and says so; the figure is then real only in a case where algebra has shown it.

use std::cmp::Ordering;

use num_complex::Complex64;

use super::sample::Sample;
use crate::algebra::cases::{Binding, Component, Identity, Space};
use crate::algebra::formula::{Formula, Operation};
use crate::algebra::real::{Ball, constant_value, element_value, generator_values, real_roots};
use crate::algebra::statement::{Avoid, Domain, Linear, Relation, Step, StepIndex, WhichRoot};
use crate::algebra::tower::{Element, Tower};
use crate::budget::{Budget, Stop};
use crate::poly::Var;
use crate::random::Random;

/// A sample that meets every step, given that the `assumed` ones are zero.
#[derive(Clone, Debug)]
pub struct Figure {
    pub sample: Sample,
    /// The precision that it was verified with; 0 stands for that of machine numbers.
    pub bits: u32,
    /// One for each variable.
    pub values: Vec<Complex64>,
    /// The most that one of those may be off by.
    pub error: f64,
    /// For each claim, whether it is certainly false.
    pub refutes: Vec<bool>,
    pub assumed: Vec<StepIndex>,
    /// Whether both roots of some step seem taken, so that balls cannot tell which is allowed.
    pub is_ambiguous: bool,
}

impl Figure {
    /// Whether it is a real figure whatever algebra may find.
    pub fn is_certain(&self) -> bool {
        self.assumed.is_empty() && !self.is_ambiguous
    }
}

/// Why a sample gives no figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Miss {
    Violates(StepIndex),
    /// The precision may be to blame.
    Undecided(StepIndex),
    /// An equation is not met.
    Equation,
}

/// An evaluation at some precision.
pub trait Evaluate {
    /// Evaluates from a step on; the earlier ones must have been met with the same choices.
    fn run(&mut self, sample: &Sample, from: StepIndex) -> Result<Result<Figure, Miss>, Stop>;

    /// Whether the last figure certainly lies in a case of the component.
    fn lies_in(&self, case: &Identity) -> Result<bool, Stop>;
}

pub struct Evaluation<'a, B> {
    space: &'a Space,
    component: Option<&'a Component<'a>>,
    budget: &'a Budget,
    bits: u32,
    vars: Vec<B>,
    parts: Vec<B>,
    /// The values of the tower's parameters and of the component's generators.
    point: Vec<B>,
    /// The steps whose formula was taken as zero, and whether it is exactly so.
    zeros: Vec<(StepIndex, bool)>,
    ambiguous: Vec<StepIndex>,
}

impl<'a, B: Ball> Evaluation<'a, B> {
    pub fn new(
        space: &'a Space,
        component: Option<&'a Component<'a>>,
        bits: u32,
        budget: &'a Budget,
    ) -> Self {
        let statement = &space.statement;
        let zero = B::integer(0, bits);
        Evaluation {
            vars: vec![zero.clone(); statement.variable_count],
            parts: vec![zero.clone(); statement.formulas.len()],
            point: vec![zero; space.parameters.len()],
            zeros: Vec::new(),
            ambiguous: Vec::new(),
            space,
            component,
            budget,
            bits,
        }
    }

    fn of(&self, formula: Formula) -> &B {
        &self.parts[formula.index()]
    }

    fn computed(&self, part: Formula) -> B {
        match self.space.statement.formulas.operation(part) {
            Operation::Constant(numerator, denominator) => B::ratio(numerator, denominator, self.bits),
            Operation::Var(var) => self.vars[var.index()].clone(),
            Operation::Add(a, b) => self.of(*a).add(self.of(*b)),
            Operation::Sub(a, b) => self.of(*a).sub(self.of(*b)),
            Operation::Mul(a, b) => self.of(*a).mul(self.of(*b)),
        }
    }

    fn prepare(&mut self, index: StepIndex) -> Result<(), Stop> {
        let parts = &self.space.schedule()[index];
        for &part in parts {
            self.parts[part.index()] = self.computed(part);
        }
        self.budget.spend(B::cost(self.bits) * (parts.len() as u64 + 4))
    }

    fn integer(&self, value: i64) -> B {
        B::integer(value, self.bits)
    }

    /// The cosine and sine for the tangent of half an angle.
    fn on_circle(&self, slope: &B) -> Option<[B; 2]> {
        let (one, square) = (self.integer(1), slope.mul(slope));
        let scale = one.add(&square).inverse()?;
        Some([one.sub(&square).mul(&scale), slope.add(slope).mul(&scale)])
    }

    /// Fills `point`, on a sheet of the component if there is one.
    fn place_parameters(&mut self, sample: &Sample) -> Result<bool, Stop> {
        self.point.clear();
        self.point.extend(
            sample.parameters.iter().map(|&(above, below)| B::ratio(&above.into(), &below.into(), self.bits)),
        );
        for step in self.space.statement.steps.iter().filter(|_| !self.space.is_real()) {
            let Step::Parameter { var, domain } = *step else { continue };
            let place = self.space.place(var).index();
            if domain == Domain::Unit {
                let Some([cos, sin]) = self.on_circle(&self.point[place]) else { return Ok(false) };
                self.point[place] = cos.add(&sin.times_i());
            } else if let Domain::Complex { .. } = domain {
                let (re, im) = (self.point[place].clone(), self.point[place + 1].times_i());
                (self.point[place], self.point[place + 1]) = (re.add(&im), re.sub(&im));
            }
        }
        let Some(component) = self.component else { return Ok(true) };
        let mut sheet = Random::new(sample.sheet);
        for generator in component.tower.generators() {
            let mut values =
                generator_values(&component.tower, generator, &self.point, self.bits)?.unwrap_or_default();
            if values.is_empty() {
                return Ok(false);
            }
            self.point.push(values.swap_remove(sheet.below(values.len() as u64) as usize));
        }
        for (bound, _) in &component.chain {
            let Some(value) = self.value(&component.tower, &component.values[bound.index()], &self.point)?
            else {
                return Ok(false);
            };
            self.point[bound.index()] = value;
        }
        Ok(true)
    }

    fn value(&self, tower: &Tower, element: &Element, point: &[B]) -> Result<Option<B>, Stop> {
        element_value(tower, element, point, self.bits)
    }

    /// The sign, taking zero where the ball allows it.
    fn sign(&mut self, formula: Formula, index: StepIndex) -> Ordering {
        let sign = self.of(formula).sign().unwrap_or(Ordering::Equal);
        let is_exact = self.of(formula).error() == 0.0;
        self.zeros.extend(sign.is_eq().then_some((index, is_exact)));
        sign
    }

    fn set(&mut self, vars: &[Var], values: impl IntoIterator<Item = B>) {
        vars.iter().zip(values).for_each(|(var, value)| self.vars[var.index()] = value);
    }

    fn follow(&mut self, index: StepIndex, sample: &Sample) -> Result<Result<(), Miss>, Stop> {
        let (space, undecided) = (self.space, Ok(Err(Miss::Undecided(index))));
        let step = &space.statement.steps[index];
        match *step {
            Step::Parameter { var, domain } => {
                let place = space.place(var).index();
                self.vars[var.index()] = self.point[place].clone();
                if let Domain::Complex { conjugate } = domain {
                    self.vars[conjugate.index()] = self.point[place + 1].clone();
                }
            }
            Step::Turn { slope, cos, sin } => {
                let place = space.place(slope);
                let is_infinite = self.component.is_some_and(|component| component.infinite.contains(&place));
                let value = self.point[place.index()].clone();
                let on_circle = if is_infinite {
                    Some([self.integer(-1), self.integer(0)])
                } else {
                    self.on_circle(&value)
                };
                let Some([x, y]) = on_circle else { return undecided };
                self.set(&[slope, cos, sin], [value, x, y]);
            }
            Step::Constant { var, value } if !self.vars[var.index()].is_nonzero() => {
                self.set(&[var], [constant_value(value, self.bits, self.budget)?]);
            }
            Step::Constant { .. } => {}
            Step::Quotient { var, numerator, denominator: Formula::ONE } => {
                self.set(&[var], [self.of(numerator).clone()])
            }
            Step::Quotient { var, numerator, denominator } => {
                let Some(quotient) = self.of(numerator).div(self.of(denominator)) else { return undecided };
                self.set(&[var], [quotient]);
            }
            Step::Solve { vars, ref equations } => {
                let Some(solution) = self.solution(equations) else { return undecided };
                self.set(&vars, solution);
            }
            Step::Root { var, radicand, ref which } => {
                let root = match self.sign(radicand, index) {
                    Ordering::Less => return Ok(Err(Miss::Violates(index))),
                    Ordering::Equal => self.integer(0),
                    Ordering::Greater => self.chosen_root(self.of(radicand).sqrt(), which, index, sample),
                };
                self.set(&[var], [root]);
            }
            Step::Cubic { var, coefficients, selection } => {
                let roots = real_roots(&coefficients.map(|formula| self.of(formula).clone()), self.budget)?;
                if !roots.unwrap_or_default().into_iter().any(|root| self.selects(var, root, selection)) {
                    return undecided;
                }
            }
            Step::Sign { var, of } => {
                let sign = self.sign(of, index);
                self.set(&[var], [self.integer(sign as i64)]);
            }
            Step::Indicator { var, of } => {
                let sign = self.sign(of, index);
                self.set(&[var], [self.integer(sign.is_ne().into())]);
            }
            Step::Require(relation, formula) => return Ok(self.meets(relation, formula, index)),
        }
        Ok(Ok(()))
    }

    fn meets(&mut self, relation: Relation, formula: Formula, index: StepIndex) -> Result<(), Miss> {
        let (is_nonzero, sign) = (self.of(formula).is_nonzero(), self.of(formula).sign());
        match relation {
            Relation::Zero if is_nonzero => Err(Miss::Equation),
            Relation::Zero | Relation::Proviso if !is_nonzero => {
                self.zeros.push((index, sign.is_some()));
                Ok(())
            }
            Relation::NonNegative if self.sign(formula, index).is_lt() => Err(Miss::Violates(index)),
            Relation::ZeroBySigns if sign != Some(Ordering::Equal) => Err(Miss::Violates(index)),
            Relation::NonZero | Relation::Positive
                if !is_nonzero || (relation == Relation::Positive && sign.is_none()) =>
            {
                Err(Miss::Undecided(index))
            }
            Relation::Positive if sign != Some(Ordering::Greater) => Err(Miss::Violates(index)),
            _ => Ok(()),
        }
    }

    fn solution(&self, [first, second]: &[Linear; 2]) -> Option<[B; 2]> {
        let [p, d, q, e] = [first.anchor, first.direction, second.anchor, second.direction]
            .map(|pair| pair.map(|formula| self.of(formula)));
        let cross = |a: [&B; 2]| a[0].mul(e[1]).sub(&a[1].mul(e[0]));
        let along = cross([&q[0].sub(p[0]), &q[1].sub(p[1])]).div(&cross(d))?;
        Some([0, 1].map(|axis| p[axis].add(&along.mul(d[axis]))))
    }

    fn chosen_root(&mut self, positive: B, which: &WhichRoot, index: StepIndex, sample: &Sample) -> B {
        let mut negative = sample.negative[index];
        if let WhichRoot::Either(Some(avoid)) = which {
            match [&positive, &positive.negated()].map(|root| self.is_taken(root, avoid)) {
                [true, true] => self.ambiguous.push(index),
                [false, false] => {}
                [positive_is_taken, _] => negative = positive_is_taken,
            }
        }
        if negative { positive.negated() } else { positive }
    }

    fn is_taken(&self, root: &B, avoid: &Avoid) -> bool {
        let scaled =
            [0, 1].map(|axis| self.of(avoid.base[axis]).add(&root.mul(self.of(avoid.direction[axis]))));
        !(0..2)
            .any(|axis| self.of(avoid.taken[axis]).mul(self.of(avoid.scale)).sub(&scaled[axis]).is_nonzero())
    }

    /// Gives a cubic's variable the root, and tells whether it is the selected one.
    fn selects(&mut self, var: Var, root: B, selection: [Formula; 2]) -> bool {
        self.set(&[var], [root]);
        selection.into_iter().all(|formula| {
            for part in self.space.statement.formulas.parts(formula) {
                self.parts[part.index()] = self.computed(part);
            }
            self.of(formula).is_positive()
        })
    }

    fn generator(&self, tower: &Tower, binding: &Binding, point: &[B]) -> Result<Option<B>, Stop> {
        let (shift, scale) =
            (self.value(tower, &binding.shift, point)?, self.value(tower, &binding.scale, point)?);
        Ok(shift.zip(scale).map(|(shift, scale)| self.vars[binding.var.index()].sub(&shift).mul(&scale)))
    }
}

impl<B: Ball> Evaluate for Evaluation<'_, B> {
    fn run(&mut self, sample: &Sample, from: StepIndex) -> Result<Result<Figure, Miss>, Stop> {
        let statement = &self.space.statement;
        self.zeros.retain(|&(index, _)| index < from);
        self.ambiguous.retain(|&index| index < from);
        self.budget.spend(statement.steps.len() as u64 + 20)?;
        if !self.place_parameters(sample)? {
            return Ok(Err(Miss::Violates(0)));
        }
        for index in from..statement.steps.len() {
            self.prepare(index)?;
            if let Err(miss) = self.follow(index, sample)? {
                return Ok(Err(miss));
            }
        }
        self.prepare(statement.steps.len())?;
        Ok(Ok(Figure {
            sample: sample.clone(),
            bits: self.bits,
            values: self.vars.iter().map(Ball::approximation).collect(),
            error: self.vars.iter().map(Ball::error).fold(0.0, f64::max),
            refutes: statement
                .claims
                .iter()
                .map(|claim| claim.iter().any(|&formula| self.of(formula).is_nonzero()))
                .collect(),
            assumed: self.zeros.iter().filter(|(_, is_exact)| !is_exact).map(|&(index, _)| index).collect(),
            is_ambiguous: !self.ambiguous.is_empty(),
        }))
    }

    fn lies_in(&self, case: &Identity) -> Result<bool, Stop> {
        if !self
            .zeros
            .iter()
            .all(|&(index, is_exact)| case.zeros.contains(&index) || (is_exact && index >= case.next))
        {
            return Ok(false);
        }
        let (mut point, mut bindings) = (self.point.clone(), case.bindings.iter());
        for split in case.splits {
            while point.len() < case.tower.parameter_count() + split.height {
                let generator = bindings
                    .next()
                    .map(|binding| self.generator(case.tower, binding, &point))
                    .transpose()?
                    .flatten();
                let Some(generator) = generator else { return Ok(false) };
                point.push(generator);
            }
            let others = split.others.iter().map(|coefficient| self.value(case.tower, coefficient, &point));
            let others: Option<Vec<B>> = others.collect::<Result<_, _>>()?;
            if !others.is_some_and(|others| self.vars[split.var.index()].horner(&others).is_nonzero()) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
