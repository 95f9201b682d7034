//! Objects in English.

use super::builtins::Builtin;
use super::wording::{self, Phrase, Piece};
use super::{Construction, Definition, Kind, ObjectId, Wanted};
use crate::notation::RAISED_DIGITS;

/// Shared parts could make a phrase grow without bound; past this many objects it is cut short.
const MAX_PARTS: usize = 200;

/// An object's name, or a phrase for it if it has none.
pub fn mention(construction: &Construction, id: ObjectId) -> String {
    Speaker { construction, parts_left: MAX_PARTS }.mention(id)
}

/// What an object is: "the midpoint of AB".
pub fn define(construction: &Construction, id: ObjectId) -> String {
    Speaker { construction, parts_left: MAX_PARTS }.define(id)
}

/// What the objects of one declaration are, if one phrase tells it: "any points on k", "the two tangents from A to k".
pub fn define_together(construction: &Construction, objects: &[ObjectId]) -> Option<String> {
    let mut speaker = Speaker { construction, parts_left: MAX_PARTS };
    match *objects {
        [first, second]
            if matches!(construction[construction.original(second)].definition, Definition::Twin(_)) =>
        {
            speaker.of_two_values(first, |[_, both]| both)
        }
        [first, _, ..]
            if objects.iter().all(|&id| define(construction, id) == define(construction, first)) =>
        {
            speaker.any(first, "s")
        }
        _ => None,
    }
}

/// A wording like those of the built-ins, filled with objects.
pub fn phrase(construction: &Construction, wording: &str, objects: &[ObjectId]) -> String {
    Speaker { construction, parts_left: MAX_PARTS }.fill(wording, objects)
}

/// The same for a wording in which an arc stands for its circle.
pub fn phrase_of_whole_curves(construction: &Construction, wording: &str, objects: &[ObjectId]) -> String {
    Speaker { construction, parts_left: MAX_PARTS }.fill_with(wording, objects, Speaker::mention_whole)
}

struct Speaker<'a> {
    construction: &'a Construction,
    parts_left: usize,
}

/// How tightly an operator binds; other calls bind tightest.
fn precedence(name: &str, operands: usize) -> u8 {
    match (name, operands) {
        ("=" | "<" | ">", _) => 0,
        ("+" | "-", 2) => 1,
        ("*" | "/" | "-", _) => 2,
        ("^", _) => 3,
        _ => 4,
    }
}

impl<'a> Speaker<'a> {
    fn mention(&mut self, id: ObjectId) -> String {
        self.construction[id].name.clone().unwrap_or_else(|| self.define(id))
    }

    fn mention_whole(&mut self, id: ObjectId) -> String {
        let text = self.mention(id);
        if self.construction[id].kind == Kind::Arc { format!("the circle of {text}") } else { text }
    }

    fn define(&mut self, id: ObjectId) -> String {
        let Some(left) = self.parts_left.checked_sub(1) else { return "…".to_owned() };
        self.parts_left = left;
        match &self.construction[id].definition {
            Definition::Free
            | Definition::On(_)
            | Definition::Through(_)
            | Definition::CircleThrough(_)
            | Definition::About(_) => self.any(id, "").unwrap_or_default(),
            Definition::OtherThan([a, b], point) => {
                self.fill("the intersection of {0} and {1} other than {2}", &[*a, *b, (*point).into()])
            }
            Definition::Twin(first) => self.of_two_values(*first, |[second, _]| second).unwrap_or_default(),
            Definition::Alias(named) => self.mention(*named),
            Definition::Constant(value) => value.to_string(),
            Definition::Call(builtin, arguments) => self
                .idiom(builtin.name, arguments)
                .unwrap_or_else(|| self.call(builtin, builtin.wording, arguments)),
        }
    }

