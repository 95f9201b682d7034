//! The objects that the words of a case may speak of.

use crate::geometry::{Definition, Kind, ObjectId, PointId, Theorem, words};
use crate::sort::Sort;
use crate::translate::Vocabulary;

/// Of lines, of circles, of numbers and of angles.
const MOST_OF_A_KIND: usize = 12;
/// An unnamed object whose phrase is longer than this makes no short words.
const LONGEST_PHRASE: usize = 44;

pub struct Subjects<'a> {
    pub theorem: &'a Theorem,
    /// The plainest first, as are the rest.
    pub points: Vec<PointId>,
    /// Those that are not given by two points.
    pub lines: Vec<ObjectId>,
    pub circles: Vec<ObjectId>,
    pub numbers: Vec<ObjectId>,
    pub angles: Vec<ObjectId>,
    pub constants: Vec<ObjectId>,
    /// By index, whether an object is written in a claim.
    claimed: Vec<bool>,
}

impl<'a> Subjects<'a> {
    /// Those that a claim or hypothesis depends on, and that a line above the last claim can name.
    pub fn of(theorem: &'a Theorem) -> Self {
        let construction = &theorem.construction;
        let claims = || theorem.claims().map(|(_, claim)| claim);
        let corners = theorem.triangles().flatten().map(ObjectId::from);
        let is_needed = construction.ancestry(claims().chain(theorem.hypotheses()).chain(corners));
        let last_claim = claims().max();
        let usable = construction.ids().filter(|&id| is_needed[id.index()] && Some(id) < last_claim);
        let mut usable: Vec<ObjectId> = usable.collect();
        usable.order_by_key(|&id| cost(theorem, id));
        let is_constant = |id: ObjectId| construction.constant_value(id).is_some();
        let those = |is_one: &dyn Fn(ObjectId) -> bool, most: usize| -> Vec<ObjectId> {
            let is_short = |&id: &ObjectId| {
                construction[id].name.is_some()
                    || words::mention(construction, id).chars().count() <= LONGEST_PHRASE
            };
            usable
                .iter()
                .copied()
                .filter(|&id| is_one(id))
                .take(4 * most)
                .filter(is_short)
                .take(most)
                .collect()
        };
        let of_kind =
            |kind: Kind| those(&|id| construction[id].kind == kind && !is_constant(id), MOST_OF_A_KIND);
        let is_other_line = |id: ObjectId| {
            construction[id].kind == Kind::Line
                && construction.as_call(id).is_none_or(|(name, _)| name != "line")
        };
        let points = those(&|id| construction[id].kind == Kind::Point, Vocabulary::MAX_POINTS);
        Subjects {
            theorem,
            points: points.into_iter().filter_map(|id| construction.as_point(id)).collect(),
            lines: those(&is_other_line, MOST_OF_A_KIND),
            circles: of_kind(Kind::Circle),
            numbers: of_kind(Kind::Number),
            angles: of_kind(Kind::Angle),
            constants: those(&is_constant, MOST_OF_A_KIND),
            claimed: claimed_objects(theorem),
        }
    }

    /// The predicates on so many of the plainest points.
    pub fn vocabulary(&self, count: usize) -> Vocabulary {
        let mut points: Vec<PointId> = self.points.iter().copied().take(count).collect();
        points.sort_unstable();
        Vocabulary::over(points)
    }

    pub fn is_claimed(&self, id: ObjectId) -> bool {
        self.claimed[id.index()]
    }

    /// Whether it is a point that has no name, and that a claim speaks of.
    fn is_point_of_a_claim(&self, id: ObjectId) -> bool {
        let object = &self.theorem.construction[id];
        self.is_claimed(id) && object.kind == Kind::Point && object.name.is_none()
    }

    /// Whether it is made of numbers and angles alone, or is a ratio.
    pub fn is_pure_number(&self, id: ObjectId) -> bool {
        let construction = &self.theorem.construction;
        let is_input = construction.ancestry([id]);
        let mut kinds =
            construction.ids().filter(|own| is_input[own.index()]).map(|own| construction[own].kind);
        matches!(construction.as_call(id), Some(("ratio" | "sin" | "cos" | "tan", _)))
            || kinds.all(|kind| matches!(kind, Kind::Number | Kind::Angle))
    }

    /// What it adds to the cost of a property to speak of these objects. A reader knows the free ones best, and the
    /// unnamed ones least; to place an unnamed point of a claim comes near to restating it.
    pub fn cost<Id: Copy + Into<ObjectId>>(&self, objects: &[Id]) -> u32 {
        let of_one = |id: ObjectId| cost(self.theorem, id) * if self.is_point_of_a_claim(id) { 3 } else { 1 };
        objects.iter().map(|&id| of_one(id.into())).sum()
    }
}

fn claimed_objects(theorem: &Theorem) -> Vec<bool> {
    let construction = &theorem.construction;
    let mut is_claimed = vec![false; construction.len()];
    theorem.claims().for_each(|(_, claim)| is_claimed[claim.index()] = true);
    for id in construction.ids().rev() {
        if is_claimed[id.index()] && construction[id].name.is_none() {
            construction[id].definition.inputs().iter().for_each(|input| is_claimed[input.index()] = true);
        }
    }
    is_claimed
}

fn cost(theorem: &Theorem, id: ObjectId) -> u32 {
    let construction = &theorem.construction;
    let is_named = |id: &ObjectId| construction[*id].name.is_some();
    match &construction[id].definition {
        Definition::Free
        | Definition::On(_)
        | Definition::Through(_)
        | Definition::CircleThrough(_)
        | Definition::About(_) => 0,
        Definition::Constant(_) => 0,
        _ if is_named(&id) => 3,
        Definition::Call(builtin, arguments) if builtin.name == "dist" && arguments.iter().all(is_named) => 6,
        _ => 14,
    }
}
