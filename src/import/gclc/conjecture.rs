//! The prefix notation of `prove { … }` as a claim.

use super::commands::Kind;
use super::sheet::{Phrase, Sheet};
use super::tokens::{Token, Tokens};
use crate::import::source::{Error, Fault, Piece};

const MAX_DEPTH: usize = 100;

/// Name, signature and template.
type Form = (&'static str, &'static str, &'static str);

const RELATIONS: &[Form] = &[
    ("identical", "ab", "$a = $b"),
    ("collinear", "abc", "collinear($a, $b, $c)"),
    ("parallel", "abcd", "parallel([ab], [cd])"),
    ("perpendicular", "abcd", "perpendicular([ab], [cd])"),
    ("midpoint", "pab", "midpoint($p, $a, $b)"),
    ("same_length", "abcd", "|ab| = |cd|"),
    ("harmonic", "abcd", "ratio($a, $c, $c, $b) = ratio($d, $a, $d, $b)"),
];

/// To GCLC's provers, a segment is the square of its length, and an angle is its tangent, clockwise.
const QUANTITIES: &[Form] = &[
    ("sratio", "abcd", "ratio($a, $b, $c, $d)"),
    ("signed_area3", "abc", "signed_area($a, $b, $c)"),
    ("signed_area4", "abcd", "signed_area($a, $b, $c, $d)"),
    ("pythagoras_difference3", "abc", "(|ab|^2 + |bc|^2 - |ac|^2)"),
    ("pythagoras_difference4", "abcd", "(|ab|^2 - |bc|^2 + |cd|^2 - |da|^2)"),
    ("segment", "ab", "|ab|^2"),
    ("angle", "abc", "tan(dangle($c, $b, $a))"),
];

/// Equal angles may be right angles, which have no tangent.
const ANGLE: &str = "dangle($a, $b, $c)";

enum Term<'a> {
    /// A number, or the name of one.
    Word(Token<'a>),
    Geometric(&'static Form, Vec<Token<'a>>),
    Compound(Operator, Piece<'a>, Vec<Term<'a>>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Operator {
    Equal,
    /// The square roots of the three operands add up to zero, for some choice of signs.
    RootsCancel,
    Sum,
    Product,
    Quotient,
}

pub fn lower<'a>(sheet: &mut Sheet<'a>, tokens: &mut Tokens<'a>) -> Result<Phrase, Error> {
    let start = tokens.expect("a claim in braces")?;
    let claim = parse(start, tokens, 0)?;
    let mut writer = Writer { sheet, phrase: Phrase::of("prove ") };
    match &claim {
        Term::Geometric(form, points) if RELATIONS.contains(form) => writer.points(form.2, form.1, points)?,
        Term::Compound(Operator::Equal, _, sides) => writer.equation(sides)?,
        Term::Compound(Operator::RootsCancel, _, squares) => {
            // √a ± √b ± √c = 0 exactly when (a + b − c)² = 4ab.
            for (before, place) in [("(", 0), (" + ", 1), (" - ", 2), (")^2 = 4 * ", 0), (" * ", 1)] {
                writer.phrase.push(before);
                writer.number(&squares[place], true)?;
            }
        }
        _ => return Err(start.piece.trim().fault(Fault::NoEquation)),
    }
    Ok(writer.phrase)
}

/// The term that starts with `token` and goes on in `tokens`.
fn parse<'a>(token: Token<'a>, tokens: &mut Tokens<'a>, depth: usize) -> Result<Term<'a>, Error> {
    if depth > MAX_DEPTH {
        return Err(token.piece.fault(|_| Fault::TooDeep));
    }
    if token.is_block {
        let mut inside = Tokens::new(token.piece)?;
        let term = parse(inside.expect("a claim or a quantity")?, &mut inside, depth + 1)?;
        return match (inside.next(), term) {
            (None, term) => Ok(term),
            (Some(_), Term::Word(word)) => Err(word.piece.fault(Fault::UnknownGoal)),
            (Some(extra), _) => Err(extra.piece.fault(Fault::expected("`}`"))),
        };
    }
    if let Some(form) = RELATIONS.iter().chain(QUANTITIES).find(|(name, ..)| token.piece.is(name)) {
        let points = form.1.chars().map(|_| point(tokens)).collect::<Result<_, _>>()?;
        return Ok(Term::Geometric(form, points));
    }
    let (operator, count) = match token.piece.text.to_ascii_lowercase().as_str() {
        "equal" => (Operator::Equal, 2),
        "alg_sum_zero3" => (Operator::RootsCancel, 3),
        "sum" => (Operator::Sum, 2),
        "mult" => (Operator::Product, 2),
        "ratio" => (Operator::Quotient, 2),
        _ => return Ok(Term::Word(token)),
    };
    let operands = (0..count)
        .map(|_| parse(tokens.expect("a quantity")?, tokens, depth + 1))
        .collect::<Result<_, _>>()?;
    Ok(Term::Compound(operator, token.piece, operands))
}

/// A point may stand in braces of its own.
fn point<'a>(tokens: &mut Tokens<'a>) -> Result<Token<'a>, Error> {
    Ok(Token::word(tokens.expect("a point")?.piece.trim()))
}

