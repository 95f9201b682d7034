//! The polynomial type: its storage, construction, measures and comparison.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::packing::{Entry, Layout, List, Lists, Packing, Powers, Unpacking, tidy};
use super::term::TermPowers;
use super::{Int, Term, Var};

/// A polynomial over the integers, as its nonzero terms in falling lexicographic order.
///
/// Polynomials compare term by term from the greatest: monomial first, then coefficient.
#[derive(Clone)]
pub struct Poly(pub(super) Storage);

#[derive(Clone)]
pub(super) enum Storage {
    Packed(Layout, Vec<(u128, Int)>),
    Listed(Vec<(List, Int)>),
}

/// Evaluates `$body` on the packing and the terms of a polynomial, compiled once for each packing.
macro_rules! with_terms {
    ($poly:expr, |$packing:pat_param, $terms:ident| $body:expr) => {
        match &$poly.0 {
            $crate::poly::polynomial::Storage::Packed(layout, $terms) => {
                let $packing = layout;
                $body
            }
            $crate::poly::polynomial::Storage::Listed($terms) => {
                let $packing = &$crate::poly::packing::Lists;
                $body
            }
        }
    };
}

/// The same for two polynomials, brought to one packing.
macro_rules! with_aligned {
    ($a:expr, $b:expr, |$packing:ident, $left:ident, $right:ident| $body:expr) => {
        match &$a.align($b) {
            $crate::poly::polynomial::Aligned::Packed($packing, $left, $right) => $body,
            $crate::poly::polynomial::Aligned::Listed($packing, $left, $right) => $body,
        }
    };
}

pub(super) enum Aligned<'a> {
    Packed(Layout, Cow<'a, [(u128, Int)]>, Cow<'a, [(u128, Int)]>),
    Listed(Lists, Cow<'a, [(List, Int)]>, Cow<'a, [(List, Int)]>),
}

impl Poly {
    /// The polynomial with no term.
    pub const fn zero() -> Poly {
        Poly::packed(Layout::STANDARD, Vec::new())
    }

    /// The constant 1.
    pub fn one() -> Poly {
        Poly::constant(Int::one())
    }

    /// The constant `value`.
    pub fn constant(value: Int) -> Poly {
        if value.is_zero() { Poly::zero() } else { Poly::packed(Layout::STANDARD, vec![(0, value)]) }
    }

    /// The polynomial that is `var` alone.
    pub fn var(var: Var) -> Poly {
        Poly::monomial(Int::one(), &[(var, 1)])
    }

    /// One term. Its powers may come in any order, repeat and be zero.
    pub fn monomial(coefficient: Int, powers: &[(Var, u32)]) -> Poly {
        let powers = tidy(powers.iter().copied(), u32::saturating_add);
        let term = std::iter::once((coefficient, powers.iter().copied()));
        Poly::collect(&powers, term)
    }

    /// The sum of `terms`. Terms and powers may come in any order, repeat and be zero.
    pub fn from_terms(terms: impl IntoIterator<Item = (Int, Vec<(Var, u32)>)>) -> Poly {
        let mut terms: Vec<_> = terms.into_iter().collect();
        let mut degrees = Powers::new();
        for (_, powers) in &mut terms {
            let tidied = tidy(powers.drain(..), u32::saturating_add);
            powers.extend_from_slice(&tidied);
            for power in tidied {
                match degrees.binary_search_by_key(&power.0, |known| known.0) {
                    Ok(place) => degrees[place] = degrees[place].max(power),
                    Err(place) => degrees.insert(place, power),
                }
            }
        }
        Poly::collect(
            &degrees,
            terms.into_iter().map(|(coefficient, powers)| (coefficient, powers.into_iter())),
        )
    }

    /// The sum of terms whose powers are tidy and within `degrees`.
    pub(super) fn collect<I>(degrees: &[(Var, u32)], terms: impl Iterator<Item = (Int, I)>) -> Poly
    where
        I: Iterator<Item = (Var, u32)>,
    {
        match Layout::holding(degrees, &[]) {
            Some(layout) => layout.poly(sorted(terms.map(|term| (layout.pack(term.1), term.0)).collect())),
            None => Lists.poly(sorted(terms.map(|term| (Lists.pack(term.1), term.0)).collect())),
        }
    }

