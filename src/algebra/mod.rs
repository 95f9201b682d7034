//! Algorithms on polynomials. Nothing here knows geometry.

pub mod formula;
pub mod statement;
pub mod groebner;
pub mod ideal;
