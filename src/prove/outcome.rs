//! A verdict with its evidence, in words and numbers that need no knowledge of how it was found.

use super::certify::Basis;
use super::claims::Group;
use super::conditions::Listed;
use super::describe::Wording;
use crate::budget::Stop;
use crate::figure::{Figure, Snapshot};
use crate::geometry::{ObjectId, Verdict};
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

/// The answer to a theorem, with its evidence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The verdict on all claims together.
    pub verdict: Verdict,
    /// The method that gave it.
    pub method: Method,
    /// The verdict on each `prove` line alone.
    pub claims: Vec<ClaimVerdict>,
    /// What a figure must meet for `proved` and `holds` to apply.
    pub conditions: Vec<Nondegeneracy>,
    /// The cases of a `partial`.
    pub cases: Vec<Case>,
    /// What becomes of a proved claim in degenerate figures; only [`Method::Cgs`] examines them.
    pub segments: Vec<Segment>,
    /// A figure in which a claim is false: for `refuted`, and for `partial` when a case fails.
    pub counterexample: Option<Example>,
    /// For `proved` and `partial`, a figure that meets the hypotheses and the conditions, with all claims true.
    pub witness: Option<Example>,
    /// If the text gives a picture, what becomes of the claims in the case that it is in.
    pub as_drawn: Option<Status>,
    /// For `inconsistent`, the first statement that cannot be met.
    pub impossible: Option<Impossible>,
    /// For `unknown`, why, and what to try.
    pub undecided: Option<Undecided>,
    /// Readings and omissions that the user should know of, such as "D is the intersection other than A".
    pub notes: Vec<String>,
    /// The proof, if it was asked for.
    pub working: Vec<Section>,
    /// The evidence contradicted itself, which is a fault in wugeo. The verdict is then `unknown`.
    pub internal_error: Option<String>,
    /// The intersections that stand for the second common point, each with the named point that is the first.
    pub(crate) second_points: Vec<(ObjectId, ObjectId)>,
    /// The conditions as values.
    pub(super) listed: Vec<Listed>,
    /// The groups of claims that were decided apart; none if all were decided together.
    pub(super) groups: Vec<Group>,
    pub(super) basis: Option<Basis>,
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
    pub(super) wordings: Vec<Wording>,
}

impl Case {
    pub(super) fn new(status: Status, text: String) -> Self {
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
    pub(super) figure: Option<Figure>,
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
    pub(super) fn after(stop: Stop) -> Self {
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

/// A part of a proof: "Coordinates", "Hypotheses", "Characteristic set", …
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Section {
    /// Its heading.
    pub title: String,
    /// A sentence or two on what it shows; may be empty.
    pub introduction: String,
    /// Its lines.
    pub rows: Vec<Row>,
}

/// A line of a proof. Any part may be empty.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Row {
    /// The name of what is shown: `h1`, `A`.
    pub label: String,
    /// Polynomials written with `*` and `^` over names such as `u1` and `x12`, perhaps with `/`, `=`, `≠`, `>`,
    /// commas and brackets. A huge one ends in `…` and the remark gives its size.
    pub math: String,
    /// Plain text: the source line it comes from, or what it means.
    pub remark: String,
    /// What `math` is the text of.
    pub(crate) formula: Math,
}

impl Outcome {
    /// The verdict as a verdict line gives it.
    pub(crate) fn verdict_in_words(&self) -> &'static str {
        let is_algebraic = |condition: &Nondegeneracy| condition.kind == ConditionKind::Algebraic;
        match self.verdict {
            Verdict::Proved if self.conditions.iter().any(is_algebraic) => "proved in general position",
            verdict => verdict.word(),
        }
    }

    pub(crate) fn new(verdict: Verdict, method: Method) -> Self {
        Outcome {
            verdict,
            method,
            claims: Vec::new(),
            conditions: Vec::new(),
            cases: Vec::new(),
            segments: Vec::new(),
            counterexample: None,
            witness: None,
            as_drawn: None,
            impossible: None,
            undecided: None,
            notes: Vec::new(),
            working: Vec::new(),
            internal_error: None,
            second_points: Vec::new(),
            listed: Vec::new(),
            groups: Vec::new(),
            basis: None,
        }
    }
}
