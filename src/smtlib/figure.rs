//! The objects of a theorem in coordinates, and what must be true for them to have values.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

use num_rational::BigRational;
use rustc_hash::FxHashMap;

use super::angle::Angle;
use super::curves::{Circle, Conic, Curve, Line};
use super::formula::Formula;
use super::real::{Real, Reals};
use super::turn::Turn;
use super::vector::{Vector, orientation};
use super::{Reading, Unwritable};
use crate::geometry::builtins::Builtin;
use crate::geometry::{Act, Construction, Definition, Kind, ObjectId, PointId, Sentence, Shape, Wanted};

#[derive(Clone)]
pub enum Value<'s> {
    Point(Vector<'s>),
    Line(Line<'s>),
    Circle(Circle<'s>),
    Conic(Conic<'s>),
    Number(Real<'s>),
    Angle(Angle<'s>),
    Claim(Formula<'s>),
    /// An argument where a constant is wanted.
    Constant(BigRational),
    /// An argument where a directed angle is wanted.
    Directed(Angle<'s>),
}

impl<'s> Value<'s> {
    pub fn as_curve(&self) -> Option<Curve<'s>> {
        match *self {
            Value::Line(line) => Some(Curve::Straight(line)),
            Value::Circle(circle) => Some(Curve::Round(circle)),
            Value::Conic(conic) => Some(Curve::Conic(conic)),
            _ => None,
        }
    }
}

/// Where the second free point is put. Unless that is anywhere, the first is the origin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    Anywhere,
    /// At `(x, 0)` with `x ≥ 0`.
    OnAxis,
    AtOriginOrUnit,
    AtOrigin,
    /// At `(1, 0)`.
    AtUnit,
}

pub struct Figure<'s> {
    pub reals: &'s Reals,
    pub construction: &'s Construction,
    pub second_points: &'s FxHashMap<ObjectId, ObjectId>,
    pub placement: Placement,
    pub free_points: Cell<usize>,
    values: FxHashMap<ObjectId, Value<'s>>,
    /// The other value of each two-valued object, and where it may be taken.
    pub twins: RefCell<FxHashMap<ObjectId, (Value<'s>, Formula<'s>)>>,
    /// That each named point which an intersection passes over is a common point, as the prover says.
    pub readings_are_right: Cell<Formula<'s>>,
    /// `tan(180° / n)` by `n`.
    pub tangents: RefCell<FxHashMap<u32, Real<'s>>>,
    /// Single angles divided by whole numbers.
    pub parts: RefCell<FxHashMap<(ObjectId, u32), Turn<'s>>>,
    /// The text of the sentence that is being written.
    sentence: &'s str,
}

impl<'s> Figure<'s> {
    /// Asserts all sentences but the claims.
    pub fn of_hypotheses(
        reals: &'s Reals,
        reading: &'s Reading,
        placement: Placement,
    ) -> Result<Self, Unwritable> {
        let mut figure = Figure {
            reals,
            construction: &reading.theorem.construction,
            second_points: &reading.second_points,
            placement,
            free_points: Cell::new(0),
            values: FxHashMap::default(),
            twins: RefCell::default(),
            readings_are_right: Cell::new(reals.truth(true)),
            tangents: RefCell::default(),
            parts: RefCell::default(),
            sentence: "",
        };
        for sentence in reading.hypotheses() {
            figure.sentence = &sentence.text;
            match &sentence.act {
                Act::Triangle(corners) => figure.declare_polygon(Shape::Triangle, corners, corners)?,
                Act::Polygon(polygon) => {
                    figure.declare_polygon(polygon.shape, &polygon.corners, &polygon.new)?
                }
                act => {
                    figure.evaluate(act.objects())?;
                    act.hypotheses().iter().try_for_each(|&hypothesis| figure.assume(hypothesis))?;
                }
            }
        }
        Ok(figure)
    }

    /// The new corners are free points, however the prover constructs them.
    fn declare_polygon(
        &mut self,
        shape: Shape,
        corners: &[PointId],
        new: &[PointId],
    ) -> Result<(), Unwritable> {
        for &corner in new {
            self.values.insert(corner.into(), Value::Point(self.free_point(self.name(corner.into()))));
        }
        self.require(self.has_shape(shape, &self.points(corners)?));
        Ok(())
    }

    fn assume(&mut self, hypothesis: ObjectId) -> Result<(), Unwritable> {
        self.evaluate(vec![hypothesis])?;
        self.require(self.formula(hypothesis)?);
        Ok(())
    }

    /// Where all steps of a claim have values, and where it is then true. Neither is asserted, but what stands
    /// before an `implies` is.
    pub fn claim(
        &mut self,
        sentence: &'s Sentence,
        mut claim: ObjectId,
    ) -> Result<[Formula<'s>; 2], Unwritable> {
        self.sentence = &sentence.text;
        if let Some(("implies", &[premise, conclusion])) = self.construction.as_call(claim) {
            self.assume(premise)?;
            claim = conclusion;
        }
        self.reals.claim_is_defined.set(Some(self.reals.truth(true).id));
        self.evaluate(vec![claim])?;
        Ok([self.reals.defined_so_far(), self.formula(claim)?])
    }

    /// The step that is being written has a value only where this is true.
    pub fn require(&self, formula: Formula<'s>) {
        match self.reals.claim_is_defined.get() {
            Some(_) => self.reals.claim_is_defined.set(Some((self.reals.defined_so_far() & formula).id)),
            None => self.reals.script.assert(self.sentence, formula.id),
        }
    }

    /// Narrows a choice that was just made. Some value must be left wherever the steps so far have values.
    pub fn narrow(&self, formula: Formula<'s>) {
        self.reals.script.assert(self.sentence, self.reals.defined_so_far().implies(formula).id);
    }

    /// The vector from one point to another, which is required to be a different one.
    pub fn between_distinct(&self, from: Vector<'s>, to: Vector<'s>) -> Vector<'s> {
        self.require(!from.equals(to));
        to - from
    }

    pub fn require_triangle(&self, a: Vector<'s>, b: Vector<'s>, c: Vector<'s>) {
        self.require(!orientation(a, b, c).is_zero());
    }

    pub fn name(&self, id: ObjectId) -> &'s str {
        self.construction[id].name.as_deref().unwrap_or("unnamed")
    }

    /// Gives values to the objects and to all that they are made from.
    fn evaluate(&mut self, mut pending: Vec<ObjectId>) -> Result<(), Unwritable> {
        let mut missing = BTreeSet::new();
        while let Some(id) = pending.pop() {
            if !self.values.contains_key(&id) && missing.insert(id) {
                pending.extend(self.construction[id].definition.inputs());
            }
        }
        for id in missing {
            let value = self.value(id)?;
            if let Value::Angle(angle) = &value {
                self.charge_for(angle);
            }
            self.reals.script.within_limits()?;
            self.values.insert(id, value);
        }
        Ok(())
    }

    fn value(&self, id: ObjectId) -> Result<Value<'s>, Unwritable> {
        Ok(match &self.construction[id].definition {
            Definition::Free => self.free(id).ok_or_else(|| self.no_definition())?,
            Definition::On(curve) => Value::Point(self.free_point_on(id, self.curve(*curve)?)),
            Definition::Through(point) => {
                Value::Line(self.free_line_through(id, self.point((*point).into())?))
            }
            Definition::CircleThrough(points) => {
                let circle = self.free_circle_through(id, &self.points(points)?);
                Value::Circle(circle.ok_or_else(|| self.no_definition())?)
            }
            Definition::About(point) => {
                Value::Circle(self.free_circle_about(id, self.point((*point).into())?))
            }
            Definition::OtherThan(curves, point) => {
                Value::Point(self.intersect(id, *curves, &[], Some((*point).into()))?)
            }
            Definition::Twin(first) => self.twin(id, self.construction.original(*first))?,
            Definition::Alias(named) => self.known(*named)?.clone(),
            Definition::Constant(value) => Value::Number(self.reals.constant(value.clone())),
            Definition::Call(builtin, arguments) => match (builtin.name, &arguments[..]) {
                ("intersect", &[first, second, ref known @ ..]) => {
                    Value::Point(self.intersect(id, [first, second], known, None)?)
                }
                _ => self.call(id, builtin, arguments)?,
            },
        })
    }

    fn twin(&self, id: ObjectId, first: ObjectId) -> Result<Value<'s>, Unwritable> {
        let twin = self.twins.borrow().get(&first).cloned();
        match (twin, self.construction.as_call(first)) {
            (Some((value, is_allowed)), _) => {
                self.require(is_allowed);
                Ok(value)
            }
            // A circle and a conic may have more than one other common point.
            (None, Some(("intersect", &[one, other, ref known @ ..]))) => {
                Ok(Value::Point(self.intersect(id, [one, other], &[known, &[first]].concat(), None)?))
            }
            _ => Err(self.no_definition()),
        }
    }

    fn call(&self, id: ObjectId, builtin: &Builtin, arguments: &[ObjectId]) -> Result<Value<'s>, Unwritable> {
        let given = arguments.iter().enumerate().map(|(place, &id)| self.argument(id, builtin.wanted(place)));
        let (name, given) = (builtin.name, given.collect::<Result<Vec<_>, _>>()?);
        let value = match builtin.result {
            Kind::Point => self.define_point(name, &given).map(Value::Point),
            Kind::Line | Kind::Segment | Kind::Ray => self.define_line(id, name, &given).map(Value::Line),
            Kind::Circle | Kind::Arc => self.define_circle(name, &given).map(Value::Circle),
            Kind::Conic => self.define_conic(name, &given).map(Value::Conic),
            Kind::Number => self.define_number(name, &given).map(Value::Number),
            Kind::Angle | Kind::DirectedAngle => self.define_angle(id, name, &given).map(Value::Angle),
            Kind::Claim | Kind::Restriction => self.define_claim(name, &given).map(Value::Claim),
        };
        value.ok_or_else(|| self.no_definition())
    }

    fn argument(&self, id: ObjectId, wanted: Wanted) -> Result<Value<'s>, Unwritable> {
        let value = match (wanted, self.construction.constant_value(id)) {
            (Wanted::Constant | Wanted::Integer, Some(constant)) => Value::Constant(constant.clone()),
            (Wanted::Angle | Wanted::DirectedAngle, Some(degrees)) => {
                Value::Angle(Angle::constant(degrees.clone()))
            }
            _ => self.known(id)?.clone(),
        };
        Ok(match (wanted, value) {
            (Wanted::DirectedAngle, Value::Angle(angle)) => Value::Directed(angle),
            (_, value) => value,
        })
    }

    pub fn no_definition(&self) -> Unwritable {
        Unwritable::NoDefinition(self.sentence.to_owned())
    }

    fn known(&self, id: ObjectId) -> Result<&Value<'s>, Unwritable> {
        self.values.get(&id).ok_or_else(|| self.no_definition())
    }

    pub fn point(&self, id: ObjectId) -> Result<Vector<'s>, Unwritable> {
        match *self.known(id)? {
            Value::Point(point) => Ok(point),
            _ => Err(self.no_definition()),
        }
    }

    fn points(&self, ids: &[PointId]) -> Result<Vec<Vector<'s>>, Unwritable> {
        ids.iter().map(|&id| self.point(id.into())).collect()
    }

    pub fn curve(&self, id: ObjectId) -> Result<Curve<'s>, Unwritable> {
        self.known(id)?.as_curve().ok_or_else(|| self.no_definition())
    }

    fn formula(&self, id: ObjectId) -> Result<Formula<'s>, Unwritable> {
        match *self.known(id)? {
            Value::Claim(formula) => Ok(formula),
            _ => Err(self.no_definition()),
        }
    }
}
