//! The built-ins as the manual describes them, on numbers. `None` is a call that has no value.

use crate::real::{Complex, Real};

#[derive(Clone, Copy, Debug)]
pub enum Value {
    Point(Complex),
    Line(Line),
    Circle(Circle),
    /// Also an angle, in degrees.
    Number(Real),
    /// In degrees. A single one lies in [0, 180), and equations are read modulo 180.
    Directed(Real),
    Truth(bool),
}

/// The points `start + t·step`, with `t` at least 0 if it has one end, and also at most 1 if it has two.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub start: Complex,
    pub step: Complex,
    pub ends: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Circle {
    pub center: Complex,
    pub radius: Real,
}

use Value::{Circle as K, Directed, Line as L, Number, Point, Truth};

fn unless(is_undefined: bool) -> Option<()> {
    (!is_undefined).then_some(())
}

pub fn line(start: Complex, step: Complex) -> Option<Line> {
    unless(step.is_zero()).map(|()| Line { start, step, ends: 0 })
}

pub fn circle(center: Complex, radius: Real) -> Option<Value> {
    radius.is_positive().then_some(K(Circle { center, radius }))
}

fn half(vector: Complex) -> Complex {
    vector.scaled(Real::of(0.5))
}

fn dist(a: Complex, b: Complex) -> Real {
    (b - a).length()
}

fn orientation(a: Complex, b: Complex, c: Complex) -> Real {
    (b - a).cross(c - a)
}

impl Line {
    fn position(self, point: Complex) -> Real {
        (point - self.start).dot(self.step) / self.step.dot(self.step)
    }

    fn height(self, point: Complex) -> Real {
        self.step.cross(point - self.start) / self.step.length()
    }

    fn foot(self, point: Complex) -> Complex {
        self.start + self.step.scaled(self.position(point))
    }

    fn meet(self, other: Line) -> Option<Complex> {
        let slant = self.step.cross(other.step);
        unless(slant.is_zero())?;
        Some(self.start + self.step.scaled((other.start - self.start).cross(other.step) / slant))
    }

    /// Whether a point of the whole line is beyond neither end.
    fn reaches(self, point: Complex) -> bool {
        let along = self.position(point);
        ![-along, along - Real::of(1.0)][..self.ends].iter().any(|beyond| beyond.is_positive())
    }

    pub fn ends_at(self, point: Complex) -> bool {
        [self.start, self.start + self.step][..self.ends].iter().any(|end| end.equals(point))
    }
}

impl Circle {
    fn power(self, point: Complex) -> Real {
        (point - self.center).dot(point - self.center) - self.radius * self.radius
    }

    fn inverse(self, point: Complex) -> Option<Complex> {
        let offset = point - self.center;
        unless(offset.is_zero())?;
        Some(self.center + offset.scaled(self.radius * self.radius / offset.dot(offset)))
    }

    fn polar(self, point: Complex) -> Option<Line> {
        line(self.inverse(point)?, (point - self.center).times_i())
    }

    fn cut(self, line: Line) -> Option<Vec<Complex>> {
        let middle = line.foot(self.center);
        let reach = line.step.unit().scaled((-self.power(middle)).sqrt()?);
        Some([middle + reach, middle - reach].into_iter().filter(|&point| line.reaches(point)).collect())
    }

    fn radical_axis(self, other: Circle) -> Option<Line> {
        let apart = other.center - self.center;
        unless(apart.is_zero())?;
        let share = (other.power(self.center) - self.power(self.center)) / (apart.dot(apart) * Real::of(2.0));
        line(self.center + apart.scaled(share), apart.times_i())
    }
}

impl Value {
    pub fn equals(self, other: Value) -> bool {
        match (self, other) {
            (Point(a), Point(b)) => a.equals(b),
            (L(l), L(m)) => l.height(m.start).is_zero() && l.step.cross(m.step).is_zero(),
            (K(k), K(c)) => k.center.equals(c.center) && k.radius.equals(c.radius),
            (Number(x), Number(y)) => x.equals(y),
            (Number(s) | Directed(s), Number(t) | Directed(t)) => {
                (s - t).equals(Real::of(((s - t).rounded() / 180.0).round() * 180.0))
            }
            _ => false,
        }
    }

    pub fn lies_on(self, curve: Value) -> bool {
        match (self, curve) {
            (Point(p), L(l)) => l.step.cross(p - l.start).is_zero() && l.reaches(p),
            (Point(p), K(k)) => k.power(p).is_zero(),
            _ => false,
        }
    }
}

