//! Reduced Gröbner bases over Q, over Q(u) and over prime fields.
//!
//! `strategy` picks the routes that `race` runs in turns: Buchberger's algorithm without fractions, and
//! over Q also F4 and FGLM, which `f4` lifts from primes. The basis is unique, so the winner does not show.
//!
//! # What is proved
//!
//! Every basis is exact: it lies in the ideal, generates it, and is a Gröbner basis. That holds for
//! inhomogeneous ideals and for the unit ideal too, and an unlucky prime costs only time.
//!
//! To lift a finished basis, and check that it is a Gröbner basis and reduces the input to zero, would
//! show only that its ideal *contains* the given one: `{1}` passes that check. So each matrix of F4 is
//! lifted instead, and exact arithmetic shows that the new rows are combinations of the old ones
//! (`f4/lift.rs`). That nothing is missing follows from checking every S-polynomial in the same way, or
//! from a Hilbert function that is known to survive modulo a prime (`f4/rational.rs`). FGLM's relations
//! are checked among exact remainders, and leave as many monomials as the old basis did.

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

pub use basis::Basis;
pub use modular::basis_modulo;
pub use modulus::{BadModulus, Modulus};
pub use order::{MonomialOrder, Ordering, UnknownOrdering};
