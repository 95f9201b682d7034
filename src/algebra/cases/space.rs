//! A statement with its parameters numbered as a tower numbers them.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use crate::algebra::formula::{Formula, Operation};
use crate::algebra::real::Conjugation;
use crate::algebra::statement::{Domain, Relation, Statement, Step, StepIndex};
use crate::algebra::tower::Tower;
use crate::budget::Stop;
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
    roots_beneath: OnceCell<Vec<Rc<[StepIndex]>>>,
    schedule: OnceCell<Vec<Vec<Formula>>>,
    /// Each with whether it may jump.
    equations: OnceCell<Vec<(StepIndex, bool)>>,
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
        Space {
            statement,
            parameters,
            places,
            conjugation,
            last_equation,
            roots_beneath: OnceCell::new(),
            schedule: OnceCell::new(),
            equations: OnceCell::new(),
        }
    }

    /// The parts of formulas that are first needed by each step, and last by the claims; operands come first.
    pub fn schedule(&self) -> &[Vec<Formula>] {
        self.schedule.get_or_init(|| {
            let Statement { formulas, steps, claims, .. } = &self.statement;
            let mut seen = vec![false; formulas.len()];
            let inputs = steps.iter().map(Step::inputs).chain([claims.concat()]);
            inputs.map(|inputs| formulas.new_parts(&inputs, &mut seen)).collect()
        })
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

    /// The roots that may fail to be real among a step and all that it depends on.
    pub fn roots_beneath(&self, index: StepIndex) -> &[StepIndex] {
        &self.roots_beneath.get_or_init(|| roots_beneath(&self.statement))[index]
    }

    pub fn is_real(&self) -> bool {
        self.conjugation.is_empty()
    }

    /// Whether a polynomial of a tower is a positive number plus squares of real parameters.
    pub fn is_definite(&self, poly: &Poly) -> bool {
        let is_real = |var: Var| {
            var.index() < self.parameters.len()
                && self.conjugation.get(var.index()).is_none_or(|own| *own == Conjugation::Fixes)
        };
        poly.is_sum_of_squares(is_real) && poly.terms().any(|term| term.powers().next().is_none())
    }

    /// Each set of slopes, for the figures in which just those are infinite. The empty one is first.
    pub fn sets_of_slopes(&self, most: usize) -> Result<Vec<Vec<Var>>, Stop> {
        let (slopes, mut sets) = (self.slopes(), vec![Vec::new()]);
        if slopes.len() > most {
            return Err(Stop::Limit("points on circles among equations"));
        }
        for slope in slopes {
            sets.extend(sets.clone().into_iter().map(|set| [set, vec![slope]].concat()));
        }
        Ok(sets)
    }

    /// Whether a step is an equation with an indicator. It may hold in a component and fail in a part of that.
    pub fn is_jumping_equation(&self, index: StepIndex) -> bool {
        let Statement { formulas, steps, .. } = &self.statement;
        let Step::Require(Relation::Zero, formula) = steps[index] else { return false };
        let is_indicator =
            |own: &Var| steps.iter().any(|step| matches!(step, Step::Indicator { var, .. } if var == own));
        let mut parts = formulas.parts(formula).into_iter();
        parts.any(|part| matches!(formulas.operation(part), Operation::Var(var) if is_indicator(var)))
    }

    /// Whether an equation that a case does not meet was to be met already, so that the case is a conjugate's.
    pub fn was_met(&self, index: StepIndex, met: StepIndex) -> bool {
        index < met && !self.is_jumping_equation(index)
    }

    /// The number of equations that may still be unmet once those before a step are met.
    pub fn equations_from(&self, first: StepIndex) -> usize {
        let equations = self.equations.get_or_init(|| {
            let is_equation =
                |&index: &StepIndex| matches!(self.statement.steps[index], Step::Require(Relation::Zero, _));
            let equations = (0..self.statement.steps.len()).filter(is_equation);
            equations.map(|index| (index, self.is_jumping_equation(index))).collect()
        });
        equations.iter().filter(|&&(index, jumps)| jumps || index >= first).count()
    }

    /// For each of some slopes, a polynomial in the statement's variables that is zero where it is infinite: `cos + 1`.
    pub fn at_infinity(&self, slopes: &[Var]) -> Vec<Poly> {
        let opposite = |step: &Step| match *step {
            Step::Turn { slope, cos, .. } if slopes.contains(&self.place(slope)) => {
                Some(&Poly::var(cos) + &Poly::one())
            }
            _ => None,
        };
        self.statement.steps.iter().filter_map(opposite).collect()
    }

    /// Whether the first `count` steps give a formula its value.
    pub fn defines(&self, formula: Formula, count: StepIndex) -> bool {
        let Statement { formulas, steps, .. } = &self.statement;
        let is_later = |var: &Var| steps[count..].iter().any(|step| step.outputs().contains(var));
        let mut parts = formulas.parts(formula).into_iter();
        !parts.any(|part| matches!(formulas.operation(part), Operation::Var(var) if is_later(var)))
    }

    /// The places of the parameters that may be infinite.
    pub fn slopes(&self) -> Vec<Var> {
        let slope =
            |step: &Step| if let Step::Turn { slope, .. } = step { Some(self.place(*slope)) } else { None };
        self.statement.steps.iter().filter_map(slope).collect()
    }
}

fn roots_beneath(statement: &Statement) -> Vec<Rc<[StepIndex]>> {
    let union = |first: &Rc<[StepIndex]>, second: &Rc<[StepIndex]>| {
        if second.iter().all(|step| first.binary_search(step).is_ok()) {
            return first.clone();
        }
        first.iter().chain(&**second).copied().collect::<BTreeSet<_>>().into_iter().collect()
    };
    let (formulas, none) = (&statement.formulas, Rc::<[StepIndex]>::default());
    let mut of_var = vec![none.clone(); statement.variable_count];
    let (mut of_formula, mut seen) = (vec![none.clone(); formulas.len()], vec![false; formulas.len()]);
    let of_step = |(index, step): (StepIndex, &Step)| {
        let inputs = step.inputs();
        for part in formulas.new_parts(&inputs, &mut seen) {
            of_formula[part.index()] = match formulas.operation(part) {
                Operation::Var(var) => of_var[var.index()].clone(),
                other => other
                    .operands()
                    .map_or(none.clone(), |[a, b]| union(&of_formula[a.index()], &of_formula[b.index()])),
            };
        }
        let is_bounded_root = matches!(step, Step::Root { .. }) && step.closed_bound().is_some();
        let own = if is_bounded_root { Rc::from([index]) } else { none.clone() };
        let all = inputs.iter().fold(own, |all, input| union(&of_formula[input.index()], &all));
        step.outputs().into_iter().for_each(|var| of_var[var.index()] = all.clone());
        all
    };
    statement.steps.iter().enumerate().map(of_step).collect()
}
