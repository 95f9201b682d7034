//! Bases by linear algebra modulo primes: F4, the change of order of FGLM, and their lifting to Q.

mod echelon;
pub mod fglm;
mod lift;
mod matrix;
pub mod prime;
pub mod rational;
mod reconstruct;
pub mod rounds;
mod span;
