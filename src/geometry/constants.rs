//! Arithmetic on numbers that are known without a figure, within limits of size.

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use super::CallError;

/// The most bits in a constant's numerator or denominator: over 3,000 digits.
pub const MAX_BITS: u64 = 10_000;
/// The greatest exponent on a number that depends on the figure.
pub const MAX_EXPONENT: u32 = 100;

fn bits(value: &BigRational) -> u64 {
    value.numer().bits().max(value.denom().bits())
}

pub fn within_limit(value: BigRational) -> Result<BigRational, CallError> {
    if bits(&value) > MAX_BITS { Err(CallError::NumberTooLarge { max_bits: MAX_BITS }) } else { Ok(value) }
}

/// The value of an operator on constants, or `None` if it is not one with a rational value.
pub fn fold(operator: &str, operands: &[&BigRational]) -> Result<Option<BigRational>, CallError> {
    Ok(Some(match (operator, operands) {
        ("+", &[a, b]) => a + b,
        ("-", &[a, b]) => a - b,
        ("-", &[a]) => -a,
        ("*", &[a, b]) => a * b,
        ("/", &[a, b]) if !b.is_zero() => a / b,
        ("abs", &[a]) => a.abs(),
        ("^", &[a, b]) if b.is_integer() => {
            let exponent =
                b.to_i32().filter(|e| u64::from(e.unsigned_abs()) * bits(a).saturating_sub(1) <= MAX_BITS);
            let exponent = exponent.ok_or(CallError::NumberTooLarge { max_bits: MAX_BITS })?;
            if a.is_zero() && exponent < 0 {
                return Err(CallError::DivisionByZero);
            }
            a.pow(exponent)
        }
        _ => return Ok(None),
    }))
}

/// Refuses a constant right operand that no figure could make sense of.
pub fn check_right_operand(operator: &str, operand: &BigRational) -> Result<(), CallError> {
    match operator {
        "/" if operand.is_zero() => Err(CallError::DivisionByZero),
        "^" if operand.abs() > BigRational::from_integer(MAX_EXPONENT.into()) => {
            Err(CallError::ExponentTooLarge { max: MAX_EXPONENT })
        }
        _ => Ok(()),
    }
}