fn perpendicular_bisector(a: Complex, b: Complex) -> Option<Line> {
    line(half(a + b), (b - a).times_i())
}

fn circumcenter(a: Complex, b: Complex, c: Complex) -> Option<Complex> {
    perpendicular_bisector(a, b)?.meet(perpendicular_bisector(a, c)?)
}

fn bisector(a: Complex, b: Complex, c: Complex, is_external: bool) -> Option<Line> {
    unless(orientation(a, b, c).is_zero())?;
    let step = (a - b).unit() + (c - b).unit();
    line(b, if is_external { step.times_i() } else { step })
}

fn turn_at(a: Complex, b: Complex, c: Complex) -> Option<Complex> {
    unless(a.equals(b) || c.equals(b)).map(|()| (c - b) / (a - b))
}

fn directed(turn: Complex) -> Value {
    Directed(if turn.1.is_zero() { Real::default() } else { turn.scaled(turn.1).degrees() })
}

fn are_collinear(points: &[Complex]) -> bool {
    let other = points.iter().find(|point| !point.equals(points[0]));
    other.is_none_or(|&other| points.iter().all(|&point| orientation(points[0], other, point).is_zero()))
}

fn are_concyclic(points: &[Complex]) -> bool {
    let is_new = |&place: &usize| !points[..place].iter().any(|earlier| earlier.equals(points[place]));
    let different: Vec<Complex> = (0..points.len()).filter(is_new).map(|place| points[place]).collect();
    let [a, b, c, ..] = different[..] else { return true };
    circumcenter(a, b, c)
        .is_some_and(|center| points.iter().all(|&p| dist(center, p).equals(dist(center, a))))
}

fn signed_area(corners: &[Complex]) -> Real {
    let fan = corners.windows(2).map(|edge| orientation(corners[0], edge[0], edge[1]));
    fan.fold(Real::default(), |sum, part| sum + part) * Real::of(0.5)
}

fn on_points(name: &str, points: &[Complex]) -> Option<Value> {
    let alike = |triples: [[Complex; 3]; 4]| {
        let areas = triples.map(|[p, q, r]| orientation(p, q, r));
        Truth(areas.iter().all(|&area| (area * areas[0]).is_positive()))
    };
    let tritangent = |a, b, c| bisector(b, a, c, false)?.meet(bisector(a, b, c, name.starts_with("ex"))?);
    Some(match (name, points) {
        ("dist", &[a, b]) => Number(dist(a, b)),
        ("line", &[a, b]) => L(line(a, b - a)?),
        ("ray", &[a, b]) => L(Line { ends: 1, ..line(a, b - a)? }),
        ("segment", &[a, b]) => L(Line { ends: 2, ..line(a, b - a)? }),
        ("midpoint", &[a, b]) => Point(half(a + b)),
        ("reflect", &[p, o]) => Point(o + o - p),
        ("perpendicular_bisector", &[a, b]) => L(perpendicular_bisector(a, b)?),
        ("circle", &[o, a]) => circle(o, dist(o, a))?,
        ("diameter", &[a, b]) => circle(half(a + b), dist(a, b) * Real::of(0.5))?,
        ("translate", &[p, a, b]) => Point(p + b - a),
        ("centroid", &[a, b, c]) => Point((a + b + c).scaled(Real::of(1.0) / Real::of(3.0))),
        ("circumcenter", &[a, b, c]) => Point(circumcenter(a, b, c)?),
        ("orthocenter", &[a, b, c]) => Point(line(a, (c - b).times_i())?.meet(line(b, (c - a).times_i())?)?),
        ("incenter" | "excenter", &[a, b, c]) => Point(tritangent(a, b, c)?),
        ("angle_bisector" | "external_bisector", &[a, b, c]) => L(bisector(a, b, c, name.starts_with("ex"))?),
        ("trisector", &[a, b, c]) => {
            unless(orientation(a, b, c).is_zero())?;
            L(line(b, (a - b) * Complex::turn(turn_at(a, b, c)?.degrees() / Real::of(3.0)))?)
        }
        ("circumcircle", &[a, b, c]) => {
            circumcenter(a, b, c).and_then(|center| circle(center, dist(center, a)))?
        }
        ("incircle" | "excircle", &[a, b, c]) => {
            tritangent(a, b, c).and_then(|center| circle(center, line(b, c - b)?.height(center).abs()))?
        }
        ("angle", &[a, b, c]) => Number(turn_at(a, b, c)?.degrees().abs()),
        ("dangle", &[a, b, c]) => directed(turn_at(a, b, c)?),
        ("area", _) => Number(signed_area(points).abs()),
        ("signed_area", _) => Number(signed_area(points)),
        ("ratio", &[a, b, c, d]) => {
            unless(c.equals(d) || !(b - a).cross(d - c).is_zero())?;
            Number(((b - a) / (d - c)).0)
        }
        ("similar_point", &[p, a, b, c, d]) => {
            unless(a.equals(b)).map(|()| Point(c + (d - c) * (p - a) / (b - a)))?
        }
        ("collinear", _) => Truth(are_collinear(points)),
        ("concyclic", _) => Truth(are_concyclic(points)),
        ("midpoint", &[m, a, b]) => Truth(m.equals(half(a + b))),
        ("between", &[a, p, b]) => Truth(are_collinear(points) && (p - a).dot(b - p).is_positive()),
        ("inside", &[p, a, b, c]) => alike([[a, b, c], [a, b, p], [b, c, p], [c, a, p]]),
        ("convex", &[a, b, c, d]) => alike([[a, b, c], [b, c, d], [c, d, a], [d, a, b]]),
        ("similar" | "congruent", &[a, b, c, d, e, f]) => {
            let sides =
                [[a, b, d, e], [b, c, e, f], [a, c, d, f]].map(|[p, q, r, s]| [dist(p, q), dist(r, s)]);
            unless(name == "similar" && sides.iter().flatten().any(|side| side.is_zero()))?;
            let scale = if name == "similar" { sides[0][1] / sides[0][0] } else { Real::of(1.0) };
            Truth(sides.iter().all(|&[first, second]| (first * scale).equals(second)))
        }
        _ => panic!("the oracle has no {name} for {} points", points.len()),
    })
}

