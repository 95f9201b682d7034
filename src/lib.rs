#![doc = include_str!("../docs/library.md")]
#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod algebra;
mod api;
mod budget;
mod certificate;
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

pub use api::{Mistake, Options, ParseError, Theorem, import, parse};
pub use budget::Stop;
#[doc(hidden)]
pub use cli::run_command_line;
pub use figure::drawing::FigureError;
pub use geometry::Verdict;
pub use import::Format;
pub use prove::{
    Case, ClaimVerdict, Example, ExamplePoint, Impossible, Method, Need, Nondegeneracy, Outcome, Row,
    Section, Status, Undecided,
};

/// What benchmarks need beyond the public API. It may change in any release.
#[doc(hidden)]
pub mod internals {
    use crate::budget::Budget;
    pub use crate::poly::{Factored, Poly, PseudoDivision, Term, Var};

    pub fn unlimited_budget() -> Budget {
        Budget::unlimited()
    }
}
