//! Conics as the manual describes them, on numbers. `None` is a call that has no value.

use crate::curves::{Circle, Line, dist, line, orientation, unless};
use crate::real::{Complex, Real};

#[derive(Clone, Copy, Debug)]
pub struct Conic {
    /// The coefficients of `x²`, `xy`, `y²`, `x`, `y` and 1 in its equation.
    terms: [Real; 6],
    /// Some point of it.
    point: Complex,
}

fn squared_dist(a: Complex, b: Complex) -> Real {
    (b - a).dot(b - a)
}

impl Conic {
    /// The zeros of a quadratic function, which six of its values give.
    fn of(point: Complex, function: impl Fn(Complex) -> Real) -> Conic {
        let [origin, right, left, up, down, corner] =
            [[0.0, 0.0], [1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0], [1.0, 1.0]]
                .map(|at| function(Complex::of(at)));
        let half = Real::of(0.5);
        let (xx, yy) = ((right + left) * half - origin, (up + down) * half - origin);
        let (x, y) = ((right - left) * half, (up - down) * half);
        Conic { terms: [xx, corner - right - up + origin, yy, x, y, origin], point }
    }

    pub fn through(points @ [a, b, c, d, e]: [Complex; 5]) -> Option<Conic> {
        let is_flat = |i: usize, j: usize, k: usize| orientation(points[i], points[j], points[k]).is_zero();
        unless((0..5).any(|k| (0..k).any(|j| (0..j).any(|i| is_flat(i, j, k)))))?;
        let diagonals = |x| orientation(a, c, x) * orientation(b, d, x);
        let sides = |x| orientation(a, b, x) * orientation(c, d, x);
        Some(Conic::of(a, |x| diagonals(x) * sides(e) - sides(x) * diagonals(e)))
    }

    pub fn ellipse(f: Complex, g: Complex, p: Complex) -> Option<Conic> {
        let axis = dist(p, f) + dist(p, g);
        (axis - dist(f, g)).is_positive().then(|| Conic::with_foci(f, g, p, axis))
    }

    pub fn hyperbola(f: Complex, g: Complex, p: Complex) -> Option<Conic> {
        let axis = (dist(p, f) - dist(p, g)).abs();
        (axis.is_positive() && (dist(f, g) - axis).is_positive()).then(|| Conic::with_foci(f, g, p, axis))
    }

    /// The product of the four numbers `axis ± XF ± XG` is zero.
    fn with_foci(f: Complex, g: Complex, p: Complex, axis: Real) -> Conic {
        Conic::of(p, |x| {
            let (to_f, to_g, square) = (squared_dist(x, f), squared_dist(x, g), axis * axis);
            (to_f - to_g) * (to_f - to_g) - Real::of(2.0) * square * (to_f + to_g) + square * square
        })
    }

    pub fn parabola(focus: Complex, directrix: Line) -> Option<Conic> {
        unless(directrix.height(focus).is_zero())?;
        let vertex = (focus + directrix.foot(focus)).scaled(Real::of(0.5));
        Some(Conic::of(vertex, |x| squared_dist(x, focus) - squared_dist(x, directrix.foot(x))))
    }

    /// The quadratic terms alone.
    fn bend(self, Complex(x, y): Complex) -> Real {
        self.terms[0] * x * x + self.terms[1] * x * y + self.terms[2] * y * y
    }

    pub fn value(self, point: Complex) -> Real {
        self.bend(point) + Complex(self.terms[3], self.terms[4]).dot(point) + self.terms[5]
    }

    pub fn gradient(self, Complex(x, y): Complex) -> Complex {
        let [xx, xy, yy, of_x, of_y, _] = self.terms;
        Complex((xx + xx) * x + xy * y + of_x, xy * x + (yy + yy) * y + of_y)
    }

    /// Positive for an ellipse, zero for a parabola and negative for a hyperbola.
    pub fn roundness(self) -> Real {
        Real::of(4.0) * self.terms[0] * self.terms[2] - self.terms[1] * self.terms[1]
    }

    pub fn is_circle(self) -> bool {
        self.terms[0].equals(self.terms[2]) && self.terms[1].is_zero()
    }

    pub fn equals(self, other: Conic) -> bool {
        let (own, others) = (self.terms, other.terms);
        (0..6).all(|i| (0..i).all(|j| (own[i] * others[j]).equals(own[j] * others[i])))
    }

    pub fn center(self) -> Option<Complex> {
        let [xx, xy, yy, x, y, _] = self.terms;
        unless(self.roundness().is_zero())?;
        Some(Complex(xy * y - (yy + yy) * x, xy * x - (xx + xx) * y).scaled(Real::of(1.0) / self.roundness()))
    }

    pub fn polar(self, point: Complex) -> Option<Line> {
        let normal = self.gradient(point);
        unless(normal.is_zero())?;
        line(point - normal.scaled(Real::of(2.0) * self.value(point) / normal.dot(normal)), normal.times_i())
    }

    /// The coefficients of `t²`, `t` and 1 in the equation at `start + t·step`.
    fn along(self, line: Line) -> [Real; 3] {
        [self.bend(line.step), self.gradient(line.start).dot(line.step), self.value(line.start)]
    }

    pub fn discriminant(self, line: Line) -> Real {
        let [a, b, c] = self.along(line);
        b * b - Real::of(4.0) * a * c
    }

    /// With the whole line. A point of contact is there twice.
    pub fn cut(self, line: Line) -> Option<Vec<Complex>> {
        let [a, b, c] = self.along(line);
        let places = if a.is_zero() {
            unless(b.is_zero()).map(|()| vec![-c / b])?
        } else {
            self.discriminant(line).sqrt().map(|root| vec![(root - b) / (a + a), (-root - b) / (a + a)])?
        };
        Some(places.into_iter().map(|place| line.start + line.step.scaled(place)).collect())
    }

    /// The other end of a chord from its known point.
    pub fn point_towards(self, direction: Complex) -> Option<Complex> {
        let [a, b, _] = self.along(line(self.point, direction)?);
        unless(a.is_zero()).map(|()| self.point - direction.scaled(b / a))
    }

    /// The line through the other two common points with a circle that meets it at `a` and `b`. One conic of their
    /// pencil is that line together with AB.
    pub fn opposite_chord(self, circle: Circle, a: Complex, b: Complex) -> Option<Line> {
        unless(a.equals(b) || self.is_circle())?;
        let (middle, across) = ((a + b).scaled(Real::of(0.5)), (b - a).times_i());
        let share = self.value(middle) / circle.power(middle);
        let other_factor = |x| (self.value(x) - share * circle.power(x)) / orientation(a, b, x);
        let start = a + across;
        let rise = |step| other_factor(start + step) - other_factor(start);
        let normal = ((b - a).scaled(rise(b - a)) + across.scaled(rise(across)))
            .scaled(Real::of(1.0) / across.dot(across));
        line(start - normal.scaled(other_factor(start) / normal.dot(normal)), normal.times_i())
    }
}
