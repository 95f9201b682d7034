//! Square roots: found in the tower where they lie in it, and adjoined where they do not.
//!
//! `a + b·√g` is the square of `x + y·√g` exactly when its norm `a² − b²·g` is a square `n²` and
//! `(a ± n)/2 = x²`, so the question goes down the tower level by level.

use super::element::Parts;
use super::{Element, Tower};
use crate::budget::Stop;
use crate::poly::{Int, Poly};

/// Square factors of an integer are sought up to this; one that is missed costs only size.
const TRIAL_DIVISORS: i64 = 100;

impl Tower<'_> {
    /// A square root in the tower, if there is one.
    pub fn square_root(&self, element: &Element) -> Result<Option<Element>, Stop> {
        if element.is_zero() {
            return Ok(Some(element.clone()));
        }
        let (outside, inside) = self.take_out_squares(element)?;
        let is_plain = |element: &Element| element.body.is_none() && element.roots == 0;
        let is_one = is_plain(&inside) && inside.powers.is_empty() && inside.numerator.is_one();
        let all_plain =
            is_plain(&inside) && self.generators.iter().all(|own| own.square.as_ref().is_some_and(is_plain));
        if !is_one && !all_plain && self.has_no_root(&square_equation(&inside))? {
            return Ok(None);
        }
        self.root_below(&inside, self.generators.len())?.map(|root| self.mul(&outside, &root)).transpose()
    }

    /// Adjoins a root of an element that has none in the tower. Returns the root, and the factor that
    /// takes it to the new generator.
    pub fn adjoin_square_root(&mut self, element: &Element) -> Result<(Element, Element), Stop> {
        let (outside, inside) = self.take_out_squares(element)?;
        let generator = self.adjoin(vec![-&self.numerator(&inside)?, Poly::zero()], Some(inside))?;
        let scale = self.inverse(&outside)?.unwrap_or_else(|| outside.clone());
        Ok((self.mul(&outside, &generator)?, scale))
    }

    /// Writes an element that is not zero as `outside² · inside`, where `inside` has no denominator and no
    /// repeated factor in the parameters.
    fn take_out_squares(&self, element: &Element) -> Result<(Element, Element), Stop> {
        let element = self.examined(element)?;
        let (root, rest) = integer_square_part(&element.numerator * &element.denominator);
        let mut outside = Parts::scalar(root, Int::one());
        outside.scale(&Int::one(), &element.denominator);
        let mut inside =
            Parts { roots: element.roots, body: element.body.clone(), ..Parts::scalar(rest, Int::one()) };
        for &(id, exponent) in &element.powers {
            outside.raise(id, exponent.div_euclid(2));
            inside.raise(id, exponent.rem_euclid(2));
        }
        Ok((outside.into(), inside.into()))
    }

    /// A square root in the field of the first `height` generators, where the element lies.
    fn root_below(&self, element: &Element, height: usize) -> Result<Option<Element>, Stop> {
        if element.is_zero() {
            return Ok(Some(element.clone()));
        }
        if element.is_rational() {
            let (outside, inside) = self.take_out_squares(element)?;
            if inside.powers.is_empty() && inside.numerator.is_one() {
                return Ok(Some(outside));
            }
            if self.has_foreign_factor(&inside, height) {
                return Ok(None);
            }
        }
        let Some(level) = height.checked_sub(1) else { return Ok(None) };
        let generator = &self.generators[level];
        let lies_below = self.top_level(element) < Some(level);
        let Some(square) = &generator.square else {
            if lies_below && generator.degree() % 2 == 1 {
                return self.root_below(element, level);
            }
            let part = Tower { generators: self.generators[..height].to_vec(), ..self.clone() };
            let linear = part
                .factors_by_norms(&square_equation(element))?
                .into_iter()
                .find(|factor| factor.len() == 2);
            return Ok(linear.map(|factor| factor[0].clone()));
        };
        let root = self.element(Poly::var(generator.var))?;
        let [a, b] = if lies_below {
            [element.clone(), Element::integer(0)]
        } else {
            let coefficients = self.coefficients(element, level)?;
            [coefficients[0].clone(), coefficients[1].clone()]
        };
        if b.is_zero() {
            if let Some(found) = self.root_below(&a, level)? {
                return Ok(Some(found));
            }
            let Some(found) = self.root_below(&self.mul(&a, square)?, level)? else { return Ok(None) };
            return self.div(&found, &root);
        }
        let Some(norm_root) = self.root_below(&self.conjugate_and_norm(element, level)?.1, level)? else {
            return Ok(None);
        };
        for signed in [norm_root.negated(), norm_root] {
            if let Some(x) = self.root_below(&self.add(&a, &signed)?.halved(), level)?
                && let Some(y) = self.div(&b.halved(), &x)?
            {
                return self.add(&x, &self.mul(&y, &root)?).map(Some);
            }
        }
        Ok(None)
    }

    /// Whether a square-free element of `Q(u)` has a factor over which none of the generators can ramify.
    fn has_foreign_factor(&self, square_free: &Element, height: usize) -> bool {
        let mut ramified = Vec::new();
        for generator in &self.generators[..height] {
            match &generator.square {
                Some(square) if square.is_rational() => {
                    ramified.extend(self.refreshed(square).powers.iter().map(|&(id, _)| id))
                }
                _ if generator.lower.iter().all(|coefficient| coefficient.as_constant().is_some()) => {}
                _ => return false,
            }
        }
        square_free.powers.iter().any(|(id, _)| !ramified.contains(id))
    }
}

fn square_equation(square: &Element) -> [Element; 3] {
    [square.negated(), Element::integer(0), Element::integer(1)]
}

/// `(root, rest)` with `root² · rest = number`, and a `rest` of 1 if the number is a square.
fn integer_square_part(number: Int) -> (Int, Int) {
    let (mut root, mut rest) = (Int::one(), number);
    for divisor in 2..TRIAL_DIVISORS {
        let square = Int::from(divisor * divisor);
        if square > rest.abs() {
            break;
        }
        while rest.gcd(&square) == square {
            (root, rest) = (&root * &Int::from(divisor), rest.div_exact(&square));
        }
    }
    match rest.abs().sqrt() {
        Some(whole) => (&root * &whole, Int::from(if rest.is_negative() { -1 } else { 1 })),
        None => (root, rest),
    }
}
