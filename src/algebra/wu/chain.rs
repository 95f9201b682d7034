//! The characteristic set of a case, kept reduced as it grows.
//!
//! Each hypothesis is pseudo-divided by the chain so far, and its initial is made free of dependent variables
//! and cancelled against the rest. The chain is then the tower's polynomials, and one `I(u)·x − N(u, roots)`
//! for each other variable. Pseudo-division by that puts `N/I` for `x`, and it commutes with sums and products,
//! so a formula is divided part by part and each shared part once.
//!
//! Once a case has grown costly, its [`ModularImage`] shows most initials and remainders not to be zero. A hypothesis
//! is then reduced only when a remainder needs it, which for a case that fails is seldom.

use super::modular_image::ModularImage;
use super::{Solved, triangular_set, zero_decomposition};
use crate::algebra::cases::{Reducer, Space, TriangularSet};
use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::algebra::statement::Linear;
use crate::algebra::tower::{Element, Tower};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

#[derive(Clone)]
pub struct ReducedChain {
    solved: Vec<Option<Solved>>,
    /// The variables in the order they were added.
    added: Vec<Var>,
    remainders: Vec<Option<Element>>,
    work: u64,
    image: ModularImage,
}

/// Why a remainder is not to be had yet.
enum Halt {
    Stopped(Stop),
    Unreduced(Var),
}

impl From<Stop> for Halt {
    fn from(stop: Stop) -> Self {
        Halt::Stopped(stop)
    }
}

impl ReducedChain {
    fn reduced_value(&self, var: Var) -> Result<Element, Halt> {
        match self.solved[var.index()].as_ref().expect("a step uses only the variables before it") {
            Solved::Reduced(value) => Ok(value.clone()),
            _ => Err(Halt::Unreduced(var)),
        }
    }

