//! A verdict with its evidence.

use super::basis::Basis;
use super::conditions::Listed;
use super::{
    Case, ClaimVerdict, ConditionKind, Example, Impossible, Method, Nondegeneracy, Segment, Status, Undecided,
};
use crate::geometry::{ObjectId, Verdict};
use crate::working::Section;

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
    pub(crate) listed: Vec<Listed>,
    /// The groups of claims that were decided apart; none if all were decided together.
    pub(crate) groups: Vec<Group>,
    /// The place of a claim whose figures the witness, the counterexample and the cases are.
    pub(crate) leading_claim: usize,
    pub(crate) basis: Option<Basis>,
}

/// The outcome of some claims, as a theorem of their own.
#[derive(Clone, Debug)]
pub struct Group {
    /// Their places among the claims.
    pub claims: Vec<usize>,
    pub outcome: Outcome,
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
            leading_claim: 0,
            basis: None,
        }
    }
}
