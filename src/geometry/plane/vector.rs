//! Points and directions as complex numbers, in either kind of coordinates.

use std::ops::{Add, Mul, Sub};

use super::term::{Coordinates, Sheet, Term};
use crate::algebra::formula::Formula;

#[derive(Clone, Copy, PartialEq)]
pub struct Vector<'a>(pub [Term<'a>; 2]);

impl Sheet {
    pub fn vector(&self, formulas: [Formula; 2]) -> Vector<'_> {
        Vector(formulas.map(|formula| Term { sheet: self, formula }))
    }
}

impl<'a> Vector<'a> {
    pub fn from_parts(x: Term<'a>, y: Term<'a>) -> Self {
        match x.sheet.coordinates {
            Coordinates::Cartesian => Vector([x, y]),
            Coordinates::Isotropic if y.formula == Formula::ZERO => Vector([x, x]),
            Coordinates::Isotropic => Vector([x + x.sheet.i() * y, x - x.sheet.i() * y]),
        }
    }

    pub fn formulas(self) -> [Formula; 2] {
        self.0.map(|term| term.formula)
    }

    pub(super) fn is_isotropic(self) -> bool {
        self.0[0].sheet.coordinates == Coordinates::Isotropic
    }

    pub fn x(self) -> Term<'a> {
        let [p, q] = self.0;
        if self.is_isotropic() { (p + q).halved() } else { p }
    }

    pub fn y(self) -> Term<'a> {
        let [p, q] = self.0;
        if self.is_isotropic() { (q - p) * p.sheet.i().halved() } else { q }
    }

    /// The product as complex numbers: lengths multiply and angles add.
    pub fn times(self, other: Self) -> Self {
        let ([p, q], [r, s]) = (self.0, other.0);
        Vector(if self.is_isotropic() { [p * r, q * s] } else { [p * r - q * s, p * s + q * r] })
    }

    /// The mirror image in the x-axis.
    pub fn conjugate(self) -> Self {
        let [p, q] = self.0;
        Vector(if self.is_isotropic() { [q, p] } else { [p, -q] })
    }

    /// Turned counter-clockwise by a right angle.
    pub fn quarter_turn(self) -> Self {
        let [p, q] = self.0;
        Vector(if self.is_isotropic() { [p.sheet.i() * p, -(p.sheet.i() * q)] } else { [-q, p] })
    }

    /// `(dot, cross)`: a vector whose angle is the one from `self` to `other`.
    pub fn turn_to(self, other: Self) -> Self {
        if self.is_isotropic() {
            self.conjugate().times(other)
        } else {
            Vector([self.dot(other), self.cross(other)])
        }
    }

    pub fn dot(self, other: Self) -> Term<'a> {
        let ([p, q], [r, s]) = (self.0, other.0);
        if self.is_isotropic() { self.turn_to(other).x() } else { p * r + q * s }
    }

    pub fn cross(self, other: Self) -> Term<'a> {
        let ([p, q], [r, s]) = (self.0, other.0);
        if self.is_isotropic() { self.turn_to(other).y() } else { p * s - q * r }
    }

    /// The square of the length.
    pub fn norm(self) -> Term<'a> {
        let [p, q] = self.0;
        match (self.is_isotropic(), p.formula <= q.formula) {
            (true, true) => p * q,
            (true, false) => q * p,
            (false, _) => p * p + q * q,
        }
    }

    /// The same formula whichever point comes first, so that a length has one root.
    pub fn squared_distance(self, other: Self) -> Term<'a> {
        if self.formulas() <= other.formulas() { (other - self).norm() } else { (self - other).norm() }
    }

    /// Twice the signed area of the triangle; positive if it runs counter-clockwise.
    pub fn orientation(self, b: Self, c: Self) -> Term<'a> {
        (b - self).cross(c - self)
    }

    pub fn midpoint(self, other: Self) -> Self {
        Vector((self + other).0.map(Term::halved))
    }
}

impl Add for Vector<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Vector([self.0[0] + other.0[0], self.0[1] + other.0[1]])
    }
}

impl Sub for Vector<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Vector([self.0[0] - other.0[0], self.0[1] - other.0[1]])
    }
}

/// Scaling by a real number.
impl<'a> Mul<Term<'a>> for Vector<'a> {
    type Output = Self;

    fn mul(self, factor: Term<'a>) -> Self {
        Vector(self.0.map(|term| factor * term))
    }
}
