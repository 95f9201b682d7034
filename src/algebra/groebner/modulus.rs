//! The primes that a basis can be computed modulo.

use std::str::FromStr;

use crate::budget::Stop;
use crate::poly::{PrimeField, is_prime};

/// A prime below `2^31`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modulus(u32);

/// A number that is no [`Modulus`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the modulus must be a prime below 2^31")]
pub struct BadModulus;

/// Lifting uses primes this small so that a word holds a sum of many products.
const LIFTING_BOUND: u32 = 1 << 28;

impl Modulus {
    /// Checks that the number is such a prime.
    pub fn new(number: u32) -> Result<Modulus, BadModulus> {
        if number < 1 << 31 && is_prime(number.into()) { Ok(Modulus(number)) } else { Err(BadModulus) }
    }

    /// The prime.
    pub fn get(self) -> u32 {
        self.0
    }

    pub(super) fn field(self) -> PrimeField {
        PrimeField::new(self.0.into())
    }

    /// The next prime for lifting: they come from the greatest down.
    pub(super) fn for_lifting(last: Option<Modulus>) -> Result<Modulus, Stop> {
        let mut below = (2..last.map_or(LIFTING_BOUND, Modulus::get)).rev();
        below.find_map(|number| Modulus::new(number).ok()).ok_or(Stop::Limit("primes"))
    }
}

impl FromStr for Modulus {
    type Err = BadModulus;

    fn from_str(text: &str) -> Result<Modulus, BadModulus> {
        Modulus::new(text.parse().map_err(|_| BadModulus)?)
    }
}
