//! The files that `use` lines name.

use std::path::{Path, PathBuf};

use super::exit::reason;
use super::input::{Decoding, Source, is_stdin, name_of};

/// Those of one file of theorems.
pub struct UsedFiles {
    decoding: Decoding,
    /// The file of theorems, and each that was found: its path as first written, and as the system knows it.
    known: Vec<(PathBuf, Option<PathBuf>)>,
    /// Their texts, for showing mistakes.
    pub sources: Vec<Source>,
    /// Every path that was asked for, found or not.
    pub paths: Vec<PathBuf>,
}

impl UsedFiles {
    pub fn new(theorems: &Path, decoding: Decoding) -> Self {
        let identity = theorems.canonicalize().ok().filter(|_| !is_stdin(theorems));
        UsedFiles {
            decoding,
            known: vec![(theorems.to_owned(), identity)],
            sources: Vec::new(),
            paths: Vec::new(),
        }
    }

    /// The name and the text of the file at `written`, which starts from the folder of the file named `user`.
    pub fn read(&mut self, user: &str, written: &str) -> Result<(String, String), String> {
        let user = self.known.iter().find(|(path, _)| name_of(path) == user);
        let path = user.and_then(|(path, _)| path.parent()).unwrap_or(Path::new("")).join(written);
        self.paths.push(path.clone());
        let identity = path.canonicalize().map_err(|error| reason(&error))?;
        // Reading a pipe or a device might never end.
        if !identity.is_file() {
            return Err("it is no ordinary file".to_owned());
        }
        let text = self.decoding.read(&identity).map_err(|fault| fault.message)?.text;
        let name = match self.known.iter().find(|(_, known)| known.as_ref() == Some(&identity)) {
            Some((first, _)) => name_of(first),
            None => {
                let name = name_of(&path);
                self.sources.push(Source { name: name.clone(), text: text.clone() });
                self.known.push((path, Some(identity)));
                name
            }
        };
        Ok((name, text))
    }
}
