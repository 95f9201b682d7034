//! Built-ins that give a conic or take one.

use super::lines::{BOTH_TANGENTS, OTHER_TANGENT, POLAR, TANGENT};
use super::points::{CENTRE, intersection};
use super::{Builtin, Depiction, Favours, builtin};
use crate::algebra::statement::Relation;
use crate::geometry::Wanted::{Circle, Conic, Line, Point};
use crate::geometry::plane::{Arguments, Claim, Focal, Form, Plane, Species, Term, Value, Vector};
use crate::geometry::{Condition, Foci, Kind};

pub const ALL: &[Builtin] = &[
    builtin("conic", &[Point; 5], Kind::Conic, "the conic through {*}", through_five)
        .incident_with(&[0, 1, 2, 3, 4]),
    builtin("ellipse", &[Point; 3], Kind::Conic, "the ellipse through {2} with foci {0} and {1}", ellipse)
        .favouring(Favours::Sides)
        .depicted(Depiction::Foci)
        .incident_with(&[2]),
    builtin(
        "hyperbola",
        &[Point; 3],
        Kind::Conic,
        "the hyperbola through {2} with foci {0} and {1}",
        hyperbola,
    )
    .favouring(Favours::Sides)
    .depicted(Depiction::Foci)
    .incident_with(&[2]),
    builtin(
        "parabola",
        &[Point, Line],
        Kind::Conic,
        "the parabola with focus {0} and directrix {1}",
        parabola,
    ),
    builtin("center", &[Conic], Kind::Point, CENTRE, |plane, given| {
        plane.center_of_conic(&given.conic(0), Condition::NotParabola(given.ids[0])).into()
    }),
    intersection(&[Line, Conic]),
    intersection(&[Conic, Line]),
    intersection(&[Circle, Conic]).passing_over().binding(),
    intersection(&[Conic, Circle]).passing_over().binding(),
    builtin("polar", &[Point, Conic], Kind::Line, POLAR, |plane, given| {
        let off_center = Condition::NotCentre { point: given.ids[0], circle: given.ids[1] };
        plane.polar(given.point(0), &given.conic(1), off_center).into()
    }),
    builtin("tangent", &[Point, Conic], Kind::Line, TANGENT, tangent)
        .incident_with(&[0])
        .with_two_values(OTHER_TANGENT, BOTH_TANGENTS),
    builtin("tangent", &[Line, Conic], Kind::Claim, "{0} touches {1}", |_, given| {
        Claim::zero([given.conic(1).section(&given.line(0)).discriminant()]).into()
    })
    .depicted(Depiction::Touching(None)),
    builtin("tangent", &[Conic, Line], Kind::Claim, "{1} touches {0}", |_, given| {
        Claim::zero([given.conic(0).section(&given.line(1)).discriminant()]).into()
    })
    .depicted(Depiction::Touching(None)),
    builtin("center", &[Point, Conic], Kind::Claim, "{0} is the centre of {1}", |_, given| {
        let normal = given.conic(1).normal_at(given.point(0));
        Claim::zero([normal.x(), normal.y()]).into()
    }),
    builtin("circle", &[Conic], Kind::Claim, "{0} is a circle", |_, given| {
        let skew = given.conic(0).form.skew;
        Claim::zero([skew.x(), skew.y()]).into()
    })
    .depicted(Depiction::Eccentricity(0)),
    builtin("parabola", &[Conic], Kind::Claim, "{0} is a parabola", |_, given| {
        Claim::zero([given.conic(0).form.determinant()]).into()
    })
    .depicted(Depiction::Eccentricity(1)),
    builtin("ellipse", &[Conic], Kind::Restriction, "{0} is an ellipse", |_, given| {
        Claim::positive([given.conic(0).form.determinant()]).into()
    }),
    builtin("hyperbola", &[Conic], Kind::Restriction, "{0} is a hyperbola", |_, given| {
        Claim::positive([-given.conic(0).form.determinant()]).into()
    }),
];

