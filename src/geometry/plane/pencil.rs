//! Claims on a common point of two circles, without its root.
//!
//! The point is taken as any point, and multiples of its powers to the circles are taken from the claims. At a common
//! point that changes nothing. A claim that it lies on a line or circle of their pencil becomes true of every point.

use super::{Arguments, Plane, Term, Vector};
use crate::algebra::formula::Formula;

/// A free point that stands for a common point of two circles.
#[derive(Clone, Copy)]
pub struct LoosePoint<'a> {
    pub at: Vector<'a>,
    /// Its power to the first circle.
    power: Term<'a>,
    /// The difference of its powers. That is linear and not constant, and zero on the radical axis.
    gap: Term<'a>,
}

impl<'a> Plane<'a> {
    pub fn loose_common_point(&mut self, circles: &Arguments<'a>) -> LoosePoint<'a> {
        self.between_centers(circles);
        let at = self.free_point();
        let power = circles.circle(0).power(at);
        LoosePoint { at, power, gap: circles.circle(1).power(at) - power }
    }

    /// Formulas that are all zero at a common point exactly if the given ones are. Each is one of those times a
    /// constant and a slope of the gap, plus multiples of the power and the gap.
    pub fn modulo_circles(&self, formulas: &[Formula], point: &LoosePoint<'a>) -> Vec<Formula> {
        let value = |term: Term<'a>, place: [i64; 2]| {
            point.at.0.iter().zip(place).fold(term, |term, (coordinate, value)| {
                let value = self.integer(value).formula;
                self.sheet.write(|store| store.substituted(term.formula, coordinate.formula, value))
            })
        };
        let curvature =
            |term| value(term, [1, 1]) + value(term, [-1, -1]) - value(term, [0, 0]) * self.integer(2);
        let slope = |term, place| value(term, place) - value(term, [0, 0]);
        // The curvature of a power is that of the squared distance from the origin.
        let unit = curvature(point.at.norm());
        let reduced = |&formula: &Formula| {
            let term = self.sheet.write(|_| formula);
            let flat = term * unit - curvature(term) * point.power;
            [[1, 0], [0, 1]]
                .map(|place| (flat * slope(point.gap, place) - slope(flat, place) * point.gap).formula)
        };
        formulas.iter().flat_map(reduced).collect()
    }
}
