//! Built-ins that give a line, a segment or a ray.

use super::points::inverse;
use super::{Builtin, Depiction, Favours, builtin};
use crate::geometry::Wanted::{Circle, DirectedAngle, Line, Point};
use crate::geometry::plane::{Arguments, Extent, Plane, Value, Vector};
use crate::geometry::{Condition, Contact, Kind};

const CORNER: &[crate::geometry::Wanted] = &[Point, Point, Point];

pub const TANGENT: &str = "the tangent from {0} to {1}";
pub const OTHER_TANGENT: &str = "the other tangent from {0} to {1}";
pub const BOTH_TANGENTS: &str = "the two tangents from {0} to {1}";
pub const POLAR: &str = "the polar of {0} in {1}";

pub const ALL: &[Builtin] = &[
    builtin("line", &[Point, Point], Kind::Line, "{line 0 1}", |plane, given| {
        join(plane, given, Extent::Whole)
    })
    .incident_with(&[0, 1])
    .depicted(Depiction::Join),
    builtin("segment", &[Point, Point], Kind::Segment, "the segment {ends 0 1}", |plane, given| {
        join(plane, given, Extent::Segment(given.points()))
    })
    .incident_with(&[0, 1])
    .depicted(Depiction::Join),
    builtin("ray", &[Point, Point], Kind::Ray, "the ray {ends 0 1}", |plane, given| {
        join(plane, given, Extent::Ray(given.points()))
    })
    .incident_with(&[0, 1])
    .depicted(Depiction::Join),
    builtin("parallel", &[Point, Line], Kind::Line, "the parallel to {1} through {0}", |plane, given| {
        plane.line(given.point(0), given.line(1).direction).into()
    })
    .incident_with(&[0]),
    builtin(
        "perpendicular",
        &[Point, Line],
        Kind::Line,
        "the perpendicular to {1} through {0}",
        |plane, given| plane.line(given.point(0), given.line(1).direction.quarter_turn()).into(),
    )
    .incident_with(&[0]),
    builtin(
        "line_at",
        &[Point, Line, DirectedAngle],
        Kind::Line,
        "the line through {0} at {2} from {1}",
        |plane, given| {
            let turn = plane.turn_modulo_half(&given.angle(2));
            let direction = plane.place(given.line(1).direction.times(turn));
            plane.line(given.point(0), direction).into()
        },
    )
    .incident_with(&[0]),
    builtin(
        "perpendicular_bisector",
        &[Point, Point],
        Kind::Line,
        "the perpendicular bisector of {segment 0 1}",
        |plane, given| {
            let [a, b] = plane.distinct(given, 0, 1);
            plane.line(a.midpoint(b), (b - a).quarter_turn()).into()
        },
    ),
    builtin("angle_bisector", CORNER, Kind::Line, "the bisector of {angle 0 1 2}", |plane, given| {
        let direction = bisecting(plane, given);
        plane.line(given.point(1), direction).into()
    })
    .incident_with(&[1])
    .favouring(Favours::Sides),
    builtin(
        "external_bisector",
        CORNER,
        Kind::Line,
        "the external bisector of {angle 0 1 2}",
        |plane, given| {
            let direction = bisecting(plane, given).quarter_turn();
            plane.line(given.point(1), direction).into()
        },
    )
    .incident_with(&[1])
    .favouring(Favours::Sides),
    builtin(
        "trisector",
        CORNER,
        Kind::Line,
        "the trisector of {angle 0 1 2} next to {line 1 0}",
        |plane, given| {
            let [a, b, c] = plane.triangle(given);
            let third = plane.third_of_turn((a - b).turn_to(c - b));
            let direction = plane.place((a - b).times(third));
            plane.line(b, direction).into()
        },
    )
    .incident_with(&[1])
    .favouring(Favours::Thirds),
    builtin("tangent", &[Point, Circle], Kind::Line, TANGENT, tangent)
        .incident_with(&[0])
        .with_two_values(OTHER_TANGENT, BOTH_TANGENTS),
    builtin("polar", &[Point, Circle], Kind::Line, POLAR, |plane, given| {
        let anchor = inverse(plane, given);
        plane.line(anchor, (given.point(0) - given.circle(1).center).quarter_turn()).into()
    }),
    builtin(
        "radical_axis",
        &[Circle, Circle],
        Kind::Line,
        "the radical axis of {0} and {1}",
        |plane, given| plane.radical_axis(given).into(),
    ),
    builtin(
        "external_tangents",
        &[Circle, Circle],
        Kind::Line,
        "an external common tangent of {0} and {1}",
        |plane, given| common_tangent(plane, given, Contact::Internal),
    )
    .with_two_values(
        "the other external common tangent of {0} and {1}",
        "the two external common tangents of {0} and {1}",
    ),
    builtin(
        "internal_tangents",
        &[Circle, Circle],
        Kind::Line,
        "an internal common tangent of {0} and {1}",
        |plane, given| common_tangent(plane, given, Contact::External),
    )
    .with_two_values(
        "the other internal common tangent of {0} and {1}",
        "the two internal common tangents of {0} and {1}",
    ),
];

fn join<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>, extent: Extent<'a>) -> Value<'a> {
    let [a, b] = plane.distinct(given, 0, 1);
    let mut line = plane.join(a, b);
    line.extent = extent;
    line.into()
}

/// `u/|u| + v/|v|`, scaled so that it needs one root and not two.
fn bisecting<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Vector<'a> {
    let [a, b, c] = plane.triangle(given);
    let lengths = plane.product_of_lengths([b, a], [b, c]);
    plane.place((a - b) * b.squared_distance(c) + (c - b) * lengths)
}

fn tangent<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let (point, circle) = (given.point(0), given.circle(1));
    let inward = circle.center - point;
    if plane.is_noted_on(point, circle.curve) {
        return plane.line(point, inward.quarter_turn()).into();
    }
    let radicand = circle.squared_radius * circle.power(point);
    let root = plane.choose_root(
        radicand,
        None,
        Some(Condition::NotInside { point: given.ids[0], circle: given.ids[1] }),
    );
    let direction = plane.place(inward * root + inward.quarter_turn() * circle.squared_radius);
    plane.line(point, direction).into()
}

/// One of the two common tangents that become one where the circles have the given contact.
fn common_tangent<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>, contact: Contact) -> Value<'a> {
    let (k, m) = (given.circle(0), given.circle(1));
    let apart = plane.between_centers(given);
    let clearance = plane.clearance(&k, &m, contact);
    let exists = Condition::Clear { circles: [given.ids[0], given.ids[1]], contact };
    let root = plane.choose_root(k.squared_radius * clearance, None, Some(exists));
    // With the radii r and s, the spoke to the point of contact has the product r·(r ∓ s) with `apart`.
    let reach = k.squared_radius + plane.product_of_radii(&k, &m, contact);
    let spoke = plane.place(apart * reach + apart.quarter_turn() * root);
    let anchor = plane.divided(k.center * apart.norm() + spoke, apart.norm());
    plane.line(anchor, spoke.quarter_turn()).into()
}
