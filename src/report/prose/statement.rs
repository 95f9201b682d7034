//! A theorem in plain English, made from its construction.

use crate::geometry::wording::enumeration;
use crate::geometry::{Act, Construction, Definition, Kind, ObjectId, Polygon, Shape, Theorem, words};
use crate::notation::capitalised;

/// Whole sentences, one for each statement of the source.
pub struct Statement {
    pub sentences: Vec<Sentence>,
}

pub struct Sentence {
    pub text: String,
    pub is_claim: bool,
}

impl Statement {
    pub fn paragraph(&self) -> String {
        self.sentences.iter().map(|sentence| sentence.text.as_str()).collect::<Vec<_>>().join(" ")
    }
}

pub fn statement(theorem: &Theorem) -> Statement {
    let construction = &theorem.construction;
    let mut follows_claim = false;
    let sentences = theorem.sentences.iter().filter_map(|sentence| {
        let say = |&id: &ObjectId| words::mention(construction, id);
        let text = match &sentence.act {
            // Its calls are told by what they stand for.
            Act::Define(_) => return None,
            Act::Triangle(corners) => {
                format!("Let {} be a triangle", corners.map(|corner| say(&corner.into())).concat())
            }
            Act::Polygon(figure) => polygon(construction, figure),
            Act::Declare(objects) => declaration(construction, objects),
            Act::SuchThat(point, claims) => {
                format!("Let {} be a point such that {}", say(&(*point).into()), list(claims.iter().map(say)))
            }
            Act::Assume(claim) => format!("Suppose that {}", say(claim)),
            Act::Prove(claim) if !follows_claim && theorem.premise(*claim).is_some() => {
                capitalised(&say(claim))
            }
            Act::Prove(claim) if follows_claim => format!("Also, {}", say(claim)),
            Act::Prove(claim) => format!("Then {}", say(claim)),
        };
        follows_claim = matches!(sentence.act, Act::Prove(_));
        Some(Sentence { text: text + ".", is_claim: follows_claim })
    });
    Statement { sentences: sentences.collect() }
}

fn list(items: impl Iterator<Item = String>) -> String {
    let items: Vec<String> = items.collect();
    enumeration(&Vec::from_iter(items.iter().map(String::as_str)))
}

fn polygon(construction: &Construction, polygon: &Polygon) -> String {
    let corners: Vec<ObjectId> = polygon.corners.iter().map(|&corner| corner.into()).collect();
    let opening = if polygon.new.is_empty() { "Suppose that {polygon *} is" } else { "Let {polygon *} be" };
    let sides =
        if polygon.shape == Shape::Trapezoid { " with {segment 0 1} parallel to {segment 2 3}" } else { "" };
    words::phrase(construction, &format!("{opening} {}{sides}", polygon.noun()), &corners)
}

fn declaration(construction: &Construction, objects: &[ObjectId]) -> String {
    let names = list(objects.iter().map(|&id| words::mention(construction, id)));
    let meaning = words::define_together(construction, objects)
        .unwrap_or_else(|| list(objects.iter().map(|&id| words::define(construction, id))));
    let is_bare =
        matches!(*objects, [line] if construction[line].kind == Kind::Line && is_spelt(construction, line));
    format!("Let {names} be {}{meaning}", if is_bare { "the line " } else { "" })
}

/// Whether a line is told by names alone, as `AB` or `l`.
fn is_spelt(construction: &Construction, line: ObjectId) -> bool {
    let is_named = |id: &ObjectId| construction[*id].name.is_some();
    match (&construction[line].definition, construction.as_call(line)) {
        (Definition::Alias(other), _) if is_named(other) => true,
        (_, Some(("line", points))) => points.iter().all(is_named),
        _ => false,
    }
}