fn on_lines(name: &str, lines: &[Line]) -> Value {
    match (name, lines) {
        ("dangle", &[l, m]) => directed(m.step / l.step),
        ("perpendicular", &[l, m]) => Truth(l.step.dot(m.step).is_zero()),
        ("parallel", _) => Truth(lines.iter().all(|l| l.step.cross(lines[0].step).is_zero())),
        ("concurrent", _) => {
            let common = lines.iter().find_map(|l| l.meet(lines[0])).unwrap_or(lines[0].start);
            Truth(lines.iter().all(|l| l.height(common).is_zero()))
        }
        _ => panic!("the oracle has no {name} for {} lines", lines.len()),
    }
}

fn on_numbers(name: &str, numbers: &[Real], is_directed: bool) -> Option<Value> {
    let (one, like) = (Real::of(1.0), if is_directed { Directed } else { Number });
    let quotient = |x: Real, y: Real| unless(y.is_zero()).map(|()| Number(x / y));
    Some(match (name, numbers) {
        ("", &[x, y]) => Point(Complex(x, y)),
        ("+", &[x, y]) => like(x + y),
        ("-", &[x, y]) => like(x - y),
        ("-", &[x]) => like(-x),
        ("*", &[x, y]) => like(x * y),
        ("/", &[x, y]) => quotient(x, y)?,
        ("^", &[x, exponent]) => {
            let power = (0..exponent.rounded().abs() as u32).fold(one, |power, _| power * x);
            if exponent.rounded() < 0.0 { quotient(one, power)? } else { Number(power) }
        }
        ("sqrt", &[x]) => Number(x.sqrt()?),
        ("abs", &[x]) => Number(x.abs()),
        ("sin", &[t]) => Number(Complex::turn(t).1),
        ("cos", &[t]) => Number(Complex::turn(t).0),
        ("tan", &[t]) => quotient(Complex::turn(t).1, Complex::turn(t).0)?,
        ("<", &[x, y]) | (">", &[y, x]) => Truth((y - x).is_positive()),
        (">=", &[x, y]) | ("<=", &[y, x]) => Truth(!(y - x).is_positive()),
        _ => panic!("the oracle has no {name} for {} numbers", numbers.len()),
    })
}

/// The values that a call allows. Where curves touch, the point of contact is there twice.
pub fn choices(name: &str, arguments: &[Value]) -> Option<Vec<Value>> {
    let points = match (name, arguments) {
        ("tangent", &[Point(p), K(k)]) if k.power(p).is_zero() => return Some(vec![L(k.polar(p)?); 2]),
        ("tangent", &[Point(p), K(k)]) => {
            return k.cut(k.polar(p)?)?.iter().map(|&contact| line(p, contact - p).map(L)).collect();
        }
        ("intersect", &[L(l), L(m)]) => {
            vec![l.meet(m).filter(|&point| l.reaches(point) && m.reaches(point))?]
        }
        ("intersect", &[L(l), K(k)] | &[K(k), L(l)]) => k.cut(l)?,
        ("intersect", &[K(k), K(c)]) => k.cut(k.radical_axis(c)?)?,
        ("other than", &[first, second, avoided]) => {
            let mut common = choices("intersect", &[first, second])?;
            common.retain(|point| !point.equals(avoided));
            return Some(common);
        }
        _ => return call(name, arguments).map(|value| vec![value]),
    };
    Some(points.into_iter().map(Point).collect())
}

