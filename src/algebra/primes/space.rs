//! An affine space without some hypersurfaces. It remembers what has been factored and decomposed in it.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::Prime;
use crate::algebra::groebner::{MonomialOrder, Ordering};
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};
use crate::sort::Sort;

pub struct Space {
    order: MonomialOrder,
    /// Irreducible, or zero if the space is empty.
    nonzero: Vec<Poly>,
    factors: RefCell<FxHashMap<Poly, Vec<Poly>>>,
    pub(super) components: RefCell<FxHashMap<Vec<Poly>, Vec<Prime>>>,
}

impl Space {
    /// The values of `variables`, greatest first, at which none of `nonzero` vanishes.
    pub fn new(variables: &[Var], nonzero: &[Poly], budget: &Budget) -> Result<Space, Stop> {
        let order = MonomialOrder::new(Ordering::GrevLex, variables);
        let mut space =
            Space { order, nonzero: Vec::new(), factors: RefCell::default(), components: RefCell::default() };
        space.nonzero = space.all_factors(nonzero, budget)?;
        Ok(space)
    }

    pub fn order(&self) -> &MonomialOrder {
        &self.order
    }

    /// The irreducible polynomials that vanish nowhere in the space.
    pub fn nonzero(&self) -> &[Poly] {
        &self.nonzero
    }

    /// The distinct irreducible factors. Zero has the one factor zero.
    pub fn factors(&self, p: &Poly, budget: &Budget) -> Result<Vec<Poly>, Stop> {
        let p = p.primitive();
        if p.is_one() {
            return Ok(Vec::new());
        }
        if p.total_degree() <= 1 {
            return Ok(vec![p]);
        }
        if let Some(known) = self.factors.borrow().get(&p) {
            return Ok(known.clone());
        }
        let factors: Vec<Poly> =
            p.factor(budget)?.factors.iter().map(|(factor, _)| factor.primitive()).collect();
        let mut cache = self.factors.borrow_mut();
        cache.extend(factors.iter().map(|factor| (factor.clone(), vec![factor.clone()])));
        cache.insert(p, factors.clone());
        Ok(factors)
    }

    /// The distinct irreducible factors of the product, the simplest first.
    pub fn all_factors(&self, polynomials: &[Poly], budget: &Budget) -> Result<Vec<Poly>, Stop> {
        let mut factors = Vec::new();
        for p in polynomials {
            factors.extend(self.factors(p, budget)?);
        }
        sort_simplest_first(&mut factors);
        Ok(factors)
    }
}

/// Also drops repetitions.
pub fn sort_simplest_first(polynomials: &mut Vec<Poly>) {
    polynomials.order_by_cached_key(|p| (p.total_degree(), p.len(), p.clone()));
    polynomials.dedup();
}
