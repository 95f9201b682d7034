//! Gives every object of a theorem its formulas, in an order that suits the provers.

use rustc_hash::FxHashMap;

use super::Plan;
use super::placement::Locus;
use crate::algebra::formula::Formula;
use crate::algebra::statement::Domain;
use crate::budget::Stop;
use crate::geometry::plane::{Arguments, Dimension, LoosePoint, Measure, Pick, Plane, Quantity, Term, Value};
use crate::geometry::{Definition, Kind, ObjectId, Theorem};

/// Far above any real theorem, whose statement has a few thousand parts.
const MAX_FORMULAS: usize = 2_000_000;

pub(super) struct Objects<'a> {
    theorem: &'a Theorem,
    plan: &'a Plan,
    pub plane: Plane<'a>,
    values: Vec<Option<Value<'a>>>,
    /// The root that each first of two twins took, once it is defined.
    twins: FxHashMap<ObjectId, Option<Term<'a>>>,
    loose: Vec<LoosePoint<'a>>,
    /// If they are asked for: each intersection that may be a second common point, with the earlier named points
    /// that are common points by construction.
    pub common_points: Option<Vec<(ObjectId, Vec<ObjectId>)>>,
}

impl<'a> Objects<'a> {
    pub fn new(theorem: &'a Theorem, plan: &'a Plan, plane: Plane<'a>) -> Self {
        let construction = &theorem.construction;
        let twins = construction.ids().filter_map(|id| match construction[id].definition {
            Definition::Twin(first) => Some((construction.original(first), None)),
            _ => None,
        });
        Objects {
            theorem,
            plan,
            plane,
            values: vec![None; construction.len()],
            twins: twins.collect(),
            loose: Vec::new(),
            common_points: None,
        }
    }

    /// Puts an object where the frame wants it.
    pub fn fix(&mut self, id: impl Into<ObjectId>, value: impl Into<Value<'a>>) {
        self.values[id.into().index()] = Some(value.into());
    }

    pub fn into_parts(self) -> (Plane<'a>, Vec<Option<Value<'a>>>) {
        (self.plane, self.values)
    }

    /// Returns the number of essential steps, and the claims.
    pub fn define_all(&mut self) -> Result<(usize, Vec<Vec<Formula>>), Stop> {
        let (theorem, construction) = (self.theorem, &self.theorem.construction);
        let is_used = theorem.used_objects();
        let is_essential = self.plan.essential_objects(theorem);
        let mut is_hypothesis = vec![false; construction.len()];
        theorem.hypotheses().for_each(|id| is_hypothesis[id.index()] = true);
        let order = self.plan.order(theorem);
        let mut places = vec![0; construction.len()];
        order.iter().enumerate().for_each(|(place, id)| places[id.index()] = place);
        let last =
            |corners: [_; 3]| corners.map(ObjectId::from).into_iter().max_by_key(|id| places[id.index()]);
        let triangles: FxHashMap<ObjectId, _> =
            theorem.triangles().filter_map(|corners| Some((last(corners)?, corners))).collect();
        let (mut essential, mut claims) = (0, Vec::new());
        for first_pass in [true, false] {
            for &id in order.iter().filter(|id| is_used[id.index()] && is_essential[id.index()] == first_pass)
            {
                self.plane.object = Some(id);
                if self.values[id.index()].is_none() {
                    self.values[id.index()] = Some(self.define(id));
                }
                if let Some(corners) = triangles.get(&id) {
                    let corners = self.arguments(&corners.map(ObjectId::from));
                    self.plane.triangle(&corners);
                }
                if is_hypothesis[id.index()] {
                    let claim = self.arguments(&[id]).claim(0);
                    self.plane.assume(&claim);
                }
                if self.plane.formula_count() > MAX_FORMULAS {
                    return Err(Stop::Limit("the size of the polynomial statement"));
                }
            }
            if first_pass {
                for (_, id) in theorem.claims() {
                    self.plane.object = Some(id);
                    let claim = self.arguments(&[id]).claim(0);
                    let formulas = self.plane.conclusion(&claim);
                    claims.push(
                        self.loose
                            .iter()
                            .fold(formulas, |formulas, point| self.plane.modulo_circles(&formulas, point)),
                    );
                }
                essential = self.plane.step_count();
            }
        }
        Ok((essential, claims))
    }

