//! Claims that stand alone.
//!
//! Neither the premise of a claim nor what it needs in order to be defined may act as a hypothesis of another. So
//! claims are decided together only if those are the same, and the outcomes of such groups are put together afterwards.

use super::conditions::{Listed, requirement, without_repeats};
use super::outcome::Group;
use super::{Case, Outcome, Request, Status, Undecided, decide_together, witness};
use crate::algebra::statement::Relation;
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::geometry::{Condition, Theorem, Verdict, words};
use crate::sort::Sort;
use crate::translate;

/// The places of the claims, in groups that need the same of a figure.
pub fn groups(theorem: &Theorem, budget: &Budget) -> Result<Vec<Vec<usize>>, Stop> {
    let count = theorem.claims().count();
    if count < 2 {
        return Ok(vec![(0..count).collect()]);
    }
    let mut groups: Vec<(Option<Vec<Condition>>, Vec<usize>)> = Vec::new();
    let premises = theorem.premises();
    for claim in 0..count {
        let own = needs(&theorem.with_claims(&[claim]), budget)?;
        let is_same = |theirs: &Option<Vec<Condition>>| {
            own.as_ref().zip(theirs.as_ref()).is_some_and(|(own, theirs)| {
                own.iter().all(|need| theirs.contains(need)) && theirs.iter().all(|need| own.contains(need))
            })
        };
        match groups
            .iter_mut()
            .find(|(theirs, members)| premises[members[0]] == premises[claim] && is_same(theirs))
        {
            Some((_, members)) => members.push(claim),
            None => groups.push((own, vec![claim])),
        }
    }
    Ok(groups.into_iter().map(|(_, members)| members).collect())
}

/// What the one claim of a theorem needs beyond the other lines; `None` if that cannot be compared with the needs
/// of another.
fn needs(theorem: &Theorem, budget: &Budget) -> Result<Option<Vec<Condition>>, Stop> {
    let (translation, is_given) = (translate::plain(theorem)?, theorem.given_objects());
    budget.spend(10 * (translation.statement.formulas.len() + theorem.construction.len()) as u64)?;
    let (mut given, mut own) = (Vec::new(), Vec::new());
    for (step, meaning) in translation.statement.steps.iter().zip(&translation.meanings) {
        let condition =
            meaning.condition.as_ref().map(|condition| condition.simplified(&theorem.construction));
        match (requirement(step), meaning.object.is_none_or(|object| is_given[object.index()])) {
            (None | Some((Relation::KnownNonNegative | Relation::Discontinuity, _)), _) => {}
            (_, true) => given.extend(condition),
            // A circle may be met at either of two points, and each claim has its own to choose.
            (_, false) if step.is_choice() || condition.is_none() => return Ok(None),
            (_, false) => own.extend(condition),
        }
    }
    own.retain(|need| !given.iter().any(|condition| condition.implies(need)));
    Ok(Some(own))
}

/// The verdict on several groups: the first of these that one of them has.
const PRECEDENCE: [Verdict; 5] =
    [Verdict::Refuted, Verdict::Inconsistent, Verdict::Unknown, Verdict::Partial, Verdict::Proved];

/// Decides a settled theorem, whose claims fall into these groups. The conditions are not yet worded.
pub fn decide_in_groups(
    theorem: &Theorem,
    mut pending: Vec<Vec<usize>>,
    request: Request,
    budget: &Budget,
) -> Outcome {
    let (start, claims, mut groups) = (budget.spent(), Vec::from_iter(theorem.claims()), Vec::new());
    pending.reverse();
    while let Some(places) = pending.pop() {
        let is_as_written = places.len() == claims.len() && !theorem.has_premises();
        let mut outcome = if is_as_written {
            decide_together(theorem, request, budget)
        } else {
            decide_together(&theorem.with_claims(&places), request, budget)
        };
        if outcome.basis.as_ref().is_some_and(|basis| basis.claims_differ) {
            pending.extend(places.into_iter().rev().map(|place| vec![place]));
        } else if is_as_written {
            return outcome;
        } else {
            for (verdict, &place) in outcome.claims.iter_mut().zip(&places) {
                verdict.text = words::define(&theorem.construction, claims[place].1);
            }
            groups.push(Group { claims: places, outcome });
        }
    }
    let mut outcome = combined(theorem, groups);
    join(&mut outcome, theorem, budget.spent() - start, budget);
    outcome
}

/// The verdicts and conditions of all groups, with the evidence of the one that has the theorem's verdict.
fn combined(theorem: &Theorem, groups: Vec<Group>) -> Outcome {
    let premises = theorem.premises();
    // A figure that meets a premise also shows the claims that have none, unless those hold only in some cases.
    let rank = |group: &&Group| {
        (
            group.outcome.internal_error.is_none(),
            PRECEDENCE.iter().position(|&verdict| verdict == group.outcome.verdict),
            premises[group.claims[0]].is_none() != (group.outcome.verdict == Verdict::Partial),
        )
    };
    let leading = groups.iter().min_by_key(rank).expect("every claim is in a group");
    let mut outcome = Outcome {
        segments: Vec::new(),
        notes: Vec::new(),
        working: Vec::new(),
        leading_claim: leading.claims[0],
        basis: None,
        ..leading.outcome.clone()
    };
    let mut claims: Vec<_> =
        groups.iter().flat_map(|group| group.claims.iter().zip(&group.outcome.claims)).collect();
    claims.order_by_key(|(place, _)| **place);
    outcome.claims = claims.into_iter().map(|(_, claim)| claim.clone()).collect();
    outcome.listed = conditions(theorem, &groups);
    for group in &groups {
        for note in &group.outcome.notes {
            outcome.notes.extend((!outcome.notes.contains(note)).then(|| note.clone()));
        }
        for segment in group.outcome.segments.iter().filter(|_| outcome.verdict == Verdict::Proved) {
            match outcome.segments.iter_mut().find(|known| known.text == segment.text) {
                Some(known) if known.fate < segment.fate => *known = segment.clone(),
                Some(_) => {}
                None => outcome.segments.push(segment.clone()),
            }
        }
        let texts = group.outcome.claims.iter().map(|claim| claim.text.clone());
        let mut sections = group.outcome.working.iter().cloned();
        let claims = group.claims.iter().copied().zip(texts).collect();
        outcome
            .working
            .extend(sections.next().map(|first| first.of_claims(claims)).into_iter().chain(sections));
    }
    Outcome { groups, ..outcome }
}

