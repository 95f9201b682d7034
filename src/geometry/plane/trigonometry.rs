//! Angles as vectors, sines and cosines.

use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::angle::{Corner, Reading};
use super::{Made, Measure, Plane, Quantity, Vector};
use crate::algebra::statement::{Relation, Step};
use crate::geometry::{Condition, ObjectId};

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

    /// A vector at the corner's angle divided by `parts`, and its length.
    fn part_of_corner(
        &mut self,
        corner: &Corner<'a>,
        parts: &num_bigint::BigInt,
    ) -> (Vector<'a>, Quantity<'a>) {
        let mut turn = self.corner_turn(corner);
        let mut length = match corner.reading {
            Reading::Rotation => Quantity::nonnegative(self.integer(1), 0.0),
            _ => {
                Quantity::root(corner.arms[0].norm(), 0.0).times(&Quantity::root(corner.arms[1].norm(), 0.0))
            }
        };
        let mut parts = parts.to_u8().unwrap_or(u8::MAX);
        while parts > 1 {
            let not_flat = match &corner.reading {
                Reading::School(not_flat) => not_flat.clone(),
                _ => Condition::Other(
                    "the angle in {0} is no multiple of 180°",
                    self.object.into_iter().collect(),
                ),
            };
            self.require_nonzero(corner.signed_turn().y(), not_flat);
            if parts.is_multiple_of(2) {
                let along = Vector::from_parts(self.term(&length), self.integer(0));
                (turn, parts) = (self.place(turn + along), parts / 2);
                self.require(Relation::KnownNonNegative, turn.x(), None);
            } else if parts.is_multiple_of(3) {
                (turn, parts) = (self.third_of_turn(turn), parts / 3);
            } else {
                self.passed_limit = Some("the parts of an angle (halves and thirds)");
                break;
            }
            length = Quantity::root(turn.norm(), 0.0);
        }
        (turn, length)
    }

    /// With its sign, so that it can be compared with a length by squares.
    fn constant_cosine(&mut self, degrees: &BigRational) -> Quantity<'a> {
        let (cosine, turns) =
            (self.cosines.of(degrees, self.sheet), degrees / BigRational::from_integer(360.into()));
        let is_negative = (&turns - turns.round()).abs() > BigRational::new(1.into(), 4.into());
        if is_negative {
            Quantity::nonnegative(-cosine, 0.0).negated()
        } else {
            Quantity::nonnegative(cosine, 0.0)
        }
    }

    /// `start` turned by the corners of the angle, and the factor by which that stretches it.
    fn turned(&mut self, start: Vector<'a>, angle: &Measure<'a>) -> (Vector<'a>, Quantity<'a>) {
        let (mut total, mut stretch) = (start, Quantity::nonnegative(self.integer(1), 0.0));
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

    /// The parts of a vector at the angle, and its length. A directed angle is read from 0° to 180°.
    fn parts_and_length(&mut self, angle: &Measure<'a>) -> [Quantity<'a>; 3] {
        if let [(multiple, corner @ Corner { reading: Reading::School(_), arms })] = &angle.corners[..]
            && multiple.is_one()
            && angle.degrees.is_zero()
        {
            // The absolute value needs no case where the sine is squared or stands in a product of lengths.
            let turn = corner.signed_turn();
            let length = Quantity::root(arms[0].norm(), 0.0).times(&Quantity::root(arms[1].norm(), 0.0));
            return [Quantity::of(turn.x(), 0.0), Quantity::of(turn.y(), 0.0).absolute(), length];
        }
        self.invariance.mirror &= !is_directed(angle);
        let start = self.constant_turn(&angle.degrees);
        let (turn, length) = self.turned(start, angle);
        [Quantity::of(turn.x(), 0.0), Quantity::of(turn.y(), 0.0), length]
    }

    /// Two numbers whose ratio is the tangent.
    pub fn run_and_rise(&mut self, angle: &Measure<'a>) -> [Quantity<'a>; 2] {
        let [run, rise, _] = self.parts_and_length(angle);
        [run, rise]
    }

    pub fn cosine(&mut self, angle: &Measure<'a>, name: ObjectId) -> Quantity<'a> {
        if angle.corners.is_empty() {
            return self.constant_cosine(&angle.degrees);
        }
        let [run, rise, length] = self.parts_and_length(angle);
        let cosine = run.times(&length.reciprocal());
        if !is_directed(angle) {
            return cosine;
        }
        self.require(
            Relation::Proviso,
            rise.vanishing(),
            Some(Condition::Other("{0} is not 0°", vec![name])),
        );
        let sign = self.sign(rise.vanishing(), Condition::Other("{0} is not 0°", vec![name]));
        let is_flat = self.integer(1) - sign.squared();
        self.sum(&Quantity::of(sign, 0.0).times(&cosine), &Quantity::of(is_flat, 0.0))
    }

    pub fn sine(&mut self, angle: &Measure<'a>) -> Quantity<'a> {
        if angle.corners.is_empty() {
            return self.constant_cosine(&(BigRational::from_integer(90.into()) - &angle.degrees));
        }
        let [_, rise, length] = self.parts_and_length(angle);
        let sine = rise.times(&length.reciprocal());
        if is_directed(angle) { sine.absolute() } else { sine }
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
