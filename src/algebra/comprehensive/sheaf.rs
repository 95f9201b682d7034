//! One element of a reduced basis as a rational function on a variety, extended as far as it is regular.
//!
//! Let `a` be the ideal of the variety and `f` have the leading coefficient `c`. The possible leading
//! coefficients are the ideal `(a + c) : (coefficients of f)`, and its zeros are the poles of `f / c`.

use super::conditions::ideal_of;
use super::piece::{meets, vanishes_nowhere};
use super::reduced::{has_unique_fractions, lowest_terms, normalised};
use super::{Family, LocallyClosed, Piece};
use crate::algebra::groebner::Basis;
use crate::algebra::ideal::intersect;
use crate::algebra::primes::{Prime, sort_simplest_first};
use crate::budget::{Budget, Stop};
use crate::poly::Poly;

/// The greatest power of the inequations that is tried as a leading coefficient.
const GREATEST_POWER: usize = 12;

pub enum Sheaf {
    /// The leading coefficient vanishes nowhere on the set.
    Regular(Poly),
    /// There is no other way to write the fraction: the poles are the zeros of the leading coefficient.
    LowestTerms {
        element: Poly,
        initial: Poly,
    },
    Fraction {
        element: Poly,
        ideal: Vec<Poly>,
        denominators: Box<Basis>,
    },
}

impl Sheaf {
    /// The function that is `elements[i]` on `tops[i]`, which are the closure of `set`.
    pub fn extend(
        family: &Family,
        tops: &[Prime],
        elements: &[&Poly],
        set: &[Piece],
        budget: &Budget,
    ) -> Result<Sheaf, Stop> {
        let mut common = None;
        for &element in elements {
            if agrees(family, element, tops, elements, budget)? {
                if vanishes_nowhere(set, &family.order.leading(element).1, &family.space, budget)? {
                    return Ok(Sheaf::Regular(element.clone()));
                }
                common.get_or_insert(element);
            }
        }
        if let [top] = tops
            && has_unique_fractions(top)
        {
            let element = lowest_terms(family, &top.reduce(elements[0], budget)?, budget)?;
            return Ok(Sheaf::LowestTerms { initial: family.order.leading(&element).1, element });
        }
        let ideal = ideal_of(tops, budget)?;
        let element = match common {
            Some(element) => element.clone(),
            None => glue(family, tops, elements, &ideal, budget)?,
        };
        let denominators = denominators(family, &element, &ideal, budget)?;
        Ok(Sheaf::Fraction { element, ideal, denominators: Box::new(denominators) })
    }

    /// Polynomials whose common zeros are the poles, if the set may have any.
    pub fn poles(&self) -> Option<Vec<Poly>> {
        match self {
            Sheaf::Regular(_) => None,
            Sheaf::LowestTerms { initial, .. } => Some(vec![initial.clone()]),
            Sheaf::Fraction { denominators, .. } => Some(denominators.polynomials().to_vec()),
        }
    }

    /// Few polynomials that give the function on `set`, which holds no pole and is the union of `levels`.
    pub fn polynomials(
        self,
        family: &Family,
        set: &[Piece],
        levels: &[LocallyClosed],
        budget: &Budget,
    ) -> Result<Vec<Poly>, Stop> {
        let (element, mut ideal, denominators) = match self {
            Sheaf::Regular(element) | Sheaf::LowestTerms { element, .. } => return Ok(vec![element]),
            Sheaf::Fraction { element, ideal, denominators } => (element, ideal, denominators),
        };
        // The spare variable stands for 1 / c, and leaves every product that is a polynomial.
        let divided = element.mul_monomial(&[(family.spare, 1)]);
        ideal.push(&family.order.leading(&divided).1 - &Poly::one());
        let inverse = Basis::compute(&ideal, &family.spare_order(), budget)?;
        let rewrite = |initial: Poly| {
            let product = inverse.normal_form(&divided.mul(&initial, budget)?, budget)?;
            Ok(normalised(family, &product.remainder))
        };
        few_initials(family, &denominators, set, levels, budget)?.into_iter().map(rewrite).collect()
    }
}

