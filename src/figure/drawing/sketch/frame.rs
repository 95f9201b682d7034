//! The triangle or polygon that a theorem is about, and the side that it stands on.

use super::super::tape::Spot;
use super::relations::Axis;
use super::{Layer, Role, Sketcher};
use crate::geometry::builtins::Depiction;
use crate::geometry::{Act, Definition, Kind, ObjectId};

const MAX_CORNERS: usize = 8;

/// A named point, with the step that brings it in.
#[derive(Clone, Copy)]
struct Corner<'t> {
    id: ObjectId,
    at: Spot<'t>,
    step: usize,
}

impl<'t> Sketcher<'t> {
    pub(super) fn frame(&mut self) {
        let theorem = self.drawing.theorem;
        let mut corners: Vec<Corner> = Vec::new();
        let mut shapes: Vec<Vec<Corner>> = Vec::new();
        for (step, sentence) in theorem.sentences.iter().enumerate() {
            let corner = |id| Some(Corner { id, at: self.drawing.point(id)?, step });
            let declared: Vec<_> = sentence.act.objects().into_iter().filter_map(corner).collect();
            match &sentence.act {
                Act::Triangle(_) if declared.len() == 3 => shapes.push(declared.clone()),
                Act::Polygon(polygon) => shapes
                    .extend(polygon.corners.iter().map(|&own| corner(own.into())).collect::<Option<_>>()),
                _ => {}
            }
            corners.extend(declared);
        }
        // The first point may be the centre of a circle through the others.
        let is_center = |corner: &Corner| {
            self.sketch.circles.iter().any(|circle| self.coincide(circle.center, corner.at))
        };
        let firsts = 0..=usize::from(corners.first().is_some_and(is_center));
        let runs =
            (3..=MAX_CORNERS).rev().flat_map(|count| firsts.clone().map(move |first| first..first + count));
        let runs = runs.map(|run| corners.get(run));
        if let Some(polygon) = runs.flatten().find(|run| self.is_polygon(run))
            && theorem.polygons().next().is_none()
            && (polygon.len() > 3 || (shapes.is_empty() && self.parallelogram.is_none()))
        {
            shapes.retain(|triangle| {
                !triangle.iter().all(|corner| polygon.iter().any(|other| other.id == corner.id))
            });
            shapes.insert(0, polygon.to_vec());
            // A corner that is built on the other two is the apex.
            if polygon.len() == 3 && polygon[0].step == polygon[1].step && polygon[1].step < polygon[2].step {
                shapes[0].rotate_right(1);
            }
        }
        let placed = |shape: &Vec<Corner<'t>>| {
            (
                shape.iter().map(|corner| corner.at).collect(),
                shape.iter().map(|corner| corner.step).fold(0, usize::max),
            )
        };
        let parallelogram =
            self.parallelogram.filter(|_| shapes.is_empty()).map(|(spots, step)| (spots.to_vec(), step));
        for (spots, step) in shapes.iter().map(placed).chain(parallelogram) {
            self.layer = Layer { role: Role::Given, step };
            self.outline(&spots);
            self.sketch.main_polygons.push(spots);
        }
        self.sketch.base = self.base().filter(|_| self.drawing.model.may_turn);
    }

    pub(super) fn sequences(&mut self) {
        let theorem = self.drawing.theorem;
        for ids in theorem.sentences.iter().map(|sentence| sentence.act.objects()) {
            let points: Vec<Spot> = ids.iter().filter_map(|&id| self.drawing.point(id)).collect();
            let Some(&Definition::On(curve)) = ids.first().map(|&id| &theorem.construction[id].definition)
            else {
                continue;
            };
            match (theorem.construction[curve].kind, &points[..]) {
                (Kind::Circle | Kind::Arc | Kind::Conic, &[first, _, _, _, ..])
                    if points[1..].iter().all(|&other| self.carrier_through(first, other).is_none()) =>
                {
                    self.sketch.rings.push(points);
                }
                (Kind::Circle | Kind::Arc | Kind::Conic, _) => {}
                _ => self.sketch.rows.push(points),
            }
        }
    }

    /// Whether the points are brought in as corners, and nearly all their sides are drawn.
    fn is_polygon(&self, corners: &[Corner<'t>]) -> bool {
        let construction = &self.drawing.theorem.construction;
        let at = |place: usize| corners[place % corners.len()].at;
        let side = |place: usize| Axis::through(at(place), at(place + 1));
        let is_drawn = |place: &usize| {
            self.carrier_through(at(*place), at(place + 1)).is_some_and(|line| line.first_step().is_some())
        };
        let belongs = |corner: &Corner| {
            corner.step == corners[0].step
                || matches!(construction[corner.id].definition, Definition::On(on) if construction[on].kind.is_quadratic())
        };
        let runs_back = |(one, other): (Axis, Axis)| {
            one.is_parallel_to(&other) && one.direction.value().dot(other.direction.value()) < 0.0
        };
        let has_parallel_sides =
            corners.len() == 4 && (0..2).any(|place| runs_back((side(place), side(place + 2))));
        let drawn = (0..corners.len()).filter(is_drawn).count();
        (0..corners.len()).all(|place| !self.are_collinear([at(place), at(place + 1), at(place + 2)]))
            && match corners.len() {
                3 => drawn == 3,
                count if corners.iter().all(|corner| corner.step == corners[0].step) => drawn + 1 >= count,
                4 if has_parallel_sides => drawn >= 3,
                count => drawn == count && corners[3..].iter().all(belongs),
            }
    }

    fn base(&self) -> Option<[Spot<'t>; 3]> {
        let construction = &self.drawing.theorem.construction;
        let mut calls = construction.ids().filter_map(|id| construction.builtin_of(id));
        if let Some((_, points)) = calls.find(|(builtin, _)| builtin.depiction == Depiction::Foci)
            && let [Some(left), Some(right), Some(above)] =
                [0, 1, 2].map(|place| self.drawing.point(points[place]))
        {
            return Some([left, right, above]);
        }
        match self.sketch.main_polygons.first().map(Vec::as_slice) {
            Some(&[a, b, c]) => {
                let is_isosceles =
                    |&[left, right, apex]: &[Spot; 3]| self.are_as_long([apex, left], [apex, right]);
                return [[b, c, a], [a, b, c], [a, c, b]].into_iter().find(is_isosceles).or(Some([b, c, a]));
            }
            Some(&[left, right, next, ..]) => return Some([left, right, next]),
            _ => {}
        }
        let dots: Vec<Spot> = self.sketch.dots.iter().map(|dot| dot.at).collect();
        let centers: Vec<Spot> = self.sketch.circles.iter().map(|circle| circle.center).collect();
        let starts_with_circles = self.sketch.circles.get(1).is_some_and(|second| {
            self.carriers.iter().filter_map(|line| line.first_step()).all(|step| step > second.layer.step)
        });
        let of_centers = self.axis_of(&centers).filter(|_| starts_with_circles);
        let of_row = self.sketch.rows.iter().find(|row| row.len() > 2).and_then(|row| self.axis_of(row));
        let axis = of_centers
            .or(of_row)
            .or(self.carriers.first().map(|line| line.axis))
            .or_else(|| self.axis_of(&dots))?;
        let middle = dots
            .iter()
            .copied()
            .reduce(|sum, at| sum + at)
            .map_or(axis.anchor, |sum| sum * (1.0 / dots.len() as f64));
        Some([axis.anchor, axis.anchor + axis.direction * self.size, middle])
    }
}
