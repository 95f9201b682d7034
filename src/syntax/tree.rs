//! What a `.geo` text says, before any name has a meaning.

use std::borrow::Cow;

use crate::diagnostic::Span;
use crate::geometry::Kind;

/// A word in its plain spelling.
#[derive(Clone, Debug)]
pub struct Name<'a> {
    pub text: Cow<'a, str>,
    pub span: Span,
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

/// The keyword of a declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Point,
    Line,
    Circle,
    Number,
    Angle,
    Triangle,
}

impl Sort {
    pub const ALL: [Sort; 6] =
        [Sort::Point, Sort::Line, Sort::Circle, Sort::Number, Sort::Angle, Sort::Triangle];

    /// The keyword that names objects of a kind.
    pub fn declaring(kind: Kind) -> Option<Sort> {
        match kind {
            Kind::Point => Some(Sort::Point),
            Kind::Line | Kind::Segment | Kind::Ray => Some(Sort::Line),
            Kind::Circle => Some(Sort::Circle),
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
            Sort::Number => "number",
            Sort::Angle => "angle",
            Sort::Triangle => "triangle",
        }
    }
}

#[derive(Debug)]
pub enum Origin<'a> {
    Free,
    On(Expression<'a>),
    Through(Expression<'a>),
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
    /// Also `-x`, `x^n`, `√x`, `|x|`, `not c` and `(x, y)`, by the names of their built-ins.
    Call(Name<'a>, Vec<Expression<'a>>),
    /// `∠ABC`: a built-in, and its three points written as one word.
    Corner(&'static str, Name<'a>),
    /// Operators that apply from left to right.
    Arithmetic(Box<Expression<'a>>, Vec<(&'static str, Expression<'a>)>),
    /// A claim on each two neighbours, as in `0 < t < 1`.
    Comparison(Box<Expression<'a>>, Vec<(Relation, Expression<'a>)>),
    OtherThan(Box<[Expression<'a>; 2]>),
}

/// A built-in claim that is written between its two arguments, or its negation.
#[derive(Clone, Copy, Debug)]
pub struct Relation {
    pub builtin: &'static str,
    pub negated: bool,
}

impl<'a> Form<'a> {
    pub fn declared_names(&self) -> &[Name<'a>] {
        match self {
            Form::Declare(Declaration { names, .. }) | Form::Broken(names) => names,
            _ => &[],
        }
    }
}
