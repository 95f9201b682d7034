//! A batch as one JSON document.

use std::time::Duration;

use serde::{Serialize, Serializer};

use super::{Batch, Fault, Record, Run, sides};
use crate::geometry::{self, Verdict};
use crate::prove::{Example, Fate, Need, Outcome, Status};

pub fn document(batch: &Batch) -> String {
    let internal: Vec<Fault> = batch.records.iter().filter_map(Record::internal_error).collect();
    pretty(&Document {
        version: 1,
        theorems: batch.records.iter().map(theorem).collect(),
        errors: batch.errors.iter().chain(&batch.crashes).chain(&internal).map(error).collect(),
        summary: Summary {
            theorems: batch.records.len(),
            verdicts: Ordered(Verdict::ALL.map(|verdict| (verdict.word(), batch.count(verdict))).to_vec()),
            unexpected: batch.unexpected().count(),
            unfinished: batch.unfinished,
        },
    })
}

/// Indented, and with a final line end.
pub fn pretty(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("every key is a string") + "\n"
}

/// An object whose keys keep their order.
struct Ordered<'a, T>(Vec<(&'a str, T)>);

impl<T: Serialize> Serialize for Ordered<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

#[derive(Serialize)]
struct Document<'a> {
    version: u32,
    theorems: Vec<Theorem<'a>>,
    errors: Vec<Error<'a>>,
    summary: Summary,
}

#[derive(Serialize)]
struct Summary {
    theorems: usize,
    #[serde(flatten)]
    verdicts: Ordered<'static, usize>,
    unexpected: usize,
    unfinished: usize,
}

#[derive(Serialize)]
pub(super) struct Error<'a> {
    file: &'a str,
    line: usize,
    column: usize,
    message: &'a str,
    hints: &'a [String],
}

#[derive(Serialize)]
struct Theorem<'a> {
    name: &'a str,
    title: Option<&'a str>,
    file: &'a str,
    line: usize,
    expected: &'static str,
    #[serde(flatten)]
    answer: Answer<'a>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    methods: Vec<Answer<'a>>,
}

#[derive(Default, Serialize)]
struct Answer<'a> {
    verdict: &'static str,
    method: &'static str,
    seconds: f64,
    claims: Vec<Claim<'a>>,
    conditions: Vec<Condition<'a>>,
    cases: Vec<CaseEntry<'a>>,
    counterexample: Option<FigureEntry<'a>>,
    witness: Option<FigureEntry<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    as_drawn: Option<&'static str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    segments: Vec<Segment<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    impossible: Option<Impossible<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    undecided: Option<Undecided<'a>>,
    notes: &'a [String],
    #[serde(skip_serializing_if = "Vec::is_empty")]
    steps: Vec<Section<'a>>,
}

#[derive(Serialize)]
struct Claim<'a> {
    text: &'a str,
    line: usize,
    verdict: &'static str,
}

#[derive(Serialize)]
struct Condition<'a> {
    text: &'a str,
    kind: &'static str,
    claim: Option<&'a str>,
    polynomial: &'a str,
    relation: &'static str,
    #[serde(skip_serializing_if = "<[usize]>::is_empty")]
    only_for: &'a [usize],
    #[serde(skip_serializing_if = "Option::is_none")]
    need: Option<&'static str>,
}

#[derive(Serialize)]
struct CaseEntry<'a> {
    text: &'a str,
    status: &'static str,
    assume: &'a [String],
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    drawn: bool,
    example: Option<FigureEntry<'a>>,
}

#[derive(Serialize)]
struct Segment<'a> {
    text: &'a str,
    status: &'static str,
    counterexample: Option<FigureEntry<'a>>,
}

#[derive(Serialize)]
struct FigureEntry<'a> {
    points: Ordered<'a, [f64; 2]>,
    exact: Ordered<'a, &'a [String; 2]>,
    numbers: Ordered<'a, f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    sides: Vec<Sides>,
}

#[derive(Serialize)]
struct Sides {
    claim: usize,
    text: String,
    values: [f64; 2],
}

#[derive(Serialize)]
struct Impossible<'a> {
    line: usize,
    statement: &'a str,
    reason: &'a str,
}

#[derive(Serialize)]
struct Undecided<'a> {
    reason: &'a str,
    advice: &'a str,
}

#[derive(Serialize)]
struct Section<'a> {
    title: &'a str,
    introduction: &'a str,
    rows: Vec<Row<'a>>,
}

