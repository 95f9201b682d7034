//! Claims that stand alone.
//!
//! What a claim needs in order to be defined must not act as a hypothesis of another. So claims are decided
//! together only if they need the same, and the outcomes of such groups are put together afterwards.

use super::conditions::{Listed, requirement, without_repeats};
use super::outcome::Group;
use super::{Case, Outcome, Status, Undecided};
use crate::algebra::statement::Relation;
use crate::budget::{Budget, Stop};
use crate::geometry::{Condition, Theorem, Verdict};
use crate::sort::Sort;
use crate::translate;

/// The places of the claims, in groups that need the same of a figure.
pub fn groups(theorem: &Theorem, budget: &Budget) -> Result<Vec<Vec<usize>>, Stop> {
    let count = theorem.claims().count();
    if count < 2 {
        return Ok(vec![(0..count).collect()]);
    }
    let mut groups: Vec<(Option<Vec<Condition>>, Vec<usize>)> = Vec::new();
    for claim in 0..count {
        let own = needs(&theorem.with_claims(&[claim]), budget)?;
        let is_same = |theirs: &Option<Vec<Condition>>| {
            own.as_ref().zip(theirs.as_ref()).is_some_and(|(own, theirs)| {
                own.iter().all(|need| theirs.contains(need)) && theirs.iter().all(|need| own.contains(need))
            })
        };
        match groups.iter_mut().find(|(theirs, _)| is_same(theirs)) {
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

/// How much deciding all claims together is worth.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// It only gives a witness for all at once.
    Little,
    /// The verdict depends on it.
    ToTheEnd,
}

/// `together` decides all claims in the figures where all are defined. It tells whether they can be true at once.
pub fn combined(groups: Vec<Group>, together: impl FnOnce(Effort) -> Option<Outcome>) -> Outcome {
    let rank = |group: &&Group| {
        (
            group.outcome.internal_error.is_none(),
            PRECEDENCE.iter().position(|&verdict| verdict == group.outcome.verdict),
        )
    };
    let leading = &groups.iter().min_by_key(rank).expect("there are several groups").outcome;
    let mut outcome = Outcome {
        segments: Vec::new(),
        notes: Vec::new(),
        working: Vec::new(),
        basis: None,
        ..leading.clone()
    };
    let mut claims: Vec<_> =
        groups.iter().flat_map(|group| group.claims.iter().zip(&group.outcome.claims)).collect();
    claims.order_by_key(|(place, _)| **place);
    outcome.claims = claims.into_iter().map(|(_, claim)| claim.clone()).collect();
    outcome.listed = conditions(&groups);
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
        let subject =
            group.outcome.claims.iter().map(|claim| claim.text.as_str()).collect::<Vec<_>>().join("; ");
        for (place, section) in group.outcome.working.iter().enumerate() {
            let mut section = section.clone();
            if place == 0 {
                section.introduction = format!("For the claim that {subject}. {}", section.introduction);
            }
            outcome.working.push(section);
        }
    }
    let partial: Vec<&Group> =
        groups.iter().filter(|group| group.outcome.verdict == Verdict::Partial).collect();
    match outcome.verdict {
        Verdict::Partial if partial.len() > 1 => take_joint_cases(&mut outcome, together(Effort::ToTheEnd)),
        Verdict::Proved | Verdict::Partial => {
            outcome.witness = together(Effort::Little).and_then(|joint| joint.witness).or(outcome.witness)
        }
        _ => {}
    }
    Outcome { groups, ..outcome }
}

/// Claims that each hold in some case need not hold in the same one.
fn take_joint_cases(outcome: &mut Outcome, joint: Option<Outcome>) {
    let own_cases = std::mem::take(&mut outcome.cases);
    outcome.witness = None;
    match joint {
        Some(joint) if matches!(joint.verdict, Verdict::Proved | Verdict::Partial) => {
            (outcome.witness, outcome.cases) = (joint.witness, joint.cases);
            if joint.verdict == Verdict::Proved {
                let defined = Case::new(Status::Holds, "every claim has a value".to_owned());
                outcome.cases.push(Case { example: outcome.witness.clone(), ..defined });
            }
            if joint.counterexample.is_none() {
                outcome.cases.extend(own_cases.into_iter().filter(|case| case.status != Status::Holds));
            }
        }
        Some(joint) if joint.verdict != Verdict::Unknown && outcome.counterexample.is_some() => {
            outcome.verdict = Verdict::Refuted
        }
        _ => {
            let undecided =
                joint.and_then(|joint| joint.undecided).unwrap_or_else(|| Undecided::after(Stop::Work));
            (outcome.verdict, outcome.counterexample, outcome.undecided) =
                (Verdict::Unknown, None, Some(undecided));
        }
    }
}

/// Those of all groups, each with all the claims that need it.
fn conditions(groups: &[Group]) -> Vec<Listed> {
    let mut listed: Vec<Listed> = Vec::new();
    for group in groups {
        for own in &group.outcome.listed {
            let only_for: Option<Vec<usize>> =
                own.only_for.as_ref().map(|places| places.iter().map(|&place| group.claims[place]).collect());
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
