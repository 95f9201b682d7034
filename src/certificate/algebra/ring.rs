//! Rational functions in the free parameters, with zeros of monic polynomials adjoined one by one.
//!
//! It need not be a field. A generic figure of a case maps it into the complex numbers, so what is zero here
//! is zero there, and what is invertible here is not. Values stay in the factors they were given in; a sum
//! multiplies out what its terms do not share, and is divided by its denominators as far as that goes.

use std::cell::RefCell;
use std::rc::Rc;

use num_rational::BigRational;
use num_traits::Signed;
use rustc_hash::FxHashMap;

use crate::budget::{Budget, Stop};
use crate::certificate::Value;
use crate::certificate::format::PolyId;
use crate::certificate::notation::read_polynomial;
use crate::certificate::rejection::{Checked, Rejection, ensure, item};
use crate::poly::{Int, Poly, Var, primes};
use crate::random::Random;

const MAX_DEGREE: u32 = 1 << 20;
const MAX_SCALAR_BITS: u64 = 1 << 18;

/// Polynomials, none of them zero, each with one number.
#[derive(Default)]
pub struct Table {
    polys: Vec<Rc<Poly>>,
    ids: FxHashMap<Rc<Poly>, PolyId>,
}

impl Table {
    pub(super) fn read(texts: &[String], parameters: usize, budget: &Budget) -> Checked<Table> {
        let mut table = Table::default();
        for (id, text) in texts.iter().enumerate() {
            let place = |flaw: Rejection| flaw.at(format!("polynomial {id}"));
            let is_new = table.intern(read_polynomial(text, parameters, budget).map_err(place)?) == id;
            ensure(is_new, Rejection::Malformed("it stands twice")).map_err(place)?;
        }
        Ok(table)
    }

    pub fn intern(&mut self, poly: Poly) -> PolyId {
        *self.ids.entry(Rc::new(poly)).or_insert_with_key(|poly| {
            self.polys.push(poly.clone());
            self.polys.len() - 1
        })
    }

    pub fn polys(&self) -> &[Rc<Poly>] {
        &self.polys
    }

    /// Forgets all but the first `count`.
    pub fn truncate(&mut self, count: usize) {
        self.polys.truncate(count);
        self.ids.retain(|_, id| *id < count);
    }
}

#[derive(Clone)]
pub(super) struct Ring<'a> {
    table: Rc<RefCell<Table>>,
    /// How many of the table's polynomials are the certificate's.
    given: usize,
    /// For each parameter. They are the first variables, and the generators follow.
    pub is_free: Vec<bool>,
    pub generators: Vec<Rc<Poly>>,
    pub budget: &'a Budget,
}

impl<'a> Ring<'a> {
    pub fn new(table: Table, parameters: usize, budget: &'a Budget) -> Self {
        let (given, is_free) = (table.polys.len(), vec![true; parameters]);
        Ring { table: Rc::new(table.into()), given, is_free, generators: Vec::new(), budget }
    }

    pub fn poly(&self, id: PolyId) -> Rc<Poly> {
        self.table.borrow().polys[id].clone()
    }

    /// A polynomial that the certificate refers to.
    pub fn given(&self, id: PolyId) -> Checked<Rc<Poly>> {
        item(&self.table.borrow().polys[..self.given], id, "polynomial").cloned()
    }

    /// The first variable that the ring does not use.
    pub fn spare(&self) -> Var {
        self.generator(self.generators.len())
    }

    pub fn generator(&self, level: usize) -> Var {
        Var((self.is_free.len() + level) as u32)
    }

    /// The place of a variable among the generators, if it is no parameter.
    pub fn level(&self, var: Var) -> Option<usize> {
        var.index().checked_sub(self.is_free.len())
    }

    pub fn has_generators(&self, poly: &Poly) -> bool {
        poly.main_var().is_some_and(|var| self.level(var).is_some())
    }

    fn holds(&self, poly: &Poly) -> bool {
        poly.vars()
            .into_iter()
            .all(|var| self.is_free.get(var.index()).copied().unwrap_or(var < self.spare()))
    }

