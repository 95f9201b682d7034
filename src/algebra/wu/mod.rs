//! Wu's method: characteristic sets and successive pseudo-division.

mod chain;
mod characteristic;
mod decomposition;
mod modular_image;
#[cfg(test)]
mod tests;

pub use chain::ReducedChain;
pub use characteristic::{characteristic_set, divide, triangular_set};
pub use decomposition::{Move, moves, zero_decomposition};

use super::formula::Formula;
use super::statement::Linear;
use super::tower::Element;
use crate::poly::Var;

/// What determines a variable of a chain.
#[derive(Clone)]
enum Solved {
    /// `N/I`.
    Reduced(Element),
    /// A numerator and a denominator that are yet to be reduced.
    Quotient([Formula; 2]),
    /// Equations for it and one more variable, likewise.
    Linear([Var; 2], [Linear; 2]),
}
