//! Decides whether an ideal is prime once an independent set of variables is made into a field.
//!
//! Over that field the ideal has finitely many zeros. It is maximal if some linear form has an
//! irreducible minimal polynomial of the ideal's full degree, and it splits if a minimal polynomial
//! factors (Gianni, Trager and Zacharias). When no variable's polynomial has a repeated factor the
//! ideal is radical (Seidenberg), and then almost every form decides.

use super::Space;
use crate::algebra::groebner::{Basis, MonomialOrder, Ordering};
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly, Var};
use crate::random::Random;

pub enum Generic {
    Prime,
    /// None of these lies in the ideal, and one vanishes on each component.
    Splits(Vec<Poly>),
}

/// What holds of a proper ideal away from the zeros of the irreducible polynomials that come with the answer.
pub fn examine(generators: &[Poly], space: &Space, budget: &Budget) -> Result<(Generic, Vec<Poly>), Stop> {
    let basis = Basis::compute(generators, space.order(), budget)?;
    let free = basis.independent_set(budget)?.unwrap_or_default();
    let mut dependent = space.order().variables().to_vec();
    dependent.retain(|var| !free.contains(var));
    let blocks =
        MonomialOrder::blocks(vec![(Ordering::GrevLex, dependent.clone()), (Ordering::GrevLex, free)]);
    let basis = Basis::compute(generators, &blocks, budget)?;
    let over_field = MonomialOrder::new(Ordering::GrevLex, &dependent);
    let mut leading: Vec<Vec<(Var, u32)>> = Vec::new();
    let (mut minimal, mut denominators) = (Vec::new(), Vec::new());
    for p in basis.polynomials() {
        let (monomial, coefficient) = over_field.leading(p);
        if !leading.iter().any(|earlier| divides(earlier, &monomial)) {
            leading.push(monomial);
            minimal.push(p.clone());
            denominators.push(coefficient);
        }
    }
    let degree = count_standard(&leading, &dependent, budget)?;
    let generic = decide(&minimal, &dependent, degree, space, budget)?;
    Ok((generic, space.all_factors(&denominators, budget)?))
}

fn decide(
    basis: &[Poly],
    dependent: &[Var],
    degree: u64,
    space: &Space,
    budget: &Budget,
) -> Result<Generic, Stop> {
    let value = Var(space.order().variables().iter().map(|var| var.0 + 1).max().unwrap_or(0));
    let order =
        MonomialOrder::blocks(vec![(Ordering::GrevLex, dependent.to_vec()), (Ordering::Lex, vec![value])]);
    let mut random = Random::new(1);
    let mut variables = dependent.iter().rev();
    let mut spread = 1;
    loop {
        let form = variables.next().map(|&var| Poly::var(var)).unwrap_or_else(|| {
            spread += 1;
            let term = |&var: &Var| (Int::from(random.integer(-spread, spread)), vec![(var, 1)]);
            Poly::from_terms(dependent.iter().map(term))
        });
        let graph = Basis::compute(&[basis, &[&Poly::var(value) - &form]].concat(), &order, budget)?;
        let Some(minimal) = graph.polynomials().first() else { continue };
        let mut factors = space.factors(minimal, budget)?;
        factors.retain(|factor| factor.contains(value));
        if !matches!(&factors[..], [only] if only.degree(value) == minimal.degree(value)) {
            let factors = factors.iter().map(|factor| factor.substitute(value, &form, budget));
            return Ok(Generic::Splits(factors.collect::<Result<_, _>>()?));
        }
        if u64::from(minimal.degree(value)) == degree {
            return Ok(Generic::Prime);
        }
    }
}

/// The number of monomials in `variables` that none of `leading` divides. It must be finite.
fn count_standard(leading: &[Vec<(Var, u32)>], variables: &[Var], budget: &Budget) -> Result<u64, Stop> {
    let mut count = 0;
    let mut pending: Vec<(Vec<(Var, u32)>, usize)> =
        vec![(variables.iter().map(|&var| (var, 0)).collect(), 0)];
    while let Some((monomial, first)) = pending.pop() {
        budget.spend(((leading.len() + 10) * variables.len()) as u64)?;
        if !leading.iter().any(|lead| divides(lead, &monomial)) {
            count += 1;
            for place in first..variables.len() {
                let mut multiple = monomial.clone();
                multiple[place].1 += 1;
                pending.push((multiple, place));
            }
        }
    }
    Ok(count)
}

/// Whether the monomial `a` divides `b`.
pub fn divides(a: &[(Var, u32)], b: &[(Var, u32)]) -> bool {
    a.iter().all(|&(var, exponent)| b.iter().any(|&(other, higher)| var == other && exponent <= higher))
}
