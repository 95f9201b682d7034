//! What a `.geo` text says, before any name has a meaning.

use std::borrow::Cow;

pub use super::lexer::Name;
use super::polygon::{Phrase, new_names};
use crate::diagnostic::Span;
use crate::geometry::Kind;

impl Name<'_> {
    pub fn into_owned(self) -> Name<'static> {
        Name { text: self.text.into_owned().into(), span: self.span }
    }

    /// The names that it is cut into, each with its own span if the word is written in plain spelling.
    pub fn parts<'w>(&self, parts: &[&'w str]) -> Vec<Name<'w>> {
        let (is_plain, mut end) =
            (self.span.range().len() == self.text.len() && self.text.is_ascii(), self.span.start);
        let name = |&part: &&'w str| {
            end += part.len();
            Name {
                text: part.into(),
                span: if is_plain { (end - part.len()..end).into() } else { self.span },
            }
        };
        parts.iter().map(name).collect()
    }
}

#[derive(Debug)]
pub struct Statement<'a> {
    pub form: Form<'a>,
    pub span: Span,
    /// The line it starts on, from 1.
    pub line: usize,
}

#[derive(Debug)]
pub enum Form<'a> {
    Theorem {
        name: Option<Name<'a>>,
        title: Option<String>,
    },
    Declare(Declaration<'a>),
    Polygon(Corners<'a>),
    Define(Define<'a>),
    /// The path of a file, as it stands between quotation marks.
    Use(Name<'a>),
    Assume(Vec<Expression<'a>>),
    Prove(Vec<Expression<'a>>),
    Expect(Name<'a>),
    Hint(Name<'a>, [f64; 2]),
    /// A statement that could not be read, with the names it seems to declare.
    Broken(Vec<Name<'a>>),
}

#[derive(Debug)]
pub struct Declaration<'a> {
    pub sort: Sort,
    pub names: Vec<Name<'a>>,
    pub origin: Origin<'a>,
    /// All of it but `such that` and its claims.
    pub head: Span,
    pub conditions: Vec<Expression<'a>>,
}

#[derive(Debug)]
pub struct Define<'a> {
    pub name: Name<'a>,
    pub parameters: Vec<Name<'a>>,
    /// `None` if the statement could not be read.
    pub body: Option<Expression<'a>>,
}

/// A figure that is declared by its corners.
#[derive(Debug)]
pub struct Corners<'a> {
    pub phrase: &'static Phrase,
    /// Each is the name of a corner, or a run of them.
    pub words: Vec<Name<'a>>,
    /// All of it but `such that` and its claims.
    pub head: Span,
    pub conditions: Vec<Expression<'a>>,
}

impl Corners<'_> {
    /// The corners, as far as the words alone tell.
    pub fn likely_names(&self) -> impl Iterator<Item = &str> {
        let are_names = self.phrase.corners.contains(&self.words.len());
        self.words
            .iter()
            .flat_map(move |word| if are_names { vec![&*word.text] } else { new_names(&word.text) })
    }
}

/// The keyword of a declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Point,
    Line,
    Circle,
    Conic,
    Number,
    Angle,
}

impl Sort {
    pub const ALL: [Sort; 6] =
        [Sort::Point, Sort::Line, Sort::Circle, Sort::Conic, Sort::Number, Sort::Angle];

    /// The keyword that names objects of a kind.
    pub fn declaring(kind: Kind) -> Option<Sort> {
        match kind {
            Kind::Point => Some(Sort::Point),
            Kind::Line | Kind::Segment | Kind::Ray => Some(Sort::Line),
            Kind::Circle | Kind::Arc => Some(Sort::Circle),
            Kind::Conic => Some(Sort::Conic),
            Kind::Number => Some(Sort::Number),
            Kind::Angle | Kind::DirectedAngle => Some(Sort::Angle),
            Kind::Claim | Kind::Restriction => None,
        }
    }

    pub fn keyword(self) -> &'static str {
        match self {
            Sort::Point => "point",
            Sort::Line => "line",
            Sort::Circle => "circle",
            Sort::Conic => "conic",
            Sort::Number => "number",
            Sort::Angle => "angle",
        }
    }
}

#[derive(Debug)]
pub enum Origin<'a> {
    Free,
    On(Expression<'a>),
    Through(Vec<Expression<'a>>),
    Center(Expression<'a>),
    Value(Expression<'a>),
}

#[derive(Debug)]
pub struct Expression<'a> {
    pub shape: Shape<'a>,
    pub span: Span,
}

/// Runs of operators are flat, so a tree is only as deep as its brackets.
#[derive(Debug)]
pub enum Shape<'a> {
    Name(Name<'a>),
    /// Digits with at most one decimal point; a superscript may have a minus sign.
    Number(Cow<'a, str>),
    Call(Name<'a>, Vec<Expression<'a>>),
    /// `-x`, `x^n`, `√x`, `|x|`, `not c` and `(x, y)`, by the names of their built-ins.
    Operator(&'static str, Vec<Expression<'a>>),
    /// `∠ABC` or `∠A`: a built-in, and its points written as one word.
    Corner(&'static str, Name<'a>),
    /// Operators that apply from left to right.
    Arithmetic(Box<Expression<'a>>, Vec<(&'static str, Expression<'a>)>),
    /// A claim on each two neighbours, as in `0 < t < 1`.
    Comparison(Box<Expression<'a>>, Vec<(Relation, Expression<'a>)>),
    OtherThan(Box<[Expression<'a>; 2]>),
    /// Claims with one connective between them; two for `implies` and `iff`.
    Logic(Connective, Vec<Expression<'a>>),
}

/// From the tightest to the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Connective {
    And,
    Or,
    Implies,
    Iff,
}

/// A built-in claim that is written between its two arguments, or its negation.
#[derive(Clone, Copy, Debug)]
pub struct Relation {
    pub builtin: &'static str,
    pub negated: bool,
}

impl Expression<'_> {
    /// The same, without a hold on its text.
    pub fn into_owned(self) -> Expression<'static> {
        fn operands<O>(others: Vec<(O, Expression)>) -> Vec<(O, Expression<'static>)> {
            others.into_iter().map(|(sign, operand)| (sign, operand.into_owned())).collect()
        }
        let all = |parts: Vec<Expression>| parts.into_iter().map(Expression::into_owned).collect();
        let shape = match self.shape {
            Shape::Name(name) => Shape::Name(name.into_owned()),
            Shape::Number(digits) => Shape::Number(digits.into_owned().into()),
            Shape::Call(name, parts) => Shape::Call(name.into_owned(), all(parts)),
            Shape::Operator(builtin, parts) => Shape::Operator(builtin, all(parts)),
            Shape::Corner(builtin, word) => Shape::Corner(builtin, word.into_owned()),
            Shape::Arithmetic(first, others) => {
                Shape::Arithmetic(first.into_owned().into(), operands(others))
            }
            Shape::Comparison(first, others) => {
                Shape::Comparison(first.into_owned().into(), operands(others))
            }
            Shape::OtherThan(parts) => Shape::OtherThan(parts.map(Expression::into_owned).into()),
            Shape::Logic(connective, parts) => Shape::Logic(connective, all(parts)),
        };
        Expression { shape, span: self.span }
    }

    /// The expressions right inside it.
    pub fn parts(&self) -> Vec<&Self> {
        match &self.shape {
            Shape::Name(_) | Shape::Number(_) | Shape::Corner(..) => Vec::new(),
            Shape::Call(_, parts) | Shape::Operator(_, parts) | Shape::Logic(_, parts) => {
                parts.iter().collect()
            }
            Shape::Arithmetic(first, others) => {
                [&**first].into_iter().chain(others.iter().map(|(_, own)| own)).collect()
            }
            Shape::Comparison(first, others) => {
                [&**first].into_iter().chain(others.iter().map(|(_, own)| own)).collect()
            }
            Shape::OtherThan(parts) => parts.iter().collect(),
        }
    }
}

impl Form<'_> {
    /// The names that it seems to declare.
    pub fn declared_names(&self) -> Vec<&str> {
        match self {
            Form::Declare(Declaration { names, .. }) | Form::Broken(names) => {
                names.iter().map(|name| &*name.text).collect()
            }
            Form::Polygon(corners) => corners.likely_names().collect(),
            _ => Vec::new(),
        }
    }
}
