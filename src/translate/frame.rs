//! Frames: where the first free objects are put, and in which coordinates.
//!
//! A frame reaches every figure that meets its premise, up to the changes that the theorem is invariant
//! under. The inequalities it adds pick one of several parameter values that give the same figure.

use super::objects::Objects;
use crate::algebra::statement::{Domain, Relation};
use crate::geometry::plane::{Coordinates, Dimension, Invariance, Plane, Quantity, Term, Vector};
use crate::geometry::{Condition, Definition, ObjectId, PointId, Theorem, words};

#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub coordinates: Coordinates,
    pub base: Base,
    /// Points of circles are squares of unit parameters.
    pub squared: bool,
    /// Whether the base has size 1.
    pub fixes_scale: bool,
    /// Whether the first triangle runs counter-clockwise.
    pub fixes_orientation: bool,
}

/// All objects of a base are free.
#[derive(Clone, Debug, PartialEq)]
pub enum Base {
    None,
    /// A point at the origin.
    Origin(PointId),
    /// A point at the origin and one on the positive x-axis.
    Axis([PointId; 2]),
    /// Two points on the x-axis with the origin midway.
    Diameter([PointId; 2]),
    /// A line as the x-axis.
    Line(ObjectId),
    /// A circle about the origin.
    Circle(ObjectId),
    /// Three points on the unit circle.
    Circumcircle([PointId; 3]),
    /// A triangle whose incircle is the unit circle.
    Incircle([PointId; 3]),
    /// A triangle on `(0, 0)` and `(1, 0)`, by the cotangents of half of two angles.
    Bisected([PointId; 3]),
    /// A triangle on `(0, 0)` and `(1, 0)`, by the cotangents of a third of two angles.
    Trisected([PointId; 3]),
}

impl Base {
    /// What a frame on it takes for granted.
    pub fn premise(&self) -> Option<Condition> {
        match *self {
            Base::Axis([a, b]) | Base::Diameter([a, b]) => Some(Condition::distinct(a.into(), b.into())),
            Base::Circumcircle(corners)
            | Base::Incircle(corners)
            | Base::Bisected(corners)
            | Base::Trisected(corners) => Some(Condition::not_collinear(&corners.map(ObjectId::from))),
            Base::None | Base::Origin(_) | Base::Line(_) | Base::Circle(_) => None,
        }
    }

    /// A base that fixes as much as needs no premise.
    pub fn without_premise(&self) -> Base {
        match *self {
            Base::Axis([first, _]) | Base::Diameter([first, _]) => Base::Origin(first),
            Base::Circumcircle([first, ..])
            | Base::Incircle([first, ..])
            | Base::Bisected([first, ..])
            | Base::Trisected([first, ..]) => Base::Origin(first),
            _ => self.clone(),
        }
    }
}

impl Frame {
    pub const PLAIN: Frame = Frame {
        coordinates: Coordinates::Cartesian,
        base: Base::None,
        squared: false,
        fixes_scale: false,
        fixes_orientation: false,
    };

    /// The frame that fixes all that `invariance` allows. Bases of three points need invariance under scaling.
    pub fn new(coordinates: Coordinates, base: Base, invariance: Invariance) -> Frame {
        Frame {
            coordinates,
            base,
            squared: false,
            fixes_scale: invariance.scale,
            fixes_orientation: invariance.mirror,
        }
    }

    pub fn is_cartesian(&self) -> bool {
        self.coordinates == Coordinates::Cartesian
    }

