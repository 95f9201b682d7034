//! What a program that links to the crate can do: `docs/library.md` is its manual.

mod certificate;
mod discovery;
mod options;
mod pages;
mod read;
mod record;
mod smtlib;
mod system;

pub use certificate::{Certificate, CertificateError};
pub use discovery::Finding;
pub use options::Options;
pub use pages::{Index, Markup, Page};
pub use read::{Mistake, ParseError, Reader, import, parse};
pub use smtlib::Smtlib;
pub use system::{Answer, System};

use crate::budget::{Ending, TraceEvent};
use crate::figure::drawing::FigureError;
use crate::geometry::Verdict;
use crate::prove::{self, Outcome};
use crate::report::svg;
use crate::resolve::Entry;

/// A construction with its hypotheses and claims, from [`parse`] or [`import`].
#[derive(Debug)]
pub struct Theorem {
    pub(crate) entry: Entry,
}

impl Theorem {
    /// The name on its `theorem` line, or `theorem` if it has no such line.
    pub fn name(&self) -> &str {
        &self.entry.name
    }

    /// The title on its `theorem` line.
    pub fn title(&self) -> Option<&str> {
        self.entry.title.as_deref()
    }

    /// The line of its first statement, from 1.
    pub fn line(&self) -> usize {
        self.entry.line
    }

    /// The verdict on its `expect` line, or [`Verdict::Proved`].
    pub fn expected(&self) -> Verdict {
        self.entry.expected
    }

    /// Its text in the `.geo` language, also if it was imported.
    pub fn source(&self) -> &str {
        &self.entry.source
    }

    /// Decides it on the calling thread. A limit that is reached gives [`Verdict::Unknown`].
    pub fn prove(&self, options: &Options) -> Outcome {
        let budget = options.budget();
        let outcome = prove::prove(&self.entry.theorem, options.request, &budget);
        budget.trace(|| TraceEvent {
            strategy: "whole proof",
            detail: format!("{}, {}", outcome.method.word(), outcome.verdict),
            work: budget.spent(),
            ending: if outcome.verdict == Verdict::Unknown { Ending::Failed } else { Ending::Succeeded },
        });
        outcome
    }

    /// Its figure as an SVG document. Given its outcome, a false claim is drawn on the counterexample.
    pub fn draw(&self, outcome: Option<&Outcome>, options: &Options) -> Result<String, FigureError> {
        svg::figure(self.caption(), &self.entry.theorem, outcome, &options.budget())
    }

    fn caption(&self) -> &str {
        self.title().unwrap_or(self.name())
    }
}
