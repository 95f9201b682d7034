//! A comprehensive Gröbner system.

use std::fmt;

use serde::Serialize;

use super::AlgebraError;
use super::parametric::{ALL_VALUES, NO_VALUES, Values, family, monomials, signed, solutions};
use super::table::table;
use super::write::written;
use crate::algebra::comprehensive::Segments;
use crate::budget::Budget;
use crate::syntax::system::System;

#[derive(Serialize)]
pub struct Found {
    segments: Vec<Segment>,
}

#[derive(Serialize)]
struct Segment {
    #[serde(flatten)]
    values: Values,
    basis: Vec<String>,
    leading: Vec<String>,
    dimension: i64,
    parameter_dimension: usize,
    partial: bool,
}

pub fn solve(system: &System, min_dimension: usize, budget: &Budget) -> Result<Found, AlgebraError> {
    let family = family(system, budget)?;
    let mut segments = Vec::new();
    for segment in Segments::new(&family, budget)?.with_least_dimension(min_dimension).all(budget)? {
        segments.push(Segment {
            values: Values::new(&segment.conditions(&family, budget)?, system, budget)?,
            basis: written(&segment.basis, system),
            leading: monomials(&segment.leading, system),
            dimension: signed(segment.dimension),
            parameter_dimension: segment.piece.closure.dimension(),
            partial: segment.is_partial,
        });
    }
    Ok(Found { segments })
}

impl fmt::Display for Found {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.segments.is_empty() {
            return out.write_str(NO_VALUES);
        }
        let rows = self.segments.iter().zip(1..).map(|(segment, number)| {
            let mut values: Vec<String> =
                segment.values.clauses.iter().map(|clause| clause.join(" or ")).collect();
            values.extend(values.is_empty().then(|| ALL_VALUES.to_owned()));
            let (mut basis, mut solutions) = (segment.basis.clone(), solutions(segment.dimension));
            if segment.partial {
                basis.push("(not refined)".to_owned());
                solutions.insert_str(0, "at most ");
            }
            basis.extend(basis.is_empty().then(|| "0".to_owned()));
            vec![vec![number.to_string()], values, vec![solutions], basis]
        });
        out.write_str(&table(&["#", "parameters", "solutions", "basis"], rows))
    }
}
