//! Splits a variety until each part is known to be irreducible, by the cheapest step that applies.
//!
//! An equation that factors gives a branch for each factor. An equation `c·v + r` removes `v` where
//! `c ≠ 0`, a birational change that keeps components. Otherwise a Gröbner basis supplies new
//! equations, and what still resists is decided over a field of rational functions.

use super::field::{self, Generic};
use super::{Space, sort_simplest_first};
use crate::algebra::groebner::Basis;
use crate::algebra::ideal::saturate;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

/// Keeps the recursion within a thread's stack.
const DEEPEST: usize = 600;

/// The work that a Gröbner basis may take when an equation could be solved instead.
const BASIS_TRIAL: u64 = 300_000;

/// The generators of prime ideals.
type Ideals = Vec<Vec<Poly>>;

#[derive(Clone)]
pub struct Branch {
    pub zero: Vec<Poly>,
    /// Irreducible. Components on which one of these vanishes are not wanted.
    pub nonzero: Vec<Poly>,
    /// Nor are those of a greater codimension.
    pub codimension: usize,
    pub depth: usize,
}

/// The equation `zero[index]`, which is `initial·var + rest`.
struct Linear {
    index: usize,
    var: Var,
    initial: Poly,
}

impl Branch {
    /// Primes that contain `zero`, with all the wanted minimal primes among them.
    pub fn split(self, space: &Space, budget: &Budget) -> Result<Ideals, Stop> {
        self.split_from(false, space, budget)
    }

    fn split_from(mut self, is_basis: bool, space: &Space, budget: &Budget) -> Result<Ideals, Stop> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(Stop::Limit("the depth of a prime decomposition"));
        }
        budget.spend(50 + self.zero.iter().map(Poly::len).sum::<usize>() as u64)?;
        self.zero = self.zero.iter().filter(|p| !p.is_zero()).map(Poly::primitive).collect();
        sort_simplest_first(&mut self.zero);
        if self.nonzero.iter().any(Poly::is_zero) {
            return Ok(Vec::new());
        }
        match self.zero.first() {
            None => return Ok(vec![Vec::new()]),
            Some(first) if first.is_constant() || self.codimension == 0 => return Ok(Vec::new()),
            Some(_) => {}
        }
        let linear = self.simplest_linear();
        if let Some(linear) = linear.as_ref().filter(|linear| linear.initial.is_constant()) {
            return self.solve(linear, space, budget);
        }
        for index in 0..self.zero.len() {
            let mut factors = space.factors(&self.zero[index], budget)?;
            factors.retain(|factor| !self.nonzero.contains(factor));
            if factors != self.zero[index..=index] {
                self.zero.remove(index);
                return self.each_zero(factors, space, budget);
            }
        }
        if self.zero.len() == 1 {
            return Ok(vec![self.zero]);
        }
        if let Some(linear) = &linear
            && space.factors(&linear.initial, budget)?.iter().all(|p| self.nonzero.contains(p))
        {
            return self.solve(linear, space, budget);
        }
        if !is_basis {
            let work = if linear.is_some() { BASIS_TRIAL } else { u64::MAX };
            if let Some(basis) = budget.attempt(work, || Basis::compute(&self.zero, space.order(), budget))? {
                let free = basis.independent_set(budget)?;
                if free.is_none_or(|free| space.order().variables().len() - free.len() > self.codimension) {
                    return Ok(Vec::new());
                }
                self.zero = basis.polynomials().to_vec();
                return self.split_from(true, space, budget);
            }
        }
        match linear {
            Some(linear) => self.solve(&linear, space, budget),
            None => self.split_over_field(space, budget),
        }
    }

    /// A branch for each of the irreducible `factors`, without the components of the earlier branches.
    fn each_zero(mut self, mut factors: Vec<Poly>, space: &Space, budget: &Budget) -> Result<Ideals, Stop> {
        sort_simplest_first(&mut factors);
        let mut ideals = Vec::new();
        for factor in factors {
            if !self.nonzero.contains(&factor) {
                let mut branch = self.clone();
                branch.zero.push(factor.clone());
                ideals.extend(branch.split(space, budget)?);
                self.nonzero.push(factor);
            }
        }
        Ok(ideals)
    }

    fn simplest_linear(&self) -> Option<Linear> {
        let in_equation = |(index, p): (usize, &Poly)| {
            let linear = p.vars().into_iter().rev().filter(|&var| p.degree(var) == 1);
            linear.map(|var| Linear { index, var, initial: p.initial(var) }).collect::<Vec<_>>()
        };
        let all = self.zero.iter().enumerate().flat_map(in_equation);
        all.min_by_key(|linear| (linear.initial.total_degree(), linear.initial.len()))
    }

    fn solve(mut self, linear: &Linear, space: &Space, budget: &Budget) -> Result<Ideals, Stop> {
        let equation = self.zero.remove(linear.index);
        let poles = space.factors(&linear.initial, budget)?;
        let substitute = |polynomials: &[Poly]| -> Result<Vec<Poly>, Stop> {
            polynomials.iter().map(|p| p.pseudo_remainder(&equation, linear.var, budget)).collect()
        };
        let solved = Branch {
            zero: substitute(&self.zero)?,
            nonzero: space.all_factors(&[substitute(&self.nonzero)?, poles.clone()].concat(), budget)?,
            codimension: self.codimension - 1,
            depth: self.depth,
        };
        let mut ideals = Vec::new();
        for mut generators in solved.split(space, budget)? {
            let stays_prime = poles.is_empty() || generators.is_empty();
            generators.push(equation.clone());
            if stays_prime {
                ideals.push(generators);
            } else {
                generators.extend_from_slice(&self.zero);
                ideals.extend(without_zeros_of(&poles, generators, budget)?);
            }
        }
        self.zero.push(equation.coefficient(linear.var, 0));
        ideals.extend(self.each_zero(poles, space, budget)?);
        Ok(ideals)
    }

    fn split_over_field(self, space: &Space, budget: &Budget) -> Result<Ideals, Stop> {
        let (generic, denominators) = field::examine(&self.zero, space, budget)?;
        let mut ideals = match generic {
            Generic::Prime => Vec::from_iter(without_zeros_of(&denominators, self.zero.clone(), budget)?),
            Generic::Splits(factors) => {
                let mut open = self.clone();
                open.nonzero.extend_from_slice(&denominators);
                open.each_zero(space.all_factors(&factors, budget)?, space, budget)?
            }
        };
        ideals.extend(self.each_zero(denominators, space, budget)?);
        Ok(ideals)
    }
}

/// The saturation by `factors`, unless it is the unit ideal.
fn without_zeros_of(
    factors: &[Poly],
    mut generators: Vec<Poly>,
    budget: &Budget,
) -> Result<Option<Vec<Poly>>, Stop> {
    for factor in factors {
        generators = saturate(&generators, factor, budget)?;
    }
    Ok(Some(generators).filter(|generators| !generators.iter().any(Poly::is_constant)))
}