    /// The phrase for an object that is chosen at will, with an ending for its noun.
    fn any(&mut self, id: ObjectId, ending: &str) -> Option<String> {
        let object = &self.construction[id];
        Some(match (&object.definition, object.kind) {
            (Definition::Free, Kind::Point) => format!("any point{ending}"),
            (Definition::Free, Kind::Circle) => format!("any circle{ending}"),
            (Definition::Free, Kind::Number) => format!("any number{ending}"),
            (Definition::Free, Kind::Angle) => format!("any angle{ending}"),
            (Definition::Free, _) => format!("any line{ending}"),
            (&Definition::On(curve), _) => format!("any point{ending} on {}", self.mention(curve)),
            (&Definition::Through(point), _) => {
                format!("any line{ending} through {}", self.mention(point.into()))
            }
            (Definition::CircleThrough(points), _) => {
                let points: Vec<String> = points.iter().map(|&point| self.mention(point.into())).collect();
                format!("any circle{ending} through {}", points.join(" and "))
            }
            (&Definition::About(point), _) => {
                format!("any circle{ending} about {}", self.mention(point.into()))
            }
            _ => return None,
        })
    }

    fn of_two_values(&mut self, first: ObjectId, pick: fn([&str; 2]) -> &str) -> Option<String> {
        let (builtin, arguments) = self.construction.builtin_of(first)?;
        Some(self.call(builtin, pick(builtin.two_values?), arguments))
    }

    fn call(&mut self, builtin: &Builtin, wording: &str, arguments: &[ObjectId]) -> String {
        let own = precedence(builtin.name, arguments.len());
        let binds_right = matches!(builtin.name, "-" | "/" | "^");
        let phrase = |(place, &id): (usize, &ObjectId)| {
            let object = &self.construction[id];
            let text = if builtin.wanted(place) == Wanted::Circle && !builtin.passes_over {
                self.mention_whole(id)
            } else {
                self.mention(id)
            };
            let is_last = place + 1 == arguments.len();
            let needs_brackets =
                own < 4 && self.binding(id) < own + u8::from(binds_right && (is_last || own == 3));
            let is_in_degrees = matches!(builtin.wanted(place), Wanted::Angle | Wanted::DirectedAngle)
                && matches!(object.definition, Definition::Constant(_));
            let text = if needs_brackets { format!("({text})") } else { text };
            Phrase { text: if is_in_degrees { text + "°" } else { text }, is_name: object.name.is_some() }
        };
        let phrases: Vec<Phrase> = arguments.iter().enumerate().map(phrase).collect();
        let passed_over: Vec<&str> =
            phrases.iter().skip(2).filter(|_| builtin.passes_over).map(|own| &*own.text).collect();
        let link = if passed_over.is_empty() { "" } else { " other than " };
        wording::filled(wording, &phrases) + link + &wording::enumeration(&passed_over)
    }

    /// Phrases that read better than their parts put together.
    fn idiom(&mut self, name: &str, arguments: &[ObjectId]) -> Option<String> {
        match (name, arguments) {
            ("^", &[base, exponent]) if !self.are_named(&[exponent]) => {
                let digits = self.construction.constant_value(exponent)?.to_string();
                let raised =
                    |digit: char| digit.to_digit(10).map_or('⁻', |own| RAISED_DIGITS[own as usize]);
                let wording = if self.binding(base) == 4 { "{0}" } else { "({0})" };
                Some(self.fill(wording, &[base]) + &digits.chars().map(raised).collect::<String>())
            }
            ("and" | "or", claims) => {
                let parts: Vec<String> = claims.iter().map(|&claim| self.part(claim)).collect();
                Some(parts.join(&format!(" {name} ")))
            }
            ("not", &[claim]) if self.construction.is_compound(claim) => {
                Some(format!("it is not so that {}", self.part(claim)))
            }
            ("not", &[claim]) => {
                let (builtin, sides) = self.construction.builtin_of(claim)?;
                let opposite = match builtin.name {
                    "=" if builtin.parameters[0] == Wanted::Line => "{0} is not the same line as {1}",
                    "=" => "{0} ≠ {1}",
                    "<" => "{0} ≥ {1}",
                    ">" => "{0} ≤ {1}",
                    _ => return None,
                };
                Some(self.call(builtin, opposite, sides))
            }
            ("parallel", [_, _, _, ..]) => Some(self.fill("{*} are parallel", arguments)),
            ("tangent", &[point, curve]) if self.construction.passes_through(curve, point) => {
                Some(self.fill("the tangent at {0} to {1}", arguments))
            }
            ("between", [_, _, _, _, ..]) => Some(self.fill("{*} lie on a line in this order", arguments)),
            ("ratio", _) if !self.are_named(arguments) => {
                Some(self.fill("the signed ratio of {segment 0 1} to {segment 2 3}", arguments))
            }
            _ => None,
        }
    }

