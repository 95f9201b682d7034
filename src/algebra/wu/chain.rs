//! The characteristic set of a case, kept reduced as it grows.
//!
//! Each hypothesis is pseudo-divided by the chain so far, and its initial is made free of dependent variables
//! and cancelled against the rest. The chain is then the tower's polynomials, and one `I(u)·x − N(u, roots)`
//! for each other variable. Pseudo-division by that puts `N/I` for `x`, and it commutes with sums and products,
//! so a formula is divided part by part and each shared part once.

use super::zero_decomposition;
use crate::algebra::cases::{Reducer, Space, TriangularSet};
use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::algebra::statement::Linear;
use crate::algebra::tower::{Element, Tower};
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

#[derive(Clone)]
pub struct ReducedChain {
    /// `N/I` for each variable.
    solved: Vec<Option<Element>>,
    remainders: Vec<Option<Element>>,
}

impl ReducedChain {
    fn solved_value(&self, var: Var) -> Element {
        self.solved[var.index()].clone().expect("a step uses only the variables before it")
    }

    fn pair(&mut self, pair: [Formula; 2], formulas: &Formulas, tower: &Tower) -> Result<[Element; 2], Stop> {
        Ok([self.remainder(pair[0], formulas, tower)?, self.remainder(pair[1], formulas, tower)?])
    }
}

impl Reducer for ReducedChain {
    fn new(space: &Space) -> Self {
        ReducedChain { solved: vec![None; space.statement.variable_count], remainders: Vec::new() }
    }

    fn assign(&mut self, var: Var, value: &Element, tower: &Tower) -> Result<(), Stop> {
        self.solved[var.index()] = Some(tower.without_content(value)?);
        Ok(())
    }

    fn divide(
        &mut self,
        var: Var,
        fraction: [Formula; 2],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<bool, Stop> {
        let [numerator, denominator] = self.pair(fraction, formulas, tower)?;
        let Some(value) = tower.div(&numerator, &denominator)? else { return Ok(false) };
        self.assign(var, &value, tower).map(|()| true)
    }

    fn solve(
        &mut self,
        vars: [Var; 2],
        equations: &[Linear; 2],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<bool, Stop> {
        let (p, d) = (
            self.pair(equations[0].anchor, formulas, tower)?,
            self.pair(equations[0].direction, formulas, tower)?,
        );
        let (q, e) = (
            self.pair(equations[1].anchor, formulas, tower)?,
            self.pair(equations[1].direction, formulas, tower)?,
        );
        tower.share_factors(&d[0], &d[1])?;
        tower.share_factors(&e[0], &e[1])?;
        let determinant = tower.cross([&d[0], &e[1]], [&d[1], &e[0]])?;
        let gap = [tower.sub(&q[0], &p[0])?, tower.sub(&q[1], &p[1])?];
        let Some(along) = tower.div(&tower.cross([&gap[0], &e[1]], [&gap[1], &e[0]])?, &determinant)? else {
            return Ok(false);
        };
        for axis in 0..2 {
            self.assign(vars[axis], &tower.add(&p[axis], &tower.mul(&along, &d[axis])?)?, tower)?;
        }
        Ok(true)
    }

    fn remainder(&mut self, formula: Formula, formulas: &Formulas, tower: &Tower) -> Result<Element, Stop> {
        let mut remainders = std::mem::take(&mut self.remainders);
        let remainder =
            formulas.fold(
                formula,
                &mut remainders,
                Element::is_zero,
                |operation, operands| match operation {
                    Operation::Constant(numerator, denominator) => {
                        Ok(Element::fraction(numerator.clone(), denominator.clone()))
                    }
                    Operation::Var(var) => Ok(self.solved_value(*var)),
                    Operation::Add(..) => tower.add(operands[0], operands[1]),
                    Operation::Sub(..) => tower.sub(operands[0], operands[1]),
                    Operation::Mul(..) => tower.mul(operands[0], operands[1]),
                },
            );
        self.remainders = remainders;
        remainder
    }

    fn value(&mut self, var: Var, _: &Tower) -> Result<Element, Stop> {
        Ok(self.solved_value(var))
    }

    fn triangular_sets(
        polys: &[Poly],
        nonzero: &[Poly],
        length: usize,
        budget: &Budget,
    ) -> Result<Vec<TriangularSet>, Stop> {
        let chains = zero_decomposition(polys, nonzero, Some(length), budget)?
            .into_iter()
            .filter(|chain| chain.len() == length);
        Ok(chains
            .map(|chain| chain.into_iter().filter_map(|poly| Some((poly.main_var()?, poly))).collect())
            .collect())
    }
}
