//! Real and complex numbers with 320 bits after the point. Nothing here is shared with wugeo.

use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

const BITS: u64 = 320;
/// What is below `2^-NEGLIGIBLE` is rounding.
const NEGLIGIBLE: u64 = 130;

#[derive(Clone, Debug, Default)]
pub struct Real(BigInt);

#[derive(Clone, Debug, Default)]
pub struct Complex(pub Real, pub Real);

impl Real {
    pub fn of(value: f64) -> Real {
        Real(BigInt::from_f64(value * 2f64.powi(64)).unwrap_or_default() << (BITS - 64))
    }

    pub fn rounded(&self) -> f64 {
        self.0.to_f64().unwrap_or(f64::NAN) / 2f64.powi(BITS as i32)
    }

    pub fn is_zero(&self) -> bool {
        self.0.bits() < BITS - NEGLIGIBLE
    }

    pub fn is_positive(&self) -> bool {
        !self.is_zero() && self.0.is_positive()
    }

    pub fn equals(&self, other: &Real) -> bool {
        (self - other).is_zero()
    }

    pub fn abs(&self) -> Real {
        Real(self.0.abs())
    }

    /// `None` for a negative number.
    pub fn sqrt(&self) -> Option<Real> {
        if self.is_zero() {
            Some(Real::default())
        } else {
            self.is_positive().then(|| Real((&self.0 << BITS).sqrt()))
        }
    }
}

impl Complex {
    pub fn of([x, y]: [f64; 2]) -> Complex {
        Complex(Real::of(x), Real::of(y))
    }

    pub fn rounded(&self) -> [f64; 2] {
        [self.0.rounded(), self.1.rounded()]
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_zero() && self.1.is_zero()
    }

    pub fn equals(&self, other: &Complex) -> bool {
        (self - other).is_zero()
    }

    pub fn conjugate(&self) -> Complex {
        Complex(self.0.clone(), -&self.1)
    }

    pub fn times_i(&self) -> Complex {
        Complex(-&self.1, self.0.clone())
    }

    pub fn dot(&self, other: &Complex) -> Real {
        &self.0 * &other.0 + &self.1 * &other.1
    }

    pub fn cross(&self, other: &Complex) -> Real {
        &self.0 * &other.1 - &self.1 * &other.0
    }

    pub fn length(&self) -> Real {
        self.dot(self).sqrt().unwrap_or_default()
    }

    pub fn scaled(&self, factor: &Real) -> Complex {
        Complex(&self.0 * factor, &self.1 * factor)
    }

    pub fn unit(&self) -> Complex {
        self.scaled(&(Real::of(1.0) / self.length()))
    }

    pub fn degrees(&self) -> f64 {
        self.1.rounded().atan2(self.0.rounded()).to_degrees()
    }

    /// The root of this degree that lies at about so many degrees, of a number of length 1.
    pub fn root(&self, degree: u32, near: f64) -> Complex {
        let mut root = Complex::of([near.to_radians().cos(), near.to_radians().sin()]);
        for _ in 0..4 {
            let power = (1..degree).fold(Complex::of([1.0, 0.0]), |power, _| &power * &root);
            root =
                &root - ((&power * &root - self) / power).scaled(&(Real::of(1.0) / Real::of(degree.into())));
        }
        root
    }
}

/// Gives an operator to owned and borrowed operands alike.
macro_rules! operator {
    ($type:ty, $trait:ident, $method:ident, |$a:ident, $b:ident| $value:expr) => {
        impl<T: std::borrow::Borrow<$type>> $trait<T> for &$type {
            type Output = $type;

            fn $method(self, other: T) -> $type {
                let ($a, $b): (&$type, &$type) = (self, other.borrow());
                $value
            }
        }

        impl<T: std::borrow::Borrow<$type>> $trait<T> for $type {
            type Output = $type;

            fn $method(self, other: T) -> $type {
                (&self).$method(other)
            }
        }
    };
}

operator!(Real, Add, add, |a, b| Real(&a.0 + &b.0));
operator!(Real, Sub, sub, |a, b| Real(&a.0 - &b.0));
operator!(Real, Mul, mul, |a, b| Real((&a.0 * &b.0) >> BITS));
operator!(Real, Div, div, |a, b| if b.0.is_zero() { Real::default() } else { Real((&a.0 << BITS) / &b.0) });
operator!(Complex, Add, add, |a, b| Complex(&a.0 + &b.0, &a.1 + &b.1));
operator!(Complex, Sub, sub, |a, b| Complex(&a.0 - &b.0, &a.1 - &b.1));
operator!(Complex, Mul, mul, |a, b| Complex(&a.0 * &b.0 - &a.1 * &b.1, &a.0 * &b.1 + &a.1 * &b.0));
operator!(Complex, Div, div, |a, b| (a * b.conjugate()).scaled(&(Real::of(1.0) / b.dot(b))));

impl Neg for &Real {
    type Output = Real;

    fn neg(self) -> Real {
        Real(-&self.0)
    }
}
