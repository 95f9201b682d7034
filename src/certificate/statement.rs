//! A polynomial statement as a certificate records it, and back.
//!
//! Variables are numbered as the steps bring them in, and formulas as the steps first need them. So the record
//! does not depend on what else a translation has made.

use num_rational::BigRational;

use super::format::{self, FormulaId};
use super::notation::read_fraction;
use super::rejection::{Checked, Rejection, ensure, item};
use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::algebra::statement::{Avoid, Constant, Domain, Linear, Relation, Statement, Step, WhichRoot};
use crate::budget::Budget;
use crate::poly::Var;

/// The orders of the cosines that a statement may hold.
const ORDERS: std::ops::RangeInclusive<u32> = 3..=1440;

/// Writes down the formulas that it is asked for, with their parts.
pub(super) struct Recorder<'a> {
    statement: &'a Statement,
    /// The recorded number of each variable and of each formula.
    vars: Vec<usize>,
    places: Vec<Option<FormulaId>>,
    pub texts: Vec<String>,
}

impl<'a> Recorder<'a> {
    pub fn new(statement: &'a Statement) -> Self {
        let mut vars = vec![0; statement.variable_count];
        for (number, var) in statement.steps.iter().flat_map(Step::outputs).enumerate() {
            vars[var.index()] = number;
        }
        Recorder { statement, vars, places: Vec::new(), texts: Vec::new() }
    }

    pub fn formula(&mut self, formula: Formula) -> FormulaId {
        let Recorder { statement, vars, places, texts } = self;
        let write = |operation: &Operation, operands: &[&FormulaId]| {
            texts.push(match operation {
                Operation::Constant(numerator, denominator) if denominator.is_one() => numerator.to_string(),
                Operation::Constant(numerator, denominator) => format!("{numerator}/{denominator}"),
                Operation::Var(var) => format!("v{}", vars[var.index()]),
                Operation::Add(..) => format!("f{}+f{}", operands[0], operands[1]),
                Operation::Sub(..) => format!("f{}-f{}", operands[0], operands[1]),
                Operation::Mul(..) => format!("f{}*f{}", operands[0], operands[1]),
            });
            Ok::<_, std::convert::Infallible>(texts.len() - 1)
        };
        let Ok(place) = statement.formulas.fold(formula, places, |_| false, write);
        place
    }

    pub fn formulas<const N: usize>(&mut self, formulas: [Formula; N]) -> [FormulaId; N] {
        formulas.map(|formula| self.formula(formula))
    }

    pub fn step(&mut self, step: &Step) -> format::Step {
        use format::Step as Recorded;
        match *step {
            Step::Parameter { domain: Domain::Real, .. } => Recorded::RealParameter,
            Step::Parameter { domain: Domain::Positive, .. } => Recorded::PositiveParameter,
            Step::Parameter { domain: Domain::Fraction, .. } => Recorded::FractionParameter,
            Step::Parameter { domain: Domain::Unit, .. } => Recorded::UnitParameter,
            Step::Parameter { domain: Domain::Complex { .. }, .. } => Recorded::ComplexParameter,
            Step::Turn { .. } => Recorded::Turn,
            Step::Constant { value: Constant::ImaginaryUnit, .. } => Recorded::ImaginaryUnit,
            Step::Constant { value: Constant::TwiceCosine { order }, .. } => Recorded::TwiceCosine(order),
            Step::Quotient { numerator, denominator, .. } => {
                Recorded::Quotient(self.formulas([numerator, denominator]))
            }
            Step::Solve { equations, .. } => Recorded::Solve(
                equations
                    .map(|Linear { anchor, direction }| [self.formulas(anchor), self.formulas(direction)]),
            ),
            Step::Root { radicand, ref which, .. } => {
                let radicand = self.formula(radicand);
                match which {
                    WhichRoot::Length => Recorded::Length(radicand),
                    WhichRoot::Principal => Recorded::PrincipalRoot(radicand),
                    WhichRoot::Either(None) => Recorded::EitherRoot(radicand),
                    WhichRoot::Either(Some(avoid)) => Recorded::AvoidingRoot {
                        radicand,
                        base: self.formulas(avoid.base),
                        direction: self.formulas(avoid.direction),
                        scale: self.formula(avoid.scale),
                        taken: self.formulas(avoid.taken),
                    },
                }
            }
            Step::Cubic { coefficients, selection, .. } => Recorded::Cubic {
                coefficients: self.formulas(coefficients),
                selection: self.formulas(selection),
            },
            Step::Sign { of, .. } => Recorded::Sign(self.formula(of)),
            Step::Indicator { of, .. } => Recorded::Indicator(self.formula(of)),
            Step::Require(relation, formula) => {
                let formula = self.formula(formula);
                match relation {
                    Relation::Zero => Recorded::Zero(formula),
                    Relation::ZeroBySigns => Recorded::ZeroBySigns(formula),
                    Relation::NonZero => Recorded::NonZero(formula),
                    Relation::Positive => Recorded::Positive(formula),
                    Relation::NonNegative => Recorded::NonNegative(formula),
                    Relation::Discontinuity => Recorded::Discontinuity(formula),
                    Relation::Proviso => Recorded::Proviso(formula),
                    Relation::KnownNonNegative => Recorded::KnownNonNegative(formula),
                }
            }
        }
    }
}

