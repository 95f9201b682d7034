//! Theorems from text, for the tests of other modules.

use crate::geometry::{ObjectId, Theorem};

pub fn theorem(text: &str) -> Theorem {
    let settings = super::Settings { name: "", default_name: "test", needs_claims: false };
    let mut read = super::read_file(text, settings, &mut super::no_files);
    assert_eq!(read.diagnostics, [], "{text}");
    read.entries.remove(0).theorem
}

pub fn named(theorem: &Theorem, name: &str) -> ObjectId {
    let construction = &theorem.construction;
    construction
        .ids()
        .find(|&id| construction[id].name.as_deref() == Some(name))
        .expect("the name is declared")
}
