//! Why a certificate is not accepted.

use super::origin::Origin;
use crate::budget::Stop;

#[derive(Debug, thiserror::Error)]
pub enum Rejection {
    #[error("{0}")]
    Stopped(#[from] Stop),
    #[error("{place}: {inner}")]
    At { place: String, inner: Box<Rejection> },
    #[error("{0} is missing")]
    Missing(String),
    #[error("{0}")]
    Malformed(&'static str),
    #[error("the source cannot be read: {0}")]
    Source(String),
    #[error("the recorded statement is not what this release makes of the source")]
    OtherStatement,
    /// For the given reason the algebra is not known to be about the source.
    #[error("{0}")]
    Outdated(Box<Rejection>),
    #[error("the certificate passes over an equation that can fail on a part of a component")]
    EquationPassedOver,
    #[error("the frame is not allowed: {0}")]
    Frame(&'static str),
    #[error("the plan changes the theorem: {0}")]
    Plan(&'static str),
    #[error("a reading is not allowed: {0}")]
    Reading(&'static str),
    #[error("the figures on its border are left out")]
    BorderLeftOut,
    #[error("the proof needs a condition that is not listed: what the frame takes for granted")]
    PremiseDropped,
    #[error("the recorded value does not satisfy the hypothesis")]
    WrongValue,
    #[error("{0} may be zero")]
    MayBeZero(&'static str),
    #[error("{0} is not zero")]
    NotZero(&'static str),
    #[error("the cases do not cover all roots")]
    RootsLeftOut,
    #[error("the conclusion {0} does not reduce to zero")]
    Conclusion(String),
    #[error("the case is not shown to be empty: {0}")]
    NotEmpty(&'static str),
    #[error("the components do not cover the hypotheses: {0}")]
    NotCovered(&'static str),
    #[error("the proof needs a condition that is not listed: the {0}")]
    ConditionDropped(Origin),
    #[error("a condition is not of the kind that it is listed as: {0}")]
    ConditionKind(String),
    #[error("a listed condition is none of the proof's: {0}")]
    ConditionAdded(String),
    #[error("not shown to be a real figure: {0}")]
    NoFigure(&'static str),
    #[error("the evidence does not give the verdict: {0}")]
    Verdict(&'static str),
}

pub type Checked<T = ()> = Result<T, Rejection>;

pub fn ensure(holds: bool, otherwise: Rejection) -> Checked {
    if holds { Ok(()) } else { Err(otherwise) }
}

/// The item that the certificate refers to by its place.
pub fn item<'a, T>(items: &'a [T], place: usize, noun: &str) -> Checked<&'a T> {
    items.get(place).ok_or_else(|| Rejection::Missing(format!("{noun} {place}")))
}

impl Rejection {
    /// Makes it a difference from the source, which proving the source again may mend.
    pub(super) fn outdated(self) -> Self {
        match self {
            Rejection::Stopped(_) => self,
            _ => Rejection::Outdated(Box::new(self)),
        }
    }

    /// Says where the flaw is.
    pub(super) fn at(self, place: impl Into<String>) -> Self {
        match self {
            Rejection::Stopped(_) | Rejection::Outdated(_) => self,
            _ => Rejection::At { place: place.into(), inner: Box::new(self) },
        }
    }
}
