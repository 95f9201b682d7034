//! The smallest parsers over tokens, and the error that all share.

use nom::error::{ErrorKind, ParseError};
use nom::{Err, IResult, Parser};

use super::lexer::{Class, Token, Tokens};
use super::tree::Name;
use super::{MAX_NAME_LENGTH, slips};
use crate::diagnostic::Diagnostic;

pub type Parsed<'t, 'a, T> = IResult<Tokens<'t, 'a>, T, Mistake>;

/// `None` where another alternative may yet match.
pub struct Mistake(pub Option<Box<Diagnostic>>);

impl<I> ParseError<I> for Mistake {
    fn from_error_kind(_: I, _: ErrorKind) -> Self {
        Mistake(None)
    }

    fn append(_: I, _: ErrorKind, other: Self) -> Self {
        other
    }
}

pub fn fail<'t, 'a, T>(diagnostic: Diagnostic) -> Parsed<'t, 'a, T> {
    Err(Err::Failure(Mistake(Some(Box::new(diagnostic)))))
}

/// One token, of which `read` makes something.
pub fn token<'t, 'a: 't, T>(
    read: impl Fn(&'t Token<'a>) -> Option<T>,
) -> impl Fn(Tokens<'t, 'a>) -> Parsed<'t, 'a, T> {
    move |tokens| read(&tokens[0]).map(|found| (&tokens[1..], found)).ok_or(Err::Error(Mistake(None)))
}

/// A sign or a keyword.
pub fn just<'t, 'a: 't>(text: &'static str) -> impl Fn(Tokens<'t, 'a>) -> Parsed<'t, 'a, &'t Token<'a>> {
    token(move |token| token.is(text).then_some(token))
}

pub fn of_class<'t, 'a: 't>(class: Class) -> impl Fn(Tokens<'t, 'a>) -> Parsed<'t, 'a, &'t Token<'a>> {
    token(move |token| (token.class == class).then_some(token))
}

pub fn name<'t, 'a>(tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Name<'a>> {
    let (rest, word) = of_class(Class::Word)(tokens)?;
    if word.text.chars().count() > MAX_NAME_LENGTH {
        let message = format!("this name has more than {MAX_NAME_LENGTH} characters");
        return fail(Diagnostic::new(word.span, message).hint("choose a shorter one"));
    }
    Ok((rest, word.name()))
}

/// Makes it a mistake if the parser does not match.
pub fn expect<'t, 'a: 't, T>(
    wanted: &'static str,
    hint: &'static str,
    mut parser: impl Parser<Tokens<'t, 'a>, Output = T, Error = Mistake>,
) -> impl FnMut(Tokens<'t, 'a>) -> Parsed<'t, 'a, T> {
    move |tokens| match parser.parse(tokens) {
        Err(Err::Error(_)) => fail(slips::unexpected(tokens, wanted, hint)),
        parsed => parsed,
    }
}

/// One item or more. nom's own lists ask for an input of text or bytes.
pub fn list<'t, 'a: 't, T>(
    is_separator: impl Fn(&Token) -> bool,
    mut item: impl FnMut(Tokens<'t, 'a>) -> Parsed<'t, 'a, T>,
) -> impl FnMut(Tokens<'t, 'a>) -> Parsed<'t, 'a, Vec<T>> {
    move |mut tokens| {
        let mut items = Vec::new();
        loop {
            let (rest, found) = item(tokens)?;
            items.push(found);
            if !is_separator(&rest[0]) {
                return Ok((rest, items));
            }
            tokens = &rest[1..];
        }
    }
}
