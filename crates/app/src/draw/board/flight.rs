//! The cells that travel between the trees of a board while a step is animated.

use itertools::Itertools;

/// Of more flights than these, only one tip's are shown.
const MOST_FLIGHTS: usize = 10;

/// A tip of one of the trees on a board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BoardTip {
    /// The index of the tree on the board.
    pub tree: usize,
    /// The index of the tip in that tree.
    pub tip: usize,
}

/// A cell that travels from a tip of one tree to a tip of another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flight {
    pub from: BoardTip,
    pub to: BoardTip,
    /// Which cell of the chip at `to` it becomes.
    pub cell: usize,
}

/// The one tip whose flights are shown, or `None` if there are few enough to show them all.
///
/// It is a tip that sends the most copies, and if possible the one from which the middle flight
/// starts.
pub fn only_shown_source(flights: &[Flight]) -> Option<BoardTip> {
    if flights.len() <= MOST_FLIGHTS {
        return None;
    }
    let sources = flights.iter().map(|flight| flight.from);
    let copies = sources.clone().counts();
    let middle = flights[flights.len() / 2].from;
    sources.max_by_key(|source| (copies[source], *source == middle))
}
