//! Common points of two curves.

use super::Unwritable;
use super::curves::Curve::{Round, Straight};
use super::curves::{Circle, Line};
use super::figure::{Figure, Value};
use super::vector::Vector;
use crate::geometry::{Construction, Definition, ObjectId};

impl<'s> Figure<'s> {
    pub fn intersect(
        &self,
        id: ObjectId,
        curve_ids: [ObjectId; 2],
        other_than: Option<ObjectId>,
    ) -> Result<Vector<'s>, Unwritable> {
        let curves = [self.curve(curve_ids[0])?, self.curve(curve_ids[1])?];
        let avoided = other_than.map(|point| self.point(point)).transpose()?;
        let is_allowed = |point: Vector<'s>| {
            let differs = self.reals.all(avoided.map(|avoided| !point.equals(avoided)));
            curves[0].reaches(point) & curves[1].reaches(point) & differs
        };
        let (line, circle) = match curves {
            [Straight(first), Straight(second)] => {
                self.require(!first.is_parallel_to(second));
                self.require(is_allowed(first.meet(second)));
                return Ok(first.meet(second));
            }
            [Straight(line), Round(circle)] | [Round(circle), Straight(line)] => (line, circle),
            [Round(first), Round(second)] => {
                self.between_distinct(first.center, second.center);
                (first.radical_axis(second), first)
            }
        };
        let is_common =
            |&point: &ObjectId| curve_ids.iter().all(|&curve| is_made_on(self.construction, point, curve));
        let [point, twin] = match other_than.filter(is_common).or(self.second_points.get(&id).copied()) {
            Some(known) => {
                let known = self.point(known)?;
                let is_right = curves[0].carries(known) & curves[1].carries(known);
                self.readings_are_right.set(self.readings_are_right.get() & is_right);
                // The two common points are mirror images in the perpendicular from the centre to the line.
                let second = known.reflected_in(Line::new(known, line.direction).foot(circle.center));
                [second, known]
            }
            None => {
                let [point, twin] = self.common_points(id, line, circle);
                self.narrow(is_allowed(twin).implies(is_allowed(point)));
                [point, twin]
            }
        };
        self.require(is_allowed(point));
        self.twins.borrow_mut().insert(id, (Value::Point(twin), is_allowed(twin)));
        Ok(point)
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
            | "diameter" | "circumcircle" | "angle_circle" => is_among(point, arguments),
            "circle" | "angle_bisector" | "external_bisector" | "trisector" => {
                is_among(point, &arguments[1..2])
            }
            _ => false,
        },
        _ => false,
    };
    point_says_so || curve_says_so
}
