//! Writing certificates.
//!
//! The verdict is known, with the frame that gave it. The cases are followed once more in that frame, and
//! this time every value, factor and reason is kept. Nothing here is trusted: the checker reads the result.

mod cases;
mod cells;
mod covers;
mod exclusions;
mod figures;
mod signs;
mod writer;

use std::collections::BTreeSet;

use super::analysis::Analysis;
use super::standing::Standing;
use super::survey::Survey;
use super::{Outcome, Status};
use crate::algebra::cases::Reducer;
use crate::budget::Budget;
use crate::certificate::format::{Certificate, Claimed, Proof};
use crate::certificate::{Rejection, Setting, Walk, digest};
use crate::figure::Figure;
use crate::geometry::{Theorem, Verdict};
use crate::translate::{Frame, Plan};
use figures::Witnesses;
use writer::Writer;

/// The most figures of one kind that are offered to the checker.
const WITNESSES: usize = 12;

/// What a verdict by algebra was found with.
#[derive(Clone, Debug)]
pub struct Basis {
    frame: Frame,
    plan: Plan,
    /// The number of steps that a case must follow to have a figure.
    followed: usize,
    /// The steps whose formula is zero throughout a case that holds.
    zeros: BTreeSet<usize>,
    /// Figures of cases that hold, and of those that fail, the generic ones first.
    holding: Vec<Figure>,
    failing: Vec<Figure>,
}

impl Basis {
    pub(super) fn of<R: Reducer>(
        analysis: &Analysis<R>,
        standing: &Standing,
        frame: &Frame,
        plan: &Plan,
    ) -> Basis {
        let real = || standing.kept.iter().copied().filter(|&place| analysis.is_real(place));
        let with = |status: Status| {
            real().filter(move |&place| Standing::status(analysis, place, None) == Some(status))
        };
        let witnesses = |status: Status| {
            let mut figures: Vec<&Figure> =
                with(status).flat_map(|place| analysis.figures[place].iter().take(3)).collect();
            figures.sort_by_key(|figure| !figure.sample.is_generic());
            figures.into_iter().take(WITNESSES).cloned().collect()
        };
        Basis {
            frame: frame.clone(),
            plan: plan.clone(),
            followed: real().map(|place| analysis.case(place).next).max().unwrap_or(0),
            zeros: with(Status::Holds).flat_map(|place| analysis.case(place).zeros.iter().copied()).collect(),
            holding: witnesses(Status::Holds),
            failing: witnesses(Status::Fails),
        }
    }
}

pub struct Certified {
    pub certificate: Certificate,
    /// Where it says less than the outcome; each goes on from "the certificate".
    pub caveats: Vec<String>,
}

/// The certificate of a `proved`, `partial` or `refuted`, and `None` for any other verdict. `source` is the
/// theorem's text. An error is the checker's objection, or a limit.
pub fn certify(
    name: &str,
    source: &str,
    theorem: &Theorem,
    outcome: &Outcome,
    budget: &Budget,
) -> Result<Option<Certified>, Rejection> {
    let verdict = match outcome.verdict {
        Verdict::Proved => Claimed::Proved,
        Verdict::Partial => Claimed::Partial,
        Verdict::Refuted => Claimed::Refuted,
        Verdict::Inconsistent | Verdict::Unknown => return Ok(None),
    };
    let plain = Setting::plain(theorem, budget)?;
    let shown = outcome.counterexample.as_ref().and_then(|example| example.figure.as_ref());
    let counterexample =
        Witnesses { plain: &plain, proof: None, objection: None }.in_plain_frame(shown, false)?;
    let bare = || Certificate {
        name: name.to_owned(),
        source: source.to_owned(),
        verdict,
        statement: digest(plain.statement()),
        conditions: Vec::new(),
        figure: None,
        counterexample: counterexample.clone(),
        proof: None,
    };
    if verdict == Claimed::Refuted && counterexample.is_some() {
        return Ok(Some(Certified { certificate: bare(), caveats: Vec::new() }));
    }
    let basis = outcome.basis.as_ref().ok_or(Rejection::Verdict("there is no counterexample"))?;
    let written = |dismisses_all: bool| {
        let proof = Writer::new(theorem, basis, outcome, dismisses_all, budget)?.proof()?;
        with_figures(bare(), proof, &plain, (theorem, outcome, basis), budget)
    };
    match written(false) {
        // The figures may all lie on the borders of cases that are not real, and need cases of their own.
        Err(objection) if !matches!(objection, Rejection::Stopped(_)) => written(true),
        first => first,
    }
    .map(Some)
}

/// Checks a proof, and adds it to the certificate with its figures and conditions.
fn with_figures(
    mut certificate: Certificate,
    proof: Proof,
    plain: &Setting,
    (theorem, outcome, basis): (&Theorem, &Outcome, &Basis),
    budget: &Budget,
) -> Result<Certified, Rejection> {
    let verdict = certificate.verdict;
    let shown = outcome.counterexample.as_ref().and_then(|example| example.figure.as_ref());
    let setting = plain.of_proof(&proof)?;
    let walk = Walk::new(&setting, &proof)?;
    let mut witnesses = Witnesses { plain, proof: Some((&setting, &walk)), objection: None };
    if shown.is_some() && certificate.counterexample.is_none() {
        // The one shown may lie where two sheets of a chain meet, which balls cannot verify.
        let found = witnesses.in_a_case(shown.into_iter().chain(&basis.failing), false)?;
        certificate.counterexample = Some(witnesses.needed(found, "the counterexample lies in no case")?);
    }
    let mut caveats = Vec::new();
    if verdict != Claimed::Refuted {
        let mut figure = None;
        if verdict == Claimed::Proved {
            figure = witnesses.in_plain_frame(
                Survey::new(theorem, budget)?.figures.iter().filter(|own| own.is_certain()),
                true,
            )?;
        }
        if figure.is_none() {
            figure = witnesses.in_a_case(&basis.holding, true)?;
        }
        certificate.figure = Some(witnesses.needed(figure, "there is no real figure")?);
        certificate.conditions = walk.conditions();
        let is_new = |text: &String| outcome.conditions.iter().all(|condition| condition.text != *text);
        caveats.extend(
            setting
                .added_conditions()
                .filter(is_new)
                .map(|text| format!("needs the further condition that {text}")),
        );
        caveats.extend(walk.trusted().map(|text| format!("does not show that {text}")));
    }
    Ok(Certified { certificate: Certificate { proof: Some(proof), ..certificate }, caveats })
}
