//! The cons version beside the paper's.

use sublists::{ch, cons, up};

use super::laws::Drawer;
use crate::Context;
use crate::draw::board::{Board, Flight, Link};

/// The longest list for the cons version and for segments.
pub const MAX_LEN: usize = 12;
/// The longest list for the nexus, which holds every sublist at once.
pub const MAX_NEXUS_LEN: usize = 8;

/// The previous and the current level in one of the two versions.
pub fn version_board(context: &Context, is_cons: bool) -> Option<Board> {
    let (k, xs) = (context.level, Vec::from_iter(0..context.n()));
    let drawer = Drawer { context, xs, k };
    let level = |k| if is_cons { cons::ch(k, &drawer.xs) } else { ch(k, &drawer.xs) }.ok();
    let picture = |k| drawer.sublists(format!("level {k}"), &level(k)?);
    if k == 1 {
        return Some(Board::new(context.notation, vec![picture(1)?], &[&[0]], Vec::new()));
    }
    let old = level(k - 1)?;
    let lists = if is_cons { cons::up(&old) } else { up(&old) }.ok()?;
    let (new, code) = match context.half {
        true => (drawer.lists(format!("up (level {})", k - 1), &lists)?, "up"),
        false => (picture(k)?, "B g ∘ up"),
    };
    let mut board = Board::new(
        context.notation,
        vec![picture(k - 1)?, new],
        &[&[1], &[0]],
        vec![Link::Arrow(0, 1, code.into())],
    );
    if context.half && context.beat.is_some() && context.n() <= 7 {
        for (tip, list) in lists.tips().enumerate() {
            let source = |entry| old.tips().position(|value| value == entry).unwrap_or(0);
            let flights = list.iter().enumerate().map(|(cell, entry)| Flight {
                from: (0, source(entry)),
                to: (1, tip),
                cell,
            });
            board.flights.extend(flights);
        }
    }
    Some(board)
}
