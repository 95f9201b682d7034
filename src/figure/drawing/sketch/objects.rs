//! The strokes and marks that show how a point, a line or a circle is made.

use std::collections::BTreeSet;

use super::super::Site;
use super::super::conic::Quadric;
use super::super::pair::Scalar;
use super::super::tape::{Number, Spot};
use super::relations::{Axis, are_equal, vanishes};
use super::{Circle, Dot, Role, Sketcher};
use crate::geometry::builtins::Depiction;
use crate::geometry::wording::{self, Figure, Piece};
use crate::geometry::{Act, Construction, Definition, Kind, Object, ObjectId, Shape, Theorem};

/// The inputs of an object, by what they are.
#[derive(Default)]
pub struct Inputs<'t> {
    pub points: Vec<Spot<'t>>,
    pub lines: Vec<(ObjectId, Axis<'t>)>,
    pub circles: Vec<(Spot<'t>, Number<'t>)>,
    pub conics: Vec<(ObjectId, Quadric<Number<'t>>)>,
    /// What the wording spells by its points: `AB`, `ABC`, `∠ABC`.
    pub segments: Vec<[Spot<'t>; 2]>,
    pub polygons: Vec<Vec<Spot<'t>>>,
    pub angles: Vec<[Spot<'t>; 3]>,
    /// The points that it mentions alone.
    pub lone: Vec<Spot<'t>>,
}

/// The turned points without a name that are only joined to their pivot. An arc shows them better than a dot.
pub fn bearings(construction: &Construction) -> BTreeSet<ObjectId> {
    let arguments = |id: ObjectId, depiction: Depiction| match &construction[id].definition {
        Definition::Call(builtin, arguments) if builtin.depiction == depiction => &arguments[..],
        _ => &[],
    };
    let pivot = |id: ObjectId| arguments(id, Depiction::Rotation).get(1);
    let mut found: BTreeSet<_> =
        construction.ids().filter(|&id| construction[id].name.is_none() && pivot(id).is_some()).collect();
    for id in construction.ids() {
        for input in construction[id].definition.inputs() {
            if pivot(input).is_some_and(|pivot| !arguments(id, Depiction::Join).contains(pivot)) {
                found.remove(&input);
            }
        }
    }
    found
}

/// The curves that only put the corners of a named figure in place. The circle of a cyclic one belongs to it.
pub fn scaffolding(theorem: &Theorem) -> BTreeSet<ObjectId> {
    let (construction, mut found) = (&theorem.construction, BTreeSet::new());
    let mut objects = construction.ids().peekable();
    for sentence in &theorem.sentences {
        let last = sentence.act.objects().into_iter().max();
        let places_corners =
            matches!(&sentence.act, Act::Polygon(polygon) if polygon.shape != Shape::CyclicQuadrilateral);
        while let Some(id) = objects.next_if(|&id| Some(id) <= last) {
            let Object { kind, definition, .. } = &construction[id];
            if !places_corners {
                for input in definition.inputs() {
                    found.remove(&input);
                }
            } else if matches!(kind, Kind::Line | Kind::Circle) {
                found.insert(id);
            }
        }
    }
    found
}

impl<'t> Sketcher<'t> {
    pub(super) fn inputs(&self, id: ObjectId) -> Inputs<'t> {
        let construction = &self.drawing.theorem.construction;
        let definition = match &construction[construction.original(id)].definition {
            Definition::Twin(first) => &construction[construction.original(*first)].definition,
            definition => definition,
        };
        let (ids, mut inputs) = (definition.inputs(), Inputs::default());
        let is_shown = |id: &&ObjectId| !self.bearings.contains(id) && !self.scaffolding.contains(id);
        for &input in ids.iter().filter(is_shown) {
            match self.drawing.site(input) {
                Site::Point(at) => inputs.points.push(at),
                Site::Line { anchor, direction } => inputs.lines.push((input, Axis { anchor, direction })),
                Site::Circle { center, radius } => inputs.circles.push((center, radius)),
                Site::Conic(quadric) => inputs.conics.push((input, quadric)),
                _ => {}
            }
        }
        let Definition::Call(builtin, _) = definition else { return inputs };
        let points = |places: &[usize]| -> Vec<Spot> {
            let shown = places.iter().map(|&place| &ids[place]).filter(is_shown);
            shown.filter_map(|&id| self.drawing.point(id)).collect()
        };
        for piece in wording::pieces(builtin.wording, ids.len()) {
            let (figure, run) = match piece {
                Piece::Objects(places) if places.len() == 1 => (None, points(&places)),
                Piece::Figure(figure, places) => (Some(figure), points(&places)),
                Piece::Objects(_) | Piece::Text(_) => continue,
            };
            match (figure, &run[..]) {
                (_, []) => {}
                (_, &[point]) => inputs.lone.push(point),
                (_, &[a, b]) => inputs.segments.push([a, b]),
                (Some(Figure::Angle | Figure::DirectedAngle), &[a, vertex, b]) => {
                    inputs.angles.push([a, vertex, b])
                }
                _ => inputs.polygons.push(run),
            }
        }
        inputs
    }

    pub(super) fn object(&mut self, id: ObjectId) {
        let construction = &self.drawing.theorem.construction;
        let object = &construction[id];
        let name = object.name.as_ref().map(|_| id);
        let is_alias = matches!(object.definition, Definition::Alias(_));
        let inputs = if is_alias { Inputs::default() } else { self.inputs(id) };
        match self.drawing.site(id) {
            _ if self.scaffolding.contains(&id) => return,
            Site::Point(at) if self.bearings.contains(&id) => self.bearing(at, &inputs),
            Site::Point(at) => {
                self.dot(at).objects.push(id);
                self.point(at, &inputs);
            }
            Site::Line { anchor, direction } => {
                let axis = Axis { anchor, direction };
                if !is_alias {
                    self.line(axis, &inputs);
                }
                let carrier = self.carrier(axis);
                carrier.name = carrier.name.or(name);
                carrier.overshoots |= name.is_some() || object.kind == Kind::Ray;
            }
            Site::Circle { center, radius } => {
                self.circle(center, radius, name.filter(|_| object.kind == Kind::Circle));
                self.arc(id, name);
                self.figures_of_circle(center, radius, &inputs);
            }
            Site::Conic(quadric) => self.conic(id, quadric, name),
            _ => return,
        }
        for input in object.definition.inputs() {
            self.show_quantities(input);
        }
    }

    /// What can be decided only when all is drawn.
    pub(super) fn finish_objects(&mut self) {
        for (axis, [a, b], layer) in std::mem::take(&mut self.cevians) {
            self.layer = layer;
            if let Some(side) = self.carrier_through(a, b).map(|carrier| carrier.axis) {
                self.reach(axis, axis.meet(&side));
            }
        }
        let circles = &mut self.sketch.circles;
        let aids = circles.iter().filter(|circle| circle.layer.role == Role::Auxiliary).count();
        if aids > 1 || circles.len() > 3 {
            circles.retain(|circle| circle.layer.role != Role::Auxiliary);
        }
    }

    pub(super) fn dot(&mut self, at: Spot<'t>) -> &mut Dot<'t> {
        let place = self.sketch.dots.iter().position(|dot| self.coincide(dot.at, at)).unwrap_or_else(|| {
            self.sketch.dots.push(Dot { at, objects: Vec::new(), layer: self.layer, is_in_claim: false });
            self.sketch.dots.len() - 1
        });
        &mut self.sketch.dots[place]
    }

    pub(super) fn circle(&mut self, center: Spot<'t>, radius: Number<'t>, object: Option<ObjectId>) {
        let is_same = |known: &Circle| self.coincide(known.center, center) && are_equal(known.radius, radius);
        let hiding = self
            .sketch
            .circles
            .iter()
            .position(|known| is_same(known) && known.layer.role >= self.layer.role);
        match hiding.map(|place| &mut self.sketch.circles[place]) {
            Some(known) => known.object = known.object.or(object),
            None if radius.value().is_finite() => {
                self.sketch.circles.push(Circle { center, radius, layer: self.layer, object })
            }
            None => {}
        }
    }

    fn point(&mut self, point: Spot<'t>, inputs: &Inputs<'t>) {
        for &[a, b] in &inputs.segments {
            if let Some(square) = self.square_about(point, [a, b]) {
                self.outline(&square);
                self.in_role(Role::Auxiliary, |this| this.span(&[a, b]));
                continue;
            }
            self.span(&[a, b]);
            if self.are_collinear([a, b, point]) {
                self.span(&[a, b, point]);
                self.note_halves([a, point, b]);
            } else if let [start] = inputs.lone[..]
                && self.coincide(point, start + (b - a))
            {
                self.outline(&[a, b, point, start]);
                self.parallelogram.get_or_insert(([a, b, point, start], self.layer.step));
            }
        }
        for corners in &inputs.polygons {
            self.center(point, corners);
        }
        for &(_, line) in &inputs.lines {
            if self.lies_on(point, &line) {
                self.reach(line, point);
            }
            for &start in &inputs.lone {
                self.span(&[start, point]);
                if let Some(foot) =
                    self.axis_of(&[start, point]).and_then(|axis| self.note_if_perpendicular(axis, line))
                {
                    self.note_halves([start, foot, point]);
                }
            }
        }
        let centers = inputs.circles.iter().map(|(center, _)| *center);
        if let [start, pivot] = inputs.lone.iter().copied().chain(centers).collect::<Vec<_>>()[..]
            && !inputs.lone.is_empty()
        {
            self.image([start, pivot, point]);
        }
    }

    /// The square with this centre and this diagonal, if a turn has drawn half of it.
    fn square_about(&self, center: Spot<'t>, diagonal: [Spot<'t>; 2]) -> Option<[Spot<'t>; 4]> {
        let fits = |&&[start, _, image]: &&[Spot; 3]| {
            self.are_one_segment([start, image], diagonal) && self.coincide(center * 2.0, start + image)
        };
        self.quarter_turns
            .iter()
            .find(fits)
            .map(|&[start, pivot, image]| [start, pivot, image, start + image - pivot])
    }

    fn bearing(&mut self, image: Spot<'t>, inputs: &Inputs<'t>) {
        if let [start, pivot] = inputs.lone[..]
            && !self.are_collinear([start, pivot, image])
        {
            let axis = Axis::through(pivot, image);
            self.span(&[pivot, start]);
            self.reach(axis, pivot + axis.direction * (0.15 * self.size));
            self.note_angle(pivot, [start - pivot, image - pivot]);
        }
    }

    /// A point and its image under a map with a fixed point.
    fn image(&mut self, corners @ [start, pivot, image]: [Spot<'t>; 3]) {
        if self.are_collinear(corners) {
            self.span(&corners);
            self.note_halves(corners);
        } else if self.are_as_long([pivot, start], [pivot, image]) {
            self.span(&[pivot, start]);
            self.span(&[pivot, image]);
            self.note_equal(&[[pivot, start], [pivot, image]]);
            if self.are_as_long([pivot, start], [start, image]) {
                self.span(&[start, image]);
                self.note_equal(&[[start, image]]);
            } else {
                self.note_angle(pivot, [start - pivot, image - pivot]);
                if Axis::through(pivot, start).is_perpendicular_to(&Axis::through(pivot, image)) {
                    self.quarter_turns.push(corners);
                }
            }
        }
    }

    /// A centre of a triangle, with its circle, or the lines from the corners that meet in it.
    fn center(&mut self, center: Spot<'t>, corners: &[Spot<'t>]) {
        if corners.iter().all(|&corner| self.are_as_long([center, corner], [center, corners[0]])) {
            return self
                .in_role(Role::Auxiliary, |this| this.circle(center, (corners[0] - center).length(), None));
        }
        self.outline(corners);
        let &[a, b, c] = corners else { return };
        self.in_role(Role::Auxiliary, |this| {
            for [corner, left, right] in [[a, b, c], [b, c, a], [c, a, b]] {
                let Some((cevian, side)) = this.axis_of(&[corner, center]).zip(this.axis_of(&[left, right]))
                else {
                    continue;
                };
                let foot = cevian.meet(&side);
                if this.note_if_perpendicular(cevian, side).is_some()
                    || this.are_as_long([foot, left], [foot, right])
                {
                    this.span(&[corner, center, foot]);
                } else {
                    this.span(&[corner, center]);
                }
            }
        });
    }

    fn line(&mut self, axis: Axis<'t>, inputs: &Inputs<'t>) {
        self.show_line(axis, inputs, &[]);
        for &(_, other) in &inputs.lines {
            self.note_if_perpendicular(axis, other);
        }
        // A line and its image meet on the mirror.
        if let [(_, original), (_, mirror)] = inputs.lines[..]
            && !original.is_parallel_to(&mirror)
        {
            [original, mirror, axis].into_iter().for_each(|line| self.reach(line, original.meet(&mirror)));
        }
        for &[a, b] in &inputs.segments {
            self.span(&[a, b]);
            if let Some(foot) =
                self.axis_of(&[a, b]).and_then(|segment| self.note_if_perpendicular(axis, segment))
            {
                self.note_halves([a, foot, b]);
            }
        }
        for &[a, vertex, b] in &inputs.angles {
            self.span(&[vertex, a]);
            self.span(&[vertex, b]);
            let arms = [a, b].map(|end| (end - vertex).unit());
            let bisector = (arms[0] + arms[1]).unit();
            if vanishes([bisector, axis.direction], |[u, v]| u.cross(v)) {
                arms.into_iter().for_each(|arm| self.note_angle(vertex, [arm, bisector]));
                self.cevians.push((axis, [a, b], self.layer));
            }
        }
        for &(center, radius) in &inputs.circles {
            let nearest = axis.foot(center);
            if are_equal((nearest - center).length(), radius) {
                self.reach(axis, nearest);
                self.carrier(axis).overshoots = true;
            } else if (nearest - center).length().value() < radius.value() {
                let half_chord = (radius * radius - (nearest - center).dot(nearest - center)).root();
                self.reach(axis, nearest + axis.direction * half_chord);
                self.reach(axis, nearest - axis.direction * half_chord);
                self.carrier(axis).overshoots = true;
            }
        }
        for (_, quadric) in &inputs.conics {
            self.chord_of_conic(axis, quadric).into_iter().for_each(|end| self.reach(axis, end));
            self.carrier(axis).overshoots = true;
        }
    }

    /// A line that joins two of its inputs is drawn between them and on to `further`; any other is drawn whole.
    pub(super) fn show_line(&mut self, axis: Axis<'t>, inputs: &Inputs<'t>, further: &[Spot<'t>]) {
        let mut points: Vec<Spot> =
            inputs.points.iter().copied().filter(|&point| self.lies_on(point, &axis)).collect();
        let joins_inputs = self.axis_of(&points).is_some();
        points.extend(further.iter().filter(|&&point| self.is_in_reach(point)));
        if joins_inputs {
            self.span(&points);
        } else {
            self.whole(axis);
            points.into_iter().for_each(|point| self.reach(axis, point));
        }
    }

    /// The diameter or the triangle that a circle is made from. Points that are on it need no triangle.
    fn figures_of_circle(&mut self, center: Spot<'t>, radius: Number<'t>, inputs: &Inputs<'t>) {
        inputs.segments.iter().for_each(|ends| self.span(ends));
        for corners in
            inputs.polygons.iter().filter(|corners| !are_equal((corners[0] - center).length(), radius))
        {
            self.outline(corners);
            for (place, &corner) in corners.iter().enumerate() {
                if let Some(side) = self.axis_of(&[corner, corners[(place + 1) % corners.len()]]) {
                    self.reach(side, side.foot(center));
                }
            }
        }
    }
}
