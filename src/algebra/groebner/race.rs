//! Several ways to the same basis take turns, with growing shares of work, until one arrives.
//!
//! Which way is quick cannot be told from the input, and they differ by orders of magnitude. The
//! turns cost a small factor over the best one, and nothing when the first turn is enough.

use std::rc::Rc;

use super::buchberger::{Buchberger, Reduced, Selection};
use super::coefficient::Coefficient;
use super::layout::Layout;
use super::sparse::{Sparse, convert_all};
use crate::budget::{Budget, Stop};

/// About a millisecond.
const FIRST_TURN: u64 = 100_000;

/// The ideal of `known`, which is a reduced basis, and `inputs`. None of them is zero.
pub struct Generators<C> {
    pub layout: Layout,
    pub known: Vec<Sparse<C>>,
    pub inputs: Vec<Sparse<C>>,
}

/// What the routes of a race share.
pub type Problem<C> = Rc<Generators<C>>;

impl<C: Clone> Generators<C> {
    pub fn problem(layout: &Layout, inputs: Vec<Sparse<C>>) -> Problem<C> {
        Rc::new(Generators { layout: layout.clone(), known: Vec::new(), inputs })
    }

    pub fn is_homogeneous(&self) -> bool {
        let degree = |monomial| self.layout.degree(monomial);
        self.known
            .iter()
            .chain(&self.inputs)
            .all(|p| p.monomials().all(|monomial| degree(monomial) == degree(p.lead())))
    }

    /// All the generators, in another layout.
    pub fn generators(&self, layout: &Layout) -> Result<Vec<Sparse<C>>, Stop> {
        self.known.iter().chain(&self.inputs).map(|p| p.convert(&self.layout, layout)).collect()
    }
}

/// A computation that the budget may stop, and that goes on when it is called again.
pub type Route<C> = Box<dyn FnMut(&Budget) -> Result<Reduced<C>, Stop>>;

pub struct Race<C> {
    /// Each route with its share of a turn.
    routes: Vec<(u64, Route<C>)>,
    turn: u64,
    /// The route whose turn it is, and the work it has had of it. A race may itself be a route.
    next: usize,
    had: u64,
}

impl<C> Race<C> {
    pub fn new(routes: Vec<(u64, Route<C>)>) -> Self {
        Race { routes, turn: FIRST_TURN, next: 0, had: 0 }
    }

    pub fn run(&mut self, budget: &Budget) -> Result<Reduced<C>, Stop> {
        if let [(_, only)] = &mut self.routes[..] {
            return only(budget);
        }
        loop {
            let (share, route) = &mut self.routes[self.next];
            let (before, due) = (budget.spent(), self.turn.saturating_mul(*share).saturating_sub(self.had));
            let result = budget.attempt(due, || route(budget));
            self.had += budget.spent() - before;
            if let Some(basis) = result? {
                return Ok(basis);
            }
            (self.next, self.had) = ((self.next + 1) % self.routes.len(), 0);
            if self.next == 0 {
                self.turn = self.turn.saturating_add(self.turn / 2);
            }
        }
    }
}

/// The value in `slot`, which is made first if it is not there.
pub fn once<T>(slot: &mut Option<T>, make: impl FnOnce() -> Result<T, Stop>) -> Result<&mut T, Stop> {
    let value = slot.take().map_or_else(make, Ok)?;
    Ok(slot.insert(value))
}

/// Buchberger's algorithm on the problem as it stands.
pub fn direct<C: Coefficient>(problem: Problem<C>, selection: Selection) -> Route<C> {
    let mut run = None;
    Box::new(move |budget| {
        let start =
            || Buchberger::new(&problem.layout, problem.known.to_vec(), problem.inputs.to_vec(), selection);
        run.get_or_insert_with(start).run(budget)
    })
}

/// Buchberger's algorithm on the homogenised generators, where no degree runs ahead of the others.
pub fn homogenized<C: Coefficient>(problem: Problem<C>) -> Route<C> {
    let (mut above, mut below) = (None, None);
    Box::new(move |budget| {
        let finish = once(&mut below, || {
            let layout = problem.layout.homogenized();
            let start =
                || Ok(Buchberger::new(&layout, Vec::new(), problem.generators(&layout)?, Selection::Normal));
            let basis = once(&mut above, start)?.run(budget)?;
            dehomogenize(basis, &layout, &problem.layout)
        })?;
        finish.run(budget)
    })
}

/// A basis in the layout `from` stays one when the extra variable is set to one. What is given back
/// has only to reduce it.
pub fn dehomogenize<C: Coefficient>(
    basis: Reduced<C>,
    from: &Layout,
    to: &Layout,
) -> Result<Buchberger<C>, Stop> {
    let elements = convert_all(&basis.elements, from, to)?;
    Ok(Buchberger::new(to, elements, Vec::new(), Selection::Normal).after(basis.contents))
}
