//! Expressions and claims. From the loosest to the tightest: `implies` and `iff`, `or`, `and`, `not`, relations,
//! `+ -`, `* /`, signs, `^`.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::sequence::preceded;

use super::combinators::{Parsed, expect, fail, just, list, name, token};
use super::lexer::{Class, Token, Tokens};
use super::tree::{Connective, Expression, Relation, Shape};
use super::{MAX_DEPTH, MAX_TERMS, slips};
use crate::diagnostic::{Diagnostic, Span};

type Read<'t, 'a> = Parsed<'t, 'a, Expression<'a>>;

/// Claims with connectives between them, or else one expression.
pub fn compound<'t, 'a>(tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
    Depth(0).compound(tokens)
}

pub fn expression<'t, 'a>(tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
    Depth(0).claim(tokens)
}

fn call<'a>(builtin: &'static str, span: Span, arguments: Vec<Expression<'a>>) -> Expression<'a> {
    Expression { shape: Shape::Operator(builtin, arguments), span }
}

fn relation<'t, 'a>(tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Relation> {
    let single = token(|token| {
        let (builtin, negated) = match &*token.text {
            _ if token.is("on") => ("on", false),
            _ if token.class != Class::Symbol => return None,
            "=" => ("=", false),
            "!=" => ("=", true),
            "<" => ("<", false),
            ">=" => ("<", true),
            ">" => (">", false),
            "<=" => (">", true),
            "⟂" => ("perpendicular", false),
            "∥" => ("parallel", false),
            "∦" => ("parallel", true),
            "∈" => ("on", false),
            "∉" => ("on", true),
            _ => return None,
        };
        Some(Relation { builtin, negated })
    });
    let bars = (just("|"), just("|")).map(|_| Relation { builtin: "parallel", negated: false });
    alt((single, bars)).parse(tokens)
}

fn connective(token: &Token) -> Option<Connective> {
    let words = [
        ("and", Connective::And),
        ("or", Connective::Or),
        ("implies", Connective::Implies),
        ("iff", Connective::Iff),
    ];
    words.into_iter().find(|(word, _)| token.is(word)).map(|(_, connective)| connective)
}

/// Groups claims under the connectives between them, the loosest outermost.
fn grouped<'a>(claims: &mut impl Iterator<Item = Expression<'a>>, between: &[Connective]) -> Expression<'a> {
    let Some(&loosest) = between.iter().max() else {
        return claims.next().expect("there is one claim more than connectives");
    };
    let parts: Vec<_> =
        between.split(|&own| own == loosest).map(|between| grouped(claims, between)).collect();
    Expression { span: parts[0].span.to(parts[parts.len() - 1].span), shape: Shape::Logic(loosest, parts) }
}

fn operator<'t, 'a: 't>(signs: [&'static str; 2]) -> impl Fn(Tokens<'t, 'a>) -> Parsed<'t, 'a, &'static str> {
    token(move |token| signs.into_iter().find(|sign| token.is(sign)))
}

fn starts_factor(token: &Token) -> bool {
    match token.class {
        Class::Word => !token.is_connective(),
        _ => ["(", "∠", "∡", "√"].iter().any(|sign| token.is(sign)),
    }
}

/// Operands with operators between them; a lone operand stands for itself.
fn run<'t, 'a, O>(
    tokens: Tokens<'t, 'a>,
    operator: impl Fn(Tokens<'t, 'a>) -> Parsed<'t, 'a, O>,
    operand: impl Fn(Tokens<'t, 'a>, Option<&O>) -> Read<'t, 'a>,
    shape: fn(Box<Expression<'a>>, Vec<(O, Expression<'a>)>) -> Shape<'a>,
) -> Read<'t, 'a> {
    let (mut rest, first) = operand(tokens, None)?;
    let (mut span, mut others) = (first.span, Vec::new());
    while let Ok((after, sign)) = operator(rest) {
        let (after, next) = operand(after, Some(&sign))?;
        if others.len() + 1 == MAX_TERMS {
            let message = format!("this expression has more than {MAX_TERMS} terms");
            return fail(Diagnostic::new(next.span, message).hint("name parts of it with `number`"));
        }
        (rest, span) = (after, span.to(next.span));
        others.push((sign, next));
    }
    Ok((
        rest,
        if others.is_empty() { first } else { Expression { shape: shape(Box::new(first), others), span } },
    ))
}

