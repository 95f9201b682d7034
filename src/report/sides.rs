//! What the two sides of a claim come to in a counterexample: "AB is 3, but AC is 5".

use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::scene::{Reading, reading_in};
use crate::geometry::builtins::logic::{AND, OR};
use crate::geometry::{Definition, ObjectId, Theorem, Verdict};
use crate::prove::{Example, Outcome};

/// The significant digits that are always given, and those that floating point can be trusted with.
const FEWEST_DIGITS: usize = 4;
const MOST_DIGITS: usize = 13;

pub struct Sides {
    /// The place of the claim in [`Outcome::claims`].
    pub claim: usize,
    pub text: String,
    /// Left and right; angles are in degrees.
    pub values: [f64; 2],
}

/// One for each claim, or part of one, that is false in a counterexample, and whose sides show that.
pub fn of(theorem: &Theorem, outcome: &Outcome, counterexample: &Example) -> Vec<Sides> {
    let in_doubt = |&(place, _): &(usize, ObjectId)| {
        outcome.claims.get(place).is_some_and(|claim| claim.verdict != Verdict::Proved)
    };
    let (construction, beside) = (&theorem.construction, theorem.claims_beside(outcome.leading_claim));
    let parts = |(place, claim): (usize, ObjectId)| {
        let conclusion = construction.as_implication(claim).map_or(claim, |[_, conclusion]| conclusion);
        construction.parts(conclusion, &[&AND, &OR]).into_iter().map(move |part| (place, part))
    };
    let claims = theorem.claims().map(|(_, claim)| claim).enumerate().filter(in_doubt);
    let claims: Vec<_> =
        claims.filter(|(place, _)| beside.binary_search(place).is_ok()).flat_map(parts).collect();
    let sides = |&(place, claim): &(usize, ObjectId)| {
        let reading = reading_in(&theorem.construction, &counterexample.snapshot, claim)?;
        let values = reading.sides.each_ref().map(|&(_, value)| value);
        let operands = theorem.construction.as_call(claim).filter(|&(name, _)| name == "=");
        let operands = operands.map(|(_, operands)| operands);
        // An equation that alone is in doubt is false here, however close its sides are.
        let is_false = !reading.agrees() || (claims.len() == 1 && operands.is_some());
        let numeral = |side: usize| match &theorem.construction[operands?[side]].definition {
            Definition::Constant(value) => Some(numeral(value)),
            _ => None,
        };
        (is_false && values.iter().all(|value| value.is_finite())).then(|| Sides {
            claim: place,
            text: sentence(&reading, [0, 1].map(numeral)),
            values,
        })
    };
    claims.iter().filter_map(sides).collect()
}

/// `numerals` are the sides that the source gives as constants.
fn sentence(reading: &Reading, numerals: [Option<String>; 2]) -> String {
    let [(left, x), (right, y)] = &reading.sides;
    let differ = |&digits: &usize| rounded(*x, digits) != rounded(*y, digits);
    let Some(digits) = (FEWEST_DIGITS..=MOST_DIGITS).find(differ) else {
        return format!("the two sides differ, though not in their first {MOST_DIGITS} digits");
    };
    let unit = if reading.is_angle { "°" } else { "" };
    let value = |side: usize| {
        let (own, other) = (reading.sides[side].1, reading.sides[1 - side].1);
        let is_rounding_error = own != 0.0 && own.abs() < other.abs() * f64::EPSILON * 16.0;
        let computed = if is_rounding_error { "about 0".to_owned() } else { decimal(own, digits) };
        let shown = numerals[side].clone().unwrap_or(computed);
        shown + unit
    };
    match (left.is_empty(), right.is_empty()) {
        (false, false) => format!("{left} is {}, but {right} is {}", value(0), value(1)),
        (false, true) => format!("{left} is {}, not {}", value(0), value(1)),
        (true, false) => format!("{right} is {}, not {}", value(1), value(0)),
        (true, true) => format!("{} is not {}", value(0), value(1)),
    }
}

/// As a decimal if that is exact and short, and otherwise as a fraction.
fn numeral(value: &BigRational) -> String {
    let scale = BigRational::from_integer(10u64.pow(MOST_DIGITS as u32).into());
    let is_decimal = !value.is_integer() && (value * scale).is_integer();
    let decimal = value.to_f64().filter(|&near| is_decimal && rounded(near, MOST_DIGITS) == near);
    decimal.map_or_else(|| value.to_string(), |decimal| decimal.to_string())
}

fn rounded(value: f64, digits: usize) -> f64 {
    // Adding zero turns -0 into 0.
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value) + 0.0
}

/// A short number in full, and any other with "about".
fn decimal(value: f64, digits: usize) -> String {
    let written = |value: f64| {
        if value == 0.0 || (1e-5..1e13).contains(&value.abs()) {
            value.to_string()
        } else {
            format!("{value:e}")
        }
    };
    let short = rounded(value, digits.max(8));
    if short == rounded(value, MOST_DIGITS) && digits < MOST_DIGITS {
        return written(short);
    }
    let whole_digits = (value.abs().log10() as usize + 1).min(MOST_DIGITS);
    format!("about {}", written(rounded(value, digits.max(whole_digits))))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn said(left: f64, right: f64) -> String {
        let sides = [("x".to_owned(), left), ("y".to_owned(), right)];
        sentence(&Reading { sides, is_angle: false, is_directed: false }, [None, None])
    }

    #[test]
    fn a_rounding_error_is_not_shown_as_a_value() {
        assert_eq!(said(3.8e-15, 180.0), "x is about 0, but y is 180");
    }

    #[test]
    fn values_have_enough_digits_to_differ() {
        assert_eq!(said(3.000_000_000_000_000_4, 0.125), "x is 3, but y is 0.125");
        assert_eq!(said(2f64.sqrt(), 1e5 / 3.0), "x is about 1.414, but y is about 33333");
        assert_eq!(said(3f64.sqrt(), 1.732_050_4), "x is about 1.732051, but y is 1.7320504");
        assert_eq!(said(1e-20, -0.0), "x is 1e-20, but y is 0");
        assert_eq!(said(1.0, 1.0), "the two sides differ, though not in their first 13 digits");
    }
}
