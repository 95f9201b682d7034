//! Going through all cases of all components of a proof.

use std::collections::{BTreeMap, BTreeSet};

use super::ring::{Ring, Table};
use super::setting::Setting;
use super::state::State;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::certificate::Value;
use crate::certificate::format::{Case, End, Exclusion, Factor, Origin, PolyId, Proof};
use crate::certificate::rejection::{Checked, Rejection, ensure, item};

/// The most slopes whose infinite values are gone through.
const MAX_SLOPES: usize = 16;

/// What the cases of a proof have shown.
pub struct Walk<'a> {
    pub(super) setting: &'a Setting<'a>,
    pub(super) proof: &'a Proof,
    pub(super) ring: Ring<'a>,
    /// The components that figures were sent to.
    pub(super) reached: Vec<usize>,
    /// The one whose cases are being followed, and each pair of one that sent figures and one that took them.
    pub(super) current: usize,
    pub(super) descents: BTreeSet<(usize, usize)>,
    seen: BTreeSet<usize>,
    /// The cases that got to the claims, and whether all of those hold.
    pub(super) leaves: BTreeMap<usize, (State<'a>, bool)>,
    /// The most steps that a case followed.
    followed: StepIndex,
    /// The equations that bind parameters.
    unmet: BTreeSet<StepIndex>,
    pub(super) empty: usize,
    /// What was taken on the prover's word.
    pub(super) trusted: BTreeSet<String>,
}

impl<'a> Walk<'a> {
    pub fn new(setting: &'a Setting<'a>, proof: &'a Proof) -> Checked<Self> {
        let (count, budget) = (setting.parameters.len(), setting.budget);
        let mut walk = Walk {
            ring: Ring::new(Table::read(&proof.polynomials, count, budget)?, count, budget),
            reached: Vec::new(),
            current: 0,
            descents: BTreeSet::new(),
            seen: BTreeSet::new(),
            leaves: BTreeMap::new(),
            followed: 0,
            unmet: BTreeSet::new(),
            empty: 0,
            trusted: BTreeSet::new(),
            setting,
            proof,
        };
        walk.start(&[])?;
        // Infinite slopes are limits of finite ones, unless an equation confines figures to them.
        if !walk.unmet.is_empty() || walk.reached.len() > 1 {
            let slopes: Vec<usize> = setting.slopes().map(|(place, _)| place).collect();
            ensure(slopes.len() <= MAX_SLOPES, Rejection::NotCovered("there are too many slopes"))?;
            for choice in 1..1usize << slopes.len() {
                let chosen = slopes.iter().enumerate().filter(|(bit, _)| choice >> bit & 1 == 1);
                walk.start(&chosen.map(|(_, &place)| place).collect::<Vec<_>>())?;
            }
        }
        walk.descents_end()?;
        ensure(walk.seen.len() == proof.cases.len(), Rejection::Malformed("some cases belong to no split"))?;
        Ok(walk)
    }

    /// The numbers of the cases in which all claims hold, or of those in which some claim does not.
    pub fn cases(&self, hold: bool) -> impl Iterator<Item = usize> {
        self.leaves.iter().filter(move |(_, (_, holds))| *holds == hold).map(|(&id, _)| id)
    }

    /// Whether the claims were shown for all values of the parameters, with nothing excluded.
    pub(super) fn holds_everywhere(&self) -> bool {
        let is_unconstrained = self.setting.exclusions.is_empty() && self.unmet.is_empty();
        is_unconstrained && self.cases(false).next().is_none() && self.cases(true).next().is_some()
    }

    /// What the proof rests on: the frame's premise, the steps that its cases followed, and its exclusions.
    pub fn conditions(&self) -> Vec<Origin> {
        let is_needed = |origin: &Origin| match *origin {
            Origin::Step(index) => match self.setting.statement().steps[..self.followed].get(index) {
                Some(Step::Require(Relation::Zero, _)) => self.unmet.contains(&index),
                step => step.is_some(),
            },
            _ => true,
        };
        let of_construction = self.setting.record.conditions.iter().copied().filter(is_needed);
        of_construction.chain((0..self.setting.exclusions.len()).map(Origin::Exclusion)).collect()
    }

    /// What was not checked, and rests on the prover's word.
    pub fn trusted(&self) -> impl Iterator<Item = String> {
        self.trusted.iter().cloned()
    }

