//! The page of one theorem, as headings, paragraphs and tables.

use std::time::Duration;

use super::statement::{self, capitalised, glossary};
use super::summary::{Entry, Summary};
use super::text::{Names, Text};
use crate::budget::Budget;
use crate::geometry::Verdict;
use crate::prove::{Example, Method, Need, Outcome, Section};
use crate::report::scene::{self, Scene};
use crate::report::{Record, Run};

pub struct Article {
    pub summary: Summary,
    /// The statement in one paragraph, for screen readers and for searching.
    pub description: String,
    /// One for each statement of the source, with whether it is a claim.
    pub sentences: Vec<(Text, bool)>,
    pub glossary: Vec<&'static str>,
    /// Each with its caption and the words for the sides of its readings. None if the figure took too long.
    pub figures: Vec<Illustration>,
    /// What the verdict means here.
    pub finding: Text,
    pub evidence: Vec<Block>,
    pub proofs: Vec<Proof>,
    pub source: String,
}

pub struct Illustration {
    pub scene: Scene,
    pub caption: Option<Text>,
    pub measures: Vec<[Text; 2]>,
}

pub struct Proof {
    /// "Wu's method".
    pub method: &'static str,
    pub verdict: Verdict,
    pub time: Duration,
    pub blocks: Vec<Block>,
}

pub enum Block {
    Heading(String),
    Paragraph(Text),
    List(Vec<Text>),
    Table {
        headings: Vec<&'static str>,
        rows: Vec<Vec<Cell>>,
    },
    /// Lines of a proof: a label and a formula, both mathematics, and a remark.
    Working(Vec<(String, String, Text)>),
}

pub enum Cell {
    Text(Text),
    Math(String),
    /// A verdict, or the status of a case.
    Badge(&'static str),
}

impl Article {
    pub fn into_entry(self) -> Entry {
        Entry { summary: self.summary, description: self.description, has_figure: !self.figures.is_empty() }
    }

    /// `stem` starts the names of its files.
    pub fn new(record: &Record, stem: &str, budget: &Budget) -> Article {
        let (entry, theorem) = (record.entry, &record.entry.theorem);
        let mut withheld = Outcome::new(Verdict::Unknown, Method::default());
        withheld.notes.extend(record.disagreement().map(|fault| fault.message));
        let outcome = record.outcome().unwrap_or(&withheld);
        let summary = Summary {
            stem: stem.to_owned(),
            name: entry.name.clone(),
            title: entry
                .title
                .clone()
                .filter(|title| !title.trim().is_empty())
                .unwrap_or_else(|| entry.name.clone()),
            file: record.file.to_owned(),
            verdict: outcome.verdict,
            expected: entry.expected,
            time: record.time(),
        };
        let (names, statement) = (Names::of(&theorem.construction), statement::statement(theorem));
        let mut evidence = evidence(outcome, &names);
        let scenes = scene::scenes(theorem, Some(outcome), budget).unwrap_or_else(|error| {
            evidence.push(Block::Paragraph(Text::plain(capitalised(&format!("{error}.")))));
            Vec::new()
        });
        let illustration = |scene: Scene| Illustration {
            caption: scene
                .caption
                .as_deref()
                .map(|caption| if scene.case.is_some() { names.mark(caption) } else { Text::plain(caption) }),
            measures: scene
                .readings
                .iter()
                .map(|reading| reading.sides.each_ref().map(|(text, _)| names.mark(text)))
                .collect(),
            scene,
        };
        let description = statement.paragraph();
        let spoken = outcome
            .conditions
            .iter()
            .map(|condition| &condition.text)
            .chain(outcome.cases.iter().map(|case| &case.text));
        let proof = |&Run { outcome: ref attempt, time }: &Run| {
            let mut blocks =
                if std::ptr::eq(attempt, outcome) { Vec::new() } else { self::evidence(attempt, &names) };
            blocks.extend(attempt.working.iter().flat_map(|section| working(section, &names)));
            Proof { method: method_name(attempt.method), verdict: attempt.verdict, time, blocks }
        };
        Article {
            summary,
            sentences: statement
                .sentences
                .iter()
                .map(|sentence| (names.mark(&sentence.text), sentence.is_claim))
                .collect(),
            glossary: glossary(&spoken.fold(description.clone(), |all, text| all + text)),
            description,
            figures: scenes.into_iter().map(illustration).collect(),
            finding: Text::plain(finding(outcome)),
            evidence,
            proofs: record.runs.iter().map(proof).filter(|proof| !proof.blocks.is_empty()).collect(),
            source: entry.source.trim().to_owned(),
        }
    }
}

fn method_name(method: Method) -> &'static str {
    match method {
        Method::Wu => "Wu’s method",
        Method::Groebner => "Gröbner bases",
        Method::Cgs => "Comprehensive Gröbner systems",
    }
}

