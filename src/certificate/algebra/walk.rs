//! Going through all cases of all components of a proof.

use std::collections::{BTreeMap, BTreeSet};

use super::equations::Equations;
use super::ring::{Ring, Table};
use super::setting::Setting;
use super::state::State;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::certificate::Value;
use crate::certificate::format::{Case, Claimed, End, Exclusion, Factor, Limits, Origin, Proof, Solution};
use crate::certificate::rejection::{Checked, Rejection, ensure};

/// The most slopes whose infinite values are gone through.
pub const MAX_SLOPES: usize = 16;

/// What the cases of a proof have shown.
pub struct Walk<'a> {
    pub(super) setting: &'a Setting<'a>,
    pub(super) proof: &'a Proof,
    verdict: Claimed,
    equations: Equations,
    pub(super) ring: Ring<'a>,
    /// The components that figures were sent to.
    pub(super) reached: Vec<usize>,
    /// The one whose cases are being followed, and each pair of one that sent figures and one that took them.
    pub(super) current: usize,
    pub(super) descents: BTreeSet<(usize, usize)>,
    /// The components in which figures were nudged, and those that do not answer for all their figures: they have
    /// limits, or a case that was dropped as a conjugate's.
    pub(super) nudged: BTreeSet<usize>,
    with_conjugates: BTreeSet<usize>,
    seen: BTreeSet<usize>,
    /// The cases that got to the claims, and whether all of those hold.
    pub(super) leaves: BTreeMap<usize, (State<'a>, bool)>,
    /// The most steps that a case followed.
    followed: StepIndex,
    /// The equations that bind parameters.
    unmet: BTreeSet<StepIndex>,
    /// Whether figures may be confined to infinite slopes, which are otherwise limits of finite ones.
    pub(super) needs_infinity: bool,
    pub(super) empty: usize,
    /// What was taken on the prover's word.
    pub(super) trusted: BTreeSet<String>,
}

impl<'a> Walk<'a> {
    pub fn new(setting: &'a Setting<'a>, proof: &'a Proof, verdict: Claimed) -> Checked<Self> {
        let (count, budget) = (setting.parameters.len(), setting.budget);
        let mut walk = Walk {
            ring: Ring::new(Table::read(&proof.polynomials, count, budget)?, count, budget),
            equations: Equations::of(setting.statement()),
            reached: Vec::new(),
            current: 0,
            descents: BTreeSet::new(),
            nudged: BTreeSet::new(),
            with_conjugates: BTreeSet::new(),
            seen: BTreeSet::new(),
            leaves: BTreeMap::new(),
            followed: 0,
            unmet: BTreeSet::new(),
            needs_infinity: false,
            verdict,
            empty: 0,
            trusted: BTreeSet::new(),
            setting,
            proof,
        };
        walk.start(&[])?;
        if walk.needs_infinity {
            let slopes: Vec<usize> = setting.slopes().map(|(place, _)| place).collect();
            ensure(slopes.len() <= MAX_SLOPES, Rejection::NotCovered("there are too many slopes"))?;
            for choice in 1..1usize << slopes.len() {
                let chosen = slopes.iter().enumerate().filter(|(bit, _)| choice >> bit & 1 == 1);
                walk.start(&chosen.map(|(_, &place)| place).collect::<Vec<_>>())?;
            }
        }
        walk.descents_end()?;
        ensure(
            walk.nudged.is_disjoint(&walk.with_conjugates),
            Rejection::NotCovered("a nudge may lead to a case that was dropped"),
        )?;
        ensure(walk.seen.len() == proof.cases.len(), Rejection::Malformed("some cases belong to no split"))?;
        Ok(walk)
    }

    /// The numbers of the cases in which all claims hold, or of those in which some claim does not.
    pub fn cases(&self, hold: bool) -> impl Iterator<Item = usize> {
        self.leaves.iter().filter(move |(_, (_, holds))| *holds == hold).map(|(&id, _)| id)
    }

    /// Whether the claims were shown for every figure that meets the exclusions of another setting of the theorem.
    pub(super) fn covers_figures_of(&self, other: &Setting) -> bool {
        let has_exclusions = self.setting.exclusions.keys().all(|place| other.exclusions.contains_key(place));
        self.verdict == Claimed::Proved && has_exclusions && self.cases(false).next().is_none()
    }

    /// Whether there may be figures that are no limits of those with any other values of the parameters nearby.
    pub(super) fn is_bound(&self) -> bool {
        !self.unmet.is_empty() || self.setting.statement().steps.iter().any(binds_figures)
    }

