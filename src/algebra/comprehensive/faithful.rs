//! A comprehensive Gröbner basis: elements of the ideal that specialise to a Gröbner basis everywhere.
//!
//! It is enough that at each point some element has each leading monomial of that point's segment.
//! The basis with the variables above the parameters does so on most segments. For the others, the
//! basis of `t·I + (1 − t)·P` at `t = 1` lies in `I`, and modulo `P` holds a basis of `I + P` (Suzuki and Sato).

use super::{Family, Segment, Segments};
use crate::algebra::groebner::Basis;
use crate::budget::{Budget, Stop};
use crate::poly::Poly;

pub fn faithful_basis(family: &Family, budget: &Budget) -> Result<Vec<Poly>, Stop> {
    let ideal =
        Basis::compute(&family.problem.polynomials, &family.ring_order, budget)?.polynomials().to_vec();
    let mut basis = ideal.clone();
    let mut segments = Segments::new(family, budget)?;
    while let Some(segment) = segments.next(budget)? {
        let mut lacking = Lacking::all_of(&segment);
        for p in &basis {
            lacking.supply(p, family, budget)?;
        }
        for p in &family.problem.polynomials {
            basis.extend(lacking.supply(p, family, budget)?.then(|| p.primitive()));
        }
        if !lacking.is_empty() {
            for p in lifted_basis(family, &ideal, &segment, budget)? {
                basis.extend(lacking.supply(&p, family, budget)?.then_some(p));
            }
        }
    }
    Ok(basis)
}

fn lifted_basis(
    family: &Family,
    ideal: &[Poly],
    segment: &Segment,
    budget: &Budget,
) -> Result<Vec<Poly>, Stop> {
    let times_spare = |p: &Poly| p.mul_monomial(&[(family.spare, 1)]);
    let conditions = segment.piece.closure.generators().iter().map(|p| &times_spare(p) - p);
    let generators: Vec<Poly> = ideal.iter().map(times_spare).chain(conditions).collect();
    let basis = Basis::compute(&generators, &family.spare_order(), budget)?;
    let lifted = basis.polynomials().iter().filter(|p| p.contains(family.spare));
    lifted.map(|p| Ok(p.substitute(family.spare, &Poly::one(), budget)?.primitive())).collect()
}

/// For each leading monomial of a segment, the part of it where no element has that monomial yet.
struct Lacking<'a> {
    segment: &'a Segment,
    parts: Vec<Vec<super::Piece>>,
}

impl<'a> Lacking<'a> {
    fn all_of(segment: &'a Segment) -> Self {
        Lacking { segment, parts: vec![vec![segment.piece.clone()]; segment.leading.len()] }
    }

    fn is_empty(&self) -> bool {
        self.parts.iter().all(Vec::is_empty)
    }

    /// Takes note of an element, and tells whether it was of use.
    fn supply(&mut self, p: &Poly, family: &Family, budget: &Budget) -> Result<bool, Stop> {
        let mut is_useful = false;
        for (monomial, parts) in self.segment.leading.iter().zip(&mut self.parts) {
            for part in std::mem::take(parts) {
                let restricted = part.closure.reduce(p, budget)?;
                let (leading, initial) = family.order.leading(&restricted);
                if restricted.is_zero() || leading != *monomial {
                    parts.push(part);
                    continue;
                }
                is_useful = true;
                for factor in family.space.factors(&initial, budget)? {
                    parts.extend(part.cut(&[factor], &family.space, budget)?);
                }
            }
        }
        Ok(is_useful)
    }
}