/// The member through E of the pencil that the pairs of lines AB, CD and AC, BD span.
fn through_five<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    for third in 2..5 {
        for second in 1..third {
            for first in 0..second {
                plane.triangle(&given.at(&[first, second, third]));
            }
        }
    }
    let [a, b, c, d, e] = given.points();
    // Twice the equation of the lines AP and QD, times that of the other pair at E.
    let pair = |p: Vector<'a>, q: Vector<'a>| {
        let first = (p - a).quarter_turn() * (a.orientation(q, e) * p.orientation(d, e));
        (Form::twice_product(first, (d - q).quarter_turn()), first * q.orientation(d, a))
    };
    let [(first, first_normal), (second, second_normal)] = [pair(b, c), pair(c, b)];
    let form = Form { mean: first.mean - second.mean, skew: first.skew - second.skew };
    let conic = plane.conic(a, form, first_normal - second_normal, Species::Any);
    [b, c, d, e].into_iter().for_each(|point| plane.note_on(point, conic.curve));
    conic.into()
}

fn ellipse<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let ([f, g, point], product) = focal_radii(plane, given);
    let minor = (f - point).dot(g - point) + product;
    plane.require(Relation::KnownNonNegative, minor, None);
    plane.require_nonzero(minor, Condition::OffFocalSegment(foci(given)));
    with_foci(plane, given, minor, Species::Ellipse)
}

fn hyperbola<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let ([f, g, point], product) = focal_radii(plane, given);
    let minor = (f - point).dot(g - point) - product;
    plane.require(Relation::KnownNonNegative, -minor, None);
    plane.require_nonzero(minor, Condition::OffFocalRays(foci(given)));
    let gap = point.squared_distance(f) - point.squared_distance(g);
    plane.require_nonzero(gap, Condition::NotEquidistant(foci(given)));
    with_foci(plane, given, minor, Species::Hyperbola)
}

fn foci(given: &Arguments) -> Foci {
    Foci { foci: [given.ids[0], given.ids[1]], point: given.ids[2] }
}

/// The foci and the point, and the product of its distances from them.
fn focal_radii<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> ([Vector<'a>; 3], Term<'a>) {
    let points @ [f, g, point] = given.points();
    (points, plane.product_of_lengths([point, f], [point, g]))
}

/// `minor` is `2b²` for an ellipse with the half axes `a` and `b`, and `−2b²` for a hyperbola. With `e` from the
/// centre to a focus, the form is twice `a²|v|² − (e·v)²`.
fn with_foci<'a>(
    plane: &mut Plane<'a>,
    given: &Arguments<'a>,
    minor: Term<'a>,
    species: fn(Focal<'a>) -> Species<'a>,
) -> Value<'a> {
    let [f, g, point] = given.points();
    let center = plane.place(f.midpoint(g));
    let form = Form { mean: minor + (g - center).norm(), skew: (g - center).times(center - g) };
    let focal = Focal { foci: [f, g], squared_axis: minor + minor + f.squared_distance(g) };
    plane.conic(point, form, form.applied_to(point - center), species(focal)).into()
}

/// About its vertex, the squared distance from the axis is four times the focal length times the height.
fn parabola<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let (focus, directrix) = (given.point(0), given.line(1));
    let (along, side) = (directrix.direction, directrix.side(focus));
    plane.require_nonzero(side, Condition::NotOn { point: given.ids[0], curve: given.ids[1] });
    let foot = plane.foot(focus, &directrix);
    let vertex = plane.place(focus.midpoint(foot));
    let normal = along.quarter_turn() * -(side + side);
    plane.conic(vertex, Form::twice_product(along, along), normal, Species::Parabola(foot)).into()
}

fn tangent<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let (line, [point, conic]) = (plane.object, [given.ids[0], given.ids[1]]);
    let exists = |count| line.map(|line| Condition::HasTangent { line, point, conic, count });
    plane.tangent_to_conic(given.point(0), &given.conic(1), exists).into()
}
