//! The canonical system of Montes: parameter values in as large classes as admit one reduced basis.
//!
//! Among the values with the same leading monomials, the generic points of the closure fix the basis
//! as rational functions. Wherever these are regular they give the reduced basis, by continuity, and
//! those values are one class. The values at their poles are treated again in the same way. No choice
//! enters, so the classes depend only on the ideal and the order.

use super::conditions::levels;
use super::piece::closure;
use super::sheaf::Sheaf;
use super::{Family, LocallyClosed, Monomial, Piece, Segment, Segments};
use crate::budget::{Budget, Stop};
use crate::poly::Poly;
use crate::sort::Sort;

#[derive(Clone, Debug)]
pub struct Class {
    pub leading: Vec<Monomial>,
    /// For each leading monomial, one or more polynomials. At each value of the class, each of them is a
    /// multiple of the element of the reduced basis, and not all of them are zero.
    pub sheaves: Vec<Vec<Poly>>,
    /// Of the set of solutions; `None` if there is no solution.
    pub dimension: Option<usize>,
    /// The parameter values, as disjoint sets. Most classes have one.
    pub levels: Vec<LocallyClosed>,
}

/// The class of the generic segment comes first.
pub fn cover(family: &Family, budget: &Budget) -> Result<Vec<Class>, Stop> {
    let mut segments = Segments::new(family, budget)?.all(budget)?;
    let mut classes = Vec::new();
    while let Some(first) = segments.first().cloned() {
        let (alike, others): (Vec<_>, _) =
            segments.into_iter().partition(|other| other.leading == first.leading);
        segments = others;
        classes.push(largest_class(family, &alike, &mut segments, budget)?);
        segments.order_by_key(|segment| std::cmp::Reverse(segment.piece.closure.dimension()));
    }
    Ok(classes)
}

/// The class that is dense in `alike`. What it leaves of them is added to `rest`.
fn largest_class(
    family: &Family,
    alike: &[Segment],
    rest: &mut Vec<Segment>,
    budget: &Budget,
) -> Result<Class, Stop> {
    let pieces: Vec<Piece> = alike.iter().map(|segment| segment.piece.clone()).collect();
    let tops = closure(&pieces, budget)?;
    let generic: Vec<&Segment> =
        tops.iter().filter_map(|top| alike.iter().find(|segment| segment.piece.closure == *top)).collect();
    let Segment { leading, dimension, .. } = alike[0].clone();
    let mut sheaves = Vec::new();
    for place in 0..leading.len() {
        let elements: Vec<&Poly> = generic.iter().map(|segment| &segment.basis[place]).collect();
        sheaves.push(Sheaf::extend(family, &tops, &elements, &pieces, budget)?);
    }
    let poles: Vec<Vec<Poly>> = sheaves.iter().filter_map(Sheaf::poles).collect();
    let mut members = Vec::new();
    for segment in alike {
        for pole in &poles {
            let singular = segment.piece.cut(pole, &family.space, budget)?;
            rest.extend(singular.into_iter().map(|piece| Segment { piece, ..segment.clone() }));
        }
        members.extend(segment.piece.clone().without(&poles, budget)?);
    }
    let levels = levels(&members, &family.space, budget)?;
    let sheaves = sheaves.into_iter().map(|sheaf| sheaf.polynomials(family, &members, &levels, budget));
    Ok(Class { leading, sheaves: sheaves.collect::<Result<_, _>>()?, dimension, levels })
}
