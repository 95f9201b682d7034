//! Which of the algebraic cases have real figures.
//!
//! A case in which a claim fails must get a verified figure or be shown empty. That speaks of its generic
//! figures, so the special figures that it may still have are explored as components of their own.

mod borders;
mod sampling;

use std::rc::Rc;

pub use self::borders::Unexamined;
use self::sampling::{Draws, Sight};
use crate::algebra::cases::{Case, Component, End, Exploration, Reality, Reducer};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::figure::Figure;
use crate::poly::{Poly, Var};
use crate::sort::Sort;

/// The figures kept of one case.
const FIGURES_OF_A_CASE: usize = 48;

/// What is known of a statement from outside the analysis, and what is asked of it.
#[derive(Clone, Copy, Default)]
pub struct Known {
    pub has_figure: bool,
    /// No figure seen so far goes against a claim.
    pub seems_true: bool,
    /// Every case is to get figures or be ruled out, even if no verdict depends on it.
    pub wants_every_figure: bool,
}

pub struct Analysis<'b, R> {
    pub exploration: Exploration<'b, R>,
    /// For each case, its verified figures. Each refutes all the claims that fail in the case.
    pub figures: Vec<Vec<Figure>>,
    pub unexamined: Vec<Unexamined<'b>>,
    /// The number of cases whose reality has been looked into.
    examined: usize,
    /// For each of those: whether a figure was sought though it holds, and whether its border was explored.
    was_searched: Vec<bool>,
    was_bordered: Vec<bool>,
    /// The number of cases whose discontinuities have been explored.
    continuous: usize,
    /// What is left of the allowance.
    work_for_borders: u64,
    /// The polynomials whose zeros on a component took more than that.
    given_up: Vec<(Rc<Component<'b>>, Poly)>,
    known: Known,
    budget: &'b Budget,
}

impl<'b, R: Reducer> Analysis<'b, R> {
    pub fn new(exploration: Exploration<'b, R>, known: Known, budget: &'b Budget) -> Result<Self, Stop> {
        let mut analysis = Analysis {
            exploration,
            figures: Vec::new(),
            unexamined: Vec::new(),
            examined: 0,
            was_searched: Vec::new(),
            was_bordered: Vec::new(),
            continuous: 0,
            given_up: Vec::new(),
            work_for_borders: allowance::BORDERS,
            known,
            budget,
        };
        loop {
            analysis.examine_new_cases(known.seems_true && !analysis.exploration.is_constrained)?;
            if analysis.examined == analysis.exploration.cases.len() {
                analysis.examine_holding_cases()?;
                analysis.explore_borders()?;
            }
            if analysis.examined == analysis.exploration.cases.len() {
                return Ok(analysis);
            }
        }
    }

    /// Whether each claim holds, if the case is alive.
    pub fn claims(&self, place: usize) -> Option<&[bool]> {
        match &self.exploration.cases[place].1 {
            End::Reached(claims) => Some(claims),
            _ => None,
        }
    }

