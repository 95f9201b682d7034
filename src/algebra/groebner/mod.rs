//! Gröbner bases over Q, over Q(u) and over prime fields.

mod basis;
mod buchberger;
mod coefficient;
mod dimension;
mod f4;
mod layout;
mod modular;
mod modulus;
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
pub use modular::basis_modulo;
pub use modulus::{BadModulus, Modulus};
pub use order::{MonomialOrder, Ordering};