/// Whether `p` is a multiple of `elements[i]` other than zero on each `tops[i]`.
fn agrees(
    family: &Family,
    p: &Poly,
    tops: &[Prime],
    elements: &[&Poly],
    budget: &Budget,
) -> Result<bool, Stop> {
    let initial = family.order.leading(p).1;
    for (top, &element) in tops.iter().zip(elements).filter(|&(_, &element)| element != p) {
        let difference =
            Poly::sum_of_products(&[(&family.order.leading(element).1, p), (&-&initial, element)], budget)?;
        if top.contains(&initial, budget)? || !top.contains(&difference, budget)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The sum of the elements, each times a polynomial that vanishes on all the other components.
fn glue(
    family: &Family,
    tops: &[Prime],
    elements: &[&Poly],
    ideal: &[Poly],
    budget: &Budget,
) -> Result<Poly, Stop> {
    let mut sum = Poly::zero();
    for (top, &element) in tops.iter().zip(elements) {
        let mut separator = Poly::one();
        for other in tops {
            for generator in other.generators() {
                if !other.contains(&separator, budget)? && !top.contains(generator, budget)? {
                    separator = separator.mul(generator, budget)?;
                }
            }
        }
        sum = &sum + &separator.mul(element, budget)?;
    }
    let modulus = Basis::compute(ideal, &family.ring_order, budget)?;
    lowest_terms(family, &modulus.normal_form(&sum, budget)?.remainder, budget)
}

fn denominators(family: &Family, element: &Poly, ideal: &[Poly], budget: &Budget) -> Result<Basis, Stop> {
    let order = family.space.order();
    let multiples = Basis::compute(&[ideal, &[family.order.leading(element).1]].concat(), order, budget)?;
    let mut denominators = Basis::compute(&[Poly::one()], order, budget)?;
    for coefficient in family.coefficients(element) {
        let products = denominators.polynomials().iter().map(|p| p.mul(&coefficient, budget));
        let products = products.collect::<Result<Vec<_>, _>>()?;
        let mut clears = true;
        for product in &products {
            clears = clears && multiples.contains(product, budget)?;
        }
        if !clears {
            let mut quotients = multiples.polynomials().to_vec();
            for p in intersect(&products, multiples.polynomials(), budget)? {
                quotients.extend(p.div_exact(&coefficient.primitive(), budget)?);
            }
            denominators = Basis::compute(&quotients, order, budget)?;
        }
    }
    Ok(denominators)
}

/// Members of `denominators` with no common zero on the set: just one, if one is found.
fn few_initials(
    family: &Family,
    denominators: &Basis,
    set: &[Piece],
    levels: &[LocallyClosed],
    budget: &Budget,
) -> Result<Vec<Poly>, Stop> {
    let mut initials = denominators.polynomials().to_vec();
    sort_simplest_first(&mut initials);
    for initial in &initials {
        if vanishes_nowhere(set, initial, &family.space, budget)? {
            return Ok(vec![initial.clone()]);
        }
    }
    if let Some(product) = product_of_inequations(family, denominators, set, levels, budget)? {
        return Ok(vec![product]);
    }
    let mut needed = Vec::new();
    for initial in initials {
        needed.push(initial);
        if !meets(set, &needed, &family.space, budget)? {
            break;
        }
    }
    for place in (0..needed.len()).rev() {
        let initial = needed.remove(place);
        if meets(set, &needed, &family.space, budget)? {
            needed.insert(place, initial);
        }
    }
    Ok(needed)
}

/// A member of `denominators` whose factors are among those that describe the set and vanish nowhere on it.
fn product_of_inequations(
    family: &Family,
    denominators: &Basis,
    set: &[Piece],
    levels: &[LocallyClosed],
    budget: &Budget,
) -> Result<Option<Poly>, Stop> {
    let holes = levels
        .iter()
        .flat_map(|level| &level.components)
        .flat_map(|(_, holes)| holes)
        .flat_map(Prime::generators);
    let stated = levels.iter().flat_map(|level| &level.conditions.nonzero).flatten();
    let mentioned: Vec<Poly> = holes.chain(stated).chain(denominators.polynomials()).cloned().collect();
    let mut units = Vec::new();
    for factor in family.space.all_factors(&mentioned, budget)? {
        if !meets(set, std::slice::from_ref(&factor), &family.space, budget)? {
            units.push(factor);
        }
    }
    let is_member = |factors: &[&Poly]| -> Result<bool, Stop> {
        let times = |product: Poly, factor: &&Poly| {
            Ok(denominators.normal_form(&product.mul(factor, budget)?, budget)?.remainder)
        };
        denominators.contains(&factors.iter().try_fold(Poly::one(), times)?, budget)
    };
    let mut factors: Vec<&Poly> = Vec::new();
    while !is_member(&factors)? {
        if factors.len() >= GREATEST_POWER * units.len() {
            return Ok(None);
        }
        factors.extend(&units);
    }
    for place in (0..factors.len()).rev() {
        let factor = factors.remove(place);
        if !is_member(&factors)? {
            factors.insert(place, factor);
        }
    }
    factors.iter().try_fold(Poly::one(), |product, factor| product.mul(factor, budget)).map(Some)
}
