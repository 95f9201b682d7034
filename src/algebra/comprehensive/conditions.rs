//! A locally closed set of parameter values as a few equations and inequations.

use super::Piece;
use super::piece::{closure, gaps};
use crate::algebra::groebner::Basis;
use crate::algebra::ideal::intersect;
use crate::algebra::primes::{Prime, Space, irredundant, sort_simplest_first};
use crate::budget::{Budget, Stop};
use crate::poly::Poly;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conditions {
    /// All of these vanish.
    pub zero: Vec<Poly>,
    /// In each list, at least one does not vanish.
    pub nonzero: Vec<Vec<Poly>>,
}

impl Conditions {
    pub(super) fn of_piece(piece: &Piece, space: &Space, budget: &Budget) -> Result<Conditions, Stop> {
        let (pieces, tops) = (std::slice::from_ref(piece), std::slice::from_ref(&piece.closure));
        Conditions::new(tops, &gaps(pieces, tops, space, budget)?, pieces, space, budget)
    }

    /// The union of `tops` without `holes`. The single inequations of `pieces` are used where they fit.
    pub(super) fn new(
        tops: &[Prime],
        holes: &[Prime],
        pieces: &[Piece],
        space: &Space,
        budget: &Budget,
    ) -> Result<Conditions, Stop> {
        let ideal = ideal_of(tops, budget)?;
        let mut singles = Vec::new();
        for p in space.nonzero() {
            singles.push(if let [top] = tops { top.reduce(p, budget)? } else { p.clone() });
        }
        let mut singles = space.all_factors(&singles, budget)?;
        let mut open: Vec<&Prime> = holes.iter().collect();
        let mut hints: Vec<Poly> = pieces
            .iter()
            .flat_map(|piece| &piece.holes)
            .filter(|hole| hole.len() == 1)
            .flatten()
            .cloned()
            .collect();
        sort_simplest_first(&mut hints);
        for hint in hints {
            let mut remaining = Vec::new();
            for &hole in &open {
                remaining.extend((!hole.contains(&hint, budget)?).then_some(hole));
            }
            if remaining.len() < open.len() && vanishes_only_in(&hint, tops, holes, space, budget)? {
                singles.push(hint);
                open = remaining;
            }
        }
        let mut nonzero: Vec<Vec<Poly>> = singles.into_iter().map(|p| vec![p]).collect();
        for hole in open {
            nonzero.push(few_generators(hole.generators(), &ideal, space, budget)?);
        }
        Ok(Conditions { zero: few_generators(&ideal, &[], space, budget)?, nonzero })
    }

    /// One list that does not all vanish exactly where each list of `nonzero` does not.
    pub fn nonzero_products(&self, budget: &Budget) -> Result<Vec<Poly>, Stop> {
        let mut choices: Vec<Vec<&Poly>> = vec![Vec::new()];
        for list in &self.nonzero {
            let (mut kept, lacking): (Vec<_>, Vec<_>) =
                choices.into_iter().partition(|choice| list.iter().any(|p| choice.contains(&p)));
            for (choice, p) in lacking.iter().flat_map(|choice| list.iter().map(move |p| (choice, p))) {
                budget.spend((kept.len() * choice.len()) as u64 + 1)?;
                let longer = [&choice[..], &[p]].concat();
                if !kept.iter().any(|shorter| shorter.iter().all(|p| longer.contains(p))) {
                    kept.push(longer);
                }
            }
            choices = kept;
        }
        choices
            .iter()
            .map(|choice| choice.iter().try_fold(Poly::one(), |product, p| product.mul(p, budget)))
            .collect()
    }
}

/// Generators of the radical ideal of the union.
pub fn ideal_of(primes: &[Prime], budget: &Budget) -> Result<Vec<Poly>, Stop> {
    let Some((first, others)) = primes.split_first() else { return Ok(vec![Poly::one()]) };
    others
        .iter()
        .try_fold(first.generators().to_vec(), |ideal, prime| intersect(&ideal, prime.generators(), budget))
}

fn vanishes_only_in(
    p: &Poly,
    tops: &[Prime],
    holes: &[Prime],
    space: &Space,
    budget: &Budget,
) -> Result<bool, Stop> {
    for top in tops {
        for prime in space.section(top, std::slice::from_ref(p), budget)? {
            if !prime.lies_in_any(holes, budget)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

/// Those of `generators` that do not follow from `given` and simpler ones.
fn few_generators(
    generators: &[Poly],
    given: &[Poly],
    space: &Space,
    budget: &Budget,
) -> Result<Vec<Poly>, Stop> {
    let mut generators = generators.to_vec();
    generators.retain(|p| !given.contains(p));
    sort_simplest_first(&mut generators);
    if generators.len() <= 1 || given.is_empty() && generators.len() == 2 {
        return Ok(generators);
    }
    let mut basis = Basis::compute(given, space.order(), budget)?;
    let mut needed = Vec::new();
    for p in generators {
        if !basis.contains(&p, budget)? {
            basis = basis.extend(std::slice::from_ref(&p), budget)?;
            needed.push(p);
        }
    }
    Ok(needed)
}

/// A variety without a smaller one, described by prime ideals in the one way there is.
#[derive(Clone, Debug)]
pub struct LocallyClosed {
    /// Each component of the closure, with the components of what is left out of it.
    pub components: Vec<(Prime, Vec<Prime>)>,
    pub conditions: Conditions,
}

/// The union as disjoint locally closed sets, each as large as it can be.
pub fn levels(pieces: &[Piece], space: &Space, budget: &Budget) -> Result<Vec<LocallyClosed>, Stop> {
    let mut levels = Vec::new();
    let mut rest = pieces.to_vec();
    while !rest.is_empty() {
        let tops = closure(&rest, budget)?;
        let holes = gaps(&rest, &tops, space, budget)?;
        let conditions = Conditions::new(&tops, &holes, &rest, space, budget)?;
        let mut components = Vec::new();
        for top in tops {
            let mut within = Vec::new();
            for hole in &holes {
                match hole.lies_in_any(std::slice::from_ref(&top), budget)? {
                    true => within.push(hole.clone()),
                    false => within.extend(space.section(&top, hole.generators(), budget)?),
                }
            }
            components.push((top, irredundant(within, budget)?));
        }
        levels.push(LocallyClosed { components, conditions });
        let mut lower = Vec::new();
        for piece in &rest {
            for hole in &holes {
                // A gap within the closure of a piece lies in one of its holes.
                if !hole.lies_in_any(std::slice::from_ref(&piece.closure), budget)? {
                    lower.extend(piece.cut(hole.generators(), space, budget)?);
                }
            }
        }
        rest = lower;
    }
    Ok(levels)
}
