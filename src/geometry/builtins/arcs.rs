//! Arcs, which have no ends, and their midpoints.

use super::{Builtin, CenterIs, Depiction, Favours, builtin};
use crate::algebra::statement::Relation;
use crate::geometry::Kind;
use crate::geometry::Wanted::{self, Point};
use crate::geometry::plane::{Arc, Arguments, Circle, Plane, Value};

pub const ALL: &[Builtin] = &[
    of_circumcircle(
        builtin("arc", &[Point; 3], Kind::Arc, "the arc from {0} through {1} to {2}", |plane, given| {
            arc(plane, given, true)
        })
        .depicted(Depiction::Arc { holds_apex: true }),
    ),
    of_circumcircle(
        builtin(
            "other_arc",
            &[Point; 3],
            Kind::Arc,
            "the arc from {0} to {2} opposite {1}",
            |plane, given| arc(plane, given, false),
        )
        .depicted(Depiction::Arc { holds_apex: false }),
    ),
    builtin("midpoint", &[Wanted::Arc], Kind::Point, "the midpoint of {0}", midpoint).incident_with(&[0]),
];

/// A midpoint is as simple as the sides of the triangle are.
const fn of_circumcircle(arc: Builtin) -> Builtin {
    arc.incident_with(&[0, 1, 2]).about(CenterIs::OfPoints("circumcenter")).favouring(Favours::Sides)
}

fn arc<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>, holds_apex: bool) -> Value<'a> {
    let [from, apex, to] = given.points();
    Circle { arc: Some(Arc { ends: [from, to], apex, holds_apex }), ..plane.circumcircle(given) }.into()
}

/// With `A` the apex, it has the barycentric coordinates `−a² : b² ∓ bc : c² ∓ bc`, and so takes the one root that
/// the bisectors at `A` take.
fn midpoint<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let circle = given.circle(0);
    let Some(Arc { ends: [b, c], apex: a, holds_apex }) = circle.arc else {
        unreachable!("the signature admits only an arc")
    };
    let product = plane.product_of_lengths([a, b], [a, c]);
    for bound in [product + (b - a).dot(c - a), product - (b - a).dot(c - a)] {
        plane.require(Relation::KnownNonNegative, bound, None);
    }
    let signed = if holds_apex { -product } else { product };
    let weights = [-b.squared_distance(c), a.squared_distance(c) + signed, a.squared_distance(b) + signed];
    let point = plane.weighted_mean([a, b, c], weights);
    plane.note_on(point, circle.curve);
    point.into()
}
