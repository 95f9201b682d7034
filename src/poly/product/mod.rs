//! Products, and sums of products, of polynomials.
//!
//! Term products are added up in an array when they are dense, by merging when one factor is short, and in
//! a hash table otherwise. A large product is first cut by the exponents of its highest variables into
//! slices that do not overlap, so that each stays in the cache.

mod grid;
mod merge;
mod table;

use std::borrow::Cow;
use std::collections::BTreeMap;

use smallvec::SmallVec;

use self::grid::Grid;
use super::packing::{Entry, Layout, Lists, Packing};
use super::polynomial::{Build, coefficient_bits};
use super::{Int, Poly, Var};
use crate::budget::{Budget, Stop};

/// The highest exponent that a product may have: algorithms allocate by degree.
const MAX_DEGREE: u32 = 1 << 20;
/// The longest coefficient that a product may have, in bits: one operation on integers cannot be stopped.
pub(super) const MAX_BITS: u64 = 1 << 18;
/// Up to this many rows of term products are merged.
const MERGED_ROWS: usize = 12;
/// Fewer term products than this do not pay for measuring a grid.
const GRID_PRODUCTS: usize = 100;
/// More term products than this are cut into slices.
const SLICE_PRODUCTS: usize = 1 << 15;

/// Two factors, neither of them zero.
type Pair<'a, P> = (&'a [Entry<P>], &'a [Entry<P>]);

impl Poly {
    /// The product. Exponents beyond `2^20` and coefficients beyond `2^18` bits are refused.
    pub fn mul(&self, other: &Poly, budget: &Budget) -> Result<Poly, Stop> {
        if self.is_zero() || other.is_zero() {
            return Ok(Poly::zero());
        }
        with_aligned!(self, other, |packing, a, b| sum_of_products(packing, &[(a, b)], budget))?
            .within_limit()
    }

    /// The sum of the products of `pairs`; faster than forming each product.
    pub fn sum_of_products(pairs: &[(&Poly, &Poly)], budget: &Budget) -> Result<Poly, Stop> {
        fn run<'a, P: Build<Monomial: 'a>>(
            packing: &P,
            terms: impl Iterator<Item = Cow<'a, [Entry<P>]>>,
            budget: &Budget,
        ) -> Result<Poly, Stop> {
            let terms: SmallVec<[_; 8]> = terms.collect();
            let pairs: SmallVec<[Pair<P>; 4]> = terms.chunks(2).map(|pair| (&*pair[0], &*pair[1])).collect();
            sum_of_products(packing, &pairs, budget)?.within_limit()
        }
        budget.spend(pairs.len() as u64)?;
        let nonzero = pairs.iter().filter(|(a, b)| !a.is_zero() && !b.is_zero());
        let polys: SmallVec<[&Poly; 8]> = nonzero.flat_map(|&(a, b)| [a, b]).collect();
        match Poly::common_layout(&polys) {
            Some(layout) => run(&layout, polys.iter().map(|poly| poly.in_layout(&layout)), budget),
            None => run(&Lists, polys.iter().map(|poly| poly.in_lists()), budget),
        }
    }

    /// The power, within the limits of `mul`.
    pub fn pow(&self, exponent: u32, budget: &Budget) -> Result<Poly, Stop> {
        if exponent <= 1 {
            return Ok(if exponent == 0 { Poly::one() } else { self.clone() });
        }
        // Squaring pays only while the number of terms grows slowly.
        if self.degrees().len() <= 1 || self.len() == 1 {
            let half = self.pow(exponent / 2, budget)?;
            let square = half.mul(&half, budget)?;
            return if exponent % 2 == 1 { square.mul(self, budget) } else { Ok(square) };
        }
        (2..exponent).try_fold(self.mul(self, budget)?, |power, _| power.mul(self, budget))
    }

    /// The product with a monomial, whose powers may come in any order.
    pub fn mul_monomial(&self, powers: &[(Var, u32)]) -> Poly {
        let monomial = Poly::monomial(Int::one(), powers);
        with_aligned!(self, &monomial, |packing, a, b| times_term(packing, a, &b[0]))
    }

    fn within_limit(self) -> Result<Poly, Stop> {
        let too_high =
            self.layout() != Some(&Layout::STANDARD) && self.degrees().iter().any(|top| top.1 > MAX_DEGREE);
        if too_high { Err(Stop::Limit("the degree of a polynomial")) } else { Ok(self) }
    }
}

fn times_term<P: Build>(packing: &P, terms: &[Entry<P>], factor: &Entry<P>) -> Poly {
    packing.poly_of_products(
        terms.iter().map(|term| (P::product(&term.0, &factor.0), &term.1 * &factor.1)).collect(),
    )
}

fn count<M>(pairs: &[(&[M], &[M])]) -> usize {
    pairs.iter().fold(0, |sum, (a, b)| sum.saturating_add(a.len().saturating_mul(b.len())))
}

fn sum_of_products<P: Build>(packing: &P, pairs: &[Pair<P>], budget: &Budget) -> Result<Poly, Stop> {
    let products = count(pairs);
    let (mut bits, mut cost) = (0, 1);
    for (a, b) in pairs {
        let (left, right) = (coefficient_bits(a), coefficient_bits(b));
        bits = bits.max(left + right);
        cost = cost.max(Int::product_cost(left, right));
    }
    if bits > MAX_BITS {
        return Err(Stop::Limit("the size of a number"));
    }
    let in_words = cost == 1 && bits + u64::from(usize::BITS - products.leading_zeros()) < 128;
    let cost = P::COST - 1 + if in_words { 1 } else { cost.max(8) };
    budget.spend(8)?;
    if let [([factor], terms) | (terms, [factor])] = pairs {
        budget.spend(cost * products as u64)?;
        if products > SLICE_PRODUCTS || !in_words {
            budget.reserve(products * (size_of::<Entry<P>>() + bits as usize / 8))?;
        }
        return Ok(times_term(packing, terms, factor));
    }
    let mut accumulator = Accumulator { packing, cost, budget, terms: Vec::new() };
    if in_words {
        accumulator.add::<i128>(pairs, None)?;
    } else {
        accumulator.add::<Int>(pairs, None)?;
    }
    let mut terms = accumulator.terms;
    if terms.capacity() > 2 * terms.len() + 32 {
        terms.shrink_to_fit();
    }
    Ok(packing.poly_of_products(terms))
}

