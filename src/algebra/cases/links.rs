//! Which parameter an equation binds, and where it then stands in a triangular set.

use std::cmp::Reverse;

use super::{Component, TriangularSet};
use crate::budget::Stop;
use crate::poly::{Poly, Var};

/// A triangular set with one more link, and those factors of its initial that may be zero.
pub struct Extended {
    pub links: TriangularSet,
    pub initials: Vec<Poly>,
}

/// Sets whose new links have all zeros of a polynomial, on a component that is a part of the given links.
///
/// The polynomial itself serves if it has a parameter on which its bound ones do not depend. Otherwise its highest
/// root is taken out by a norm.
pub fn extended(
    links: &TriangularSet,
    poly: &Poly,
    component: &Component,
    is_nonzero: &dyn Fn(&Poly) -> bool,
) -> Result<Vec<Extended>, Stop> {
    let options = poly.vars().into_iter().filter(|&var| component.has_free(var));
    let mut options: Vec<_> = options.map(|var| (var, parted(links, var))).collect();
    options.retain(|(_, [_, above])| above.iter().all(|(bound, _)| !poly.contains(*bound)));
    // A parameter beneath a root is bound only if that spares much: the root's polynomial would swell.
    let cost = |(var, [_, above]): &(Var, [TriangularSet; 2])| {
        let is_root = |(bound, _): &(Var, Poly)| component.bindings.iter().any(|own| own.var == *bound);
        2 * poly.degree(*var) + 3 * u32::from(above.iter().any(is_root))
    };
    let least = options.iter().map(cost).min();
    let mut candidates = Vec::new();
    for (var, [beneath, above]) in options.into_iter().filter(|option| Some(cost(option)) == least) {
        let mut initials = factors_on(&poly.initial(var), component)?;
        initials.retain(|factor| !is_nonzero(factor));
        let rank = (above.len(), initials.iter().map(Poly::len).sum::<usize>(), Reverse(var));
        candidates
            .push((rank, Extended { links: [beneath, vec![(var, poly.clone())], above].concat(), initials }));
    }
    if let Some((_, best)) = candidates.into_iter().min_by_key(|(rank, _)| *rank) {
        return Ok(vec![best]);
    }
    let (tower, mut found) = (&component.tower, Vec::new());
    for part in tower.numerator_factors(&component.value_of(poly)?)? {
        let highest = part.main_var().and_then(|var| tower.level_of(var));
        // What is left without a root of the component is a number, or has a free parameter.
        let lowest = highest.unwrap_or(0).max(component.constant_count());
        for factor in factors_on(&component.in_parameters(&tower.norm(&part, lowest)?)?, component)? {
            if factor == *poly {
                return Err(Stop::Limit("solving an equation for a parameter"));
            }
            found.extend(extended(links, &factor, component, is_nonzero)?);
        }
    }
    Ok(found)
}

/// The links that do not depend on a parameter, and those that do.
fn parted(links: &TriangularSet, var: Var) -> [TriangularSet; 2] {
    let (mut beneath, mut above) = (TriangularSet::new(), TriangularSet::new());
    for link @ (_, poly) in links {
        let depends = poly.contains(var) || above.iter().any(|(bound, _)| poly.contains(*bound));
        if depends { above.push(link.clone()) } else { beneath.push(link.clone()) }
    }
    [beneath, above]
}

/// Irreducible polynomials of which one is zero wherever a polynomial is zero in a real figure of a component.
pub fn factors_on(poly: &Poly, component: &Component) -> Result<Vec<Poly>, Stop> {
    let (tower, value) = (&component.tower, component.value_of(poly)?);
    if value.is_zero() {
        return Err(Stop::Limit("solving an equation for a parameter"));
    }
    let mut factors = Vec::new();
    for part in tower.numerator_factors(&value)? {
        if tower.has_generators(&part) {
            let found = component.in_parameters(&part)?.factor(tower.budget)?.factors;
            factors.extend(found.into_iter().map(|(factor, _)| factor));
        } else {
            factors.push(part);
        }
    }
    let is_parameter = |var: Var| tower.level_of(var).is_none();
    let is_definite = |poly: &Poly| {
        poly.is_sum_of_squares(is_parameter) && poly.terms().any(|term| term.powers().next().is_none())
    };
    factors.retain(|factor| factor.vars().into_iter().any(is_parameter) && !is_definite(factor));
    Ok(factors)
}
