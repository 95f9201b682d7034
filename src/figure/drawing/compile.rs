//! Turns the polynomial statement of a theorem into a [`Model`], step by step.

use std::f64::consts::{PI, TAU};

use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::conic::Quadric;
use super::model::{Model, Parameter, Site, Sort};
use super::pair::{Pair, Scalar};
use super::program::{Check, Instruction, Operator, Program, Test};
use super::tape::{Number, Spot, Tape};
use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::algebra::statement::{Avoid, Constant, Domain, Relation, Step, WhichRoot};
use crate::budget::{Budget, Stop};
use crate::geometry::builtins::Depiction;
use crate::geometry::{Construction, Definition, Kind, ObjectId, Theorem};
use crate::poly::Var;
use crate::translate::{self, Shape};

pub fn compile(theorem: &Theorem, budget: &Budget) -> Result<Model, Stop> {
    let (translation, tape) = (translate::plain(theorem)?, Tape::default());
    let (statement, construction) = (&translation.statement, &theorem.construction);
    budget.spend(20 * statement.formulas.len() as u64)?;
    budget.reserve(100 * statement.formulas.len())?;
    let mut compiler = Compiler {
        tape: &tape,
        construction,
        shapes: &translation.shapes,
        formulas: &statement.formulas,
        seen: vec![false; statement.formulas.len()],
        numbers: vec![tape.constant(0.0); statement.formulas.len()],
        variables: FxHashMap::default(),
        parameters: Vec::new(),
        checks: Vec::new(),
        owner: None,
    };
    for (step, meaning) in statement.steps.iter().zip(&translation.meanings) {
        budget.spend(100)?;
        compiler.owner = meaning.object;
        compiler.step(step);
    }
    for ((_, claim), formulas) in theorem.claims().zip(&statement.claims) {
        compiler.owner = Some(claim);
        for &formula in formulas {
            let number = compiler.number(formula);
            compiler.check(Test::Claim, number);
        }
    }
    let mut outputs = Vec::new();
    let mut output = |number: Number| {
        outputs.push(number.register);
        outputs.len() - 1
    };
    let sites = construction.ids().map(|id| compiler.site(id).map(&mut output)).collect();
    let program = tape.program(&compiler.checks, outputs);
    let mut parameters = compiler.parameters;
    mark_yielding(&program, &mut parameters);
    let invariance = translation.invariance;
    let sizes = if invariance.scale { vec![1.0] } else { likely_sizes(construction) };
    let is_oriented = construction.ids().any(|id| construction[id].kind == Kind::DirectedAngle);
    let may_mirror = invariance.position && invariance.mirror && !is_oriented;
    Ok(Model { program, parameters, sites, may_turn: invariance.position, may_mirror, sizes })
}

/// A theorem that fixes its scale does so by its constants, which may be lengths or areas.
fn likely_sizes(construction: &Construction) -> Vec<f64> {
    let constants = construction.ids().filter_map(|id| construction.constant_value(id)?.to_f64());
    let sizes =
        constants.map(f64::abs).filter(|size| size.is_normal()).flat_map(|size| [size, size, size.sqrt()]);
    sizes.chain([1.0]).collect()
}

fn mark_yielding(program: &Program, parameters: &mut [Parameter]) {
    let mut last_owner: Vec<Option<usize>> = Vec::with_capacity(program.instructions.len());
    for instruction in &program.instructions {
        last_owner.push(match *instruction {
            Instruction::Constant(_) => None,
            Instruction::Parameter { parameter } => {
                Some(parameters[parameter].owner).filter(|_| parameters[parameter].sort != Sort::Choice)
            }
            Instruction::Apply(_, a, b) => last_owner[a as usize].max(last_owner[b as usize]),
        });
    }
    let mut owners: Vec<_> =
        program.tested(Test::Equation).map(|register| last_owner[register as usize]).collect();
    owners.sort_unstable();
    for parameter in parameters {
        parameter.yields = owners.binary_search(&Some(parameter.owner)).is_ok();
    }
}

struct Compiler<'t> {
    tape: &'t Tape,
    construction: &'t Construction,
    shapes: &'t [Shape],
    formulas: &'t Formulas,
    /// Which formulas have their entry in `numbers`.
    seen: Vec<bool>,
    numbers: Vec<Number<'t>>,
    variables: FxHashMap<Var, Number<'t>>,
    parameters: Vec<Parameter>,
    checks: Vec<Check>,
    owner: Option<ObjectId>,
}