    pub fn describe(&self, theorem: &Theorem) -> String {
        let name = |id: ObjectId| words::mention(&theorem.construction, id);
        let spell = |points: &[PointId]| points.iter().map(|&point| name(point.into())).collect::<String>();
        let coordinates = match self.coordinates {
            Coordinates::Cartesian => "Cartesian coordinates (x, y)",
            Coordinates::Isotropic => "isotropic coordinates (x + iy, x − iy)",
        };
        let base = match &self.base {
            Base::None => String::new(),
            Base::Origin(point) => format!(", with {} at the origin", spell(&[*point])),
            Base::Axis([a, b]) => {
                format!(", with {} at the origin and {} on the x-axis", spell(&[*a]), spell(&[*b]))
            }
            Base::Diameter(ends) => {
                format!(", with {} on the x-axis and its midpoint at the origin", spell(ends))
            }
            Base::Line(line) => format!(", with {} as the x-axis", name(*line)),
            Base::Circle(circle) => format!(", with the centre of {} at the origin", name(*circle)),
            Base::Circumcircle(corners) => format!(", with {} inscribed in the unit circle", spell(corners)),
            Base::Incircle(corners) => format!(", with the unit circle inscribed in {}", spell(corners)),
            Base::Bisected(corners) => format!(", with {} given by halves of its angles", spell(corners)),
            Base::Trisected(corners) => format!(", with {} given by thirds of its angles", spell(corners)),
        };
        let squared = if self.squared { "; points of circles are squares of their parameters" } else { "" };
        format!("{coordinates}{base}{squared}")
    }

