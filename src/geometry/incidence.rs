//! Which points lie on which curves by their definitions, as a reader of the text sees it.
//!
//! The meaning of a theorem may rest on this, so it must not grow cleverer from one release to the next.

use super::builtins::CenterIs;
use super::{Construction, Definition, Kind, ObjectId};

impl Construction {
    /// Whether the point is declared on the whole curve or made from it, or the curve is made through the point.
    pub fn passes_through(&self, curve: ObjectId, point: ObjectId) -> bool {
        let (curve, point) = (self.original(curve), self.original(point));
        self.incident_inputs(curve).contains(&point) || self.incident_inputs(point).contains(&curve)
    }

    /// Whether a curve passes by definition through a point that is by definition the centre of a circle.
    pub fn passes_through_center(&self, curve: ObjectId, circle: ObjectId) -> bool {
        let (curve, circle) = (self.original(curve), self.original(circle));
        let mut points = self.incident_inputs(curve).into_iter().chain(self.central_input(circle));
        points.any(|point| self.is_center(point, circle) && self.passes_through(curve, point))
    }

    /// The ends of the arcs that a point is declared on or made from.
    pub fn ends_beside(&self, point: ObjectId) -> impl Iterator<Item = [ObjectId; 2]> {
        let arcs =
            self.incident_inputs(self.original(point)).into_iter().filter(|&on| self[on].kind == Kind::Arc);
        arcs.filter_map(|arc| self.builtin_of(arc))
            .map(|(_, corners)| [0, 2].map(|end| self.spoken(corners[end])))
    }

    /// The named points that lie by definition on a circle and a conic, unless they are all four common points.
    pub(super) fn points_to_pass_over(&self, curves: [ObjectId; 2]) -> Vec<ObjectId> {
        let mut common: Vec<ObjectId> = Vec::new();
        for point in self.named_points().map(|(point, _)| ObjectId::from(point)) {
            let is_new = common.iter().all(|&known| self.original(known) != self.original(point));
            if is_new && curves.iter().all(|&curve| self.passes_through(curve, point)) {
                if common.len() == 3 {
                    return Vec::new();
                }
                common.push(point);
            }
        }
        common
    }

    /// The points that a curve is made through, or the curves that a point is made on.
    fn incident_inputs(&self, id: ObjectId) -> Vec<ObjectId> {
        let inputs = match &self[id].definition {
            Definition::Twin(first) => return self.incident_inputs(self.original(*first)),
            Definition::Call(builtin, arguments) => {
                builtin.incident.iter().map(|&place| arguments[place]).collect()
            }
            Definition::OtherThan(curves, _) => curves.to_vec(),
            definition @ (Definition::On(_) | Definition::Through(_) | Definition::CircleThrough(_)) => {
                definition.inputs()
            }
            _ => Vec::new(),
        };
        inputs.into_iter().map(|input| self.original(input)).collect()
    }

    /// The point that a circle is made about.
    fn central_input(&self, circle: ObjectId) -> Option<ObjectId> {
        match &self[circle].definition {
            Definition::About(center) => Some(self.original((*center).into())),
            Definition::Call(builtin, arguments) if matches!(builtin.center, CenterIs::FirstArgument) => {
                Some(self.original(arguments[0]))
            }
            _ => None,
        }
    }

    fn is_center(&self, point: ObjectId, circle: ObjectId) -> bool {
        let originals = |ids: &[ObjectId], in_order: usize| {
            let mut ids: Vec<_> = ids.iter().map(|&id| self.original(id)).collect();
            ids[in_order..].sort_unstable();
            ids
        };
        let is_call = |name: &str, arguments: &[ObjectId], in_order: usize| {
            self.as_call(point).is_some_and(|(called, own)| {
                called == name && originals(own, in_order) == originals(arguments, in_order)
            })
        };
        let is_its_call = match &self[circle].definition {
            Definition::Call(builtin, arguments) => match builtin.center {
                CenterIs::OfPoints(name) => is_call(name, arguments, 0),
                CenterIs::OfCorner(name) => is_call(name, arguments, 1),
                CenterIs::FirstArgument | CenterIs::Unknown => false,
            },
            _ => false,
        };
        is_its_call || self.central_input(circle) == Some(point) || is_call("center", &[circle], 0)
    }
}
