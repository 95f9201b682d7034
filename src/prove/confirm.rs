//! Chooses among the wordings of each case by doing what a reader would: paste its `assume` line, and prove again.

use super::degeneracy::Degeneracy;
use super::describe::{Evidence, Wording};
use crate::allowance;
use crate::budget::Budget;
use crate::geometry::{Act, Theorem, Verdict};
use crate::prove::{Outcome, Status};

/// The same for a case that would otherwise have no line, if no open case stands in the way.
const WORK_FOR_ANY_LINE: u64 = 60_000_000;

/// `first_proof` is the work that the outcome took, and `decide` gives the verdict on another theorem.
pub fn confirm(
    theorem: &Theorem,
    outcome: &mut Outcome,
    first_proof: u64,
    budget: &Budget,
    decide: impl Fn(&Theorem) -> Outcome,
) {
    let has_open_case = outcome.cases.iter().any(|case| case.status == Status::Open);
    let excluded = exclusions(outcome).to_vec();
    for case in &mut outcome.cases {
        // What algebra showed of one group of claims may not be so of the others, and a degenerate case that was
        // set aside may count again once the line rules out a milder one.
        if !outcome.groups.is_empty() || !excluded.is_empty() {
            let most = if case.status == Status::Holds { Evidence::Samples } else { Evidence::Generic };
            case.wordings.iter_mut().for_each(|wording| wording.evidence = wording.evidence.max(most));
        }
        let is_settled = case.wordings.iter().any(|wording| wording.evidence == Evidence::Exact);
        if first_proof > allowance::CHEAP_PROOF
            && (is_settled || has_open_case && case.status == Status::Holds)
        {
            case.take_best_wording();
            continue;
        }
        let work = if case.assume.is_empty() && !has_open_case {
            WORK_FOR_ANY_LINE
        } else {
            allowance::CONFIRMING_WORDS
        };
        let end = budget.spent().saturating_add(work).saturating_add(first_proof.saturating_mul(2));
        for place in 0..case.wordings.len() {
            let is_better_open =
                case.wordings[..place].iter().any(|own| own.evidence != Evidence::Contradicted);
            let wording = &mut case.wordings[place];
            if wording.evidence != Evidence::Exact && !(wording.restates() && is_better_open) {
                let Some(narrowed) = pasted(theorem, wording) else { continue };
                let again = budget.attempt(end.saturating_sub(budget.spent()), || Ok(decide(&narrowed)));
                let Ok(Some(again)) = again else { break };
                wording.evidence =
                    evidence(case.status, &again, &excluded, has_open_case).unwrap_or(wording.evidence);
            }
            if wording.evidence == Evidence::Exact || budget.spent() >= end {
                break;
            }
        }
        case.take_best_wording();
    }
    for claim in outcome.cases.iter_mut().flat_map(|case| &mut case.assume) {
        *claim = theorem.respelt(claim);
    }
    // Cases that fell back on the claim itself have become one.
    outcome.cases.dedup_by(|later, earlier| later.status == earlier.status && later.text == earlier.text);
    if outcome.cases.iter().filter(|case| case.status == Status::Holds).count() > 1 {
        let holding = outcome.cases.iter_mut().filter(|case| case.status == Status::Holds);
        holding.filter(|case| case.restates()).for_each(|case| case.text += ", in other figures");
    }
}

fn exclusions(outcome: &Outcome) -> &[Degeneracy] {
    outcome.basis.as_ref().map_or(&[], |basis| &basis.excluded)
}

/// What the outcome of the narrowed theorem says of the wording of a case, if anything.
fn evidence(
    status: Status,
    again: &Outcome,
    excluded: &[Degeneracy],
    has_open_case: bool,
) -> Option<Evidence> {
    match (status, again.verdict) {
        // The words take in degenerate figures in which a claim fails, so better ones are worth a try.
        (Status::Holds, Verdict::Proved) if exclusions(again).iter().any(|own| !excluded.contains(own)) => {
            Some(Evidence::Generic)
        }
        (Status::Holds, Verdict::Proved) | (Status::Fails, Verdict::Refuted) => Some(Evidence::Exact),
        (_, Verdict::Unknown) => None,
        (Status::Holds, Verdict::Partial) if again.counterexample.is_none() => {
            has_open_case.then_some(Evidence::OutsideOpenCases)
        }
        _ => Some(Evidence::Contradicted),
    }
}

/// The theorem as it reads with the `assume` line above its last `prove` line.
fn pasted(theorem: &Theorem, wording: &Wording) -> Option<Theorem> {
    let last = theorem.claims().last()?.0.line;
    let above =
        theorem.sentences.iter().position(|own| own.line == last && matches!(own.act, Act::Prove(_)))?;
    let line = format!("assume {}", theorem.respelt(&wording.assume.join(", ")));
    let mut lines: Vec<&str> = theorem.sentences.iter().map(|sentence| sentence.text.as_str()).collect();
    lines.insert(above, &line);
    Some(crate::resolve::read(&lines.join("\n"), "narrowed").entries.pop()?.theorem)
}
