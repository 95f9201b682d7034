//! Common points of a conic and a line or circle.

use super::conic::Section;
use super::value::{Conic, Species};
use super::{Arguments, Circle, Line, Pick, Plane, Vector};
use crate::algebra::statement::{Avoid, Relation};
use crate::geometry::{Condition, Count};

impl<'a> Plane<'a> {
    /// A common point, as [`Plane::pick`] says. `exists` says in words that there is one, or a further one.
    pub(super) fn cut_conic_by_line(
        &mut self,
        conic: &Conic<'a>,
        line: &Line<'a>,
        exists: impl Fn(Count) -> Option<Condition>,
    ) -> Vector<'a> {
        let section = conic.section(line);
        let Section { leading, middle, constant } = section;
        let is_ellipse = matches!(conic.species, Species::Ellipse(_));
        // The one point of a line along an asymptote has no second beside it.
        let has_two = is_ellipse || !matches!(self.pick, Pick::Either);
        if has_two && !is_ellipse {
            self.require(Relation::NonZero, leading, exists(Count::Further));
        }
        let base = line.anchor * leading - line.direction * middle;
        let root = match self.pick {
            Pick::Beside(known)
                if [conic.curve, line.curve].iter().all(|&on| self.is_noted_on(known, on)) =>
            {
                return self.divided(base + base - known * leading, leading);
            }
            Pick::Beside(known) => {
                let avoid = Avoid {
                    base: base.formulas(),
                    direction: line.direction.formulas(),
                    scale: leading.formula,
                    taken: known.formulas(),
                };
                self.choose_root(section.discriminant(), Some(avoid), None)
            }
            Pick::Either | Pick::Twin(_) => {
                self.choose_root(section.discriminant(), None, exists(Count::One))
            }
        };
        if has_two {
            return self.divided(base + line.direction * root, leading);
        }
        // Where the leading term is zero the equation is linear. Its solution is the limit of one of the two roots,
        // so the step is continuous.
        let is_quadratic = self.indicator(leading);
        let is_linear = self.integer(1) - is_quadratic;
        let above = is_quadratic * (root - middle) - is_linear * constant;
        let below = leading + is_linear * (middle + middle);
        self.require(Relation::NonZero, below, exists(Count::One));
        self.divided(line.anchor * below + line.direction * above, below)
    }

    /// A common point beside the `known` ones. With `w` the vector from the circle's centre as a complex number,
    /// the four are the roots of `conj(skew)·w⁴ + 2·conj(normal)·w³ + …`, where `normal` is that at the centre.
    pub(super) fn cut_conic_by_circle(
        &mut self,
        conic: &Conic<'a>,
        circle: &Circle<'a>,
        known: &Arguments<'a>,
        no_circle: Condition,
        exists: impl Fn(Count) -> Option<Condition>,
    ) -> Vector<'a> {
        let count = known.ids.len();
        if !(2..=3).contains(&count) {
            // No step takes a root of degree three or four, so the point is bound by an equation.
            let point = self.free_point_on_conic(conic);
            let exists = exists(if count == 1 { Count::Further } else { Count::One });
            if count == 1 {
                self.require(Relation::NonZero, point.squared_distance(known.point(0)), exists.clone());
            }
            self.require(Relation::Zero, circle.power(point), exists);
            return point;
        }
        for second in 1..count {
            for first in 0..second {
                self.distinct(known, first, second);
            }
        }
        let (skew, center) = (conic.form.skew, circle.center);
        self.require_nonzero(skew.norm(), no_circle);
        let all_four = self.divided(conic.normal_at(center).turn_to(skew) * self.integer(-2), skew.norm());
        let unknown = known.all_points().into_iter().fold(all_four, |sum, point| sum - (point - center));
        if count == 3 {
            return self.place(center + unknown);
        }
        // The two common chords are equally inclined to the axes of the conic.
        let direction = self.place((known.point(1) - known.point(0)).turn_to(skew));
        let middle = self.place(center + unknown * self.fraction(1, 2));
        let root = self.choose_root(-circle.power(middle) * direction.norm(), None, exists(Count::Further));
        self.divided(middle * direction.norm() + direction * root, direction.norm())
    }
}
