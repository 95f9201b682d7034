//! Polynomials with rational coefficients, within the limits that keep reading quick.

use num_bigint::BigInt;

use super::error::Problem;
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly};

pub const HIGHEST_DEGREE: u32 = 100_000;
const MOST_DIGITS: u64 = 100_000;
const MOST_BITS: u64 = MOST_DIGITS * 3322 / 1000 + 1;

/// In lowest terms, with a positive denominator.
pub struct Fraction {
    pub numerator: Poly,
    pub denominator: Int,
}

impl From<Stop> for Problem {
    fn from(_: Stop) -> Problem {
        Problem::TooLarge
    }
}

fn check_size(degree: u64, bits: u64) -> Result<(), Problem> {
    if degree > HIGHEST_DEGREE.into() {
        Err(Problem::DegreeTooHigh(HIGHEST_DEGREE))
    } else if bits > MOST_BITS {
        Err(Problem::NumberTooLong(MOST_DIGITS))
    } else {
        Ok(())
    }
}

impl Fraction {
    pub fn whole(numerator: Poly) -> Self {
        Fraction { numerator, denominator: Int::one() }
    }

    fn new(numerator: Poly, denominator: Int, budget: &Budget) -> Result<Self, Problem> {
        check_size(0, numerator.coefficient_bits().max(denominator.bits()))?;
        if denominator.is_one() {
            return Ok(Fraction::whole(numerator));
        }
        budget.spend(numerator.len() as u64 * (1 + denominator.bits() / 64).pow(2))?;
        let common = numerator.terms().fold(denominator.abs(), |common, term| common.gcd(term.coefficient()));
        let common = if denominator.is_negative() { -&common } else { common };
        Ok(Fraction { numerator: numerator.div_int(&common), denominator: denominator.div_exact(&common) })
    }

    /// The number with these digits before and after the decimal point.
    pub fn decimal(whole: &str, places: &str, budget: &Budget) -> Result<Self, Problem> {
        let fits = (whole.len() + places.len()) as u64 <= MOST_DIGITS;
        let digits = fits.then(|| format!("{whole}{places}").parse::<BigInt>().ok()).flatten();
        let digits = digits.ok_or(Problem::NumberTooLong(MOST_DIGITS))?;
        Fraction::new(Poly::constant(digits.into()), Int::from(10).pow(places.len() as u32), budget)
    }

    pub fn negated(self) -> Self {
        Fraction { numerator: -&self.numerator, ..self }
    }

    /// Adds by halves, so that a long sum is not copied once for each term.
    pub fn sum(mut terms: Vec<Fraction>, budget: &Budget) -> Result<Self, Problem> {
        if terms.len() < 2 {
            return Ok(terms.pop().unwrap_or(Fraction::whole(Poly::zero())));
        }
        let right = Fraction::sum(terms.split_off(terms.len() / 2), budget)?;
        let left = Fraction::sum(terms, budget)?;
        let spread =
            |a: &Fraction, b: &Fraction| a.numerator.mul(&Poly::constant(b.denominator.clone()), budget);
        let numerator = &spread(&left, &right)? + &spread(&right, &left)?;
        Fraction::new(numerator, &left.denominator * &right.denominator, budget)
    }

    pub fn times(&self, other: &Self, budget: &Budget) -> Result<Self, Problem> {
        check_size(u64::from(self.numerator.total_degree() + other.numerator.total_degree()), 0)?;
        Fraction::new(
            self.numerator.mul(&other.numerator, budget)?,
            &self.denominator * &other.denominator,
            budget,
        )
    }

    pub fn inverse(self, budget: &Budget) -> Result<Self, Problem> {
        match self.numerator.as_constant() {
            None => Err(Problem::DivisionByPolynomial),
            Some(number) if number.is_zero() => Err(Problem::DivisionByZero),
            Some(number) => Fraction::new(Poly::constant(self.denominator), number, budget),
        }
    }

    pub fn power(&self, exponent: u32, budget: &Budget) -> Result<Self, Problem> {
        let bits = self.numerator.coefficient_bits().max(self.denominator.bits()) - 1;
        check_size(
            u64::from(self.numerator.total_degree()) * u64::from(exponent),
            bits * u64::from(exponent),
        )?;
        Fraction::new(self.numerator.pow(exponent, budget)?, self.denominator.pow(exponent), budget)
    }
}
