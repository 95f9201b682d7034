//! The basis at the generic point of an irreducible variety of parameters, and where it may fail.
//!
//! A Gröbner basis with the variables above the parameters specialises wherever each minimal leading
//! monomial keeps a leading coefficient (Kalkbrener; Kapur, Sun and Wang). Any element with that
//! monomial will do, so the basis fails only at the common zeros of their coefficients.
//!
//! That basis can be far larger than the one over the field of rational functions. The second is used
//! when the first takes too long. It holds wherever nothing that it divided by is zero, a condition
//! that may be stronger than needed and so lead to more segments.

use super::reduced::{Group, reduced_basis};
use super::{Family, Monomial, Piece, Problem, Segment};
use crate::algebra::groebner::Basis;
use crate::algebra::primes::{Prime, divides, sort_simplest_first};
use crate::budget::{Budget, Stop};
use crate::poly::Poly;

/// The work that a basis in the ring may take before the field is tried, for a construction.
const SHORT_TRIAL: u64 = 8_000_000;
/// The same for any other system.
const LONG_TRIAL: u64 = 400_000_000;

/// A construction has many variables, and most of its equations are linear in the highest. Over the
/// field it divides by little more than its determinants. Other systems divide by large polynomials
/// whose zeros are far harder to examine than the basis in the ring is to wait for.
pub fn first_trial(problem: &Problem) -> u64 {
    let highest = |p: &Poly| problem.variables().filter(|&var| p.contains(var)).max();
    let linear = problem.polynomials.iter().filter(|p| highest(p).is_some_and(|var| p.degree(var) == 1));
    let is_construction = problem.variables().count() > 4 && 2 * linear.count() >= problem.polynomials.len();
    if is_construction { SHORT_TRIAL } else { LONG_TRIAL }
}

/// Its piece has only the holes that the basis needs.
pub fn examine(
    family: &Family,
    prime: &Prime,
    least_dimension: usize,
    budget: &Budget,
) -> Result<Segment, Stop> {
    let generators = family.restricted_to(prime, budget)?;
    if least_dimension > 0 {
        let groups = minimal_groups(family, prime, &generators, budget)?;
        if let Some(segment) = below_bound(family, prime, &groups, &[], least_dimension, budget)? {
            return Ok(segment);
        }
    }
    let (elements, divisors) = any_basis(family, prime, &generators, budget)?;
    let groups = minimal_groups(family, prime, &elements, budget)?;
    let leading: Vec<Monomial> = groups.iter().map(|group| group.leading.clone()).collect();
    if let Some(segment) = below_bound(family, prime, &groups, &divisors, least_dimension, budget)?
        && segment.leading.len() < leading.len()
    {
        return Ok(segment);
    }
    let coefficients = groups.iter().map(|group| group.coefficients.clone());
    let stable = without(family, prime, coefficients.chain(divisors.into_iter().map(|p| vec![p])), budget)?;
    let basis = reduced_basis(family, &stable, &groups, budget)?;
    let initials = basis.iter().map(|p| vec![family.order.leading(p).1]);
    let piece = without(family, prime, stable.holes.into_iter().chain(initials), budget)?;
    let dimension = dimension(family, leading.iter(), budget)?;
    Ok(Segment { piece, basis, leading, dimension, is_partial: false })
}

/// A basis at the generic point, and polynomials away from whose zeros its elements lie in the ideal.
fn any_basis(
    family: &Family,
    prime: &Prime,
    generators: &[Poly],
    budget: &Budget,
) -> Result<(Vec<Poly>, Vec<Poly>), Stop> {
    let generators = [prime.generators(), generators].concat();
    let mut dependent = family.space.order().variables().to_vec();
    dependent.retain(|parameter| !prime.independent_set().contains(parameter));
    let field_order = family.problem.order_above(&dependent);
    let mut work = if prime.dimension() == 0 { u64::MAX } else { family.first_trial };
    loop {
        if let Some(basis) =
            budget.attempt(work, || Basis::compute(&generators, &family.ring_order, budget))?
        {
            return Ok((basis.polynomials().to_vec(), Vec::new()));
        }
        work = work.saturating_mul(4).max(SHORT_TRIAL);
        if let Some(basis) = budget.attempt(work, || Basis::compute(&generators, &field_order, budget))? {
            return Ok((basis.polynomials().to_vec(), basis.inverted().to_vec()));
        }
    }
}

