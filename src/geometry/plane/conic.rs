//! Conics that are real and not degenerate, each by a point on it and its equation about that point.

use super::value::{Curve, CurveId};
use super::{Line, Plane, Term, Vector};
use crate::algebra::statement::Relation;
use crate::geometry::Condition;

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
    Ellipse { center: Vector<'a> },
    Hyperbola { center: Vector<'a> },
    Parabola,
    Any,
}

/// The equation of a conic at the point `anchor + t·direction` of a line: `leading·t² + 2·middle·t + constant`.
pub struct Section<'a> {
    /// Zero if the line is parallel to an asymptote, or to the axis of a parabola.
    pub leading: Term<'a>,
    pub middle: Term<'a>,
    pub constant: Term<'a>,
}

impl<'a> Form<'a> {
    /// Twice the product of the linear forms `v ↦ first·v` and `v ↦ second·v`.
    pub fn twice_product(first: Vector<'a>, second: Vector<'a>) -> Self {
        Form { mean: first.dot(second), skew: first.times(second) }
    }

    pub fn at(self, vector: Vector<'a>) -> Term<'a> {
        vector.dot(self.applied_to(vector))
    }

    /// The product of its symmetric matrix with a vector.
    pub fn applied_to(self, vector: Vector<'a>) -> Vector<'a> {
        vector * self.mean + self.skew.times(vector.conjugate())
    }

    /// Positive for an ellipse, zero for a parabola and negative for a hyperbola.
    pub fn determinant(self) -> Term<'a> {
        self.mean.squared() - self.skew.norm()
    }
}

impl<'a> Conic<'a> {
    /// Zero on the conic.
    pub fn equation(&self, point: Vector<'a>) -> Term<'a> {
        (point - self.anchor).dot(self.normal_at(point) + self.normal)
    }

    /// Half the gradient of the equation. It is zero only at the centre.
    pub fn normal_at(&self, point: Vector<'a>) -> Vector<'a> {
        self.form.applied_to(point - self.anchor) + self.normal
    }

    pub fn section(&self, line: &Line<'a>) -> Section<'a> {
        Section {
            leading: self.form.at(line.direction),
            middle: self.normal_at(line.anchor).dot(line.direction),
            constant: self.equation(line.anchor),
        }
    }
}

impl<'a> Section<'a> {
    /// A quarter of the usual one.
    pub fn discriminant(&self) -> Term<'a> {
        self.middle.squared() - self.leading * self.constant
    }
}

impl<'a> Plane<'a> {
    /// What is required so far must keep the conic from being degenerate.
    pub fn conic(
        &mut self,
        anchor: Vector<'a>,
        form: Form<'a>,
        normal: Vector<'a>,
        species: Species<'a>,
    ) -> Conic<'a> {
        let form = Form { mean: self.quotient(form.mean, self.integer(1)), skew: self.place(form.skew) };
        let conic = Conic { anchor, form, normal: self.place(normal), species, curve: self.next_curve() };
        self.note_curve(Curve::Conic(conic.clone()));
        self.note_on(anchor, conic.curve);
        conic
    }

    /// The second common point with any line through the anchor, which is the anchor itself on its tangent. The
    /// parameter is the square of the line's direction, so each point has just one.
    pub fn free_point_on_conic(&mut self, conic: &Conic<'a>) -> Vector<'a> {
        let turn = self.free_turn();
        let below = conic.form.mean + conic.form.skew.dot(turn);
        // A line along an asymptote has no second point.
        self.require(Relation::NonZero, below, None);
        let above = conic.normal + turn.times(conic.normal.conjugate());
        let point = self.divided(conic.anchor * below - above, below);
        self.note_on(point, conic.curve);
        point
    }

    pub fn center_of_conic(&mut self, conic: &Conic<'a>, no_parabola: Condition) -> Vector<'a> {
        if let Species::Ellipse { center } | Species::Hyperbola { center } = conic.species {
            return center;
        }
        let Form { mean, skew } = conic.form;
        let below = conic.form.determinant();
        self.require_nonzero(below, no_parabola);
        let above = conic.normal * mean - skew.times(conic.normal.conjugate());
        self.divided(conic.anchor * below - above, below)
    }

    /// `off_center` says in words that the point is not the centre.
    pub fn polar(&mut self, point: Vector<'a>, conic: &Conic<'a>, off_center: Option<Condition>) -> Line<'a> {
        if self.is_noted_on(point, conic.curve) {
            return self.tangent_at(point, point, conic);
        }
        let normal = self.place(conic.normal_at(point));
        if !matches!(conic.species, Species::Parabola) {
            self.require(Relation::NonZero, normal.norm(), off_center);
        }
        let above = normal * conic.normal.dot(point - conic.anchor);
        let anchor = self.divided(conic.anchor * normal.norm() - above, normal.norm());
        self.line(anchor, normal.quarter_turn())
    }

    /// The tangent at a point of the conic, by a point that it passes through.
    pub fn tangent_at(&mut self, contact: Vector<'a>, through: Vector<'a>, conic: &Conic<'a>) -> Line<'a> {
        let direction = self.place(conic.normal_at(contact).quarter_turn());
        self.line(through, direction)
    }
}
