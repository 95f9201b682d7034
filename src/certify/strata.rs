//! Covers that follow the prover's strata: a chain only ever grows by a link.
//!
//! The zeros of the new link's initial are set apart only if a further descent needs that initial not to be zero.

use std::rc::Rc;

use super::cases::Case;
use super::writer::Writer;
use crate::algebra::cases::{TriangularSet, extended};
use crate::algebra::statement::StepIndex;
use crate::algebra::tower::Element;
use crate::budget::Stop;
use crate::certificate::are_coprime;
use crate::certificate::format::{Cover, End, Factor, Limits, PolyId};
use crate::poly::Poly;
use crate::sort::Sort;

const MAX_DEPTH: usize = 60;
const UNSOLVED: Stop = Stop::Limit("solving an equation for a parameter");

/// The way down from a case to the zeros of a polynomial.
struct Descent<'d, 'a> {
    case: &'d Case<'a>,
    place: usize,
    links: TriangularSet,
    /// The factors of their initials.
    initials: Vec<Poly>,
    /// The number of steps whose equations the case meets.
    met: StepIndex,
    /// From an unmet equation, the longest chain by the equations from there on. A border sets no limits.
    own_longest: Option<usize>,
    inherited: Limits,
    apart: Vec<Factor>,
    depth: usize,
}

impl Descent<'_, '_> {
    fn longest(&self) -> Option<usize> {
        self.own_longest.into_iter().chain(self.inherited.longest).min()
    }

    fn nonzero(&self) -> impl Iterator<Item = PolyId> {
        self.inherited.nonzero.iter().copied().chain(self.apart.iter().map(|own| own.polynomial))
    }
}

