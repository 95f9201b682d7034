//! The special figures that the cases do not speak for: at discontinuities, and on the borders of empty cases.

use std::collections::{BTreeMap, BTreeSet};

use super::cases::Case;
use super::divisors::Divided;
use super::writer::{Depth, Writer, factors};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::algebra::tower::Element;
use crate::allowance;
use crate::budget::Stop;
use crate::certificate::format::{
    Border, Bound, Cover, Divisor, Exceptions, Exclusion, Fact, Factor, Ground, Link, PolyId, Product,
    Separant, Zeros,
};
use crate::certificate::{Value, argued_with, critical_product};
use crate::poly::{Poly, Var};

impl<'a> Writer<'a> {
    /// `further` are the polynomials of the argument beyond those of its facts, and `generators` the levels that
    /// must be real beyond those in its polynomials.
    pub fn exceptions(
        &mut self,
        case: &Case<'a>,
        (facts, contradiction): (&[Fact], Option<&Product>),
        further: Vec<PolyId>,
        generators: &BTreeSet<usize>,
        place: usize,
    ) -> Result<Exceptions, Stop> {
        let (tower, steps) = (&case.tower, &self.space.statement.steps[..case.next]);
        if case.component.chain.is_empty() && steps.iter().all(|step| step.closed_bound().is_none()) {
            return Ok(Exceptions::Nudged { separants: Vec::new(), bounds: BTreeMap::new() });
        }
        let critical = critical_product(facts, further.iter().copied(), contradiction);
        let argued = argued_with(facts).flat_map(|value| value.powers.keys()).chain(&further);
        let mut used: BTreeSet<Var> = argued.flat_map(|&id| self.table.polys()[id].vars()).collect();
        used.extend(generators.iter().map(|&level| tower.generators()[level].var));
        let (mut case, mut poles) = (case.clone(), self.poles_of_generators(case, &mut used)?);
        if case.component.chain.is_empty() {
            return self.nudged(&mut case, Vec::new(), facts, &used, place);
        }
        // The generators of the divisors must be real too, which may bring in further poles.
        let divided = loop {
            let mut product = critical.clone();
            poles.iter().for_each(|&pole| *product.entry(pole).or_default() += 2);
            let divided = self.divided(&mut case, &product)?;
            let of_divisors =
                divided.divisors.iter().flat_map(|(required, _)| factors(tower, &required.element));
            let mut needed =
                used.iter().copied().chain(of_divisors.flat_map(|(poly, _)| poly.vars())).collect();
            let needed_poles = self.poles_of_generators(&case, &mut needed)?;
            if needed_poles.is_subset(&poles) {
                break divided;
            }
            poles.extend(needed_poles);
        };
        if !divided.numerator.is_empty()
            && !self.notes[place].has_conjugates
            && let Some(separants) = self.separants(&mut case, place)?
            && degree(&case, separants.iter().map(|(_, own)| own))? <= degree(&case, [&divided])?
        {
            return self.nudged(&mut case, separants, facts, &used, place);
        }
        let met = case.next.min(self.space.last_equation.map_or(0, |last| last + 1));
        self.border(&case, divided, met, place).map(Exceptions::Border)
    }

    /// Those of the chain, unless one is zero throughout the case.
    fn separants(
        &mut self,
        case: &mut Case<'a>,
        place: usize,
    ) -> Result<Option<Vec<(Value, Divided)>>, Stop> {
        let mut separants = Vec::new();
        for link in self.components[place].chain.clone() {
            let element = case.component.value_of(&self.separant(link))?;
            if element.is_zero() {
                return Ok(None);
            }
            separants.push(self.with_least_numerator(case, &element)?);
        }
        Ok(Some(separants))
    }

    fn separant(&self, link: Link) -> Poly {
        self.table.polys()[link.polynomial].derivative(Var(link.parameter as u32))
    }

    fn with_least_numerator(
        &mut self,
        case: &mut Case<'a>,
        element: &Element,
    ) -> Result<(Value, Divided), Stop> {
        let value = self.value(&case.tower, element)?;
        let divided = self.divided(case, &value.exponents())?;
        Ok((value, divided))
    }

