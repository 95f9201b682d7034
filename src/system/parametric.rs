//! What the questions about systems with parameters share: the problem, and sets of parameter values in words.

use serde::Serialize;

use super::AlgebraError;
use super::write::written;
use crate::algebra::comprehensive::{Conditions, Family, Monomial, Problem};
use crate::budget::{Budget, Stop};
use crate::poly::Poly;
use crate::syntax::system::System;

/// Without the system's inequations.
impl From<&System> for Problem {
    fn from(system: &System) -> Problem {
        let System { polynomials, blocks, parameters, zero, nonzero, .. } = system.clone();
        Problem { polynomials, blocks, parameters, zero, nonzero }
    }
}

/// An inequation on the parameters alone counts as an assumption.
pub fn family(system: &System, budget: &Budget) -> Result<Family, AlgebraError> {
    let mut problem = Problem::from(system);
    for p in &system.inequations {
        if p.vars().iter().any(|var| system.variables.contains(var)) {
            let p = one(p, system);
            return Err(AlgebraError::Unsuitable(format!(
                "`{p} != 0` holds a variable: write `t*({p}) = 1` with a new variable t, or use `wugeo algebra eliminate`"
            )));
        }
        problem.nonzero.push(p.clone());
    }
    Ok(Family::new(problem, budget)?)
}

fn one(p: &Poly, system: &System) -> String {
    written(std::slice::from_ref(p), system).concat()
}

/// Polynomials whose sign does not matter, each without a leading minus.
pub fn unsigned(polynomials: &[Poly], system: &System) -> Vec<String> {
    let write = |p: &Poly| {
        Some(one(p, system)).filter(|text| !text.starts_with('-')).unwrap_or_else(|| one(&-p, system))
    };
    polynomials.iter().map(write).collect()
}

pub fn monomials(leading: &[Monomial], system: &System) -> Vec<String> {
    leading.iter().map(|powers| one(&Poly::monomial(1.into(), powers), system)).collect()
}

/// The dimension of a set of solutions, as JSON gives it.
pub fn signed(dimension: Option<usize>) -> i64 {
    dimension.map_or(-1, |dimension| dimension as i64)
}

/// The same for a table.
pub fn solutions(dimension: i64) -> String {
    match dimension {
        ..0 => "none".to_owned(),
        0 => "finite".to_owned(),
        _ => format!("dimension {dimension}"),
    }
}

/// The parameter values where all of `zero` vanish and not all of `nonzero` do.
#[derive(Serialize)]
pub struct Values {
    zero: Vec<String>,
    nonzero: Vec<String>,
    /// The same set as clauses that all hold, each a list of alternatives.
    #[serde(skip)]
    pub clauses: Vec<Vec<String>>,
}

impl Values {
    pub fn new(conditions: &Conditions, system: &System, budget: &Budget) -> Result<Values, Stop> {
        let zero = unsigned(&conditions.zero, system);
        let equations = zero.iter().map(|p| vec![format!("{p} = 0")]);
        let inequations = (conditions.nonzero.iter())
            .map(|list| unsigned(list, system).iter().map(|p| format!("{p} != 0")).collect());
        let clauses = equations.chain(inequations).collect();
        Ok(Values { zero, nonzero: unsigned(&conditions.nonzero_products(budget)?, system), clauses })
    }
}

pub const NO_VALUES: &str = "No parameter values meet the assumptions.\n";
pub const ALL_VALUES: &str = "all values";
