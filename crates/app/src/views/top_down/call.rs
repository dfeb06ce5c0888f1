use sublists::Sublist;

use crate::draw::{Direction, Target};

/// The longest list whose calls are drawn. It makes 823,059,745.
pub const MAX_LEN: usize = 12;

/// One call of `h` in a top-down run. The tree of calls is never built: a call makes its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HCall {
    pub sublist: Sublist,
    /// How many calls are made before it.
    pub index: u64,
    /// Whether an earlier call had the same sublist.
    pub repeated: bool,
    /// The position that its caller dropped.
    dropped: usize,
}

/// How many calls of `h` a list of this length takes, its own included.
pub fn calls(len: usize) -> u64 {
    (2..=len as u64).fold(1, |calls, len| 1 + len * calls)
}

impl HCall {
    pub fn root(n: usize) -> Self {
        Self {
            sublist: Sublist::whole(n),
            index: 0,
            repeated: false,
            dropped: n,
        }
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let len = self.sublist.len();
        let dropped = self.sublist.positions().rev().filter(move |_| len > 1);
        (0..).zip(dropped).map(move |(order, dropped)| Self {
            sublist: self.sublist.without(dropped),
            index: self.index + 1 + order * calls(len - 1),
            // `subs` drops the last element first, so the first way to a sublist drops from the right.
            repeated: self.repeated || dropped > self.dropped,
            dropped,
        })
    }

    pub fn target(self) -> Target {
        Target::Call(self.index, self.sublist)
    }

    /// The index of the first call after all that this one leads to.
    pub fn end(self) -> u64 {
        self.index + calls(self.sublist.len())
    }

    /// The calls from this one down to the one at `index`.
    pub fn path_to(self, index: u64) -> Vec<Self> {
        let leads_there = |call: &Self| (call.index..call.end()).contains(&index);
        std::iter::successors(Some(self), |call| call.children().find(leads_there)).collect()
    }

    /// Where an arrow key leads from the call at `index`.
    pub fn neighbour(self, index: u64, direction: Direction) -> Option<Self> {
        let mut path = self.path_to(index);
        let from = path.pop()?;
        match direction {
            Direction::Left => path.last()?.children().find(|sibling| sibling.end() == from.index),
            Direction::Right => path.last()?.children().find(|sibling| sibling.index == from.end()),
            Direction::Up => path.pop(),
            Direction::Down => from.children().next(),
        }
    }

    /// How many of the calls up to the one at `index` are the first for their sublist.
    pub fn distinct_up_to(self, index: u64) -> u64 {
        if self.repeated || self.index > index {
            return 0;
        }
        1 + self.children().map(|child| child.distinct_up_to(index)).sum::<u64>()
    }
}
