//! The tokens of a `.sys` text, and its expressions, which are multiplied out as they are read.

use std::collections::BTreeMap;

use nom::bytes::complete::{take_while, take_while1};
use nom::character::complete::{char, digit0, digit1, satisfy};
use nom::combinator::{opt, recognize};
use nom::multi::many0;
use nom::sequence::{delimited, preceded};
use nom::{IResult, Offset, Parser};

use super::System;
use super::error::{Fault, Problem};
use super::fraction::{Fraction, HIGHEST_DEGREE};
use crate::algebra::groebner::Modulus;
use crate::budget::Budget;
use crate::poly::{Int, Poly, Var};

const DEEPEST: usize = 100;
/// The work allowed for multiplying out a text: some tenths of a second, and more for a long one.
const BASE_WORK: u64 = 30_000_000;
const WORK_PER_BYTE: u64 = 200;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SIGNS: &[&str] = &["+", "-", "−", "–"];

type Token<'a, T = &'a str> = IResult<&'a str, T, ()>;
type Read<'a, T> = Result<(&'a str, T), Fault<'a>>;

pub fn name(text: &str) -> Token<'_> {
    let continues = |c: char| (c.is_alphanumeric() || "_'′".contains(c)) && !SUPERSCRIPTS.contains(c);
    recognize((satisfy(|c| c.is_alphabetic() || c == '_'), take_while(continues))).parse(text.trim_start())
}

pub fn digits(text: &str) -> Token<'_> {
    digit1(text.trim_start())
}

/// The first of `spellings` that comes next.
pub fn symbol(spellings: &'static [&'static str]) -> impl Fn(&str) -> Token<'_> {
    move |text| {
        let text = text.trim_start();
        let found =
            spellings.iter().find(|spelling| text.starts_with(**spelling)).ok_or(nom::Err::Error(()))?;
        Ok((&text[found.len()..], &text[..found.len()]))
    }
}

/// The digits before and after the point.
fn decimal(text: &str) -> Token<'_, (&str, &str)> {
    let from_whole =
        (digit1, opt(preceded(char('.'), digit0))).map(|(whole, places)| (whole, places.unwrap_or("")));
    from_whole.or(preceded(char('.'), digit1).map(|places| ("", places))).parse(text.trim_start())
}

/// The digits of `^2`, `**2`, `^(2)` or `²`, if one of these comes next.
fn exponent(text: &str) -> Read<'_, Option<String>> {
    if let Ok((rest, raised)) = take_while1::<_, _, ()>(|c| SUPERSCRIPTS.contains(c))(text) {
        let digit = |c| SUPERSCRIPTS.chars().zip('0'..='9').find(|pair| pair.0 == c).map(|pair| pair.1);
        return Ok((rest, raised.chars().map(digit).collect()));
    }
    let Ok((rest, _)) = symbol(&["^", "**"])(text) else { return Ok((text, None)) };
    match digits.or(delimited(symbol(&["("]), digits, symbol(&[")"]))).parse(rest) {
        Ok((after, digits)) if !after.starts_with('.') => Ok((after, Some(digits.to_string()))),
        _ => Err(Fault::expected("a whole exponent that is not negative", rest)),
    }
}

/// Blames a problem on what was read between `start` and `rest`.
fn between<'a>(start: &'a str, rest: &'a str) -> impl Fn(Problem) -> Fault<'a> {
    move |problem| Fault::new(start[..start.offset(rest)].trim(), problem)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Unequal,
}

pub struct Reader {
    names: BTreeMap<String, Var>,
    modulus: Option<Modulus>,
    budget: Budget,
    work: u64,
}

impl Reader {
    pub fn new(system: &System, text_length: usize) -> Self {
        let names = system.names.iter().cloned().zip((0..).map(Var)).collect();
        let work = BASE_WORK + WORK_PER_BYTE * text_length as u64;
        Reader { names, modulus: system.modulus, budget: Budget::unlimited(), work }
    }

