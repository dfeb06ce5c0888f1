//! The running call and the growing result, as boards.

use std::ops::Range;

use sublists::{Call, Clause, Shape, Sublist, Tree};

use super::trace::{MOST_ZIP_STEPS, Stage, Trace, zipped_tips};
use crate::draw::{
    Board, BoardTip, Cell, CellStyle, Chip, Context, Flight, FramedTree, Look, Title,
};
use crate::prose::{Code, code};

/// The running call: its argument at the bottom, the two pieces it works with, and what they make.
pub fn call_board(context: &Context, trace: &Trace, step: usize) -> Option<Board> {
    let (call, stage) = (trace.running(step), trace.moments[step].stage);
    let parts = Parts::of(context, call)?;
    let mut board = match (call.clause, stage) {
        (_, Stage::Start) => parts
            .tips("the argument", &call.argument, parts.own)
            .map(Board::single)?,
        (Clause::TwoTips, _) => parts.two_tips()?,
        (Clause::RightTip, _) => parts.zip(stage)?,
        (Clause::NoTip, Stage::Match | Stage::Compare | Stage::Zip(_)) => parts.zip(stage)?,
        (Clause::LeftTip | Clause::NoTip, _) => parts.join(stage)?,
    };
    board.flights.retain(|_| context.phase.is_some());
    Some(board)
}

/// The whole result, with the entries that the calls so far have made.
pub fn result_board(context: &Context, trace: &Trace, step: usize) -> Option<Board> {
    let parts = Parts::of(context, &trace.root)?;
    let (now, before) = (trace.lengths(step), trace.lengths(step.saturating_sub(1)));
    parts
        .lists("so far", &trace.root.result, |tip| before[tip]..now[tip])
        .map(Board::single)
}

struct Parts<'a> {
    context: &'a Context<'a>,
    call: &'a Call<Sublist>,
    t: &'a Tree<Sublist>,
    u: &'a Tree<Sublist>,
    /// The colours of the argument and `t`, of the result, and of `u`.
    own: usize,
    made: usize,
    other: usize,
}

impl<'a> Parts<'a> {
    fn of(context: &'a Context<'a>, call: &'a Call<Sublist>) -> Option<Self> {
        let Tree::N(t, u) = &call.argument else { return None };
        let own = call.argument.tips().next()?.len();
        Some(Self {
            context,
            call,
            t,
            u,
            own,
            made: own + 1,
            other: own + 2,
        })
    }

    fn tips(&self, name: &str, tree: &Tree<Sublist>, ink: usize) -> Option<FramedTree> {
        let (title, shape) = (Title::new(Code::source(name), ink), tree.shape().ok()?);
        let title = if shape.is_tip() { title } else { title.with_shape(shape) };
        FramedTree::new(title, tree, |&sublist| self.context.label_chip(sublist, ink))
    }

    /// A tree of lists. Each shows its entries up to the end of `fresh`, and stresses those in it.
    fn lists(
        &self,
        name: &str,
        tree: &Tree<Vec<Sublist>>,
        fresh: impl Fn(usize) -> Range<usize>,
    ) -> Option<FramedTree> {
        let shape = if let Tree::T(_) = tree {
            "a tip".into()
        } else {
            tree.shape().ok()?.to_string()
        };
        let mut tips = 0..;
        FramedTree::new(Title::new(Code::source(name), self.made).with_shape(shape), tree, |list| {
            let fresh = fresh(tips.next().unwrap_or(0));
            let cell = |(index, label): (usize, String)| match index {
                _ if fresh.contains(&index) => Cell::new(label, CellStyle::Added(self.other)),
                _ if index < fresh.end => Cell::new(label, CellStyle::Plain),
                _ => Cell::new("·".repeat(label.chars().count()), CellStyle::Caption),
            };
            let labels = list.iter().map(|&sublist| self.context.names.label(sublist));
            let look = if fresh.end == 0 { Look::Future } else { Look::Open };
            Chip::new(labels.enumerate().map(cell).collect(), self.made, look)
        })
    }

