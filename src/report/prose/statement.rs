//! A theorem in plain English, made from its construction.

use crate::geometry::{Act, Construction, Kind, ObjectId, Polygon, Shape, Theorem, words};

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
    let sentences = theorem.sentences.iter().map(|sentence| {
        let say = |&id: &ObjectId| words::mention(construction, id);
        let text = match &sentence.act {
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
        Sentence { text: text + ".", is_claim: follows_claim }
    });
    Statement { sentences: sentences.collect() }
}

/// "A", "A and B", "A, B and C".
pub fn list(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// The text with a capital at its start, unless it starts with a name or a formula.
pub fn capitalised(text: &str) -> String {
    let starts_with_word = [
        "the ",
        "it ",
        "if ",
        "no ",
        "a ",
        "an ",
        "all ",
        "there ",
        "this ",
        "otherwise",
        "another ",
        "every ",
        "other ",
    ]
    .iter()
    .any(|word| text.starts_with(word));
    if starts_with_word { text[..1].to_uppercase() + &text[1..] } else { text.to_owned() }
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
    let is_bare = objects.len() == 1 && construction[objects[0]].kind == Kind::Line && !meaning.contains(' ');
    format!("Let {names} be {}{meaning}", if is_bare { "the line " } else { "" })
}

/// What a reader must know of the notation in a text.
pub fn glossary(text: &str) -> Vec<&'static str> {
    let entries = [
        (
            "∡",
            "∡ is a directed angle: the angle through which the first line must turn counter-clockwise to lie along \
             the second, taken modulo 180°. ∡ABC is the one from the line BA to the line BC. An equation between \
             directed angles holds whichever side of the vertex the points lie on.",
        ),
        (
            "signed ratio",
            "A signed ratio is positive if its two segments point the same way, and negative if not.",
        ),
        (
            "signed area",
            "A signed area is positive if the corners run counter-clockwise, and negative if not.",
        ),
        (
            "the power of",
            "The power of a point is the square of its distance from the centre, less that of the radius.",
        ),
    ];
    entries.into_iter().filter(|(sign, _)| text.contains(sign)).map(|(_, entry)| entry).collect()
}
