//! What each `intersect` means, settled line by line before the proof.
//!
//! It is the second common point if one named point is a common point in every figure of the lines above, and
//! the second can exist. Both are theorems about those lines, and are decided like any other.

use std::borrow::Cow;

use super::Example;
use super::strategy::investigate;
use super::survey::Survey;
use crate::algebra::cases::Space;
use crate::algebra::wu::ReducedChain;
use crate::budget::{Budget, Stop};
use crate::figure::{Figure, Place, Sampler, Snapshot, Style};
use crate::geometry::{
    Act, CallError, Construction, Definition, Kind, ObjectId, Sentence, Theorem, Verdict, words,
};
use crate::translate;

/// The figures in which a question is tried before any algebra, and the draws that each may take.
const FIGURES: usize = 3;
const ATTEMPTS: usize = 200;

/// The theorem with its [`Theorem::second_points`].
pub fn settled<'a>(theorem: &'a Theorem, budget: &Budget) -> Result<Cow<'a, Theorem>, Stop> {
    let construction = &theorem.construction;
    let mut theorem = Cow::Borrowed(theorem);
    if !construction.ids().any(|id| construction.is_two_valued(id)) {
        return Ok(theorem);
    }
    for (intersection, by_construction) in translate::common_points(&theorem)? {
        let first = match by_construction[..] {
            _ if theorem.second_points.contains_key(&intersection) => None,
            [only] if parts(construction, intersection).is_empty() => Some(only),
            [_, _, ..] => None,
            _ => common_point(&theorem, intersection, &by_construction, budget)?,
        };
        if let Some(first) = first
            && has_second_point(&theorem, intersection, first, budget)?
        {
            theorem.to_mut().second_points.insert(intersection, first);
        }
    }
    Ok(theorem)
}

/// The declarations and hypotheses above an object, to which questions about it are put.
struct Question(Theorem);

impl Question {
    fn above(theorem: &Theorem, object: ObjectId, budget: &Budget) -> Result<Self, Stop> {
        budget.spend(10 * theorem.construction.len() as u64)?;
        let mut above = theorem.with_claims(&[]);
        let count = above
            .sentences
            .iter()
            .take_while(|own| own.act.objects().iter().all(|&made| made < object))
            .count();
        above.sentences.truncate(count);
        Ok(Question(above))
    }

    fn say(&mut self, act: impl FnOnce(&mut Construction) -> Result<Act, CallError>) {
        let act = act(&mut self.0.construction).expect("the arguments are of the right kinds");
        self.0.sentences.push(Sentence { act, line: 0, text: String::new() });
    }

