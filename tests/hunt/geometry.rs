//! The built-ins as the manual describes them, on numbers.

use crate::real::{Complex, Real};

#[derive(Clone, Debug)]
pub enum Value {
    Point(Complex),
    Line(Line),
    Circle(Circle),
    Number(Real),
    Angle(Angle),
    Truth(bool),
}

/// The points `start + t·step`, with `t` at least 0 if it has one end, and also at most 1 if it has two.
#[derive(Clone, Debug)]
pub struct Line {
    pub start: Complex,
    pub step: Complex,
    pub ends: usize,
}

#[derive(Clone, Debug)]
pub struct Circle {
    pub center: Complex,
    pub radius: Real,
}

#[derive(Clone, Debug)]
pub struct Angle {
    pub turn: Complex,
    /// Rough, to count whole turns. A directed angle has none.
    pub degrees: Option<f64>,
}

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Undefined {
    /// A condition of nondegeneracy should exclude this figure.
    Degenerate,
    /// There is no such real figure.
    NoFigure,
}

use Undefined::{Degenerate, NoFigure};
use Value::{Number, Point, Truth};

fn unless(is_degenerate: bool) -> Result<(), Undefined> {
    if is_degenerate { Err(Degenerate) } else { Ok(()) }
}

fn line(start: &Complex, step: Complex) -> Result<Line, Undefined> {
    unless(step.is_zero()).map(|()| Line { start: start.clone(), step, ends: 0 })
}

fn circle(center: Complex, radius: Real) -> Result<Value, Undefined> {
    unless(radius.is_zero())?;
    if radius.is_positive() { Ok(Value::Circle(Circle { center, radius })) } else { Err(NoFigure) }
}

fn half(vector: Complex) -> Complex {
    vector.scaled(&Real::of(0.5))
}

fn dist(a: &Complex, b: &Complex) -> Real {
    (b - a).length()
}

fn orientation(a: &Complex, b: &Complex, c: &Complex) -> Real {
    (b - a).cross(&(c - a))
}

impl Line {
    fn position(&self, point: &Complex) -> Real {
        (point - &self.start).dot(&self.step) / self.step.dot(&self.step)
    }

    fn height(&self, point: &Complex) -> Real {
        self.step.unit().cross(&(point - &self.start))
    }

    fn foot(&self, point: &Complex) -> Complex {
        &self.start + self.step.scaled(&self.position(point))
    }

    fn meet(&self, other: &Line) -> Result<Complex, Undefined> {
        let slant = self.step.cross(&other.step);
        unless(slant.is_zero())?;
        Ok(&self.start + self.step.scaled(&((&other.start - &self.start).cross(&other.step) / slant)))
    }

    fn holds(&self, point: &Complex) -> bool {
        let along = self.position(point);
        let beyond = [-&along, &along - Real::of(1.0)];
        self.height(point).is_zero() && !beyond[..self.ends].iter().any(Real::is_positive)
    }
}

impl Circle {
    fn power(&self, point: &Complex) -> Real {
        (point - &self.center).dot(&(point - &self.center)) - &self.radius * &self.radius
    }

    fn inverse(&self, point: &Complex) -> Result<Complex, Undefined> {
        let offset = point - &self.center;
        unless(offset.is_zero())?;
        Ok(&self.center + offset.scaled(&(&self.radius * &self.radius / offset.dot(&offset))))
    }

    fn cut(&self, line: &Line) -> Result<Vec<Complex>, Undefined> {
        let middle = line.foot(&self.center);
        let reach = line.step.unit().scaled(&(-&self.power(&middle)).sqrt().ok_or(NoFigure)?);
        Ok(vec![&middle + &reach, middle - reach])
    }

    fn radical_axis(&self, other: &Circle) -> Result<Line, Undefined> {
        let apart = &other.center - &self.center;
        unless(apart.is_zero())?;
        let share =
            (other.power(&self.center) - self.power(&self.center)) / (apart.dot(&apart) * Real::of(2.0));
        line(&(&self.center + apart.scaled(&share)), apart.times_i())
    }
}

impl Angle {
    pub fn constant(degrees: i64) -> Angle {
        let turn =
            Complex::of([1.0, 0.0]).root((360 / num_integer::gcd(360, degrees)) as u32, degrees as f64);
        Angle { turn, degrees: Some(degrees as f64) }
    }

    fn plus(&self, other: &Angle) -> Angle {
        Angle { turn: &self.turn * &other.turn, degrees: self.degrees.zip(other.degrees).map(|(a, b)| a + b) }
    }

