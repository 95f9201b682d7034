//! Asks z3 whether a verdict is right.

use std::time::Duration;

use wugeo::internals::{smtlib_claims, smtlib_defined};
use wugeo::{Outcome, Theorem, Verdict};

use crate::tally::{Fault, Tally, fault};
use crate::z3::{Answer, Z3};

/// Most answers that z3 gives at all come sooner.
const LIMIT: Duration = Duration::from_millis(20);
/// The longest questions that are put, in bytes: z3 seldom answers longer ones in time. It is asked more often where it
/// should find no figure, since the oracle can confirm one that wugeo gives.
const LONGEST_FOR_NO_FIGURE: usize = 1400;
const LONGEST_FOR_A_FIGURE: usize = 500;

pub struct Judge(Z3);

impl Judge {
    pub fn new() -> Judge {
        Judge(Z3::new(LIMIT))
    }

    /// `None` if the question is not put.
    fn ask(&mut self, script: &Result<String, String>, wrong: Answer) -> Option<Answer> {
        let longest = if wrong == Answer::Sat { LONGEST_FOR_NO_FIGURE } else { LONGEST_FOR_A_FIGURE };
        script.as_ref().ok().filter(|script| script.len() <= longest).map(|script| self.0.ask(script))
    }

    pub fn check(&mut self, theorem: &Theorem, outcome: &Outcome, tally: &mut Tally) -> Result<(), Fault> {
        let (counterexamples, mut answers) = (smtlib_claims(theorem, outcome), Vec::new());
        for (place, counterexample) in counterexamples.iter().enumerate() {
            let verdict = outcome.claims.get(place).map_or(outcome.verdict, |claim| claim.verdict);
            // The counterexample of several claims need not be one of this claim.
            let has_counterexample = outcome.counterexample.is_some() && counterexamples.len() == 1;
            let (question, wrong) = match verdict {
                Verdict::Proved => (counterexample, Answer::Sat),
                Verdict::Inconsistent => (&smtlib_defined(theorem, outcome)[place], Answer::Sat),
                Verdict::Refuted => (counterexample, Answer::Unsat),
                Verdict::Partial if has_counterexample => (counterexample, Answer::Unsat),
                _ => continue,
            };
            let answer = self.ask(question, wrong);
            if answer == Some(wrong) {
                return fault("z3 disagrees", format!("claim {} is {verdict}, but {wrong:?}", place + 1));
            }
            answers.extend(answer);
        }
        if answers.iter().any(|&answer| answer != Answer::Unknown) {
            tally.count("z3: definite answers");
            tally.count(format!("z3: definite answers on {}", outcome.verdict));
        } else if !answers.is_empty() {
            tally.count("z3: no answer");
        }
        Ok(())
    }
}
