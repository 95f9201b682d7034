//! What a translation may leave out or put last.

use rustc_hash::FxHashMap;

use super::Placements;
use crate::geometry::{Definition, Kind, ObjectId, Theorem};

/// In [`Plan::generalised`], the place that stands for both of two circles, and their radical axis.
pub const RADICAL_AXIS: usize = 2;

/// Each point that stands for a common point of two circles makes the claims some thirty times as long.
const MOST_ON_AXES: usize = 2;

/// What is known of a theorem before it is translated.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    /// Puts first the objects that claims and hypotheses depend on. Otherwise steps follow the source.
    pub cut: bool,
    /// Puts first the steps that need no root and no equation, so that what they require is known in time.
    pub equations_last: bool,
    /// Free points that are constructed where a hypothesis puts them.
    pub placed: Placements,
    /// Points to be taken as any point of the curve at this place of their call, or as any point at all; and
    /// conics to be taken as any conic.
    pub generalised: FxHashMap<ObjectId, Option<usize>>,
}

impl Plan {
    /// The objects that one is made from, under this plan.
    pub(super) fn inputs(&self, theorem: &Theorem, id: ObjectId) -> Vec<ObjectId> {
        let construction = &theorem.construction;
        match (self.generalised.get(&id), &construction[id].definition) {
            (None, _) => self.placed.inputs(theorem, id),
            (Some(curve), definition) => {
                let call =
                    if let Definition::Twin(first) = *definition { construction.original(first) } else { id };
                let curves = construction[call].definition.inputs();
                match *curve {
                    Some(RADICAL_AXIS) => curves,
                    place => place.and_then(|place| curves.get(place).copied()).into_iter().collect(),
                }
            }
        }
    }

    /// The curves whose points can stand in for a further object, by their places.
    pub fn curves_of(&self, theorem: &Theorem, id: ObjectId) -> std::ops::Range<usize> {
        let construction = &theorem.construction;
        let call = if let Definition::Twin(first) = construction[id].definition {
            construction.original(first)
        } else {
            id
        };
        let is_circle = |curve: &ObjectId| construction[*curve].kind.is_circular();
        let has_room =
            self.generalised.values().filter(|&&own| own == Some(RADICAL_AXIS)).count() < MOST_ON_AXES;
        match construction.as_call(call) {
            _ if !construction.is_two_valued(call) => 0..0,
            Some(("intersect", curves @ [_, _])) if has_room && curves.iter().all(is_circle) => {
                0..RADICAL_AXIS + 1
            }
            _ => 0..2,
        }
    }

    /// The plan by which equations are met stratum by stratum.
    pub fn for_strata(theorem: &Theorem) -> Plan {
        Plan { equations_last: true, placed: Placements::of(theorem), ..Plan::default() }
    }

    /// All objects, each after those that it is made from, and otherwise as in the source.
    pub(super) fn order(&self, theorem: &Theorem) -> Vec<ObjectId> {
        let (mut order, mut is_seen) = (Vec::new(), vec![false; theorem.construction.len()]);
        let mut pending: Vec<_> = theorem.construction.ids().rev().map(|id| (id, false)).collect();
        while let Some((id, has_inputs)) = pending.pop() {
            if has_inputs {
                order.push(id);
            } else if !std::mem::replace(&mut is_seen[id.index()], true) {
                pending.push((id, true));
                pending.extend(self.placed.inputs(theorem, id).into_iter().map(|input| (input, false)));
            }
        }
        order
    }

    /// Marks, by index, the objects that come first.
    pub fn essential_objects(&self, theorem: &Theorem) -> Vec<bool> {
        let construction = &theorem.construction;
        let mut is_essential = vec![!self.cut; construction.len()];
        let claims = theorem.claims().map(|(_, claim)| claim).chain(theorem.hypotheses());
        // An equation that a step needs, as a ratio needs parallel segments, may constrain the whole figure.
        let is_used = theorem.used_objects();
        let may_bind = |id: ObjectId| construction[id].kind == Kind::Number || construction.binds(id);
        let binding = construction.ids().filter(|&id| is_used[id.index()] && may_bind(id));
        claims
            .chain(theorem.triangles().flatten().map(ObjectId::from))
            .chain(binding)
            .for_each(|id| is_essential[id.index()] = true);
        for id in construction.ids().rev() {
            if is_essential[id.index()] {
                self.inputs(theorem, id).into_iter().for_each(|input| is_essential[input.index()] = true);
            }
        }
        is_essential
    }
}
