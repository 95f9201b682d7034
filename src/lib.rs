#![doc = include_str!("../docs/library.md")]
#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod algebra;
mod allowance;
mod api;
mod budget;
mod certificate;
mod cli;
mod diagnostic;
mod figure;
mod geometry;
mod import;
#[doc(hidden)]
pub mod internals;
mod poly;
mod prove;
mod random;
mod report;
mod resolve;
mod smtlib;
mod sort;
mod syntax;
mod translate;

pub use api::{Mistake, Options, ParseError, Theorem, import, parse};
pub use budget::{Ending, Stop, TraceEvent};
#[doc(hidden)]
pub use cli::run_command_line;
pub use figure::drawing::FigureError;
pub use geometry::Verdict;
pub use import::Format;
pub use prove::{
    Case, ClaimVerdict, Comparison, ConditionKind, Example, ExamplePoint, Fate, Impossible, Method, Need,
    Nondegeneracy, Outcome, Row, Section, Segment, Status, Undecided,
};
