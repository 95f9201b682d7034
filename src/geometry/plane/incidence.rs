//! Which points lie on which curves by construction.
//!
//! It only saves work: a line through two points of a known line is that line, and a known common point
//! gives the second one without a root. What it does not know, the provers find.

use rustc_hash::FxHashMap;

use super::value::{Curve, CurveId};
use super::{Circle, Extent, Line, Plane, Quantity, Vector};
use crate::algebra::formula::Formula;

type Place = [Formula; 2];

#[derive(Default)]
pub(super) struct Incidence<'a> {
    curves: Vec<Curve<'a>>,
    through: FxHashMap<Place, Vec<CurveId>>,
    lines: FxHashMap<[Place; 2], CurveId>,
}

impl<'a> Plane<'a> {
    /// The number of the curve that is noted next.
    pub(super) fn next_curve(&self) -> CurveId {
        CurveId(self.incidence.curves.len())
    }

    pub(super) fn note_curve(&mut self, curve: Curve<'a>) {
        self.incidence.curves.push(curve);
    }

    pub fn note_on(&mut self, point: Vector<'a>, curve: CurveId) {
        let curves = self.incidence.through.entry(point.formulas()).or_default();
        if !curves.contains(&curve) {
            curves.push(curve);
        }
    }

    fn curves_through(&self, point: Vector<'a>) -> &[CurveId] {
        self.incidence.through.get(&point.formulas()).map_or(&[], Vec::as_slice)
    }

    pub fn is_noted_on(&self, point: Vector<'a>, curve: CurveId) -> bool {
        self.curves_through(point).contains(&curve)
    }

    fn noted_line(&self, points: &[Vector<'a>]) -> Option<&Line<'a>> {
        let rarest =
            points.iter().map(|&point| self.curves_through(point)).min_by_key(|curves| curves.len())?;
        rarest.iter().find_map(|&id| match &self.incidence.curves[id.0] {
            Curve::Line(line) if points.iter().all(|&point| self.is_noted_on(point, id)) => Some(line),
            _ => None,
        })
    }

    pub fn are_noted_collinear(&self, points: &[Vector<'a>]) -> bool {
        self.noted_line(points).is_some()
    }

    /// Notes that `point` is a weighted mean of `a` and `b`. The line is used only where two of its points
    /// are required to differ, and then `a` and `b` differ too.
    pub fn note_collinear(&mut self, a: Vector<'a>, b: Vector<'a>, point: Vector<'a>) {
        let line = self.join(a, b);
        self.note_on(point, line.curve);
    }

    pub fn line(&mut self, anchor: Vector<'a>, direction: Vector<'a>) -> Line<'a> {
        let fresh = self.next_curve();
        let curve = *self.incidence.lines.entry([anchor.formulas(), direction.formulas()]).or_insert(fresh);
        let line = Line { anchor, direction, extent: Extent::Whole, curve };
        if curve == fresh {
            self.note_curve(Curve::Line(line.clone()));
            self.note_on(anchor, curve);
        }
        line
    }

    /// The line through two points, starting from the older and so simpler one.
    pub fn join(&mut self, a: Vector<'a>, b: Vector<'a>) -> Line<'a> {
        if let Some(line) = self.noted_line(&[a, b]).filter(|_| a != b) {
            return line.clone();
        }
        let (older, newer) = if a.formulas() <= b.formulas() { (a, b) } else { (b, a) };
        let line = self.line(older, newer - older);
        self.note_on(newer, line.curve);
        line
    }

    pub fn circle_through(&mut self, center: Vector<'a>, point: Vector<'a>) -> Circle<'a> {
        let known = self.curves_through(point).iter().find_map(|id| match &self.incidence.curves[id.0] {
            Curve::Circle(circle) if circle.center == center => Some(circle.clone()),
            _ => None,
        });
        known.unwrap_or_else(|| {
            let radius = self.distance(center, point);
            let circle = self.new_circle(center, radius, Some(point - center));
            self.note_on(point, circle.curve);
            circle
        })
    }

    pub fn circle_with_radius(&mut self, center: Vector<'a>, radius: Quantity<'a>) -> Circle<'a> {
        let spoke = self.vector_of_length(&radius);
        self.new_circle(center, radius, spoke)
    }

    pub(super) fn new_circle(
        &mut self,
        center: Vector<'a>,
        radius: Quantity<'a>,
        spoke: Option<Vector<'a>>,
    ) -> Circle<'a> {
        let squared_radius = self.term(&radius.times(&radius));
        let circle = Circle { center, squared_radius, radius, spoke, arc: None, curve: self.next_curve() };
        self.note_curve(Curve::Circle(circle.clone()));
        circle
    }

    /// The circle that three points are known to lie on.
    pub(super) fn noted_circle(&self, points: [Vector<'a>; 3]) -> Option<Circle<'a>> {
        self.curves_through(points[0]).iter().find_map(|&id| match &self.incidence.curves[id.0] {
            Curve::Circle(circle) if points.iter().all(|&point| self.is_noted_on(point, id)) => {
                Some(circle.clone())
            }
            _ => None,
        })
    }
}