/// Makes a statement of a record, and sees to it that no variable is used before its step.
pub(super) struct Reader {
    pub statement: Statement,
    /// Each recorded formula, with the number of variables that must exist for it to have a value.
    formulas: Vec<(Formula, usize)>,
}

impl Reader {
    pub fn new(record: &format::Statement, budget: &Budget) -> Checked<Reader> {
        let mut reader = Reader { statement: Statement::default(), formulas: Vec::new() };
        for (place, text) in record.formulas.iter().enumerate() {
            budget.spend(10 + (text.len() as u64 / 4).pow(2))?;
            let read = read_formula(text, &reader.formulas, &mut reader.statement.formulas);
            let unreadable =
                Rejection::Malformed("it is no fraction, variable or operation on earlier formulas");
            reader.formulas.push(read.ok_or_else(|| unreadable.at(format!("formula {place}")))?);
        }
        for (index, step) in record.steps.iter().enumerate() {
            budget.spend(10)?;
            let step = reader.step(step).map_err(|flaw| flaw.at(format!("step {index}")))?;
            reader.statement.steps.push(step);
        }
        ensure(
            record.essential <= record.steps.len(),
            Rejection::Malformed("it has too many essential steps"),
        )?;
        reader.statement.essential = record.essential;
        for claim in &record.claims {
            let formulas = claim.iter().map(|&id| reader.formula(id)).collect::<Checked<_>>()?;
            reader.statement.claims.push(formulas);
        }
        Ok(reader)
    }

    pub fn formula(&self, id: FormulaId) -> Checked<Formula> {
        let &(formula, variables) = item(&self.formulas, id, "formula")?;
        ensure(
            variables <= self.statement.variable_count,
            Rejection::Malformed("a variable is used before its step"),
        )?;
        Ok(formula)
    }

    pub fn formulas<const N: usize>(&self, ids: [FormulaId; N]) -> Checked<[Formula; N]> {
        let mut formulas = [Formula::ZERO; N];
        for (formula, id) in formulas.iter_mut().zip(ids) {
            *formula = self.formula(id)?;
        }
        Ok(formulas)
    }

    fn var(&mut self) -> Var {
        self.statement.variable_count += 1;
        Var(self.statement.variable_count as u32 - 1)
    }

