//! What objects are, as formulas.

use num_rational::BigRational;

use super::{Claim, Measure, Quantity, Term, Vector};
use crate::geometry::ObjectId;

#[derive(Clone)]
pub enum Value<'a> {
    Point(Vector<'a>),
    Line(Line<'a>),
    Circle(Circle<'a>),
    Conic(Conic<'a>),
    Number(Quantity<'a>),
    /// A number that may also serve as degrees or as a multiple.
    Constant(BigRational, Quantity<'a>),
    Angle(Measure<'a>),
    Claim(Claim<'a>),
}

#[derive(Clone)]
pub enum Curve<'a> {
    Line(Line<'a>),
    Circle(Circle<'a>),
    Conic(Conic<'a>),
}

/// Curves that are known to be the same have the same.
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
    /// The part that is meant, unless it is the whole circle.
    pub arc: Option<Arc<'a>>,
    pub curve: CurveId,
}

/// One of the two parts into which its ends cut a circle.
#[derive(Clone, Copy)]
pub struct Arc<'a> {
    pub ends: [Vector<'a>; 2],
    /// A third point of the circle.
    pub apex: Vector<'a>,
    pub holds_apex: bool,
}

impl<'a> Curve<'a> {
    pub fn id(&self) -> CurveId {
        match self {
            Curve::Line(line) => line.curve,
            Curve::Circle(circle) => circle.curve,
            Curve::Conic(conic) => conic.curve,
        }
    }

    /// The line of a segment or ray, or the circle of an arc.
    pub fn whole(self) -> Self {
        match self {
            Curve::Line(line) => Curve::Line(Line { extent: Extent::Whole, ..line }),
            Curve::Circle(circle) => Curve::Circle(Circle { arc: None, ..circle }),
            Curve::Conic(_) => self,
        }
    }
}

/// The quadratic form `v ↦ mean·|v|² + skew·v²`, where `v²` is the square as a complex number. Its eigenvalues are
/// `mean ± |skew|`. Written so, it serves in both kinds of coordinates.
#[derive(Clone, Copy)]
pub struct Form<'a> {
    pub mean: Term<'a>,
    pub skew: Vector<'a>,
}

/// The points `anchor + v` with `form(v) + 2·normal·v = 0`.
#[derive(Clone)]
pub struct Conic<'a> {
    pub anchor: Vector<'a>,
    pub form: Form<'a>,
    /// Never zero.
    pub normal: Vector<'a>,
    pub species: Species<'a>,
    pub curve: CurveId,
}

/// What a conic is by its construction.
#[derive(Clone, Copy)]
pub enum Species<'a> {
    Ellipse(Focal<'a>),
    Hyperbola(Focal<'a>),
    /// With a point of its directrix.
    Parabola(Vector<'a>),
    Any,
}

#[derive(Clone, Copy)]
pub struct Focal<'a> {
    pub foci: [Vector<'a>; 2],
    /// The square of the sum, or of the difference, of the distances from the foci.
    pub squared_axis: Term<'a>,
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

    /// For an arc, a term that is positive exactly when a point of the circle lies on it.
    pub fn bound(&self, point: Vector<'a>) -> Option<Term<'a>> {
        let Arc { ends: [from, to], apex, holds_apex } = self.arc?;
        let same_side = from.orientation(to, point) * from.orientation(to, apex);
        Some(if holds_apex { same_side } else { -same_side })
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

value_from!(
    Point(Vector),
    Line(Line),
    Circle(Circle),
    Conic(Conic),
    Number(Quantity),
    Angle(Measure),
    Claim(Claim)
);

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
    accessor!(conic -> Conic<'a>, Value::Conic(conic) => conic.clone());
    accessor!(curve -> Curve<'a>,
        Value::Line(line) => Curve::Line(line.clone()),
        Value::Circle(circle) => Curve::Circle(circle.clone()),
        Value::Conic(conic) => Curve::Conic(conic.clone()));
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

    /// The arguments at these places.
    pub fn at(&self, places: &[usize]) -> Self {
        let (ids, values) = places.iter().map(|&place| (self.ids[place], self.values[place].clone())).unzip();
        Arguments { ids, values }
    }

    /// The arguments after the first so many.
    pub fn after(&self, count: usize) -> Self {
        Arguments { ids: self.ids[count..].to_vec(), values: self.values[count..].to_vec() }
    }

    /// The first `N` arguments.
    pub fn points<const N: usize>(&self) -> [Vector<'a>; N] {
        std::array::from_fn(|place| self.point(place))
    }

    pub fn all_points(&self) -> Vec<Vector<'a>> {
        (0..self.values.len()).map(|place| self.point(place)).collect()
    }
}
