//! The built-ins that are true or false.

use super::curves;
use super::figure::Value::{Angle, Circle, Claim, Conic, Directed, Line, Number, Point};
use super::figure::{Figure, Value};
use super::formula::Formula;
use super::measures::points;
use super::real::Real;
use super::vector::{Vector, orientation};
use crate::geometry::Shape;

impl<'s> Figure<'s> {
    /// Gives `None` for a call that it does not know.
    pub fn define_claim(&self, name: &str, given: &[Value<'s>]) -> Option<Formula<'s>> {
        let reals = self.reals;
        Some(match (name, given) {
            ("not", &[Claim(claim)]) => !claim,
            ("and", _) => reals.all(claims(given)?),
            ("or", _) => reals.any(claims(given)?),
            ("implies", &[Claim(premise), Claim(conclusion)]) => premise.implies(conclusion),
            ("=", &[Point(p), Point(q)]) => p.equals(q),
            ("=", &[Line(l), Line(m)]) => l.is_parallel_to(m) & l.side(m.point).is_zero(),
            ("=", &[Circle(k), Circle(c)]) => k.center.equals(c.center) & k.radius.equals(c.radius),
            ("=", &[Number(x), Number(y)]) => x.equals(y),
            ("=", [Angle(t), Angle(u)]) => self.sign(&t.minus(u)).is_zero,
            ("=", [Directed(t), Directed(u)]) => self.direction(&t.minus(u)).y.is_zero(),
            ("<", &[Number(less), Number(more)]) | (">", &[Number(more), Number(less)]) => more.exceeds(less),
            ("<", [Angle(less), Angle(more)]) | (">", [Angle(more), Angle(less)]) => {
                self.sign(&less.minus(more)).is_negative
            }
            ("collinear", _) => {
                let arms = arms(&points(given)?);
                reals.all(pairs(&arms).map(|(u, v, _)| u.cross(v).is_zero()))
            }
            ("concyclic", _) => self.concyclic(&points(given)?),
            ("concurrent", _) => self.concurrent(&lines(given)?),
            ("parallel", &[Line(first), ref others @ ..]) => {
                reals.all(lines(others)?.into_iter().map(|other| first.is_parallel_to(other)))
            }
            ("perpendicular", &[Line(l), Line(m)]) => l.direction.dot(m.direction).is_zero(),
            ("midpoint", &[Point(m), Point(a), Point(b)]) => m.equals(a.midpoint(b)),
            ("on", &[Point(p), ref curve]) => curve.as_curve()?.carries(p) & curve.as_curve()?.reaches(p),
            ("tangent", &[Line(l), Conic(c)] | &[Conic(c), Line(l)]) => c.discriminant(l).is_zero(),
            ("center", &[Point(p), Conic(c)]) => c.gradient(p).is_zero(),
            ("circle", &[Conic(c)]) => c.is_circle(),
            ("ellipse", &[Conic(c)]) => c.determinant().is_positive(),
            ("parabola", &[Conic(c)]) => c.determinant().is_zero(),
            ("hyperbola", &[Conic(c)]) => c.determinant().is_negative(),
            ("tangent", &[Line(l), Circle(k)] | &[Circle(k), Line(l)]) => {
                l.distance(k.center).squared().equals(k.radius.squared())
            }
            ("tangent" | "tangent_externally" | "tangent_internally", &[Circle(k), Circle(c)]) => {
                // The squared distance of the centres is `(r ± s)² = r² + s² ± 2rs`.
                let excess = (c.center - k.center).squared_length() - k.radius.squared() - c.radius.squared();
                let twice_product = reals.integer(2) * k.radius * c.radius;
                let is_of_the_kind = match name {
                    "tangent_externally" => excess.is_positive(),
                    "tangent_internally" => excess.is_negative(),
                    _ => reals.truth(true),
                };
                !k.center.equals(c.center) & excess.squared().equals(twice_product.squared()) & is_of_the_kind
            }
            ("coaxial", _) => self.coaxial(&circles(given)?),
            ("similar" | "congruent", &[Point(a), Point(b), Point(c), Point(d), Point(e), Point(f)]) => {
                let (first, second) = (squared_sides(a, b, c), squared_sides(d, e, f));
                if name == "congruent" {
                    return Some(reals.all((0..3).map(|side| first[side].equals(second[side]))));
                }
                self.require(!reals.any(first.into_iter().chain(second).map(Real::is_zero)));
                reals.all((1..3).map(|side| (first[side] * second[0]).equals(second[side] * first[0])))
            }
            ("between", _) => self.are_in_order(&points(given)?),
            ("same_side", &[Point(p), Point(q), Line(l)]) => (l.side(p) * l.side(q)).is_positive(),
            ("opposite_sides", &[Point(p), Point(q), Line(l)]) => (l.side(p) * l.side(q)).is_negative(),
            ("inside", &[Point(p), Circle(k)]) => k.power(p).is_negative(),
            ("outside", &[Point(p), Circle(k)]) => k.power(p).is_positive(),
            ("inside", &[Point(p), ref corners @ ..]) => self.is_inside(p, &points(corners)?),
            ("convex", _) => self.is_convex(&points(given)?),
            ("acute", _) => self.has_shape(Shape::AcuteTriangle, &points(given)?),
            ("equilateral", _) => self.has_shape(Shape::EquilateralTriangle, &points(given)?),
            ("parallelogram", _) => self.has_shape(Shape::Parallelogram, &points(given)?),
            ("rectangle", _) => self.has_shape(Shape::Rectangle, &points(given)?),
            ("rhombus", _) => self.has_shape(Shape::Rhombus, &points(given)?),
            ("square", _) => self.has_shape(Shape::Square, &points(given)?),
            _ => return None,
        })
    }

    /// Whether each point but the first and the last lies strictly between its neighbours.
    fn are_in_order(&self, points: &[Vector<'s>]) -> Formula<'s> {
        self.reals.all(points.windows(3).map(|run| {
            orientation(run[0], run[1], run[2]).is_zero()
                & (run[0] - run[1]).dot(run[2] - run[1]).is_negative()
        }))
    }

    /// The power to each other circle, less that to the first, is `gap − 2·apart·v` at the first centre plus `v`.
    /// Each of these is zero everywhere or on a line, and they are proportional.
    fn coaxial(&self, circles: &[curves::Circle<'s>]) -> Formula<'s> {
        let first = circles[0];
        let difference = |own: &curves::Circle<'s>| {
            (own.center - first.center, own.power(first.center) + first.radius.squared())
        };
        let differences: Vec<_> = circles[1..].iter().map(difference).collect();
        self.reals.all(differences.iter().map(|&(apart, gap)| apart.is_zero().implies(gap.is_zero())))
            & self.reals.all(
                pairs(&differences)
                    .map(|((u, of_u), (v, of_v), _)| u.cross(v).is_zero() & (u * of_v).equals(v * of_u)),
            )
    }

    /// With the first point as the origin: no two others are different points of a line with it, and any three
    /// meet one equation `a·(x² + y²) + b·x + c·y = 0`.
    pub fn concyclic(&self, points: &[Vector<'s>]) -> Formula<'s> {
        let within_limits = |_: &_| self.reals.script.within_limits().is_ok();
        self.reals.all(pairs(&arms(points)).take_while(within_limits).map(|(u, v, later)| {
            let are_different = !u.is_zero() & !v.is_zero() & !u.equals(v);
            let determinants = later.iter().map(|&w| {
                u.squared_length() * v.cross(w)
                    + v.squared_length() * w.cross(u)
                    + w.squared_length() * u.cross(v)
            });
            !(are_different & u.cross(v).is_zero()) & self.reals.all(determinants.map(Real::is_zero))
        }))
    }

    /// Each other line is the first or cuts it, and any two that cut it do so in one point.
    fn concurrent(&self, lines: &[curves::Line<'s>]) -> Formula<'s> {
        let first = lines[0];
        // A line cuts the first at `first.point + first.direction · x / y`.
        let cut = |line: &curves::Line<'s>| Vector {
            x: line.side(first.point),
            y: first.direction.cross(line.direction),
        };
        let cuts: Vec<_> = lines[1..].iter().map(cut).collect();
        self.reals.all(cuts.iter().map(|cut| cut.y.is_zero().implies(cut.x.is_zero())))
            & self.reals.all(pairs(&cuts).map(|(one, other, _)| one.cross(other).is_zero()))
    }
}

fn claims<'s>(given: &[Value<'s>]) -> Option<Vec<Formula<'s>>> {
    given.iter().map(|value| if let Claim(claim) = value { Some(*claim) } else { None }).collect()
}

fn circles<'s>(given: &[Value<'s>]) -> Option<Vec<curves::Circle<'s>>> {
    given.iter().map(|value| if let Circle(circle) = value { Some(*circle) } else { None }).collect()
}

fn lines<'s>(given: &[Value<'s>]) -> Option<Vec<curves::Line<'s>>> {
    given.iter().map(|value| if let Line(line) = value { Some(*line) } else { None }).collect()
}

/// The vectors from the first point to the others.
fn arms<'s>(points: &[Vector<'s>]) -> Vec<Vector<'s>> {
    points[1..].iter().map(|&point| point - points[0]).collect()
}

/// Each two items, and those after the second.
fn pairs<T: Copy>(items: &[T]) -> impl Iterator<Item = (T, T, &[T])> {
    (0..items.len()).flat_map(move |second| {
        (0..second).map(move |first| (items[first], items[second], &items[second + 1..]))
    })
}

fn squared_sides<'s>(a: Vector<'s>, b: Vector<'s>, c: Vector<'s>) -> [Real<'s>; 3] {
    [b - a, c - b, a - c].map(Vector::squared_length)
}
