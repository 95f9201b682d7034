//! Formulas at a rational point modulo a prime, for numbers too large for any ball.
//!
//! Taking residues respects sums, products, and quotients by what is not zero. So a formula whose residue is not
//! zero is not zero.

use super::setting::Setting;
use crate::algebra::formula::{Formula, Operation};
use crate::algebra::statement::Step;
use crate::budget::Stop;
use crate::poly::{Int, PrimeField};

const PRIME: u64 = (1 << 31) - 1;

/// `None` for what may be irrational, or has a divisor whose residue is zero.
type Residue = Option<u64>;

pub(super) struct Residues<'a> {
    setting: &'a Setting<'a>,
    field: PrimeField,
    vars: Vec<Residue>,
    parts: Vec<Option<Residue>>,
}

impl<'a> Residues<'a> {
    /// Of a real statement, with a fraction for each parameter.
    pub fn new(setting: &'a Setting<'a>, parameters: &[(i64, i64)]) -> Result<Self, Stop> {
        let (statement, field) = (setting.statement(), PrimeField::new(PRIME));
        let mut this =
            Residues { setting, field, vars: vec![None; statement.variable_count], parts: Vec::new() };
        for step in &statement.steps {
            match *step {
                Step::Parameter { var, .. } => {
                    let (above, below) = parameters[setting.place(var)];
                    this.vars[var.index()] = fraction(&this.field, &above.into(), &below.into());
                }
                Step::Quotient { var, numerator, denominator } => {
                    let (above, below) = (this.of(numerator)?, this.of(denominator)?);
                    this.vars[var.index()] = quotient(&this.field, above, below);
                }
                _ => {}
            }
        }
        Ok(this)
    }

    fn of(&mut self, formula: Formula) -> Result<Residue, Stop> {
        let Residues { setting, field, vars, parts } = self;
        let compute = |operation: &Operation, operands: &[&Residue]| {
            setting.budget.spend(1)?;
            let both = || operands[0].zip(*operands[1]);
            Ok(match operation {
                Operation::Constant(above, below) => fraction(field, above, below),
                Operation::Var(var) => vars[var.index()],
                Operation::Add(..) => both().map(|(a, b)| field.add(a, b)),
                Operation::Sub(..) => both().map(|(a, b)| field.sub(a, b)),
                Operation::Mul(..) => both().map(|(a, b)| field.mul(a, b)),
            })
        };
        setting.statement().formulas.fold(formula, parts, |_| false, compute)
    }

    pub fn is_nonzero(&mut self, formula: Formula) -> Result<bool, Stop> {
        Ok(self.of(formula)?.is_some_and(|residue| residue != 0))
    }
}

fn quotient(field: &PrimeField, above: Residue, below: Residue) -> Residue {
    Some(field.mul(above?, field.inv(below.filter(|&below| below != 0)?)))
}

fn fraction(field: &PrimeField, above: &Int, below: &Int) -> Residue {
    quotient(field, Some(field.reduce(above)), Some(field.reduce(below)))
}
