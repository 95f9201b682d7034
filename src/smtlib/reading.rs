//! A theorem as it is judged: with the conditions of one claim assumed, and its intersections settled.

use rustc_hash::FxHashMap;

use super::Unwritable;
use crate::geometry::{Act, ObjectId, Sentence, Theorem};
use crate::resolve::{self, Entry};
use crate::{Outcome, syntax};

pub struct Reading {
    pub theorem: Theorem,
    /// For each intersection that is the second common point, the first.
    pub second_points: FxHashMap<ObjectId, ObjectId>,
    /// The words of the conditions that cannot be assumed, as they have no claim.
    pub left_out: Vec<String>,
}

impl Reading {
    pub fn without_conditions(entry: &Entry, outcome: &Outcome) -> Self {
        let second_points = outcome.second_points.iter().copied().collect();
        Reading { theorem: entry.theorem.clone(), second_points, left_out: Vec::new() }
    }

    /// Reads the source again with the printed conditions as `assume` lines. Those of this claim alone go above its
    /// `prove` line. Those of all claims go at the end, since they may speak of objects below that line.
    pub fn with_conditions(entry: &Entry, outcome: &Outcome, claim: usize) -> Result<Self, Unwritable> {
        let (mut own, mut common, mut left_out) = (String::new(), String::new(), Vec::new());
        for condition in &outcome.conditions {
            let lines = match &condition.only_for[..] {
                [] => &mut common,
                claims if claims.contains(&claim) => &mut own,
                _ => continue,
            };
            match &condition.claim {
                Some(text) => *lines += &format!("assume {text}\n"),
                None => left_out.push(condition.text.clone()),
            }
        }
        // The lines of an imported theorem are those of its file, so its statement is found in the source alone.
        let plain = read(&entry.source)?;
        let line = plain.claims().nth(claim).ok_or(Unwritable::NoSuchClaim)?.0.line;
        let mut statements = syntax::statements(&entry.source).map(|(statement, _)| statement);
        let statement = statements.find(|statement| statement.line == line).ok_or(Unwritable::NoSuchClaim)?;
        let (above, below) = entry.source.split_at(statement.span.start);
        let theorem = read(&format!("{above}{own}{below}\n{common}"))?;

        let count_above = plain.sentences.iter().take_while(|sentence| sentence.line < line).count();
        let (above, below) = theorem.sentences.split_at(count_above);
        let written = above.iter().chain(below.iter().skip_while(|sentence| !is_claim(sentence)));
        let new_ids = counterparts(&entry.theorem, &theorem, written);
        let new_id = |id| new_ids.get(&entry.theorem.construction.original(id)).copied();
        let second_points =
            outcome.second_points.iter().filter_map(|&(second, first)| new_id(second).zip(new_id(first)));
        Ok(Reading { second_points: second_points.collect(), theorem, left_out })
    }

    /// All sentences but the claims.
    pub fn hypotheses(&self) -> impl Iterator<Item = &Sentence> {
        self.theorem.sentences.iter().filter(|sentence| !is_claim(sentence))
    }
}

fn is_claim(sentence: &Sentence) -> bool {
    matches!(sentence.act, Act::Prove(_))
}

fn read(source: &str) -> Result<Theorem, Unwritable> {
    let mut read = resolve::read(source, "theorem");
    let mistake = read.diagnostics.first().map(|mistake| mistake.message.clone());
    read.entries.pop().map(|entry| entry.theorem).ok_or(Unwritable::Unreadable(mistake.unwrap_or_default()))
}

/// For each object of `old`, the one that stands in its place in the same sentences of `new`.
fn counterparts<'a>(
    old: &Theorem,
    new: &Theorem,
    same_sentences: impl Iterator<Item = &'a Sentence>,
) -> FxHashMap<ObjectId, ObjectId> {
    let sentences = old.sentences.iter().zip(same_sentences);
    let mut pending: Vec<_> =
        sentences.flat_map(|(old, new)| old.act.objects().into_iter().zip(new.act.objects())).collect();
    let (old, new, mut found) = (&old.construction, &new.construction, FxHashMap::default());
    while let Some((old_id, new_id)) = pending.pop() {
        let (old_id, new_id) = (old.original(old_id), new.original(new_id));
        if found.insert(old_id, new_id).is_none() {
            pending.extend(old[old_id].definition.inputs().into_iter().zip(new[new_id].definition.inputs()));
        }
    }
    found
}
