/// What a matrix holds, which decides what a gap in it means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Entries {
    /// There are no gaps.
    Numbers,
    /// A gap forbids that choice.
    Costs,
    /// Like costs, but the diagonal is ignored and one triangle stands for both.
    Distances,
}