    fn minus(&self, other: &Angle) -> Angle {
        self.plus(&Angle { turn: other.turn.conjugate(), degrees: other.degrees.map(|degrees| -degrees) })
    }

    fn is_zero(&self) -> bool {
        self.turn.1.is_zero() && self.degrees.is_none_or(|degrees| degrees.abs() < 1.0)
    }
}

fn perpendicular_bisector(a: &Complex, b: &Complex) -> Result<Line, Undefined> {
    line(&half(a + b), (b - a).times_i())
}

fn circumcenter(a: &Complex, b: &Complex, c: &Complex) -> Result<Complex, Undefined> {
    perpendicular_bisector(a, b)?.meet(&perpendicular_bisector(a, c)?)
}

fn bisector(a: &Complex, b: &Complex, c: &Complex, is_external: bool) -> Result<Line, Undefined> {
    unless(orientation(a, b, c).is_zero())?;
    let step = (a - b).unit() + (c - b).unit();
    line(b, if is_external { step.times_i() } else { step })
}

fn turn_at(a: &Complex, b: &Complex, c: &Complex) -> Result<Complex, Undefined> {
    unless(a.equals(b) || c.equals(b)).map(|()| ((c - b) / (a - b)).unit())
}

fn on_triangle(name: &str, a: &Complex, b: &Complex, c: &Complex) -> Option<Result<Value, Undefined>> {
    let touching = || bisector(b, a, c, false)?.meet(&bisector(a, b, c, name.starts_with("ex"))?);
    let side = |from: &Complex, to: &Complex| line(from, to - from);
    let altitude = |from, p: &Complex, q: &Complex| line(from, (q - p).times_i());
    Some(match name {
        "translate" => Ok(Point(a + c - b)),
        "centroid" => Ok(Point((a + b + c).scaled(&(Real::of(1.0) / Real::of(3.0))))),
        "circumcenter" => circumcenter(a, b, c).map(Point),
        "orthocenter" => altitude(a, b, c).and_then(|first| first.meet(&altitude(b, a, c)?)).map(Point),
        "incenter" | "excenter" => touching().map(Point),
        "angle_bisector" | "external_bisector" => bisector(a, b, c, name.starts_with("ex")).map(Value::Line),
        "trisector" => unless(orientation(a, b, c).is_zero())
            .and_then(|()| turn_at(a, b, c))
            .and_then(|turn| line(b, (a - b) * turn.root(3, turn.degrees() / 3.0)))
            .map(Value::Line),
        "circumcircle" => circumcenter(a, b, c).and_then(|center| circle(center.clone(), dist(&center, a))),
        "incircle" | "excircle" => {
            touching().and_then(|center| circle(center.clone(), side(b, c)?.height(&center).abs()))
        }
        "angle" => turn_at(a, b, c).map(|turn| {
            let turn = Complex(turn.0, turn.1.abs());
            Value::Angle(Angle { degrees: Some(turn.degrees()), turn })
        }),
        "dangle" => turn_at(a, b, c).map(|turn| Value::Angle(Angle { turn, degrees: None })),
        "area" => Ok(Number(orientation(a, b, c).abs() * Real::of(0.5))),
        "signed_area" => Ok(Number(orientation(a, b, c) * Real::of(0.5))),
        "collinear" => Ok(Truth(orientation(a, b, c).is_zero())),
        "midpoint" => Ok(Truth(a.equals(&half(b + c)))),
        "between" => Ok(Truth(orientation(a, b, c).is_zero() && (b - a).dot(&(c - b)).is_positive())),
        _ => return None,
    })
}

fn on_four_points(name: &str, [a, b, c, d]: [&Complex; 4]) -> Result<Value, Undefined> {
    let alike = |areas: [Real; 4]| areas.iter().all(|area| (area * &areas[0]).is_positive());
    Ok(match name {
        "ratio" => {
            unless(c.equals(d))?;
            let ratio = (b - a) / (d - c);
            if ratio.1.is_zero() { Number(ratio.0) } else { return Err(NoFigure) }
        }
        "inside" => {
            Truth(alike([[b, c, d], [b, c, a], [c, d, a], [d, b, a]].map(|[p, q, r]| orientation(p, q, r))))
        }
        "convex" => {
            Truth(alike([[a, b, c], [b, c, d], [c, d, a], [d, a, b]].map(|[p, q, r]| orientation(p, q, r))))
        }
        _ => {
            let triples = [[a, b, c, d], [a, b, d, c], [a, c, d, b], [b, c, d, a]];
            let on_circle = triples.iter().find_map(|[p, q, r, s]| {
                circumcenter(p, q, r).ok().map(|center| dist(&center, p).equals(&dist(&center, s)))
            });
            Truth(on_circle.unwrap_or_else(|| {
                triples.iter().all(|[p, q, r, _]| p.equals(q) || q.equals(r) || p.equals(r))
            }))
        }
    })
}

