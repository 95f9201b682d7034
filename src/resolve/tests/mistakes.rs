//! Each file under `tests/mistakes` says, below each faulty line, what is to be reported of it.

use super::read;

fn check(text: &str) {
    let found = read(text, "unnamed");
    let (mut diagnostics, mut faulty_line) = (found.diagnostics.iter(), 0);
    for (index, line) in text.lines().enumerate() {
        let Some(note) = line.strip_prefix("#! ") else {
            faulty_line = index + 1;
            continue;
        };
        let [place, message, hint] = note.split(" | ").collect::<Vec<_>>()[..] else { panic!("{line}") };
        let diagnostic = diagnostics.next().unwrap_or_else(|| panic!("nothing reported for {line}"));
        let is_placed = diagnostic.position(text).0 == faulty_line && &text[diagnostic.span.range()] == place;
        let is_worded =
            diagnostic.message.contains(message) && diagnostic.hints.iter().any(|given| given.contains(hint));
        assert!(is_placed && is_worded, "{line}\n{diagnostic:?} at {:?}", diagnostic.position(text));
    }
    assert_eq!(diagnostics.next(), None);
    assert_eq!(found.entries.iter().map(|entry| &entry.name).collect::<Vec<_>>(), ["sound"]);
}

#[test]
fn of_syntax() {
    check(include_str!("../../../tests/mistakes/syntax.geo"));
}

#[test]
fn of_meaning() {
    check(include_str!("../../../tests/mistakes/meaning.geo"));
}

#[test]
fn of_definitions() {
    check(include_str!("../../../tests/mistakes/definitions.geo"));
}

#[test]
fn a_file_without_statements_is_one() {
    for text in ["", " \n\n", "# only a comment", "\u{feff}"] {
        assert_eq!(read(text, "empty").diagnostics[0].message, "there is no theorem in this file");
    }
}

/// Whatever is done to a theorem, it is read or there is a mistake to show, with a hint.
#[test]
fn damaged_texts_never_vanish() {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed, TestRunner};

    let theorems = [
        include_str!("../../../tests/cases/assumed.geo"),
        include_str!("../../../tests/cases/constructive.geo"),
        include_str!("../../../tests/cases/definitions.geo"),
        include_str!("../../../tests/cases/figures.geo"),
        include_str!("../../../tests/cases/logic.geo"),
    ];
    let theorems: Vec<&str> = theorems.iter().flat_map(|file| file.split("\n\n")).collect();
    let pieces = "( ) , = != < | - ^ ² ∠ √ ° \" “ ’ \r \n # \0 \u{200b} \u{301} 1 1,5 . A AB not on such that other than point theorem hint ABC or iff implies square define use";
    let pieces: Vec<&str> = pieces.split(' ').chain([" ", ""]).collect();
    let edits =
        prop::collection::vec((any::<prop::sample::Index>(), 0..6_usize, prop::sample::select(pieces)), 1..4);
    let config =
        Config { cases: 4_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let outcome =
        TestRunner::new(config).run(&(prop::sample::select(theorems), edits), |(theorem, edits)| {
            let mut characters: Vec<char> = theorem.chars().collect();
            for (place, removed, piece) in edits {
                let start = place.index(characters.len());
                characters.splice(start..characters.len().min(start + removed), piece.chars());
            }
            let text: String = characters.into_iter().collect();
            let found = read(&text, "damaged");
            prop_assert!(found.entries.len() + found.diagnostics.len() > 0 || text.contains("define"));
            for diagnostic in &found.diagnostics {
                prop_assert!(
                    text.get(diagnostic.span.range()).is_some() && !diagnostic.hints.is_empty(),
                    "{diagnostic:?}"
                );
            }
            for entry in &found.entries {
                prop_assert!(entry.theorem.claims().next().is_some());
                prop_assert_eq!(read(&entry.source, "alone").diagnostics, []);
            }
            Ok(())
        });
    outcome.unwrap();
}
