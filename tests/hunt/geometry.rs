//! The built-ins as the manual describes them, on numbers. `None` is a call that has no value.

use crate::conic::Conic;
use crate::curves::{Circle, Line, dist, line, orientation, unless};
use crate::polygon;
use crate::real::{Complex, Real};

#[derive(Clone, Copy, Debug)]
pub enum Value {
    Point(Complex),
    Line(Line),
    Circle(Circle),
    Conic(Conic),
    /// Also an angle, in degrees.
    Number(Real),
    /// In degrees. A single one lies in [0, 180), and equations are read modulo 180.
    Directed(Real),
    Truth(bool),
}

use Value::{Circle as K, Conic as E, Directed, Line as L, Number, Point, Truth};

pub fn circle(center: Complex, radius: Real) -> Option<Value> {
    radius.is_positive().then_some(K(Circle { center, radius, chord: None }))
}

fn half(vector: Complex) -> Complex {
    vector.scaled(Real::of(0.5))
}

impl Value {
    pub fn equals(self, other: Value) -> bool {
        match (self, other) {
            (Point(a), Point(b)) => a.equals(b),
            (L(l), L(m)) => l.height(m.start).is_zero() && l.step.cross(m.step).is_zero(),
            (K(k), K(c)) => k.center.equals(c.center) && k.radius.equals(c.radius),
            (E(c), E(d)) => c.equals(d),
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
            (Point(p), K(k)) => k.power(p).is_zero() && k.reaches(p),
            (Point(p), E(c)) => c.value(p).is_zero(),
            _ => false,
        }
    }

