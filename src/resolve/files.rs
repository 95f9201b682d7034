//! `use`: the definitions of other files. The caller supplies their text.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::MAX_DIAGNOSTICS;
use super::definitions::{Definitions, Surroundings};
use crate::diagnostic::{Diagnostic, UsedFile};
use crate::syntax::tree::{Form, Name, Statement};

/// The most used files whose definitions are in force at once.
const MAX_FILES: usize = 100;
/// The most bytes of used files and of expanded definitions that the theorems of one text may take together.
pub const MAX_BYTES: usize = 32 << 20;

/// Gives the name and the text of a used file, or why there is none. It is asked with the name of the file that has
/// the `use` line, and the path on that line. One file must always get one name.
pub type Supply<'f> = &'f mut dyn FnMut(&str, &str) -> Result<(String, String), String>;

/// A place among the files in force.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct FileId(usize);

impl FileId {
    /// The text that is being read.
    pub const OWN: FileId = FileId(0);
}

struct InForce {
    name: String,
    /// Itself and the files that it uses, directly or not.
    reach: BTreeSet<FileId>,
}

pub struct Files<'f> {
    supply: Supply<'f>,
    /// The answers so far, since each theorem may ask again.
    supplied: FxHashMap<[String; 2], Result<Arc<UsedFile>, String>>,
    in_force: Vec<InForce>,
    /// Those whose lines are being read, each used by the one before.
    open: Vec<FileId>,
    bytes: usize,
}

impl<'f> Files<'f> {
    /// `name` is that of the text itself.
    pub fn new(name: &str, supply: Supply<'f>) -> Self {
        let own = InForce { name: name.to_owned(), reach: BTreeSet::new() };
        Files {
            supply,
            supplied: FxHashMap::default(),
            in_force: vec![own],
            open: vec![FileId::OWN],
            bytes: 0,
        }
    }

    pub fn count(&self) -> usize {
        self.in_force.len()
    }

    pub fn truncate(&mut self, count: usize) {
        self.in_force.truncate(count);
    }

    /// Whether one file may call the definitions of another.
    pub fn reaches(&self, caller: FileId, callee: FileId) -> bool {
        caller == FileId::OWN || self.in_force[caller.0].reach.contains(&callee)
    }

    /// A line in words.
    pub fn place(&self, file: FileId, line: usize) -> String {
        match file {
            FileId::OWN if self.in_force[0].name.is_empty() => format!("line {line}"),
            _ => format!("line {line} of {}", self.in_force[file.0].name),
        }
    }

    /// Counts bytes against [`MAX_BYTES`], and tells whether they are within it.
    pub fn charge(&mut self, bytes: usize) -> bool {
        self.bytes = self.bytes.saturating_add(bytes);
        self.bytes <= MAX_BYTES
    }

    /// The file that a `use` line of `user` names, with its text unless it is in force already.
    fn find(&mut self, user: FileId, path: &Name) -> Result<(FileId, Option<Arc<UsedFile>>), Diagnostic> {
        let mistake = |message: String, hint: &str| Diagnostic::new(path.span, message).hint(hint);
        let question = [self.in_force[user.0].name.clone(), path.text.to_string()];
        let answer = self.supplied.entry(question).or_insert_with_key(|[user, path]| {
            (self.supply)(user, path).map(|(name, text)| Arc::new(UsedFile { name, text }))
        });
        let file = answer.clone().map_err(|reason| {
            mistake(
                format!("`{}` cannot be used: {reason}", path.text),
                "a path starts from the folder of this file",
            )
        })?;
        if let Some(known) = self.in_force.iter().position(|own| own.name == file.name).map(FileId) {
            let cycle = self.open.iter().skip_while(|&&open| open != known);
            let cycle: Vec<&str> = cycle.map(|open| &*self.in_force[open.0].name).collect();
            let hint = "move the definitions that both need into a file of their own";
            return match cycle[..] {
                [] => Ok((known, None)),
                [_] => Err(mistake("this file uses itself".to_owned(), "remove this line")),
                _ => {
                    let users = [&cycle[1..], &cycle[..1]].concat().join(", which uses ");
                    Err(mistake(format!("this makes a cycle: {} uses {users}", cycle[0]), hint))
                }
            };
        }
        if self.in_force.len() > MAX_FILES {
            return Err(mistake(format!("this uses more than {MAX_FILES} files"), "join some of them"));
        }
        if !self.charge(file.text.len()) {
            let message = format!("the files that are used come to more than {} MB", MAX_BYTES >> 20);
            return Err(mistake(message, "use each once, above the first theorem"));
        }
        let id = FileId(self.in_force.len());
        self.in_force.push(InForce { name: file.name.clone(), reach: BTreeSet::from([id]) });
        Ok((id, Some(file)))
    }
}

impl Definitions<'_> {
    /// Reads the `define` and `use` lines of a block that is in no theorem.
    pub fn read_block(
        &mut self,
        file: FileId,
        text: &str,
        block: &[Statement],
        mistakes: &mut Vec<Diagnostic>,
    ) {
        for statement in block {
            match &statement.form {
                _ if mistakes.len() > MAX_DIAGNOSTICS => break,
                Form::Define(define) => mistakes.extend(self.define(
                    define,
                    statement,
                    Surroundings { file, text, block, names: None },
                )),
                Form::Use(path) => self.use_file(file, path, mistakes),
                _ => {}
            }
        }
    }

    /// Puts in force the definitions above the first theorem of a file.
    pub fn use_file(&mut self, user: FileId, path: &Name, mistakes: &mut Vec<Diagnostic>) {
        let (id, unread) = match self.files.find(user, path) {
            Ok(found) => found,
            Err(mistake) => return mistakes.push(mistake),
        };
        if let Some(file) = unread {
            let first = mistakes.len();
            let block = preamble(&file.text, mistakes);
            self.files.open.push(id);
            self.read_block(id, &file.text, &block, mistakes);
            self.files.open.pop();
            for mistake in &mut mistakes[first..] {
                mistake.file.get_or_insert_with(|| file.clone());
            }
        }
        let reach = self.files.in_force[id.0].reach.clone();
        self.files.in_force[user.0].reach.extend(reach);
    }
}

/// The statements of a used file above its first theorem.
fn preamble<'a>(text: &'a str, mistakes: &mut Vec<Diagnostic>) -> Vec<Statement<'a>> {
    let mut block = Vec::new();
    for (statement, mistake) in crate::syntax::statements(text) {
        match statement.form {
            Form::Theorem { .. } => break,
            _ if mistakes.len() > MAX_DIAGNOSTICS => break,
            Form::Define(_) | Form::Use(_) => block.push(statement),
            _ => {
                let message = "a used file has only `define` and `use` lines above its first theorem";
                let stray =
                    Diagnostic::new(statement.span, message).hint("put a `theorem` line above this one");
                mistakes.push(mistake.unwrap_or(stray));
                break;
            }
        }
        mistakes.extend(mistake);
    }
    block
}
