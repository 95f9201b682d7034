//! Opening a certificate whose proof is not about today's translation of its source.
//!
//! The source is proved again, and the new certificate is checked in the place of the old one.
//!
//! The checker sees that the first point of each recorded reading is a common point. That these are all the readings
//! that the text has takes a prover to tell, so it is asked here. It can refuse a certificate, but never accept one.

use super::certify;
use crate::budget::Budget;
use crate::certificate::format::{Certificate, Claimed};
use crate::certificate::{self, Rejection, Report, Stored};
use crate::geometry::{Theorem, Verdict};
use crate::prove::{Request, prove, settled};

/// Why a source was proved again.
#[derive(Debug, thiserror::Error)]
pub enum Migration {
    #[error("the certificate is of version 1")]
    FirstVersion,
    #[error("this release reads its intersections otherwise")]
    OtherReadings,
    #[error("{0}")]
    OtherTranslation(Box<Rejection>),
}

pub struct Accepted {
    pub report: Report,
    pub migration: Option<Migration>,
}

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("{0}")]
    Checker(#[from] Rejection),
    #[error("the source was proved again, as {migration}, and the verdict is {found}, not {claimed}")]
    OtherVerdict { migration: Migration, claimed: Verdict, found: Verdict },
    #[error("the source had to be proved again, as {migration}, but {reason}")]
    Undecided { migration: Migration, reason: String },
}

impl From<Claimed> for Verdict {
    fn from(claimed: Claimed) -> Verdict {
        match claimed {
            Claimed::Proved => Verdict::Proved,
            Claimed::Partial => Verdict::Partial,
            Claimed::Refuted => Verdict::Refuted,
        }
    }
}

fn is_read_alike(certificate: &Certificate, theorem: &Theorem, budget: &Budget) -> Result<bool, Rejection> {
    let recorded = certificate.readings.iter().map(|reading| (reading.second, reading.first));
    let theorem = settled(theorem, budget)?;
    Ok(theorem.second_points.iter().map(|(second, first)| (second.index(), first.index())).eq(recorded))
}

/// Checks a certificate of any version.
pub fn verify_stored(stored: &Stored, budget: &Budget) -> Result<Accepted, Refusal> {
    let theorem = certificate::theorem(stored.source())?;
    let migration = match stored {
        Stored::First(_) => Migration::FirstVersion,
        Stored::Current(current) => match certificate::verify(current, budget) {
            Err(Rejection::Outdated(difference)) => Migration::OtherTranslation(difference),
            Err(flaw) => return Err(flaw.into()),
            Ok(_) if !is_read_alike(current, &theorem, budget)? => Migration::OtherReadings,
            Ok(report) => return Ok(Accepted { report, migration: None }),
        },
    };
    let outcome = prove(&theorem, Request::default(), budget);
    if let Some(undecided) = &outcome.undecided {
        return Err(Refusal::Undecided { migration, reason: undecided.reason.clone() });
    }
    let (claimed, found) = (stored.verdict().into(), outcome.verdict);
    if found != claimed {
        return Err(Refusal::OtherVerdict { migration, claimed, found });
    }
    let renewed = certify(stored.name(), stored.source(), &theorem, &outcome, budget).and_then(|certified| {
        let certified = certified.ok_or(Rejection::Verdict("there is no certificate"))?;
        certificate::verify(&certified.certificate, budget)
    });
    match renewed {
        Ok(report) => Ok(Accepted { report, migration: Some(migration) }),
        Err(flaw) => Err(Refusal::Undecided { migration, reason: format!("it got no certificate: {flaw}") }),
    }
}
