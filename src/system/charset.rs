//! Wu's characteristic set of a system, or the decomposition of its zeros.

use std::fmt;

use serde::Serialize;

use super::write::written;
use crate::algebra::wu::{characteristic_set, zero_decomposition};
use crate::budget::{Budget, Stop};
use crate::poly::Poly;
use crate::syntax::system::System;

/// Its zeros at which no initial vanishes are zeros of the system.
#[derive(Serialize)]
pub struct Chain {
    basis: Vec<String>,
    initials: Vec<String>,
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Found {
    One(Chain),
    All { chains: Vec<Chain> },
}

impl fmt::Display for Chain {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.initials.iter().try_for_each(|initial| writeln!(out, "# where {initial} != 0"))?;
        writeln!(out, "{}", if self.basis.is_empty() { "0".to_owned() } else { self.basis.join("\n") })
    }
}

impl fmt::Display for Found {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Found::One(chain) => chain.fmt(out),
            Found::All { chains } if chains.is_empty() => writeln!(out, "# no zeros\n1"),
            Found::All { chains } => chains.iter().zip(1..).try_for_each(|(chain, number)| {
                write!(out, "{}# chain {number}\n{chain}", if number > 1 { "\n" } else { "" })
            }),
        }
    }
}

pub fn solve(system: &System, decompose: bool, budget: &Budget) -> Result<Found, Stop> {
    let polynomials = [&system.polynomials[..], &system.zero].concat();
    let assumed = [&system.nonzero[..], &system.inequations].concat();
    let chain = |polys: Vec<Poly>| {
        let initials = polys.iter().filter_map(|poly| Some(poly.initial(poly.main_var()?).primitive()));
        let mut initials: Vec<Poly> = initials.filter(|initial| !initial.is_constant()).collect();
        initials.dedup();
        Chain { basis: written(&polys, system), initials: written(&initials, system) }
    };
    if !decompose {
        return Ok(Found::One(chain(characteristic_set(&polynomials, budget)?)));
    }
    if assumed.iter().any(Poly::is_zero) {
        return Ok(Found::All { chains: Vec::new() });
    }
    let nonzero = super::groebner::irreducible_factors(&assumed, budget)?;
    Ok(Found::All {
        chains: zero_decomposition(&polynomials, &nonzero, None, budget)?.into_iter().map(chain).collect(),
    })
}
