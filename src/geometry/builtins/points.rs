//! Built-ins that give a point.

use super::images::{DILATED, INVERTED, REFLECTED, ROTATED, TRANSLATED};
use super::{Builtin, Depiction, Favours, builtin};
use crate::geometry::Wanted::{self, Angle, Circle, Curve, Line, Number, Point};
use crate::geometry::plane::{Arguments, Center, Dimension, Invariance, Plane, Value, Vector};
use crate::geometry::{Condition, Kind};

const TRIANGLE: &[Wanted] = &[Point, Point, Point];

pub const CENTRE: &str = "the centre of {0}";

pub const ALL: &[Builtin] = &[
    builtin("(,)", &[Number, Number], Kind::Point, "the point ({0}, {1})", |plane, given| {
        let (x, y) = (plane.term(&given.number(0)), plane.term(&given.number(1)));
        plane.invariance = Invariance::NONE;
        plane.place(Vector::from_parts(x, y)).into()
    }),
    builtin("midpoint", &[Point, Point], Kind::Point, "the midpoint of {segment 0 1}", |plane, given| {
        let middle = plane.place(given.point(0).midpoint(given.point(1)));
        plane.note_collinear(given.point(0), given.point(1), middle);
        middle.into()
    })
    .favouring(Favours::Diameter),
    builtin(
        "foot",
        &[Point, Line],
        Kind::Point,
        "the foot of the perpendicular from {0} to {1}",
        |plane, given| plane.foot(given.point(0), &given.line(1)).into(),
    )
    .incident_with(&[1]),
    intersection(&[Curve, Curve]),
    builtin("reflect", &[Point, Point], Kind::Point, REFLECTED, |plane, given| {
        let [point, mirror] = given.points();
        let image = plane.place(mirror + mirror - point);
        plane.note_collinear(point, mirror, image);
        image.into()
    }),
    builtin("reflect", &[Point, Line], Kind::Point, REFLECTED, |plane, given| {
        let line = given.line(1);
        plane.reflect(given.point(0), line.anchor, line.direction).into()
    }),
    builtin("translate", TRIANGLE, Kind::Point, TRANSLATED, |plane, given| {
        let [point, from, to] = given.points();
        plane.place(point + to - from).into()
    }),
    builtin("rotate", &[Point, Point, Angle], Kind::Point, ROTATED, |plane, given| {
        let [point, pivot] = given.points();
        let turn = plane.unit_turn(&given.angle(2));
        plane.place(pivot + (point - pivot).times(turn)).into()
    })
    .depicted(Depiction::Rotation),
    builtin("dilate", &[Point, Point, Number], Kind::Point, DILATED, |plane, given| {
        let [point, center] = given.points();
        plane.expect_dimension(&given.number(2), Dimension::PURE);
        let factor = plane.term(&given.number(2));
        let image = plane.place(center + (point - center) * factor);
        plane.note_collinear(center, point, image);
        image.into()
    }),
    builtin("invert", &[Point, Circle], Kind::Point, INVERTED, |plane, given| inverse(plane, given).into()),
    builtin(
        "similar_point",
        &[Point, Point, Point, Point, Point],
        Kind::Point,
        "the image of {0} under the direct similarity that takes {segment 1 2} to {segment 3 4}",
        |plane, given| {
            let [point, a, b, c, d] = given.points();
            plane.distinct(given, 1, 2);
            let norm = (b - a).norm();
            plane.divided(c * norm + (d - c).times((b - a).turn_to(point - a)), norm).into()
        },
    ),
    builtin("center", &[Circle], Kind::Point, CENTRE, |_, given| given.circle(0).center.into()),
    builtin("centroid", TRIANGLE, Kind::Point, "the centroid of {polygon 0 1 2}", |plane, given| {
        let [a, b, c] = given.points();
        plane.place((a + b + c) * plane.fraction(1, 3)).into()
    }),
    builtin("circumcenter", TRIANGLE, Kind::Point, "the circumcentre of {polygon 0 1 2}", |plane, given| {
        plane.circumcircle(given).center.into()
    })
    .favouring(Favours::Circumcircle),
    builtin("orthocenter", TRIANGLE, Kind::Point, "the orthocentre of {polygon 0 1 2}", orthocenter)
        .favouring(Favours::Circumcircle),
    builtin("incenter", TRIANGLE, Kind::Point, "the incentre of {polygon 0 1 2}", |plane, given| {
        plane.tritangent_center(given, Center::Inner).into()
    })
    .favouring(Favours::Sides),
    builtin(
        "excenter",
        TRIANGLE,
        Kind::Point,
        "the excentre of {polygon 0 1 2} opposite {0}",
        |plane, given| plane.tritangent_center(given, Center::OppositeFirst).into(),
    )
    .favouring(Favours::Sides),
];

pub(super) const fn intersection(curves: &'static [Wanted]) -> Builtin {
    builtin("intersect", curves, Kind::Point, "the intersection of {0} and {1}", |plane, given| {
        plane.intersect(given).into()
    })
    .incident_with(&[0, 1])
    .with_two_values("the other intersection of {0} and {1}", "the two intersections of {0} and {1}")
}

/// The inverse of the first argument in the second.
pub(super) fn inverse<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Vector<'a> {
    let circle = given.circle(1);
    let offset = given.point(0) - circle.center;
    plane.require_nonzero(offset.norm(), Condition::NotCentre { point: given.ids[0], circle: given.ids[1] });
    plane.divided(circle.center * offset.norm() + offset * circle.squared_radius, offset.norm())
}

fn orthocenter<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let [a, b, c] = plane.triangle(given);
    let (from_a, from_b) = (plane.line(a, (c - b).quarter_turn()), plane.line(b, (c - a).quarter_turn()));
    plane.meet(&from_a, &from_b).into()
}