    /// Draws a few figures that are real whatever algebra may find, and tells whether one `is_enough`.
    fn sample(&self, mut is_enough: impl FnMut(&Figure) -> bool, budget: &Budget) -> Result<bool, Stop> {
        let space = Space::new(translate::plain(&self.0)?.statement);
        let mut sampler = Sampler::new(&space, None, budget);
        for _ in 0..FIGURES {
            let Some(figure) = sampler.next(Style::Generic, ATTEMPTS)? else { break };
            if figure.is_certain() && is_enough(&figure) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The verdict on the claims at these places together, and on each.
    fn verdicts(&self, claims: &[usize], budget: &Budget) -> Result<(Verdict, Vec<Verdict>), Stop> {
        let theorem = self.0.with_claims(claims);
        let survey = Survey::new(&theorem, budget)?;
        let findings = investigate::<ReducedChain>(&theorem, &survey, budget)?;
        let verdict =
            |claim| findings.counted.verdict(&findings.analysis, claim, survey.has_certain_figure());
        Ok((verdict(None), (0..claims.len()).map(|claim| verdict(Some(claim))).collect()))
    }

    /// The claims are taken in runs of `length`. Gives the places of the runs that are true in every figure.
    fn true_runs(&self, length: usize, budget: &Budget) -> Result<Vec<usize>, Stop> {
        let mut runs: Vec<usize> = (0..self.0.claims().count() / length).collect();
        let places = |run: usize| run * length..(run + 1) * length;
        let refutes_all = |figure: &Figure| {
            runs.retain(|&run| !figure.refutes[places(run)].contains(&true));
            runs.is_empty()
        };
        if self.sample(refutes_all, budget)? {
            return Ok(runs);
        }
        let (_, verdicts) =
            self.verdicts(&runs.iter().copied().flat_map(places).collect::<Vec<_>>(), budget)?;
        let mut are_proved =
            verdicts.chunks(length).map(|run| run.iter().all(|&verdict| verdict == Verdict::Proved));
        runs.retain(|_| are_proved.next() == Some(true));
        Ok(runs)
    }
}

/// The segments, rays and arcs among the curves of an intersection.
fn parts(construction: &Construction, intersection: ObjectId) -> Vec<ObjectId> {
    let mut curves = construction[intersection].definition.inputs();
    curves.retain(|&curve| construction[curve].kind.is_part());
    curves
}

/// The named point that is a common point in every figure, unless two different ones are. If some lie on the
/// whole curves by construction, only those are asked about.
fn common_point(
    theorem: &Theorem,
    intersection: ObjectId,
    by_construction: &[ObjectId],
    budget: &Budget,
) -> Result<Option<ObjectId>, Stop> {
    let construction = &theorem.construction;
    let named = construction.named_points().map(|(point, _)| ObjectId::from(point));
    let mut named: Vec<ObjectId> = named.take_while(|&point| point < intersection).collect();
    named.retain(|point| by_construction.is_empty() || by_construction.contains(point));
    if named.is_empty() {
        return Ok(None);
    }
    let curves = construction[intersection].definition.inputs();
    let mut question = Question::above(theorem, intersection, budget)?;
    for &point in &named {
        curves.iter().for_each(|&curve| {
            question.say(|construction| construction.call("on", &[point, curve]).map(Act::Prove))
        });
    }
    let common: Vec<ObjectId> =
        question.true_runs(curves.len(), budget)?.into_iter().map(|run| named[run]).collect();
    let Some((&first, others)) = common.split_first() else { return Ok(None) };
    if others.is_empty() {
        return Ok(Some(first));
    }
    let mut question = Question::above(theorem, intersection, budget)?;
    for &other in others {
        question.say(|construction| construction.call("=", &[first, other]).map(Act::Prove));
    }
    Ok((!question.true_runs(others.len(), budget)?.is_empty()).then_some(first))
}

/// On a part of a curve, or on a conic, the second common point may exist in no figure.
fn has_second_point(
    theorem: &Theorem,
    intersection: ObjectId,
    first: ObjectId,
    budget: &Budget,
) -> Result<bool, Stop> {
    let curves = theorem.construction[intersection].definition.inputs();
    if curves.iter().all(|&curve| matches!(theorem.construction[curve].kind, Kind::Line | Kind::Circle)) {
        return Ok(true);
    }
    let mut question = Question::above(theorem, intersection, budget)?;
    question.0.second_points.insert(intersection, first);
    question.say(|construction| {
        let coincide = construction.call("=", &[intersection, first])?;
        construction.call("not", &[coincide]).map(Act::Assume)
    });
    if question.sample(|_| true, budget)? {
        return Ok(true);
    }
    // The first point was shown to be common only off some degenerate figures, and those must not count here.
    for curve in curves {
        question.say(|construction| construction.call("on", &[first, curve]).map(Act::Assume));
    }
    match question.verdicts(&[], budget)?.0 {
        Verdict::Unknown => Err(Stop::Limit("telling whether a second common point exists")),
        verdict => Ok(verdict != Verdict::Inconsistent),
    }
}

fn seem_to_coincide(snapshot: &Snapshot, points: [ObjectId; 2]) -> bool {
    matches!(points.map(|point| snapshot.place(point)), [Place::Point(p), Place::Point(q)] if (p[0] - q[0]).hypot(p[1] - q[1]) < 1e-9)
}

/// What a reader should know of how the text was read, and of the figure that is shown.
pub fn notes(theorem: &Theorem, shown: Option<&Example>) -> Vec<String> {
    let construction = &theorem.construction;
    let of_second_point = |(&second, &first): (&ObjectId, &ObjectId)| {
        let is_contact = shown.is_some_and(|shown| seem_to_coincide(&shown.snapshot, [second, first]));
        let (definition, first) = (words::define(construction, second), words::mention(construction, first));
        let contact =
            if is_contact { format!(" Where the two touch, it is {first} itself.") } else { String::new() };
        match &construction[second].name {
            Some(name) => format!("{name} is {definition} other than {first}.{contact}"),
            None => format!("For {definition}, the point other than {first} is taken.{contact}"),
        }
    };
    let is_used = theorem.used_objects();
    let of_further_point = |id: ObjectId| match (&construction[id].definition, &construction[id].name) {
        (Definition::Call(builtin, arguments), Some(name)) if builtin.passes_over && arguments.len() > 2 => {
            Some(format!("{name} is {}.", words::define(construction, id)))
        }
        _ => None,
    };
    let is_comparison = |&id: &ObjectId| matches!(construction.as_call(id), Some(("=" | "<" | ">", sides)) if sides.iter().all(|&side| construction[side].kind != Kind::DirectedAngle));
    let assumed = construction.ancestry(theorem.hypotheses());
    let mut compared: Vec<ObjectId> =
        construction.ids().filter(|id| assumed[id.index()]).filter(is_comparison).collect();
    let mut free_angles = std::collections::BTreeSet::new();
    let mut is_seen = vec![false; construction.len()];
    while let Some(id) = compared.pop() {
        let inputs = construction[id].definition.inputs();
        compared.extend(inputs.into_iter().filter(|&input| {
            construction[input].kind == Kind::Angle && !std::mem::replace(&mut is_seen[input.index()], true)
        }));
        free_angles.extend(matches!(construction[id].definition, Definition::Free).then_some(id));
    }
    let of_free_angle =
        |id| format!("The free angle {} lies in (−180°, 180°].", words::mention(construction, id));
    theorem
        .second_points
        .iter()
        .map(of_second_point)
        .chain(construction.ids().filter(|id| is_used[id.index()]).filter_map(of_further_point))
        .chain(free_angles.into_iter().map(of_free_angle))
        .collect()
}
