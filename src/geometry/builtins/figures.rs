//! What the corners of named figures are made with. No text can call these.

use super::{Builtin, builtin};
use crate::geometry::Kind;
use crate::geometry::Wanted::{Constant, Number, Point};
use crate::geometry::plane::{Arguments, Dimension, Plane, Quantity, Value, Vector};

/// The name of the built-ins that give a corner.
pub const CORNER: &str = "(corner)";

/// 1 or −1, for a figure that runs counter-clockwise or clockwise. Both are figures of the theorem.
pub static SENSE: Builtin =
    builtin("(sense)", &[], Kind::Number, "the orientation of the figure", |plane, _| {
        Quantity::of(plane.either_sign(), Dimension::PURE).into()
    });

/// The corner that follows three of a parallelogram.
pub static FOURTH_CORNER: Builtin = builtin(
    CORNER,
    &[Point, Point, Point],
    Kind::Point,
    "the fourth corner of the parallelogram on {polygon 0 1 2}",
    |plane, given| {
        let [a, b, c] = given.points();
        plane.place(a + c - b).into()
    },
);

/// A corner of a regular polygon. It takes two other corners, the [`SENSE`], and the arcs in degrees from the first
/// corner to the second and to this one.
pub static REGULAR_CORNER: Builtin = builtin(
    CORNER,
    &[Point, Point, Number, Constant, Constant],
    Kind::Point,
    "a corner of the regular polygon on {0} and {1}",
    regular_corner,
);

/// The polygon is similar to the one on the unit circle that starts at 1, or to its mirror image.
fn regular_corner<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let [first, second] = given.points();
    let sense = plane.term(&given.number(2));
    let start = Vector::from_parts(plane.integer(1), plane.integer(0));
    let [to_second, to_own] = [3, 4].map(|place| plane.constant_turn(&given.constant(place)) - start);
    let turn = to_second.turn_to(to_own);
    let offset = (second - first).times(Vector::from_parts(turn.x(), sense * turn.y()));
    plane.divided(first * to_second.norm() + offset, to_second.norm()).into()
}
