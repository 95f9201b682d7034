//! Following all cases to their ends, over all the components that the equations lead to.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::steps::Progress;
use super::worklist::Worklist;
use super::{Case, Component, End, Ranking, Reducer, Space, TriangularSet};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Statement, Step, StepIndex};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

/// The most points on circles, and free lines, in a theorem whose hypotheses hold equations.
pub const MAX_SLOPES: usize = 10;

pub struct Exploration<'b, R> {
    pub space: Rc<Space>,
    pub cases: Vec<(Case<'b, R>, End)>,
    /// Whether some equation is not met by all values of the parameters.
    pub is_constrained: bool,
    pub(super) budget: &'b Budget,
    /// One for each set of infinite slopes.
    wholes: Vec<Rc<Component<'b>>>,
    /// Each with the number of steps whose equations it was expected to meet.
    pub(super) visited: Vec<(Rc<Component<'b>>, StepIndex)>,
    /// The infinite slopes, the equations and the steps to be met of each finished descent.
    descents: FxHashSet<(Vec<Var>, Vec<Poly>, StepIndex)>,
    /// The components with a case whose unmet equation was not pursued, as it is a conjugate's.
    pub(super) with_conjugates: Vec<Rc<Component<'b>>>,
    /// Polynomials in the parameters that are zero in no figure.
    pub(super) nonzero: Vec<Poly>,
}

/// Makes an [`Exploration`], and can be stopped and resumed.
pub struct Explorer<'b, R> {
    space: Rc<Space>,
    whole: Rc<Component<'b>>,
    worklist: Worklist<'b, R>,
    /// Whether a component is left out at once if a later step excludes it.
    looks_ahead: bool,
}

impl<'b, R: Reducer> Explorer<'b, R> {
    pub fn new(space: Rc<Space>, budget: &'b Budget) -> Result<Self, Stop> {
        let whole = Rc::new(Component::whole(&space, Vec::new(), budget)?);
        let worklist = Worklist::new(Case::new(space.clone(), whole.clone()), space.statement.essential);
        Ok(Explorer { space, whole, worklist, looks_ahead: true })
    }

    /// Follows a component that a later step excludes as far as that step.
    pub fn with_excluded_components(self) -> Self {
        Explorer { looks_ahead: false, ..self }
    }

    pub fn progress(&self) -> f64 {
        self.worklist.progress()
    }

    /// Follows the essential steps. `None` if equations bind parameters that are not real.
    pub fn resume(&mut self) -> Result<Option<Exploration<'b, R>>, Stop> {
        self.worklist.advance(0)?;
        let mut exploration = Exploration::over(self.space.clone(), self.whole.clone());
        exploration.is_constrained = self.worklist.ended.iter().any(|(_, end)| matches!(end, End::Unmet(_)));
        if !exploration.is_constrained {
            exploration.cases = std::mem::take(&mut self.worklist.ended);
        } else if self.space.is_real() {
            exploration.nonzero = exploration.nonzero_polynomials(self.looks_ahead)?;
            exploration.settle(self.worklist.ended.clone(), 0)?;
            exploration.visit_infinity()?;
        } else {
            return Ok(None);
        }
        Ok(Some(exploration))
    }
}

impl<'b, R: Reducer> Exploration<'b, R> {
    /// All that an [`Explorer`] does, at once.
    pub fn new(space: Rc<Space>, budget: &'b Budget) -> Result<Option<Self>, Stop> {
        Explorer::new(space, budget)?.resume()
    }

    fn over(space: Rc<Space>, whole: Rc<Component<'b>>) -> Self {
        Exploration {
            space,
            cases: Vec::new(),
            is_constrained: true,
            budget: whole.tower.budget,
            wholes: vec![whole],
            visited: Vec::new(),
            descents: FxHashSet::default(),
            with_conjugates: Vec::new(),
            nonzero: Vec::new(),
        }
    }

    /// One whose equations are to be met stratum by stratum.
    pub fn without_cases(space: Rc<Space>, budget: &'b Budget) -> Result<Self, Stop> {
        let whole = Rc::new(Component::whole(&space, Vec::new(), budget)?);
        let mut exploration = Exploration::over(space, whole);
        let nonzero =
            budget.attempt(allowance::NONZERO_FOR_BORDERS, || exploration.nonzero_polynomials(true))?;
        exploration.nonzero = nonzero.unwrap_or_default();
        Ok(exploration)
    }

    /// The cases that the steps would have if no equation bound their parameters.
    pub fn without_equations(&self) -> Result<Vec<(Case<'b, R>, End)>, Stop> {
        let mut statement = Statement { claims: Vec::new(), ..self.space.statement.clone() };
        for step in &mut statement.steps {
            if let Step::Require(Relation::Zero | Relation::ZeroBySigns, _) = step {
                *step = Step::Require(Relation::KnownNonNegative, Formula::ONE);
            }
        }
        let count = statement.essential;
        self.follow(Case::new(Rc::new(Space::new(statement)), self.wholes[0].clone()), count)
    }

    /// Follows a case until `count` steps are done, and decides the claims where it gets that far.
    pub fn follow(&self, start: Case<'b, R>, count: StepIndex) -> Result<Vec<(Case<'b, R>, End)>, Stop> {
        let mut worklist = Worklist::new(start, count);
        worklist.advance(self.cases.len())?;
        Ok(worklist.ended)
    }

    /// Whether the cases of a component speak for all of its real points, whichever roots and signs those take.
    pub fn is_followed_throughout(&self, component: &Rc<Component<'b>>) -> bool {
        !self.with_conjugates.iter().any(|own| Rc::ptr_eq(own, component))
    }

