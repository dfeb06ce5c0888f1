//! The cons version beside the paper's.

use sublists::{Tree, ch, cons, up};

use crate::draw::{Board, BoardTip, Context, Flight, FramedTree};
use crate::prose::{Code, code};

/// On a longer list, no copies are seen to travel.
const LONGEST_WITH_FLIGHTS: usize = 7;

/// A sublist, as the positions of its elements.
type Positions = Vec<usize>;

/// The previous and the current level, in the cons version or in the paper's.
pub fn board(context: &Context, is_cons: bool) -> Option<Board> {
    let k = context.level;
    if k == 1 {
        return level_picture(context, 1, is_cons).map(Board::single);
    }

    let below = k - 1;
    let old = level(context, below, is_cons)?;
    let lists = if is_cons { cons::up(&old).ok()? } else { up(&old).ok()? };
    let (code, new_picture) = if context.half {
        (code!("up"), context.lists(code!("up (level {below})"), &lists)?)
    } else {
        (Code::next_level(), level_picture(context, k, is_cons)?)
    };

    let mut board = Board::step(level_picture(context, below, is_cons)?, code, new_picture);
    if context.followed().is_some() && context.n() <= LONGEST_WITH_FLIGHTS {
        board.flights = flights(&old, &lists)?;
    }
    Some(board)
}

fn level(context: &Context, k: usize, is_cons: bool) -> Option<Tree<Positions>> {
    let xs: Positions = (0..context.n()).collect();
    if is_cons {
        cons::ch(k, &xs).ok()
    } else {
        ch(k, &xs).ok()
    }
}

fn level_picture(context: &Context, k: usize, is_cons: bool) -> Option<FramedTree> {
    context.sublists(code!("level {k}"), &level(context, k, is_cons)?)
}

/// A flight for each entry of `lists`, from the tip of `old` that it is a copy of.
fn flights(old: &Tree<Positions>, lists: &Tree<Vec<Positions>>) -> Option<Vec<Flight>> {
    let mut flights = Vec::new();
    for (tip, list) in lists.tips().enumerate() {
        let to = BoardTip { tree: Board::STEP_RESULT, tip };
        for (cell, entry) in list.iter().enumerate() {
            let source = old.tips().position(|sublist| sublist == entry)?;
            let from = BoardTip { tree: Board::START, tip: source };
            flights.push(Flight { from, to, cell });
        }
    }
    Some(flights)
}
