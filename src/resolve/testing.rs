//! Theorems from text, for the tests of other modules.

use crate::geometry::{ObjectId, Theorem};

pub fn theorem(text: &str) -> Theorem {
    let mut read = super::read_constructions(text, "test");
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
