//! A theorem's verdict with its evidence, for a person to read.

use unicode_width::UnicodeWidthStr;

use super::evidence::{decimal, free_curves, sentence};
use super::style::{self, BAD, Colors, DOUBTFUL, FAINT, GOOD, STRONG, column_width, padded};
use super::{Record, evidence, sides};
use crate::geometry::{Theorem, Verdict};
use crate::notation::Math;
use crate::prove::{Example, ExamplePoint, Fate, Method, Need, Nondegeneracy, Outcome, Status};
use crate::resolve::Entry;
use crate::working::Section;

/// Where prose is wrapped.
const LINE_WIDTH: usize = 100;
/// What is wider than this has its remark on the next line.
const COLUMN_WIDTH: usize = 56;

pub fn theorem(record: &Record, colors: Colors) -> String {
    let mut page = Page::new(colors);
    page.line(0, &headline(record, colors));
    if let Some(outcome) = record.outcome() {
        page.claims(outcome);
        page.evidence(&record.entry.theorem, outcome);
    }
    record.contradiction().into_iter().for_each(|how| page.internal_error(how));
    page.methods(record);
    for run in &record.runs {
        if record.runs.len() > 1 && !run.outcome.working.is_empty() {
            page.gap();
            page.line(
                0,
                &colors
                    .paint(STRONG, format!("{} by {}", record.entry.name, method_name(run.outcome.method))),
            );
        }
        run.outcome.working.iter().for_each(|section| page.section(section));
    }
    page.text
}

pub(super) fn heading(entry: &Entry, colors: Colors) -> String {
    match &entry.title {
        Some(title) => format!("{} ({})", colors.paint(STRONG, title), entry.name),
        None => colors.paint(STRONG, &entry.name),
    }
}

fn headline(record: &Record, colors: Colors) -> String {
    let (entry, verdict, name) = (record.entry, record.verdict(), heading(record.entry, colors));
    let expectation = match entry.expected {
        Verdict::Proved => String::new(),
        _ if record.is_as_expected() => ", as expected".to_owned(),
        expected => format!(", but {expected} was expected"),
    };
    format!("{name}: {}{expectation}", colors.paint(style::of_verdict(verdict), record.verdict_in_words()))
}

fn method_name(method: Method) -> &'static str {
    match method {
        Method::Wu => "Wu's method",
        Method::Groebner => "Gröbner bases",
        Method::Cgs => "comprehensive Gröbner systems",
    }
}

pub(super) struct Page {
    text: String,
    pub colors: Colors,
}

impl Page {
    pub fn new(colors: Colors) -> Page {
        Page { text: String::new(), colors }
    }

    pub fn into_text(self) -> String {
        self.text
    }

    pub fn line(&mut self, indent: usize, text: &str) {
        self.text.extend(std::iter::repeat_n(' ', indent));
        self.text.push_str(text.trim_end());
        self.text.push('\n');
    }

    fn gap(&mut self) {
        self.text.push('\n');
    }

