use super::columns::Columns;
use crate::recurrence::split::Split;
use crate::recurrence::weight::Weight;

/// All that the inner loops look up, worked out before the first level.
pub struct StepTables<W, S> {
    pub(super) split: Split<W>,
    pub(super) columns: Columns,
    /// The weight of each column's subset.
    pub(super) column_weights: Vec<W>,
    /// The size of each column's subset. Not every target has an instruction that counts bits.
    pub(super) column_sizes: Vec<u8>,
    /// The second stage of each step, by `|S| - 1` and then by element.
    steps: Vec<Vec<S>>,
}

impl<W: Weight, S> StepTables<W, S> {
    /// Calls `step`, the first stage of the caller's step, for every element and size.
    pub(super) fn new(split: Split<W>, step: impl Fn(usize, usize) -> S) -> Self {
        let columns = Columns::new(split.aside());
        let subsets = &columns.subsets;
        let column_weights = subsets.iter().map(|&subset| split.aside_weight(subset)).collect();
        let column_sizes = subsets.iter().map(|subset| subset.len() as u8).collect();

        let steps = (1..=split.elements.len())
            .map(|size| split.elements.iter().map(|&x| step(x, size)).collect())
            .collect();
        Self {
            split,
            columns,
            column_weights,
            column_sizes,
            steps,
        }
    }

    /// The steps into the sublist at `column` of a row of level `k`, by the element that they add.
    #[inline(always)]
    pub(super) fn steps_into(&self, k: usize, column: usize) -> &[S] {
        let size = k + usize::from(self.column_sizes[column]);
        &self.steps[size - 1]
    }
}
