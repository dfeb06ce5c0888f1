//! The cons version beside the paper's.

use sublists::{ch, cons, up};

use crate::draw::{Board, BoardTip, Context, Flight};
use crate::prose::{Code, code};

/// The previous and the current level in one of the two versions.
pub fn board(context: &Context, is_cons: bool) -> Option<Board> {
    let (k, below, xs) = (context.level, context.level - 1, Vec::from_iter(0..context.n()));
    let level = |k| if is_cons { cons::ch(k, &xs) } else { ch(k, &xs) }.ok();
    let picture = |k| context.sublists(code!("level {k}"), &level(k)?);
    if k == 1 {
        return picture(1).map(Board::single);
    }
    let old = level(below)?;
    let lists = if is_cons { cons::up(&old) } else { up(&old) }.ok()?;
    let (new, code) = match context.half {
        true => (context.lists(code!("up (level {below})"), &lists)?, code!("up")),
        false => (picture(k)?, Code::next_level()),
    };
    let mut board = Board::step(picture(below)?, code, new);
    if context.followed().is_some() && context.n() <= 7 {
        for (tip, list) in lists.tips().enumerate() {
            for (cell, entry) in list.iter().enumerate() {
                let from = BoardTip {
                    tree: 0,
                    tip: old.tips().position(|value| value == entry)?,
                };
                board
                    .flights
                    .push(Flight { from, to: BoardTip { tree: 1, tip }, cell });
            }
        }
    }
    Some(board)
}
