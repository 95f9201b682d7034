//! The special figures that the cases do not speak for: at discontinuities, and on the borders of empty cases.

use std::collections::{BTreeMap, BTreeSet};

use super::cases::Case;
use super::writer::{Depth, Writer};
use crate::algebra::cases::{self, Divided, factors};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::allowance;
use crate::budget::Stop;
use crate::certificate::format::{
    Border, Bound, Cover, Divisor, Exceptions, Exclusion, Fact, Factor, Link, PolyId, Product, Separant,
    Zeros,
};
use crate::certificate::{Powers, Value, argued_with, critical_product, excludable, factors_of};
use crate::poly::{Poly, Var};

/// The formulas that the checker knows to be zero in no figure of a case.
#[derive(Default)]
struct Nonzero {
    formulas: Vec<Formula>,
    /// For each, the step that keeps it from zero, itself or by a condition, and which of its factors it is.
    origins: Vec<(StepIndex, usize)>,
}

impl<'a> Writer<'a> {
    /// The argument has the facts that the case has in the places `kept`. `further` are its polynomials beyond those of
    /// the facts, and `generators` the levels that must be real beyond those in its polynomials.
    pub fn exceptions(
        &mut self,
        case: &Case<'a>,
        (facts, kept, contradiction): (&[Fact], &[usize], Option<&Product>),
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
            return self.nudged(&mut case, Vec::new(), kept, &used, place);
        }
        // The generators of the divisors must be real too, which may bring in further poles.
        let nonzero = self.nonzero(&case);
        let (product, divided) = loop {
            let mut product = critical.clone();
            poles.iter().for_each(|&pole| *product.entry(pole).or_default() += 2);
            let powers = product.iter().map(|(&id, &exponent)| (self.table.polys()[id].clone(), exponent));
            let divided = case.divided(case.product(powers), &nonzero.formulas)?;
            let mut needed = used.iter().copied().chain(vars_of_divisors(&case, &divided)).collect();
            let needed_poles = self.poles_of_generators(&case, &mut needed)?;
            if needed_poles.is_subset(&poles) {
                break (product, divided);
            }
            poles.extend(needed_poles);
        };
        if !divided.numerator.is_empty()
            && self.notes[place].allows_nudges()
            && let Some(separants) = self.separants(&mut case, &nonzero, place)?
            && degree(&case, separants.iter().map(|(_, own)| own))? <= degree(&case, [&divided])?
        {
            return self.nudged(&mut case, separants, kept, &used, place);
        }
        let met = case.next.min(self.space.last_equation.map_or(0, |last| last + 1));
        self.border(&case, &product, divided, &nonzero, met, place).map(Exceptions::Border)
    }

    /// Those of the chain, unless one is zero throughout the case.
    fn separants(
        &mut self,
        case: &mut Case<'a>,
        nonzero: &Nonzero,
        place: usize,
    ) -> Result<Option<Vec<(Value, Divided)>>, Stop> {
        let mut separants = Vec::new();
        for link in self.components[place].chain.clone() {
            let element = case.component.value_of(&self.separant(link))?;
            if element.is_zero() {
                return Ok(None);
            }
            let element = case.tower.examined(&element)?;
            let divided = case.divided(case.written(&element), &nonzero.formulas)?;
            separants.push((self.value(&case.tower, &element)?, divided));
        }
        Ok(Some(separants))
    }

    fn separant(&self, link: Link) -> Poly {
        self.table.polys()[link.polynomial].derivative(Var(link.parameter as u32))
    }

    fn nonzero(&self, case: &Case) -> Nonzero {
        let (statement, mut nonzero) = (&self.space.statement, Nonzero::default());
        for (index, step) in statement.steps[..case.next].iter().enumerate() {
            let formula = match *step {
                Step::Require(Relation::NonZero | Relation::Positive, formula) => Some(formula),
                _ => excludable(step).filter(|_| self.exclusions.contains(&Exclusion::Step(index))),
            };
            let factors = formula.map_or_else(Vec::new, |own| factors_of(&statement.formulas, own));
            nonzero.origins.extend((0..factors.len()).map(|factor| (index, factor)));
            nonzero.formulas.extend(factors);
        }
        nonzero
    }

    fn nudged(
        &mut self,
        case: &mut Case<'a>,
        singular: Vec<(Value, Divided)>,
        kept: &[usize],
        used: &BTreeSet<Var>,
        place: usize,
    ) -> Result<Exceptions, Stop> {
        self.notes[place].was_nudged = true;
        let (mut separants, nonzero) = (Vec::new(), self.nonzero(case));
        for (link, (value, divided)) in self.components[place].chain.clone().into_iter().zip(singular) {
            // A norm would also bring in the points of the chain that merely lie above the singular ones.
            separants.push(if divided.numerator.iter().any(|poly| case.tower.has_generators(poly)) {
                let factors =
                    self.separant(link).factor(self.budget)?.factors.into_iter().map(|(own, _)| own);
                self.needs_infinity = true;
                Separant::Factors(self.covered(case, factors.collect(), 0, place)?)
            } else {
                let border = self.border(case, &value.exponents(), divided, &nonzero, 0, place)?;
                Separant::Zeros(Zeros::Covered { value, border })
            });
        }
        Ok(Exceptions::Nudged { separants, bounds: self.bounds(case, kept, used, place)? })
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
        kept: &[usize],
        used: &BTreeSet<Var>,
        place: usize,
    ) -> Result<BTreeMap<StepIndex, Bound>, Stop> {
        let facts: Vec<_> = kept.iter().map(|&own| case.signs.facts()[own].clone()).collect();
        let mut bounds = BTreeMap::new();
        for (index, bound) in case.bounds(&facts, &used.iter().map(|var| var.index()).collect())? {
            let bound = match (bound, self.space.statement.steps[index].closed_bound()) {
                (cases::Bound::Square(value), _) => {
                    Some(Bound::Square(self.product(case, &[value], &[], &[])?))
                }
                (_, Some(formula)) => self.zeros(case, index, formula, place)?.map(Bound::Zeros),
                (_, None) => None,
            };
            bounds.extend(bound.map(|bound| (index, bound)));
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
            let nonzero = this.nonzero(case);
            let term = case.simplest_term(formula, &nonzero.formulas)?;
            let Some((element, divided)) =
                term.filter(|(_, own)| this.space.is_real() || own.numerator.is_empty())
            else {
                return Ok(None);
            };
            let value = this.value(&case.tower, &element)?;
            let border = this.border(case, &value.exponents(), divided, &nonzero, 0, place)?;
            Ok(Some(Zeros::Covered { value, border }))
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

    /// Deals with the zeros of what is left of the numerator of a product.
    fn border(
        &mut self,
        case: &Case<'a>,
        product: &Powers,
        divided: Divided,
        nonzero: &Nonzero,
        met: StepIndex,
        place: usize,
    ) -> Result<Border, Stop> {
        let (slopes, constants) = (self.space.slopes(), case.component.constant_count());
        let mut vars = vars_of_divisors(case, &divided);
        vars.extend(product.keys().flat_map(|&id| self.table.polys()[id].vars()));
        let may_hold_a_slope = |var| slopes.contains(var) || case.tower.level_of(*var) >= Some(constants);
        self.needs_infinity |= !divided.numerator.is_empty() || vars.iter().any(may_hold_a_slope);
        let mut divisors = Vec::new();
        for own in divided.divisors {
            let ((step, factor), power) =
                (nonzero.origins[own.place], own.power.try_into().unwrap_or(u16::MAX));
            divisors.push(Divisor { step, factor, value: self.value(&case.tower, &own.value)?, power });
        }
        let norms =
            self.norm_factors(&case.tower, divided.numerator.iter().map(|poly| &**poly), constants)?;
        Ok(Border { divisors, factors: self.covered(case, norms, met, place)? })
    }

    /// The cover of a polynomial in the parameters, if the steps of a case keep it from zero.
    pub fn required(&mut self, case: &Case<'a>, poly: &Poly, place: usize) -> Result<Option<Cover>, Stop> {
        let (nonzero, element) = (self.nonzero(case), case.tower.examined(&case.component.value_of(poly)?)?);
        let divided = case.clone().divided(case.written(&element), &nonzero.formulas)?;
        if element.is_zero() || !divided.numerator.is_empty() {
            return Ok(None);
        }
        let value = self.value(&case.tower, &element)?;
        let Border { divisors, .. } = self.border(case, &value.exponents(), divided, &nonzero, 0, place)?;
        Ok(Some(Cover::Required { value, divisors }))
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
            let cover =
                if self.space.is_definite(&poly) || self.exclusions.contains(&Exclusion::Zero(polynomial)) {
                    self.keep(Cover::Closed)
                } else if case.component.chain.is_empty() {
                    self.descend(case, &poly, met, place)?
                } else {
                    let work = if self.depth >= Depth::Borders { border_work(case) } else { 0 };
                    match self.attempt(work, |this| this.descend_from_chain(case, &poly, met, place))? {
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

fn vars_of_divisors(case: &Case, divided: &Divided) -> Vec<Var> {
    let polys = divided.divisors.iter().flat_map(|own| factors(&case.tower, &own.value));
    polys.flat_map(|(poly, _)| poly.vars()).collect()
}