    fn nudged(
        &mut self,
        case: &mut Case<'a>,
        singular: Vec<(Value, Divided)>,
        facts: &[Fact],
        used: &BTreeSet<Var>,
        place: usize,
    ) -> Result<Exceptions, Stop> {
        self.notes[place].was_nudged = true;
        let mut separants = Vec::new();
        for (link, (value, divided)) in self.components[place].chain.clone().into_iter().zip(singular) {
            let has_generators =
                divided.numerator.iter().flat_map(Poly::vars).any(|var| case.tower.level_of(var).is_some());
            // A norm would also bring in the points of the chain that merely lie above the singular ones.
            separants.push(if has_generators {
                let factors =
                    self.separant(link).factor(self.budget)?.factors.into_iter().map(|(own, _)| own);
                self.needs_infinity = true;
                Separant::Factors(self.covered(case, factors.collect(), 0, place)?)
            } else {
                Separant::Zeros(Zeros::Covered { value, border: self.border(case, divided, 0, place)? })
            });
        }
        Ok(Exceptions::Nudged { separants, bounds: self.bounds(case, facts, used, place)? })
    }

    /// Adds to `used` the variables that its generators are made from, and returns the denominators of those.
    fn poles_of_generators(
        &mut self,
        case: &Case,
        used: &mut BTreeSet<Var>,
    ) -> Result<BTreeSet<PolyId>, Stop> {
        let (bindings, mut poles) = (case.component.bindings.iter().chain(&case.bindings), BTreeSet::new());
        for (binding, generator) in bindings.rev().zip(case.tower.generators().iter().rev()) {
            if used.contains(&generator.var) {
                for element in [&binding.shift, &binding.scale] {
                    for (id, exponent) in self.value(&case.tower, element)?.powers {
                        used.extend(self.table.polys()[id].vars());
                        poles.extend((exponent < 0).then_some(id));
                    }
                }
            }
        }
        Ok(poles)
    }

    /// The closed bounds that an argument rests on.
    fn bounds(
        &mut self,
        case: &mut Case<'a>,
        facts: &[Fact],
        used: &BTreeSet<Var>,
        place: usize,
    ) -> Result<BTreeMap<StepIndex, Bound>, Stop> {
        let space = self.space.clone();
        let (steps, mut pending) = (&space.statement.steps, roots_of(case, used));
        for fact in facts {
            let Ground::Step(index) = fact.ground else { continue };
            match steps[index] {
                Step::Sign { .. } | Step::Require(Relation::Positive, _) => {}
                Step::Require(Relation::NonNegative, _) => pending.push(index),
                _ => pending.extend(space.roots_beneath(index)),
            }
        }
        let (mut bounds, mut seen) = (BTreeMap::new(), BTreeSet::new());
        while let Some(index) = pending.pop() {
            let Some(formula) = steps[index].closed_bound().filter(|_| seen.insert(index)) else { continue };
            let mut value = case.remainder(formula)?;
            match steps[index] {
                _ if value.is_zero() || self.exclusions.contains(&Exclusion::Step(index)) => {}
                Step::Root { var, .. }
                    if space.is_real() && case.bindings.iter().all(|own| own.var != var) =>
                {
                    value = case.value(var)?;
                }
                _ if case.is_square_like(&value)? => {
                    bounds.insert(index, Bound::Square(self.product(case, &[value.clone()], &[], &[])?));
                }
                _ => bounds
                    .extend(self.zeros(case, index, formula, place)?.map(|own| (index, Bound::Zeros(own)))),
            }
            let vars = factors(&case.tower, &value).into_iter().flat_map(|(poly, _)| poly.vars()).collect();
            pending.extend(roots_of(case, &vars));
        }
        Ok(bounds)
    }

