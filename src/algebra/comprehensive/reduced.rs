//! From a minimal basis at the generic point of a variety to the reduced one, in lowest terms.
//!
//! Cancelling a common factor is safe even where the factor vanishes: on a set with constant leading
//! monomials the reduced basis is continuous wherever its denominators are not zero.

use super::Family;
use super::generic::Group;
use crate::algebra::primes::{Prime, divides};
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

/// How many elements of a group are tried in search of a small leading coefficient.
const CANDIDATES: usize = 4;

pub fn reduced_basis(
    family: &Family,
    prime: &Prime,
    groups: &[Group],
    budget: &Budget,
) -> Result<Vec<Poly>, Stop> {
    let candidates = if has_unique_fractions(prime) { 1 } else { CANDIDATES };
    let mut basis: Vec<Poly> = Vec::new();
    for group in groups {
        let mut best: Option<((u32, usize), Poly)> = None;
        for element in group.elements.iter().take(candidates) {
            let reduced = reduce_tail(family, prime, element, groups, &basis, budget)?;
            let initial = family.order.leading(&reduced).1;
            let size = (initial.total_degree(), initial.len());
            if best.as_ref().is_none_or(|(least, _)| size < *least) {
                best = Some((size, reduced));
            }
            if initial.is_constant() {
                break;
            }
        }
        basis.extend(best.map(|(_, reduced)| reduced));
    }
    Ok(basis)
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
    let divisor_of = |monomial: &[(Var, u32)]| {
        lower.iter().zip(groups).find(|(_, group)| divides(&group.leading, monomial))
    };
    let mut p = element.clone();
    loop {
        p = lowest_terms(family, &prime.reduce(&p, budget)?, budget)?;
        budget.spend((p.len() * (4 + lower.len())) as u64)?;
        let terms = p.terms().map(|term| (term.coefficient().clone(), term.powers().collect::<Vec<_>>()));
        let reducible = Poly::from_terms(terms.filter(|(_, powers)| divisor_of(powers).is_some()));
        let (monomial, coefficient) = family.order.leading(&reducible);
        let Some((divisor, group)) = divisor_of(&monomial) else { return Ok(p) };
        let term = coefficient.mul_monomial(&monomial).div_monomial(&group.leading);
        p = Poly::sum_of_products(&[(&family.order.leading(divisor).1, &p), (&-&term, divisor)], budget)?;
    }
}

/// The quotient by the greatest common divisor of the coefficients in the parameters.
pub fn lowest_terms(family: &Family, p: &Poly, budget: &Budget) -> Result<Poly, Stop> {
    budget.spend(8 * p.len() as u64)?;
    let initial = family.order.leading(p).1;
    let mut content = initial.primitive();
    if !content.is_constant() {
        for coefficient in family.coefficients(p) {
            if !content.is_one() {
                content = content.gcd(&coefficient, budget)?.primitive();
            }
        }
    }
    let size = p.content().abs();
    let content = content.scale(&if initial.leading_coefficient().is_negative() { -&size } else { size });
    Ok(p.div_exact(&content, budget)?.unwrap_or_default())
}
