//! The turn that a sum of angles makes, and its sign.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::angle::{Angle, Single};
use super::figure::Figure;
use super::formula::Formula;
use super::turn::{Turn, count};
use super::vector::Vector;

const MAX_FACTOR_BITS: u64 = 25_000;

/// How an angle compares with 0°.
pub struct Sign<'s> {
    pub is_negative: Formula<'s>,
    pub is_zero: Formula<'s>,
}

impl<'s> Figure<'s> {
    /// Counts an angle towards the limits of the script.
    pub fn charge_for(&self, angle: &Angle<'s>) {
        for number in angle.singles.values().map(|(factor, _)| factor).chain([&angle.degrees]) {
            let bits = number.numer().bits().max(number.denom().bits());
            self.reals.script.grow(1 + (bits / 16) as usize);
            if bits > MAX_FACTOR_BITS {
                self.reals.script.pass_limit("the digits of a number");
            }
        }
    }

    /// The angle modulo 360°.
    pub fn turn(&self, angle: &Angle<'s>) -> Turn<'s> {
        self.sum_of_turns(angle, Single::turn)
    }

    /// A vector at the angle or opposite to it. Directed angles have only whole multiples, so either turn will do.
    pub fn direction(&self, angle: &Angle<'s>) -> Vector<'s> {
        self.sum_of_turns(angle, Single::turn_modulo_half).vector
    }

    fn sum_of_turns(&self, angle: &Angle<'s>, turn_of: fn(Single<'s>) -> Turn<'s>) -> Turn<'s> {
        angle.singles.iter().fold(self.constant_turn(&angle.degrees), |sum, (&id, (factor, single))| {
            let part = match count(self.reals, factor.denom()) {
                1 => turn_of(*single),
                parts => {
                    *self.parts.borrow_mut().entry((id, parts)).or_insert_with(|| single.turn().part(parts))
                }
            };
            let multiple = part.multiple(count(self.reals, factor.numer()));
            sum.plus(if factor.is_negative() { multiple.negated() } else { multiple })
        })
    }

    /// Adds up a multiple of the angle that has no parts, in steps of at most 180°.
    pub fn sign(&self, angle: &Angle<'s>) -> Sign<'s> {
        let reals = self.reals;
        let denominator =
            angle.singles.values().fold(BigInt::one(), |all, (factor, _)| all.lcm(factor.denom()));
        let angle = angle.scaled(&BigRational::from_integer(count(reals, &denominator).into()));
        count(reals, &angle.singles.values().map(|(factor, _)| factor.numer().abs()).sum());
        let mut sum = Sum { turn: Turn::zero(reals), half_turns: [(0, reals.truth(true))].into() };
        for (factor, single) in angle.singles.values().take_while(|_| reals.script.within_limits().is_ok()) {
            let turn = single.turn();
            let is_negative = reals.truth(matches!(single, Single::Free(_))) & turn.vector.y.is_negative();
            for _ in 0..count(reals, factor.numer()) {
                if factor.is_negative() {
                    sum.add(turn.negated(), !is_negative);
                } else {
                    sum.add(turn, is_negative);
                }
            }
        }
        let whole_half_turns = (&angle.degrees / BigInt::from(180)).floor();
        let rest = &angle.degrees - &whole_half_turns * BigInt::from(180);
        if !rest.is_zero() {
            sum.add(self.constant_turn(&rest), reals.truth(false));
        }
        let total_is = |wanted: fn(&BigInt) -> bool| {
            let totals =
                sum.half_turns.iter().filter(|&(own, _)| wanted(&(whole_half_turns.to_integer() + own)));
            reals.any(totals.map(|(_, &formula)| formula))
        };
        Sign {
            is_negative: total_is(BigInt::is_negative),
            is_zero: total_is(BigInt::is_zero) & sum.turn.vector.y.is_zero(),
        }
    }
}

/// A real sum of angles.
struct Sum<'s> {
    turn: Turn<'s>,
    /// For each `k`, where the sum lies in [k·180°, (k + 1)·180°).
    half_turns: BTreeMap<i32, Formula<'s>>,
}

impl<'s> Sum<'s> {
    /// A step of at most 180° changes `k` by at most one, and does so if it leads into the other half-plane.
    fn add(&mut self, step: Turn<'s>, is_backwards: Formula<'s>) {
        let (reals, turn) = (step.length.reals, self.turn.plus(step));
        if reals.script.within_limits().is_err() {
            return;
        }
        let crosses = self.turn.is_upper() ^ turn.is_upper();
        let changes = [(-1, crosses & is_backwards), (0, !crosses), (1, crosses & !is_backwards)];
        let mut half_turns = BTreeMap::new();
        for (&before, &was_there) in &self.half_turns {
            for (change, happens) in changes {
                let is_there = half_turns.entry(before + change).or_insert(reals.truth(false));
                *is_there = *is_there | (was_there & happens);
            }
        }
        *self = Sum { turn, half_turns };
    }
}
