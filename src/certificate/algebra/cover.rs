//! Replaying a decomposition, to see that components cover the zeros of an equation.
//!
//! One equation lowers the dimension of an irreducible set of figures by one at most. So only the generic
//! points of that dimension need a component, and a chain that binds more parameters has none of them.
//! A chain that binds fewer has them as special points: its component must answer for all its figures, and
//! must not lead back.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::equations::are_coprime;
use super::state::State;
use super::walk::Walk;
use crate::algebra::statement::StepIndex;
use crate::certificate::Value;
use crate::certificate::format::{Border, Cover, Exclusion, Factor, Limits, Link, PolyId, Zeros};
use crate::certificate::notation::MAX_EXPONENT;
use crate::certificate::rejection::{Checked, Rejection, ensure, item};
use crate::poly::{Poly, Var};

const MAX_DEPTH: usize = 200;

/// The points to be covered.
#[derive(Clone)]
struct Points<'p> {
    zero: Vec<PolyId>,
    nonzero: Vec<PolyId>,
    /// The case in whose closure they lie. They bind one parameter more than its chain.
    state: &'p State<'p>,
    /// Their figures meet the equations of this many steps.
    met: StepIndex,
    /// Those of the sets of figures that are looked for in their closures.
    limits: &'p Limits,
}

