//! A batch as JUnit XML: a suite for each file, and a test case for each theorem and each error.

use std::collections::BTreeMap;

use super::style::Colors;
use super::svg::escape;
use super::{Batch, Fault, Record, text};
use crate::geometry::Verdict;

#[derive(Default)]
struct Suite {
    tests: usize,
    failures: usize,
    errors: usize,
    seconds: f64,
    cases: String,
}

pub fn document(batch: &Batch) -> String {
    let mut suites: BTreeMap<&str, Suite> = BTreeMap::new();
    for record in &batch.records {
        suites.entry(record.file).or_default().add_theorem(record);
    }
    let interruption = (batch.unfinished > 0)
        .then(|| Fault::in_file("wugeo", format!("interrupted, with {} unfinished", batch.unfinished)));
    for fault in batch.errors.iter().chain(&batch.crashes).chain(&interruption) {
        suites.entry(&fault.file).or_default().add_error(fault);
    }
    let total = |count: fn(&Suite) -> usize| suites.values().map(count).sum();
    let all = Suite {
        tests: total(|suite| suite.tests),
        failures: total(|suite| suite.failures),
        errors: total(|suite| suite.errors),
        seconds: batch.time.as_secs_f64(),
        cases: suites.iter().map(|(file, suite)| suite.element("  ", "testsuite", file)).collect(),
    };
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}", all.element("", "testsuites", "wugeo"))
}

impl Suite {
    fn add_theorem(&mut self, record: &Record) {
        let evidence = || text::theorem(record, Colors::Off);
        let content = if record.is_as_expected() {
            // A pass that holds only in some figures says in which.
            let is_qualified =
                record.verdict() == Verdict::Partial || record.verdict_in_words() != record.verdict().word();
            is_qualified.then(|| format!("<system-out>{}</system-out>", escape(&evidence())))
        } else {
            self.failures += 1;
            let found = || format!("expected {}, found {}", record.entry.expected, record.verdict_in_words());
            let message = record.internal_error().map_or_else(found, |fault| fault.message);
            Some(problem("failure", &message, &evidence()))
        };
        self.add_case(record.file, &record.entry.name, record.time().as_secs_f64(), content);
    }

    fn add_error(&mut self, fault: &Fault) {
        self.errors += 1;
        let file = &fault.file;
        let name =
            fault.place.map_or_else(|| file.clone(), |(line, column)| format!("{file}:{line}:{column}"));
        self.add_case(file, &name, 0.0, Some(problem("error", &fault.message, &fault.to_string())));
    }

    fn add_case(&mut self, file: &str, name: &str, seconds: f64, content: Option<String>) {
        self.tests += 1;
        self.seconds += seconds;
        let (name, file) = (escape(name), escape(file));
        self.cases +=
            &format!(r#"    <testcase name="{name}" classname="{file}" file="{file}" time="{seconds:.6}""#);
        self.cases +=
            &content.map_or("/>\n".to_owned(), |content| format!(">\n      {content}\n    </testcase>\n"));
    }

    fn element(&self, indent: &str, tag: &str, name: &str) -> String {
        let Suite { tests, failures, errors, seconds, cases } = self;
        let counts =
            format!(r#"tests="{tests}" failures="{failures}" errors="{errors}" time="{seconds:.6}""#);
        format!("{indent}<{tag} name=\"{}\" {counts}>\n{cases}{indent}</{tag}>\n", escape(name))
    }
}

fn problem(tag: &str, message: &str, detail: &str) -> String {
    format!("<{tag} message=\"{}\">{}</{tag}>", escape(message), escape(detail))
}