    /// Joins `pieces` with spaces, and breaks lines only between them.
    fn wrapped<'a>(&mut self, indent: usize, pieces: impl IntoIterator<Item = &'a str>) {
        for line in style::wrapped(pieces, LINE_WIDTH.saturating_sub(indent), "") {
            self.line(indent, &line);
        }
    }

    /// Texts with their remarks in a second column.
    fn table(&mut self, indent: usize, rows: &[(String, String)]) {
        let remarked = rows.iter().filter(|(_, remark)| !remark.is_empty());
        let width = column_width(remarked.map(|(text, _)| text.as_str()), COLUMN_WIDTH);
        for (text, remark) in rows {
            if remark.is_empty() {
                self.line(indent, text);
            } else if text.is_empty() {
                self.line(indent, remark);
            } else if text.width() <= width {
                self.line(indent, &format!("{}   {}", padded(text, width), self.colors.paint(FAINT, remark)));
            } else {
                self.line(indent, text);
                self.line(indent + width.max(1) + 3, &self.colors.paint(FAINT, remark));
            }
        }
    }

    pub fn claims(&mut self, outcome: &Outcome) {
        let alike = outcome.claims.iter().all(|claim| claim.verdict == outcome.verdict);
        for (place, claim) in outcome.claims.iter().enumerate() {
            let mark = match claim.verdict {
                Verdict::Proved => '✓',
                Verdict::Partial => '~',
                Verdict::Refuted => '✗',
                Verdict::Inconsistent => '∅',
                Verdict::Unknown => '?',
            };
            let mark = self.colors.paint(style::of_verdict(claim.verdict), mark);
            let own_verdict = if alike {
                String::new()
            } else {
                self.colors.paint(FAINT, format!("  ({})", claim.verdict))
            };
            self.line(2, &format!("{mark} {}{own_verdict}", claim.text));
            let own = outcome.conditions.iter().filter(|condition| condition.only_for.contains(&place));
            self.conditions(outcome, "provided that", own);
        }
    }

    pub fn evidence(&mut self, theorem: &Theorem, outcome: &Outcome) {
        self.cases(theorem, outcome);
        let common = || outcome.conditions.iter().filter(|condition| condition.only_for.is_empty());
        if common().next().is_some() {
            self.line(2, "Provided that:");
            self.conditions(outcome, "•", common());
        }
        self.segments(theorem, outcome);
        let shown_with_case =
            outcome.cases.iter().any(|case| case.status == Status::Fails && case.example.is_some());
        if let Some(example) = outcome.counterexample.as_ref().filter(|_| !shown_with_case) {
            self.line(2, "Counterexample:");
            coordinates(theorem, example).iter().for_each(|value| self.line(4, value));
            self.sides(4, theorem, outcome, example);
        }
        evidence::as_drawn(outcome).iter().for_each(|text| self.line(2, text));
        outcome.internal_error.iter().for_each(|how| self.internal_error(how));
        if let Some(impossible) = &outcome.impossible {
            self.line(2, &format!("No figure meets line {}:", impossible.line));
            self.line(4, &impossible.statement);
            self.line(2, &sentence(&impossible.reason));
        }
        if let Some(undecided) = &outcome.undecided {
            self.line(2, &sentence(&undecided.reason));
            self.wrapped(2, sentence(&undecided.advice).split_whitespace());
        }
        for note in &outcome.notes {
            self.line(2, &format!("Note: {note}"));
        }
    }

    fn internal_error(&mut self, how: &str) {
        self.line(2, &format!("{} {how}.", self.colors.paint(BAD, "Internal error:")));
    }

    fn conditions<'a>(
        &mut self,
        outcome: &Outcome,
        lead: &str,
        conditions: impl Iterator<Item = &'a Nondegeneracy>,
    ) {
        let rows = conditions.map(|condition| {
            let need = match condition.need {
                Some(Need::Needed) => " (needed: the claim fails without it)",
                Some(Need::NoFigure) => " (not needed: without it there is no figure in general)",
                Some(Need::ProofOnly) => " (only for the proof: the claim holds without it)",
                None => "",
            };
            // Only the steps explain its variables.
            let polynomial = evidence::polynomial(condition).filter(|_| !outcome.working.is_empty());
            (format!("{lead} {}{need}", condition.text), polynomial.unwrap_or_default().to_string())
        });
        self.table(4, &rows.collect::<Vec<_>>());
    }

    fn cases(&mut self, theorem: &Theorem, outcome: &Outcome) {
        if !outcome.cases.is_empty() {
            self.line(2, "Cases:");
        }
        for case in &outcome.cases {
            let style = match case.status {
                Status::Holds => GOOD,
                Status::Fails => BAD,
                Status::Open => DOUBTFUL,
            };
            let drawn = if case.is_drawn { self.colors.paint(STRONG, "  (as drawn)") } else { String::new() };
            self.line(
                4,
                &format!("{}  {}{drawn}", self.colors.paint(style, padded(case.status.word(), 5)), case.text),
            );
            evidence::assume_line(case).iter().for_each(|line| self.line(11, line));
            match (case.status, &case.example) {
                (Status::Fails, Some(example)) => {
                    self.counterexample(11, theorem, example);
                    self.sides(11, theorem, outcome, example);
                }
                (Status::Open, _) => self.line(11, evidence::OPEN_CASE),
                _ => {}
            }
        }
    }

    fn segments(&mut self, theorem: &Theorem, outcome: &Outcome) {
        if !outcome.segments.is_empty() {
            self.line(2, "Degenerate figures:");
        }
        let width = column_width(outcome.segments.iter().map(|segment| segment.fate.word()), COLUMN_WIDTH);
        for segment in &outcome.segments {
            let style = match segment.fate {
                Fate::Holds => GOOD,
                Fate::Fails => BAD,
                Fate::NoFigure => FAINT,
                Fate::Unexamined => DOUBTFUL,
            };
            self.line(
                4,
                &format!(
                    "{}  {}",
                    self.colors.paint(style, padded(segment.fate.word(), width)),
                    segment.text
                ),
            );
            segment
                .counterexample
                .iter()
                .for_each(|example| self.counterexample(width + 6, theorem, example));
        }
    }

    fn counterexample(&mut self, indent: usize, theorem: &Theorem, example: &Example) {
        let mut values = coordinates(theorem, example);
        values.iter_mut().rev().skip(1).for_each(|value| value.push(','));
        self.wrapped(indent, ["counterexample:"].into_iter().chain(values.iter().map(String::as_str)));
    }

    fn sides(&mut self, indent: usize, theorem: &Theorem, outcome: &Outcome, example: &Example) {
        for sides in sides::of(theorem, outcome, example) {
            self.line(indent, &format!("Here {}.", sides.text));
        }
    }

    fn methods(&mut self, record: &Record) {
        if let [run] = record.runs.as_slice() {
            let credit = format!("By {} in {}.", method_name(run.outcome.method), style::duration(run.time));
            return self.line(2, &self.colors.paint(FAINT, credit));
        }
        self.line(
            2,
            &if record.outcome().is_some() || record.contradiction().is_some() {
                "Methods:".to_owned()
            } else {
                self.colors.paint(BAD, "The methods disagree:")
            },
        );
        for run in &record.runs {
            let outcome = &run.outcome;
            let verdict =
                self.colors.paint(style::of_verdict(outcome.verdict), padded(outcome.verdict_in_words(), 12));
            let detail = match &outcome.undecided {
                Some(undecided) => undecided.reason.clone(),
                None if outcome.conditions.is_empty() => String::new(),
                None => style::counted(outcome.conditions.len(), "condition"),
            };
            let time = style::duration(run.time);
            self.line(4, &format!("{:8}  {verdict}  {time:>8}  {detail}", outcome.method.word()));
        }
    }

    fn section(&mut self, section: &Section) {
        self.gap();
        self.line(2, &self.colors.paint(STRONG, &section.title));
        self.wrapped(2, section.introduction.split_whitespace());
        let width = column_width(section.rows.iter().map(|row| row.label.as_str()), 24);
        let rows = section.rows.iter().map(|row| {
            let text = match row.label.as_str() {
                "" if width == 0 || row.math.is_empty() => row.math.clone(),
                "" => format!("{}{}", padded("", width + 2), row.math),
                label => format!("{}{}", padded(&format!("{label}: "), width + 2), row.math),
            };
            (text, row.remark.clone())
        });
        self.table(4, &rows.collect::<Vec<_>>());
    }
}

