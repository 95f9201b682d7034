//! A theorem's translation in one frame, and what became of its cases.

use super::Status;
use super::analysis::Analysis;
use super::counted::CountedCases;
use crate::algebra::cases::Reducer;
use crate::geometry::Theorem;
use crate::translate::{Names, Plan, Translation};

pub struct Findings<'b, R> {
    pub translation: Translation,
    pub plan: Plan,
    pub names: Names,
    pub analysis: Analysis<'b, R>,
    pub counted: CountedCases,
}

impl<R: Reducer> Findings<'_, R> {
    /// For a trace.
    pub fn summary(&self, theorem: &Theorem) -> String {
        let (cases, kept, unexamined) = (
            self.analysis.exploration.cases.len(),
            self.counted.places.len(),
            self.analysis.unexamined.len(),
        );
        format!(
            "{}; cases: {cases}, of which count: {kept}; borders not examined: {unexamined}",
            self.translation.frame.describe(theorem)
        )
    }

    /// The places of the cases that count and have this status for all claims together.
    pub fn cases(&self, status: Status) -> Vec<usize> {
        let has_it = |&place: &usize| CountedCases::status(&self.analysis, place, None) == Some(status);
        self.counted.places.iter().copied().filter(has_it).collect()
    }
}
