//! Square-free decomposition and factoring over the integers.
//!
//! A polynomial that is primitive in one variable is irreducible if it stays so, with the same degree,
//! when integers replace the other variables. Otherwise the factors of that image are lifted, and checked
//! by division. By Hilbert's irreducibility theorem almost every point gives an image whose factors lift.

mod hensel;
mod knapsack;
mod lattice;
mod lift;
mod modular;
mod univariate;

use std::collections::BTreeMap;

use super::dense::Univariate;
use super::{Int, Poly, Var, primes};
use crate::budget::{Budget, Stop};
use crate::random::Random;
use lift::Anchor;

/// The product of `unit` and the powers of `factors`. Zero has the unit zero and no factor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factored {
    /// The content, with the sign of the leading coefficient.
    pub unit: Int,
    /// Coprime, primitive and nonconstant, with positive leading coefficients, in rising order.
    pub factors: Vec<(Poly, u32)>,
}

type Factors = Vec<(Poly, u32)>;

/// Up to this many terms, a quadratic is split by its discriminant.
const SMALL_QUADRATIC: usize = 100;

impl Poly {
    /// One square-free factor for each multiplicity that occurs.
    pub fn square_free(&self, budget: &Budget) -> Result<Factored, Stop> {
        self.decompose(budget, |mut rest, factors| {
            while let Some(var) = best_variable(&rest) {
                let content = rest.content_in(var, budget)?;
                factors.append(&mut yun(&quotient(&rest, &content, budget)?, var, budget)?);
                rest = content;
            }
            let mut merged = BTreeMap::new();
            for (factor, multiplicity) in factors.drain(..) {
                let product = merged.entry(multiplicity).or_insert_with(Poly::one);
                *product = factor.mul(product, budget)?;
            }
            factors.extend(merged.into_iter().map(|(multiplicity, product)| (product, multiplicity)));
            Ok(())
        })
    }

    /// The irreducible factors.
    pub fn factor(&self, budget: &Budget) -> Result<Factored, Stop> {
        self.decompose(budget, |rest, factors| {
            let mut random = Random::new(0);
            let mut pending = vec![(rest, 1)];
            while let Some((poly, multiplicity)) = pending.pop() {
                budget.spend(20 + poly.evaluation_cost())?;
                if poly.is_plainly_irreducible() {
                    factors.push((poly, multiplicity));
                    continue;
                }
                let Some(var) = best_variable(&poly) else { continue };
                let Parts { irreducible, others } = split(poly, var, &mut random, budget)?;
                factors.extend(irreducible.into_iter().map(|factor| (factor, multiplicity)));
                pending.extend(others.into_iter().map(|(part, power)| (part, power * multiplicity)));
            }
            Ok(())
        })
    }

    /// Takes out the content and the variables, and leaves the rest to `split`.
    fn decompose(
        &self,
        budget: &Budget,
        split: impl FnOnce(Poly, &mut Factors) -> Result<(), Stop>,
    ) -> Result<Factored, Stop> {
        if let Some(unit) = self.as_constant() {
            return Ok(Factored { unit, factors: Vec::new() });
        }
        let (term, rest) = self.split_term(budget)?;
        let mut factors = term.powers.iter().map(|&(var, exponent)| (Poly::var(var), exponent)).collect();
        split(rest.into_owned(), &mut factors)?;
        factors.sort();
        Ok(Factored { unit: term.coefficient, factors })
    }
}

/// The variable of lowest degree, and among those the one with the shortest initial.
fn best_variable(poly: &Poly) -> Option<Var> {
    let degrees = poly.degrees();
    let lowest = degrees.iter().map(|top| top.1).min()?;
    degrees.iter().filter(|top| top.1 == lowest).map(|top| top.0).min_by_key(|&var| poly.initial_len(var))
}

/// The quotient by a known divisor.
fn quotient(poly: &Poly, divisor: &Poly, budget: &Budget) -> Result<Poly, Stop> {
    Ok(poly.div_exact(divisor, budget)?.unwrap_or_default())
}

