//! The reference and the editors' grammar keep up with the table of built-ins.

use super::read;
use crate::geometry::{Verdict, builtins};

const REFERENCE: &str =
    concat!(include_str!("../../../docs/language.md"), include_str!("../../../docs/built-ins.md"));
const GRAMMAR: &str = include_str!("../../../editors/geo.tmLanguage.json");

fn built_in_words() -> impl Iterator<Item = &'static str> {
    builtins::all().map(|builtin| builtin.name).filter(|name| name.starts_with(char::is_alphabetic))
}

#[test]
fn the_reference_lists_every_built_in() {
    for name in built_in_words() {
        assert!(
            REFERENCE.contains(&format!("`{name}(")) || REFERENCE.contains(&format!("`{name} ")),
            "{name}"
        );
    }
}

#[test]
fn the_reference_and_the_grammar_know_every_figure() {
    for word in crate::syntax::polygon::PHRASES.iter().flat_map(|phrase| phrase.words.split(' ')) {
        let is_among = |text: &str| text.split(|letter: char| !letter.is_alphabetic()).any(|own| own == word);
        assert!(is_among(REFERENCE) && is_among(&GRAMMAR.replace(r"\\s+", " ")), "{word}");
    }
}

#[test]
fn each_example_of_the_reference_is_a_file() {
    let examples: Vec<&str> =
        REFERENCE.split("```geo").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    assert!(!examples.is_empty());
    for example in examples {
        assert_eq!(read(example, "example").diagnostics, [], "{example}");
    }
}

#[test]
fn the_grammar_knows_every_built_in_and_verdict() {
    let grammar: serde_json::Value = serde_json::from_str(GRAMMAR).unwrap();
    let knows = |rule: &str, word: &str| {
        let pattern = grammar["repository"][rule]["match"].as_str().unwrap().replace("(?:er|re)", "er");
        pattern.split(['(', '|', ')']).any(|alternative| alternative == word)
    };
    for name in built_in_words() {
        assert!(knows("builtin", name) || knows("connective", name), "{name}");
    }
    assert!(Verdict::ALL.iter().all(|verdict| knows("expectation", verdict.word())));
}