    fn try_remainder(
        &mut self,
        formula: Formula,
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<Element, Halt> {
        let mut remainders = std::mem::take(&mut self.remainders);
        let remainder =
            formulas.fold(
                formula,
                &mut remainders,
                Element::is_zero,
                |operation, operands| match operation {
                    Operation::Constant(above, below) => Ok(Element::fraction(above.clone(), below.clone())),
                    Operation::Var(var) => self.reduced_value(*var),
                    Operation::Add(..) => Ok(tower.add(operands[0], operands[1])?),
                    Operation::Sub(..) => Ok(tower.sub(operands[0], operands[1])?),
                    Operation::Mul(..) => Ok(tower.mul(operands[0], operands[1])?),
                },
            );
        self.remainders = remainders;
        remainder
    }

    /// Reduces the hypothesis of a variable, unless its initial is zero.
    fn try_reduce(&mut self, var: Var, formulas: &Formulas, tower: &Tower) -> Result<bool, Halt> {
        let hypothesis = self.solved[var.index()].clone();
        let mut pair = |[a, b]: [Formula; 2]| {
            Ok::<_, Halt>([self.try_remainder(a, formulas, tower)?, self.try_remainder(b, formulas, tower)?])
        };
        let values = match hypothesis {
            Some(Solved::Quotient(fraction)) => {
                let [numerator, denominator] = pair(fraction)?;
                tower.div(&numerator, &denominator)?.map(|value| vec![(var, value)])
            }
            Some(Solved::Linear(vars, [first, second])) => {
                let (p, d, q, e) = (
                    pair(first.anchor)?,
                    pair(first.direction)?,
                    pair(second.anchor)?,
                    pair(second.direction)?,
                );
                meet([p, d], [q, e], tower)?.map(|point| vars.into_iter().zip(point).collect())
            }
            _ => Some(Vec::new()),
        };
        for (var, value) in values.iter().flatten() {
            self.solved[var.index()] = Some(Solved::Reduced(tower.without_content(value)?));
        }
        Ok(values.is_some())
    }

    /// Tries again and again, each time after reducing the hypotheses that it missed.
    fn patiently<T>(
        &mut self,
        formulas: &Formulas,
        tower: &Tower,
        attempt: impl Fn(&mut Self) -> Result<T, Halt>,
    ) -> Result<T, Stop> {
        let (mut missed, start) = (Vec::new(), tower.budget.spent());
        loop {
            let halt = match missed.last() {
                None => match attempt(self) {
                    Ok(value) => {
                        self.work += tower.budget.spent() - start;
                        return Ok(value);
                    }
                    Err(halt) => Some(halt),
                },
                Some(&var) => match self.try_reduce(var, formulas, tower) {
                    Ok(false) => unreachable!("a hypothesis is put off only if its initial is not zero"),
                    reduced => reduced.err(),
                },
            };
            match halt {
                None => _ = missed.pop(),
                Some(Halt::Unreduced(var)) => missed.push(var),
                Some(Halt::Stopped(stop)) => return Err(stop),
            }
        }
    }

    /// The modular image, brought up to date, if it pays.
    fn image(&mut self, formulas: &Formulas, tower: &Tower) -> Result<Option<&mut ModularImage>, Stop> {
        if self.work < allowance::BEFORE_A_MODULAR_IMAGE {
            return Ok(None);
        }
        self.image.follow(&self.added, &self.solved, formulas, tower)?;
        Ok(Some(&mut self.image))
    }

    fn add(
        &mut self,
        vars: &[Var],
        hypothesis: Solved,
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<bool, Stop> {
        vars.iter().for_each(|var| self.solved[var.index()] = Some(hypothesis.clone()));
        self.added.extend(vars);
        let has_solution = self.image(formulas, tower)?.is_some_and(|image| image.has_value(vars[0]));
        Ok(has_solution
            || self.patiently(formulas, tower, |chain| chain.try_reduce(vars[0], formulas, tower))?)
    }
}

/// The common point of two lines, each an anchor and a direction, unless they are parallel.
fn meet(
    [p, d]: [[Element; 2]; 2],
    [q, e]: [[Element; 2]; 2],
    tower: &Tower,
) -> Result<Option<[Element; 2]>, Stop> {
    tower.share_factors(&d[0], &d[1])?;
    tower.share_factors(&e[0], &e[1])?;
    let determinant = tower.cross([&d[0], &e[1]], [&d[1], &e[0]])?;
    let gap = [tower.sub(&q[0], &p[0])?, tower.sub(&q[1], &p[1])?];
    let Some(along) = tower.div(&tower.cross([&gap[0], &e[1]], [&gap[1], &e[0]])?, &determinant)? else {
        return Ok(None);
    };
    let [x, y] = [0, 1].map(|axis| tower.add(&p[axis], &tower.mul(&along, &d[axis])?));
    Ok(Some([x?, y?]))
}

impl Reducer for ReducedChain {
    fn new(space: &Space) -> Self {
        let solved = vec![None; space.statement.variable_count];
        ReducedChain {
            solved,
            added: Vec::new(),
            remainders: Vec::new(),
            work: 0,
            image: ModularImage::default(),
        }
    }

    fn assign(&mut self, var: Var, value: &Element, tower: &Tower) -> Result<(), Stop> {
        self.solved[var.index()] = Some(Solved::Reduced(tower.without_content(value)?));
        self.added.push(var);
        Ok(())
    }

    fn divide(
        &mut self,
        var: Var,
        fraction: [Formula; 2],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<bool, Stop> {
        self.add(&[var], Solved::Quotient(fraction), formulas, tower)
    }

    fn solve(
        &mut self,
        vars: [Var; 2],
        equations: &[Linear; 2],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<bool, Stop> {
        self.add(&vars, Solved::Linear(vars, *equations), formulas, tower)
    }

    fn remainder(&mut self, formula: Formula, formulas: &Formulas, tower: &Tower) -> Result<Element, Stop> {
        self.patiently(formulas, tower, |chain| chain.try_remainder(formula, formulas, tower))
    }

    fn value(&mut self, var: Var, formulas: &Formulas, tower: &Tower) -> Result<Element, Stop> {
        self.patiently(formulas, tower, |chain| chain.reduced_value(var))
    }

    fn vanishes(&mut self, formula: Formula, formulas: &Formulas, tower: &Tower) -> Result<bool, Stop> {
        if let Some(image) = self.image(formulas, tower)?
            && image.is_nonzero(formula, formulas, tower)?
        {
            return Ok(false);
        }
        Ok(self.remainder(formula, formulas, tower)?.is_zero())
    }

    fn triangular_sets(
        polys: &[Poly],
        nonzero: &[Poly],
        length: usize,
        budget: &Budget,
    ) -> Result<Vec<TriangularSet>, Stop> {
        Ok(zero_decomposition(polys, nonzero, Some(length), budget)?
            .into_iter()
            .map(triangular_set)
            .collect())
    }
}
