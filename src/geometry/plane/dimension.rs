//! How a number grows with the size of the figure.

use num_rational::Rational64;
use num_traits::{CheckedAdd, CheckedMul};

/// The power of the scale that a number grows with. One too large to hold is unknown, and equal to none.
#[derive(Clone, Copy, Debug)]
pub struct Dimension(Option<Rational64>);

impl Dimension {
    pub const PURE: Dimension = Dimension::power(0);
    pub const LENGTH: Dimension = Dimension::power(1);
    pub const AREA: Dimension = Dimension::power(2);

    const fn power(exponent: i64) -> Self {
        Dimension(Some(Rational64::new_raw(exponent, 1)))
    }

    pub fn is_known_to_be(self, other: Dimension) -> bool {
        self.0.is_some() && self.0 == other.0
    }

    pub fn of_product(self, other: Dimension) -> Self {
        Dimension(self.0.zip(other.0).and_then(|(own, other)| own.checked_add(&other)))
    }

    pub fn of_reciprocal(self) -> Self {
        self.of_power(Rational64::from_integer(-1))
    }

    pub fn of_square_root(self) -> Self {
        self.of_power(Rational64::new_raw(1, 2))
    }

    fn of_power(self, exponent: Rational64) -> Self {
        Dimension(self.0.and_then(|own| own.checked_mul(&exponent)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_length_is_never_lost_beside_a_huge_power() {
        let mut power = Dimension::LENGTH;
        for _ in 0..200 {
            power = power.of_product(power);
            assert!(!power.of_product(Dimension::LENGTH).is_known_to_be(power));
        }
        assert!(Dimension::AREA.of_square_root().is_known_to_be(Dimension::LENGTH));
    }
}
