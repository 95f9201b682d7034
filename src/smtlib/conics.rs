//! Ellipses, parabolas and hyperbolas, as the zeros of a quadratic function.

use super::curves::{Circle, Conic, Line};
use super::figure::Value::{Line as Straight, Point};
use super::figure::{Figure, Value};
use super::formula::Formula;
use super::measures::points;
use super::real::Real;
use super::vector::{Vector, orientation};
use crate::geometry::ObjectId;

/// A function of the first degree: `at_point + slope·v` at a conic's `point + v`.
#[derive(Clone, Copy)]
struct Linear<'s> {
    at_point: Real<'s>,
    slope: Vector<'s>,
}

impl<'s> Conic<'s> {
    /// The zeros of `Σ weight · first · second`, which must be zero at the point.
    fn of_products(point: Vector<'s>, products: &[(Real<'s>, Linear<'s>, Linear<'s>)]) -> Self {
        let sum = |part: fn(Linear<'s>, Linear<'s>) -> Real<'s>| {
            products.iter().fold(point.x.reals.integer(0), |sum, &(weight, f, g)| sum + weight * part(f, g))
        };
        Conic {
            point,
            slope: Vector {
                x: sum(|f, g| f.at_point * g.slope.x + g.at_point * f.slope.x),
                y: sum(|f, g| f.at_point * g.slope.y + g.at_point * f.slope.y),
            },
            xx: sum(|f, g| f.slope.x * g.slope.x),
            xy: sum(|f, g| f.slope.x * g.slope.y + f.slope.y * g.slope.x),
            yy: sum(|f, g| f.slope.y * g.slope.y),
        }
    }

    /// The points X with `weight · FX² = linear(X)²`.
    fn with_focus(point: Vector<'s>, focus: Vector<'s>, weight: Real<'s>, linear: Linear<'s>) -> Self {
        let (reals, offset) = (weight.reals, point - focus);
        let x = Linear { at_point: offset.x, slope: Vector::of_integers(reals, 1, 0) };
        let y = Linear { at_point: offset.y, slope: Vector::of_integers(reals, 0, 1) };
        Conic::of_products(point, &[(weight, x, x), (weight, y, y), (reals.integer(-1), linear, linear)])
    }

    /// `FX ± GX = ±axis`, squared twice, is `4·axis²·FX² = (FX² − GX² + axis²)²`.
    fn with_foci(f: Vector<'s>, g: Vector<'s>, point: Vector<'s>, axis: Real<'s>) -> Self {
        let two = axis.reals.integer(2);
        let at_point = (point - f).squared_length() - (point - g).squared_length() + axis.squared();
        Conic::with_focus(point, f, (two * axis).squared(), Linear { at_point, slope: (g - f) * two })
    }

    /// The terms of the second degree.
    fn bend(self, step: Vector<'s>) -> Real<'s> {
        self.xx * step.x.squared() + self.xy * step.x * step.y + self.yy * step.y.squared()
    }

    /// The gradient of those terms.
    fn bend_gradient(self, Vector { x, y }: Vector<'s>) -> Vector<'s> {
        Vector { x: (self.xx + self.xx) * x + self.xy * y, y: self.xy * x + (self.yy + self.yy) * y }
    }

    pub fn value(self, point: Vector<'s>) -> Real<'s> {
        self.slope.dot(point - self.point) + self.bend(point - self.point)
    }

    /// Zero only at the centre.
    pub fn gradient(self, point: Vector<'s>) -> Vector<'s> {
        self.slope + self.bend_gradient(point - self.point)
    }

    /// Positive for an ellipse, zero for a parabola and negative for a hyperbola.
    pub fn determinant(self) -> Real<'s> {
        self.xx * self.yy * self.xx.reals.integer(4) - self.xy.squared()
    }

    pub fn is_circle(self) -> Formula<'s> {
        self.xx.equals(self.yy) & self.xy.is_zero()
    }

    /// The coefficients of `t²`, `t` and 1 in the function at `line.point + t · line.direction`.
    fn along(self, line: Line<'s>) -> [Real<'s>; 3] {
        [self.bend(line.direction), self.gradient(line.point).dot(line.direction), self.value(line.point)]
    }

    pub fn discriminant(self, line: Line<'s>) -> Real<'s> {
        let [a, b, c] = self.along(line);
        b.squared() - a * c * a.reals.integer(4)
    }

    /// The second end of the chord from one of its points, and where there is one: not along an asymptote or the
    /// axis of a parabola. The end may be used only there.
    pub fn second_end(self, first: Vector<'s>, direction: Vector<'s>) -> (Vector<'s>, Formula<'s>) {
        let bend = self.bend(direction);
        (first - direction * (self.gradient(first).dot(direction) / bend), !bend.is_zero())
    }

    pub fn tangent_at(self, point: Vector<'s>) -> Line<'s> {
        Line::new(point, self.gradient(point).left())
    }
}

impl<'s> Figure<'s> {
    /// Gives `None` for a call that it does not know.
    pub fn define_conic(&self, name: &str, given: &[Value<'s>]) -> Option<Conic<'s>> {
        Some(match (name, given) {
            ("conic", _) => self.conic_through(points(given)?.try_into().ok()?),
            ("ellipse", &[Point(f), Point(g), Point(p)]) => {
                // The distances from the foci add up to more than FG, except on the segment FG.
                self.require(!orientation(f, g, p).is_zero() | (f - p).dot(g - p).is_positive());
                Conic::with_foci(f, g, p, (p - f).length() + (p - g).length())
            }
            ("hyperbola", &[Point(f), Point(g), Point(p)]) => {
                // They differ by less than FG, except on the line FG beyond a focus or at it.
                self.require(!orientation(f, g, p).is_zero() | (f - p).dot(g - p).is_negative());
                self.require(!(p - f).length().equals((p - g).length()));
                Conic::with_foci(f, g, p, (p - f).length() - (p - g).length())
            }
            ("parabola", &[Point(focus), Straight(directrix)]) => {
                self.require(!directrix.side(focus).is_zero());
                let vertex = focus.midpoint(directrix.foot(focus));
                let side = Linear { at_point: directrix.side(vertex), slope: directrix.direction.left() };
                Conic::with_focus(vertex, focus, directrix.direction.squared_length(), side)
            }
            _ => return None,
        })
    }

    /// Of the conics through the first four, which two pairs of lines span, the one through the fifth.
    fn conic_through(&self, points @ [a, b, c, d, e]: [Vector<'s>; 5]) -> Conic<'s> {
        for third in 2..5 {
            for second in 1..third {
                (0..second)
                    .for_each(|first| self.require_triangle(points[first], points[second], points[third]));
            }
        }
        let side =
            |from, to: Vector<'s>| Linear { at_point: orientation(from, to, a), slope: (to - from).left() };
        let weights =
            [orientation(a, d, e) * orientation(b, c, e), -orientation(a, b, e) * orientation(c, d, e)];
        Conic::of_products(a, &[(weights[0], side(a, b), side(c, d)), (weights[1], side(a, d), side(b, c))])
    }

    /// The chords from one point reach every point once, and the tangent reaches that point.
    pub fn free_point_on_conic(&self, id: ObjectId, conic: Conic<'s>) -> Vector<'s> {
        let (point, exists) = conic.second_end(conic.point, Vector::any_direction(self.reals, self.name(id)));
        self.require(exists);
        point
    }

    pub fn conic_center(&self, conic: Conic<'s>) -> Vector<'s> {
        self.require(!conic.determinant().is_zero());
        conic.point - conic.bend_gradient(conic.slope.left()).left() / -conic.determinant()
    }

    /// The points X with `gradient(P)·(X − P) + 2·value(P) = 0`.
    pub fn conic_polar(&self, pole: Vector<'s>, conic: Conic<'s>) -> Line<'s> {
        self.require(!conic.gradient(pole).is_zero());
        Line::of_zeros(pole, conic.value(pole) * self.reals.integer(2), conic.gradient(pole))
    }

    /// Any common point with the whole line.
    pub fn point_on_line_and_conic(&self, id: ObjectId, line: Line<'s>, conic: Conic<'s>) -> Vector<'s> {
        let [a, b, c] = conic.along(line);
        self.require(!conic.discriminant(line).is_negative() & !(a.is_zero() & b.is_zero()));
        let is_root = |t: Real<'s>| ((a * t + b) * t + c).is_zero();
        line.point + line.direction * self.reals.variable_in(self.name(id), "along", is_root)
    }

    /// The line through the other two common points with a circle that meets the conic at `a` and `b`.
    ///
    /// Take so much of the power from the conic's function that the rest is zero all along AB. At `a + s·chord +
    /// t·across` the rest is then `t` times a function of the first degree, whose zeros are that line.
    pub fn opposite_chord(
        &self,
        conic: Conic<'s>,
        circle: Circle<'s>,
        a: Vector<'s>,
        b: Vector<'s>,
    ) -> Line<'s> {
        let chord = self.between_distinct(a, b);
        self.require(!conic.is_circle());
        let (across, scale) = (chord.left(), chord.squared_length());
        let share = conic.bend(chord) / scale;
        let at_a = (conic.gradient(a) - (a - circle.center) * (share + share)).dot(across);
        let (by_s, by_t) = (conic.bend_gradient(chord).dot(across), conic.bend(across) - conic.bend(chord));
        Line::of_zeros(a, at_a, (chord * by_s + across * by_t) / scale)
    }
}
