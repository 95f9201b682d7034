//! What a hunt has seen.

use std::collections::BTreeMap;
use std::fmt;

/// How many of the shortest theorems are shown for each weakness.
const SPECIMENS: usize = 5;

#[derive(Debug)]
pub struct Fault {
    pub kind: &'static str,
    pub detail: String,
}

pub fn fault<T>(kind: &'static str, detail: impl Into<String>) -> Result<T, Fault> {
    Err(Fault { kind, detail: detail.into() })
}

#[derive(Default)]
pub struct Tally {
    counts: BTreeMap<String, usize>,
    specimens: BTreeMap<String, Vec<String>>,
}

impl Tally {
    pub fn count(&mut self, what: impl Into<String>) {
        *self.counts.entry(what.into()).or_default() += 1;
    }

    pub fn of(&self, what: &str) -> usize {
        self.counts.get(what).copied().unwrap_or(0)
    }

    /// Counts an answer that is not wrong, but could be better.
    pub fn weakness(&mut self, what: &str, theorem: String) {
        self.count(format!("weakness: {what}"));
        let specimens = self.specimens.entry(what.to_owned()).or_default();
        specimens.push(theorem);
        specimens.sort_by_key(String::len);
        specimens.truncate(SPECIMENS);
    }
}

/// As `.geo` text.
impl fmt::Display for Tally {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (what, theorems) in &self.specimens {
            theorems.iter().try_for_each(|theorem| writeln!(formatter, "# weakness: {what}\n{theorem}"))?;
        }
        self.counts.iter().try_for_each(|(what, count)| writeln!(formatter, "# {count:>8} {what}"))
    }
}
