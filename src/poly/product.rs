//! Products, and sums of products, of polynomials.
//!
//! Term products are added up in a hash table. A large product is first cut by the exponents of its
//! highest variables into slices that do not overlap, so that the table stays in the cache.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::packing::{Entry, Layout, Lists, Packing};
use super::polynomial::{coefficient_bits, sorted};
use super::{Int, Poly, Var};
use crate::budget::{Budget, Stop};

/// The highest exponent that a product may have: algorithms allocate by degree.
const MAX_DEGREE: u32 = 1 << 20;
/// The longest coefficient that a product may have, in bits: one operation on integers cannot be stopped.
const MAX_BITS: u64 = 1 << 22;
/// Up to this many term products are simply sorted.
const SORTED_PRODUCTS: usize = 24;
/// More term products than this are cut into slices.
const SLICE_PRODUCTS: usize = 1 << 15;

type Pair<'a, P> = (&'a [Entry<P>], &'a [Entry<P>]);

impl Poly {
    pub fn mul(&self, other: &Poly, budget: &Budget) -> Result<Poly, Stop> {
        with_aligned!(self, other, |packing, a, b| sum_of_products(packing, &[(a, b)], budget))?
            .within_limit()
    }

    /// The sum of the products of `pairs`; faster than forming each product.
    pub fn sum_of_products(pairs: &[(&Poly, &Poly)], budget: &Budget) -> Result<Poly, Stop> {
        fn run<'a, P: Packing<Monomial: 'a>>(
            packing: &P,
            terms: impl Iterator<Item = Cow<'a, [Entry<P>]>>,
            budget: &Budget,
        ) -> Result<Poly, Stop> {
            let terms: SmallVec<[_; 8]> = terms.collect();
            let pairs: SmallVec<[Pair<P>; 4]> = terms.chunks(2).map(|pair| (&*pair[0], &*pair[1])).collect();
            sum_of_products(packing, &pairs, budget)?.within_limit()
        }
        let nonzero = pairs.iter().filter(|(a, b)| !a.is_zero() && !b.is_zero());
        let polys: SmallVec<[&Poly; 8]> = nonzero.flat_map(|&(a, b)| [a, b]).collect();
        match Poly::common_layout(&polys) {
            Some(layout) => run(&layout, polys.iter().map(|poly| poly.in_layout(&layout)), budget),
            None => run(&Lists, polys.iter().map(|poly| poly.in_lists()), budget),
        }
    }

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

fn times_term<P: Packing>(packing: &P, terms: &[Entry<P>], factor: &Entry<P>) -> Poly {
    packing.poly_of_products(
        terms.iter().map(|term| (P::product(&term.0, &factor.0), &term.1 * &factor.1)).collect(),
    )
}

fn count<M>(pairs: &[(&[M], &[M])]) -> usize {
    pairs.iter().fold(0, |sum, (a, b)| sum.saturating_add(a.len().saturating_mul(b.len())))
}

fn sum_of_products<P: Packing>(packing: &P, pairs: &[Pair<P>], budget: &Budget) -> Result<Poly, Stop> {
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
        return Ok(times_term(packing, terms, factor));
    }
    let mut terms = Vec::new();
    if products <= SORTED_PRODUCTS {
        budget.spend(2 * cost * products as u64)?;
        terms.reserve_exact(products);
        for (a, b) in pairs {
            for left in *a {
                terms.extend(b.iter().map(|right| (P::product(&left.0, &right.0), &left.1 * &right.1)));
            }
        }
        terms = sorted(terms);
    } else if in_words {
        Table::<P, i128>::new(packing, cost, budget).add_slices(pairs, None, &mut terms)?;
    } else {
        Table::<P, Int>::new(packing, cost, budget).add_slices(pairs, None, &mut terms)?;
    }
    Ok(packing.poly_of_products(terms))
}

/// A running sum of products of coefficients.
trait Sum: Default {
    fn add_product(&mut self, a: &Int, b: &Int);
    fn total(self) -> Int;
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
        *self += &(a * b);
    }

    fn total(self) -> Int {
        self
    }
}

/// An open-addressing table from monomials to sums.
struct Table<'a, P: Packing, S> {
    packing: &'a P,
    /// One more than an index into `sums`, or zero where free. The length is a power of two.
    slots: Vec<u32>,
    sums: Vec<(P::Monomial, S)>,
    cost: u64,
    budget: &'a Budget,
}

