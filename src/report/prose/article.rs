//! The page of one theorem, as headings, paragraphs and tables.

use std::time::Duration;

use super::block::Block;
use super::evidence::{evidence, finding, polynomials};
use super::notation::Notation;
use super::statement;
use super::summary::{Entry, Summary};
use super::text::{Names, Text};
use crate::budget::Budget;
use crate::geometry::Verdict;
use crate::notation::Math;
use crate::prove::{Method, Outcome};
use crate::report::evidence::sentence;
use crate::report::scene::{self, Scene};
use crate::report::{Record, Run};
use crate::working::Section;

pub struct Article {
    pub summary: Summary,
    /// The statement in one paragraph, for screen readers and for searching.
    pub description: String,
    /// One for each statement of the source, with whether it is a claim.
    pub sentences: Vec<(Text, bool)>,
    pub glossary: Vec<Notation>,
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

impl Article {
    pub fn into_entry(self) -> Entry {
        Entry { summary: self.summary, description: self.description, has_figure: !self.figures.is_empty() }
    }

    /// `stem` starts the names of its files.
    pub fn new(record: &Record, stem: &str, budget: &Budget) -> Article {
        let (entry, theorem) = (record.entry, &record.entry.theorem);
        let mut withheld = Outcome::new(Verdict::Unknown, Method::default());
        withheld.notes.extend(record.internal_error().map(|fault| fault.message + "."));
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
            verdict_in_words: outcome.verdict_in_words(),
            expected: entry.expected,
            time: record.time(),
        };
        let (names, statement) = (Names::of(&theorem.construction), statement::statement(theorem));
        let mut evidence = evidence(theorem, outcome, &names);
        let scenes = scene::scenes(theorem, Some(outcome), budget).unwrap_or_else(|error| {
            evidence.push(Block::Paragraph(Text::plain(sentence(&error.to_string()))));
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
        let proof = |&Run { outcome: ref attempt, time }: &Run| {
            let mut blocks = if std::ptr::eq(attempt, outcome) {
                Vec::new()
            } else {
                self::evidence(theorem, attempt, &names)
            };
            let mut sections = attempt.working.iter().map(|section| working(section, &names));
            // The first section gives the coordinates, which explain the variables of the conditions.
            if let Some(coordinates) = sections.next() {
                blocks.extend(coordinates.chain(polynomials(attempt, &names)).chain(sections.flatten()));
            }
            Proof { method: method_name(attempt.method), verdict: attempt.verdict, time, blocks }
        };
        Article {
            summary,
            sentences: statement
                .sentences
                .iter()
                .map(|sentence| (names.mark(&sentence.text), sentence.is_claim))
                .collect(),
            glossary: Notation::used_in(&theorem.construction),
            description: statement.paragraph(),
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

fn working(section: &Section, names: &Names) -> impl Iterator<Item = Block> {
    let rows: Vec<_> = section
        .rows
        .iter()
        .map(|row| (Math::name(&row.label), row.formula.clone(), names.mark(&row.remark)))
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
