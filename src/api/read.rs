//! Text to theorems.

use std::fmt;
use std::ops::Range;

use super::Theorem;
use crate::diagnostic::Diagnostic;
use crate::import::Format;

/// Reads the theorems of a text in the `.geo` language.
pub fn parse(text: &str) -> Result<Vec<Theorem>, ParseError> {
    import(text, Format::Geo)
}

/// Reads the theorems of a text in any of the languages that wugeo knows.
pub fn import(text: &str, format: Format) -> Result<Vec<Theorem>, ParseError> {
    Reader::new(format).read(text)
}

impl Format {
    /// Goes by the extension if that is `.geo`, `.gcl` or `.gclc`, and otherwise by the text.
    pub fn detect(file_name: Option<&str>, text: &str) -> Format {
        crate::import::detect(file_name, text)
    }
}

/// [`import`] with more settings.
#[derive(Clone, Debug)]
#[must_use]
pub struct Reader {
    format: Format,
    default_name: String,
    needs_claims: bool,
}

impl Reader {
    /// For texts in this language.
    pub fn new(format: Format) -> Self {
        Reader { format, default_name: "theorem".to_owned(), needs_claims: true }
    }

    /// The name of a theorem that has none of its own, in the place of `theorem`.
    pub fn default_name(mut self, name: &str) -> Self {
        name.clone_into(&mut self.default_name);
        self
    }

    /// With `false`, `.geo` text needs no `prove` line: a figure or a locus can do without.
    pub fn needs_claims(mut self, needs_claims: bool) -> Self {
        self.needs_claims = needs_claims;
        self
    }

    /// The theorems of a text.
    pub fn read(&self, text: &str) -> Result<Vec<Theorem>, ParseError> {
        let read = match self.format {
            Format::Geo if !self.needs_claims => crate::resolve::read_constructions(text, &self.default_name),
            format => crate::import::read(text, format, &self.default_name),
        };
        let theorems = read.entries.into_iter().map(|entry| Theorem { entry }).collect();
        let mistakes: Vec<_> = read.diagnostics.into_iter().map(|own| Mistake::new(own, text)).collect();
        if mistakes.is_empty() { Ok(theorems) } else { Err(ParseError { mistakes, theorems }) }
    }
}

/// The mistakes of a text. It is displayed with a line for each.
#[derive(Debug, thiserror::Error)]
#[error("{}", mistakes.iter().map(Mistake::to_string).collect::<Vec<_>>().join("\n"))]
#[non_exhaustive]
pub struct ParseError {
    /// In the order of the text; never empty.
    pub mistakes: Vec<Mistake>,
    /// The theorems of the text that have no mistake.
    pub theorems: Vec<Theorem>,
}

/// One mistake in a text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mistake {
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
    /// The bytes of the text that it is about.
    pub span: Range<usize>,
    /// What is wrong.
    pub message: String,
    /// How to mend it.
    pub hints: Vec<String>,
}

impl Mistake {
    pub(super) fn new(diagnostic: Diagnostic, text: &str) -> Mistake {
        let (line, column) = diagnostic.position(text);
        let Diagnostic { span, message, hints } = diagnostic;
        Mistake { line, column, span: span.range(), message, hints }
    }
}

impl std::error::Error for Mistake {}

impl fmt::Display for Mistake {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}: {}", self.line, self.column, self.message)?;
        self.hints.iter().try_for_each(|hint| write!(formatter, " ({hint})"))
    }
}
