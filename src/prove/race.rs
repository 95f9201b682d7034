//! Racing frames against each other.
//!
//! No frame wins everywhere, and a bad one can cost a thousand times as much as a good one. Each gets turns of
//! doubling length, and the further it has got for its work, the more turns. Turns are counted in work, so the
//! same frame wins on every run.

use std::rc::Rc;

use crate::algebra::cases::{Exploration, Explorer, Reducer, Space};
use crate::allowance;
use crate::budget::{Budget, Ending, Stop, TraceEvent};
use crate::geometry::Theorem;
use crate::translate::{Frame, Plan, Translation, translate};

/// How many turns a frame stays behind the leader, by the number of frames that are ahead of it.
const HANDICAPS: [usize; 5] = [0, 2, 3, 3, 4];

pub struct Winner<'b, R> {
    pub translation: Translation,
    pub plan: Plan,
    pub exploration: Exploration<'b, R>,
}

struct Entrant<'b, R> {
    frame: Frame,
    started: Option<(Translation, Explorer<'b, R>)>,
    /// After each turn.
    progress: Vec<f64>,
}

/// Lower for the entrant whose turn should come sooner. Earlier ones are the more promising.
fn delay<R>(entrants: &[Entrant<R>], place: usize) -> usize {
    let own = &entrants[place].progress;
    let Some(turn) = own.len().checked_sub(1) else { return place.saturating_sub(1).min(4) };
    let is_ahead = |(other, entrant): &(usize, &Entrant<R>)| {
        entrant
            .progress
            .get(turn)
            .is_some_and(|&theirs| theirs > own[turn] || (theirs == own[turn] && *other < place))
    };
    own.len() + HANDICAPS[entrants.iter().enumerate().filter(is_ahead).count().min(HANDICAPS.len() - 1)]
}

/// A race can be stopped at any time, and run on with little lost.
pub struct Race<'b, R> {
    entrants: Vec<Entrant<'b, R>>,
    plan: Plan,
}

impl<'b, R: Reducer> Race<'b, R> {
    pub fn new(frames: Vec<Frame>, plan: Plan) -> Self {
        let entrants = frames.into_iter().map(|frame| Entrant { frame, started: None, progress: Vec::new() });
        Race { entrants: entrants.collect(), plan }
    }

    pub fn run(&mut self, theorem: &Theorem, budget: &'b Budget) -> Result<Winner<'b, R>, Stop> {
        let (Race { entrants, plan }, mut limit) = (self, Stop::Limit("the frames"));
        while let Some(place) =
            (0..entrants.len()).min_by_key(|&place| (delay(entrants, place), entrants[place].progress.len()))
        {
            let (is_alone, entrant, start) = (entrants.len() == 1, &mut entrants[place], budget.spent());
            let (translation, mut explorer) = match entrant.started.take() {
                Some(started) => started,
                None => {
                    let translation = translate(theorem, &entrant.frame, plan)?;
                    let space = Rc::new(Space::new(translation.statement.clone()));
                    (translation, Explorer::new(space, budget)?)
                }
            };
            let first = allowance::FIRST_TURN
                .max(allowance::FIRST_TURN_OF_A_STEP * translation.statement.essential as u64);
            let turn = first.saturating_mul(2u64.saturating_pow(entrant.progress.len() as u32));
            let result = budget.attempt(if is_alone { u64::MAX } else { turn }, || explorer.resume());
            budget.trace(|| {
                let ending = match result {
                    Ok(Some(Some(_))) => Ending::Succeeded,
                    Ok(Some(None)) => Ending::Failed,
                    Ok(None) => Ending::Stopped(Stop::Work),
                    Err(stop) => Ending::Stopped(stop),
                };
                TraceEvent {
                    strategy: "turn of a frame",
                    detail: entrant.frame.describe(theorem),
                    work: budget.spent() - start,
                    ending,
                }
            });
            match result {
                Ok(Some(Some(exploration))) => {
                    return Ok(Winner { translation, plan: plan.clone(), exploration });
                }
                Ok(None) => {
                    entrant.progress.push(explorer.progress());
                    entrant.started = Some((translation, explorer));
                }
                Ok(Some(None)) => drop(entrants.remove(place)),
                Err(stop @ (Stop::Limit(_) | Stop::Memory)) => (limit, _) = (stop, entrants.remove(place)),
                Err(stop) => {
                    entrant.started = Some((translation, explorer));
                    return Err(stop);
                }
            }
        }
        Err(limit)
    }
}
