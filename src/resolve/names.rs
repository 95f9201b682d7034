//! The names of one theorem, and words such as `AB` that are made of them.

use rustc_hash::FxHashMap;

use super::operand::Value;
use crate::diagnostic::{Diagnostic, closest};
use crate::geometry::builtins;
use crate::syntax::spelling::standard;
use crate::syntax::tree::{Name, Statement};

/// Among more names than this, the search for a similar one is not worth its time.
pub const MOST_NAMES_COMPARED: usize = 2_000;

/// A word that falls into points in more ways than this is ambiguous, whatever is wanted.
pub const MAX_CUTTINGS: usize = 8;

#[derive(Clone, Copy)]
pub struct Binding {
    /// Unknown after a mistake, so that its uses cause no further ones.
    pub value: Value,
    pub is_point: bool,
    pub line: usize,
}

#[derive(Default)]
pub struct Names {
    bindings: FxHashMap<String, Binding>,
}

/// How a word falls into declared points.
pub enum Split<'w> {
    Impossible,
    Unique(Vec<&'w str>),
    Ambiguous([Vec<&'w str>; 2]),
}

/// The places strictly inside a word at which it can be cut.
fn cuts(word: &str) -> impl Iterator<Item = (&str, &str)> + Clone {
    word.char_indices().skip(1).map(|(place, _)| word.split_at(place))
}

/// The ways to cut a word into names, up to one more than [`MAX_CUTTINGS`].
pub fn cuttings(word: &str, is_name: impl Fn(&str) -> bool) -> Vec<Vec<&str>> {
    // Each end of the word that can be cut, the shortest first, with its cuttings.
    let mut ends: Vec<(usize, Vec<Vec<&str>>)> = vec![(word.len(), vec![Vec::new()])];
    for (start, _) in word.char_indices().rev() {
        let ways = ends
            .iter()
            .filter(|(end, _)| is_name(&word[start..*end]))
            .flat_map(|(end, ways)| ways.iter().map(|rest| [&[&word[start..*end]], &rest[..]].concat()));
        let ways: Vec<_> = ways.take(MAX_CUTTINGS + 1).collect();
        ends.extend((!ways.is_empty()).then_some((start, ways)));
    }
    ends.pop().filter(|(start, _)| *start == 0).map_or_else(Vec::new, |(_, ways)| ways)
}

impl Names {
    pub fn get(&self, name: &str) -> Option<Binding> {
        self.bindings.get(name).copied()
    }

    /// What a declared name stands for.
    pub fn value(&self, name: &str) -> Value {
        self.get(name).map_or(Value::Unknown, |binding| binding.value)
    }

    pub fn bind(&mut self, name: &str, binding: Binding) {
        self.bindings.insert(name.to_owned(), binding);
    }

    /// Stands in for a word whose mistake has been reported. It may have been meant as a point.
    pub fn excuse(&mut self, name: &str, line: usize) {
        if !self.bindings.contains_key(name) {
            self.bind(name, Binding { value: Value::Unknown, is_point: true, line });
        }
    }

    pub fn is_point(&self, name: &str) -> bool {
        self.get(name).is_some_and(|binding| binding.is_point)
    }

    /// Cuts a word into two points or into three.
    pub fn split<'w>(&self, word: &'w str, count: usize) -> Split<'w> {
        let pairs = |word| cuts(word).filter(|(a, b)| self.is_point(a) && self.is_point(b));
        let mut ways: Vec<Vec<&str>> = if count == 2 {
            pairs(word).map(|(a, b)| vec![a, b]).take(2).collect()
        } else {
            let heads = cuts(word).filter(|(a, _)| self.is_point(a));
            heads.flat_map(|(a, rest)| pairs(rest).map(move |(b, c)| vec![a, b, c])).take(2).collect()
        };
        match (ways.pop(), ways.pop()) {
            (Some(second), Some(first)) => Split::Ambiguous([first, second]),
            (Some(only), None) => Split::Unique(only),
            (None, _) => Split::Impossible,
        }
    }

    /// The ways in which a word is a run of declared points.
    pub fn runs<'w>(&self, word: &'w str) -> Vec<Vec<&'w str>> {
        cuttings(word, |part| self.is_point(part))
    }

    /// Takes the longest point from the front for as long as there is one, and returns the rest too.
    fn leading_points<'w>(&self, mut word: &'w str) -> (Vec<&'w str>, &'w str) {
        let mut points = Vec::new();
        while let Some((point, rest)) =
            cuts(word).chain([(word, "")]).filter(|(a, _)| self.is_point(a)).last()
        {
            points.push(point);
            word = rest;
        }
        (points, word)
    }

    /// Explains a word that is neither a name nor two points.
    pub fn unknown(&self, name: &Name, block: &[Statement]) -> Diagnostic {
        let word = &*name.text;
        let (points, rest) = self.leading_points(word);
        if rest.is_empty() {
            let message = format!("`{word}` is {} points, and one value is wanted here", points.len());
            return Diagnostic::new(name.span, message)
                .hint(format!("a run of points stands in a call such as `area({word})`, or after `∠`"));
        }
        let declared_later = |word: &str| {
            let declares = |statement: &&Statement| statement.form.declared_names().contains(&word);
            block
                .iter()
                .filter(|statement| statement.span.end > name.span.start)
                .find(declares)
                .map(|later| later.line)
        };
        // In `AX` and `XA`, what is missing is most likely `X`.
        let ends = cuts(word).filter(|(_, b)| self.is_point(b)).map(|(a, _)| a);
        let beginnings = cuts(rest).map(|(a, _)| a);
        let parts = [word, rest].into_iter().chain(ends.clone()).chain(beginnings);
        if let Some((part, line)) =
            parts.filter(|part| self.get(part).is_none()).find_map(|part| Some((part, declared_later(part)?)))
        {
            return Diagnostic::new(name.span, format!("`{part}` is used before it is declared"))
                .hint(format!("it is declared on line {line}; declare each object above its first use"));
        }
        let is_like_point = |part: &&str| part.starts_with(char::is_uppercase) && self.get(part).is_none();
        let missing = if points.is_empty() {
            ends.clone().find(is_like_point)
        } else {
            Some(rest).filter(is_like_point)
        };
        let hint = match (self.advice(word), missing) {
            (_, Some(part)) => format!("if it stands for several points, declare `{part}` first"),
            (Some(advice), None) => advice,
            (None, None) => format!("declare it first, as in `point {word}` or `number {word}`"),
        };
        Diagnostic::new(name.span, format!("`{word}` is not declared")).hint(hint)
    }

    fn advice(&self, word: &str) -> Option<String> {
        let standard = standard(word);
        if matches!(&*standard, "pi" | "π") {
            return Some("angles are in degrees: a half turn is `180`".to_owned());
        }
        if builtins::named(&standard).next().is_some() {
            return Some(format!("the built-in takes arguments: `{standard}(…)`"));
        }
        if let Some((a, b)) = cuts(word).find(|(a, b)| self.get(a).is_some() && self.get(b).is_some()) {
            return Some(format!("only two points join into one word; a product is written `{a} * {b}`"));
        }
        if self.bindings.len() > MOST_NAMES_COMPARED {
            return None;
        }
        let mut declared: Vec<&str> = self
            .bindings
            .iter()
            .filter(|(_, binding)| binding.value != Value::Unknown)
            .map(|(name, _)| &**name)
            .collect();
        declared.sort_unstable();
        let upper = word.to_uppercase();
        let as_pair = matches!(self.split(&upper, 2), Split::Unique(_)).then_some(&*upper);
        as_pair.or_else(|| closest(word, declared)).map(|name| format!("did you mean `{name}`?"))
    }
}

pub fn is_word(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
}
