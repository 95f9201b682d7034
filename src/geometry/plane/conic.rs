//! Conics that are real and not degenerate, each by a point on it and its equation about that point.

use super::value::{Conic, Curve, Focal, Form, Species};
use super::{Line, Pick, Plane, Term, Vector};
use crate::algebra::statement::{Domain, Relation};
use crate::geometry::{Condition, Count};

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

    /// Its matrix is the inverse, times the determinant.
    fn adjugate(self) -> Self {
        Form { skew: self.skew * self.mean.integer(-1), ..self }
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

    /// Any equation of degree two through any point. It stands in for a conic whose construction does not matter.
    pub fn free_conic(&mut self) -> Conic<'a> {
        let (anchor, normal) = (self.free_point(), self.free_point());
        let form = Form { mean: self.parameter(Domain::Real), skew: self.free_point() };
        self.conic(anchor, form, normal, Species::Any)
    }

    /// The second common point with any line through the anchor, which is the anchor itself on its tangent. The
    /// parameter is the square of the line's direction, so each point has just one.
    pub(super) fn free_point_on_conic(&mut self, conic: &Conic<'a>) -> Vector<'a> {
        let turn = self.free_turn();
        let below = conic.form.mean + conic.form.skew.dot(turn);
        // A line along an asymptote has no second point.
        self.require(Relation::NonZero, below, None);
        let above = conic.normal + turn.times(conic.normal.conjugate());
        let point = self.divided(conic.anchor * below - above, below);
        self.note_on_conic(point, conic);
        point
    }

    /// On a conic the distance from a focus is, but for its sign, linear in the point. This tells the signs.
    pub(super) fn note_on_conic(&mut self, point: Vector<'a>, conic: &Conic<'a>) {
        self.note_on(point, conic.curve);
        let focal_radii = |Focal { foci: [f, g], squared_axis }| {
            let gap = point.squared_distance(f) - point.squared_distance(g);
            [squared_axis + gap, squared_axis - gap]
        };
        let known = match conic.species {
            Species::Ellipse(focal) => focal_radii(focal).to_vec(),
            Species::Hyperbola(focal) => {
                let [first, second] = focal_radii(focal);
                vec![-(first * second)]
            }
            Species::Parabola(on_directrix) => vec![conic.normal.dot(on_directrix - point)],
            Species::Any => Vec::new(),
        };
        known.into_iter().for_each(|term| self.require(Relation::KnownNonNegative, term, None));
    }

    pub fn center_of_conic(&mut self, conic: &Conic<'a>, no_parabola: Condition) -> Vector<'a> {
        if let Species::Ellipse(focal) | Species::Hyperbola(focal) = conic.species {
            return self.place(focal.foci[0].midpoint(focal.foci[1]));
        }
        let below = conic.form.determinant();
        self.require_nonzero(below, no_parabola);
        self.divided(conic.anchor * below - conic.form.adjugate().applied_to(conic.normal), below)
    }

    pub fn polar(&mut self, point: Vector<'a>, conic: &Conic<'a>, off_center: Condition) -> Line<'a> {
        let normal = self.place(conic.normal_at(point));
        if self.is_noted_on(point, conic.curve) {
            return self.line(point, normal.quarter_turn());
        }
        if !matches!(conic.species, Species::Parabola(_)) {
            self.require_nonzero(normal.norm(), off_center);
        }
        let above = normal * conic.normal.dot(point - conic.anchor);
        let anchor = self.divided(conic.anchor * normal.norm() - above, normal.norm());
        self.line(anchor, normal.quarter_turn())
    }

    /// A tangent through the point, as [`Plane::pick`] says. Its direction `d` solves
    /// `(normal·d)² = equation·form(d)`, with the normal and the equation at the point. `exists` says in words that
    /// there is one, or a further one.
    pub fn tangent_to_conic(
        &mut self,
        point: Vector<'a>,
        conic: &Conic<'a>,
        exists: impl Fn(Count) -> Option<Condition>,
    ) -> Line<'a> {
        let normal = self.place(conic.normal_at(point));
        let along_polar = normal.quarter_turn();
        if self.is_noted_on(point, conic.curve) {
            return self.line(point, along_polar);
        }
        // The same at every point of the conic, and zero only if that is degenerate.
        let bend = self.quotient(conic.form.at(conic.normal.quarter_turn()), self.integer(1));
        let (equation, is_twin) = (conic.equation(point), matches!(self.pick, Pick::Twin(_)));
        let root = self.choose_root(equation * bend, None, exists(Count::One));
        let direction = along_polar * bend - conic.form.adjugate().applied_to(normal) * root;
        let off_asymptotes = conic.form.at(along_polar);
        let direction = match conic.species {
            Species::Ellipse(_) | Species::Parabola(_) => direction,
            _ if is_twin => {
                self.require(Relation::NonZero, off_asymptotes, exists(Count::Further));
                direction
            }
            // From a point of an asymptote, that is one solution and the tangent is the other. It is the limit of
            // the line of one of the two roots, so the step is continuous.
            _ => {
                self.require(Relation::NonZero, normal.norm(), exists(Count::One));
                let mixed = equation * normal.dot(conic.form.applied_to(along_polar));
                let only = normal * (mixed + mixed)
                    + along_polar * (normal.norm().squared() - equation * conic.form.at(normal));
                let has_two = self.indicator(off_asymptotes);
                direction * has_two + only * (self.integer(1) - has_two)
            }
        };
        let direction = self.place(direction);
        self.line(point, direction)
    }
}
