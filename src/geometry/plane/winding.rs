//! The real value of a sum of angles, and hypotheses on it.
//!
//! A product of complex numbers gives the sum modulo 360°. Its real value comes from counting how often the
//! partial sums cross a multiple of 180°, which the signs of their sines tell.
//!
//! Where such a sine is zero, nudging the angles gives every sign the value 1 or −1 and leaves the count as it is.
//! An equation must survive the nudge, so it has signs of its own, and where there is no room to nudge within it,
//! its flat angles are marked as discontinuities.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::angle::Reading;
use super::{AngleIs, Claim, Measure, Plane, Term, Vector};
use crate::algebra::statement::Relation;

/// What a sum is wound for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    /// A conclusion or an inequation: the count matters only where the sum is a multiple of 180°.
    TestZero,
    AssumeZero,
    AssumePositive,
    AssumeNonNegative,
}

struct Winding<'a> {
    /// A vector at the angle.
    sum: Vector<'a>,
    /// Its place on a scale that counts 2k at k·180°, and 2k + 1 between.
    place: Term<'a>,
    /// 0 if some corner or partial sum is a multiple of 180°, and 1 if none is.
    is_bent: Term<'a>,
}

fn straight() -> BigRational {
    BigRational::from_integer(180.into())
}

impl Measure<'_> {
    /// The bounds of its values, were its corners independent.
    fn range(&self) -> [BigRational; 2] {
        let (mut low, mut high) = (self.degrees.clone(), self.degrees.clone());
        for (multiple, corner) in &self.corners {
            let (reach, is_signed) = (multiple.abs() * straight(), corner.reading == Reading::Rotation);
            if is_signed || multiple.is_negative() {
                low -= &reach;
            }
            if is_signed || multiple.is_positive() {
                high += reach;
            }
        }
        [low, high]
    }
}

impl<'a> Plane<'a> {
    fn wind(&mut self, angle: &Measure<'a>, purpose: Purpose) -> Winding<'a> {
        let angle = angle.with_whole_multiples();
        let (zero, one) = (self.integer(0), self.integer(1));
        let half_turns = &angle.degrees / straight();
        let start = half_turns.floor() + half_turns.ceil();
        let mut place = self.sheet.write(|formulas| formulas.constant(&start));
        let mut sum = self.constant_direction(&angle.degrees);
        let start_sign = if half_turns.floor().to_integer().is_even() { one } else { -one };
        let mut sine_before = if half_turns.is_integer() { zero } else { start_sign };
        let mut summands = Vec::new();
        for (multiple, corner) in &angle.corners {
            summands.extend(std::iter::repeat_n((multiple.is_negative(), corner), self.repeats(multiple)));
        }
        let ends_flat = matches!(purpose, Purpose::TestZero | Purpose::AssumeZero);
        let is_closed = matches!(purpose, Purpose::AssumeZero | Purpose::AssumeNonNegative);
        let sign_of =
            |plane: &mut Self, term| if is_closed { plane.unshared_sign(term) } else { plane.sign(term) };
        let (count, mut is_bent) = (summands.len(), one);
        for (index, (is_taken_away, corner)) in summands.into_iter().enumerate() {
            let turn = self.corner_turn(corner);
            sum = sum.times(if is_taken_away { turn.conjugate() } else { turn });
            // The sign of the sine of the corner's own angle.
            let sense = match corner.reading {
                Reading::Rotation => sign_of(self, turn.y()),
                _ => self.sign(corner.signed_turn().y()).squared(),
            };
            let is_last = index + 1 == count;
            let sine_after = match index {
                _ if is_last && ends_flat => zero,
                0 if half_turns.is_integer() => (if is_taken_away { -sense } else { sense }) * start_sign,
                _ => sign_of(self, sum.y()),
            };
            let is_flat = one - sense.squared();
            let cosine_if_flat = self.sign(is_flat * turn.x());
            let advance = sense * (one - sine_before * sine_after) + is_flat * (one - cosine_if_flat);
            place = if is_taken_away { place - advance } else { place + advance };
            is_bent = is_bent * sense.squared() * if is_last { one } else { sine_after.squared() };
            sine_before = sine_after;
            if index % 2 == 1 && !is_last {
                sum = self.place(sum);
            }
        }
        Winding { sum, place, is_bent }
    }

    /// Sets the figures with a flat corner apart, if the sum can be zero only at the end of its range, or if a
    /// part of it that is flat throughout a case may leave the rest no other way.
    fn mark_flat_corners(&mut self, angle: &Measure<'a>, winding: &Winding<'a>) {
        let one = self.integer(1);
        let has_room =
            if angle.range().iter().any(Zero::is_zero) { self.integer(0) } else { winding.is_bent };
        for (_, corner) in &angle.corners {
            if !self.is_never_flat(corner) {
                let sine = (one - has_room) * corner.signed_turn().y();
                self.require(Relation::Discontinuity, has_room + sine, None);
            }
        }
    }

    /// Sets the figures with a flat corner apart, for the hypothesis that a sum is not zero: 0° and 180° differ,
    /// though the sine of their difference is zero and, once they are nudged, so is its count.
    pub(super) fn mark_flat_summands(&mut self, angle: &Measure<'a>) {
        let whole = angle.with_whole_multiples();
        if matches!(&whole.corners[..], [(multiple, _)] if multiple.abs().is_one()) {
            return;
        }
        for (_, corner) in &angle.corners {
            if !self.is_never_flat(corner) {
                self.require(Relation::Discontinuity, corner.signed_turn().y(), None);
            }
        }
    }

    /// Terms that are all zero exactly where the angle is.
    pub(super) fn angle_faults(&mut self, angle: &Measure<'a>) -> [Term<'a>; 2] {
        let Winding { sum, place, .. } = self.wind(angle, Purpose::TestZero);
        [sum.y(), place]
    }

    /// The claim that an angle is positive.
    pub fn angle_is_positive(&mut self, angle: Measure<'a>) -> Claim<'a> {
        let [low, high] = angle.range();
        match &angle.corners[..] {
            // One school angle against a constant: between −180° and 180°, their difference has the sign of its sine.
            [(multiple, corner)] if multiple.abs().is_one() && -straight() < low && high < straight() => {
                let is_right = low == -high;
                let turn = if is_right { corner.signed_turn() } else { self.corner_turn(corner) };
                let turn = if multiple.is_negative() { turn.conjugate() } else { turn };
                Claim::positive([self.constant_direction(&angle.degrees).times(turn).y()])
            }
            _ => Claim { angle: Some((angle, AngleIs::Positive)), ..Claim::default() },
        }
    }

    pub(super) fn assume_zero_angle(&mut self, angle: &Measure<'a>) {
        let winding = self.wind(angle, Purpose::AssumeZero);
        self.mark_flat_corners(angle, &winding);
        self.require(Relation::Zero, winding.sum.y(), None);
        self.require(Relation::ZeroBySigns, winding.place, None);
    }

    pub(super) fn assume_positive_angle(&mut self, angle: &Measure<'a>) {
        let Winding { place, .. } = self.wind(angle, Purpose::AssumePositive);
        self.require(Relation::Positive, place, None);
    }

    pub(super) fn assume_nonnegative_angle(&mut self, angle: &Measure<'a>) {
        let winding = self.wind(angle, Purpose::AssumeNonNegative);
        self.mark_flat_corners(angle, &winding);
        self.require(Relation::Discontinuity, winding.sum.y(), None);
        self.require(Relation::Positive, winding.place + self.integer(1), None);
    }
}
