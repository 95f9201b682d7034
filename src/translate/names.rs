//! Variables and polynomials as text: `u1, u2, …` are free and `x1, x2, …` depend on them.

use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::algebra::statement::{Constant, Statement, Step};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

/// More terms than this are summarised.
const MAX_TERMS: usize = 400;
const TERMS_OF_A_SUMMARY: usize = 6;

pub struct Names {
    names: Vec<String>,
    imaginary_unit: Option<Var>,
}

impl Names {
    pub fn of(statement: &Statement) -> Names {
        let mut names = vec![String::new(); statement.variable_count];
        let (mut free, mut dependent) = (0, 0);
        for step in &statement.steps {
            let parameters = step.parameters();
            for var in step.outputs() {
                let (letter, count) =
                    if parameters.contains(&var) { ('u', &mut free) } else { ('x', &mut dependent) };
                names[var.index()] = match step {
                    Step::Constant { value: Constant::ImaginaryUnit, .. } => "i".to_owned(),
                    Step::Constant { .. } => "c".to_owned(),
                    _ => {
                        *count += 1;
                        format!("{letter}{count}")
                    }
                };
            }
        }
        Names {
            imaginary_unit: names.iter().position(|name| name == "i").map(|place| Var(place as u32)),
            names,
        }
    }

    /// Variables beyond the statement's are the roots `r1, r2, …` that a proof adjoins.
    pub fn var(&self, var: Var) -> String {
        self.names
            .get(var.index())
            .cloned()
            .unwrap_or_else(|| format!("r{}", var.index() - self.names.len() + 1))
    }

    /// A huge polynomial ends in `…`.
    pub fn poly(&self, poly: &Poly) -> String {
        if poly.len() <= MAX_TERMS {
            return poly.display(|var| self.var(var)).to_string();
        }
        let head = poly
            .terms()
            .take(TERMS_OF_A_SUMMARY)
            .map(|term| (term.coefficient().clone(), term.powers().collect()));
        format!("{} + …", self.poly(&Poly::from_terms(head)))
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
    pub fn zeros_of(&self, formula: Formula, formulas: &Formulas, budget: &Budget) -> Result<String, Stop> {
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

    pub fn value_of(&self, formula: Formula, formulas: &Formulas, budget: &Budget) -> Result<String, Stop> {
        Ok(match Names::expansion(formula, formulas, budget)? {
            Some((poly, denominator)) => {
                self.fraction([self.without_powers_of_i(&poly), Poly::constant(denominator)])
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

    pub fn fraction(&self, [above, below]: [Poly; 2]) -> String {
        let (numerator, denominator) = (self.poly(&above), self.poly(&below));
        let bracketed = |text: String, is_plain: bool| if is_plain { text } else { format!("({text})") };
        if below.is_one() {
            return numerator;
        }
        format!("{}/{}", bracketed(numerator, above.len() == 1), bracketed(denominator, below.is_constant()))
    }

    fn as_written(&self, formula: Formula, formulas: &Formulas, parts_left: &mut usize) -> String {
        let Some(left) = parts_left.checked_sub(1) else { return "…".to_owned() };
        *parts_left = left;
        let mut write = |part: Formula| self.as_written(part, formulas, parts_left);
        match formulas.operation(formula) {
            Operation::Constant(numerator, denominator)
                if denominator.is_one() && !numerator.is_negative() =>
            {
                numerator.to_string()
            }
            Operation::Constant(numerator, denominator) => format!("({numerator}/{denominator})"),
            Operation::Var(var) => self.var(*var),
            Operation::Add(a, b) => format!("({} + {})", write(*a), write(*b)),
            Operation::Sub(a, b) => format!("({} - {})", write(*a), write(*b)),
            Operation::Mul(a, b) => format!("{}*{}", write(*a), write(*b)),
        }
    }
}