impl<'t> Compiler<'t> {
    fn number(&mut self, formula: Formula) -> Number<'t> {
        for part in self.formulas.new_parts(&[formula], &mut self.seen) {
            self.numbers[part.index()] = self.operate(part);
        }
        self.numbers[formula.index()]
    }

    fn operate(&self, formula: Formula) -> Number<'t> {
        let of = |operand: &Formula| self.numbers[operand.index()];
        match self.formulas.operation(formula) {
            Operation::Constant(numerator, denominator) => {
                let ratio = num_rational::BigRational::new_raw(numerator.to_big(), denominator.to_big());
                self.tape.constant(ratio.to_f64().unwrap_or(f64::NAN))
            }
            Operation::Var(var) => {
                self.variables.get(var).copied().unwrap_or_else(|| self.tape.constant(f64::NAN))
            }
            Operation::Add(a, b) => of(a) + of(b),
            Operation::Sub(a, b) => of(a) - of(b),
            Operation::Mul(a, b) => of(a) * of(b),
        }
    }

    fn spot(&mut self, formulas: [Formula; 2]) -> Spot<'t> {
        formulas.map(|formula| self.number(formula)).into()
    }

    fn parameter(&mut self, sort: Sort) -> Number<'t> {
        self.parameters.push(Parameter { sort, owner: self.owner.map_or(0, ObjectId::index), yields: false });
        self.tape.parameter(self.parameters.len() - 1)
    }

    fn check(&mut self, test: Test, number: Number) {
        self.checks.push(Check {
            test,
            register: number.register,
            owner: self.owner.map_or(0, ObjectId::index),
        });
    }

    fn step(&mut self, step: &Step) {
        let values = match step {
            Step::Parameter { domain, .. } => vec![self.free(*domain)],
            Step::Turn { .. } => {
                let turn = self.parameter(Sort::Radians).direction();
                vec![turn.y / (turn.x + 1.0), turn.x, turn.y]
            }
            Step::Constant { value: Constant::TwiceCosine { order }, .. } => {
                vec![self.tape.constant(2.0 * (TAU / f64::from(*order)).cos())]
            }
            Step::Quotient { numerator, denominator: Formula::ONE, .. } => vec![self.number(*numerator)],
            Step::Quotient { numerator, denominator, .. } => {
                vec![self.number(*numerator) / self.number(*denominator)]
            }
            Step::Solve { equations, .. } => {
                let [[a, u], [b, v]] =
                    equations.map(|line| [line.anchor, line.direction].map(|pair| self.spot(pair)));
                (a + u * ((b - a).cross(v) / u.cross(v))).parts().to_vec()
            }
            Step::Root { radicand, which, .. } => vec![self.root(*radicand, which)],
            Step::Cubic { var, coefficients, selection } => vec![self.cubic(*var, *coefficients, *selection)],
            Step::Sign { of, .. } => vec![self.number(*of).sign()],
            Step::Indicator { of, .. } => vec![self.number(*of).sign().abs()],
            Step::Require(relation, formula) => {
                let test = match relation {
                    Relation::Zero => Test::Equation,
                    Relation::ZeroBySigns => Test::Zero,
                    Relation::NonZero => Test::NonZero,
                    Relation::Positive => Test::Positive,
                    Relation::NonNegative => Test::NotNegative,
                    _ => return,
                };
                let number = self.number(*formula);
                return self.check(test, number);
            }
            // The plain frame has no imaginary unit.
            Step::Constant { .. } => Vec::new(),
        };
        self.variables.extend(step.outputs().into_iter().zip(values));
    }

    /// The direction of a line may have any length, so a point on it goes by its distance from the anchor,
    /// unless the line joins two points.
    fn free(&mut self, domain: Domain) -> Number<'t> {
        let construction = self.construction;
        let Some(Definition::On(line)) = self.owner.map(|id| &construction[id].definition) else {
            return self.parameter(if domain == Domain::Positive {
                Sort::PositiveLength
            } else {
                Sort::Length
            });
        };
        let joins_points =
            construction.builtin_of(*line).is_some_and(|(builtin, _)| builtin.depiction == Depiction::Join);
        match self.shapes[line.index()] {
            Shape::Line { direction, .. } if !joins_points => {
                self.parameter(Sort::Length) / self.spot(direction).length()
            }
            _ => self.parameter(Sort::Fraction),
        }
    }

    fn root(&mut self, radicand: Formula, which: &WhichRoot) -> Number<'t> {
        let radicand = self.number(radicand);
        if !matches!(which, WhichRoot::Length) {
            self.check(Test::NotNegative, radicand);
        }
        let (root, WhichRoot::Either(avoid)) = (radicand.root(), which) else { return radicand.root() };
        let choice = self.parameter(Sort::Choice);
        let Some(avoid) = avoid else { return root * choice };
        let forced = self.is_vacant(avoid, root) - self.is_vacant(avoid, -root);
        root * (forced + choice - forced * forced * choice)
    }

    /// 1 if the point of this root is not the taken one, and 0 if it is.
    fn is_vacant(&mut self, avoid: &Avoid, root: Number<'t>) -> Number<'t> {
        let scale = self.number(avoid.scale);
        let point = (self.spot(avoid.base) + self.spot(avoid.direction) * root).map(|part| part / scale);
        let gap = point - self.spot(avoid.taken);
        gap.dot(gap).sign()
    }

    /// The three real roots by Viète's cosines, and of them the one that is selected.
    fn cubic(&mut self, var: Var, coefficients: [Formula; 4], selection: [Formula; 2]) -> Number<'t> {
        let [d, c, b, a] = coefficients.map(|formula| self.number(formula));
        let (shift, c, d) = (b / a / 3.0, c / a, d / a);
        let radius = (shift * shift - c / 3.0).root();
        let cosine = (shift * c / 2.0 - shift * shift * shift - d / 2.0) / (radius * radius * radius);
        let angle = (-(cosine * cosine) + 1.0).root().with(Operator::Atan2, cosine);
        let mut selected = self.tape.constant(0.0);
        for turns in [0.0, 1.0, 2.0] {
            let root = ((angle + TAU * turns) / 3.0).direction().x * radius * 2.0 - shift;
            self.variables.insert(var, root);
            let seen = self.seen.clone();
            let [first, second] = selection.map(|formula| self.number(formula).sign());
            self.seen = seen;
            selected =
                selected + root * first.with(Operator::Min, second).with(Operator::Max, root.constant(0.0));
        }
        selected
    }

    fn site(&mut self, id: ObjectId) -> Site<Number<'t>> {
        match &self.shapes[id.index()] {
            Shape::Point(at) => Site::Point(self.spot(*at)),
            Shape::Line { anchor, direction } => {
                Site::Line { anchor: self.spot(*anchor), direction: self.spot(*direction).unit() }
            }
            Shape::Circle { center, squared_radius } => {
                Site::Circle { center: self.spot(*center), radius: self.number(*squared_radius).root() }
            }
            Shape::Conic { anchor, mean, skew, normal } => Site::Conic(Quadric {
                anchor: self.spot(*anchor),
                mean: self.number(*mean),
                skew: self.spot(*skew),
                normal: self.spot(*normal),
            }),
            Shape::Number { squares, signs } => {
                let (squares, signs) = (self.spot(*squares), self.spot(*signs));
                Site::Value((signs.x * signs.y).sign() * (squares.x / squares.y).root())
            }
            Shape::Angle { degrees, summands } => {
                let sum = summands.iter().fold(self.tape.constant(*degrees), |sum, summand| {
                    let turn = self.spot(summand.arms[0]).angle_to(self.spot(summand.arms[1]));
                    sum + (if summand.unsigned { turn.abs() } else { turn }) * (summand.multiple * 180.0 / PI)
                });
                Site::Value(if self.construction[id].kind == Kind::DirectedAngle {
                    modulo_180(sum)
                } else {
                    sum
                })
            }
            Shape::None => Site::None,
        }
    }
}

/// From 0 up to 180, where a value that rounding leaves just under 180 counts as 0.
pub fn modulo_180(degrees: Number) -> Number {
    const SLACK: f64 = 1e-6;
    let Pair { x, y } = ((degrees + (SLACK - 90.0)) * (PI / 90.0)).direction();
    y.with(Operator::Atan2, x) * (90.0 / PI) + (90.0 - SLACK)
}
