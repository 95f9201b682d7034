//! From what was found about a theorem to its outcome, with the evidence.

use super::analysis::Analysis;
use super::basis::Basis;
use super::conditions::{Listed, conditions};
use super::counted::CountedCases;
use super::describe::describe;
use super::examiner::{Examiner, Figures};
use super::examples::{best_example, example, small_counterexample};
use super::findings::Findings;
use super::impossible::first_impossible;
use super::segments::add_segments;
use super::survey::Survey;
use super::witness::{Witness, WitnessSearch, explain_variables};
use super::{ClaimVerdict, Example, Method, Outcome, Request, Status, Undecided};
use crate::algebra::cases::Reducer;
use crate::budget::{Budget, Stop};
use crate::figure::Snapshot;
use crate::geometry::{Theorem, Verdict, words};
use crate::sort::Sort;
use crate::translate::Names;
use crate::working::{self, Explain};

/// Why findings give no verdict after all.
enum Doubt {
    Stopped(Stop),
    /// The evidence contradicts itself: a fault in wugeo.
    Contradiction(&'static str),
}

impl From<Stop> for Doubt {
    fn from(stop: Stop) -> Self {
        Doubt::Stopped(stop)
    }
}

pub struct Task<'a> {
    pub theorem: &'a Theorem,
    pub request: Request,
    pub budget: &'a Budget,
}

impl<'a> Task<'a> {
    pub fn new(theorem: &'a Theorem, budget: &'a Budget) -> Self {
        Task { theorem, request: Request::default(), budget }
    }

    fn outcome(&self, verdict: Verdict, of_claim: impl Fn(usize) -> Verdict) -> Outcome {
        let claims = self.theorem.claims().enumerate().map(|(place, (sentence, claim))| ClaimVerdict {
            text: words::define(&self.theorem.construction, claim),
            line: sentence.line,
            verdict: of_claim(place),
        });
        Outcome { claims: claims.collect(), ..Outcome::new(verdict, self.request.method) }
    }

    pub(super) fn refuted(&self, survey: &Survey) -> Result<Outcome, Stop> {
        let mut outcome = self.outcome(Verdict::Refuted, |_| Verdict::Refuted);
        outcome.counterexample = small_counterexample(self.theorem, survey, |_| Ok(true), self.budget)?;
        if self.request.working {
            outcome.working = working::statement(
                self.theorem,
                &survey.plain,
                &Names::of(&survey.plain.statement),
                self.budget,
            )?;
        }
        Ok(outcome)
    }

    /// A limit was reached. A claim that was false in every figure seen is still refuted.
    pub(super) fn stopped(&self, stop: Stop, survey: Option<&Survey>) -> Outcome {
        let of_claim = |claim| {
            if survey.is_some_and(|survey| survey.refutes(claim)) {
                Verdict::Refuted
            } else {
                Verdict::Unknown
            }
        };
        let mut outcome = self.outcome(Verdict::Unknown, of_claim);
        let seen_false = survey.and_then(|survey| Some((survey, survey.counterexample()?)));
        if let Some((survey, figure)) =
            seen_false.filter(|_| outcome.claims.iter().any(|claim| claim.verdict == Verdict::Refuted))
        {
            outcome.verdict = Verdict::Refuted;
            outcome.counterexample = Some(Example {
                figure: Some(figure.clone()),
                ..example(self.theorem, Snapshot::of(&survey.plain, &figure.values))
            });
            let has_others = outcome.claims.iter().any(|claim| claim.verdict == Verdict::Unknown);
            outcome.notes.extend(has_others.then(|| format!("The other claims are not decided: {stop}.")));
            return outcome;
        }
        outcome.notes.extend(
            seen_false.map(|_| "A claim is false in some figures, and seems true in others.".to_owned()),
        );
        Outcome { undecided: Some(Undecided::after(stop)), ..outcome }
    }

    pub(super) fn conclude<R: Explain>(
        &self,
        survey: &Survey,
        findings: Findings<R>,
    ) -> Result<Outcome, Stop> {
        match self.checked_outcome(survey, findings) {
            Ok(outcome) => Ok(outcome),
            Err(Doubt::Stopped(stop)) => Err(stop),
            Err(Doubt::Contradiction(what)) => Ok(Outcome {
                internal_error: Some(what.to_owned()),
                undecided: Some(Undecided {
                    reason: what.to_owned(),
                    advice: "report this theorem as a fault in wugeo".to_owned(),
                }),
                ..self.outcome(Verdict::Unknown, |_| Verdict::Unknown)
            }),
        }
    }

