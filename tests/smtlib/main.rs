//! `convert --to smtlib`, and z3 as the judge of the prover.

#[path = "../common/mod.rs"]
pub mod common;

mod command;
mod definitions;
mod verdicts;
