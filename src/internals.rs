//! What benchmarks, tests and fuzzers need beyond the public API. It may change in any release.

use crate::budget::Budget;
pub use crate::poly::{Factored, Poly, PseudoDivision, Term, Var};
use crate::smtlib::{self, Reading, Sought};
use crate::{Format, Method, Outcome, Theorem, certificate, import, prove, syntax};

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
        prove::prove(&theorem.entry.theorem, prove::Request { method, ..Default::default() }, budget)
    })
}

pub fn outcomes_by_frame(theorem: &Theorem, work: u64) -> Vec<(String, Outcome)> {
    prove::outcomes_by_frame(&theorem.entry.theorem, work, &Budget::unlimited()).unwrap_or_default()
}

/// Reads a text and starts to prove its first theorem.
pub fn exercise_theorems(text: &str, format: Format) {
    if let Some(entry) = import::read(text, format, "theorem").entries.into_iter().next() {
        prove_within(&Theorem { entry }, Method::Wu, WORK_OF_AN_EXERCISE);
    }
}

pub fn exercise_system(text: &str) {
    drop(syntax::system::parse_modulo(text, None));
}

pub fn exercise_certificates(text: &str) {
    for certificate in certificate::read(text).iter().flatten() {
        within(10 * WORK_OF_AN_EXERCISE, |budget| crate::certify::verify_stored(certificate, budget));
    }
}

/// For each claim, an SMT-LIB script that is `unsat` if the claim has a value and is true under its conditions.
pub fn smtlib_claims(theorem: &Theorem, outcome: &Outcome) -> Vec<Result<String, String>> {
    smtlib_under_conditions(theorem, outcome, Sought::Counterexample)
}

/// For each claim, a script that is `sat` if the claim is true in a figure that meets its conditions.
pub fn smtlib_witnesses(theorem: &Theorem, outcome: &Outcome) -> Vec<Result<String, String>> {
    smtlib_under_conditions(theorem, outcome, Sought::Witness)
}

/// A script that is `sat` if the hypotheses have a figure. The conditions play no part.
pub fn smtlib_figures(theorem: &Theorem, outcome: &Outcome) -> Result<String, String> {
    let reading = Reading::without_conditions(&theorem.entry, outcome);
    smtlib::write(&reading, Sought::Figure).map_err(|error| error.to_string())
}

/// For each claim, a script that is `sat` if the claim has a value in a figure. The conditions play no part.
pub fn smtlib_defined(theorem: &Theorem, outcome: &Outcome) -> Vec<Result<String, String>> {
    let reading = Reading::without_conditions(&theorem.entry, outcome);
    let script = |claim| smtlib::write(&reading, Sought::Defined(claim)).map_err(|error| error.to_string());
    (0..theorem.entry.theorem.claims().count()).map(script).collect()
}

fn smtlib_under_conditions(
    theorem: &Theorem,
    outcome: &Outcome,
    sought: fn(usize) -> Sought,
) -> Vec<Result<String, String>> {
    let script = |claim| {
        let reading =
            Reading::with_conditions(&theorem.entry, outcome, claim).map_err(|error| error.to_string())?;
        match reading.left_out.first() {
            Some(condition) => Err(format!("the condition that {condition} has no claim")),
            None => smtlib::write(&reading, sought(claim)).map_err(|error| error.to_string()),
        }
    };
    (0..theorem.entry.theorem.claims().count()).map(script).collect()
}
