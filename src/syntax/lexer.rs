//! Text to tokens, a statement at a time.

use std::borrow::Cow;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_while, take_while1};
use nom::character::complete::{anychar, char, digit1, satisfy};
use nom::combinator::{map_opt, opt, recognize};
use nom::{IResult, Parser};
use rustc_hash::FxHashSet;

use super::spelling::{continues_name, is_blank, is_quote, lowered, plain, starts_name, symbol};
use super::{MAX_TOKENS, keywords};
use crate::diagnostic::{Span, ends_line};

/// Never empty: no parser takes the [`Class::End`] that closes it.
pub type Tokens<'t, 'a> = &'t [Token<'a>];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Word,
    Number,
    /// A whole number in superscript.
    Exponent,
    Title,
    Symbol,
    /// A character that is no part of the language.
    Stray,
    /// The end of a line or of the text.
    End,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub class: Class,
    /// In plain spelling.
    pub text: Cow<'a, str>,
    pub span: Span,
    /// Whether it is one of the [`Shadowed`] words.
    pub is_shadowed: bool,
}

/// A word in its plain spelling.
#[derive(Clone, Debug)]
pub struct Name<'a> {
    pub text: Cow<'a, str>,
    pub span: Span,
}

impl<'a> Token<'a> {
    /// Whether it is this sign, or this keyword in any letter case.
    pub fn is(&self, text: &str) -> bool {
        self.text.eq_ignore_ascii_case(text) && matches!(self.class, Class::Word | Class::Symbol)
    }

    /// Whether it is a word that goes on with a statement or a claim.
    pub fn is_connective(&self) -> bool {
        ["such", "and", "or", "other", "on"].iter().any(|word| self.is(word))
            || (!self.is_shadowed && (self.is("implies") || self.is("iff")))
    }

    pub fn name(&self) -> Name<'a> {
        Name { text: self.text.clone(), span: self.span }
    }
}

/// The words of logic that a theorem has declared as a name, or as two points. Only that tells `not - 1` and
/// `2 iff - 1` from a difference.
#[derive(Default)]
pub struct Shadowed {
    /// The declared names that such a word starts or ends with.
    names: FxHashSet<String>,
}

impl Shadowed {
    const WORDS: [&'static str; 3] = ["not", "implies", "iff"];

    pub fn declare(&mut self, name: &str) {
        let is_end_of = |word: &str| {
            let ends = [word.get(..name.len()), word.get(word.len().saturating_sub(name.len())..)];
            ends.into_iter().flatten().any(|end| end.eq_ignore_ascii_case(name))
        };
        if Self::WORDS.into_iter().any(is_end_of) {
            self.names.insert(name.to_owned());
        }
    }

    pub fn mark(&self, tokens: &mut [Token]) {
        for token in tokens.iter_mut().filter(|token| token.class == Class::Word) {
            let is_pair = |(first, second)| self.names.contains(first) && self.names.contains(second);
            token.is_shadowed = Self::WORDS.iter().any(|word| token.is(word))
                && (self.names.contains(&*token.text)
                    || (1..token.text.len()).any(|place| is_pair(token.text.split_at(place))));
        }
    }
}

type Lexed<'a> = IResult<&'a str, (Class, Cow<'a, str>), ()>;

fn word(text: &str) -> Lexed<'_> {
    recognize((satisfy(starts_name), take_while(continues_name)))
        .map(|word| (Class::Word, plain(word)))
        .parse(text)
}

fn number(text: &str) -> Lexed<'_> {
    let fraction = || (char('.'), digit1);
    let digits = alt((recognize((digit1, opt(fraction()))), recognize(fraction())));
    digits.map(|digits: &str| (Class::Number, digits.into())).parse(text)
}

fn exponent(text: &str) -> Lexed<'_> {
    let raised = recognize((opt(char('⁻')), take_while1(|character| lowered(character).is_some())));
    let lower = |raised: &str| raised.chars().map(|character| lowered(character).unwrap_or('-')).collect();
    raised.map(|raised| (Class::Exponent, lower(raised))).parse(text)
}

fn sign(text: &str) -> Lexed<'_> {
    let long =
        alt((tag("!="), tag("<="), tag(">="), tag("=="), tag("**"), tag("=\u{338}").map(|_: &str| "!=")));
    let short = map_opt(anychar, |character| Some(Cow::Borrowed(symbol(character)?)));
    alt((long.map(Cow::Borrowed), short)).map(|sign| (Class::Symbol, sign)).parse(text)
}

/// A title ends at a quotation mark like the one that opened it, or failing that at any.
fn title(text: &str) -> Lexed<'_> {
    let (rest, opening) = satisfy(is_quote).parse(text)?;
    let is_straight = opening == '"';
    let until = |closes: fn(char, bool) -> bool| {
        (
            take_till(move |character| ends_line(character) || closes(character, is_straight)),
            satisfy(is_quote),
        )
    };
    let alike = until(|character, is_straight| is_quote(character) && (character == '"') == is_straight);
    let mut inside = alt((alike, until(|character, _| is_quote(character))));
    inside.parse(rest).map(|(rest, (inside, _)): (_, (&str, _))| (rest, (Class::Title, plain(inside))))
}

fn line_ending(text: &str) -> Lexed<'_> {
    alt((tag("\r\n"), recognize(satisfy(ends_line)))).map(|_| (Class::End, "".into())).parse(text)
}

fn stray(text: &str) -> Lexed<'_> {
    recognize(anychar).map(|character: &str| (Class::Stray, character.into())).parse(text)
}

#[derive(Clone)]
pub struct Lexer<'a> {
    length: usize,
    rest: &'a str,
    line: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Lexer { length: text.len(), rest: text, line: 1 }
    }

    fn token(&mut self) -> Token<'a> {
        self.rest = self.rest.trim_start_matches(is_blank);
        if self.rest.starts_with('#') {
            self.rest = self.rest.trim_start_matches(|character| !ends_line(character));
        }
        let start = self.length - self.rest.len();
        let lexed = alt((word, sign, line_ending, number, exponent, title, stray)).parse(self.rest);
        let (rest, (class, text)) = lexed.unwrap_or(("", (Class::End, "".into())));
        self.rest = rest;
        self.line += usize::from(class == Class::End);
        Token { class, text, span: Span { start, end: self.length - rest.len() }, is_shadowed: false }
    }

    /// Whether the next line can only be a statement, so that a parenthesis before it was left open.
    fn is_at_statement(&self) -> bool {
        let mut ahead = self.clone();
        let first = ahead.token();
        keywords().any(|keyword| first.is(keyword)) && {
            let second = ahead.token();
            (matches!(second.class, Class::Word | Class::Number) && !second.is_connective()) || second.is("∠")
        }
    }

    /// Reads the next statement, and returns the line it starts on. The last token is a [`Class::End`] with
    /// the span of the one before it. Tokens are dropped once there are more than [`MAX_TOKENS`].
    pub fn statement(&mut self, tokens: &mut Vec<Token<'a>>) -> Option<usize> {
        tokens.clear();
        let (mut line, mut open) = (self.line, 0_usize);
        loop {
            let token = self.token();
            if token.class != Class::End {
                open = (open + usize::from(token.is("("))).saturating_sub(usize::from(token.is(")")));
                if tokens.len() <= MAX_TOKENS {
                    tokens.push(token);
                }
            } else if self.rest.is_empty() || (!tokens.is_empty() && (open == 0 || self.is_at_statement())) {
                let span = tokens.last()?.span;
                tokens.push(Token { span, ..token });
                return Some(line);
            } else if tokens.is_empty() {
                line = self.line;
            }
        }
    }
}