    /// Relations parted by commas or semicolons: the text of each, and the difference of its sides.
    pub fn relations<'a>(&self, mut text: &'a str) -> Result<Vec<(&'a str, Relation, Poly)>, Fault<'a>> {
        let mut relations = Vec::new();
        loop {
            let work = self.work.saturating_sub(self.budget.spent());
            let read = self.budget.attempt(work, || Ok(self.relation(text))).ok().flatten();
            let (rest, (relation, p)) = read.unwrap_or(Err(Fault::new(text, Problem::TooLarge)))?;
            relations.push((text[..text.offset(rest)].trim(), relation, p));
            text = symbol(&[",", ";"])(rest).map_or(rest, |(after, _)| after);
            if text.trim_start().is_empty() {
                return Ok(relations);
            } else if text.len() == rest.len() {
                return Err(unexpected("an operator or the end of the line", rest));
            }
        }
    }

    fn relation<'a>(&self, text: &'a str) -> Read<'a, (Relation, Poly)> {
        let (mut rest, left) = self.sum(text, 0)?;
        let (mut sides, mut relation) = (vec![left], Relation::Equal);
        if let Ok((after, sign)) = symbol(&["==", "=", "!=", "≠", "<>"])(rest) {
            relation = if sign.starts_with('=') { Relation::Equal } else { Relation::Unequal };
            let right;
            (rest, right) = self.sum(after, 0)?;
            sides.push(right.negated());
        }
        let difference = Fraction::sum(sides, &self.budget).map_err(between(text, rest))?;
        let divides = |modulus: Modulus| {
            difference.denominator.checked_div(&Int::from(i64::from(modulus.get()))).is_some()
        };
        if self.modulus.is_some_and(divides) {
            return Err(between(text, rest)(Problem::DenominatorVanishes));
        }
        Ok((rest, (relation, difference.numerator)))
    }

    fn sum<'a>(&self, text: &'a str, depth: usize) -> Read<'a, Fraction> {
        let (mut rest, mut terms) = (text, Vec::new());
        while terms.is_empty() || symbol(SIGNS)(rest).is_ok() {
            let (after, term) = self.product(rest, depth)?;
            terms.push(term);
            rest = after;
        }
        Ok((rest, Fraction::sum(terms, &self.budget).map_err(between(text, rest))?))
    }

    fn product<'a>(&self, text: &'a str, depth: usize) -> Read<'a, Fraction> {
        let (mut rest, mut product) = self.factor(text, depth)?;
        while let Ok((start, operator)) = symbol(&["*", "·", "⋅", "×", "/"])(rest) {
            let mut factor;
            (rest, factor) = self.factor(start, depth)?;
            if operator == "/" {
                factor = factor.inverse(&self.budget).map_err(between(start, rest))?;
            }
            product = product.times(&factor, &self.budget).map_err(between(text, rest))?;
        }
        Ok((rest, product))
    }

    /// Signs, an atom and perhaps an exponent.
    fn factor<'a>(&self, text: &'a str, depth: usize) -> Read<'a, Fraction> {
        let (start, signs) = many0(symbol(SIGNS)).parse(text).unwrap_or((text, Vec::new()));
        let (rest, mut value) = self.atom(start, depth)?;
        let (rest, digits) = exponent(rest)?;
        if let Some(digits) = digits {
            let exponent = digits.parse().map_err(|_| Problem::DegreeTooHigh(HIGHEST_DEGREE));
            value = exponent.and_then(|e| value.power(e, &self.budget)).map_err(between(start, rest))?;
        }
        let negative = signs.iter().filter(|&&sign| sign != "+").count() % 2 == 1;
        Ok((rest, if negative { value.negated() } else { value }))
    }

    fn atom<'a>(&self, text: &'a str, depth: usize) -> Read<'a, Fraction> {
        if let Ok((rest, word)) = name(text) {
            let var = self
                .names
                .get(word)
                .ok_or_else(|| Fault::new(word, Problem::Undeclared(word.to_string())))?;
            return Ok((rest, Fraction::whole(Poly::var(*var))));
        }
        if let Ok((rest, (whole, places))) = decimal(text) {
            return Ok((rest, Fraction::decimal(whole, places, &self.budget).map_err(between(text, rest))?));
        }
        let (inside, open) =
            symbol(&["("])(text).map_err(|_| Fault::expected("a number, a name or `(`", text))?;
        if depth == DEEPEST {
            return Err(Fault::new(open, Problem::TooDeep(DEEPEST)));
        }
        let (rest, value) = self.sum(inside, depth + 1)?;
        match symbol(&[")"])(rest) {
            Ok((rest, _)) => Ok((rest, value)),
            Err(_) if rest.matches(')').count() <= rest.matches('(').count() => {
                Err(Fault::new(open, Problem::Unclosed))
            }
            Err(_) => Err(unexpected("an operator or `)`", rest)),
        }
    }
}

/// The fault when an expression is complete and `rest` cannot follow it.
fn unexpected<'a>(wanted: &'static str, rest: &'a str) -> Fault<'a> {
    match name.or(digits).or(symbol(&["("])).parse(rest) {
        Ok((_, operand)) => Fault::new(operand, Problem::MissingOperator(operand.to_string())),
        Err(_) => Fault::expected(wanted, rest),
    }
}
