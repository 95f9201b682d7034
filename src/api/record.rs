//! Outcomes as text, JSON and JUnit XML.

use std::fmt::Display;
use std::time::Duration;

use super::Theorem;
use crate::prove::Outcome;
use crate::report::style::Colors;
use crate::report::{Batch, Fault, Record, Run, json, junit, summary, text};

impl<'a> Record<'a> {
    /// `file` is what reports call the theorem's file, and `time` what its `outcome` took.
    pub fn new(file: &'a str, theorem: &'a Theorem, outcome: Outcome, time: Duration) -> Self {
        Record { file, entry: &theorem.entry, runs: vec![Run { outcome, time }] }
    }

    /// Adds the outcome of another method. Methods that disagree are an [internal error](Record::internal_error).
    pub fn add(&mut self, outcome: Outcome, time: Duration) {
        self.runs.push(Run { outcome, time });
    }

    /// The verdict with its evidence, as `wugeo prove` prints it.
    pub fn text(&self, colors: Colors) -> String {
        text::theorem(self, colors)
    }

    /// Its line of `wugeo check`, with the name padded to `name_width` columns.
    pub fn line(&self, name_width: usize, colors: Colors) -> String {
        summary::line(self, name_width, colors)
    }
}

impl Batch<'_> {
    /// The lines with which `wugeo check` ends.
    pub fn totals(&self, colors: Colors) -> String {
        summary::totals(self, colors)
    }

    /// The document of `--format json`.
    pub fn json(&self) -> String {
        json::document(self)
    }

    /// The document of `--format junit`.
    pub fn junit(&self) -> String {
        junit::document(self)
    }
}

impl Fault {
    /// One that concerns a theorem, at its first line.
    pub fn in_theorem(file: &str, theorem: &Theorem, message: impl Display) -> Self {
        Fault::in_entry(file, &theorem.entry, message)
    }

    /// The same fault with these hints.
    #[must_use]
    pub fn with_hints(self, hints: Vec<String>) -> Self {
        Fault { hints, ..self }
    }
}
