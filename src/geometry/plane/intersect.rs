//! Common points of two curves.

use super::{Arguments, Circle, Curve, Pick, Plane, Term, Vector};
use crate::algebra::statement::{Avoid, Relation};
use crate::geometry::Condition;

impl<'a> Plane<'a> {
    /// A common point of the first two arguments, as [`Plane::pick`] says. Any further ones are known common points.
    pub fn intersect(&mut self, given: &Arguments<'a>) -> Vector<'a> {
        let (curves, object) = ([given.ids[0], given.ids[1]], self.object);
        let exists = |count| object.map(|point| Condition::CommonPoint { point, curves, count });
        let point = match (given.curve(0), given.curve(1)) {
            (Curve::Line(l), Curve::Line(m)) => {
                self.require_nonzero(l.direction.cross(m.direction), Condition::not_parallel(&curves));
                self.meet(&l, &m)
            }
            (Curve::Line(line), Curve::Circle(circle)) | (Curve::Circle(circle), Curve::Line(line)) => {
                let normal = line.direction.quarter_turn();
                self.cut_circle(given, &circle, normal, || -line.side(circle.center))
            }
            (Curve::Circle(k), Curve::Circle(m)) => {
                let apart = self.between_centers(given);
                self.cut_circle(given, &k, apart, || {
                    (apart.norm() + k.squared_radius - m.squared_radius).halved()
                })
            }
            (Curve::Line(line), Curve::Conic(conic)) | (Curve::Conic(conic), Curve::Line(line)) => {
                self.cut_conic_by_line(&conic, &line, exists)
            }
            (Curve::Circle(circle), Curve::Conic(conic)) => self.cut_conic_by_circle(
                &conic,
                &circle,
                &given.after(2),
                Condition::NotCircle(curves[1]),
                exists,
            ),
            (Curve::Conic(conic), Curve::Circle(circle)) => self.cut_conic_by_circle(
                &conic,
                &circle,
                &given.after(2),
                Condition::NotCircle(curves[0]),
                exists,
            ),
            (Curve::Conic(_), Curve::Conic(_)) => unreachable!("no signature admits two conics"),
        };
        for (place, part) in curves.into_iter().enumerate() {
            let (curve, within) = (given.curve(place), object.map(|point| Condition::Within { point, part }));
            self.note_on(point, curve.id());
            let (relation, bounds) = match curve {
                Curve::Line(line) => (Relation::NonNegative, line.extent.bounds(point)),
                Curve::Circle(circle) => (Relation::Positive, Vec::from_iter(circle.bound(point))),
                Curve::Conic(conic) => {
                    self.note_on_conic(point, &conic);
                    continue;
                }
            };
            bounds.into_iter().for_each(|inward| self.require(relation, inward, within.clone()));
        }
        point
    }

    /// A common point of the first two arguments that is required to differ from the third.
    pub fn intersect_apart(&mut self, given: &Arguments<'a>) -> Vector<'a> {
        // A line may meet a conic just once, and then it has no second point for one that is not common.
        let has_conic = [0, 1].into_iter().any(|place| matches!(given.curve(place), Curve::Conic(_)));
        let is_beside = !has_conic || self.is_noted_on_both(given.point(2), given);
        self.pick = if is_beside { Pick::Beside(given.point(2)) } else { Pick::Either };
        let point = self.intersect(&given.at(&[0, 1]));
        let apart = self.object.map(|object| Condition::distinct(object, given.ids[2]));
        self.require(Relation::NonZero, point.squared_distance(given.point(2)), apart);
        point
    }

    /// Whether a point lies on the first two arguments by construction.
    pub fn is_noted_on_both(&self, point: Vector<'a>, given: &Arguments<'a>) -> bool {
        [0, 1].into_iter().all(|place| self.is_noted_on(point, given.curve(place).id()))
    }

    /// An end of the chord whose middle lies `reach · normal / |normal|²` from the centre.
    fn cut_circle(
        &mut self,
        given: &Arguments<'a>,
        circle: &Circle<'a>,
        normal: Vector<'a>,
        reach: impl FnOnce() -> Term<'a>,
    ) -> Vector<'a> {
        let known = if let Pick::Beside(known) = self.pick { Some(known) } else { None };
        if let Some(known) = known.filter(|&known| self.is_noted_on_both(known, given)) {
            // The ends are mirror images in a line through the centre.
            return self.reflect(known, circle.center, normal);
        }
        let (reach, scale) = (reach(), normal.norm());
        let radicand = circle.squared_radius * scale - reach.squared();
        let (base, direction) = (circle.center * scale + normal * reach, normal.quarter_turn());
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
}
