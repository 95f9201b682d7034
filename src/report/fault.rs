//! Something that kept a file or a theorem from its verdict.

use std::fmt;

use crate::resolve::Entry;

/// Something that kept a file or a theorem from its verdict, as reports list it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// What reports call the file.
    pub file: String,
    /// Line and column, from 1, unless it concerns the whole file.
    pub place: Option<(usize, usize)>,
    /// What is wrong.
    pub message: String,
    /// How to mend it.
    pub hints: Vec<String>,
}

impl Fault {
    /// One that concerns the whole file.
    pub fn in_file(file: &str, message: impl ToString) -> Self {
        Fault { file: file.to_owned(), place: None, message: message.to_string(), hints: Vec::new() }
    }

    pub(crate) fn in_entry(file: &str, entry: &Entry, message: impl fmt::Display) -> Self {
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