fn finding(outcome: &Outcome) -> &'static str {
    match outcome.verdict {
        Verdict::Proved if outcome.conditions.is_empty() => "True in every figure that meets the hypotheses.",
        Verdict::Proved => "True in every figure that meets the hypotheses and the conditions below.",
        Verdict::Partial => "Proved in some of the cases that the hypotheses allow, but not in all.",
        Verdict::Refuted => "False: the counterexample meets the hypotheses, and not the conclusion.",
        Verdict::Inconsistent => "No figure meets the hypotheses.",
        Verdict::Unknown => "Neither proved nor refuted.",
    }
}

fn evidence(outcome: &Outcome, names: &Names) -> Vec<Block> {
    let mut blocks = Vec::new();
    let sentence = |text: &str| names.mark(&format!("{}.", capitalised(text.trim_end_matches('.'))));
    let cell = |text: &str| Cell::Text(names.mark(&capitalised(text)));
    if let Some(impossible) = &outcome.impossible {
        let line = format!("Line {}, “{}”, cannot be met.", impossible.line, impossible.statement);
        blocks.extend([Text::plain(line), sentence(&impossible.reason)].map(Block::Paragraph));
    }
    if let Some(undecided) = &outcome.undecided {
        blocks.extend([&undecided.reason, &undecided.advice].map(|text| Block::Paragraph(sentence(text))));
    }
    let mut table = |title: &str, headings: &[&'static str], rows: Vec<Vec<Cell>>| {
        if !rows.is_empty() {
            blocks.extend([
                Block::Heading(title.to_owned()),
                Block::Table { headings: headings.to_vec(), rows },
            ]);
        }
    };
    let claims = outcome.claims.iter().filter(|_| outcome.claims.len() > 1);
    table(
        "Claims",
        &["Claim", "Verdict"],
        claims.map(|claim| vec![cell(&claim.text), Cell::Badge(claim.verdict.word())]).collect(),
    );
    let cases = outcome.cases.iter().enumerate().map(|(place, case)| {
        vec![
            Cell::Text(Text::plain((place + 1).to_string())),
            cell(&case.text),
            Cell::Badge(case.status.word()),
        ]
    });
    table("Cases", &["Case", "Figures", "Claim"], cases.collect());
    let tells_need = outcome.conditions.iter().any(|condition| condition.need.is_some());
    let conditions = outcome.conditions.iter().map(|condition| {
        let need = condition.need.map_or("", |need| match need {
            Need::Needed => "the claim can fail",
            Need::NoFigure => "there is no figure",
            Need::ProofOnly => "the claim still holds",
        });
        let need = tells_need.then(|| Cell::Text(Text::plain(need)));
        [cell(&condition.text), Cell::Math(condition.polynomial.clone())].into_iter().chain(need).collect()
    });
    table(
        "Conditions",
        &["Condition", "Not zero", "Without it"][..2 + usize::from(tells_need)],
        conditions.collect(),
    );
    if let Some(example) = &outcome.counterexample {
        table("Counterexample", &["Object", "Value"], coordinates(example, names));
    }
    if !outcome.notes.is_empty() {
        blocks.extend([
            Block::Heading("Notes".to_owned()),
            Block::List(outcome.notes.iter().map(|note| sentence(note)).collect()),
        ]);
    }
    blocks
}

fn coordinates(example: &Example, names: &Names) -> Vec<Vec<Cell>> {
    let decimal = |value: f64| ((value * 1e4).round() / 1e4 + 0.0).to_string();
    let points = example.points.iter().map(|point| {
        let rounded = format!("({}, {})", decimal(point.at[0]), decimal(point.at[1]));
        let value = match point.exact.as_ref().map(|[x, y]| format!("({x}, {y})")) {
            Some(exact) if exact.contains(char::is_alphabetic) => format!("{exact} ≈ {rounded}"),
            Some(exact) => exact,
            None => format!("≈ {rounded}"),
        };
        (&point.name, value)
    });
    let numbers = example.numbers.iter().map(|(name, value)| {
        (
            name,
            if decimal(*value) == value.to_string() {
                decimal(*value)
            } else {
                format!("≈ {}", decimal(*value))
            },
        )
    });
    points.chain(numbers).map(|(name, value)| vec![Cell::Text(names.mark(name)), Cell::Math(value)]).collect()
}

fn working(section: &Section, names: &Names) -> impl Iterator<Item = Block> {
    let rows: Vec<_> = section
        .rows
        .iter()
        .map(|row| (row.label.clone(), row.math.clone(), names.mark(&row.remark)))
        .collect();
    let introduction =
        (!section.introduction.is_empty()).then(|| Block::Paragraph(names.mark(&section.introduction)));
    [
        Some(Block::Heading(section.title.clone())),
        introduction,
        (!rows.is_empty()).then_some(Block::Working(rows)),
    ]
    .into_iter()
    .flatten()
}
