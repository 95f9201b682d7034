//! The cases of a `partial` in words, each with the `assume` line that picks it.
//!
//! Verified figures suggest the simple properties that tell where the claims hold from where they fail. The words
//! are then checked: against the other cases in algebra, or by [`confirm`], which proves the theorem again with the
//! line pasted in. Words that neither confirms get no line. No verdict depends on any of this.

mod cost;
mod cover;
mod equations;
mod exclusion;
mod open;
mod orders;
mod phrase;
mod property;
mod samples;
mod sorting;
mod subjects;
mod wording;

use self::exclusion::Demands;
use self::phrase::{Border, Writer};
pub use self::property::View;
use self::property::{Literal, Property};
use self::samples::{Sample, Samples, Truths};
use self::sorting::Group;
pub use self::wording::{Case, Evidence, Wording};
use super::analysis::Analysis;
use super::counted::CountedCases;
use super::examples::{appeal, example, make_exact, sharper_snapshot};
use super::{Example, Status};
use crate::algebra::cases::Reducer;
use crate::algebra::statement::{Relation, Step};
use crate::allowance;
use crate::budget::Stop;
use crate::geometry::Theorem;
use crate::sort::Sort;
use crate::translate::Translation;

const PART_OF_THE_PROOF: u64 = 8;

/// A property that is true in some samples and false in others.
struct Finding {
    property: Property,
    truths: Truths,
    cost: u32,
}

pub fn describe<R: Reducer>(
    analysis: &Analysis<R>,
    counted: &CountedCases,
    theorem: &Theorem,
    translation: &Translation,
) -> Result<Vec<Case>, Stop> {
    let [holding, failing, open] = [Status::Holds, Status::Fails, Status::Open].map(|status| {
        let has_it = |&place: &usize| CountedCases::status(analysis, place, None) == Some(status);
        counted.places.iter().copied().filter(has_it).collect::<Vec<_>>()
    });
    let samples = Samples::new(analysis, [&holding, &failing], translation);
    let mut describer =
        Describer { analysis, counted, theorem, translation, writer: Writer::new(&theorem.construction) };
    let groups = sorting::groups(analysis, &samples, theorem, translation);
    let mut cases: Vec<Case> =
        groups.iter().map(|group| describer.case(group, &samples)).collect::<Result<_, _>>()?;
    if !open.is_empty() {
        let text = open::text(analysis, &open, &[holding, failing].concat(), theorem, translation);
        cases.push(Case::new(Status::Open, text));
    }
    Ok(cases)
}

struct Describer<'a, 'b, R> {
    analysis: &'a Analysis<'b, R>,
    counted: &'a CountedCases,
    theorem: &'a Theorem,
    translation: &'a Translation,
    writer: Writer,
}

impl<R: Reducer> Describer<'_, '_, R> {
    fn case(&mut self, group: &Group, samples: &Samples) -> Result<Case, Stop> {
        let mut case = Case {
            is_rest: group.is_rest,
            wordings: self.wordings(group)?,
            example: self.example(samples.members(group.examples), group.status())?,
            ..Case::new(group.status(), "every figure that was found".to_owned())
        };
        case.take_best_wording();
        Ok(case)
    }

    fn example<'s>(
        &self,
        members: impl Iterator<Item = &'s Sample<'s>>,
        status: Status,
    ) -> Result<Option<Example>, Stop> {
        let judged =
            members.map(|sample| (appeal(self.theorem, &sample.view.snapshot, sample.figure), sample));
        let Some((_, best)) = judged.max_by(|a, b| a.0.total_cmp(&b.0)) else { return Ok(None) };
        let case = self.analysis.case(best.place);
        let sharper = sharper_snapshot(best.figure, &case.space, &case.component, self.translation)?;
        let mut shown = example(self.theorem, sharper.unwrap_or_else(|| best.view.snapshot.clone()));
        shown.figure = Some(best.figure.clone());
        if status == Status::Fails {
            make_exact(
                &mut shown,
                self.theorem,
                self.translation,
                &case.space,
                &case.component,
                best.figure,
            )?;
        }
        Ok(Some(shown))
    }

    fn wordings(&mut self, group: &Group) -> Result<Vec<Wording>, Stop> {
        let budget = self.analysis.case(0).tower.budget;
        let end =
            budget.spent().saturating_add(allowance::CHECKING_WORDS + budget.spent() / PART_OF_THE_PROOF);
        let (mut wordings, mut best) = (Vec::new(), Evidence::Samples);
        let restated = group.conjunctions.last().and_then(|literals| self.writer.text(literals));
        for literals in &group.conjunctions {
            let Some(text) = self.writer.text(literals) else { continue };
            if Some(&text) == restated.as_ref() && !literals[0].is_claim() {
                continue;
            }
            let [plain, strict] =
                [Border::Included, Border::Excluded].map(|border| self.writer.assume(literals, border));
            let mut evidence = Evidence::Samples;
            if literals.len() > 1 && !literals[0].is_claim() && literals.iter().any(Literal::is_claim) {
                // It denies the claim outright, and the example meets it.
                evidence = Evidence::Generic;
            } else if strict.is_some() && best == Evidence::Samples {
                // The verdict stands, whatever limit ends the check.
                match budget.attempt(end.saturating_sub(budget.spent()), || self.evidence(literals, group)) {
                    Ok(Some(found)) => (evidence, best) = (found, found),
                    Err(Stop::Interrupted) => return Err(Stop::Interrupted),
                    _ => {}
                }
            }
            let wording = |assume, evidence| Wording {
                literals: literals.clone(),
                text: text.clone(),
                assume,
                evidence,
            };
            // A border has no generic figure, so it cannot save a theorem from being refuted.
            let with_border = if group.false_claim.is_some() { evidence } else { Evidence::Samples };
            wordings
                .extend(plain.clone().filter(|_| plain != strict).map(|plain| wording(plain, with_border)));
            wordings.extend(strict.map(|strict| wording(strict, evidence)));
        }
        Ok(wordings)
    }

    /// How far algebra shows that the literals leave no figure of a case that goes against the group.
    fn evidence(&self, literals: &[Literal], group: &Group) -> Result<Evidence, Stop> {
        let analysis = self.analysis;
        let Some(demands) = Demands::of(literals, self.translation) else { return Ok(Evidence::Samples) };
        let goes_against = |&place: &usize| match group.false_claim {
            None => analysis.fails(place),
            Some(claim) => analysis.claims(place).is_some_and(|claims| claims[claim]),
        };
        let mut others: Vec<usize> = self.counted.places.iter().copied().filter(goes_against).collect();
        others.order_by_key(|&place| !analysis.is_real(place));
        for place in others {
            if !demands.exclude(analysis.case(place))? {
                let is_open = group.false_claim.is_none() && !analysis.is_real(place);
                return Ok(if is_open { Evidence::OutsideOpenCases } else { Evidence::Samples });
            }
        }
        // The end of a ray may meet words like "not between" without being a limit of figures that meet them.
        let is_closed = |step: &Step| matches!(step, Step::Require(Relation::NonNegative, _));
        let has_special_figures =
            analysis.exploration.is_constrained || self.translation.statement.steps.iter().any(is_closed);
        Ok(if has_special_figures { Evidence::Generic } else { Evidence::Exact })
    }
}
