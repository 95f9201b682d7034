//! Right angles, equal lengths, equal angles and parallels.

use super::super::tape::Spot;
use super::relations::{Axis, vanishes};
use super::{Layer, Mark, Role, Sketcher};
use crate::geometry::ObjectId;
use crate::sort::Sort;

/// More kinds of tick or arc than this cannot be told apart.
const MAX_TICKS: usize = 4;
const MAX_ARCS: usize = 3;
/// More marks of one sort than this would hide the figure.
const MAX_NOTES: usize = 60;

/// What is to be marked once all lines are known.
#[derive(Default)]
pub struct Notes<'t> {
    right_angles: Vec<([Axis<'t>; 2], Layer)>,
    lengths: Vec<([Spot<'t>; 2], Layer)>,
    /// A vertex and two arms of length 1.
    angles: Vec<([Spot<'t>; 3], Layer)>,
    parallels: Vec<([Spot<'t>; 2], Layer)>,
}

/// Adds a note, or gives the same one a stronger role.
fn add<T>(notes: &mut Vec<(T, Layer)>, note: T, layer: Layer, is_same: impl Fn(&T) -> bool) {
    if !notes.iter().any(|(known, known_layer)| is_same(known) && known_layer.role >= layer.role)
        && (notes.len() < MAX_NOTES || (layer.role == Role::Claim && notes.len() < 2 * MAX_NOTES))
    {
        notes.push((note, layer));
    }
}

/// Numbers the classes of like notes from 1. If there are too many, only those of the claims are kept.
fn classes<T: Copy>(
    mut notes: Vec<(T, Layer)>,
    most: usize,
    are_alike: impl Fn(T, T) -> bool,
) -> Vec<(T, usize, Layer)> {
    let number = |notes: &[(T, Layer)]| {
        let mut firsts: Vec<T> = Vec::new();
        let numbered = notes.iter().map(|&(note, layer)| {
            let class = firsts.iter().position(|&first| are_alike(first, note)).unwrap_or(firsts.len());
            firsts.extend((class == firsts.len()).then_some(note));
            (note, class + 1, layer)
        });
        Some(numbered.collect::<Vec<_>>()).filter(|_| firsts.len() <= most)
    };
    number(&notes).unwrap_or_else(|| {
        notes.retain(|(_, layer)| layer.role == Role::Claim);
        let apart = || notes.iter().map(|&(note, layer)| (note, 0, layer)).collect();
        number(&notes).unwrap_or_else(apart)
    })
}

impl<'t> Sketcher<'t> {
    /// Marks the right angle between two lines, if there is one, and gives its vertex.
    pub(super) fn note_if_perpendicular(&mut self, first: Axis<'t>, second: Axis<'t>) -> Option<Spot<'t>> {
        let vertex = second.foot(first.anchor);
        if !first.is_perpendicular_to(&second) || !self.is_in_reach(vertex) {
            return None;
        }
        self.reach(first, vertex);
        self.reach(second, vertex);
        let mut notes = std::mem::take(&mut self.notes.right_angles);
        add(&mut notes, [first, second], self.layer, |[a, b]| {
            self.lies_on(vertex, a)
                && self.lies_on(vertex, b)
                && (a.is_parallel_to(&first) || b.is_parallel_to(&first))
        });
        self.notes.right_angles = notes;
        Some(vertex)
    }

    pub(super) fn note_equal(&mut self, segments: &[[Spot<'t>; 2]]) {
        let mut notes = std::mem::take(&mut self.notes.lengths);
        for &[a, b] in segments.iter().filter(|[a, b]| !self.coincide(*a, *b)) {
            add(&mut notes, [a, b], self.layer, |&other| self.are_one_segment([a, b], other));
        }
        self.notes.lengths = notes;
    }

    /// Marks the halves, if the second of three points on a line is midway.
    pub(super) fn note_halves(&mut self, [a, middle, b]: [Spot<'t>; 3]) {
        if self.coincide(middle * 2.0, a + b) {
            self.note_equal(&[[a, middle], [middle, b]]);
        }
    }

    pub(super) fn note_angle(&mut self, vertex: Spot<'t>, arms: [Spot<'t>; 2]) {
        let [u, v] = arms.map(Spot::unit);
        if vanishes([u, v], |[u, v]| u.dot(v)) {
            return self.sketch.marks.push((Mark::RightAngle { vertex, arms: [u, v] }, self.layer));
        }
        let mut notes = std::mem::take(&mut self.notes.angles);
        add(&mut notes, [vertex, u, v], self.layer, |&[at, p, q]| {
            self.coincide(at, vertex) && vanishes([u, v, p, q], |[u, v, p, q]| (u + v - p - q).length())
        });
        self.notes.angles = notes;
    }

    /// A directed angle is marked by the acute angle between its lines, so that equal ones look equal.
    pub(super) fn note_directed_angle(&mut self, from: Axis<'t>, to: Axis<'t>, vertex: Spot<'t>) {
        if self.is_in_reach(vertex) && !from.is_parallel_to(&to) {
            let arms = [from.direction, to.direction * (from.direction.dot(to.direction) + 1e-5).sign()];
            for (axis, arm) in [from, to].into_iter().zip(arms) {
                self.reach(axis, vertex);
                self.reach(axis, vertex + arm * (0.12 * self.size));
            }
            self.note_angle(vertex, arms);
        }
    }

    pub(super) fn note_parallel(&mut self, lines: [(ObjectId, Axis<'t>); 2]) {
        let ends = lines.map(|(id, axis)| match self.inputs(id).segments[..] {
            [ends] if self.lies_on(ends[0], &axis) => Some(ends),
            _ => None,
        });
        if let [Some([a, b]), Some([c, d])] = ends {
            let second = if (b - a).dot(d - c).value() > 0.0 { [c, d] } else { [d, c] };
            for ends in [[a, b], second] {
                add(&mut self.notes.parallels, ends, self.layer, |_| false);
            }
        }
    }

    /// The direction along a line from a vertex to the longer part of what is drawn of it.
    pub(super) fn arm(&mut self, axis: Axis<'t>, vertex: Spot<'t>) -> Spot<'t> {
        let bias = 1e-5 * self.size;
        let carrier = self.carrier(axis);
        let Some([low, high]) = carrier.range(&carrier.points()) else { return axis.direction };
        carrier.axis.direction * ((low + high) * 0.5 - carrier.axis.position(vertex) + bias).sign()
    }

    /// Ticks on a segment and on a part of it could not be told apart. The claims' come first and are kept,
    /// and a tick without a partner goes.
    fn side_by_side(&self, mut lengths: Vec<([Spot<'t>; 2], Layer)>) -> Vec<([Spot<'t>; 2], Layer)> {
        let overlap = |[a, b]: [Spot; 2], [c, d]: [Spot; 2]| {
            let along = (b.value() - a.value()).unit();
            let [length, from, to] = [b, c, d].map(|end| (end.value() - a.value()).dot(along));
            let shared = from.max(to).min(length) - from.min(to).max(0.0);
            shared > 1e-4 * self.size && self.are_collinear([a, b, c]) && self.are_collinear([a, b, d])
        };
        lengths.order_by_key(|(_, layer)| std::cmp::Reverse(layer.role));
        let mut kept: Vec<([Spot; 2], Layer)> = Vec::new();
        for (ends, layer) in lengths {
            if !kept.iter().any(|&(other, _)| overlap(other, ends)) {
                kept.push((ends, layer));
            }
        }
        let has_partner =
            |ends: [Spot; 2]| kept.iter().filter(|(other, _)| self.are_as_long(ends, *other)).count() > 1;
        kept.iter().copied().filter(|(ends, _)| has_partner(*ends)).collect()
    }

    pub(super) fn finish_marks(&mut self) {
        let Notes { right_angles, lengths, mut angles, parallels } = std::mem::take(&mut self.notes);
        let shows_aids = self.shows_aids();
        let mut marks = Vec::new();
        for ([first, second], layer) in right_angles {
            let vertex = second.foot(first.anchor);
            if shows_aids || layer.role != Role::Auxiliary {
                marks.push((
                    Mark::RightAngle { vertex, arms: [first, second].map(|axis| self.arm(axis, vertex)) },
                    layer,
                ));
            }
        }
        let ticks = classes(self.side_by_side(lengths), MAX_TICKS, |a, b| self.are_as_long(a, b));
        marks.extend(ticks.into_iter().map(|(ends, count, layer)| (Mark::Ticks { ends, count }, layer)));
        let are_as_wide = |[_, u, v]: [Spot; 3], [_, p, q]: [Spot; 3]| {
            vanishes([u, v, p, q], |[u, v, p, q]| u.dot(v) - p.dot(q))
        };
        angles.order_by_key(|(_, layer)| std::cmp::Reverse(layer.role));
        for ([vertex, u, v], count, layer) in classes(angles, MAX_ARCS, are_as_wide) {
            marks.push((Mark::Arcs { vertex, arms: [u, v], count: count.max(1) }, layer));
        }
        let are_parallel =
            |[a, b]: [Spot; 2], [c, d]: [Spot; 2]| Axis::through(a, b).is_parallel_to(&Axis::through(c, d));
        let arrows = classes(parallels, MAX_ARCS, are_parallel);
        marks.extend(arrows.into_iter().map(|(ends, count, layer)| (Mark::Parallel { ends, count }, layer)));
        self.sketch.marks.extend(marks);
    }
}
