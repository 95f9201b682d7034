//! Which frames are worth trying for a theorem, and in what order. Any of them gives the same verdict.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::{Base, Frame, Translation};
use crate::algebra::statement::{Step, WhichRoot};
use crate::geometry::builtins::Favours;
use crate::geometry::plane::Coordinates::{Cartesian, Isotropic};
use crate::geometry::{Definition, Kind, ObjectId, PointId, Theorem};
use crate::sort::Sort;

/// More bases of one kind seldom help.
const BASES_OF_A_KIND: usize = 3;

/// How much a triple of free points is used, and for what.
#[derive(Clone, Copy, Default)]
struct TripleUse {
    total: usize,
    circle: bool,
    lengths: bool,
    thirds: bool,
}

struct Usage {
    /// The free points, the most used first.
    points: Vec<PointId>,
    pairs: Vec<[PointId; 2]>,
    /// The pairs whose midpoint or diameter circle is used.
    diameters: Vec<[PointId; 2]>,
    triples: Vec<([PointId; 3], TripleUse)>,
    circles: Vec<ObjectId>,
    lines: Vec<ObjectId>,
}

/// The first is Cartesian, as people read that best. `plain` is the theorem's plain translation.
pub fn promising_frames(theorem: &Theorem, plain: &Translation) -> Vec<Frame> {
    let invariance = plain.invariance;
    let frame = |coordinates, base| Frame::new(coordinates, base, invariance);
    if !invariance.position {
        return vec![frame(Cartesian, Base::None), frame(Isotropic, Base::None)];
    }
    let usage = Usage::of(theorem);
    let has_lengths =
        plain.statement.steps.iter().any(|step| matches!(step, Step::Root { which: WhichRoot::Length, .. }));
    let mut bases: Vec<Base> = usage.circles.iter().map(|&circle| Base::Circle(circle)).collect();
    bases.extend(usage.pairs.iter().map(|&pair| Base::Axis(pair)));
    bases.extend(usage.lines.iter().take(1).map(|&line| Base::Line(line)));
    if bases.is_empty() {
        bases.push(usage.points.first().map_or(Base::None, |&point| Base::Origin(point)));
    }
    let triples = if invariance.scale { &usage.triples[..] } else { &[] };
    let squared = |base| Frame { squared: true, ..frame(Isotropic, base) };
    let mut frames = vec![frame(Cartesian, bases[0].clone())];
    for &(corners, uses) in triples {
        frames.extend(uses.thirds.then(|| frame(Cartesian, Base::Trisected(corners))));
        if uses.lengths {
            frames.extend([squared(Base::Circumcircle(corners)), frame(Isotropic, Base::Incircle(corners))]);
            frames.push(frame(Cartesian, Base::Bisected(corners)));
        }
        frames.extend(uses.circle.then(|| frame(Isotropic, Base::Circumcircle(corners))));
    }
    frames.extend(
        has_lengths.then(|| usage.circles.first().map(|&circle| squared(Base::Circle(circle)))).flatten(),
    );
    frames.push(frame(Isotropic, bases[0].clone()));
    frames.extend(usage.diameters.iter().take(1).map(|&pair| frame(Isotropic, Base::Diameter(pair))));
    for &(corners, _) in triples {
        frames.extend([frame(Isotropic, Base::Circumcircle(corners)), squared(Base::Circumcircle(corners))]);
    }
    frames.extend(
        bases.iter().flat_map(|base| [frame(Isotropic, base.clone()), frame(Cartesian, base.clone())]),
    );
    frames.push(squared(bases[0].clone()));
    for &(corners, uses) in triples.iter().take(1) {
        frames.push(frame(Isotropic, Base::Incircle(corners)));
        frames.extend(has_lengths.then(|| frame(Cartesian, Base::Bisected(corners))));
        frames.extend(uses.circle.then(|| frame(Cartesian, Base::Circumcircle(corners))));
    }
    let mut distinct = Vec::new();
    for frame in frames {
        if !distinct.contains(&frame) {
            distinct.push(frame);
        }
    }
    distinct
}