    /// Whether a point of the whole curve is within the part that it stands for.
    fn reaches(self, point: Complex) -> bool {
        match self {
            L(l) => l.reaches(point),
            K(k) => k.reaches(point),
            _ => true,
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

pub fn are_concyclic(points: &[Complex]) -> bool {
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
        ("arc" | "other_arc", &[b, a, c]) => {
            let is_left = orientation(b, c, a).is_positive() == (name == "arc");
            let (center, chord) =
                (circumcenter(a, b, c)?, if is_left { line(b, c - b) } else { line(c, b - c) });
            K(Circle { center, radius: dist(center, a), chord })
        }
        ("conic", &[a, b, c, d, e]) => E(Conic::through([a, b, c, d, e])?),
        ("ellipse", &[f, g, p]) => E(Conic::ellipse(f, g, p)?),
        ("hyperbola", &[f, g, p]) => E(Conic::hyperbola(f, g, p)?),
        ("perimeter", _) => Number(polygon::perimeter(points)),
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
        ("between", _) => {
            let goes_on = |run: &[Complex]| (run[1] - run[0]).dot(run[2] - run[1]).is_positive();
            Truth(are_collinear(points) && points.windows(3).all(goes_on))
        }
        ("inside", &[p, ref corners @ ..]) => Truth(polygon::is_inside(p, corners)),
        ("similar" | "congruent", &[a, b, c, d, e, f]) => {
            let sides =
                [[a, b, d, e], [b, c, e, f], [a, c, d, f]].map(|[p, q, r, s]| [dist(p, q), dist(r, s)]);
            unless(name == "similar" && sides.iter().flatten().any(|side| side.is_zero()))?;
            let scale = if name == "similar" { sides[0][1] / sides[0][0] } else { Real::of(1.0) };
            Truth(sides.iter().all(|&[first, second]| (first * scale).equals(second)))
        }
        _ => Truth(
            polygon::has_shape(name, points)
                .unwrap_or_else(|| panic!("the oracle has no {name} for {} points", points.len())),
        ),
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

fn on_circles(name: &str, circles: &[Circle]) -> Option<Value> {
    let touch =
        |k: Circle, c: Circle, span: Real| !span.is_zero() && dist(k.center, c.center).equals(span.abs());
    Some(match (name, circles) {
        ("center", &[k]) => Point(k.center),
        ("radius", &[k]) => Number(k.radius),
        ("midpoint", &[k]) => Point(k.center + k.chord?.step.times_i().unit().scaled(k.radius)),
        ("radical_axis", &[k, c]) => L(k.radical_axis(c)?),
        ("tangent", &[k, c]) => Truth(touch(k, c, k.radius + c.radius) || touch(k, c, k.radius - c.radius)),
        ("tangent_externally", &[k, c]) => Truth(touch(k, c, k.radius + c.radius)),
        ("tangent_internally", &[k, c]) => Truth(touch(k, c, k.radius - c.radius)),
        ("coaxial", &[first, ..]) => {
            let others = circles.iter().filter(|&&own| !K(own).equals(K(first)));
            let axes: Option<Vec<Line>> = others.map(|&own| first.radical_axis(own)).collect();
            Truth(axes.is_some_and(|axes| axes.iter().all(|&axis| L(axis).equals(L(axes[0])))))
        }
        _ => panic!("the oracle has no {name} for {} circles", circles.len()),
    })
}

/// The image of a line or circle under a map of points, from those of two points that fix it.
fn image(name: &str, curve: Value, map: &[Value]) -> Option<Value> {
    let (maker, points) = match curve {
        L(l) => ("line", [l.start, l.start + l.step]),
        K(k) => ("circle", [k.center, k.center + Complex(k.radius, Real::default())]),
        _ => panic!("the oracle has no {name} for {curve:?}"),
    };
    let [first, second] = points.map(|point| call(name, &[&[Point(point)], map].concat()));
    call(maker, &[first?, second?])
}

/// The image of a line or circle, from those of three of its points. It is of whichever kind they give.
fn inverse_curve(mirror: Circle, curve: Value) -> Option<Value> {
    let points = [[0.0, 1.0], [1.0, 0.0], [-1.0, 0.0], [0.6, -0.8]].map(|[x, y]| match curve {
        L(l) => l.start + l.step.scaled(Real::of(x)),
        K(k) => k.center + Complex::of([x, y]).unit().scaled(k.radius),
        _ => panic!("the oracle cannot invert {curve:?}"),
    });
    let images: Vec<Complex> = points.into_iter().filter_map(|point| mirror.inverse(point)).collect();
    on_points("circumcircle", images.get(..3)?).or_else(|| on_points("line", &images[..2]))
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
    match (name, arguments) {
        ("either", _) => Some(arguments.to_vec()),
        ("tangent", &[Point(p), K(k)]) => k.cut(k.polar(p)?)?.iter().map(|&at| k.polar(at).map(L)).collect(),
        ("tangent", &[Point(p), E(c)]) => c.cut(c.polar(p)?)?.iter().map(|&at| c.polar(at).map(L)).collect(),
        ("external_tangents", &[K(k), K(c)]) => {
            Some(k.common_tangents(c, c.radius)?.into_iter().map(L).collect())
        }
        ("internal_tangents", &[K(k), K(c)]) => {
            Some(k.common_tangents(c, -c.radius)?.into_iter().map(L).collect())
        }
        ("intersect", &[first, second, ref known @ ..]) => {
            let common = common_points(first, second, known)?.into_iter();
            Some(common.filter(|&point| first.reaches(point) && second.reaches(point)).map(Point).collect())
        }
        ("other than", &[first, second, avoided]) => {
            let mut common = choices("intersect", &[first, second])?;
            common.retain(|point| !point.equals(avoided));
            Some(common)
        }
        _ => call(name, arguments).map(|value| vec![value]),
    }
}

/// Of the whole curves. For a circle and a conic the oracle finds only those beside two or three `known` ones.
fn common_points(first: Value, second: Value, known: &[Value]) -> Option<Vec<Complex>> {
    Some(match (first, second, known) {
        (L(l), L(m), _) => vec![l.meet(m)?],
        (L(l), K(k), _) | (K(k), L(l), _) => k.cut(l)?.to_vec(),
        (L(l), E(c), _) | (E(c), L(l), _) => c.cut(l)?,
        (K(k), K(c), _) => k.cut(k.radical_axis(c)?)?.to_vec(),
        (K(k), E(c), &[Point(a), Point(b)]) => k.cut(c.opposite_chord(k, a, b)?)?.to_vec(),
        (K(k), E(c), &[Point(a), Point(b), Point(third)]) => {
            let middle = c.opposite_chord(k, a, b)?.foot(k.center);
            vec![middle + middle - third]
        }
        _ => return None,
    })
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
        ("or", _) => Truth(arguments.iter().any(|own| matches!(own, Truth(true)))),
        ("implies", &[Truth(premise), Truth(conclusion)]) => Truth(!premise || conclusion),
        ("reflect" | "translate" | "rotate" | "dilate", &[curve @ (L(_) | K(_)), ref map @ ..]) => {
            image(name, curve, map)?
        }
        ("invert", &[curve @ (L(_) | K(_)), K(k)]) => inverse_curve(k, curve)?,
        ("parabola", &[Point(focus), L(directrix)]) => E(Conic::parabola(focus, directrix)?),
        ("polar", &[Point(p), E(c)]) => L(c.polar(p)?),
        ("center", &[E(c)]) => Point(c.center()?),
        ("center", &[Point(p), E(c)]) => Truth(c.gradient(p).is_zero()),
        ("circle", &[E(c)]) => Truth(c.is_circle()),
        ("ellipse", &[E(c)]) => Truth(c.roundness().is_positive()),
        ("parabola", &[E(c)]) => Truth(c.roundness().is_zero()),
        ("hyperbola", &[E(c)]) => Truth((-c.roundness()).is_positive()),
        ("tangent", &[L(l), E(c)] | &[E(c), L(l)]) => Truth(c.discriminant(l).is_zero()),
        ("foot", &[Point(p), L(l)]) => Point(l.foot(p)),
        ("reflect", &[Point(p), L(l)]) => Point(l.foot(p) + l.foot(p) - p),
        ("rotate", &[Point(p), Point(o), Number(t)]) => Point(o + (p - o) * Complex::turn(t)),
        ("dilate", &[Point(p), Point(o), Number(x)]) => Point(o + (p - o).scaled(x)),
        ("invert", &[Point(p), K(k)]) => Point(k.inverse(p)?),
        ("parallel", &[Point(p), L(l)]) => L(line(p, l.step)?),
        ("perpendicular", &[Point(p), L(l)]) => L(line(p, l.step.times_i())?),
        ("line_at", &[Point(p), L(l), Number(t) | Directed(t)]) => L(line(p, l.step * Complex::turn(t))?),
        ("polar", &[Point(p), K(k)]) => L(k.polar(p)?),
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
        ("power", &[Point(p), K(k)]) => Number(k.power(p)),
        ("same_side", &[Point(p), Point(q), L(l)]) => Truth((l.height(p) * l.height(q)).is_positive()),
        ("tangent", &[L(l), K(k)] | &[K(k), L(l)]) => Truth(l.height(k.center).abs().equals(k.radius)),
        ("opposite_sides", &[Point(p), Point(q), L(l)]) => Truth((-l.height(p) * l.height(q)).is_positive()),
        ("inside", &[Point(p), K(k)]) => Truth((-k.power(p)).is_positive()),
        ("outside", &[Point(p), K(k)]) => Truth(k.power(p).is_positive()),
        _ => {
            if let Some(points) = all(arguments, |own| if let Point(p) = own { Some(p) } else { None }) {
                on_points(name, &points)?
            } else if let Some(lines) = all(arguments, |own| if let L(l) = own { Some(l) } else { None }) {
                on_lines(name, &lines)
            } else if let Some(circles) = all(arguments, |own| if let K(k) = own { Some(k) } else { None }) {
                on_circles(name, &circles)?
            } else {
                let numbers =
                    all(arguments, |own| if let Number(x) | Directed(x) = own { Some(x) } else { None });
                let numbers = numbers.unwrap_or_else(|| panic!("the oracle has no {name} for {arguments:?}"));
                on_numbers(name, &numbers, arguments.iter().any(|own| matches!(own, Directed(_))))?
            }
        }
    })
}
