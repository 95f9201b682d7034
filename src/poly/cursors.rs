//! The next term of each of a few falling sequences of products. For so few, a scan beats a heap.

use smallvec::SmallVec;

/// The product of term `row` of one polynomial and term `column` of another.
pub(super) struct Cursor<M> {
    pub monomial: M,
    pub row: usize,
    pub column: usize,
}

#[derive(Default)]
pub(super) struct Cursors<M>(SmallVec<[Cursor<M>; 16]>);

impl<M: Clone + Ord> Cursors<M> {
    #[inline]
    pub fn push(&mut self, cursor: Cursor<M>) {
        self.0.push(cursor);
    }

    #[inline]
    pub fn greatest(&self) -> Option<M> {
        self.0.iter().map(|cursor| cursor.monomial.clone()).reduce(M::max)
    }

    /// Visits the cursors at `monomial`. `step` gets a row and a column, and gives the monomial of the next
    /// column, or `None` to remove the cursor.
    #[inline]
    pub fn advance(&mut self, monomial: &M, mut step: impl FnMut(usize, usize) -> Option<M>) {
        let cursors = &mut self.0[..];
        let mut live = cursors.len();
        for index in (0..live).rev() {
            let cursor = &mut cursors[index];
            if cursor.monomial != *monomial {
                continue;
            }
            if let Some(next) = step(cursor.row, cursor.column) {
                (cursor.monomial, cursor.column) = (next, cursor.column + 1);
            } else {
                live -= 1;
                cursors.swap(index, live);
            }
        }
        self.0.truncate(live);
    }
}
