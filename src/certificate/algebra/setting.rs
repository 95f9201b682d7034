//! A recorded statement, made ready for checking.

use std::collections::BTreeMap;

use crate::algebra::formula::{Formula, Formulas};
use crate::algebra::statement::{Domain, Relation, Statement, Step, StepIndex};
use crate::budget::Budget;
use crate::certificate::format::{self, Exclusion, Proof};
use crate::certificate::notation::read_polynomial;
use crate::certificate::rejection::{Checked, Rejection, ensure, item};
use crate::certificate::statement::Reader;
use crate::poly::{Poly, Var};

pub const MAX_EXCLUSIONS: usize = 1000;

/// Words for messages. Nothing that is checked depends on them, and any may be missing.
#[derive(Clone, Debug, Default)]
pub struct Labels {
    /// The line that each step comes from.
    pub steps: Vec<Option<String>>,
    pub claims: Vec<String>,
}

pub struct Setting<'a> {
    pub(super) record: &'a format::Statement,
    /// Its store of formulas also holds the equations and the exclusions.
    statement: Statement,
    pub(super) parameters: Vec<Var>,
    /// For each step, the formulas that it says are zero.
    pub(super) equations: Vec<Vec<Formula>>,
    /// The step that brings in each variable.
    pub(super) makers: Vec<StepIndex>,
    /// What each exclusion keeps from zero, by its place.
    pub(super) exclusions: BTreeMap<usize, Formula>,
    /// The named points, as in the record.
    pub(super) points: Vec<[Formula; 2]>,
    labels: Labels,
    pub(super) budget: &'a Budget,
}

impl<'a> Setting<'a> {
    /// With the exclusions that the record has formulas for.
    pub fn new(record: &'a format::Statement, labels: Labels, budget: &'a Budget) -> Checked<Self> {
        let reader = Reader::new(record, budget)?;
        let points = record.points.iter().map(|&(_, pair)| reader.formulas(pair)).collect::<Checked<_>>()?;
        let exclusions = record.excluded.iter().map(|(&place, &id)| Ok((place, reader.formula(id)?)));
        let exclusions = exclusions.collect::<Checked<_>>()?;
        let mut statement = reader.statement;
        let Statement { steps, formulas, .. } = &mut statement;
        let equations =
            steps.iter().map(|step| step.equations(formulas, budget)).collect::<Result<_, _>>()?;
        let makers =
            steps.iter().enumerate().flat_map(|(index, step)| vec![index; step.outputs().len()]).collect();
        let parameters = statement.parameters();
        Ok(Setting { record, statement, parameters, equations, makers, exclusions, points, labels, budget })
    }

    /// The statement of a proof, with all that the proof excludes.
    pub fn of_proof(proof: &'a Proof, labels: Labels, budget: &'a Budget) -> Checked<Self> {
        ensure(
            proof.exclusions.len() <= MAX_EXCLUSIONS,
            Rejection::Malformed("it has over 1000 exclusions"),
        )?;
        let mut setting = Setting::new(&proof.statement, labels, budget)?;
        let given = std::mem::take(&mut setting.exclusions);
        for (place, &exclusion) in proof.exclusions.iter().enumerate() {
            let excluded = setting.excluded(exclusion, given.get(&place).copied(), proof)?;
            setting.exclusions.insert(place, excluded);
        }
        Ok(setting)
    }

    pub fn statement(&self) -> &Statement {
        &self.statement
    }

    pub(super) fn step(&self, index: StepIndex) -> Checked<&Step> {
        item(&self.statement.steps, index, "step")
    }

    /// The place of a parameter among the parameters.
    pub(super) fn place(&self, parameter: Var) -> usize {
        self.parameters.partition_point(|&other| other < parameter)
    }

    /// The places of the parameters that may be infinite, each with the cosine it gives.
    pub(super) fn slopes(&self) -> impl Iterator<Item = (usize, Var)> {
        self.statement.steps.iter().filter_map(|step| match *step {
            Step::Turn { slope, cos, .. } => Some((self.place(slope), cos)),
            _ => None,
        })
    }

