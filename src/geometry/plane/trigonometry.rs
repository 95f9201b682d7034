//! Angles as vectors, sines and cosines.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::angle::{Corner, Reading};
use super::{Dimension, Made, Measure, Plane, Quantity, Term, Vector};
use crate::algebra::statement::{Relation, Step};

impl<'a> Plane<'a> {
    /// A vector at a third of the angle of `turn`, which is required to lie off the x-axis. Its slope's
    /// reciprocal `k` solves `cot 3α = (k³ − 3k) / (3k² − 1)`, and `|α| < 60°` picks the root.
    pub fn third_of_turn(&mut self, turn: Vector<'a>) -> Vector<'a> {
        let (cos, sin, three) = (turn.x(), turn.y(), self.integer(3));
        let one = self.integer(1);
        let cotangent = self.single(Made::Third(turn.formulas()), |var, k| Step::Cubic {
            var,
            coefficients: [cos, -(three * sin), -(three * cos), sin].map(|term| term.formula),
            selection: [k * sin, three * k.squared() - one].map(|term| term.formula),
        });
        // Scaled by k, so that it points along the arm and not against it.
        Vector::from_parts(cotangent.squared(), cotangent)
    }

    /// For the vector of a corner: 1 if its angle is 0° or 180°, and 1 if it is 180°; else 0.
    fn flatness(&mut self, corner: &Corner<'a>, turn: Vector<'a>) -> [Term<'a>; 2] {
        if self.is_never_flat(corner) {
            return [self.integer(0); 2];
        }
        self.require(Relation::Discontinuity, corner.signed_turn().y(), None);
        let one = self.integer(1);
        let is_flat = one - self.indicator(corner.signed_turn().y());
        [is_flat, is_flat * (one - self.sign(is_flat * turn.x())).halved()]
    }

    /// A vector at the corner's angle divided by `parts`, and its length.
    fn part_of_corner(
        &mut self,
        corner: &Corner<'a>,
        parts: &num_bigint::BigInt,
    ) -> (Vector<'a>, Quantity<'a>) {
        let mut turn = self.corner_turn(corner);
        let mut length = match corner.reading {
            Reading::Rotation => Quantity::nonnegative(self.integer(1), Dimension::PURE),
            _ => Quantity::root(corner.arms[0].norm(), Dimension::PURE)
                .times(&Quantity::root(corner.arms[1].norm(), Dimension::PURE)),
        };
        let mut parts = parts.to_u8().unwrap_or(u8::MAX);
        if parts == 1 {
            return (turn, length);
        }
        let [mut is_flat, mut is_straight] = self.flatness(corner, turn);
        let (zero, one) = (self.integer(0), self.integer(1));
        while parts > 1 {
            if parts.is_multiple_of(2) {
                // The diagonal of a rhombus, which a straight angle would shrink to a point.
                let other_side = Vector::from_parts(self.term(&length), is_straight);
                (turn, parts) = (self.place(turn + other_side), parts / 2);
                self.require(Relation::KnownNonNegative, turn.x(), None);
            } else if parts.is_multiple_of(3) {
                // A flat angle has no cubic: a right angle stands in for it, and 0° or 60° is the result.
                let is_bent = one - is_flat;
                let third = self.third_of_turn(turn * is_bent + Vector::from_parts(zero, is_flat));
                let rise = self.length(is_straight * self.integer(3));
                (turn, parts) = (third * is_bent + Vector::from_parts(is_flat, rise), parts / 3);
            } else {
                self.passed_limit = Some("the parts of an angle (halves and thirds)");
                break;
            }
            length = Quantity::root(turn.norm(), Dimension::PURE);
            // A part of 0° is flat again, and a part of 180° is not.
            (is_flat, is_straight) = (is_flat - is_straight, zero);
        }
        (turn, length)
    }

    /// With its sign, so that it can be compared with a length by squares.
    fn constant_cosine(&mut self, degrees: &BigRational) -> Quantity<'a> {
        let (cosine, turns) =
            (self.cosines.of(degrees, self.sheet), degrees / BigRational::from_integer(360.into()));
        let is_negative = (&turns - turns.round()).abs() > BigRational::new(1.into(), 4.into());
        if is_negative {
            Quantity::nonnegative(-cosine, Dimension::PURE).negated()
        } else {
            Quantity::nonnegative(cosine, Dimension::PURE)
        }
    }

    /// `start` turned by the corners of the angle, and the factor by which that stretches it.
    fn turned(&mut self, start: Vector<'a>, angle: &Measure<'a>) -> (Vector<'a>, Quantity<'a>) {
        let (mut total, mut stretch) = (start, Quantity::nonnegative(self.integer(1), Dimension::PURE));
        for (multiple, corner) in &angle.corners {
            let (turn, length) = self.part_of_corner(corner, multiple.denom());
            let repeats = self.repeats(multiple);
            for _ in 0..repeats {
                total = total.times(if multiple.is_negative() { turn.conjugate() } else { turn });
            }
            stretch = stretch.times(&length.power(repeats as u32));
        }
        (total, stretch)
    }

