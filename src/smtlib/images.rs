//! Lines and circles under the maps of points. Each gives `None` for a call that it does not know.

use super::curves::{self, Curve};
use super::figure::Value::{Number, Point};
use super::figure::{Figure, Value};
use super::real::Real;
use super::vector::Vector;

impl<'s> Figure<'s> {
    /// `map` is what the built-in takes after the line.
    pub fn line_image(
        &self,
        name: &str,
        line: curves::Line<'s>,
        map: &[Value<'s>],
    ) -> Option<curves::Line<'s>> {
        self.scale(name, map)?;
        let start = self.point_image(name, line.point, map)?;
        Some(curves::Line::new(start, self.point_image(name, line.point + line.direction, map)? - start))
    }

    pub fn circle_image(
        &self,
        name: &str,
        circle: curves::Circle<'s>,
        map: &[Value<'s>],
    ) -> Option<curves::Circle<'s>> {
        let radius = circle.radius * self.scale(name, map)?;
        let [center, point] = [circle.center, circle.point].map(|point| self.point_image(name, point, map));
        Some(curves::Circle { center: center?, radius, point: point?, arc: None })
    }

    /// The inverse of a curve that is required to pass through the centre.
    pub fn inverse_line(&self, curve: &Value<'s>, mirror: curves::Circle<'s>) -> Option<curves::Line<'s>> {
        self.require(curve.as_curve()?.carries(mirror.center));
        Some(match curve.as_curve()? {
            Curve::Straight(line) => curves::Line::new(line.point, line.direction),
            // The polar of the far end of the diameter from the centre.
            Curve::Round(circle) => self.polar(mirror.center.reflected_in(circle.center), mirror),
            Curve::Conic(_) => return None,
        })
    }

    /// The inverse of a curve that is required not to pass through the centre.
    pub fn inverse_circle(
        &self,
        curve: &Value<'s>,
        mirror: curves::Circle<'s>,
    ) -> Option<curves::Circle<'s>> {
        self.require(!curve.as_curve()?.carries(mirror.center));
        match curve.as_curve()? {
            Curve::Straight(line) => {
                let farthest = self.inverse(line.foot(mirror.center), mirror);
                Some(curves::Circle::through(mirror.center.midpoint(farthest), mirror.center))
            }
            // The product of the distances along any secant from the centre is the power.
            Curve::Round(circle) => {
                let factor = mirror.radius.squared() / circle.power(mirror.center);
                self.circle_image("dilate", circle, &[Point(mirror.center), Number(factor)])
            }
            Curve::Conic(_) => None,
        }
    }

    fn point_image(&self, name: &str, point: Vector<'s>, map: &[Value<'s>]) -> Option<Vector<'s>> {
        self.define_point(name, &[&[Point(point)], map].concat())
    }

    /// What a similarity multiplies lengths by, which is required not to be zero.
    fn scale(&self, name: &str, map: &[Value<'s>]) -> Option<Real<'s>> {
        match (name, map) {
            ("reflect" | "translate" | "rotate", _) => Some(self.reals.integer(1)),
            ("dilate", &[_, Number(factor)]) => {
                self.require(!factor.is_zero());
                Some(factor.abs())
            }
            _ => None,
        }
    }
}
