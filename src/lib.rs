#![doc = include_str!("../docs/library.md")]
#![deny(missing_docs)]
#![forbid(unsafe_code)]

// The command line names the library as any other program does.
#[cfg(feature = "cli")]
extern crate self as wugeo;

mod algebra;
mod allowance;
mod api;
mod budget;
mod certificate;
mod certify;
#[cfg(feature = "cli")]
mod cli;
mod diagnostic;
mod discover;
mod figure;
mod geometry;
mod import;
#[doc(hidden)]
pub mod internals;
mod notation;
mod poly;
mod prove;
mod random;
mod report;
mod resolve;
mod smtlib;
mod sort;
mod syntax;
mod system;
mod translate;
mod working;

pub use algebra::groebner::{BadModulus, Modulus, Ordering, UnknownOrdering};
pub use api::{
    Answer, Certificate, CertificateError, Finding, Index, Markup, Mistake, Options, Page, ParseError,
    Reader, Smtlib, System, Theorem, import, parse,
};
pub use budget::{Ending, Stop, TraceEvent};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run_command_line;
pub use discover::{Alternative, Curve, CurveKind, Discovery, Locus, LocusError};
pub use figure::drawing::FigureError;
pub use geometry::Verdict;
pub use import::Format;
pub use prove::{
    Case, ClaimVerdict, Comparison, ConditionKind, Example, ExamplePoint, Fate, Impossible, Method, Need,
    Nondegeneracy, Outcome, Segment, Status, Undecided,
};
pub use report::prose::File;
pub use report::style::Colors;
pub use report::verification::{Assurance, Verification};
pub use report::{Batch, Fault, Record};
pub use system::AlgebraError;
pub use working::{Row, Section};
