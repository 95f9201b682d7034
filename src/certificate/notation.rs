//! Values and polynomials as text.

use std::collections::BTreeMap;
use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};

use super::rejection::{Checked, Rejection};
use crate::budget::Budget;
use crate::poly::{Int, Poly, Var};

/// A place in the list of a proof's polynomials.
pub type PolyId = usize;

const MAX_DIGITS: usize = 40_000;
pub(super) const MAX_EXPONENT: u32 = 10_000;
const MAX_GENERATORS: usize = 64;

/// `scalar · Π polynomial^exponent`, written as `-3/2*p4^2*p7^-1`. No exponent is zero.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Value {
    pub scalar: BigRational,
    pub powers: BTreeMap<PolyId, i32>,
}

impl Value {
    pub fn integer(value: i64) -> Self {
        Value::fraction(&value.into(), &Int::one())
    }

    /// The fraction must be in lowest terms, with a positive denominator.
    pub fn fraction(numerator: &Int, denominator: &Int) -> Self {
        Value {
            scalar: BigRational::new_raw(numerator.to_big(), denominator.to_big()),
            powers: BTreeMap::new(),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.scalar.is_zero()
    }

    pub fn negated(&self) -> Self {
        Value { scalar: -&self.scalar, powers: self.powers.clone() }
    }

    /// Multiplies by a power of a polynomial.
    pub fn raise(&mut self, id: PolyId, by: i32) {
        match self.exponent(id).saturating_add(by) {
            0 => self.powers.remove(&id),
            exponent => self.powers.insert(id, exponent),
        };
    }

    /// Its polynomials with their exponents, widened so that they can be added to.
    pub fn exponents(&self) -> BTreeMap<PolyId, i64> {
        self.powers.iter().map(|(&id, &exponent)| (id, exponent.into())).collect()
    }

    /// The polynomials with a positive exponent.
    pub(super) fn numerator(&self) -> impl Iterator<Item = PolyId> {
        self.powers.iter().filter(|(_, exponent)| **exponent > 0).map(|(&id, _)| id)
    }

    /// Those with a negative one.
    pub(super) fn denominator(&self) -> impl Iterator<Item = PolyId> {
        self.powers.iter().filter(|(_, exponent)| **exponent < 0).map(|(&id, _)| id)
    }

    pub(super) fn exponent(&self, id: PolyId) -> i32 {
        self.powers.get(&id).copied().unwrap_or(0)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.scalar)?;
        self.powers.iter().try_for_each(|(id, exponent)| match exponent {
            1 => write!(out, "*p{id}"),
            _ => write!(out, "*p{id}^{exponent}"),
        })
    }
}

impl From<Value> for String {
    fn from(value: Value) -> String {
        value.to_string()
    }
}

impl TryFrom<String> for Value {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        read_value(&text).ok_or("a value is not of the form -3/2*p4^2*p7^-1, or passes a limit")
    }
}

fn read_value(text: &str) -> Option<Value> {
    let mut factors = text.split('*');
    let mut value = Value { scalar: read_fraction(factors.next()?)?, powers: BTreeMap::new() };
    for factor in factors {
        let (id, exponent) = power(factor.strip_prefix('p')?)?;
        value.powers.insert(id, exponent).is_none().then_some(())?;
    }
    Some(value)
}

/// Not in lowest terms: reducing it would take time before there is a budget to charge.
pub(super) fn read_fraction(text: &str) -> Option<BigRational> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    Some(BigRational::new_raw(integer(above)?, integer(below).filter(BigInt::is_positive)?))
}

fn integer(text: &str) -> Option<BigInt> {
    (text.len() <= MAX_DIGITS).then(|| text.parse().ok())?
}

/// The number of a base, and its exponent.
fn power(text: &str) -> Option<(usize, i32)> {
    let (base, exponent) = text.split_once('^').unwrap_or((text, "1"));
    let exponent: i32 = exponent.parse().ok()?;
    (1..=MAX_EXPONENT).contains(&exponent.unsigned_abs()).then_some((base.parse().ok()?, exponent))
}

/// In the parameters `u1, u2, …` and the generators `g1, g2, …`.
pub fn write_polynomial(poly: &Poly, parameters: usize) -> String {
    let name = |var: Var| match var.index().checked_sub(parameters) {
        None => format!("u{}", var.index() + 1),
        Some(level) => format!("g{}", level + 1),
    };
    poly.display(name).to_string()
}

/// Reads what [`write_polynomial`] wrote, unless it is zero.
pub(super) fn read_polynomial(text: &str, parameters: usize, budget: &Budget) -> Checked<Poly> {
    let unreadable =
        || Rejection::Malformed("it is zero, is not of the form 3*u1^2*g1 - 1, or passes a limit");
    let mut terms = Vec::new();
    budget.reserve(text.len().saturating_mul(32 + parameters))?;
    for term in text.replace(" - ", " + -").split(" + ") {
        budget.spend(term.len() as u64 * (1 + term.len() as u64 / 200))?;
        terms.push(read_term(term, parameters).ok_or_else(unreadable)?);
    }
    Some(Poly::from_terms(terms)).filter(|poly| !poly.is_zero()).ok_or_else(unreadable)
}

fn read_term(text: &str, parameters: usize) -> Option<(Int, Vec<(Var, u32)>)> {
    let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let mut factors = text.split('*').peekable();
    let size = factors.next_if(|first| !first.starts_with(['u', 'g'])).map_or(Some(1.into()), integer)?;
    let mut powers = BTreeMap::new();
    for factor in factors {
        let (first, count, rest) = match factor.strip_prefix('u') {
            Some(rest) => (0, parameters, rest),
            None => (parameters, MAX_GENERATORS, factor.strip_prefix('g')?),
        };
        let (number, exponent) = power(rest).filter(|(number, _)| (1..=count).contains(number))?;
        powers
            .insert(Var((first + number - 1) as u32), u32::try_from(exponent).ok()?)
            .is_none()
            .then_some(())?;
    }
    Some(((size * BigInt::from(sign)).into(), powers.into_iter().collect()))
}
