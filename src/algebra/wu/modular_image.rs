//! The values of a chain's variables at one point of its tower, modulo a prime.
//!
//! Taking values is a homomorphism wherever no divisor is zero. So a formula whose value is not zero has a
//! remainder that is not zero: that is a proof. A value of zero shows nothing.

use super::Solved;
use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::algebra::statement::Linear;
use crate::algebra::tower::{Point, Tower};
use crate::budget::Stop;
use crate::poly::{PrimeField, Var};

/// `None` where a divisor was zero.
type Residue = Option<u64>;

#[derive(Clone, Default)]
pub struct ModularImage {
    /// The number of generators that the point was sought for.
    height: Option<usize>,
    point: Option<Point>,
    /// The number of variables that have been followed.
    followed: usize,
    vars: Vec<Residue>,
    parts: Vec<Option<Residue>>,
}

fn quotient(field: &PrimeField, above: Residue, below: Residue) -> Residue {
    Some(field.mul(above?, field.inv(below.filter(|&below| below != 0)?)))
}

impl ModularImage {
    /// Takes in the variables added since the last call. A tower that has grown needs a new point.
    pub fn follow(
        &mut self,
        added: &[Var],
        solved: &[Option<Solved>],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<(), Stop> {
        let height = Some(tower.generators().len());
        if self.height != height {
            *self = ModularImage {
                height,
                point: tower.point()?,
                vars: vec![None; solved.len()],
                ..ModularImage::default()
            };
        }
        while let (Some(point), Some(&var)) = (&self.point, added.get(self.followed)) {
            let field = point.field;
            self.vars[var.index()] = match &solved[var.index()] {
                Some(Solved::Reduced(value)) => tower.residue(value, point)?,
                Some(Solved::Quotient([above, below])) => quotient(
                    &field,
                    self.value(*above, formulas, tower)?,
                    self.value(*below, formulas, tower)?,
                ),
                Some(Solved::Linear(vars, equations)) => {
                    self.meet(equations, formulas, tower)?.map(|pair| pair[usize::from(var == vars[1])])
                }
                None => None,
            };
            self.followed += 1;
        }
        Ok(())
    }

    /// If so, its initial is not zero.
    pub fn has_value(&self, var: Var) -> bool {
        self.vars[var.index()].is_some()
    }

    pub fn is_nonzero(&mut self, formula: Formula, formulas: &Formulas, tower: &Tower) -> Result<bool, Stop> {
        Ok(self.value(formula, formulas, tower)?.is_some_and(|value| value != 0))
    }

    fn value(&mut self, formula: Formula, formulas: &Formulas, tower: &Tower) -> Result<Residue, Stop> {
        let Some(Point { field, .. }) = &self.point else { return Ok(None) };
        formulas.fold(
            formula,
            &mut self.parts,
            |_| false,
            |operation, operands| {
                tower.budget.spend(2)?;
                let both = |combine: fn(&PrimeField, u64, u64) -> u64| {
                    Some(combine(field, (*operands[0])?, (*operands[1])?))
                };
                Ok(match operation {
                    Operation::Constant(above, below) => {
                        quotient(field, Some(field.reduce(above)), Some(field.reduce(below)))
                    }
                    Operation::Var(var) => self.vars[var.index()],
                    Operation::Add(..) => both(PrimeField::add),
                    Operation::Sub(..) => both(PrimeField::sub),
                    Operation::Mul(..) => both(PrimeField::mul),
                })
            },
        )
    }

    fn meet(
        &mut self,
        [first, second]: &[Linear; 2],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<Option<[u64; 2]>, Stop> {
        let mut pairs = Vec::new();
        for [x, y] in [first.anchor, first.direction, second.anchor, second.direction] {
            pairs.extend(
                self.value(x, formulas, tower)?.zip(self.value(y, formulas, tower)?).map(<[u64; 2]>::from),
            );
        }
        let (&[p, d, q, e], Some(Point { field, .. })) = (&pairs[..], &self.point) else { return Ok(None) };
        let across = |[x, y]: [u64; 2]| Some(field.sub(field.mul(x, e[1]), field.mul(y, e[0])));
        let along = quotient(field, across([0, 1].map(|axis| field.sub(q[axis], p[axis]))), across(d));
        Ok(along.map(|along| [0, 1].map(|axis| field.add(p[axis], field.mul(along, d[axis])))))
    }
}
