//! The ways to tell one case, and how well each is known to be right.

use super::property::{Literal, View};
use crate::prove::{Case, Status};

#[derive(Clone, Debug)]
pub struct Wording {
    pub(super) literals: Vec<Literal>,
    pub(super) text: String,
    pub(super) assume: Vec<String>,
    pub(super) evidence: Evidence,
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
    pub(super) fn restates(&self) -> bool {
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

    pub(super) fn restates(&self) -> bool {
        self.best_wording().is_some_and(Wording::restates)
    }

    /// Whether nothing in its words is false in a figure.
    pub(in crate::prove) fn allows(&self, view: &View) -> bool {
        self.is_rest || self.best_wording().is_none_or(|wording| wording.allows(view))
    }

    /// Takes its text and claims from the first wording with the best evidence.
    pub(super) fn take_best_wording(&mut self) {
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
