//! What a condition stands for in a proof.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    /// What this step requires.
    Step(usize),
    /// This one of the proof's exclusions.
    Exclusion(usize),
}

impl fmt::Display for Origin {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Origin::Step(index) => write!(out, "condition of step {index}"),
            Origin::Exclusion(place) => write!(out, "condition of exclusion {place}"),
        }
    }
}
