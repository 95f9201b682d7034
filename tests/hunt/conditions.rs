//! The conditions that wugeo reports, read back from their words.

use crate::script::{Expression, Script};

fn call(name: &'static str, arguments: Vec<Expression>) -> Expression {
    Expression::Call(name, arguments)
}

struct Reader<'a>(&'a [String]);

/// The claim that is false wherever a condition is met; `None` for words that the hunt cannot read.
pub fn violation(text: &str, script: &Script) -> Option<Expression> {
    let (names, text) = (script.names(""), text.split(", except ").next()?);
    let reader = Reader(&names);
    let pair = |text: &str, between: &str| {
        text.match_indices(between).find_map(|(at, _)| {
            Some(vec![reader.object(&text[..at])?, reader.object(&text[at + between.len()..])?])
        })
    };
    let centers =
        |circles: Vec<Expression>| circles.into_iter().map(|circle| call("center", vec![circle])).collect();
    let lengths = |text: &str| {
        text.split(" ≠ ").map(|ends| Some(call("dist", reader.points(ends)?))).collect::<Option<Vec<_>>>()
    };
    let end = |mut both: Vec<Expression>| {
        let Expression::Call(name, mut ends) = both.pop()? else { return None };
        ends.truncate(if name == "ray" { 1 } else { 2 });
        let gaps = ends.into_iter().map(|end| call("dist", vec![both[0].clone(), end]));
        Some(call("=", vec![gaps.reduce(|a, b| call("*", vec![a, b]))?, Expression::Fraction(0, 1)]))
    };
    None.or_else(|| Some(call("=", pair(text.strip_suffix(" are distinct")?, " and ")?)))
        .or_else(|| {
            Some(call(
                "collinear",
                reader.points(&text.strip_suffix(" are not collinear")?.replace(", ", ""))?,
            ))
        })
        .or_else(|| Some(call("parallel", pair(text, " is not parallel to ")?)))
        .or_else(|| Some(call("perpendicular", pair(text, " is not perpendicular to ")?)))
        .or_else(|| Some(call("tangent", pair(text, " does not touch ")?)))
        .or_else(|| Some(call("on", pair(text, " is not on ")?)))
        .or_else(|| Some(call("=", centers(pair(text.strip_suffix(" have different centres")?, " and ")?))))
        .or_else(|| end(pair(text, " is not an end of ")?))
        .or_else(|| Some(call("=", lengths(text).filter(|sides| sides.len() == 2)?)))
        .or_else(|| {
            let mut both = pair(text, " is not the centre of ")?;
            let center = call("center", vec![both.pop()?]);
            Some(call("=", vec![both.pop()?, center]))
        })
}

impl Reader<'_> {
    fn named(&self, text: &str) -> Option<Expression> {
        self.0.iter().position(|name| name == text).map(Expression::Object)
    }

    fn points(&self, text: &str) -> Option<Vec<Expression>> {
        text.strip_prefix('P')?.split('P').map(|number| self.named(&format!("P{number}"))).collect()
    }

    fn object(&self, text: &str) -> Option<Expression> {
        let forms = [
            ("", "line"),
            ("the segment ", "segment"),
            ("the ray ", "ray"),
            ("the circumcircle of ", "circumcircle"),
            ("the circle with diameter ", "diameter"),
            ("the circle about ", "circle"),
        ];
        self.named(text).or_else(|| {
            forms.iter().find_map(|&(words, name)| {
                Some(call(name, self.points(&text.strip_prefix(words)?.replace(" through ", ""))?))
            })
        })
    }
}