/// The values that a two-valued call allows.
pub fn choices(name: &str, arguments: &[Value]) -> Result<Vec<Value>, Undefined> {
    let points = match (name, arguments) {
        ("tangent", [Point(p), Value::Circle(k)]) => {
            if k.power(p).is_zero() {
                return Ok(vec![Value::Line(line(p, (p - &k.center).times_i())?)]);
            }
            let polar = line(&k.inverse(p).map_err(|_| NoFigure)?, (p - &k.center).times_i())?;
            return k.cut(&polar)?.iter().map(|contact| line(p, contact - p).map(Value::Line)).collect();
        }
        ("intersect", [Value::Line(l), Value::Line(m)]) => vec![l.meet(m)?],
        ("intersect", [Value::Line(l), Value::Circle(k)] | [Value::Circle(k), Value::Line(l)]) => k.cut(l)?,
        ("intersect", [Value::Circle(k), Value::Circle(m)]) => k.cut(&k.radical_axis(m)?)?,
        _ => return call(name, arguments).map(|value| vec![value]),
    };
    Ok(points.into_iter().map(Point).collect())
}

pub fn call(name: &str, arguments: &[Value]) -> Result<Value, Undefined> {
    use Value::{Angle as A, Circle as K, Line as L};
    if let [Point(a), Point(b), Point(c)] = arguments
        && let Some(value) = on_triangle(name, a, b, c)
    {
        return value;
    }
    let one = Real::of(1.0);
    Ok(match (name, arguments) {
        ("ratio" | "inside" | "convex" | "concyclic", [Point(a), Point(b), Point(c), Point(d)]) => {
            on_four_points(name, [a, b, c, d])?
        }
        ("", [Number(x), Number(y)]) => Point(Complex(x.clone(), y.clone())),
        ("midpoint", [Point(a), Point(b)]) => Point(half(a + b)),
        ("foot", [Point(p), L(l)]) => Point(l.foot(p)),
        ("reflect", [Point(p), Point(o)]) => Point(o + o - p),
        ("reflect", [Point(p), L(l)]) => Point(l.foot(p) + l.foot(p) - p),
        ("rotate", [Point(p), Point(o), A(t)]) => Point(o + (p - o) * &t.turn),
        ("dilate", [Point(p), Point(o), Number(x)]) => Point(o + (p - o).scaled(x)),
        ("invert", [Point(p), K(k)]) => Point(k.inverse(p)?),
        ("similar_point", [Point(p), Point(a), Point(b), Point(c), Point(d)]) => {
            unless(a.equals(b)).map(|()| Point(c + (d - c) * (p - a) / (b - a)))?
        }
        ("center", [K(k)]) => Point(k.center.clone()),
        ("line", [Point(a), Point(b)]) => L(line(a, b - a)?),
        ("ray", [Point(a), Point(b)]) => L(Line { ends: 1, ..line(a, b - a)? }),
        ("segment", [Point(a), Point(b)]) => L(Line { ends: 2, ..line(a, b - a)? }),
        ("parallel", [Point(p), L(l)]) => L(line(p, l.step.clone())?),
        ("perpendicular", [Point(p), L(l)]) => L(line(p, l.step.times_i())?),
        ("line_at", [Point(p), L(l), A(t)]) => L(line(p, &l.step * &t.turn)?),
        ("perpendicular_bisector", [Point(a), Point(b)]) => L(perpendicular_bisector(a, b)?),
        ("polar", [Point(p), K(k)]) => L(line(&k.inverse(p)?, (p - &k.center).times_i())?),
        ("radical_axis", [K(k), K(m)]) => L(k.radical_axis(m)?),
        ("circle", [Point(o), Point(a)]) => circle(o.clone(), dist(o, a))?,
        ("circle", [Point(o), Number(radius)]) => circle(o.clone(), radius.clone())?,
        ("diameter", [Point(a), Point(b)]) => circle(half(a + b), dist(a, b) * Real::of(0.5))?,
        ("angle_circle", [Point(a), Point(b), A(t)]) => {
            // The tangent at B makes the same angle with the chord.
            let center = perpendicular_bisector(a, b)?.meet(&line(b, ((a - b) * &t.turn).times_i())?)?;
            circle(center.clone(), dist(&center, a))?
        }
        ("apollonius_circle", [Point(a), Point(b), Number(x)]) => {
            circle(a.clone(), x.clone())?;
            unless(x.equals(&one))?;
            let [inner, outer] = [x.clone(), -x].map(|x| (a + b.scaled(&x)).scaled(&(&one / (&one + x))));
            circle(half(&inner + &outer), dist(&inner, &outer) * Real::of(0.5))?
        }
        ("+", [Number(x), Number(y)]) => Number(x + y),
        ("-", [Number(x), Number(y)]) => Number(x - y),
        ("*", [Number(x), Number(y)]) => Number(x * y),
        ("/", [Number(x), Number(y)]) => unless(y.is_zero()).map(|()| Number(x / y))?,
        ("^", [Number(x), Number(n)]) => Number((0..n.rounded() as u32).fold(one, |power, _| power * x)),
        ("sqrt", [Number(x)]) => Number(x.sqrt().ok_or(NoFigure)?),
        ("abs", [Number(x)]) => Number(x.abs()),
        ("dist", [Point(a), Point(b)]) => Number(dist(a, b)),
        ("dist", [Point(p), L(l)]) => Number(l.height(p).abs()),
        ("radius", [K(k)]) => Number(k.radius.clone()),
        ("power", [Point(p), K(k)]) => Number(k.power(p)),
        ("sin", [A(t)]) => Number(t.turn.1.clone()),
        ("cos", [A(t)]) => Number(t.turn.0.clone()),
        ("tan", [A(t)]) => unless(t.turn.0.is_zero()).map(|()| Number(&t.turn.1 / &t.turn.0))?,
        ("dangle", [L(l), L(m)]) => A(Angle { turn: (&m.step / &l.step).unit(), degrees: None }),
        ("+", [A(s), A(t)]) => A(s.plus(t)),
        ("-", [A(s), A(t)]) => A(s.minus(t)),
        ("*", [Number(n), A(t)]) => A((1..n.rounded() as u32).fold(t.clone(), |sum, _| sum.plus(t))),
        ("=", [Point(a), Point(b)]) => Truth(a.equals(b)),
        ("=", [Number(x), Number(y)]) => Truth(x.equals(y)),
        ("=", [A(s), A(t)]) => Truth(s.minus(t).is_zero()),
        ("<", [Number(x), Number(y)]) => Truth((y - x).is_positive()),
        ("<", [A(s), A(t)]) => Truth(!s.minus(t).is_zero() && s.degrees < t.degrees),
        ("not", [Truth(truth)]) => Truth(!truth),
        ("parallel", [L(l), L(m)]) => Truth(l.step.cross(&m.step).is_zero()),
        ("perpendicular", [L(l), L(m)]) => Truth(l.step.dot(&m.step).is_zero()),
        ("concurrent", [L(l), L(m), L(n)]) => {
            let common = l.meet(m).or_else(|_| l.meet(n)).unwrap_or_else(|_| l.start.clone());
            Truth([l, m, n].iter().all(|own| own.height(&common).is_zero()))
        }
        ("on", [Point(p), L(l)]) => Truth(l.holds(p)),
        ("on", [Point(p), K(k)]) => Truth(k.power(p).is_zero()),
        ("same_side", [Point(p), Point(q), L(l)]) => Truth((l.height(p) * l.height(q)).is_positive()),
        ("tangent", [L(l), K(k)] | [K(k), L(l)]) => Truth(l.height(&k.center).abs().equals(&k.radius)),
        ("tangent", [K(k), K(m)]) => {
            let apart = dist(&k.center, &m.center);
            Truth(
                !apart.is_zero()
                    && [&k.radius + &m.radius, (&k.radius - &m.radius).abs()]
                        .iter()
                        .any(|sum| sum.equals(&apart)),
            )
        }
        ("similar" | "congruent", [Point(a), Point(b), Point(c), Point(d), Point(e), Point(f)]) => {
            unless(name == "similar" && (a.equals(b) || d.equals(e)))?;
            let scale = if name == "similar" { dist(d, e) / dist(a, b) } else { one };
            Truth(
                [[a, b, d, e], [b, c, e, f], [a, c, d, f]]
                    .iter()
                    .all(|[p, q, r, s]| (dist(p, q) * &scale).equals(&dist(r, s))),
            )
        }
        _ => panic!("the oracle has no {name} for {arguments:?}"),
    })
}
