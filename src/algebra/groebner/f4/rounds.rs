//! The main loop of Faugère's F4, for any way to bring a matrix to echelon form.
//!
//! In a graded order a round takes all the tasks of the least degree, and in any other those of the
//! least monomial. A run that the budget stops goes on from the start of its round.

use super::matrix::{Builder, Matrix, Row, Shape};
use crate::algebra::groebner::layout::Layout;
use crate::algebra::groebner::pairs::{Pairs, Source, Task};
use crate::algebra::groebner::reduce::Divisors;
use crate::algebra::groebner::sparse::Sparse;
use crate::budget::{Budget, Stop};

pub struct Rounds<C> {
    layout: Layout,
    /// The inputs, and then the elements of the basis.
    polynomials: Vec<Sparse<C>>,
    inputs: usize,
    pairs: Pairs,
    divisors: Divisors,
}

impl<C: Clone> Rounds<C> {
    pub fn new(layout: &Layout, inputs: Vec<Sparse<C>>) -> Self {
        let (pairs, divisors) = (Pairs::new(layout, &inputs), Divisors::default());
        Rounds { layout: layout.clone(), inputs: inputs.len(), polynomials: inputs, pairs, divisors }
    }

    /// A minimal basis, by increasing leading monomial. `echelon` gives the rows, by increasing first
    /// column, that span the targets of a matrix modulo its pivots.
    pub fn run(
        &mut self,
        budget: &Budget,
        mut echelon: impl FnMut(&Shape, &[Sparse<C>]) -> Result<Vec<Row<C>>, Stop>,
    ) -> Result<Vec<Sparse<C>>, Stop> {
        while let Some(least) = self.pairs.tasks.iter().map(|task| &task.top).min().cloned() {
            budget.spend(self.pairs.tasks.len() as u64)?;
            let (layout, degree) = (&self.layout, self.layout.degree(&least));
            let is_graded = layout.is_graded();
            let is_due =
                |task: &Task| if is_graded { layout.degree(&task.top) == degree } else { task.top == least };
            let matrix = self.matrix(self.pairs.tasks.iter().filter(|task| is_due(task)), budget)?;
            let rows = echelon(&matrix.shape, &self.polynomials)?;
            self.pairs.tasks.retain(|task| !is_due(task));
            let mut work = 0;
            // From the greatest down, so that each element displaces its multiples.
            for row in rows {
                work += self.add(matrix.polynomial(row, &self.layout))?;
            }
            budget.spend(work)?;
        }
        let active = self.pairs.active().iter();
        let mut basis: Vec<_> =
            active.map(|&element| self.polynomials[self.inputs + element].clone()).collect();
        basis.sort_by(|a, b| a.lead().cmp(b.lead()));
        Ok(basis)
    }

    fn matrix<'a>(&self, tasks: impl Iterator<Item = &'a Task>, budget: &Budget) -> Result<Matrix, Stop> {
        let mut builder = Builder::new(&self.layout, budget);
        let mut halves = Vec::new();
        for task in tasks {
            match task.source {
                Source::Input(input) => builder.whole_target(input, &self.polynomials[input])?,
                Source::Pair(f, g) => {
                    halves.extend([f, g].map(|element| (&task.top[..], self.inputs + element)))
                }
            }
        }
        halves.sort_by_key(|&(top, index)| (top, self.polynomials[index].len(), index));
        halves.dedup();
        for group in halves.chunk_by(|a, b| a.0 == b.0) {
            let (top, shortest) = group[0];
            builder.pivot(shortest, &self.polynomials[shortest], top)?;
            for &(_, index) in &group[1..] {
                builder.target(index, &self.polynomials[index], top)?;
            }
        }
        builder.finish(&self.layout, &self.polynomials, &self.divisors)
    }

    /// Gives the work that it took.
    fn add(&mut self, element: Sparse<C>) -> Result<u64, Stop> {
        let (layout, lead) = (&self.layout, element.lead());
        let work = self.pairs.insert(layout, lead, layout.degree(lead))?;
        self.divisors.retain(|old| !layout.divides(lead, self.polynomials[old].lead()));
        self.divisors.insert_weighted(self.polynomials.len(), element.len() as u64, layout.mask(lead));
        self.polynomials.push(element);
        Ok(work)
    }
}
