//! All real roots of a polynomial with real ball coefficients, by bisection.
//!
//! An interval is dropped when the Taylor form at its middle excludes zero, and holds exactly one root
//! when the derivative's does and the signs at the ends differ.

use super::Ball;
use crate::budget::{Budget, Stop};

/// In rising order; `None` if the precision does not tell, as at a multiple root.
pub fn real_roots<B: Ball>(coefficients: &[B], budget: &Budget) -> Result<Option<Vec<B>>, Stop> {
    let Some((leading, lower)) = coefficients.split_last() else { return Ok(None) };
    let (bits, Some(scale)) = (leading.bits(), leading.inverse()) else { return Ok(None) };
    let monic: Vec<B> =
        lower.iter().map(|coefficient| coefficient.mul(&scale)).chain([B::integer(1, bits)]).collect();
    if let [constant, _] = &monic[..] {
        return Ok(Some(vec![constant.negated()]));
    }
    // Fujiwara's bound, with room for rounding.
    let reach = |(power, coefficient): (usize, &B)| {
        (coefficient.approximation().norm() + coefficient.error()).powf(1.0 / (lower.len() - power) as f64)
    };
    let reaches: Vec<f64> = monic[..lower.len()].iter().enumerate().map(reach).collect();
    if !reaches.iter().all(|reach| *reach < 1e300) {
        return Ok(None);
    }
    let bound = B::float(2.1 * reaches.into_iter().fold(1e-9, f64::max), bits).center();
    let (mut pending, mut roots) = (vec![(bound.negated(), bound, 0)], Vec::new());
    while let Some((low, high, depth)) = pending.pop() {
        budget.spend(B::cost(bits) * (monic.len() * (monic.len() + 8)) as u64)?;
        let middle = off_middle(&low, &high);
        let taylor = taylor(&monic, &middle);
        let offsets = B::integer(0, bits).widened(&middle.sub(&low));
        if offsets.horner(&taylor).is_nonzero() {
            continue;
        }
        let slope: Vec<B> =
            taylor.iter().zip(0..).skip(1).map(|(term, power)| term.mul(&B::integer(power, bits))).collect();
        if offsets.horner(&slope).is_nonzero() {
            match [&low, &high].map(|end| end.horner(&monic).sign().filter(|sign| sign.is_ne())) {
                [Some(first), Some(second)] if first == second => {}
                [Some(_), Some(_)] => roots.push(refined(&monic, low, high, budget)?),
                _ => return Ok(None),
            }
        } else if depth == bits || !taylor[0].is_nonzero() {
            return Ok(None);
        } else {
            pending.extend([(middle.clone(), high, depth + 1), (low, middle, depth + 1)]);
        }
    }
    Ok(Some(roots))
}

/// A little above the middle, so that simple rational roots are not hit.
fn off_middle<B: Ball>(low: &B, high: &B) -> B {
    low.add(&high.sub(low).mul(&B::float(0.515_930_175_781_25, low.bits()))).center()
}

fn taylor<B: Ball>(coefficients: &[B], at: &B) -> Vec<B> {
    let mut shifted = coefficients.to_vec();
    for start in 0..shifted.len() {
        for place in (start..shifted.len() - 1).rev() {
            shifted[place] = shifted[place].add(&shifted[place + 1].mul(at));
        }
    }
    shifted
}

/// Narrows an interval over which the polynomial changes sign.
pub(super) fn refined<B: Ball>(
    coefficients: &[B],
    mut low: B,
    mut high: B,
    budget: &Budget,
) -> Result<B, Stop> {
    let at_low = low.horner(coefficients).sign();
    for _ in 0..2 * low.bits() {
        budget.spend(B::cost(low.bits()) * 2 * coefficients.len() as u64)?;
        let middle = off_middle(&low, &high);
        match middle.horner(coefficients).sign() {
            Some(sign) if sign.is_eq() => return Ok(middle),
            sign @ Some(_) if at_low.is_some() => {
                *(if sign == at_low { &mut low } else { &mut high }) = middle
            }
            _ => break,
        }
    }
    let middle = off_middle(&low, &high);
    Ok(middle.widened(&high.sub(&low)))
}
