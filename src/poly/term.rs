//! A view of one term, whatever the packing of its polynomial.

use super::packing::Unpacking;
use super::{Int, Var};

/// A term of a polynomial.
#[derive(Clone)]
pub struct Term<'a> {
    pub(super) coefficient: &'a Int,
    pub(super) powers: TermPowers<'a>,
}

impl<'a> Term<'a> {
    /// The coefficient, which is not zero.
    #[inline]
    pub fn coefficient(&self) -> &'a Int {
        self.coefficient
    }

    /// The nonzero powers, lowest variable first.
    #[inline]
    pub fn powers(&self) -> impl DoubleEndedIterator<Item = (Var, u32)> + Clone + use<'a> {
        self.powers.clone()
    }

    /// The exponent of `var`; zero if it does not occur.
    pub fn exponent(&self, var: Var) -> u32 {
        self.powers().find(|power| power.0 == var).map_or(0, |power| power.1)
    }
}

#[derive(Clone)]
pub(super) enum TermPowers<'a> {
    Packed(Unpacking<'a>),
    Listed(std::slice::Iter<'a, (Var, u32)>),
}

impl Iterator for TermPowers<'_> {
    type Item = (Var, u32);

    #[inline]
    fn next(&mut self) -> Option<(Var, u32)> {
        match self {
            TermPowers::Packed(word) => word.next(),
            TermPowers::Listed(list) => list.next_back().copied(),
        }
    }
}

impl DoubleEndedIterator for TermPowers<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<(Var, u32)> {
        match self {
            TermPowers::Packed(word) => word.next_back(),
            TermPowers::Listed(list) => list.next().copied(),
        }
    }
}
