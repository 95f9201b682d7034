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
    Case, ClaimVerdict, Example, ExamplePoint, Fate, Impossible, Method, Need, Nondegeneracy, Outcome, Row,
    Section, Segment, Status, Undecided,
};

/// What benchmarks and tests need beyond the public API. It may change in any release.
#[doc(hidden)]
pub mod internals {
    use crate::budget::Budget;
    pub use crate::poly::{Factored, Poly, PseudoDivision, Term, Var};
    use crate::{Method, Outcome, Theorem, prove};

    pub fn unlimited_budget() -> Budget {
        Budget::unlimited()
    }

    /// Like `Theorem::prove`, but limited by work, so that the result is the same on every machine.
    pub fn prove_within(theorem: &Theorem, method: Method, work: u64) -> Option<Outcome> {
        let (request, budget) = (prove::Request { method, working: false }, Budget::unlimited());
        budget.attempt(work, || Ok(prove::prove(&theorem.entry.theorem, request, &budget))).ok()?
    }

    pub fn outcomes_by_frame(theorem: &Theorem, work: u64) -> Vec<(String, Outcome)> {
        prove::outcomes_by_frame(&theorem.entry.theorem, work, &Budget::unlimited()).unwrap_or_default()
    }
}
