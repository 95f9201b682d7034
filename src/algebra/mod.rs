//! algebra
pub mod groebner;
pub mod ideal;
