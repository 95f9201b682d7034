//! A mistake in a text, with its place and how to mend it.

/// A range of bytes in a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// From the start of this span to the end of a later one.
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start..self.end
    }
}

impl From<std::ops::Range<usize>> for Span {
    fn from(range: std::ops::Range<usize>) -> Self {
        Span { start: range.start, end: range.end }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Diagnostic {
    pub span: Span,
    pub message: String,
    pub hints: Vec<String>,
    /// The file that the span is of, unless that is the text itself.
    pub file: Option<std::sync::Arc<UsedFile>>,
}

/// A file that a text names in a `use` line.
#[derive(Debug, PartialEq, Eq)]
pub struct UsedFile {
    pub name: String,
    pub text: String,
}

impl Diagnostic {
    pub fn new(span: impl Into<Span>, message: impl Into<String>) -> Self {
        Diagnostic { span: span.into(), message: message.into(), hints: Vec::new(), file: None }
    }

    pub fn hint(self, hint: impl Into<String>) -> Self {
        self.with_hints([hint.into()])
    }

    pub fn with_hints(mut self, hints: impl IntoIterator<Item = String>) -> Self {
        self.hints.extend(hints);
        self
    }

    /// The line and the column, in characters, at which it starts. Both count from 1.
    pub fn position(&self, text: &str) -> (usize, usize) {
        let text = self.file.as_ref().map_or(text, |file| &file.text);
        let (mut line, mut column, mut previous) = (1, 1, ' ');
        for (_, character) in text.char_indices().take_while(|&(offset, _)| offset < self.span.start) {
            if !ends_line(character) {
                column += 1;
            } else if (previous, character) != ('\r', '\n') {
                (line, column) = (line + 1, 1);
            }
            previous = character;
        }
        (line, column)
    }
}

/// The line endings of Unicode. A carriage return and a line feed together end one line.
pub fn ends_line(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// The candidate that a mistyped word most likely stands for; the first of equals.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let tolerance = (word.chars().count() + 1) / 3;
    let distance = |candidate: &str| {
        let candidate = candidate.to_lowercase();
        let is_short_for = word.len() >= 3 && candidate.contains(&word);
        let is_long_for = candidate.len() >= 4 && word.starts_with(&candidate);
        let edits = strsim::osa_distance(&word, &candidate);
        (edits <= tolerance || is_short_for || is_long_for).then_some((!is_short_for, edits))
    };
    let scored = candidates.into_iter().filter_map(|candidate| Some((distance(candidate)?, candidate)));
    scored.min_by_key(|&(distance, _)| distance).map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_characters_and_every_kind_of_line_ending() {
        let text = "a\r\nb\rc\nωω x";
        assert_eq!(Diagnostic::new(text.len() - 1..text.len(), "").position(text), (4, 4));
    }

    #[test]
    fn only_near_words_are_suggested() {
        let words = ["midpoint", "dist", "concyclic", "trisector", "angle_bisector"];
        assert_eq!(closest("bisector", words), Some("angle_bisector"));
        assert_eq!(closest("midpiont", words), Some("midpoint"));
        assert_eq!(closest("distance", words), Some("dist"));
        assert_eq!(closest("cyclic", words), Some("concyclic"));
        assert_eq!(closest("X", ["A", "B"]), None);
    }
}
