//! What the steps of a case say about signs.

use super::{Case, Reducer};
use crate::algebra::formula::{Formula, Operation};
use crate::algebra::real::{Fact, Ground};
use crate::algebra::statement::{Relation, Step, StepIndex, WhichRoot};
use crate::algebra::tower::Element;
use crate::budget::Stop;

/// A product that is positive, by the facts in these places.
pub struct Positive {
    pub factors: Vec<Element>,
    pub premises: Vec<usize>,
}

impl<R: Reducer> Case<'_, R> {
    /// Tells the signs what the first `count` steps require, and with `further`, also what follows from them.
    pub fn absorb(&mut self, further: bool, count: StepIndex) -> Result<(), Stop> {
        while self.absorbed[0] < count {
            self.absorbed[0] += 1;
            self.absorb_required(self.absorbed[0] - 1)?;
        }
        while further && self.absorbed[1] < count && self.signs.contradiction().is_none() {
            self.absorbed[1] += 1;
            let index = self.absorbed[1] - 1;
            if let Step::Root { radicand: formula, .. } | Step::Require(Relation::KnownNonNegative, formula) =
                self.space.statement.steps[index]
            {
                self.add_fact(index, formula, None)?;
            }
        }
        Ok(())
    }

    fn absorb_required(&mut self, index: StepIndex) -> Result<(), Stop> {
        let space = self.space.clone();
        let step = &space.statement.steps[index];
        if let Some(place) = self.bindings.iter().position(|binding| step.outputs() == [binding.var]) {
            let value = self.value(self.bindings[place].var)?;
            self.signs.introduce(&self.tower, &self.tower.sub(&value, &self.bindings[place].shift)?)?;
        }
        match *step {
            Step::Root { var, which: WhichRoot::Length | WhichRoot::Principal, .. } => {
                let value = self.value(var)?;
                self.add_fact(index, Formula::ONE, Some(value))
            }
            Step::Sign { var, of } => {
                let value = self.value(var)?;
                self.add_fact(index, of, Some(value))
            }
            Step::Cubic { selection, .. } => {
                selection.into_iter().try_for_each(|formula| self.add_fact(index, formula, None))
            }
            Step::Require(Relation::Positive | Relation::NonNegative, formula) => {
                self.add_fact(index, formula, None)
            }
            _ => Ok(()),
        }
    }

    fn add_fact(&mut self, index: StepIndex, formula: Formula, times: Option<Element>) -> Result<(), Stop> {
        let mut factors = self.real_factors(formula)?;
        factors.extend(times);
        self.signs.add(&self.tower, Fact { factors, ground: Ground::Step(index) }).map(drop)
    }

    /// A real formula as real factors. Keeping them apart keeps their signs, which a product of roots would merge.
    pub(super) fn real_parts(&self, formula: Formula) -> Vec<Formula> {
        let (mut pending, mut factors) = (vec![formula], Vec::new());
        while let Some(formula) = pending.pop() {
            match *self.space.statement.formulas.operation(formula) {
                Operation::Mul(a, b) if self.signs.all_real() && factors.len() + pending.len() < 32 => {
                    pending.extend([a, b])
                }
                _ if formula == Formula::ONE => {}
                _ => factors.push(formula),
            }
        }
        factors
    }

    fn real_factors(&mut self, formula: Formula) -> Result<Vec<Element>, Stop> {
        self.real_parts(formula).into_iter().map(|part| self.remainder(part)).collect()
    }

    /// If the signs known before a cubic's step show that this case took the root it selects, how they show each
    /// selecting formula positive.
    pub fn selection(&mut self) -> Result<Option<Vec<Positive>>, Stop> {
        let Step::Cubic { selection, .. } = self.space.statement.steps[self.next - 1] else {
            return Ok(None);
        };
        let mut shown = Vec::new();
        for formula in selection {
            let factors = self.real_factors(formula)?;
            if factors.iter().any(Element::is_zero) {
                return Ok(None);
            }
            let Some((true, premises)) = self.signs.implied(&self.tower, &factors)? else { return Ok(None) };
            shown.push(Positive { factors, premises });
        }
        Ok(Some(shown))
    }

    /// Draws every conclusion about signs that sums and roots allow.
    pub(super) fn deduce(&mut self) -> Result<(), Stop> {
        let mut sums = Vec::new();
        if self.signs.all_real() {
            let (space, mut seen) = (self.space.clone(), vec![false; self.space.statement.formulas.len()]);
            let signed = space.statement.steps[..self.next].iter().filter_map(|step| match *step {
                Step::Root { radicand: formula, .. }
                | Step::Sign { of: formula, .. }
                | Step::Require(Relation::Positive | Relation::NonNegative, formula) => Some(formula),
                _ => None,
            });
            for part in space.statement.formulas.new_parts(&signed.collect::<Vec<_>>(), &mut seen) {
                match *space.statement.formulas.operation(part) {
                    Operation::Add(a, b) => {
                        sums.push((self.remainder(part)?, [self.remainder(a)?, self.remainder(b)?]))
                    }
                    Operation::Sub(a, b) => {
                        sums.push((self.remainder(part)?, [self.remainder(a)?, self.remainder(b)?.negated()]))
                    }
                    _ => {}
                }
            }
        }
        let mut signed: Vec<Element> =
            self.signs.facts().iter().flat_map(|fact| fact.factors.clone()).collect();
        signed.retain(|element| element.body.is_some());
        loop {
            let mut learnt = false;
            for (sum, terms) in &sums {
                learnt |= self.signs.relate_sum(&self.tower, sum, terms, None)?;
            }
            for element in &signed {
                learnt |=
                    self.signs.contradiction().is_none() && self.signs.relate_roots(&self.tower, element)?;
            }
            if !learnt || self.signs.contradiction().is_some() {
                return Ok(());
            }
        }
    }
}
