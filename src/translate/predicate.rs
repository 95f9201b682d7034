//! Simple statements about named points, by which polynomials and cases are put into words.

use std::ops::{Mul, Neg, Sub};

use super::{Shape, Translation};
use crate::algebra::formula::{Formula, Formulas};
use crate::algebra::statement::{Constant, Step};
use crate::geometry::plane::{Sheet, Term, Vector};
use crate::geometry::{Construction, ObjectId, PointId, words};

/// Vectors over some kind of number.
pub trait Planar: Copy {
    type Number: Copy + Mul<Output = Self::Number> + Sub<Output = Self::Number> + Neg<Output = Self::Number>;

    fn to(self, other: Self) -> Self;
    fn dot(self, other: Self) -> Self::Number;
    fn cross(self, other: Self) -> Self::Number;
}

/// Cartesian pairs.
impl<N: Copy + Mul<Output = N> + Sub<Output = N> + Neg<Output = N>> Planar for [N; 2] {
    type Number = N;

    fn to(self, other: Self) -> Self {
        [other[0] - self[0], other[1] - self[1]]
    }

    fn dot(self, other: Self) -> N {
        self[0] * other[0] - -(self[1] * other[1])
    }

    fn cross(self, other: Self) -> N {
        self[0] * other[1] - self[1] * other[0]
    }
}

impl<'a> Planar for Vector<'a> {
    type Number = Term<'a>;

    fn to(self, other: Self) -> Self {
        other - self
    }

    fn dot(self, other: Self) -> Term<'a> {
        Vector::dot(self, other)
    }

    fn cross(self, other: Self) -> Term<'a> {
        Vector::cross(self, other)
    }
}

/// Each is an equation (its value is zero) or an order (its value is positive).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Predicate {
    Coincide([PointId; 2]),
    Collinear([PointId; 3]),
    EqualLengths([PointId; 4]),
    Parallel([PointId; 4]),
    Perpendicular([PointId; 4]),
    Concyclic([PointId; 4]),
    /// Of collinear points: the middle one lies between the others.
    Between([PointId; 3]),
    /// The first two lie on the same side of the line through the others.
    SameSide([PointId; 4]),
    Obtuse([PointId; 3]),
    /// Of parallel vectors.
    SameDirection([PointId; 4]),
    Longer([PointId; 4]),
    CounterClockwise([PointId; 3]),
    SameOrientation([PointId; 3], [PointId; 3]),
}

impl Predicate {
    pub fn is_equation(self) -> bool {
        use Predicate::*;
        matches!(
            self,
            Coincide(_) | Collinear(_) | EqualLengths(_) | Parallel(_) | Perpendicular(_) | Concyclic(_)
        )
    }

    pub fn value<V: Planar>(self, at: impl Fn(PointId) -> V) -> V::Number {
        let from = |a: PointId, b: PointId| at(a).to(at(b));
        let orientation = |[a, b, c]: [PointId; 3]| from(a, b).cross(from(a, c));
        let square = |a: PointId, b: PointId| from(a, b).dot(from(a, b));
        match self {
            Predicate::Coincide([a, b]) => square(a, b),
            Predicate::Collinear(points) | Predicate::CounterClockwise(points) => orientation(points),
            Predicate::EqualLengths([a, b, c, d]) | Predicate::Longer([a, b, c, d]) => {
                square(a, b) - square(c, d)
            }
            Predicate::Parallel([a, b, c, d]) => from(a, b).cross(from(c, d)),
            Predicate::Perpendicular([a, b, c, d]) | Predicate::SameDirection([a, b, c, d]) => {
                from(a, b).dot(from(c, d))
            }
            Predicate::Concyclic([a, b, c, d]) => {
                orientation([c, a, b]) * from(d, a).dot(from(d, b))
                    - orientation([d, a, b]) * from(c, a).dot(from(c, b))
            }
            Predicate::Between([a, middle, b]) | Predicate::Obtuse([a, middle, b]) => {
                -from(middle, a).dot(from(middle, b))
            }
            Predicate::SameSide([p, q, a, b]) => orientation([a, b, p]) * orientation([a, b, q]),
            Predicate::SameOrientation(first, second) => orientation(first) * orientation(second),
        }
    }

    pub fn points(self) -> Vec<PointId> {
        use Predicate::*;
        match self {
            Coincide(points) => points.to_vec(),
            Collinear(points) | Between(points) | Obtuse(points) | CounterClockwise(points) => {
                points.to_vec()
            }
            EqualLengths(points)
            | Parallel(points)
            | Perpendicular(points)
            | Concyclic(points)
            | SameSide(points)
            | SameDirection(points)
            | Longer(points) => points.to_vec(),
            SameOrientation(first, second) => [first, second].concat(),
        }
    }

