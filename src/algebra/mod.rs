//! Algorithms on polynomials. Nothing here knows geometry.

pub mod case_basis;
pub mod cases;
pub mod comprehensive;
pub mod formula;
pub mod groebner;
mod hypotheses;
pub mod ideal;
pub mod primes;
pub mod real;
pub mod statement;
pub mod tower;
pub mod wu;
