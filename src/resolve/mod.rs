//! `.geo` text to theorems: names get their objects, and calls their built-ins.

mod claims;
mod declarations;
mod definitions;
mod expansion;
mod expressions;
mod files;
mod mismatch;
mod names;
mod operand;
mod overloads;
mod polygons;
mod runs;
mod source;
mod statements;
mod uses;

use rustc_hash::FxHashMap;

use self::definitions::Definitions;
use self::files::{FileId, Files, Supply};
use self::statements::Resolved;
use crate::diagnostic::Diagnostic;
use crate::geometry::{Theorem, Verdict};
use crate::sort::Sort;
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
    /// Its own text with the comment above it and the definitions that it needs, which can be read alone.
    pub source: String,
    pub theorem: Theorem,
}

/// Reads every theorem of a text that uses no file. One without a name takes `default_name`.
pub fn read(text: &str, default_name: &str) -> Read {
    read_file(text, Settings { name: "", default_name, needs_claims: true }, &mut no_files)
}

pub fn no_files(_: &str, _: &str) -> Result<(String, String), String> {
    Err("this text was given without any other file".to_owned())
}

#[derive(Clone, Copy)]
pub struct Settings<'a> {
    /// That of the file, or empty.
    pub name: &'a str,
    /// For a theorem that has none of its own.
    pub default_name: &'a str,
    /// Whether a theorem must have something to prove.
    pub needs_claims: bool,
}

pub fn read_file(text: &str, settings: Settings, supply: Supply) -> Read {
    let definitions = Definitions::new(Files::new(settings.name, supply));
    let mut reader =
        Reader { text, settings, definitions, lines_by_name: FxHashMap::default(), read: Read::default() };
    let (mut block, mut mistakes) = (Vec::new(), Vec::new());
    for (statement, mistake) in crate::syntax::statements(text) {
        if matches!(statement.form, Form::Theorem { .. }) && !block.is_empty() {
            reader.block(&mut block, std::mem::take(&mut mistakes), true);
            block.clear();
        }
        if mistakes.len() <= MAX_DIAGNOSTICS && block.len() <= statements::MAX_OBJECTS {
            block.push(statement);
            mistakes.extend(mistake);
        }
    }
    reader.block(&mut block, mistakes, false);
    let diagnostics = &mut reader.read.diagnostics;
    if let Some(next) = diagnostics.get_mut(MAX_DIAGNOSTICS) {
        let message =
            format!("there are more mistakes from here on; only the first {MAX_DIAGNOSTICS} are shown");
        *next = Diagnostic { message, hints: Vec::new(), ..next.clone() }.hint("is this a `.geo` file?");
    }
    reader.read
}

struct Reader<'a, 'f> {
    text: &'a str,
    settings: Settings<'a>,
    definitions: Definitions<'f>,
    lines_by_name: FxHashMap<String, usize>,
    read: Read,
}

impl Reader<'_, '_> {
    /// Reads the statements up to a `theorem` line, or to the end of the text.
    fn block(&mut self, block: &mut Vec<Statement>, mut mistakes: Vec<Diagnostic>, is_followed: bool) {
        let defines = |statement: &Statement| matches!(statement.form, Form::Define(_) | Form::Use(_));
        let is_broken = |statement: &Statement| matches!(statement.form, Form::Broken(_));
        match block.first().map(|first| &first.form) {
            None => {
                let hint = "declare a figure, as in `triangle ABC`, and then `prove` a claim";
                mistakes.push(Diagnostic::new(0..0, "there is no theorem in this file").hint(hint));
            }
            Some(Form::Theorem { .. }) => {}
            // In a file with one theorem and no `theorem` line, the definitions are that theorem's.
            _ if !is_followed
                && !block.iter().all(|statement| defines(statement) || is_broken(statement)) => {}
            _ => {
                self.definitions.read_block(FileId::OWN, self.text, block, &mut mistakes);
                block.retain(|statement| !defines(statement));
            }
        }
        if !block.is_empty() {
            self.theorem(block, &mut mistakes, is_followed);
        }
        // Those of used files come first, and once.
        mistakes.retain(|mistake| mistake.file.is_none() || !self.read.diagnostics.contains(mistake));
        mistakes.order_by_key(|mistake| mistake.file.is_none().then_some(mistake.span.start));
        let room = (MAX_DIAGNOSTICS + 1).saturating_sub(self.read.diagnostics.len());
        self.read.diagnostics.extend(mistakes.into_iter().take(room));
    }

    fn theorem(&mut self, block: &[Statement], mistakes: &mut Vec<Diagnostic>, is_followed: bool) {
        let (first, last) = (&block[0], &block[block.len() - 1]);
        let (name, title) = match &first.form {
            Form::Theorem { name, title } => (name.as_ref(), title.clone()),
            _ => (None, None),
        };
        let name = name.map_or(self.settings.default_name, |name| &name.text).to_owned();
        if mistakes.is_empty() {
            mistakes.extend(self.flaw_in_outline(block, &name, is_followed));
        }
        let Resolved { theorem, expected, replacements } =
            statements::resolve(self.text, block, &mut self.definitions, mistakes);
        if mistakes.is_empty() {
            let source = source::standing_alone(self.text, first.span.to(last.span), &replacements);
            self.read.entries.push(Entry { name, title, expected, line: first.line, source, theorem });
        }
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
        } else if self.settings.needs_claims
            && !block.iter().any(|statement| matches!(statement.form, Form::Prove(_)))
        {
            ("this theorem has nothing to prove".to_owned(), "add a line such as `prove collinear(A, B, C)`")
        } else {
            return None;
        };
        Some(Diagnostic::new(first.span, message).hint(hint))
    }
}

#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
