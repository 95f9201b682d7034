//! Certificates, and the checker that accepts or rejects them.
//!
//! The checker reads the source, translates it, and follows the recorded argument with sums, products and
//! divisions of polynomials, and with balls. It shares nothing with the provers: `tests/certificates.rs`
//! holds it to that.

mod balls;
mod cells;
mod conditions;
mod cover;
mod digest;
mod figure;
pub mod format;
mod layout;
mod notation;
mod rejection;
mod ring;
mod setting;
mod signs;
mod state;
mod steps;
mod walk;

use serde::Deserialize;

pub use cells::sign_part;
pub use digest::digest;
pub use figure::{PRECISIONS, Sight, inspect};
pub use layout::number;
pub use notation::{Value, write_polynomial};
pub use rejection::Rejection;
pub use ring::Table;
pub use setting::Setting;
pub use signs::argued_with;
pub use walk::Walk;

use crate::budget::Budget;
use crate::geometry::Theorem;
use format::{Certificate, Claimed, Document, VERSION};
use rejection::{Checked, ensure};

/// The most bytes of a theorem's source, as for a file of theorems.
const LONGEST_SOURCE: usize = 16 << 20;

/// Why a text is no file of certificates.
#[derive(Debug, thiserror::Error)]
pub enum Unreadable {
    #[error("this is not a file of certificates: {0}")]
    Syntax(#[from] serde_json::Error),
    #[error("the certificates are of version {0}, and this release reads version {VERSION}")]
    Version(u64),
    #[error("the file holds no certificate")]
    Empty,
}

pub fn read(text: &str) -> Result<Vec<Certificate>, Unreadable> {
    #[derive(Deserialize)]
    struct Head {
        version: u64,
    }
    match serde_json::from_str::<Head>(text)?.version {
        version if version == u64::from(VERSION) => {
            Some(serde_json::from_str::<Document>(text)?.certificates)
                .filter(|found| !found.is_empty())
                .ok_or(Unreadable::Empty)
        }
        version => Err(Unreadable::Version(version)),
    }
}

pub fn write(certificates: Vec<Certificate>) -> Result<String, serde_json::Error> {
    serde_json::to_string(&Document { version: VERSION, certificates }).map(|text| text + "\n")
}

/// What an accepted certificate was checked for.
#[derive(Debug, Default)]
pub struct Report {
    /// The statements of the source.
    pub sentences: Vec<String>,
    /// The frame that the variables of conditions belong to.
    pub frame: Option<String>,
    /// The numbers of cases in which the claims hold, in which they do not, and without a real figure.
    pub holding: usize,
    pub failing: usize,
    pub empty: usize,
    pub counterexample: Option<Sight>,
    /// What was not checked, and rests on the prover's word.
    pub trusted: Vec<String>,
}

pub fn verify(certificate: &Certificate, budget: &Budget) -> Checked<Report> {
    let theorem = theorem(&certificate.source)?;
    let plain = Setting::plain(&theorem, budget)?;
    plain.expect(&certificate.statement)?;
    let proof = certificate.proof.as_ref();
    let setting = proof.map(|proof| plain.of_proof(proof)).transpose()?;
    let walk = setting.as_ref().zip(proof).map(|(setting, proof)| Walk::new(setting, proof)).transpose()?;
    let mut report = Report {
        sentences: theorem.sentences.iter().map(|own| own.text.clone()).collect(),
        ..Report::default()
    };
    if let Some(walk) = &walk {
        (report.holding, report.failing, report.empty) =
            (walk.cases(true).count(), walk.cases(false).count(), walk.empty);
        report.trusted = walk.trusted().collect();
        report.frame = Some(walk.setting.translation.frame.describe(&theorem));
    }
    if let Some(figure) = &certificate.counterexample {
        let sight =
            inspect(figure, &plain, walk.as_ref(), false).map_err(|flaw| flaw.at("the counterexample"))?;
        ensure(!sight.refuted.is_empty(), Rejection::Verdict("no claim is false in the counterexample"))?;
        report.counterexample = Some(sight);
    }
    let is_refuted = report.counterexample.is_some();
    let needed = match certificate.verdict {
        Claimed::Refuted => {
            ensure(is_refuted, Rejection::Verdict("there is no counterexample"))?;
            // A counterexample stands on its own case, whatever the others are.
            report.trusted.clear();
            Vec::new()
        }
        verdict => {
            let walk = walk.as_ref().ok_or(Rejection::Verdict("there is no proof"))?;
            let figure = certificate.figure.as_ref().ok_or(Rejection::Verdict("there is no real figure"))?;
            let sight = inspect(figure, &plain, Some(walk), true).map_err(|flaw| flaw.at("the figure"))?;
            ensure(
                report.holding > 0 && sight.refuted.is_empty(),
                Rejection::Verdict("the claims do not hold in the figure"),
            )?;
            if verdict == Claimed::Proved {
                ensure(report.failing == 0 && !is_refuted, Rejection::Verdict("a claim fails in some case"))?;
            } else {
                ensure(
                    walk.cases(true).any(|id| figure.case == Some(id)),
                    Rejection::Verdict("no case that holds has a real figure"),
                )?;
                ensure(report.failing > 0, Rejection::Verdict("the claims fail in no case"))?;
            }
            walk.conditions()
        }
    };
    let absent = |texts: &[String], from: &[String]| texts.iter().find(|text| !from.contains(text)).cloned();
    let dropped = absent(&needed, &certificate.conditions).map(Rejection::ConditionDropped);
    dropped
        .or_else(|| absent(&certificate.conditions, &needed).map(Rejection::ConditionAdded))
        .map_or(Ok(report), Err)
}

fn theorem(source: &str) -> Checked<Theorem> {
    ensure(source.len() <= LONGEST_SOURCE, Rejection::Source("it is over 16 MB".to_owned()))?;
    let mut read = crate::resolve::read(source, "theorem");
    match (read.diagnostics.into_iter().next(), read.entries.pop()) {
        (Some(mistake), _) => Err(Rejection::Source(mistake.message)),
        (None, Some(entry)) if read.entries.is_empty() => Ok(entry.theorem),
        (None, _) => Err(Rejection::Source("it must hold exactly one theorem".to_owned())),
    }
}
