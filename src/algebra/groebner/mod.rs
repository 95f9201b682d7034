//! Gröbner bases over Q, over Q(u) and over prime fields.

mod basis;
mod buchberger;
mod coefficient;
mod dimension;
mod layout;
mod order;
mod pairs;
mod race;
mod reduce;
mod sparse;
mod strategy;
mod table;
#[cfg(test)]
mod tests;

pub use basis::{Basis, NormalForm};
pub use order::{MonomialOrder, Ordering};
