//! The equations of a statement's steps.

use super::formula::{Formula, Formulas};
use super::statement::{Constant, Relation, Statement, Step, StepIndex};
use super::tower::twice_cosine_polynomial;
use crate::budget::{Budget, Stop};
use crate::poly::Var;

impl Statement {
    /// The statement's formulas with those of all hypotheses, and each of these with its step.
    ///
    /// A sign is a root of `s² = 1` and an indicator is 1; where their argument is zero throughout a case,
    /// the case has the value 0 instead.
    pub fn hypotheses(&self, budget: &Budget) -> Result<(Formulas, Vec<(StepIndex, Formula)>), Stop> {
        let (mut formulas, mut equations) = (self.formulas.clone(), Vec::new());
        for (index, step) in self.steps.iter().enumerate() {
            equations
                .extend(step.equations(&mut formulas, budget)?.into_iter().map(|formula| (index, formula)));
        }
        Ok((formulas, equations))
    }
}

impl Step {
    /// Writes the formulas that the step says are zero.
    pub fn equations(&self, formulas: &mut Formulas, budget: &Budget) -> Result<Vec<Formula>, Stop> {
        let (zero, one) = (Formula::ZERO, Formula::ONE);
        let linear = |var: Var, [above, below]: [Formula; 2], formulas: &mut Formulas| {
            let product = formulas.polynomial_in(var, &[zero, below]);
            formulas.sub(product, above)
        };
        let minus_one = formulas.fraction(-1, 1);
        Ok(match *self {
            Step::Parameter { .. } => Vec::new(),
            Step::Turn { slope, cos, sin } => {
                let two = formulas.fraction(2, 1);
                let [scale, x, y] = [[one, zero, one], [one, zero, minus_one], [zero, two, zero]]
                    .map(|own| formulas.polynomial_in(slope, &own));
                vec![linear(cos, [x, scale], formulas), linear(sin, [y, scale], formulas)]
            }
            Step::Constant { var, value: Constant::ImaginaryUnit } => {
                vec![formulas.polynomial_in(var, &[one, zero, one])]
            }
            Step::Constant { var, value: Constant::TwiceCosine { order } } => {
                vec![formulas.polynomial(&twice_cosine_polynomial(order, var, budget)?)]
            }
            Step::Quotient { var, numerator, denominator } => {
                vec![linear(var, [numerator, denominator], formulas)]
            }
            Step::Solve { vars, equations } => Vec::from(equations.map(|equation| {
                let [first, second] = [0, 1].map(|axis| {
                    let offset = linear(vars[axis], [equation.anchor[axis], one], formulas);
                    formulas.mul(offset, equation.direction[1 - axis])
                });
                formulas.sub(first, second)
            })),
            Step::Root { var, radicand, .. } => {
                let square = formulas.polynomial_in(var, &[zero, zero, one]);
                vec![formulas.sub(square, radicand)]
            }
            Step::Cubic { var, coefficients, .. } => vec![formulas.polynomial_in(var, &coefficients)],
            Step::Sign { of: Formula::ZERO, var } | Step::Indicator { of: Formula::ZERO, var } => {
                vec![formulas.var(var)]
            }
            Step::Sign { var, .. } => vec![formulas.polynomial_in(var, &[minus_one, zero, one])],
            Step::Indicator { var, .. } => vec![linear(var, [one, one], formulas)],
            Step::Require(Relation::Zero | Relation::ZeroBySigns, formula) => vec![formula],
            Step::Require(..) => Vec::new(),
        })
    }
}
