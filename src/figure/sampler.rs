//! Searching for real figures at random, going back a few choices when a step cannot be met.

use super::evaluation::{Evaluate, Evaluation, Figure, Miss};
use super::sample::{Ratio, Sample, Style, ratio_of};
use crate::algebra::cases::{Component, Identity, Space};
use crate::algebra::real::{Narrow, Wide};
use crate::algebra::statement::StepIndex;
use crate::budget::{Budget, Stop};
use crate::poly::Var;
use crate::random::Random;

/// The bits of each precision; the last tells apart any two constants that the language allows.
const PRECISIONS: [u32; 4] = [0, 256, 2048, 24_000];
/// After this many misses in a row, parameters of other sizes are tried too.
const PATIENCE: usize = 60;
/// After this many generic draws in a row that the precision cannot judge, more are in vain.
const UNDECIDED_IN_A_ROW: usize = 24;

pub struct Sampler<'a> {
    space: &'a Space,
    component: Option<&'a Component<'a>>,
    budget: &'a Budget,
    evaluation: Box<dyn Evaluate + 'a>,
    precision: usize,
    sample: Sample,
    /// The steps with something to choose.
    free_steps: Vec<StepIndex>,
    random: Random,
    /// Parameters that keep their value, by their places.
    pinned: Vec<(usize, Ratio)>,
    pub last_miss: Option<Miss>,
}

impl<'a> Sampler<'a> {
    /// Without a component, all parameters are free and no figure can be placed in a case.
    pub fn new(space: &'a Space, component: Option<&'a Component<'a>>, budget: &'a Budget) -> Self {
        let steps = space.statement.steps.iter().enumerate();
        Sampler {
            evaluation: Box::new(Evaluation::<Narrow>::new(space, component, 0, budget)),
            precision: 0,
            sample: Sample::new(&space.statement),
            free_steps: steps
                .filter(|(_, step)| step.is_choice() || step.is_parameter())
                .map(|(index, _)| index)
                .collect(),
            random: Random::new(0),
            pinned: Vec::new(),
            last_miss: None,
            space,
            component,
            budget,
        }
    }

    /// Goes on to the next precision, if there is one.
    pub fn sharpen(&mut self) -> bool {
        let Some(&bits) = PRECISIONS.get(self.precision + 1) else { return false };
        self.precision += 1;
        self.evaluation = Box::new(Evaluation::<Wide>::new(self.space, self.component, bits, self.budget));
        true
    }

    pub fn bits(&self) -> u32 {
        PRECISIONS[self.precision]
    }

    pub fn pin(&mut self, values: &[(Var, f64)]) {
        self.pinned =
            values.iter().filter_map(|&(var, value)| Some((var.index(), ratio_of(value)?))).collect();
    }

    pub fn replay(&mut self, sample: &Sample) -> Result<Option<Figure>, Stop> {
        Ok(self.evaluation.run(sample, 0)?.ok())
    }

    /// A new figure, if one of so many attempts gives one. An unmet equation ends a search that has no component.
    pub fn next(&mut self, style: Style, attempts: usize) -> Result<Option<Figure>, Stop> {
        let (mut from, mut reach, mut undecided) = (0, 1.5, 0);
        for attempt in 0..attempts {
            if from == 0 && attempt > PATIENCE {
                reach = 10f64.powf(self.random.real(-1.0, 1.0).powi(3) * 4.0);
            }
            self.sample.redraw(&self.space.statement, from, style, reach, &mut self.random);
            self.pinned.iter().for_each(|&(place, value)| self.sample.parameters[place] = value);
            let miss = match self.evaluation.run(&self.sample, from)? {
                Ok(figure) => return Ok(Some(figure)),
                Err(miss) => *self.last_miss.insert(miss),
            };
            undecided = if matches!(miss, Miss::Undecided(_)) { undecided + 1 } else { 0 };
            from = match miss {
                _ if undecided == UNDECIDED_IN_A_ROW && style == Style::Generic => return Ok(None),
                Miss::Equation if self.component.is_none() => return Ok(None),
                Miss::Violates(index)
                    if self.component.is_none_or(|component| component.chain.is_empty()) =>
                {
                    self.retreat(index)
                }
                _ => 0,
            };
        }
        Ok(None)
    }

    /// The step to choose anew from: mostly one of the last free ones, and now and then the start.
    fn retreat(&mut self, failed: StepIndex) -> StepIndex {
        let earlier = self.free_steps.partition_point(|&index| index <= failed);
        let back = 1 + self.random.word().trailing_zeros() as usize + self.random.below(2) as usize;
        if back >= earlier || self.random.below(12) == 0 { 0 } else { self.free_steps[earlier - back] }
    }

    /// Whether the last figure certainly lies in a case of the component.
    pub fn lies_in(&self, case: &Identity) -> Result<bool, Stop> {
        self.evaluation.lies_in(case)
    }
}
