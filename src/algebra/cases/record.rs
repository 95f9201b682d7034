//! What a search did with each case, for whoever wants to write it down.

use std::ops::Range;

use super::{Case, End, Reducer};
use crate::algebra::statement::{Step, StepIndex};
use crate::budget::Stop;

/// The steps that a case passed with no root to choose or to adjoin, and what came of the next.
pub struct Run<'b, R> {
    pub steps: Range<StepIndex>,
    /// As it was then, with the values of all those steps.
    pub case: Case<'b, R>,
    pub close: Close<'b, R>,
}

#[derive(Clone)]
pub enum Close<'b, R> {
    Ends(End),
    /// One part for each root. The runs of those that are `kept` come next in the record, in their order.
    Splits {
        kept: Vec<Case<'b, R>>,
        pruned: Vec<(Case<'b, R>, End)>,
    },
}

pub(super) struct Recorder<'b, R> {
    pub runs: Vec<Run<'b, R>>,
    /// The steps of the run that is not yet closed.
    steps: Range<StepIndex>,
}

impl<'b, R: Reducer> Recorder<'b, R> {
    pub fn new() -> Self {
        Recorder { runs: Vec::new(), steps: 0..0 }
    }

    pub fn takes_up(&mut self, case: &Case<'b, R>) {
        self.steps = case.next..case.next;
    }

    /// After a step that did not split the case.
    pub fn passed(&mut self, case: &mut Case<'b, R>) -> Result<(), Stop> {
        let space = case.space.clone();
        let step = &space.statement.steps[self.steps.end];
        // A reducer may put off a value, which each part of a later split would then find for itself.
        step.outputs().into_iter().try_for_each(|var| case.value(var).map(drop))?;
        let adjoins = case.bindings.last().is_some_and(|binding| step.outputs() == [binding.var]);
        if adjoins || matches!(step, Step::Cubic { .. }) {
            self.closes(case.clone(), Close::Splits { kept: vec![case.clone()], pruned: Vec::new() });
            self.takes_up(case);
        } else {
            self.steps.end += 1;
        }
        Ok(())
    }

    pub fn closes(&mut self, case: Case<'b, R>, close: Close<'b, R>) {
        self.runs.push(Run { steps: self.steps.clone(), case, close });
    }
}
