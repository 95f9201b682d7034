//! Angles, their sums and multiples, and the numbers taken from them.

use super::{Builtin, builtin};
use crate::geometry::Wanted::{Angle, Constant, DirectedAngle, Integer, Line, Point};
use crate::geometry::plane::{Arguments, Measure, Plane, Value, Vector};
use crate::geometry::{Condition, Kind};

const DIRECTED: Kind = Kind::DirectedAngle;

pub const ALL: &[Builtin] = &[
    builtin("angle", &[Point, Point, Point], Kind::Angle, "{angle 0 1 2}", |plane, given| {
        let [from, to] = arms(plane, given);
        Measure::school(from, to, Condition::not_collinear(&given.ids)).into()
    }),
    builtin("dangle", &[Point, Point, Point], DIRECTED, "{dangle 0 1 2}", |plane, given| {
        arms(plane, given);
        // Only the lines matter, and their directions may be simpler than the points on them.
        let [from, to] = [0, 2].map(|end| plane.join(given.point(1), given.point(end)).direction);
        Measure::directed(from, to).into()
    }),
    builtin("dangle", &[Line, Line], DIRECTED, "∡({0}, {1})", |_, given| {
        Measure::directed(given.line(0).direction, given.line(1).direction).into()
    }),
    builtin("+", &[Angle, Angle], Kind::Angle, "{0} + {1}", sum),
    builtin("+", &[DirectedAngle, DirectedAngle], DIRECTED, "{0} + {1}", sum),
    builtin("-", &[Angle, Angle], Kind::Angle, "{0} − {1}", difference),
    builtin("-", &[DirectedAngle, DirectedAngle], DIRECTED, "{0} − {1}", difference),
    builtin("-", &[Angle], Kind::Angle, "−{0}", |_, given| given.angle(0).negated().into()),
    builtin("-", &[DirectedAngle], DIRECTED, "−{0}", |_, given| given.angle(0).negated().into()),
    builtin("*", &[Constant, Angle], Kind::Angle, "{0} · {1}", multiple),
    builtin("*", &[Integer, DirectedAngle], DIRECTED, "{0} · {1}", multiple),
    builtin("*", &[Angle, Constant], Kind::Angle, "{0} · {1}", multiple_from_right),
    builtin("*", &[DirectedAngle, Integer], DIRECTED, "{0} · {1}", multiple_from_right),
    builtin("/", &[Angle, Constant], Kind::Angle, "{0} / {1}", |_, given| {
        given.angle(0).scaled(&given.constant(1).recip()).into()
    }),
    builtin("sin", &[DirectedAngle], Kind::Number, "sin({0})", |plane, given| {
        plane.sine(&given.angle(0)).into()
    }),
    builtin("cos", &[DirectedAngle], Kind::Number, "cos({0})", |plane, given| {
        plane.cosine(&given.angle(0)).into()
    }),
    builtin("tan", &[DirectedAngle], Kind::Number, "tan({0})", |plane, given| {
        let [run, rise] = plane.run_and_rise(&given.angle(0));
        plane.require_nonzero(run.vanishing(), Condition::NotRight(given.ids[0]));
        rise.times(&run.reciprocal()).into()
    }),
];

fn arms<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> [Vector<'a>; 2] {
    let ([a, b], [_, c]) = (plane.distinct(given, 0, 1), plane.distinct(given, 1, 2));
    [a - b, c - b]
}

fn sum<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    plane.within_limit(given.angle(0).plus(&given.angle(1))).into()
}

fn difference<'a>(plane: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    plane.within_limit(given.angle(0).minus(&given.angle(1))).into()
}

fn multiple<'a>(_: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    given.angle(1).scaled(&given.constant(0)).into()
}

fn multiple_from_right<'a>(_: &mut Plane<'a>, given: &Arguments<'a>) -> Value<'a> {
    given.angle(0).scaled(&given.constant(1)).into()
}