/// How many brackets, signs and exponents enclose the place.
#[derive(Clone, Copy)]
struct Depth(usize);

impl Depth {
    /// Takes the token that opens a deeper level.
    fn enter<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Depth> {
        if self.0 == MAX_DEPTH {
            let message = format!("this expression is nested more than {MAX_DEPTH} deep");
            return fail(Diagnostic::new(tokens[0].span, message).hint("give its parts names of their own"));
        }
        Ok((&tokens[1..], Depth(self.0 + 1)))
    }

    fn prefixed<'t, 'a>(
        self,
        tokens: Tokens<'t, 'a>,
        builtin: &'static str,
        operand: fn(Depth, Tokens<'t, 'a>) -> Read<'t, 'a>,
    ) -> Read<'t, 'a> {
        let (rest, deeper) = self.enter(tokens)?;
        let (rest, operand) = operand(deeper, rest)?;
        Ok((rest, call(builtin, tokens[0].span.to(operand.span), vec![operand])))
    }

    fn compound<'t, 'a>(self, mut tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        let (mut claims, mut between, mut has_implication) = (Vec::new(), Vec::new(), false);
        loop {
            let (rest, claim) = self.claim(tokens)?;
            let Some(next) = connective(&rest[0]) else {
                return Ok((rest, grouped(&mut claims.into_iter().chain([claim]), &between)));
            };
            if next >= Connective::Implies && std::mem::replace(&mut has_implication, true) {
                return fail(slips::chain_of_implications(rest));
            }
            claims.push(claim);
            between.push(next);
            tokens = &rest[1..];
        }
    }

