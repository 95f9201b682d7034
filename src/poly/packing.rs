//! Two ways to store a monomial: fields of one 128-bit word, or a list of powers when those do not fit.

use std::hash::Hash;
use std::sync::Arc;

use smallvec::SmallVec;

use super::Int;

/// A variable. In the order of terms a higher one is greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var(pub u32);

impl Var {
    /// The number of the variable, for indexing tables.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Nonzero powers of distinct variables, lowest variable first.
pub(super) type Powers = SmallVec<[(Var, u32); 16]>;

/// A monomial with its coefficient.
pub(super) type Entry<P> = (<P as Packing>::Monomial, Int);

/// The arithmetic of stored monomials. Their `Ord` is the lexicographic order and their default is 1.
pub(super) trait Packing {
    type Monomial: Clone + Default + Ord + Hash;

    /// The units of work in one operation on monomials.
    const COST: u64;

    /// Stores powers that fit, given lowest variable first. Zero ones may be among them.
    fn pack(&self, powers: impl Iterator<Item = (Var, u32)>) -> Self::Monomial;
    fn unpack(&self, monomial: &Self::Monomial) -> impl DoubleEndedIterator<Item = (Var, u32)>;
    /// A function that reads the exponent of `var`.
    fn reader(&self, var: Var) -> impl Fn(&Self::Monomial) -> u32;
    /// The product of two monomials of polynomials. A product may be compared and divided, but not multiplied again.
    fn product(a: &Self::Monomial, b: &Self::Monomial) -> Self::Monomial;
    fn quotient(&self, a: &Self::Monomial, b: &Self::Monomial) -> Option<Self::Monomial>;
    fn lcm(&self, a: &Self::Monomial, b: &Self::Monomial) -> Self::Monomial;
    fn gcd(&self, a: &Self::Monomial, b: &Self::Monomial) -> Self::Monomial;

    /// The monomial with the highest exponent of each variable.
    fn envelope(&self, terms: &[Entry<Self>]) -> Self::Monomial;

    /// `monomial / var^exponent`, which must be a monomial.
    fn lower(&self, monomial: &Self::Monomial, var: Var, exponent: u32) -> Self::Monomial {
        self.quotient(monomial, &self.pack(std::iter::once((var, exponent)))).unwrap_or_default()
    }
}

/// Which field of a word holds which variable. The top bit of each field is a guard: it is clear in a
/// polynomial, so a product never carries into the next field, and a borrow shows in it.
///
/// The standard layout gives a byte to each of the first 16 variables. Most polynomials have it, and
/// combine with no conversion.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Layout(Option<Arc<Fields>>);

#[derive(PartialEq, Eq)]
struct Fields {
    vars: Vec<Var>,
    bits: u32,
    guards: u128,
    /// `2^16 / bits`, rounded up: a product with it divides by `bits`.
    reciprocal: u32,
}

impl Layout {
    pub const STANDARD: Layout = Layout(None);

    /// A layout that holds these degrees, if any does: the standard one, else one of `known`, else a new one.
    pub fn holding(degrees: &[(Var, u32)], known: &[Option<&Layout>]) -> Option<Layout> {
        let mut candidates = std::iter::once(&Layout::STANDARD).chain(known.iter().flatten().copied());
        if let Some(layout) = candidates.find(|layout| layout.holds(degrees)) {
            return Some(layout.clone());
        }
        let bits = (128 / degrees.len() as u32).min(32);
        if bits < 2 {
            return None;
        }
        let guards = (1..=degrees.len() as u32).fold(0, |guards, field| guards | 1 << (field * bits - 1));
        let vars = degrees.iter().map(|power| power.0).collect();
        Some(Layout(Some(Arc::new(Fields { vars, bits, guards, reciprocal: (1u32 << 16).div_ceil(bits) }))))
            .filter(|layout| layout.holds(degrees))
    }

    fn holds(&self, degrees: &[(Var, u32)]) -> bool {
        degrees.iter().all(|&(var, degree)| self.offset(var).is_some() && degree >> (self.bits() - 1) == 0)
    }

    #[inline]
    fn bits(&self) -> u32 {
        self.0.as_ref().map_or(8, |fields| fields.bits)
    }

    #[inline]
    pub fn guards(&self) -> u128 {
        self.0.as_ref().map_or(u128::MAX / 0xff * 0x80, |fields| fields.guards)
    }

    #[inline]
    fn offset(&self, var: Var) -> Option<u32> {
        match &self.0 {
            None => (var.0 < 16).then(|| 8 * var.0),
            Some(fields) => fields.vars.binary_search(&var).ok().map(|field| field as u32 * fields.bits),
        }
    }

    /// Takes out of `word` the power whose field contains the given bit.
    #[inline]
    fn take(&self, word: &mut u128, bit: u32) -> (Var, u32) {
        let (var, offset) = match &self.0 {
            None => (Var(bit / 8), bit & !7),
            Some(fields) => {
                let field = (bit * fields.reciprocal) >> 16;
                (fields.vars[field as usize], field * fields.bits)
            }
        };
        let exponent = (*word >> offset) as u32 & u32::MAX >> (32 - self.bits());
        *word ^= u128::from(exponent) << offset;
        (var, exponent)
    }

    /// Stores here the terms of another layout, whose degrees fit.
    pub fn convert(&self, source: &Layout, terms: &[(u128, Int)]) -> Vec<(u128, Int)> {
        let mut converted: Vec<_> = terms.iter().map(|term| (0, term.1.clone())).collect();
        for (var, _) in source.unpack(&terms.iter().fold(0, |bits, term| bits | term.0)) {
            let (exponent, unit) = (source.reader(var), self.pack(std::iter::once((var, 1))));
            converted
                .iter_mut()
                .zip(terms)
                .for_each(|(new, old)| new.0 += unit * u128::from(exponent(&old.0)));
        }
        converted
    }

