//! Racing frames against each other.
//!
//! No frame wins everywhere, and a bad one can cost a thousand times as much as a good one. Each gets turns of
//! doubling length, and the further it has got for its work, the more turns. Turns are counted in work, so the
//! same frame wins on every run.

use std::rc::Rc;

use super::degeneracy::Degeneracy;
use super::strata::StrataSearch;
use crate::algebra::cases::{Exploration, Explorer, Reducer, Space};
use crate::allowance;
use crate::budget::{Budget, Ending, Stop, TraceEvent};
use crate::geometry::Theorem;
use crate::translate::{Frame, Plan, Translation, translate};

/// How many turns a frame stays behind the leader, by the number of frames that are ahead of it.
const HANDICAPS: [usize; 5] = [0, 2, 3, 3, 4];
/// The turns that the leader has before a frame with a later plan starts. What is that quick keeps the first plan.
const HEAD_START: usize = 6;

pub struct Winner<'b, R> {
    pub translation: Translation,
    pub plan: Plan,
    pub exploration: Exploration<'b, R>,
    /// The degeneracies whose figures were not explored.
    pub excluded: Vec<Degeneracy>,
}

/// How a frame looks for the cases.
enum Runner<'b, R> {
    ByComponents(Explorer<'b, R>),
    ByStrata(StrataSearch<'b, R>),
}

/// How a turn ends, if the work suffices.
enum Finish<'b, R> {
    Explored(Exploration<'b, R>),
    StrataAreExplored,
    /// Equations bind parameters that are not real.
    GivesUp,
}

impl<'b, R: Reducer> Runner<'b, R> {
    fn new(translation: &Translation, plan: &Plan, budget: &'b Budget) -> Result<Self, Stop> {
        let space = Rc::new(Space::new(translation.statement.clone()));
        Ok(match plan.equations_last {
            true => Runner::ByStrata(StrataSearch::new(space, budget)?),
            false => Runner::ByComponents(Explorer::new(space, budget)?),
        })
    }

    fn resume(&mut self, theorem: &Theorem, translation: &Translation) -> Result<Finish<'b, R>, Stop> {
        match self {
            Runner::ByComponents(explorer) => {
                Ok(explorer.resume()?.map_or(Finish::GivesUp, Finish::Explored))
            }
            Runner::ByStrata(search) => {
                search.resume(theorem, translation).map(|()| Finish::StrataAreExplored)
            }
        }
    }

    fn progress(&self) -> f64 {
        match self {
            Runner::ByComponents(explorer) => explorer.progress(),
            Runner::ByStrata(search) => search.progress(),
        }
    }
}

struct Entrant<'b, R> {
    frame: Frame,
    /// The place of its plan. It is compared only with the frames that have the same.
    plan: usize,
    started: Option<(Translation, Runner<'b, R>)>,
    /// After each turn.
    progress: Vec<f64>,
}

/// Lower for the entrant whose turn should come sooner. Earlier ones are the more promising.
fn delay<R>(entrants: &[Entrant<R>], place: usize) -> usize {
    let Entrant { plan, progress: own, .. } = &entrants[place];
    let rivals = || entrants.iter().enumerate().filter(|(_, entrant)| entrant.plan == *plan);
    let is_ahead = |turn: usize, (other, entrant): &(usize, &Entrant<R>)| {
        let theirs = entrant.progress.get(turn);
        theirs.is_some_and(|&theirs| theirs > own[turn] || (theirs == own[turn] && *other < place))
    };
    let delay = match own.len().checked_sub(1) {
        None => rivals().filter(|(other, _)| *other < place).count().saturating_sub(1).min(4),
        Some(turn) => {
            let ahead = rivals().filter(|rival| is_ahead(turn, rival)).count();
            own.len() + HANDICAPS[ahead.min(HANDICAPS.len() - 1)]
        }
    };
    if *plan == 0 { delay } else { delay.max(HEAD_START) }
}

/// A race can be stopped at any time, and run on with little lost.
pub struct Race<'b, R> {
    entrants: Vec<Entrant<'b, R>>,
    plans: Vec<Plan>,
}

impl<'b, R: Reducer> Race<'b, R> {
    pub fn new(frames: Vec<Frame>, plan: Plan) -> Self {
        Race { entrants: Vec::new(), plans: Vec::new() }.with(frames, plan)
    }

    /// Enters the frames with a further plan.
    pub fn with(mut self, frames: Vec<Frame>, plan: Plan) -> Self {
        let entrant = |frame| Entrant { frame, plan: self.plans.len(), started: None, progress: Vec::new() };
        self.entrants.extend(frames.into_iter().map(entrant));
        self.plans.push(plan);
        self
    }

    pub fn run(&mut self, theorem: &Theorem, budget: &'b Budget) -> Result<Winner<'b, R>, Stop> {
        let (Race { entrants, plans }, mut limit) = (self, Stop::Limit("the frames"));
        while let Some(place) =
            (0..entrants.len()).min_by_key(|&place| (delay(entrants, place), entrants[place].progress.len()))
        {
            let (is_alone, entrant, start) = (entrants.len() == 1, &mut entrants[place], budget.spent());
            let plan = plans[entrant.plan].clone();
            let (translation, mut runner) = match entrant.started.take() {
                Some(started) => started,
                None => {
                    let translation = translate(theorem, &entrant.frame, &plan)?;
                    match Runner::new(&translation, &plan, budget) {
                        Ok(runner) => (translation, runner),
                        Err(stop @ Stop::Limit(_)) => {
                            (limit, _) = (stop, entrants.remove(place));
                            continue;
                        }
                        Err(stop) => return Err(stop),
                    }
                }
            };
            let first = allowance::FIRST_TURN
                .max(allowance::FIRST_TURN_OF_A_STEP * translation.statement.essential as u64);
            let turn = first.saturating_mul(2u64.saturating_pow(entrant.progress.len() as u32));
            let work = if is_alone { u64::MAX } else { turn };
            let result = budget.attempt(work, || runner.resume(theorem, &translation));
            budget.trace(|| {
                let ending = match result {
                    Ok(Some(Finish::GivesUp)) => Ending::Failed,
                    Ok(Some(_)) => Ending::Succeeded,
                    Ok(None) => Ending::Stopped(Stop::Work),
                    Err(stop) => Ending::Stopped(stop),
                };
                TraceEvent {
                    strategy: if plan.equations_last {
                        "turn of a frame, by strata"
                    } else {
                        "turn of a frame"
                    },
                    detail: entrant.frame.describe(theorem),
                    work: budget.spent() - start,
                    ending,
                }
            });
            match (result, runner) {
                (Ok(Some(Finish::Explored(exploration))), _) => {
                    return Ok(Winner { translation, plan, exploration, excluded: Vec::new() });
                }
                (Ok(Some(Finish::StrataAreExplored)), Runner::ByStrata(search)) => {
                    let (exploration, excluded) = search.finish(budget)?;
                    return Ok(Winner { translation, plan, exploration, excluded });
                }
                (Ok(Some(_)), _) => drop(entrants.remove(place)),
                (Ok(None), runner) => {
                    entrant.progress.push(runner.progress());
                    entrant.started = Some((translation, runner));
                }
                (Err(stop @ (Stop::Limit(_) | Stop::Memory)), _) => {
                    (limit, _) = (stop, entrants.remove(place))
                }
                (Err(stop), runner) => {
                    entrant.started = Some((translation, runner));
                    return Err(stop);
                }
            }
        }
        Err(limit)
    }
}
