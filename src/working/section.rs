//! The sections and rows of a proof.

use crate::notation::{Math, capitalised};

/// A part of a proof: "Coordinates", "Hypotheses", "Characteristic set", …
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Section {
    /// Its heading.
    pub title: String,
    /// A sentence or two on what it shows; may be empty.
    pub introduction: String,
    /// Its lines.
    pub rows: Vec<Row>,
    /// What `title` and `introduction` are the text of.
    pub(crate) subject: Subject,
}

#[derive(Clone, Debug, Default)]
pub struct Subject {
    /// As within a sentence: "characteristic set".
    pub topic: &'static str,
    pub explanation: String,
    /// The number of its case, if there are several.
    pub case: Option<usize>,
    /// If it opens a proof of only some claims, their places and texts.
    pub claims: Vec<(usize, String)>,
}

impl Section {
    pub(super) fn new(subject: Subject, rows: Vec<Row>) -> Section {
        let Subject { topic, explanation, case, claims } = &subject;
        let title = case.map_or_else(|| capitalised(topic), |number| format!("Case {number}: {topic}"));
        let introduction = match &Vec::from_iter(claims.iter().map(|(_, text)| text.as_str()))[..] {
            [] => explanation.clone(),
            claims => format!("For the claim that {}. {explanation}", claims.join("; ")),
        };
        Section { title, introduction, rows, subject }
    }

    pub(super) fn of_case(self, number: usize) -> Section {
        Section::new(Subject { case: Some(number), ..self.subject }, self.rows)
    }

    pub(crate) fn of_claims(self, claims: Vec<(usize, String)>) -> Section {
        Section::new(Subject { claims, ..self.subject }, self.rows)
    }
}

/// A line of a proof. Any part may be empty.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Row {
    /// The name of what is shown: `h1`, `A`.
    pub label: String,
    /// Polynomials written with `*` and `^` over names such as `u1` and `x12`, perhaps with `/`, `=`, `≠`, `>`,
    /// commas and brackets. A huge one ends in `…` and the remark gives its size.
    pub math: String,
    /// Plain text: the source line it comes from, or what it means.
    pub remark: String,
    /// What `math` is the text of.
    pub(crate) formula: Math,
}
