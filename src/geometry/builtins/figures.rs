//! What the corners of named figures are made with. No text can call these.

use super::{Builtin, builtin};
use crate::geometry::Kind;
use crate::geometry::Wanted::{Constant, Point};
use crate::geometry::plane::{Arguments, Plane, Vector};

/// The name of the built-ins that give a corner.
pub const CORNER: &str = "(corner)";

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

/// A corner of a regular polygon, from two others. It makes the choice between the two orientations. The constants
/// are the arcs in degrees from the first corner to the second and to this one.
pub static THIRD_REGULAR_CORNER: Builtin = builtin(
    CORNER,
    &[Point, Point, Constant, Constant],
    Kind::Point,
    "a corner of a regular polygon on {0} and {1}",
    |plane, given| {
        let [first, second] = given.points();
        let [to_second, to_own] = chords(plane, given, [2, 3]);
        let turn = to_second.turn_to(to_own);
        let offset = (second - first).times(Vector::from_parts(turn.x(), plane.either_sign() * turn.y()));
        plane.divided(first * to_second.norm() + offset, to_second.norm()).into()
    },
);

/// A corner of a regular polygon, from three others: an affine map keeps its barycentric coordinates. The
/// constants are the arcs from the first corner to the second, to the third and to this one.
pub static FURTHER_REGULAR_CORNER: Builtin = builtin(
    CORNER,
    &[Point, Point, Point, Constant, Constant, Constant],
    Kind::Point,
    "a corner of the regular polygon on {0}, {1} and {2}",
    |plane, given| {
        let [first, second, third] = given.points();
        let [to_second, to_third, to_own] = chords(plane, given, [3, 4, 5]);
        let offset = (second - first) * to_own.cross(to_third) + (third - first) * to_second.cross(to_own);
        let scale = to_second.cross(to_third);
        plane.divided(first * scale + offset, scale).into()
    },
);

/// The chords of the unit circle from 1 over the arcs at these places.
fn chords<'a, const N: usize>(
    plane: &mut Plane<'a>,
    given: &Arguments<'a>,
    places: [usize; N],
) -> [Vector<'a>; N] {
    let start = Vector::from_parts(plane.integer(1), plane.integer(0));
    places.map(|place| plane.constant_turn(&given.constant(place)) - start)
}
