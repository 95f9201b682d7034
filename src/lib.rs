//! An exact prover for plane geometry.
#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod algebra;
mod budget;
mod cli;
mod diagnostic;
mod figure;
mod geometry;
mod import;
mod poly;
mod prove;
mod random;
mod report;
mod resolve;
mod syntax;
mod translate;

#[doc(hidden)]
pub use cli::run_command_line;
pub use geometry::Verdict;
pub use prove::{
    Case, ClaimVerdict, Example, ExamplePoint, Impossible, Method, Need, Nondegeneracy, Outcome, Row, Section,
    Status, Undecided,
};
