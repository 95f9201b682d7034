//! The parts of an outcome, in words and numbers that need no knowledge of how they were found.

use crate::budget::Stop;
use crate::figure::{Figure, Snapshot};
use crate::geometry::Verdict;
use crate::notation::Math;

/// A way to decide a theorem.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Wu's characteristic sets and pseudo-division.
    #[default]
    Wu,
    /// Gröbner bases over the field of the parameters.
    Groebner,
    /// Comprehensive Gröbner systems, which also examine the degenerate figures.
    Cgs,
}

impl Method {
    /// Every method, the default first.
    pub const ALL: [Method; 3] = [Method::Wu, Method::Groebner, Method::Cgs];

    /// The word that `--method` and all output use.
    pub fn word(self) -> &'static str {
        match self {
            Method::Wu => "wu",
            Method::Groebner => "groebner",
            Method::Cgs => "cgs",
        }
    }
}

/// The verdict on one `prove` line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ClaimVerdict {
    /// The claim in English.
    pub text: String,
    /// Its line in the source, from 1.
    pub line: usize,
    /// The verdict if it were the only claim.
    pub verdict: Verdict,
}

/// A condition of nondegeneracy.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Nondegeneracy {
    /// In geometric words where it has them.
    pub text: String,
    /// In the variables of the proof.
    pub polynomial: String,
    /// Whether the claim fails without it; only comprehensive systems can tell.
    pub need: Option<Need>,
    /// Why it may exclude a figure.
    pub kind: ConditionKind,
    /// As text that `assume` accepts. Only an algebraic condition may have none.
    pub claim: Option<String>,
    /// How `polynomial` compares with zero.
    pub relation: Comparison,
    /// The places in [`Outcome::claims`] of the claims that it is a condition of; empty if it is one of all.
    pub only_for: Vec<usize>,
    /// What `polynomial` is the text of.
    pub(crate) formula: Math,
    /// Whether `text` is only the polynomial and its relation.
    pub(crate) is_wordless: bool,
}

/// Why a condition may exclude a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ConditionKind {
    /// A step of the text has a value, and only one where it needs one.
    Defined,
    /// Free points are distinct, or not collinear.
    Degenerate,
    /// A special position that a limit kept the prover from examining.
    Algebraic,
}

impl ConditionKind {
    /// The word that all output uses.
    pub fn word(self) -> &'static str {
        match self {
            ConditionKind::Defined => "defined",
            ConditionKind::Degenerate => "degenerate",
            ConditionKind::Algebraic => "algebraic",
        }
    }
}

/// How a polynomial compares with zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    /// `≠ 0`
    NonZero,
    /// `= 0`
    Zero,
    /// `> 0`
    Positive,
    /// `≥ 0`
    NonNegative,
}

impl Comparison {
    /// The sign as the language writes it.
    pub fn symbol(self) -> &'static str {
        match self {
            Comparison::NonZero => "!=",
            Comparison::Zero => "=",
            Comparison::Positive => ">",
            Comparison::NonNegative => ">=",
        }
    }
}

/// What happens where a condition is not met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Need {
    /// The claim fails in a figure there.
    Needed,
    /// In general there is no figure there, and where there is one the claim holds.
    NoFigure,
    /// The claim holds there too: the condition only served the proof.
    ProofOnly,
}

impl Need {
    /// What is so of several claims together, given what is so of each.
    pub(super) fn strongest(first: Option<Need>, second: Option<Need>) -> Option<Need> {
        match (first, second) {
            (Some(Need::Needed), _) | (_, Some(Need::Needed)) => Some(Need::Needed),
            (Some(Need::NoFigure), other) | (other, Some(Need::NoFigure)) => other,
            (first, second) => first.and(second),
        }
    }
}

/// The real solutions of the hypothesis polynomials that violate certain conditions, and meet the others.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Segment {
    /// Which figures, in geometric words.
    pub text: String,
    /// What becomes of the claims there.
    pub fate: Fate,
    /// A figure of the segment in which a claim is false.
    pub counterexample: Option<Example>,
}

/// What becomes of the claims on a [`Segment`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fate {
    /// The construction has no real solution there.
    NoFigure,
    /// They are true in every figure there.
    Holds,
    /// A limit was reached, or they fail in algebra and no real figure was found.
    Unexamined,
    /// One is false in a verified real figure.
    Fails,
}

impl Fate {
    /// The words that all output uses.
    pub fn word(self) -> &'static str {
        match self {
            Fate::NoFigure => "no figure",
            Fate::Holds => "holds",
            Fate::Unexamined => "not examined",
            Fate::Fails => "fails",
        }
    }
}

/// What becomes of the claims in a case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// Proved exactly.
    Holds,
    /// False in a verified real figure.
    Fails,
    /// False in algebra, but no real figure was found and the case was not shown empty.
    Open,
}

impl Status {
    /// The word that all output uses.
    pub fn word(self) -> &'static str {
        match self {
            Status::Holds => "holds",
            Status::Fails => "fails",
            Status::Open => "open",
        }
    }
}

/// A real figure, verified exactly or by intervals.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Example {
    /// The named points.
    pub points: Vec<ExamplePoint>,
    /// The named numbers, and angles in degrees.
    pub numbers: Vec<(String, f64)>,
    pub(crate) snapshot: Snapshot,
    /// What it was verified from, for a certificate.
    pub(crate) figure: Option<Figure>,
}

/// A named point of an [`Example`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExamplePoint {
    /// Its name in the source.
    pub name: String,
    /// Its coordinates, rounded.
    pub at: [f64; 2],
    /// Its coordinates as number expressions of the language, where they are short enough to write.
    pub exact: Option<[String; 2]>,
    /// What `exact` is the text of.
    pub(crate) formulas: Option<[Math; 2]>,
}

/// A statement that no figure meets, given those before it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Impossible {
    /// Its line in the source, from 1.
    pub line: usize,
    /// As written.
    pub statement: String,
    /// Why it cannot be met.
    pub reason: String,
}

/// Why there is no answer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Undecided {
    /// The limit that was reached, or what was not found.
    pub reason: String,
    /// What to try.
    pub advice: String,
}

impl Undecided {
    pub(crate) fn after(stop: Stop) -> Self {
        let advice = match stop {
            Stop::Timeout => {
                "allow more time, prove the claims one at a time, or construct points instead of assuming conditions on them"
            }
            Stop::Memory => "allow more memory, or construct points instead of assuming conditions on them",
            Stop::Interrupted => "run it again",
            Stop::Work | Stop::Limit(_) => "split the theorem into smaller ones",
        };
        Undecided { reason: stop.to_string(), advice: advice.to_owned() }
    }
}
