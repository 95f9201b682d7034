//! Writing certificates.
//!
//! The verdict is known, with the frame that gave it. In that frame the prover's search is run with its recorders on,
//! and what they hold is written in the checker's terms. Only the choice of the components to go to is made here. The
//! prover knows them as irreducible, merges equal ones, and skips those that a step rules out; the checker cannot
//! factor, and must be led to every chain. Nothing here is trusted: the checker reads the result.

mod borders;
mod cases;
mod cells;
mod covers;
mod exclusions;
mod figures;
mod migration;
mod part;
mod signs;
mod strata;
mod writer;

use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::certificate::format::{Certificate, Claimed, Reading};
use crate::certificate::{Readings, Rejection};
use crate::geometry::{Theorem, Verdict};
use crate::prove::{Outcome, Request};
pub use migration::{Accepted, Refusal, verify_stored};
use part::{Group, Written};

pub struct Certified {
    pub certificate: Certificate,
    /// Where it says less than the outcome; each goes on from "the certificate".
    pub caveats: Vec<String>,
}

/// The certificate of a `proved`, `partial` or `refuted`, and `None` for any other verdict. `source` is the
/// theorem's text. An error is the checker's objection, or a limit.
pub fn certify(
    name: &str,
    source: &str,
    theorem: &Theorem,
    outcome: &Outcome,
    budget: &Budget,
) -> Result<Option<Certified>, Rejection> {
    let write = || match written(name, source, theorem, outcome, budget) {
        Err(Rejection::Stopped(stop)) => Err(stop),
        result => Ok(result),
    };
    budget.attempt(allowance::CERTIFICATE, write)?.ok_or(Stop::Limit("the work of writing a certificate"))?
}

fn written(
    name: &str,
    source: &str,
    theorem: &Theorem,
    outcome: &Outcome,
    budget: &Budget,
) -> Result<Option<Certified>, Rejection> {
    let Some(verdict) = claimed(outcome.verdict) else { return Ok(None) };
    let (mut readings, mut caveats) = (Readings::new(theorem.clone())?, Vec::new());
    let mut certificate = Certificate {
        name: name.to_owned(),
        source: source.to_owned(),
        verdict,
        readings: Vec::new(),
        parts: Vec::new(),
    };
    for &(second, first) in &outcome.second_points {
        let mut reading = Reading { second: second.index(), first: first.index(), lemma: None };
        if let Some(lemma) = readings.adopt(&reading)? {
            let written = of_lemma(&lemma, budget)?;
            caveats.extend(written.caveats);
            reading.lemma = Some(written.part);
        }
        certificate.readings.push(reading);
    }
    for (claims, verdict, outcome) in groups(outcome, verdict) {
        let theorem = &readings.theorem.with_claims(&claims);
        let written = Group { claims, theorem, verdict, outcome, budget }.write()?;
        caveats.extend(written.caveats);
        certificate.parts.push(written.part);
    }
    Ok(Some(Certified { certificate, caveats }))
}

fn claimed(verdict: Verdict) -> Option<Claimed> {
    match verdict {
        Verdict::Proved => Some(Claimed::Proved),
        Verdict::Partial => Some(Claimed::Partial),
        Verdict::Refuted => Some(Claimed::Refuted),
        Verdict::Inconsistent | Verdict::Unknown => None,
    }
}

/// The groups of claims that a verdict rests on, each with its own verdict and outcome. One with a counterexample is
/// enough for `refuted`.
fn groups(outcome: &Outcome, verdict: Claimed) -> Vec<(Vec<usize>, Claimed, &Outcome)> {
    if outcome.groups.is_empty() {
        return vec![((0..outcome.claims.len()).collect(), verdict, outcome)];
    }
    let all = outcome.groups.iter();
    let all =
        all.filter_map(|group| Some((group.claims.clone(), claimed(group.outcome.verdict)?, &group.outcome)));
    if verdict != Claimed::Refuted {
        return all.collect();
    }
    let worst =
        all.filter(|(_, _, own)| own.counterexample.is_some()).min_by_key(|&(_, own, _)| own != verdict);
    worst.map(|(claims, _, own)| (claims, verdict, own)).into_iter().collect()
}

/// Proves that a named point is on both curves of an intersection.
fn of_lemma(theorem: &Theorem, budget: &Budget) -> Result<Written, Rejection> {
    let outcome = &crate::prove::decide_together(theorem, Request::default(), budget);
    budget.spend(1)?;
    if outcome.verdict != Verdict::Proved {
        return Err(Rejection::Reading("its first point is not shown to be on both curves"));
    }
    Group { claims: (0..outcome.claims.len()).collect(), theorem, verdict: Claimed::Proved, outcome, budget }
        .write()
}
