//! What is real: rigorous numbers, real roots, and which signs can occur together.

mod ball;
pub mod cells;
mod isolate;
mod narrow;
mod sign_basis;
mod signs;
#[cfg(test)]
mod tests;
mod values;
mod wide;

pub use ball::Ball;
pub use isolate::real_roots;
pub use narrow::Narrow;
pub use sign_basis::{Conjugation, conjugate};
pub use signs::{Fact, Ground, Signs};
pub use values::{constant_value, element_value, generator_values};
pub use wide::Wide;
