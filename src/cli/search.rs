//! Finding the files of theorems in folders.

use std::fs;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use wugeo::{Fault, Format};

use super::decode::decode;
use super::input::{first_bytes, is_stdin, name_of, unreadable};

/// Enough of a text file to tell what it holds.
const SAMPLE_BYTES: u64 = 1 << 16;

/// The files among `paths`, and those in the folders among them in the order of their names.
pub fn files(paths: &[PathBuf]) -> Vec<Result<PathBuf, Fault>> {
    let mut found = Vec::new();
    for path in paths {
        if is_stdin(path) || !path.is_dir() {
            found.push(Ok(path.clone()));
            continue;
        }
        let mut search = Search::default();
        search.enter(path);
        if search.found.is_empty() {
            let hints =
                vec!["a folder is searched for .geo and .gcl files, and AlphaGeometry's .txt files".into()];
            found.push(Err(Fault::in_file(&name_of(path), "this folder has no theorems").with_hints(hints)));
        }
        found.append(&mut search.found);
    }
    found
}

#[derive(Default)]
struct Search {
    found: Vec<Result<PathBuf, Fault>>,
    /// Links are followed, but to each folder and file only once, so that a loop of them ends.
    seen: FxHashSet<PathBuf>,
}

impl Search {
    fn is_new(&mut self, path: &Path) -> bool {
        self.seen.insert(fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()))
    }

    fn enter(&mut self, folder: &Path) {
        if !self.is_new(folder) {
            return;
        }
        let listing =
            fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        let mut children: Vec<PathBuf> = match listing {
            Ok(children) => children,
            Err(error) => return self.found.push(Err(unreadable(folder, &error))),
        };
        children
            .retain(|child| child.file_name().is_some_and(|name| !name.as_encoded_bytes().starts_with(b".")));
        children.sort();
        for child in children {
            if child.is_dir() {
                self.enter(&child);
            } else if holds_theorems(&child) && self.is_new(&child) {
                self.found.push(Ok(child));
            }
        }
    }
}

fn holds_theorems(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    match extension.as_str() {
        // A broken link is kept, to be reported; a named pipe would block.
        "geo" | "gcl" | "gclc" => path.is_file() || !path.exists(),
        "txt" if path.is_file() => first_bytes(path, SAMPLE_BYTES).is_ok_and(|bytes| {
            let text = decode(&bytes, None).unwrap_or_else(|_| String::from_utf8_lossy(&bytes).into_owned());
            Format::detect(None, &text) == Format::AlphaGeometry
        }),
        _ => false,
    }
}
