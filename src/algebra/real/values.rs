//! The values of a tower's elements at a point, which gives a ball for each of its variables.

use super::isolate::refined;
use super::{Ball, Narrow, real_roots};
use crate::algebra::statement::Constant;
use crate::algebra::tower::{Element, Generator, Tower, twice_cosine_polynomial};
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly, Var};

pub(super) fn polynomial_value<B: Ball>(
    poly: &Poly,
    point: &[B],
    bits: u32,
    budget: &Budget,
) -> Result<B, Stop> {
    budget.spend(B::cost(bits) * poly.len() as u64 * u64::from(poly.total_degree() + 2))?;
    Ok(poly.terms().fold(B::integer(0, bits), |sum, term| {
        let factors = term
            .powers()
            .flat_map(|(var, exponent)| std::iter::repeat_n(&point[var.index()], exponent as usize));
        sum.add(
            &factors
                .fold(B::ratio(term.coefficient(), &Int::one(), bits), |product, factor| product.mul(factor)),
        )
    }))
}

/// `None` if the denominator may be zero.
pub fn element_value<B: Ball>(
    tower: &Tower,
    element: &Element,
    point: &[B],
    bits: u32,
) -> Result<Option<B>, Stop> {
    let mut value = B::ratio(&element.numerator, &element.denominator, bits);
    for &(id, exponent) in &element.powers {
        let factor = polynomial_value(&tower.factor(id), point, bits, tower.budget)?;
        let Some(factor) = (if exponent < 0 { factor.inverse() } else { Some(factor) }) else {
            return Ok(None);
        };
        tower.budget.spend(B::cost(bits) * u64::from(exponent.unsigned_abs()))?;
        value = (0..exponent.abs()).fold(value, |product, _| product.mul(&factor));
    }
    value = element
        .root_levels()
        .fold(value, |product, level| product.mul(&point[tower.parameter_count() + level]));
    if let Some(body) = &element.body {
        value = value.mul(&polynomial_value(body, point, bits, tower.budget)?);
    }
    Ok(Some(value))
}

pub fn constant_value<B: Ball>(constant: Constant, bits: u32, budget: &Budget) -> Result<B, Stop> {
    let Constant::TwiceCosine { order } = constant else { return Ok(B::integer(1, bits).times_i()) };
    let near = 2.0 * (std::f64::consts::TAU / f64::from(order)).cos();
    if bits <= f64::MANTISSA_DIGITS {
        return Ok(B::float(near, bits).widened(&B::float(2e-15, bits)));
    }
    let polynomial = twice_cosine_polynomial(order, Var(0), budget)?.coefficients(Var(0));
    let coefficients: Vec<B> =
        polynomial.iter().map(|poly| B::ratio(&poly.leading_coefficient(), &Int::one(), bits)).collect();
    refined(&coefficients, B::float(near - 1e-14, bits), B::float(near + 1e-14, bits), budget)
}

/// A polynomial in `2·cos θ`, for `θ = 2π / order`. Its powers would cancel, so it is first written as a sum of
/// `z^k + z^−k`, by multiplying with `z + 1/z`.
pub(super) fn sum_of_cosines(coefficients: &[Poly], order: u32, budget: &Budget) -> Result<Narrow, Stop> {
    budget.spend(coefficients.len().pow(2) as u64)?;
    // The coefficient of `z^k` and of `z^−k`.
    let mut multiples = vec![Int::from(0); coefficients.len() + 1];
    for coefficient in coefficients.iter().rev() {
        let at = |k: usize| multiples.get(k).cloned().unwrap_or_else(|| 0.into());
        multiples = (0..multiples.len()).map(|k| &at(k.abs_diff(1)) + &at(k + 1)).collect();
        multiples[0] = &multiples[0] + &coefficient.leading_coefficient();
    }
    Ok(multiples.iter().zip(0..).fold(Narrow::integer(0, 0), |sum, (multiple, k)| {
        let near = 2.0 * (std::f64::consts::TAU * f64::from(k) / f64::from(order)).cos();
        let cosine = if k == 0 {
            Narrow::integer(1, 0)
        } else {
            Narrow::float(near, 0).widened(&Narrow::float(1e-14, 0))
        };
        sum.add(&cosine.mul(&Narrow::ratio(multiple, &Int::one(), 0)))
    }))
}

/// The real values of a generator at a point of those before it; `None` if the precision does not tell.
pub fn generator_values<B: Ball>(
    tower: &Tower,
    generator: &Generator,
    point: &[B],
    bits: u32,
) -> Result<Option<Vec<B>>, Stop> {
    if let Some(constant) = generator.constant {
        return Ok(Some(vec![constant_value(constant, bits, tower.budget)?]));
    }
    if let Some(square) = &generator.square {
        return Ok(element_value(tower, square, point, bits)?.and_then(|square| match square.sign()? {
            std::cmp::Ordering::Less => Some(Vec::new()),
            std::cmp::Ordering::Equal => None,
            std::cmp::Ordering::Greater => Some(vec![square.sqrt(), square.sqrt().negated()]),
        }));
    }
    let lower =
        generator.lower.iter().map(|coefficient| polynomial_value(coefficient, point, bits, tower.budget));
    real_roots(&lower.chain([Ok(B::integer(1, bits))]).collect::<Result<Vec<B>, _>>()?, tower.budget)
}
