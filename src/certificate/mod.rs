//! Certificates, and the checker that accepts or rejects them.
//!
//! A certificate records its own polynomial statements. [`algebra`] follows the recorded argument about them with
//! sums, products and divisions of polynomials, and with balls. [`source`] sees that they are the statements of
//! the source. Neither shares anything with the provers: `tests/certificates.rs` holds them to that.

mod algebra;
mod file;
pub mod format;
mod notation;
mod origin;
mod rejection;
mod source;
mod statement;

pub use algebra::{
    Equations, Labels, MAX_SLOPES, PRECISIONS, Powers, Setting, Shown, Table, Walk, are_coprime, argued_with,
    binds_figures, critical_product, excludable, factors_of, inspect, sign_part,
};
pub use file::{Stored, read, write};
pub use notation::{Value, write_polynomial};
pub use rejection::Rejection;
pub use source::{Readings, Translated, number, theorem};

use crate::budget::Budget;
use crate::geometry::Theorem;
use format::{Certificate, Claimed, Condition, Part};
use rejection::{Checked, ensure};

/// What an accepted certificate was checked for.
#[derive(Debug)]
pub struct Report {
    /// The statements of the source.
    pub sentences: Vec<String>,
    /// The intersections that were taken as second common points, in words.
    pub readings: Vec<String>,
    pub parts: Vec<CheckedPart>,
    /// What was not checked, and rests on the prover's word.
    pub trusted: Vec<String>,
}

#[derive(Debug)]
pub struct CheckedPart {
    /// Its claims, as written.
    pub claims: Vec<String>,
    pub verdict: Claimed,
    /// As this release words them.
    pub conditions: Vec<Condition>,
    /// The frame that the variables of conditions belong to.
    pub frame: Option<String>,
    pub shown: Shown,
}

/// Ends with [`Rejection::Outdated`] if all its algebra is right, but is not about today's translation of
/// its source.
pub fn verify(certificate: &Certificate, budget: &Budget) -> Checked<Report> {
    let theorem = theorem(&certificate.source)?;
    parts_give_verdict(certificate, theorem.claims().count())?;
    let result = verify_against(theorem, certificate, budget);
    if let Err(Rejection::Outdated(_)) = result {
        let lemmas = certificate.readings.iter().filter_map(|reading| reading.lemma.as_ref());
        for part in lemmas.chain(&certificate.parts) {
            algebra::check(part, Default::default(), budget)?;
        }
    }
    result
}

fn verify_against(theorem: Theorem, certificate: &Certificate, budget: &Budget) -> Checked<Report> {
    let (mut readings, mut trusted, mut parts) = (Readings::new(theorem)?, Vec::new(), Vec::new());
    for (place, reading) in certificate.readings.iter().enumerate() {
        let Some(lemma) = readings.adopt(reading).map_err(Rejection::outdated)? else { continue };
        let proof = reading.lemma.as_ref().filter(|proof| proof.verdict == Claimed::Proved);
        let unproved = || Rejection::Reading("its first point is not shown to be on both curves").outdated();
        let checked = verify_part(&lemma, proof.ok_or_else(unproved)?, budget);
        trusted.extend(checked.map_err(|flaw| flaw.at(format!("reading {place}")))?.shown.trusted);
    }
    for (place, part) in certificate.parts.iter().enumerate() {
        let placed = |flaw: Rejection| {
            if certificate.parts.len() > 1 { flaw.at(format!("part {place}")) } else { flaw }
        };
        let checked =
            verify_part(&readings.theorem.with_claims(&part.claims), part, budget).map_err(placed)?;
        trusted.extend(checked.shown.trusted.iter().cloned());
        parts.push(checked);
    }
    let sentences = readings.theorem.sentences.iter().map(|own| own.text.clone()).collect();
    Ok(Report { sentences, readings: readings.words(), parts, trusted })
}

/// One refuted claim refutes a theorem. The other verdicts need a part for every claim.
fn parts_give_verdict(certificate: &Certificate, claim_count: usize) -> Checked {
    let mut is_covered = vec![false; claim_count];
    for part in &certificate.parts {
        ensure(!part.claims.is_empty(), Rejection::Malformed("a part has no claim"))?;
        ensure(part.claims.is_sorted(), Rejection::Malformed("the claims of a part are out of order"))?;
        for &claim in &part.claims {
            let is_covered =
                is_covered.get_mut(claim).ok_or_else(|| Rejection::Missing(format!("claim {claim}")))?;
            ensure(!std::mem::replace(is_covered, true), Rejection::Malformed("a claim is in two parts"))?;
        }
    }
    let worst = certificate.parts.iter().map(|part| part.verdict).max();
    ensure(worst == Some(certificate.verdict), Rejection::Verdict("the parts give another"))?;
    ensure(
        certificate.verdict == Claimed::Refuted || !is_covered.contains(&false),
        Rejection::Verdict("a claim is in no part"),
    )
}

/// `theorem` has the part's claims alone.
fn verify_part(theorem: &Theorem, part: &Part, budget: &Budget) -> Checked<CheckedPart> {
    let (plain, laid_out) = source::compare(theorem, part, budget).map_err(Rejection::outdated)?;
    let labels = [plain.labels(), laid_out.as_ref().map(Translated::labels).unwrap_or_default()];
    let shown = algebra::check(part, labels, budget)?;
    let mut conditions = Vec::new();
    if let Some((laid_out, proof)) = laid_out.as_ref().zip(part.proof.as_ref()) {
        // Otherwise the figures that the frame does not reach are limits of those that it does.
        if part.verdict == Claimed::Proved && shown.is_bound {
            ensure(laid_out.lists_premise(&proof.exclusions)?, Rejection::PremiseDropped)?;
        }
        for stored in &part.conditions {
            let own = laid_out.condition(stored.origin, proof)?;
            ensure(own.kind == stored.kind, Rejection::ConditionKind(own.text.clone()))?;
            conditions.push(own);
        }
    }
    let frame = laid_out.as_ref().map(Translated::frame);
    Ok(CheckedPart { claims: plain.labels().claims, verdict: part.verdict, conditions, frame, shown })
}