    /// The fields are read in the order written: a step's inputs before its own variables exist.
    fn step(&mut self, step: &format::Step) -> Checked<Step> {
        use format::Step as Recorded;
        Ok(match *step {
            Recorded::RealParameter => Step::Parameter { var: self.var(), domain: Domain::Real },
            Recorded::PositiveParameter => Step::Parameter { var: self.var(), domain: Domain::Positive },
            Recorded::FractionParameter => Step::Parameter { var: self.var(), domain: Domain::Fraction },
            Recorded::UnitParameter => Step::Parameter { var: self.var(), domain: Domain::Unit },
            Recorded::ComplexParameter => {
                Step::Parameter { var: self.var(), domain: Domain::Complex { conjugate: self.var() } }
            }
            Recorded::Turn => Step::Turn { slope: self.var(), cos: self.var(), sin: self.var() },
            Recorded::ImaginaryUnit => Step::Constant { var: self.var(), value: Constant::ImaginaryUnit },
            Recorded::TwiceCosine(order) => {
                ensure(ORDERS.contains(&order), Rejection::Malformed("its order is not from 3 to 1440"))?;
                Step::Constant { var: self.var(), value: Constant::TwiceCosine { order } }
            }
            Recorded::Quotient(fraction) => {
                let [numerator, denominator] = self.formulas(fraction)?;
                Step::Quotient { numerator, denominator, var: self.var() }
            }
            Recorded::Solve([first, second]) => Step::Solve {
                equations: [self.linear(first)?, self.linear(second)?],
                vars: [self.var(), self.var()],
            },
            Recorded::Length(radicand) => self.root(radicand, WhichRoot::Length)?,
            Recorded::PrincipalRoot(radicand) => self.root(radicand, WhichRoot::Principal)?,
            Recorded::EitherRoot(radicand) => self.root(radicand, WhichRoot::Either(None))?,
            Recorded::AvoidingRoot { radicand, base, direction, scale, taken } => {
                let avoid = Avoid {
                    base: self.formulas(base)?,
                    direction: self.formulas(direction)?,
                    scale: self.formula(scale)?,
                    taken: self.formulas(taken)?,
                };
                self.root(radicand, WhichRoot::Either(Some(avoid.into())))?
            }
            Recorded::Cubic { coefficients, selection } => Step::Cubic {
                coefficients: self.formulas(coefficients)?,
                var: self.var(),
                selection: self.formulas(selection)?,
            },
            Recorded::Sign(of) => Step::Sign { of: self.formula(of)?, var: self.var() },
            Recorded::Indicator(of) => Step::Indicator { of: self.formula(of)?, var: self.var() },
            Recorded::Zero(id) => Step::Require(Relation::Zero, self.formula(id)?),
            Recorded::ZeroBySigns(id) => Step::Require(Relation::ZeroBySigns, self.formula(id)?),
            Recorded::NonZero(id) => Step::Require(Relation::NonZero, self.formula(id)?),
            Recorded::Positive(id) => Step::Require(Relation::Positive, self.formula(id)?),
            Recorded::NonNegative(id) => Step::Require(Relation::NonNegative, self.formula(id)?),
            Recorded::Discontinuity(id) => Step::Require(Relation::Discontinuity, self.formula(id)?),
            Recorded::Proviso(id) => Step::Require(Relation::Proviso, self.formula(id)?),
            Recorded::KnownNonNegative(id) => Step::Require(Relation::KnownNonNegative, self.formula(id)?),
        })
    }

    fn linear(&self, [anchor, direction]: [[FormulaId; 2]; 2]) -> Checked<Linear> {
        Ok(Linear { anchor: self.formulas(anchor)?, direction: self.formulas(direction)? })
    }

    fn root(&mut self, radicand: FormulaId, which: WhichRoot) -> Checked<Step> {
        Ok(Step::Root { radicand: self.formula(radicand)?, var: self.var(), which })
    }
}

fn read_formula(text: &str, earlier: &[(Formula, usize)], store: &mut Formulas) -> Option<(Formula, usize)> {
    if let Some(number) = text.strip_prefix('v') {
        let number: u32 = number.parse().ok()?;
        return Some((store.var(Var(number)), (number as usize).checked_add(1)?));
    }
    if !text.starts_with('f') {
        let fraction = read_fraction(text)?;
        return Some((
            store.constant(&BigRational::new(fraction.numer().clone(), fraction.denom().clone())),
            0,
        ));
    }
    let (left, rest) = text.split_at(text.find(['+', '-', '*'])?);
    let (sign, right) = rest.split_at(1);
    let operand = |text: &str| earlier.get(text.strip_prefix('f')?.parse::<usize>().ok()?).copied();
    let ((a, variables_of_a), (b, variables_of_b)) = (operand(left)?, operand(right)?);
    let formula = match sign {
        "+" => store.add(a, b),
        "-" => store.sub(a, b),
        _ => store.mul(a, b),
    };
    Some((formula, variables_of_a.max(variables_of_b)))
}
