//! Drawing figures on a component, and giving each to the case that it lies in.

use std::rc::Rc;

use super::{Analysis, FIGURES_OF_A_CASE};
use crate::algebra::cases::{Component, Reducer};
use crate::budget::Stop;
use crate::figure::{Miss, Sampler, Style};
use crate::poly::Var;

/// Whether more precision might find what a search did not.
#[derive(PartialEq)]
pub(super) enum Sight {
    Clear,
    Blurred,
}

#[derive(Default)]
pub(super) struct Draws {
    pub count: usize,
    /// For each figure.
    pub attempts: usize,
    pub sharpenings: usize,
    pub pinned: Vec<(Var, f64)>,
    /// The search ends once this case has a figure.
    pub wanted: Option<usize>,
    /// Otherwise every third figure is of small numbers.
    pub only_generic: bool,
}

impl<'b, R: Reducer> Analysis<'b, R> {
    /// Searches for a figure of a case that is in no special position by chance.
    pub fn find_generic_figure(&mut self, place: usize) -> Result<(), Stop> {
        let draws =
            Draws { count: 300, attempts: 100, wanted: Some(place), only_generic: true, ..Draws::default() };
        self.sample(&self.case(place).component.clone(), draws).map(drop)
    }

    pub(super) fn sample(&mut self, component: &Rc<Component<'b>>, draws: Draws) -> Result<Sight, Stop> {
        let space = self.exploration.space.clone();
        let within =
            |&place: &usize| Rc::ptr_eq(component, &self.case(place).component) && place < self.examined;
        let places: Vec<usize> = self.alive().into_iter().filter(within).collect();
        let mut sampler = Sampler::new(&space, Some(component), self.budget);
        for _ in 0..draws.sharpenings {
            sampler.sharpen();
        }
        sampler.pin(&draws.pinned);
        // The generic draws that gave a figure of a case, and those that the precision spoilt.
        let (mut misses, mut clear, mut blurred) = (0, 0, 0);
        for round in 0..draws.count {
            let style = if round % 3 == 2 && !draws.only_generic {
                Style::Small(2 + round as i64 / 16)
            } else {
                Style::Generic
            };
            let Some(figure) = sampler.next(style, draws.attempts)? else {
                misses += 1;
                blurred += usize::from(
                    style == Style::Generic && matches!(sampler.last_miss, Some(Miss::Undecided(_))),
                );
                if misses > 8 + round / 2 { break } else { continue }
            };
            let mut home = None;
            for &place in &places {
                let claims = self.claims(place).unwrap_or_default();
                let agrees = claims.iter().zip(&figure.refutes).all(|(holds, refutes)| holds != refutes);
                if (agrees || draws.wanted == Some(place)) && sampler.lies_in(&self.case(place).identity())? {
                    home = Some((place, agrees));
                    break;
                }
            }
            match home {
                Some((place, true)) => {
                    clear += 1;
                    let kept = &mut self.figures[place];
                    kept.extend((kept.len() < FIGURES_OF_A_CASE).then_some(figure));
                }
                Some((_, false)) if style == Style::Generic => return Ok(Sight::Blurred),
                _ => blurred += usize::from(style == Style::Generic),
            }
            if draws.wanted.is_some_and(|place| self.is_real(place)) {
                break;
            }
        }
        Ok(if blurred > clear { Sight::Blurred } else { Sight::Clear })
    }
}
