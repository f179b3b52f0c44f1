//! A rectangle of values in one allocation.

use std::ops::{Index, IndexMut};

/// Indexed as `matrix[row][column]`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Matrix<T> {
    columns: usize,
    cells: Vec<T>,
}

impl<T> Matrix<T> {
    pub fn from_fn(rows: usize, columns: usize, mut cell: impl FnMut(usize, usize) -> T) -> Self {
        Matrix { columns, cells: (0..rows * columns).map(|at| cell(at / columns, at % columns)).collect() }
    }
}

impl<T> Index<usize> for Matrix<T> {
    type Output = [T];

    #[inline]
    fn index(&self, row: usize) -> &[T] {
        &self.cells[row * self.columns..][..self.columns]
    }
}

impl<T> IndexMut<usize> for Matrix<T> {
    #[inline]
    fn index_mut(&mut self, row: usize) -> &mut [T] {
        &mut self.cells[row * self.columns..][..self.columns]
    }
}
