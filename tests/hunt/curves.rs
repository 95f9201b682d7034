//! Lines and circles, and their parts, on numbers. `None` is a call that has no value.

use crate::real::{Complex, Real};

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
    /// For an arc, its chord. The arc is to the left of it.
    pub chord: Option<Line>,
}

pub fn unless(is_undefined: bool) -> Option<()> {
    (!is_undefined).then_some(())
}

pub fn line(start: Complex, step: Complex) -> Option<Line> {
    unless(step.is_zero()).map(|()| Line { start, step, ends: 0 })
}

pub fn dist(a: Complex, b: Complex) -> Real {
    (b - a).length()
}

pub fn orientation(a: Complex, b: Complex, c: Complex) -> Real {
    (b - a).cross(c - a)
}

impl Line {
    fn position(self, point: Complex) -> Real {
        (point - self.start).dot(self.step) / self.step.dot(self.step)
    }

    pub fn height(self, point: Complex) -> Real {
        self.step.cross(point - self.start) / self.step.length()
    }

    pub fn foot(self, point: Complex) -> Complex {
        self.start + self.step.scaled(self.position(point))
    }

    pub fn meet(self, other: Line) -> Option<Complex> {
        let slant = self.step.cross(other.step);
        unless(slant.is_zero())?;
        Some(self.start + self.step.scaled((other.start - self.start).cross(other.step) / slant))
    }

    /// Whether a point of the whole line is beyond neither end.
    pub fn reaches(self, point: Complex) -> bool {
        let along = self.position(point);
        ![-along, along - Real::of(1.0)][..self.ends].iter().any(|beyond| beyond.is_positive())
    }

    pub fn ends_at(self, point: Complex) -> bool {
        [self.start, self.start + self.step][..self.ends].iter().any(|end| end.equals(point))
    }
}

impl Circle {
    pub fn power(self, point: Complex) -> Real {
        (point - self.center).dot(point - self.center) - self.radius * self.radius
    }

    /// Whether a point of the whole circle is on the arc, if it is one.
    pub fn reaches(self, point: Complex) -> bool {
        self.chord.is_none_or(|chord| chord.height(point).is_positive())
    }

    pub fn inverse(self, point: Complex) -> Option<Complex> {
        let offset = point - self.center;
        unless(offset.is_zero())?;
        Some(self.center + offset.scaled(self.radius * self.radius / offset.dot(offset)))
    }

    pub fn polar(self, point: Complex) -> Option<Line> {
        line(self.inverse(point)?, (point - self.center).times_i())
    }

    /// A tangent of both, with the radius of the other counted as negative if its centre is to be on the other side.
    pub fn common_tangents(self, other: Circle, other_radius: Real) -> Option<Vec<Line>> {
        let (apart, gap) = (other.center - self.center, self.radius - other_radius);
        unless(apart.is_zero())?;
        let length = (apart.dot(apart) - gap * gap).sqrt()?;
        let spokes = [length, -length].map(|length| (apart * Complex(gap, length)).unit());
        spokes.iter().map(|spoke| line(self.center + spoke.scaled(self.radius), spoke.times_i())).collect()
    }

    /// With the whole line.
    pub fn cut(self, line: Line) -> Option<[Complex; 2]> {
        let middle = line.foot(self.center);
        let reach = line.step.unit().scaled((-self.power(middle)).sqrt()?);
        Some([middle + reach, middle - reach])
    }

    pub fn radical_axis(self, other: Circle) -> Option<Line> {
        let apart = other.center - self.center;
        unless(apart.is_zero())?;
        let share = (other.power(self.center) - self.power(self.center)) / (apart.dot(apart) * Real::of(2.0));
        line(self.center + apart.scaled(share), apart.times_i())
    }
}
