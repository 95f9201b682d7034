//! The points of one problem, and arguments bound to the letters of a signature.

use rustc_hash::{FxHashMap, FxHashSet};

use super::numbers::{degrees, number};
use crate::import::script::{Bindings, Script};
use crate::import::source::{Error, Fault, Piece};

/// A construction or predicate with its arguments.
pub struct Call<'a> {
    pub name: Piece<'a>,
    pub arguments: Vec<Piece<'a>>,
}

impl<'a> Call<'a> {
    pub fn parse(text: Piece<'a>) -> Self {
        let mut words = text.words();
        Call { name: words.next().unwrap_or(text), arguments: words.collect() }
    }

    pub fn takes(&self, wanted: impl Into<String>) -> Error {
        self.name.fault(|name| Fault::Arguments { name, wanted: wanted.into() })
    }

    /// The error for arguments that do not fit the signature.
    pub fn misfit(&self, signature: &str) -> Error {
        let count = |is_counted: fn(&char) -> bool| signature.chars().filter(is_counted).count();
        let counts = [
            (count(char::is_ascii_uppercase), "new point"),
            (count(char::is_ascii_lowercase), "earlier point"),
            (count(|&letter| letter == '#'), "number"),
            (count(|&letter| letter == '°'), "angle"),
        ];
        let listed = counts.iter().filter(|(count, _)| *count > 0);
        let parts: Vec<_> = listed
            .map(|(count, kind)| format!("{count} {kind}{}", if *count == 1 { "" } else { "s" }))
            .collect();
        self.takes(parts.join(" and "))
    }
}

pub struct Scope<'a> {
    pub script: Script,
    /// Our name for every point of the problem, the later ones too.
    spellings: FxHashMap<&'a str, String>,
    constructed: FxHashSet<&'a str>,
}

impl<'a> Scope<'a> {
    /// Points get a capital first letter, unless the problem has that name too.
    pub fn new(points: &[&'a str]) -> Self {
        let mut script = Script::default();
        let given: FxHashSet<_> = points.iter().copied().collect();
        let mut spellings = FxHashMap::default();
        for &point in points {
            let mut letters = point.chars();
            let capital: String =
                letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect();
            let wish = if given.contains(capital.as_str()) { point } else { &capital };
            spellings.entry(point).or_insert_with(|| script.names.fresh(wish));
        }
        Scope { script, spellings, constructed: FxHashSet::default() }
    }

    pub fn spelling(&self, point: Piece) -> &str {
        self.spellings.get(point.text).map_or("", String::as_str)
    }

    pub fn construct(&mut self, point: Piece<'a>) -> Result<(), Error> {
        if self.constructed.insert(point.text) { Ok(()) } else { Err(point.fault(Fault::Redefined)) }
    }

    /// An earlier point. Some goals write in capitals the points that were constructed in small letters.
    pub fn point(&self, word: Piece) -> Result<&str, Error> {
        let earlier = |name: &str| self.constructed.get(name).and_then(|name| self.spellings.get(name));
        earlier(word.text)
            .or_else(|| {
                earlier(&word.text.to_lowercase()).filter(|_| !self.spellings.contains_key(word.text))
            })
            .map(String::as_str)
            .ok_or_else(|| word.fault(Fault::Undefined))
    }

    /// Binds `inputs` to those letters of the signature that are not new points.
    pub fn bind(&self, call: &Call, signature: &str, inputs: &[Piece]) -> Result<Bindings, Error> {
        let letters = signature.chars().filter(|letter| !letter.is_ascii_uppercase());
        // AlphaGeometry writes a ratio as two numbers.
        let (inputs, denominator) = match inputs.split_last() {
            Some((&last, rest)) if signature.ends_with('#') && rest.len() == letters.clone().count() => {
                (rest, Some(last))
            }
            _ => (inputs, None),
        };
        if inputs.len() != letters.clone().count() {
            return Err(call.misfit(signature));
        }
        let mut bindings = Bindings::default();
        for (letter, &word) in letters.zip(inputs) {
            let text = match (letter, denominator) {
                ('#', Some(below)) => format!("({}/{})", number(word)?, number(below)?),
                ('#', None) => number(word)?,
                ('°', _) => degrees(word)?,
                _ => self.point(word)?.to_owned(),
            };
            bindings.bind(letter, text);
        }
        Ok(bindings)
    }
}
