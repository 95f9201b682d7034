//! The critical pairs that remain, pruned by the criteria of Gebauer and Möller.

use super::layout::{Layout, Monomial};
use super::sparse::Sparse;
use crate::budget::Stop;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    /// A generator that has not been reduced yet, by its place among the inputs.
    Input(usize),
    /// The S-polynomial of two elements.
    Pair(usize, usize),
}

#[derive(Clone, Debug)]
pub struct Task {
    pub source: Source,
    /// The least common multiple of a pair's leading monomials, or the leading monomial of an input.
    pub top: Monomial,
    /// The degree that the task would have, had the inputs been homogenised.
    pub sugar: u32,
}

struct Lead {
    monomial: Monomial,
    /// The element's sugar less the degree of `monomial`.
    excess: u32,
}

/// Knows the elements only by their leading monomials, and numbers them as they arrive.
#[derive(Default)]
pub struct Pairs {
    leads: Vec<Lead>,
    /// The elements whose leading monomial no later one divides.
    active: Vec<usize>,
    pub tasks: Vec<Task>,
}

impl Pairs {
    pub fn new<C>(layout: &Layout, inputs: &[Sparse<C>]) -> Self {
        let task = |(index, input): (usize, &Sparse<C>)| Task {
            source: Source::Input(index),
            top: Monomial::from_slice(input.lead()),
            sugar: input.degree(layout),
        };
        let tasks = inputs.iter().enumerate().filter(|(_, input)| !input.is_zero()).map(task).collect();
        Pairs { tasks, ..Pairs::default() }
    }

    pub fn active(&self) -> &[usize] {
        &self.active
    }

    pub fn excess(&self, element: usize) -> u32 {
        self.leads[element].excess
    }

    /// Adds an element whose pairs with the earlier ones are known to reduce to zero.
    pub fn adopt(&mut self, layout: &Layout, lead: &[u64], sugar: u32) {
        self.active.retain(|&old| !layout.divides(lead, &self.leads[old].monomial));
        self.active.push(self.leads.len());
        let excess = sugar.saturating_sub(layout.degree(lead));
        self.leads.push(Lead { monomial: Monomial::from_slice(lead), excess });
    }

    /// Adds an element and those of its pairs that are needed, and gives the work that took.
    pub fn insert(&mut self, layout: &Layout, lead: &[u64], sugar: u32) -> Result<u64, Stop> {
        let work = self.tasks.len() + self.active.len() * (4 + layout.variables() / 2);
        if layout.degree(lead) == 0 {
            self.tasks.clear();
        }
        self.drop_chained(layout, lead);
        let excess = sugar.saturating_sub(layout.degree(lead));
        let mut fresh = Vec::new();
        // A coprime pair reduces to zero, and in a minimal basis its lcm divides no other new one.
        for &old in self.active.iter().filter(|&&old| !layout.coprime(lead, &self.leads[old].monomial)) {
            let top = layout.lcm(lead, &self.leads[old].monomial)?;
            let sugar = layout.degree(&top).saturating_add(excess.max(self.excess(old)));
            fresh.push(Task { source: Source::Pair(old, self.leads.len()), top, sugar });
        }
        fresh.sort_unstable_by_key(|task| (layout.degree(&task.top), task.sugar, task.source));
        let first = self.tasks.len();
        for task in fresh {
            if !self.tasks[first..].iter().any(|kept| layout.divides(&kept.top, &task.top)) {
                self.tasks.push(task);
            }
        }
        self.adopt(layout, lead, sugar);
        Ok(work as u64)
    }

    /// Drops each pair that follows from the two smaller pairs of its members with `lead`.
    fn drop_chained(&mut self, layout: &Layout, lead: &[u64]) {
        self.tasks.retain(|task| {
            let Source::Pair(first, second) = task.source else { return true };
            let same_top = |member: usize| {
                layout.lcm(&self.leads[member].monomial, lead).is_ok_and(|top| top == task.top)
            };
            !layout.divides(lead, &task.top) || same_top(first) || same_top(second)
        });
    }
}