    /// What the proof rests on: the steps that its cases followed, and its exclusions.
    pub fn conditions(&self) -> Vec<Origin> {
        let is_needed = |index: &StepIndex| match self.setting.statement().steps[..self.followed].get(*index)
        {
            Some(Step::Require(Relation::Zero, _)) => self.unmet.contains(index),
            step => step.is_some(),
        };
        let steps = self.setting.record.conditions.iter().copied().filter(is_needed).map(Origin::Step);
        steps.chain((0..self.proof.exclusions.len()).map(Origin::Exclusion)).collect()
    }

    /// What was not checked, and rests on the prover's word. Only `proved` says anything of all figures.
    pub fn trusted(&self) -> impl Iterator<Item = String> {
        self.trusted.iter().filter(|_| self.verdict == Claimed::Proved).cloned()
    }

    /// Deals with all figures in which exactly the given slopes are infinite.
    fn start(&mut self, infinite: &[usize]) -> Checked {
        let (components, mut done) = (&self.proof.components, self.reached.len());
        self.ring.budget.spend(components.len() as u64)?;
        let whole = components.iter().position(|own| {
            own.infinite == infinite && own.chain.is_empty() && own.met == 0 && own.limits.is_none()
        });
        self.reached.push(whole.ok_or(Rejection::NotCovered("a component with no chain is missing"))?);
        while let Some(&place) = self.reached.get(done) {
            (self.current, done) = (place, done + 1);
            let component = &components[place];
            self.with_conjugates.extend((!component.limits.is_none()).then_some(place));
            let mut pending = vec![(component.case, State::new(self.setting, component, self.ring.clone())?)];
            while let Some((id, state)) = pending.pop() {
                let case =
                    self.proof.cases.get(&id).ok_or_else(|| Rejection::Missing(format!("case {id}")))?;
                ensure(self.seen.insert(id), Rejection::Malformed("a case stands for two"))?;
                pending.extend(self.case(id, case, state).map_err(|flaw| flaw.at(format!("case {id}")))?);
            }
        }
        Ok(())
    }

    /// Returns the cases that it splits into.
    fn case(&mut self, id: usize, case: &'a Case, mut state: State<'a>) -> Checked<Vec<(usize, State<'a>)>> {
        let setting = self.setting;
        let is_ordered = case.until >= state.next
            && case.values.keys().all(|index| (state.next..case.until).contains(index));
        let is_early = state.link().is_some()
            && (case.until > 0 || !matches!(case.end, End::Split(_) | End::ZeroInitial));
        ensure(is_ordered && !is_early, Rejection::Malformed("its steps are out of order"))?;
        for index in state.next..case.until {
            self.follow(&mut state, case.values.get(&index))
                .map_err(|flaw| flaw.at(setting.describe(index)))?;
        }
        self.followed = self.followed.max(case.until);
        match &case.end {
            End::Split(branches) => {
                let states = state.split(branches).map_err(|flaw| flaw.at(setting.describe(case.until)))?;
                return Ok(branches.iter().map(|branch| branch.case).zip(states).rev().collect());
            }
            End::Holds | End::Fails => {
                let holds = matches!(case.end, End::Holds);
                self.conclude(&mut state, holds)?;
                self.leaves.insert(id, (state, holds));
                return Ok(Vec::new());
            }
            End::Unmet { value, kept, apart, factors } => self
                .descend(&mut state, value, *kept, [apart, factors])
                .map_err(|flaw| flaw.at(setting.describe(case.until)))?,
            End::ZeroInitial => {
                let is_zero =
                    state.link().is_some() && state.polynomial()?.last().is_some_and(Value::is_zero);
                ensure(is_zero, Rejection::NotZero("the initial"))?;
            }
            &End::Impossible(index) => {
                ensure(
                    index <= state.next,
                    Rejection::NotEmpty("the step that is called impossible comes later"),
                )?;
                state.refute(index)?;
                self.followed = self.followed.max(index + 1);
            }
            End::Empty { facts, contradiction, exceptions } => {
                state.argue(facts, &[(&Value::integer(-1), contradiction)])?;
                let argument = state.argument(
                    facts,
                    std::slice::from_ref(&contradiction.root),
                    Some(contradiction),
                    &BTreeSet::new(),
                );
                self.cover_exceptions(&mut state, argument, exceptions)?;
                self.empty += 1;
            }
            End::NoCell { facts, cells, exceptions } => {
                let argument = state.has_no_cell(facts, cells)?;
                self.cover_exceptions(&mut state, argument, exceptions)?;
                self.empty += 1;
            }
            &End::Excluded(place) => ensure(
                self.is_excluded(&mut state, place)?,
                Rejection::NotEmpty("the condition does not rule it out"),
            )?,
            End::Trusted => drop(self.trusted.insert(format!("case {id} has no real figure"))),
        }
        Ok(Vec::new())
    }

