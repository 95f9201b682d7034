//! The polynomials of a certificate's theorem, derived anew from its source.

use super::digest::digest;
use super::format::{Exclusion, Proof};
use super::layout::points;
use super::notation::{read_polynomial, write_polynomial};
use super::rejection::{Checked, Rejection, ensure, item};
use crate::algebra::formula::{Formula, Formulas};
use crate::algebra::statement::{Statement, Step, StepIndex};
use crate::budget::Budget;
use crate::geometry::{Construction, Theorem};
use crate::poly::{Poly, Var};
use crate::translate::{self, Names, Plan, Predicate, Translation};

const MAX_EXCLUSIONS: usize = 1000;

pub struct Setting<'a> {
    pub(super) theorem: &'a Theorem,
    pub(super) plan: Plan,
    /// Its store of formulas also holds the equations and the exclusions.
    pub(super) translation: Translation,
    pub(super) parameters: Vec<Var>,
    /// For each step, the formulas that it says are zero.
    pub(super) equations: Vec<Vec<Formula>>,
    /// What each exclusion keeps from zero, and the condition that says so.
    pub(super) exclusions: Vec<(Formula, String)>,
    pub(super) budget: &'a Budget,
}

impl<'a> Setting<'a> {
    /// In the plain frame, with no plan.
    pub fn plain(theorem: &'a Theorem, budget: &'a Budget) -> Checked<Self> {
        Setting::new(theorem, Plan::default(), translate::plain(theorem)?, budget)
    }

    fn new(
        theorem: &'a Theorem,
        plan: Plan,
        mut translation: Translation,
        budget: &'a Budget,
    ) -> Checked<Self> {
        let Statement { steps, formulas, .. } = &mut translation.statement;
        let equations =
            steps.iter().map(|step| step.equations(formulas, budget)).collect::<Result<_, _>>()?;
        let parameters = translation.statement.parameters();
        Ok(Setting { theorem, plan, translation, parameters, equations, exclusions: Vec::new(), budget })
    }

    /// The same theorem as a proof lays it out.
    pub fn of_proof(&self, proof: &Proof) -> Checked<Self> {
        let construction = &self.theorem.construction;
        let frame = proof.layout.frame(construction, self.translation.invariance)?;
        let plan = proof.layout.plan(construction)?;
        let translation = translate::translate(self.theorem, &frame, &plan)?;
        let mut setting = Setting::new(self.theorem, plan, translation, self.budget)?;
        setting.expect(&proof.statement)?;
        ensure(
            proof.exclusions.len() <= MAX_EXCLUSIONS,
            Rejection::Malformed("it has over 1000 exclusions"),
        )?;
        for &exclusion in &proof.exclusions {
            self.budget.spend(10 * setting.statement().formulas.len() as u64)?;
            let excluded = setting.excluded(exclusion, proof)?;
            setting.exclusions.push(excluded);
        }
        Ok(setting)
    }

    pub fn statement(&self) -> &Statement {
        &self.translation.statement
    }

    /// The conditions that the proof adds to those of the construction.
    pub fn added_conditions(&self) -> impl Iterator<Item = String> {
        self.exclusions.iter().map(|(_, text)| text.clone())
    }

    pub(super) fn expect(&self, recorded: &str) -> Checked {
        let own = digest(self.statement());
        ensure(own == recorded, Rejection::OtherStatement(own))
    }

    pub(super) fn step(&self, index: StepIndex) -> Checked<&Step> {
        item(&self.statement().steps, index, "step")
    }

    /// The place of a parameter among the parameters.
    pub(super) fn place(&self, parameter: Var) -> usize {
        self.parameters.iter().take_while(|&&other| other != parameter).count()
    }

    /// The places of the parameters that may be infinite, each with the cosine it gives.
    pub(super) fn slopes(&self) -> impl Iterator<Item = (usize, Var)> {
        self.statement().steps.iter().filter_map(|step| match *step {
            Step::Turn { slope, cos, .. } => Some((self.place(slope), cos)),
            _ => None,
        })
    }

    /// A step with the line it comes from.
    pub(super) fn describe(&self, index: StepIndex) -> String {
        let object = self.translation.meanings.get(index).and_then(|meaning| meaning.object);
        match object.and_then(|object| self.theorem.sentence_of(object)) {
            Some(sentence) => format!("step {index} (`{}`)", sentence.text),
            None => format!("step {index}"),
        }
    }

    fn excluded(&mut self, exclusion: Exclusion, proof: &Proof) -> Checked<(Formula, String)> {
        let construction = &self.theorem.construction;
        match exclusion {
            Exclusion::Zero(id) => {
                let count = self.parameters.len();
                let poly = read_polynomial(item(&proof.polynomials, id, "polynomial")?, count, self.budget)?;
                let formula =
                    written(&poly, &self.parameters, &mut self.translation.statement.formulas, self.budget)?;
                Ok((formula, format!("{} ≠ 0", write_polynomial(&poly, count))))
            }
            Exclusion::Infinite(place) => {
                let slope = self.slopes().find(|&(own, _)| own == place);
                let (_, cos) =
                    slope.ok_or(Rejection::Malformed("a parameter that must be a slope is none"))?;
                let text = format!("{} + 1 ≠ 0", Names::of(self.statement()).var(cos));
                let formulas = &mut self.translation.statement.formulas;
                let cos = formulas.var(cos);
                Ok((formulas.add(cos, Formula::ONE), text))
            }
            _ => {
                let predicate = predicate(exclusion, construction)?;
                let (formulas, values) = Predicate::formulas(&self.translation, &[(predicate, true)]);
                self.translation.statement.formulas = formulas;
                Ok((values[0], predicate.words(construction, false)))
            }
        }
    }
}

fn predicate(exclusion: Exclusion, construction: &Construction) -> Checked<Predicate> {
    Ok(match exclusion {
        Exclusion::Coincide(own) => Predicate::Coincide(points(construction, own)?),
        Exclusion::Collinear(own) => Predicate::Collinear(points(construction, own)?),
        Exclusion::EqualLengths(own) => Predicate::EqualLengths(points(construction, own)?),
        Exclusion::Parallel(own) => Predicate::Parallel(points(construction, own)?),
        Exclusion::Perpendicular(own) => Predicate::Perpendicular(points(construction, own)?),
        Exclusion::Concyclic(own) => Predicate::Concyclic(points(construction, own)?),
        Exclusion::Zero(_) | Exclusion::Infinite(_) => {
            return Err(Rejection::Malformed("an exclusion names no points"));
        }
    })
}

/// A polynomial in the parameters as a formula.
fn written(poly: &Poly, parameters: &[Var], formulas: &mut Formulas, budget: &Budget) -> Checked<Formula> {
    let mut sum = Formula::ZERO;
    for term in poly.terms() {
        let mut product = formulas.constant(&term.coefficient().to_big().into());
        for (var, exponent) in term.powers() {
            budget.spend(20 * u64::from(exponent))?;
            let var = formulas.var(*item(parameters, var.index(), "parameter")?);
            product = (0..exponent).fold(product, |product, _| formulas.mul(product, var));
        }
        sum = formulas.add(sum, product);
    }
    Ok(sum)
}
