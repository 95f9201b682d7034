//! Common points of lines and circles.

use super::value::CurveId;
use super::{Arguments, Pick, Plane, Term, Vector};
use crate::algebra::statement::{Avoid, Relation};
use crate::geometry::Condition;

/// The two points `(base ± √radicand · direction) / scale`.
struct Pair<'a> {
    base: Vector<'a>,
    direction: Vector<'a>,
    scale: Term<'a>,
    radicand: Term<'a>,
}

fn curves(given: &Arguments) -> [CurveId; 2] {
    [0, 1]
        .map(|place| if given.is_circle(place) { given.circle(place).curve } else { given.line(place).curve })
}

impl<'a> Plane<'a> {
    /// A common point of the first two arguments, as [`Plane::pick`] says.
    pub fn intersect(&mut self, given: &Arguments<'a>) -> Vector<'a> {
        let point = if given.is_circle(0) || given.is_circle(1) {
            self.cut_circle(given)
        } else {
            let (l, m) = (given.line(0), given.line(1));
            self.require_nonzero(l.direction.cross(m.direction), Condition::not_parallel(&given.ids[..2]));
            self.meet(&l, &m)
        };
        for (place, curve) in curves(given).into_iter().enumerate() {
            self.note_on(point, curve);
            if !given.is_circle(place) {
                let within = self.object.map(|point| Condition::Within { point, part: given.ids[place] });
                for inward in given.line(place).extent.bounds(point) {
                    self.require(Relation::NonNegative, inward, within.clone());
                }
            }
        }
        point
    }

    /// A common point of the first two arguments that is required to differ from the third.
    pub fn intersect_apart(&mut self, given: &Arguments<'a>) -> Vector<'a> {
        self.pick = Pick::Beside(given.point(2));
        let point = self.intersect(given);
        let apart = self.object.map(|object| Condition::distinct(object, given.ids[2]));
        self.require(Relation::NonZero, point.squared_distance(given.point(2)), apart);
        point
    }

    /// Whether a point lies on the first two arguments by construction.
    pub fn is_noted_on_both(&self, point: Vector<'a>, given: &Arguments<'a>) -> bool {
        curves(given).into_iter().all(|curve| self.is_noted_on(point, curve))
    }

    fn cut_circle(&mut self, given: &Arguments<'a>) -> Vector<'a> {
        let known = if let Pick::Beside(known) = self.pick { Some(known) } else { None };
        if let Some(known) = known.filter(|&known| self.is_noted_on_both(known, given)) {
            return self.second_point(given, known);
        }
        let Pair { base, direction, scale, radicand } = self.pair(given);
        let avoid = known.map(|known| Avoid {
            base: base.formulas(),
            direction: direction.formulas(),
            scale: scale.formula,
            taken: known.formulas(),
        });
        let meet = avoid.is_none().then(|| Condition::Meet([given.ids[0], given.ids[1]]));
        let root = self.choose_root(radicand, avoid, meet);
        self.divided(base + direction * root, scale)
    }

    /// Both common points are mirror images in a line through the centre.
    fn second_point(&mut self, given: &Arguments<'a>, known: Vector<'a>) -> Vector<'a> {
        let (center, mirror) = match (given.is_circle(0), given.is_circle(1)) {
            (true, true) => (given.circle(0).center, self.between_centers(given)),
            (true, false) => (given.circle(0).center, given.line(1).direction.quarter_turn()),
            (false, _) => (given.circle(1).center, given.line(0).direction.quarter_turn()),
        };
        self.reflect(known, center, mirror)
    }

    fn pair(&mut self, given: &Arguments<'a>) -> Pair<'a> {
        let circle = given.circle(usize::from(!given.is_circle(0)));
        // The chord's middle lies `reach · normal / |normal|²` from the centre.
        let (normal, reach) = if given.is_circle(0) && given.is_circle(1) {
            let apart = self.between_centers(given);
            (apart, (apart.norm() + circle.squared_radius - given.circle(1).squared_radius).halved())
        } else {
            let line = given.line(usize::from(given.is_circle(0)));
            (line.direction.quarter_turn(), -line.side(circle.center))
        };
        let scale = normal.norm();
        let radicand = circle.squared_radius * scale - reach.squared();
        Pair {
            base: circle.center * scale + normal * reach,
            direction: normal.quarter_turn(),
            scale,
            radicand,
        }
    }
}