/// Looks at the figures in which several groups are defined at once. `work` is what they took apart.
fn join(outcome: &mut Outcome, theorem: &Theorem, work: u64, budget: &Budget) {
    if outcome.groups.len() < 2 || !matches!(outcome.verdict, Verdict::Proved | Verdict::Partial) {
        return;
    }
    // Claims with different premises speak of different figures, and need not be true in one.
    let premises = theorem.premises();
    let alike: Vec<usize> =
        (0..premises.len()).filter(|&place| premises[place] == premises[outcome.leading_claim]).collect();
    let partial = outcome.groups.iter().filter(|group| group.outcome.verdict == Verdict::Partial);
    let (joint, apart): (Vec<_>, Vec<_>) =
        partial.partition(|group| premises[group.claims[0]] == premises[outcome.leading_claim]);
    if !apart.is_empty() {
        let claim = &outcome.claims[outcome.leading_claim].text;
        outcome.notes.push(format!("The cases are those of the claim that {claim}."));
    }
    if joint.len() > 1 {
        let joint = decide_together(&theorem.with_claims(&alike), Request::default(), budget);
        return take_joint_cases(outcome, joint);
    }
    let (theorem, are_proved) =
        (&theorem.clone().with_premises_assumed(), outcome.verdict == Verdict::Proved);
    let witness_of_all = || {
        let surveyed = if are_proved { witness::surveyed(theorem, budget)? } else { None };
        Ok(surveyed.or_else(|| decide_together(theorem, Request::default(), budget).witness))
    };
    if let Ok(Some(Some(witness))) = budget.attempt(allowance::JOINT_WITNESS + 2 * work, witness_of_all) {
        outcome.witness = Some(witness);
    }
}

/// Claims that each hold in some case need not hold in the same one.
fn take_joint_cases(outcome: &mut Outcome, joint: Outcome) {
    let own_cases = std::mem::take(&mut outcome.cases);
    outcome.witness = None;
    match joint.verdict {
        Verdict::Proved | Verdict::Partial => {
            (outcome.witness, outcome.cases) = (joint.witness, joint.cases);
            if joint.verdict == Verdict::Proved {
                let defined = Case::new(Status::Holds, "every claim has a value".to_owned());
                outcome.cases.push(Case { example: outcome.witness.clone(), ..defined });
            }
            if joint.counterexample.is_none() {
                outcome.cases.extend(own_cases.into_iter().filter(|case| case.status != Status::Holds));
            }
        }
        Verdict::Refuted | Verdict::Inconsistent if outcome.counterexample.is_some() => {
            outcome.verdict = Verdict::Refuted
        }
        _ => {
            let undecided = joint.undecided.unwrap_or_else(|| Undecided::after(Stop::Work));
            (outcome.verdict, outcome.counterexample, outcome.undecided) =
                (Verdict::Unknown, None, Some(undecided));
        }
    }
}

/// What the lines that are no claims need, as far as that is known. It tells their conditions from a premise's.
fn needs_of_hypotheses(theorem: &Theorem) -> Vec<Condition> {
    let meanings = translate::plain(&theorem.with_claims(&[])).into_iter().flat_map(|own| own.meanings);
    meanings.filter_map(|meaning| Some(meaning.condition?.simplified(&theorem.construction))).collect()
}

/// Those of all groups, each with all the claims that need it.
fn conditions(theorem: &Theorem, groups: &[Group]) -> Vec<Listed> {
    let premises = theorem.premises();
    let common = if theorem.has_premises() { needs_of_hypotheses(theorem) } else { Vec::new() };
    let mut listed: Vec<Listed> = Vec::new();
    for group in groups {
        for own in &group.outcome.listed {
            let is_common = |need: &Condition| common.iter().any(|condition| condition.implies(need));
            let is_of_premise =
                premises[group.claims[0]].is_some() && !own.condition.as_ref().is_some_and(is_common);
            let only_for: Option<Vec<usize>> = match &own.only_for {
                Some(places) => Some(places.iter().map(|&place| group.claims[place]).collect()),
                None => is_of_premise.then(|| group.claims.clone()),
            };
            let is_same = |known: &&mut Listed| {
                own.condition.is_some() && (&known.condition, known.kind()) == (&own.condition, own.kind())
            };
            match listed.iter_mut().find(is_same) {
                Some(known) => {
                    let both = known.only_for.take().zip(only_for).map(|(known, own)| [known, own].concat());
                    known.only_for =
                        both.map(|claims| Vec::from_iter(std::collections::BTreeSet::from_iter(claims)));
                    known.need = super::Need::strongest(known.need, own.need);
                }
                None => listed.push(Listed { only_for, ..own.clone() }),
            }
        }
    }
    without_repeats(listed)
}
