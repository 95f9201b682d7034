//! From the values of a statement's variables to where its objects are.

use num_complex::Complex64;

use super::{Place, Snapshot};
use crate::algebra::formula::{Formula, Formulas, Operation};
use crate::geometry::plane::Coordinates;
use crate::translate::{Shape, Translation};

fn evaluate_all(formulas: &Formulas, vars: &[Complex64]) -> Vec<Complex64> {
    let mut parts: Vec<Complex64> = Vec::with_capacity(formulas.len());
    for operation in formulas.operations() {
        parts.push(match operation {
            Operation::Constant(numerator, denominator) => {
                let ratio = num_rational::BigRational::new_raw(numerator.to_big(), denominator.to_big());
                num_traits::ToPrimitive::to_f64(&ratio).unwrap_or(f64::NAN).into()
            }
            Operation::Var(var) => vars[var.index()],
            Operation::Add(a, b) => parts[a.index()] + parts[b.index()],
            Operation::Sub(a, b) => parts[a.index()] - parts[b.index()],
            Operation::Mul(a, b) => parts[a.index()] * parts[b.index()],
        });
    }
    parts
}

impl Snapshot {
    pub fn of(translation: &Translation, vars: &[Complex64]) -> Snapshot {
        let parts = evaluate_all(&translation.statement.formulas, vars);
        let real = |formula: Formula| parts[formula.index()].re;
        let complex = |pair: [Formula; 2]| match translation.frame.coordinates {
            Coordinates::Cartesian => Complex64::new(real(pair[0]), real(pair[1])),
            Coordinates::Isotropic => parts[pair[0].index()],
        };
        // Adding zero turns a negative zero into the plain one.
        let vector = |pair: [Formula; 2]| [complex(pair).re + 0.0, complex(pair).im + 0.0];
        let place = |shape: &Shape| match *shape {
            Shape::Point(at) => Place::Point(vector(at)),
            Shape::Line { anchor, direction } => {
                Place::Line { anchor: vector(anchor), direction: vector(direction) }
            }
            Shape::Circle { center, squared_radius } => {
                Place::Circle { center: vector(center), radius: real(squared_radius).sqrt() }
            }
            Shape::Conic { anchor, mean, skew, normal } => Place::Conic {
                anchor: vector(anchor),
                mean: real(mean),
                skew: vector(skew),
                normal: vector(normal),
            },
            Shape::Number { squares, signs } => Place::Value(
                (real(squares[0]) / real(squares[1])).abs().sqrt().copysign(real(signs[0]) * real(signs[1])),
            ),
            Shape::Angle { degrees, ref summands } => {
                Place::Value(summands.iter().fold(degrees, |sum, summand| {
                    let angle =
                        (complex(summand.arms[1]) * complex(summand.arms[0]).conj()).arg().to_degrees();
                    sum + summand.multiple * if summand.unsigned { angle.abs() } else { angle }
                }))
            }
            Shape::None => Place::None,
        };
        Snapshot(translation.shapes.iter().map(place).collect())
    }
}
