//! Arcs and conics.

use std::f64::consts::PI;

use super::super::Site;
use super::super::conic::Quadric;
use super::super::pair::Scalar;
use super::super::tape::{Number, Spot};
use super::relations::Axis;
use super::{Arc, Conic, Layer, Role, Sketcher};
use crate::geometry::ObjectId;
use crate::geometry::builtins::Depiction;

const ARC_SEGMENTS: u8 = 60;

impl<'t> Sketcher<'t> {
    /// Draws an arc heavier than its circle, if the object is one.
    pub(super) fn arc(&mut self, id: ObjectId, object: Option<ObjectId>) -> Option<()> {
        let (builtin, corners) = self.drawing.theorem.construction.builtin_of(id)?;
        let Depiction::Arc { holds_apex } = builtin.depiction else { return None };
        let Site::Circle { center, .. } = self.drawing.site(id) else { return None };
        let [from, apex, to] = [0, 1, 2].map(|place| self.drawing.point(corners[place]));
        let (from, apex, to) = (from?, apex?, to?);
        let sense = (apex - from).cross(to - from).sign() * if holds_apex { PI } else { -PI };
        let sweep = (center - from).angle_to(to - center) + sense;
        let point = |place: u8| {
            center + (from - center).times((sweep * (f64::from(place) / f64::from(ARC_SEGMENTS))).direction())
        };
        let layer = Layer { role: self.layer.role.max(Role::Given), ..self.layer };
        self.sketch.arcs.push(Arc { points: (0..=ARC_SEGMENTS).map(point).collect(), layer, object });
        Some(())
    }

    pub(super) fn conic(&mut self, id: ObjectId, quadric: Quadric<Number<'t>>, object: Option<ObjectId>) {
        let (original, layer) = (self.drawing.theorem.construction.original(id), self.layer);
        let hides = |known: &&mut Conic| known.original == original && known.layer.role >= layer.role;
        match self.sketch.conics.iter_mut().find(hides) {
            Some(known) => known.object = known.object.or(object),
            None => self.sketch.conics.push(Conic { branch: quadric.branch(), original, layer, object }),
        }
    }

    /// The points in which a line meets a conic, or the point of contact twice.
    pub(super) fn chord_of_conic(&self, axis: Axis<'t>, quadric: &Quadric<Number<'t>>) -> Vec<Spot<'t>> {
        let (middle, square) = quadric.chord(axis.anchor, axis.direction);
        let half = axis.direction * square.root();
        let meets = square.value() > -1e-9 * self.size * self.size;
        if meets { vec![middle + half, middle - half] } else { Vec::new() }
    }
}
