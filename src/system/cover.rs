//! The canonical comprehensive Gröbner system.

use std::fmt;

use serde::Serialize;

use super::AlgebraError;
use super::parametric::{ALL_VALUES, NO_VALUES, Values, family, monomials, signed, solutions, unsigned};
use super::table::table;
use super::write::written;
use crate::algebra::comprehensive::cover;
use crate::algebra::primes::Prime;
use crate::budget::Budget;
use crate::syntax::system::System;

#[derive(Serialize)]
pub struct Found {
    classes: usize,
    segments: Vec<Segment>,
    #[serde(skip)]
    assumed_nonzero: Vec<String>,
}

/// A class has several of these if `zero` and `nonzero` cannot describe it at once.
#[derive(Serialize)]
struct Segment {
    class: usize,
    #[serde(flatten)]
    values: Values,
    components: Vec<Component>,
    leading: Vec<String>,
    /// The members of all the sheaves.
    basis: Vec<String>,
    sheaves: Vec<Vec<String>>,
    dimension: i64,
}

#[derive(Serialize)]
struct Component {
    prime: Vec<String>,
    holes: Vec<Vec<String>>,
}

pub fn solve(system: &System, budget: &Budget) -> Result<Found, AlgebraError> {
    let family = family(system, budget)?;
    let classes = cover(&family, budget)?;
    let generators = |prime: &Prime| unsigned(prime.generators(), system);
    let mut segments = Vec::new();
    for (class, number) in classes.iter().zip(1..) {
        let sheaves: Vec<_> = class.sheaves.iter().map(|sheaf| written(sheaf, system)).collect();
        for level in &class.levels {
            let components = level.components.iter().map(|(prime, holes)| Component {
                prime: generators(prime),
                holes: holes.iter().map(generators).collect(),
            });
            segments.push(Segment {
                class: number,
                values: Values::new(&level.conditions, system, budget)?,
                components: components.collect(),
                leading: monomials(&class.leading, system),
                basis: sheaves.concat(),
                sheaves: sheaves.clone(),
                dimension: signed(class.dimension),
            });
        }
    }
    Ok(Found {
        classes: classes.len(),
        segments,
        assumed_nonzero: unsigned(family.space().nonzero(), system),
    })
}

impl Component {
    fn entries(&self) -> impl Iterator<Item = String> {
        let variety = |generators: &Vec<String>| format!("V({})", generators.join(", "));
        let top = if self.prime.is_empty() { ALL_VALUES.to_owned() } else { variety(&self.prime) };
        [top].into_iter().chain(self.holes.iter().map(move |hole| format!("\\ {}", variety(hole))))
    }
}

impl fmt::Display for Found {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.segments.is_empty() {
            return out.write_str(NO_VALUES);
        }
        let rows = self.segments.chunk_by(|a, b| a.class == b.class).map(|class| {
            let first = &class[0];
            let mut values = Vec::new();
            for component in class.iter().flat_map(|segment| &segment.components) {
                let start = values.len();
                values.extend(component.entries());
                values[start].insert_str(0, if start == 0 { "" } else { "or " });
            }
            let sheaf = |members: &Vec<String>| match &members[..] {
                [only] => only.clone(),
                _ => format!("{{{}}}", members.join(", ")),
            };
            let mut basis: Vec<String> = first.sheaves.iter().map(sheaf).collect();
            basis.extend(basis.is_empty().then(|| "0".to_owned()));
            vec![
                vec![first.class.to_string()],
                values,
                vec![solutions(first.dimension)],
                first.leading.clone(),
                basis,
            ]
        });
        out.write_str(&table(&["#", "parameters", "solutions", "leading", "basis"], rows))?;
        if self.segments.iter().any(|segment| segment.basis.len() > segment.sheaves.len()) {
            writeln!(
                out,
                "\nOf polynomials in braces, any that is not zero at the given parameters serves."
            )?;
        }
        if !self.assumed_nonzero.is_empty() {
            writeln!(out, "\nThroughout, {} != 0.", self.assumed_nonzero.join(" != 0, "))?;
        }
        Ok(())
    }
}
