//! Built-ins that give a circle.

use super::{Builtin, CenterIs, Favours, builtin};
use crate::geometry::Wanted::{DirectedAngle, Number, Point};
use crate::geometry::plane::{Arguments, Center, Dimension, Plane, Value};
use crate::geometry::{Condition, Kind};

const TRIANGLE: &[crate::geometry::Wanted] = &[Point, Point, Point];

pub const ALL: &[Builtin] = &[
    builtin("circle", &[Point, Point], Kind::Circle, "the circle about {0} through {1}", |plane, given| {
        let [center, point] = plane.distinct(given, 0, 1);
        plane.circle_through(center, point).into()
    })
    .incident_with(&[1])
    .about(CenterIs::FirstArgument)
    .favouring(Favours::Radius),
    builtin(
        "circle",
        &[Point, Number],
        Kind::Circle,
        "the circle about {0} with radius {1}",
        |plane, given| {
            let radius = given.number(1);
            plane.require_positive(&radius, given.unless_constant(1));
            plane.expect_dimension(&radius, Dimension::LENGTH);
            plane.circle_with_radius(given.point(0), radius).into()
        },
    )
    .about(CenterIs::FirstArgument),
    builtin(
        "diameter",
        &[Point, Point],
        Kind::Circle,
        "the circle with diameter {ends 0 1}",
        |plane, given| {
            let [a, b] = plane.distinct(given, 0, 1);
            let center = plane.place(a.midpoint(b));
            let circle = plane.circle_through(center, a);
            plane.note_on(b, circle.curve);
            circle.into()
        },
    )
    .incident_with(&[0, 1])
    .about(CenterIs::OfPoints("midpoint"))
    .favouring(Favours::Diameter),
    builtin("circumcircle", TRIANGLE, Kind::Circle, "the circumcircle of {polygon 0 1 2}", |plane, given| {
        plane.circumcircle(given).into()
    })
    .incident_with(&[0, 1, 2])
    .about(CenterIs::OfPoints("circumcenter"))
    .favouring(Favours::Circumcircle),
    builtin("incircle", TRIANGLE, Kind::Circle, "the incircle of {polygon 0 1 2}", |plane, given| {
        tritangent(plane, given, Center::Inner)
    })
    .about(CenterIs::OfPoints("incenter"))
    .favouring(Favours::Sides),
    builtin(
        "excircle",
        TRIANGLE,
        Kind::Circle,
        "the excircle of {polygon 0 1 2} opposite {0}",
        |plane, given| tritangent(plane, given, Center::OppositeFirst),
    )
    .about(CenterIs::OfCorner("excenter"))
    .favouring(Favours::Sides),
    builtin(
        "angle_circle",
        &[Point, Point, DirectedAngle],
        Kind::Circle,
        "the circle from which {segment 0 1} is seen at {2}",
        angle_circle,
    )
    .incident_with(&[0, 1]),
    builtin(
        "apollonius_circle",
        &[Point, Point, Number],
        Kind::Circle,
        "the circle of the points whose distances from {0} and {1} are in the ratio {2}",
        apollonius_circle,
    ),
];

fn tritangent<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>, which: Center) -> Value<'a> {
    let center = plane.tritangent_center(given, which);
    let side = plane.join(given.point(1), given.point(2));
    let contact = plane.foot(center, &side);
    plane.circle_through(center, contact).into()
}

fn angle_circle<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let [a, b] = plane.distinct(given, 0, 1);
    let turn = plane.turn_modulo_half(&given.angle(2));
    plane.require_nonzero(turn.y(), Condition::NotFlat(given.ids[2]));
    let center = plane.divided((a + b) * turn.y() + (b - a).quarter_turn() * turn.x(), turn.y() + turn.y());
    let circle = plane.circle_through(center, a);
    plane.note_on(b, circle.curve);
    circle.into()
}

fn apollonius_circle<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let [a, b] = plane.distinct(given, 0, 1);
    let ratio = given.number(2);
    plane.require_positive(&ratio, given.unless_constant(2));
    plane.expect_dimension(&ratio, Dimension::PURE);
    let square = plane.term(&ratio.times(&ratio));
    let gap = plane.integer(1) - square;
    plane.require_nonzero(gap, Condition::NotOne(given.ids[2]));
    let center = plane.divided(a - b * square, gap);
    let radius = ratio.times(&plane.distance(b, center));
    plane.circle_with_radius(center, radius).into()
}