    /// The places of the parameters on the unit circle.
    pub(super) fn units(&self) -> impl Iterator<Item = usize> {
        self.statement.steps.iter().filter_map(|step| match *step {
            Step::Parameter { var, domain: Domain::Unit } => Some(self.place(var)),
            _ => None,
        })
    }

    /// Whether a polynomial of the ring is a sum of squares of products of real parameters.
    pub(super) fn is_sum_of_squares(&self, poly: &Poly) -> bool {
        let is_real = |parameter: &Var| {
            let step = &self.statement.steps[self.makers[parameter.index()]];
            !matches!(step, Step::Parameter { domain: Domain::Unit | Domain::Complex { .. }, .. })
        };
        poly.is_sum_of_squares(|var| self.parameters.get(var.index()).is_some_and(is_real))
    }

    /// Whether it is that plus a positive number.
    pub(super) fn is_definite(&self, poly: &Poly) -> bool {
        self.is_sum_of_squares(poly) && poly.terms().any(|term| term.powers().next().is_none())
    }

    /// A step with the line it comes from.
    pub(super) fn describe(&self, index: StepIndex) -> String {
        match self.labels.steps.get(index) {
            Some(Some(line)) => format!("step {index} (`{line}`)"),
            _ => format!("step {index}"),
        }
    }

    pub(super) fn describe_claim(&self, place: usize) -> String {
        self.labels.claims.get(place).map_or_else(|| place.to_string(), |line| format!("`{line}`"))
    }

    /// `given` is the formula that the statement has for an equation of points.
    fn excluded(&mut self, exclusion: Exclusion, given: Option<Formula>, proof: &Proof) -> Checked<Formula> {
        match exclusion {
            Exclusion::Zero(id) => {
                let text = item(&proof.polynomials, id, "polynomial")?;
                let poly = read_polynomial(text, self.parameters.len(), self.budget)?;
                let constants =
                    self.statement.steps.iter().filter(|step| matches!(step, Step::Constant { .. }));
                let vars: Vec<Var> =
                    self.parameters.iter().copied().chain(constants.flat_map(Step::outputs)).collect();
                written(&poly, &vars, &mut self.statement.formulas, self.budget)
            }
            Exclusion::Step(index) => {
                excludable(self.step(index)?).ok_or(Rejection::Malformed("an excluded step has no border"))
            }
            Exclusion::Infinite(place) => {
                let slope = self.slopes().find(|&(own, _)| own == place);
                let (_, cos) =
                    slope.ok_or(Rejection::Malformed("a parameter that must be a slope is none"))?;
                let cos = self.statement.formulas.var(cos);
                Ok(self.statement.formulas.add(cos, Formula::ONE))
            }
            Exclusion::Coincide(_) | Exclusion::Collinear(_) => {
                given.ok_or_else(|| Rejection::Missing("the formula of an exclusion".to_owned()))
            }
        }
    }
}

/// A polynomial in the given variables as a formula.
fn written(poly: &Poly, vars: &[Var], formulas: &mut Formulas, budget: &Budget) -> Checked<Formula> {
    let mut sum = Formula::ZERO;
    for term in poly.terms() {
        let mut product = formulas.constant(&term.coefficient().to_big().into());
        for (var, exponent) in term.powers() {
            budget.spend(20 * u64::from(exponent))?;
            let var = formulas.var(*item(vars, var.index(), "parameter")?);
            product = (0..exponent).fold(product, |product, _| formulas.mul(product, var));
        }
        sum = formulas.add(sum, product);
    }
    Ok(sum)
}

/// The formula of a step that a condition may keep from zero.
pub fn excludable(step: &Step) -> Option<Formula> {
    match *step {
        Step::Require(Relation::Proviso | Relation::Discontinuity, formula) => Some(formula),
        _ => step.closed_bound(),
    }
}
