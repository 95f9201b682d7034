//! The objects that are declared without a value. Each ranges over all that its declaration allows.

use super::angle::{Angle, Single};
use super::curves::{Circle, Curve, Line, Part};
use super::figure::{Figure, Placement, Value};
use super::real::Real;
use super::turn::Turn;
use super::vector::Vector;
use crate::geometry::{Kind, ObjectId};

impl<'s> Figure<'s> {
    pub fn free(&self, id: ObjectId) -> Option<Value<'s>> {
        let (reals, name) = (self.reals, self.name(id));
        Some(match self.construction[id].kind {
            Kind::Point => Value::Point(self.free_point(name)),
            Kind::Line => {
                let direction = Vector::any_direction(reals, name);
                Value::Line(Line::new(direction.left() * reals.variable(name, "offset"), direction))
            }
            Kind::Circle => Value::Circle(self.free_circle_about(id, self.free_point(name))),
            Kind::Number => Value::Number(reals.variable(name, "value")),
            Kind::Angle => {
                let turn = Turn::doubled(Vector::any_direction(reals, name));
                Value::Angle(Angle::single(id, Single::Free(turn)))
            }
            _ => return None,
        })
    }

    pub fn free_point(&self, name: &str) -> Vector<'s> {
        let (reals, earlier) = (self.reals, self.free_points.replace(self.free_points.get() + 1));
        let (zero, one) = (reals.integer(0), reals.integer(1));
        let x = match (self.placement, earlier) {
            (Placement::Anywhere, _) | (_, 2..) => {
                return Vector { x: reals.variable(name, "x"), y: reals.variable(name, "y") };
            }
            (_, 0) | (Placement::AtOrigin, _) => zero,
            (Placement::AtUnit, _) => one,
            (Placement::AtOriginOrUnit, _) => reals.variable_in(name, "x", |x| x.is_zero() | x.equals(one)),
            (Placement::OnAxis, _) => reals.variable_in(name, "x", |x| !x.is_negative()),
        };
        Vector { x, y: zero }
    }

    pub fn free_line_through(&self, id: ObjectId, point: Vector<'s>) -> Line<'s> {
        Line::new(point, Vector::any_direction(self.reals, self.name(id)))
    }

    pub fn free_circle_about(&self, id: ObjectId, center: Vector<'s>) -> Circle<'s> {
        Circle::with_radius(center, self.reals.variable_in(self.name(id), "radius", Real::is_positive))
    }

    /// Through one point or two.
    pub fn free_circle_through(&self, id: ObjectId, points: &[Vector<'s>]) -> Option<Circle<'s>> {
        let center = match *points {
            [point] => {
                let center = self.free_point(self.name(id));
                self.between_distinct(center, point);
                center
            }
            [a, b] => self.free_point_on(id, Curve::Straight(self.perpendicular_bisector(a, b))),
            _ => return None,
        };
        Some(Circle::through(center, points[0]))
    }

    pub fn free_point_on(&self, id: ObjectId, curve: Curve<'s>) -> Vector<'s> {
        let (reals, name) = (self.reals, self.name(id));
        match curve {
            Curve::Round(Circle { center, point, .. }) => {
                let turn = Turn::doubled(Vector::any_direction(reals, name));
                let point = center + (point - center).times(turn.unit());
                self.require(curve.reaches(point));
                point
            }
            Curve::Conic(conic) => self.free_point_on_conic(id, conic),
            Curve::Straight(Line { point, direction, part: Part::Whole }) => {
                point + direction * reals.variable(name, "along")
            }
            Curve::Straight(Line { point, part: Part::RayThrough(ahead), .. }) => {
                point + (ahead - point) * reals.variable_in(name, "along", Real::is_positive)
            }
            Curve::Straight(Line { point, part: Part::SegmentTo(end), .. }) => {
                let is_inside = |along: Real<'s>| along.is_positive() & reals.integer(1).exceeds(along);
                point + (end - point) * reals.variable_in(name, "along", is_inside)
            }
        }
    }
}
