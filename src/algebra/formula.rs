//! Polynomials kept as the sums and products they were written with.
//!
//! Reduction modulo a chain or a basis commutes with `+` and `×`, so a prover reduces each shared part
//! once instead of a swollen expansion, and a figure evaluates the same parts with numbers.

use num_rational::BigRational;
use rustc_hash::FxHashMap;

use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly, Var};

/// The most squares that a sum is taken apart into.
const MOST_SQUARES: usize = 4096;

/// A polynomial with rational coefficients, as a place in its [`Formulas`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Formula(u32);

impl Formula {
    pub const ZERO: Formula = Formula(0);
    pub const ONE: Formula = Formula(1);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Operands always stand earlier than the operation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// Numerator and positive denominator, in lowest terms.
    Constant(Int, Int),
    Var(Var),
    Add(Formula, Formula),
    Sub(Formula, Formula),
    Mul(Formula, Formula),
}

impl Operation {
    pub fn operands(&self) -> Option<[Formula; 2]> {
        match *self {
            Operation::Add(a, b) | Operation::Sub(a, b) | Operation::Mul(a, b) => Some([a, b]),
            Operation::Constant(..) | Operation::Var(_) => None,
        }
    }
}

/// A store of formulas in which equal parts are one.
#[derive(Clone, Debug)]
pub struct Formulas {
    operations: Vec<Operation>,
    known: FxHashMap<Operation, Formula>,
}

impl Default for Formulas {
    fn default() -> Self {
        let known = FxHashMap::with_capacity_and_hasher(400, Default::default());
        let mut formulas = Formulas { operations: Vec::with_capacity(400), known };
        formulas.fraction(0, 1);
        formulas.fraction(1, 1);
        formulas
    }
}

impl Formulas {
    pub fn len(&self) -> usize {
        self.operations.len()
    }

    pub fn operation(&self, formula: Formula) -> &Operation {
        &self.operations[formula.index()]
    }

    pub fn operations(&self) -> &[Operation] {
        &self.operations
    }

    fn intern(&mut self, operation: Operation) -> Formula {
        *self.known.entry(operation).or_insert_with_key(|operation| {
            self.operations.push(operation.clone());
            Formula(self.operations.len() as u32 - 1)
        })
    }

    /// The fraction must be in lowest terms.
    pub fn fraction(&mut self, numerator: i64, denominator: i64) -> Formula {
        self.intern(Operation::Constant(numerator.into(), denominator.into()))
    }

    pub fn constant(&mut self, value: &BigRational) -> Formula {
        self.intern(Operation::Constant(value.numer().clone().into(), value.denom().clone().into()))
    }

    pub fn var(&mut self, var: Var) -> Formula {
        self.intern(Operation::Var(var))
    }

    pub fn add(&mut self, a: Formula, b: Formula) -> Formula {
        match (a, b) {
            (Formula::ZERO, other) | (other, Formula::ZERO) => other,
            _ => self.intern(Operation::Add(a.min(b), a.max(b))),
        }
    }

    pub fn sub(&mut self, a: Formula, b: Formula) -> Formula {
        match (a, b) {
            _ if a == b => Formula::ZERO,
            (_, Formula::ZERO) => a,
            _ => self.intern(Operation::Sub(a, b)),
        }
    }

    /// The order of the factors is kept: where `a` is zero, provers do not look at `b`.
    pub fn mul(&mut self, a: Formula, b: Formula) -> Formula {
        match (a, b) {
            (Formula::ZERO, _) | (_, Formula::ZERO) => Formula::ZERO,
            (Formula::ONE, other) | (other, Formula::ONE) => other,
            _ => self.intern(Operation::Mul(a, b)),
        }
    }

    pub fn polynomial(&mut self, poly: &Poly) -> Formula {
        let Some(var) = poly.main_var() else {
            return self.constant(&poly.leading_coefficient().to_big().into());
        };
        let coefficients: Vec<Formula> =
            poly.coefficients(var).iter().map(|own| self.polynomial(own)).collect();
        self.polynomial_in(var, &coefficients)
    }

    /// From its coefficients, the constant one first.
    pub fn polynomial_in(&mut self, var: Var, coefficients: &[Formula]) -> Formula {
        let var = self.var(var);
        coefficients.iter().rev().fold(Formula::ZERO, |sum, &coefficient| {
            let shifted = self.mul(sum, var);
            self.add(shifted, coefficient)
        })
    }

    /// The `f` of a formula written as `f·f`.
    pub fn base_of_square(&self, formula: Formula) -> Option<Formula> {
        match *self.operation(formula) {
            Operation::Mul(a, b) if a == b => Some(a),
            _ => None,
        }
    }

