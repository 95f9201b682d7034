//! Verifying a real figure with balls.
//!
//! Balls show what is not zero. A figure of a case takes that case's values at a point, so what is zero in
//! the case is zero in the figure. Any other figure has only the zeros that come out exactly.

use std::cmp::Ordering;

use super::balls::{Balls, polynomial_ball, value_ball};
use super::residues::Residues;
use super::setting::Setting;
use super::state::{Fork, Origin, State};
use super::walk::Walk;
use crate::algebra::formula::Formula;
use crate::algebra::real::{Ball, Narrow, Wide, constant_value, real_roots};
use crate::algebra::statement::{Avoid, Domain, Linear, Relation, Step, StepIndex, WhichRoot};
use crate::certificate::Value;
use crate::certificate::format::Figure;
use crate::certificate::rejection::{Checked, Rejection, ensure};
use crate::poly::Var;

/// The precisions that a figure may ask for.
pub const PRECISIONS: [u32; 4] = [0, 256, 2048, 24_000];

/// What a verified figure shows.
#[derive(Debug)]
pub struct Sight {
    /// The places of the claims that are certainly false, and of those that the proof shows to be true.
    pub refuted: Vec<usize>,
    pub proved: Vec<usize>,
    /// The named points, rounded.
    pub points: Vec<(String, [f64; 2])>,
}

/// Verifies a figure of the plain setting, or of a case of the walk. It must also meet that setting's exclusions.
pub fn inspect(figure: &Figure, plain: Option<&Setting>, walk: Option<&Walk>) -> Checked<Sight> {
    ensure(
        PRECISIONS.contains(&figure.bits),
        Rejection::Malformed("its precision is not 0, 256, 2048 or 24000"),
    )?;
    let run = |setting: &Setting, case: Option<State>| match figure.bits {
        0 => Inspection::<Narrow>::run(figure, setting, case),
        _ => Inspection::<Wide>::run(figure, setting, case),
    };
    let Some(id) = figure.case else {
        let plain = plain.ok_or_else(|| Rejection::Missing("the plain statement".to_owned()))?;
        let mut sight = run(plain, None)?;
        if sight.refuted.is_empty() && walk.is_some_and(|walk| walk.covers_figures_of(plain)) {
            sight.proved.extend(0..plain.statement().claims.len());
        }
        return Ok(sight);
    };
    let (state, _) =
        walk.and_then(|walk| walk.leaves.get(&id)).ok_or_else(|| Rejection::Missing(format!("case {id}")))?;
    run(state.setting, Some(state.clone()))
}

struct Inspection<'a, 's, B> {
    figure: &'a Figure,
    setting: &'a Setting<'a>,
    case: Option<State<'s>>,
    balls: Balls<'a, B>,
    /// The parameters, and the case's generators so far.
    point: Vec<B>,
}

fn undecided() -> Rejection {
    Rejection::NoFigure("a value that must not be zero may be")
}

impl<'a, 's, B: Ball> Inspection<'a, 's, B> {
    fn run(figure: &'a Figure, setting: &'a Setting<'a>, case: Option<State<'s>>) -> Checked<Sight> {
        let statement = setting.statement();
        let balls = Balls::new(&statement.formulas, statement.variable_count, figure.bits, setting.budget);
        let mut this = Inspection::<B> { figure, setting, case, balls, point: Vec::new() };
        this.place_parameters()?;
        this.place_generators()?;
        for (index, step) in statement.steps.iter().enumerate() {
            this.follow(index, step)
                .and_then(|()| this.meets(index, step))
                .map_err(|flaw| flaw.at(setting.describe(index)))?;
        }
        for &formula in setting.exclusions.values() {
            ensure(
                this.balls.of(formula)?.is_nonzero(),
                Rejection::NoFigure("it does not meet a listed condition"),
            )?;
        }
        this.sight()
    }

