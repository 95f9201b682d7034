//! Parameter values that share one Gröbner basis.

use super::{Conditions, Family, Monomial, Piece};
use crate::budget::{Budget, Stop};
use crate::poly::Poly;

#[derive(Clone, Debug)]
pub struct Segment {
    /// The parameter values. Those that the problem's `nonzero` excludes are excluded here too.
    pub piece: Piece,
    /// At each of the values this is the reduced Gröbner basis, up to factors that are not zero.
    pub basis: Vec<Poly>,
    /// Of `basis`, increasing.
    pub leading: Vec<Monomial>,
    /// Of the set of solutions at each of the values; `None` if there is no solution.
    pub dimension: Option<usize>,
    /// The search stopped at the dimension bound: `basis` is only a part of the ideal, and
    /// `dimension` an upper bound.
    pub is_partial: bool,
}

impl Segment {
    /// The parameter values as equations and inequations, without redundant ones.
    pub fn conditions(&self, family: &Family, budget: &Budget) -> Result<Conditions, Stop> {
        Conditions::of_piece(&self.piece, &family.space, budget)
    }
}
