//! Words for the cases that algebra allows, but of which no figure was found.

use std::rc::Rc;

use crate::algebra::cases::Reducer;
use crate::geometry::{Act, Kind, Sentence, Theorem};
use crate::prove::analysis::Analysis;
use crate::sort::Sort;
use crate::translate::Translation;

/// More places than this are no help.
const MOST_NAMED: usize = 4;

/// Says where the open cases first part from all that have figures.
pub fn text<R: Reducer>(
    analysis: &Analysis<R>,
    open: &[usize],
    real: &[usize],
    theorem: &Theorem,
    translation: &Translation,
) -> String {
    let construction = &theorem.construction;
    let is_taken = |split: &Rc<_>| {
        real.iter().flat_map(|&place| &analysis.case(place).splits).any(|taken| Rc::ptr_eq(taken, split))
    };
    let is_on_known_component = |&&own: &&usize| {
        real.iter().any(|&place| Rc::ptr_eq(&analysis.case(place).component, &analysis.case(own).component))
    };
    let (beside, elsewhere): (Vec<&usize>, Vec<&usize>) = open.iter().partition(is_on_known_component);
    let partings =
        beside.into_iter().filter_map(|&place| analysis.case(place).splits.iter().find(|own| !is_taken(own)));
    let objects = partings.filter_map(|split| translation.meanings[split.step].object);
    let mut sentences: Vec<_> = objects.filter_map(|object| theorem.sentence_of(object)).collect();
    sentences.order_by_key(|sentence| sentence.line);
    sentences.dedup_by_key(|sentence| sentence.line);
    let subject = |sentence: &&Sentence| {
        let name = match &sentence.act {
            Act::Declare(objects) => objects.first().map(|&id| &construction[id]),
            _ => None,
        };
        let name = name.filter(|object| object.kind == Kind::Point).and_then(|object| object.name.clone());
        name.unwrap_or_else(|| format!("the points in line {}", sentence.line))
    };
    let mut kinds = Vec::new();
    if (1..=MOST_NAMED).contains(&sentences.len()) {
        kinds.push(format!(
            "another position of {}",
            sentences.iter().map(subject).collect::<Vec<_>>().join(" or of ")
        ));
    } else if elsewhere.len() < open.len() {
        kinds.push("another arrangement of the points".to_owned());
    }
    if !elsewhere.is_empty() {
        kinds.push("another solution of the hypotheses".to_owned());
    }
    format!("{}, if there is one", kinds.join(", or "))
}
