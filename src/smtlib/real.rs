//! Real numbers that depend on the figure.
//!
//! A solver's time grows steeply with the number of variables, so a quotient gets none: a number is kept as a
//! [`Product`] of polynomial terms, and is compared with zero factor by factor. Nothing is multiplied out; that
//! is the solver's work. Whoever divides must first have required that the divisor is not zero.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use rustc_hash::FxHashMap;

use super::formula::Formula;
use super::product::Product;
use super::script::{Script, Term, TermId};

const MAX_EXPONENT: i32 = 1_000;
const MAX_COEFFICIENT_BITS: u64 = 25_000;
/// A sum of at most so many terms is opened when more is added, so that like terms cancel.
const MAX_OPENED_SUMMANDS: usize = 16;

/// What is known of a term that stands in products.
#[derive(Clone)]
pub struct Factor {
    pub is_nonnegative: bool,
    /// The formula that is true where it is zero.
    pub vanishes: TermId,
    /// Its square, where that is simpler. It has no denominator.
    pub square: Option<Product>,
    /// Its parts, if it is a sum.
    pub summands: Vec<Product>,
}

/// The numbers of one script.
#[derive(Default)]
pub struct Reals {
    pub script: Script,
    products: RefCell<Vec<Product>>,
    pub(super) factors: RefCell<FxHashMap<TermId, Factor>>,
    /// The square roots that are not negative, by their radicands.
    pub(super) roots: RefCell<FxHashMap<Product, TermId>>,
    /// While a claim is written: that its steps so far have values. Hypotheses assert that instead.
    pub(super) claim_is_defined: Cell<Option<TermId>>,
}

#[derive(Clone, Copy)]
pub struct Real<'s> {
    pub reals: &'s Reals,
    index: usize,
}