    /// All of a tree of lists if it is `known`, else only its outline.
    fn whole(&self, name: &str, tree: &Tree<Vec<Sublist>>, known: bool) -> Option<FramedTree> {
        let len = if known { usize::MAX } else { 0 };
        self.lists(name, tree, |_| len..len)
    }

    fn argument(&self) -> Option<FramedTree> {
        let (t, u) = self.call.shape.split()?;
        let title = |shape: Shape, tip: Code, node: Code, ink| match shape.is_tip() {
            true => Title::new(tip, ink),
            false => Title::new(node, ink).with_shape(shape),
        };
        let mut tree = self.tips("the argument", &self.call.argument, self.own)?;
        tree.chips[t.size()..]
            .iter_mut()
            .for_each(|chip| chip.level = self.other);
        let left = title(t, code!("p"), code!("t"), self.own);
        tree.halves = Some([left, title(u, code!("q"), code!("u"), self.other)]);
        Some(tree)
    }

    /// Clause 1.
    fn two_tips(&self) -> Option<Board> {
        let result = self.lists("T [p, q]", &self.call.result, |_| 1..2)?;
        let flights = (0..2)
            .map(|cell| Flight {
                from: BoardTip { tree: 0, tip: cell },
                to: BoardTip { tree: 1, tip: 0 },
                cell,
            })
            .collect();
        Some(Board {
            flights,
            ..Board::step(self.argument()?, code!("up"), result)
        })
    }

    /// Clause 4 up to its zip, and clause 2, which is the same for a single tip.
    fn zip(&self, stage: Stage) -> Option<Board> {
        let (k, tips) = (self.call.shape.k(), zipped_tips(self.call));
        let fresh = match stage {
            Stage::Zip(zipped) if tips <= MOST_ZIP_STEPS => zipped - 1..zipped,
            Stage::Zip(_) | Stage::Return => 0..tips,
            _ => 0..0,
        };
        let (right, top, result, caption) = match &self.call.result {
            Tree::N(left, _) => ("u", "zipBW snoc (up t) u", &**left, "same shape: zip"),
            tip => ("q", "T (unT (up t) ++ [q])", tip, "unT"),
        };
        let mut trees = vec![
            self.argument()?,
            self.whole("up t", &self.call.calls[0].result, stage != Stage::Match)?,
            self.tips(right, self.u, self.other)?,
            self.lists(top, result, |tip| if tip < fresh.end { k..k + 1 } else { 0..0 })?,
        ];
        let mut flights = Vec::new();
        for tip in fresh {
            trees[1].chips[tip].look = Look::Ingredient;
            trees[2].chips[tip].look = Look::Selected;
            let from = |cell| BoardTip { tree: if cell < k { 1 } else { 2 }, tip };
            flights.extend((0..=k).map(|cell| Flight {
                from: from(cell),
                to: BoardTip { tree: 3, tip },
                cell,
            }));
        }
        Some(Board::diamond(trees, ["up", "as it is", caption, ""], flights))
    }

    /// Clause 3, and the end of clause 4: a node of the left part and `up u`.
    fn join(&self, stage: Stage) -> Option<Board> {
        let Tree::N(left, right) = &self.call.result else {
            return None;
        };
        let returned = stage == Stage::Return;
        let (name, caption) = match self.t {
            Tree::T(_) => ("B (\\q → [p, q]) u", "pair with p"),
            Tree::N(..) => ("zipBW snoc (up t) u", "zip"),
        };
        let made = match stage {
            Stage::Pair => self.lists(name, left, |_| 1..2)?,
            _ => self.whole(name, left, returned)?,
        };
        let result = self.whole("the result", &self.call.result, returned)?;
        let trees = vec![self.argument()?, made, self.whole("up u", right, returned)?, result];
        let flight = |from, tip, cell| Flight {
            from: BoardTip { tree: 0, tip: from },
            to: BoardTip { tree: 1, tip },
            cell,
        };
        let paired = (0..zipped_tips(self.call)).filter(|_| stage == Stage::Pair);
        let flights = paired.flat_map(|tip| [flight(0, tip, 0), flight(1 + tip, tip, 1)]);
        Some(Board::diamond(trees, [caption, "up", "left", "right"], flights.collect()))
    }
}
