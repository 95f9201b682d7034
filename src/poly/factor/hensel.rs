//! Quadratic Hensel lifting of a factorization in one variable, from a prime to a power of it.

use crate::budget::{Budget, Stop};
use crate::poly::dense::{Dense, Univariate};
use crate::poly::ring::Modulo;
use crate::poly::{Int, PrimeField};

/// Monic factors modulo a power of a prime.
pub(super) struct Lifted {
    pub ring: Modulo,
    pub factors: Vec<Dense<Modulo>>,
}

/// Lifts the coprime monic `factors` of `poly` to a modulus of more than `bits` bits, keeping their order.
pub(super) fn lift(
    poly: &[Int],
    factors: &[Dense],
    field: &PrimeField,
    bits: u64,
    budget: &Budget,
) -> Result<Lifted, Stop> {
    let prime = Int::from(field.prime() as i64);
    let exponent = (bits / u64::from(field.prime().ilog2()) + 1) as u32;
    let exponents =
        std::iter::successors(Some(exponent), |&exponent| (exponent > 2).then(|| exponent.div_ceil(2)));
    let mut ladder: Vec<Modulo> = exponents.map(|exponent| Modulo(prime.pow(exponent))).collect();
    let ring = ladder[0].clone();
    ladder.reverse();
    let dense = Univariate { ring: &ring, budget };
    let (mut lifted, mut pending) = (Vec::new(), vec![(dense.monic(dense.reduce(poly)), factors)]);
    while let Some((product, factors)) = pending.pop() {
        if factors.len() == 1 {
            lifted.push(product);
            continue;
        }
        let (left, right) = factors.split_at(factors.len() / 2);
        let base = Univariate { ring: field, budget };
        let (first, second) = lift_pair(&product, base.product(left)?, base.product(right)?, &base, &ladder)?;
        pending.extend([(second, right), (first, left)]);
    }
    Ok(Lifted { ring, factors: lifted })
}

/// Lifts `product = first * second` up the `ladder`, where each modulus divides the square of the one before.
/// Newton's iteration keeps the inverse of `second` modulo `first` in step.
fn lift_pair(
    product: &[Int],
    first: Dense,
    second: Dense,
    base: &Univariate,
    ladder: &[Modulo],
) -> Result<(Dense<Modulo>, Dense<Modulo>), Stop> {
    let integers = |poly: Dense| poly.into_iter().map(|value| Int::from(value as i64)).collect::<Vec<_>>();
    let mut inverse = integers(base.inverse_mod(&second, &first)?.unwrap_or_default());
    let (mut first, mut second) = (integers(first), integers(second));
    for (step, ring) in ladder.iter().enumerate() {
        let dense = Univariate { ring, budget: base.budget };
        let product = dense.reduce(product);
        let error = dense.divide(product.clone(), &first)?.1;
        let correction = dense.mul_mod(&error, &inverse, &first)?;
        first = dense.add(first, &correction);
        second = dense.quotient(&product, &first)?;
        if step + 1 < ladder.len() {
            let error = dense.sub(dense.one(), &dense.mul_mod(&second, &inverse, &first)?);
            let correction = dense.mul_mod(&error, &inverse, &first)?;
            inverse = dense.add(inverse, &correction);
        }
    }
    Ok((first, second))
}
