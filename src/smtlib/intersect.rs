//! Common points of two curves.

use super::curves::Curve::{self, Conic, Round, Straight};
use super::curves::{Circle, Line};
use super::figure::{Figure, Value};
use super::formula::Formula;
use super::vector::Vector;
use super::{Unwritable, curves};
use crate::geometry::{Construction, Definition, ObjectId};

/// A common point, the other one, and where there is another.
type Pair<'s> = (Vector<'s>, Vector<'s>, Formula<'s>);

impl<'s> Figure<'s> {
    /// `known` are the common points of a circle and a conic that the call passes over.
    pub fn intersect(
        &self,
        id: ObjectId,
        curve_ids: [ObjectId; 2],
        known: &[ObjectId],
        other_than: Option<ObjectId>,
    ) -> Result<Vector<'s>, Unwritable> {
        let curves = [self.curve(curve_ids[0])?, self.curve(curve_ids[1])?];
        let avoided = other_than.map(|point| self.point(point)).transpose()?;
        let is_allowed = |point: Vector<'s>| {
            let differs = self.reals.all(avoided.map(|avoided| !point.equals(avoided)));
            curves[0].reaches(point) & curves[1].reaches(point) & differs
        };
        let (line, curve) = match curves {
            [Straight(first), Straight(second)] => {
                self.require(!first.is_parallel_to(second));
                self.require(is_allowed(first.meet(second)));
                return Ok(first.meet(second));
            }
            [Straight(line), curve] | [curve, Straight(line)] => (line, curve),
            [Round(first), Round(second)] => {
                self.between_distinct(first.center, second.center);
                (first.radical_axis(second), Round(first))
            }
            [Round(circle), Conic(conic)] | [Conic(conic), Round(circle)] => {
                return self.further_common_point(id, circle, conic, known, is_allowed);
            }
            [Conic(_), Conic(_)] => return Err(self.no_definition()),
        };
        let is_common =
            |&point: &ObjectId| curve_ids.iter().all(|&curve| is_made_on(self.construction, point, curve));
        let Some(first) = other_than.filter(is_common).or(self.second_points.get(&id).copied()) else {
            return Ok(self.choose(id, self.ends_of_chord(id, line, curve, None)?, is_allowed));
        };
        let first = self.common_point(first, curves)?;
        let (_, second, exists) = self.ends_of_chord(id, line, curve, Some(first))?;
        self.require(exists & is_allowed(second));
        self.twins.borrow_mut().insert(id, (Value::Point(first), is_allowed(first)));
        Ok(second)
    }

    /// A common point of a circle and a conic beside the known ones.
    fn further_common_point(
        &self,
        id: ObjectId,
        circle: Circle<'s>,
        conic: curves::Conic<'s>,
        known: &[ObjectId],
        is_allowed: impl Fn(Vector<'s>) -> Formula<'s>,
    ) -> Result<Vector<'s>, Unwritable> {
        let curves = [Round(circle), Conic(conic)];
        let known: Vec<_> =
            known.iter().map(|&own| self.common_point(own, curves)).collect::<Result<_, _>>()?;
        let point = match known[..] {
            [a, b] => {
                let pair =
                    self.ends_of_chord(id, self.opposite_chord(conic, circle, a, b), Round(circle), None)?;
                return Ok(self.choose(id, pair, is_allowed));
            }
            [a, b, third] => {
                self.require(!third.equals(a) & !third.equals(b));
                second_end(circle, third, self.opposite_chord(conic, circle, a, b).direction)
            }
            [first] => {
                let point = self.any_common_point(id, curves)?;
                self.between_distinct(first, point);
                point
            }
            _ => self.any_common_point(id, curves)?,
        };
        self.require(is_allowed(point));
        Ok(point)
    }

    /// A point that the prover says is on both curves. That is part of what a script confirms.
    fn common_point(&self, id: ObjectId, curves: [Curve<'s>; 2]) -> Result<Vector<'s>, Unwritable> {
        let point = self.point(id)?;
        let is_right = curves[0].carries(point) & curves[1].carries(point);
        self.readings_are_right.set(self.readings_are_right.get() & is_right);
        Ok(point)
    }

    /// Only a hypothesis can say that there is one, as that needs no formula for it.
    fn any_common_point(&self, id: ObjectId, curves: [Curve<'s>; 2]) -> Result<Vector<'s>, Unwritable> {
        if self.reals.claim_is_defined.get().is_some() {
            return Err(Unwritable::Quantifier);
        }
        let [x, y] = ["x", "y"].map(|axis| self.reals.variable(self.name(id), axis));
        self.require(self.reals.all(curves.map(|curve| curve.carries(Vector { x, y }))));
        Ok(Vector { x, y })
    }

    /// The first of a pair in either order, which is to be one that is allowed.
    fn choose(
        &self,
        id: ObjectId,
        (point, twin, has_twin): Pair<'s>,
        is_allowed: impl Fn(Vector<'s>) -> Formula<'s>,
    ) -> Vector<'s> {
        let is_twin_allowed = has_twin & is_allowed(twin);
        self.narrow(is_twin_allowed.implies(is_allowed(point)));
        self.require(is_allowed(point));
        self.twins.borrow_mut().insert(id, (Value::Point(twin), is_twin_allowed));
        point
    }

    /// Where a line meets a circle or a conic: in either order, unless the first is given.
    fn ends_of_chord(
        &self,
        id: ObjectId,
        line: Line<'s>,
        curve: Curve<'s>,
        first: Option<Vector<'s>>,
    ) -> Result<Pair<'s>, Unwritable> {
        Ok(match (curve, first) {
            (Round(circle), Some(first)) => {
                (first, second_end(circle, first, line.direction), self.reals.truth(true))
            }
            (Round(circle), None) => {
                let [first, second] = self.common_points(id, line, circle);
                (first, second, self.reals.truth(true))
            }
            (Conic(conic), _) => {
                let first = first.unwrap_or_else(|| self.point_on_line_and_conic(id, line, conic));
                let (second, exists) = conic.second_end(first, line.direction);
                (first, second, exists)
            }
            (Straight(_), _) => return Err(self.no_definition()),
        })
    }

    /// In either order. They lie on both sides of the foot from the centre, as far as Pythagoras' theorem says.
    fn common_points(&self, id: ObjectId, line: Line<'s>, circle: Circle<'s>) -> [Vector<'s>; 2] {
        let scale = line.direction.squared_length();
        let room = circle.radius.squared() * scale - line.side(circle.center).squared();
        self.require(!room.is_negative());
        let half_chord = line.direction * (room.either_root(self.name(id)) / scale);
        let foot = line.foot(circle.center);
        [foot + half_chord, foot - half_chord]
    }
}

/// The ends of a chord are mirror images in the perpendicular to it from the centre.
fn second_end<'s>(circle: Circle<'s>, first: Vector<'s>, direction: Vector<'s>) -> Vector<'s> {
    first.reflected_in(Line::new(first, direction).foot(circle.center))
}