fn shorter_first<'a, T>(&(a, b): &(&'a [T], &'a [T])) -> (&'a [T], &'a [T]) {
    if a.len() <= b.len() { (a, b) } else { (b, a) }
}

/// Each term of the shorter factor of a pair, with the longer factor.
fn rows<'a, T>(pairs: &[(&'a [T], &'a [T])]) -> impl Iterator<Item = (&'a T, &'a [T])> {
    pairs.iter().map(shorter_first).flat_map(|(rows, columns)| rows.iter().map(move |row| (row, columns)))
}

/// A running sum of products of coefficients.
trait Sum: Clone + Default + PartialEq {
    fn add_product(&mut self, a: &Int, b: &Int);
    fn total(self) -> Int;

    #[inline]
    fn is_zero(&self) -> bool {
        *self == Self::default()
    }
}

/// For coefficients that are words, and too few to overflow.
impl Sum for i128 {
    #[inline]
    fn add_product(&mut self, a: &Int, b: &Int) {
        *self += i128::from(a.to_i64().unwrap_or(0)) * i128::from(b.to_i64().unwrap_or(0));
    }

    #[inline]
    fn total(self) -> Int {
        Int::from_i128(self)
    }
}

impl Sum for Int {
    #[inline]
    fn add_product(&mut self, a: &Int, b: &Int) {
        Int::add_product(self, a, b);
    }

    fn total(self) -> Int {
        self
    }
}

/// The terms of a sum of products, as far as they are finished.
struct Accumulator<'a, P: Packing> {
    packing: &'a P,
    /// The units of work in one term product.
    cost: u64,
    budget: &'a Budget,
    terms: Vec<Entry<P>>,
}

impl<P: Packing> Accumulator<'_, P> {
    /// Appends the sum of the products, which all agree in the variables from `fixed` up.
    fn add<S: Sum>(&mut self, pairs: &[Pair<P>], fixed: Option<Var>) -> Result<(), Stop> {
        let products = count(pairs);
        let rows: usize = pairs.iter().map(|(a, b)| a.len().min(b.len())).sum();
        if products >= GRID_PRODUCTS
            && rows > 3
            && let Some(grid) = Grid::fitting(self.packing, pairs, products, fixed)
        {
            self.fill::<S>(pairs, &grid)
        } else if rows <= MERGED_ROWS {
            self.merge::<S>(pairs, products)
        } else if products > SLICE_PRODUCTS
            && let Some(var) = self.highest_free(pairs, fixed)
        {
            self.slices(pairs, var)?
                .into_values()
                .rev()
                .try_for_each(|slice| self.add::<S>(&slice, Some(var)))
        } else {
            self.hash::<S>(pairs, products)
        }
    }

    /// The variable to cut by next. There is none where the pieces are down to a term or two.
    fn highest_free(&self, pairs: &[Pair<P>], fixed: Option<Var>) -> Option<Var> {
        let free = |terms: &[Entry<P>]| {
            let mut vars = self.packing.unpack(&terms[0].0).rev().map(|power| power.0);
            vars.find(|&var| fixed.is_none_or(|fixed| var < fixed))
        };
        let var = pairs.iter().filter_map(|(a, b)| free(a).max(free(b))).max()?;
        let pieces: usize =
            pairs.iter().map(|(a, b)| self.runs(a, var).count() * self.runs(b, var).count()).sum();
        (pieces <= count(pairs) / 16).then_some(var)
    }

    fn runs<'t>(&self, terms: &'t [Entry<P>], var: Var) -> impl Iterator<Item = &'t [Entry<P>]> {
        let exponent = self.packing.reader(var);
        terms.chunk_by(move |a, b| exponent(&a.0) == exponent(&b.0))
    }

    /// Cuts the factors into pieces, and files each pair of pieces under its product's exponent of `var`.
    fn slices<'t>(&self, pairs: &[Pair<'t, P>], var: Var) -> Result<BTreeMap<u32, Vec<Pair<'t, P>>>, Stop> {
        let exponent = self.packing.reader(var);
        let mut slices: BTreeMap<u32, Vec<Pair<P>>> = BTreeMap::new();
        for (a, b) in pairs {
            let rights: Vec<_> = self.runs(b, var).collect();
            for left in self.runs(a, var) {
                self.budget.spend((left.len() + 4 * rights.len()) as u64)?;
                for right in &rights {
                    let degree = exponent(&left[0].0).saturating_add(exponent(&right[0].0));
                    slices.entry(degree).or_default().push((left, right));
                }
            }
        }
        Ok(slices)
    }

    /// Makes room for `more` terms.
    #[inline]
    fn reserve(&mut self, more: usize) -> Result<(), Stop> {
        let needed = self.terms.len() + more;
        if needed > self.terms.capacity() {
            if needed > SLICE_PRODUCTS {
                self.budget.reserve(needed * size_of::<Entry<P>>())?;
            }
            self.terms.reserve(more);
        }
        Ok(())
    }
}
