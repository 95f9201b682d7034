//! A theorem as SMT-LIB, for a solver to judge.

use super::{Options, Theorem};
use crate::prove::Outcome;
use crate::smtlib::{self, Sought, Unwritable, comment};

/// Enough that the budget looks at the clock before each script.
const WORK_OF_A_SCRIPT: u64 = 1_000_000;

/// The claims of a theorem as SMT-LIB.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Smtlib {
    /// One for each claim, unless a limit was reached. They may be joined into one file. That of a claim which
    /// cannot be written holds only comments.
    pub scripts: Vec<String>,
    /// The claims and conditions that are not written, and why.
    pub omissions: Vec<String>,
}

impl Theorem {
    /// For each claim, the hypotheses, the conditions of its outcome and the negated claim, over the reals. A
    /// solver's `unsat` confirms a proof.
    pub fn smtlib(&self, outcome: &Outcome, options: &Options) -> Smtlib {
        let (budget, mut written) = (options.budget(), Smtlib::default());
        for (place, (sentence, _)) in self.entry.theorem.claims().enumerate() {
            if let Err(stop) = budget.spend(WORK_OF_A_SCRIPT) {
                written
                    .omissions
                    .push(format!("`{}` and the claims after it are not written: {stop}", sentence.text));
                break;
            }
            let verdict = outcome.claims.get(place).map_or(outcome.verdict, |claim| claim.verdict);
            let heading =
                comment(&format!("theorem {}, line {}: {}", self.entry.name, sentence.line, sentence.text))
                    + &comment(&format!("wugeo's verdict: {verdict}"));
            let (faults, body) = match self.script(outcome, place) {
                Ok((body, left_out)) => {
                    let warning = |condition| {
                        format!(
                            "`{}` is written without the condition that {condition}, which has no claim, so `sat` \
                         does not contradict its proof",
                            sentence.text
                        )
                    };
                    (left_out.into_iter().map(warning).collect(), body + "(reset)\n")
                }
                Err(error) => (vec![format!("`{}` is not written: {error}", sentence.text)], String::new()),
            };
            let remarks: String = faults.iter().map(|fault| comment(fault)).collect();
            written.scripts.push(heading + &remarks + &body);
            written.omissions.extend(faults);
        }
        written
    }

    /// The script of one claim, and the conditions that it lacks.
    fn script(&self, outcome: &Outcome, claim: usize) -> Result<(String, Vec<String>), Unwritable> {
        let reading = smtlib::Reading::with_conditions(&self.entry, outcome, claim)?;
        Ok((smtlib::write(&reading, Sought::Counterexample(claim))?, reading.left_out))
    }
}
