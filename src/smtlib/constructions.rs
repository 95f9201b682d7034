//! The built-ins that give points, lines and circles. Each gives `None` for a call that it does not know.

use super::curves::{self, Arc, Part};
use super::figure::Value::{Angle, Circle, Conic, Directed, Line, Number, Point};
use super::figure::{Figure, Value};
use super::real::Real;
use super::turn::Turn;
use super::vector::Vector;
use crate::geometry::ObjectId;

impl<'s> Figure<'s> {
    pub fn define_point(&self, name: &str, given: &[Value<'s>]) -> Option<Vector<'s>> {
        Some(match (name, given) {
            ("(,)", &[Number(x), Number(y)]) => Vector { x, y },
            ("midpoint", &[Point(a), Point(b)]) => a.midpoint(b),
            ("midpoint", &[Circle(curves::Circle { center, radius, arc: Some(arc), .. })]) => {
                let across = Turn::of(arc.chord.direction.left()).unit();
                center + across * (radius * self.reals.sign_of(arc.side.is_positive()))
            }
            ("foot", &[Point(p), Line(l)]) => l.foot(p),
            ("reflect", &[Point(p), Point(o)]) => p.reflected_in(o),
            ("reflect", &[Point(p), Line(l)]) => p.reflected_in(l.foot(p)),
            ("translate", &[Point(p), Point(a), Point(b)]) => p + (b - a),
            ("rotate", &[Point(p), Point(o), Angle(ref t)]) => o + (p - o).times(self.turn(t).unit()),
            ("dilate", &[Point(p), Point(o), Number(x)]) => o + (p - o) * x,
            ("invert", &[Point(p), Circle(k)]) => self.inverse(p, k),
            ("similar_point", &[Point(p), Point(a), Point(b), Point(c), Point(d)]) => {
                let side = self.between_distinct(a, b);
                c + (d - c).times(side.angle_to(p - a)) / side.squared_length()
            }
            ("center", &[Circle(k)]) => k.center,
            ("center", &[Conic(c)]) => self.conic_center(c),
            ("centroid", &[Point(a), Point(b), Point(c)]) => (a + b + c) / self.reals.integer(3),
            ("circumcenter", &[Point(a), Point(b), Point(c)]) => self.circumcenter(a, b, c),
            ("orthocenter", &[Point(a), Point(b), Point(c)]) => {
                self.require_triangle(a, b, c);
                curves::Line::new(a, (c - b).left()).meet(curves::Line::new(b, (c - a).left()))
            }
            ("incenter", &[Point(a), Point(b), Point(c)]) => self.touching_center(a, b, c, 1),
            ("excenter", &[Point(a), Point(b), Point(c)]) => self.touching_center(a, b, c, -1),
            _ => return None,
        })
    }

    pub fn define_line(&self, id: ObjectId, name: &str, given: &[Value<'s>]) -> Option<curves::Line<'s>> {
        let line = curves::Line::new;
        Some(match (name, given) {
            ("line", &[Point(a), Point(b)]) => self.join(a, b),
            ("segment", &[Point(a), Point(b)]) => {
                curves::Line { part: Part::SegmentTo(b), ..self.join(a, b) }
            }
            ("ray", &[Point(a), Point(b)]) => curves::Line { part: Part::RayThrough(b), ..self.join(a, b) },
            ("parallel", &[Point(p), Line(l)]) => line(p, l.direction),
            ("perpendicular", &[Point(p), Line(l)]) => line(p, l.direction.left()),
            ("line_at", &[Point(p), Line(l), Directed(ref t)]) => {
                line(p, l.direction.times(self.direction(t)))
            }
            ("perpendicular_bisector", &[Point(a), Point(b)]) => self.perpendicular_bisector(a, b),
            ("angle_bisector", &[Point(a), Point(b), Point(c)]) => line(b, self.bisecting(a, b, c)),
            ("external_bisector", &[Point(a), Point(b), Point(c)]) => line(b, self.bisecting(a, b, c).left()),
            ("trisector", &[Point(a), Point(b), Point(c)]) => {
                self.require_triangle(a, b, c);
                line(b, (a - b).times(Turn::of((a - b).angle_to(c - b)).part(3).vector))
            }
            ("tangent", &[Point(p), Circle(k)]) => {
                self.require(!k.power(p).is_negative());
                // The tangent of the angle between it and the line to the centre is `±radius / √power`.
                let run = (k.power(p) * k.radius.squared()).either_root(self.name(id));
                let tangent = |x| line(p, (k.center - p).times(Vector { x, y: k.radius.squared() }));
                self.twins.borrow_mut().insert(id, (Line(tangent(-run)), self.reals.truth(true)));
                tangent(run)
            }
            ("tangent", &[Point(p), Conic(c)]) => {
                // The points of contact are on the polar.
                let polar = self.conic_polar(p, c);
                let contact = self.point_on_line_and_conic(id, polar, c);
                let (other, exists) = c.second_end(contact, polar.direction);
                self.twins.borrow_mut().insert(id, (Line(c.tangent_at(other)), exists));
                c.tangent_at(contact)
            }
            ("external_tangents", &[Circle(k), Circle(c)]) => self.common_tangent(id, k, c.center, c.radius),
            ("internal_tangents", &[Circle(k), Circle(c)]) => self.common_tangent(id, k, c.center, -c.radius),
            ("polar", &[Point(p), Conic(c)]) => self.conic_polar(p, c),
            ("polar", &[Point(p), Circle(k)]) => self.polar(p, k),
            ("radical_axis", &[Circle(k), Circle(c)]) => {
                self.between_distinct(k.center, c.center);
                k.radical_axis(c)
            }
            ("invert", &[ref curve, Circle(k)]) => self.inverse_line(curve, k)?,
            (_, &[Line(l), ref map @ ..]) => self.line_image(name, l, map)?,
            _ => return None,
        })
    }

    pub fn define_circle(&self, name: &str, given: &[Value<'s>]) -> Option<curves::Circle<'s>> {
        let through = curves::Circle::through;
        Some(match (name, given) {
            ("circle", &[Point(o), Point(a)]) => {
                self.between_distinct(o, a);
                through(o, a)
            }
            ("circle", &[Point(o), Number(x)]) => {
                self.require(x.is_positive());
                curves::Circle::with_radius(o, x)
            }
            ("diameter", &[Point(a), Point(b)]) => {
                self.between_distinct(a, b);
                through(a.midpoint(b), a)
            }
            ("circumcircle", &[Point(a), Point(b), Point(c)]) => through(self.circumcenter(a, b, c), a),
            ("arc" | "other_arc", &[Point(b), Point(a), Point(c)]) => {
                let (circle, chord) = (through(self.circumcenter(a, b, c), a), self.join(b, c));
                let side = if name == "arc" { chord.side(a) } else { -chord.side(a) };
                curves::Circle { arc: Some(Arc { chord, side }), ..circle }
            }
            ("incircle" | "excircle", &[Point(a), Point(b), Point(c)]) => {
                let center = self.touching_center(a, b, c, if name == "incircle" { 1 } else { -1 });
                through(center, curves::Line::new(a, b - a).foot(center))
            }
            ("angle_circle", &[Point(a), Point(b), Directed(ref t)]) => {
                let (chord, Vector { x: cosine, y: sine }) = (self.between_distinct(a, b), self.direction(t));
                self.require(!sine.is_zero());
                through(a.midpoint(b) + chord.left() * (cosine / (sine + sine)), a)
            }
            ("apollonius_circle", &[Point(a), Point(b), Number(x)]) => {
                let (side, one) = (self.between_distinct(a, b), self.reals.integer(1));
                self.require(x.is_positive() & !x.equals(one));
                // The points that divide AB in this ratio, inside and outside, are the ends of a diameter.
                through(a + side * (x.squared() / (x.squared() - one)), a + side * (x / (x + one)))
            }
            ("invert", &[ref curve, Circle(k)]) => self.inverse_circle(curve, k)?,
            (_, &[Circle(k), ref map @ ..]) => self.circle_image(name, k, map)?,
            _ => return None,
        })
    }

    /// Either tangent of `k` from which the point has this distance, counted as negative beyond the tangent.
    fn common_tangent(
        &self,
        id: ObjectId,
        k: curves::Circle<'s>,
        point: Vector<'s>,
        distance: Real<'s>,
    ) -> curves::Line<'s> {
        let (apart, along) = (self.between_distinct(k.center, point), k.radius - distance);
        let room = apart.squared_length() - along.squared();
        self.require(!room.is_negative());
        // The unit vector from the centre to the point of contact has the product `along` with `apart`.
        let tangent = |across| {
            let spoke = apart.times(Vector { x: along, y: across }) / apart.squared_length();
            curves::Line::new(k.center + spoke * k.radius, spoke.left())
        };
        let across = room.either_root(self.name(id));
        self.twins.borrow_mut().insert(id, (Line(tangent(-across)), self.reals.truth(true)));
        tangent(across)
    }

    pub fn join(&self, a: Vector<'s>, b: Vector<'s>) -> curves::Line<'s> {
        curves::Line::new(a, self.between_distinct(a, b))
    }

    pub fn perpendicular_bisector(&self, a: Vector<'s>, b: Vector<'s>) -> curves::Line<'s> {
        curves::Line::new(a.midpoint(b), self.between_distinct(a, b).left())
    }

    fn circumcenter(&self, a: Vector<'s>, b: Vector<'s>, c: Vector<'s>) -> Vector<'s> {
        self.require_triangle(a, b, c);
        self.perpendicular_bisector(a, b).meet(self.perpendicular_bisector(a, c))
    }

    /// The mean of the corners, weighted by the opposite sides; the weight of `a` has the given sign.
    fn touching_center(&self, a: Vector<'s>, b: Vector<'s>, c: Vector<'s>, sign: i32) -> Vector<'s> {
        self.require_triangle(a, b, c);
        let of_a = (c - b).length() * self.reals.integer(sign);
        let (of_b, of_c) = ((c - a).length(), (b - a).length());
        (a * of_a + b * of_b + c * of_c) / (of_a + of_b + of_c)
    }

    /// The diagonal of a rhombus on the arms of the angle at `b`.
    fn bisecting(&self, a: Vector<'s>, b: Vector<'s>, c: Vector<'s>) -> Vector<'s> {
        self.require_triangle(a, b, c);
        Turn::of(a - b).unit() + Turn::of(c - b).unit()
    }

    pub fn polar(&self, p: Vector<'s>, k: curves::Circle<'s>) -> curves::Line<'s> {
        curves::Line::new(self.inverse(p, k), (p - k.center).left())
    }

    pub fn inverse(&self, p: Vector<'s>, k: curves::Circle<'s>) -> Vector<'s> {
        let spoke = self.between_distinct(k.center, p);
        k.center + spoke * (k.radius.squared() / spoke.squared_length())
    }
}
