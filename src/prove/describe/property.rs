//! The simple statements that cases are told by, and whether one is true in a figure.

use crate::figure::{Place, Snapshot};
use crate::geometry::{ObjectId, PointId};
use crate::sort::Sort;
use crate::translate::Predicate;

/// A value below this part of its terms is taken as zero.
pub const NEGLIGIBLE: f64 = 1e-9;
/// The size of a figure is judged by this many points.
const POINTS_TO_MEASURE: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Property {
    Points(Predicate),
    /// Of a line that the text builds.
    SameSide([PointId; 2], ObjectId),
    InCircle(PointId, ObjectId),
    /// The first point lies inside the triangle of the others.
    InTriangle([PointId; 4]),
    Convex([PointId; 4]),
    Acute([PointId; 3]),
    /// Of two orders of points, both are true or both are false.
    Alike([Predicate; 2]),
    Equal([Sum; 2]),
    Greater([Sum; 2]),
    /// A claim of the theorem, for want of other words.
    Claim(ObjectId),
}

/// A property or its opposite. The opposite of an order leaves out the border too.
#[derive(Clone, Debug, PartialEq)]
pub struct Literal {
    pub property: Property,
    pub holds: bool,
}

impl Literal {
    pub fn is_claim(&self) -> bool {
        matches!(self.property, Property::Claim(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Measure {
    Length([PointId; 2]),
    SquaredLength([PointId; 2]),
    Angle([PointId; 3]),
    /// A number or angle that the text builds.
    Object(ObjectId),
    SquaredObject(ObjectId),
}

/// Whole multiples of measures, and a fraction.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sum {
    pub terms: Vec<(i64, Measure)>,
    pub constant: (i64, i64),
}

impl Sum {
    pub fn of(measure: Measure) -> Sum {
        Sum { terms: vec![(1, measure)], constant: (0, 1) }
    }

    pub fn constant(numerator: i64, denominator: i64) -> Sum {
        Sum { terms: Vec::new(), constant: (numerator, denominator) }
    }
}

impl Measure {
    fn objects(self) -> Vec<ObjectId> {
        match self {
            Measure::Length(ends) | Measure::SquaredLength(ends) => ids(&ends),
            Measure::Angle(points) => ids(&points),
            Measure::Object(id) | Measure::SquaredObject(id) => vec![id],
        }
    }
}

pub fn ids(points: &[PointId]) -> Vec<ObjectId> {
    points.iter().map(|&point| point.into()).collect()
}

impl Property {
    pub fn is_equation(&self) -> bool {
        match self {
            Property::Points(predicate) => predicate.is_equation(),
            _ => matches!(self, Property::Equal(_) | Property::Claim(_)),
        }
    }

    /// The objects that it speaks of.
    pub fn objects(&self) -> Vec<ObjectId> {
        match self {
            Property::Points(predicate) => ids(&predicate.points()),
            Property::SameSide([p, q], line) => vec![(*p).into(), (*q).into(), *line],
            Property::InCircle(point, circle) => vec![(*point).into(), *circle],
            Property::InTriangle(points) | Property::Convex(points) => ids(points),
            Property::Acute(points) => ids(points),
            Property::Alike(orders) => orders.iter().flat_map(|order| ids(&order.points())).collect(),
            Property::Equal(sides) | Property::Greater(sides) => {
                sides.iter().flat_map(|side| &side.terms).flat_map(|(_, measure)| measure.objects()).collect()
            }
            Property::Claim(claim) => vec![*claim],
        }
    }

    /// The orders of points, each with its answer, that together make up a property of a polygon.
    pub fn parts(&self) -> Vec<(Predicate, bool)> {
        use Predicate::{Obtuse, SameSide};
        match *self {
            Property::Convex([a, b, c, d]) => {
                vec![(SameSide([b, d, a, c]), false), (SameSide([a, c, b, d]), false)]
            }
            Property::InTriangle([p, a, b, c]) => {
                [[p, c, a, b], [p, a, b, c], [p, b, c, a]].map(|points| (SameSide(points), true)).to_vec()
            }
            Property::Acute([a, b, c]) => {
                [[b, a, c], [a, b, c], [a, c, b]].map(|corner| (Obtuse(corner), false)).to_vec()
            }
            _ => Vec::new(),
        }
    }

    /// The two measures, if it says no more than that they are equal.
    pub fn equated(&self) -> Option<[Measure; 2]> {
        let alone = |sum: &Sum| match (&sum.terms[..], sum.constant.0) {
            (&[(1, measure)], 0) => Some(measure),
            _ => None,
        };
        match self {
            &Property::Points(Predicate::EqualLengths([a, b, c, d])) => {
                Some([Measure::Length([a, b]), Measure::Length([c, d])])
            }
            Property::Equal([left, right]) => Some([alone(left)?, alone(right)?]),
            _ => None,
        }
    }
}

/// A figure in floating point, which can only suggest.
pub struct View {
    pub snapshot: Snapshot,
    /// The square of a usual distance in it.
    squared_size: f64,
}

fn squared_distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)
}

/// Whether a value is positive, unless it is zero beside `scale`.
fn is_positive(value: f64, scale: f64) -> Option<bool> {
    (value.abs() > NEGLIGIBLE * scale).then_some(value > 0.0)
}

fn is_zero(value: f64, scale: f64) -> Option<bool> {
    value.is_finite().then_some(value.abs() <= NEGLIGIBLE * scale)
}

impl View {
    pub fn new(snapshot: Snapshot) -> View {
        let points = snapshot.0.iter().filter_map(|place| match place {
            Place::Point(at) => Some(*at),
            _ => None,
        });
        let points: Vec<[f64; 2]> = points.take(POINTS_TO_MEASURE).collect();
        let mut squares: Vec<f64> = points.iter().map(|&at| squared_distance(at, points[0])).collect();
        squares.order_by(f64::total_cmp);
        // A few points may be far off, or all at one place.
        let usual = squares.get(squares.len() * 3 / 4).copied().filter(|&square| square > 1e-20);
        View { squared_size: usual.unwrap_or(1.0), snapshot }
    }

