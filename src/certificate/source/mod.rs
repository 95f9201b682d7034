//! Checking that the statements which a part records are those of its source, by translating the source again.

mod conditions;
mod layout;
mod readings;

use std::collections::BTreeMap;

pub use layout::number;
pub use readings::Readings;

use super::algebra::{Labels, MAX_EXCLUSIONS};
use super::format::{self, Exclusion, Part, Proof};
use super::rejection::{Checked, Rejection, ensure};
use super::statement::Recorder;
use crate::algebra::formula::Formula;
use crate::budget::Budget;
use crate::geometry::{ObjectId, Theorem};
use crate::translate::{self, Predicate, Translation};
use conditions::{OfPoints, counterparts};

/// The most bytes of a theorem's source, as for a file of theorems.
const LONGEST_SOURCE: usize = 16 << 20;

pub fn theorem(source: &str) -> Checked<Theorem> {
    ensure(source.len() <= LONGEST_SOURCE, Rejection::Source("it is over 16 MB".to_owned()))?;
    let mut read = crate::resolve::read(source, "theorem");
    match (read.diagnostics.into_iter().next(), read.entries.pop()) {
        (Some(mistake), _) => Err(Rejection::Source(mistake.message)),
        (None, Some(entry)) if read.entries.is_empty() => Ok(entry.theorem),
        (None, _) => Err(Rejection::Source("it must hold exactly one theorem".to_owned())),
    }
}

/// A theorem as this release translates it.
pub struct Translated<'a> {
    theorem: &'a Theorem,
    pub translation: Translation,
    pub record: format::Statement,
}

impl<'a> Translated<'a> {
    /// In the plain frame, with no plan.
    pub fn plain(theorem: &'a Theorem, budget: &Budget) -> Checked<Self> {
        Translated::new(theorem, translate::plain(theorem)?, BTreeMap::new(), budget)
    }

    /// In the plain frame, and as a proof lays it out if that keeps its meaning; both with the proof's exclusions.
    pub fn of_proof(theorem: &'a Theorem, proof: &Proof, budget: &Budget) -> Checked<(Self, Self)> {
        let (construction, mut plain) = (&theorem.construction, translate::plain(theorem)?);
        let frame = proof.layout.frame(construction, plain.invariance)?;
        let mut laid_out = translate::translate(theorem, &frame, &proof.layout.plan(theorem)?)?;
        ensure(
            proof.exclusions.len() <= MAX_EXCLUSIONS,
            Rejection::Malformed("it has over 1000 exclusions"),
        )?;
        let in_layout = exclusions_of_points(theorem, &mut laid_out, &proof.exclusions)?;
        let mut in_plain = exclusions_of_points(theorem, &mut plain, &proof.exclusions)?;
        for (place, &exclusion) in proof.exclusions.iter().enumerate() {
            let Exclusion::Step(index) = exclusion else { continue };
            budget.spend(plain.statement.steps.len() as u64)?;
            let factors = counterparts(&plain, &laid_out, index)?.into_iter();
            in_plain.extend(
                factors.reduce(|a, b| plain.statement.formulas.mul(a, b)).map(|product| (place, product)),
            );
        }
        Ok((
            Translated::new(theorem, plain, in_plain, budget)?,
            Translated::new(theorem, laid_out, in_layout, budget)?,
        ))
    }

    fn new(
        theorem: &'a Theorem,
        translation: Translation,
        excluded: BTreeMap<usize, Formula>,
        budget: &Budget,
    ) -> Checked<Self> {
        budget.spend(10 * translation.statement.formulas.len() as u64)?;
        let statement = &translation.statement;
        let mut recorder = Recorder::new(statement);
        let steps = statement.steps.iter().map(|step| recorder.step(step)).collect();
        let claims = statement.claims.iter();
        let claims = claims.map(|claim| claim.iter().map(|&own| recorder.formula(own)).collect()).collect();
        let is_used = theorem.used_objects();
        let points =
            theorem.construction.named_points().filter(|&(point, _)| is_used[ObjectId::from(point).index()]);
        let points = points
            .map(|(point, name)| (name.to_owned(), recorder.formulas(translation.point(point))))
            .collect();
        let excluded =
            excluded.into_iter().map(|(place, formula)| (place, recorder.formula(formula))).collect();
        let record = format::Statement {
            formulas: recorder.texts,
            steps,
            essential: statement.essential,
            claims,
            conditions: conditions::of_construction(&translation, &theorem.construction),
            excluded,
            points,
        };
        Ok(Translated { theorem, translation, record })
    }

    pub fn labels(&self) -> Labels {
        let line = |object| Some(self.theorem.sentence_of(object?)?.text.clone());
        Labels {
            steps: self.translation.meanings.iter().map(|meaning| line(meaning.object)).collect(),
            claims: self.theorem.claims().map(|(sentence, _)| sentence.text.clone()).collect(),
        }
    }

    pub(super) fn frame(&self) -> String {
        self.translation.frame.describe(self.theorem)
    }
}

/// Today's translations of a part's theorem: the plain one, and that of the proof. Fails unless they are what
/// the part records.
pub(super) fn compare<'a>(
    theorem: &'a Theorem,
    part: &Part,
    budget: &Budget,
) -> Checked<(Translated<'a>, Option<Translated<'a>>)> {
    let is_recorded = |plain: &Translated| part.plain.as_ref().is_none_or(|record| *record == plain.record);
    let Some(proof) = &part.proof else {
        let plain = Translated::plain(theorem, budget)?;
        return ensure(is_recorded(&plain), Rejection::OtherStatement).map(|()| (plain, None));
    };
    let (plain, laid_out) = Translated::of_proof(theorem, proof, budget)?;
    ensure(is_recorded(&plain) && proof.statement == laid_out.record, Rejection::OtherStatement)?;
    let is_of_a_case = part.figures.iter().chain(&part.counterexample).any(|figure| figure.case.is_some());
    ensure(
        proof.layout.generalised.is_empty() || !is_of_a_case,
        Rejection::Plan("a figure belongs to a more general theorem"),
    )?;
    Ok((plain, Some(laid_out)))
}

/// Adds to a translation the formulas of the exclusions that are about points, and returns them by place.
fn exclusions_of_points(
    theorem: &Theorem,
    translation: &mut Translation,
    exclusions: &[Exclusion],
) -> Checked<BTreeMap<usize, Formula>> {
    let (is_used, mut places, mut equations) = (theorem.used_objects(), Vec::new(), Vec::new());
    for (place, &exclusion) in exclusions.iter().enumerate() {
        let Some(own) = OfPoints::new(exclusion, &theorem.construction)? else { continue };
        let are_used = own.points.iter().all(|&point| is_used[ObjectId::from(point).index()]);
        ensure(are_used, Rejection::Malformed("an exclusion is about a point of another claim"))?;
        places.push(place);
        equations.push((own.equation, true));
    }
    let (formulas, values) = Predicate::formulas(translation, &equations);
    translation.statement.formulas = formulas;
    Ok(places.into_iter().zip(values).collect())
}
