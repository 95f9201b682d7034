//! Wu's method: characteristic sets and successive pseudo-division.

mod chain;
mod characteristic;
#[cfg(test)]
mod tests;

pub use chain::ReducedChain;
pub use characteristic::{characteristic_set, zero_decomposition};
