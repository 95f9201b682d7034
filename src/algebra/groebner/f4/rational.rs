//! F4 over Q. Every matrix is lifted and checked on its own, so each element is in the ideal.
//!
//! That the elements form a basis is shown in one of two ways. Either every S-polynomial is checked to
//! reduce to zero, or the Hilbert function of the ideal is known to be the same modulo a prime. Then
//! members of the ideal that have the leading monomials of the basis modulo that prime are a basis.

use super::lift::{Check, Exact, Lifter};
use super::prime::{good_images, minimal_basis, nonzero_images};
use super::rounds::Rounds;
use crate::algebra::groebner::Modulus;
use crate::algebra::groebner::dimension::independent_places;
use crate::algebra::groebner::layout::Layout;
use crate::algebra::groebner::race::once;
use crate::algebra::groebner::sparse::Sparse;
use crate::budget::{Budget, Stop};
use crate::poly::Int;

/// What is known of the inputs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Inputs {
    Any,
    /// They are homogeneous, and a Gröbner basis in some order, with leading coefficients that this
    /// prime does not divide.
    BasisModulo(Modulus),
}

pub struct Rational {
    layout: Layout,
    inputs: Vec<Sparse<Int>>,
    knowledge: Inputs,
    forecast: Option<(Modulus, Rounds<u32>)>,
    /// Once it has been looked for: a basis modulo a prime that keeps the Hilbert function, if there is one.
    expected: Option<Option<Vec<Sparse<u32>>>>,
    run: Option<(Rounds<Int>, Lifter)>,
}

impl Rational {
    /// The order of `layout` must be graded.
    pub fn new(layout: &Layout, inputs: Vec<Sparse<Int>>, knowledge: Inputs) -> Self {
        Rational { layout: layout.clone(), inputs, knowledge, forecast: None, expected: None, run: None }
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn knows_hilbert_function(&mut self, budget: &Budget) -> Result<bool, Stop> {
        if self.expected.is_none() {
            self.expected = Some(self.forecast(budget)?);
        }
        Ok(matches!(self.expected, Some(Some(_))))
    }

    /// A minimal basis, whose tails may still be reducible. It goes on where a stop left it.
    pub fn run(&mut self, budget: &Budget) -> Result<Vec<Sparse<Int>>, Stop> {
        loop {
            let check = if self.knows_hilbert_function(budget)? { Check::Useful } else { Check::Every };
            let expected = self.expected.as_ref().and_then(Option::as_ref);
            let start = || (Rounds::new(&self.layout, self.inputs.clone()), Lifter::default());
            let (rounds, lifter) = self.run.get_or_insert_with(start);
            let basis = rounds.run(budget, |shape, polynomials| {
                lifter.echelon(
                    &Exact { shape, coefficients: &|index| &polynomials[index].coefficients },
                    check,
                    budget,
                )
            })?;
            if expected
                .is_none_or(|expected| expected.iter().map(Sparse::lead).eq(basis.iter().map(Sparse::lead)))
            {
                return Ok(basis);
            }
            (self.expected, self.run) = (Some(None), None);
        }
    }

    /// A basis modulo a prime whose leading monomials have the Hilbert function of the ideal's.
    ///
    /// A basis over Q stays one modulo a prime that divides no leading coefficient. And if the top-degree
    /// parts of `m` inputs have codimension `m` modulo a prime, they are a regular sequence there and
    /// over Q: they generate the ideal's top-degree parts, and their degrees fix the Hilbert function.
    fn forecast(&mut self, budget: &Budget) -> Result<Option<Vec<Sparse<u32>>>, Stop> {
        let layout = &self.layout;
        if self.knowledge == Inputs::Any && self.inputs.len() > layout.variables() {
            return Ok(None);
        }
        let (modulus, rounds) = once(&mut self.forecast, || {
            let tops: Vec<_> = self.inputs.iter().map(|input| top_part(input, layout)).collect();
            let (modulus, images) = match self.knowledge {
                Inputs::Any => good_images(&tops, None)?,
                Inputs::BasisModulo(modulus) => (modulus, nonzero_images(&tops, modulus)),
            };
            Ok((modulus, Rounds::new(layout, images)))
        })?;
        let basis = minimal_basis(rounds, *modulus, budget)?;
        let is_proper = basis.iter().all(|element| layout.degree(element.lead()) > 0);
        let keeps_hilbert_function = self.knowledge != Inputs::Any
            || is_proper
                && independent_places(layout, &basis, budget)?.len() + self.inputs.len()
                    == layout.variables();
        Ok(keeps_hilbert_function.then_some(basis))
    }
}

fn top_part(p: &Sparse<Int>, layout: &Layout) -> Sparse<Int> {
    let mut top = Sparse::zero(layout);
    let terms = p.terms().take_while(|(monomial, _)| layout.degree(monomial) == layout.degree(p.lead()));
    terms.for_each(|(monomial, coefficient)| top.push(monomial, coefficient.clone()));
    top
}
