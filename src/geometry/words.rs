//! Objects in English.

use super::{Construction, Definition, Kind, ObjectId};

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

/// A wording like those of the built-ins, filled with objects.
pub fn phrase(construction: &Construction, wording: &str, objects: &[ObjectId]) -> String {
    Speaker { construction, parts_left: MAX_PARTS }.fill(wording, objects, |_| false)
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

impl Speaker<'_> {
    fn mention(&mut self, id: ObjectId) -> String {
        self.construction[id].name.clone().unwrap_or_else(|| self.define(id))
    }

    fn define(&mut self, id: ObjectId) -> String {
        let Some(left) = self.parts_left.checked_sub(1) else { return "…".to_owned() };
        self.parts_left = left;
        let object = &self.construction[id];
        match &object.definition {
            Definition::Free => match object.kind {
                Kind::Point => "any point",
                Kind::Circle => "any circle",
                Kind::Number => "any number",
                Kind::Angle => "any angle",
                _ => "any line",
            }
            .to_owned(),
            Definition::On(curve) => format!("any point on {}", self.mention(*curve)),
            Definition::Through(point) => format!("any line through {}", self.mention((*point).into())),
            Definition::About(point) => format!("any circle about {}", self.mention((*point).into())),
            Definition::OtherThan([a, b], point) => self.fill(
                "the intersection of {0} and {1} other than {2}",
                &[*a, *b, (*point).into()],
                |_| false,
            ),
            Definition::Twin(first) => self.define(*first).replacen("the ", "the other ", 1),
            Definition::Alias(named) => self.mention(*named),
            Definition::Constant(value) => value.to_string(),
            Definition::Call(builtin, arguments) => {
                if let Some(phrase) = self.idiom(builtin.name, arguments) {
                    return phrase;
                }
                let own = precedence(builtin.name, arguments.len());
                let binds_right = matches!(builtin.name, "-" | "/" | "^");
                let needs_brackets: Vec<bool> = (arguments.iter().enumerate())
                    .map(|(place, &argument)| {
                        let is_last = place + 1 == arguments.len();
                        own < 4
                            && self.binding(argument) < own + u8::from(binds_right && (is_last || own == 3))
                    })
                    .collect();
                let degrees: Vec<bool> = (0..arguments.len())
                    .map(|place| {
                        matches!(builtin.wanted(place), super::Wanted::Angle | super::Wanted::DirectedAngle)
                    })
                    .collect();
                let mut phrases = self.phrases(arguments, |place| needs_brackets[place]);
                for (place, phrase) in phrases.iter_mut().enumerate() {
                    if degrees[place]
                        && matches!(self.construction[arguments[place]].definition, Definition::Constant(_))
                    {
                        phrase.0.push('°');
                    }
                }
                substitute(builtin.wording, &phrases)
            }
        }
    }

    /// Phrases that read better than their parts put together.
    fn idiom(&mut self, name: &str, arguments: &[ObjectId]) -> Option<String> {
        match (name, arguments) {
            ("^", &[base, exponent]) if self.binding(base) == 4 && self.mention(exponent) == "2" => {
                Some(format!("{}²", self.mention(base)))
            }
            ("not", &[claim]) => {
                let (sign, opposite) = match self.construction.as_call(claim)?.0 {
                    "=" => (" = ", " ≠ "),
                    "<" => (" < ", " ≥ "),
                    ">" => (" > ", " ≤ "),
                    _ => return None,
                };
                Some(self.define(claim).replacen(sign, opposite, 1))
            }
            ("parallel", [_, _, _, ..]) => Some(self.fill("{*} are parallel", arguments, |_| false)),
            _ => None,
        }
    }

    fn binding(&self, id: ObjectId) -> u8 {
        match &self.construction[id] {
            object if object.name.is_some() => 4,
            super::Object { definition: Definition::Call(builtin, arguments), .. } => {
                let is_prose = builtin.wording.starts_with("the ");
                if is_prose { 2 } else { precedence(builtin.name, arguments.len()) }
            }
            super::Object { definition: Definition::Constant(value), .. } if !value.is_integer() => 2,
            _ => 4,
        }
    }

    /// Each object's phrase, and whether it is a bare name.
    fn phrases(&mut self, objects: &[ObjectId], bracket: impl Fn(usize) -> bool) -> Vec<(String, bool)> {
        let phrase = |(place, &id): (usize, &ObjectId)| {
            let text = self.mention(id);
            (if bracket(place) { format!("({text})") } else { text }, self.construction[id].name.is_some())
        };
        objects.iter().enumerate().map(phrase).collect()
    }

    fn fill(&mut self, wording: &str, objects: &[ObjectId], bracket: impl Fn(usize) -> bool) -> String {
        substitute(wording, &self.phrases(objects, bracket))
    }
}

/// Points that spell a figure: `AB` if all have names, and `[A, the midpoint of BC]` if not.
fn spell(points: &[&(String, bool)]) -> String {
    let texts: Vec<&str> = points.iter().map(|(text, _)| text.as_str()).collect();
    if points.len() == 1 || points.iter().all(|(_, is_name)| *is_name) {
        texts.concat()
    } else {
        format!("[{}]", texts.join(", "))
    }
}

fn substitute(wording: &str, phrases: &[(String, bool)]) -> String {
    let (mut text, mut rest) = (String::new(), wording);
    while let Some((before, after)) = rest.split_once('{') {
        text += before;
        let mut run = Vec::new();
        rest = after;
        while let Some((place, after)) = rest.split_once('}') {
            match place {
                "*" => {
                    text += &phrases.iter().map(|(phrase, _)| phrase.as_str()).collect::<Vec<_>>().join(", ")
                }
                "**" => run.extend(phrases),
                _ => run.extend(place.parse().ok().and_then(|place: usize| phrases.get(place))),
            }
            rest = after.strip_prefix('{').unwrap_or(after);
            if rest.len() == after.len() {
                break;
            }
        }
        text += &spell(&run);
    }
    text + rest
}
