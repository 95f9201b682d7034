//! Looking for figures where a case that is empty in general may still have some.

use std::rc::Rc;

use super::Analysis;
use crate::algebra::cases::{Component, End, Reducer};
use crate::algebra::statement::{Relation, Step};
use crate::budget::Stop;
use crate::poly::Poly;

/// The work that exploring one polynomial of a border may take, before it becomes a condition instead.
const BORDER_WORK: u64 = 2_000_000;

impl<'b, R: Reducer> Analysis<'b, R> {
    pub(super) fn explore_borders(&mut self) -> Result<(), Stop> {
        // A proviso is listed as a condition if there are figures, and it is zero throughout none of their cases.
        let real: Vec<usize> = self.alive().into_iter().filter(|&place| self.is_real(place)).collect();
        let zeros = self.alive().into_iter().flat_map(|place| self.case(place).zeros.clone());
        let void: Vec<usize> = if real.is_empty() {
            (0..self.exploration.space.statement.steps.len()).collect()
        } else {
            zeros.collect()
        };
        for place in 0..self.examined {
            let (case, End::Empty(emptiness)) = &mut self.exploration.cases[place] else { continue };
            if std::mem::replace(&mut self.bordered[place], true) || case.component.chain.is_empty() {
                continue;
            }
            let component = case.component.clone();
            let border: Vec<Rc<Poly>> = case
                .border(emptiness, |step| !void.contains(&step))?
                .into_iter()
                .map(|id| case.tower.factor(id))
                .collect();
            border.iter().try_for_each(|poly| self.explore_within_budget(&component, poly))?;
        }
        if self.is_inconsistent() && !std::mem::replace(&mut self.has_explored_provisos, true) {
            self.explore_provisos()?;
        }
        Ok(())
    }

    fn explore_within_budget(&mut self, component: &Component<'b>, poly: &Poly) -> Result<(), Stop> {
        if self.exploration.space.is_real() && is_definite(poly) {
            return Ok(());
        }
        let explored = self.budget.attempt(BORDER_WORK, || self.exploration.descend(component, poly, 0))?;
        if explored.is_none() && !self.unexamined.contains(poly) {
            self.unexamined.push(poly.clone());
        }
        Ok(())
    }

    /// With no generic figure, there may still be one in which a line only touches a circle.
    fn explore_provisos(&mut self) -> Result<(), Stop> {
        let space = self.exploration.space.clone();
        let mut shadows = Vec::new();
        for (case, _) in &mut self.exploration.cases {
            for step in &space.statement.steps[..case.next] {
                if let Step::Require(Relation::Proviso, formula) = *step {
                    let remainder = case.remainder(formula)?;
                    for factor in case.tower.numerator_factors(&remainder)? {
                        shadows.push((case.component.clone(), case.component.shadow(&factor, &case.tower)?));
                    }
                }
            }
        }
        if !space.is_real() {
            self.unexamined.extend(shadows.into_iter().map(|(_, shadow)| shadow));
        } else if !shadows.is_empty() {
            self.exploration.is_constrained = true;
            self.exploration.visit_infinity()?;
            shadows
                .iter()
                .try_for_each(|(component, shadow)| self.explore_within_budget(component, shadow))?;
        }
        Ok(())
    }
}

/// Whether it is plain that a polynomial has no real zero.
fn is_definite(poly: &Poly) -> bool {
    poly.is_sum_of_squares(|_| true) && poly.terms().any(|term| term.powers().next().is_none())
}