#[derive(Serialize)]
struct Row<'a> {
    label: &'a str,
    math: &'a str,
    remark: &'a str,
}

pub(super) fn error(fault: &Fault) -> Error<'_> {
    let (line, column) = fault.place.unwrap_or((1, 1));
    Error { file: &fault.file, line, column, message: &fault.message, hints: &fault.hints }
}

fn theorem<'a>(record: &'a Record) -> Theorem<'a> {
    let answer = |outcome, time| answer(&record.entry.theorem, outcome, time);
    let mut methods: Vec<_> =
        record.runs.iter().map(|Run { outcome, time }| answer(outcome, *time)).collect();
    let answer = if methods.len() == 1 {
        methods.remove(0)
    } else {
        let agreed = record.outcome().map(|outcome| answer(outcome, record.time())).unwrap_or_default();
        Answer { verdict: record.verdict().word(), method: "all", seconds: seconds(record.time()), ..agreed }
    };
    let entry = record.entry;
    let (name, title, expected) = (&entry.name, entry.title.as_deref(), entry.expected.word());
    Theorem { name, title, file: record.file, line: entry.line, expected, answer, methods }
}

fn seconds(time: Duration) -> f64 {
    time.as_micros() as f64 / 1e6
}

fn answer<'a>(theorem: &geometry::Theorem, outcome: &'a Outcome, time: Duration) -> Answer<'a> {
    let counterexample = |example: &'a Example| {
        let sides = sides::of(theorem, outcome, example).into_iter();
        let sides = sides.map(|it| Sides { claim: it.claim, text: it.text, values: it.values });
        FigureEntry { sides: sides.collect(), ..figure(example) }
    };
    let claims =
        outcome.claims.iter().map(|it| Claim { text: &it.text, line: it.line, verdict: it.verdict.word() });
    let conditions = outcome.conditions.iter().map(|it| Condition {
        text: &it.text,
        kind: it.kind.word(),
        claim: it.claim.as_deref(),
        polynomial: &it.polynomial,
        relation: it.relation.symbol(),
        only_for: &it.only_for,
        need: it.need.map(|need| match need {
            Need::Needed => "needed",
            Need::NoFigure => "no_figure",
            Need::ProofOnly => "proof_only",
        }),
    });
    let cases = outcome.cases.iter().map(|it| CaseEntry {
        text: &it.text,
        status: it.status.word(),
        assume: &it.assume,
        drawn: it.is_drawn,
        example: it.example.as_ref().map(|example| {
            if it.status == Status::Fails { counterexample(example) } else { figure(example) }
        }),
    });
    let segments = outcome.segments.iter().map(|it| Segment {
        text: &it.text,
        status: match it.fate {
            Fate::NoFigure => "no_figure",
            Fate::Unexamined => "not_examined",
            fate => fate.word(),
        },
        counterexample: it.counterexample.as_ref().map(figure),
    });
    let steps = outcome.working.iter().map(|it| Section {
        title: &it.title,
        introduction: &it.introduction,
        rows: it
            .rows
            .iter()
            .map(|row| Row { label: &row.label, math: &row.math, remark: &row.remark })
            .collect(),
    });
    let (impossible, undecided) = (outcome.impossible.as_ref(), outcome.undecided.as_ref());
    Answer {
        verdict: outcome.verdict.word(),
        method: outcome.method.word(),
        seconds: seconds(time),
        claims: claims.collect(),
        conditions: conditions.collect(),
        cases: cases.collect(),
        segments: segments.collect(),
        counterexample: outcome.counterexample.as_ref().map(counterexample),
        witness: outcome.witness.as_ref().map(figure),
        as_drawn: outcome.as_drawn.map(Status::word),
        impossible: impossible.map(|it| Impossible {
            line: it.line,
            statement: &it.statement,
            reason: &it.reason,
        }),
        undecided: undecided.map(|it| Undecided { reason: &it.reason, advice: &it.advice }),
        notes: &outcome.notes,
        steps: steps.collect(),
    }
}

fn figure(example: &Example) -> FigureEntry<'_> {
    let points = || example.points.iter();
    FigureEntry {
        points: Ordered(points().map(|point| (point.name.as_str(), point.at)).collect()),
        exact: Ordered(
            points().filter_map(|point| Some((point.name.as_str(), point.exact.as_ref()?))).collect(),
        ),
        numbers: Ordered(example.numbers.iter().map(|(name, value)| (name.as_str(), *value)).collect()),
        sides: Vec::new(),
    }
}