/// By increasing leading monomial. An element of the prime is left out, and no other element's leading
/// coefficient may lie in it.
fn minimal_groups(
    family: &Family,
    prime: &Prime,
    elements: &[Poly],
    budget: &Budget,
) -> Result<Vec<Group>, Stop> {
    let mut groups: Vec<Group> = Vec::new();
    for element in elements {
        budget.spend((element.len() + groups.len()) as u64)?;
        let (leading, coefficient) = family.order.leading(element);
        if leading.is_empty() && prime.contains(element, budget)? {
            continue;
        }
        if let Some(group) = groups.iter_mut().find(|group| group.leading == leading) {
            group.elements.push(element.clone());
            group.coefficients.push(coefficient);
        } else if !groups.iter().any(|group| divides(&group.leading, &leading)) {
            groups.retain(|group| !divides(&leading, &group.leading));
            groups.push(Group { leading, elements: vec![element.clone()], coefficients: vec![coefficient] });
        }
    }
    Ok(groups)
}

/// The segment of as few elements as keep the dimension below the bound, if they do and are not a unit.
fn below_bound(
    family: &Family,
    prime: &Prime,
    groups: &[Group],
    divisors: &[Poly],
    bound: usize,
    budget: &Budget,
) -> Result<Option<Segment>, Stop> {
    let dimension_of =
        |groups: &[&Group]| dimension(family, groups.iter().map(|group| &group.leading), budget);
    let mut kept: Vec<&Group> = groups.iter().collect();
    if bound == 0 || dimension_of(&kept)?.is_none_or(|dimension| dimension >= bound) {
        return Ok(None);
    }
    for place in (0..kept.len()).rev() {
        let group = kept.remove(place);
        if group.coefficients[0].is_constant() || dimension_of(&kept)? >= Some(bound) {
            kept.insert(place, group);
        }
    }
    let holes = kept.iter().map(|group| &group.coefficients[0]).chain(divisors).map(|p| vec![p.clone()]);
    Ok(Some(Segment {
        piece: without(family, prime, holes, budget)?,
        basis: kept.iter().map(|group| group.elements[0].clone()).collect(),
        leading: kept.iter().map(|group| group.leading.clone()).collect(),
        dimension: dimension_of(&kept)?,
        is_partial: true,
    }))
}

fn dimension<'a>(
    family: &Family,
    leading: impl Iterator<Item = &'a Monomial>,
    budget: &Budget,
) -> Result<Option<usize>, Stop> {
    let monomials: Vec<Poly> = leading.map(|powers| Poly::monomial(1.into(), powers)).collect();
    Basis::compute(&monomials, &family.order, budget)?.dimension(budget)
}

/// The variety without the common zeros of each list. A factor of a whole list is a hole of its own.
fn without(
    family: &Family,
    prime: &Prime,
    lists: impl Iterator<Item = Vec<Poly>>,
    budget: &Budget,
) -> Result<Piece, Stop> {
    let (mut single, mut joint) = (Vec::new(), Vec::new());
    for mut list in lists {
        sort_simplest_first(&mut list);
        for factor in family.space.factors(&list[0], budget)? {
            while let Some(quotients) = divide_all(&list, &factor, budget)? {
                list = quotients;
                single.push(factor.clone());
            }
        }
        if !list.iter().any(Poly::is_constant) && !joint.contains(&list) {
            joint.push(list);
        }
    }
    sort_simplest_first(&mut single);
    single.retain(|factor| !family.space.nonzero().contains(factor));
    let mut holes: Vec<Vec<Poly>> = single.iter().map(|factor| vec![factor.clone()]).collect();
    for list in joint {
        let mut covered = false;
        for p in &list {
            covered = covered || is_product_of(p, single.iter().chain(family.space.nonzero()), budget)?;
        }
        if !covered {
            holes.push(list);
        }
    }
    Ok(Piece { closure: prime.clone(), holes })
}

fn divide_all(list: &[Poly], divisor: &Poly, budget: &Budget) -> Result<Option<Vec<Poly>>, Stop> {
    list.iter().map(|p| p.div_exact(divisor, budget)).collect()
}

fn is_product_of<'a>(
    p: &Poly,
    factors: impl Iterator<Item = &'a Poly>,
    budget: &Budget,
) -> Result<bool, Stop> {
    let mut rest = p.clone();
    for factor in factors {
        while let Some(quotient) = rest.div_exact(factor, budget)? {
            rest = quotient;
        }
    }
    Ok(rest.is_constant())
}
