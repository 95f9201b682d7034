//! The hypotheses of a case as a lexicographic Gröbner basis over `Q(u)`.
//!
//! A case's ideal is maximal, so its basis has one polynomial for each root, and a linear one for every other
//! variable. The linear ones have coprime leading monomials and form no pairs, so Buchberger's algorithm runs
//! only on the roots and the variables of one step. Normal forms commute with sums and products, and are
//! taken part by part.

use std::rc::Rc;

use super::cases::{Reducer, Space, TriangularSet};
use super::formula::{Formula, Formulas, Operation};
use super::groebner::{Basis, MonomialOrder, Ordering};
use super::primes::minimal_primes;
use super::statement::Linear;
use super::tower::{Element, Tower};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

/// A normal form: a polynomial in the roots over one in the parameters, with no common factor.
#[derive(Clone, Debug)]
pub struct Fraction {
    pub above: Poly,
    pub below: Poly,
}

#[derive(Clone)]
pub struct CaseBasis {
    /// The basis in the roots, with two greater variables for the step at hand, and the number of roots.
    roots: Option<(Rc<Basis>, usize)>,
    /// For each variable, its normal form.
    solved: Vec<Option<Rc<Fraction>>>,
    forms: Vec<Option<Rc<Fraction>>>,
}

fn unknowns(tower: &Tower) -> [Var; 2] {
    [tower.spare_var(), Var(tower.spare_var().0 + 1)]
}

impl Fraction {
    fn cancelled(above: &Poly, below: &Poly, budget: &Budget) -> Result<Fraction, Stop> {
        let (_, above, below) = above.gcd_cofactors(below, budget)?;
        Ok(Fraction { above, below })
    }

    fn plus(&self, other: &Fraction, negate: bool, budget: &Budget) -> Result<Fraction, Stop> {
        let (shared, own, others) = self.below.gcd_cofactors(&other.below, budget)?;
        let (first, second) = (self.above.mul(&others, budget)?, other.above.mul(&own, budget)?);
        let sum =
            Fraction::cancelled(&if negate { &first - &second } else { &first + &second }, &shared, budget)?;
        let below = if sum.above.is_zero() {
            Poly::one()
        } else {
            sum.below.mul(&own, budget)?.mul(&others, budget)?
        };
        Ok(Fraction { above: sum.above, below })
    }

    fn times(&self, other: &Fraction, basis: &Basis, budget: &Budget) -> Result<Fraction, Stop> {
        let (first, second) = (
            Fraction::cancelled(&self.above, &other.below, budget)?,
            Fraction::cancelled(&other.above, &self.below, budget)?,
        );
        let (above, below) =
            (first.above.mul(&second.above, budget)?, first.below.mul(&second.below, budget)?);
        let has_roots =
            |poly: &Poly| poly.main_var().is_some_and(|var| basis.order().variables().contains(&var));
        if !has_roots(&first.above) || !has_roots(&second.above) {
            return Ok(Fraction { above, below });
        }
        let form = basis.normal_form(&above, budget)?;
        Fraction::cancelled(&form.remainder, &below.mul(&form.multiplier, budget)?, budget)
    }

    fn to_element(&self, tower: &Tower) -> Result<Element, Stop> {
        let above = tower.element(self.above.clone())?;
        Ok(tower.div(&above, &tower.element(self.below.clone())?)?.unwrap_or(above))
    }
}

impl CaseBasis {
    /// The part of the basis that is not linear.
    pub fn roots(&mut self, tower: &Tower) -> Result<Rc<Basis>, Stop> {
        let generators = tower.generators();
        if let Some((basis, _)) = self.roots.as_ref().filter(|(_, count)| *count == generators.len()) {
            return Ok(basis.clone());
        }
        let mut variables: Vec<Var> =
            generators.iter().map(|generator| generator.var).chain(unknowns(tower)).collect();
        variables.reverse();
        let polys: Vec<Poly> = generators.iter().map(|generator| generator.polynomial()).collect();
        let basis =
            Rc::new(Basis::compute(&polys, &MonomialOrder::new(Ordering::Lex, &variables), tower.budget)?);
        self.roots = Some((basis.clone(), generators.len()));
        Ok(basis)
    }

    pub fn solved(&self, var: Var) -> Rc<Fraction> {
        self.solved[var.index()].clone().expect("a step uses only the variables before it")
    }

    pub fn normal_form(
        &mut self,
        formula: Formula,
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<Rc<Fraction>, Stop> {
        let (basis, budget) = (self.roots(tower)?, tower.budget);
        let mut forms = std::mem::take(&mut self.forms);
        let form = formulas.fold(
            formula,
            &mut forms,
            |form| form.above.is_zero(),
            |operation, operands| {
                budget.spend(30)?;
                Ok(Rc::new(match (operation, operands) {
                    (Operation::Constant(above, below), _) => Fraction {
                        above: Poly::constant(above.clone()),
                        below: Poly::constant(below.clone()),
                    },
                    (Operation::Var(var), _) => return Ok(self.solved(*var)),
                    (Operation::Mul(..), [a, b]) => a.times(b, &basis, budget)?,
                    (sum, operands) => {
                        operands[0].plus(operands[1], matches!(sum, Operation::Sub(..)), budget)?
                    }
                }))
            },
        );
        self.forms = forms;
        form
    }

    /// Whether the basis with `z·g − 1` is `{1}`, if that is found quickly.
    pub fn is_in_radical(&mut self, form: &Fraction, tower: &Tower) -> Result<Option<bool>, Stop> {
        let (basis, [z, _]) = (self.roots(tower)?, unknowns(tower));
        let inverse = &form.above.mul_monomial(&[(z, 1)]) - &form.below;
        tower
            .budget
            .attempt(allowance::RADICAL_MEMBERSHIP, || Ok(basis.extend(&[inverse], tower.budget)?.is_unit()))
    }

    /// Adds equations in the unknowns, which stand for `vars`, and tells whether they have one solution.
    fn add_linear(&mut self, vars: &[Var], equations: &[Poly], tower: &Tower) -> Result<bool, Stop> {
        let basis = self.roots(tower)?.extend(equations, tower.budget)?;
        for (var, unknown) in vars.iter().zip(unknowns(tower)) {
            let Some(linear) = basis.polynomials().iter().find(|poly| poly.main_var() == Some(unknown))
            else {
                return Ok(false);
            };
            let [constant, below] = &linear.coefficients(unknown)[..] else { return Ok(false) };
            self.solved[var.index()] = Some(Rc::new(Fraction { above: -constant, below: below.clone() }));
        }
        Ok(true)
    }
}

impl Reducer for CaseBasis {
    fn new(space: &Space) -> Self {
        CaseBasis { roots: None, solved: vec![None; space.statement.variable_count], forms: Vec::new() }
    }

