//! Lines, segments, rays and circles.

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
}

#[derive(Clone, Copy)]
pub enum Curve<'s> {
    Straight(Line<'s>),
    Round(Circle<'s>),
}

impl<'s> Line<'s> {
    pub fn new(point: Vector<'s>, direction: Vector<'s>) -> Self {
        Line { point, direction: direction.reduced(), part: Part::Whole }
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
        Circle { center, radius: (point - center).length(), point }
    }

    pub fn with_radius(center: Vector<'s>, radius: Real<'s>) -> Self {
        Circle { center, radius, point: Vector { x: center.x + radius, y: center.y } }
    }

    pub fn power(self, point: Vector<'s>) -> Real<'s> {
        (point - self.center).squared_length() - self.radius.squared()
    }

    /// Of circles whose centres are required to differ.
    pub fn radical_axis(self, other: Self) -> Line<'s> {
        // Along the line of the centres, the difference of the powers grows by twice `|apart|²` for each `apart`.
        let apart = other.center - self.center;
        let gap = other.power(self.center) + self.radius.squared();
        let steps = gap / (apart.squared_length() * gap.reals.integer(2));
        Line::new(self.center + apart * steps, apart.left())
    }
}

impl<'s> Curve<'s> {
    /// Whether the point lies on the circle, or on the whole line.
    pub fn carries(self, point: Vector<'s>) -> Formula<'s> {
        match self {
            Curve::Straight(line) => line.side(point).is_zero(),
            Curve::Round(circle) => circle.power(point).is_zero(),
        }
    }

    /// Whether a point that the curve carries lies within its ends, or on one.
    pub fn reaches(self, point: Vector<'s>) -> Formula<'s> {
        match self {
            Curve::Straight(Line { point: start, part: Part::SegmentTo(end), .. }) => {
                !(point - start).dot(end - start).is_negative()
                    & !(point - end).dot(start - end).is_negative()
            }
            Curve::Straight(Line { point: start, part: Part::RayThrough(ahead), .. }) => {
                !(point - start).dot(ahead - start).is_negative()
            }
            _ => point.x.reals.truth(true),
        }
    }
}
