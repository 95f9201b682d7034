//! Meeting equations one at a time, each by binding one parameter: Wang's elimination method.
//!
//! An equation `I·v^k + … = 0` has the figures in which its initial `I` is not zero, where it binds `v`, and those
//! in which `I` is zero too. Each of these is a [`Stratum`], to be explored by itself. So a triangular set only
//! ever grows by a link, where the Ritt–Wu decomposition computes it anew.
//!
//! A figure lies in the closure of an irreducible component of all the equations, and cases speak for their
//! closures. So only the generic points of those components must be reached. By Krull's theorem an equation lowers
//! their dimension by one at most, and a stratum below that bound is left out.

use std::rc::Rc;

use super::links::{Extended, extended, factors_on};
use super::{Case, Component, End, Exploration, Reality, Reducer, TriangularSet};
use crate::algebra::statement::StepIndex;
use crate::allowance;
use crate::budget::Stop;
use crate::poly::{Poly, Var};
use crate::sort::Sort;

/// The figures of a component at which some polynomials in the parameters are zero, and others are not.
#[derive(Clone)]
pub struct Stratum<'b, R> {
    /// A case of the component.
    pub case: Rc<Case<'b, R>>,
    /// The first that is zero. It is irreducible over the integers, and not zero throughout the component.
    zero: Poly,
    path: Path,
}

/// What is known and what is asked on the way down to a component.
#[derive(Clone, Default, PartialEq)]
struct Path {
    /// A triangular set that has the component as a part.
    links: TriangularSet,
    /// Irreducible polynomials that are not zero. The factors of the links' initials are among them.
    nonzero: Vec<Poly>,
    /// Polynomials that must still come to be zero.
    owed: Vec<Poly>,
    /// The number of steps whose equations are met once they are.
    met: StepIndex,
    least_dimension: usize,
    /// How many slopes were taken to be infinite, and initials to be zero.
    exceptions: usize,
}

/// What a stratum leads to.
pub struct Explored<'b, R> {
    pub cases: Vec<(Case<'b, R>, End)>,
    pub strata: Vec<Stratum<'b, R>>,
    /// The components with an unmet equation that is not pursued for all their figures.
    followed_in_part: Vec<Rc<Component<'b>>>,
    /// The components that lead to no strata, and so speak for their whole closures; each with the steps that it met.
    finished: Vec<(Rc<Component<'b>>, StepIndex)>,
}

impl<R> Default for Explored<'_, R> {
    fn default() -> Self {
        Explored { cases: Vec::new(), strata: Vec::new(), followed_in_part: Vec::new(), finished: Vec::new() }
    }
}

