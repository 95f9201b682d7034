//! Exact arithmetic: integers, prime fields and sparse multivariate polynomials.
//!
//! `Poly` has integer coefficients; a polynomial over the rationals is one of them and a denominator. It needs
//! no ring object: each polynomial carries its own packing of monomials, and any two combine. Gcds and
//! factors are found modulo primes but are always exact.

#[macro_use]
mod polynomial;

mod content;
mod cursors;
mod dense;
mod display;
mod division;
mod factor;
mod field;
mod gcd;
mod int;
mod interpolation;
mod packing;
mod primes;
mod product;
mod pseudo;
mod ring;
mod square_root;
mod sum;
mod term;
#[cfg(test)]
pub mod testing;
mod variables;

pub use factor::Factored;
pub use field::PrimeField;
pub use int::Int;
pub use packing::Var;
pub use polynomial::Poly;
pub use primes::{Crt, is_prime, primes, rational_reconstruction};
pub use pseudo::PseudoDivision;
pub use term::Term;

#[cfg(test)]
mod tests;
