//! Numbers as a fraction times square roots.
//!
//! A root gets a variable only when a sum needs it, so products and ratios of lengths are compared by their
//! squares, with no root and no case.

use super::{Dimension, Plane, Term, Vector};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, WhichRoot};
use crate::geometry::{Condition, ObjectId};

#[derive(Clone)]
pub struct Quantity<'a> {
    above: Product<'a>,
    /// Never zero.
    below: Product<'a>,
    dimension: Dimension,
}

/// `factor · Π √radicand`.
#[derive(Clone, PartialEq)]
struct Product<'a> {
    factor: Term<'a>,
    factor_is_nonnegative: bool,
    /// Different terms that are never negative, in the order of their formulas.
    radicands: Vec<Term<'a>>,
}

impl<'a> Product<'a> {
    fn rational(factor: Term<'a>, factor_is_nonnegative: bool) -> Self {
        Product { factor, factor_is_nonnegative, radicands: Vec::new() }
    }

    fn times(&self, other: &Self) -> Self {
        let is_nonnegative =
            self.factor == other.factor || (self.factor_is_nonnegative && other.factor_is_nonnegative);
        let mut product = Product {
            factor: self.factor * other.factor,
            factor_is_nonnegative: is_nonnegative,
            ..self.clone()
        };
        for &radicand in &other.radicands {
            match product.radicands.binary_search_by_key(&radicand.formula, |known| known.formula) {
                Ok(place) => product.factor = product.factor * product.radicands.remove(place),
                Err(place) => product.radicands.insert(place, radicand),
            }
        }
        product
    }

    fn squared(&self) -> Term<'a> {
        self.times(self).factor
    }

    fn absolute(&self) -> Self {
        if self.factor_is_nonnegative {
            return self.clone();
        }
        let one = Product::rational(self.factor.integer(1), true);
        Product { radicands: vec![self.factor.squared()], ..one.clone() }
            .times(&Product { radicands: self.radicands.clone(), ..one })
    }
}

impl<'a> Quantity<'a> {
    fn whole(above: Product<'a>, dimension: Dimension) -> Self {
        Quantity { below: Product::rational(above.factor.integer(1), true), above, dimension }
    }

    pub fn of(term: Term<'a>, dimension: Dimension) -> Self {
        Quantity::whole(Product::rational(term, false), dimension)
    }

    pub fn nonnegative(term: Term<'a>, dimension: Dimension) -> Self {
        Quantity::whole(Product::rational(term, true), dimension)
    }

    /// The square root of a term that is never negative.
    pub fn root(radicand: Term<'a>, dimension: Dimension) -> Self {
        Quantity::whole(
            Product { radicands: vec![radicand], ..Product::rational(radicand.integer(1), true) },
            dimension,
        )
    }

    pub fn times(&self, other: &Self) -> Self {
        let dimension = self.dimension.of_product(other.dimension);
        Quantity { above: self.above.times(&other.above), below: self.below.times(&other.below), dimension }
    }

    pub fn power(&self, exponent: u32) -> Self {
        if exponent == 0 {
            return Quantity::nonnegative(self.above.factor.integer(1), Dimension::PURE);
        }
        let half = self.power(exponent / 2);
        if exponent.is_multiple_of(2) { half.times(&half) } else { half.times(&half).times(self) }
    }

    /// The caller requires [`Quantity::vanishing`] not to be zero.
    pub fn reciprocal(&self) -> Self {
        Quantity {
            above: self.below.clone(),
            below: self.above.clone(),
            dimension: self.dimension.of_reciprocal(),
        }
    }

    pub fn negated(&self) -> Self {
        Quantity {
            above: Product { factor: -self.above.factor, factor_is_nonnegative: false, ..self.above.clone() },
            ..self.clone()
        }
    }

    pub fn absolute(&self) -> Self {
        Quantity { above: self.above.absolute(), below: self.below.absolute(), dimension: self.dimension }
    }

    /// A term that is zero exactly where the quantity is.
    pub fn vanishing(&self) -> Term<'a> {
        self.above.radicands.iter().fold(self.above.factor, |product, &radicand| product * radicand)
    }

    /// The squares of the parts above and below the line, and terms with the signs of those parts: enough
    /// to evaluate the quantity in a figure without further steps.
    pub fn squares_and_signs(&self) -> [[Term<'a>; 2]; 2] {
        [[self.above.squared(), self.below.squared()], [self.above.factor, self.below.factor]]
    }

    fn is_nonnegative(&self) -> bool {
        self.above.factor_is_nonnegative && self.below.factor_is_nonnegative
    }

    fn is_zero(&self) -> bool {
        self.above.factor.formula == Formula::ZERO
    }
}

