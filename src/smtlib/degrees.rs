//! Constant angles, each as the one root of a polynomial between two fractions.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Zero;

use super::figure::Figure;
use super::product::Product;
use super::real::{Real, Reals};
use super::turn::{Turn, count};
use super::vector::Vector;

impl<'s> Figure<'s> {
    pub fn constant_turn(&self, degrees: &BigRational) -> Turn<'s> {
        let whole = |degrees: i32| BigRational::from_integer(degrees.into());
        let quarters = (degrees / whole(90)).floor();
        let rest = degrees - &quarters * whole(90);
        let mut turn = if rest > whole(45) {
            let complement = self.small_turn(&(whole(90) - rest));
            Turn { vector: complement.vector.conjugate().left(), ..complement }
        } else {
            self.small_turn(&rest)
        };
        for _ in 0..count(self.reals, &quarters.to_integer().mod_floor(&4.into())) {
            turn.vector = turn.vector.left();
        }
        turn
    }

    /// From 0° to 45°, as a multiple of a part of 180°.
    fn small_turn(&self, degrees: &BigRational) -> Turn<'s> {
        if degrees.is_zero() {
            return Turn::zero(self.reals);
        }
        let (share, one) = (degrees / BigInt::from(180), self.reals.integer(1));
        let step = match count(self.reals, share.denom()) {
            4 => Vector { x: one, y: one },
            6 => Vector { x: self.reals.integer(3).sqrt(), y: one },
            parts => {
                let mut tangents = self.tangents.borrow_mut();
                Vector { x: one, y: *tangents.entry(parts).or_insert_with(|| tangent(self.reals, parts)) }
            }
        };
        Turn::of(step).multiple(count(self.reals, share.numer()))
    }
}

/// `tan(180° / n)` for `n ≥ 5`. Of the tangents of the multiples of `π/n`, only the first lies between `3/n` and
/// `6/n`, as `x < tan x`, and `tan x < 1.2 x` up to `π/5`.
fn tangent(reals: &Reals, n: u32) -> Real<'_> {
    reals.variable_in(&format!("tan_180_over_{n}"), "value", |slope| {
        let powers = (0..).step_by(2).map(|exponent| Product::of_powers([(slope.term(), exponent)]));
        let summands = tangent_polynomial(n).into_iter().zip(powers);
        let value = reals
            .sum(summands.map(|(coefficient, power)| Product { coefficient: coefficient.into(), ..power }));
        let bound = |above: i32| reals.integer(above) / reals.integer(n);
        value.is_zero() & slope.exceeds(bound(3)) & bound(6).exceeds(slope)
    })
}

/// The coefficients of `1, m², m⁴, …` in a polynomial whose roots `m` are the `tan(kπ/n)` with `k` prime to `n`.
/// The imaginary part of `(1 + i·m)ⁿ` has the roots for all `k`, so those of the divisors of `n` are divided out.
fn tangent_polynomial(n: u32) -> Vec<BigInt> {
    let mut known: Vec<(u32, Vec<BigInt>)> = Vec::new();
    for divisor in (3..=n).filter(|&divisor| n.is_multiple_of(divisor)) {
        let coefficient = |half: u32| {
            num_integer::binomial(BigInt::from(divisor), BigInt::from(2 * half + 1))
                * BigInt::from(-1).pow(half)
        };
        let all = (0..divisor.div_ceil(2)).map(coefficient).collect();
        let smaller = known.iter().filter(|(smaller, _)| divisor.is_multiple_of(*smaller));
        known.push((divisor, smaller.fold(all, |rest, (_, factor)| exact_quotient(rest, factor))));
    }
    known.pop().map(|(_, polynomial)| polynomial).unwrap_or_default()
}

/// Up to a constant, by long division from the constant terms. With the divisor's content taken out, the quotient
/// has whole coefficients (Gauss's lemma).
fn exact_quotient(mut dividend: Vec<BigInt>, divisor: &[BigInt]) -> Vec<BigInt> {
    let content = divisor.iter().fold(BigInt::zero(), |content, coefficient| content.gcd(coefficient));
    let divisor: Vec<_> = divisor.iter().map(|coefficient| coefficient / &content).collect();
    let mut quotient = Vec::new();
    for place in 0..=dividend.len() - divisor.len() {
        let digit = &dividend[place] / &divisor[0];
        for (rest, coefficient) in dividend[place..].iter_mut().zip(&divisor) {
            *rest -= &digit * coefficient;
        }
        quotient.push(digit);
    }
    quotient
}
