//! The images of lines and circles under the maps that move points.

use super::{Builtin, builtin};
use crate::geometry::Wanted::{Angle, Circle, Line, Number, Point};
use crate::geometry::plane::{Arguments, Curve, Dimension, Plane, Quantity, Term, Value, Vector};
use crate::geometry::{Condition, Kind};

pub const REFLECTED: &str = "the reflection of {0} in {1}";
pub const TRANSLATED: &str = "the translate of {0} by the vector {ends 1 2}";
pub const ROTATED: &str = "{0} rotated about {1} by {2}";
pub const DILATED: &str = "{0} dilated from {1} by the factor {2}";
pub const INVERTED: &str = "the inverse of {0} in {1}";

pub const ALL: &[Builtin] = &[
    builtin("reflect", &[Line, Point], Kind::Line, REFLECTED, reflected_in_point),
    builtin("reflect", &[Circle, Point], Kind::Circle, REFLECTED, reflected_in_point),
    builtin("reflect", &[Line, Line], Kind::Line, REFLECTED, reflected_in_line),
    builtin("reflect", &[Circle, Line], Kind::Circle, REFLECTED, reflected_in_line),
    builtin("translate", &[Line, Point, Point], Kind::Line, TRANSLATED, translated),
    builtin("translate", &[Circle, Point, Point], Kind::Circle, TRANSLATED, translated),
    builtin("rotate", &[Line, Point, Angle], Kind::Line, ROTATED, rotated),
    builtin("rotate", &[Circle, Point, Angle], Kind::Circle, ROTATED, rotated),
    builtin("dilate", &[Line, Point, Number], Kind::Line, DILATED, |plane, given| {
        let (line, factor) = (given.line(0), factor(plane, given));
        let anchor = plane.place(given.point(1) + (line.anchor - given.point(1)) * factor);
        plane.line(anchor, line.direction).into()
    }),
    builtin("dilate", &[Circle, Point, Number], Kind::Circle, DILATED, |plane, given| {
        factor(plane, given);
        plane.dilated_circle(&given.circle(0), given.point(1), &given.number(2)).into()
    }),
    builtin("invert", &[Line, Circle], Kind::Line, INVERTED, |plane, given| {
        let line = given.line(0);
        require_through_center(plane, given, line.side(given.circle(1).center));
        plane.line(line.anchor, line.direction).into()
    })
    .through_center()
    .binding(),
    builtin("invert", &[Circle, Circle], Kind::Line, INVERTED, |plane, given| {
        let (circle, mirror) = (given.circle(0), given.circle(1));
        require_through_center(plane, given, circle.power(mirror.center));
        // The line passes through the inverse of the point opposite the centre.
        let (spoke, below) = (circle.center - mirror.center, circle.squared_radius + circle.squared_radius);
        let anchor = plane.divided(mirror.center * below + spoke * mirror.squared_radius, below);
        plane.line(anchor, spoke.quarter_turn()).into()
    })
    .through_center()
    .binding(),
    builtin("invert", &[Line, Circle], Kind::Circle, INVERTED, |plane, given| {
        let (line, mirror) = (given.line(0), given.circle(1));
        let side = line.side(mirror.center);
        require_clear_of_center(plane, given, side);
        // A diameter joins the centre to the inverse of its foot on the line.
        let (normal, below) = (line.direction.quarter_turn(), side + side);
        let center = plane.divided(mirror.center * below - normal * mirror.squared_radius, below);
        plane.circle_through(center, mirror.center).into()
    }),
    builtin("invert", &[Circle, Circle], Kind::Circle, INVERTED, |plane, given| {
        let (circle, mirror) = (given.circle(0), given.circle(1));
        let power = circle.power(mirror.center);
        require_clear_of_center(plane, given, power);
        let factor = Quantity::nonnegative(mirror.squared_radius, Dimension::AREA)
            .times(&Quantity::of(power, Dimension::AREA).reciprocal());
        plane.dilated_circle(&circle, mirror.center, &factor).into()
    }),
];

/// The image of the first argument under a motion, which moves points and turns or mirrors directions.
fn moved<'a>(
    plane: &mut Plane<'a>,
    given: &Arguments<'a>,
    of_point: impl Fn(&mut Plane<'a>, Vector<'a>) -> Vector<'a>,
    of_direction: impl Fn(&mut Plane<'a>, Vector<'a>) -> Vector<'a>,
) -> Value<'a> {
    if let Curve::Circle(circle) = given.curve(0) {
        let center = of_point(plane, circle.center);
        return plane.circle_with_radius(center, circle.radius).into();
    }
    let line = given.line(0);
    let (anchor, direction) = (of_point(plane, line.anchor), of_direction(plane, line.direction));
    plane.line(anchor, direction).into()
}

fn reflected_in_point<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let mirror = given.point(1);
    moved(plane, given, |plane, point| plane.place(mirror + mirror - point), |_, direction| direction)
}

fn reflected_in_line<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let (anchor, axis) = (given.line(1).anchor, given.line(1).direction);
    moved(
        plane,
        given,
        |plane, point| plane.reflect(point, anchor, axis),
        |plane, direction| plane.place(axis.times(axis).times(direction.conjugate())),
    )
}

fn translated<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let (from, to) = (given.point(1), given.point(2));
    moved(plane, given, |plane, point| plane.place(point + to - from), |_, direction| direction)
}

fn rotated<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let (pivot, turn) = (given.point(1), plane.unit_turn(&given.angle(2)));
    moved(
        plane,
        given,
        |plane, point| plane.place(pivot + (point - pivot).times(turn)),
        |plane, direction| plane.place(direction.times(turn)),
    )
}

/// The factor of a dilation, which must not shrink the curve to a point.
fn factor<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Term<'a> {
    let factor = given.number(2);
    plane.expect_dimension(&factor, Dimension::PURE);
    plane.require_nonzero(factor.vanishing(), Condition::NonZero(given.ids[2]));
    plane.term(&factor)
}

fn require_through_center<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>, gap: Term<'a>) {
    plane.require_zero(gap, Condition::ThroughCentre { curve: given.ids[0], circle: given.ids[1] });
}

fn require_clear_of_center<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>, gap: Term<'a>) {
    plane.require_nonzero(gap, Condition::ClearOfCentre { curve: given.ids[0], circle: given.ids[1] });
}
