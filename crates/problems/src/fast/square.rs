use std::ops::Index;

/// A square matrix, indexed by `(row, column)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Square<T> {
    n: usize,
    cells: Vec<T>,
}

impl<T> Square<T> {
    /// Makes an `n` by `n` matrix with `cell(row, column)` in each cell.
    pub fn new(n: usize, mut cell: impl FnMut(usize, usize) -> T) -> Self {
        Self {
            n,
            cells: (0..n * n).map(|i| cell(i / n, i % n)).collect(),
        }
    }

    /// The number of rows, and of columns.
    pub fn size(&self) -> usize {
        self.n
    }

    pub(crate) fn row(&self, row: usize) -> &[T] {
        &self.cells[row * self.n..][..self.n]
    }

    /// Every cell, row by row.
    pub(crate) fn cells(&self) -> &[T] {
        &self.cells
    }

    pub(super) fn is_symmetric(&self) -> bool
    where
        T: PartialEq,
    {
        (0..self.n).all(|i| (0..i).all(|j| self[(i, j)] == self[(j, i)]))
    }
}

impl<T> Index<(usize, usize)> for Square<T> {
    type Output = T;

    fn index(&self, (row, column): (usize, usize)) -> &T {
        &self.row(row)[column]
    }
}
