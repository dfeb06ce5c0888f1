//! The running call and the growing result, as boards.

use std::ops::Range;

use sublists::{Call, Clause, Shape, Sublist, Tree};

use super::trace::{MOST_ZIP_STEPS, Stage, Trace, zipped_tips};
use crate::draw::{
    Board, BoardTip, Cell, CellStyle, Chip, Context, Flight, FramedTree, Look, Title,
};
use crate::prose::{Code, code};

/// The entry of a list `[p, q]` that is shown as added, since it comes from the right subtree.
const SECOND_OF_PAIR: Range<usize> = 1..2;

/// The running call: its argument at the bottom, the two pieces it works with, and what they make.
pub fn call_board(context: &Context, trace: &Trace, step: usize) -> Option<Board> {
    let call = trace.running(step);
    let stage = trace.moments[step].stage;
    let painter = CallPainter::new(context, call)?;
    let mut board = match (call.clause, stage) {
        (_, Stage::Start) => Board::single(painter.plain_argument()?),
        (Clause::TwoTips, _) => painter.two_tips_board()?,
        (Clause::RightTip, _) => painter.zip_board(stage)?,
        (Clause::NoTip, Stage::Match | Stage::Compare | Stage::Zip(_)) => {
            painter.zip_board(stage)?
        }
        (Clause::LeftTip | Clause::NoTip, _) => painter.join_board(stage)?,
    };
    if context.phase.is_none() {
        board.flights.clear();
    }
    Some(board)
}

/// The whole result, with the entries that the calls so far have made.
pub fn result_board(context: &Context, trace: &Trace, step: usize) -> Option<Board> {
    let painter = CallPainter::new(context, &trace.root)?;
    let before = trace.lengths(step.saturating_sub(1));
    let now = trace.lengths(step);
    let result = painter.lists("so far", &trace.root.result, |tip| before[tip]..now[tip])?;
    Some(Board::single(result))
}

/// Makes the pictures of one call, `up (N t u)`.
struct CallPainter<'a> {
    context: &'a Context<'a>,
    call: &'a Call<Sublist>,
    t: &'a Tree<Sublist>,
    u: &'a Tree<Sublist>,
    /// The level whose colour the argument and `t` have.
    t_ink: usize,
    /// The level whose colour `u` has, and the entries that come from it.
    u_ink: usize,
    /// The level whose colour the lists have.
    result_ink: usize,
}

/// The trees.
impl<'a> CallPainter<'a> {
    fn new(context: &'a Context<'a>, call: &'a Call<Sublist>) -> Option<Self> {
        let Tree::N(t, u) = &call.argument else {
            return None;
        };
        let level = call.argument.tips().next()?.len();
        Some(Self {
            context,
            call,
            t,
            u,
            t_ink: level,
            // `u` is on the same level as `t`, so it borrows a colour that nothing else here has.
            u_ink: level + 2,
            result_ink: level + 1,
        })
    }

    /// A tree of sublists.
    fn sublists(&self, name: &str, tree: &Tree<Sublist>, ink: usize) -> Option<FramedTree> {
        let shape = tree.shape().ok()?;
        let mut title = Title::new(Code::source(name), ink);
        if !shape.is_tip() {
            title = title.with_shape(shape);
        }
        FramedTree::new(title, tree, |&sublist| self.context.label_chip(sublist, ink))
    }

    fn plain_argument(&self) -> Option<FramedTree> {
        self.sublists("the argument", &self.call.argument, self.t_ink)
    }

    /// The argument, with its two subtrees framed and named as in the clause that matches it.
    fn split_argument(&self) -> Option<FramedTree> {
        let (t, u) = self.call.shape.split()?;
        let mut argument = self.plain_argument()?;
        for chip in &mut argument.chips[t.size()..] {
            chip.level = self.u_ink;
        }
        argument.halves = Some([
            subtree_title(t, code!("p"), code!("t"), self.t_ink),
            subtree_title(u, code!("q"), code!("u"), self.u_ink),
        ]);
        Some(argument)
    }

    /// A tree of lists. For the index of each tip, `added` gives the entries that this step has
    /// added to its list. The entries before those are older, and the later ones are still hidden.
    fn lists(
        &self,
        name: &str,
        tree: &Tree<Vec<Sublist>>,
        added: impl Fn(usize) -> Range<usize>,
    ) -> Option<FramedTree> {
        let title = Title::new(Code::source(name), self.result_ink);
        let title = match tree {
            Tree::T(_) => title.with_shape("a tip"),
            Tree::N(..) => title.with_shape(tree.shape().ok()?),
        };
        let mut tip = 0;
        FramedTree::new(title, tree, |list| {
            let chip = self.list_chip(list, added(tip));
            tip += 1;
            chip
        })
    }

    fn list_chip(&self, list: &[Sublist], added: Range<usize>) -> Chip {
        let mut cells = Vec::new();
        for (index, &sublist) in list.iter().enumerate() {
            let label = self.context.names.label(sublist);
            let cell = if added.contains(&index) {
                Cell::new(label, CellStyle::Added(self.u_ink))
            } else if index < added.end {
                Cell::new(label, CellStyle::Plain)
            } else {
                // A dot for each character keeps room for the entry that is to come.
                Cell::new("·".repeat(label.chars().count()), CellStyle::Caption)
            };
            cells.push(cell);
        }
        let look = if added.end == 0 { Look::Future } else { Look::Open };
        Chip::new(cells, self.result_ink, look)
    }

