//! What the index says of each theorem, and of all together.

use std::time::Duration;

use crate::geometry::Verdict;
use crate::report::style::counted;

#[derive(Debug)]
pub struct Summary {
    /// The start of its files' names: ASCII letters, digits, `-` and `_`.
    pub stem: String,
    pub name: String,
    pub title: String,
    pub file: String,
    pub verdict: Verdict,
    /// "proved in general position", or else the word of the verdict.
    pub verdict_in_words: &'static str,
    pub expected: Verdict,
    pub time: Duration,
}

#[derive(Debug)]
pub struct Entry {
    pub summary: Summary,
    /// The statement in one paragraph.
    pub description: String,
    pub has_figure: bool,
}

impl Summary {
    /// Says so if the verdict is not the one that the file expects.
    pub fn surprise(&self) -> Option<String> {
        (self.verdict != self.expected).then(|| format!("expected {}", self.expected))
    }

    /// The verdict in words, with any surprise in brackets.
    pub fn finding(&self) -> String {
        let surprise = self.surprise().map(|surprise| format!(" ({surprise})"));
        format!("{}{}", self.verdict_in_words, surprise.unwrap_or_default())
    }
}

/// The word of each verdict that some theorem has, with their number.
pub fn counts(entries: &[Entry]) -> impl Iterator<Item = (&'static str, usize)> {
    let count = |verdict| entries.iter().filter(|entry| entry.summary.verdict == verdict).count();
    Verdict::ALL.map(|verdict| (verdict.word(), count(verdict))).into_iter().filter(|(_, count)| *count > 0)
}

/// "3 theorems: 2 proved, 1 refuted, in 12 ms".
pub fn tally(entries: &[Entry]) -> String {
    let parts: String = counts(entries).map(|(verdict, count)| format!("{count} {verdict}, ")).collect();
    let time = duration(entries.iter().map(|entry| entry.summary.time).sum());
    match entries.len() {
        0 => "No theorems".to_owned(),
        total => format!("{}: {parts}in {time}", counted(total, "theorem")),
    }
}

/// To about two figures.
pub fn duration(time: Duration) -> String {
    match time.as_secs_f64() {
        seconds if seconds < 0.01 => format!("{:.1} ms", seconds * 1e3),
        seconds if seconds < 1.0 => format!("{:.0} ms", seconds * 1e3),
        seconds => format!("{seconds:.1} s"),
    }
}