    fn at(&self, point: PointId) -> [f64; 2] {
        match self.snapshot.place(point) {
            Place::Point(at) => at,
            _ => [f64::NAN; 2],
        }
    }

    fn square(&self, a: PointId, b: PointId) -> f64 {
        squared_distance(self.at(a), self.at(b))
    }

    /// The squared distance of two points, unless they coincide.
    fn apart(&self, a: PointId, b: PointId) -> Option<f64> {
        Some(self.square(a, b)).filter(|&square| square > NEGLIGIBLE * NEGLIGIBLE * self.squared_size)
    }

    pub fn value(&self, measure: Measure) -> Option<f64> {
        match measure {
            Measure::Length([a, b]) => Some(self.square(a, b).sqrt()),
            Measure::SquaredLength([a, b]) => Some(self.square(a, b)),
            Measure::Angle([a, corner, b]) => {
                self.apart(corner, a).and(self.apart(corner, b))?;
                let [rise, run] = [Predicate::Parallel, Predicate::Perpendicular]
                    .map(|product| product([corner, a, corner, b]).value(|point| self.at(point)));
                Some(rise.abs().atan2(run).to_degrees())
            }
            Measure::Object(id) => match self.snapshot.place(id) {
                Place::Value(value) => Some(value).filter(|value| value.is_finite()),
                _ => None,
            },
            Measure::SquaredObject(id) => Some(self.value(Measure::Object(id))?.powi(2)),
        }
    }