    pub(super) const fn packed(layout: Layout, terms: Vec<(u128, Int)>) -> Poly {
        Poly(Storage::Packed(layout, terms))
    }

    pub(super) fn listed(terms: Vec<(List, Int)>) -> Poly {
        Poly(Storage::Listed(terms))
    }

    pub(super) fn layout(&self) -> Option<&Layout> {
        match &self.0 {
            Storage::Packed(layout, _) => Some(layout),
            Storage::Listed(_) => None,
        }
    }

    #[inline]
    pub(super) fn align<'a>(&'a self, other: &'a Poly) -> Aligned<'a> {
        match (&self.0, &other.0) {
            (Storage::Packed(layout, a), Storage::Packed(same, b)) if layout == same => {
                Aligned::Packed(layout.clone(), a.into(), b.into())
            }
            _ => match Poly::common_layout(&[self, other]) {
                Some(layout) => {
                    Aligned::Packed(layout.clone(), self.in_layout(&layout), other.in_layout(&layout))
                }
                None => Aligned::Listed(Lists, self.in_lists(), other.in_lists()),
            },
        }
    }

    pub(super) fn common_layout(polys: &[&Poly]) -> Option<Layout> {
        let first = polys.first().map_or(Some(&Layout::STANDARD), |poly| poly.layout());
        if first.is_some() && polys.iter().all(|poly| poly.layout() == first) {
            return first.cloned();
        }
        let degrees = tidy(polys.iter().flat_map(|poly| poly.degrees()), u32::max);
        let longest = polys.iter().max_by_key(|poly| poly.len());
        Layout::holding(&degrees, &[longest.and_then(|poly| poly.layout()), first])
    }

    pub(super) fn in_layout(&self, layout: &Layout) -> Cow<'_, [(u128, Int)]> {
        match &self.0 {
            Storage::Packed(own, terms) if own == layout => terms.into(),
            Storage::Packed(own, terms) => layout.convert(own, terms).into(),
            Storage::Listed(_) => self.repack(layout).into(),
        }
    }

    pub(super) fn in_lists(&self) -> Cow<'_, [(List, Int)]> {
        match &self.0 {
            Storage::Listed(terms) => terms.into(),
            Storage::Packed(..) => self.repack(&Lists).into(),
        }
    }

    fn repack<P: Packing>(&self, packing: &P) -> Vec<Entry<P>> {
        self.terms().map(|term| (packing.pack(term.powers()), term.coefficient.clone())).collect()
    }

    /// The terms, from the greatest.
    #[inline]
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = Term<'_>> + ExactSizeIterator + Clone {
        (0..self.len()).map(|index| match &self.0 {
            Storage::Packed(layout, terms) => Term {
                coefficient: &terms[index].1,
                powers: TermPowers::Packed(Unpacking(layout, terms[index].0)),
            },
            Storage::Listed(terms) => {
                Term { coefficient: &terms[index].1, powers: TermPowers::Listed(terms[index].0.iter()) }
            }
        })
    }

    /// The number of terms.
    #[allow(clippy::len_without_is_empty, reason = "that is `is_zero`")]
    #[inline]
    pub fn len(&self) -> usize {
        with_terms!(self, |_, terms| terms.len())
    }

    /// Whether there is no term.
    pub fn is_zero(&self) -> bool {
        self.len() == 0
    }

    /// Whether this is the constant 1.
    pub fn is_one(&self) -> bool {
        self.as_constant().is_some_and(|value| value.is_one())
    }

    /// Whether no variable occurs.
    pub fn is_constant(&self) -> bool {
        self.main_var().is_none()
    }

    /// The value, if no variable occurs.
    pub fn as_constant(&self) -> Option<Int> {
        self.is_constant().then(|| self.leading_coefficient())
    }

    /// The coefficient of the greatest term; zero for zero.
    pub fn leading_coefficient(&self) -> Int {
        self.terms().next().map_or_else(Int::zero, |term| term.coefficient.clone())
    }

    /// The length in binary of the largest coefficient.
    pub fn coefficient_bits(&self) -> u64 {
        with_terms!(self, |_, terms| coefficient_bits(terms))
    }

    /// The degree in `var`; zero for zero.
    pub fn degree(&self, var: Var) -> u32 {
        match self.terms().next().and_then(|term| term.powers().next_back()) {
            Some((main, degree)) if main == var => degree,
            Some((main, _)) if main > var => with_terms!(self, |packing, terms| {
                let exponent = packing.reader(var);
                terms.iter().map(|term| exponent(&term.0)).max().unwrap_or(0)
            }),
            _ => 0,
        }
    }

    /// The variables that occur, from the lowest, each with its degree.
    pub(super) fn degrees(&self) -> Powers {
        with_terms!(self, |packing, terms| packing.unpack(&packing.envelope(terms)).collect())
    }

    /// The highest sum of the exponents of a term; zero for zero.
    pub fn total_degree(&self) -> u32 {
        let degree = |term: Term| term.powers().fold(0, |sum: u32, power| sum.saturating_add(power.1));
        self.terms().map(degree).max().unwrap_or(0)
    }

    /// The variables that occur, from the lowest.
    pub fn vars(&self) -> Vec<Var> {
        self.degrees().iter().map(|power| power.0).collect()
    }

    /// The highest variable that occurs.
    pub fn main_var(&self) -> Option<Var> {
        self.terms().next()?.powers().next_back().map(|power| power.0)
    }

    /// Whether `var` occurs.
    pub fn contains(&self, var: Var) -> bool {
        with_terms!(self, |packing, terms| {
            let exponent = packing.reader(var);
            terms.iter().any(|term| exponent(&term.0) > 0)
        })
    }
}

