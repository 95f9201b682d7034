//! What objects are, as formulas.

use num_rational::BigRational;

use super::{Claim, Measure, Quantity, Term, Vector};
use crate::geometry::ObjectId;

#[derive(Clone)]
pub enum Value<'a> {
    Point(Vector<'a>),
    Line(Line<'a>),
    Circle(Circle<'a>),
    Number(Quantity<'a>),
    /// A number that may also serve as degrees or as a multiple.
    Constant(BigRational, Quantity<'a>),
    Angle(Measure<'a>),
    Claim(Claim<'a>),
}

/// Lines and circles that are known to be the same have the same.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CurveId(pub(super) usize);

#[derive(Clone)]
pub struct Line<'a> {
    pub anchor: Vector<'a>,
    /// Never zero; its length and sense mean nothing.
    pub direction: Vector<'a>,
    pub extent: Extent<'a>,
    pub curve: CurveId,
}

#[derive(Clone, Copy)]
pub enum Extent<'a> {
    Whole,
    Segment([Vector<'a>; 2]),
    Ray([Vector<'a>; 2]),
}

#[derive(Clone)]
pub struct Circle<'a> {
    pub center: Vector<'a>,
    /// Always positive.
    pub squared_radius: Term<'a>,
    pub radius: Quantity<'a>,
    /// A vector as long as the radius, if one is known without a root.
    pub spoke: Option<Vector<'a>>,
    pub curve: CurveId,
}

impl<'a> Line<'a> {
    /// Zero on the line, and of one sign on each side.
    pub fn side(&self, point: Vector<'a>) -> Term<'a> {
        self.direction.cross(point - self.anchor)
    }
}

impl<'a> Extent<'a> {
    /// Terms that are positive exactly when a point of the line lies within the ends.
    pub fn bounds(self, point: Vector<'a>) -> Vec<Term<'a>> {
        match self {
            Extent::Whole => Vec::new(),
            Extent::Ray([a, b]) => vec![(point - a).dot(b - a)],
            Extent::Segment([a, b]) => vec![(point - a).dot(b - a), (point - b).dot(a - b)],
        }
    }
}

impl<'a> Circle<'a> {
    pub fn power(&self, point: Vector<'a>) -> Term<'a> {
        self.center.squared_distance(point) - self.squared_radius
    }
}

macro_rules! value_from {
    ($($variant:ident($inner:ident)),*) => {$(
        impl<'a> From<$inner<'a>> for Value<'a> {
            fn from(inner: $inner<'a>) -> Self {
                Value::$variant(inner)
            }
        }
    )*};
}

value_from!(Point(Vector), Line(Line), Circle(Circle), Number(Quantity), Angle(Measure), Claim(Claim));

/// The arguments of a call. The construction has checked their kinds against the signature.
pub struct Arguments<'a> {
    pub ids: Vec<ObjectId>,
    pub values: Vec<Value<'a>>,
}

macro_rules! accessor {
    ($name:ident -> $result:ty, $($pattern:pat => $value:expr),+) => {
        pub fn $name(&self, place: usize) -> $result {
            match &self.values[place] {
                $($pattern => $value,)+
                _ => unreachable!("the signature admits no other kind here"),
            }
        }
    };
}

impl<'a> Arguments<'a> {
    accessor!(point -> Vector<'a>, Value::Point(point) => *point);
    accessor!(line -> Line<'a>, Value::Line(line) => line.clone());
    accessor!(circle -> Circle<'a>, Value::Circle(circle) => circle.clone());
    accessor!(number -> Quantity<'a>, Value::Number(number) | Value::Constant(_, number) => number.clone());
    accessor!(constant -> BigRational, Value::Constant(value, _) => value.clone());
    accessor!(claim -> Claim<'a>, Value::Claim(claim) => claim.clone());
    accessor!(angle -> Measure<'a>,
        Value::Angle(angle) => angle.clone(),
        Value::Constant(degrees, _) => Measure::constant(degrees.clone()));

    /// The argument, unless it is a constant in every frame.
    pub fn unless_constant(&self, place: usize) -> Option<ObjectId> {
        (!matches!(self.values[place], Value::Constant(..))).then_some(self.ids[place])
    }

    pub fn is_circle(&self, place: usize) -> bool {
        matches!(self.values[place], Value::Circle(_))
    }

    /// The first `N` arguments.
    pub fn points<const N: usize>(&self) -> [Vector<'a>; N] {
        std::array::from_fn(|place| self.point(place))
    }

    pub fn all_points(&self) -> Vec<Vector<'a>> {
        (0..self.values.len()).map(|place| self.point(place)).collect()
    }
}
