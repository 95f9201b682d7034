//! Sums of angles, and their comparison as real numbers.
//!
//! An angle is a complex number, so a sum is a product and is known modulo 360°. Its real value comes from
//! counting how often the partial sums cross a multiple of 180°, which the signs of their sines tell.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Claim, Plane, Term, Vector};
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

    fn with_whole_multiples(&self) -> Self {
        let common =
            self.corners.iter().fold(One::one(), |common, (multiple, _)| multiple.denom().lcm(&common));
        self.scaled(&BigRational::from_integer(common))
    }
}

impl<'a> Plane<'a> {
    fn sine_sign(&mut self, corner: &Corner<'a>) -> Term<'a> {
        let not_flat = match &corner.reading {
            Reading::School(not_flat) => not_flat.clone(),
            _ => self.off_the_border(),
        };
        self.sign(corner.signed_turn().y(), not_flat)
    }

    fn off_the_border(&self) -> Condition {
        Condition::Other(
            "no partial sum of the angles in “{0}” is a multiple of 180°",
            self.object.into_iter().collect(),
        )
    }

    /// A vector whose angle is the corner's.
    pub(super) fn corner_turn(&mut self, corner: &Corner<'a>) -> Vector<'a> {
        let turn = corner.signed_turn();
        if !matches!(corner.reading, Reading::School(_)) {
            return turn;
        }
        let (sign, one) = (self.sine_sign(corner), self.integer(1));
        if turn.is_isotropic() {
            // Picking one of the two products keeps its factors, which a sum of its parts would lose.
            turn * (one + sign).halved() + turn.conjugate() * (one - sign).halved()
        } else {
            Vector::from_parts(turn.x(), sign * turn.y())
        }
    }

    /// How often a corner is added or taken away, within the limit.
    pub(super) fn repeats(&mut self, multiple: &BigRational) -> usize {
        multiple.numer().abs().to_usize().filter(|&count| count <= MAX_SUMMANDS).unwrap_or_else(|| {
            self.passed_limit = Some("multiples of an angle");
            0
        })
    }

    /// The angle as a vector, and its place on a scale that counts 2k at k·180° and 2k + 1 between.
    /// With `ends_flat`, the count is right only where the vector lies on the x-axis.
    fn wind(&mut self, angle: &Measure<'a>, ends_flat: bool) -> (Vector<'a>, Term<'a>) {
        let angle = angle.with_whole_multiples();
        let (zero, one) = (self.integer(0), self.integer(1));
        let half_turns = &angle.degrees / BigRational::from_integer(180.into());
        let start = half_turns.floor() + half_turns.ceil();
        let mut place = self.sheet.write(|formulas| formulas.constant(&start));
        let mut sum = self.constant_direction(&angle.degrees);
        let mut sine_before = match half_turns.floor().to_integer().is_even() {
            _ if half_turns.is_integer() => zero,
            true => one,
            false => -one,
        };
        let mut summands = Vec::new();
        for (multiple, corner) in &angle.corners {
            summands.extend(std::iter::repeat_n((multiple.is_negative(), corner), self.repeats(multiple)));
        }
        let count = summands.len();
        for (index, (is_taken_away, corner)) in summands.into_iter().enumerate() {
            let turn = self.corner_turn(corner);
            sum = sum.times(if is_taken_away { turn.conjugate() } else { turn });
            let border = self.off_the_border();
            let sine_after =
                if ends_flat && index + 1 == count { zero } else { self.sign(sum.y(), border.clone()) };
            let sign = self.sine_sign(corner);
            let sense = if corner.reading == Reading::Rotation { sign } else { sign.squared() };
            let is_flat = one - sign.squared();
            let cosine_if_flat = self.sign(is_flat * turn.x(), border);
            let advance = sense * (one - sine_before * sine_after) + is_flat * (one - cosine_if_flat);
            place = if is_taken_away { place - advance } else { place + advance };
            sine_before = sine_after;
            if index % 2 == 1 && index + 1 < count {
                sum = self.place(sum);
            }
        }
        (sum, place)
    }

    pub fn angle_is_zero(&mut self, angle: &Measure<'a>) -> Claim<'a> {
        let (sum, place) = self.wind(angle, true);
        Claim { signs: vec![place], ..Claim::zero([sum.y()]) }
    }

    /// A term with the sign of the angle.
    pub fn angle_excess(&mut self, angle: &Measure<'a>) -> Term<'a> {
        self.wind(angle, false).1
    }
}
