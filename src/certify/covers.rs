//! The moves of the Ritt–Wu decomposition as covers, and the components that they lead to.

use std::collections::BTreeSet;

use super::cases::Case;
use super::writer::{Notes, Writer};
use crate::algebra::cases::{Component, Ranking, TriangularSet};
use crate::algebra::formula::Formula;
use crate::algebra::statement::StepIndex;
use crate::algebra::tower::Tower;
use crate::algebra::wu::{self, Move};
use crate::budget::Stop;
use crate::certificate::format::{self, Cover, End, Factor, Limits, Link};
use crate::poly::{Poly, Var};

const MAX_DEPTH: usize = 150;
/// The first case of a component until all its cases are written.
const UNFINISHED: usize = usize::MAX;

/// A decomposition, and what it was after.
struct Descent<'d> {
    moves: Vec<Move>,
    ranking: Ranking,
    infinite: &'d [Var],
    length: usize,
    met: StepIndex,
}

impl<'a> Writer<'a> {
    /// The place of the component of a chain, which is written with all its cases if it is new. `None` if it
    /// is still being written, and so would rest on itself. It keeps those of the limits that it needs.
    pub fn component(
        &mut self,
        infinite: &[Var],
        chain: &[(Var, Poly)],
        met: StepIndex,
        limits: Limits,
    ) -> Result<Option<usize>, Stop> {
        let own = format::Component {
            infinite: infinite.iter().map(|var| var.index()).collect(),
            chain: self.links(chain),
            met,
            limits,
            case: UNFINISHED,
        };
        let serves = |known: &format::Component| {
            known.infinite == own.infinite
                && known.chain == own.chain
                && known.met <= met
                && known.limits.admit(&own.limits)
        };
        self.budget.spend(self.components.len() as u64)?;
        if let Some(place) = self.components.iter().position(serves) {
            return Ok((self.components[place].case != UNFINISHED).then_some(place));
        }
        let place = self.components.len();
        self.components.push(own);
        self.notes.push(Notes::default());
        let (mark, whole) = (self.mark(), Component::whole(&self.space, infinite.to_vec(), self.budget)?);
        let mut first = self.solve(whole.clone(), chain, place)?;
        if self.notes[place].was_nudged && !self.notes[place].allows_nudges() {
            self.take_back(&mark);
            first = self.solve(whole, chain, place)?;
        }
        self.components[place].case = first;
        self.components[place].limits = self.notes[place].needed.clone();
        Ok(Some(place))
    }

    pub fn chain_of(&self, place: usize) -> TriangularSet {
        let link = |own: &Link| (Var(own.parameter as u32), (*self.table.polys()[own.polynomial]).clone());
        self.components[place].chain.iter().map(link).collect()
    }

    pub fn links(&mut self, chain: &[(Var, Poly)]) -> Vec<Link> {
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
        let is_a_conjugate = self.equations.was_met(case.next - 1, self.components[place].met);
        self.notes[place].has_conjugates |= is_a_conjugate;
        if !is_a_conjugate {
            if self.basis.plan.equations_last {
                return self.unmet_by_strata(case, &element, place);
            }
            norms = self.norm_factors(
                &case.tower,
                &case.tower.numerator_factors(&element)?,
                case.component.constant_count(),
            )?;
        }
        let mut factors = Vec::new();
        for norm in norms {
            let cover = self.descend(case, &norm, case.next, place)?;
            factors.push(Factor { polynomial: self.table.intern(norm), cover });
        }
        Ok(End::Unmet { value: self.value(&case.tower, &element)?, kept: None, apart: Vec::new(), factors })
    }

    /// The irreducible factors of the norms, in which the first `kept` generators stay.
    pub fn norm_factors<'p>(
        &self,
        tower: &Tower,
        polys: impl IntoIterator<Item = &'p Poly>,
        kept: usize,
    ) -> Result<BTreeSet<Poly>, Stop> {
        let mut norms = BTreeSet::new();
        for poly in polys {
            norms
                .extend(tower.norm(poly, kept)?.factor(self.budget)?.factors.into_iter().map(|(own, _)| own));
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
        let key = (place, factor.clone(), met);
        if let Some(&(_, cover)) = self.descents.iter().find(|(known, _)| *known == key) {
            return Ok(cover);
        }
        if factor.vars().iter().all(|&var| case.tower.level_of(var).is_some()) {
            return Ok(self.keep(Cover::Closed));
        }
        let chain = self.components[place].chain.iter().map(|link| &*self.table.polys()[link.polynomial]);
        let equations: Vec<Poly> = chain.chain([factor]).cloned().collect();
        let (ranking, length) = (Ranking::new(&case.component, &equations), equations.len());
        let (zero, constants) =
            (ranking.ranked(ranking.constants.iter().chain(&equations)), ranking.constants.len());
        let moves = wu::moves(&zero, constants, constants + length, self.budget)?;
        let cover =
            self.cover(&Descent { moves, ranking, infinite: &case.component.infinite, length, met }, 0, 0)?;
        self.descents.push((key, cover));
        Ok(cover)
    }

    pub fn keep(&mut self, cover: Cover) -> usize {
        self.covers.push(cover);
        self.covers.len() - 1
    }

    /// Writes the move at a place with all that follow from it, and returns the place of its cover.
    fn cover(&mut self, descent: &Descent, place: usize, depth: usize) -> Result<usize, Stop> {
        if depth == MAX_DEPTH {
            return Ok(self.keep(Cover::Trusted));
        }
        let (Move { chain, dividend, factors }, ranking) = (&descent.moves[place], &descent.ranking);
        let mut set = ranking.restored_set(&wu::triangular_set(chain.clone()));
        set.iter_mut().for_each(|(_, poly)| *poly = poly.primitive());
        let mut component = None;
        if dividend.is_none() && set.len() <= descent.length {
            // A shorter chain comes of zeros that the case's own chain has where its initials vanish.
            let met = if set.len() == descent.length { descent.met } else { 0 };
            component = self.component(descent.infinite, &set, met, Limits::default())?;
            if component.is_none() {
                return Ok(self.keep(Cover::Trusted));
            }
        }
        let mut written = Vec::new();
        for (factor, next) in factors {
            let cover = match *next {
                Some(next) => self.cover(descent, next, depth + 1)?,
                None => self.keep(Cover::Closed),
            };
            written
                .push(Factor { polynomial: self.table.intern(ranking.restored(factor).primitive()), cover });
        }
        let (chain, factors) = (self.links(&set), written);
        let cover = match dividend.as_ref().map(|poly| self.table.intern(ranking.restored(poly).primitive()))
        {
            Some(of) => Cover::Remainder { of, by: chain, factors },
            None => Cover::Chain { chain, component, factors },
        };
        Ok(self.keep(cover))
    }
}
