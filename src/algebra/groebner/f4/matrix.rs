//! Symbolic preprocessing: multiples of polynomials as the rows of a matrix, with a pivot row for
//! every monomial that can be reduced.

use crate::algebra::groebner::layout::{Layout, Monomial, shift_between};
use crate::algebra::groebner::reduce::Divisors;
use crate::algebra::groebner::sparse::Sparse;
use crate::algebra::groebner::table::Table;
use crate::budget::{Budget, Stop};

/// A monomial multiple of a polynomial, which keeps the coefficients.
pub struct Multiple {
    pub polynomial: usize,
    /// Increasing, one for each term.
    pub columns: Vec<u32>,
}

impl Multiple {
    pub fn line<'a, C>(&'a self, coefficients: &'a [C]) -> Line<'a, C> {
        (&self.columns, coefficients)
    }
}

/// Which entries are not zero. No two pivots start in the same column.
pub struct Shape {
    pub width: usize,
    pub pivots: Vec<Multiple>,
    /// The rows to reduce.
    pub targets: Vec<Multiple>,
}

/// A row that owns its entries.
#[derive(Clone)]
pub struct Row<C> {
    /// Increasing.
    pub columns: Vec<u32>,
    pub coefficients: Vec<C>,
}

impl<C> Default for Row<C> {
    fn default() -> Self {
        Row { columns: Vec::new(), coefficients: Vec::new() }
    }
}

impl<C> Row<C> {
    pub fn push(&mut self, column: u32, coefficient: C) {
        self.columns.push(column);
        self.coefficients.push(coefficient);
    }

    pub fn line(&self) -> Line<'_, C> {
        (&self.columns, &self.coefficients)
    }
}

/// The columns and coefficients of a row.
pub type Line<'a, C> = (&'a [u32], &'a [C]);

pub struct Matrix {
    pub shape: Shape,
    table: Table,
    /// The number in `table` of each column's monomial. They decrease in the order.
    numbers: Vec<u32>,
}

impl Matrix {
    pub fn polynomial<C>(&self, row: Row<C>, layout: &Layout) -> Sparse<C> {
        let monomial = |&column: &u32| self.table.monomial(self.numbers[column as usize]);
        let monomials = row.columns.iter().flat_map(monomial).copied().collect();
        Sparse { words: layout.words(), monomials, coefficients: row.coefficients }
    }
}

/// Collects rows. Until it is finished their columns are the numbers of a table.
pub struct Builder<'a> {
    budget: &'a Budget,
    table: Table,
    shape: Shape,
}

impl<'a> Builder<'a> {
    pub fn new(layout: &Layout, budget: &'a Budget) -> Self {
        Builder {
            budget,
            table: Table::new(layout),
            shape: Shape { width: 0, pivots: Vec::new(), targets: Vec::new() },
        }
    }

    /// Adds as a target `p` itself, which may be zero. `index` names it.
    pub fn whole_target<C>(&mut self, index: usize, p: &Sparse<C>) -> Result<(), Stop> {
        let row = self.multiple(index, p, &Monomial::from_elem(0, p.words))?;
        self.shape.targets.push(row);
        Ok(())
    }

    /// Adds as a target the multiple of `p` with the leading monomial `top`.
    pub fn target<C>(&mut self, index: usize, p: &Sparse<C>, top: &[u64]) -> Result<(), Stop> {
        let row = self.multiple(index, p, &shift_between(p.lead(), top))?;
        self.shape.targets.push(row);
        Ok(())
    }

    /// The same as a pivot. No other may have been given for `top`.
    pub fn pivot<C>(&mut self, index: usize, p: &Sparse<C>, top: &[u64]) -> Result<(), Stop> {
        let row = self.multiple(index, p, &shift_between(p.lead(), top))?;
        self.shape.pivots.push(row);
        Ok(())
    }

    fn multiple<C>(&mut self, polynomial: usize, p: &Sparse<C>, shift: &[u64]) -> Result<Multiple, Stop> {
        self.budget.spend(16 + p.monomials.len() as u64 / 2)?;
        let mut columns = Vec::new();
        self.table.number(&p.monomials, shift, &mut columns)?;
        Ok(Multiple { polynomial, columns })
    }

    /// Adds a multiple of one of `divisors` for each monomial that has no pivot yet, and sorts the columns.
    pub fn finish<C>(
        mut self,
        layout: &Layout,
        elements: &[Sparse<C>],
        divisors: &Divisors,
    ) -> Result<Matrix, Stop> {
        let mut given = vec![false; self.table.len()];
        self.shape.pivots.iter().for_each(|pivot| given[pivot.columns[0] as usize] = true);
        let mut next = 0;
        while next < self.table.len() {
            self.budget.spend(16 + divisors.len() as u64 / 4)?;
            let monomial = self.table.monomial(next as u32);
            if given.get(next) != Some(&true)
                && let Some(element) = divisors.find(layout, elements, monomial)
            {
                let p = &elements[element];
                let row = self.multiple(element, p, &shift_between(p.lead(), monomial))?;
                self.shape.pivots.push(row);
            }
            next += 1;
        }
        let Builder { table, mut shape, .. } = self;
        shape.width = table.len();
        let mut numbers: Vec<u32> = (0..table.len() as u32).collect();
        numbers.sort_unstable_by(|&a, &b| table.monomial(b).cmp(table.monomial(a)));
        let mut columns = vec![0; table.len()];
        numbers.iter().zip(0..).for_each(|(&number, column)| columns[number as usize] = column);
        for row in shape.pivots.iter_mut().chain(&mut shape.targets) {
            row.columns.iter_mut().for_each(|entry| *entry = columns[*entry as usize]);
        }
        Ok(Matrix { shape, table, numbers })
    }
}
