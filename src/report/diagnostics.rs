//! Diagnostics shown in the text they are about.

use ariadne::{Color, Config, IndexType, Label, Report, ReportKind, Source};

use crate::diagnostic::{Diagnostic, ends_line};

/// A line of more bytes than this is not quoted.
const LONGEST_QUOTED_LINE: usize = 400;

/// Every diagnostic of one file, with the lines it points at and its hints.
pub fn render(file: &str, text: &str, diagnostics: &[Diagnostic], color: bool) -> String {
    let config = Config::new().with_color(color).with_index_type(IndexType::Byte);
    let mut source = (file, Source::from(without_controls(text)));
    let mut output = Vec::new();
    for diagnostic in diagnostics {
        let place = (file, diagnostic.span.range());
        let mut report = Report::build(ReportKind::Error, place.clone())
            .with_config(config)
            .with_message(&diagnostic.message)
            .with_label(Label::new(place).with_message("here").with_color(Color::Red));
        report.with_helps(&diagnostic.hints);
        if !is_quotable(text, diagnostic) || report.finish().write(&mut source, &mut output).is_err() {
            output.extend(unquoted(file, text, diagnostic).bytes());
        }
    }
    String::from_utf8_lossy(&output).into_owned()
}

/// Control characters would act on the terminal. Each gives way to as many bytes, so that spans still fit.
fn without_controls(text: &str) -> String {
    let harmless = |character: char| match character {
        _ if !character.is_control() || character == '\t' || ends_line(character) => character,
        _ if character.is_ascii() => '?',
        _ => '¿',
    };
    text.chars().map(harmless).collect()
}

fn is_quotable(text: &str, diagnostic: &Diagnostic) -> bool {
    let span = diagnostic.span;
    let (Some(before), Some(after)) = (text.get(..span.start), text.get(span.end..)) else { return false };
    let start = before.rfind(ends_line).unwrap_or(0);
    let end = span.end + after.find(ends_line).unwrap_or(after.len());
    span.start < span.end && end - start <= LONGEST_QUOTED_LINE
}

fn unquoted(file: &str, text: &str, diagnostic: &Diagnostic) -> String {
    let (line, column) = diagnostic.position(text);
    let hints: String = diagnostic.hints.iter().map(|hint| format!("   Help: {hint}\n")).collect();
    format!("Error: {}\n   at {file}:{line}:{column}\n{hints}", diagnostic.message)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_the_line_and_gives_the_hints() {
        let text = "point ω\r\nprove ω = X\u{1b}\r\n";
        let at = text.find('X').unwrap();
        let shown =
            render("a.geo", text, &[Diagnostic::new(at..at + 1, "unknown").hint("declare it")], false);
        for part in ["unknown", "a.geo:2:11", "prove ω = X?", "declare it"] {
            assert!(shown.contains(part), "{shown}");
        }
    }

    #[test]
    fn long_lines_and_empty_files_are_not_quoted() {
        let shown = render("a.geo", &"(".repeat(100_000), &[Diagnostic::new(70..71, "deep")], false);
        assert_eq!(shown, "Error: deep\n   at a.geo:1:71\n");
        assert_eq!(
            render("a.geo", "", &[Diagnostic::new(0..0, "empty")], false),
            "Error: empty\n   at a.geo:1:1\n"
        );
    }
}
