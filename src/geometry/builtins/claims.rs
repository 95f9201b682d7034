//! Claims that are equations.

use super::{Builtin, Depiction, Favours, builtin};
use crate::geometry::Wanted::{Angle, Circle, DirectedAngle, Line, Locus, Number, Point};
use crate::geometry::plane::{AngleIs, Arguments, Claim, Curve, Plane, Proper, Term, Value, Vector};
use crate::geometry::{Condition, Contact, Kind};

const TWO_TRIANGLES: &[crate::geometry::Wanted] = &[Point, Point, Point, Point, Point, Point];

pub const ALL: &[Builtin] = &[
    builtin("=", &[Point, Point], Kind::Claim, "{0} = {1}", |_, given| {
        Claim::zero(coincidence(given.point(0), given.point(1))).into()
    })
    .depicted(Depiction::Same),
    builtin("=", &[Number, Number], Kind::Claim, "{0} = {1}", |plane, given| {
        Claim::zero([plane.comparison(&given.number(0), &given.number(1))]).into()
    })
    .depicted(Depiction::Same),
    builtin("=", &[Angle, Angle], Kind::Claim, "{0} = {1}", |_, given| {
        Claim { angle: Some((given.angle(0).minus(&given.angle(1)), AngleIs::Zero)), ..Claim::default() }
            .into()
    })
    .depicted(Depiction::Same),
    builtin("=", &[DirectedAngle, DirectedAngle], Kind::Claim, "{0} = {1}", |plane, given| {
        Claim::zero([plane.turn_modulo_half(&given.angle(0).minus(&given.angle(1))).y()]).into()
    })
    .depicted(Depiction::Same),
    builtin("=", &[Line, Line], Kind::Claim, "{0} is the same line as {1}", |_, given| {
        let (l, m) = (given.line(0), given.line(1));
        Claim::zero([l.direction.cross(m.direction), l.side(m.anchor)]).into()
    })
    .depicted(Depiction::Same),
    builtin("=", &[Circle, Circle], Kind::Claim, "{0} is the same circle as {1}", |_, given| {
        let (k, m) = (given.circle(0), given.circle(1));
        let [x, y] = coincidence(k.center, m.center);
        Claim::zero([x, y, k.squared_radius - m.squared_radius]).into()
    })
    .depicted(Depiction::Same),
    builtin("collinear", &[Point, Point, Point], Kind::Claim, "{*} are collinear", |_, given| {
        Claim::zero(orientations(&given.all_points())).into()
    })
    .depicted(Depiction::Collinear)
    .or_more(),
    builtin("concyclic", &[Point, Point, Point, Point], Kind::Claim, "{*} lie on one circle", concyclic)
        .depicted(Depiction::Concyclic)
        .or_more(),
    builtin("concurrent", &[Line, Line, Line], Kind::Claim, "{*} pass through one point", concurrent)
        .depicted(Depiction::Concurrent)
        .or_more(),
    builtin("parallel", &[Line, Line], Kind::Claim, "{0} is parallel to {1}", |_, given| {
        Claim::zero(slants(given)).into()
    })
    .depicted(Depiction::Inclined(0))
    .or_more(),
    builtin("perpendicular", &[Line, Line], Kind::Claim, "{0} is perpendicular to {1}", |_, given| {
        Claim::zero([given.line(0).direction.dot(given.line(1).direction)]).into()
    })
    .depicted(Depiction::Inclined(90)),
    builtin(
        "midpoint",
        &[Point, Point, Point],
        Kind::Claim,
        "{0} is the midpoint of {segment 1 2}",
        |_, given| {
            let [middle, a, b] = given.points();
            Claim::zero(coincidence(middle + middle, a + b)).into()
        },
    )
    .favouring(Favours::Diameter)
    .depicted(Depiction::EqualLengths(&[[[1, 0], [0, 2]]])),
    builtin("on", &[Point, Locus], Kind::Claim, "{0} lies on {1}", lies_on).depicted(Depiction::On),
    builtin("tangent", &[Line, Circle], Kind::Claim, "{0} touches {1}", |_, given| line_touches(given, 0, 1))
        .depicted(Depiction::Touching(None)),
    builtin("tangent", &[Circle, Line], Kind::Claim, "{1} touches {0}", |_, given| line_touches(given, 1, 0))
        .depicted(Depiction::Touching(None)),
    builtin("tangent", &[Circle, Circle], Kind::Claim, "{0} touches {1}", circles_touch)
        .depicted(Depiction::Touching(None)),
    builtin(
        "tangent_externally",
        &[Circle, Circle],
        Kind::Claim,
        "{0} touches {1} externally",
        |plane, given| {
            let (k, m) = (given.circle(0), given.circle(1));
            Claim::zero([plane.clearance(&k, &m, Contact::External)]).into()
        },
    )
    .depicted(Depiction::Touching(Some(Contact::External))),
    builtin(
        "tangent_internally",
        &[Circle, Circle],
        Kind::Claim,
        "{0} touches {1} internally",
        |plane, given| {
            let (k, m) = (given.circle(0), given.circle(1));
            let clearance = plane.clearance(&k, &m, Contact::Internal);
            Claim { proper: Some(not_concentric(plane, given)), ..Claim::zero([clearance]) }.into()
        },
    )
    .depicted(Depiction::Touching(Some(Contact::Internal))),
    builtin("coaxial", &[Circle, Circle, Circle], Kind::Claim, "{*} are coaxial", coaxial)
        .or_more()
        .depicted(Depiction::Coaxial),
    builtin(
        "similar",
        TWO_TRIANGLES,
        Kind::Claim,
        "{polygon 0 1 2} is similar to {polygon 3 4 5}",
        |plane, given| {
            let [[a, b, c], [d, e, f]] = squared_sides(given);
            for [first, second] in [[0, 1], [1, 2], [0, 2], [3, 4], [4, 5], [3, 5]] {
                plane.distinct(given, first, second);
            }
            Claim::zero([a * e - b * d, a * f - c * d]).into()
        },
    )
    .depicted(Depiction::Similar),
    builtin(
        "congruent",
        TWO_TRIANGLES,
        Kind::Claim,
        "{polygon 0 1 2} is congruent to {polygon 3 4 5}",
        |_, given| {
            let [[a, b, c], [d, e, f]] = squared_sides(given);
            Claim::zero([a - d, b - e, c - f]).into()
        },
    )
    .depicted(Depiction::EqualLengths(&[[[1, 2], [4, 5]], [[0, 2], [3, 5]], [[0, 1], [3, 4]]])),
];

