//! Elements of a tower, in factors.

use std::rc::Rc;

use smallvec::SmallVec;

use super::Tower;
use crate::budget::Stop;
use crate::poly::{Int, Poly};
use crate::sort::Sort;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FactorId(pub(super) u32);

/// Factors in the parameters with exponents that are not zero, in the order of their ids.
pub type Powers = SmallVec<[(FactorId, i32); 6]>;

#[derive(Clone, Debug)]
pub struct Element(pub(super) Rc<Parts>);

/// `numerator / denominator · Π factor^exponent · Π square roots · body`.
#[derive(Clone, Debug)]
pub struct Parts {
    pub numerator: Int,
    /// Positive, and prime to the numerator.
    pub denominator: Int,
    /// Those with a negative exponent are irreducible.
    pub powers: Powers,
    /// Bit `k` stands for the generator of level `k`, which is a square root.
    pub roots: u64,
    /// A reduced, primitive polynomial that holds a generator.
    pub body: Option<Rc<Poly>>,
}

impl std::ops::Deref for Element {
    type Target = Parts;

    fn deref(&self) -> &Parts {
        &self.0
    }
}

impl From<Parts> for Element {
    fn from(parts: Parts) -> Self {
        Element(Rc::new(parts))
    }
}

impl Parts {
    pub(super) fn scalar(numerator: Int, denominator: Int) -> Self {
        Parts { numerator, denominator, powers: Powers::new(), roots: 0, body: None }
    }

    /// Multiplies by a fraction in lowest terms with a positive denominator.
    pub(super) fn scale(&mut self, numerator: &Int, denominator: &Int) {
        if self.denominator.is_one() && denominator.is_one() {
            self.numerator = &self.numerator * numerator;
            return;
        }
        let (down, up) = (self.numerator.gcd(denominator), numerator.gcd(&self.denominator));
        self.numerator = &self.numerator.div_exact(&down) * &numerator.div_exact(&up);
        self.denominator = &self.denominator.div_exact(&up) * &denominator.div_exact(&down);
    }

    pub(super) fn raise(&mut self, factor: FactorId, by: i32) {
        match self.powers.binary_search_by_key(&factor, |&(id, _)| id) {
            Ok(place) if self.powers[place].1 == -by => _ = self.powers.remove(place),
            Ok(place) => self.powers[place].1 += by,
            Err(_) if by == 0 => {}
            Err(place) => self.powers.insert(place, (factor, by)),
        }
    }

    pub fn exponent(&self, factor: FactorId) -> i32 {
        self.powers.iter().find(|&&(id, _)| id == factor).map_or(0, |&(_, exponent)| exponent)
    }

    pub fn root_levels(&self) -> impl Iterator<Item = usize> + use<> {
        levels(self.roots)
    }

    /// Whether it lies in `Q(u)` as written.
    pub fn is_rational(&self) -> bool {
        self.roots == 0 && self.body.is_none()
    }
}

pub(super) fn levels(mut roots: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let level = (roots != 0).then(|| roots.trailing_zeros() as usize)?;
        roots &= roots - 1;
        Some(level)
    })
}

impl Element {
    pub fn integer(value: i64) -> Self {
        Element::fraction(value.into(), Int::one())
    }

    /// The fraction must be in lowest terms, with a positive denominator.
    pub fn fraction(numerator: Int, denominator: Int) -> Self {
        Parts::scalar(numerator, denominator).into()
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn negated(&self) -> Self {
        Parts { numerator: -&self.numerator, ..self.parts() }.into()
    }

    pub fn halved(&self) -> Self {
        let mut parts = self.parts();
        parts.scale(&Int::one(), &2.into());
        parts.into()
    }

    pub(super) fn parts(&self) -> Parts {
        (*self.0).clone()
    }
}

impl Tower<'_> {
    /// The remainder of a polynomial in the parameters and generators.
    pub fn element(&self, poly: Poly) -> Result<Element, Stop> {
        self.with_polynomial(Parts::scalar(Int::one(), Int::one()), self.reduced(poly)?)
    }

    /// Multiplies `parts`, which has no body, by a reduced polynomial, and cancels.
    pub(super) fn with_polynomial(&self, mut parts: Parts, mut poly: Poly) -> Result<Element, Stop> {
        if poly.is_zero() {
            return Ok(Element::integer(0));
        }
        self.budget.spend(poly.len() as u64 + 30)?;
        let content = poly.content();
        if !content.is_one() {
            poly = poly.div_int(&content);
            parts.scale(&content, &Int::one());
        }
        let monomial = poly.monomial_content();
        if !monomial.is_empty() {
            poly = poly.div_monomial(&monomial);
        }
        let (mut roots, mut others) = (0, Vec::new());
        for (var, exponent) in monomial {
            match self.level_of(var) {
                None => parts.raise(self.variable_factor(var), exponent as i32),
                Some(level) if self.generators[level].square.is_some() => roots |= 1 << level,
                Some(_) => others.push((var, exponent)),
            }
        }
        poly = self.cancel_into(&mut parts, poly)?;
        if !self.has_generators(&poly) {
            self.multiply_by_factor(&mut parts, std::mem::replace(&mut poly, Poly::one()))?;
        }
        if !others.is_empty() {
            poly = poly.mul_monomial(&others);
        }
        parts.body = (!poly.is_one()).then(|| Rc::new(poly));
        self.with_roots(parts, roots)
    }

