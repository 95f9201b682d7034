//! One irreducible case of a statement, as far as its steps have been followed.

use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::{Binding, Component, Reducer, Space};
use crate::algebra::formula::Formula;
use crate::algebra::real::{Fact, Signs};
use crate::algebra::statement::StepIndex;
use crate::algebra::tower::{Element, Tower};
use crate::budget::Stop;
use crate::poly::Var;

/// A step whose polynomial factored, and the factor that a case took.
#[derive(Debug)]
pub struct Split {
    pub step: StepIndex,
    pub var: Var,
    /// The product of the other factors, from the constant coefficient: not zero in this case.
    pub others: Vec<Element>,
    /// The number of generators before the step.
    pub height: usize,
}

/// What tells a case from the others of its component.
pub struct Identity<'a> {
    pub tower: &'a Tower<'a>,
    pub next: StepIndex,
    pub zeros: &'a [StepIndex],
    pub splits: &'a [Rc<Split>],
    pub bindings: &'a [Binding],
}

/// Why a case has no real figure.
#[derive(Clone, Debug)]
pub enum Emptiness {
    /// The case's signs hold a contradiction.
    Signs,
    /// No cell of the variables in `support` meets the facts.
    Cells { facts: Vec<Rc<Fact>>, support: FixedBitSet },
    /// A cubic selects the root of another case.
    OtherRoot,
}

#[derive(Clone, Debug)]
pub enum End {
    /// Whether each claim reduces to zero.
    Reached(Vec<bool>),
    /// The step divides by zero or requires the impossible, throughout the case.
    Undefined(StepIndex),
    /// The equation of the step is met only on smaller components.
    Unmet(StepIndex),
    /// No real figure, away from the zeros of the facts.
    Empty(Emptiness),
    /// It was followed through further steps, and its parts are cases of their own.
    Continued,
}

#[derive(Clone)]
pub struct Case<'b, R> {
    pub space: Rc<Space>,
    pub component: Rc<Component<'b>>,
    pub tower: Tower<'b>,
    pub reducer: R,
    /// The number of steps followed.
    pub next: StepIndex,
    pub signs: Signs,
    /// The numbers of steps whose required signs, and whose further facts, `signs` knows.
    pub(super) absorbed: [StepIndex; 2],
    /// The steps whose radicand, sign, bound, proviso or equation is zero throughout.
    pub zeros: Vec<StepIndex>,
    pub splits: Vec<Rc<Split>>,
    /// For each generator above the component's, the statement's variable it stands for.
    pub bindings: Vec<Binding>,
}

impl<'b, R: Reducer> Case<'b, R> {
    pub fn new(space: Rc<Space>, component: Rc<Component<'b>>) -> Self {
        Case {
            tower: component.tower.clone(),
            reducer: R::new(&space),
            signs: Signs::new(space.conjugation.clone()),
            space,
            component,
            next: 0,
            absorbed: [0; 2],
            zeros: Vec::new(),
            splits: Vec::new(),
            bindings: Vec::new(),
        }
    }

    pub fn identity(&self) -> Identity<'_> {
        Identity {
            tower: &self.tower,
            next: self.next,
            zeros: &self.zeros,
            splits: &self.splits,
            bindings: &self.bindings,
        }
    }

    pub fn remainder(&mut self, formula: Formula) -> Result<Element, Stop> {
        self.reducer.remainder(formula, &self.space.statement.formulas, &self.tower)
    }

    pub fn vanishes(&mut self, formula: Formula) -> Result<bool, Stop> {
        self.reducer.vanishes(formula, &self.space.statement.formulas, &self.tower)
    }

    pub fn value(&mut self, var: Var) -> Result<Element, Stop> {
        self.reducer.value(var, &self.space.statement.formulas, &self.tower)
    }

    /// Whether each claim holds throughout the case.
    pub fn decide_claims(&mut self) -> Result<Vec<bool>, Stop> {
        let space = self.space.clone();
        let holds = |formulas: &Vec<Formula>| {
            formulas.iter().try_fold(true, |holds, &formula| {
                Ok(holds && self.reducer.follows(formula, &space.statement.formulas, &self.tower)?)
            })
        };
        space.statement.claims.iter().map(holds).collect()
    }
}
