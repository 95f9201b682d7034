//! A proof as it grows, and the table of its polynomials.

use std::rc::Rc;

use super::Basis;
use crate::algebra::cases::Space;
use crate::algebra::statement::StepIndex;
use crate::algebra::tower::{Element, Tower};
use crate::budget::{Budget, Stop};
use crate::certificate::format::{Case, Component, Cover, Exclusion, Layout, Proof};
use crate::certificate::{Table, Value, write_polynomial};
use crate::geometry::{Theorem, Verdict};
use crate::poly::{Poly, Var};
use crate::prove::Outcome;
use crate::translate::{Predicate, Translation, translate};

/// The work that factoring one value may take. Factors spare the checker work, but it does not need them.
const FACTORING_WORK: u64 = 300_000;

pub struct Writer<'a> {
    pub theorem: &'a Theorem,
    pub basis: &'a Basis,
    pub outcome: &'a Outcome,
    pub translation: Translation,
    pub space: Rc<Space>,
    pub budget: &'a Budget,
    pub table: Table,
    pub exclusions: Vec<Exclusion>,
    pub components: Vec<Component>,
    pub cases: Vec<Case>,
    pub covers: Vec<Cover>,
    /// The covers made so far, by the component, the factor and the steps that are met.
    pub descents: Vec<((usize, Poly, StepIndex), usize)>,
    /// The equations that the outcome's conditions rule out, once they are needed.
    pub listed: Option<Vec<Predicate>>,
    pub is_constrained: bool,
    /// Whether every case that signs rule out is shown empty, and not just those that the verdict needs.
    pub dismisses_all: bool,
}

impl<'a> Writer<'a> {
    pub fn new(
        theorem: &'a Theorem,
        basis: &'a Basis,
        outcome: &'a Outcome,
        dismisses_all: bool,
        budget: &'a Budget,
    ) -> Result<Self, Stop> {
        let translation = translate(theorem, &basis.frame, &basis.plan)?;
        Ok(Writer {
            space: Rc::new(Space::new(translation.statement.clone())),
            table: Table::default(),
            exclusions: Vec::new(),
            components: Vec::new(),
            cases: Vec::new(),
            covers: Vec::new(),
            descents: Vec::new(),
            listed: None,
            is_constrained: false,
            dismisses_all,
            theorem,
            basis,
            outcome,
            translation,
            budget,
        })
    }

    /// Without its statement, which depends on the exclusions.
    pub fn proof(mut self) -> Result<Proof, Stop> {
        self.component(&[], &[], 0)?;
        let slopes = if self.is_constrained { self.space.slopes() } else { Vec::new() };
        for choice in 1..1usize << slopes.len() {
            let chosen = slopes.iter().enumerate().filter(|(bit, _)| choice >> bit & 1 == 1);
            self.component(&chosen.map(|(_, &slope)| slope).collect::<Vec<_>>(), &[], 0)?;
        }
        Ok(Proof {
            layout: Layout::of(&self.basis.frame, &self.basis.plan),
            statement: Default::default(),
            polynomials: self
                .table
                .polys()
                .iter()
                .map(|poly| write_polynomial(poly, self.space.parameters.len()))
                .collect(),
            exclusions: self.exclusions,
            components: self.components,
            cases: self.cases.into_iter().enumerate().collect(),
            covers: self.covers,
        })
    }

    /// Whether no case may be left in which a claim fails.
    pub fn is_proved(&self) -> bool {
        self.outcome.verdict == Verdict::Proved
    }

    /// Runs a part of the writing with limited work, and takes all of it back if that runs out.
    pub fn attempt<T>(
        &mut self,
        work: u64,
        part: impl FnOnce(&mut Self) -> Result<T, Stop>,
    ) -> Result<Option<T>, Stop> {
        let (polys, exclusions, components) =
            (self.table.polys().len(), self.exclusions.len(), self.components.len());
        let (cases, covers, descents) = (self.cases.len(), self.covers.len(), self.descents.len());
        let budget = self.budget;
        let result = budget.attempt(work, || part(self))?;
        if result.is_none() {
            self.table.truncate(polys);
            self.exclusions.truncate(exclusions);
            self.components.truncate(components);
            self.cases.truncate(cases);
            self.covers.truncate(covers);
            self.descents.truncate(descents);
        }
        Ok(result)
    }

    pub fn value(&mut self, tower: &Tower, element: &Element) -> Result<Value, Stop> {
        let element = self
            .budget
            .attempt(FACTORING_WORK, || tower.examined(element))?
            .unwrap_or_else(|| element.clone());
        let mut value = Value::fraction(&element.numerator, &element.denominator);
        for (poly, exponent) in factors(tower, &element) {
            value.raise(self.table.intern(poly), exponent);
        }
        Ok(value)
    }
}

/// The polynomials that an element is a product of, with their exponents.
pub fn factors(tower: &Tower, element: &Element) -> Vec<(Poly, i32)> {
    let roots = element.root_levels().map(|level| Poly::var(Var((tower.parameter_count() + level) as u32)));
    let powers = element.powers.iter().map(|&(id, exponent)| ((*tower.factor(id)).clone(), exponent));
    powers.chain(roots.chain(element.body.as_deref().cloned()).map(|poly| (poly, 1))).collect()
}