fn all<T>(arguments: &[Value], unwrap: fn(Value) -> Option<T>) -> Option<Vec<T>> {
    arguments.iter().copied().map(unwrap).collect()
}

/// The value of a call that has no choice.
pub fn call(name: &str, arguments: &[Value]) -> Option<Value> {
    Some(match (name, arguments) {
        ("=", &[a, b]) => Truth(a.equals(b)),
        ("!=", &[a, b]) => Truth(!a.equals(b)),
        ("on", &[point, curve]) => Truth(point.lies_on(curve)),
        ("not", &[Truth(truth)]) => Truth(!truth),
        ("and", _) => Truth(arguments.iter().all(|own| matches!(own, Truth(true)))),
        ("foot", &[Point(p), L(l)]) => Point(l.foot(p)),
        ("reflect", &[Point(p), L(l)]) => Point(l.foot(p) + l.foot(p) - p),
        ("rotate", &[Point(p), Point(o), Number(t)]) => Point(o + (p - o) * Complex::turn(t)),
        ("dilate", &[Point(p), Point(o), Number(x)]) => Point(o + (p - o).scaled(x)),
        ("invert", &[Point(p), K(k)]) => Point(k.inverse(p)?),
        ("center", &[K(k)]) => Point(k.center),
        ("parallel", &[Point(p), L(l)]) => L(line(p, l.step)?),
        ("perpendicular", &[Point(p), L(l)]) => L(line(p, l.step.times_i())?),
        ("line_at", &[Point(p), L(l), Number(t) | Directed(t)]) => L(line(p, l.step * Complex::turn(t))?),
        ("polar", &[Point(p), K(k)]) => L(k.polar(p)?),
        ("radical_axis", &[K(k), K(c)]) => L(k.radical_axis(c)?),
        ("circle", &[Point(o), Number(radius)]) => circle(o, radius)?,
        ("angle_circle", &[Point(a), Point(b), Number(t) | Directed(t)]) => {
            // The tangent at B makes the same angle with the chord.
            let center =
                perpendicular_bisector(a, b)?.meet(line(b, ((a - b) * Complex::turn(t)).times_i())?)?;
            circle(center, dist(center, a))?
        }
        ("apollonius_circle", &[Point(a), Point(b), Number(x)]) => {
            let one = Real::of(1.0);
            unless(!x.is_positive() || x.equals(one))?;
            let [inner, outer] = [x, -x].map(|x| (a + b.scaled(x)).scaled(one / (one + x)));
            on_points("diameter", &[inner, outer])?
        }
        ("dist", &[Point(p), L(l)]) => Number(l.height(p).abs()),
        ("radius", &[K(k)]) => Number(k.radius),
        ("power", &[Point(p), K(k)]) => Number(k.power(p)),
        ("same_side", &[Point(p), Point(q), L(l)]) => Truth((l.height(p) * l.height(q)).is_positive()),
        ("tangent", &[L(l), K(k)] | &[K(k), L(l)]) => Truth(l.height(k.center).abs().equals(k.radius)),
        ("tangent", &[K(k), K(c)]) => {
            let (apart, spans) =
                (dist(k.center, c.center), [k.radius + c.radius, (k.radius - c.radius).abs()]);
            Truth(!apart.is_zero() && spans.iter().any(|span| span.equals(apart)))
        }
        _ => {
            if let Some(points) = all(arguments, |own| if let Point(p) = own { Some(p) } else { None }) {
                on_points(name, &points)?
            } else if let Some(lines) = all(arguments, |own| if let L(l) = own { Some(l) } else { None }) {
                on_lines(name, &lines)
            } else {
                let numbers =
                    all(arguments, |own| if let Number(x) | Directed(x) = own { Some(x) } else { None });
                let numbers = numbers.unwrap_or_else(|| panic!("the oracle has no {name} for {arguments:?}"));
                on_numbers(name, &numbers, arguments.iter().any(|own| matches!(own, Directed(_))))?
            }
        }
    })
}