    fn arguments(&self, ids: &[ObjectId]) -> Arguments<'a> {
        let value =
            |id: &ObjectId| self.values[id.index()].clone().expect("an object is defined after its inputs");
        let spoken = |&id: &ObjectId| self.theorem.construction.spoken(id);
        Arguments { ids: ids.iter().map(spoken).collect(), values: ids.iter().map(value).collect() }
    }

    fn note_common_points(&mut self, id: ObjectId, curves: &Arguments<'a>) {
        let named = self.theorem.construction.named_points().map(|(point, _)| ObjectId::from(point));
        let (mut places, mut points) = (Vec::new(), Vec::new());
        for point in named.take_while(|&point| point < id) {
            if let Some(Value::Point(at)) = self.values[point.index()]
                && self.plane.is_noted_on_both(at, curves)
                && !places.contains(&at)
            {
                places.push(at);
                points.push(point);
            }
        }
        self.common_points.get_or_insert_default().push((id, points));
    }

    fn define(&mut self, id: ObjectId) -> Value<'a> {
        let construction = &self.theorem.construction;
        let object = &construction[id];
        if self.plan.generalised.contains_key(&id) {
            return self.generalised(id);
        }
        if let Some(locus) = self.plan.placed.locus(id) {
            return self.placed(locus);
        }
        let given = self.arguments(&object.definition.inputs());
        match &object.definition {
            Definition::Free => self.free(object.kind),
            Definition::On(curve) => self.plane.free_point_on(&given.curve(0), *curve).into(),
            Definition::Through(_) => self.plane.free_line_through(given.point(0)).into(),
            Definition::CircleThrough(_) => self.plane.free_circle_through(&given).into(),
            Definition::About(_) => self.plane.free_circle_about(given.point(0)).into(),
            Definition::OtherThan(..) => self.plane.intersect_apart(&given).into(),
            Definition::Alias(_) => given.values[0].clone(),
            Definition::Constant(value) => self.plane.constant(value),
            Definition::Twin(first) => {
                let first = construction.original(*first);
                match (&construction[first].definition, self.twins[&first]) {
                    (Definition::Call(builtin, arguments), Some(root)) => {
                        self.plane.pick = Pick::Twin(root);
                        let given = self.arguments(arguments);
                        (builtin.define)(&mut self.plane, &given)
                    }
                    (Definition::Call(builtin, arguments), None) if builtin.passes_over => {
                        self.plane.pick = Pick::Either;
                        let given = self.arguments(&[&arguments[..], &[first]].concat());
                        (builtin.define)(&mut self.plane, &given)
                    }
                    _ => given.values[0].clone(),
                }
            }
            Definition::Call(builtin, _) => {
                let is_alone =
                    object.kind == Kind::Point && !builtin.passes_over && !self.twins.contains_key(&id);
                if self.common_points.is_some() && is_alone && construction.is_two_valued(id) {
                    self.note_common_points(id, &given);
                }
                let first =
                    self.theorem.second_points.get(&id).map(|&first| self.arguments(&[first]).point(0));
                (self.plane.pick, self.plane.chosen) = (first.map_or(Pick::Either, Pick::Beside), None);
                let value = (builtin.define)(&mut self.plane, &given);
                if let Some(root) = self.twins.get_mut(&id) {
                    *root = self.plane.chosen;
                }
                value
            }
        }
    }

    fn generalised(&mut self, id: ObjectId) -> Value<'a> {
        if self.theorem.construction[id].kind == Kind::Conic {
            return self.plane.free_conic().into();
        }
        let given = self.arguments(&self.plan.inputs(self.theorem, id));
        match given.ids.len() {
            0 => self.plane.free_point().into(),
            1 => self.on_whole_curve(&given),
            _ => {
                let point = self.plane.loose_common_point(&given);
                self.loose.push(point);
                point.at.into()
            }
        }
    }

    fn placed(&mut self, locus: Locus) -> Value<'a> {
        let given = self.arguments(&locus.inputs());
        let Locus::AtDistance { .. } = locus else { return self.on_whole_curve(&given) };
        let ([center, from, to], turn) = (given.points(), self.plane.free_turn());
        self.plane.place(center + (to - from).times(turn)).into()
    }

    fn on_whole_curve(&mut self, given: &Arguments<'a>) -> Value<'a> {
        self.plane.free_point_on(&given.curve(0).whole(), given.ids[0]).into()
    }

    fn free(&mut self, kind: Kind) -> Value<'a> {
        let plane = &mut self.plane;
        match kind {
            Kind::Point => plane.free_point().into(),
            Kind::Circle => {
                let center = plane.free_point();
                plane.free_circle_about(center).into()
            }
            Kind::Number => Quantity::of(plane.parameter(Domain::Real), Dimension::PURE).into(),
            Kind::Angle => Measure::rotation(plane.free_turn()).into(),
            _ => plane.free_line().into(),
        }
    }
}