    fn place_parameters(&mut self) -> Checked {
        let (setting, ratios) = (self.setting, &self.figure.parameters);
        let fits = ratios.len() == setting.parameters.len() && ratios.iter().all(|&(_, below)| below > 0);
        ensure(fits, Rejection::Malformed("it needs a fraction for each parameter"))?;
        let has_room = self.figure.negative.len() <= setting.statement().steps.len();
        ensure(has_room, Rejection::Malformed("it has more negative roots than steps"))?;
        self.point = ratios
            .iter()
            .map(|&(above, below)| B::ratio(&above.into(), &below.into(), self.figure.bits))
            .collect();
        for step in &setting.statement().steps {
            let Step::Parameter { var, domain } = *step else { continue };
            let place = setting.place(var);
            if domain == Domain::Unit {
                let [cos, sin] = self.on_circle(&self.point[place])?;
                self.point[place] = cos.add(&sin.times_i());
            } else if let Domain::Complex { .. } = domain {
                let (re, im) = (self.point[place].clone(), self.point[place + 1].times_i());
                (self.point[place], self.point[place + 1]) = (re.add(&im), re.sub(&im));
            }
        }
        Ok(())
    }

    /// The constants, and for each link the real root that comes nearest to the recorded parameter.
    fn place_generators(&mut self) -> Checked {
        let (Some(case), bits, budget) = (&self.case, self.figure.bits, self.setting.budget) else {
            return Ok(());
        };
        for (origin, poly) in case.origins.iter().zip(&case.ring.generators) {
            let generator = match *origin {
                Origin::Constant(constant) => constant_value(constant, bits, budget)?,
                Origin::Parameter(place, fork) => {
                    let coefficients = poly.coefficients(Var(self.point.len() as u32));
                    let coefficients =
                        coefficients.iter().map(|own| polynomial_ball(own, &self.point, bits, budget));
                    let mut roots = Vec::new();
                    for root in
                        real_roots(&coefficients.collect::<Result<Vec<B>, _>>()?, budget)?.unwrap_or_default()
                    {
                        let point = [&self.point[..], std::slice::from_ref(&root)].concat();
                        let value = value_ball(&fork.branches[fork.taken].root, &case.ring, &point, bits)?;
                        roots.push((value.sub(&self.point[place]).approximation().norm(), root));
                    }
                    roots
                        .into_iter()
                        .min_by(|a, b| a.0.total_cmp(&b.0))
                        .ok_or(Rejection::NoFigure("a chain has no real root"))?
                        .1
                }
                Origin::Step(..) => break,
            };
            self.point.push(generator);
        }
        Ok(())
    }

    fn on_circle(&self, slope: &B) -> Checked<[B; 2]> {
        let (one, square) = (B::integer(1, self.figure.bits), slope.mul(slope));
        let scale = one.add(&square).inverse().ok_or_else(undecided)?;
        Ok([one.sub(&square).mul(&scale), slope.add(slope).mul(&scale)])
    }

    /// Gives the step's variables their values.
    fn follow(&mut self, index: StepIndex, step: &Step) -> Checked {
        let (outputs, bits) = (step.outputs(), self.figure.bits);
        let Some(case) = self.case.as_ref().filter(|case| index < case.next) else {
            let values = self.solution(index, step)?;
            outputs.iter().zip(values).for_each(|(var, value)| self.balls.vars[var.index()] = value);
            return Ok(());
        };
        if let Some(&Origin::Step(own, fork)) =
            case.origins.get(self.point.len() - self.setting.parameters.len())
            && own == index
        {
            let root = self.solution(index, step)?.swap_remove(0);
            self.enter(&root, fork)?;
        }
        for var in outputs {
            let value =
                self.case.as_ref().and_then(|case| Some((case.vars[var.index()].as_ref()?, &case.ring)));
            let (value, ring) = value.ok_or_else(undecided)?;
            self.balls.vars[var.index()] = value_ball(value, ring, &self.point, bits)?;
        }
        Ok(())
    }

