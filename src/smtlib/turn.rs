//! An angle modulo 360°, as a vector that points that way.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::formula::Formula;
use super::real::{Real, Reals};
use super::vector::Vector;

/// The most angles in one sum, multiples counted, and the most parts that an angle is cut into.
const MAX_COUNT: u32 = 720;

#[derive(Clone, Copy)]
pub struct Turn<'s> {
    /// Never zero.
    pub vector: Vector<'s>,
    /// That of the vector. It is kept beside it, as a product of lengths is simpler than the length of a product.
    pub length: Real<'s>,
}

/// The size of a whole number that counts angles or their parts.
pub fn count(reals: &Reals, number: &BigInt) -> u32 {
    number.magnitude().to_u32().filter(|&count| count <= MAX_COUNT).unwrap_or_else(|| {
        reals.script.pass_limit("the multiples and parts of an angle");
        1
    })
}

impl<'s> Turn<'s> {
    pub fn of(vector: Vector<'s>) -> Self {
        Turn { vector, length: vector.length() }
    }

    pub fn zero(reals: &'s Reals) -> Self {
        Turn::of(Vector::of_integers(reals, 1, 0))
    }

    /// Twice the angle of a vector.
    pub fn doubled(vector: Vector<'s>) -> Self {
        Turn { vector: vector.times(vector), length: vector.squared_length() }
    }

    pub fn plus(self, other: Self) -> Self {
        Turn { vector: self.vector.times(other.vector), length: self.length * other.length }
    }

    pub fn negated(self) -> Self {
        Turn { vector: self.vector.conjugate(), ..self }
    }

    pub fn multiple(self, count: u32) -> Self {
        (0..count).fold(Turn::zero(self.length.reals), |sum, _| sum.plus(self))
    }

    pub fn unit(self) -> Vector<'s> {
        self.vector / self.length
    }

    /// Whether the angle lies in [0°, 180°).
    pub fn is_upper(self) -> Formula<'s> {
        let Vector { x, y } = self.vector;
        y.is_positive() | (y.is_zero() & x.is_positive())
    }

    /// The angle, read in (−180°, 180°], divided by `parts`.
    pub fn part(self, parts: u32) -> Self {
        let reals = self.length.reals;
        if parts == 1 {
            return self;
        }
        // Of the angles with the right multiple, it is the one whose multiples stay on one side of the x-axis.
        let is_part = |part: Vector<'s>| {
            let (mut multiple, mut stays) = (part, reals.truth(true));
            for _ in 1..parts {
                multiple = multiple.times(part);
                stays = stays & !(multiple.y.is_negative() ^ part.y.is_negative());
            }
            stays & multiple.cross(self.vector).is_zero() & multiple.dot(self.vector).is_positive()
        };
        // Only half of 180° has no slope.
        let is_upright = reals.truth(parts == 2) & self.vector.y.is_zero() & self.vector.x.is_negative();
        let one = reals.integer(1);
        let x = match parts {
            2 => reals
                .variable_in("part", "run", |x| (is_upright & x.is_zero()) | (!is_upright & x.equals(one))),
            _ => one,
        };
        let y = reals
            .variable_in("part", "rise", |y| is_part(Vector { x, y }) & is_upright.implies(y.equals(one)));
        Turn::of(Vector { x, y })
    }
}