    fn checked_outcome<R: Explain>(
        &self,
        survey: &Survey,
        mut findings: Findings<R>,
    ) -> Result<Outcome, Doubt> {
        let theorem = self.theorem;
        let verdict =
            |claim| findings.counted.verdict(&findings.analysis, claim, survey.has_certain_figure());
        let mut outcome = self.outcome(verdict(None), |claim| verdict(Some(claim)));
        if outcome.claims.iter().any(|claim| matches!(claim.verdict, Verdict::Proved | Verdict::Partial)) {
            outcome.listed = conditions(&findings, theorem, self.budget)?;
        }
        self.add_counterexample(&mut outcome, survey, &mut findings)?;
        self.add_witness(&mut outcome, survey, &findings)?;
        let Findings { translation, plan, names, analysis, counted } = &findings;
        outcome.basis = Some(Basis::of(analysis, counted, &translation.frame, plan));
        match outcome.verdict {
            Verdict::Partial if self.request.brief => {}
            Verdict::Partial => outcome.cases = describe(analysis, counted, theorem, translation)?,
            Verdict::Inconsistent => {
                outcome.impossible = first_impossible(analysis, theorem, translation, self.budget)?
            }
            Verdict::Unknown => {
                outcome.undecided = Some(Undecided {
                    reason: "no real figure was found, and the hypotheses were not shown to be contradictory"
                        .to_owned(),
                    advice: "check that the figure can be drawn, or construct its points step by step"
                        .to_owned(),
                });
            }
            Verdict::Proved | Verdict::Refuted => {}
        }
        if self.request.working {
            outcome.working = working::statement(theorem, translation, names, self.budget)?;
            let mut shown = counted.places.clone();
            shown.order_by_key(|&place| {
                let status = CountedCases::status(analysis, place, None).unwrap_or(Status::Holds);
                (std::cmp::Reverse(analysis.case(place).component.dimension()), status)
            });
            outcome.working.extend(working::cases(&analysis.exploration, &shown, names)?);
        }
        if self.request.method == Method::Cgs && outcome.verdict == Verdict::Proved {
            add_segments(&mut outcome, theorem, survey, &counted.excluded, self.request.working, self.budget);
        }
        Ok(outcome)
    }

    /// Keeps only the figures that meet the conditions, and shows one in which a claim fails.
    fn add_counterexample<R: Reducer>(
        &self,
        outcome: &mut Outcome,
        survey: &Survey,
        findings: &mut Findings<R>,
    ) -> Result<(), Doubt> {
        let Findings { translation, analysis, counted, .. } = findings;
        let mut failing = counted.places.clone();
        failing.retain(|&place| analysis.fails(place) && analysis.is_real(place));
        if failing.is_empty() && survey.counterexample().is_none() {
            return Ok(());
        }
        let plain = Examiner::new(&outcome.listed, self.theorem, &survey.plain, Figures::OfThePlainFrame);
        for figure in survey.figures.iter().filter(|figure| figure.is_certain()) {
            let mut claims = outcome.claims.iter().zip(&figure.refutes);
            if claims.any(|(claim, &is_false)| is_false && claim.verdict == Verdict::Proved)
                && plain.accepts(figure, None, self.budget)?
            {
                return Err(Doubt::Contradiction(
                    "a claim was proved, and is false in a figure that meets the conditions",
                ));
            }
        }
        let examiner = Examiner::new(&outcome.listed, self.theorem, translation, Figures::OfTheProof);
        for &place in &counted.places {
            if !analysis.is_real(place) || self.keep_accepted(analysis, place, &examiner)? {
                continue;
            }
            // A figure of small numbers may be degenerate by chance, though its case is not.
            analysis.find_generic_figure(place)?;
            if !self.keep_accepted(analysis, place, &examiner)? {
                return Err(Doubt::Contradiction("no figure of a case meets the conditions"));
            }
        }
        if !failing.is_empty() {
            let accepts = |figure: &_| plain.accepts(figure, None, self.budget);
            outcome.counterexample = match small_counterexample(self.theorem, survey, accepts, self.budget)? {
                None => best_example(analysis, &failing, self.theorem, translation)?,
                small => small,
            };
        }
        Ok(())
    }

    /// Drops the figures of a case that do not meet the conditions, and tells whether any is left.
    fn keep_accepted<R: Reducer>(
        &self,
        analysis: &mut Analysis<R>,
        place: usize,
        examiner: &Examiner,
    ) -> Result<bool, Stop> {
        let component = analysis.case(place).component.clone();
        for figure in std::mem::take(&mut analysis.figures[place]) {
            if examiner.accepts(&figure, Some(&component), self.budget)? {
                analysis.figures[place].push(figure);
            }
        }
        Ok(analysis.is_real(place))
    }

    /// Adds the witness, and the algebraic conditions of the claims that are proved.
    fn add_witness<R: Reducer>(
        &self,
        outcome: &mut Outcome,
        survey: &Survey,
        findings: &Findings<R>,
    ) -> Result<(), Doubt> {
        let proved: Vec<usize> = (0..outcome.claims.len())
            .filter(|&claim| outcome.claims[claim].verdict == Verdict::Proved)
            .collect();
        let mut wanted = Vec::new();
        if matches!(outcome.verdict, Verdict::Proved | Verdict::Partial) {
            wanted.push((None, outcome.verdict));
        }
        if outcome.verdict != Verdict::Proved && !findings.analysis.unexamined.is_empty() {
            wanted.extend(proved.first().map(|&claim| (Some(claim), Verdict::Proved)));
        }
        let search = WitnessSearch { theorem: self.theorem, survey, findings, budget: self.budget };
        for wanted @ (claim, _) in wanted {
            match search.run(&outcome.listed, wanted)? {
                Witness::Found(shown, algebraic) => {
                    outcome.witness = outcome.witness.take().or(claim.is_none().then_some(*shown));
                    outcome.notes.extend(explain_variables(&algebraic, findings, self.theorem));
                    outcome.listed.extend(
                        algebraic.into_iter().map(|own| Listed { only_for: Some(proved.clone()), ..own }),
                    );
                }
                Witness::Unexamined => return Err(Stop::Limit("examining special positions").into()),
                Witness::Missing => {
                    return Err(Doubt::Contradiction("no figure that was found meets the conditions"));
                }
            }
        }
        Ok(())
    }
}