impl<'b, R: Reducer> Exploration<'b, R> {
    /// Follows all values of the parameters at which exactly the given slopes are infinite.
    pub fn explore_whole(&self, infinite: Vec<Var>) -> Result<Explored<'b, R>, Stop> {
        let (path, mut explored) =
            (Path { exceptions: infinite.len(), ..Path::default() }, Explored::default());
        self.enter(Component::whole(&self.space, infinite, self.budget)?, &path, &mut explored)?;
        Ok(explored)
    }

    pub fn explore_stratum(&self, stratum: &Stratum<'b, R>) -> Result<Explored<'b, R>, Stop> {
        let (component, mut explored) = (&stratum.case.component, Explored::default());
        let is_nonzero = |poly: &Poly| self.is_nonzero(poly, &stratum.path);
        for Extended { links, initials } in
            extended(&stratum.path.links, &stratum.zero, component, &is_nonzero)?
        {
            let mut path = stratum.path.clone();
            for factor in initials {
                explored.strata.extend(stratum.where_zero(&factor, &path));
                path.nonzero.push(factor);
            }
            path.links = links;
            let whole = Component::whole(&self.space, component.infinite.clone(), self.budget)?;
            for part in whole.parts_with(&path.links, &stratum.zero)? {
                if stratum.contains(&part, &path)? {
                    self.enter(Component { nonzero: path.nonzero.clone(), ..part }, &path, &mut explored)?;
                }
            }
        }
        Ok(explored)
    }

    /// Explores the zeros of a polynomial on a component that comes of a stratum, as far as they lie in that stratum
    /// and meet the equations of `met` steps.
    pub fn explore_zeros(
        &mut self,
        component: &Rc<Component<'b>>,
        poly: &Poly,
        met: StepIndex,
    ) -> Result<(), Stop> {
        let path = Path {
            links: component.links.clone(),
            nonzero: component.nonzero.clone(),
            met,
            least_dimension: component.dimension().saturating_sub(1 + self.space.equations_from(met)),
            ..Path::default()
        };
        let case = Case::new(self.space.clone(), component.clone());
        let mut pending = self.strata(&case, factors_on(poly, component)?, path);
        while let Some(stratum) = pending.pop() {
            let explored = self.explore_stratum(&stratum)?;
            pending.extend(self.record(explored));
        }
        Ok(())
    }

    /// Takes in the cases of a stratum, and gives the strata that they lead to.
    pub fn record(&mut self, mut explored: Explored<'b, R>) -> Vec<Stratum<'b, R>> {
        self.cases.append(&mut explored.cases);
        self.with_conjugates.append(&mut explored.followed_in_part);
        self.visited.append(&mut explored.finished);
        explored.strata
    }

    fn is_nonzero(&self, poly: &Poly, path: &Path) -> bool {
        self.nonzero.contains(poly) || path.nonzero.contains(poly)
    }

    /// One for each polynomial that may be zero, if there is room for them.
    fn strata(&self, case: &Case<'b, R>, mut polys: Vec<Poly>, path: Path) -> Vec<Stratum<'b, R>> {
        polys.retain(|poly| {
            case.component.dimension() > path.least_dimension && !self.is_nonzero(poly, &path)
        });
        polys.order_by_cached_key(|poly| (poly.len(), poly.clone()));
        polys.dedup();
        let case = Rc::new(case.clone());
        polys.into_iter().map(|zero| Stratum { case: case.clone(), zero, path: path.clone() }).collect()
    }

    fn enter(
        &self,
        component: Component<'b>,
        path: &Path,
        explored: &mut Explored<'b, R>,
    ) -> Result<(), Stop> {
        for (known, met) in &self.visited {
            if *met <= path.met && component.equals(known)? {
                return Ok(());
            }
        }
        let component = Rc::new(component);
        let start = Case::new(self.space.clone(), component.clone());
        let mut cases = self.follow(start, self.space.statement.essential)?;
        if let Some((defined, _)) = cases.iter().find(|(_, end)| !matches!(end, End::Undefined(_))) {
            for (place, poly) in path.owed.iter().enumerate() {
                if !component.value_of(poly)?.is_zero() {
                    let path = Path { owed: path.owed[place + 1..].to_vec(), ..path.clone() };
                    explored.strata.extend(self.strata(defined, factors_on(poly, &component)?, path));
                    return Ok(());
                }
            }
        }
        let is_pursued =
            |end: &End| matches!(end, End::Unmet(index) if !self.space.was_met(*index, path.met));
        let has_alternatives = cases.iter().filter(|(_, end)| is_pursued(end)).count() > 1;
        for (case, end) in &mut cases {
            // Each choice of signs has an equation of its own, and most such choices have no real figure.
            if has_alternatives
                && is_pursued(end)
                && let Reality::Empty(emptiness) = case.reality(allowance::SIGNS_BEFORE_AN_EQUATION)?
            {
                *end = End::Empty(emptiness);
            }
            if let End::Unmet(index) = *end {
                self.pursue(case, index, path, explored)?;
            }
        }
        if !cases.iter().any(|(_, end)| is_pursued(end)) {
            explored.finished.push((component, path.met));
        }
        explored.cases.append(&mut cases);
        Ok(())
    }

    /// Adds the strata on which a case meets the equation of a step.
    fn pursue(
        &self,
        case: &mut Case<'b, R>,
        index: StepIndex,
        path: &Path,
        explored: &mut Explored<'b, R>,
    ) -> Result<(), Stop> {
        let (component, steps) = (case.component.clone(), &self.space.statement.steps[index..]);
        let own_bound = component.dimension().saturating_sub(self.space.equations_from(index));
        let least_dimension = path.least_dimension.max(own_bound);
        let is_conjugate = self.space.was_met(index, path.met);
        if is_conjugate || own_bound < least_dimension {
            explored.followed_in_part.push(component.clone());
        }
        if is_conjugate || component.dimension() <= least_dimension {
            return Ok(());
        }
        let (remainder, mut factors) = (case.remainder(steps[0].inputs()[0])?, Vec::new());
        for factor in case.tower.numerator_factors(&remainder)? {
            factors.extend(factors_on(&component.norm(&factor, &case.tower)?, &component)?);
        }
        let path = Path { owed: Vec::new(), met: index + 1, least_dimension, ..path.clone() };
        for stratum in self.strata(case, factors, path) {
            let is_known = explored.strata.iter().any(|known| {
                Rc::ptr_eq(&known.case.component, &component)
                    && (&known.zero, &known.path) == (&stratum.zero, &stratum.path)
            });
            explored.strata.extend((!is_known).then_some(stratum));
        }
        Ok(())
    }
}

impl<R: Reducer> Stratum<'_, R> {
    pub fn exceptions(&self) -> usize {
        self.path.exceptions
    }

    /// The part in which a factor of an initial is zero, unless it is too small.
    fn where_zero(&self, factor: &Poly, path: &Path) -> Option<Self> {
        let component = &self.case.component;
        let is_rational = |poly: &Poly| poly.vars().into_iter().all(|var| component.has_free(var));
        // Different irreducible polynomials in free parameters share no zeros of codimension one.
        let codimension = if is_rational(factor) && is_rational(&self.zero) { 2 } else { 1 };
        let owed = [std::slice::from_ref(&self.zero), &path.owed].concat();
        // Here a norm may be zero throughout for a conjugate's sake, so the last equation may still be unmet.
        let met = path.met.saturating_sub(1);
        (component.dimension() >= path.least_dimension + codimension).then(|| Stratum {
            case: self.case.clone(),
            zero: factor.clone(),
            path: Path { owed, met, exceptions: path.exceptions + 1, ..path.clone() },
        })
    }

    /// Whether the generic point of a part of the path's links lies in it. Other parts come of conjugates.
    fn contains(&self, part: &Component, path: &Path) -> Result<bool, Stop> {
        let chain = self.case.component.chain.iter().map(|(_, poly)| poly);
        let is_no_link = |poly: &&Poly| path.links.iter().all(|(_, link)| link != *poly);
        let zero = chain.chain([&self.zero]).filter(is_no_link).map(|poly| (poly, true));
        for (poly, is_zero) in zero.chain(path.nonzero.iter().map(|poly| (poly, false))) {
            if part.value_of(poly)?.is_zero() != is_zero {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
