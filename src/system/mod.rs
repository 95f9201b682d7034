//! The answers to questions about a `.sys` system. Each module's `solve` gives a value whose fields are those of
//! the JSON document, and which displays as the text.

pub mod cgb;
pub mod cgs;
pub mod charset;
pub mod cover;
pub mod eliminate;
pub mod groebner;
mod parametric;
mod table;
mod write;

use crate::budget::Stop;

/// Why a question about a [`System`](crate::System) has no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum AlgebraError {
    /// The system has a line that this question cannot take; the text says what to do.
    #[error("{0}")]
    Unsuitable(String),
    /// A limit was reached.
    #[error("{0}")]
    Stopped(#[from] Stop),
}
