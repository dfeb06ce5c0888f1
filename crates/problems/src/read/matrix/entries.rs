//! The kinds of matrix.

/// What a matrix holds, which decides what a gap in it means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Entries {
    /// Any numbers, with no gaps.
    Numbers,
    /// Costs, where a gap forbids that choice.
    Costs,
    /// Costs between cities. The diagonal is ignored, and one triangle may stand for both.
    Distances,
}
