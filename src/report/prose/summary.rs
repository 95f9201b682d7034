//! What the index says of each theorem, and of all together.

use std::time::Duration;

use crate::geometry::Verdict;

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
}

/// "3 theorems: 2 proved, 1 refuted, in 12 ms".
pub fn tally(entries: &[Entry]) -> String {
    let part = |verdict: &Verdict| {
        let count = entries.iter().filter(|entry| entry.summary.verdict == *verdict).count();
        (count > 0).then(|| format!("{count} {verdict}, "))
    };
    let parts: String = Verdict::ALL.iter().filter_map(part).collect();
    let time = duration(entries.iter().map(|entry| entry.summary.time).sum());
    match entries.len() {
        0 => "No theorems".to_owned(),
        1 => format!("1 theorem: {parts}in {time}"),
        total => format!("{total} theorems: {parts}in {time}"),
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