    /// Formulas with the same common real zeros: a sum of squares vanishes only with each of them.
    pub fn real_zeros(&self, formula: Formula) -> Vec<Formula> {
        let (mut pending, mut bases) = (vec![formula], Vec::new());
        while let Some(part) = pending.pop() {
            match (self.operation(part), self.base_of_square(part)) {
                (_, Some(base)) => bases.push(base),
                (&Operation::Add(a, b), _) if bases.len() + pending.len() < MOST_SQUARES => {
                    pending.extend([b, a])
                }
                _ => return vec![formula],
            }
        }
        bases
    }

    /// The parts of `roots` that `seen` does not yet mark, operands first. They are marked.
    pub fn new_parts(&self, roots: &[Formula], seen: &mut [bool]) -> Vec<Formula> {
        let mut parts = Vec::new();
        let mut pending = roots.to_vec();
        while let Some(formula) = pending.pop() {
            if !std::mem::replace(&mut seen[formula.index()], true) {
                parts.push(formula);
                pending.extend(self.operation(formula).operands().into_iter().flatten());
            }
        }
        parts.sort_unstable();
        parts
    }

    /// A formula with one of its parts replaced.
    pub fn substituted(&mut self, formula: Formula, part: Formula, value: Formula) -> Formula {
        let mut new = rustc_hash::FxHashMap::default();
        for own in self.parts(formula) {
            let replaced = match *self.operation(own) {
                _ if own == part => value,
                Operation::Add(a, b) => self.add(new[&a], new[&b]),
                Operation::Sub(a, b) => self.sub(new[&a], new[&b]),
                Operation::Mul(a, b) => self.mul(new[&a], new[&b]),
                Operation::Constant(..) | Operation::Var(_) => own,
            };
            new.insert(own, replaced);
        }
        new[&formula]
    }

    /// All parts of a formula, operands first.
    pub fn parts(&self, formula: Formula) -> Vec<Formula> {
        let mut seen = rustc_hash::FxHashSet::default();
        let mut pending = vec![formula];
        while let Some(part) = pending.pop() {
            if seen.insert(part) {
                pending.extend(self.operation(part).operands().into_iter().flatten());
            }
        }
        let mut parts: Vec<_> = seen.into_iter().collect();
        parts.sort_unstable();
        parts
    }

    /// The value of a formula from those of its parts, which `known` keeps by their places. The second factor
    /// of a product is not looked at if the first is zero.
    pub fn fold<T: Clone, E>(
        &self,
        formula: Formula,
        known: &mut Vec<Option<T>>,
        is_zero: impl Fn(&T) -> bool,
        mut compute: impl FnMut(&Operation, &[&T]) -> Result<T, E>,
    ) -> Result<T, E> {
        known.resize(known.len().max(formula.index() + 1), None);
        let mut pending = Vec::new();
        loop {
            if let Some(value) = &known[formula.index()] {
                return Ok(value.clone());
            }
            let part: Formula = pending.pop().unwrap_or(formula);
            let operation = self.operation(part);
            let value = match operation
                .operands()
                .map(|operands| operands.map(|operand| known[operand.index()].as_ref().ok_or(operand)))
            {
                None => compute(operation, &[])?,
                Some([Ok(a), _]) if matches!(operation, Operation::Mul(..)) && is_zero(a) => a.clone(),
                Some([Ok(a), Ok(b)]) => compute(operation, &[a, b])?,
                Some([Err(operand), _] | [_, Err(operand)]) => {
                    pending.extend([part, operand]);
                    continue;
                }
            };
            known[part.index()] = Some(value);
        }
    }

    /// The formula multiplied out: a polynomial and the positive integer that divides it.
    pub fn expand(&self, formula: Formula, budget: &Budget) -> Result<(Poly, Int), Stop> {
        let mut expanded: FxHashMap<Formula, (Poly, Int)> = FxHashMap::default();
        for part in self.parts(formula) {
            let value = match self.operation(part) {
                Operation::Constant(numerator, denominator) => {
                    (Poly::constant(numerator.clone()), denominator.clone())
                }
                Operation::Var(var) => (Poly::var(*var), Int::one()),
                Operation::Mul(a, b) => {
                    let ((p, m), (q, n)) = (&expanded[a], &expanded[b]);
                    (p.mul(q, budget)?, m * n)
                }
                sum @ (Operation::Add(a, b) | Operation::Sub(a, b)) => {
                    let ((p, m), (q, n)) = (&expanded[a], &expanded[b]);
                    budget.spend((p.len() + q.len()) as u64 + 8)?;
                    let common = m.gcd(n);
                    let (for_p, for_q) = (n.div_exact(&common), m.div_exact(&common));
                    let (p, q) = (p.scale(&for_p), q.scale(&for_q));
                    (if matches!(sum, Operation::Add(..)) { &p + &q } else { &p - &q }, m * &for_p)
                }
            };
            expanded.insert(part, value);
        }
        Ok(expanded.remove(&formula).unwrap_or_else(|| (Poly::zero(), Int::one())))
    }
}
