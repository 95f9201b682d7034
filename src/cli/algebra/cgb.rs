//! `wugeo algebra cgb`: a faithful comprehensive Gröbner basis.

use std::fmt;

use serde::Serialize;

use super::Input;
use super::parametric::family;
use super::write::written;
use crate::algebra::comprehensive::faithful_basis;
use crate::cli::exit::{Exit, Failure};

#[derive(Serialize)]
struct Found {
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

pub fn run(input: &Input) -> Result<Exit, Failure> {
    input.answer(|system, budget| {
        Ok(Found { basis: written(&faithful_basis(&family(&system, budget)?, budget)?, &system) })
    })
}
