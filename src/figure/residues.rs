//! The claims of a figure modulo a prime, for numbers too large for any ball.
//!
//! Taking residues is a homomorphism wherever no divisor is zero, so a value that is not zero there is not zero.

use super::Figure;
use crate::algebra::cases::Space;
use crate::algebra::formula::{Formula, Operation};
use crate::algebra::statement::Step;
use crate::poly::{Int, PrimeField};

const PRIME: u64 = (1 << 31) - 1;

/// `None` for what is not rational, or has a divisor of zero.
type Residue = Option<u64>;

/// Marks the further claims that a figure with free real parameters refutes, as far as they need no root.
pub fn refute_by_residues(figure: &mut Figure, space: &Space) {
    let (statement, field) = (&space.statement, PrimeField::new(PRIME));
    let quotient = |above: Residue, below: Residue| {
        Some(field.mul(above?, field.inv(below.filter(|&below| below != 0)?)))
    };
    let ratio = |above: &Int, below: &Int| quotient(Some(field.reduce(above)), Some(field.reduce(below)));
    let (mut vars, mut known) = (vec![None; statement.variable_count], Vec::new());
    let mut value = |formula: Formula, vars: &[Residue]| {
        let compute = |operation: &Operation, operands: &[&Residue]| {
            let both = |combine: fn(&PrimeField, u64, u64) -> u64| {
                Some(combine(&field, (*operands[0])?, (*operands[1])?))
            };
            Ok::<_, std::convert::Infallible>(match operation {
                Operation::Constant(above, below) => ratio(above, below),
                Operation::Var(var) => vars[var.index()],
                Operation::Add(..) => both(PrimeField::add),
                Operation::Sub(..) => both(PrimeField::sub),
                Operation::Mul(..) => both(PrimeField::mul),
            })
        };
        let Ok(residue) = statement.formulas.fold(formula, &mut known, |_| false, compute);
        residue
    };
    for step in &statement.steps {
        match *step {
            Step::Parameter { var, .. } => {
                let (above, below) = figure.sample.parameters[space.place(var).index()];
                vars[var.index()] = ratio(&above.into(), &below.into());
            }
            Step::Quotient { var, numerator, denominator } => {
                vars[var.index()] = quotient(value(numerator, &vars), value(denominator, &vars));
            }
            _ => {}
        }
    }
    for (refutes, formulas) in figure.refutes.iter_mut().zip(&statement.claims) {
        *refutes |= formulas.iter().any(|&formula| value(formula, &vars).is_some_and(|residue| residue != 0));
    }
}
