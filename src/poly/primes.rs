//! A supply of primes, and the way back from residues to integers and fractions.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{Int, PrimeField};

/// The field of the greatest prime below `2^62`.
pub(super) const FIRST_FIELD: PrimeField = PrimeField::new((1 << 62) - 57);

/// The fields of the primes below `2^62`, from the greatest down.
pub fn primes() -> impl Iterator<Item = PrimeField> {
    let rest = (1..FIRST_FIELD.prime() / 2).rev().map(|half| 2 * half + 1);
    std::iter::once(FIRST_FIELD).chain(rest.filter(|&odd| is_prime(odd)).map(PrimeField::new))
}

/// Miller and Rabin's test, with bases that are known to decide every 64-bit number.
pub fn is_prime(number: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if number < 41 * 41 || BASES.iter().any(|&base| number.is_multiple_of(base)) {
        return number > 1 && BASES.iter().all(|&base| number == base || !number.is_multiple_of(base));
    }
    let ring = PrimeField::new(number);
    let twos = (number - 1).trailing_zeros();
    BASES.iter().all(|&base| {
        let start = ring.pow(base, (number - 1) >> twos);
        let squares = std::iter::successors(Some(start), |&power| Some(ring.mul(power, power)));
        start == 1 || squares.take(twos as usize).any(|power| power == number - 1)
    })
}

/// One step of Chinese remaindering: from `modulus` to its product with a new prime.
pub struct Crt {
    modulus: Int,
    field: PrimeField,
    inverse: u64,
}

impl Crt {
    pub fn new(modulus: &Int, field: &PrimeField) -> Crt {
        Crt { modulus: modulus.clone(), field: *field, inverse: field.inv(field.reduce(modulus)) }
    }

    /// The integer that is `known` modulo the old modulus and `residue` modulo the prime. It has the
    /// least absolute value if `known` had.
    pub fn combine(&self, known: &Int, residue: u64) -> Int {
        let step = self.field.mul(self.field.sub(residue, self.field.reduce(known)), self.inverse);
        known + &(&self.modulus * &self.field.lift(step))
    }

    /// The modulus after the step.
    pub fn product(&self) -> Int {
        &self.modulus * &Int::from(self.field.prime() as i64)
    }
}

/// The fraction congruent to `residue` whose two parts are at most `sqrt(modulus / 2)`, if there is one.
pub fn rational_reconstruction(residue: &Int, modulus: &Int) -> Option<BigRational> {
    let modulus = modulus.to_big();
    let bound = ((&modulus - 1u32) / 2u32).sqrt();
    let (mut rest, mut previous) = (residue.big().mod_floor(&modulus), modulus);
    let (mut weight, mut previous_weight) = (BigInt::one(), BigInt::zero());
    while rest > bound {
        let (quotient, next) = previous.div_rem(&rest);
        previous = std::mem::replace(&mut rest, next);
        let next_weight = previous_weight - quotient * &weight;
        previous_weight = std::mem::replace(&mut weight, next_weight);
    }
    let coprime = Int::from(rest.clone()).gcd(&weight.clone().into()).is_one();
    (coprime && weight.abs() <= bound).then(|| BigRational::new(rest, weight))
}
