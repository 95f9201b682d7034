//! The ways to tell one case, and how well each is known to be right.

use super::property::{Literal, View};
use crate::prove::{Example, Status};

/// One part of the figures that meet the hypotheses.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// Which figures, in geometric words.
    pub text: String,
    /// What becomes of the claims there.
    pub status: Status,
    /// Claims that single the case out, each as text that `assume` accepts; empty if none were found.
    pub assume: Vec<String>,
    /// Whether the picture that the text gives is in this case.
    pub is_drawn: bool,
    /// A real figure of the case; an open case has none.
    pub example: Option<Example>,
    /// Whether it is what the cases before it leave, so that its text starts with "otherwise".
    pub(crate) is_rest: bool,
    /// The ways to tell it, the plainest first.
    pub(in crate::prove) wordings: Vec<Wording>,
}

impl Case {
    pub(in crate::prove) fn new(status: Status, text: String) -> Self {
        Case {
            text,
            status,
            assume: Vec::new(),
            is_drawn: false,
            example: None,
            is_rest: false,
            wordings: Vec::new(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Wording {
    pub(in crate::prove) literals: Vec<Literal>,
    pub(in crate::prove) text: String,
    pub(in crate::prove) assume: Vec<String>,
    pub(in crate::prove) evidence: Evidence,
}

/// The best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// Its claims, if assumed, give the verdict of the case.
    Exact,
    /// It leaves no generic figure of another case, on components that may have others too.
    Generic,
    /// It leaves no figure of a failing case, but perhaps some of an open one.
    OutsideOpenCases,
    Samples,
    Contradicted,
}

impl Wording {
    /// Whether it has no words but the claims' own.
    pub(in crate::prove) fn restates(&self) -> bool {
        self.literals.iter().all(Literal::is_claim)
    }

    fn allows(&self, view: &View) -> bool {
        self.literals.iter().all(|literal| view.truth(&literal.property) != Some(!literal.holds))
    }
}

impl Case {
    fn best_wording(&self) -> Option<&Wording> {
        self.wordings.iter().min_by_key(|wording| wording.evidence)
    }

    pub(in crate::prove) fn restates(&self) -> bool {
        self.best_wording().is_some_and(Wording::restates)
    }

    /// Whether nothing in its words is false in a figure.
    pub(in crate::prove) fn allows(&self, view: &View) -> bool {
        self.is_rest || self.best_wording().is_none_or(|wording| wording.allows(view))
    }

    /// Takes its text and claims from the first wording with the best evidence.
    pub(in crate::prove) fn take_best_wording(&mut self) {
        let Some(wording) = self.best_wording().cloned() else { return };
        let caveat = match (self.status, wording.evidence) {
            _ if wording.restates() => "",
            (Status::Holds, Evidence::OutsideOpenCases) => ", apart from the open case",
            (Status::Holds, Evidence::Samples) => " (as seen in sampled figures)",
            _ => "",
        };
        self.text = match (self.is_rest, wording.restates()) {
            (true, true) => "otherwise".to_owned(),
            (true, false) => format!("otherwise, for instance when {}", wording.text),
            (false, _) => format!("{}{caveat}", wording.text),
        };
        self.assume = if wording.evidence <= Evidence::Generic { wording.assume.clone() } else { Vec::new() };
    }
}
