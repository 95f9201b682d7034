//! The built-ins that give numbers and angles. Each gives `None` for a call that it does not know.

use num_traits::ToPrimitive;

use super::angle::{self, Single};
use super::figure::Value::{Angle, Circle, Constant, Directed, Line, Number, Point};
use super::figure::{Figure, Value};
use super::real::Real;
use super::turn::Turn;
use super::vector::{Vector, orientation};
use crate::geometry::ObjectId;

impl<'s> Figure<'s> {
    pub fn define_number(&self, name: &str, given: &[Value<'s>]) -> Option<Real<'s>> {
        Some(match (name, given) {
            ("+", &[Number(x), Number(y)]) => x + y,
            ("-", &[Number(x), Number(y)]) => x - y,
            ("-", &[Number(x)]) => -x,
            ("*", &[Number(x), Number(y)]) => x * y,
            ("/", &[Number(x), Number(y)]) => self.quotient(x, y),
            ("^", &[Number(x), Constant(ref exponent)]) => {
                let exponent = exponent.to_i32()?;
                let power = x.power(exponent.unsigned_abs());
                if exponent < 0 { self.quotient(self.reals.integer(1), power) } else { power }
            }
            ("sqrt", &[Number(x)]) => {
                self.require(!x.is_negative());
                x.sqrt()
            }
            ("abs", &[Number(x)]) => x.abs(),
            ("dist", &[Point(a), Point(b)]) => (b - a).length(),
            ("dist", &[Point(p), Line(l)]) => l.distance(p),
            ("radius", &[Circle(k)]) => k.radius,
            ("area", _) => self.signed_area(&points(given)?).abs(),
            ("perimeter", _) => self.perimeter(&points(given)?),
            ("signed_area", _) => self.signed_area(&points(given)?),
            ("ratio", &[Point(a), Point(b), Point(c), Point(d)]) => {
                let unit = self.between_distinct(c, d);
                self.require((b - a).cross(unit).is_zero());
                (b - a).dot(unit) / unit.squared_length()
            }
            ("power", &[Point(p), Circle(k)]) => k.power(p),
            ("sin", [Directed(t)]) => self.turn(t).unit().y,
            ("cos", [Directed(t)]) => self.turn(t).unit().x,
            ("tan", [Directed(t)]) => {
                let direction = self.direction(t);
                self.quotient(direction.y, direction.x)
            }
            _ => return None,
        })
    }

    pub fn define_angle(&self, id: ObjectId, name: &str, given: &[Value<'s>]) -> Option<angle::Angle<'s>> {
        let turn =
            |from: Vector<'s>, to| Turn { vector: from.angle_to(to), length: from.length() * to.length() };
        let directed = |from, to| angle::Angle::single(id, Single::Directed(turn(from, to)));
        Some(match (name, given) {
            ("angle", &[Point(a), Point(b), Point(c)]) => {
                let mut turn = turn(self.between_distinct(b, a), self.between_distinct(b, c));
                turn.vector.y = turn.vector.y.abs();
                angle::Angle::single(id, Single::School(turn))
            }
            ("dangle", &[Point(a), Point(b), Point(c)]) => {
                directed(self.join(b, a).direction, self.join(b, c).direction)
            }
            ("dangle", &[Line(l), Line(m)]) => directed(l.direction, m.direction),
            ("+", [Angle(t) | Directed(t), Angle(u) | Directed(u)]) => t.plus(u),
            ("-", [Angle(t) | Directed(t), Angle(u) | Directed(u)]) => t.minus(u),
            ("-", [Angle(t) | Directed(t)]) => t.negated(),
            ("*", [Constant(x), Angle(t) | Directed(t)] | [Angle(t) | Directed(t), Constant(x)]) => {
                t.scaled(x)
            }
            ("/", [Angle(t), Constant(x)]) => t.scaled(&x.recip()),
            _ => return None,
        })
    }

    fn quotient(&self, dividend: Real<'s>, divisor: Real<'s>) -> Real<'s> {
        self.require(!divisor.is_zero());
        dividend / divisor
    }

    fn signed_area(&self, corners: &[Vector<'s>]) -> Real<'s> {
        let triangles = corners[1..].windows(2).map(|side| orientation(corners[0], side[0], side[1]));
        triangles.fold(self.reals.integer(0), |sum, triangle| sum + triangle) / self.reals.integer(2)
    }
}

/// The arguments of a built-in that takes any number of points.
pub fn points<'s>(given: &[Value<'s>]) -> Option<Vec<Vector<'s>>> {
    given.iter().map(|value| if let Point(point) = value { Some(*point) } else { None }).collect()
}
