//! The text of one theorem, made to be read alone.

use crate::diagnostic::{Span, ends_line};
use crate::syntax::spelling::is_blank;

/// Lines of definitions that take the place of a span.
pub struct Replacement {
    pub span: Span,
    pub text: String,
}

/// The whole lines of a span and the lines of comment just above them, with replacements in the order of the text.
pub fn standing_alone(text: &str, span: Span, replacements: &[Replacement]) -> String {
    let (mut source, mut start) = (String::new(), start_of_comments(text, span.start));
    for Replacement { span, text: lines } in replacements {
        source.extend([&text[start..span.start], lines]);
        start = span.end;
    }
    source + &text[start..end_of_line(text, span.end)] + "\n"
}

pub fn end_of_line(text: &str, place: usize) -> usize {
    text[place..].find(ends_line).map_or(text.len(), |length| place + length)
}

fn start_of_comments(text: &str, place: usize) -> usize {
    let without_last_line = |text| str::trim_end_matches(text, |character| !ends_line(character));
    let mut above = without_last_line(&text[..place]);
    while let Some(lines) = above.strip_suffix("\r\n").or_else(|| above.strip_suffix(ends_line)) {
        let earlier = without_last_line(lines);
        if !lines[earlier.len()..].trim_start_matches(is_blank).starts_with('#') {
            break;
        }
        above = earlier;
    }
    above.len()
}