/// Whether the text of the point or of the curve says that the one lies on the other.
fn is_made_on(construction: &Construction, point: ObjectId, curve: ObjectId) -> bool {
    let is_among = |wanted: ObjectId, objects: &[ObjectId]| {
        objects.iter().any(|&object| construction.original(object) == construction.original(wanted))
    };
    let definition = |id| &construction[construction.original(id)].definition;
    let point_says_so = match definition(point) {
        Definition::On(carrier) => is_among(curve, &[*carrier]),
        Definition::OtherThan(curves, _) => is_among(curve, curves),
        Definition::Twin(first) => is_made_on(construction, *first, curve),
        Definition::Call(builtin, arguments) => {
            matches!(builtin.name, "intersect" | "foot") && is_among(curve, arguments)
        }
        _ => false,
    };
    let curve_says_so = match definition(curve) {
        Definition::Through(pivot) => is_among(point, &[(*pivot).into()]),
        Definition::CircleThrough(points) => points.iter().any(|&own| is_among(point, &[own.into()])),
        Definition::Call(builtin, arguments) => match builtin.name {
            "line" | "segment" | "ray" | "parallel" | "perpendicular" | "line_at" | "tangent"
            | "diameter" | "circumcircle" | "angle_circle" | "conic" => is_among(point, arguments),
            "ellipse" | "hyperbola" => is_among(point, &arguments[2..]),
            "circle" | "arc" | "angle_bisector" | "external_bisector" | "trisector" => {
                is_among(point, &arguments[1..2])
            }
            _ => false,
        },
        _ => false,
    };
    point_says_so || curve_says_so
}
