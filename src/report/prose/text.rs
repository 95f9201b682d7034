//! English with the theorem's names picked out, so that they can be set as in the figure.

use std::collections::BTreeSet;

use crate::geometry::{Construction, Kind};
use crate::notation::RAISED_DIGITS;
use crate::report::scene::Part;

/// Longer words are not searched for names.
const MAX_WORD: usize = 24;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text(pub Vec<Span>);

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Plain(String),
    /// One name, or the names of several points that spell a figure.
    Names(Vec<Part>),
}

impl Text {
    pub fn plain(text: impl Into<String>) -> Text {
        Text(vec![Span::Plain(text.into())])
    }
}

pub struct Names<'a> {
    all: BTreeSet<&'a str>,
    points: BTreeSet<&'a str>,
}

impl<'a> Names<'a> {
    pub fn of(construction: &'a Construction) -> Self {
        let named = |only_points: bool| {
            let objects = construction.ids().map(|id| &construction[id]);
            objects
                .filter(|object| !only_points || object.kind == Kind::Point)
                .filter_map(|object| object.name.as_deref())
                .collect()
        };
        Names { all: named(false), points: named(true) }
    }

    pub fn mark(&self, mut rest: &str) -> Text {
        let is_letter = |letter: char| {
            !RAISED_DIGITS.contains(&letter) && (letter.is_alphanumeric() || "_'′’″".contains(letter))
        };
        let mut spans: Vec<Span> = Vec::new();
        while let Some(first) = rest.chars().next() {
            let end = rest.find(|letter| is_letter(letter) != is_letter(first)).unwrap_or(rest.len());
            let word;
            (word, rest) = rest.split_at(end);
            match (self.names_in(word, rest), spans.last_mut()) {
                (Some(names), _) => spans.push(Span::Names(names.into_iter().map(Part::of).collect())),
                (None, Some(Span::Plain(text))) => *text += word,
                (None, _) => spans.push(Span::Plain(word.to_owned())),
            }
        }
        Text(spans)
    }

    fn names_in<'w>(&self, word: &'w str, after: &str) -> Option<Vec<&'w str>> {
        let nouns = [
            " triangle",
            " point",
            " right",
            " multiple",
            " line",
            " circle",
            " figure",
            " real",
            " tangent",
        ];
        let is_article = word.eq_ignore_ascii_case("a") && nouns.iter().any(|noun| after.starts_with(noun));
        // A name that reads like a word, such as `axis`, is left as one.
        let reads_as_word =
            word.chars().count() > 1 && word.chars().skip(1).all(|letter| letter.is_ascii_lowercase());
        if is_article
            || word.len() > MAX_WORD
            || (reads_as_word && (word.len() > 2 || !self.all.contains(word)))
        {
            return None;
        }
        let mut letters = word.chars();
        let is_variable = word.len() > 1
            && letters.next().is_some_and(|first| first.is_ascii_alphabetic())
            && letters.all(|letter| letter.is_ascii_digit());
        if is_variable || self.all.contains(word) {
            Some(vec![word])
        } else {
            self.split(word, &mut BTreeSet::new())
        }
    }

    /// `dead_ends` holds the lengths of the endings that do not split.
    fn split<'w>(&self, word: &'w str, dead_ends: &mut BTreeSet<usize>) -> Option<Vec<&'w str>> {
        if word.is_empty() {
            return Some(Vec::new());
        }
        if !dead_ends.insert(word.len()) {
            return None;
        }
        let mut heads = (1..=word.len())
            .rev()
            .filter_map(|end| word.get(..end))
            .filter(|head| self.points.contains(head));
        heads.find_map(|head| Some([vec![head], self.split(&word[head.len()..], dead_ends)?].concat()))
    }
}
