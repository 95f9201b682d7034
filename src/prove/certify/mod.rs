//! Writing certificates.
//!
//! The verdict is known, with the frame that gave it. The cases are followed once more in that frame, and
//! this time every value, factor and reason is kept. Nothing here is trusted: the checker reads the result.

mod cases;
mod cells;
mod covers;
mod exclusions;
mod figures;
mod migration;
mod signs;
mod writer;

use std::collections::BTreeSet;

use super::analysis::Analysis;
use super::standing::Standing;
use super::survey::Survey;
use super::{Outcome, Status};
use crate::algebra::cases::Reducer;
use crate::budget::Budget;
use crate::certificate::format::{Certificate, Claimed, Origin, Part, Proof};
use crate::certificate::{Labels, Rejection, Setting, Translated, Walk};
use crate::figure::Figure;
use crate::geometry::{Theorem, Verdict};
use crate::translate::{Frame, Plan};
use figures::Witnesses;
pub use migration::{Accepted, Refusal, verify_stored};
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
    let (part, caveats) = part(theorem, verdict, outcome, budget)?;
    let certificate =
        Certificate { name: name.to_owned(), source: source.to_owned(), verdict, parts: vec![part] };
    Ok(Some(Certified { certificate, caveats }))
}

/// A part with its caveats.
fn part(
    theorem: &Theorem,
    verdict: Claimed,
    outcome: &Outcome,
    budget: &Budget,
) -> Result<(Part, Vec<String>), Rejection> {
    let plain = Translated::plain(theorem, budget)?;
    let setting = Setting::new(&plain.record, Labels::default(), budget)?;
    let shown = outcome.counterexample.as_ref().and_then(|example| example.figure.as_ref());
    let counterexample =
        Witnesses { plain: (&plain.translation.statement, &setting), proof: None, objection: None }
            .in_plain_frame(shown, false)?;
    let bare = || Part {
        claims: (0..theorem.claims().count()).collect(),
        verdict,
        conditions: Vec::new(),
        figures: Vec::new(),
        counterexample: counterexample.clone(),
        plain: Some(plain.record.clone()),
        proof: None,
    };
    if verdict == Claimed::Refuted && counterexample.is_some() {
        return Ok((bare(), Vec::new()));
    }
    let basis = outcome.basis.as_ref().ok_or(Rejection::Verdict("there is no counterexample"))?;
    let written = |dismisses_all: bool| {
        let proof = Writer::new(theorem, basis, outcome, dismisses_all, budget)?.proof()?;
        with_figures(bare(), proof, (&plain, &setting), (theorem, outcome, basis), budget)
    };
    match written(false) {
        // The figures may all lie on the borders of cases that are not real, and need cases of their own.
        Err(objection) if !matches!(objection, Rejection::Stopped(_)) => written(true),
        first => first,
    }
}

/// Checks a proof, and adds it to the part with its statement, figures and conditions.
fn with_figures(
    mut part: Part,
    mut proof: Proof,
    (plain, plain_setting): (&Translated, &Setting),
    (theorem, outcome, basis): (&Theorem, &Outcome, &Basis),
    budget: &Budget,
) -> Result<(Part, Vec<String>), Rejection> {
    let shown = outcome.counterexample.as_ref().and_then(|example| example.figure.as_ref());
    let laid_out = plain.laid_out(&proof.layout, &proof.exclusions, budget)?;
    proof.statement = laid_out.record.clone();
    let setting = Setting::of_proof(&proof, laid_out.labels(), budget)?;
    let walk = Walk::new(&setting, &proof)?;
    let mut witnesses = Witnesses {
        plain: (&plain.translation.statement, plain_setting),
        proof: Some((&laid_out.translation.statement, &walk)),
        objection: None,
    };
    if shown.is_some() && part.counterexample.is_none() {
        // The one shown may lie where two sheets of a chain meet, which balls cannot verify.
        let found = witnesses.in_a_case(shown.into_iter().chain(&basis.failing), false)?;
        part.counterexample = Some(witnesses.needed(found, "the counterexample lies in no case")?);
    }
    let mut caveats = Vec::new();
    if part.verdict != Claimed::Refuted {
        let mut figure = None;
        if part.verdict == Claimed::Proved && proof.exclusions.is_empty() {
            figure = witnesses.in_plain_frame(
                Survey::new(theorem, budget)?.figures.iter().filter(|own| own.is_certain()),
                true,
            )?;
        }
        if figure.is_none() && proof.layout.loosened.is_empty() {
            figure = witnesses.in_a_case(&basis.holding, true)?;
        }
        part.figures = vec![witnesses.needed(figure, "there is no real figure")?];
        for origin in walk.conditions() {
            let condition = laid_out.condition(origin, &proof)?;
            if matches!(origin, Origin::Exclusion(_))
                && outcome.conditions.iter().all(|listed| listed.text != condition.text)
            {
                caveats.push(format!("needs the further condition that {}", condition.text));
            }
            part.conditions.push(condition);
        }
        caveats.extend(walk.trusted().map(|text| format!("does not show that {text}")));
    }
    let needs_plain = part.figures.iter().chain(&part.counterexample).any(|figure| figure.case.is_none());
    Ok((Part { plain: part.plain.filter(|_| needs_plain), proof: Some(proof), ..part }, caveats))
}
