//! Claims of order and inequality, which stand only in hypotheses.

use super::{Builtin, builtin};
use crate::geometry::Kind::Restriction;
use crate::geometry::Wanted::{self, Angle, Circle, Line, Number, Point};
use crate::geometry::plane::{Arguments, Claim, Plane, Term, Value, Vector};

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
    builtin("between", &[Point, Point, Point], Restriction, "{1} lies between {0} and {2}", between)
        .or_more(),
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
    builtin(
        "opposite_sides",
        &[Point, Point, Line],
        Restriction,
        "{0} and {1} lie on opposite sides of {2}",
        |_, given| {
            let line = given.line(2);
            Claim::positive([-(line.side(given.point(0)) * line.side(given.point(1)))]).into()
        },
    ),
    builtin("inside", &[Point, Circle], Restriction, "{0} lies inside {1}", |_, given| {
        Claim::positive([-given.circle(1).power(given.point(0))]).into()
    }),
    builtin("outside", &[Point, Circle], Restriction, "{0} lies outside {1}", |_, given| {
        Claim::positive([given.circle(1).power(given.point(0))]).into()
    }),
    builtin("inside", &[Point; 4], Restriction, "{0} lies inside {polygon 1..}", inside),
    builtin("inside", &[Point; 5], Restriction, "{0} lies inside the convex polygon {corners 1..}", inside)
        .or_more(),
    builtin("convex", &[Point; 4], Restriction, "{polygon *} is convex", |_, given| {
        like_signed(&turns(&given.all_points()))
    })
    .or_more(),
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

fn between<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let mut claim = Claim::default();
    for three in given.all_points().windows(3) {
        let [a, point, b] = [three[0], three[1], three[2]];
        claim.positive.extend([(point - a).dot(b - a), (point - b).dot(a - b)]);
        if !plane.are_noted_collinear(three) {
            claim.zero.push(a.orientation(b, point));
        }
    }
    claim.into()
}

/// All have the sign of the first, which is not zero.
fn like_signed<'a>(terms: &[Term<'a>]) -> Value<'a> {
    Claim::positive(terms[1..].iter().map(|&other| terms[0] * other)).into()
}

/// Orientations that have one sign exactly if every corner lies on the inner side of every edge.
fn turns<'a>(corners: &[Vector<'a>]) -> Vec<Term<'a>> {
    let count = corners.len();
    let mut triples: Vec<[usize; 3]> = (0..count)
        .flat_map(|edge| (2..count).map(move |ahead| [0, 1, ahead].map(|step| (edge + step) % count)))
        .collect();
    triples.iter_mut().for_each(|triple| triple.sort_unstable());
    triples.sort_unstable();
    triples.dedup();
    triples.into_iter().map(|[i, j, k]| corners[i].orientation(corners[j], corners[k])).collect()
}

fn inside<'a>(_: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let (point, corners) = (given.point(0), &given.all_points()[1..]);
    let mut terms = turns(corners);
    let edges = corners.iter().zip(corners.iter().cycle().skip(1));
    terms.extend(edges.map(|(from, &to)| from.orientation(to, point)));
    like_signed(&terms)
}
