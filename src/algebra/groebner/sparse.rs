//! Polynomials with their terms in the sequence of a monomial order.

use super::coefficient::Coefficient;
use super::layout::{Layout, Monomial};
use super::order::MonomialOrder;
use crate::budget::{Budget, Stop};
use crate::poly::Poly;

/// Terms from the greatest down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sparse<C> {
    /// The length of one monomial.
    pub words: usize,
    pub monomials: Vec<u64>,
    pub coefficients: Vec<C>,
}

impl<C> Sparse<C> {
    pub fn zero(layout: &Layout) -> Self {
        Sparse { words: layout.words(), monomials: Vec::new(), coefficients: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// The leading monomial of a polynomial that is not zero.
    #[inline]
    pub fn lead(&self) -> &[u64] {
        &self.monomials[..self.words]
    }

    pub fn monomials(&self) -> std::slice::ChunksExact<'_, u64> {
        self.monomials.chunks_exact(self.words)
    }

    pub fn terms(&self) -> impl Iterator<Item = (&[u64], &C)> {
        self.monomials().zip(&self.coefficients)
    }

    /// Appends a term that is less than all the others.
    pub fn push(&mut self, monomial: &[u64], coefficient: C) {
        self.monomials.extend_from_slice(monomial);
        self.coefficients.push(coefficient);
    }

    pub fn degree(&self, layout: &Layout) -> u32 {
        self.monomials().map(|monomial| layout.degree(monomial)).max().unwrap_or(0)
    }
}

impl<C: Clone> Sparse<C> {
    pub fn times_variable(&self, layout: &Layout, place: usize) -> Result<Self, Stop> {
        let mut product = Sparse::zero(layout);
        for (monomial, coefficient) in self.terms() {
            product.push(&layout.times(monomial, [(place, 1)])?, coefficient.clone());
        }
        Ok(product)
    }

    /// The same polynomial in another order. It loses the homogenising variable of `from`, and gains
    /// that of `to`.
    pub fn convert(&self, from: &Layout, to: &Layout) -> Result<Self, Stop> {
        let named = from.variables() - usize::from(from.is_homogenized());
        let mut terms = Vec::with_capacity(self.len());
        for (monomial, coefficient) in self.terms() {
            terms.push((to.pack(from.unpack(monomial).filter(|&(place, _)| place < named))?, coefficient));
        }
        if to.is_homogenized() {
            let degree = terms.iter().map(|(monomial, _)| to.degree(monomial)).max().unwrap_or(0);
            for (monomial, _) in &mut terms {
                *monomial = to.times(monomial, [(named, degree - to.degree(monomial))])?;
            }
        }
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        let mut converted = Sparse::zero(to);
        terms.into_iter().for_each(|(monomial, coefficient)| converted.push(&monomial, coefficient.clone()));
        Ok(converted)
    }
}

pub fn convert_all<C: Clone>(
    polynomials: &[Sparse<C>],
    from: &Layout,
    to: &Layout,
) -> Result<Vec<Sparse<C>>, Stop> {
    polynomials.iter().map(|p| p.convert(from, to)).collect()
}

impl<C: Coefficient> Sparse<C> {
    pub fn from_poly(
        p: &Poly,
        order: &MonomialOrder,
        layout: &Layout,
        budget: &Budget,
    ) -> Result<Self, Stop> {
        budget.spend((p.len() * (8 + layout.words())) as u64)?;
        let mut terms = Vec::with_capacity(p.len());
        for term in p.terms() {
            let named = term.powers().filter_map(|(var, exponent)| Some((order.place(var)?, exponent)));
            terms.push((layout.pack(named)?, term));
        }
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        let (monomials, terms): (Vec<Monomial>, Vec<_>) = terms.into_iter().unzip();
        let (mut sparse, mut start) = (Sparse::zero(layout), 0);
        for run in monomials.chunk_by(|a, b| a == b) {
            sparse.push(&run[0], C::collect(&terms[start..start + run.len()], order));
            start += run.len();
        }
        Ok(sparse)
    }

    pub fn from_polys(
        polynomials: &[Poly],
        order: &MonomialOrder,
        layout: &Layout,
        budget: &Budget,
    ) -> Result<Vec<Self>, Stop> {
        polynomials
            .iter()
            .filter(|p| !p.is_zero())
            .map(|p| Self::from_poly(p, order, layout, budget))
            .collect()
    }

    pub fn to_poly(&self, order: &MonomialOrder, layout: &Layout) -> Poly {
        let mut terms = Vec::with_capacity(self.len());
        for (monomial, coefficient) in self.terms() {
            let powers =
                layout.unpack(monomial).map(|(place, exponent)| (order.variables()[place], exponent));
            coefficient.spread(powers.collect(), &mut terms);
        }
        Poly::from_terms(terms)
    }

    pub fn make_lead_positive(&mut self) {
        if self.coefficients.first().is_some_and(C::is_negative) {
            self.coefficients.iter_mut().for_each(|coefficient| *coefficient = coefficient.negated());
        }
    }
}
