//! Constructions that several built-ins share.

use super::{Arguments, Circle, Line, Made, Plane, Quantity, Term, Vector};
use crate::algebra::statement::{Linear, Relation, Step};
use crate::geometry::{Condition, Contact};
use crate::sort::Sort;

/// One of the centres of the circles that touch three lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Center {
    Inner,
    OppositeFirst,
}

impl<'a> Plane<'a> {
    /// The common point of two lines that are required not to be parallel.
    pub fn meet(&mut self, l: &Line<'a>, m: &Line<'a>) -> Vector<'a> {
        let equations = [l, m]
            .map(|line| Linear { anchor: line.anchor.formulas(), direction: line.direction.formulas() });
        let point = Vector(self.once(Made::Solve(equations), |plane| {
            let ((x, first), (y, second)) = (plane.sheet.new_variable(), plane.sheet.new_variable());
            plane.push(Step::Solve { vars: [x, y], equations });
            [first, second]
        }));
        self.note_on(point, l.curve);
        self.note_on(point, m.curve);
        point
    }

    pub fn foot(&mut self, point: Vector<'a>, line: &Line<'a>) -> Vector<'a> {
        let perpendicular = self.line(point, line.direction.quarter_turn());
        self.meet(line, &perpendicular)
    }

    /// The mirror image in the line through `anchor` along `direction`, which is not zero.
    pub fn reflect(&mut self, point: Vector<'a>, anchor: Vector<'a>, direction: Vector<'a>) -> Vector<'a> {
        let turned = direction.times(direction).times((point - anchor).conjugate());
        self.divided(anchor * direction.norm() + turned, direction.norm())
    }

    pub fn circumcircle(&mut self, given: &Arguments<'a>) -> Circle<'a> {
        let mut corners = self.triangle(given);
        corners.order_by_key(|corner| corner.formulas());
        self.noted_circle(corners).unwrap_or_else(|| {
            let [a, b, c] = corners;
            let [l, m] = [b, c].map(|far| self.line(a.midpoint(far), (far - a).quarter_turn()));
            let center = self.meet(&l, &m);
            let circle = self.circle_through(center, a);
            self.note_on(b, circle.curve);
            self.note_on(c, circle.curve);
            circle
        })
    }

    /// The corners weighted by the opposite sides, all scaled by one side so that two roots suffice.
    pub fn tritangent_center(&mut self, given: &Arguments<'a>, which: Center) -> Vector<'a> {
        let mut corners = self.triangle(given);
        let first = corners[0];
        corners.order_by_key(|corner| std::cmp::Reverse(corner.formulas()));
        let [a, b, c] = corners;
        let mut weights = [
            b.squared_distance(c),
            self.product_of_lengths([b, c], [c, a]),
            self.product_of_lengths([b, c], [a, b]),
        ];
        let perimeter = weights[0] + weights[1] + weights[2];
        self.require(Relation::KnownNonNegative, perimeter, None);
        for (weight, corner) in weights.iter_mut().zip(corners) {
            self.require(Relation::KnownNonNegative, perimeter - *weight - *weight, None);
            if which == Center::OppositeFirst && corner == first {
                *weight = -*weight;
            }
        }
        self.weighted_mean(corners, weights)
    }

    /// What is required so far must keep the sum of the weights from zero.
    pub fn weighted_mean(&mut self, [a, b, c]: [Vector<'a>; 3], [u, v, w]: [Term<'a>; 3]) -> Vector<'a> {
        self.divided(a * u + b * v + c * w, u + v + w)
    }

    /// The vector from the first circle's centre to the second's, required not to be zero.
    pub fn between_centers(&mut self, given: &Arguments<'a>) -> Vector<'a> {
        let apart = given.circle(1).center - given.circle(0).center;
        self.require_nonzero(apart.norm(), Condition::different_centres(given.ids[0], given.ids[1]));
        apart
    }

    /// The product of the radii, negated for internal contact. It takes one root at most.
    pub fn product_of_radii(&mut self, k: &Circle<'a>, m: &Circle<'a>, contact: Contact) -> Term<'a> {
        let product = self.term_with_one_root(&k.radius.times(&m.radius));
        if contact == Contact::Internal { -product } else { product }
    }

    /// The squared distance of the centres, less what it is where the circles have that contact.
    pub fn clearance(&mut self, k: &Circle<'a>, m: &Circle<'a>, contact: Contact) -> Term<'a> {
        let product = self.product_of_radii(k, m, contact);
        k.center.squared_distance(m.center) - k.squared_radius - m.squared_radius - product - product
    }

    /// The image under a dilation whose factor is required not to be zero.
    pub fn dilated_circle(
        &mut self,
        circle: &Circle<'a>,
        from: Vector<'a>,
        factor: &Quantity<'a>,
    ) -> Circle<'a> {
        let term = self.term(factor);
        let center = self.place(from + (circle.center - from) * term);
        let spoke = circle.spoke.map(|spoke| spoke * term);
        self.new_circle(center, circle.radius.times(&factor.absolute()), spoke)
    }

    pub fn radical_axis(&mut self, given: &Arguments<'a>) -> Line<'a> {
        let (k, m) = (given.circle(0), given.circle(1));
        let apart = self.between_centers(given);
        let reach = (apart.norm() + k.squared_radius - m.squared_radius).halved();
        let anchor = self.divided(k.center * apart.norm() + apart * reach, apart.norm());
        self.line(anchor, apart.quarter_turn())
    }
}
