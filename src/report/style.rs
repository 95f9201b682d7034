//! The colours and small phrases of text output.

use std::fmt::Display;
use std::time::Duration;

use unicode_width::UnicodeWidthStr;

use crate::geometry::Verdict;

/// The escape sequences that turn a style on.
pub type Style = &'static str;

pub const STRONG: Style = "\x1b[1m";
pub const FAINT: Style = "\x1b[2m";
pub const GOOD: Style = "\x1b[1m\x1b[32m";
pub const BAD: Style = "\x1b[1m\x1b[31m";
pub const DOUBTFUL: Style = "\x1b[1m\x1b[33m";
const RESET: Style = "\x1b[0m";

/// Whether text is coloured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Colors {
    /// Plain text.
    Off,
    /// With the escape sequences of a terminal.
    Ansi,
}

impl Colors {
    pub(crate) fn paint(self, style: Style, text: impl Display) -> String {
        match self {
            Colors::Off => text.to_string(),
            Colors::Ansi => format!("{style}{text}{RESET}"),
        }
    }
}

pub fn of_verdict(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Proved => GOOD,
        Verdict::Partial | Verdict::Unknown => DOUBTFUL,
        Verdict::Refuted | Verdict::Inconsistent => BAD,
    }
}

/// The width of a column that holds all of `texts` that are no wider than `most`.
pub fn column_width<'a>(texts: impl IntoIterator<Item = &'a str>, most: usize) -> usize {
    texts.into_iter().map(UnicodeWidthStr::width).filter(|&width| width <= most).max().unwrap_or(0)
}

pub fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

/// Joins `pieces` with spaces into lines of at most `width`, and breaks only between pieces. Every line but the
/// first starts with `indent`.
pub fn wrapped(pieces: impl IntoIterator<Item = impl AsRef<str>>, width: usize, indent: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        let piece = piece.as_ref();
        match lines.last_mut() {
            Some(line) if line.width() + piece.width() < width => line.extend([" ", piece]),
            Some(_) => lines.push(format!("{indent}{piece}")),
            None => lines.push(piece.to_owned()),
        }
    }
    lines
}

pub fn duration(time: Duration) -> String {
    let seconds = time.as_secs_f64();
    if seconds < 1.0 { format!("{:.1} ms", seconds * 1e3) } else { format!("{seconds:.2} s") }
}

/// Such as "1 theorem" and "2 theorems".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
