//! `.geo` text to theorems: names get their objects, and calls their built-ins.

mod claims;
mod declarations;
mod expressions;
mod mismatch;
mod names;
mod operand;
mod overloads;
mod polygons;
mod runs;
mod statements;

use rustc_hash::FxHashMap;

use crate::diagnostic::{Diagnostic, Span, ends_line};
use crate::geometry::{Theorem, Verdict};
use crate::sort::Sort;
use crate::syntax::spelling::is_blank;
use crate::syntax::tree::{Form, Statement};

/// The most mistakes reported for one text.
const MAX_DIAGNOSTICS: usize = 100;

/// The theorems of a text that have no mistake, and the mistakes of the others in the order of the text.
#[derive(Debug, Default)]
pub struct Read {
    pub entries: Vec<Entry>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub name: String,
    pub title: Option<String>,
    pub expected: Verdict,
    /// The line of its first statement, from 1.
    pub line: usize,
    /// Its own text with the comment above it, which can be read alone.
    pub source: String,
    pub theorem: Theorem,
}

/// Reads every theorem of a text. One without a name takes `default_name`.
pub fn read(text: &str, default_name: &str) -> Read {
    read_all(text, default_name, true)
}

/// The same, but a theorem need have nothing to prove.
pub fn read_constructions(text: &str, default_name: &str) -> Read {
    read_all(text, default_name, false)
}

fn read_all(text: &str, default_name: &str, needs_claims: bool) -> Read {
    let mut reader = Reader {
        text,
        default_name,
        needs_claims,
        lines_by_name: FxHashMap::default(),
        read: Read::default(),
    };
    let (mut block, mut mistakes) = (Vec::new(), Vec::new());
    for (statement, mistake) in crate::syntax::statements(text) {
        if matches!(statement.form, Form::Theorem { .. }) && !block.is_empty() {
            reader.theorem(&block, std::mem::take(&mut mistakes), true);
            block.clear();
        }
        if mistakes.len() <= MAX_DIAGNOSTICS && block.len() <= statements::MAX_OBJECTS {
            block.push(statement);
            mistakes.extend(mistake);
        }
    }
    reader.theorem(&block, mistakes, false);
    let diagnostics = &mut reader.read.diagnostics;
    if let Some(next) = diagnostics.get_mut(MAX_DIAGNOSTICS) {
        let message =
            format!("there are more mistakes from here on; only the first {MAX_DIAGNOSTICS} are shown");
        *next = Diagnostic::new(next.span, message).hint("is this a `.geo` file?");
    }
    reader.read
}

struct Reader<'a> {
    text: &'a str,
    default_name: &'a str,
    needs_claims: bool,
    lines_by_name: FxHashMap<String, usize>,
    read: Read,
}

impl Reader<'_> {
    fn theorem(&mut self, block: &[Statement], mut mistakes: Vec<Diagnostic>, is_followed: bool) {
        let (Some(first), Some(last)) = (block.first(), block.last()) else {
            let hint = "declare a figure, as in `triangle A, B, C`, and then `prove` a claim";
            return self
                .read
                .diagnostics
                .push(Diagnostic::new(0..0, "there is no theorem in this file").hint(hint));
        };
        let (name, title) = match &first.form {
            Form::Theorem { name, title } => (name.as_ref(), title.clone()),
            _ => (None, None),
        };
        let name = name.map_or(self.default_name, |name| &name.text).to_owned();
        if mistakes.is_empty() {
            mistakes.extend(self.flaw_in_outline(block, &name, is_followed));
        }
        let (theorem, expected) = statements::resolve(self.text, block, &mut mistakes);
        if mistakes.is_empty() {
            let source = with_comments(self.text, first.span.to(last.span));
            self.read.entries.push(Entry { name, title, expected, line: first.line, source, theorem });
        }
        mistakes.order_by_key(|mistake| mistake.span.start);
        let room = (MAX_DIAGNOSTICS + 1).saturating_sub(self.read.diagnostics.len());
        self.read.diagnostics.extend(mistakes.into_iter().take(room));
    }

    fn flaw_in_outline(&mut self, block: &[Statement], name: &str, is_followed: bool) -> Option<Diagnostic> {
        let first = &block[0];
        let (message, hint) = if is_followed && !matches!(first.form, Form::Theorem { .. }) {
            (
                "this statement belongs to no theorem".to_owned(),
                "put a `theorem` line above it; theorems share no objects",
            )
        } else if let Some(line) = self.lines_by_name.insert(name.to_owned(), first.line) {
            (
                format!("the theorem on line {line} has this name already"),
                "give each theorem a name of its own",
            )
        } else if block.len() > statements::MAX_OBJECTS {
            (
                format!("this theorem has more than {} statements", statements::MAX_OBJECTS),
                "split it into several",
            )
        } else if self.needs_claims && !block.iter().any(|statement| matches!(statement.form, Form::Prove(_)))
        {
            ("this theorem has nothing to prove".to_owned(), "add a line such as `prove collinear(A, B, C)`")
        } else {
            return None;
        };
        Some(Diagnostic::new(first.span, message).hint(hint))
    }
}

/// The whole lines of a span, and the lines of comment just above them.
fn with_comments(text: &str, span: Span) -> String {
    let without_last_line = |text| str::trim_end_matches(text, |character| !ends_line(character));
    let mut above = without_last_line(&text[..span.start]);
    while let Some(lines) = above.strip_suffix("\r\n").or_else(|| above.strip_suffix(ends_line)) {
        let earlier = without_last_line(lines);
        if !lines[earlier.len()..].trim_start_matches(is_blank).starts_with('#') {
            break;
        }
        above = earlier;
    }
    let end = text[span.end..].find(ends_line).map_or(text.len(), |length| span.end + length);
    format!("{}\n", &text[above.len()..end])
}

#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
