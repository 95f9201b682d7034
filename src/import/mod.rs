//! Other provers' files. An importer writes `.geo` text, which is then read like any other file, so that a
//! problem and its conversion cannot get different verdicts.

mod alphageometry;
mod gclc;
mod names;
mod script;
mod source;

use std::ops::Range;

use names::Names;
use script::Script;
use source::{Error, Fault, Piece};

use crate::diagnostic::{Diagnostic, closest, ends_line};
use crate::resolve::{self, Entry, Read};
use crate::syntax::spelling::is_quote;

/// A language that theorems are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Our own.
    Geo,
    /// AlphaGeometry's problem files, and Newclid's dialect of them.
    AlphaGeometry,
    /// GCLC's `.gcl` files.
    Gclc,
}

/// A problem as an importer leaves it: statements without a heading.
struct Draft {
    name: String,
    /// Its name or first words in the original.
    start: Range<usize>,
    script: Script,
}

pub fn detect(file_name: Option<&str>, text: &str) -> Format {
    let extension =
        file_name.and_then(|name| name.rsplit_once('.')).map(|(_, last)| last.to_ascii_lowercase());
    match extension.as_deref() {
        Some("geo") => Format::Geo,
        Some("gcl" | "gclc") => Format::Gclc,
        _ if gclc::is_recognized(Piece::whole(text)) => Format::Gclc,
        _ if alphageometry::is_recognized(Piece::whole(text)) => Format::AlphaGeometry,
        _ => Format::Geo,
    }
}

/// The theorems of a file. A problem with an error is left out, and the others are still read.
pub fn read(text: &str, format: Format, default_name: &str) -> Read {
    let drafts = match format {
        Format::Geo => return resolve::read(text, default_name),
        Format::AlphaGeometry => alphageometry::lower(Piece::whole(text), default_name),
        Format::Gclc => vec![gclc::lower(Piece::whole(text), default_name)],
    };
    let (mut all, mut headings) = (Read::default(), Names::default());
    let line_starts = source::line_starts(text);
    for draft in drafts {
        match draft {
            Ok(draft) => draft.read_into(&mut all, &mut headings, &line_starts),
            Err(error) => all.diagnostics.push(diagnostic(error, format)),
        }
    }
    all
}

fn diagnostic(Error { span, fault }: Error, format: Format) -> Diagnostic {
    let meant = match (&fault, format) {
        (Fault::UnknownConstruction(word), Format::Gclc) => closest(word, gclc::construction_names()),
        (Fault::UnknownConstruction(word), _) => closest(word, alphageometry::construction_names()),
        _ => None,
    };
    Diagnostic::new(span, fault.to_string()).with_hints(meant.map(|name| format!("did you mean `{name}`?")))
}

impl Draft {
    /// Reads the `.geo` text, and moves every line and span back to the original file.
    fn read_into(self, all: &mut Read, headings: &mut Names, line_starts: &[usize]) {
        let Draft { name, start, script } = self;
        let heading = headings.fresh(&name);
        let title =
            name.replace(is_quote, "'").replace(|letter: char| letter.is_control() || ends_line(letter), " ");
        let title = if heading == name { String::new() } else { format!(" \"{title}\"") };
        let geo = format!("theorem {heading}{title}\n{}", script.text);
        let origin =
            |line: usize| line.checked_sub(2).and_then(|place| script.origins.get(place)).unwrap_or(&start);
        let original_line = |line| line_starts.partition_point(|&first| first <= origin(line).start);

        let Read { entries, diagnostics } = resolve::read(&geo, &heading);
        for mut entry in entries {
            entry
                .theorem
                .sentences
                .iter_mut()
                .for_each(|sentence| sentence.line = original_line(sentence.line));
            all.entries.push(Entry { name: name.clone(), title: None, line: original_line(1), ..entry });
        }
        // Its hints are about `.geo` text, which the user did not write.
        if let Some(first) = diagnostics.into_iter().next() {
            let (line, _) = first.position(&geo);
            let statement = geo.lines().nth(line - 1).filter(|_| line > 1);
            let hint = statement.map(|statement| format!("this is read as `{statement}`"));
            all.diagnostics.push(Diagnostic::new(origin(line).clone(), first.message).with_hints(hint));
        }
    }
}

#[cfg(test)]
mod tests;
