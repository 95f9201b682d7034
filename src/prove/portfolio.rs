//! Racing frames against each other under growing shares of work.
//!
//! No frame wins everywhere, and a bad one can cost a thousand times as much as a good one. Shares are
//! counted in work, so the same frame wins on every run.

use std::rc::Rc;

use crate::algebra::cases::{Exploration, Reducer, Space};
use crate::budget::{Budget, Stop};
use crate::geometry::Theorem;
use crate::translate::{Frame, Plan, Translation, translate};

/// The share of the first, Cartesian frame in the first round: enough for the theorems of school books.
const FIRST_SHARE: u64 = 40_000;
const GROWTH: u64 = 4;

pub struct Winner<'b, R> {
    pub translation: Translation,
    pub exploration: Exploration<'b, R>,
}

struct Entrant {
    frame: Frame,
    translated: Option<(Translation, Rc<Space>)>,
    is_out: bool,
}

pub fn race<'b, R: Reducer>(
    theorem: &Theorem,
    frames: Vec<Frame>,
    plan: &Plan,
    budget: &'b Budget,
) -> Result<Winner<'b, R>, Stop> {
    let mut entrants: Vec<_> =
        frames.into_iter().map(|frame| Entrant { frame, translated: None, is_out: false }).collect();
    let (mut share, mut limit) = (FIRST_SHARE, Stop::Limit("the frames"));
    for round in 0.. {
        if entrants.iter().all(|entrant| entrant.is_out) {
            break;
        }
        let is_alone = entrants.iter().filter(|entrant| !entrant.is_out).count() == 1;
        let running = entrants.iter_mut().enumerate().filter(|(_, entrant)| !entrant.is_out);
        for (rank, entrant) in running.take(3 + 2 * round) {
            let (translation, space) = match entrant.translated.take() {
                Some(translated) => translated,
                None => {
                    let translation = translate(theorem, &entrant.frame, plan)?;
                    let space = Rc::new(Space::new(translation.statement.clone()));
                    (translation, space)
                }
            };
            let own = if is_alone {
                u64::MAX
            } else if rank == 1 {
                share.saturating_mul(GROWTH)
            } else {
                share
            };
            match budget.attempt(own, || Exploration::new(space.clone(), budget)) {
                Ok(Some(Some(exploration))) => return Ok(Winner { translation, exploration }),
                Ok(None) => entrant.translated = Some((translation, space)),
                Ok(Some(None)) => entrant.is_out = true,
                Err(stop @ (Stop::Limit(_) | Stop::Memory)) => (entrant.is_out, limit) = (true, stop),
                Err(stop) => return Err(stop),
            }
        }
        share = share.saturating_mul(GROWTH);
    }
    Err(limit)
}
