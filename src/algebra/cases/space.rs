//! A statement with its parameters numbered as a tower numbers them.

use std::rc::Rc;

use crate::algebra::real::Conjugation;
use crate::algebra::statement::{Domain, Relation, Statement, Step, StepIndex};
use crate::algebra::tower::Tower;
use crate::poly::{Poly, Var};

pub struct Space {
    pub statement: Statement,
    /// The statement's variable for each of the tower's parameters.
    pub parameters: Vec<Var>,
    /// The tower's parameter for each of the statement's variables that is one.
    places: Vec<Option<Var>>,
    /// Empty if all variables are real.
    pub conjugation: Rc<[Conjugation]>,
    pub last_equation: Option<StepIndex>,
}

impl Space {
    pub fn new(statement: Statement) -> Self {
        let parameters = statement.parameters();
        let mut places = vec![None; statement.variable_count];
        for (var, place) in parameters.iter().zip(0..) {
            places[var.index()] = Some(Var(place));
        }
        let mut conjugation = Vec::new();
        for step in &statement.steps {
            let place = conjugation.len() as u32;
            match step {
                Step::Parameter { domain: Domain::Unit, .. } => conjugation.push(Conjugation::Inverts),
                Step::Parameter { domain: Domain::Complex { .. }, .. } => {
                    conjugation.extend([Conjugation::Swaps(Var(place + 1)), Conjugation::Swaps(Var(place))]);
                }
                Step::Parameter { .. } | Step::Turn { .. } => conjugation.push(Conjugation::Fixes),
                _ => {}
            }
        }
        // A complex statement with no parameter must still not pass for a real one.
        conjugation.push(Conjugation::Fixes);
        let conjugation = if statement.is_real() { Rc::default() } else { conjugation.into() };
        let last_equation =
            statement.steps.iter().rposition(|step| matches!(step, Step::Require(Relation::Zero, _)));
        Space { statement, parameters, places, conjugation, last_equation }
    }

    /// The tower's name for a parameter of the statement.
    pub fn place(&self, parameter: Var) -> Var {
        self.places[parameter.index()].expect("only parameters have a place")
    }

    /// A polynomial of a tower in the statement's variables. Roots that it has no variable for are numbered
    /// after its last.
    pub fn in_statement(&self, poly: &Poly, tower: &Tower) -> Poly {
        let constants: Vec<Var> = self
            .statement
            .steps
            .iter()
            .filter(|step| matches!(step, Step::Constant { .. }))
            .flat_map(Step::outputs)
            .collect();
        poly.rename(|var| match tower.level_of(var) {
            None => self.parameters[var.index()],
            Some(level) if level < constants.len() => constants[level],
            Some(level) => Var((self.statement.variable_count + level - constants.len()) as u32),
        })
    }

    pub fn is_real(&self) -> bool {
        self.conjugation.is_empty()
    }

    /// The places of the parameters that may be infinite.
    pub fn slopes(&self) -> Vec<Var> {
        let slope =
            |step: &Step| if let Step::Turn { slope, .. } = step { Some(self.place(*slope)) } else { None };
        self.statement.steps.iter().filter_map(slope).collect()
    }
}
