//! Formulas and values at a point, as balls that hold the true number.

use super::ring::Ring;
use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::algebra::real::Ball;
use crate::budget::{Budget, Stop};
use crate::certificate::Value;
use crate::certificate::rejection::{Checked, Rejection};
use crate::poly::{Int, Poly};

/// The point has a ball for each variable of the polynomial.
pub(super) fn polynomial_ball<B: Ball>(
    poly: &Poly,
    point: &[B],
    bits: u32,
    budget: &Budget,
) -> Result<B, Stop> {
    let mut sum = B::integer(0, bits);
    for term in poly.terms() {
        let mut product = B::ratio(term.coefficient(), &Int::one(), bits);
        for (var, exponent) in term.powers() {
            product = times_power(product, &point[var.index()], exponent, budget)?;
        }
        sum = sum.add(&product);
    }
    Ok(sum)
}

fn times_power<B: Ball>(product: B, base: &B, exponent: u32, budget: &Budget) -> Result<B, Stop> {
    (0..exponent)
        .try_fold(product, |product, _| budget.spend(B::cost(base.bits())).map(|()| product.mul(base)))
}

/// The point has a ball for each variable of the value.
pub(super) fn value_ball<B: Ball>(value: &Value, ring: &Ring, point: &[B], bits: u32) -> Checked<B> {
    let mut product =
        B::ratio(&value.scalar.numer().clone().into(), &value.scalar.denom().clone().into(), bits);
    for (&id, &exponent) in &value.powers {
        let factor = polynomial_ball(&ring.poly(id), point, bits, ring.budget)?;
        let factor = if exponent < 0 { factor.inverse() } else { Some(factor) };
        let factor = factor.ok_or(Rejection::NoFigure("a denominator may be zero"))?;
        product = times_power(product, &factor, exponent.unsigned_abs(), ring.budget)?;
    }
    Ok(product)
}

/// The statement's variables, and the formulas computed from them so far.
#[derive(Clone)]
pub(super) struct Balls<'a, B> {
    formulas: &'a Formulas,
    budget: &'a Budget,
    pub bits: u32,
    pub vars: Vec<B>,
    parts: Vec<Option<B>>,
}

impl<'a, B: Ball> Balls<'a, B> {
    pub fn new(formulas: &'a Formulas, variables: usize, bits: u32, budget: &'a Budget) -> Self {
        Balls { formulas, budget, bits, vars: vec![B::integer(0, bits); variables], parts: Vec::new() }
    }

    /// Its variables must have their final values.
    pub fn of(&mut self, formula: Formula) -> Result<B, Stop> {
        let Balls { budget, bits, ref vars, .. } = *self;
        let compute = |operation: &Operation, operands: &[&B]| {
            budget.spend(B::cost(bits))?;
            Ok(match operation {
                Operation::Constant(numerator, denominator) => B::ratio(numerator, denominator, bits),
                Operation::Var(var) => vars[var.index()].clone(),
                Operation::Add(..) => operands[0].add(operands[1]),
                Operation::Sub(..) => operands[0].sub(operands[1]),
                Operation::Mul(..) => operands[0].mul(operands[1]),
            })
        };
        self.formulas.fold(formula, &mut self.parts, |_| false, compute)
    }

    pub fn pair(&mut self, [first, second]: [Formula; 2]) -> Result<[B; 2], Stop> {
        Ok([self.of(first)?, self.of(second)?])
    }
}
