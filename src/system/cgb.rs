//! A faithful comprehensive Gröbner basis.

use std::fmt;

use serde::Serialize;

use super::AlgebraError;
use super::parametric::family;
use super::write::written;
use crate::algebra::comprehensive::faithful_basis;
use crate::budget::Budget;
use crate::syntax::system::System;

#[derive(Serialize)]
pub struct Found {
    basis: Vec<String>,
}

impl fmt::Display for Found {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.basis[..] {
            [] => writeln!(out, "0"),
            basis => basis.iter().try_for_each(|p| writeln!(out, "{p}")),
        }
    }
}

pub fn solve(system: &System, budget: &Budget) -> Result<Found, AlgebraError> {
    Ok(Found { basis: written(&faithful_basis(&family(system, budget)?, budget)?, system) })
}
