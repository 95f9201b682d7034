//! Buchberger's algorithm without fractions, over the integers or over polynomials in parameters.
//!
//! A run that the budget stops keeps its state, and goes on when it is run again.

use super::coefficient::Coefficient;
use super::layout::Layout;
use super::pairs::{Pairs, Source, Task};
use super::reduce::{Dividend, Divisors, Goal};
use super::sparse::Sparse;
use crate::budget::{Budget, Stop};
use crate::sort::Sort;

/// Which task comes next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Selection {
    /// The least monomial. In a lex order this works up a triangular system from its foot.
    Normal,
    /// The least sugar, and then the least monomial.
    Sugar,
}

/// A reduced basis, by increasing leading monomial.
#[derive(Clone, Debug)]
pub struct Reduced<C> {
    pub elements: Vec<Sparse<C>>,
    /// The contents, other than numbers, that were divided out on the way.
    pub contents: Vec<C>,
}

impl<C> From<Vec<Sparse<C>>> for Reduced<C> {
    fn from(elements: Vec<Sparse<C>>) -> Self {
        Reduced { elements, contents: Vec::new() }
    }
}

pub struct Buchberger<C> {
    layout: Layout,
    selection: Selection,
    inputs: Vec<Sparse<C>>,
    elements: Vec<Sparse<C>>,
    pairs: Pairs,
    divisors: Divisors,
    dividend: Dividend<C>,
    contents: Vec<C>,
}

impl<C: Coefficient> Buchberger<C> {
    /// Prepares to add `inputs` to `known`, which must be a Gröbner basis.
    pub fn new(
        layout: &Layout,
        mut known: Vec<Sparse<C>>,
        inputs: Vec<Sparse<C>>,
        selection: Selection,
    ) -> Self {
        // From the greatest down, so that each element displaces its multiples.
        known.order_by(|a, b| b.lead().cmp(a.lead()));
        let mut pairs = Pairs::new(layout, &inputs);
        for element in &known {
            pairs.adopt(layout, element.lead(), element.degree(layout));
        }
        let mut divisors = Divisors::default();
        pairs.active().iter().for_each(|&element| divisors.insert(layout, &known, element));
        let dividend = Dividend::new(layout);
        let (layout, contents) = (layout.clone(), Vec::new());
        Buchberger { layout, selection, inputs, elements: known, pairs, divisors, dividend, contents }
    }

    /// Takes over the contents that an earlier stage divided out.
    pub fn after(mut self, contents: Vec<C>) -> Self {
        self.contents = contents;
        self
    }

    pub fn run(&mut self, budget: &Budget) -> Result<Reduced<C>, Stop> {
        while let Some(next) = self.select() {
            budget.spend(self.pairs.tasks.len() as u64 / 2)?;
            let (remainder, sugar) = self.reduce(&self.pairs.tasks[next].clone(), budget)?;
            self.pairs.tasks.swap_remove(next);
            if !remainder.is_zero() {
                self.add(remainder, sugar, budget)?;
            }
        }
        let mut minimal = self.pairs.active().to_vec();
        minimal.order_by_key(|&element| self.elements[element].lead());
        for &element in &minimal {
            let reducible = |monomial| self.divisors.find(&self.layout, &self.elements, monomial).is_some();
            if self.elements[element].monomials().skip(1).any(reducible) {
                self.reduce_tail(element, budget)?;
            }
        }
        let take =
            |&element: &usize| std::mem::replace(&mut self.elements[element], Sparse::zero(&self.layout));
        Ok(Reduced {
            elements: minimal.iter().map(take).collect(),
            contents: std::mem::take(&mut self.contents),
        })
    }

    fn select(&self) -> Option<usize> {
        let tasks = &self.pairs.tasks;
        let sugar = |task: &Task| if self.selection == Selection::Sugar { task.sugar } else { 0 };
        (0..tasks.len())
            .min_by_key(|&index| (sugar(&tasks[index]), &tasks[index].top[..], tasks[index].source))
    }

    fn reduce(&mut self, task: &Task, budget: &Budget) -> Result<(Sparse<C>, u32), Stop> {
        match task.source {
            Source::Input(input) => self.dividend.load(&self.inputs[input])?,
            Source::Pair(f, g) => {
                self.dividend.load_pair(&self.elements[f], &self.elements[g], &task.top, budget)?
            }
        }
        let remainder = self.divide(Goal::Remainder, budget)?;
        let steps = self.dividend.steps.iter();
        let sugar = steps.map(|&(element, degree)| degree.saturating_add(self.pairs.excess(element)));
        Ok((remainder, sugar.fold(task.sugar, u32::max)))
    }

    fn divide(&mut self, goal: Goal, budget: &Budget) -> Result<Sparse<C>, Stop> {
        let mut remainder =
            self.dividend.divide(&self.layout, &self.elements, &self.divisors, goal, budget)?;
        if !remainder.is_zero() {
            remainder.make_lead_positive();
            self.contents.extend(self.dividend.contents.drain(..).filter(|content| !content.is_number()));
        }
        Ok(remainder)
    }

    fn add(&mut self, mut element: Sparse<C>, mut sugar: u32, budget: &Budget) -> Result<(), Stop> {
        let layout = &self.layout;
        if layout.is_homogenized() {
            // Only the dehomogenised ideal matters, so the extra variable may be cancelled.
            element = element.convert(layout, layout)?;
            sugar = element.degree(layout);
        }
        let new = self.elements.len();
        let work = self.pairs.insert(layout, element.lead(), sugar)?;
        self.divisors.retain(|old| !layout.divides(element.lead(), self.elements[old].lead()));
        self.elements.push(element);
        self.divisors.insert(layout, &self.elements, new);
        budget.spend(work)?;
        // Divisors that are kept reduced have far smaller coefficients.
        let lead = self.elements[new].lead();
        let is_stale = |&old: &usize| {
            let tail = self.elements[old].monomials().skip(1);
            tail.take_while(|&monomial| monomial >= lead).any(|monomial| layout.divides(lead, monomial))
        };
        let mut stale: Vec<usize> = self.pairs.active().iter().copied().filter(is_stale).collect();
        stale.order_by_key(|&old| self.elements[old].lead());
        stale.into_iter().try_for_each(|old| self.reduce_tail(old, budget))
    }

    fn reduce_tail(&mut self, element: usize, budget: &Budget) -> Result<(), Stop> {
        self.dividend.load(&self.elements[element])?;
        self.elements[element] = self.divide(Goal::Tail, budget)?;
        self.divisors.insert(&self.layout, &self.elements, element);
        Ok(())
    }
}
