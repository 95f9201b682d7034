//! Mistakes shown in the text they are about.

use ariadne::{Color, Config, IndexType, Label, Report, ReportKind, Source};
use wugeo::Mistake;

/// A line of more bytes than this is not quoted.
const LONGEST_QUOTED_LINE: usize = 400;

/// Where `ariadne` ends a line.
const LINE_ENDS: [char; 7] = ['\n', '\r', '\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'];

/// Every mistake of one file, with the lines it points at and its hints.
pub fn render(file: &str, text: &str, mistakes: &[Mistake], color: bool) -> String {
    let config = Config::new().with_color(color).with_index_type(IndexType::Byte);
    let mut source = (file, Source::from(without_controls(text)));
    let mut output = Vec::new();
    for mistake in mistakes {
        let place = (file, mistake.span.clone());
        let mut report = Report::build(ReportKind::Error, place.clone())
            .with_config(config)
            .with_message(&mistake.message)
            .with_label(Label::new(place).with_message("here").with_color(Color::Red));
        report.with_helps(&mistake.hints);
        if !is_quotable(text, mistake) || report.finish().write(&mut source, &mut output).is_err() {
            output.extend(unquoted(file, mistake).bytes());
        }
    }
    String::from_utf8_lossy(&output).into_owned()
}

/// Control characters would act on the terminal. Each gives way to as many bytes, so that spans still fit.
fn without_controls(text: &str) -> String {
    let harmless = |character: char| match character {
        _ if !character.is_control() || character == '\t' || LINE_ENDS.contains(&character) => character,
        _ if character.is_ascii() => '?',
        _ => '¿',
    };
    text.chars().map(harmless).collect()
}

fn is_quotable(text: &str, mistake: &Mistake) -> bool {
    let span = &mistake.span;
    let (Some(before), Some(after)) = (text.get(..span.start), text.get(span.end..)) else { return false };
    let start = before.rfind(LINE_ENDS).unwrap_or(0);
    let end = span.end + after.find(LINE_ENDS).unwrap_or(after.len());
    span.start < span.end && end - start <= LONGEST_QUOTED_LINE
}

fn unquoted(file: &str, mistake: &Mistake) -> String {
    let Mistake { line, column, .. } = mistake;
    let hints: String = mistake.hints.iter().map(|hint| format!("   Help: {hint}\n")).collect();
    format!("Error: {}\n   at {file}:{line}:{column}\n{hints}", mistake.message)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn quoted(text: &str) -> String {
        render("a.geo", text, &wugeo::parse(text).unwrap_err().mistakes, false)
    }

    #[test]
    fn quotes_the_line_and_gives_the_hints() {
        let shown = quoted("point ω, B\r\nprove ω = midpont(ω, B) # \u{1b}\r\n");
        for part in ["a.geo:2:11", "prove ω = midpont(ω, B) # ?", "`midpoint"] {
            assert!(shown.contains(part), "{shown}");
        }
    }

    #[test]
    fn long_lines_and_empty_files_are_not_quoted() {
        let shown = quoted(&"(".repeat(100_000));
        assert!(shown.contains("\n   at a.geo:1:") && !shown.contains("(("), "{shown}");
        let shown = render("a.sys", "", &[wugeo::System::parse("").unwrap_err()], false);
        assert!(shown.starts_with("Error: no variables are declared\n   at a.sys:1:1\n"), "{shown}");
    }
}