    /// Places the base.
    pub(super) fn lay_out<'a>(&self, theorem: &Theorem, objects: &mut Objects<'a>) {
        let zero = objects.plane.integer(0);
        let on_axis = |x: Term<'a>| Vector::from_parts(x, zero);
        let (corners, places) = match self.base {
            Base::None => return,
            Base::Origin(point) => {
                objects.fix(point, on_axis(zero));
                return;
            }
            Base::Axis([a, b]) | Base::Diameter([a, b]) => {
                let size = self.size(&mut objects.plane, b.into());
                objects.fix(a, on_axis(if matches!(self.base, Base::Axis(_)) { zero } else { -size }));
                objects.fix(b, on_axis(size));
                self.orient(theorem, objects, [a, b]);
                return;
            }
            Base::Line(line) => {
                let axis = objects.plane.line(on_axis(zero), on_axis(objects.plane.integer(1)));
                objects.fix(line, axis);
                return;
            }
            Base::Circle(circle) => {
                self.lay_out_circle(theorem, objects, circle);
                return;
            }
            Base::Circumcircle(corners) => (corners, self.inscribed(&mut objects.plane)),
            Base::Incircle(corners) => (corners, self.circumscribed(&mut objects.plane)),
            Base::Bisected(corners) => (corners, self.bisected(&mut objects.plane)),
            Base::Trisected(corners) => (corners, self.trisected(&mut objects.plane)),
        };
        for (corner, place) in corners.into_iter().zip(places) {
            objects.fix(corner, place);
        }
    }

    fn size<'a>(&self, plane: &mut Plane<'a>, owner: ObjectId) -> Term<'a> {
        plane.object = Some(owner);
        if self.fixes_scale { plane.integer(1) } else { plane.parameter(Domain::Positive) }
    }

    /// Puts the third corner of a declared triangle on the base above the axis.
    fn orient(&self, theorem: &Theorem, objects: &mut Objects, base: [PointId; 2]) {
        let on_base = theorem.triangles().find(|corners| base.iter().all(|end| corners.contains(end)));
        let apex = on_base.and_then(|corners| corners.into_iter().find(|corner| !base.contains(corner)));
        if let Some(apex) = apex.filter(|_| self.fixes_orientation) {
            objects.plane.object = Some(apex.into());
            let place = objects.plane.free_point();
            objects.plane.require(Relation::Positive, place.y(), None);
            objects.fix(apex, place);
        }
    }

    fn lay_out_circle(&self, theorem: &Theorem, objects: &mut Objects, id: ObjectId) {
        let construction = &theorem.construction;
        let zero = objects.plane.integer(0);
        let (origin, radius) = (Vector::from_parts(zero, zero), self.size(&mut objects.plane, id));
        let circle =
            objects.plane.circle_with_radius(origin, Quantity::nonnegative(radius, Dimension::LENGTH));
        if let Definition::About(center) = construction[id].definition {
            objects.fix(center, origin);
        }
        if let Some(first) = construction
            .ids()
            .find(|&point| matches!(construction[point].definition, Definition::On(on) if on == id))
        {
            let place = Vector::from_parts(radius, zero);
            objects.plane.note_on(place, circle.curve);
            objects.fix(first, place);
        }
        objects.fix(id, circle);
    }

    /// 1 and two free unit vectors.
    fn three_turns<'a>(plane: &mut Plane<'a>) -> [Vector<'a>; 3] {
        [Vector::from_parts(plane.integer(1), plane.integer(0)), plane.free_turn(), plane.free_turn()]
    }

    /// Requires the origin to lie inside the triangle of three unit vectors.
    fn surround_origin<'a>(&self, plane: &mut Plane<'a>, [p, q, r]: [Vector<'a>; 3]) {
        let sense = if self.fixes_orientation { plane.integer(1) } else { p.cross(q) };
        for (from, to) in [(p, q), (q, r), (r, p)] {
            plane.require(Relation::Positive, sense * from.cross(to), None);
        }
    }

    fn inscribed<'a>(&self, plane: &mut Plane<'a>) -> [Vector<'a>; 3] {
        let mut corners = Self::three_turns(plane);
        if self.squared {
            // Each root may be negated. Exactly one choice of signs surrounds the origin.
            self.surround_origin(plane, corners);
            corners = corners.map(|root| plane.place(root.times(root)));
        } else if self.fixes_orientation {
            plane.require(Relation::Positive, corners[0].orientation(corners[1], corners[2]), None);
        }
        let zero = plane.integer(0);
        let circle = plane.circle_through(Vector::from_parts(zero, zero), corners[0]);
        corners.iter().for_each(|&corner| plane.note_on(corner, circle.curve));
        corners
    }

    fn circumscribed<'a>(&self, plane: &mut Plane<'a>) -> [Vector<'a>; 3] {
        let contacts @ [p, q, r] = Self::three_turns(plane);
        self.surround_origin(plane, contacts);
        [(q, r), (r, p), (p, q)].map(|(from, to)| plane.divided(from + to, plane.integer(1) + from.dot(to)))
    }

    fn bisected<'a>(&self, plane: &mut Plane<'a>) -> [Vector<'a>; 3] {
        let one = plane.integer(1);
        let [x, y] = [(); 2].map(|()| plane.parameter(Domain::Positive));
        // The two halves together stay below 90°.
        plane.require(Relation::Positive, x * y - one, None);
        plane.require(Relation::Positive, x + y, None);
        self.on_unit_base(
            plane,
            [x, y].map(|cotangent| Vector::from_parts(cotangent, one)).map(|half| half.times(half)),
        )
    }

    fn trisected<'a>(&self, plane: &mut Plane<'a>) -> [Vector<'a>; 3] {
        let one = plane.integer(1);
        let [x, y] = [(); 2].map(|()| plane.parameter(Domain::Positive));
        let [third_a, third_b] = [x, y].map(|cotangent| Vector::from_parts(cotangent, one));
        let third_c = third_a
            .times(third_b)
            .turn_to(plane.constant_turn(&num_rational::BigRational::from_integer(60.into())));
        let z = plane.quotient(third_c.x(), third_c.y());
        // Each third lies between 0° and 60°.
        plane.require(Relation::Positive, z, None);
        for cotangent in [x, y, z] {
            plane.require(Relation::Positive, plane.integer(3) * cotangent.squared() - one, None);
        }
        self.on_unit_base(plane, [third_a, third_b].map(|third| third.times(third).times(third)))
    }

    /// The triangle on `(0, 0)` and `(1, 0)` whose angles there are those of the two vectors.
    fn on_unit_base<'a>(&self, plane: &mut Plane<'a>, [at_a, at_b]: [Vector<'a>; 2]) -> [Vector<'a>; 3] {
        let (zero, one) = (plane.integer(0), plane.integer(1));
        let mut apex = plane.divided(at_a * at_b.y(), at_a.times(at_b).y());
        plane.require(Relation::Positive, apex.y(), None);
        if !self.fixes_orientation {
            let side = plane.parameter(Domain::Real);
            plane.require(Relation::NonZero, side, None);
            let sign = plane.sign(side);
            apex = plane.place(Vector::from_parts(apex.x(), sign * apex.y()));
        }
        [Vector::from_parts(zero, zero), Vector::from_parts(one, zero), apex]
    }
}