    /// A root belongs to the branch that the case took if it is no zero of another branch's factor.
    fn enter(&mut self, root: &B, fork: Fork) -> Checked {
        let (Some(case), bits, mut taken) = (&self.case, self.figure.bits, None) else { return Ok(()) };
        let ball = |value: &Value| value_ball(value, &case.ring, &self.point, bits);
        for (place, branch) in fork.branches.iter().enumerate() {
            let factor = match &branch.generator {
                None => root.sub(&ball(&branch.root)?),
                Some(generator) => {
                    let scale = Some(ball(&generator.scale)?).filter(B::is_nonzero).ok_or_else(undecided)?;
                    let own = root.sub(&ball(&generator.shift)?).mul(&scale);
                    if place == fork.taken {
                        taken = Some(own);
                        continue;
                    }
                    polynomial_ball(
                        &case.ring.poly(generator.polynomial),
                        &[&self.point[..], &[own]].concat(),
                        bits,
                        case.ring.budget,
                    )?
                }
            };
            ensure(factor.is_nonzero(), Rejection::NoFigure("it may lie in another case"))?;
        }
        self.point.extend(taken);
        Ok(())
    }

    /// The values of the step's variables, from those before them alone.
    fn solution(&mut self, index: StepIndex, step: &Step) -> Checked<Vec<B>> {
        let (setting, bits) = (self.setting, self.figure.bits);
        let mut values: Vec<B> =
            step.parameters().iter().map(|&var| self.point[setting.place(var)].clone()).collect();
        match *step {
            Step::Parameter { .. } | Step::Require(..) => {}
            Step::Turn { .. } => values.extend(self.on_circle(&values[0])?),
            Step::Constant { value, .. } => values.push(constant_value(value, bits, setting.budget)?),
            Step::Quotient { numerator, denominator, .. } => {
                values
                    .push(self.balls.of(numerator)?.div(&self.balls.of(denominator)?).ok_or_else(undecided)?);
            }
            Step::Solve { ref equations, .. } => values.extend(self.meet(equations)?),
            Step::Root { radicand, .. } => {
                let root = if self.sign(radicand, index)?.is_gt() {
                    self.balls.of(radicand)?.sqrt()
                } else {
                    B::integer(0, bits)
                };
                values.push(if self.figure.negative.contains(&index) { root.negated() } else { root });
            }
            Step::Cubic { var, coefficients, selection } => {
                let coefficients =
                    coefficients.iter().map(|&own| self.balls.of(own)).collect::<Result<Vec<B>, _>>()?;
                for root in real_roots(&coefficients, setting.budget)?.unwrap_or_default() {
                    let mut trial = self.balls.clone();
                    trial.vars[var.index()] = root.clone();
                    values.extend(trial.pair(selection)?.iter().all(B::is_positive).then_some(root));
                }
                ensure(values.len() == 1, Rejection::NoFigure("no root of the cubic is selected"))?;
            }
            Step::Sign { of, .. } => values.push(B::integer(self.sign(of, index)? as i64, bits)),
            Step::Indicator { of, .. } => values.push(B::integer(self.sign(of, index)?.is_ne().into(), bits)),
        }
        Ok(values)
    }

    fn meet(&mut self, [first, second]: &[Linear; 2]) -> Checked<[B; 2]> {
        let (p, d) = (self.balls.pair(first.anchor)?, self.balls.pair(first.direction)?);
        let (q, e) = (self.balls.pair(second.anchor)?, self.balls.pair(second.direction)?);
        let cross = |a: &[B; 2]| a[0].mul(&e[1]).sub(&a[1].mul(&e[0]));
        let along = cross(&[q[0].sub(&p[0]), q[1].sub(&p[1])]).div(&cross(&d)).ok_or_else(undecided)?;
        Ok([0, 1].map(|axis| p[axis].add(&along.mul(&d[axis]))))
    }

    fn is_zero(&mut self, formula: Formula, index: StepIndex) -> Checked<bool> {
        let ball = self.balls.of(formula)?;
        if ball.is_nonzero() || ball.sign() == Some(Ordering::Equal) {
            return Ok(!ball.is_nonzero());
        }
        let case = self.case.as_mut().filter(|case| index < case.next).ok_or_else(undecided)?;
        ensure(case.vanishes(formula)?, undecided()).map(|()| true)
    }

