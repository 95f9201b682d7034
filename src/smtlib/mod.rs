//! Theorems as SMT-LIB scripts over the reals, for a solver to judge.
//!
//! The built-ins are defined here a second time, as `docs/definitions.md` states them. So that a fault in the
//! prover's reading does not recur here, this module uses nothing of `geometry::plane`, `translate`, `algebra`
//! or `poly`, and of the prover only what it prints: the conditions, and which intersections are second points.

mod angle;
mod claims;
mod conics;
mod constructions;
mod curves;
mod degrees;
mod figure;
mod formula;
mod free;
mod images;
mod intersect;
mod measures;
mod polygons;
mod product;
mod reading;
mod real;
mod roots;
mod script;
mod squares;
mod sums;
mod symmetry;
mod turn;
mod vector;

use figure::{Figure, Placement};
pub use reading::Reading;
use real::Reals;
pub use script::comment;
use squares::without_squared_roots;
use symmetry::{Symmetry, symmetry};

use crate::geometry::ObjectId;

/// What a script asks for: it is `sat` if there is one. Claims are given by their places, from 0.
#[derive(Clone, Copy, Debug)]
pub enum Sought {
    /// A figure of the hypotheses.
    Figure,
    /// One in which each step of the claim has a value.
    Defined(usize),
    /// One in which the claim is true as well.
    Witness(usize),
    /// One in which the claim is false or has no value.
    Counterexample(usize),
}

/// Why there is no script.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unwritable {
    #[error("it passes the limit on {0}")]
    Limit(&'static str),
    #[error("a step of `{0}` has no definition in SMT-LIB")]
    NoDefinition(String),
    #[error("it would take a quantifier to say that a circle misses a conic")]
    Quantifier,
    #[error("its conditions cannot be assumed: {0}")]
    Unreadable(String),
    #[error("the theorem has no such claim")]
    NoSuchClaim,
}

/// The script, from `set-logic` to `check-sat`.
pub fn write(reading: &Reading, sought: Sought) -> Result<String, Unwritable> {
    let claim = match sought {
        Sought::Figure => None,
        Sought::Defined(place) | Sought::Witness(place) | Sought::Counterexample(place) => {
            Some(reading.theorem.claims().nth(place).ok_or(Unwritable::NoSuchClaim)?)
        }
    };
    let placement = placement(reading, claim.map(|(_, claim)| claim))?;
    let reals = Reals::default();
    let mut figure = Figure::of_hypotheses(&reals, reading, placement)?;
    if let Some((sentence, claim)) = claim {
        let [is_defined, is_true] = figure.claim(sentence, claim)?;
        let (wording, goal) = match sought {
            Sought::Figure | Sought::Defined(_) => ("this has a value", is_defined),
            Sought::Witness(_) => ("this is true", is_defined & is_true),
            Sought::Counterexample(_) => {
                ("this is false or has no value", !(is_defined & figure.readings_are_right.get() & is_true))
            }
        };
        reals.script.assert(&format!("{wording}: {}", sentence.text), goal.id);
    }
    let remark = match placement {
        Placement::Anywhere => String::new(),
        Placement::OnAxis => comment("the first two free points are moved to (0, 0) and onto the x-axis"),
        _ => comment("the first two free points are moved to (0, 0) and, if they differ, (1, 0)"),
    };
    reals.script.within_limits()?;
    Ok(remark + &without_squared_roots(&reals.script).text()?)
}

/// The narrowest placement that loses no shape of figure.
fn placement(reading: &Reading, claim: Option<ObjectId>) -> Result<Placement, Unwritable> {
    let construction = &reading.theorem.construction;
    let objects = reading.hypotheses().flat_map(|sentence| sentence.act.objects()).chain(claim);
    Ok(match symmetry(construction, &construction.ancestry(objects)) {
        Symmetry::None => Placement::Anywhere,
        Symmetry::Motions => Placement::OnAxis,
        Symmetry::Similarities => {
            let reals = Reals::default();
            Figure::of_hypotheses(&reals, reading, Placement::AtOrigin)?;
            if reals.script.asserts_false() { Placement::AtUnit } else { Placement::AtOriginOrUnit }
        }
    })
}

#[cfg(test)]
mod tests;
