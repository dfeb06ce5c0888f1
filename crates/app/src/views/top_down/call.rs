//! The calls that `h` makes top-down, numbered in the order in which they are made.

use sublists::Sublist;

use crate::draw::{Direction, Target};

/// The longest list whose calls are drawn. It takes 823,059,745 calls.
pub const MAX_LEN: usize = 12;

/// One call of `h` in a top-down run. The tree of calls is far too large to build, so each call
/// works out its children when they are asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HCall {
    pub sublist: Sublist,
    /// How many calls are made before it.
    pub index: u64,
    /// Whether an earlier call had the same sublist.
    pub repeated: bool,
    /// The position that its caller dropped. For the first call, it is past the end of the list.
    dropped: usize,
}

/// How many calls of `h` a list of this length takes, its own included.
pub fn calls(len: usize) -> u64 {
    (2..=len as u64).fold(1, |calls_for_shorter, len| 1 + len * calls_for_shorter)
}

impl HCall {
    /// The first call, on the whole of a list of `n` elements.
    pub fn root(n: usize) -> Self {
        Self {
            sublist: Sublist::whole(n),
            index: 0,
            repeated: false,
            dropped: n,
        }
    }

    /// The calls that this one makes, in their order. A call on a single element makes none.
    pub fn children(self) -> impl Iterator<Item = Self> {
        let droppable = if self.sublist.len() > 1 {
            self.sublist
        } else {
            Sublist::EMPTY
        };
        // `subs` drops the last element first.
        (0..)
            .zip(droppable.positions().rev())
            .map(move |(earlier_siblings, dropped)| self.child(earlier_siblings, dropped))
    }

    fn child(self, earlier_siblings: u64, dropped: usize) -> Self {
        let sublist = self.sublist.without(dropped);
        Self {
            sublist,
            index: self.index + 1 + earlier_siblings * calls(sublist.len()),
            // The first way to a sublist drops its missing elements from right to left, so any way
            // that goes back to the right is a later one.
            repeated: self.repeated || dropped > self.dropped,
            dropped,
        }
    }

    pub fn target(self) -> Target {
        Target::Call(self.index, self.sublist)
    }

    /// The index of the first call that is made after this one has returned.
    pub fn end(self) -> u64 {
        self.index + calls(self.sublist.len())
    }

    /// The calls from this one down to the one at `index`.
    pub fn path_to(self, index: u64) -> Vec<Self> {
        std::iter::successors(Some(self), |call| call.child_towards(index)).collect()
    }

    /// The child that is the call at `index`, or that leads to it.
    fn child_towards(self, index: u64) -> Option<Self> {
        self.children()
            .find(|child| (child.index..child.end()).contains(&index))
    }

    /// Where an arrow key leads from the call at `index`, in the tree under this call.
    pub fn neighbour(self, index: u64, direction: Direction) -> Option<Self> {
        let mut path = self.path_to(index);
        let from = path.pop()?;
        let caller = path.pop();
        match direction {
            Direction::Left => caller?.children().find(|sibling| sibling.end() == from.index),
            Direction::Right => caller?.children().find(|sibling| sibling.index == from.end()),
            Direction::Up => caller,
            Direction::Down => from.children().next(),
        }
    }

    /// How many of the calls from this one up to the one at `index` are the first for their
    /// sublist.
    pub fn distinct_up_to(self, index: u64) -> u64 {
        // All the calls under a repeated one are repeated too, so few calls are visited.
        if self.repeated || self.index > index {
            return 0;
        }
        let below: u64 = self.children().map(|child| child.distinct_up_to(index)).sum();
        1 + below
    }
}
