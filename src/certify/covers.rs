//! The Ritt–Wu decomposition with every move recorded, and the components that it leads to.

use std::collections::BTreeSet;

use super::cases::Case;
use super::writer::{Notes, Writer};
use crate::algebra::cases::{Component, binding_order};
use crate::algebra::formula::Formula;
use crate::algebra::statement::StepIndex;
use crate::algebra::wu::{basic_set, remainder};
use crate::budget::Stop;
use crate::certificate::format::{self, Cover, End, Factor, Link};
use crate::poly::{Poly, Var};
use crate::sort::Sort;

const MAX_DEPTH: usize = 150;
/// The first case of a component until all its cases are written.
const UNFINISHED: usize = usize::MAX;

/// What one decomposition is after.
struct Goal<'g> {
    infinite: &'g [Var],
    /// The constants and then the finite parameters, in rising order.
    order: Vec<Var>,
    /// The minimal polynomials of the constants, ranked.
    constants: Vec<Poly>,
    length: usize,
    met: StepIndex,
}

impl Goal<'_> {
    fn ranked(&self, poly: &Poly) -> Poly {
        poly.rename(|var| Var(self.order.iter().take_while(|&&other| other != var).count() as u32))
            .primitive()
    }

    /// Whether a reduced, ranked polynomial holds only constants, and so is not zero.
    fn is_number(&self, ranked: &Poly) -> bool {
        ranked.main_var().is_some_and(|var| var.index() < self.constants.len())
    }

    fn restored(&self, ranked: &Poly) -> Poly {
        ranked.rename(|var| self.order[var.index()]).primitive()
    }
}

impl<'a> Writer<'a> {
    /// The place of the component of a chain, which is written with all its cases if it is new. `None` if it
    /// is still being written, and so would rest on itself.
    pub fn component(
        &mut self,
        infinite: &[Var],
        chain: &[(Var, Poly)],
        met: StepIndex,
    ) -> Result<Option<usize>, Stop> {
        let own = format::Component {
            infinite: infinite.iter().map(|var| var.index()).collect(),
            chain: self.links(chain),
            met,
            case: UNFINISHED,
        };
        let serves = |known: &format::Component| {
            known.infinite == own.infinite && known.chain == own.chain && known.met <= met
        };
        if let Some(place) = self.components.iter().position(serves) {
            return Ok((self.components[place].case != UNFINISHED).then_some(place));
        }
        let place = self.components.len();
        self.components.push(own);
        self.notes.push(Notes::default());
        let (mark, whole) = (self.mark(), Component::whole(&self.space, infinite.to_vec(), self.budget)?);
        let mut first = self.solve(whole.clone(), chain, place)?;
        if self.notes[place].was_nudged && self.notes[place].has_conjugates {
            self.take_back(&mark);
            first = self.solve(whole, chain, place)?;
        }
        self.components[place].case = first;
        Ok(Some(place))
    }

    fn links(&mut self, chain: &[(Var, Poly)]) -> Vec<Link> {
        chain
            .iter()
            .map(|(var, poly)| Link { parameter: var.index(), polynomial: self.table.intern(poly.clone()) })
            .collect()
    }

    /// The end of a case that does not meet the equation of the step it has just followed.
    pub fn unmet(&mut self, case: &mut Case<'a>, equation: Formula, place: usize) -> Result<End, Stop> {
        (self.is_constrained, self.needs_infinity) = (true, true);
        let element = case.remainder(equation).and_then(|own| case.tower.examined(&own))?;
        let mut norms = BTreeSet::new();
        let is_a_conjugate = case.next <= self.components[place].met;
        self.notes[place].has_conjugates |= is_a_conjugate;
        if !is_a_conjugate {
            norms = self.norm_factors(
                case,
                &case.tower.numerator_factors(&element)?,
                case.component.constant_count(),
            )?;
        }
        let mut factors = Vec::new();
        for norm in norms {
            let cover = self.descend(case, &norm, case.next, place)?;
            factors.push(Factor { polynomial: self.table.intern(norm), cover });
        }
        Ok(End::Unmet { value: self.value(&case.tower, &element)?, factors })
    }

