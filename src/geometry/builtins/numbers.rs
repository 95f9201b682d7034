//! Built-ins and operators that give a number.

use num_traits::ToPrimitive;

use super::{Builtin, Favours, builtin};
use crate::geometry::Wanted::{Circle, Integer, Line, Number, Point};
use crate::geometry::plane::{Arguments, Dimension, Plane, Quantity, Value};
use crate::geometry::{Condition, Kind};

const TWO: &[crate::geometry::Wanted] = &[Number, Number];

pub const ALL: &[Builtin] = &[
    builtin("+", TWO, Kind::Number, "{0} + {1}", |plane, given| {
        plane.sum(&given.number(0), &given.number(1)).into()
    }),
    builtin("-", TWO, Kind::Number, "{0} − {1}", |plane, given| {
        plane.sum(&given.number(0), &given.number(1).negated()).into()
    }),
    builtin("-", &[Number], Kind::Number, "−{0}", |_, given| given.number(0).negated().into()),
    builtin("*", TWO, Kind::Number, "{0} · {1}", |_, given| given.number(0).times(&given.number(1)).into()),
    builtin("/", TWO, Kind::Number, "{0} / {1}", |plane, given| {
        given.number(0).times(&reciprocal(plane, given, 1)).into()
    }),
    builtin("^", &[Number, Integer], Kind::Number, "{0}^{1}", power),
    builtin("sqrt", &[Number], Kind::Number, "√({0})", |plane, given| {
        plane.square_root(&given.number(0), given.unless_constant(0)).into()
    }),
    builtin("abs", &[Number], Kind::Number, "|{0}|", |_, given| given.number(0).absolute().into()),
    builtin("dist", &[Point, Point], Kind::Number, "{distance 0 1}", |plane, given| {
        plane.distance(given.point(0), given.point(1)).into()
    }),
    builtin("dist", &[Point, Line], Kind::Number, "the distance from {0} to {1}", |_, given| {
        let line = given.line(1);
        let height = Quantity::of(line.side(given.point(0)), Dimension::LENGTH).absolute();
        height.times(&Quantity::root(line.direction.norm(), Dimension::PURE).reciprocal()).into()
    }),
    builtin("radius", &[Circle], Kind::Number, "the radius of {0}", |_, given| given.circle(0).radius.into()),
    builtin("area", &[Point, Point, Point], Kind::Number, "the area of {polygon *}", |plane, given| {
        signed_area(plane, given).absolute().into()
    })
    .or_more(),
    builtin(
        "signed_area",
        &[Point, Point, Point],
        Kind::Number,
        "the signed area of {polygon *}",
        |plane, given| {
            plane.invariance.mirror = false;
            signed_area(plane, given).into()
        },
    )
    .or_more(),
    builtin("perimeter", &[Point, Point, Point], Kind::Number, "the perimeter of {polygon *}", perimeter)
        .or_more()
        .favouring(Favours::Sides),
    builtin(
        "ratio",
        &[Point, Point, Point, Point],
        Kind::Number,
        "the signed ratio {segment 0 1}/{segment 2 3}",
        ratio,
    )
    .binding(),
    builtin("power", &[Point, Circle], Kind::Number, "the power of {0} to {1}", |_, given| {
        Quantity::of(given.circle(1).power(given.point(0)), Dimension::AREA).into()
    }),
];

fn reciprocal<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>, place: usize) -> Quantity<'a> {
    let number = given.number(place);
    plane.require_nonzero(number.vanishing(), Condition::NonZero(given.ids[place]));
    number.reciprocal()
}

fn power<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let exponent = given.constant(1).to_i32().unwrap_or(0);
    let base = if exponent < 0 { reciprocal(plane, given, 0) } else { given.number(0) };
    base.power(exponent.unsigned_abs()).into()
}

fn signed_area<'a>(plane: &Plane<'a>, given: &Arguments<'a>) -> Quantity<'a> {
    let corners = given.all_points();
    let fan = corners[1..]
        .windows(2)
        .fold(plane.integer(0), |sum, edge| sum + corners[0].orientation(edge[0], edge[1]));
    Quantity::of(fan, Dimension::AREA).times(&Quantity::nonnegative(plane.fraction(1, 2), Dimension::PURE))
}

fn perimeter<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let corners = given.all_points();
    let mut sum = plane.distance(corners[corners.len() - 1], corners[0]);
    for ends in corners.windows(2) {
        let side = plane.distance(ends[0], ends[1]);
        sum = plane.sum(&sum, &side);
    }
    sum.into()
}

fn ratio<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    let [a, b, c, d] = given.points();
    plane.distinct(given, 2, 3);
    if !plane.are_noted_collinear(&[a, b, c, d]) {
        let parallel = Condition::Parallel(std::array::from_fn(|place| given.ids[place]));
        plane.require_zero((b - a).cross(d - c), parallel);
    }
    let along = Quantity::of((b - a).dot(d - c), Dimension::PURE);
    along.times(&Quantity::nonnegative(c.squared_distance(d), Dimension::PURE).reciprocal()).into()
}
