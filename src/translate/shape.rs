//! The formulas that say where an object is.

use crate::algebra::formula::Formula;
use crate::geometry::plane::Value;

/// Pairs are in the frame's coordinates.
#[derive(Clone, Debug)]
pub enum Shape {
    Point([Formula; 2]),
    /// Also a segment or a ray, whose ends are its arguments.
    Line {
        anchor: [Formula; 2],
        direction: [Formula; 2],
    },
    /// Also an arc, whose ends are its arguments.
    Circle {
        center: [Formula; 2],
        squared_radius: Formula,
    },
    /// The points `anchor + v` with `mean·|v|² + skew·v² + 2·normal·v = 0`, where `v²` is a complex square.
    Conic {
        anchor: [Formula; 2],
        mean: Formula,
        skew: [Formula; 2],
        normal: [Formula; 2],
    },
    /// `sign(signs[0] · signs[1]) · √(squares[0] / squares[1])`.
    Number {
        squares: [Formula; 2],
        signs: [Formula; 2],
    },
    Angle {
        degrees: f64,
        summands: Vec<Summand>,
    },
    /// A claim has no place.
    None,
}

/// A multiple of the counter-clockwise angle from the first arm to the second, or of its size if `unsigned`.
#[derive(Clone, Debug)]
pub struct Summand {
    pub multiple: f64,
    pub arms: [[Formula; 2]; 2],
    pub unsigned: bool,
}

impl Shape {
    pub(super) fn of(value: &Option<Value>) -> Shape {
        match value {
            Some(Value::Point(point)) => Shape::Point(point.formulas()),
            Some(Value::Line(line)) => {
                Shape::Line { anchor: line.anchor.formulas(), direction: line.direction.formulas() }
            }
            Some(Value::Circle(circle)) => Shape::Circle {
                center: circle.center.formulas(),
                squared_radius: circle.squared_radius.formula,
            },
            Some(Value::Conic(conic)) => Shape::Conic {
                anchor: conic.anchor.formulas(),
                mean: conic.form.mean.formula,
                skew: conic.form.skew.formulas(),
                normal: conic.normal.formulas(),
            },
            Some(Value::Number(number) | Value::Constant(_, number)) => {
                let [squares, signs] = number.squares_and_signs().map(|pair| pair.map(|term| term.formula));
                Shape::Number { squares, signs }
            }
            Some(Value::Angle(angle)) => {
                let (degrees, summands) = angle.summands();
                let summands = summands.into_iter().map(|(multiple, arms, unsigned)| Summand {
                    multiple,
                    arms: arms.map(|arm| arm.formulas()),
                    unsigned,
                });
                Shape::Angle { degrees, summands: summands.collect() }
            }
            Some(Value::Claim(_)) | None => Shape::None,
        }
    }
}