    /// The irreducible factors of the norms.
    pub fn norms<'p>(
        &self,
        case: &Case,
        polys: impl IntoIterator<Item = &'p Poly>,
    ) -> Result<BTreeSet<Poly>, Stop> {
        self.norm_factors(case, polys, 0)
    }

    /// The same, but the first `kept` generators stay.
    pub fn norm_factors<'p>(
        &self,
        case: &Case,
        polys: impl IntoIterator<Item = &'p Poly>,
        kept: usize,
    ) -> Result<BTreeSet<Poly>, Stop> {
        let mut norms = BTreeSet::new();
        for poly in polys {
            norms.extend(
                case.tower.norm(poly, kept)?.factor(self.budget)?.factors.into_iter().map(|(own, _)| own),
            );
        }
        Ok(norms)
    }

    /// The place of a cover of the figures of a case at which an irreducible polynomial in the parameters is
    /// zero. They meet the equations of `met` steps.
    pub fn descend(
        &mut self,
        case: &Case<'a>,
        factor: &Poly,
        met: StepIndex,
        place: usize,
    ) -> Result<usize, Stop> {
        self.budget.spend(self.descents.len() as u64 + 1)?;
        let (polynomial, key) = (self.table.intern(factor.clone()), (place, factor.clone(), met));
        if let Some(&(_, cover)) = self.descents.iter().find(|(known, _)| *known == key) {
            return Ok(cover);
        }
        let chain = &self.components[place].chain;
        let constants = &case.tower.generators()[..case.component.constant_count()];
        let mut goal = Goal {
            constants: Vec::new(),
            infinite: &case.component.infinite,
            order: constants
                .iter()
                .map(|own| own.var)
                .chain(binding_order(&case.component, &key.1))
                .collect(),
            length: chain.len() + 1,
            met,
        };
        goal.constants = constants.iter().map(|own| goal.ranked(&own.polynomial())).collect();
        if goal.is_number(&goal.ranked(&key.1)) {
            return Ok(self.keep(Cover::Closed));
        }
        let polys = chain
            .iter()
            .map(|link| link.polynomial)
            .chain([polynomial])
            .map(|id| goal.ranked(&self.table.polys()[id]));
        let cover = self.decompose(&goal, &polys.collect(), Vec::new(), 0)?;
        self.descents.push((key, cover));
        Ok(cover)
    }

    pub fn keep(&mut self, cover: Cover) -> usize {
        self.covers.push(cover);
        self.covers.len() - 1
    }

    /// The place of a cover of the zeros of `polys`. All polynomials here are ranked.
    fn decompose(
        &mut self,
        goal: &Goal,
        polys: &BTreeSet<Poly>,
        nonzero: Vec<Poly>,
        depth: usize,
    ) -> Result<usize, Stop> {
        self.budget.spend(polys.iter().map(|poly| poly.len() as u64).sum::<u64>() + 100)?;
        if depth == MAX_DEPTH {
            return Ok(self.keep(Cover::Trusted));
        }
        let basic = basic_set(polys);
        let chain: Vec<_> = basic
            .iter()
            .filter_map(|poly| Some((goal.order[poly.main_var()?.index()], goal.restored(poly))))
            .collect();
        let mut others: Vec<&Poly> =
            polys.iter().filter(|poly| basic.len() <= goal.length && !basic.contains(poly)).collect();
        others.order_by_key(|poly| (poly.main_var(), poly.len()));
        for poly in others {
            let rest = remainder(&remainder(poly, &basic, self.budget)?, &goal.constants, self.budget)?;
            if !rest.is_zero() {
                let (of, by) = (self.table.intern(goal.restored(poly)), self.links(&chain));
                let factors = self.branches(goal, polys, nonzero, &[rest], depth)?;
                return Ok(self.keep(Cover::Remainder { of, by, factors }));
            }
        }
        let mut component = None;
        if basic.len() <= goal.length {
            // A shorter chain comes of zeros that the case's own chain has where its initials vanish.
            component =
                self.component(goal.infinite, &chain, if basic.len() == goal.length { goal.met } else { 0 })?;
            if component.is_none() {
                return Ok(self.keep(Cover::Trusted));
            }
        }
        let initials: Vec<Poly> =
            basic.iter().filter_map(|poly| Some(poly.initial(poly.main_var()?))).collect();
        let (chain, factors) = (self.links(&chain), self.branches(goal, polys, nonzero, &initials, depth)?);
        Ok(self.keep(Cover::Chain { chain, component, factors }))
    }

    /// One for each factor of the products.
    fn branches(
        &mut self,
        goal: &Goal,
        polys: &BTreeSet<Poly>,
        mut nonzero: Vec<Poly>,
        products: &[Poly],
        depth: usize,
    ) -> Result<Vec<Factor>, Stop> {
        let mut found = BTreeSet::new();
        for product in products {
            found.extend(
                product.factor(self.budget)?.factors.into_iter().map(|(factor, _)| (factor.len(), factor)),
            );
        }
        let mut factors = Vec::new();
        for (_, factor) in found {
            let cover = if nonzero.contains(&factor) || goal.is_number(&factor) {
                self.keep(Cover::Closed)
            } else {
                self.decompose(
                    goal,
                    &polys.iter().chain([&factor]).cloned().collect(),
                    nonzero.clone(),
                    depth + 1,
                )?
            };
            factors.push(Factor { polynomial: self.table.intern(goal.restored(&factor)), cover });
            nonzero.push(factor);
        }
        Ok(factors)
    }
}
