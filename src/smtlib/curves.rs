//! Lines, segments, rays, circles and arcs.

use super::formula::Formula;
use super::real::Real;
use super::vector::Vector;

#[derive(Clone, Copy)]
pub struct Line<'s> {
    pub point: Vector<'s>,
    /// Never zero.
    pub direction: Vector<'s>,
    pub part: Part<'s>,
}

#[derive(Clone, Copy)]
pub enum Part<'s> {
    Whole,
    /// From the line's point to this one.
    SegmentTo(Vector<'s>),
    /// From the line's point through this one.
    RayThrough(Vector<'s>),
}

#[derive(Clone, Copy)]
pub struct Circle<'s> {
    pub center: Vector<'s>,
    /// Always positive.
    pub radius: Real<'s>,
    /// Some point of the circle.
    pub point: Vector<'s>,
    pub arc: Option<Arc<'s>>,
}

/// The part of a circle that lies strictly on one side of a chord.
#[derive(Clone, Copy)]
pub struct Arc<'s> {
    pub chord: Line<'s>,
    /// A number with the sign of `chord.side` on the arc.
    pub side: Real<'s>,
}

#[derive(Clone, Copy)]
pub enum Curve<'s> {
    Straight(Line<'s>),
    Round(Circle<'s>),
    Conic(Conic<'s>),
}

/// At `point + v` the function is `slope·v + xx·v.x² + xy·v.x·v.y + yy·v.y²`. The conic is never degenerate.
#[derive(Clone, Copy)]
pub struct Conic<'s> {
    pub point: Vector<'s>,
    pub slope: Vector<'s>,
    pub xx: Real<'s>,
    pub xy: Real<'s>,
    pub yy: Real<'s>,
}

impl<'s> Line<'s> {
    pub fn new(point: Vector<'s>, direction: Vector<'s>) -> Self {
        Line { point, direction: direction.reduced(), part: Part::Whole }
    }

    /// The zeros of the function with this value at the point, and a gradient that is required not to be zero.
    pub fn of_zeros(point: Vector<'s>, value: Real<'s>, gradient: Vector<'s>) -> Self {
        Line::new(point - gradient * (value / gradient.squared_length()), gradient.left())
    }

    /// Zero on the line, positive on one side of it and negative on the other.
    pub fn side(self, point: Vector<'s>) -> Real<'s> {
        self.direction.cross(point - self.point)
    }

    pub fn is_parallel_to(self, other: Self) -> Formula<'s> {
        self.direction.cross(other.direction).is_zero()
    }

    pub fn foot(self, point: Vector<'s>) -> Vector<'s> {
        point - self.direction.left() * (self.side(point) / self.direction.squared_length())
    }

    pub fn distance(self, point: Vector<'s>) -> Real<'s> {
        self.side(point).abs() / self.direction.length()
    }

    /// The common point with a line that is required not to be parallel.
    pub fn meet(self, other: Self) -> Vector<'s> {
        self.point + self.direction * (other.side(self.point) / self.direction.cross(other.direction))
    }
}

impl<'s> Circle<'s> {
    pub fn through(center: Vector<'s>, point: Vector<'s>) -> Self {
        Circle { center, radius: (point - center).length(), point, arc: None }
    }

    pub fn with_radius(center: Vector<'s>, radius: Real<'s>) -> Self {
        Circle { center, radius, point: Vector { x: center.x + radius, y: center.y }, arc: None }
    }

    pub fn power(self, point: Vector<'s>) -> Real<'s> {
        (point - self.center).squared_length() - self.radius.squared()
    }

    /// Of circles whose centres are required to differ.
    pub fn radical_axis(self, other: Self) -> Line<'s> {
        let gap = other.power(self.center) + self.radius.squared();
        Line::of_zeros(self.center, -gap / gap.reals.integer(2), other.center - self.center)
    }
}

impl<'s> Curve<'s> {
    /// Whether the point lies on the whole line, circle or conic.
    pub fn carries(self, point: Vector<'s>) -> Formula<'s> {
        match self {
            Curve::Straight(line) => line.side(point).is_zero(),
            Curve::Round(circle) => circle.power(point).is_zero(),
            Curve::Conic(conic) => conic.value(point).is_zero(),
        }
    }

    /// Whether a point that the curve carries lies within its ends, or on one if it is straight.
    pub fn reaches(self, point: Vector<'s>) -> Formula<'s> {
        match self {
            Curve::Straight(Line { point: start, part: Part::SegmentTo(end), .. }) => {
                !(point - start).dot(end - start).is_negative()
                    & !(point - end).dot(start - end).is_negative()
            }
            Curve::Straight(Line { point: start, part: Part::RayThrough(ahead), .. }) => {
                !(point - start).dot(ahead - start).is_negative()
            }
            Curve::Round(Circle { arc: Some(arc), .. }) => (arc.chord.side(point) * arc.side).is_positive(),
            _ => point.x.reals.truth(true),
        }
    }
}
