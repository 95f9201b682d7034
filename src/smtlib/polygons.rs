//! Named figures, and the claims on polygons.

use super::figure::Figure;
use super::formula::Formula;
use super::real::Real;
use super::vector::{Vector, orientation};
use crate::geometry::Shape;

impl<'s> Figure<'s> {
    /// There must be as many corners as the shape has.
    pub fn has_shape(&self, shape: Shape, corners: &[Vector<'s>]) -> Formula<'s> {
        let corner = |place: usize| corners[place % corners.len()];
        let side = |place: usize| corner(place + 1) - corner(place);
        // Each side comes from the one before as the second does from the first.
        let turns_evenly = || {
            let is_turned = |at: usize| side(at + 1).times(side(0)).equals(side(at).times(side(1)));
            self.reals.all((1..corners.len() - 1).map(is_turned))
        };
        let is_triangle = || !orientation(corner(0), corner(1), corner(2)).is_zero();
        let is_parallelogram = || side(0).equals(-side(2)) & is_triangle();
        let has_right_angle = || side(0).dot(side(1)).is_zero();
        let has_equal_arms = || side(0).squared_length().equals(side(1).squared_length());
        match shape {
            Shape::Triangle => is_triangle(),
            Shape::AcuteTriangle => self.reals.all((0..3).map(|at| side(at).dot(side(at + 1)).is_negative())),
            Shape::EquilateralTriangle => has_equal_arms() & turns_evenly() & is_triangle(),
            Shape::Parallelogram => is_parallelogram(),
            Shape::Rectangle => is_parallelogram() & has_right_angle(),
            Shape::Rhombus => is_parallelogram() & has_equal_arms(),
            Shape::Square => is_parallelogram() & has_right_angle() & has_equal_arms(),
            Shape::Quadrilateral => self.is_convex(corners),
            Shape::Trapezoid => self.is_convex(corners) & side(0).cross(side(2)).is_zero(),
            Shape::CyclicQuadrilateral => self.is_convex(corners) & self.concyclic(corners),
            Shape::RegularPolygon => self.is_convex(corners) & has_equal_arms() & turns_evenly(),
        }
    }

    pub fn is_convex(&self, corners: &[Vector<'s>]) -> Formula<'s> {
        let corner = |place: usize| corners[place % corners.len()];
        let beside = |side: usize| {
            let others = side + 2..side + corners.len();
            others.map(move |other| orientation(corner(side), corner(side + 1), corner(other)))
        };
        self.have_one_sign(&(0..corners.len()).flat_map(beside).collect::<Vec<_>>())
    }

    pub fn is_inside(&self, point: Vector<'s>, corners: &[Vector<'s>]) -> Formula<'s> {
        let turns: Vec<_> = sides(corners).map(|(from, to)| orientation(from, to, point)).collect();
        // Three corners around a point are always a triangle.
        self.have_one_sign(&turns) & self.reals.all((corners.len() > 3).then(|| self.is_convex(corners)))
    }

    pub fn perimeter(&self, corners: &[Vector<'s>]) -> Real<'s> {
        sides(corners).fold(self.reals.integer(0), |sum, (from, to)| sum + (to - from).length())
    }

    fn have_one_sign(&self, numbers: &[Real<'s>]) -> Formula<'s> {
        self.reals.all(numbers.iter().map(|number| number.is_positive()))
            | self.reals.all(numbers.iter().map(|number| number.is_negative()))
    }
}

fn sides<'s>(corners: &[Vector<'s>]) -> impl Iterator<Item = (Vector<'s>, Vector<'s>)> {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}
