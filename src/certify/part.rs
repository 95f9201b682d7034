//! The part of a certificate for one group of claims: its proof, checked, with figures and conditions.

use super::figures::Witnesses;
use super::writer::{Depth, Writer};
use crate::budget::Budget;
use crate::certificate::format::{Claimed, Exclusion, Origin, Part, Proof};
use crate::certificate::{Labels, Rejection, Setting, Translated, Walk};
use crate::figure::Figure;
use crate::geometry::Theorem;
use crate::prove::basis::Basis;
use crate::prove::degeneracy::Degeneracy;
use crate::prove::survey::Survey;
use crate::prove::{Example, Outcome};
use crate::translate::translate;

/// A part, and where it says less than the outcome.
pub struct Written {
    pub part: Part,
    pub caveats: Vec<String>,
}

/// Some claims as a theorem of their own, with what the prover found.
pub struct Group<'a> {
    pub claims: Vec<usize>,
    pub theorem: &'a Theorem,
    pub verdict: Claimed,
    pub outcome: &'a Outcome,
    pub budget: &'a Budget,
}

fn figure_of(example: &Option<Example>) -> Option<&Figure> {
    example.as_ref()?.figure.as_ref()
}

impl Group<'_> {
    pub fn write(&self) -> Result<Written, Rejection> {
        if self.verdict == Claimed::Refuted
            && let Some(part) = self.refuted_in_plain_frame()?
        {
            return Ok(Written { part, caveats: Vec::new() });
        }
        let basis = self.outcome.basis.as_ref().ok_or(Rejection::Verdict("there is no counterexample"))?;
        let mut objection = Rejection::Verdict("there is no proof");
        for depth in
            Depth::ALL.into_iter().filter(|&depth| self.verdict != Claimed::Proved || depth >= Depth::Borders)
        {
            match self.with_proof(basis, depth) {
                Err(flaw) if !matches!(flaw, Rejection::Stopped(_)) => objection = flaw,
                written => return written,
            }
        }
        Err(objection)
    }

    fn bare(&self) -> Part {
        Part {
            claims: self.claims.clone(),
            verdict: self.verdict,
            conditions: Vec::new(),
            figures: Vec::new(),
            counterexample: None,
            plain: None,
            proof: None,
        }
    }

    fn refuted_in_plain_frame(&self) -> Result<Option<Part>, Rejection> {
        let plain = Translated::plain(self.theorem, self.budget)?;
        let setting = Setting::new(&plain.record, Labels::default(), self.budget)?;
        let mut witnesses =
            Witnesses { plain: (&plain.translation.statement, &setting), proof: None, objection: None };
        let found = witnesses.in_plain_frame(figure_of(&self.outcome.counterexample), false)?;
        Ok(found.map(|figure| Part {
            counterexample: Some(figure),
            plain: Some(plain.record.clone()),
            ..self.bare()
        }))
    }

    fn with_proof(&self, basis: &Basis, depth: Depth) -> Result<Written, Rejection> {
        let (theorem, budget) = (self.theorem, self.budget);
        let translation = translate(theorem, &basis.frame, &basis.plan)?;
        let mut writer =
            Writer::new(theorem, &translation, basis, self.verdict == Claimed::Proved, depth, budget);
        if self.verdict != Claimed::Refuted {
            writer.adopt_exclusions(&self.outcome.listed);
        }
        let adopted = writer.exclusions.len();
        let (mut proof, is_bound) = writer.proof()?;
        let added = adopted..proof.exclusions.len();
        let (mut plain, mut laid_out) = Translated::of_proof(theorem, &proof, budget)?;
        if self.verdict == Claimed::Proved && is_bound && !laid_out.lists_premise(&proof.exclusions)? {
            proof.exclusions.extend(Degeneracy::missed_by(&basis.frame.base).map(Exclusion::from));
            (plain, laid_out) = Translated::of_proof(theorem, &proof, budget)?;
        }
        proof.statement = laid_out.record.clone();

        let (mut part, trusted) = self.checked(&proof, [&plain, &laid_out], basis)?;
        let is_added = |origin| matches!(origin, Origin::Exclusion(place) if added.contains(&place));
        let further = part.conditions.iter().filter(|condition| is_added(condition.origin));
        let mut caveats: Vec<String> =
            further.map(|condition| format!("needs the further condition that {}", condition.text)).collect();
        caveats.extend(trusted.into_iter().map(|text| format!("does not show that {text}")));
        let needs_plain = part.figures.iter().chain(&part.counterexample).any(|figure| figure.case.is_none());
        (part.plain, part.proof) = (needs_plain.then_some(plain.record), Some(proof));
        Ok(Written { part, caveats })
    }

    /// The figures and conditions that the checker accepts for a proof, and what it had to trust.
    fn checked(
        &self,
        proof: &Proof,
        [plain, laid_out]: [&Translated; 2],
        basis: &Basis,
    ) -> Result<(Part, Vec<String>), Rejection> {
        let plain_setting = Setting::new(&plain.record, plain.labels(), self.budget)?;
        let setting = Setting::of_proof(proof, laid_out.labels(), self.budget)?;
        let walk = Walk::new(&setting, proof, self.verdict)?;
        if self.verdict != Claimed::Proved && walk.cases(false).next().is_none() {
            return Err(Rejection::Verdict("the claims fail in no case"));
        }
        let mut witnesses = Witnesses {
            plain: (&plain.translation.statement, &plain_setting),
            proof: Some((&laid_out.translation.statement, &walk)),
            objection: None,
        };
        let mut part = self.bare();
        if let Some(shown) = figure_of(&self.outcome.counterexample) {
            let found = match witnesses.in_plain_frame([shown], false)? {
                // The one shown may lie where two sheets of a chain meet, which balls cannot verify.
                None => witnesses.in_a_case([shown].into_iter().chain(&basis.failing), false)?,
                found => found,
            };
            part.counterexample = Some(witnesses.needed(found, "the counterexample lies in no case")?);
        }
        if self.verdict == Claimed::Refuted {
            return Ok((part, Vec::new()));
        }
        let (witness, mut figure) = (figure_of(&self.outcome.witness), None);
        if self.verdict == Claimed::Proved {
            figure = witnesses.in_plain_frame(witness, true)?;
        }
        if figure.is_none() && proof.layout.generalised.is_empty() {
            figure = witnesses.in_a_case(witness.into_iter().chain(&basis.holding), true)?;
        }
        if figure.is_none() && self.verdict == Claimed::Proved {
            figure = witnesses.in_plain_frame(&Survey::new(self.theorem, self.budget)?.figures, true)?;
        }
        part.figures = vec![witnesses.needed(figure, "there is no real figure")?];
        let conditions = walk.conditions().into_iter().map(|origin| laid_out.condition(origin, proof));
        part.conditions = conditions.collect::<Result<_, _>>()?;
        Ok((part, walk.trusted().collect()))
    }
}
