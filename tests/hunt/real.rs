//! Real and complex numbers of about 30 digits that carry a bound on their error. Nothing here is shared with wugeo.
//!
//! A number is the sum of two floats (Dekker, "A floating-point technique for extending the available precision",
//! 1971). One that is within its error of zero is taken to be zero.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// More than the relative error of one operation.
const ROUNDING: f64 = 1e-30;
const PI: Real = Real { high: std::f64::consts::PI, low: 1.2246467991473532e-16, error: ROUNDING };

#[derive(Clone, Copy, Debug, Default)]
pub struct Real {
    high: f64,
    low: f64,
    error: f64,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Complex(pub Real, pub Real);

impl Real {
    pub fn of(value: f64) -> Real {
        Real::within(value, 0.0)
    }

    pub fn within(value: f64, error: f64) -> Real {
        Real { high: value, low: 0.0, error }
    }

    /// The exact sum of two floats.
    fn sum(a: f64, b: f64, error: f64) -> Real {
        let high = a + b;
        let taken = high - a;
        Real { high, low: (a - (high - taken)) + (b - taken), error }
    }

    pub fn rounded(self) -> f64 {
        self.high
    }

    pub fn is_zero(self) -> bool {
        self.high.abs() <= self.error
    }

    pub fn is_positive(self) -> bool {
        self.high > self.error
    }

    pub fn equals(self, other: Real) -> bool {
        (self - other).is_zero()
    }

    pub fn abs(self) -> Real {
        if self.high < 0.0 { -self } else { self }
    }

    /// `None` for a negative number.
    pub fn sqrt(self) -> Option<Real> {
        if self.is_zero() {
            return Some(Real::default());
        }
        self.is_positive().then(|| {
            let root = self.high.sqrt();
            let rest = self - Real::of(root) * Real::of(root);
            Real::sum(root, rest.high / (2.0 * root), rest.error / root)
        })
    }
}

impl Complex {
    pub fn of([x, y]: [f64; 2]) -> Complex {
        Complex(Real::of(x), Real::of(y))
    }

    /// The cosine and the sine.
    pub fn turn(degrees: Real) -> Complex {
        let (one, quarters) = (Real::of(1.0), (degrees.high / 90.0).round());
        let rest = (degrees - Real::of(90.0 * quarters)) * PI / Real::of(180.0);
        let square = rest * rest;
        let series = (1..=14)
            .rev()
            .fold(one, |tail, n| one - tail * square / Real::of(f64::from(2 * n * (2 * n + 1))));
        let sine = rest * series;
        let turn = Complex((one - sine * sine).sqrt().unwrap_or_default(), sine);
        (0..quarters.rem_euclid(4.0) as usize).fold(turn, |turn, _| turn.times_i())
    }

    /// The argument, from −180 to 180.
    pub fn degrees(self) -> Real {
        let rough = Real::of(self.1.high.atan2(self.0.high).to_degrees());
        let turn = Complex::turn(rough);
        rough + turn.cross(self) / turn.dot(self) * Real::of(180.0) / PI
    }

    pub fn rounded(self) -> [f64; 2] {
        [self.0.high, self.1.high]
    }

    pub fn is_zero(self) -> bool {
        self.0.is_zero() && self.1.is_zero()
    }

    pub fn equals(self, other: Complex) -> bool {
        (self - other).is_zero()
    }

    pub fn times_i(self) -> Complex {
        Complex(-self.1, self.0)
    }

    pub fn dot(self, other: Complex) -> Real {
        self.0 * other.0 + self.1 * other.1
    }

    pub fn cross(self, other: Complex) -> Real {
        self.0 * other.1 - self.1 * other.0
    }

    pub fn length(self) -> Real {
        self.dot(self).sqrt().unwrap_or_default()
    }

    pub fn scaled(self, factor: Real) -> Complex {
        Complex(self.0 * factor, self.1 * factor)
    }

    pub fn unit(self) -> Complex {
        self.scaled(Real::of(1.0) / self.length())
    }
}

macro_rules! operator {
    ($type:ty, $trait:ident, $method:ident, |$a:ident, $b:ident| $value:expr) => {
        impl $trait for $type {
            type Output = $type;

            fn $method(self, $b: $type) -> $type {
                let $a = self;
                $value
            }
        }
    };
}

operator!(Real, Add, add, |a, b| {
    let leading = Real::sum(a.high, b.high, 0.0);
    let error = a.error + b.error + ROUNDING * (a.high.abs() + b.high.abs());
    Real::sum(leading.high, leading.low + a.low + b.low, error)
});
operator!(Real, Sub, sub, |a, b| a + -b);
operator!(Real, Mul, mul, |a, b| {
    let leading = a.high * b.high;
    let error = a.high.abs() * b.error + (b.high.abs() + b.error) * a.error + ROUNDING * leading.abs();
    Real::sum(leading, a.high.mul_add(b.high, -leading) + a.high * b.low + a.low * b.high, error)
});
operator!(Real, Div, div, |a, b| {
    let leading = a.high / b.high;
    let rest = a - b * Real::of(leading);
    Real::sum(leading, rest.high / b.high, rest.error / b.high.abs())
});
operator!(Complex, Add, add, |a, b| Complex(a.0 + b.0, a.1 + b.1));
operator!(Complex, Sub, sub, |a, b| Complex(a.0 - b.0, a.1 - b.1));
operator!(Complex, Mul, mul, |a, b| Complex(a.0 * b.0 - a.1 * b.1, a.0 * b.1 + a.1 * b.0));
operator!(Complex, Div, div, |a, b| Complex(b.dot(a), b.cross(a)).scaled(Real::of(1.0) / b.dot(b)));

impl Neg for Real {
    type Output = Real;

    fn neg(self) -> Real {
        Real { high: -self.high, low: -self.low, error: self.error }
    }
}

#[test]
fn rounding_is_zero_and_a_small_difference_is_not() {
    let (two, tiny) = (Real::of(2.0), Real::of(1e-24));
    let (root, turn) = (two.sqrt().unwrap(), Complex::turn(Real::of(135.0)));
    assert!((root * root).equals(two) && !(root * root + tiny).equals(two));
    assert!((turn.1 * two).equals(root) && !(turn.1 * two + tiny).equals(root));
    assert!(turn.degrees().equals(Real::of(135.0)) && !(turn.degrees() + tiny).equals(Real::of(135.0)));
}
