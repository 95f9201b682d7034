//! The order in which the parameters are bound, on the way down from a component.

use std::cmp::Reverse;

use super::{Component, TriangularSet};
use crate::poly::{Poly, Var};
use crate::sort::Sort;

/// A renaming of the variables, so that a decomposition binds the best ones first.
pub struct Ranking {
    /// In rising order: the constants, the free parameters with the best to bind last, then those already bound.
    order: Vec<Var>,
    /// The minimal polynomials of the constants. They stay in the chains: a norm would bring in all conjugates.
    pub constants: Vec<Poly>,
}

impl Ranking {
    /// For equations that hold on a part of the component. The last is the new one.
    pub fn new(component: &Component, equations: &[Poly]) -> Self {
        let constants = component.tower.generators()[..component.constant_count()].iter();
        let constants = constants.filter(|own| equations.iter().any(|poly| poly.contains(own.var)));
        let mut free: Vec<Var> =
            (0..component.values.len() as u32).map(Var).filter(|&var| component.is_free(var)).collect();
        if let Some(poly) = equations.last() {
            free.order_by_cached_key(|&var| {
                let (degree, initial) = (poly.degree(var), poly.initial(var));
                (degree > 0, Reverse((degree, initial.total_degree().min(1), initial.len().min(3))), var)
            });
        }
        let bound = component.chain.iter().map(|(var, _)| *var);
        Ranking {
            order: constants.clone().map(|own| own.var).chain(free).chain(bound).collect(),
            constants: constants.map(|own| own.polynomial()).collect(),
        }
    }

    pub fn ranked<'p>(&self, polys: impl IntoIterator<Item = &'p Poly>) -> Vec<Poly> {
        let rank = |var: Var| {
            let place = self.order.iter().position(|&own| own == var);
            Var(place.unwrap_or(self.order.len() + var.index()) as u32)
        };
        polys.into_iter().map(|poly| poly.rename(rank).primitive()).collect()
    }

    pub fn restored(&self, ranked: &Poly) -> Poly {
        ranked.rename(|var| self.order[var.index()])
    }

    /// A ranked set without the polynomials of the constants.
    pub fn restored_set(&self, ranked: &TriangularSet) -> TriangularSet {
        let of_parameters = ranked.iter().skip(self.constants.len());
        of_parameters.map(|(var, poly)| (self.order[var.index()], self.restored(poly))).collect()
    }
}