impl Reals {
    pub fn truth(&self, truth: bool) -> Formula<'_> {
        Formula::constant(&self.script, truth)
    }

    pub fn all<'s>(&'s self, formulas: impl IntoIterator<Item = Formula<'s>>) -> Formula<'s> {
        formulas.into_iter().fold(self.truth(true), |all, formula| all & formula)
    }

    pub fn any<'s>(&'s self, formulas: impl IntoIterator<Item = Formula<'s>>) -> Formula<'s> {
        formulas.into_iter().fold(self.truth(false), |any, formula| any | formula)
    }

    pub fn constant(&self, value: BigRational) -> Real<'_> {
        self.real(Product::constant(value))
    }

    pub fn integer(&self, value: impl Into<BigInt>) -> Real<'_> {
        self.constant(BigRational::from_integer(value.into()))
    }

    /// Any real number.
    pub fn variable(&self, owner: &str, part: &str) -> Real<'_> {
        self.plain_factor(self.script.variable(owner, part))
    }

    /// Any number of which `range` is true. There must be one wherever the steps so far have values.
    pub fn variable_in<'s>(
        &'s self,
        owner: &str,
        part: &str,
        range: impl FnOnce(Real<'s>) -> Formula<'s>,
    ) -> Real<'s> {
        let variable = self.variable(owner, part);
        self.script.set_range(variable.term(), self.defined_so_far().implies(range(variable)).id);
        variable
    }

    pub fn defined_so_far(&self) -> Formula<'_> {
        self.claim_is_defined.get().map_or(self.truth(true), |id| Formula::new(&self.script, id))
    }

    pub(super) fn compared_with_zero(&self, relation: &'static str, term: TermId) -> Formula<'_> {
        let zero = self.script.add(Term::Numeral(BigRational::zero()));
        Formula::new(&self.script, self.script.apply(relation, [term, zero]))
    }

    fn plain_factor(&self, term: TermId) -> Real<'_> {
        let vanishes = self.compared_with_zero("=", term).id;
        self.factor(term, Factor { is_nonnegative: false, vanishes, square: None, summands: Vec::new() })
    }

    pub(super) fn factor(&self, term: TermId, factor: Factor) -> Real<'_> {
        self.factors.borrow_mut().insert(term, factor);
        self.real(Product::of_powers([(term, 1)]))
    }

    pub(super) fn real(&self, product: Product) -> Real<'_> {
        let product = self.without_squares(product);
        self.products.borrow_mut().push(product);
        Real { reals: self, index: self.products.borrow().len() - 1 }
    }

    /// Puts `x` for `√x · √x`. Past a limit it gives 1, which keeps all later work small.
    fn without_squares(&self, mut product: Product) -> Product {
        loop {
            let bits = product.coefficient.numer().bits().max(product.coefficient.denom().bits());
            self.script.grow(1 + product.powers.len() / 4 + (bits / 16) as usize);
            if bits > MAX_COEFFICIENT_BITS {
                self.script.pass_limit("the digits of a number");
            }
            if product.powers.values().any(|exponent| exponent.abs() > MAX_EXPONENT) {
                self.script.pass_limit("the size of an exponent");
            }
            if self.script.within_limits().is_err() {
                return Product::constant(BigRational::one());
            }
            let factors = self.factors.borrow();
            let mut squared = product.powers.iter().filter(|(_, exponent)| exponent.abs() >= 2);
            let Some(one) = squared.find_map(|(&term, &exponent)| {
                let one = factors[&term].square.as_ref()?.times(&Product::of_powers([(term, -2)]));
                Some(if exponent > 0 { one } else { one.reciprocal() })
            }) else {
                return product;
            };
            product = product.times(&one);
        }
    }

    /// The term of a product that has no denominator.
    fn term(&self, product: &Product) -> TermId {
        let is_needed = !product.coefficient.is_one() || product.powers.is_empty();
        let coefficient = is_needed.then(|| self.script.add(Term::Numeral(product.coefficient.clone())));
        let powers = product.powers.iter().flat_map(|(&term, &exponent)| (0..exponent).map(move |_| term));
        match &coefficient.into_iter().chain(powers).collect::<Vec<_>>()[..] {
            [only] => *only,
            operands => self.script.apply("*", operands),
        }
    }

    fn is_nonnegative(&self, product: &Product) -> bool {
        let factors = self.factors.borrow();
        !product.coefficient.is_negative()
            && product.powers.iter().all(|(term, exponent)| exponent % 2 == 0 || factors[term].is_nonnegative)
    }

    fn vanishes(&self, product: &Product) -> Formula<'_> {
        let factors = self.factors.borrow();
        let above = product.powers.iter().filter(|&(_, &exponent)| exponent > 0);
        self.truth(product.is_zero())
            | self.any(above.map(|(term, _)| Formula::new(&self.script, factors[term].vanishes)))
    }

    /// The parts of a short sum, and of anything else the thing itself.
    fn opened(&self, product: Product) -> Vec<Product> {
        if let (1, Some((term, 1))) = (product.powers.len(), product.powers.first_key_value()) {
            let summands = &self.factors.borrow()[term].summands;
            if (1..=MAX_OPENED_SUMMANDS).contains(&summands.len()) {
                let coefficient = Product::constant(product.coefficient.clone());
                return summands.iter().map(|summand| summand.times(&coefficient)).collect();
            }
        }
        vec![product]
    }

    /// The sum of products that have no denominators. Its multiples share one term.
    pub fn sum(&self, parts: impl IntoIterator<Item = Product>) -> Real<'_> {
        let mut gathered: BTreeMap<_, BigRational> = BTreeMap::new();
        for Product { coefficient, powers } in parts {
            *gathered.entry(powers).or_default() += coefficient;
        }
        gathered.retain(|_, coefficient| !coefficient.is_zero());
        let Some(leading) = gathered.values().next_back().cloned() else { return self.integer(0) };
        let scaled = |(powers, coefficient)| Product { coefficient: coefficient / &leading, powers };
        let summands: Vec<_> = gathered.into_iter().map(scaled).collect();
        if let [only] = &summands[..] {
            return self.constant(leading) * self.real(only.clone());
        }
        let term = self.script.apply("+", Vec::from_iter(summands.iter().map(|summand| self.term(summand))));
        let is_nonnegative = summands.iter().all(|summand| self.is_nonnegative(summand));
        let vanishes = if is_nonnegative {
            self.all(summands.iter().map(|summand| self.vanishes(summand))).id
        } else {
            self.compared_with_zero("=", term).id
        };
        self.constant(leading)
            * self.factor(term, Factor { is_nonnegative, vanishes, square: None, summands })
    }
}

