//! Something that kept a file or a theorem from its verdict.

use std::fmt;

use crate::resolve::Entry;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub file: String,
    /// Line and column, from 1, unless it concerns the whole file.
    pub place: Option<(usize, usize)>,
    pub message: String,
    pub hints: Vec<String>,
}

impl Fault {
    pub fn in_file(file: &str, message: impl ToString) -> Self {
        Fault { file: file.to_owned(), place: None, message: message.to_string(), hints: Vec::new() }
    }

    pub fn in_theorem(file: &str, entry: &Entry, message: impl fmt::Display) -> Self {
        Fault { place: Some((entry.line, 1)), ..Fault::in_file(file, format!("{}: {message}", entry.name)) }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.file)?;
        if let Some((line, column)) = self.place {
            write!(formatter, ":{line}:{column}")?;
        }
        write!(formatter, ": {}", self.message)?;
        self.hints.iter().try_for_each(|hint| write!(formatter, "\n  hint: {hint}"))
    }
}

impl std::error::Error for Fault {}
