//! Looks for figures: random ones first, then small changes to the best of them.

use std::f64::consts::PI;

use super::model::{Figure, Model, Sort};
use super::program::{Program, ROUNDING};
use super::solve::Equations;
use super::ugliness::Critic;
use super::{Drawing, fit};
use crate::budget::{Budget, Stop};
use crate::figure::Place;
use crate::geometry::Theorem;
use crate::random::Random;
use crate::sort::Sort as _;

/// How many figures to try, unless the work runs out first.
#[derive(Clone, Copy)]
pub struct Effort {
    pub tries: usize,
    pub work: u64,
}

const FIND_ANY: Effort = Effort { tries: 20_000, work: 12_000_000 };
const FIND_TRUE: Effort = Effort { tries: 300, work: 800_000 };
const SAMPLE: Effort = Effort { tries: 400, work: 600_000 };
const RIVALS: usize = 5;
const IMPROVE: Effort = Effort { tries: 200, work: 300_000 };
pub const POLISH: Effort = Effort { tries: 600, work: 900_000 };
/// The author's figure is kept unless it is this many times as ugly as ours.
const AUTHOR_LEEWAY: f64 = 3.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wish {
    Any,
    ClaimsHold,
}

pub struct Search<'a, 'm> {
    pub theorem: &'a Theorem,
    pub model: &'m Model,
    pub budget: &'m Budget,
    equations: Equations<'m>,
    random: Random,
}

/// The model of as many objects as a figure is found for, and that figure.
pub fn buildable(theorem: &Theorem, model: Model, budget: &Budget) -> Result<(Model, Figure), Stop> {
    if let Some(figure) = Search::new(theorem, &model, budget).find(Wish::Any)? {
        return Ok((model, figure));
    }
    let mut owners: Vec<usize> = model.program.checks.iter().map(|check| check.owner).collect();
    owners.sort_unstable();
    owners.dedup();
    let unchecked = model.first_objects(owners.first().copied().unwrap_or(0));
    let figure = Search::new(theorem, &unchecked, budget).sample();
    let (mut found, mut built, mut unbuilt) = ((unchecked, figure), 0, owners.len());
    while built + 1 < unbuilt {
        let middle = built.midpoint(unbuilt);
        let part = model.first_objects(owners[middle]);
        match Search::new(theorem, &part, budget).find(Wish::Any)? {
            Some(figure) => (found, built) = ((part, figure), middle),
            None => unbuilt = middle,
        }
    }
    Ok(found)
}

impl<'a, 'm> Search<'a, 'm> {
    pub fn new(theorem: &'a Theorem, model: &'m Model, budget: &'m Budget) -> Self {
        Search { theorem, model, budget, equations: Equations::of(model), random: Random::new(0xf16) }
    }

