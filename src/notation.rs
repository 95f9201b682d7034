//! Mathematics as it is shown. `Display` gives plain text, such as `2*u1^2*x3 - u2`; reports typeset it.
//!
//! Brackets are parts like any other, so every format shows the same ones.

use std::fmt;
use std::sync::Arc;

use crate::poly::{Int, Poly, Var};

/// How exponents are written within English.
pub const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// For a text that starts with an English word, and so never with a name.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Math {
    #[default]
    Nothing,
    /// Not negative.
    Integer(Int),
    /// Not negative.
    Decimal(f64),
    Name(Arc<str>),
    /// English, for what has no name.
    Words(Arc<str>),
    /// What is left out.
    Ellipsis,
    Power(Arc<Math>, u32),
    Unary(Unary, Arc<Math>),
    Joined(Joint, Arc<[Math]>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unary {
    /// After the first term of a sum, it is subtracted.
    Minus,
    Brackets,
    Root,
    Cosine,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Joint {
    Sum,
    Product,
    Fraction,
    List,
    /// With its sign, such as `≠`.
    Relation(char),
}

/// What is met in reading a formula from left to right.
#[derive(Clone, Copy)]
pub enum Token<'a> {
    Start(&'a Math),
    /// With the part that follows.
    Between(Joint, &'a Math),
    Subtract,
    Exponent(u32),
    ClosingBracket,
}

impl Math {
    pub fn name(name: &str) -> Math {
        if name.is_empty() { Math::Nothing } else { Math::Name(name.into()) }
    }

    pub fn integer(value: impl Into<Int>) -> Math {
        let value = value.into();
        Math::Integer(value.abs()).under_if(value.is_negative(), Unary::Minus)
    }

    /// A single part stands alone.
    pub fn joined(joint: Joint, parts: impl IntoIterator<Item = Math>) -> Math {
        let mut parts = Vec::from_iter(parts);
        if parts.len() > 1 { Math::Joined(joint, parts.into()) } else { parts.pop().unwrap_or_default() }
    }

    pub fn pair(parts: [Math; 2]) -> Math {
        Math::joined(Joint::List, parts).under(Unary::Brackets)
    }

    /// Its first terms, at most so many, and an ellipsis for any others.
    pub fn polynomial(poly: &Poly, most_terms: usize, name: impl Fn(Var) -> Math) -> Math {
        let terms = poly.terms().take(most_terms).map(|term| {
            let powers = term.powers().map(|(var, exponent)| name(var).power(exponent));
            Math::term(Math::Integer(term.coefficient().abs()), powers)
                .under_if(term.coefficient().is_negative(), Unary::Minus)
        });
        let rest = (poly.len() > most_terms).then_some(Math::Ellipsis);
        if poly.is_zero() { Math::integer(0) } else { Math::joined(Joint::Sum, terms.chain(rest)) }
    }

    /// A coefficient of 1 is shown only alone.
    pub fn term(coefficient: Math, powers: impl Iterator<Item = Math>) -> Math {
        let mut powers = powers.peekable();
        let is_shown = !coefficient.is_one() || powers.peek().is_none();
        Math::joined(Joint::Product, is_shown.then_some(coefficient).into_iter().chain(powers))
    }

    pub fn over(self, below: Math) -> Math {
        if below.is_one() {
            return self;
        }
        let is_sum = matches!(self, Math::Joined(Joint::Sum, _));
        let below = below.clone().under_if(below.has_letters(), Unary::Brackets);
        Math::joined(Joint::Fraction, [self.under_if(is_sum, Unary::Brackets), below])
    }

    pub fn power(self, exponent: u32) -> Math {
        if exponent == 1 { self } else { Math::Power(self.into(), exponent) }
    }

    pub fn under(self, operator: Unary) -> Math {
        Math::Unary(operator, self.into())
    }

    pub fn under_if(self, is_wanted: bool, operator: Unary) -> Math {
        if is_wanted { self.under(operator) } else { self }
    }

    /// `self = 0`, or with another sign.
    pub fn against_zero(self, sign: char) -> Math {
        Math::joined(Joint::Relation(sign), [self, Math::integer(0)])
    }

    pub fn is_one(&self) -> bool {
        matches!(self, Math::Integer(value) if value.is_one())
    }

    /// Whether it is more than arithmetic on numbers.
    pub fn has_letters(&self) -> bool {
        self.has(|part| {
            matches!(part, Math::Name(_) | Math::Words(_) | Math::Unary(Unary::Root | Unary::Cosine, _))
        })
    }

    /// Whether a plus or a minus stands anywhere in it.
    pub fn has_signs(&self) -> bool {
        self.has(|part| matches!(part, Math::Joined(Joint::Sum, _) | Math::Unary(Unary::Minus, _)))
    }

    fn has(&self, test: fn(&Math) -> bool) -> bool {
        self.tokens(|_| false).any(|token| matches!(token, Token::Start(part) if test(part)))
    }

    /// A part that `is_whole` is not entered. There is no recursion, as a formula may be thousands of parts deep.
    pub fn tokens(&self, is_whole: fn(&Math) -> bool) -> impl Iterator<Item = Token<'_>> {
        let mut pending = vec![Token::Start(self)];
        std::iter::from_fn(move || {
            let token = pending.pop()?;
            match token {
                Token::Start(part) if is_whole(part) => {}
                Token::Start(Math::Power(base, exponent)) => {
                    pending.extend([Token::Exponent(*exponent), Token::Start(base)])
                }
                Token::Start(Math::Unary(Unary::Minus, part)) => pending.push(Token::Start(part)),
                Token::Start(Math::Unary(_, part)) => {
                    pending.extend([Token::ClosingBracket, Token::Start(part)])
                }
                Token::Start(Math::Joined(joint, parts)) => {
                    pending.extend(parts.iter().skip(1).rev().flat_map(|part| match (joint, part) {
                        (Joint::Sum, Math::Unary(Unary::Minus, part)) => {
                            [Token::Start(part), Token::Subtract]
                        }
                        _ => [Token::Start(part), Token::Between(*joint, part)],
                    }));
                    pending.extend(parts.first().map(Token::Start));
                }
                _ => {}
            }
            Some(token)
        })
    }
}

impl fmt::Display for Math {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.tokens(|_| false).try_for_each(|token| match token {
            Token::Start(Math::Nothing | Math::Power(..) | Math::Joined(..)) => Ok(()),
            Token::Start(Math::Integer(value)) => value.fmt(out),
            Token::Start(Math::Decimal(value)) => value.fmt(out),
            Token::Start(Math::Name(text) | Math::Words(text)) => out.write_str(text),
            Token::Start(Math::Ellipsis) => out.write_str("…"),
            Token::Start(Math::Unary(Unary::Minus, _)) => out.write_str("-"),
            Token::Start(Math::Unary(Unary::Brackets, _)) => out.write_str("("),
            Token::Start(Math::Unary(Unary::Root, _)) => out.write_str("sqrt("),
            Token::Start(Math::Unary(Unary::Cosine, _)) => out.write_str("cos("),
            Token::Between(Joint::Sum, _) => out.write_str(" + "),
            Token::Between(Joint::Product, _) => out.write_str("*"),
            Token::Between(Joint::Fraction, _) => out.write_str("/"),
            Token::Between(Joint::List, _) => out.write_str(", "),
            Token::Between(Joint::Relation(sign), _) => write!(out, " {sign} "),
            Token::Subtract => out.write_str(" - "),
            Token::Exponent(exponent) => write!(out, "^{exponent}"),
            Token::ClosingBracket => out.write_str(")"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::testing::poly;

    fn shown(text: &str, most_terms: usize) -> Math {
        Math::polynomial(&poly(text), most_terms, |var| Math::name(&format!("{:?}", Poly::var(var))))
    }

    #[test]
    fn a_polynomial_reads_as_the_algebra_writes_it() {
        for text in ["0", "1", "-1", "a", "-a*b^2 + 3*b - 1", "(2*a - 3*b + c - 1)^5"] {
            assert_eq!(shown(text, usize::MAX).to_string(), format!("{:?}", poly(text)));
        }
        assert_eq!(shown("a^3 - a^2 - a - 1", 2).against_zero('≠').to_string(), "a^3 - a^2 + … ≠ 0");
    }

    #[test]
    fn a_fraction_has_the_brackets_it_needs() {
        let fraction = |above, below| shown(above, 9).over(shown(below, 9)).to_string();
        assert_eq!(fraction("a + 1", "1"), "a + 1");
        assert_eq!(fraction("a + 1", "2"), "(a + 1)/2");
        assert_eq!(fraction("-3*a", "2*b"), "-3*a/(2*b)");
    }
}