    /// In words, or its opposite in words.
    pub fn words(self, construction: &Construction, holds: bool) -> String {
        let wordings = match self {
            Predicate::Coincide(_) => ["{0} and {1} coincide", "{0} and {1} are distinct"],
            Predicate::Collinear(_) => ["{*} are collinear", "{*} are not collinear"],
            Predicate::EqualLengths(_) => {
                ["{distance 0 1} = {distance 2 3}", "{distance 0 1} ≠ {distance 2 3}"]
            }
            Predicate::Parallel(_) => {
                ["{line 0 1} is parallel to {line 2 3}", "{line 0 1} is not parallel to {line 2 3}"]
            }
            Predicate::Perpendicular(_) => {
                ["{line 0 1} is perpendicular to {line 2 3}", "{line 0 1} is not perpendicular to {line 2 3}"]
            }
            Predicate::Concyclic(_) => ["{*} lie on one circle", "{*} do not lie on one circle"],
            Predicate::Between(_) => ["{1} lies between {0} and {2}", "{1} does not lie between {0} and {2}"],
            Predicate::SameSide(_) => [
                "{0} and {1} lie on the same side of {line 2 3}",
                "{0} and {1} lie on opposite sides of {line 2 3}",
            ],
            Predicate::Obtuse(_) => ["{angle 0 1 2} is obtuse", "{angle 0 1 2} is acute"],
            Predicate::SameDirection(_) => [
                "{segment 0 1} and {segment 2 3} point the same way",
                "{segment 0 1} and {segment 2 3} point opposite ways",
            ],
            Predicate::Longer(_) => ["{distance 0 1} > {distance 2 3}", "{distance 0 1} < {distance 2 3}"],
            Predicate::CounterClockwise(_) => {
                ["{polygon *} runs counter-clockwise", "{polygon *} runs clockwise"]
            }
            Predicate::SameOrientation(..) => [
                "{polygon 0 1 2} and {polygon 3 4 5} have the same orientation",
                "{polygon 0 1 2} and {polygon 3 4 5} have opposite orientations",
            ],
        };
        let objects: Vec<ObjectId> = self.points().into_iter().map(ObjectId::from).collect();
        words::phrase(construction, wordings[usize::from(!holds)], &objects)
    }

    /// The statement's formulas with the values of some predicates, each negated unless it holds.
    pub fn formulas(translation: &Translation, literals: &[(Predicate, bool)]) -> (Formulas, Vec<Formula>) {
        let sheet = translation.sheet();
        let at = |point: PointId| sheet.vector(translation.point(point));
        let signed = |&(predicate, holds): &(Predicate, bool)| if holds { predicate.value(at) } else { -predicate.value(at) }.formula;
        let values = literals.iter().map(signed).collect();
        (sheet.into_formulas(), values)
    }
}

impl Translation {
    /// The statement's formulas, to which more can be added.
    pub fn sheet(&self) -> Sheet {
        let imaginary_unit = self.statement.steps.iter().find_map(|step| match *step {
            Step::Constant { var, value: Constant::ImaginaryUnit } => Some(var),
            _ => None,
        });
        Sheet::resume(self.statement.formulas.clone(), self.frame.coordinates, imaginary_unit)
    }

    pub fn point(&self, point: PointId) -> [Formula; 2] {
        match self.shapes[ObjectId::from(point).index()] {
            Shape::Point(pair) => pair,
            _ => unreachable!("a point has the shape of one"),
        }
    }
}

/// The predicates on the named points that a theorem's claims and hypotheses depend on.
pub struct Vocabulary {
    pub points: Vec<PointId>,
}

fn pairs<T: Copy>(items: &[T]) -> impl Iterator<Item = [T; 2]> {
    (0..items.len()).flat_map(move |second| (0..second).map(move |first| [items[first], items[second]]))
}

fn triples(points: &[PointId]) -> impl Iterator<Item = [PointId; 3]> {
    (0..points.len()).flat_map(move |third| pairs(&points[..third]).map(move |[a, b]| [a, b, points[third]]))
}

impl Vocabulary {
    /// It grows with the fourth power of this.
    pub const MAX_POINTS: usize = 16;

    /// On the first of the given points, which are in their order.
    pub fn over(mut points: Vec<PointId>) -> Self {
        points.truncate(Self::MAX_POINTS);
        Vocabulary { points }
    }

    pub fn segments(&self) -> impl Iterator<Item = [PointId; 2]> {
        pairs(&self.points)
    }

    pub fn triples(&self) -> Vec<[PointId; 3]> {
        triples(&self.points).collect()
    }

    /// Two segments each; those that share an end come first.
    pub fn segment_pairs(&self) -> Vec<[PointId; 4]> {
        let segments: Vec<_> = self.segments().collect();
        let (touching, apart): (Vec<_>, Vec<_>) =
            pairs(&segments).map(|[[a, b], [c, d]]| [a, b, c, d]).partition(|&points| shares_an_end(points));
        [touching, apart].concat()
    }

    /// The simplest first.
    pub fn equations(&self) -> Vec<Predicate> {
        let segment_pairs = self.segment_pairs();
        let apart = || segment_pairs.iter().copied().filter(|&points| !shares_an_end(points));
        let mut equations: Vec<_> = pairs(&self.points).map(Predicate::Coincide).collect();
        equations.extend(triples(&self.points).map(Predicate::Collinear));
        equations.extend(
            segment_pairs
                .iter()
                .flat_map(|&points| [Predicate::EqualLengths(points), Predicate::Perpendicular(points)]),
        );
        equations.extend(apart().map(Predicate::Parallel));
        equations.extend(apart().filter(|points| points.is_sorted()).map(Predicate::Concyclic));
        equations
    }

    /// Each point of each triple as the middle one.
    pub fn corners(&self) -> impl Iterator<Item = [PointId; 3]> {
        triples(&self.points).flat_map(|[a, b, c]| [[a, c, b], [a, b, c], [b, a, c]])
    }

    pub fn same_sides(&self) -> impl Iterator<Item = [PointId; 4]> {
        let apart = self.segment_pairs().into_iter().filter(|&points| !shares_an_end(points));
        apart.flat_map(|[a, b, p, q]| [[p, q, a, b], [a, b, p, q]])
    }
}

fn shares_an_end([a, b, c, d]: [PointId; 4]) -> bool {
    a == c || a == d || b == c || b == d
}
