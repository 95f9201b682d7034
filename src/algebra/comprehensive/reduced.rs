//! From a minimal basis at the generic point of a variety to the reduced one, in lowest terms.
//!
//! Cancelling a common factor is safe even where the factor vanishes: on a set with constant leading
//! monomials the reduced basis is continuous wherever its denominators are not zero.

use std::slice;

use super::piece::vanishes_nowhere;
use super::{Family, Monomial, Piece};
use crate::algebra::primes::{Prime, divides};
use crate::budget::{Budget, Stop};
use crate::poly::Poly;
use crate::sort::Sort;

/// The elements that share a minimal leading monomial.
pub struct Group {
    pub leading: Monomial,
    pub elements: Vec<Poly>,
    /// The leading coefficients of `elements`. None vanishes on the whole variety.
    pub coefficients: Vec<Poly>,
}

/// How many elements of a group are tried in search of a good leading coefficient.
const CANDIDATES: usize = 4;

/// `stable` is where the leading monomials hold. A fraction on a variety can be written in many ways,
/// and one whose denominator has no zero there spares a segment.
pub fn reduced_basis(
    family: &Family,
    stable: &Piece,
    groups: &[Group],
    budget: &Budget,
) -> Result<Vec<Poly>, Stop> {
    let prime = &stable.closure;
    let mut basis: Vec<Poly> = Vec::new();
    for group in groups {
        let mut candidates: Vec<&Poly> = group.elements.iter().collect();
        candidates.order_by_cached_key(|p| {
            let reducible = reducible_part(p, &groups[..basis.len()]);
            (family.coefficients(&reducible).len(), p.len())
        });
        candidates.truncate(if has_unique_fractions(prime) { 1 } else { CANDIDATES });
        let mut tried = Vec::new();
        for element in &candidates {
            let reduced = reduce_tail(family, prime, element, groups, &basis, budget)?;
            let initial = family.order.leading(&reduced).1;
            let is_good = candidates.len() == 1
                || vanishes_nowhere(slice::from_ref(stable), &initial, &family.space, budget)?;
            tried.push((!is_good, initial.total_degree(), initial.len(), reduced));
            if is_good {
                break;
            }
        }
        basis.extend(tried.into_iter().min().map(|(.., reduced)| reduced));
    }
    Ok(basis)
}

/// The terms that a leading monomial of `groups` divides.
fn reducible_part(p: &Poly, groups: &[Group]) -> Poly {
    let terms = p.terms().map(|term| (term.coefficient().clone(), term.powers().collect::<Vec<_>>()));
    Poly::from_terms(terms.filter(|(_, powers)| groups.iter().any(|group| divides(&group.leading, powers))))
}

/// Whether the polynomials modulo the prime are again a polynomial ring.
pub fn has_unique_fractions(prime: &Prime) -> bool {
    prime.generators().iter().all(|p| p.total_degree() == 1)
}

/// `lower` holds the reduced elements of the first groups.
fn reduce_tail(
    family: &Family,
    prime: &Prime,
    element: &Poly,
    groups: &[Group],
    lower: &[Poly],
    budget: &Budget,
) -> Result<Poly, Stop> {
    let groups = &groups[..lower.len()];
    let mut p = lowest_terms(family, element, budget)?;
    // Reducing modulo the prime hides common factors, so it waits until the end.
    loop {
        budget.spend((p.len() * (4 + lower.len())) as u64)?;
        let (monomial, coefficient) = family.order.leading(&reducible_part(&p, groups));
        let divisor = lower.iter().zip(groups).find(|(_, group)| divides(&group.leading, &monomial));
        let Some((divisor, group)) = divisor else { break };
        let cancelled = coefficient.mul_monomial(&monomial);
        if prime.contains(&coefficient, budget)? {
            p = &p - &cancelled;
            continue;
        }
        let (initial, shift) = (family.order.leading(divisor).1, -&cancelled.div_monomial(&group.leading));
        p = lowest_terms(
            family,
            &Poly::sum_of_products(&[(&initial, &p), (&shift, divisor)], budget)?,
            budget,
        )?;
    }
    loop {
        let reduced = prime.reduce(&p, budget)?;
        if reduced == p.primitive() {
            return Ok(p);
        }
        p = lowest_terms(family, &reduced, budget)?;
    }
}

/// The quotient by the greatest common divisor of the coefficients in the parameters. It is the same
/// function only on varieties where the leading coefficient does not vanish throughout.
pub fn lowest_terms(family: &Family, p: &Poly, budget: &Budget) -> Result<Poly, Stop> {
    budget.spend(8 * p.len() as u64)?;
    let mut content = family.order.leading(p).1.primitive();
    if !content.is_constant() {
        for coefficient in family.coefficients(p) {
            if !content.is_one() {
                content = content.gcd(&coefficient, budget)?.primitive();
            }
        }
    }
    Ok(normalised(family, &p.div_exact(&content, budget)?.unwrap_or_default()))
}

/// The multiple by a rational number that is primitive and has a positive leading coefficient.
pub fn normalised(family: &Family, p: &Poly) -> Poly {
    let p = p.primitive();
    if family.order.leading(&p).1.leading_coefficient().is_negative() { -&p } else { p }
}