fn coordinates(theorem: &Theorem, example: &Example) -> Vec<String> {
    let numbers = example.numbers.iter().map(|(name, value)| {
        let rounded = decimal(*value);
        format!("{name} {} {rounded}", if rounded.parse() == Ok(*value) { '=' } else { '≈' })
    });
    let curves = free_curves(theorem, example).into_iter().map(|(name, value)| format!("{name} ≈ {value}"));
    example.points.iter().map(point).chain(curves).chain(numbers).collect()
}

fn point(point: &ExamplePoint) -> String {
    let (name, [x, y]) = (&point.name, point.at.map(decimal));
    match point.exact.as_ref().filter(|exact| exact.iter().all(|text| text.len() <= LINE_WIDTH)) {
        Some([p, q]) if point.formulas.iter().flatten().any(Math::has_letters) => {
            format!("{name} = ({p}, {q}) ≈ ({x}, {y})")
        }
        Some([p, q]) => format!("{name} = ({p}, {q})"),
        None => format!("{name} ≈ ({x}, {y})"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_short_but_never_hide_a_small_number() {
        assert_eq!(
            [-0.0, 10.0, 0.25, -1.0 / 3.0, 1e-9].map(decimal),
            ["0", "10", "0.25", "-0.333333", "1.000e-9"]
        );
    }
}
