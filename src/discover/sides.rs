//! A condition on the apex of a triangle, as relations between its sides.
//!
//! On the base from `(0, 0)` to `(1, 0)`, the apex has `2x = 1 + b² − a²` and `y² = b² − x²`. A polynomial times
//! its mirror image is even in `y`, so it is one in the sides, and there it often has far simpler factors.

use super::hypothesis::Hypothesis;
use crate::budget::{Budget, Stop};
use crate::geometry::PointId;
use crate::poly::{Int, Poly, Var};
use crate::sort::Sort;

/// A longer relation says no more than the coordinates do.
const MAX_TERMS: usize = 10;
const MAX_DEGREE: u32 = 12;

/// The sides opposite the three corners.
const SIDES: [Var; 3] = [Var(0), Var(1), Var(2)];

/// Hypotheses of which one holds in every triangle where the polynomial in the apex's `x` and `y` vanishes, if
/// they are all short.
pub fn hypotheses(
    poly: &Poly,
    (corners, apex): ([PointId; 3], [Var; 2]),
    budget: &Budget,
) -> Result<Option<Vec<Hypothesis>>, Stop> {
    if poly.total_degree() > MAX_DEGREE {
        return Ok(None);
    }
    let mut found = Vec::new();
    for (factor, _) in in_sides(poly, apex, budget)?.factor(budget)?.factors {
        if has_one_sign(&factor, budget)? {
            continue;
        }
        match angles(&factor, corners, budget)? {
            Some(angles) => found.extend(angles),
            None if factor.len() <= MAX_TERMS => found.push(equation(&factor, corners)),
            None => return Ok(None),
        }
    }
    Ok(Some(found))
}

fn square(side: Var) -> Poly {
    Poly::monomial(Int::one(), &[(side, 2)])
}

fn in_sides(poly: &Poly, [x, y]: [Var; 2], budget: &Budget) -> Result<Poly, Stop> {
    let is_even = poly.terms().all(|term| term.exponent(y) % 2 == 0);
    let even =
        if is_even { poly.clone() } else { poly.mul(&poly.substitute(y, &-&Poly::var(y), budget)?, budget)? };
    // With the base `c`, these are `2c²·x`, `(2c²·y)²` and `2c²`.
    let [a, b, c] = SIDES.map(square);
    let along = &(&b + &c) - &a;
    let across = &b.mul(&c, budget)?.scale(&4.into()) - &along.mul(&along, budget)?;
    let (unit, degree, mut sum) = (c.scale(&2.into()), even.total_degree(), Poly::zero());
    for term in even.terms() {
        let (i, j) = (term.exponent(x), term.exponent(y));
        let product = along.pow(i, budget)?.mul(&across.pow(j / 2, budget)?, budget)?;
        sum = &sum + &product.mul(&unit.pow(degree - i - j, budget)?, budget)?.scale(term.coefficient());
    }
    Ok(sum)
}

/// The sides of a triangle are the sums of two of three positive numbers.
fn has_one_sign(poly: &Poly, budget: &Budget) -> Result<bool, Stop> {
    let mut poly = poly.clone();
    for (side, [p, q]) in SIDES.into_iter().zip([[4, 5], [3, 5], [3, 4]]) {
        poly = poly.substitute(side, &(&Poly::var(Var(p)) + &Poly::var(Var(q))), budget)?;
    }
    Ok(poly.primitive().terms().all(|term| !term.coefficient().is_negative()))
}

/// The angles that the relation stands for by the law of cosines.
fn angles(relation: &Poly, corners: [PointId; 3], budget: &Budget) -> Result<Option<Vec<Hypothesis>>, Stop> {
    for [near, at, far] in [[1, 0, 2], [0, 1, 2], [0, 2, 1]] {
        let excess = &(&square(SIDES[near]) + &square(SIDES[far])) - &square(SIDES[at]);
        let product = Poly::var(SIDES[near]).mul(&Poly::var(SIDES[far]), budget)?;
        let (excess_squared, product_squared) = (excess.pow(2, budget)?, product.pow(2, budget)?);
        let known: [(Poly, &[i64]); 4] = [
            (&excess - &product, &[60]),
            (&excess + &product, &[120]),
            (&excess_squared - &product_squared.scale(&2.into()), &[45, 135]),
            (&excess_squared - &product_squared.scale(&3.into()), &[30, 150]),
        ];
        if let Some((_, sizes)) = known.iter().find(|(poly, _)| poly.primitive() == *relation) {
            let angle = Hypothesis::on_points("angle", &[near, at, far].map(|place| corners[place]));
            let is =
                |&size: &i64| Hypothesis::Call("=", vec![angle.clone(), Hypothesis::Integer(size.into())]);
            return Ok(Some(sizes.iter().map(is).collect()));
        }
    }
    Ok(None)
}

/// The positive terms against the negative ones, the more of them first.
fn equation(relation: &Poly, [a, b, c]: [PointId; 3]) -> Hypothesis {
    let joined = |operator, parts: Vec<Hypothesis>| {
        let joined = parts.into_iter().reduce(|left, right| Hypothesis::Call(operator, vec![left, right]));
        joined.unwrap_or(Hypothesis::Integer(0.into()))
    };
    let mut halves = [false, true].map(|is_negative| {
        let terms = relation.terms().filter(|term| term.coefficient().is_negative() == is_negative);
        let products = terms.map(|term| {
            let size = Some(term.coefficient().abs()).filter(|size| !size.is_one());
            let powers = SIDES.iter().zip([[b, c], [a, c], [a, b]]).rev().filter_map(|(&side, ends)| {
                let length = Hypothesis::on_points("dist", &ends);
                match term.exponent(side) {
                    0 => None,
                    1 => Some(length),
                    exponent => {
                        Some(Hypothesis::Call("^", vec![length, Hypothesis::Integer(exponent.into())]))
                    }
                }
            });
            joined(
                "*",
                size.map(|size| Hypothesis::Integer(size.to_big())).into_iter().chain(powers).collect(),
            )
        });
        products.collect::<Vec<_>>()
    });
    halves.order_by_key(|terms| std::cmp::Reverse(terms.len()));
    Hypothesis::Call("=", halves.map(|terms| joined("+", terms)).to_vec())
}
