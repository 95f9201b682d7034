//! Free points that a hypothesis puts on a circle or a line, and that can so be constructed there.
//!
//! Only loci that exist in every figure are used, so the figures stay the same. The hypothesis stays too, and is
//! then met by all values of the parameters.

use std::collections::BTreeMap;

use crate::geometry::{Construction, Definition, Kind, ObjectId, Theorem};

/// Where a hypothesis puts a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Locus {
    /// On the whole line or circle of this object.
    On(ObjectId),
    /// As far from the centre as the two points are from each other, which may be no distance.
    AtDistance { center: ObjectId, radius: [ObjectId; 2] },
}

impl Locus {
    pub fn of(theorem: &Theorem, point: ObjectId, hypothesis: ObjectId) -> Option<Locus> {
        let construction = &theorem.construction;
        let is_free = matches!(construction[point].definition, Definition::Free)
            && construction[point].kind == Kind::Point;
        if !is_free || !theorem.hypotheses().any(|own| own == hypothesis) {
            return None;
        }
        let is_the_point = |id: ObjectId| construction.original(id) == point;
        match construction.as_call(hypothesis)? {
            ("on", &[own, curve]) if is_the_point(own) => {
                let kind = construction[curve].kind;
                (kind.is_straight() || kind == Kind::Circle).then_some(Locus::On(curve))
            }
            ("=", &[left, right]) => [[left, right], [right, left]].into_iter().find_map(|sides| {
                let [ends, radius] = distances(construction, sides)?;
                let center = if is_the_point(ends[0]) { ends[1] } else { ends[0] };
                ends.into_iter().any(is_the_point).then_some(Locus::AtDistance { center, radius })
            }),
            _ => None,
        }
    }

    pub fn inputs(self) -> Vec<ObjectId> {
        match self {
            Locus::On(curve) => vec![curve],
            Locus::AtDistance { center, radius: [from, to] } => vec![center, from, to],
        }
    }
}

/// The ends of two distances, if the sides of an equation are those or their squares.
fn distances(construction: &Construction, sides: [ObjectId; 2]) -> Option<[[ObjectId; 2]; 2]> {
    let is_two = |id| {
        construction.constant_value(id).is_some_and(|value| *value == num_bigint::BigInt::from(2).into())
    };
    let bases = sides.map(|side| match construction.as_call(side) {
        Some(("^", &[base, exponent])) if is_two(exponent) => Some(base),
        _ => None,
    });
    let sides = if let [Some(left), Some(right)] = bases { [left, right] } else { sides };
    let [left, right] = sides.map(|side| match construction.as_call(side) {
        Some(("dist", &[from, to]))
            if construction[to].kind == Kind::Point && construction[from].kind == Kind::Point =>
        {
            Some([from, to])
        }
        _ => None,
    });
    Some([left?, right?])
}

/// Points with the hypotheses that place them. None is made, by however many others, from itself.
#[derive(Clone, Debug, Default)]
pub struct Placements(BTreeMap<ObjectId, (ObjectId, Locus)>);

impl Placements {
    /// For each hypothesis, the last point that it can place.
    pub fn of(theorem: &Theorem) -> Placements {
        let mut placements = Placements::default();
        for hypothesis in theorem.hypotheses() {
            let is_involved = theorem.ancestry([hypothesis]);
            let mut points = theorem.construction.ids().rev().filter(|id| is_involved[id.index()]);
            points.any(|point| placements.add(theorem, point, hypothesis));
        }
        placements
    }

    /// Places a point, if the hypothesis gives it a locus that does not depend on it.
    pub fn add(&mut self, theorem: &Theorem, point: ObjectId, hypothesis: ObjectId) -> bool {
        let Some(locus) = Locus::of(theorem, point, hypothesis).filter(|_| !self.0.contains_key(&point))
        else {
            return false;
        };
        let (mut needed, mut pending) = (vec![false; theorem.construction.len()], locus.inputs());
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut needed[id.index()], true) {
                pending.extend(self.inputs(theorem, id));
            }
        }
        if !needed[point.index()] {
            self.0.insert(point, (hypothesis, locus));
        }
        !needed[point.index()]
    }

    pub fn locus(&self, point: ObjectId) -> Option<Locus> {
        self.0.get(&point).map(|(_, locus)| *locus)
    }

    /// The objects that one is made from.
    pub fn inputs(&self, theorem: &Theorem, id: ObjectId) -> Vec<ObjectId> {
        let own = self.locus(id).map_or_else(|| theorem.construction[id].definition.inputs(), Locus::inputs);
        own.into_iter().chain(theorem.second_points.get(&id).copied()).collect()
    }

    /// Each point with its hypothesis.
    pub fn pairs(&self) -> impl Iterator<Item = [ObjectId; 2]> {
        self.0.iter().map(|(&point, &(hypothesis, _))| [point, hypothesis])
    }
}
