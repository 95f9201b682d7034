//! Bases over a prime field. Polynomials here are monic, unless they are remainders.

use super::echelon::{Echelon, Elimination};
use super::matrix::{Builder, Line, Multiple};
use super::rounds::Rounds;
use crate::algebra::groebner::Modulus;
use crate::algebra::groebner::layout::{Layout, Monomial};
use crate::algebra::groebner::reduce::Divisors;
use crate::algebra::groebner::sparse::Sparse;
use crate::budget::{Budget, Stop};
use crate::poly::Int;
use crate::sort::Sort;

/// Divides by the first coefficient, which is not zero.
pub fn make_monic(coefficients: &mut [u32], modulus: Modulus) {
    let field = modulus.field();
    let inverse = field.inv(coefficients[0].into());
    coefficients.iter_mut().for_each(|c| *c = field.mul((*c).into(), inverse) as u32);
}

/// `coefficients` over the first of them, unless the prime divides that.
pub fn monic_residues(coefficients: &[Int], modulus: Modulus) -> Option<Vec<u32>> {
    let field = modulus.field();
    let mut residues: Vec<u32> = coefficients.iter().map(|c| field.reduce(c) as u32).collect();
    (residues[0] != 0).then(|| make_monic(&mut residues, modulus))?;
    Some(residues)
}

/// The images modulo the next lifting prime that divides no leading coefficient.
pub fn good_images(
    polynomials: &[Sparse<Int>],
    mut last: Option<Modulus>,
) -> Result<(Modulus, Vec<Sparse<u32>>), Stop> {
    loop {
        let modulus = *last.insert(Modulus::for_lifting(last)?);
        if polynomials.iter().all(|p| modulus.field().reduce(&p.coefficients[0]) != 0) {
            return Ok((modulus, nonzero_images(polynomials, modulus)));
        }
    }
}

/// The monic images that are not zero.
pub fn nonzero_images(polynomials: &[Sparse<Int>], modulus: Modulus) -> Vec<Sparse<u32>> {
    let field = modulus.field();
    let image = |p: &Sparse<Int>| {
        let mut image = Sparse { words: p.words, monomials: Vec::new(), coefficients: Vec::new() };
        let terms = p.terms().map(|(monomial, c)| (monomial, field.reduce(c) as u32));
        terms
            .filter(|&(_, residue)| residue != 0)
            .for_each(|(monomial, residue)| image.push(monomial, residue));
        (!image.is_zero()).then(|| make_monic(&mut image.coefficients, modulus))?;
        Some(image)
    };
    polynomials.iter().filter_map(image).collect()
}

fn lines<'a>(rows: &'a [Multiple], polynomials: &'a [Sparse<u32>]) -> Vec<Line<'a, u32>> {
    rows.iter().map(|row| row.line(&polynomials[row.polynomial].coefficients)).collect()
}

/// Goes on with F4 until it has a minimal basis, whose tails may still be reducible.
pub fn minimal_basis(
    rounds: &mut Rounds<u32>,
    modulus: Modulus,
    budget: &Budget,
) -> Result<Vec<Sparse<u32>>, Stop> {
    rounds.run(budget, |shape, polynomials| {
        let pivots = lines(&shape.pivots, polynomials);
        let elimination = Elimination::new(modulus, shape.width, &pivots, budget)?;
        let Echelon { rows, .. } = elimination.echelon(&lines(&shape.targets, polynomials))?;
        Ok(rows)
    })
}

/// A Gröbner basis to divide by.
pub struct Quotient<'a> {
    pub layout: &'a Layout,
    pub modulus: Modulus,
    elements: &'a [Sparse<u32>],
    divisors: Divisors,
}

impl<'a> Quotient<'a> {
    pub fn new(layout: &'a Layout, modulus: Modulus, elements: &'a [Sparse<u32>]) -> Self {
        let mut divisors = Divisors::default();
        for (index, element) in elements.iter().enumerate() {
            divisors.insert_weighted(index, element.len() as u64, layout.mask(element.lead()));
        }
        Quotient { layout, modulus, elements, divisors }
    }

    /// The remainders of `polynomials`.
    pub fn remainders(&self, polynomials: &[Sparse<u32>], budget: &Budget) -> Result<Vec<Sparse<u32>>, Stop> {
        let mut builder = Builder::new(self.layout, budget);
        for (index, p) in polynomials.iter().enumerate() {
            builder.whole_target(index, p)?;
        }
        let matrix = builder.finish(self.layout, self.elements, &self.divisors)?;
        let pivots = lines(&matrix.shape.pivots, self.elements);
        let mut elimination = Elimination::new(self.modulus, matrix.shape.width, &pivots, budget)?;
        let rows = elimination.reduce(&lines(&matrix.shape.targets, polynomials))?;
        Ok(rows.into_iter().map(|row| matrix.polynomial(row, self.layout)).collect())
    }

    /// The reduced basis, by increasing leading monomial.
    pub fn reduced_basis(&self, budget: &Budget) -> Result<Vec<Sparse<u32>>, Stop> {
        let mut sorted: Vec<&Sparse<u32>> = self.elements.iter().collect();
        sorted.order_by_key(|element| element.lead());
        let (mut leads, mut tails) = (Vec::<Monomial>::new(), Vec::new());
        for element in sorted {
            budget.spend(leads.len() as u64)?;
            if !leads.iter().any(|lead| self.layout.divides(lead, element.lead())) {
                leads.push(element.lead().into());
                let (monomials, coefficients) =
                    (&element.monomials[element.words..], &element.coefficients[1..]);
                tails.push(Sparse {
                    words: element.words,
                    monomials: monomials.into(),
                    coefficients: coefficients.into(),
                });
            }
        }
        let mut basis = self.remainders(&tails, budget)?;
        for (element, lead) in basis.iter_mut().zip(leads) {
            element.monomials.splice(..0, lead);
            element.coefficients.insert(0, 1);
        }
        Ok(basis)
    }
}