    fn sign(&mut self, formula: Formula, index: StepIndex) -> Checked<Ordering> {
        if self.is_zero(formula, index)? {
            Ok(Ordering::Equal)
        } else {
            self.balls.of(formula)?.sign().ok_or_else(undecided)
        }
    }

    /// Checks all that the step asks beyond the equations that its values were made to satisfy.
    fn meets(&mut self, index: StepIndex, step: &Step) -> Checked {
        let is_met = match *step {
            Step::Parameter { .. }
            | Step::Turn { .. }
            | Step::Constant { .. }
            | Step::Require(Relation::KnownNonNegative | Relation::Proviso | Relation::Discontinuity, _) => {
                true
            }
            Step::Require(Relation::NonNegative, formula) => self.sign(formula, index)?.is_ge(),
            Step::Quotient { .. } | Step::Solve { .. } => self.solution(index, step).map(|_| true)?,
            Step::Root { var, radicand, ref which } => match (self.sign(radicand, index)?, which) {
                (Ordering::Greater, WhichRoot::Length | WhichRoot::Principal) => {
                    self.balls.vars[var.index()].is_positive()
                }
                (Ordering::Greater, WhichRoot::Either(Some(avoid))) => self.is_allowed(var, avoid)?,
                (sign, _) => sign.is_ge(),
            },
            Step::Cubic { selection, .. } => self.balls.pair(selection)?.iter().all(B::is_positive),
            // Both are integers.
            Step::Sign { var, .. } | Step::Indicator { var, .. } => {
                let gap = self.solution(index, step)?[0].sub(&self.balls.vars[var.index()]);
                gap.approximation().norm() + gap.error() < 0.5
            }
            Step::Require(Relation::Zero | Relation::ZeroBySigns, formula) => self.is_zero(formula, index)?,
            Step::Require(Relation::NonZero, formula) => self.balls.of(formula)?.is_nonzero(),
            Step::Require(Relation::Positive, formula) => self.balls.of(formula)?.is_positive(),
        };
        ensure(is_met, Rejection::NoFigure("the step is not met"))
    }

    /// Whether the root's pair is not the taken one.
    fn is_allowed(&mut self, var: Var, avoid: &Avoid) -> Checked<bool> {
        let (root, scale) = (self.balls.vars[var.index()].clone(), self.balls.of(avoid.scale)?);
        let (base, direction) = (self.balls.pair(avoid.base)?, self.balls.pair(avoid.direction)?);
        let taken = self.balls.pair(avoid.taken)?;
        Ok((0..2).any(|axis| {
            base[axis].add(&root.mul(&direction[axis])).sub(&taken[axis].mul(&scale)).is_nonzero()
        }))
    }

    fn sight(&mut self) -> Checked<Sight> {
        let (setting, statement) = (self.setting, self.setting.statement());
        let mut sight = Sight { refuted: Vec::new(), proved: Vec::new(), points: Vec::new() };
        let is_rational = self.case.is_none() && statement.is_real();
        let mut residues =
            is_rational.then(|| Residues::new(setting, &self.figure.parameters)).transpose()?;
        for (place, claim) in statement.claims.iter().enumerate() {
            let mut is_false = false;
            for &formula in claim {
                is_false |= self.balls.of(formula)?.is_nonzero()
                    || residues.as_mut().map_or(Ok(false), |residues| residues.is_nonzero(formula))?;
            }
            if is_false {
                sight.refuted.push(place);
            } else if let Some(case) = &mut self.case
                && case.holds(claim)?
            {
                sight.proved.push(place);
            }
        }
        for ((name, _), &pair) in setting.record.points.iter().zip(&setting.points) {
            let [x, y] = self.balls.pair(pair)?.map(|own| own.approximation());
            sight.points.push((name.clone(), [x.re, if statement.is_real() { y.re } else { x.im }]));
        }
        Ok(sight)
    }
}
