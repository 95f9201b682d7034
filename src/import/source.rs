//! Pieces of the original file, and what can be wrong with them.

use std::ops::Range;

use crate::diagnostic::ends_line;
use crate::syntax::spelling::is_invisible;

const END_OF_DOS_FILE: char = '\u{1a}';

/// A piece of the original file that knows its place.
#[derive(Clone, Copy, Debug)]
pub struct Piece<'a> {
    pub text: &'a str,
    start: usize,
}

impl<'a> Piece<'a> {
    pub fn whole(text: &'a str) -> Self {
        Piece { text, start: 0 }
    }

    pub fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// `part` is a slice of this piece's text.
    pub fn part(self, part: &'a str) -> Self {
        Piece { text: part, start: self.start + (part.as_ptr().addr() - self.text.as_ptr().addr()) }
    }

    pub fn trim(self) -> Self {
        self.part(self.text.trim_matches(is_blank))
    }

    /// The parts between separators, trimmed, without the empty ones.
    pub fn split(self, separator: char) -> impl Iterator<Item = Piece<'a>> {
        self.text
            .split(separator)
            .map(move |part| self.part(part).trim())
            .filter(|part| !part.text.is_empty())
    }

    /// What stands before the first separator, and what after it if there is one.
    pub fn cut(self, separators: &[char]) -> (Self, Option<Self>) {
        match self.text.split_once(separators) {
            Some((before, after)) => (self.part(before).trim(), Some(self.part(after).trim())),
            None => (self, None),
        }
    }

    pub fn words(self) -> impl Iterator<Item = Piece<'a>> {
        self.text.split(is_blank).filter(|word| !word.is_empty()).map(move |word| self.part(word))
    }

    /// The lines that are not blank, trimmed.
    pub fn lines(self) -> impl Iterator<Item = Piece<'a>> {
        self.text
            .split(ends_line)
            .map(move |line| self.part(line).trim())
            .filter(|line| !line.text.is_empty())
    }

    pub fn is(self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }

    /// A fault of this piece, made from its text.
    pub fn fault(self, fault: impl FnOnce(String) -> Fault) -> Error {
        Error { span: self.span(), fault: fault(self.text.chars().take(60).collect()) }
    }
}

/// The offset at which each line starts.
pub fn line_starts(text: &str) -> Vec<usize> {
    let endings = text.match_indices(ends_line).filter(|&(at, _)| !text[at..].starts_with("\r\n"));
    [0].into_iter().chain(endings.map(|(at, ending)| at + ending.len())).collect()
}

pub fn is_blank(letter: char) -> bool {
    letter.is_whitespace() || is_invisible(letter) || letter == END_OF_DOS_FILE
}

#[derive(Debug)]
pub struct Error {
    pub span: Range<usize>,
    pub fault: Fault,
}

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("unknown construction `{0}`")]
    UnknownConstruction(String),
    #[error("unknown goal `{0}`")]
    UnknownGoal(String),
    #[error("the goal `{0}` is not an equation, and only equations can be decided")]
    NoEquation(String),
    #[error("the goal `{0}` asks for a value, and only equations can be decided")]
    AsksForValue(String),
    #[error("`{0}` has not been constructed")]
    Undefined(String),
    #[error("`{0}` is constructed twice")]
    Redefined(String),
    #[error("`{name}` takes {wanted}")]
    Arguments { name: String, wanted: String },
    #[error("expected {wanted}, found `{found}`")]
    Expected { wanted: &'static str, found: String },
    #[error("`{0}` fixes its points, and so does another construction of this clause")]
    Overdetermined(String),
    #[error("no problem follows the name `{0}`")]
    NameAlone(String),
    #[error("expected {wanted} after `{after}`")]
    Missing { wanted: &'static str, after: String },
    #[error("this brace has no partner")]
    Brace,
    #[error("this conjecture is nested too deeply")]
    TooDeep,
    #[error("the conjecture depends on `{0}`, which is computed for the picture only")]
    Pictorial(String),
}

impl Fault {
    pub fn expected(wanted: &'static str) -> impl FnOnce(String) -> Fault {
        move |found| Fault::Expected { wanted, found }
    }
}

/// Whether the text is digits, perhaps with a sign before and a point among them.
pub fn is_decimal(text: &str) -> bool {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    unsigned
        .splitn(2, '.')
        .all(|digits| !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit()))
}