impl<'a, P: Packing, S: Sum> Table<'a, P, S> {
    fn new(packing: &'a P, cost: u64, budget: &'a Budget) -> Self {
        Table { packing, slots: Vec::new(), sums: Vec::new(), cost, budget }
    }

    /// Appends the sum of the products to `out`. All products agree in the variables from `fixed` up.
    fn add_slices(
        &mut self,
        pairs: &[Pair<P>],
        fixed: Option<Var>,
        out: &mut Vec<Entry<P>>,
    ) -> Result<(), Stop> {
        let products = count(pairs);
        let packing = self.packing;
        let free = |terms: &[Entry<P>]| {
            let mut vars = packing.unpack(&terms.first()?.0).rev().map(|power| power.0);
            vars.find(|&var| fixed.is_none_or(|fixed| var < fixed))
        };
        let cut = || pairs.iter().filter_map(|(a, b)| free(a).max(free(b))).max();
        let Some(var) = (products > SLICE_PRODUCTS).then(cut).flatten() else {
            return self.add_slice(pairs, products, out);
        };
        let exponent = packing.reader(var);
        let mut slices: BTreeMap<u32, Vec<Pair<P>>> = BTreeMap::new();
        for (a, b) in pairs {
            let runs = |terms| <[Entry<P>]>::chunk_by(terms, |s, t| exponent(&s.0) == exponent(&t.0));
            let (lefts, rights): (Vec<_>, Vec<_>) = (runs(a).collect(), runs(b).collect());
            let pieces = lefts.len() * rights.len();
            // Pieces of a term or two cost more than they save.
            if a.len() * b.len() > SLICE_PRODUCTS && pieces * 4 > a.len() * b.len() {
                return self.add_slice(pairs, products, out);
            }
            self.budget.spend(2 * pieces as u64)?;
            for left in lefts {
                for right in &rights {
                    let degree = exponent(&left[0].0).saturating_add(exponent(&right[0].0));
                    slices.entry(degree).or_default().push((left, right));
                }
            }
        }
        slices.into_values().rev().try_for_each(|slice| self.add_slices(&slice, Some(var), out))
    }

    fn add_slice(&mut self, pairs: &[Pair<P>], products: usize, out: &mut Vec<Entry<P>>) -> Result<(), Stop> {
        self.sums.reserve(products.min(1 << 10));
        self.resize((2 * products.min(1 << 12)).next_power_of_two());
        for &(a, b) in pairs {
            let (rows, columns) = if a.len() <= b.len() { (a, b) } else { (b, a) };
            for row in rows {
                self.budget.spend(self.cost * columns.len() as u64)?;
                let needed = 2 * (self.sums.len() + columns.len());
                if needed > self.slots.len() {
                    self.budget.reserve(needed * size_of::<Entry<P>>())?;
                    self.resize(needed.next_power_of_two());
                }
                for column in columns {
                    let monomial = P::product(&row.0, &column.0);
                    let slot = self.slot(&monomial);
                    if self.slots[slot] == 0 {
                        self.sums.push((monomial, S::default()));
                        self.slots[slot] = self.sums.len() as u32;
                    }
                    self.sums[self.slots[slot] as usize - 1].1.add_product(&row.1, &column.1);
                }
            }
        }
        self.budget.spend(4 * P::COST * self.sums.len() as u64)?;
        if !out.is_empty() && out.len() + self.sums.len() > out.capacity() {
            self.budget.reserve((out.len() + self.sums.len()) * size_of::<Entry<P>>())?;
        }
        let start = out.len();
        out.reserve(self.sums.len());
        out.extend(
            self.sums
                .drain(..)
                .map(|(monomial, sum)| (monomial, sum.total()))
                .filter(|term| !term.1.is_zero()),
        );
        out[start..].sort_by(|a, b| b.0.cmp(&a.0));
        Ok(())
    }

    /// The slot that holds `monomial`, or the free one where it belongs.
    #[inline]
    fn slot(&self, monomial: &P::Monomial) -> usize {
        let mask = self.slots.len() - 1;
        let hash = FxBuildHasher.hash_one(monomial).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mut slot = (hash >> 32) as usize & mask;
        while self.slots[slot] != 0 && self.sums[self.slots[slot] as usize - 1].0 != *monomial {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn resize(&mut self, slots: usize) {
        self.slots.clear();
        self.slots.resize(slots, 0);
        for index in 0..self.sums.len() {
            let slot = self.slot(&self.sums[index].0);
            self.slots[slot] = index as u32 + 1;
        }
    }
}
