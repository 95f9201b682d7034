//! Van Hoeij's method: finds which factors modulo a prime power belong to one factor over the integers.
//!
//! For a true factor `g` of `f`, the polynomial `f g'/g` has small coefficients and is the sum of the same
//! expression over the modular factors of `g`. So the 0/1 vector of `g` is short in a lattice built from
//! those coefficients. Reduction removes directions that hold no short vector, and modular factors on
//! which all remaining vectors agree lie in the same true factor.

use num_bigint::BigInt;
use num_integer::Integer;

use super::hensel::Lifted;
use super::lattice::Lattice;
use crate::budget::{Budget, Stop};
use crate::poly::Int;
use crate::poly::dense::Univariate;

/// So few groups are quicker to finish by trying subsets.
const FEW_GROUPS: usize = 10;

/// Groups the indices of the lifted factors of `poly`. Every true factor is a union of groups.
pub(super) fn group(poly: &[Int], lifted: &Lifted, budget: &Budget) -> Result<Vec<Vec<usize>>, Stop> {
    let dense = Univariate { ring: &lifted.ring, budget };
    let reduced = dense.reduce(poly);
    let logarithmic =
        |factor: &Vec<Int>| dense.mul(&dense.quotient(&reduced, factor)?, &dense.derivative(factor));
    let derivatives = lifted.factors.iter().map(logarithmic).collect::<Result<Vec<_>, _>>()?;
    let count = derivatives.len();
    let bounds = (0..poly.len() - 2).map(|degree| Ok((bound_bits(poly, degree, budget)?, degree)));
    let mut columns = bounds.collect::<Result<Vec<_>, Stop>>()?;
    columns.sort_unstable();

    // Rounding leaves a true vector at most `error` in a column; its 0/1 part is scaled to weigh as much.
    let error = count as i64 / 2 + 2;
    let scale = Int::from(error.isqrt());
    let mut square_bound = error * count as i64;
    let mut lattice = Lattice::diagonal(count, &scale);
    let modulus = lifted.ring.0.big();
    let mut groups = (0..count).map(|index| vec![index]).collect();
    for (bound, degree) in columns {
        let bits = (modulus.bits() - 1).saturating_sub(bound).min(30 + count as u64);
        if bits < 20 {
            break;
        }
        let rounded = |derivative: &Vec<Int>| {
            let doubled = derivative.get(degree).map(Int::to_big).unwrap_or_default() << (bits + 1);
            Int::from((doubled + &*modulus).div_floor(&(&*modulus << 1)))
        };
        let column: Vec<Int> = derivatives.iter().map(rounded).collect();
        let entry = |row: &[Int]| {
            row.iter()
                .zip(&column)
                .fold(Int::zero(), |sum, (weight, value)| &sum + &(weight * value))
                .div_exact(&scale)
        };
        lattice.add_column(entry, (BigInt::from(1) << bits).into());
        square_bound += error * error;
        lattice.reduce(&square_bound.into(), budget)?;
        groups = equal_columns(lattice.rows(), count);
        if groups.len() <= FEW_GROUPS || groups.len() <= lattice.rows().len() && groups.len() < count {
            break;
        }
    }
    Ok(groups)
}

fn equal_columns(rows: &[Vec<Int>], count: usize) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for index in 0..count {
        match groups.iter_mut().find(|group| rows.iter().all(|row| row[group[0]] == row[index])) {
            Some(group) => group.push(index),
            None => groups.push(vec![index]),
        }
    }
    groups
}

/// A bound in bits on the coefficient of `x^degree` in `f g'/g`, for every factor `g` of `f = poly`.
///
/// That is a sum over roots `r` of the coefficient in `f / (x - r)`, which is the sum of `a_i r^(i - degree - 1)`
/// over `i > degree` and, negated, over `i <= degree`. The first serves for roots within any radius, the second
/// for those beyond it.
fn bound_bits(poly: &[Int], degree: usize, budget: &Budget) -> Result<u64, Stop> {
    let at_radius = |radius_bits: i64| {
        let terms = poly.iter().zip(-(degree as i64) - 1..).filter(|term| !term.0.is_zero());
        terms.map(|(value, exponent)| value.bits() as i64 + radius_bits * exponent).max().unwrap_or(0)
    };
    // The bound is convex in the logarithm of the radius.
    let mut radius_bits = 0;
    for step in [1, -1] {
        while at_radius(radius_bits + step) < at_radius(radius_bits) {
            budget.spend(poly.len() as u64)?;
            radius_bits += step;
        }
    }
    Ok(at_radius(radius_bits).max(0) as u64 + 2 * u64::from(poly.len().ilog2() + 1))
}