impl<'s> Real<'s> {
    pub(super) fn product(self) -> Product {
        self.reals.products.borrow()[self.index].clone()
    }

    /// The term of a number that has no denominator.
    pub(super) fn term(self) -> TermId {
        self.reals.term(&self.product())
    }

    /// Whether its form shows that it is never negative.
    pub(super) fn is_plainly_nonnegative(self) -> bool {
        self.reals.is_nonnegative(&self.product())
    }

    pub fn squared(self) -> Self {
        self * self
    }

    pub fn power(self, exponent: u32) -> Self {
        (0..exponent).fold(self.reals.integer(1), |power, _| power * self)
    }

    /// A number that divides both and leaves no denominator. It is zero only where both are.
    pub fn common_factor(self, other: Self) -> Self {
        match (self.product(), other.product()) {
            (left, _) if left.is_zero() => other,
            (_, right) if right.is_zero() => self,
            (left, right) => self.reals.real(left.common(&right)),
        }
    }

    pub fn is_zero(self) -> Formula<'s> {
        self.reals.vanishes(&self.product())
    }

    /// It is not zero, and an even number of its factors are negative.
    pub fn is_positive(self) -> Formula<'s> {
        let (reals, product) = (self.reals, self.product());
        let mut is_negative = reals.truth(product.coefficient.is_negative());
        for (term, exponent) in &product.powers {
            if exponent % 2 != 0 && !reals.factors.borrow()[term].is_nonnegative {
                is_negative = is_negative ^ reals.compared_with_zero("<", *term);
            }
        }
        !self.is_zero() & !is_negative
    }

    pub fn is_negative(self) -> Formula<'s> {
        (-self).is_positive()
    }

    /// A number with the sign of `self − other`. Lengths are compared by their squares, which need no roots.
    fn excess_over(self, other: Self) -> Self {
        let has_root = |real: Self| {
            real.product().powers.keys().any(|term| self.reals.factors.borrow()[term].square.is_some())
        };
        let are_nonnegative = self.is_plainly_nonnegative() && other.is_plainly_nonnegative();
        if are_nonnegative && (has_root(self) || has_root(other)) {
            self.squared() - other.squared()
        } else {
            self - other
        }
    }

    pub fn equals(self, other: Self) -> Formula<'s> {
        self.excess_over(other).is_zero()
    }

    pub fn exceeds(self, other: Self) -> Formula<'s> {
        self.excess_over(other).is_positive()
    }
}

impl Add for Real<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (reals, left, right) = (self.reals, self.product(), other.product());
        if left.is_zero() || right.is_zero() {
            return if left.is_zero() { other } else { self };
        }
        let common = left.common(&right);
        let rest = |part: Product| reals.opened(reals.without_squares(part.times(&common.reciprocal())));
        let sum = reals.sum([left, right].into_iter().flat_map(rest));
        reals.real(sum.product().times(&common))
    }
}

impl Neg for Real<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.reals.integer(-1) * self
    }
}

impl Sub for Real<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(other.neg())
    }
}

impl Mul for Real<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.reals.real(self.product().times(&other.product()))
    }
}

impl Div for Real<'_> {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.reals.real(self.product().times(&other.product().reciprocal()))
    }
}
