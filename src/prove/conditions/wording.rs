//! Conditions in English and in the language, with those of one kind on one line.

use super::{Ground, Listed};
use crate::geometry::{Condition, Construction, ObjectId, Theorem, wording, words};
use crate::notation::{Joint, Math, Unary};
use crate::prove::Nondegeneracy;
use crate::sort::Sort;

/// Conditions that share a line, and its words.
struct Line<'a> {
    members: Vec<&'a Listed>,
    text: String,
}

/// Those of every figure come first.
pub fn worded(listed: &[Listed], theorem: &Theorem) -> Vec<Nondegeneracy> {
    let (construction, claim_count) = (&theorem.construction, theorem.claims().count());
    let only_for =
        |own: &Listed| own.only_for.clone().filter(|claims| claims.len() < claim_count).unwrap_or_default();
    let mut pending: Vec<&Listed> = listed.iter().collect();
    pending.order_by_key(|own| (only_for(own), own.kind()));
    let mut found = Vec::new();
    while let Some(&first) = pending.first() {
        let is_alike = |own: &&Listed| {
            (own.kind(), own.need, only_for(own)) == (first.kind(), first.need, only_for(first))
        };
        let alike: Vec<&Listed> = pending.iter().copied().filter(is_alike).collect();
        let merged = distinct_points(&alike, construction)
            .or_else(|| general_position(&alike, construction))
            .or_else(|| inner_points(&alike, construction));
        let (members, text) = merged
            .map_or_else(|| (vec![first], alone(first, theorem)), |line| (line.members, Some(line.text)));
        let formula = product(&members);
        pending.retain(|&own| !members.iter().any(|&member| std::ptr::eq(own, member)));
        let claims: Option<Vec<Vec<String>>> =
            members.iter().map(|own| Some(own.condition.as_ref()?.claims(construction))).collect();
        found.push(Nondegeneracy {
            is_wordless: text.is_none(),
            text: text.unwrap_or_else(|| formula.clone().against_zero('≠').to_string()),
            polynomial: formula.to_string(),
            formula,
            need: first.need,
            kind: first.kind(),
            claim: claims.map(|claims| theorem.respelt(&claims.concat().join(", "))),
            relation: first.relation,
            only_for: only_for(first),
        });
    }
    found
}

/// Of their polynomials.
pub fn product(factors: &[&Listed]) -> Math {
    let factor = |own: &&Listed| {
        own.polynomial.clone().under_if(factors.len() > 1 && own.polynomial.has_signs(), Unary::Brackets)
    };
    Math::joined(Joint::Product, factors.iter().map(factor))
}

fn alone(listed: &Listed, theorem: &Theorem) -> Option<String> {
    let sentence = match listed.ground {
        Ground::UnexaminedStep(_, Some(object)) => theorem.sentence_of(object),
        _ => None,
    };
    match &listed.condition {
        Some(condition) => Some(condition.words(&theorem.construction)),
        None => Some(format!("the figure is no limiting case of “{}”", sentence?.text)),
    }
}

/// "A", "A and B", "A, B and C".
fn enumeration(construction: &Construction, objects: &[ObjectId]) -> String {
    wording::enumeration(&objects.iter().map(|&id| words::mention(construction, id)).collect::<Vec<_>>())
}

/// Widens `points` by each further one that `fits` with all so far.
fn widened(
    mut points: Vec<ObjectId>,
    further: impl Iterator<Item = ObjectId>,
    fits: impl Fn(&[ObjectId], ObjectId) -> bool,
) -> Vec<ObjectId> {
    for point in further {
        if !points.contains(&point) && fits(&points, point) {
            points.push(point);
        }
    }
    points.sort_unstable();
    points
}

/// The first condition with others: "A, B, C, D are distinct", or "P is distinct from A and B".
fn distinct_points<'a>(alike: &[&'a Listed], construction: &Construction) -> Option<Line<'a>> {
    let pair_of = |own: &Listed| match own.condition {
        Some(Condition::Distinct(pair)) if pair.iter().all(|&point| construction[point].name.is_some()) => {
            Some(pair)
        }
        _ => None,
    };
    let first = pair_of(alike[0])?;
    let pairs: Vec<[ObjectId; 2]> = alike.iter().copied().filter_map(pair_of).collect();
    let members = |belongs: &dyn Fn([ObjectId; 2]) -> bool| -> Vec<&'a Listed> {
        alike.iter().copied().filter(|own| pair_of(own).is_some_and(belongs)).collect()
    };
    let clique = widened(first.to_vec(), pairs.iter().flatten().copied(), |points, new| {
        points.iter().all(|&old| pairs.contains(&[old.min(new), old.max(new)]))
    });
    if clique.len() > 2 {
        let text = words::phrase(construction, "{*} are distinct", &clique);
        return Some(Line {
            members: members(&|pair| pair.iter().all(|point| clique.contains(point))),
            text,
        });
    }
    let others = |hub: ObjectId| -> Vec<ObjectId> {
        pairs
            .iter()
            .filter(|pair| pair.contains(&hub))
            .flatten()
            .copied()
            .filter(|&point| point != hub)
            .collect()
    };
    let hub = first.into_iter().max_by_key(|&hub| others(hub).len()).filter(|&hub| others(hub).len() > 1)?;
    let text = format!(
        "{} is distinct from {}",
        words::mention(construction, hub),
        enumeration(construction, &others(hub))
    );
    Some(Line { members: members(&|pair| pair.contains(&hub)), text })
}

/// "No three of A, B, C, D are collinear".
fn general_position<'a>(alike: &[&'a Listed], construction: &Construction) -> Option<Line<'a>> {
    let triple_of = |own: &'a Listed| match &own.condition {
        Some(Condition::NotCollinear(triple)) if triple.len() == 3 => Some(triple),
        _ => None,
    };
    let further = alike.iter().copied().filter_map(triple_of).flatten().copied();
    let points = widened(triple_of(alike[0])?.clone(), further, |points, new| {
        let is_listed =
            |a, b| alike.iter().any(|own| own.condition == Some(Condition::not_collinear(&[a, b, new])));
        (0..points.len()).all(|second| (0..second).all(|first| is_listed(points[first], points[second])))
    });
    let belongs = |own: &&'a Listed| {
        triple_of(own).is_some_and(|triple| triple.iter().all(|point| points.contains(point)))
    };
    let text = words::phrase(construction, "no three of {*} are collinear", &points);
    (points.len() > 3).then(|| Line { members: alike.iter().copied().filter(belongs).collect(), text })
}

/// "D, E and F are not ends of the segments they lie on".
fn inner_points<'a>(alike: &[&'a Listed], construction: &Construction) -> Option<Line<'a>> {
    let point_of = |own: &Listed| match own.condition {
        Some(Condition::NotAnEnd { point, part })
            if construction[part].kind == crate::geometry::Kind::Segment =>
        {
            Some(point)
        }
        _ => None,
    };
    point_of(alike[0])?;
    let (members, points): (Vec<_>, Vec<_>) =
        alike.iter().filter_map(|&own| Some((own, point_of(own)?))).unzip();
    let text = format!("{} are not ends of their segments", enumeration(construction, &points));
    (members.len() > 1).then_some(Line { members, text })
}