    /// Follows a step, with the figures that its generic solution does not speak for.
    fn follow(&mut self, state: &mut State<'a>, solution: Option<&Solution>) -> Checked {
        let step = self.setting.step(state.next)?;
        state.follow(solution)?;
        match (step, solution) {
            (&Step::Require(Relation::Discontinuity, formula), Some(Solution::Apart(zeros))) => {
                self.cover_discontinuity(state, formula, Some(zeros))
            }
            (&Step::Require(Relation::Discontinuity, formula), _) => {
                self.cover_discontinuity(state, formula, None)
            }
            (_, Some(Solution::Selected { root, facts, positive, exceptions })) => {
                let further = [root, &positive[0].root, &positive[1].root].map(Value::clone);
                let argument = state.argument(facts, &further, None, &BTreeSet::new());
                self.cover_exceptions(state, argument, exceptions)
            }
            _ => Ok(()),
        }
    }

    /// Whether the equation of an exclusion is true throughout a case.
    fn is_excluded(&self, state: &mut State, place: usize) -> Checked<bool> {
        let formula = self.setting.exclusions.get(&place);
        let formula = formula.ok_or_else(|| Rejection::Missing(format!("exclusion {place}")))?;
        let infinite = &state.component.infinite;
        match self.proof.exclusions[place] {
            Exclusion::Infinite(slope) => Ok(infinite.contains(&slope)),
            Exclusion::Zero(id) => {
                let poly = self.ring.given(id)?;
                let has_value = poly.vars().iter().all(|var| !infinite.contains(&var.index()));
                Ok(has_value && state.is_zero(&state.value_of(&poly)?)?)
            }
            _ => state.vanishes(*formula),
        }
    }

    fn descend(
        &mut self,
        state: &mut State<'a>,
        value: &Value,
        kept: Option<usize>,
        [apart, factors]: [&[Factor]; 2],
    ) -> Checked {
        let &Step::Require(Relation::Zero, formula) = self.setting.step(state.next)? else {
            return Err(Rejection::Malformed("a step that is no equation is called unmet"));
        };
        let own = state.of(formula)?;
        ensure(state.ring.equal(state.ring.admit(value)?, &own)?, Rejection::WrongValue)?;
        state.require_invertible(value, "the hypothesis")?;
        self.unmet.insert(state.next);
        self.needs_infinity = true;
        let (index, component) = (state.next, state.component);
        if self.equations.was_met(index, component.met) {
            self.with_conjugates.insert(self.current);
            return Ok(());
        }
        ensure(self.setting.statement().is_real(), Rejection::NotCovered("equations need real parameters"))?;
        let inherits = self.equations.is_met_by_sets(index, component.met);
        let mut limits = if inherits { component.limits.clone() } else { Limits::default() };
        let longest = component.chain.len() + self.equations.most_links(index);
        let longest = *limits.longest.insert(limits.longest.map_or(longest, |own| own.min(longest)));
        if longest <= component.chain.len() {
            return Ok(());
        }
        // Earlier releases took any equation before `met` for a conjugate's.
        if index < component.met && kept.is_none() && factors.is_empty() {
            let constants = state.constants().len();
            let has_zeros = state.ring.norms(value, constants)?.iter().any(|norm| !norm.is_constant());
            return ensure(!has_zeros, Rejection::EquationPassedOver.outdated());
        }
        for factor in apart {
            let poly = (*self.ring.given(factor.polynomial)?).clone();
            self.cover_within(state, vec![poly], std::slice::from_ref(factor), index, &limits)?;
            limits.nonzero.insert(self.in_parameters(factor.polynomial, state)?);
        }
        let norms = state.ring.norms(value, kept.unwrap_or(state.constants().len()))?;
        self.cover_within(state, norms, factors, index + 1, &limits)
    }

    fn conclude(&self, state: &mut State, holds: bool) -> Checked {
        let setting = state.setting;
        ensure(
            state.next >= setting.statement().essential,
            Rejection::Malformed("it ends before the claims"),
        )?;
        // The claims do not carry over to the limits at which a proviso comes to be zero.
        for (index, step) in setting.statement().steps[..state.next].iter().enumerate() {
            if let (Claimed::Proved, &Step::Require(Relation::Proviso, formula)) = (self.verdict, step) {
                let is_listed = self.proof.exclusions.contains(&Exclusion::Step(index));
                ensure(
                    is_listed || state.vanishes(formula)?,
                    Rejection::ConditionDropped(Origin::Step(index)),
                )?;
            }
        }
        for (place, claim) in setting.statement().claims.iter().enumerate() {
            if !state.holds(claim)? {
                return ensure(!holds, Rejection::Conclusion(setting.describe_claim(place)));
            }
        }
        ensure(holds, Rejection::Verdict("every claim holds in a case that is said to fail"))
    }
}

/// Whether the step is a closed bound or a discontinuity.
pub fn binds_figures(step: &Step) -> bool {
    step.closed_bound().is_some() || matches!(step, Step::Require(Relation::Discontinuity, _))
}