    /// A tree of lists with all their entries if it `is_known`, or else with all of them hidden.
    fn all_or_none(
        &self,
        name: &str,
        tree: &Tree<Vec<Sublist>>,
        is_known: bool,
    ) -> Option<FramedTree> {
        let shown = if is_known { usize::MAX } else { 0 };
        self.lists(name, tree, |_| shown..shown)
    }
}

/// The boards.
impl CallPainter<'_> {
    /// The board of clause 1.
    fn two_tips_board(&self) -> Option<Board> {
        let result = self.lists("T [p, q]", &self.call.result, |_| SECOND_OF_PAIR)?;
        let mut board = Board::step(self.split_argument()?, code!("up"), result);
        let pair = BoardTip { tree: Board::STEP_RESULT, tip: 0 };
        board.flights.extend(pair_flights(0, pair));
        Some(board)
    }

    /// The board of clause 4 up to the end of its zip. It serves for clause 2 as well, which is a
    /// zip of single tips.
    fn zip_board(&self, stage: Stage) -> Option<Board> {
        let tips = zipped_tips(self.call);
        let just_zipped = match stage {
            Stage::Zip(zipped) if tips <= MOST_ZIP_STEPS => zipped - 1..zipped,
            Stage::Zip(_) | Stage::Return => 0..tips,
            _ => 0..0,
        };
        let (u_name, zip_name, zip_result, caption) = match &self.call.result {
            Tree::N(left, _) => ("u", "zipBW snoc (up t) u", left.as_ref(), "same shape: zip"),
            tip => ("q", "T (unT (up t) ++ [q])", tip, "unT"),
        };

        // Each list in `up t` has `k` entries, and `u` gives it one more.
        let k = self.call.shape.k();
        let added = |tip| if tip < just_zipped.end { k..k + 1 } else { 0..0 };
        let zipped = self.lists(zip_name, zip_result, added)?;
        let has_returned = stage != Stage::Match;
        let mut up_t = self.all_or_none("up t", &self.call.calls[0].result, has_returned)?;
        let mut u = self.sublists(u_name, self.u, self.u_ink)?;

        let mut flights = Vec::new();
        for tip in just_zipped {
            up_t.chips[tip].look = Look::Ingredient;
            u.chips[tip].look = Look::Selected;
            let to = BoardTip { tree: Board::DIAMOND_RESULT, tip };
            for cell in 0..=k {
                let tree = if cell < k {
                    Board::DIAMOND_LEFT
                } else {
                    Board::DIAMOND_RIGHT
                };
                flights.push(Flight { from: BoardTip { tree, tip }, to, cell });
            }
        }

        let trees = vec![self.split_argument()?, up_t, u, zipped];
        Some(Board::diamond(trees, ["up", "as it is", caption, ""], flights))
    }

    /// The board of clause 3 and of the end of clause 4, where `N` joins a left part and `up u`.
    fn join_board(&self, stage: Stage) -> Option<Board> {
        let Tree::N(left, right) = &self.call.result else {
            return None;
        };
        let has_returned = stage == Stage::Return;
        let (left_name, caption) = match self.t {
            Tree::T(_) => ("B (\\q → [p, q]) u", "pair with p"),
            Tree::N(..) => ("zipBW snoc (up t) u", "zip"),
        };

        let mut flights = Vec::new();
        let left = if stage == Stage::Pair {
            for tip in 0..zipped_tips(self.call) {
                flights.extend(pair_flights(tip, BoardTip { tree: Board::DIAMOND_LEFT, tip }));
            }
            self.lists(left_name, left, |_| SECOND_OF_PAIR)?
        } else {
            self.all_or_none(left_name, left, has_returned)?
        };

        let trees = vec![
            self.split_argument()?,
            left,
            self.all_or_none("up u", right, has_returned)?,
            self.all_or_none("the result", &self.call.result, has_returned)?,
        ];
        Some(Board::diamond(trees, [caption, "up", "left", "right"], flights))
    }
}

/// The title of one of the argument's subtrees, which has another name if it is a tip.
fn subtree_title(shape: Shape, tip_name: Code, node_name: Code, ink: usize) -> Title {
    if shape.is_tip() {
        Title::new(tip_name, ink)
    } else {
        Title::new(node_name, ink).with_shape(shape)
    }
}

/// The flights that make a list `[p, q]` at `to`. `p` is the argument's whole left subtree, and `q`
/// is the tip of the right subtree at `index_in_u`.
fn pair_flights(index_in_u: usize, to: BoardTip) -> [Flight; 2] {
    let p = BoardTip { tree: Board::START, tip: 0 };
    let q = BoardTip { tree: Board::START, tip: 1 + index_in_u };
    [Flight { from: p, to, cell: 0 }, Flight { from: q, to, cell: 1 }]
}