pub(super) fn coincidence<'a>(p: Vector<'a>, q: Vector<'a>) -> [Term<'a>; 2] {
    [(p - q).x(), (p - q).y()]
}

fn squared_sides<'a>(given: &Arguments<'a>) -> [[Term<'a>; 3]; 2] {
    let [a, b, c, d, e, f] = given.points();
    [[a, b, c], [d, e, f]]
        .map(|[p, q, r]| [p.squared_distance(q), q.squared_distance(r), r.squared_distance(p)])
}

/// The ways to take `N` of the places `1..count`, in rising order.
fn later_places<const N: usize>(count: usize) -> Vec<[usize; N]> {
    let mut choices = vec![[0; N]];
    for slot in 0..N {
        let extend = |choice: [usize; N]| {
            (choice[slot.saturating_sub(1)] + 1..count).map(move |place| {
                let mut longer = choice;
                longer[slot] = place;
                longer
            })
        };
        choices = choices.into_iter().flat_map(extend).collect();
    }
    choices
}

/// Every triple with the first point, as two points may coincide and then fix no line.
pub(super) fn orientations<'a>(points: &[Vector<'a>]) -> Vec<Term<'a>> {
    later_places(points.len()).into_iter().map(|[i, j]| points[0].orientation(points[i], points[j])).collect()
}

