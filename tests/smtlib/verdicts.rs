//! z3 never contradicts a verdict.

use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use wugeo::internals::{prove_within, smtlib_claims, smtlib_defined};
use wugeo::{Method, Theorem, Verdict};

use crate::common::z3::{Answer, Z3};
use crate::common::{files_under, project};

const TIME_OF_A_QUESTION: Duration = Duration::from_millis(500);
/// Why a claim may have no script.
const EXCUSES: [&str; 3] = ["has no claim", "passes the limit", "would take a quantifier"];
const WORK_OF_A_PROOF: u64 = 10_000_000;

#[derive(Default)]
struct Tally {
    asked: usize,
    confirmed: usize,
    faults: Vec<String>,
}

impl Tally {
    fn judge(&mut self, theorem: &Theorem, z3: &mut Z3) {
        let Some(outcome) = prove_within(theorem, Method::Wu, WORK_OF_A_PROOF) else { return };
        let scripts = smtlib_claims(theorem, &outcome).into_iter().zip(smtlib_defined(theorem, &outcome));
        for (claim, (counterexample, figure)) in outcome.claims.iter().zip(scripts) {
            let (script, right) = match claim.verdict {
                Verdict::Proved => (counterexample, Answer::Unsat),
                Verdict::Refuted => (counterexample, Answer::Sat),
                Verdict::Partial if outcome.counterexample.is_some() && outcome.claims.len() == 1 => {
                    (counterexample, Answer::Sat)
                }
                Verdict::Inconsistent => (figure, Answer::Unsat),
                Verdict::Partial | Verdict::Unknown => continue,
            };
            let place = format!("{}, line {}, is {}", theorem.name(), claim.line, claim.verdict);
            self.asked += 1;
            match script.map(|script| z3.ask(&script)) {
                Ok(Answer::Unknown) => println!("{place}, and z3 does not know"),
                Ok(answer) if answer == right => self.confirmed += 1,
                Ok(answer) => self.faults.push(format!("{place}, but z3 says {answer:?}")),
                Err(reason) if EXCUSES.iter().any(|excuse| reason.contains(excuse)) => {
                    println!("{place}, but {reason}")
                }
                Err(reason) => self.faults.push(format!("{place}, but has no script: {reason}")),
            }
        }
    }
}

/// The floor on the confirmed claims is well under what z3 reaches, as that depends on the machine.
fn judge(files: &[PathBuf], floor: usize) {
    let (mut z3, mut tally) = (Z3::new(TIME_OF_A_QUESTION), Tally::default());
    for file in files {
        for theorem in wugeo::parse(&fs::read_to_string(file).unwrap()).unwrap() {
            tally.judge(&theorem, &mut z3);
        }
    }
    println!("z3 confirms {} of {} claims", tally.confirmed, tally.asked);
    assert!(tally.faults.is_empty(), "{:#?}", tally.faults);
    assert!(tally.confirmed >= floor, "z3 confirms only {} of {} claims", tally.confirmed, tally.asked);
}

#[test]
#[ignore = "needs z3"]
fn the_collection() {
    judge(&files_under(&project("theorems")), 150);
}

#[test]
#[ignore = "needs z3"]
fn the_cases() {
    judge(&files_under(&project("tests/cases")), 200);
}
