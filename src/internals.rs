//! What benchmarks, tests and fuzzers need beyond the public API. It may change in any release.

use crate::budget::Budget;
pub use crate::poly::{Factored, Poly, PseudoDivision, Term, Var};
use crate::{Format, Method, Outcome, Theorem, certificate, import, prove, report, syntax};

/// Enough to get into every stage, and little enough for many inputs a second.
const WORK_OF_AN_EXERCISE: u64 = 100_000;

pub fn unlimited_budget() -> Budget {
    Budget::unlimited()
}

fn within<T>(work: u64, task: impl FnOnce(&Budget) -> T) -> Option<T> {
    let budget = Budget::unlimited();
    budget.attempt(work, || Ok(task(&budget))).ok()?
}

/// Like `Theorem::prove`, but limited by work, so that the result is the same on every machine.
pub fn prove_within(theorem: &Theorem, method: Method, work: u64) -> Option<Outcome> {
    within(work, |budget| {
        prove::prove(&theorem.entry.theorem, prove::Request { method, working: false }, budget)
    })
}

pub fn outcomes_by_frame(theorem: &Theorem, work: u64) -> Vec<(String, Outcome)> {
    prove::outcomes_by_frame(&theorem.entry.theorem, work, &Budget::unlimited()).unwrap_or_default()
}

/// Reads a text, words its mistakes and starts to prove its first theorem.
pub fn exercise_theorems(text: &str, format: Format) {
    let read = import::read(text, format, "theorem");
    report::diagnostics::render("input", text, &read.diagnostics, false);
    if let Some(entry) = read.entries.into_iter().next() {
        prove_within(&Theorem { entry }, Method::Wu, WORK_OF_AN_EXERCISE);
    }
}

pub fn exercise_system(text: &str) {
    drop(syntax::system::parse_modulo(text, None));
}

pub fn exercise_certificates(text: &str) {
    for certificate in certificate::read(text).iter().flatten() {
        within(10 * WORK_OF_AN_EXERCISE, |budget| prove::verify_stored(certificate, budget));
    }
}
