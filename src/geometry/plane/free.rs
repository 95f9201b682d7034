//! Objects with freedom, from parameters.

use super::{Arguments, Circle, Coordinates, Curve, Dimension, Extent, Line, Plane, Quantity, Term, Vector};
use crate::algebra::statement::{Domain, Relation, Step};
use crate::geometry::{Condition, ObjectId};

/// How freedom is spelt.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    /// Points of a circle are squares of unit parameters, so that chords have rational lengths.
    pub squared_turns: bool,
}

impl<'a> Plane<'a> {
    pub fn parameter(&mut self, domain: Domain) -> Term<'a> {
        let (var, term) = self.sheet.new_variable();
        self.push(Step::Parameter { var, domain });
        if matches!(domain, Domain::Positive | Domain::Fraction) {
            self.require(Relation::Positive, term, None);
        }
        if domain == Domain::Fraction {
            self.require(Relation::Positive, self.integer(1) - term, None);
        }
        term
    }

    pub fn free_point(&mut self) -> Vector<'a> {
        if self.sheet.coordinates == Coordinates::Cartesian {
            return Vector([self.parameter(Domain::Real), self.parameter(Domain::Real)]);
        }
        let ((var, z), (conjugate, z_bar)) = (self.sheet.new_variable(), self.sheet.new_variable());
        self.push(Step::Parameter { var, domain: Domain::Complex { conjugate } });
        Vector([z, z_bar])
    }

    /// Any vector of length 1.
    pub fn free_turn(&mut self) -> Vector<'a> {
        if self.sheet.coordinates == Coordinates::Isotropic {
            let unit = self.parameter(Domain::Unit);
            return Vector([unit, self.quotient(self.integer(1), unit)]);
        }
        let [(slope, _), (cos, x), (sin, y)] = [(); 3].map(|()| self.sheet.new_variable());
        self.push(Step::Turn { slope, cos, sin });
        Vector([x, y])
    }

    pub fn free_line_through(&mut self, point: Vector<'a>) -> Line<'a> {
        let direction = self.free_turn();
        self.line(point, direction)
    }

    pub fn free_line(&mut self) -> Line<'a> {
        let direction = self.free_turn();
        let distance = self.parameter(Domain::Real);
        let anchor = self.place(direction.quarter_turn() * distance);
        self.line(anchor, direction)
    }

    pub fn free_circle_about(&mut self, center: Vector<'a>) -> Circle<'a> {
        let radius = self.parameter(Domain::Positive);
        self.circle_with_radius(center, Quantity::nonnegative(radius, Dimension::LENGTH))
    }

    /// Any circle through the one or two arguments.
    pub fn free_circle_through(&mut self, given: &Arguments<'a>) -> Circle<'a> {
        let center = if given.ids.len() == 1 {
            let center = self.free_point();
            self.require(Relation::NonZero, center.squared_distance(given.point(0)), None);
            center
        } else {
            let [a, b] = self.distinct(given, 0, 1);
            let along = self.parameter(Domain::Real);
            self.place(a.midpoint(b) + (b - a).quarter_turn() * along)
        };
        let circle = self.circle_through(center, given.point(0));
        given.all_points().into_iter().for_each(|point| self.note_on(point, circle.curve));
        circle
    }

    pub fn free_point_on(&mut self, curve: &Curve<'a>, name: ObjectId) -> Vector<'a> {
        match curve {
            Curve::Line(line) => self.free_point_on_line(line, name),
            Curve::Circle(circle) => {
                let point = self.free_point_on_circle(circle);
                circle
                    .bound(point)
                    .into_iter()
                    .for_each(|inward| self.require(Relation::Positive, inward, None));
                point
            }
            Curve::Conic(conic) => self.free_point_on_conic(conic),
        }
    }

    fn free_point_on_line(&mut self, line: &Line<'a>, name: ObjectId) -> Vector<'a> {
        let (domain, start, step) = match line.extent {
            Extent::Whole => (Domain::Real, line.anchor, line.direction),
            Extent::Ray([a, b]) => (Domain::Positive, a, b - a),
            Extent::Segment([a, b]) => (Domain::Fraction, a, b - a),
        };
        let along = self.parameter(domain);
        if let Some(object) = self.object.filter(|_| domain != Domain::Real) {
            let to_ends = if domain == Domain::Fraction { along * (self.integer(1) - along) } else { along };
            self.require_nonzero(to_ends, Condition::NotAnEnd { point: object, part: name });
        }
        let point = self.place(start + step * along);
        self.note_on(point, line.curve);
        point
    }

    fn free_point_on_circle(&mut self, circle: &Circle<'a>) -> Vector<'a> {
        let spoke =
            circle.spoke.unwrap_or_else(|| Vector::from_parts(self.term(&circle.radius), self.integer(0)));
        let turn = self.free_turn();
        let turn = if self.style.squared_turns { turn.times(turn) } else { turn };
        let point = self.place(circle.center + spoke.times(turn));
        self.note_on(point, circle.curve);
        point
    }
}