impl Usage {
    fn of(theorem: &Theorem) -> Usage {
        let construction = &theorem.construction;
        let needed =
            construction.ancestry(theorem.claims().map(|(_, claim)| claim).chain(theorem.hypotheses()));
        let ids = || construction.ids().filter(|id| needed[id.index()]);
        // Conditions may put a point onto another, and a frame on those two would miss all such figures.
        let is_free = |id: ObjectId| {
            matches!(construction[id].definition, Definition::Free) && !theorem.is_conditioned(id)
        };
        let free_point = |id: ObjectId| {
            construction.as_point(construction.original(id)).filter(|&point| is_free(point.into()))
        };
        let mut uses = vec![0; construction.len()];
        let mut pairs: FxHashMap<[PointId; 2], usize> = FxHashMap::default();
        let mut triples: FxHashMap<[PointId; 3], TripleUse> = FxHashMap::default();
        let mut diameters = Vec::new();
        for mut corners in theorem.triangles() {
            corners.sort_unstable();
            triples.entry(corners).or_default().total += 2;
            *pairs.entry([corners[0], corners[1]]).or_default() += 2;
        }
        for id in ids() {
            let inputs = construction[id].definition.inputs();
            inputs.iter().for_each(|input| uses[input.index()] += 1);
            let Definition::Call(builtin, _) = construction[id].definition else { continue };
            let mut points: Vec<PointId> = inputs.iter().filter_map(|&input| free_point(input)).collect();
            let center = points.first().copied();
            points.sort_unstable();
            points.dedup();
            match points[..] {
                [a, b] => {
                    let is_circle = builtin.favours == Favours::Radius;
                    let pair = if is_circle && center == Some(b) { [b, a] } else { [a, b] };
                    *pairs.entry(pair).or_default() += if is_circle { 8 } else { 1 };
                    diameters.extend((builtin.favours == Favours::Diameter).then_some(pair));
                }
                [a, b, c] => {
                    let own = triples.entry([a, b, c]).or_default();
                    own.circle |= builtin.favours == Favours::Circumcircle;
                    own.lengths |= builtin.favours == Favours::Sides;
                    own.thirds |= builtin.favours == Favours::Thirds;
                    own.total += 1 + 4 * usize::from(own.circle || own.lengths || own.thirds);
                }
                _ => {}
            }
        }
        let mut points: Vec<PointId> = ids().filter(|&id| is_free(id)).filter_map(free_point).collect();
        points.order_by_key(|&point| Reverse(uses[ObjectId::from(point).index()]));
        let mut first: Vec<PointId> = points.iter().take(3).copied().collect();
        first.sort_unstable();
        for (place, &a) in first.iter().enumerate() {
            first[place + 1..].iter().for_each(|&b| *pairs.entry([a, b]).or_default() += 0);
        }
        if let Ok(corners) = first.try_into() {
            triples.entry(corners).or_default();
        }
        let of_kind = |kind: Kind| {
            let is_base = |id: &ObjectId| match construction[*id].definition {
                Definition::About(center) => is_free(center.into()),
                _ => is_free(*id),
            };
            best(
                ids()
                    .filter(|&id| construction[id].kind == kind)
                    .filter(is_base)
                    .map(|id| (id, uses[id.index()])),
            )
        };
        let best_triples = best(triples.iter().map(|(corners, own)| (*corners, own.total)));
        Usage {
            pairs: best(pairs.into_iter()),
            triples: best_triples.into_iter().map(|corners| (corners, triples[&corners])).collect(),
            circles: of_kind(Kind::Circle),
            lines: of_kind(Kind::Line),
            diameters,
            points,
        }
    }
}

/// The few with the highest scores, the earlier first among equals.
fn best<T: Ord + Copy>(scored: impl Iterator<Item = (T, usize)>) -> Vec<T> {
    let mut scored: Vec<_> = scored.collect();
    scored.order_by_key(|&(item, score)| (Reverse(score), item));
    scored.into_iter().take(BASES_OF_A_KIND).map(|(item, _)| item).collect()
}
