//! Common points of lines and circles.

use super::incidence::CurveId;
use super::{Arguments, Pick, Plane, Term, Vector};
use crate::algebra::statement::{Avoid, Relation};
use crate::geometry::{Condition, ObjectId};

/// The two points `(base ± √radicand · direction) / scale`.
struct Pair<'a> {
    base: Vector<'a>,
    direction: Vector<'a>,
    scale: Term<'a>,
    radicand: Term<'a>,
}

impl<'a> Plane<'a> {
    /// A common point of the first two arguments, which is required to differ from `other_than`.
    pub fn intersect(
        &mut self,
        given: &Arguments<'a>,
        other_than: Option<(ObjectId, Vector<'a>)>,
    ) -> Vector<'a> {
        let curves = [0, 1].map(|place| {
            if given.is_circle(place) { given.circle(place).curve } else { given.line(place).curve }
        });
        let point = if given.is_circle(0) || given.is_circle(1) {
            let rivals = other_than.map_or_else(|| self.rivals.clone(), |named| vec![named]);
            self.cut_circle(given, curves, rivals)
        } else {
            let (l, m) = (given.line(0), given.line(1));
            self.require_nonzero(
                l.direction.cross(m.direction),
                Condition::not_parallel(given.ids[0], given.ids[1]),
            );
            self.meet(&l, &m)
        };
        for (place, curve) in curves.into_iter().enumerate() {
            self.note_on(point, curve);
            if !given.is_circle(place) {
                self.require_within(point, given, place);
            }
        }
        if let Some(((named, at), object)) = other_than.zip(self.object) {
            self.require_nonzero(point.squared_distance(at), Condition::distinct(object, named));
        }
        point
    }

    fn require_within(&mut self, point: Vector<'a>, given: &Arguments<'a>, place: usize) {
        let objects: Vec<_> = self.object.into_iter().chain([given.ids[place]]).collect();
        let in_hypothesis = std::mem::replace(&mut self.in_hypothesis, true);
        for inward in given.line(place).extent.bounds(point) {
            let sign = self.sign(inward, Condition::Other("{0} is not an end of {1}", objects.clone()));
            self.require(Relation::ZeroBySigns, sign * (sign - self.integer(1)), None);
        }
        self.in_hypothesis = in_hypothesis;
    }

    fn cut_circle(
        &mut self,
        given: &Arguments<'a>,
        curves: [CurveId; 2],
        mut rivals: Vec<(ObjectId, Vector<'a>)>,
    ) -> Vector<'a> {
        if !matches!(self.pick, Pick::Unnamed) {
            rivals.clear();
        }
        let mut common =
            rivals.iter().filter(|(_, at)| curves.iter().all(|&curve| self.is_noted_on(*at, curve)));
        let is_alone = |known: &Vector| {
            !self.rivals_are_solutions || rivals.iter().all(|(_, at)| at.formulas() == known.formulas())
        };
        if let Some(&(named, known)) =
            common.next().filter(|(_, known)| is_alone(known) && common.all(|(_, at)| at == known))
        {
            self.passed_over.extend(self.object.map(|object| (object, named)));
            return self.second_point(given, known);
        }
        let Pair { base, direction, scale, radicand } = self.pair(given);
        let avoid = (!rivals.is_empty()).then(|| {
            let (points, taken) = rivals.iter().map(|(id, at)| (*id, at.formulas())).unzip();
            (
                Avoid { base: base.formulas(), direction: direction.formulas(), scale: scale.formula, taken },
                points,
            )
        });
        let root = self.choose_root(
            radicand,
            avoid,
            Condition::Other("{0} does not touch {1}", given.ids[..2].to_vec()),
        );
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
