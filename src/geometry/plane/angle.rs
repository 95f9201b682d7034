//! Sums of angles. An angle is a complex number, so a sum is a product.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Plane, Vector};
use crate::geometry::Condition;

/// The most angles in one sum, multiples counted.
const MAX_SUMMANDS: usize = 400;

/// `degrees + Σ multiple · corner`.
#[derive(Clone)]
pub struct Measure<'a> {
    pub(super) corners: Vec<(BigRational, Corner<'a>)>,
    pub(super) degrees: BigRational,
}

#[derive(Clone)]
pub(super) struct Corner<'a> {
    pub arms: [Vector<'a>; 2],
    pub reading: Reading,
}

#[derive(Clone, PartialEq)]
pub(super) enum Reading {
    /// From 0° to 180°; the condition says that it is neither.
    School(Condition),
    /// Counter-clockwise, from -180° to 180°, between arms of length 1.
    Rotation,
    /// Counter-clockwise, modulo 180°.
    Directed,
}

impl<'a> Corner<'a> {
    pub fn signed_turn(&self) -> Vector<'a> {
        self.arms[0].turn_to(self.arms[1])
    }
}

impl<'a> Measure<'a> {
    pub fn constant(degrees: BigRational) -> Self {
        Measure { corners: Vec::new(), degrees }
    }

    fn single(from: Vector<'a>, to: Vector<'a>, reading: Reading) -> Self {
        Measure {
            corners: vec![(BigRational::one(), Corner { arms: [from, to], reading })],
            degrees: BigRational::zero(),
        }
    }

    pub fn school(from: Vector<'a>, to: Vector<'a>, not_flat: Condition) -> Self {
        let (from, to) = if from.formulas() <= to.formulas() { (from, to) } else { (to, from) };
        Measure::single(from, to, Reading::School(not_flat))
    }

    pub fn directed(from: Vector<'a>, to: Vector<'a>) -> Self {
        Measure::single(from, to, Reading::Directed)
    }

    /// The angle of a vector of length 1.
    pub fn rotation(unit: Vector<'a>) -> Self {
        Measure::single(
            Vector::from_parts(unit.0[0].integer(1), unit.0[0].integer(0)),
            unit,
            Reading::Rotation,
        )
    }

    pub fn scaled(&self, factor: &BigRational) -> Self {
        let corners = self.corners.iter().map(|(multiple, corner)| (multiple * factor, corner.clone()));
        Measure { corners: corners.collect(), degrees: &self.degrees * factor }
    }

    pub fn negated(&self) -> Self {
        self.scaled(&-BigRational::one())
    }

    pub fn plus(&self, other: &Self) -> Self {
        let mut sum = Measure { corners: self.corners.clone(), degrees: &self.degrees + &other.degrees };
        for (multiple, corner) in &other.corners {
            match sum
                .corners
                .iter_mut()
                .find(|(_, known)| known.arms == corner.arms && known.reading == corner.reading)
            {
                Some((known, _)) => *known += multiple,
                None => sum.corners.push((multiple.clone(), corner.clone())),
            }
        }
        sum
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    /// The constant part, and each angle's multiple, arms, and whether it is a school angle.
    pub fn summands(&self) -> (f64, Vec<(f64, [Vector<'a>; 2], bool)>) {
        let approximate = |value: &BigRational| value.to_f64().unwrap_or(f64::NAN);
        let corners = self.corners.iter().map(|(multiple, corner)| {
            (approximate(multiple), corner.arms, matches!(corner.reading, Reading::School(_)))
        });
        (approximate(&self.degrees), corners.collect())
    }

    /// The corner, if the angle is just that.
    pub(super) fn single_corner(&self) -> Option<&Corner<'a>> {
        match &self.corners[..] {
            [(multiple, corner)] if multiple.is_one() && self.degrees.is_zero() => Some(corner),
            _ => None,
        }
    }

    pub(super) fn with_whole_multiples(&self) -> Self {
        let common =
            self.corners.iter().fold(One::one(), |common, (multiple, _)| multiple.denom().lcm(&common));
        self.scaled(&BigRational::from_integer(common))
    }
}

impl<'a> Plane<'a> {
    /// Whether a step so far requires the corner to be neither 0° nor 180°.
    pub(super) fn is_never_flat(&self, corner: &Corner<'a>) -> bool {
        matches!(&corner.reading, Reading::School(not_flat) if self.conditions.contains(not_flat))
    }

    /// A vector whose angle is the corner's.
    pub(super) fn corner_turn(&mut self, corner: &Corner<'a>) -> Vector<'a> {
        let turn = corner.signed_turn();
        if !matches!(corner.reading, Reading::School(_)) {
            return turn;
        }
        let (sign, one) = (self.sign(turn.y()), self.integer(1));
        if turn.is_isotropic() {
            // Picking one of the two products keeps its factors, which a sum of its parts would lose.
            turn * (one + sign).halved() + turn.conjugate() * (one - sign).halved()
        } else {
            Vector::from_parts(turn.x(), sign * turn.y())
        }
    }

    /// A sum of too many angles ends the translation, and meanwhile counts as zero.
    pub fn within_limit(&mut self, sum: Measure<'a>) -> Measure<'a> {
        if sum.corners.len() <= MAX_SUMMANDS {
            return sum;
        }
        self.passed_limit = Some("angles in one sum");
        Measure::constant(BigRational::zero())
    }

    /// How often a corner is added or taken away, within the limit.
    pub(super) fn repeats(&mut self, multiple: &BigRational) -> usize {
        multiple.numer().abs().to_usize().filter(|&count| count <= MAX_SUMMANDS).unwrap_or_else(|| {
            self.passed_limit = Some("multiples of an angle");
            0
        })
    }
}
