//! The reduced Gröbner basis of a system.

use std::fmt;

use serde::Serialize;

use super::AlgebraError;
use super::write::written;
use crate::algebra::groebner::{Basis, MonomialOrder, Ordering, basis_modulo};
use crate::algebra::ideal::inverse_relation;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};
use crate::syntax::system::System;

#[derive(Serialize)]
pub struct Found {
    basis: Vec<String>,
    /// Polynomials in the parameters. The basis holds wherever none of them vanishes.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    conditions: Vec<String>,
}

impl fmt::Display for Found {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.conditions.iter().try_for_each(|condition| writeln!(out, "# where {condition} != 0"))?;
        writeln!(out, "{}", if self.basis.is_empty() { "0".to_owned() } else { self.basis.join("\n") })
    }
}

pub fn solve(system: &System, budget: &Budget) -> Result<Found, AlgebraError> {
    let refuse = |reason: &str| Err(AlgebraError::Unsuitable(reason.to_owned()));
    if !system.zero.iter().all(Poly::is_zero) {
        return refuse(
            "`groebner` takes the parameters as generic; for `assume … = …` use `wugeo algebra cgs`",
        );
    }
    if system.nonzero.iter().any(Poly::is_zero) {
        return refuse("an assumption says that zero is not zero");
    }
    // Each inequation gets a new variable for its inverse, and eliminating those saturates the ideal.
    let inverses: Vec<Var> = (system.names.len() as u32..).map(Var).take(system.inequations.len()).collect();
    let mut generators = system.polynomials.clone();
    generators.extend(system.inequations.iter().zip(&inverses).map(|(p, &z)| inverse_relation(p, z)));
    let order = MonomialOrder::blocks([vec![(Ordering::GrevLex, inverses)], system.blocks.clone()].concat());
    let (mut basis, conditions) = match system.modulus {
        Some(_) if !order.names_all(&generators) => {
            return refuse("there are no parameters modulo a prime; list them among the variables");
        }
        Some(modulus) => (basis_modulo(&generators, &order, modulus, budget)?, Vec::new()),
        None => {
            let basis = Basis::compute(&generators, &order, budget)?;
            (basis.polynomials().to_vec(), irreducible_factors(basis.inverted(), budget)?)
        }
    };
    basis.retain(|p| p.main_var().is_none_or(|var| var.index() < system.names.len()));
    Ok(Found { basis: written(&basis, system), conditions: written(&conditions, system) })
}

pub(super) fn irreducible_factors(polynomials: &[Poly], budget: &Budget) -> Result<Vec<Poly>, Stop> {
    let mut factors = Vec::new();
    for p in polynomials {
        factors.extend(p.factor(budget)?.factors.into_iter().map(|(factor, _)| factor));
    }
    factors.sort();
    factors.dedup();
    Ok(factors)
}