impl<'a> Writer<'a> {
    fn descent<'d>(&self, case: &'d Case<'a>, met: StepIndex, place: usize) -> Result<Descent<'d, 'a>, Stop> {
        let links = self.chain_of(place);
        let (initials, inherited) = (self.factors_of_initials(&links)?, Limits::default());
        Ok(Descent {
            case,
            place,
            links,
            initials,
            met,
            own_longest: None,
            inherited,
            apart: Vec::new(),
            depth: 0,
        })
    }

    /// The end of a case whose last equation has the given value.
    pub fn unmet_by_strata(&mut self, case: &Case<'a>, value: &Element, place: usize) -> Result<End, Stop> {
        let (index, written) = (case.next - 1, &self.components[place]);
        let mut descent = self.descent(case, index, place)?;
        descent.own_longest = Some(written.chain.len() + self.equations.most_links(index));
        if self.equations.is_met_by_sets(index, written.met) {
            descent.inherited = written.limits.clone();
        }
        let (kept, mut factors) = (case.component.tower.generators().len(), Vec::new());
        if descent.longest() <= Some(descent.links.len()) {
            self.notes[place].needed.longest = descent.inherited.longest;
        } else {
            let norms = self.norm_factors(&case.tower, &case.tower.numerator_factors(value)?, kept)?;
            factors = self.strata(&mut descent, norms, index + 1)?;
        }
        let value = self.value(&case.tower, value)?;
        Ok(End::Unmet { value, kept: Some(kept), apart: descent.apart, factors })
    }

    /// As [`Self::descend`], for a border on a chain, in the way in which that chain was found.
    pub fn descend_from_chain(
        &mut self,
        case: &Case<'a>,
        poly: &Poly,
        met: StepIndex,
        place: usize,
    ) -> Result<usize, Stop> {
        if !self.basis.plan.equations_last {
            return self.descend(case, poly, met, place);
        }
        Ok(self.stratum(&mut self.descent(case, met, place)?, poly, met)?.cover)
    }

    fn factors_of_initials(&self, links: &TriangularSet) -> Result<Vec<Poly>, Stop> {
        let mut factors = Vec::new();
        for (var, poly) in links {
            factors.extend(poly.initial(*var).factor(self.budget)?.factors.into_iter().map(|(own, _)| own));
        }
        factors.order_by_cached_key(|poly| (poly.len(), poly.clone()));
        factors.dedup();
        Ok(factors)
    }

    /// Whether the zeros of a polynomial need no component, with a note if that rests on the component's limits.
    fn is_ruled_out(&mut self, descent: &Descent, poly: &Poly) -> bool {
        if self.space.is_definite(poly) {
            return true;
        }
        let id = self.table.intern(poly.clone());
        if descent.inherited.nonzero.contains(&id) {
            self.notes[descent.place].needed.nonzero.insert(id);
        }
        descent.nonzero().any(|own| own == id)
    }

    /// Covers the zeros of an irreducible polynomial in the parameters, or in the free ones and the generators.
    fn stratum(
        &mut self,
        descent: &mut Descent<'_, 'a>,
        poly: &Poly,
        met: StepIndex,
    ) -> Result<Factor, Stop> {
        if descent.depth == MAX_DEPTH {
            return Err(UNSOLVED);
        }
        descent.depth += 1;
        let (component, constants) = (&descent.case.component, descent.case.component.constant_count());
        let highest = poly.main_var().and_then(|var| component.tower.level_of(var));
        let cover = if highest >= Some(constants) {
            let multiple = component.in_parameters(poly)?;
            let factors = multiple.factor(self.budget)?.factors.into_iter().map(|(own, _)| own);
            let factors = self.strata(descent, factors, met)?;
            Cover::Multiple { multiple: self.table.intern(multiple), factors }
        } else if poly.vars().iter().all(|&var| component.tower.level_of(var).is_some()) {
            self.by_norm(descent, poly, met)?
        } else if self.is_ruled_out(descent, poly) {
            Cover::Closed
        } else if descent.initials.contains(poly) {
            // The chain says too little where an initial is zero, so its zeros are decomposed anew.
            match self.required(descent.case, poly, descent.place)? {
                Some(cover) => cover,
                None => {
                    let cover = self.descend(descent.case, poly, met, descent.place)?;
                    self.covers[cover].clone()
                }
            }
        } else {
            match self.with_link(descent, poly)? {
                Some(links) => self.linked(descent, poly, &links, met)?,
                None => self.by_norm(descent, poly, met)?,
            }
        };
        descent.depth -= 1;
        Ok(Factor { polynomial: self.table.intern(poly.clone()), cover: self.keep(cover) })
    }

    fn strata(
        &mut self,
        descent: &mut Descent<'_, 'a>,
        polys: impl IntoIterator<Item = Poly>,
        met: StepIndex,
    ) -> Result<Vec<Factor>, Stop> {
        polys.into_iter().map(|poly| self.stratum(descent, &poly, met)).collect()
    }

    /// The chain in which the prover makes the polynomial itself a link, if it does.
    fn with_link(&self, descent: &Descent, poly: &Poly) -> Result<Option<TriangularSet>, Stop> {
        let is_nonzero = |own: &Poly| descent.nonzero().any(|id| *self.table.polys()[id] == *own);
        let sets = extended(&descent.links, poly, &descent.case.component, &is_nonzero)?.into_iter();
        Ok(sets.map(|own| own.links).find(|links| links.iter().any(|(_, link)| link == poly)))
    }

    /// Takes the highest generator out of the value of a polynomial, or all of them if it has no parameter.
    fn by_norm(&mut self, descent: &mut Descent<'_, 'a>, poly: &Poly, met: StepIndex) -> Result<Cover, Stop> {
        let (component, tower) = (&descent.case.component, &descent.case.component.tower);
        let value = tower.examined(&component.value_of(poly)?)?;
        let parts = tower.numerator_factors(&value)?;
        let highest = parts.iter().filter_map(|part| tower.level_of(part.main_var()?)).max();
        let is_number = poly.vars().iter().all(|&var| tower.level_of(var).is_some());
        let kept = if is_number { 0 } else { highest.unwrap_or(0).max(component.constant_count()) };
        let norms = self.norm_factors(tower, &parts, kept)?;
        let factors = self.strata(descent, norms, met)?;
        Ok(Cover::Norm { value: self.value(tower, &value)?, kept, factors })
    }

    /// Writes the component of a chain whose new link is `poly`, and deals with the zeros of the initials.
    fn linked(
        &mut self,
        descent: &mut Descent<'_, 'a>,
        poly: &Poly,
        links: &TriangularSet,
        met: StepIndex,
    ) -> Result<Cover, Stop> {
        let initials = self.factors_of_initials(links)?;
        let of_initials = initials.iter().map(|own| self.table.intern(own.clone()));
        let offered = match descent.longest() {
            None => Limits::default(),
            longest => Limits { nonzero: descent.nonzero().chain(of_initials).collect(), longest },
        };
        let place = self.component(&descent.case.component.infinite, links, met, offered)?.ok_or(UNSOLVED)?;
        let needed = self.components[place].limits.clone();
        if needed.longest.is_some_and(|longest| Some(longest) < descent.own_longest) {
            self.notes[descent.place].needed.longest = descent.inherited.longest;
        }
        for &id in &needed.nonzero {
            let own = self.table.polys()[id].clone();
            if !self.is_ruled_out(descent, &own) {
                let apart = self.stratum(descent, &own, descent.met)?;
                descent.apart.push(apart);
            }
        }
        let mut factors = Vec::new();
        for initial in &initials {
            factors.push(match self.without_common_zeros(descent, [poly, initial])? {
                Some(cover) => {
                    Factor { polynomial: self.table.intern(initial.clone()), cover: self.keep(cover) }
                }
                None => self.stratum(descent, initial, met)?,
            });
        }
        Ok(Cover::Chain { chain: self.links(links), component: Some(place), factors })
    }

    /// The cover of the common zeros of two polynomials, if they are in the free parameters and so too few.
    fn without_common_zeros(
        &mut self,
        descent: &mut Descent<'_, 'a>,
        pair: [&Poly; 2],
    ) -> Result<Option<Cover>, Stop> {
        let (component, parameters) = (&descent.case.component, self.space.parameters.len());
        let constants = component.tower.generators()[..component.constant_count()].iter();
        let constants: Vec<_> = constants.map(|own| Rc::new(own.polynomial())).collect();
        let is_rational = |poly: &&Poly| descent.links.iter().all(|(var, _)| !poly.contains(*var));
        if descent.nonzero().any(|id| *self.table.polys()[id] == *pair[1])
            || !pair.iter().all(is_rational)
            || !are_coprime(pair, parameters, &constants, self.budget)?
        {
            return Ok(None);
        }
        let factors = self.strata(descent, descent.initials.clone(), descent.met)?;
        Ok(Some(Cover::Coprime { pair: pair.map(|own| self.table.intern(own.clone())), factors }))
    }
}