    fn are_named(&self, objects: &[ObjectId]) -> bool {
        objects.iter().all(|&id| self.construction[id].name.is_some())
    }

    /// A claim beside a connective.
    fn part(&mut self, claim: ObjectId) -> String {
        let text = self.mention(claim);
        if self.construction.is_compound(claim) { format!("({text})") } else { text }
    }

    fn binding(&self, id: ObjectId) -> u8 {
        match &self.construction[id] {
            object if object.name.is_some() => 4,
            super::Object { definition: Definition::Call(builtin, arguments), .. } => {
                let is_spelt = matches!(
                    wording::pieces(builtin.wording, 0)[..],
                    [Piece::Text(""), Piece::Figure(..), _]
                );
                match builtin.wording.starts_with("the ") {
                    true => 2,
                    // It ends in the phrase for a point, which a factor would seem to belong to.
                    false if is_spelt && !self.are_named(arguments) => 1,
                    false => precedence(builtin.name, arguments.len()),
                }
            }
            super::Object { definition: Definition::Constant(value), .. } if !value.is_integer() => 2,
            _ => 4,
        }
    }

    fn fill(&mut self, wording: &str, objects: &[ObjectId]) -> String {
        self.fill_with(wording, objects, Self::mention)
    }

    fn fill_with(
        &mut self,
        wording: &str,
        objects: &[ObjectId],
        mention: fn(&mut Self, ObjectId) -> String,
    ) -> String {
        let phrase = |&id: &ObjectId| Phrase {
            text: mention(self, id),
            is_name: self.construction[id].name.is_some(),
        };
        wording::filled(wording, &objects.iter().map(phrase).collect::<Vec<_>>())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::resolve::testing::{named, theorem};

    #[test]
    fn second_values_and_plurals_have_their_own_words() {
        let theorem = theorem(
            "circle k\npoint A, B on k\npoint C\nline s, t = tangent(C, k)\npoint P, Q = intersect(AC, k)",
        );
        let (construction, id) = (&theorem.construction, |name| named(&theorem, name));
        let together = |names: [&'static str; 2]| define_together(construction, &names.map(id));
        assert_eq!(define(construction, id("Q")), "the other intersection of AC and k");
        assert_eq!(together(["s", "t"]).unwrap(), "the two tangents from C to k");
        assert_eq!(together(["A", "B"]).unwrap(), "any points on k");
        assert_eq!(together(["A", "C"]), None);
    }

    #[test]
    fn a_figure_on_points_without_a_name_is_told_in_words() {
        for (claim, said) in [
            ("dist(A, M)^2 = AB", "(the distance from A to M)² = AB"),
            ("dist(A, M) * 2 = AB", "(the distance from A to M) · 2 = AB"),
            ("inside(M, arc(A, B, C))", "M lies inside the circle of the arc from A through B to C"),
            ("line(A, M) ⟂ BC", "the line through A and M is perpendicular to BC"),
            ("line(A, B) != BC", "AB is not the same line as BC"),
            ("C on tangent(A, circle(B, A))", "C lies on the tangent at A to the circle about B through A"),
            ("C on ray(A, M)", "C lies on the ray from A to M"),
            ("angle(A, M, B) = ∠ABC", "the angle at M between A and B = ∠ABC"),
            ("area(A, B, M) = 1", "the area of the triangle with corners A, B and M = 1"),
            ("acute(A, B, M)", "the triangle with corners A, B and M is acute"),
            ("ratio(A, M, A, B) = 1", "the signed ratio of the segment from A to M to AB = 1"),
        ] {
            let theorem = theorem(&format!("point A, B, C\nassume {}", claim.replace('M', "midpoint(B, C)")));
            let hypothesis = theorem.hypotheses().next().unwrap();
            assert_eq!(define(&theorem.construction, hypothesis), said.replace('M', "the midpoint of BC"));
        }
    }

    #[test]
    fn a_denied_comparison_has_the_opposite_sign() {
        let theorem = theorem("point A, B, C\nassume A != B, not AB^2 < 2, not angle(A, B, C) > 30");
        let said: Vec<_> = theorem.hypotheses().map(|id| define(&theorem.construction, id)).collect();
        assert_eq!(said, ["A ≠ B", "AB² ≥ 2", "∠ABC ≤ 30°"]);
    }
}
