//! Which intersections stand for the second common point, and what shows that the first one is common.

use num_rational::BigRational;

use super::layout::object;
use crate::certificate::format::Reading;
use crate::certificate::rejection::{Checked, Rejection, ensure};
use crate::geometry::{Act, CallError, Construction, Kind, ObjectId, Sentence, Theorem, words};
use crate::translate::common_points;

/// A theorem whose intersections are read one by one, in the order of the text.
pub struct Readings {
    pub theorem: Theorem,
    /// Each intersection that may be a second common point, with the points that are common by construction.
    candidates: Vec<(ObjectId, Vec<ObjectId>)>,
}

impl Readings {
    /// `theorem` is as the resolver made it, with no second points.
    pub fn new(theorem: Theorem) -> Checked<Self> {
        let has_choices = theorem.construction.ids().any(|id| theorem.construction.is_two_valued(id));
        let candidates = if has_choices { common_points(&theorem)? } else { Vec::new() };
        Ok(Readings { theorem, candidates })
    }

    /// Adopts a reading. Unless its first point is common by construction, returns the theorem that says it is.
    pub fn adopt(&mut self, reading: &Reading) -> Checked<Option<Theorem>> {
        let construction = &self.theorem.construction;
        let (second, first) = (object(construction, reading.second)?, object(construction, reading.first)?);
        let candidate = self.candidates.iter().find(|(intersection, _)| *intersection == second);
        let (_, by_construction) =
            candidate.ok_or(Rejection::Reading("it is of no intersection with a circle"))?;
        let is_named = construction[first].kind == Kind::Point && construction[first].name.is_some();
        ensure(is_named && first < second, Rejection::Reading("its first point is not named above"))?;
        let is_next = self.theorem.second_points.keys().all(|&earlier| earlier < second);
        ensure(is_next, Rejection::Reading("it is out of order"))?;
        let lemma =
            (!by_construction.contains(&first)).then(|| lemma(&self.theorem, second, first)).transpose();
        let lemma = lemma.map_err(|_| Rejection::Reading("its curves are no lines or circles"))?;
        self.theorem.second_points.insert(second, first);
        Ok(lemma)
    }

    pub fn words(&self) -> Vec<String> {
        let construction = &self.theorem.construction;
        let words = |(&second, &first): (&ObjectId, &ObjectId)| {
            let (definition, first) =
                (words::define(construction, second), words::mention(construction, first));
            match &construction[second].name {
                Some(name) => format!("{name} is {definition} other than {first}"),
                None => format!("for {definition}, the point other than {first} is taken"),
            }
        };
        self.theorem.second_points.iter().map(words).collect()
    }
}

/// The lines above an intersection, with the claims that a point is on both of its curves.
fn lemma(theorem: &Theorem, intersection: ObjectId, point: ObjectId) -> Result<Theorem, CallError> {
    let mut lemma = theorem.with_claims(&[]);
    let is_above = |sentence: &&Sentence| sentence.act.objects().iter().all(|&made| made < intersection);
    lemma.sentences.truncate(lemma.sentences.iter().take_while(is_above).count());
    for curve in theorem.construction[intersection].definition.inputs() {
        let claim = on_whole_curve(&mut lemma.construction, point, curve)?;
        let text = words::phrase(&lemma.construction, "{0} is on {1}", &[point, curve]);
        lemma.sentences.push(Sentence { act: Act::Prove(claim), line: 0, text });
    }
    Ok(lemma)
}

/// A segment or ray counts as its line.
fn on_whole_curve(
    construction: &mut Construction,
    point: ObjectId,
    curve: ObjectId,
) -> Result<ObjectId, CallError> {
    if !construction[curve].kind.is_straight() {
        return construction.call("on", &[point, curve]);
    }
    let sides = [construction.call("dist", &[point, curve])?, construction.constant(BigRational::default())?];
    construction.call("=", &sides)
}
