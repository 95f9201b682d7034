//! For which parameter values a system has a complex solution.

use std::fmt;

use serde::Serialize;

use super::AlgebraError;
use super::parametric::Values;
use crate::algebra::comprehensive::{Problem, projection};
use crate::budget::Budget;
use crate::syntax::system::System;

#[derive(Serialize)]
pub struct Found {
    formula: String,
    segments: Vec<Values>,
}

impl fmt::Display for Found {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}", formula(&self.segments, "\nor "))
    }
}

pub fn solve(system: &System, budget: &Budget) -> Result<Found, AlgebraError> {
    let sets = projection(Problem::from(system), &system.inequations, budget)?;
    let segments = sets.iter().map(|set| Values::new(&set.conditions, system, budget));
    let segments = segments.collect::<Result<Vec<_>, _>>()?;
    Ok(Found { formula: formula(&segments, " or "), segments })
}

fn formula(segments: &[Values], or: &str) -> String {
    let conjunction = |values: &Values| {
        let is_alone = values.clauses.len() == 1;
        let clauses: Vec<_> =
            values.clauses.iter().map(|clause| joined(clause, " or ", "false", is_alone)).collect();
        joined(&clauses, " and ", "true", segments.len() == 1)
    };
    joined(&segments.iter().map(conjunction).collect::<Vec<_>>(), or, "false", true)
}

/// Several parts are put in parentheses, unless they stand alone.
fn joined(parts: &[String], connective: &str, if_empty: &str, is_alone: bool) -> String {
    match parts.len() {
        0 => if_empty.to_owned(),
        count if count == 1 || is_alone => parts.join(connective),
        _ => format!("({})", parts.join(connective)),
    }
}
