//! What became of one theorem, and of a whole batch.

use std::time::Duration;

use super::Fault;
use crate::geometry::Verdict;
use crate::prove::Outcome;
use crate::resolve::Entry;

/// One method's answer.
#[derive(Debug)]
pub struct Run {
    pub outcome: Outcome,
    pub time: Duration,
}

/// A theorem with its outcome by one method or several.
#[derive(Debug)]
pub struct Record<'a> {
    pub(crate) file: &'a str,
    pub(crate) entry: &'a Entry,
    /// One for each method tried; never empty.
    pub(crate) runs: Vec<Run>,
}

impl Record<'_> {
    fn definite(&self) -> impl Iterator<Item = &Outcome> {
        self.runs.iter().map(|run| &run.outcome).filter(|outcome| outcome.verdict != Verdict::Unknown)
    }

    /// The outcome whose evidence is shown: one that has examined degenerate figures, or else the first with a
    /// definite verdict. None after an internal error.
    pub fn outcome(&self) -> Option<&Outcome> {
        let first = self
            .definite()
            .min_by_key(|outcome| outcome.segments.is_empty())
            .unwrap_or(&self.runs[0].outcome);
        let do_agree = self.definite().all(|other| other.verdict == first.verdict);
        (do_agree && self.contradiction().is_none()).then_some(first)
    }

    /// How the evidence of a method contradicts itself, if it does.
    pub(crate) fn contradiction(&self) -> Option<&str> {
        self.runs.iter().find_map(|run| run.outcome.internal_error.as_deref())
    }

    pub(crate) fn verdict_in_words(&self) -> &'static str {
        self.outcome().map_or(Verdict::Unknown.word(), Outcome::verdict_in_words)
    }

    /// That of [`Record::outcome`], or else [`Verdict::Unknown`].
    pub fn verdict(&self) -> Verdict {
        self.outcome().map_or(Verdict::Unknown, |outcome| outcome.verdict)
    }

    /// Whether the verdict is [`Theorem::expected`](crate::Theorem::expected), with no internal error.
    pub fn is_as_expected(&self) -> bool {
        self.outcome().is_some_and(|outcome| outcome.verdict == self.entry.expected)
    }

    pub(crate) fn time(&self) -> Duration {
        self.runs.iter().map(|run| run.time).sum()
    }

    /// Such as "wu proved, groebner unknown".
    pub(crate) fn verdicts_by_method(&self) -> String {
        let said = |run: &Run| format!("{} {}", run.outcome.method.word(), run.outcome.verdict);
        self.runs.iter().map(said).collect::<Vec<_>>().join(", ")
    }

    /// Methods that disagree, or evidence that contradicts itself.
    pub fn internal_error(&self) -> Option<Fault> {
        let message = || match self.contradiction() {
            Some(how) => format!("internal error: {how}; this is a fault in wugeo, and there is no verdict"),
            None => {
                let verdicts = self.verdicts_by_method();
                format!("the methods disagree ({verdicts}): this is a fault in wugeo, trust none of them")
            }
        };
        self.outcome().is_none().then(|| Fault::in_entry(self.file, self.entry, message()))
    }
}

/// The records of many theorems, and what went wrong beside them. Start from `Batch::default()`.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Batch<'a> {
    /// In the order in which they are to be shown.
    pub records: Vec<Record<'a>>,
    /// Faults in the input.
    pub errors: Vec<Fault>,
    /// Faults in wugeo: each cost a theorem its verdict.
    pub crashes: Vec<Fault>,
    /// Theorems without a verdict because of an interruption.
    pub unfinished: usize,
    /// The time that all of it took.
    pub time: Duration,
}

impl<'a> Batch<'a> {
    pub(crate) fn count(&self, verdict: Verdict) -> usize {
        self.records.iter().filter(|record| record.verdict() == verdict).count()
    }

    pub(crate) fn unexpected(&self) -> impl Iterator<Item = &Record<'a>> {
        self.records.iter().filter(|record| !record.is_as_expected())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::prove::Method;
    use crate::report::style::Colors;
    use crate::report::{html, json, junit, latex, markdown, prose, summary, text};
    use Verdict::*;

    fn judged(verdicts: [Verdict; 3]) -> (Verdict, bool, Option<String>) {
        let read = crate::resolve::read("point A, B\nprove AB = BA\nexpect unknown", "t");
        let run = |(verdict, method)| Run { outcome: Outcome::new(verdict, method), time: Duration::ZERO };
        let runs = verdicts.into_iter().zip(Method::ALL).map(run).collect();
        let record = Record { file: "t.geo", entry: &read.entries[0], runs };
        (record.verdict(), record.is_as_expected(), record.internal_error().map(|fault| fault.message))
    }

    #[test]
    fn a_method_without_an_answer_contradicts_nobody() {
        assert_eq!(judged([Unknown, Refuted, Unknown]), (Refuted, false, None));
        assert_eq!(judged([Unknown; 3]), (Unknown, true, None));
    }

    #[test]
    fn evidence_that_contradicts_itself_is_an_error_even_where_unknown_is_expected() {
        let read = crate::resolve::read("point A, B\nprove AB = BA\nexpect unknown", "t");
        let mut outcome = Outcome::new(Unknown, Method::Wu);
        outcome.internal_error = Some("the witness fails a condition".to_owned());
        let runs = vec![Run { outcome, time: Duration::ZERO }];
        let records = vec![Record { file: "t.geo", entry: &read.entries[0], runs }];
        let batch = Batch { records, ..Batch::default() };
        assert_eq!(batch.unexpected().count(), 1);
        let json: serde_json::Value = serde_json::from_str(&json::document(&batch)).unwrap();
        let message = json["errors"][0]["message"].as_str().unwrap();
        assert!(message.contains("internal error: the witness fails a condition"), "{message}");
        assert!(junit::document(&batch).contains("<failure message=\"t: internal error"));
        assert!(summary::totals(&batch, Colors::Off).contains("1 internal error"));
        assert!(text::theorem(&batch.records[0], Colors::Off).contains("the witness fails a condition"));
    }

    #[test]
    fn an_algebraic_condition_shows_in_every_verdict_line() {
        let read = crate::resolve::read("triangle A, B, C\nprove AB = BA", "t");
        let (entry, budget) = (&read.entries[0], crate::budget::Budget::unlimited());
        let mut outcome = crate::prove::prove(&entry.theorem, Default::default(), &budget);
        outcome.conditions[0].kind = crate::prove::ConditionKind::Algebraic;
        let records =
            vec![Record { file: "t.geo", entry, runs: vec![Run { outcome, time: Duration::ZERO }] }];
        let batch = Batch { records, ..Batch::default() };
        let record = &batch.records[0];
        let article = prose::Article::new(record, "t", &budget);
        let pages = [html::files, latex::files, markdown::files].map(|files| files(&article));
        let pages = pages.map(|files| files.into_iter().map(|file| file.content).collect::<String>());
        for output in [
            text::theorem(record, Colors::Off),
            summary::line(record, 1, Colors::Off),
            junit::document(&batch),
        ]
        .iter()
        .chain(&pages)
        {
            assert!(output.contains("proved in general position"), "{output}");
        }
        assert!(record.is_as_expected() && json::document(&batch).contains(r#""verdict": "proved""#));
    }

    #[test]
    fn methods_that_disagree_give_no_verdict_and_never_pass() {
        let (verdict, as_expected, message) = judged([Proved, Unknown, Partial]);
        assert_eq!((verdict, as_expected), (Unknown, false));
        assert!(message.unwrap().contains("wu proved, groebner unknown, cgs partial"));
    }
}