    /// A vector that is not zero, at the angle or opposite to it.
    pub fn turn_modulo_half(&mut self, angle: &Measure<'a>) -> Vector<'a> {
        // A mirror negates directed angles, and leaves school angles and constants as they are.
        self.invariance.mirror &= angle.corners.iter().all(|(_, corner)| corner.reading == Reading::Directed)
            && (&angle.degrees / BigRational::from_integer(90.into())).is_integer();
        let start = self.constant_direction(&angle.degrees);
        self.turned(start, angle).0
    }

    /// The vector of length 1 at an angle that is not directed.
    pub fn unit_turn(&mut self, angle: &Measure<'a>) -> Vector<'a> {
        self.invariance.mirror = false;
        let start = self.constant_turn(&angle.degrees);
        let (turn, length) = self.turned(start, angle);
        turn * self.term(&length.reciprocal())
    }

    /// The parts of a vector at the angle, and its length. With a directed angle it may be the opposite vector.
    fn parts_and_length(&mut self, angle: &Measure<'a>) -> [Quantity<'a>; 3] {
        if let Some(corner @ Corner { reading: Reading::School(_), arms }) = angle.single_corner() {
            // The absolute value needs no case where the sine is squared or stands in a product of lengths.
            let turn = corner.signed_turn();
            let length = Quantity::root(arms[0].norm(), Dimension::PURE)
                .times(&Quantity::root(arms[1].norm(), Dimension::PURE));
            return [
                Quantity::of(turn.x(), Dimension::PURE),
                Quantity::of(turn.y(), Dimension::PURE).absolute(),
                length,
            ];
        }
        self.invariance.mirror &= !is_directed(angle);
        let start = self.constant_turn(&angle.degrees);
        let (turn, length) = self.turned(start, angle);
        [Quantity::of(turn.x(), Dimension::PURE), Quantity::of(turn.y(), Dimension::PURE), length]
    }

    /// Two numbers whose ratio is the tangent.
    pub fn run_and_rise(&mut self, angle: &Measure<'a>) -> [Quantity<'a>; 2] {
        let [run, rise, _] = self.parts_and_length(angle);
        [run, rise]
    }

    /// −1 if the vector of [`Plane::parts_and_length`] must be turned round for each directed angle to lie in
    /// [0°, 180°), and 1 if not.
    fn sense(&mut self, angle: &Measure<'a>) -> Quantity<'a> {
        let mut sense = None;
        for (multiple, corner) in &angle.corners {
            if corner.reading == Reading::Directed && multiple.numer().is_odd() {
                let (turn, one) = (corner.signed_turn(), self.integer(1));
                let [_, is_straight] = self.flatness(corner, turn);
                let sign = self.sign(turn.y());
                let own = sign + (one - sign.squared()) * (one - is_straight - is_straight);
                sense = Some(sense.map_or(own, |others| others * own));
            }
        }
        sense.map_or(Quantity::nonnegative(self.integer(1), Dimension::PURE), |sense| {
            Quantity::of(sense, Dimension::PURE)
        })
    }

    pub fn cosine(&mut self, angle: &Measure<'a>) -> Quantity<'a> {
        if angle.corners.is_empty() {
            return self.constant_cosine(&angle.degrees);
        }
        let [run, _, length] = self.parts_and_length(angle);
        self.sense(angle).times(&run).times(&length.reciprocal())
    }

    pub fn sine(&mut self, angle: &Measure<'a>) -> Quantity<'a> {
        if angle.corners.is_empty() {
            return self.constant_cosine(&(BigRational::from_integer(90.into()) - &angle.degrees));
        }
        let [_, rise, length] = self.parts_and_length(angle);
        let sine = rise.times(&length.reciprocal());
        // The sine of one directed angle has no jump, and needs no case.
        if angle.single_corner().is_some() && is_directed(angle) {
            sine.absolute()
        } else {
            self.sense(angle).times(&sine)
        }
    }

    pub fn constant_turn(&mut self, degrees: &BigRational) -> Vector<'a> {
        let complement = BigRational::from_integer(90.into()) - degrees;
        Vector::from_parts(self.cosines.of(degrees, self.sheet), self.cosines.of(&complement, self.sheet))
    }

    /// A vector of any length at the angle; diagonals need no root.
    pub(super) fn constant_direction(&mut self, degrees: &BigRational) -> Vector<'a> {
        let from_diagonal = degrees - BigRational::from_integer(45.into());
        if (&from_diagonal / BigRational::from_integer(90.into())).is_integer() {
            return self
                .constant_turn(&from_diagonal)
                .times(Vector::from_parts(self.integer(1), self.integer(1)));
        }
        self.constant_turn(degrees)
    }
}

fn is_directed(angle: &Measure) -> bool {
    angle.corners.iter().any(|(_, corner)| corner.reading == Reading::Directed)
}