    /// Deals with the figures of a case in which the formula of a step is zero. `None` if it is so throughout, or
    /// if a condition excludes them.
    pub fn zeros(
        &mut self,
        case: &mut Case<'a>,
        index: StepIndex,
        formula: Formula,
        place: usize,
    ) -> Result<Option<Zeros>, Stop> {
        if self.exclusions.contains(&Exclusion::Step(index)) || case.vanishes(formula)? {
            return Ok(None);
        }
        if self.depth < Depth::Borders {
            return Ok(Some(Zeros::Trusted));
        }
        let covered = self.attempt(border_work(case), |this| {
            let mut fewest: Option<(Value, Divided)> = None;
            for term in this.space.statement.formulas.real_zeros(formula) {
                let element = case.remainder(term)?;
                if element.is_zero() || fewest.as_ref().is_some_and(|(_, known)| known.numerator.is_empty()) {
                    continue;
                }
                let (value, divided) = this.with_least_numerator(case, &element)?;
                if fewest.as_ref().is_none_or(|(_, known)| divided.numerator.len() < known.numerator.len()) {
                    fewest = Some((value, divided));
                }
            }
            match fewest.filter(|(_, divided)| this.space.is_real() || divided.numerator.is_empty()) {
                Some((value, divided)) => {
                    Ok(Some(Zeros::Covered { value, border: this.border(case, divided, 0, place)? }))
                }
                None => Ok(None),
            }
        })?;
        Ok(match covered.flatten() {
            Some(covered) => Some(covered),
            None if self.is_proved => {
                self.exclude(Exclusion::Step(index));
                None
            }
            None => Some(Zeros::Trusted),
        })
    }

    /// Deals with the zeros of what is left of a numerator.
    fn border(
        &mut self,
        case: &Case<'a>,
        divided: Divided,
        met: StepIndex,
        place: usize,
    ) -> Result<Border, Stop> {
        let mut border = Border::default();
        for (required, power) in divided.divisors {
            let value = self.value(&case.tower, &required.element)?;
            border.divisors.push(Divisor { step: required.step, factor: required.factor, value, power });
        }
        self.needs_infinity |= divided.may_hold_a_slope || !divided.numerator.is_empty();
        let norms = self.norm_factors(case, &divided.numerator, case.component.constant_count())?;
        Ok(Border { factors: self.covered(case, norms, met, place)?, ..border })
    }

    /// Covers the zeros of each irreducible polynomial, or on a chain excludes them if that is too much work.
    fn covered(
        &mut self,
        case: &Case<'a>,
        polys: BTreeSet<Poly>,
        met: StepIndex,
        place: usize,
    ) -> Result<Vec<Factor>, Stop> {
        let mut factors = Vec::new();
        for poly in polys {
            let polynomial = self.table.intern(poly.clone());
            let cover = if self.is_definite(&poly) || self.exclusions.contains(&Exclusion::Zero(polynomial)) {
                self.keep(Cover::Closed)
            } else if case.component.chain.is_empty() {
                self.descend(case, &poly, met, place)?
            } else {
                let work = if self.depth >= Depth::Borders { border_work(case) } else { 0 };
                match self.attempt(work, |this| this.descend(case, &poly, met, place))? {
                    Some(cover) => cover,
                    None if self.exclude_zeros(&poly).is_some() => self.keep(Cover::Closed),
                    None => self.keep(Cover::Trusted),
                }
            };
            factors.push(Factor { polynomial, cover });
        }
        Ok(factors)
    }
}

/// A measure of the work that the zeros of some numerators take.
fn degree<'d>(case: &Case, divided: impl IntoIterator<Item = &'d Divided>) -> Result<u32, Stop> {
    let polys = divided.into_iter().flat_map(|own| &own.numerator);
    polys.map(|poly| Ok(case.component.norm(poly, &case.tower)?.total_degree())).sum()
}

fn border_work(case: &Case) -> u64 {
    (allowance::CERTIFIED_BORDER >> (2 * case.component.chain.len().min(8)))
        .max(allowance::LEAST_FOR_A_CERTIFIED_BORDER)
}

/// The roots with closed bounds that the generators among some variables are made from.
fn roots_of(case: &Case, vars: &BTreeSet<Var>) -> Vec<StepIndex> {
    let generators = case.tower.generators().iter().rev().zip(case.bindings.iter().rev());
    let made =
        generators.filter(|(generator, _)| vars.contains(&generator.var)).filter_map(|(_, binding)| {
            case.space.statement.steps.iter().position(|step| step.outputs() == [binding.var])
        });
    made.flat_map(|index| case.space.roots_beneath(index).to_vec()).collect()
}
