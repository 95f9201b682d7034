//! A batch at a glance: a line for each theorem, and the totals.

use super::style::{self, BAD, Colors, FAINT, GOOD, counted, padded};
use super::{Batch, Record};
use crate::geometry::Verdict;

/// Up to this many theorems, the failed ones are still on the screen when the totals come.
const SCREENFUL: usize = 20;
const MOST_NAMED: usize = 10;

pub fn line(record: &Record, name_width: usize, colors: Colors) -> String {
    let (entry, verdict) = (record.entry, record.verdict());
    let mark = if record.is_as_expected() { colors.paint(GOOD, "ok  ") } else { colors.paint(BAD, "FAIL") };
    let mut remarks = Vec::new();
    if record.contradiction().is_some() {
        remarks.push(colors.paint(BAD, "INTERNAL ERROR"));
    } else if record.outcome().is_none() {
        remarks.push(colors.paint(BAD, "THE METHODS DISAGREE"));
    } else if !record.is_as_expected() {
        remarks.push(format!("expected {}", entry.expected));
    }
    if record.runs.len() > 1 {
        remarks.push(record.verdicts_by_method());
    }
    remarks.extend(record.outcome().and_then(|outcome| Some(outcome.undecided.as_ref()?.reason.clone())));
    let remarks = if remarks.is_empty() { String::new() } else { format!("  ({})", remarks.join("; ")) };
    format!(
        "{mark}  {}  {}  {}{remarks}\n",
        colors.paint(style::of_verdict(verdict), padded(record.verdict_in_words(), 12)),
        padded(&entry.name, name_width),
        colors.paint(FAINT, format!("{:>8}  {}:{}", style::duration(record.time()), record.file, entry.line)),
    )
}

pub fn totals(batch: &Batch, colors: Colors) -> String {
    let found = Verdict::ALL.map(|verdict| (batch.count(verdict), verdict));
    let counts: Vec<_> =
        found.iter().filter(|(count, _)| *count > 0).map(|(n, word)| format!("{n} {word}")).collect();
    let mut text = format!("{} in {}", counted(batch.records.len(), "theorem"), style::duration(batch.time));
    text += &if counts.is_empty() { ".\n".to_owned() } else { format!(": {}.\n", counts.join(", ")) };
    let troubles = troubles(batch);
    if troubles.is_empty() && !batch.records.is_empty() {
        text += &(colors.paint(GOOD, "Every verdict is as expected.") + "\n");
    }
    troubles.iter().fold(text, |text, trouble| text + &colors.paint(BAD, trouble) + "\n")
}

fn troubles(batch: &Batch) -> Vec<String> {
    let mut troubles = Vec::new();
    let unexpected: Vec<_> = batch.unexpected().map(|record| record.entry.name.as_str()).collect();
    if !unexpected.is_empty() {
        let names = if batch.records.len() > SCREENFUL {
            format!(": {}", some_of(&unexpected))
        } else {
            String::new()
        };
        troubles.push(format!("{} not as expected{names}.", unexpected.len()));
    }
    if !batch.errors.is_empty() {
        let mut files: Vec<_> = batch.errors.iter().map(|error| error.file.as_str()).collect();
        files.dedup();
        troubles.push(format!("{} in {}.", counted(batch.errors.len(), "error"), some_of(&files)));
    }
    let internal = batch.crashes.len() + batch.records.iter().filter_map(Record::internal_error).count();
    if internal > 0 {
        troubles.push(format!("{}.", counted(internal, "internal error")));
    }
    if batch.unfinished > 0 {
        troubles.push(format!("Interrupted, with {} to go.", counted(batch.unfinished, "theorem")));
    }
    troubles
}

fn some_of(names: &[&str]) -> String {
    match names.split_at_checked(MOST_NAMED) {
        Some((first, rest)) if !rest.is_empty() => format!("{} and {} more", first.join(", "), rest.len()),
        _ => names.join(", "),
    }
}
