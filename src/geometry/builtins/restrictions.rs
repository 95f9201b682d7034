//! Claims of order and inequality, which stand only in hypotheses.

use super::{Builtin, builtin};
use crate::geometry::Kind::Restriction;
use crate::geometry::Wanted::{self, Angle, Line, Number, Point};
use crate::geometry::plane::{Arguments, Claim, Plane, Term, Value};

pub const ALL: &[Builtin] = &[
    builtin("not", &[Wanted::Claim], Restriction, "it is not so that {0}", |_, given| {
        given.claim(0).negated().into()
    }),
    builtin("<", &[Number, Number], Restriction, "{0} < {1}", |plane, given| {
        number_exceeds(plane, given, 1, 0)
    }),
    builtin(">", &[Number, Number], Restriction, "{0} > {1}", |plane, given| {
        number_exceeds(plane, given, 0, 1)
    }),
    builtin("<", &[Angle, Angle], Restriction, "{0} < {1}", |plane, given| angle_exceeds(plane, given, 1, 0)),
    builtin(">", &[Angle, Angle], Restriction, "{0} > {1}", |plane, given| angle_exceeds(plane, given, 0, 1)),
    builtin(
        "between",
        &[Point, Point, Point],
        Restriction,
        "{1} lies between {0} and {2}",
        |plane, given| {
            let [a, point, b] = given.points();
            let mut claim = Claim::positive([(point - a).dot(b - a), (point - b).dot(a - b)]);
            if !plane.are_noted_collinear(&[a, point, b]) {
                claim.zero.push(a.orientation(b, point));
            }
            claim.into()
        },
    ),
    builtin(
        "same_side",
        &[Point, Point, Line],
        Restriction,
        "{0} and {1} lie on the same side of {2}",
        |_, given| {
            let line = given.line(2);
            Claim::positive([line.side(given.point(0)) * line.side(given.point(1))]).into()
        },
    ),
    builtin("inside", &[Point, Point, Point, Point], Restriction, "{0} lies inside {1}{2}{3}", |_, given| {
        let [point, a, b, c] = given.points();
        like_signed(
            a.orientation(b, c),
            [(a, b), (b, c), (c, a)].map(|(from, to)| from.orientation(to, point)),
        )
    }),
    builtin("convex", &[Point, Point, Point, Point], Restriction, "{**} is convex", convex).or_more(),
];

fn number_exceeds<'a>(
    plane: &mut Plane<'a>,
    given: &Arguments<'a>,
    greater: usize,
    lesser: usize,
) -> Value<'a> {
    Claim::positive([plane.excess(&given.number(greater), &given.number(lesser))]).into()
}

fn angle_exceeds<'a>(
    plane: &mut Plane<'a>,
    given: &Arguments<'a>,
    greater: usize,
    lesser: usize,
) -> Value<'a> {
    plane.angle_is_positive(given.angle(greater).minus(&given.angle(lesser))).into()
}

fn like_signed<'a>(model: Term<'a>, others: impl IntoIterator<Item = Term<'a>>) -> Value<'a> {
    Claim::positive(others.into_iter().map(|other| model * other)).into()
}

/// Every corner lies on the inner side of every edge.
fn convex<'a>(_: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let corners = given.all_points();
    let count = corners.len();
    let mut triples: Vec<[usize; 3]> = (0..count)
        .flat_map(|edge| (2..count).map(move |ahead| [0, 1, ahead].map(|step| (edge + step) % count)))
        .collect();
    triples.iter_mut().for_each(|triple| triple.sort_unstable());
    triples.sort_unstable();
    triples.dedup();
    let orientation = |[i, j, k]: [usize; 3]| corners[i].orientation(corners[j], corners[k]);
    like_signed(orientation(triples[0]), triples[1..].iter().copied().map(orientation))
}
