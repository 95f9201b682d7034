//! Notes on statements that may not mean what they seem to.

use super::conditions::Listed;
use crate::geometry::builtins::logic::{AND, OR};
use crate::geometry::{Condition, Construction, Kind, ObjectId, Theorem, words};

pub fn notes(theorem: &Theorem, listed: &[Listed]) -> Vec<String> {
    let construction = &theorem.construction;
    let of_tangent = |id| {
        let part = touching_part(construction, id)?;
        let whole = if construction[part].kind == Kind::Arc { "circle" } else { "line" };
        let (claim, part) = (words::define(construction, id), words::mention(construction, part));
        Some(format!(
            "In “{claim}”, {part} stands for its whole {whole}: the point of contact need not lie on it."
        ))
    };
    let premises = theorem.claims().filter_map(|(_, claim)| theorem.premise(claim));
    let assumed = theorem.hypotheses().chain(premises).flat_map(|claim| construction.parts(claim, &[&AND]));
    let disjunctions = assumed.filter(|&claim| construction.is_compound(claim));
    let alternatives = disjunctions.flat_map(|claim| construction.parts(claim, &[&OR, &AND]));
    let of_alternative = |claim| {
        let opposite = opposite(construction, claim)?.simplified(construction);
        let is_left_out =
            listed.iter().filter_map(|own| own.condition.as_ref()).any(|own| own.implies(&opposite));
        is_left_out.then(|| {
            format!(
                "The conditions leave out the alternative that {}; prove that case as a theorem of its own.",
                words::define(construction, claim)
            )
        })
    };
    construction.ids().filter_map(of_tangent).chain(alternatives.filter_map(of_alternative)).collect()
}

/// The segment, ray or arc of a claim that it touches a curve.
fn touching_part(construction: &Construction, claim: ObjectId) -> Option<ObjectId> {
    let (name, curves) = construction.as_call(claim)?;
    let is_part =
        |curve: &ObjectId| matches!(construction[*curve].kind, Kind::Segment | Kind::Ray | Kind::Arc);
    curves
        .iter()
        .copied()
        .find(is_part)
        .filter(|_| name.starts_with("tangent") && construction[claim].kind == Kind::Claim)
}

/// The condition that a claim is false, where there is one.
fn opposite(construction: &Construction, claim: ObjectId) -> Option<Condition> {
    let (name, arguments) = construction.as_call(claim)?;
    let arguments: Vec<ObjectId> = arguments.iter().map(|&id| construction.spoken(id)).collect();
    let is_zero = |id| construction.constant_value(id).is_some_and(num_traits::Zero::is_zero);
    match (name, &arguments[..]) {
        ("=", &[a, b]) if construction[a].kind == Kind::Point => Some(Condition::distinct(a, b)),
        ("=", &[number, zero] | &[zero, number]) if is_zero(zero) => Some(Condition::NonZero(number)),
        ("collinear", points) => Some(Condition::not_collinear(points)),
        ("parallel", lines) => Some(Condition::not_parallel(lines)),
        _ => None,
    }
}
