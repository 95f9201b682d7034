//! Text to theorems.

use std::fmt;

use super::Theorem;
use crate::import::Format;

/// Reads the theorems of a text in the `.geo` language.
pub fn parse(text: &str) -> Result<Vec<Theorem>, ParseError> {
    import(text, Format::Geo)
}

/// Reads the theorems of a text in any of the languages that wugeo knows.
pub fn import(text: &str, format: Format) -> Result<Vec<Theorem>, ParseError> {
    let read = crate::import::read(text, format, "theorem");
    let theorems = read.entries.into_iter().map(|entry| Theorem { entry }).collect();
    if read.diagnostics.is_empty() {
        return Ok(theorems);
    }
    let mistakes = read.diagnostics.into_iter().map(|diagnostic| {
        let (line, column) = diagnostic.position(text);
        Mistake { line, column, message: diagnostic.message, hints: diagnostic.hints }
    });
    Err(ParseError { mistakes: mistakes.collect(), theorems })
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
    /// What is wrong.
    pub message: String,
    /// How to mend it.
    pub hints: Vec<String>,
}

impl fmt::Display for Mistake {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}: {}", self.line, self.column, self.message)?;
        self.hints.iter().try_for_each(|hint| write!(formatter, " ({hint})"))
    }
}
