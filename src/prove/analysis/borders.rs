//! Exploring the special figures that the generic ones of the cases do not speak for: the borders of empty cases,
//! and the places where a step is not continuous.

use std::rc::Rc;

use super::Analysis;
use crate::algebra::cases::{Component, End, Exploration, Reducer};
use crate::algebra::formula::Formula;
use crate::algebra::real::{Ball, Narrow, real_roots};
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::allowance;
use crate::budget::Stop;
use crate::poly::{Int, Poly};

/// Special figures that a limit kept from being examined.
pub enum Unexamined<'b> {
    /// Those in which the formula of this step is zero: a closed bound or a discontinuity.
    Step(StepIndex, Formula),
    /// Those of a component in which a polynomial in the parameters is zero.
    Zeros(Rc<Component<'b>>, Poly),
}

impl<'b, R: Reducer> Analysis<'b, R> {
    pub(super) fn explore_borders(&mut self) -> Result<(), Stop> {
        let space = self.exploration.space.clone();
        let steps = &space.statement.steps;
        for place in std::mem::replace(&mut self.continuous, self.examined)..self.examined {
            for (index, step) in steps[..self.case(place).next].iter().enumerate() {
                if let Step::Require(Relation::Discontinuity, formula) = *step {
                    self.explore_zeros(place, index, formula, index)?;
                }
            }
        }
        for place in 0..self.examined {
            if matches!(self.exploration.cases[place].1, End::Empty(_))
                && !std::mem::replace(&mut self.was_bordered[place], true)
            {
                self.explore_border(place)?;
            }
        }
        Ok(())
    }

    /// Explores the special figures of an empty case, by the argument or by the component: first the way with
    /// the simpler polynomials, and the other if that is given up.
    fn explore_border(&mut self, place: usize) -> Result<(), Stop> {
        let (space, component) = (self.exploration.space.clone(), self.case(place).component.clone());
        let is_followed_throughout = self.exploration.is_followed_throughout(&component);
        let (case, End::Empty(emptiness)) = &mut self.exploration.cases[place] else { return Ok(()) };
        let (count, emptiness) = (case.next, emptiness.clone());
        if !component.chain.is_empty() {
            let border = case.border(&emptiness)?;
            if border.is_empty() {
                return Ok(());
            }
            let mut singularities = [case.singularities()?, case.outside_the_stratum()?].concat();
            if !is_followed_throughout {
                singularities.extend(case.zeros_of_signs(&emptiness)?);
            }
            let degree = |polys: &[Poly]| polys.iter().map(Poly::total_degree).sum::<u32>();
            let is_simpler = degree(&border) < degree(&singularities);
            if is_simpler && self.are_explored(place, &border, count)? {
                return Ok(());
            }
            if !self.are_explored(place, &singularities, count)? {
                return self.explore_on_component(place, border, count);
            }
        }
        for index in self.exploration.cases[place].0.bounds_relied_on(&emptiness)? {
            let bound = space.statement.steps[index].closed_bound();
            bound.into_iter().try_for_each(|bound| self.explore_zeros(place, index, bound, count))?;
        }
        Ok(())
    }

    /// Explores the figures of a case that meet `count` steps, and in which the formula of a step is zero.
    fn explore_zeros(
        &mut self,
        place: usize,
        step: StepIndex,
        formula: Formula,
        count: StepIndex,
    ) -> Result<(), Stop> {
        if !self.case(place).component.chain.is_empty() {
            let zeros = self.exploration.cases[place].0.zeros_of(formula, count)?;
            return self.explore_on_component(place, zeros, count);
        }
        if self.unexamined.iter().any(|known| matches!(known, Unexamined::Step(own, _) if *own == step)) {
            return Ok(());
        }
        let mut case = self.case(place).clone();
        let explore = |exploration: &mut Exploration<'b, R>| {
            let zeros = case.zeros_of(formula, count)?;
            if zeros.is_empty() && !case.depends_on_a_slope(formula)? {
                return Ok(true);
            }
            if case.space.is_real() {
                exploration.constrain()?;
                zeros.iter().try_for_each(|poly| exploration.descend(&case.component, poly, 0))?;
            }
            Ok(case.space.is_real())
        };
        if self.within_allowance(explore)? != Some(true) {
            self.unexamined.push(Unexamined::Step(step, formula));
        }
        Ok(())
    }

    fn within_allowance<T>(
        &mut self,
        explore: impl FnOnce(&mut Exploration<'b, R>) -> Result<T, Stop>,
    ) -> Result<Option<T>, Stop> {
        let (start, work) =
            (self.budget.spent(), (self.work_for_borders / 2).max(allowance::LEAST_FOR_A_BORDER));
        let explored = match self.budget.attempt(work, || explore(&mut self.exploration)) {
            Err(Stop::Limit(_)) => Ok(None),
            explored => explored,
        };
        self.work_for_borders = self.work_for_borders.saturating_sub(self.budget.spent() - start);
        explored
    }

    /// Explores the zeros of each polynomial among the figures of a case that meet `count` steps, unless one of them
    /// is given up. Strata can do that only if the stratum of the case leaves out no figure.
    fn are_explored(&mut self, place: usize, polys: &[Poly], count: StepIndex) -> Result<bool, Stop> {
        let case = &mut self.exploration.cases[place].0;
        let component = case.component.clone();
        if self.given_up.iter().any(|(own, poly)| Rc::ptr_eq(own, &component) && polys.contains(poly)) {
            return Ok(false);
        }
        let by_strata =
            !polys.is_empty() && !component.links.is_empty() && case.outside_the_stratum()?.is_empty();
        // The last step of the case may be an equation that it does not meet.
        let met = count.min(case.next - 1);
        for poly in polys {
            let explored = self.within_allowance(|exploration| match by_strata {
                true => exploration.explore_zeros(&component, poly, met),
                false => exploration.descend(&component, poly, 0),
            })?;
            if explored.is_none() {
                self.given_up.push((component.clone(), poly.clone()));
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn explore_on_component(
        &mut self,
        place: usize,
        border: Vec<Poly>,
        count: StepIndex,
    ) -> Result<(), Stop> {
        let component = self.case(place).component.clone();
        for poly in border {
            if !self.are_explored(place, std::slice::from_ref(&poly), count)?
                && !self.has_no_real_point(&component, &poly)?
            {
                self.unexamined.push(Unexamined::Zeros(component.clone(), poly));
            }
        }
        Ok(())
    }

    /// Whether a polynomial, or one of a component's chain, is in one parameter and has no real root.
    fn has_no_real_point(&self, component: &Component, poly: &Poly) -> Result<bool, Stop> {
        for poly in component.chain.iter().map(|(_, poly)| poly).chain([poly]) {
            if let [var] = poly.vars()[..]
                && var.index() < component.values.len()
            {
                let balls: Vec<Narrow> = poly
                    .coefficients(var)
                    .iter()
                    .map(|own| Narrow::ratio(&own.leading_coefficient(), &Int::one(), 0))
                    .collect();
                if real_roots(&balls, self.budget)?.is_some_and(|roots| roots.is_empty()) {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}
