//! Vectors of the plane over plain numbers, or over numbers that are being recorded on a tape.

use std::ops::{Add, Div, Mul, Neg, Sub};

pub trait Scalar:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self>
{
    /// The square root, and zero below zero.
    fn root(self) -> Self;
}

impl Scalar for f64 {
    fn root(self) -> f64 {
        if self < 0.0 { 0.0 } else { self.sqrt() }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pair<T = f64> {
    pub x: T,
    pub y: T,
}

impl<T> From<[T; 2]> for Pair<T> {
    fn from([x, y]: [T; 2]) -> Self {
        Pair { x, y }
    }
}

impl<T> Pair<T> {
    pub fn map<U>(self, change: impl FnMut(T) -> U) -> Pair<U> {
        self.parts().map(change).into()
    }

    pub fn parts(self) -> [T; 2] {
        [self.x, self.y]
    }
}

impl<T: Scalar> Pair<T> {
    pub fn dot(self, other: Self) -> T {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> T {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> T {
        self.dot(self).root()
    }

    pub fn unit(self) -> Self {
        let length = self.length();
        self.map(|part| part / length)
    }

    pub fn quarter_turn(self) -> Self {
        Pair { x: -self.y, y: self.x }
    }

    /// The product as complex numbers: lengths multiply and angles add.
    pub fn times(self, other: Self) -> Self {
        Pair { x: self.x * other.x - self.y * other.y, y: self.x * other.y + self.y * other.x }
    }
}

impl Pair {
    pub fn at_angle(radians: f64) -> Pair {
        Pair { x: radians.cos(), y: radians.sin() }
    }

    pub fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }

    /// The angle to `other` in radians, from 0 to π.
    pub fn angle_with(self, other: Pair) -> f64 {
        self.cross(other).abs().atan2(self.dot(other))
    }

    pub fn distance_to_segment(self, [from, to]: [Pair; 2]) -> f64 {
        let (along, offset) = (to - from, self - from);
        let fraction = offset.dot(along) / along.dot(along).max(f64::MIN_POSITIVE);
        (offset - along * fraction.clamp(0.0, 1.0)).length()
    }

    pub fn mean(points: &[Pair]) -> Pair {
        points.iter().fold(Pair::default(), |sum, &point| sum + point) * (1.0 / points.len().max(1) as f64)
    }
}

impl<T: Scalar> Add for Pair<T> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Pair { x: self.x + other.x, y: self.y + other.y }
    }
}

impl<T: Scalar> Sub for Pair<T> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Pair { x: self.x - other.x, y: self.y - other.y }
    }
}

impl<T: Mul<F, Output = T>, F: Copy> Mul<F> for Pair<T> {
    type Output = Self;

    fn mul(self, factor: F) -> Self {
        self.map(|part| part * factor)
    }
}

/// The least upright rectangle about some points.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub low: Pair,
    pub high: Pair,
}

impl Bounds {
    pub fn of(points: impl IntoIterator<Item = Pair>) -> Bounds {
        let empty = Bounds { low: [f64::INFINITY; 2].into(), high: [f64::NEG_INFINITY; 2].into() };
        points.into_iter().fold(empty, |bounds, point| bounds.with(Bounds { low: point, high: point }))
    }

    pub fn of_disc(center: Pair, radius: f64) -> Bounds {
        Bounds { low: center.map(|part| part - radius), high: center.map(|part| part + radius) }
    }

    pub fn with(self, other: Bounds) -> Bounds {
        Bounds {
            low: Pair { x: self.low.x.min(other.low.x), y: self.low.y.min(other.low.y) },
            high: Pair { x: self.high.x.max(other.high.x), y: self.high.y.max(other.high.y) },
        }
    }

    pub fn extent(self) -> Pair {
        (self.high - self.low).map(|side| side.max(0.0))
    }

    pub fn longer_side(self) -> f64 {
        self.extent().x.max(self.extent().y)
    }
}
