//! Writing, storing and checking certificates.

use super::{Options, Theorem};
use crate::budget::Stop;
use crate::certificate::{self, Rejection, Stored};
use crate::certify::{Certified, certify, verify_stored};
use crate::geometry::Verdict;
use crate::prove::Outcome;
use crate::report::verification::{Verification, shortened};

/// The evidence for a verdict, in a form that can be checked without the prover.
#[derive(Debug)]
pub struct Certificate {
    stored: Stored,
    caveats: Vec<String>,
}

/// Why a certificate cannot be made, read or written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CertificateError {
    /// A limit was reached.
    #[error("{0}")]
    Stopped(Stop),
    /// The checker objects to the proof, for this reason.
    #[error("{0}")]
    Rejected(String),
    /// The text is no file of certificates that this release reads, for this reason.
    #[error("{0}")]
    Unreadable(String),
    /// A certificate has no text in this release, for this reason.
    #[error("{0}")]
    Unwritable(String),
}

impl Theorem {
    /// The certificate of its outcome, or `None` unless that is `Proved`, `Partial` or `Refuted`.
    pub fn certify(
        &self,
        outcome: &Outcome,
        options: &Options,
    ) -> Result<Option<Certificate>, CertificateError> {
        match certify(self.name(), self.source(), &self.entry.theorem, outcome, &options.budget()) {
            Ok(made) => Ok(made.map(|Certified { certificate, caveats }| Certificate {
                stored: Stored::Current(certificate),
                caveats,
            })),
            Err(Rejection::Stopped(stop)) => Err(CertificateError::Stopped(stop)),
            Err(objection) => Err(CertificateError::Rejected(objection.to_string())),
        }
    }
}

impl Certificate {
    /// The certificates of a file, of this release or an earlier one. Nothing is checked yet.
    pub fn read(text: &str) -> Result<Vec<Certificate>, CertificateError> {
        let all = certificate::read(text)
            .map_err(|error| CertificateError::Unreadable(shortened(&error.to_string())))?;
        Ok(all.into_iter().map(|stored| Certificate { stored, caveats: Vec::new() }).collect())
    }

    /// The text of a file that holds them. Those read from an earlier version of the format cannot be written.
    pub fn write(certificates: &[Certificate]) -> Result<String, CertificateError> {
        let current = certificates.iter().map(|own| match &own.stored {
            Stored::Current(current) => Ok(current),
            _ => Err(CertificateError::Unwritable("a certificate is of an earlier version".to_owned())),
        });
        certificate::write(current.collect::<Result<_, _>>()?)
            .map_err(|error| CertificateError::Unwritable(error.to_string()))
    }

    /// The name of its theorem.
    pub fn name(&self) -> &str {
        self.stored.name()
    }

    /// The `.geo` text of its theorem.
    pub fn source(&self) -> &str {
        self.stored.source()
    }

    /// The verdict that it claims.
    pub fn verdict(&self) -> Verdict {
        self.stored.verdict().into()
    }

    /// Where one that was just made says less than the outcome. Each goes on from the words "the certificate".
    pub fn caveats(&self) -> &[String] {
        &self.caveats
    }

    /// Checks that its source has its verdict.
    pub fn verify(&self, options: &Options) -> Verification {
        Verification::new(&self.stored, verify_stored(&self.stored, &options.budget()))
    }
}
