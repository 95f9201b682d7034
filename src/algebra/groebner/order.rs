//! Monomial orders, as callers name them.

use std::str::FromStr;

use smallvec::SmallVec;

use crate::poly::{Poly, Term, Var};
use crate::sort::Sort;

/// How the monomials in one block of variables compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    /// Lexicographically.
    Lex,
    /// By degree, and then lexicographically.
    GrLex,
    /// By degree, and then in reverse by the least variable.
    GrevLex,
}

/// A word that names no [`Ordering`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the orders are `lex`, `grlex` and `grevlex`")]
pub struct UnknownOrdering;

impl FromStr for Ordering {
    type Err = UnknownOrdering;

    fn from_str(name: &str) -> Result<Ordering, UnknownOrdering> {
        match name.to_lowercase().as_str() {
            "lex" | "plex" => Ok(Ordering::Lex),
            "grlex" | "deglex" => Ok(Ordering::GrLex),
            "grevlex" | "degrevlex" => Ok(Ordering::GrevLex),
            _ => Err(UnknownOrdering),
        }
    }
}

/// A product of orderings on disjoint blocks of variables. Any other variable is a parameter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MonomialOrder {
    /// Greatest first.
    variables: Vec<Var>,
    /// The ordering and the length of each run of `variables`. No block is empty.
    blocks: Vec<(Ordering, usize)>,
    /// For each `Var`, its place in `variables`.
    places: Vec<Option<usize>>,
}

impl MonomialOrder {
    /// One ordering on `variables`, greatest first.
    pub fn new(ordering: Ordering, variables: &[Var]) -> Self {
        Self::blocks(vec![(ordering, variables.to_vec())])
    }

    /// Greatest block first. A variable named twice keeps its first place.
    pub fn blocks(blocks: Vec<(Ordering, Vec<Var>)>) -> Self {
        let count = blocks.iter().flat_map(|(_, block)| block).map(|var| var.index() + 1).max();
        let places = vec![None; count.unwrap_or(0)];
        let mut order = MonomialOrder { variables: Vec::new(), blocks: Vec::new(), places };
        for (ordering, block) in blocks {
            let start = order.variables.len();
            for var in block {
                if order.place(var).is_none() {
                    order.places[var.index()] = Some(order.variables.len());
                    order.variables.push(var);
                }
            }
            match order.variables.len() - start {
                0 => {}
                1 => order.blocks.push((Ordering::Lex, 1)),
                length => order.blocks.push((ordering, length)),
            }
        }
        order
    }

    /// The variables that the order names, greatest first.
    pub fn variables(&self) -> &[Var] {
        &self.variables
    }

    pub(super) fn shape(&self) -> &[(Ordering, usize)] {
        &self.blocks
    }

    pub(super) fn place(&self, var: Var) -> Option<usize> {
        self.places.get(var.index()).copied().flatten()
    }

    /// Whether `polynomials` are free of parameters.
    pub fn names_all(&self, polynomials: &[Poly]) -> bool {
        polynomials.iter().flat_map(Poly::vars).all(|var| self.place(var).is_some())
    }

    /// The leading monomial of `p`, with its greatest variable first, and its coefficient, which is a
    /// polynomial in the parameters.
    pub fn leading(&self, p: &Poly) -> (Vec<(Var, u32)>, Poly) {
        let mut greatest = (Rank::new(), Vec::new());
        for term in p.terms() {
            let rank = self.rank(&term);
            if rank > greatest.0 {
                greatest = (rank, vec![term]);
            } else if rank == greatest.0 {
                greatest.1.push(term);
            }
        }
        let terms = greatest.1;
        let named = terms.iter().take(1).flat_map(Term::powers).filter(|&(var, _)| self.place(var).is_some());
        let mut monomial: Vec<_> = named.collect();
        monomial.order_by_key(|&(var, _)| self.place(var));
        (monomial, self.coefficient(terms.iter()))
    }

    /// The sum of `terms` with the variables of the order left out.
    pub(super) fn coefficient<'a>(&self, terms: impl Iterator<Item = &'a Term<'a>>) -> Poly {
        Poly::from_terms(terms.map(|term| {
            (
                term.coefficient().clone(),
                term.powers().filter(|&(var, _)| self.place(var).is_none()).collect(),
            )
        }))
    }

    /// A key that is greater for the greater term, parameters aside.
    pub fn rank(&self, term: &Term) -> Rank {
        let mut exponents = Rank::from_elem(0, self.variables.len());
        for (var, exponent) in term.powers() {
            if let Some(place) = self.place(var) {
                exponents[place] = exponent.into();
            }
        }
        let (mut rank, mut rest) = (Rank::new(), &exponents[..]);
        for &(ordering, length) in &self.blocks {
            let block;
            (block, rest) = rest.split_at(length);
            if ordering != Ordering::Lex {
                rank.push(block.iter().sum());
            }
            match ordering {
                Ordering::GrevLex => rank.extend(block.iter().rev().map(|exponent| -exponent)),
                Ordering::Lex | Ordering::GrLex => rank.extend_from_slice(block),
            }
        }
        rank
    }
}

type Rank = SmallVec<[i64; 12]>;