struct Writer<'s, 'a> {
    sheet: &'s mut Sheet<'a>,
    phrase: Phrase,
}

impl<'a> Writer<'_, 'a> {
    fn points(&mut self, template: &'static str, signature: &str, points: &[Token<'a>]) -> Result<(), Error> {
        self.phrase.push(template);
        signature
            .chars()
            .zip(points)
            .try_for_each(|(letter, &point)| self.sheet.bind(&mut self.phrase, letter, point))
    }

    fn equation(&mut self, sides: &[Term<'a>]) -> Result<(), Error> {
        let of_angles = sides.iter().all(|side| matches!(side, Term::Geometric(("angle", ..), _)));
        for (before, side) in ["", " = "].into_iter().zip(sides) {
            self.phrase.push(before);
            match side {
                Term::Geometric(form, points) if of_angles => self.points(ANGLE, form.1, points)?,
                _ => self.number(side, false)?,
            }
        }
        Ok(())
    }

    /// With `as_operand`, it is put in parentheses where it might fall apart.
    fn number(&mut self, term: &Term<'a>, as_operand: bool) -> Result<(), Error> {
        let not_a_number = Fault::expected("a quantity");
        match term {
            Term::Word(word) => {
                if self.sheet.kind_of(*word).is_none() {
                    self.sheet.add(word.piece, &[word.piece], Kind::Number, Some(Phrase::of("number $x")));
                }
                self.points(
                    if as_operand && word.piece.text.starts_with('-') { "($r)" } else { "$r" },
                    "r",
                    &[*word],
                )
            }
            Term::Geometric(form, points) if QUANTITIES.contains(form) => self.points(form.2, form.1, points),
            Term::Geometric(form, points) => Err(points[0].piece.fault(|_| not_a_number(form.0.to_owned()))),
            Term::Compound(operator, name, operands) => {
                let sign = match operator {
                    Operator::Sum => " + ",
                    Operator::Product => " * ",
                    Operator::Quotient => " / ",
                    Operator::Equal | Operator::RootsCancel => return Err(name.fault(not_a_number)),
                };
                self.phrase.push(if as_operand { "(" } else { "" });
                for (before, operand) in ["", sign].into_iter().zip(operands) {
                    let is_chained = matches!(operand, Term::Compound(inner, ..)
                        if *operator == Operator::Sum || (*operator, *inner) == (Operator::Product, Operator::Product));
                    self.phrase.push(before);
                    self.number(operand, !is_chained)?;
                }
                self.phrase.push(if as_operand { ")" } else { "" });
                Ok(())
            }
        }
    }
}
