//! The relations that the construction forces: those that hold in the figure and in one nearby.

use super::super::pair::Pair;
use super::super::tape::{Number, Spot};
use super::Sketcher;

const TOLERANCE: f64 = 1e-6;

/// A whole line; its direction has length 1.
#[derive(Clone, Copy)]
pub struct Axis<'t> {
    pub anchor: Spot<'t>,
    pub direction: Spot<'t>,
}

impl<'t> Axis<'t> {
    pub fn through(from: Spot<'t>, to: Spot<'t>) -> Self {
        Axis { anchor: from, direction: (to - from).unit() }
    }

    /// How far along the line a point is.
    pub fn position(&self, point: Spot<'t>) -> Number<'t> {
        (point - self.anchor).dot(self.direction)
    }

    pub fn at(&self, position: Number<'t>) -> Spot<'t> {
        self.anchor + self.direction * position
    }

    pub fn foot(&self, point: Spot<'t>) -> Spot<'t> {
        self.at(self.position(point))
    }

    pub fn meet(&self, other: &Axis<'t>) -> Spot<'t> {
        self.at((other.anchor - self.anchor).cross(other.direction) / self.direction.cross(other.direction))
    }

    pub fn is_parallel_to(&self, other: &Axis) -> bool {
        vanishes([self.direction, other.direction], |[u, v]| u.cross(v))
    }

    pub fn is_perpendicular_to(&self, other: &Axis) -> bool {
        vanishes([self.direction, other.direction], |[u, v]| u.dot(v))
    }
}

/// Whether a measure without dimension is always zero.
pub fn vanishes<const N: usize>(spots: [Spot; N], measure: impl Fn([Pair; N]) -> f64) -> bool {
    let values = spots.map(Spot::values);
    [0, 1].into_iter().all(|figure| measure(values.map(|both| both[figure])).abs() < TOLERANCE)
}

pub fn are_equal(a: Number, b: Number) -> bool {
    a.values().into_iter().zip(b.values()).all(|(a, b)| (a - b).abs() <= TOLERANCE * a.abs())
}

impl Sketcher<'_> {
    pub(super) fn coincide(&self, a: Spot, b: Spot) -> bool {
        vanishes([a, b], |[a, b]| (a - b).length() / self.size)
    }

    pub(super) fn lies_on(&self, point: Spot, axis: &Axis) -> bool {
        vanishes([point, axis.anchor, axis.direction], |[point, anchor, direction]| {
            direction.cross(point - anchor) / self.size
        })
    }

    pub(super) fn are_collinear(&self, corners: [Spot; 3]) -> bool {
        vanishes(corners, |[a, b, c]| (b - a).cross(c - a) / (self.size * self.size))
    }

    pub(super) fn are_one_segment(&self, [a, b]: [Spot; 2], [c, d]: [Spot; 2]) -> bool {
        self.coincide(a + b, c + d) && self.are_collinear([a, b, c])
    }

    pub(super) fn are_as_long(&self, [a, b]: [Spot; 2], [c, d]: [Spot; 2]) -> bool {
        vanishes([a, b, c, d], |[a, b, c, d]| ((b - a).length() - (d - c).length()) / self.size)
    }

    /// Whether a point without a dot is near enough for strokes to be carried on to it.
    pub(super) fn is_in_reach(&self, point: Spot) -> bool {
        (point.value() - self.middle).length() < 4.0 * self.size
    }
}
