//! Sums, and the operations that keep the order of terms.

use std::cmp::Ordering;
use std::ops::{Add, Neg, Sub};

use super::polynomial::Build;
use super::{Int, Poly};

/// Merges `a` with the terms of `b`, whose coefficients pass through `sign`.
fn merge<M: Clone + Ord>(a: &[(M, Int)], b: &[(M, Int)], sign: impl Fn(&Int) -> Int) -> Vec<(M, Int)> {
    let mut sum = Vec::with_capacity(a.len() + b.len());
    let (mut i, mut j) = (0, 0);
    while let (Some(left), Some(right)) = (a.get(i), b.get(j)) {
        let order = left.0.cmp(&right.0);
        match order {
            Ordering::Greater => sum.push(left.clone()),
            Ordering::Less => sum.push((right.0.clone(), sign(&right.1))),
            Ordering::Equal => {
                let coefficient = &left.1 + &sign(&right.1);
                if !coefficient.is_zero() {
                    sum.push((left.0.clone(), coefficient));
                }
            }
        }
        i += usize::from(order.is_ge());
        j += usize::from(order.is_le());
    }
    sum.extend_from_slice(&a[i..]);
    sum.extend(b[j..].iter().map(|term| (term.0.clone(), sign(&term.1))));
    sum
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: &Poly) -> Poly {
        with_aligned!(self, other, |packing, a, b| packing.poly(merge(a, b, Int::clone)))
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: &Poly) -> Poly {
        with_aligned!(self, other, |packing, a, b| packing.poly(merge(a, b, |value| value.neg())))
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        self.map_coefficients(|value| -value)
    }
}

impl Poly {
    /// The product with an integer.
    pub fn scale(&self, factor: &Int) -> Poly {
        self.map_coefficients(|value| value * factor)
    }

    /// The quotient by an integer that divides every coefficient.
    pub fn div_int(&self, divisor: &Int) -> Poly {
        match divisor.to_i64() {
            Some(1) => self.clone(),
            Some(-1) => -self,
            _ => self.map_coefficients(|value| value.div_exact(divisor)),
        }
    }

    /// Changes each coefficient, from the greatest term down.
    pub fn map_coefficients(&self, change: impl FnMut(&Int) -> Int) -> Poly {
        with_terms!(self, |packing, terms| packing.poly(map_coefficients(terms, change)))
    }
}

fn map_coefficients<M: Clone>(terms: &[(M, Int)], mut change: impl FnMut(&Int) -> Int) -> Vec<(M, Int)> {
    let mut changed: Vec<_> = terms.iter().map(|term| (term.0.clone(), change(&term.1))).collect();
    changed.retain(|term| !term.1.is_zero());
    changed
}
