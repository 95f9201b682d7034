//! Wu's method: characteristic sets and successive pseudo-division.

mod chain;
mod characteristic;
#[cfg(test)]
mod tests;

pub use chain::ReducedChain;
pub use characteristic::{basic_set, characteristic_set, remainder, zero_decomposition};
