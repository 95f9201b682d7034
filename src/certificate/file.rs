//! Reading and writing files of certificates.

use serde::Deserialize;

use super::format::{Certificate, Claimed, Document, VERSION};

/// Why a text is no file of certificates.
#[derive(Debug, thiserror::Error)]
pub enum Unreadable {
    #[error("this is not a file of certificates: {0}")]
    Syntax(#[from] serde_json::Error),
    #[error("the certificates are of version {0}, and this release reads versions 1 to {VERSION}")]
    Version(u64),
    #[error("the file holds no certificate")]
    Empty,
}

/// A certificate of any version.
#[derive(Debug)]
pub enum Stored {
    First(FirstVersion),
    Current(Certificate),
}

/// What is still read of version 1. Its proofs point into a translation that no longer exists.
#[derive(Debug, Deserialize)]
pub struct FirstVersion {
    name: String,
    source: String,
    verdict: Claimed,
    conditions: Vec<String>,
}

impl Stored {
    pub fn name(&self) -> &str {
        match self {
            Stored::First(FirstVersion { name, .. }) | Stored::Current(Certificate { name, .. }) => name,
        }
    }

    pub fn source(&self) -> &str {
        match self {
            Stored::First(FirstVersion { source, .. }) | Stored::Current(Certificate { source, .. }) => {
                source
            }
        }
    }

    pub fn verdict(&self) -> Claimed {
        match *self {
            Stored::First(FirstVersion { verdict, .. }) | Stored::Current(Certificate { verdict, .. }) => {
                verdict
            }
        }
    }

    /// In the words of the file.
    pub fn conditions(&self) -> Vec<&str> {
        match self {
            Stored::First(first) => first.conditions.iter().map(String::as_str).collect(),
            Stored::Current(certificate) => certificate
                .parts
                .iter()
                .flat_map(|part| &part.conditions)
                .map(|own| own.text.as_str())
                .collect(),
        }
    }
}

pub fn read(text: &str) -> Result<Vec<Stored>, Unreadable> {
    #[derive(Deserialize)]
    struct Head {
        version: u64,
    }
    fn all<'t, C: Deserialize<'t>>(text: &'t str, wrap: fn(C) -> Stored) -> Result<Vec<Stored>, Unreadable> {
        let Document { certificates, .. } = serde_json::from_str(text)?;
        if certificates.is_empty() {
            Err(Unreadable::Empty)
        } else {
            Ok(certificates.into_iter().map(wrap).collect())
        }
    }
    match serde_json::from_str::<Head>(text)?.version {
        1 => all(text, Stored::First),
        VERSION => all(text, Stored::Current),
        version => Err(Unreadable::Version(version)),
    }
}

pub fn write(certificates: Vec<&Certificate>) -> Result<String, serde_json::Error> {
    serde_json::to_string(&Document { version: VERSION, certificates }).map(|text| text + "\n")
}