    /// Records the cases, and goes down to the components on which their unmet equations hold. An equation
    /// among the first `met` steps was to be met already: where it is not, the case was a conjugate's.
    fn settle(&mut self, cases: Vec<(Case<'b, R>, End)>, met: StepIndex) -> Result<(), Stop> {
        for (mut case, end) in cases {
            let mut descent = None;
            if let End::Unmet(index) = end
                && let (true, Step::Require(_, formula)) =
                    (!self.space.was_met(index, met), &self.space.statement.steps[index])
            {
                let remainder = case.remainder(*formula)?;
                let mut norms = Vec::new();
                for factor in case.tower.numerator_factors(&remainder)? {
                    norms.push(case.component.norm(&factor, &case.tower)?);
                }
                descent = Some((case.component.clone(), norms, index + 1));
            }
            if matches!(end, End::Unmet(index) if self.space.was_met(index, met)) {
                self.with_conjugates.push(case.component.clone());
            }
            self.cases.push((case, end));
            if let Some((component, norms, met)) = descent {
                norms.iter().try_for_each(|norm| self.descend(&component, norm, met))?;
            }
        }
        Ok(())
    }

    /// Explores the components of one dimension less on which a polynomial in the parameters vanishes.
    pub fn descend(&mut self, component: &Component<'b>, poly: &Poly, met: StepIndex) -> Result<(), Stop> {
        let whole = match self.wholes.iter().find(|whole| whole.infinite == component.infinite) {
            Some(whole) => whole.clone(),
            None => Rc::new(Component::whole(&self.space, component.infinite.clone(), self.budget)?),
        };
        for (factor, _) in poly.factor(self.budget)?.factors {
            let descent = (
                component.infinite.clone(),
                [&component.equations[..], std::slice::from_ref(&factor)].concat(),
                met,
            );
            if self.nonzero.contains(&factor) || self.descents.contains(&descent) {
                continue;
            }
            let equations = &descent.1;
            for set in self.triangular_sets(component, equations)? {
                // The equations have further zeros where initials vanish. One of too high a dimension may hide a
                // component that is sought, and need not meet any hypothesis yet.
                let met = if set.len() > component.chain.len() { met } else { 0 };
                let known: Vec<Poly> =
                    equations.iter().chain(set.iter().map(|(_, poly)| poly)).cloned().collect();
                whole.parts(&set, &known)?.into_iter().try_for_each(|part| self.visit(Rc::new(part), met))?;
            }
            self.descents.insert(descent);
        }
        Ok(())
    }

    /// The reducer's sets for equations that hold on a part of the component, of one dimension less.
    fn triangular_sets(&self, component: &Component, equations: &[Poly]) -> Result<Vec<TriangularSet>, Stop> {
        let ranking = Ranking::new(component, equations);
        let zero = ranking.ranked(ranking.constants.iter().chain(equations));
        let length = ranking.constants.len() + component.chain.len() + 1;
        let sets = R::triangular_sets(&zero, &ranking.ranked(&self.nonzero), length, self.budget)?;
        Ok(sets.iter().map(|set| ranking.restored_set(set)).collect())
    }

    fn visit(&mut self, component: Rc<Component<'b>>, met: StepIndex) -> Result<(), Stop> {
        for (known, known_met) in &self.visited {
            let covers = *known_met <= met || self.space.last_equation < Some(met.min(*known_met));
            if covers && component.equals(known)? {
                return Ok(());
            }
        }
        let cases =
            self.follow(Case::new(self.space.clone(), component.clone()), self.space.statement.essential)?;
        self.settle(cases, met)?;
        self.visited.push((component, met));
        Ok(())
    }

    /// Makes ready to descend, though all parameter values meet the equations.
    pub fn constrain(&mut self) -> Result<(), Stop> {
        if !self.is_constrained {
            self.nonzero = self.nonzero_polynomials(true)?;
            self.visit_infinity()?;
            self.is_constrained = true;
        }
        Ok(())
    }

    /// Explores the figures that finite slopes miss. An equation may confine a whole case to them.
    fn visit_infinity(&mut self) -> Result<(), Stop> {
        let sets = self.space.sets_of_slopes(MAX_SLOPES)?;
        for (choice, infinite) in sets.into_iter().enumerate().skip(self.wholes.len()) {
            let whole = Rc::new(Component::whole(&self.space, infinite, self.budget)?);
            self.wholes.push(whole.clone());
            self.visit(whole, 0).inspect_err(|_| self.wholes.truncate(choice))?;
        }
        Ok(())
    }

    /// The factors of what the steps before the first split require not to be zero, where it has no pole
    /// and cannot jump. Steps after an unmet equation count only if it `looks_ahead`.
    fn nonzero_polynomials(&self, looks_ahead: bool) -> Result<Vec<Poly>, Stop> {
        let mut case = Case::<R>::new(self.space.clone(), self.wholes[0].clone());
        let (steps, mut nonzero) = (&self.space.statement.steps, Vec::new());
        while case.next < self.space.statement.essential && !steps[case.next].may_jump() {
            if let Step::Require(Relation::NonZero | Relation::Positive, formula) = steps[case.next] {
                let element = case.remainder(formula).and_then(|element| case.tower.examined(&element))?;
                let factors =
                    element.powers.iter().map(|&(id, exponent)| ((*case.tower.factor(id)).clone(), exponent));
                let factors: Vec<_> = factors.collect();
                if factors.iter().all(|(factor, exponent)| *exponent > 0 || nonzero.contains(factor)) {
                    nonzero.extend(factors.into_iter().map(|(factor, _)| factor));
                }
            }
            match case.follow_step()? {
                Progress::Continues => {}
                Progress::Ends(End::Unmet(_)) if looks_ahead => {}
                _ => break,
            }
        }
        Ok(nonzero)
    }
}
