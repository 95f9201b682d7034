//! The equations that a figure has still to meet, which bound the strata that it must be looked for in.
//!
//! Let a case of dimension `d` fail an equation. Each figure of its closure lies in an irreducible set `Z` of those that
//! meet this equation and the `k` steady ones that follow. By Krull's theorem `Z` has dimension `d − 1 − k` at least, so
//! it lies in no component with a longer chain than that allows. And a polynomial is zero on all of `Z` or not zero at
//! its generic point, so the zeros of an initial can be set apart once for all further descents. A component with
//! `longest` or `nonzero` answers only for such sets.
//!
//! `Z` ends at a break: a step after which the figure need not be a limit of the generic points of `Z`.

use super::ring::{Ring, Table};
use crate::algebra::formula::Operation;
use crate::algebra::statement::{Relation, Statement, Step, StepIndex, WhichRoot};
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly, Var};
use crate::random::Random;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// An equation that holds in the closure of any case in which it holds.
    Steady,
    Break,
    /// Any other step. Among them is an equation with an indicator, which may hold in a case and fail on a part of it.
    Other,
}

/// One role for each step.
pub struct Equations(Vec<Role>);

impl Equations {
    pub fn of(statement: &Statement) -> Equations {
        let Statement { formulas, steps, .. } = statement;
        let mut is_indicator = vec![false; statement.variable_count];
        let (mut holds_one, mut seen) = (vec![false; formulas.len()], vec![false; formulas.len()]);
        let role = |step: &Step| match *step {
            Step::Indicator { var, .. } => {
                is_indicator[var.index()] = true;
                Role::Other
            }
            Step::Require(Relation::Zero, formula) => {
                for part in formulas.new_parts(&[formula], &mut seen) {
                    holds_one[part.index()] = match formulas.operation(part) {
                        Operation::Var(var) => is_indicator[var.index()],
                        other => other.operands().into_iter().flatten().any(|own| holds_one[own.index()]),
                    };
                }
                if holds_one[formula.index()] { Role::Other } else { Role::Steady }
            }
            Step::Require(Relation::Discontinuity, _)
            | Step::Root { which: WhichRoot::Either(Some(_)), .. } => Role::Break,
            _ => Role::Other,
        };
        Equations(steps.iter().map(role).collect())
    }

    /// Whether a case that fails an equation is a conjugate's, in a component whose figures meet `met` steps.
    pub fn was_met(&self, index: StepIndex, met: StepIndex) -> bool {
        index < met && self.0[index] == Role::Steady
    }

    /// Whether the sets that such a component answers for meet a later equation.
    pub fn is_met_by_sets(&self, index: StepIndex, met: StepIndex) -> bool {
        self.0[index] == Role::Steady && self.0.get(met..index).is_some_and(|own| !own.contains(&Role::Break))
    }

    /// The most links that an equation and those after it add to a chain.
    pub fn most_links(&self, index: StepIndex) -> usize {
        let later = self.0[index + 1..].iter().take_while(|&&own| own != Role::Break);
        1 + later.filter(|&&own| own == Role::Steady).count()
    }
}

/// Whether two polynomials in the parameters and the constants certainly have no common factor.
///
/// Such a factor has a parameter of both. It keeps its degree in that parameter when the others are given values at
/// which the initial of the first polynomial is not zero, and the resultant is then zero.
pub fn are_coprime(
    [first, second]: [&Poly; 2],
    parameters: usize,
    constants: &[Rc<Poly>],
    budget: &Budget,
) -> Result<bool, Stop> {
    let (mut ring, mut random) = (Ring::new(Table::default(), parameters, budget), Random::new(1));
    ring.generators = constants.to_vec();
    let point: Vec<Poly> =
        (0..parameters).map(|_| Poly::one().scale(&Int::from(2 + random.below(1 << 12) as i64))).collect();
    let of_parameters = |poly: &Poly| poly.vars().into_iter().filter(|var| var.index() < parameters);
    let image = |poly: &Poly, kept: Var| {
        let mut others = of_parameters(poly).filter(|&var| var != kept);
        others.try_fold(poly.clone(), |own, var| own.substitute(var, &point[var.index()], budget))
    };
    for var in of_parameters(first).filter(|&var| second.contains(var)) {
        let (own, other) = (image(first, var)?, image(second, var)?);
        if !own.contains(var) || !other.contains(var) {
            return Ok(false);
        }
        for poly in [own.coefficient(var, first.degree(var)), own.resultant(&other, var, budget)?] {
            if !ring.is_invertible(&ring.value(poly)?)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