impl Walk<'_> {
    /// Checks that the figures of a case at which one of `norms` is zero are sent to further components.
    pub(super) fn cover(
        &mut self,
        state: &State,
        norms: Vec<Poly>,
        factors: &[Factor],
        met: StepIndex,
    ) -> Checked {
        self.cover_within(state, norms, factors, met, &Limits::default())
    }

    /// The same for the sets of figures within some limits.
    pub(super) fn cover_within(
        &mut self,
        state: &State,
        norms: Vec<Poly>,
        factors: &[Factor],
        met: StepIndex,
        limits: &Limits,
    ) -> Checked {
        let zero = state.component.chain.iter().map(|link| link.polynomial).collect();
        let nonzero = limits.nonzero.iter().copied().collect();
        self.ring.budget.spend(limits.nonzero.len() as u64)?;
        self.branch(norms, factors, Points { zero, nonzero, state, met, limits })
    }

    /// Checks that a polynomial has only parameters and constants, and so means the same in every case.
    pub(super) fn in_parameters(&self, id: PolyId, state: &State) -> Checked<PolyId> {
        let highest = self.ring.given(id)?.main_var().and_then(|var| self.ring.level(var));
        let fits = highest.is_none_or(|level| level < state.constants().len());
        ensure(fits, Rejection::Malformed("a polynomial in the parameters holds a generator")).map(|()| id)
    }

    /// Deals with the points at which one of `products` is zero.
    fn branch(&mut self, products: Vec<Poly>, factors: &[Factor], mut points: Points) -> Checked {
        ensure(points.zero.len() < MAX_DEPTH, Rejection::NotCovered("the decomposition is too deep"))?;
        let polys: Vec<_> =
            factors.iter().map(|factor| self.ring.given(factor.polynomial)).collect::<Checked<_>>()?;
        let is_finite = |var: Var| {
            var < points.state.ring.spare() && !points.state.component.infinite.contains(&var.index())
        };
        let fits = polys.iter().all(|poly| !poly.is_constant() && poly.vars().into_iter().all(is_finite));
        ensure(fits, Rejection::Malformed("a factor is no polynomial in the finite parameters"))?;
        for product in products {
            ensure(self.ring.is_product_of(product, &polys)?, Rejection::NotCovered("a factor is left out"))?;
        }
        for factor in factors {
            self.ring.budget.spend((points.zero.len() + points.nonzero.len()) as u64 + 10)?;
            let mut within = points.clone();
            within.zero.push(factor.polynomial);
            self.replay(*factor, within)?;
            points.nonzero.push(factor.polynomial);
        }
        Ok(())
    }

    fn replay(&mut self, Factor { polynomial, cover }: Factor, points: Points) -> Checked {
        let (proof, budget, state) = (self.proof, self.ring.budget, points.state);
        let length = state.component.chain.len() + 1;
        let cover = item(&proof.covers, cover, "cover")?;
        ensure(
            matches!(cover, Cover::Closed) || self.setting.statement().is_real(),
            Rejection::NotCovered("equations need real parameters"),
        )?;
        match cover {
            Cover::Closed => {
                // A constant is a zero of no polynomial of a lower degree than its own.
                let (own, constant) = (self.ring.given(polynomial)?, self.ring.generator(0));
                let is_lower = |minimal: &Rc<Poly>| {
                    own.vars() == [constant] && own.degree(constant) < minimal.degree(constant)
                };
                let is_ruled_out = points.nonzero.contains(&polynomial)
                    || self.setting.is_definite(&own)
                    || state.constants().first().is_some_and(is_lower)
                    || proof.exclusions.contains(&Exclusion::Zero(polynomial));
                ensure(is_ruled_out, Rejection::NotCovered("the zeros of a factor are left out"))
            }
            Cover::Remainder { of, by, factors } => {
                ensure(
                    points.zero.contains(of),
                    Rejection::NotCovered("a dividend is not known to be zero"),
                )?;
                let mut rest = (*self.ring.given(*of)?).clone();
                for (var, divisor) in self.triangular(by, &points)?.iter().rev() {
                    ensure(
                        rest.degree(*var) <= MAX_EXPONENT,
                        Rejection::Malformed("a remainder is of too high a degree"),
                    )?;
                    rest = rest.pseudo_remainder(divisor, *var, budget)?.primitive();
                }
                self.branch(vec![self.ring.reduced(rest, state.constants())?], factors, points)
            }
            Cover::Chain { chain, component, factors } => {
                let initials =
                    self.triangular(chain, &points)?.iter().map(|(var, poly)| poly.initial(*var)).collect();
                if let Some(place) = *component {
                    let own = item(&proof.components, place, "component")?;
                    let met = if chain.len() == length { points.met } else { 0 };
                    let fits = own.chain == *chain
                        && own.infinite == state.component.infinite
                        && own.met <= met
                        && own.limits.admit(points.limits);
                    ensure(fits, Rejection::NotCovered("a chain is not its component's"))?;
                    self.descents.insert((self.current, place));
                    if !self.reached.contains(&place) {
                        self.reached.push(place);
                    }
                } else {
                    ensure(chain.len() > length, Rejection::NotCovered("a chain has no component"))?;
                }
                self.branch(initials, factors, points)
            }
            Cover::Norm { value, kept, factors } => {
                let own = state.value_of(&*self.ring.given(polynomial)?)?;
                ensure(state.ring.equal(state.ring.admit(value)?, &own)?, Rejection::WrongValue)?;
                self.branch(state.ring.norms(value, *kept)?, factors, points)
            }
            Cover::Multiple { multiple, factors } => {
                let (mut own, multiple) = (Value::integer(1), self.ring.given(*multiple)?);
                own.raise(polynomial, 1);
                let divides = state.ring.divides(state.ring.admit(&own)?, &state.value_of(&multiple)?)?;
                ensure(divides, Rejection::NotCovered("a polynomial is no multiple of a factor"))?;
                self.branch(vec![(*multiple).clone()], factors, points)
            }
            Cover::Required { value, divisors } => {
                budget.spend(self.setting.statement().formulas.len() as u64)?;
                let own = state.value_of(&*self.ring.given(polynomial)?)?;
                let border = Border { divisors: divisors.clone(), factors: Vec::new() };
                let zeros = Zeros::Covered { value: value.clone(), border };
                self.cover_common_zeros(&mut state.clone(), vec![own.into()], &zeros)
            }
            Cover::Coprime { pair, factors } => {
                let chain = self.triangular(&state.component.chain, &points)?;
                let mut polys = Vec::new();
                for id in pair {
                    let poly = self.ring.given(self.in_parameters(*id, state)?)?;
                    let fits = points.zero.contains(id) && chain.iter().all(|(var, _)| !poly.contains(*var));
                    ensure(fits, Rejection::NotCovered("a pair is not known to bind free parameters"))?;
                    ensure(
                        state.ring.is_invertible(&state.value_of(&poly)?)?,
                        Rejection::MayBeZero("one of a pair"),
                    )?;
                    polys.push(poly);
                }
                ensure(
                    are_coprime(
                        [&polys[0], &polys[1]],
                        self.setting.parameters.len(),
                        state.constants(),
                        budget,
                    )?,
                    Rejection::NotCovered("a pair may have a common factor"),
                )?;
                self.branch(chain.iter().map(|(var, poly)| poly.initial(*var)).collect(), factors, points)
            }
            Cover::Trusted => {
                self.trusted.insert(format!("the zeros of polynomial {polynomial} hold no further case"));
                Ok(())
            }
        }
    }

    /// Checks that no component sends figures back to itself, by however many others.
    pub(super) fn descents_end(&self) -> Checked {
        let mut senders = BTreeMap::<usize, usize>::new();
        self.descents.iter().for_each(|&(_, to)| *senders.entry(to).or_default() += 1);
        let mut ready: Vec<usize> =
            self.reached.iter().copied().filter(|own| !senders.contains_key(own)).collect();
        while let Some(from) = ready.pop() {
            for &(_, to) in self.descents.range((from, 0)..=(from, usize::MAX)) {
                let waiting = senders.entry(to).or_default();
                *waiting -= 1;
                ready.extend((*waiting == 0).then_some(to));
            }
        }
        ensure(
            senders.values().all(|&waiting| waiting == 0),
            Rejection::NotCovered("a component rests on itself"),
        )
    }

    /// Polynomials known to be zero, each with a variable that it holds and none before it does.
    fn triangular(&self, chain: &[Link], points: &Points) -> Checked<Vec<(Var, Poly)>> {
        let mut found: Vec<(Var, Poly)> = Vec::new();
        for link in chain {
            let is_known =
                points.zero.contains(&link.polynomial) && link.parameter < self.setting.parameters.len();
            ensure(is_known, Rejection::NotCovered("a polynomial of a chain is not known to be zero"))?;
            let (var, poly) = (
                Var(link.parameter as u32),
                self.ring.given(self.in_parameters(link.polynomial, points.state)?)?,
            );
            self.ring.budget.spend(poly.len() as u64 + 10)?;
            let is_new = poly.contains(var) && found.iter().all(|(_, earlier)| !earlier.contains(var));
            ensure(is_new, Rejection::NotCovered("a chain is not triangular"))?;
            found.push((var, (*poly).clone()));
        }
        Ok(found)
    }
}