impl<'a> Plane<'a> {
    pub fn distance(&mut self, a: Vector<'a>, b: Vector<'a>) -> Quantity<'a> {
        let square = a.squared_distance(b);
        self.spokes.entry(square.formula).or_insert(b - a);
        Quantity::root(square, Dimension::LENGTH)
    }

    /// A vector of the given length, if one can be had without a root.
    pub(super) fn vector_of_length(&mut self, length: &Quantity<'a>) -> Option<Vector<'a>> {
        let unit = match (&length.above.radicands[..], &length.below.radicands[..]) {
            ([], []) => Vector::from_parts(self.integer(1), self.integer(0)),
            ([square], []) => *self.spokes.get(&square.formula)?,
            _ => return None,
        };
        Some(self.divided(unit * length.above.factor, length.below.factor))
    }

    pub fn expect_dimension(&mut self, number: &Quantity<'a>, dimension: Dimension) {
        self.invariance.scale &= number.is_zero() || number.dimension.is_known_to_be(dimension);
    }

    fn common_dimension(&mut self, a: &Quantity<'a>, b: &Quantity<'a>) -> Dimension {
        let dimension = if a.is_zero() { b.dimension } else { a.dimension };
        self.expect_dimension(b, dimension);
        dimension
    }

    fn with_roots(&mut self, product: &Product<'a>) -> Term<'a> {
        product.radicands.iter().fold(product.factor, |term, &radicand| term * self.length(radicand))
    }

    pub fn term(&mut self, number: &Quantity<'a>) -> Term<'a> {
        let (above, below) = (self.with_roots(&number.above), self.with_roots(&number.below));
        if below.formula == Formula::ONE { above } else { self.quotient(above, below) }
    }

    /// As [`Plane::term`], with the roots of a product drawn into one.
    pub(super) fn term_with_one_root(&mut self, number: &Quantity<'a>) -> Term<'a> {
        let gathered = |product: &Product<'a>| Product {
            radicands: Vec::from_iter(product.radicands.iter().copied().reduce(|a, b| a * b)),
            ..product.clone()
        };
        self.term(&Quantity { above: gathered(&number.above), below: gathered(&number.below), ..*number })
    }

    /// Both numerators over one denominator.
    fn over_common(a: &Quantity<'a>, b: &Quantity<'a>) -> [Product<'a>; 3] {
        if a.below == b.below {
            return [a.above.clone(), b.above.clone(), a.below.clone()];
        }
        [a.above.times(&b.below), b.above.times(&a.below), a.below.times(&b.below)]
    }

    pub fn sum(&mut self, a: &Quantity<'a>, b: &Quantity<'a>) -> Quantity<'a> {
        let dimension = self.common_dimension(a, b);
        if a.is_zero() || b.is_zero() {
            return if a.is_zero() { b.clone() } else { a.clone() };
        }
        let [mut left, mut right, below] = Self::over_common(a, b);
        let shared: Vec<_> =
            left.radicands.iter().copied().filter(|radicand| right.radicands.contains(radicand)).collect();
        left.radicands.retain(|radicand| !shared.contains(radicand));
        right.radicands.retain(|radicand| !shared.contains(radicand));
        let factor = self.with_roots(&left) + self.with_roots(&right);
        let factor_is_nonnegative = left.factor_is_nonnegative && right.factor_is_nonnegative;
        Quantity { above: Product { factor, factor_is_nonnegative, radicands: shared }, below, dimension }
    }

    /// A term that is zero exactly where the numbers are equal, and has the sign of `a − b` if neither is negative.
    pub fn comparison(&mut self, a: &Quantity<'a>, b: &Quantity<'a>) -> Term<'a> {
        self.common_dimension(a, b);
        let [left, right, _] = Self::over_common(a, b);
        let has_roots = !left.radicands.is_empty() || !right.radicands.is_empty();
        if has_roots && a.is_nonnegative() && b.is_nonnegative() {
            return left.squared() - right.squared();
        }
        self.sum(a, &b.negated()).vanishing()
    }

    /// A term with the sign of `a − b`.
    pub fn excess(&mut self, a: &Quantity<'a>, b: &Quantity<'a>) -> Term<'a> {
        if a.is_nonnegative() && b.is_nonnegative() {
            return self.comparison(a, b);
        }
        let difference = self.sum(a, &b.negated());
        difference.vanishing() * difference.below.factor
    }

    /// A constant has no `name`, as it needs no condition.
    pub fn require_positive(&mut self, number: &Quantity<'a>, name: Option<ObjectId>) {
        let term = if number.is_nonnegative() {
            number.vanishing()
        } else {
            number.vanishing() * number.below.factor
        };
        self.require(Relation::Positive, term, name.map(Condition::Positive));
    }

    pub fn square_root(&mut self, number: &Quantity<'a>, name: Option<ObjectId>) -> Quantity<'a> {
        let radicand = self.term(number);
        if number.is_nonnegative() {
            return Quantity::root(radicand, number.dimension.of_square_root());
        }
        let (count, root) = (self.steps.len(), self.root(radicand, WhichRoot::Principal));
        if let Some((_, meaning)) = self.steps.get_mut(count) {
            meaning.condition = name.map(Condition::NonNegative);
        }
        Quantity::nonnegative(root, number.dimension.of_square_root())
    }
}
