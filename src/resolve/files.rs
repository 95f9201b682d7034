//! `use`: the definitions of other files. The caller supplies their text.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::diagnostic::{Diagnostic, UsedFile};
use crate::syntax::tree::Name;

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
    pub open: Vec<FileId>,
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

    /// Lets one file call all that another may.
    pub fn note_use(&mut self, user: FileId, used: FileId) {
        let reach = self.in_force[used.0].reach.clone();
        self.in_force[user.0].reach.extend(reach);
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
    pub fn find(&mut self, user: FileId, path: &Name) -> Result<(FileId, Option<Arc<UsedFile>>), Diagnostic> {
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
