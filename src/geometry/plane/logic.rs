//! Claims that are joined by `and` and `or`.
//!
//! A disjunction is concluded as a product of equations. It is assumed by a choice: each figure picks one
//! alternative, and must meet just what that one would require as a hypothesis of its own. So the figures are
//! exactly those of the alternatives, with their borders, and whatever holds of one hypothesis holds here.
//!
//! What an alternative needs in order to have a value was required when it was built, whichever is picked.

use super::{Claim, Compound, Plane, Term};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Step, WhichRoot};

/// The most equations that the conclusion of one disjunction may come to.
const MAX_PRODUCTS: usize = 1_000;

/// The state of assuming alternatives.
#[derive(Default)]
pub(super) struct Alternatives<'a> {
    /// While one is assumed: 1 in the figures that pick it, and 0 in the others.
    guard: Option<Term<'a>>,
    /// Pairs of terms, of which each figure chooses one to be 1 and the other 0.
    choices: Vec<[Term<'a>; 2]>,
    /// How many of those have a meaning in the figures of the guard.
    taken: usize,
}

impl<'a> From<Compound<'a>> for Claim<'a> {
    fn from(compound: Compound<'a>) -> Self {
        Claim { compound: Some(compound), ..Claim::default() }
    }
}

impl<'a> Plane<'a> {
    pub(super) fn assume_compound(&mut self, compound: &Compound<'a>, is_negated: bool) {
        let (parts, needs_all) = match compound {
            Compound::All(parts) => (parts.to_vec(), true),
            Compound::Any(parts) => (parts.to_vec(), false),
            Compound::Implication(parts) => (vec![parts[0].clone().negated(), parts[1].clone()], false),
        };
        // De Morgan's laws.
        let parts: Vec<_> =
            parts.into_iter().map(|part| if is_negated { part.negated() } else { part }).collect();
        if needs_all != is_negated {
            parts.iter().for_each(|part| self.assume(part));
        } else {
            self.assume_one_of(&parts);
        }
    }

    fn assume_one_of(&mut self, alternatives: &[Claim<'a>]) {
        if let [only] = alternatives {
            return self.assume(only);
        }
        let (first, second) = alternatives.split_at(alternatives.len() / 2);
        let [picks_first, picks_second] = self.next_choice();
        // No figure picks both halves, so they share their further choices: 2^n alternatives take n.
        let before = self.alternatives.taken;
        self.only_where(picks_first, |plane| plane.assume_one_of(first));
        let by_first = std::mem::replace(&mut self.alternatives.taken, before);
        self.only_where(picks_second, |plane| plane.assume_one_of(second));
        self.alternatives.taken = self.alternatives.taken.max(by_first);
    }

    /// The terms that are all zero exactly where a compound of equations holds.
    pub(super) fn compound_faults(&mut self, compound: &Compound<'a>) -> Vec<Formula> {
        match compound {
            Compound::All(parts) => parts.iter().flat_map(|part| self.conclusion(part)).collect(),
            Compound::Any(parts) => parts.iter().fold(vec![Formula::ONE], |products, part| {
                let faults = self.conclusion(part);
                self.products(&products, &faults)
            }),
            // The provers assume a premise instead. This is for a figure that shows claims with different premises.
            Compound::Implication(parts) => {
                let [meets_premise, _] = self.next_choice();
                self.only_where(meets_premise, |plane| plane.assume(&parts[0]));
                let faults = self.conclusion(&parts[1]);
                self.products(&[meets_premise.formula], &faults)
            }
        }
    }

    /// They are all zero exactly where all of the first are, or all of the second.
    fn products(&mut self, first: &[Formula], second: &[Formula]) -> Vec<Formula> {
        if first.len() > 1 && first.len() * second.len() > MAX_PRODUCTS {
            self.passed_limit = Some("the equations of one `or`");
            return Vec::new();
        }
        let pairs = first.iter().flat_map(|&one| second.iter().map(move |&other| (one, other)));
        pairs.map(|(one, other)| self.sheet.write(|formulas| formulas.mul(one, other)).formula).collect()
    }

    /// A term that each figure chooses to be 1 or −1.
    pub fn either_sign(&mut self) -> Term<'a> {
        let (var, root) = self.sheet.new_variable();
        self.push(Step::Root { var, radicand: Formula::ONE, which: WhichRoot::Either(None) });
        root
    }

    /// A choice that has no meaning yet. It is made of a sign, so that its 0 is exact in floating point too.
    fn next_choice(&mut self) -> [Term<'a>; 2] {
        if self.alternatives.taken == self.alternatives.choices.len() {
            let (one, root) = (self.integer(1), self.either_sign());
            let sign = self.sign(root);
            self.alternatives.choices.push([(one + sign).halved(), (one - sign).halved()]);
        }
        self.alternatives.taken += 1;
        self.alternatives.choices[self.alternatives.taken - 1]
    }

    /// What is required meanwhile binds only the figures in which `guard` is 1.
    fn only_where(&mut self, guard: Term<'a>, assume: impl FnOnce(&mut Self)) {
        let outer = self.alternatives.guard;
        self.alternatives.guard = Some(outer.map_or(guard, |outer| outer * guard));
        assume(self);
        self.alternatives.guard = outer;
    }

    /// The term where the guard is 1, and elsewhere a constant that meets the relation.
    pub(super) fn guarded(&self, relation: Relation, term: Term<'a>) -> Term<'a> {
        match (self.alternatives.guard, relation) {
            (None, _) => term,
            (Some(guard), Relation::Zero | Relation::ZeroBySigns) => guard * term,
            (Some(guard), _) => guard * term + (self.integer(1) - guard),
        }
    }
}
