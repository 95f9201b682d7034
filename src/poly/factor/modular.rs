//! Factoring in one variable modulo an odd prime, by the method of Cantor and Zassenhaus.

use crate::budget::Stop;
use crate::poly::dense::{Dense, Univariate, trimmed};
use crate::random::Random;

/// The product of the irreducible factors that have one degree.
pub(super) struct EqualDegree {
    pub degree: usize,
    product: Dense,
}

/// Sorts the factors of a monic, square-free polynomial by degree: `x^(p^d) - x` is the product of the
/// irreducible polynomials whose degree divides `d`.
pub(super) fn distinct_degrees(mut rest: Dense, dense: &Univariate) -> Result<Vec<EqualDegree>, Stop> {
    let (mut parts, mut power, mut degree) = (Vec::new(), vec![0, 1], 1);
    while 2 * degree < rest.len() {
        power = dense.pow_mod(&power, dense.ring.prime(), &rest)?;
        let common = dense.gcd(rest.clone(), dense.sub(power.clone(), &[0, 1]))?;
        if common.len() > 1 {
            let product = dense.monic(common);
            rest = dense.quotient(&rest, &product)?;
            power = dense.divide(power, &rest)?.1;
            parts.push(EqualDegree { degree, product });
        }
        degree += 1;
    }
    if rest.len() > 1 {
        parts.push(EqualDegree { degree: rest.len() - 1, product: rest });
    }
    Ok(parts)
}

impl EqualDegree {
    pub fn count(&self) -> usize {
        (self.product.len() - 1) / self.degree
    }

    /// The monic irreducible factors. The norm of a random element is a square modulo about half of them.
    pub fn split(self, dense: &Univariate, random: &mut Random) -> Result<Vec<Dense>, Stop> {
        let prime = dense.ring.prime();
        let (mut factors, mut pending) = (Vec::new(), vec![self.product]);
        while let Some(product) = pending.pop() {
            if product.len() == self.degree + 1 {
                factors.push(product);
                continue;
            }
            let element: Dense = trimmed((1..product.len()).map(|_| random.below(prime)).collect());
            let mut norm = element.clone();
            for _ in 1..self.degree {
                norm = dense.mul_mod(&dense.pow_mod(&norm, prime, &product)?, &element, &product)?;
            }
            let character = dense.pow_mod(&norm, prime / 2, &product)?;
            let part = dense.monic(dense.gcd(product.clone(), dense.sub(character, &[1]))?);
            pending
                .extend([dense.quotient(&product, &part)?, part].into_iter().filter(|part| part.len() > 1));
        }
        Ok(factors)
    }
}
