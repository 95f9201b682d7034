//! The largest set of variables that holds no leading monomial: its size is the ideal's dimension.
//!
//! The complement is a least set that meets the variables of every leading monomial, and is found
//! by branch and bound. Leading monomials in one variable, the usual kind, need no branching.

use super::layout::Layout;
use super::sparse::Sparse;
use crate::budget::{Budget, Stop};
use crate::sort::Sort;

/// The places of a largest independent set, given a basis that holds no constant. Of two sets of one
/// size it leans to the later places, which are the lesser variables.
pub fn independent_places<C>(
    layout: &Layout,
    basis: &[Sparse<C>],
    budget: &Budget,
) -> Result<Vec<usize>, Stop> {
    let support = |element: &Sparse<C>| layout.unpack(element.lead()).map(|(place, _)| place).collect();
    let mut supports: Vec<Vec<usize>> = basis.iter().map(support).collect();
    supports.order_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    supports.dedup();
    let mut states = vec![State::Open; layout.variables()];
    for support in supports.iter().take_while(|support| support.len() == 1) {
        states[support[0]] = State::Dependent;
    }
    supports.retain(|support| support.iter().all(|&place| states[place] == State::Open));
    let mut search = BranchAndBound { supports, states, best: None };
    search.branch(0, budget)?;
    let best = search.best.map_or_else(Vec::new, |(_, states)| states);
    Ok((0..best.len()).filter(|&place| best[place] != State::Dependent).collect())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Open,
    Dependent,
    Independent,
}

/// Keeps the recursion within a thread's stack.
const DEEPEST: usize = 2000;

struct BranchAndBound {
    supports: Vec<Vec<usize>>,
    states: Vec<State>,
    best: Option<(usize, Vec<State>)>,
}

impl BranchAndBound {
    fn branch(&mut self, chosen: usize, budget: &Budget) -> Result<(), Stop> {
        budget.spend((self.supports.len() + self.states.len()) as u64)?;
        if chosen > DEEPEST {
            return Err(Stop::Limit("the number of variables"));
        }
        let mut unmet: Vec<Vec<usize>> = (self.supports.iter())
            .filter(|support| support.iter().all(|&place| self.states[place] != State::Dependent))
            .map(|support| {
                support.iter().copied().filter(|&place| self.states[place] == State::Open).collect()
            })
            .collect();
        unmet.order_by_key(Vec::len);
        if self.best.as_ref().is_some_and(|(size, _)| chosen + self.count_disjoint(&unmet) >= *size) {
            return Ok(());
        }
        let Some(smallest) = unmet.into_iter().next() else {
            self.best = Some((chosen, self.states.clone()));
            return Ok(());
        };
        for &place in &smallest {
            self.states[place] = State::Dependent;
            self.branch(chosen + 1, budget)?;
            self.states[place] = State::Independent;
        }
        smallest.iter().for_each(|&place| self.states[place] = State::Open);
        Ok(())
    }

    /// Each of some supports that share no variable needs a choice of its own.
    fn count_disjoint(&self, supports: &[Vec<usize>]) -> usize {
        let mut used = vec![false; self.states.len()];
        let mut count = 0;
        for support in supports {
            if support.iter().all(|&place| !used[place]) {
                support.iter().for_each(|&place| used[place] = true);
                count += 1;
            }
        }
        count
    }
}
