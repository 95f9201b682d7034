//! Text to theorems.

use std::fmt;
use std::ops::Range;

use super::Theorem;
use crate::diagnostic::Diagnostic;
use crate::import::Format;
use crate::resolve::{self, Settings};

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

    /// The theorems of a text that has no `use` line.
    pub fn read(&self, text: &str) -> Result<Vec<Theorem>, ParseError> {
        self.read_file("", text, resolve::no_files)
    }

    /// The theorems of a file, which may `use` others.
    ///
    /// `used` is given the name of a file and the path on one of its `use` lines. It returns the name and the text of
    /// the file at that path, or why there is none. One file must always get one name, so that a cycle is seen.
    pub fn read_file(
        &self,
        name: &str,
        text: &str,
        mut used: impl FnMut(&str, &str) -> Result<(String, String), String>,
    ) -> Result<Vec<Theorem>, ParseError> {
        let (default_name, needs_claims) = (&*self.default_name, self.needs_claims);
        let read = match self.format {
            Format::Geo => resolve::read_file(text, Settings { name, default_name, needs_claims }, &mut used),
            format => crate::import::read(text, format, default_name),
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
    /// The name of the [used file](Reader::read_file) that it is in, unless it is in the text itself.
    pub file: Option<String>,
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
        let Diagnostic { span, message, hints, file } = diagnostic;
        Mistake { file: file.map(|file| file.name.clone()), line, column, span: span.range(), message, hints }
    }
}

impl std::error::Error for Mistake {}

impl fmt::Display for Mistake {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.file.iter().try_for_each(|file| write!(formatter, "{file}:"))?;
        write!(formatter, "{}:{}: {}", self.line, self.column, self.message)?;
        self.hints.iter().try_for_each(|hint| write!(formatter, " ({hint})"))
    }
}
