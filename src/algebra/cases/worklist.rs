//! The cases that are still to be followed. Work on them can be stopped, and taken up again with little lost.

use super::record::{Close, Recorder, Run};
use super::steps::Progress;
use super::{Case, Emptiness, End, Reducer};
use crate::algebra::statement::StepIndex;
use crate::allowance;
use crate::budget::Stop;

/// The most cases of one theorem, dead ones included.
const MAX_CASES: usize = 20_000;

pub struct Worklist<'b, R> {
    /// Each with its share of the whole, which a split divides evenly. The last is being followed.
    pending: Vec<(Case<'b, R>, f64)>,
    pub ended: Vec<(Case<'b, R>, End)>,
    /// The number of steps to follow.
    count: StepIndex,
    recorder: Option<Recorder<'b, R>>,
}

/// Follows a case until `count` steps are done, and returns the runs of it and of its parts, depth first.
pub fn record<'b, R: Reducer>(start: Case<'b, R>, count: StepIndex) -> Result<Vec<Run<'b, R>>, Stop> {
    let mut worklist = Worklist { recorder: Some(Recorder::new()), ..Worklist::new(start, count) };
    worklist.advance(0)?;
    Ok(worklist.recorder.map_or_else(Vec::new, |recorder| recorder.runs))
}

impl<'b, R: Reducer> Worklist<'b, R> {
    pub fn new(start: Case<'b, R>, count: StepIndex) -> Self {
        Worklist { pending: vec![(start, 1.0)], ended: Vec::new(), count, recorder: None }
    }

    /// A guess at how much of the work is done, from 0 to 1. Late steps cost far more than early ones.
    pub fn progress(&self) -> f64 {
        let left = |(case, share): &(Case<R>, f64)| {
            share * (1.0 - 0.01 * case.next as f64 / self.count.max(1) as f64)
        };
        1.0 - self.pending.iter().map(left).sum::<f64>()
    }

    /// Follows every case, and decides the claims in those that get through. `others` cases exist already.
    pub fn advance(&mut self, others: usize) -> Result<(), Stop> {
        loop {
            if others + self.ended.len() + self.pending.len() > MAX_CASES {
                return Err(Stop::Limit("the number of cases"));
            }
            let Some((saved, share)) = self.pending.last_mut() else { return Ok(()) };
            let (mut case, share, budget) = (saved.clone(), *share, saved.tower.budget);
            let mut saved_at = budget.spent();
            self.recorder.iter_mut().for_each(|recorder| recorder.takes_up(&case));
            let close = loop {
                if budget.spent() - saved_at > allowance::BETWEEN_SAVES {
                    (*saved, saved_at) = (case.clone(), budget.spent());
                }
                if case.next >= self.count {
                    break Close::Ends(End::Reached(case.decide_claims()?));
                }
                match case.follow_step()? {
                    Progress::Continues => {
                        self.recorder.iter_mut().try_for_each(|own| own.passed(&mut case))?
                    }
                    Progress::Ends(end) => break Close::Ends(end),
                    Progress::Splits(parts) => break prune(parts)?,
                }
            };
            self.recorder.iter_mut().for_each(|recorder| recorder.closes(case.clone(), close.clone()));
            self.pending.pop();
            match close {
                Close::Ends(end) => self.ended.push((case, end)),
                Close::Splits { kept, pruned } => {
                    self.ended.extend(pruned);
                    let share = share / kept.len() as f64;
                    self.pending.extend(kept.into_iter().rev().map(|part| (part, share)));
                }
            }
        }
    }
}

/// Sets aside the parts of a split that signs rule out.
fn prune<'b, R: Reducer>(mut kept: Vec<Case<'b, R>>) -> Result<Close<'b, R>, Stop> {
    let mut pruned = Vec::new();
    for place in 0..kept.len() {
        if kept[place].selection()?.is_some() {
            let selected = kept.swap_remove(place);
            pruned.extend(kept.into_iter().map(|part| (part, End::Empty(Emptiness::OtherRoot))));
            return Ok(Close::Splits { kept: vec![selected], pruned });
        }
    }
    let is_choice = kept.iter().any(|part| part.space.statement.steps[part.next - 1].is_choice());
    for further in [false, true] {
        if further && (kept.len() < 2 || is_choice) {
            break;
        }
        kept.iter_mut().try_for_each(|part| part.absorb(further, part.next))?;
        let empty = kept.extract_if(.., |part| part.signs.contradiction().is_some());
        pruned.extend(empty.map(|part| (part, End::Empty(Emptiness::Signs))));
    }
    Ok(Close::Splits { kept, pruned })
}