    pub fn case(&self, place: usize) -> &Case<'b, R> {
        &self.exploration.cases[place].0
    }

    pub fn alive(&self) -> Vec<usize> {
        (0..self.exploration.cases.len()).filter(|&place| self.claims(place).is_some()).collect()
    }

    pub fn fails(&self, place: usize) -> bool {
        self.claims(place).is_some_and(|claims| claims.contains(&false))
    }

    pub fn holds_some(&self, place: usize) -> bool {
        self.claims(place).is_some_and(|claims| claims.contains(&true))
    }

    pub fn is_real(&self, place: usize) -> bool {
        self.figures.get(place).is_some_and(|figures| !figures.is_empty())
    }

    /// Whether every case has been shown to have no figure at all.
    pub fn is_inconsistent(&self) -> bool {
        !self.known.has_figure && self.alive().is_empty() && self.unexamined.is_empty()
    }

    fn examine_new_cases(&mut self, seems_true: bool) -> Result<(), Stop> {
        let new = std::mem::replace(&mut self.examined, self.exploration.cases.len())..self.examined;
        self.figures.resize(self.examined, Vec::new());
        self.was_searched.resize(self.examined, false);
        self.was_bordered.resize(self.examined, false);
        let failing: Vec<usize> = new.clone().filter(|&place| self.fails(place)).collect();
        if seems_true {
            for &place in &failing {
                self.try_to_rule_out(place, 0)?;
            }
        }
        if self.known.has_figure
            && !self.exploration.is_constrained
            && !failing.iter().any(|&place| self.fails(place))
        {
            return Ok(());
        }
        let mut components: Vec<Rc<Component>> = Vec::new();
        for place in new.filter(|&place| self.claims(place).is_some()) {
            if !components.iter().any(|known| Rc::ptr_eq(known, &self.case(place).component)) {
                components.push(self.case(place).component.clone());
            }
        }
        let count = if failing.is_empty() && !self.known.wants_every_figure {
            2
        } else {
            2 * FIGURES_OF_A_CASE + 4 * failing.len()
        };
        for component in components {
            self.sample(&component, Draws { count, attempts: 60, ..Draws::default() })?;
        }
        failing.into_iter().try_for_each(|place| self.find_or_rule_out(place))
    }

    /// A case that holds needs a figure only if nothing else shows that there is one, or if another fails.
    fn examine_holding_cases(&mut self) -> Result<(), Stop> {
        let alive = self.alive();
        let some_fail = alive.iter().any(|&place| self.fails(place));
        let mut holding: Vec<usize> = alive.into_iter().filter(|&place| !self.fails(place)).collect();
        holding.order_by_key(|&place| std::cmp::Reverse(self.case(place).component.dimension()));
        for &place in &holding {
            let dimension = |place: usize| self.case(place).component.dimension();
            let is_shown =
                holding.iter().any(|&other| self.is_real(other) && dimension(other) >= dimension(place));
            if (!is_shown || self.known.wants_every_figure)
                && (some_fail || !self.known.has_figure)
                && !std::mem::replace(&mut self.was_searched[place], true)
            {
                self.find_or_rule_out(place)?;
            }
        }
        Ok(())
    }

    /// Ends the case if it has no figure, and otherwise returns where one may be.
    fn try_to_rule_out(&mut self, place: usize, work: u64) -> Result<Vec<(Var, f64)>, Stop> {
        let (case, end) = &mut self.exploration.cases[place];
        if let Some(step) = case.first_violation()? {
            *end = End::Undefined(step);
            return Ok(Vec::new());
        }
        match case.reality(work)? {
            Reality::Empty(emptiness) => *end = End::Empty(emptiness),
            Reality::Likely(point) => return Ok(point),
            Reality::Unknown => {}
        }
        Ok(Vec::new())
    }

    fn find_or_rule_out(&mut self, place: usize) -> Result<(), Stop> {
        let is_settled = |analysis: &Self| analysis.is_real(place) || analysis.claims(place).is_none();
        if is_settled(self) {
            return Ok(());
        }
        let component = self.case(place).component.clone();
        // Once a claim is known to fail, one more failing case changes no verdict and is worth less work.
        let is_decisive = !self.fails(place)
            || !self.alive().into_iter().any(|other| {
                self.is_real(other)
                    && self.claims(other) == self.claims(place)
                    && Rc::ptr_eq(&self.case(other).component, &component)
            });
        let (work, count) =
            if is_decisive { (allowance::SIGNS, 300) } else { (allowance::SIGNS_OF_A_FURTHER_CASE, 0) };
        let likely = self.try_to_rule_out(place, work)?;
        let pins = [(likely.clone(), if likely.is_empty() { 0 } else { 64 }), (Vec::new(), count)];
        for (pinned, count) in pins.into_iter().filter(|(_, count)| *count > 0) {
            for (sharpenings, count) in [count, 16, 4, 2].into_iter().enumerate() {
                let draws = Draws {
                    count,
                    attempts: count.min(100) + 4,
                    sharpenings,
                    pinned: pinned.clone(),
                    wanted: Some(place),
                    only_generic: false,
                };
                if is_settled(self)
                    || self
                        .budget
                        .attempt(allowance::SEARCH_FOR_A_FIGURE, || self.sample(&component, draws))?
                        != Some(Sight::Blurred)
                {
                    break;
                }
            }
        }
        let total = self.exploration.space.statement.steps.len();
        if !is_settled(self) && self.case(place).next < total {
            // The steps that the claims do not need may be what rules the case out, or what blurs its figures.
            let mut parts = self.exploration.follow(self.case(place).clone(), total)?;
            self.exploration.cases[place].1 = End::Continued;
            self.exploration.cases.append(&mut parts);
        }
        Ok(())
    }
}
