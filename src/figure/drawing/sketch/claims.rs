//! The strokes and marks that show what is assumed and what is claimed.

use std::collections::BTreeMap;

use super::super::tape::Spot;
use super::objects::Inputs;
use super::relations::Axis;
use super::{Layer, Mark, Role, Sketcher};
use crate::budget::{Budget, Stop};
use crate::geometry::builtins::Depiction;
use crate::geometry::{Act, Definition, Kind, ObjectId, Polygon, Shape};

impl<'t> Sketcher<'t> {
    pub(super) fn sentence(&mut self, act: &Act, step: usize, budget: &Budget) -> Result<(), Stop> {
        let role = if matches!(act, Act::Prove(_)) { Role::Claim } else { Role::Construction };
        self.layer = Layer { role, step };
        if let Act::Polygon(polygon) = act {
            self.named_figure(polygon);
        }
        for id in act.objects() {
            self.show_quantities(id);
            budget.spend(10 * (self.shown.len() + self.carriers.len()) as u64)?;
        }
        Ok(())
    }

    fn named_figure(&mut self, Polygon { shape, corners, .. }: &Polygon) {
        let corners: Vec<Spot> = corners.iter().filter_map(|&corner| self.drawing.point(corner)).collect();
        if matches!(
            shape,
            Shape::EquilateralTriangle | Shape::Square | Shape::Rhombus | Shape::RegularPolygon
        ) {
            self.note_sides(&corners);
        }
        self.note_right_corner(&corners);
    }

    /// Shows a claim, number or angle, with all numbers and angles that it is made of.
    pub(super) fn show_quantities(&mut self, root: ObjectId) {
        let construction = &self.drawing.theorem.construction;
        // A claim compares all its lengths, even those that an earlier one has shown.
        let (mut pending, mut parts) = (vec![root], BTreeMap::new());
        let compares = construction[root].kind == Kind::Claim;
        while let Some(id) = pending.pop() {
            let object = &construction[id];
            let is_quantity =
                matches!(object.kind, Kind::Claim | Kind::Number | Kind::Angle | Kind::DirectedAngle);
            let is_new = is_quantity && self.shown.insert((id, self.layer.role));
            if is_new || (is_quantity && compares && !parts.contains_key(&id)) {
                pending.extend(object.definition.inputs());
                parts.insert(id, is_new);
            } else if object.kind == Kind::Restriction {
                self.restriction(&self.inputs(id));
            }
        }
        let mut lengths: Vec<[Spot; 2]> = Vec::new();
        for (id, is_new) in parts {
            if let Definition::Call(builtin, arguments) = &construction[id].definition {
                let inputs = self.inputs(id);
                if let (Depiction::On, &[_, curve]) = (builtin.depiction, &arguments[..])
                    && construction[curve].kind == Kind::Arc
                {
                    self.arc(curve, None);
                } else if is_new {
                    self.spelled(builtin.result, &inputs);
                    self.related(builtin.result, &inputs);
                }
                if builtin.result == Kind::Claim {
                    self.depict(builtin.depiction, &inputs);
                } else {
                    lengths.extend(inputs.segments);
                }
            }
        }
        self.note_equal_among(&lengths);
    }

