//! The cases that are still to be followed. Work on them can be stopped, and taken up again with little lost.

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
}

impl<'b, R: Reducer> Worklist<'b, R> {
    pub fn new(start: Case<'b, R>, count: StepIndex) -> Self {
        Worklist { pending: vec![(start, 1.0)], ended: Vec::new(), count }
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
            let (parts, ended) = loop {
                if budget.spent() - saved_at > allowance::BETWEEN_SAVES {
                    (*saved, saved_at) = (case.clone(), budget.spent());
                }
                match if case.next < self.count {
                    case.follow_step()?
                } else {
                    Progress::Ends(End::Reached(case.decide_claims()?))
                } {
                    Progress::Continues => {}
                    Progress::Ends(end) => break (Vec::new(), vec![(case, end)]),
                    Progress::Splits(parts) => {
                        let mut empty = Vec::new();
                        break (prune(parts, &mut empty)?, empty);
                    }
                }
            };
            self.pending.pop();
            self.ended.extend(ended);
            let share = share / parts.len() as f64;
            self.pending.extend(parts.into_iter().rev().map(|part| (part, share)));
        }
    }
}

/// Moves the parts of a split that signs rule out to `ended`, and returns the others.
fn prune<'b, R: Reducer>(
    mut parts: Vec<Case<'b, R>>,
    ended: &mut Vec<(Case<'b, R>, End)>,
) -> Result<Vec<Case<'b, R>>, Stop> {
    let Some(first) = parts.first() else { return Ok(parts) };
    let (count, is_choice) = (first.next, first.space.statement.steps[first.next - 1].is_choice());
    for place in 0..parts.len() {
        if parts[place].took_selected_root()? {
            let selected = parts.swap_remove(place);
            ended.extend(parts.into_iter().map(|part| (part, End::Empty(Emptiness::OtherRoot))));
            return Ok(vec![selected]);
        }
    }
    for further in [false, true] {
        if further && (parts.len() < 2 || is_choice) {
            break;
        }
        parts.iter_mut().try_for_each(|part| part.absorb(further, count))?;
        let empty = parts.extract_if(.., |part| part.signs.contradiction().is_some());
        ended.extend(empty.map(|part| (part, End::Empty(Emptiness::Signs))));
    }
    Ok(parts)
}
