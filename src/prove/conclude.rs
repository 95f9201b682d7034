//! From what was found about a theorem to its outcome, with the evidence.

use super::certify::Basis;
use super::conditions::conditions;
use super::decide::{Findings, Task};
use super::describe::describe;
use super::examples::{best_example, example, small_counterexample};
use super::impossible::first_impossible;
use super::segments::add_segments;
use super::survey::Survey;
use super::working::{self, Explain};
use super::{ClaimVerdict, Example, Method, Nondegeneracy, Outcome, Undecided};
use crate::algebra::cases::Reducer;
use crate::budget::Stop;
use crate::figure::Snapshot;
use crate::geometry::{ObjectId, Verdict, words};
use crate::translate::{Names, Translation};

impl Task<'_> {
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
        outcome.counterexample = small_counterexample(self.theorem, survey, self.budget)?;
        let seen = survey.figures.iter().flat_map(|figure| figure.coincidences.iter().copied());
        outcome.notes = self.readings(&survey.plain, seen);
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
            outcome.notes.push(format!("The other claims are not decided: {stop}."));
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
        findings: &Findings<R>,
    ) -> Result<Outcome, Stop> {
        let (Findings { translation, plan, names, analysis, standing }, theorem) = (findings, self.theorem);
        // Algebra and a verified counterexample cannot disagree; if they ever do, nothing is called proved.
        let verdict =
            |claim: Option<usize>| match standing.verdict(analysis, claim, survey.has_certain_figure()) {
                Verdict::Proved if survey.certainly_refutes(claim) => Verdict::Unknown,
                verdict => verdict,
            };
        let mut outcome = self.outcome(verdict(None), |claim| verdict(Some(claim)));
        outcome.basis = Some(Basis::of(analysis, standing, &translation.frame, plan));
        let avoided = standing.kept.iter().flat_map(|&place| analysis.case(place).avoided.iter().copied());
        outcome.notes = self.readings(translation, avoided);
        outcome.second_points = translation.passed_over.clone();
        if outcome.claims.iter().any(|claim| matches!(claim.verdict, Verdict::Proved | Verdict::Partial)) {
            outcome.conditions = self.conditions(findings)?;
        }
        match outcome.verdict {
            Verdict::Partial => outcome.cases = describe(analysis, standing, theorem, translation)?,
            Verdict::Inconsistent => {
                outcome.impossible = first_impossible(analysis, theorem, translation, self.budget)?
            }
            Verdict::Unknown => {
                let reason =
                    "no real figure was found, and the hypotheses were not shown to be contradictory"
                        .to_owned();
                outcome.undecided = Some(Undecided {
                    reason,
                    advice: "check that the figure can be drawn, or construct its points step by step"
                        .to_owned(),
                });
            }
            Verdict::Proved | Verdict::Refuted => {}
        }
        let failing: Vec<usize> =
            standing.kept.iter().copied().filter(|&place| analysis.fails(place)).collect();
        if failing.iter().any(|&place| analysis.is_real(place)) {
            outcome.counterexample = match small_counterexample(theorem, survey, self.budget)? {
                None => best_example(analysis, &failing, theorem, translation)?,
                small => small,
            };
        }
        if self.request.working {
            outcome.working = working::statement(theorem, translation, names, self.budget)?;
            outcome.working.extend(working::cases(analysis, standing, names)?);
        }
        if self.request.method == Method::Cgs && outcome.verdict == Verdict::Proved {
            add_segments(
                &mut outcome,
                theorem,
                survey,
                &standing.excluded,
                self.request.working,
                self.budget,
            );
        }
        Ok(outcome)
    }

    fn conditions<R: Reducer>(
        &self,
        Findings { translation, names, analysis, standing, .. }: &Findings<R>,
    ) -> Result<Vec<Nondegeneracy>, Stop> {
        let holds_some = |place: &usize| analysis.claims(*place).is_some_and(|claims| claims.contains(&true));
        let holding: Vec<usize> = standing.kept.iter().copied().filter(holds_some).collect();
        let mut listed = conditions(analysis, &holding, self.theorem, translation, names, self.budget)?;
        let unexamined = analysis.unexamined.iter().map(|poly| {
            Nondegeneracy::of_polynomial(
                names.poly(&analysis.exploration.space.in_statement(poly, &analysis.case(0).tower)),
            )
        });
        for condition in standing.conditions.iter().cloned().chain(unexamined) {
            if listed.iter().all(|known| known.text != condition.text) {
                listed.push(condition);
            }
        }
        Ok(listed)
    }

    /// Says which intersections were read as the point other than a named one.
    fn readings(
        &self,
        translation: &Translation,
        avoided: impl Iterator<Item = (usize, usize)>,
    ) -> Vec<String> {
        let construction = &self.theorem.construction;
        let found = avoided.filter_map(|(step, place)| {
            Some((translation.meanings[step].object?, translation.meanings[step].avoided[place]))
        });
        let mut pairs: Vec<(ObjectId, ObjectId)> =
            found.chain(translation.passed_over.iter().copied()).collect();
        pairs.retain(|&(object, _)| construction.is_two_valued(object));
        pairs.sort_unstable();
        pairs.dedup();
        let note = |(object, point): (ObjectId, ObjectId)| {
            let (definition, other) =
                (words::define(construction, object), words::mention(construction, point));
            match &construction[object].name {
                Some(name) => format!("{name} is {definition} other than {other}."),
                None => format!("For {definition}, the point other than {other} is taken."),
            }
        };
        pairs.into_iter().map(note).collect()
    }
}
