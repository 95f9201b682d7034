//! Algorithms on polynomials. Nothing here knows geometry.

pub mod formula;
pub mod statement;
pub mod groebner;
pub mod ideal;
pub mod cases;
pub mod real;
pub mod tower;
pub mod wu;
mod hypotheses;
pub mod comprehensive;
pub mod primes;
pub mod case_basis;