    /// Deals with all figures in which exactly the given slopes are infinite.
    fn start(&mut self, infinite: &[usize]) -> Checked {
        let (components, mut done) = (&self.proof.components, self.reached.len());
        self.ring.budget.spend(components.len() as u64)?;
        let whole = components
            .iter()
            .position(|own| own.infinite == infinite && own.chain.is_empty() && own.met == 0);
        self.reached.push(whole.ok_or(Rejection::NotCovered("a component with no chain is missing"))?);
        while let Some(&place) = self.reached.get(done) {
            (self.current, done) = (place, done + 1);
            let component = &components[place];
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
            state.follow(case.values.get(&index)).map_err(|flaw| flaw.at(setting.describe(index)))?;
        }
        self.followed = self.followed.max(case.until);
        match &case.end {
            End::Split(branches) => {
                let states = state.split(branches).map_err(|flaw| flaw.at(setting.describe(case.until)))?;
                return Ok(branches.iter().map(|branch| branch.case).zip(states).rev().collect());
            }
            End::Holds | End::Fails => {
                let holds = matches!(case.end, End::Holds);
                conclude(&mut state, holds)?;
                self.leaves.insert(id, (state, holds));
                return Ok(Vec::new());
            }
            End::Unmet { value, factors } => self
                .descend(&mut state, value, factors)
                .map_err(|flaw| flaw.at(setting.describe(case.until)))?,
            End::ZeroInitial => {
                let is_zero =
                    state.link().is_some() && state.polynomial()?.last().is_some_and(Value::is_zero);
                ensure(is_zero, Rejection::NotZero("the initial"))?;
            }
            &End::Impossible(index) => {
                state.refute(index)?;
                self.followed = self.followed.max(index + 1);
            }
            End::Empty { facts, contradiction, border } => {
                state.argue(facts, &[(&Value::integer(-1), contradiction)])?;
                let critical =
                    state.border(facts, std::slice::from_ref(&contradiction.root), &BTreeSet::new());
                self.dismiss(&state, critical, border)?;
            }
            End::NoCell { facts, cells, border } => {
                let critical = state.has_no_cell(facts, cells)?;
                self.dismiss(&state, critical, border)?;
            }
            &End::Excluded(place) => {
                let formula = item(&setting.exclusions, place, "exclusion")?;
                let is_defined = match self.proof.exclusions[place] {
                    Exclusion::Zero(id) => self
                        .ring
                        .given(id)?
                        .vars()
                        .iter()
                        .all(|var| !state.component.infinite.contains(&var.index())),
                    _ => true,
                };
                ensure(
                    is_defined && state.vanishes(*formula)?,
                    Rejection::NotEmpty("the condition does not rule it out"),
                )?;
            }
            End::Trusted => drop(self.trusted.insert(format!("case {id} has no real figure"))),
        }
        Ok(Vec::new())
    }

    /// Counts a case that has no real figure off the zeros of `critical`.
    fn dismiss(&mut self, state: &State, critical: BTreeSet<PolyId>, border: &[Factor]) -> Checked {
        self.empty += 1;
        // With all parameters free, every real figure is a limit of generic real ones.
        if state.component.chain.is_empty() {
            Ok(())
        } else {
            self.cover(state, critical, 0, border, state.next)
        }
    }

    fn descend(&mut self, state: &mut State<'a>, value: &Value, factors: &[Factor]) -> Checked {
        let &Step::Require(Relation::Zero, formula) = self.setting.step(state.next)? else {
            return Err(Rejection::Malformed("a step that is no equation is called unmet"));
        };
        let own = state.of(formula)?;
        ensure(state.ring.equal(state.ring.admit(value)?, &own)?, Rejection::WrongValue)?;
        state.require_invertible(value, "the hypothesis")?;
        self.unmet.insert(state.next);
        if state.next < state.component.met {
            return Ok(());
        }
        let numerator = value.powers.iter().filter(|(_, exponent)| **exponent > 0).map(|(&id, _)| id);
        self.cover(state, numerator.collect(), state.constants().len(), factors, state.next + 1)
    }
}

fn conclude(state: &mut State, holds: bool) -> Checked {
    let setting = state.setting;
    ensure(state.next >= setting.statement().essential, Rejection::Malformed("it ends before the claims"))?;
    for (place, claim) in setting.statement().claims.iter().enumerate() {
        if !state.holds(claim)? {
            return ensure(!holds, Rejection::Conclusion(setting.describe_claim(place)));
        }
    }
    ensure(holds, Rejection::Verdict("every claim holds in a case that is said to fail"))
}
