//! Checking that a part's verdict is true of the polynomial statements that it records.
//!
//! Nothing here reads the source or knows any geometry.

mod balls;
mod border;
mod cells;
mod cover;
mod equations;
mod figure;
mod residues;
mod ring;
mod setting;
mod signs;
mod state;
mod steps;
mod walk;

pub use border::{Powers, factors_of};
pub use cells::sign_part;
pub use equations::{Equations, are_coprime};
pub use figure::{PRECISIONS, Sight, inspect};
pub use ring::Table;
pub use setting::excludable;
pub use setting::{Labels, MAX_EXCLUSIONS, Setting};
pub use signs::{argued_with, critical_product};
pub use walk::{MAX_SLOPES, Walk, binds_figures};

use super::format::{Claimed, Condition, Origin, Part};
use super::rejection::{Checked, Rejection, ensure};
use crate::budget::Budget;

/// What the algebra of a part has shown.
#[derive(Debug, Default)]
pub struct Shown {
    /// The numbers of cases in which the claims hold, in which they do not, and without a real figure.
    pub holding: usize,
    pub failing: usize,
    pub empty: usize,
    /// Whether equations, closed bounds or discontinuities may keep a figure from being a limit of others.
    pub is_bound: bool,
    pub counterexample: Option<Sight>,
    /// What was not checked, and rests on the prover's word.
    pub trusted: Vec<String>,
}

/// `labels` are those of the plain statement and of the proof's.
pub(super) fn check(part: &Part, [of_plain, of_proof]: [Labels; 2], budget: &Budget) -> Checked<Shown> {
    let plain = part.plain.as_ref().map(|record| Setting::new(record, of_plain, budget)).transpose()?;
    let proof = part.proof.as_ref();
    let setting = proof.map(|proof| Setting::of_proof(proof, of_proof, budget)).transpose()?;
    let is_whole = |setting: &Setting| setting.statement().claims.len() == part.claims.len();
    ensure(plain.iter().chain(&setting).all(is_whole), Rejection::Malformed("a statement has other claims"))?;
    let walk = setting
        .as_ref()
        .zip(proof)
        .map(|(setting, proof)| Walk::new(setting, proof, part.verdict))
        .transpose()?;

    let mut shown = Shown::default();
    if let Some(walk) = &walk {
        (shown.holding, shown.failing, shown.empty) =
            (walk.cases(true).count(), walk.cases(false).count(), walk.empty);
    }
    if let Some(figure) = &part.counterexample {
        let sight =
            inspect(figure, plain.as_ref(), walk.as_ref()).map_err(|flaw| flaw.at("the counterexample"))?;
        ensure(!sight.refuted.is_empty(), Rejection::Verdict("no claim is false in the counterexample"))?;
        shown.counterexample = Some(sight);
    }
    if part.verdict == Claimed::Refuted {
        // A counterexample stands on its own case, whatever the others are.
        ensure(shown.counterexample.is_some(), Rejection::Verdict("there is no counterexample"))?;
        return lists_exactly(&part.conditions, &[]).map(|()| shown);
    }

    let walk = walk.as_ref().ok_or(Rejection::Verdict("there is no proof"))?;
    if part.verdict == Claimed::Proved {
        let never_fails = shown.failing == 0 && shown.counterexample.is_none();
        ensure(never_fails, Rejection::Verdict("a claim fails in some case"))?;
    } else {
        ensure(shown.failing > 0, Rejection::Verdict("the claims fail in no case"))?;
    }
    each_claim_holds_in_a_figure(part, plain.as_ref(), walk)?;
    lists_exactly(&part.conditions, &walk.conditions())?;
    Ok(Shown { trusted: walk.trusted().collect(), is_bound: walk.is_bound(), ..shown })
}

fn each_claim_holds_in_a_figure(part: &Part, plain: Option<&Setting>, walk: &Walk) -> Checked {
    ensure(!part.figures.is_empty(), Rejection::Verdict("there is no real figure"))?;
    let mut is_shown = vec![false; part.claims.len()];
    for figure in &part.figures {
        let sight = inspect(figure, plain, Some(walk)).map_err(|flaw| flaw.at("the figure"))?;
        sight.proved.iter().for_each(|&claim| is_shown[claim] = true);
    }
    ensure(!is_shown.contains(&false), Rejection::Verdict("a claim is proved for none of the figures"))
}

fn lists_exactly(listed: &[Condition], needed: &[Origin]) -> Checked {
    for (place, &origin) in needed.iter().enumerate() {
        let is_listed = listed.get(place).is_some_and(|condition| condition.origin == origin);
        ensure(is_listed, Rejection::ConditionDropped(origin))?;
    }
    listed.get(needed.len()).map_or(Ok(()), |added| Err(Rejection::ConditionAdded(added.text.clone())))
}