    /// Counts the tries that an effort allows.
    fn tries(&self, effort: Effort) -> impl Iterator<Item = usize> + use<'m> {
        let (budget, end) = (self.budget, self.budget.spent().saturating_add(effort.work));
        (0..effort.tries).take_while(move |&count| count < 3 || budget.spent() < end)
    }

    fn value(&mut self, sort: Sort, size: f64) -> f64 {
        match sort {
            Sort::Length => size * self.random.real(-1.0, 1.0),
            Sort::PositiveLength => size * self.random.real(0.3, 1.2),
            Sort::Fraction if self.random.below(4) == 0 => self.random.real(-1.0, 2.0),
            Sort::Fraction => self.random.real(0.15, 0.85),
            Sort::Radians => self.random.real(-PI, PI),
            Sort::Choice if self.random.coin() => 1.0,
            Sort::Choice => -1.0,
        }
    }

    pub fn sample(&mut self) -> Figure {
        let model = self.model;
        let size = model.sizes[self.random.below(model.sizes.len() as u64) as usize];
        Figure {
            parameters: model.parameters.iter().map(|parameter| self.value(parameter.sort, size)).collect(),
            size,
        }
    }

    /// Moves one object, or all of them, by up to `reach` strides. With a reach of 1, an object may jump anywhere.
    fn vary(&mut self, figure: &Figure, reach: f64) -> Figure {
        let (mut varied, parameters) = (figure.clone(), &self.model.parameters);
        let Some(picked) = parameters.get(self.random.below(parameters.len() as u64) as usize) else {
            return varied;
        };
        let manner = self.random.below(8);
        let (moves_all, jumps) = (manner < 2, manner == 2 && reach >= 1.0);
        let step = reach * self.random.real(-3.5, -0.7).exp() * if moves_all { 0.5 } else { 1.0 };
        for (value, parameter) in varied.parameters.iter_mut().zip(parameters) {
            match (parameter.owner == picked.owner, parameter.sort) {
                (true, Sort::Choice) if reach >= 1.0 => *value = -*value,
                (true, sort) if jumps => *value = self.value(sort, figure.size),
                (false, _) if !moves_all => {}
                _ => *value += step * parameter.stride(figure.size) * self.random.real(-1.0, 1.0),
            }
        }
        varied
    }

    /// Meets the equations, and runs a program of the model.
    pub fn run(&self, program: &Program, figure: &mut Figure) -> Result<Vec<f64>, Stop> {
        self.equations.settle(figure, self.budget)?;
        self.budget.spend(program.work())?;
        Ok(program.run(&figure.parameters, ROUNDING))
    }

    /// Alternates new samples with changes to the figure that fails the fewest checks.
    pub fn find(&mut self, wish: Wish) -> Result<Option<Figure>, Stop> {
        let program = &self.model.program;
        let (mut nearest, mut fewest) = (self.sample(), usize::MAX);
        for count in self.tries(if wish == Wish::Any { FIND_ANY } else { FIND_TRUE }) {
            let mut figure = if count % 2 == 0 { self.sample() } else { self.vary(&nearest, 2.0) };
            let registers = self.run(program, &mut figure)?;
            let unmet_wish = wish == Wish::ClaimsHold && !program.claims_hold(&registers);
            let unplaced = self.model.points_in(&registers).iter().any(|at| !at.is_finite());
            match program.failures(&registers) + usize::from(unmet_wish) + usize::from(unplaced) {
                0 => return Ok(Some(figure)),
                failures if failures <= fewest => (nearest, fewest) = (figure, failures),
                _ => {}
            }
        }
        Ok(None)
    }

    /// A figure close by in which every parameter is different, or the same figure if there is none.
    pub fn nearby(&mut self, figure: &Figure) -> Result<Figure, Stop> {
        let program = &self.model.program;
        for _ in 0..12 {
            let mut moved = figure.clone();
            for (value, parameter) in moved.parameters.iter_mut().zip(&self.model.parameters) {
                *value += parameter.stride(figure.size) * self.random.real(-0.01, 0.01);
            }
            if program.failures(&self.run(program, &mut moved)?) == 0 {
                return Ok(moved);
            }
        }
        Ok(figure.clone())
    }

    /// A judge of the figures that are drawn with the same strokes as this one.
    pub fn critic(&mut self, figure: &Figure) -> Result<Critic, Stop> {
        Critic::new(&Drawing::of(self, figure.clone(), false)?, self.budget)
    }

    pub fn judge(&self, critic: &Critic, mut figure: Figure) -> Result<(f64, Figure), Stop> {
        let registers = self.run(&critic.program, &mut figure)?;
        Ok((critic.ugliness(&registers, self.budget)?, figure))
    }

    /// Keeps each change that makes the figure less ugly and that `allows` agrees to.
    pub fn climb(
        &mut self,
        critic: &Critic,
        mut best: (f64, Figure),
        (effort, reach): (Effort, f64),
        allows: impl Fn(&Figure) -> Result<bool, Stop>,
    ) -> Result<(f64, Figure), Stop> {
        for _ in self.tries(effort).take(40 * self.model.parameters.len()) {
            let varied = self.vary(&best.1, reach);
            let judged = self.judge(critic, varied)?;
            if judged.0 < best.0 && allows(&judged.1)? {
                best = judged;
            }
        }
        Ok(best)
    }

    /// The best figure found from a valid one, and whether it is the author's.
    pub fn handsome(&mut self, start: Figure) -> Result<(Figure, bool), Stop> {
        let by_ugliness = |a: &(f64, Figure), b: &(f64, Figure)| a.0.total_cmp(&b.0);
        let critic = self.critic(&start)?;
        let mut rivals = vec![self.judge(&critic, start)?];
        for _ in self.tries(SAMPLE) {
            let sample = self.sample();
            rivals.extend(Some(self.judge(&critic, sample)?).filter(|(ugliness, _)| ugliness.is_finite()));
            rivals.order_by(by_ugliness);
            rivals.truncate(RIVALS);
        }
        // The first figure may have been a degenerate one, with other strokes.
        let critic = self.critic(&rivals[0].1)?;
        for rival in &mut rivals {
            let judged = self.judge(&critic, rival.1.clone())?;
            *rival = self.climb(&critic, judged, (IMPROVE, 1.0), |_| Ok(true))?;
        }
        rivals.order_by(by_ugliness);
        let (ugliness, ours) = self.climb(&critic, rivals.swap_remove(0), (POLISH, 1.0), |_| Ok(true))?;
        if self.theorem.hints.is_empty() {
            return Ok((ours, false));
        }
        let mut hints: Vec<_> =
            self.theorem.hints.iter().map(|&(point, at)| (point.into(), Place::Point(at))).collect();
        hints.order_by_key(|(id, _)| *id);
        let hinted = fit::fit(self.model, &ours.parameters, &hints, self.budget)?;
        let (hinted_ugliness, hinted) = self.judge(&critic, hinted)?;
        Ok(if hinted_ugliness < AUTHOR_LEEWAY * (ugliness + 5.0) { (hinted, true) } else { (ours, false) })
    }
}
