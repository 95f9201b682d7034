//! A proof as it grows, and the table of its polynomials.

use std::rc::Rc;

use crate::algebra::cases::{Space, factors};
use crate::algebra::statement::StepIndex;
use crate::algebra::tower::{Element, Tower};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::certificate::format::{Case, Component, Cover, Exclusion, Layout, Limits, Proof};
use crate::certificate::{Equations, MAX_SLOPES, Table, Value, binds_figures, write_polynomial};
use crate::geometry::Theorem;
use crate::poly::Poly;
use crate::prove::basis::Basis;
use crate::translate::Translation;

/// How far special figures are looked for. The figures of a verdict may lie at any depth.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    /// Only where equations lead.
    Equations,
    /// Also at discontinuities, and on the borders of the cases that must be shown empty.
    Borders,
    /// Also on the borders of the empty cases in which the claims hold.
    EveryBorder,
}

impl Depth {
    pub const ALL: [Depth; 3] = [Depth::Equations, Depth::Borders, Depth::EveryBorder];
}

/// Figures may be nudged within a component only if none of its cases is dropped as a conjugate's, and it has no limits.
#[derive(Clone, Default)]
pub struct Notes {
    pub was_nudged: bool,
    pub has_conjugates: bool,
    /// Those of the limits that it was offered which its cases rest on.
    pub needed: Limits,
    /// Whether several of its cases have an equation to meet.
    pub has_alternatives: bool,
}

impl Notes {
    pub fn allows_nudges(&self) -> bool {
        !self.has_conjugates && self.needed.is_none()
    }
}

/// How much had been written at some time.
pub struct Mark {
    polys: usize,
    exclusions: usize,
    components: usize,
    cases: usize,
    covers: usize,
    descents: usize,
    needs_infinity: bool,
}

pub struct Writer<'a> {
    pub theorem: &'a Theorem,
    pub basis: &'a Basis,
    pub translation: &'a Translation,
    pub space: Rc<Space>,
    pub equations: Equations,
    pub budget: &'a Budget,
    pub table: Table,
    pub exclusions: Vec<Exclusion>,
    pub components: Vec<Component>,
    /// One for each component.
    pub notes: Vec<Notes>,
    pub cases: Vec<Case>,
    pub covers: Vec<Cover>,
    /// The covers made so far, by the component, the factor and the steps that are met.
    pub descents: Vec<((usize, Poly, StepIndex), usize)>,
    /// Whether an equation was not met, and whether figures may be confined to infinite slopes.
    pub is_constrained: bool,
    pub needs_infinity: bool,
    /// Whether no case may be left in which a claim fails.
    pub is_proved: bool,
    pub depth: Depth,
}

impl<'a> Writer<'a> {
    pub fn new(
        theorem: &'a Theorem,
        translation: &'a Translation,
        basis: &'a Basis,
        is_proved: bool,
        depth: Depth,
        budget: &'a Budget,
    ) -> Self {
        Writer {
            space: Rc::new(Space::new(translation.statement.clone())),
            equations: Equations::of(&translation.statement),
            table: Table::default(),
            exclusions: Vec::new(),
            components: Vec::new(),
            notes: Vec::new(),
            cases: Vec::new(),
            covers: Vec::new(),
            descents: Vec::new(),
            is_constrained: false,
            needs_infinity: false,
            is_proved,
            depth,
            theorem,
            basis,
            translation,
            budget,
        }
    }

    /// The proof without its statement, which depends on the exclusions, and whether its figures are bound.
    pub fn proof(mut self) -> Result<(Proof, bool), Stop> {
        self.component(&[], &[], 0, Limits::default())?;
        if self.needs_infinity {
            for infinite in &self.space.sets_of_slopes(MAX_SLOPES)?[1..] {
                self.component(infinite, &[], 0, Limits::default())?;
            }
        }
        let is_bound = self.is_constrained || self.space.statement.steps.iter().any(binds_figures);
        let proof = Proof {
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
        };
        Ok((proof, is_bound))
    }

    /// Runs a part of the writing with limited work, and takes all of it back if that or a fixed limit runs out.
    pub fn attempt<T>(
        &mut self,
        work: u64,
        part: impl FnOnce(&mut Self) -> Result<T, Stop>,
    ) -> Result<Option<T>, Stop> {
        let (budget, mark) = (self.budget, self.mark());
        let result = match budget.attempt(work, || part(self)) {
            Err(Stop::Limit(_)) => None,
            result => result?,
        };
        if result.is_none() {
            self.take_back(&mark);
        }
        Ok(result)
    }

    pub fn mark(&self) -> Mark {
        Mark {
            polys: self.table.polys().len(),
            exclusions: self.exclusions.len(),
            components: self.components.len(),
            cases: self.cases.len(),
            covers: self.covers.len(),
            descents: self.descents.len(),
            needs_infinity: self.needs_infinity,
        }
    }

    pub fn take_back(&mut self, mark: &Mark) {
        self.table.truncate(mark.polys);
        self.exclusions.truncate(mark.exclusions);
        self.components.truncate(mark.components);
        self.notes.truncate(mark.components);
        self.cases.truncate(mark.cases);
        self.covers.truncate(mark.covers);
        self.descents.truncate(mark.descents);
        self.needs_infinity = mark.needs_infinity;
    }

    pub fn value(&mut self, tower: &Tower, element: &Element) -> Result<Value, Stop> {
        let element = self
            .budget
            .attempt(allowance::FACTORING_A_VALUE, || tower.examined(element))?
            .unwrap_or_else(|| element.clone());
        let mut value = Value::fraction(&element.numerator, &element.denominator);
        for (poly, exponent) in factors(tower, &element) {
            value.raise(self.table.intern(Rc::unwrap_or_clone(poly)), exponent);
        }
        Ok(value)
    }
}