/// Makes polynomials of the terms of one packing.
pub(super) trait Build: Packing {
    /// The polynomial of nonzero terms in falling order, none of them a product.
    fn poly(&self, terms: Vec<Entry<Self>>) -> Poly;
    /// The same for terms that may be products.
    fn poly_of_products(&self, terms: Vec<Entry<Self>>) -> Poly;
}

impl Build for Layout {
    #[inline]
    fn poly(&self, terms: Vec<(u128, Int)>) -> Poly {
        Poly::packed(self.clone(), terms)
    }

    fn poly_of_products(&self, terms: Vec<(u128, Int)>) -> Poly {
        if terms.iter().fold(0, |bits, term| bits | term.0) & self.guards() == 0 {
            return self.poly(terms);
        }
        Poly::from_terms(
            terms.into_iter().map(|(word, coefficient)| (coefficient, self.unpack(&word).collect())),
        )
    }
}

impl Build for Lists {
    fn poly(&self, terms: Vec<(List, Int)>) -> Poly {
        Poly::listed(terms)
    }

    fn poly_of_products(&self, terms: Vec<(List, Int)>) -> Poly {
        self.poly(terms)
    }
}

pub(super) fn coefficient_bits<M>(terms: &[(M, Int)]) -> u64 {
    terms.iter().map(|term| term.1.bits()).max().unwrap_or(0)
}

/// Puts terms in falling order, adds like ones and drops zeros. Runs already in order are merged.
fn sorted<M: Ord>(mut terms: Vec<(M, Int)>) -> Vec<(M, Int)> {
    terms.sort_by(|a, b| b.0.cmp(&a.0));
    terms.dedup_by(|next, kept| {
        let like = next.0 == kept.0;
        if like {
            kept.1 += &next.1;
        }
        like
    });
    terms.retain(|term| !term.1.is_zero());
    terms
}

impl Default for Poly {
    fn default() -> Poly {
        Poly::zero()
    }
}

impl Ord for Poly {
    fn cmp(&self, other: &Poly) -> Ordering {
        if let (Storage::Packed(layout, a), Storage::Packed(same, b)) = (&self.0, &other.0)
            && layout == same
        {
            return a.cmp(b);
        }
        let compare = |(a, b): (Term, Term)| {
            a.powers().rev().cmp(b.powers().rev()).then(a.coefficient.cmp(b.coefficient))
        };
        let difference = self.terms().zip(other.terms()).map(compare).find(|order| order.is_ne());
        difference.unwrap_or(self.len().cmp(&other.len()))
    }
}

impl PartialOrd for Poly {
    fn partial_cmp(&self, other: &Poly) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Poly {
    fn eq(&self, other: &Poly) -> bool {
        self.len() == other.len() && self.cmp(other).is_eq()
    }
}

impl Eq for Poly {}

impl Hash for Poly {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.len().hash(state);
        for term in self.terms() {
            term.coefficient.hash(state);
            term.powers().for_each(|power| power.hash(state));
        }
    }
}
