//! Claims that points are the corners of a figure with a name.

use super::claims::{coincidence, orientations};
use super::{Builtin, Depiction, Lengths, builtin};
use crate::geometry::Wanted::{self, Point};
use crate::geometry::plane::{Arguments, Claim, Plane, Proper, Term, Value};
use crate::geometry::{Condition, Kind};

const THREE: &[Wanted] = &[Point; 3];
const FOUR: &[Wanted] = &[Point; 4];
const SIDES: Lengths = [[0, 1], [1, 2]];
const DIAGONALS: Lengths = [[0, 2], [1, 3]];

pub const ALL: &[Builtin] = &[
    builtin("equilateral", THREE, Kind::Claim, "{polygon *} is equilateral", |plane, given| {
        let [a, b, c] = given.points();
        let sides = [b, c].map(|end| a.squared_distance(end) - b.squared_distance(c));
        not_flat(plane, given, sides.to_vec())
    })
    .depicted(Depiction::EqualLengths(&[SIDES, [[1, 2], [2, 0]]])),
    builtin("parallelogram", FOUR, Kind::Claim, "{polygon *} is a parallelogram", |plane, given| {
        parallelogram(plane, given, &[])
    })
    .depicted(Depiction::Parallelogram(&[])),
    builtin("rectangle", FOUR, Kind::Claim, "{polygon *} is a rectangle", |plane, given| {
        parallelogram(plane, given, &[right_corner(given)])
    })
    .depicted(Depiction::Parallelogram(&[DIAGONALS])),
    builtin("rhombus", FOUR, Kind::Claim, "{polygon *} is a rhombus", |plane, given| {
        parallelogram(plane, given, &[equal_sides(given)])
    })
    .depicted(Depiction::Parallelogram(&[SIDES])),
    builtin("square", FOUR, Kind::Claim, "{polygon *} is a square", |plane, given| {
        parallelogram(plane, given, &[right_corner(given), equal_sides(given)])
    })
    .depicted(Depiction::Parallelogram(&[SIDES, DIAGONALS])),
    builtin("acute", THREE, Kind::Restriction, "the triangle {corners *} is acute", |_, given| {
        let [a, b, c] = given.points();
        let corners = [[a, b, c], [b, c, a], [c, a, b]];
        Claim::positive(corners.map(|[corner, left, right]| (left - corner).dot(right - corner))).into()
    }),
];

fn right_corner<'a>(given: &Arguments<'a>) -> Term<'a> {
    let [a, b, c] = given.points();
    (a - b).dot(c - b)
}

fn equal_sides<'a>(given: &Arguments<'a>) -> Term<'a> {
    let [a, b, c] = given.points();
    a.squared_distance(b) - b.squared_distance(c)
}

fn parallelogram<'a>(plane: &Plane<'a>, given: &Arguments<'a>, further: &[Term<'a>]) -> Value<'a> {
    let [a, b, c, d] = given.points();
    not_flat(plane, given, [&coincidence(a + c, b + d), further].concat())
}

/// The terms are zero, and the corners do not lie on one line.
fn not_flat<'a>(plane: &Plane<'a>, given: &Arguments<'a>, zero: Vec<Term<'a>>) -> Value<'a> {
    let proper = Proper {
        terms: orientations(&given.all_points()),
        condition: Condition::not_collinear(&given.ids),
        otherwise: vec![plane.integer(1)],
    };
    Claim { proper: Some(proper), ..Claim::zero(zero) }.into()
}