    fn note_equal_among(&mut self, lengths: &[[Spot<'t>; 2]]) {
        let has_equal = |&ends: &[Spot; 2]| {
            lengths.iter().any(|&other| self.are_as_long(ends, other) && !self.are_one_segment(ends, other))
        };
        let equal: Vec<_> = lengths.iter().take(MAX_COMPARED).copied().filter(has_equal).collect();
        self.note_equal(&equal);
    }

    fn restriction(&mut self, inputs: &Inputs<'t>) {
        inputs.polygons.iter().for_each(|corners| self.outline(corners));
        if let [a, b, c, ..] = inputs.points[..]
            && inputs.polygons.is_empty()
            && self.are_collinear([a, b, c])
        {
            self.span(&inputs.points);
        }
    }

    fn spelled(&mut self, result: Kind, inputs: &Inputs<'t>) {
        inputs.segments.iter().for_each(|ends| self.span(ends));
        for corners in &inputs.polygons {
            self.outline(corners);
            if self.layer.role == Role::Claim {
                self.sketch.marks.push((Mark::Region(corners.clone()), self.layer));
            }
        }
        for &[a, vertex, b] in &inputs.angles {
            // The arms keep their own colour: the arc shows what is claimed.
            self.in_role(Role::Construction, |this| {
                [a, b].into_iter().for_each(|end| this.span(&[vertex, end]))
            });
            if result == Kind::DirectedAngle {
                self.note_directed_angle(Axis::through(vertex, a), Axis::through(vertex, b), vertex);
            } else {
                self.note_angle(vertex, [a - vertex, b - vertex]);
            }
        }
    }

    /// The lines and circles among the inputs, as far as they must go to meet the other inputs.
    fn related(&mut self, result: Kind, inputs: &Inputs<'t>) {
        let axes: Vec<Axis> = inputs.lines.iter().map(|(_, axis)| *axis).collect();
        if let (Kind::DirectedAngle, &[from, to]) = (result, &axes[..]) {
            let vertex = from.meet(&to);
            // The second arm may have to be turned about, which a line without ends bears better than a side.
            let is_side = |place: usize| !self.inputs(inputs.lines[place].0).segments.is_empty();
            let (from, to) = if is_side(1) && !is_side(0) { (to, from) } else { (from, to) };
            let from = Axis { direction: self.arm(from, vertex), ..from };
            return self.note_directed_angle(from, to, vertex);
        }
        for &(id, axis) in &inputs.lines {
            let mut further: Vec<Spot> =
                inputs.circles.iter().map(|(center, _)| axis.foot(*center)).collect();
            further.extend(inputs.conics.iter().flat_map(|(_, quadric)| self.chord_of_conic(axis, quadric)));
            if result == Kind::Number {
                for &point in &inputs.points {
                    self.span(&[point, axis.foot(point)]);
                    self.note_if_perpendicular(
                        Axis { anchor: point, direction: axis.direction.quarter_turn() },
                        axis,
                    );
                }
                continue;
            }
            further.extend(inputs.points.iter().map(|&point| axis.foot(point)));
            if axes.len() > 2 {
                further.extend(
                    axes.iter()
                        .take(3)
                        .filter(|other| !other.is_parallel_to(&axis))
                        .map(|other| axis.meet(other)),
                );
            }
            self.show_line(axis, &self.inputs(id), &further);
        }
        match axes[..] {
            [first, second] if first.is_parallel_to(&second) => {
                self.note_parallel([inputs.lines[0], inputs.lines[1]])
            }
            [first, second] => {
                self.note_if_perpendicular(first, second);
            }
            [first, second, ..] => {
                let common = first.meet(&second);
                if self.is_in_reach(common) && axes.iter().all(|axis| self.lies_on(common, axis)) {
                    self.dot(common).is_in_claim |= self.layer.role == Role::Claim;
                }
            }
            _ => {}
        }
        for &(center, radius) in inputs.circles.iter().filter(|_| result == Kind::Claim) {
            self.circle(center, radius, None);
        }
        inputs.conics.iter().for_each(|&(id, quadric)| self.conic(id, quadric, None));
    }

    /// What a claim adds to the figures that it spells. The line or circle that points are said to lie on is
    /// drawn through the first of them if they do not.
    fn depict(&mut self, depiction: Depiction, inputs: &Inputs<'t>) {
        let points = &inputs.points;
        if self.layer.role == Role::Claim && inputs.polygons.is_empty() {
            points.iter().for_each(|&point| self.dot(point).is_in_claim = true);
        }
        match (depiction, &points[..]) {
            (Depiction::Collinear, _) => self.span(points),
            (Depiction::Concyclic, [a, rest @ ..]) => {
                let mut pairs = rest
                    .iter()
                    .enumerate()
                    .flat_map(|(place, &c)| rest[..place].iter().map(move |&b| (b, c)));
                if let Some((b, c)) = pairs.find(|&(b, c)| !self.are_collinear([*a, b, c])) {
                    let bisector = |far: Spot<'t>| Axis {
                        anchor: (*a + far) * 0.5,
                        direction: (far - *a).quarter_turn().unit(),
                    };
                    let center = bisector(b).meet(&bisector(c));
                    self.circle(center, (center - *a).length(), None);
                }
            }
            (Depiction::Parallelogram(_), &[a, b, c, d]) => {
                self.note_sides(&[a, b, c, d]);
                self.note_right_corner(&[a, b, c, d]);
            }
            (_, &[a, b, c]) if self.are_collinear([a, b, c]) => self.note_halves([b, a, c]),
            (Depiction::EqualLengths(_), &[a, b, c]) if inputs.lone.is_empty() => self.note_sides(&[a, b, c]),
            _ => {}
        }
    }

    /// Marks the first corner of a polygon, if it is a right angle.
    fn note_right_corner(&mut self, corners: &[Spot<'t>]) {
        if let &[corner, next, .., last] = corners
            && let Some((first, second)) = self.axis_of(&[corner, next]).zip(self.axis_of(&[corner, last]))
        {
            self.note_if_perpendicular(first, second);
        }
    }

    /// Marks the sides of a polygon that are as long as another.
    fn note_sides(&mut self, corners: &[Spot<'t>]) {
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        self.note_equal_among(&sides.map(|(&from, &to)| [from, to]).collect::<Vec<_>>());
    }
}

/// More lengths than this in one claim are not compared for marks.
const MAX_COMPARED: usize = 24;