    fn claim<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        let is_sign = |next: &Token| !tokens[0].is_shadowed && (next.is("-") || next.is("+"));
        let negates = |next: &Token| {
            starts_factor(next) || next.class == Class::Number || next.is("|") || is_sign(next)
        };
        let calls_on = || tokens[1].is("on") && tokens[2].is("(");
        if tokens[0].is("¬") || (tokens[0].is("not") && (negates(&tokens[1]) || calls_on())) {
            return self.prefixed(tokens, "not", Depth::claim);
        }
        run(tokens, relation, |tokens, _| self.sum(tokens), Shape::Comparison)
    }

    fn sum<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        run(tokens, operator(["+", "-"]), |tokens, _| self.product(tokens), Shape::Arithmetic)
    }

    fn product<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        run(
            tokens,
            operator(["*", "/"]),
            |tokens, sign| self.multiple(tokens, sign == Some(&"/")),
            Shape::Arithmetic,
        )
    }

    /// `2 AB` is a product, but people disagree on `x / 2 AB`.
    fn multiple<'t, 'a>(self, tokens: Tokens<'t, 'a>, is_divisor: bool) -> Read<'t, 'a> {
        let (rest, first) = self.signed(tokens)?;
        let taken = &tokens[..tokens.len() - rest.len()];
        let is_numeral = matches!(taken, [signs @ .., last]
            if last.class == Class::Number && signs.iter().all(|sign| sign.is("-")));
        if !(is_numeral && starts_factor(&rest[0])) {
            return Ok((rest, first));
        }
        let (rest, second) = self.power(rest)?;
        let span = first.span.to(second.span);
        if is_divisor {
            let hint = "write `*` and parentheses, as in `(1/2) * x` or `1 / (2 * x)`";
            return fail(Diagnostic::new(span, "it is not clear how much of this is the divisor").hint(hint));
        }
        Ok((rest, call("*", span, vec![first, second])))
    }

    fn signed<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        if tokens[0].is("-") {
            return self.prefixed(tokens, "-", Depth::signed);
        }
        self.power(if tokens[0].is("+") { &tokens[1..] } else { tokens })
    }

    fn power<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        let (rest, base) = self.atom(tokens)?;
        let (rest, exponent) = if rest[0].class == Class::Exponent {
            (&rest[1..], Expression { shape: Shape::Number(rest[0].text.clone()), span: rest[0].span })
        } else if rest[0].is("^") {
            let (rest, deeper) = self.enter(rest)?;
            deeper.signed(rest)?
        } else {
            return Ok((rest, base));
        };
        Ok((rest, call("^", base.span.to(exponent.span), vec![base, exponent])))
    }

    fn atom<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        let first = &tokens[0];
        let (rest, mut atom) = match first.class {
            Class::Word => self.named(tokens)?,
            Class::Number if self.0 == 0 && slips::is_decimal_comma(tokens) => {
                return fail(slips::decimal_comma(tokens));
            }
            Class::Number => {
                (&tokens[1..], Expression { shape: Shape::Number(first.text.clone()), span: first.span })
            }
            _ if first.is("(") => self.parenthesised(tokens)?,
            _ if first.is("∠") => self.corner(tokens, "angle")?,
            _ if first.is("∡") => self.corner(tokens, "dangle")?,
            _ if first.is("√") => self.prefixed(tokens, "sqrt", Depth::atom)?,
            _ if first.is("|") => self.absolute(tokens)?,
            _ => {
                return fail(slips::unexpected(
                    tokens,
                    "an expression",
                    "a name, a number or a call belongs here",
                ));
            }
        };
        let (rest, unit) = opt(alt((just("°"), just("degrees")))).parse(rest)?;
        atom.span = unit.map_or(atom.span, |unit| atom.span.to(unit.span));
        Ok((rest, atom))
    }

    fn named<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        let (rest, word) = name(tokens)?;
        if !rest[0].is("(") {
            return match slips::word_before_words(tokens) {
                Some(slip) => fail(slip),
                None => Ok((rest, Expression { span: word.span, shape: Shape::Name(word) })),
            };
        }
        let (rest, (arguments, brackets)) = self.arguments(rest)?;
        let called = Expression { span: word.span.to(brackets), shape: Shape::Call(word, arguments) };
        if !rest[0].is("other") {
            return Ok((rest, called));
        }
        let (rest, deeper) = self.enter(rest)?;
        let than = expect("`than`", "write `intersect(a, b) other than P`", just("than"));
        let (rest, point) = preceded(than, |tokens| deeper.atom(tokens)).parse(rest)?;
        Ok((
            rest,
            Expression {
                span: called.span.to(point.span),
                shape: Shape::OtherThan(Box::new([called, point])),
            },
        ))
    }

    fn arguments<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, (Vec<Expression<'a>>, Span)> {
        let (rest, deeper) = self.enter(tokens)?;
        let (rest, items) = match rest[0].is(")") {
            true => (rest, Vec::new()),
            false => list(|token| token.is(","), |tokens| deeper.compound(tokens))(rest)?,
        };
        if rest[0].class == Class::End {
            return fail(
                Diagnostic::new(tokens[0].span, "this parenthesis is never closed").hint("add a `)`"),
            );
        }
        let (rest, closing) =
            expect("`,` or `)`", "put commas between arguments, and `*` between factors", just(")"))(rest)?;
        Ok((rest, (items, tokens[0].span.to(closing.span))))
    }

    fn parenthesised<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        let (rest, (items, span)) = self.arguments(tokens)?;
        match <[Expression; 1]>::try_from(items) {
            Ok([inner]) => Ok((rest, Expression { span, ..inner })),
            Err(items) => Ok((rest, call("(,)", span, items))),
        }
    }

    fn corner<'t, 'a>(self, tokens: Tokens<'t, 'a>, builtin: &'static str) -> Read<'t, 'a> {
        let (sign, rest) = (tokens[0].span, &tokens[1..]);
        if rest[0].is("(") {
            let (rest, (arguments, brackets)) = self.arguments(rest)?;
            return Ok((rest, call(builtin, sign.to(brackets), arguments)));
        }
        let (rest, points) = expect("points", "write `∠ABC` for the angle at B", name)(rest)?;
        Ok((rest, Expression { span: sign.to(points.span), shape: Shape::Corner(builtin, points) }))
    }

    fn absolute<'t, 'a>(self, tokens: Tokens<'t, 'a>) -> Read<'t, 'a> {
        let (rest, deeper) = self.enter(tokens)?;
        let (rest, inner) = deeper.sum(rest)?;
        let (rest, closing) = expect("`|`", "write `|x|` or `abs(x)`", just("|"))(rest)?;
        Ok((rest, call("abs", tokens[0].span.to(closing.span), vec![inner])))
    }
}
