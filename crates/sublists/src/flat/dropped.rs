/// The element that a sublist drops to give one of its immediate sublists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Dropped {
    /// Its position in the whole list, from 0.
    pub position: usize,
    /// Its position in the sublist, from 0. For `ace` giving `ae` the position is 2 and the rank 1.
    pub rank: usize,
}