    /// Multiplies by the square roots whose bits are set.
    pub(super) fn with_roots(&self, mut parts: Parts, roots: u64) -> Result<Element, Stop> {
        let twice = parts.roots & roots;
        parts.roots ^= roots;
        let squares = levels(twice).filter_map(|level| self.generators[level].square.as_ref());
        squares.into_iter().try_fold(parts.into(), |product, square| self.mul(&product, square))
    }

    /// `scalar · Π factor^exponent · Π roots · body` multiplied out and reduced. No exponent is negative.
    pub(super) fn multiplied_out(
        &self,
        scalar: &Int,
        powers: &[(FactorId, i32)],
        roots: u64,
        body: Option<&Poly>,
    ) -> Result<Poly, Stop> {
        let mut poly = self.product_of(powers)?;
        if let Some(body) = body {
            poly = if poly.is_one() { body.clone() } else { poly.mul(body, self.budget)? };
        }
        if roots != 0 {
            poly = poly.mul_monomial(&levels(roots).map(|level| (self.var_at(level), 1)).collect::<Vec<_>>());
            if body.is_some() {
                poly = self.reduced(poly)?;
            }
        }
        Ok(if scalar.is_one() { poly } else { poly.scale(scalar) })
    }

    /// The numerator multiplied out: the pseudo-remainder that the element stands for.
    pub fn numerator(&self, element: &Element) -> Result<Poly, Stop> {
        let above: Powers = element.powers.iter().copied().filter(|&(_, exponent)| exponent > 0).collect();
        self.multiplied_out(&element.numerator, &above, element.roots, element.body.as_deref())
    }

    /// Polynomials whose product has the zeros of the numerator.
    pub fn numerator_factors(&self, element: &Element) -> Result<Vec<Poly>, Stop> {
        let element = self.examined(element)?;
        let above = element
            .powers
            .iter()
            .filter(|&&(_, exponent)| exponent > 0)
            .map(|&(id, _)| (*self.factor(id)).clone());
        let roots = element.root_levels().map(|level| Poly::var(self.var_at(level)));
        Ok(above.chain(roots).chain(element.body.as_deref().cloned()).collect())
    }

    pub fn denominator(&self, element: &Element) -> Result<Poly, Stop> {
        let below: Powers =
            element.powers.iter().filter(|&&(_, exponent)| exponent < 0).map(|&(id, e)| (id, -e)).collect();
        self.multiplied_out(&element.denominator, &below, 0, None)
    }

    /// The number of terms that it is written with.
    pub fn size(&self, element: &Element) -> usize {
        let factors = element.powers.iter().map(|&(id, _)| self.factor(id).len());
        factors.chain(element.body.iter().map(|body| body.len())).sum()
    }

    /// The level of the highest generator that it is written with.
    pub fn top_level(&self, element: &Element) -> Option<usize> {
        let of_body = element.body.as_ref().and_then(|body| self.level_of(body.main_var()?));
        of_body.max(element.root_levels().last())
    }

    /// The element as a polynomial in the generator of `level`, which no higher one may stand beside.
    pub fn coefficients(&self, element: &Element, level: usize) -> Result<Vec<Element>, Stop> {
        let outside = Parts { roots: 0, body: None, ..element.parts() };
        let inside = self.multiplied_out(&Int::one(), &[], element.roots, element.body.as_deref())?;
        let mut coefficients = inside.coefficients(self.var_at(level));
        coefficients.resize(self.generators[level].degree(), Poly::zero());
        coefficients
            .into_iter()
            .map(|coefficient| self.with_polynomial(outside.clone(), coefficient))
            .collect()
    }

    /// Moves the factor that all of the body's coefficients share out of the body.
    pub fn without_content(&self, element: &Element) -> Result<Element, Stop> {
        let Some(body) = &element.body else { return Ok(element.clone()) };
        let mut coefficients = vec![(**body).clone()];
        for var in body.vars().into_iter().filter(|&var| self.level_of(var).is_some()) {
            coefficients = coefficients
                .iter()
                .flat_map(|poly| poly.coefficients(var))
                .filter(|poly| !poly.is_zero())
                .collect();
        }
        coefficients.order_by_key(Poly::len);
        let mut content = coefficients[0].primitive();
        for coefficient in &coefficients[1..] {
            if content.len() > 1 {
                content = content.gcd(coefficient, self.budget)?;
            }
        }
        // Monomials were taken out when the body was made.
        let Some(rest) =
            (content.len() > 1).then(|| body.div_exact(&content, self.budget)).transpose()?.flatten()
        else {
            return Ok(element.clone());
        };
        let mut parts = Parts { body: Some(Rc::new(rest)), ..element.parts() };
        self.multiply_by_factor(&mut parts, content)?;
        Ok(parts.into())
    }
}
