//! Points and vectors in Cartesian coordinates.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::formula::Formula;
use super::real::{Real, Reals};

#[derive(Clone, Copy)]
pub struct Vector<'s> {
    pub x: Real<'s>,
    pub y: Real<'s>,
}

impl<'s> Vector<'s> {
    pub fn of_integers(reals: &'s Reals, x: i32, y: i32) -> Self {
        Vector { x: reals.integer(x), y: reals.integer(y) }
    }

    /// `(1, y)` or `(0, 1)`: one vector for each direction of a line, at an angle in (−90°, 90°].
    pub fn any_direction(reals: &'s Reals, owner: &str) -> Self {
        let (y, one) = (reals.variable(owner, "rise"), reals.integer(1));
        Vector { x: reals.variable_in(owner, "run", |x| x.equals(one) | (x.is_zero() & y.equals(one))), y }
    }

    pub fn dot(self, other: Self) -> Real<'s> {
        self.x * other.x + self.y * other.y
    }

    /// Positive where `other` points to the left of `self`.
    pub fn cross(self, other: Self) -> Real<'s> {
        self.x * other.y - self.y * other.x
    }

    pub fn squared_length(self) -> Real<'s> {
        self.dot(self)
    }

    pub fn length(self) -> Real<'s> {
        self.squared_length().sqrt()
    }

    pub fn is_zero(self) -> Formula<'s> {
        self.x.is_zero() & self.y.is_zero()
    }

    pub fn equals(self, other: Self) -> Formula<'s> {
        (self - other).is_zero()
    }

    /// Turned counter-clockwise by 90°.
    pub fn left(self) -> Self {
        Vector { x: -self.y, y: self.x }
    }

    pub fn conjugate(self) -> Self {
        Vector { x: self.x, y: -self.y }
    }

    /// The product as complex numbers: the angles are added and the lengths multiplied.
    pub fn times(self, other: Self) -> Self {
        Vector { x: self.x * other.x - self.y * other.y, y: self.x * other.y + self.y * other.x }
    }

    /// A vector at the angle from `self` to `other`, as long as the product of their lengths.
    pub fn angle_to(self, other: Self) -> Self {
        Vector { x: self.dot(other), y: self.cross(other) }
    }

    /// A simpler vector along the same line, of a vector that is required not to be zero.
    pub fn reduced(self) -> Self {
        self / self.x.common_factor(self.y)
    }

    pub fn midpoint(self, other: Self) -> Self {
        (self + other) / self.x.reals.integer(2)
    }

    /// The mirror image in a point.
    pub fn reflected_in(self, center: Self) -> Self {
        center * self.x.reals.integer(2) - self
    }
}

/// Twice the signed area of a triangle.
pub fn orientation<'s>(a: Vector<'s>, b: Vector<'s>, c: Vector<'s>) -> Real<'s> {
    (b - a).cross(c - a)
}

impl Add for Vector<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Vector { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Vector<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Vector { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Neg for Vector<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        Vector { x: -self.x, y: -self.y }
    }
}

impl<'s> Mul<Real<'s>> for Vector<'s> {
    type Output = Self;

    fn mul(self, factor: Real<'s>) -> Self {
        Vector { x: self.x * factor, y: self.y * factor }
    }
}

impl<'s> Div<Real<'s>> for Vector<'s> {
    type Output = Self;

    fn div(self, divisor: Real<'s>) -> Self {
        Vector { x: self.x / divisor, y: self.y / divisor }
    }
}