    fn assign(&mut self, var: Var, value: &Element, tower: &Tower) -> Result<(), Stop> {
        self.solved[var.index()] =
            Some(Rc::new(Fraction { above: tower.numerator(value)?, below: tower.denominator(value)? }));
        Ok(())
    }

    fn divide(
        &mut self,
        var: Var,
        [numerator, denominator]: [Formula; 2],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<bool, Stop> {
        let (above, budget) = (self.normal_form(numerator, formulas, tower)?, tower.budget);
        if denominator == Formula::ONE {
            self.solved[var.index()] = Some(above);
            return Ok(true);
        }
        let below = self.normal_form(denominator, formulas, tower)?;
        let (_, of_above, of_below) = above.below.gcd_cofactors(&below.below, budget)?;
        let equation = &below.above.mul(&of_above, budget)?.mul_monomial(&[(unknowns(tower)[0], 1)])
            - &above.above.mul(&of_below, budget)?;
        self.add_linear(&[var], &[equation], tower)
    }

    fn solve(
        &mut self,
        vars: [Var; 2],
        equations: &[Linear; 2],
        formulas: &Formulas,
        tower: &Tower,
    ) -> Result<bool, Stop> {
        let (basis, budget, mut polys) = (self.roots(tower)?, tower.budget, Vec::new());
        for equation in equations {
            let mut form = |formula| self.normal_form(formula, formulas, tower);
            let (anchor, direction) = (
                [form(equation.anchor[0])?, form(equation.anchor[1])?],
                [form(equation.direction[0])?, form(equation.direction[1])?],
            );
            // Only the ratio of the direction's parts matters, and it is often far smaller than they are.
            let (_, p, q) = direction[0].above.gcd_cofactors(&direction[1].above, budget)?;
            let (_, r, s) = direction[0].below.gcd_cofactors(&direction[1].below, budget)?;
            let slopes =
                [q.mul(&r, budget)?, p.mul(&s, budget)?].map(|above| Fraction { above, below: Poly::one() });
            let constant = anchor[0].times(&slopes[0], &basis, budget)?.plus(
                &anchor[1].times(&slopes[1], &basis, budget)?,
                true,
                budget,
            )?;
            let [x, y] = unknowns(tower);
            let linear = &slopes[0].above.mul_monomial(&[(x, 1)]) - &slopes[1].above.mul_monomial(&[(y, 1)]);
            polys.push(&linear.mul(&constant.below, budget)? - &constant.above);
        }
        self.add_linear(&vars, &polys, tower)
    }

    fn remainder(&mut self, formula: Formula, formulas: &Formulas, tower: &Tower) -> Result<Element, Stop> {
        self.normal_form(formula, formulas, tower)?.to_element(tower)
    }

    fn value(&mut self, var: Var, _: &Formulas, tower: &Tower) -> Result<Element, Stop> {
        self.solved(var).to_element(tower)
    }

    fn vanishes(&mut self, formula: Formula, formulas: &Formulas, tower: &Tower) -> Result<bool, Stop> {
        Ok(self.normal_form(formula, formulas, tower)?.above.is_zero())
    }

    /// Ache's Method 4.8. The radical adds nothing to a maximal ideal, so its test may be cut short.
    fn follows(&mut self, conclusion: Formula, formulas: &Formulas, tower: &Tower) -> Result<bool, Stop> {
        let form = self.normal_form(conclusion, formulas, tower)?;
        Ok(form.above.is_zero() || self.is_in_radical(&form, tower)? == Some(true))
    }

    fn triangular_sets(
        polys: &[Poly],
        nonzero: &[Poly],
        length: usize,
        budget: &Budget,
    ) -> Result<Vec<TriangularSet>, Stop> {
        let mut sets = Vec::new();
        let variables = super::ideal::variables(polys);
        let relevant: Vec<Poly> = nonzero
            .iter()
            .filter(|poly| poly.vars().iter().all(|var| variables.contains(var)))
            .cloned()
            .collect();
        for prime in minimal_primes(polys, &relevant, budget)? {
            let mut bound: Vec<Var> =
                variables.iter().copied().filter(|var| !prime.independent_set().contains(var)).collect();
            bound.sort_unstable_by(|a, b| b.cmp(a));
            if bound.len() <= length {
                let basis =
                    Basis::compute(prime.generators(), &MonomialOrder::new(Ordering::Lex, &bound), budget)?;
                sets.push(bound.into_iter().rev().zip(basis.polynomials().iter().cloned()).collect());
            }
        }
        Ok(sets)
    }
}
