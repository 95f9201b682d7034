//! Variables and polynomials as they are shown: `u1, u2, …` are free and `x1, x2, …` depend on them.

use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::algebra::statement::{Constant, Statement, Step};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::notation::{Joint, Math, Unary};
use crate::poly::{Poly, Var};

/// More terms than this are summarised.
const MAX_TERMS: usize = 400;
const TERMS_OF_A_SUMMARY: usize = 6;

pub struct Names {
    names: Vec<Math>,
    imaginary_unit: Option<Var>,
}

impl Names {
    pub fn of(statement: &Statement) -> Names {
        let mut names = vec![Math::Nothing; statement.variable_count];
        let (mut free, mut dependent, mut imaginary_unit) = (0, 0, None);
        for step in &statement.steps {
            let parameters = step.parameters();
            for var in step.outputs() {
                let (letter, count) =
                    if parameters.contains(&var) { ('u', &mut free) } else { ('x', &mut dependent) };
                names[var.index()] = match step {
                    Step::Constant { value: Constant::ImaginaryUnit, .. } => {
                        imaginary_unit.get_or_insert(var);
                        Math::name("i")
                    }
                    Step::Constant { .. } => Math::name("c"),
                    _ => {
                        *count += 1;
                        Math::name(&format!("{letter}{count}"))
                    }
                };
            }
        }
        Names { names, imaginary_unit }
    }

    /// Variables beyond the statement's are the roots `r1, r2, …` that a proof adjoins.
    pub fn var(&self, var: Var) -> Math {
        self.names
            .get(var.index())
            .cloned()
            .unwrap_or_else(|| Math::name(&format!("r{}", var.index() - self.names.len() + 1)))
    }

    /// A huge polynomial ends in `…`.
    pub fn poly(&self, poly: &Poly) -> Math {
        let most_terms = if poly.len() <= MAX_TERMS { MAX_TERMS } else { TERMS_OF_A_SUMMARY };
        Math::polynomial(poly, most_terms, |var| self.var(var))
    }

    /// The size of a polynomial that [`Names::poly`] cuts short.
    pub fn size_note(poly: &Poly) -> Option<String> {
        (poly.len() > MAX_TERMS).then(|| format!("{} terms, of degree {}", poly.len(), poly.total_degree()))
    }

    /// The formula multiplied out and with its denominator, if that is quick.
    pub fn expansion(
        formula: Formula,
        formulas: &Formulas,
        budget: &Budget,
    ) -> Result<Option<(Poly, crate::poly::Int)>, Stop> {
        budget.attempt(allowance::EXPANSION, || formulas.expand(formula, budget))
    }

    /// A polynomial with the zeros of the formula.
    pub fn zeros_of(&self, formula: Formula, formulas: &Formulas, budget: &Budget) -> Result<Math, Stop> {
        Ok(match Names::expansion(formula, formulas, budget)? {
            Some((poly, _)) if poly.len() <= MAX_TERMS => {
                // A factor `i` has no zeros.
                let [real, imaginary] = self.real_and_imaginary(&poly);
                self.poly(
                    &if real.is_zero() { imaginary } else { self.without_powers_of_i(&poly) }.primitive(),
                )
            }
            _ => self.as_written(formula, formulas, &mut (4 * MAX_TERMS)),
        })
    }

    pub fn value_of(&self, formula: Formula, formulas: &Formulas, budget: &Budget) -> Result<Math, Stop> {
        Ok(match Names::expansion(formula, formulas, budget)? {
            Some((poly, denominator)) => {
                self.poly(&self.without_powers_of_i(&poly)).over(Math::integer(denominator))
            }
            None => self.as_written(formula, formulas, &mut (4 * MAX_TERMS)),
        })
    }

    /// The parts without and with `i`, by `i² = −1`.
    fn real_and_imaginary(&self, poly: &Poly) -> [Poly; 2] {
        let mut parts = [Poly::zero(), Poly::zero()];
        let coefficients = self.imaginary_unit.map_or_else(|| vec![poly.clone()], |i| poly.coefficients(i));
        for (power, coefficient) in coefficients.iter().enumerate() {
            let part = &mut parts[power % 2];
            *part = if power % 4 < 2 { &*part + coefficient } else { &*part - coefficient };
        }
        parts
    }

    fn without_powers_of_i(&self, poly: &Poly) -> Poly {
        self.imaginary_unit
            .map_or_else(|| poly.clone(), |i| Poly::from_coefficients(i, &self.real_and_imaginary(poly)))
    }

    fn as_written(&self, formula: Formula, formulas: &Formulas, parts_left: &mut usize) -> Math {
        let Some(left) = parts_left.checked_sub(1) else { return Math::Ellipsis };
        *parts_left = left;
        let mut write = |part: Formula| self.as_written(part, formulas, parts_left);
        let (joint, parts) = match formulas.operation(formula) {
            Operation::Constant(above, below) if below.is_one() && !above.is_negative() => {
                return Math::integer(above.clone());
            }
            Operation::Constant(above, below) => {
                (Joint::Fraction, [above, below].map(|own| Math::integer(own.clone())))
            }
            Operation::Var(var) => return self.var(*var),
            Operation::Add(a, b) => (Joint::Sum, [write(*a), write(*b)]),
            Operation::Sub(a, b) => (Joint::Sum, [write(*a), write(*b).under(Unary::Minus)]),
            Operation::Mul(a, b) => (Joint::Product, [write(*a), write(*b)]),
        };
        Math::joined(joint, parts).under_if(joint != Joint::Product, Unary::Brackets)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_deep_formula_is_cut_short_within_a_small_stack() {
        let mut formulas = Formulas::default();
        let root = formulas.var(Var(0));
        let deep = (0..3000).fold(Formula::ONE, |inner, _| formulas.sub(inner, root));
        let names = Names { names: Vec::new(), imaginary_unit: None };
        let text = names.as_written(deep, &formulas, &mut (4 * MAX_TERMS)).to_string();
        assert_eq!(text, format!("{}…{}", "(".repeat(1600), " - …)".repeat(1600)));
    }
}
