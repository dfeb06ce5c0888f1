use super::columns::Columns;
use crate::recurrence::split::Split;

pub struct Tables<W, S> {
    pub(super) split: Split<W>,
    pub(super) columns: Columns,
    pub(super) column_weights: Vec<W>,
    pub(super) column_sizes: Vec<u8>,
    /// The second stage of each step, by `|S| - 1` and element.
    pub(super) steps: Vec<Vec<S>>,
}
