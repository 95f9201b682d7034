//! `wugeo algebra charset`.

pub mod common;

use common::Scratch;
use serde_json::{Value, json};

fn charset(system: &str, options: &str) -> Value {
    Scratch::default().run_on(&format!("algebra charset - --format json {options}"), system).exits(0).json()
}

#[test]
fn the_chain_ascends_and_names_its_initials() {
    let found = charset("parameters a\nvariables y, x\nx^2 + y^2 = 1\na*y = x\n", "");
    assert_eq!(
        found,
        json!({"version": 1, "basis": ["a^2*x^2 + x^2 - a^2", "a*y - x"], "initials": ["a^2 + 1", "a"]})
    );
}

#[test]
fn a_system_without_zeros_gives_one() {
    assert_eq!(charset("variables x\nx\nx - 1\n", "")["basis"], json!(["1"]));
    assert_eq!(charset("variables x\nx\nx - 1\n", "--decompose")["chains"], json!([]));
}

#[test]
fn the_decomposition_has_a_chain_for_each_component_that_is_not_excluded() {
    let chains = |system| charset(system, "--decompose")["chains"].as_array().unwrap().len();
    assert_eq!(chains("variables y, x\nx*y\n"), 2);
    assert_eq!(chains("variables y, x\nx*y\nx != 0\n"), 1);
}