/// Yun's square-free decomposition of a polynomial that is primitive in `var`.
fn yun(poly: &Poly, var: Var, budget: &Budget) -> Result<Factors, Stop> {
    let (_, mut rest, mut slope) = poly.gcd_cofactors(&poly.derivative(var), budget)?;
    let (mut factors, mut multiplicity) = (Vec::new(), 0);
    while !rest.is_constant() {
        multiplicity += 1;
        let factor;
        (factor, rest, slope) = rest.gcd_cofactors(&(&slope - &rest.derivative(var)), budget)?;
        if !factor.is_constant() {
            factors.push((factor, multiplicity));
        }
    }
    Ok(factors)
}

/// Coprime factors of a polynomial.
#[derive(Default)]
struct Parts {
    irreducible: Vec<Poly>,
    /// Those that may split further.
    others: Factors,
}

impl Parts {
    fn irreducible(irreducible: Vec<Poly>) -> Parts {
        Parts { irreducible, others: Vec::new() }
    }
}

/// One step towards the factors of a primitive polynomial that no variable divides.
fn split(poly: Poly, var: Var, random: &mut Random, budget: &Budget) -> Result<Parts, Stop> {
    let degree = poly.degree(var);
    if let Some(mut parts) = split_content(&poly, var, budget)? {
        if degree == 1 {
            parts.irreducible.extend(parts.others.pop().map(|linear| linear.0));
        }
        return Ok(parts);
    }
    if degree == 1 {
        return Ok(Parts::irreducible(vec![poly]));
    }
    let others: Vec<Var> = poly.vars().into_iter().filter(|&other| other != var).collect();
    let (mut square_free, mut contents_tried) = (false, false);
    for (attempt, field) in primes().enumerate() {
        let anchor = Anchor::random(var, &others, attempt, random);
        let image = anchor.image(&poly, budget)?;
        let dense = Univariate { ring: &field, budget };
        let residues = dense.reduce(&image);
        if residues.len() <= degree as usize || image[0].is_zero() {
            continue;
        }
        if !dense.is_square_free(&residues)? {
            if !std::mem::replace(&mut square_free, true) {
                let others = yun(&poly, var, budget)?;
                if others.iter().any(|part| part.1 > 1) {
                    return Ok(Parts { others, ..Parts::default() });
                }
            }
            continue;
        }
        let factors =
            univariate::factor(Poly::from_dense(var, image.into_iter()).primitive(), var, random, budget)?;
        if others.is_empty() || factors.len() == 1 {
            return Ok(Parts::irreducible(if others.is_empty() { factors } else { vec![poly] }));
        }
        if !std::mem::replace(&mut contents_tried, true) {
            for &other in &others {
                if let Some(parts) = split_content(&poly, other, budget)? {
                    return Ok(parts);
                }
            }
        }
        if degree == 2 && poly.len() <= SMALL_QUADRATIC {
            return Ok(Parts::irreducible(split_quadratic(poly, var, budget)?));
        }
        if let Some(parts) = anchor.lift(&poly, factors, attempt, random, budget)? {
            return Ok(parts);
        }
    }
    Err(Stop::Limit("the supply of primes"))
}

/// The content in `var` and then the primitive part, unless the content is 1.
fn split_content(poly: &Poly, var: Var, budget: &Budget) -> Result<Option<Parts>, Stop> {
    // As no term divides `poly`, a coefficient of one term leaves no room for a content.
    if poly.initial_len(var) == 1 {
        return Ok(None);
    }
    let content = poly.content_in(var, budget)?;
    if content.is_constant() {
        return Ok(None);
    }
    let primitive = quotient(poly, &content, budget)?;
    Ok(Some(Parts { others: vec![(content, 1), (primitive, 1)], ..Parts::default() }))
}

/// The factors of a square-free polynomial that is primitive and of degree 2 in `var`.
fn split_quadratic(poly: Poly, var: Var, budget: &Budget) -> Result<Vec<Poly>, Stop> {
    let [c, b, a] = [0, 1, 2].map(|degree| poly.coefficient(var, degree));
    let discriminant = Poly::sum_of_products(&[(&b, &b), (&a, &c.scale(&Int::from(-4)))], budget)?;
    let Some(root) = discriminant.sqrt(budget)? else { return Ok(vec![poly]) };
    let factor = (&poly.derivative(var) + &root).primitive_in(var, budget)?;
    Ok(vec![quotient(&poly, &factor, budget)?, factor])
}