    /// The left side less the right one, and the size of their terms.
    fn difference(&self, sides: &[Sum; 2]) -> Option<(f64, f64)> {
        let (mut difference, mut scale) = (0.0, 1e-3);
        for (sum, sign) in sides.iter().zip([1.0, -1.0]) {
            difference += sign * sum.constant.0 as f64 / sum.constant.1 as f64;
            for &(factor, measure) in &sum.terms {
                let term = factor as f64 * self.value(measure)?;
                (difference, scale) = (difference + sign * term, scale + term.abs());
            }
        }
        Some((difference, scale))
    }

    /// `None` where it has no meaning, and on the border of an order.
    pub fn truth(&self, property: &Property) -> Option<bool> {
        match *property {
            Property::Points(predicate) => self.truth_of_points(predicate),
            Property::SameSide([p, q], line) => Some(self.is_left_of(p, line)? == self.is_left_of(q, line)?),
            Property::InCircle(point, circle) => {
                let Place::Circle { center, radius } = self.snapshot.place(circle) else { return None };
                is_positive(radius * radius - squared_distance(self.at(point), center), radius * radius)
            }
            Property::InTriangle(_) | Property::Convex(_) | Property::Acute(_) => {
                let is_met = |(part, holds)| Some(self.truth_of_points(part)? == holds);
                property.parts().into_iter().try_fold(true, |all, part| Some(all & is_met(part)?))
            }
            Property::Equal(ref sides) => {
                self.difference(sides).and_then(|(value, scale)| is_zero(value, scale))
            }
            Property::Greater(ref sides) => {
                self.difference(sides).and_then(|(value, scale)| is_positive(value, scale))
            }
            Property::Alike([first, second]) => {
                Some(self.truth_of_points(first)? == self.truth_of_points(second)?)
            }
            Property::Claim(_) => None,
        }
    }

    pub fn is_left_of(&self, point: PointId, line: ObjectId) -> Option<bool> {
        let Place::Line { anchor, direction: [dx, dy] } = self.snapshot.place(line) else { return None };
        let [x, y] = self.at(point);
        let reach = squared_distance([x, y], anchor) + self.squared_size;
        is_positive(dx * (y - anchor[1]) - dy * (x - anchor[0]), (reach * (dx * dx + dy * dy)).sqrt())
    }

    pub fn truth_of_points(&self, predicate: Predicate) -> Option<bool> {
        use Predicate::*;
        let floor = 1e-6 * self.squared_size;
        let turns_alike = |first, second| {
            Some(
                self.truth_of_points(CounterClockwise(first))?
                    == self.truth_of_points(CounterClockwise(second))?,
            )
        };
        let scale = match predicate {
            Coincide([a, b]) => return Some(self.apart(a, b).is_none()),
            SameSide([p, q, a, b]) => return turns_alike([a, b, p], [a, b, q]),
            SameOrientation(first, second) => return turns_alike(first, second),
            Collinear([a, b, c]) | CounterClockwise([a, b, c]) => {
                self.square(a, b) + self.square(a, c) + floor
            }
            EqualLengths([a, b, c, d]) | Longer([a, b, c, d]) => {
                self.square(a, b) + self.square(c, d) + floor
            }
            Parallel([a, b, c, d]) | Perpendicular([a, b, c, d]) | SameDirection([a, b, c, d]) => {
                (self.apart(a, b)? * self.apart(c, d)?).sqrt()
            }
            Between([a, middle, b]) | Obtuse([a, middle, b]) => {
                (self.apart(middle, a)? * self.apart(middle, b)?).sqrt()
            }
            Concyclic([a, b, c, d]) => {
                self.truth_of_points(CounterClockwise([a, b, c])).and(self.apart(c, d))?;
                (self.apart(c, a)? * self.apart(c, b)? * self.apart(d, a)? * self.apart(d, b)?).sqrt()
            }
        };
        let value = predicate.value(|point| self.at(point));
        if predicate.is_equation() { is_zero(value, scale) } else { is_positive(value, scale) }
    }
}
