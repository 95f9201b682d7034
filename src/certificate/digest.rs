//! A short name for a statement's polynomials.
//!
//! It only tells a changed source or translation from a broken proof. No verdict rests on it.

use crate::algebra::formula::Operation;
use crate::algebra::statement::{Constant, Domain, Relation, Statement, Step, WhichRoot};

/// FNV-1a.
fn hash(bytes: impl IntoIterator<Item = u8>) -> u64 {
    bytes
        .into_iter()
        .fold(0xcbf2_9ce4_8422_2325, |sum, byte| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

fn mix(label: &str, words: impl IntoIterator<Item = u64>) -> u64 {
    hash(label.bytes().chain(words.into_iter().flat_map(u64::to_le_bytes)))
}

fn label(step: &Step) -> &'static str {
    match step {
        Step::Parameter { domain: Domain::Unit, .. } => "unit",
        Step::Parameter { .. } => "parameter",
        Step::Turn { .. } => "turn",
        Step::Constant { .. } => "constant",
        Step::Quotient { .. } => "quotient",
        Step::Solve { .. } => "solve",
        Step::Root { which: WhichRoot::Either(_), .. } => "either",
        Step::Root { .. } => "root",
        Step::Cubic { .. } => "cubic",
        Step::Sign { .. } => "sign",
        Step::Indicator { .. } => "indicator",
        Step::Require(Relation::Zero | Relation::ZeroBySigns, _) => "zero",
        Step::Require(Relation::NonZero, _) => "nonzero",
        Step::Require(Relation::Positive, _) => "positive",
        Step::Require(Relation::Proviso, _) => "proviso",
        Step::Require(Relation::KnownNonNegative, _) => "known",
    }
}

/// It does not depend on the order in which the formulas were made.
pub fn digest(statement: &Statement) -> String {
    let mut parts: Vec<u64> = Vec::new();
    for operation in statement.formulas.operations() {
        let mut operands: Vec<u64> =
            operation.operands().into_iter().flatten().map(|own| parts[own.index()]).collect();
        if !matches!(operation, Operation::Sub(..)) {
            operands.sort_unstable();
        }
        parts.push(match operation {
            Operation::Constant(numerator, denominator) => hash(format!("{numerator}/{denominator}").bytes()),
            Operation::Var(var) => mix("x", [var.0.into()]),
            Operation::Add(..) => mix("+", operands),
            Operation::Sub(..) => mix("-", operands),
            Operation::Mul(..) => mix("*", operands),
        });
    }
    let steps = statement.steps.iter().map(|step| match step {
        Step::Constant { value: Constant::TwiceCosine { order }, .. } => mix("cosine", [(*order).into()]),
        _ => mix(label(step), step.inputs().iter().map(|input| parts[input.index()])),
    });
    let claims =
        statement.claims.iter().map(|claim| mix("claim", claim.iter().map(|own| parts[own.index()])));
    format!("{:016x}", mix("statement", steps.chain(claims)))
}