    /// Checks that a value of the certificate belongs to the ring.
    pub fn admit<'v>(&self, value: &'v Value) -> Checked<&'v Value> {
        for (&id, &exponent) in &value.powers {
            let poly = self.given(id)?;
            self.budget.spend(poly.len() as u64)?;
            ensure(
                self.holds(&poly),
                Rejection::Malformed("a value holds a variable that its case does not have"),
            )?;
            ensure(
                exponent > 0 || !self.has_generators(&poly),
                Rejection::Malformed("a denominator holds a generator"),
            )?;
        }
        Ok(value)
    }

    /// The coefficients, from the constant one, of a polynomial that a generator may be a zero of.
    pub fn monic(&self, poly: &Poly) -> Checked<Vec<Poly>> {
        let coefficients = poly.coefficients(self.spare());
        let is_monic = coefficients.len() > 1 && coefficients.last().is_some_and(Poly::is_one);
        let fits = is_monic && coefficients.iter().all(|coefficient| self.holds(coefficient));
        ensure(
            fits,
            Rejection::Malformed("the polynomial of a generator is not monic over those before it"),
        )?;
        Ok(coefficients)
    }

    /// Adjoins a zero of a polynomial in the spare variable, and returns it.
    pub fn adjoin(&mut self, poly: Rc<Poly>) -> Checked<Value> {
        self.monic(&poly)?;
        let generator = Poly::var(self.spare());
        self.generators.push(poly);
        Ok(self.value(generator)?)
    }

    fn with_vars<'g>(&self, generators: &'g [Rc<Poly>]) -> impl Iterator<Item = (Var, &'g Poly)> + use<'g> {
        let first = self.is_free.len();
        generators.iter().enumerate().rev().map(move |(level, poly)| (Var((first + level) as u32), &**poly))
    }

    pub fn reduced(&self, mut poly: Poly, generators: &[Rc<Poly>]) -> Result<Poly, Stop> {
        for (var, generator) in self.with_vars(generators) {
            if poly.degree(var) >= generator.degree(var) {
                poly = poly.pseudo_remainder(generator, var, self.budget)?;
            }
        }
        Ok(poly)
    }

    pub fn value(&self, poly: Poly) -> Result<Value, Stop> {
        self.times(Value::integer(1), self.reduced(poly, &self.generators)?)
    }

    /// Multiplies by a reduced polynomial.
    fn times(&self, mut value: Value, mut poly: Poly) -> Result<Value, Stop> {
        if poly.is_zero() {
            return Ok(Value::integer(0));
        }
        self.budget.spend(poly.len() as u64 * (2 + (poly.coefficient_bits() / 64).pow(2)) + 30)?;
        let (content, monomial) = (poly.content(), poly.monomial_content());
        poly = poly.div_int(&content).div_monomial(&monomial);
        value.scalar *= content.to_big();
        for (var, exponent) in monomial {
            if exponent > MAX_DEGREE {
                return Err(Stop::Limit("the size of a value"));
            }
            value.raise(self.table.borrow_mut().intern(Poly::var(var)), exponent as i32);
        }
        for (id, exponent) in value.powers.clone().into_iter().filter(|&(_, exponent)| exponent < 0) {
            let divisor = self.poly(id);
            for _ in (exponent..0).take_while(|_| divisor.len() > 1) {
                let Some(quotient) = poly.div_exact(&divisor, self.budget)? else { break };
                poly = quotient;
                value.raise(id, 1);
            }
        }
        if !poly.is_one() {
            value.raise(self.table.borrow_mut().intern(poly), 1);
        }
        Ok(value)
    }

    fn charge(&self, a: &Value, b: &Value) -> Result<(), Stop> {
        let bits: u64 = [a, b].iter().map(|own| own.scalar.numer().bits() + own.scalar.denom().bits()).sum();
        let is_modest =
            |own: &Value| own.powers.values().all(|exponent| exponent.unsigned_abs() <= MAX_DEGREE);
        if bits > MAX_SCALAR_BITS || !is_modest(a) || !is_modest(b) {
            return Err(Stop::Limit("the size of a value"));
        }
        self.budget.spend(30 + (bits / 16).pow(2) + 4 * (a.powers.len() + b.powers.len()) as u64)
    }

    pub fn mul(&self, a: &Value, b: &Value) -> Result<Value, Stop> {
        if a.is_zero() || b.is_zero() {
            return Ok(Value::integer(0));
        }
        self.charge(a, b)?;
        let mut product = Value { scalar: &a.scalar * &b.scalar, powers: a.powers.clone() };
        b.powers.iter().for_each(|(&id, &exponent)| product.raise(id, exponent));
        Ok(product)
    }

    pub fn product<'v>(&self, factors: impl IntoIterator<Item = &'v Value>) -> Result<Value, Stop> {
        factors.into_iter().try_fold(Value::integer(1), |product, factor| self.mul(&product, factor))
    }

    /// The powers that two values share, and the rest of each one's powers multiplied out.
    fn apart(&self, a: &Value, b: &Value) -> Result<(Value, [Poly; 2]), Stop> {
        self.charge(a, b)?;
        let least =
            a.powers.keys().chain(b.powers.keys()).map(|&id| (id, a.exponent(id).min(b.exponent(id))));
        let common =
            Value { powers: least.filter(|&(_, exponent)| exponent != 0).collect(), ..Value::integer(1) };
        let rest = |own: &Value| {
            let mut own = own.clone();
            common.powers.iter().for_each(|(&id, &exponent)| own.raise(id, -exponent));
            let mut factors: Vec<_> =
                own.powers.iter().map(|(&id, &exponent)| (self.poly(id), exponent)).collect();
            factors.sort_by_key(|(poly, _)| std::cmp::Reverse(poly.len()));
            let mut product = Poly::one();
            for (poly, exponent) in factors {
                for _ in 0..exponent {
                    product = self.reduced(product.mul(&poly, self.budget)?, &self.generators)?;
                }
            }
            Ok(product)
        };
        let rests = [rest(a)?, rest(b)?];
        Ok((common, rests))
    }

    pub fn add(&self, a: &Value, b: &Value) -> Result<Value, Stop> {
        if a.is_zero() || b.is_zero() {
            return Ok(if a.is_zero() { b } else { a }.clone());
        }
        let (mut common, [p, q]) = self.apart(a, b)?;
        let (x, y) = (&a.scalar, &b.scalar);
        common.scalar = BigRational::new_raw(1.into(), x.denom() * y.denom());
        self.times(
            common,
            &p.scale(&(x.numer() * y.denom()).into()) + &q.scale(&(y.numer() * x.denom()).into()),
        )
    }

    pub fn sub(&self, a: &Value, b: &Value) -> Result<Value, Stop> {
        self.add(a, &b.negated())
    }

    /// `a·b − c·d`.
    pub fn cross(&self, [a, b]: [&Value; 2], [c, d]: [&Value; 2]) -> Result<Value, Stop> {
        self.sub(&self.mul(a, b)?, &self.mul(c, d)?)
    }

    pub fn equal(&self, a: &Value, b: &Value) -> Result<bool, Stop> {
        Ok(self.sub(a, b)?.is_zero())
    }

    /// Whether `a` is `b` times a positive rational number.
    pub fn is_positive_multiple(&self, a: &Value, b: &Value) -> Result<bool, Stop> {
        let (_, [p, q]) = self.apart(a, b)?;
        let is_negative = |value: &Value, poly: &Poly| {
            value.scalar.is_negative() != poly.leading_coefficient().is_negative()
        };
        let is_proper = !a.is_zero() && !b.is_zero() && !p.is_zero();
        Ok(is_proper && p.primitive() == q.primitive() && is_negative(a, &p) == is_negative(b, &q))
    }

    /// Whether `multiple` is certainly `divisor` times a polynomial.
    pub fn divides(&self, divisor: &Value, multiple: &Value) -> Result<bool, Stop> {
        let (_, [p, q]) = self.apart(divisor, multiple)?;
        Ok(!divisor.is_zero() && !p.is_zero() && q.div_exact(&p, self.budget)?.is_some())
    }

    /// Whether a polynomial is a number other than zero times powers of the factors, which are not constant.
    pub fn is_product_of(&self, mut rest: Poly, factors: &[Rc<Poly>]) -> Result<bool, Stop> {
        for factor in factors {
            while !rest.is_constant() {
                self.budget.spend(10)?;
                let Some(quotient) = rest.div_exact(factor, self.budget)? else { break };
                rest = quotient;
            }
        }
        Ok(rest.is_constant() && !rest.is_zero())
    }

    /// The value of a polynomial whose variables stand for the given values.
    pub fn evaluate(&self, poly: &Poly, values: &[Option<Value>]) -> Checked<Value> {
        let Some(var) = poly.main_var() else { return Ok(self.value(poly.clone())?) };
        let at = values.get(var.index()).and_then(Option::as_ref);
        let at = at.ok_or(Rejection::Malformed("a polynomial holds a variable that has no value yet"))?;
        poly.coefficients(var).iter().rev().try_fold(Value::integer(0), |sum, coefficient| {
            Ok(self.add(&self.mul(&sum, at)?, &self.evaluate(coefficient, values)?)?)
        })
    }

    /// A polynomial in the parameters that is zero wherever the given one is, for any values of the generators.
    pub fn norm(&self, poly: &Poly) -> Result<Poly, Stop> {
        self.norm_above(poly, 0)
    }

    /// The same, but the first `kept` generators stay.
    pub fn norm_above(&self, poly: &Poly, kept: usize) -> Result<Poly, Stop> {
        self.eliminated(poly.clone(), &self.generators, kept, |poly| poly)
    }

    /// The norms of the factors of a numerator. Wherever the value is zero, one of them is.
    pub fn norms(&self, value: &Value, kept: usize) -> Checked<Vec<Poly>> {
        ensure(kept <= self.generators.len(), Rejection::Malformed("it keeps more generators than it has"))?;
        ensure(!value.is_zero(), Rejection::WrongValue)?;
        value.numerator().map(|id| Ok(self.norm_above(&self.poly(id), kept)?)).collect()
    }

    fn eliminated(
        &self,
        mut poly: Poly,
        generators: &[Rc<Poly>],
        kept: usize,
        tidy: impl Fn(Poly) -> Poly,
    ) -> Result<Poly, Stop> {
        for (var, generator) in self.with_vars(generators) {
            if poly.contains(var) && var >= self.generator(kept) {
                poly = tidy(self.reduced(generator.resultant(&poly, var, self.budget)?, generators)?);
            }
        }
        Ok(poly)
    }

    /// Whether the value is certainly invertible: the norm of each factor is not zero at one point modulo one
    /// prime, so it is not zero. The generators are monic, so the point may be put in first.
    pub fn is_invertible(&self, value: &Value) -> Result<bool, Stop> {
        let factors = value.powers.keys().map(|&id| self.poly(id)).filter(|poly| self.has_generators(poly));
        let factors: Vec<_> = factors.collect();
        let Some(field) = primes().next().filter(|_| !factors.is_empty()) else {
            return Ok(!value.is_zero());
        };
        let mut random = Random::new(1);
        let point: Vec<u64> = self.is_free.iter().map(|_| random.below(field.prime())).collect();
        let image = |poly: &Poly| -> Poly {
            Poly::from_terms(poly.terms().map(|term| {
                let (parameters, generators): (Vec<_>, _) =
                    term.powers().partition(|(var, _)| self.level(*var).is_none());
                let times = |product, (var, power): (Var, u32)| {
                    field.mul(product, field.pow(point[var.index()], power.into()))
                };
                (field.lift(parameters.into_iter().fold(field.reduce(term.coefficient()), times)), generators)
            }))
        };
        let tidy = |poly: Poly| poly.map_coefficients(|own: &Int| field.lift(field.reduce(own)));
        self.budget.spend(factors.iter().chain(&self.generators).map(|poly| 20 * poly.len() as u64).sum())?;
        let generators: Vec<_> = self.generators.iter().map(|poly| Rc::new(image(poly))).collect();
        for poly in factors {
            if self.eliminated(tidy(image(&poly)), &generators, 0, tidy)?.is_zero() {
                return Ok(false);
            }
        }
        Ok(!value.is_zero())
    }
}
