//! Checking that the statements which a part records are those of its source, by translating the source again.

mod conditions;
mod layout;

use std::collections::BTreeMap;

pub use layout::number;

use super::algebra::{Labels, MAX_EXCLUSIONS};
use super::format::{self, Exclusion, Layout, Part};
use super::rejection::{Checked, Rejection, ensure};
use super::statement::Recorder;
use crate::budget::Budget;
use crate::geometry::{Act, Construction, Theorem};
use crate::translate::{self, Predicate, Translation};
use layout::points;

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

/// The theorem with only the claims at the given places.
pub(super) fn of_claims(theorem: &Theorem, claims: &[usize]) -> Theorem {
    let (mut part, mut places) = (theorem.clone(), 0..);
    part.sentences.retain(|sentence| {
        !matches!(sentence.act, Act::Prove(_)) || places.next().is_some_and(|place| claims.contains(&place))
    });
    part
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
        Translated::new(theorem, translate::plain(theorem)?, &[], budget)
    }

    /// As a proof lays it out, if that keeps its meaning.
    pub fn laid_out(&self, layout: &Layout, exclusions: &[Exclusion], budget: &Budget) -> Checked<Self> {
        let construction = &self.theorem.construction;
        let frame = layout.frame(construction, self.translation.invariance)?;
        let translation = translate::translate(self.theorem, &frame, &layout.plan(construction)?)?;
        Translated::new(self.theorem, translation, exclusions, budget)
    }

    fn new(
        theorem: &'a Theorem,
        mut translation: Translation,
        exclusions: &[Exclusion],
        budget: &Budget,
    ) -> Checked<Self> {
        ensure(exclusions.len() <= MAX_EXCLUSIONS, Rejection::Malformed("it has over 1000 exclusions"))?;
        budget.spend(10 * translation.statement.formulas.len() as u64)?;
        let (mut places, mut equations) = (Vec::new(), Vec::new());
        for (place, &exclusion) in exclusions.iter().enumerate() {
            if let Some(equation) = predicate(exclusion, &theorem.construction)? {
                places.push(place);
                equations.push((equation, true));
            }
        }
        let (formulas, values) = Predicate::formulas(&translation, &equations);
        translation.statement.formulas = formulas;

        let statement = &translation.statement;
        let mut recorder = Recorder::new(statement);
        let steps = statement.steps.iter().map(|step| recorder.step(step)).collect();
        let claims = statement.claims.iter();
        let claims = claims.map(|claim| claim.iter().map(|&own| recorder.formula(own)).collect()).collect();
        let points = theorem.construction.named_points();
        let points = points
            .map(|(point, name)| (name.to_owned(), recorder.formulas(translation.point(point))))
            .collect();
        let excluded: BTreeMap<_, _> =
            places.into_iter().zip(values.into_iter().map(|value| recorder.formula(value))).collect();
        let record = format::Statement {
            formulas: recorder.texts,
            steps,
            essential: statement.essential,
            claims,
            conditions: conditions::of_construction(&translation),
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
    let plain = Translated::plain(theorem, budget)?;
    ensure(part.plain.as_ref().is_none_or(|record| *record == plain.record), Rejection::OtherStatement)?;
    let Some(proof) = &part.proof else { return Ok((plain, None)) };
    let laid_out = plain.laid_out(&proof.layout, &proof.exclusions, budget)?;
    ensure(proof.statement == laid_out.record, Rejection::OtherStatement)?;
    let is_of_a_case = part.figures.iter().chain(&part.counterexample).any(|figure| figure.case.is_some());
    ensure(
        proof.layout.loosened.is_empty() || !is_of_a_case,
        Rejection::Plan("a figure belongs to a more general theorem"),
    )?;
    Ok((plain, Some(laid_out)))
}

/// The equation of an exclusion that is about points.
fn predicate(exclusion: Exclusion, construction: &Construction) -> Checked<Option<Predicate>> {
    Ok(Some(match exclusion {
        Exclusion::Coincide(own) => Predicate::Coincide(points(construction, own)?),
        Exclusion::Collinear(own) => Predicate::Collinear(points(construction, own)?),
        Exclusion::EqualLengths(own) => Predicate::EqualLengths(points(construction, own)?),
        Exclusion::Parallel(own) => Predicate::Parallel(points(construction, own)?),
        Exclusion::Perpendicular(own) => Predicate::Perpendicular(points(construction, own)?),
        Exclusion::Concyclic(own) => Predicate::Concyclic(points(construction, own)?),
        Exclusion::Zero(_) | Exclusion::Infinite(_) => return Ok(None),
    }))
}