/// The cross-ratios are real, and the points do not lie on a line instead.
fn concyclic<'a>(_: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let points = given.all_points();
    let a = points[0];
    let mut claim = Claim::zero(later_places(points.len()).into_iter().map(|places| {
        let [b, c, d] = places.map(|place| points[place]);
        (a - c).times(b - d).cross((a - d).times(b - c))
    }));
    let triples = later_places(points.len()).into_iter().map(|places| places.map(|place| points[place]));
    let (mut terms, mut three_apart) = (Vec::new(), Vec::new());
    for [b, c] in triples {
        terms.push(a.orientation(b, c));
        three_apart.push(a.squared_distance(b) * b.squared_distance(c) * c.squared_distance(a));
    }
    claim.proper =
        Some(Proper { terms, condition: Condition::not_collinear(&given.ids), otherwise: three_apart });
    claim.into()
}

/// For each line after the first, a term that is zero if the two are parallel.
fn slants<'a>(given: &Arguments<'a>) -> Vec<Term<'a>> {
    (1..given.ids.len()).map(|place| given.line(0).direction.cross(given.line(place).direction)).collect()
}

/// The lines belong to one pencil, and it is not one of parallels.
fn concurrent<'a>(_: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let (slants, anchor) = (slants(given), given.line(0).anchor);
    let offsets: Vec<_> = (1..given.ids.len()).map(|place| given.line(place).side(anchor)).collect();
    let pairs = later_places(given.ids.len()).into_iter().map(|places| places.map(|place| place - 1));
    let mut claim = Claim::zero(pairs.map(|[i, j]| slants[i] * offsets[j] - slants[j] * offsets[i]));
    claim.proper =
        Some(Proper { terms: slants, condition: Condition::not_parallel(&given.ids), otherwise: offsets });
    claim.into()
}

fn lies_on<'a>(_: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let point = given.point(0);
    match given.curve(1) {
        Curve::Line(line) => {
            Claim { nonnegative: line.extent.bounds(point), ..Claim::zero([line.side(point)]) }
        }
        Curve::Circle(circle) => {
            Claim { positive: Vec::from_iter(circle.bound(point)), ..Claim::zero([circle.power(point)]) }
        }
        Curve::Conic(conic) => Claim::zero([conic.equation(point)]),
    }
    .into()
}

fn line_touches<'a>(given: &Arguments<'a>, line: usize, circle: usize) -> Value<'a> {
    let (line, circle) = (given.line(line), given.circle(circle));
    Claim::zero([line.side(circle.center).squared() - circle.squared_radius * line.direction.norm()]).into()
}

fn circles_touch<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let (k, m) = (given.circle(0), given.circle(1));
    let apart = k.center.squared_distance(m.center);
    let gap = apart - k.squared_radius - m.squared_radius;
    let claim = Claim::zero([gap.squared() - plane.integer(4) * k.squared_radius * m.squared_radius]);
    Claim { proper: Some(not_concentric(plane, given)), ..claim }.into()
}

/// The equation of two circles that touch also holds for a circle and itself.
fn not_concentric<'a>(plane: &Plane<'a>, given: &Arguments<'a>) -> Proper<'a> {
    Proper {
        terms: vec![given.circle(0).center.squared_distance(given.circle(1).center)],
        condition: Condition::different_centres(given.ids[0], given.ids[1]),
        otherwise: vec![plane.integer(1)],
    }
}

/// The radical axes of the first circle with the others are one, and the circles are not concentric instead.
fn coaxial<'a>(_: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let first = given.circle(0);
    let others = || (1..given.ids.len()).map(|place| given.circle(place));
    let normals: Vec<_> = others().map(|other| other.center - first.center).collect();
    let offsets: Vec<_> = others().map(|other| other.power(first.center) + first.squared_radius).collect();
    let pairs = later_places(given.ids.len()).into_iter().map(|places| places.map(|place| place - 1));
    let claim = Claim::zero(pairs.flat_map(|[i, j]| {
        let [x, y] = coincidence(normals[i] * offsets[j], normals[j] * offsets[i]);
        [normals[i].cross(normals[j]), x, y]
    }));
    let terms = normals.iter().map(|normal| normal.norm()).collect();
    let proper = Proper { terms, condition: Condition::not_concentric(&given.ids), otherwise: offsets };
    Claim { proper: Some(proper), ..claim }.into()
}