    /// The bits of the fields where `a` is at least `b`.
    #[inline]
    fn at_least(&self, a: u128, b: u128) -> u128 {
        let guards = ((a | self.guards()) - b) & self.guards();
        guards - (guards >> (self.bits() - 1))
    }
}

/// The powers in a word, lowest variable first.
#[derive(Clone)]
pub(super) struct Unpacking<'a>(pub &'a Layout, pub u128);

impl Iterator for Unpacking<'_> {
    type Item = (Var, u32);

    #[inline]
    fn next(&mut self) -> Option<(Var, u32)> {
        let bit = (self.1 != 0).then(|| self.1.trailing_zeros())?;
        Some(self.0.take(&mut self.1, bit))
    }
}

impl DoubleEndedIterator for Unpacking<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<(Var, u32)> {
        let bit = self.1.checked_ilog2()?;
        Some(self.0.take(&mut self.1, bit))
    }
}

impl Packing for Layout {
    type Monomial = u128;

    const COST: u64 = 1;

    #[inline]
    fn pack(&self, powers: impl Iterator<Item = (Var, u32)>) -> u128 {
        powers.map(|(var, exponent)| u128::from(exponent) << self.offset(var).unwrap_or(0)).sum()
    }

    #[inline]
    fn unpack(&self, monomial: &u128) -> impl DoubleEndedIterator<Item = (Var, u32)> {
        Unpacking(self, *monomial)
    }

    #[inline]
    fn reader(&self, var: Var) -> impl Fn(&u128) -> u32 {
        let (offset, mask) =
            self.offset(var).map_or((0, 0), |offset| (offset, u32::MAX >> (32 - self.bits())));
        move |word| (word >> offset) as u32 & mask
    }

    #[inline]
    fn product(a: &u128, b: &u128) -> u128 {
        a + b
    }

    #[inline]
    fn quotient(&self, a: &u128, b: &u128) -> Option<u128> {
        a.checked_sub(*b).filter(|difference| difference & self.guards() == 0)
    }

    #[inline]
    fn lcm(&self, a: &u128, b: &u128) -> u128 {
        b ^ ((a ^ b) & self.at_least(*a, *b))
    }

    #[inline]
    fn gcd(&self, a: &u128, b: &u128) -> u128 {
        a ^ ((a ^ b) & self.at_least(*a, *b))
    }

    fn envelope(&self, terms: &[(u128, Int)]) -> u128 {
        terms.iter().fold(0, |envelope, term| self.lcm(&envelope, &term.0))
    }
}

/// Monomials as lists of nonzero powers, highest variable first, so that lists compare as monomials do.
pub(super) struct Lists;

pub(super) type List = Vec<(Var, u32)>;

impl Lists {
    /// Combines the two exponents of each variable.
    fn merge(
        mut a: &[(Var, u32)],
        mut b: &[(Var, u32)],
        combine: impl Fn(u32, u32) -> Option<u32>,
    ) -> Option<List> {
        let mut merged = Vec::with_capacity(a.len() + b.len());
        while let Some(&(var, _)) = a.first().max(b.first()) {
            let take = |list: &mut &[(Var, u32)]| match list.first() {
                Some(power) if power.0 == var => list.split_off_first().map_or(0, |power| power.1),
                _ => 0,
            };
            let exponent = combine(take(&mut a), take(&mut b))?;
            if exponent > 0 {
                merged.push((var, exponent));
            }
        }
        Some(merged)
    }
}

impl Packing for Lists {
    type Monomial = List;

    const COST: u64 = 20;

    fn pack(&self, powers: impl Iterator<Item = (Var, u32)>) -> List {
        let mut list: List = powers.filter(|power| power.1 > 0).collect();
        list.reverse();
        list
    }

    fn unpack(&self, monomial: &List) -> impl DoubleEndedIterator<Item = (Var, u32)> {
        monomial.iter().rev().copied()
    }

    fn reader(&self, var: Var) -> impl Fn(&List) -> u32 {
        move |list| exponent_in(list, var)
    }

    fn product(a: &List, b: &List) -> List {
        Lists::merge(a, b, |a, b| Some(a.saturating_add(b))).unwrap_or_default()
    }

    fn quotient(&self, a: &List, b: &List) -> Option<List> {
        Lists::merge(a, b, u32::checked_sub)
    }

    fn lcm(&self, a: &List, b: &List) -> List {
        Lists::merge(a, b, |a, b| Some(a.max(b))).unwrap_or_default()
    }

    fn gcd(&self, a: &List, b: &List) -> List {
        Lists::merge(a, b, |a, b| Some(a.min(b))).unwrap_or_default()
    }

    fn envelope(&self, terms: &[(List, Int)]) -> List {
        self.pack(tidy(terms.iter().flat_map(|term| term.0.iter().copied()), u32::max).into_iter())
    }
}

/// Sorts `powers`, drops the zero ones and combines those of one variable.
pub(super) fn tidy(
    powers: impl IntoIterator<Item = (Var, u32)>,
    combine: impl Fn(u32, u32) -> u32,
) -> Powers {
    let mut powers: Powers = powers.into_iter().filter(|power| power.1 > 0).collect();
    powers.sort_unstable();
    powers.dedup_by(|next, kept| {
        let same = next.0 == kept.0;
        if same {
            kept.1 = combine(kept.1, next.1);
        }
        same
    });
    powers
}

/// The exponent of `var` among `powers`.
pub(super) fn exponent_in(powers: &[(Var, u32)], var: Var) -> u32 {
    powers.iter().find(|power| power.0 == var).map_or(0, |power| power.1)
}
