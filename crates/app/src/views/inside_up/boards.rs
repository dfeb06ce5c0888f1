//! The running call and the growing result, as boards.

use sublists::{Call, Clause, Shape, Sublist, Tree};

use super::trace::{MOST_ZIP_STEPS, Stage, Trace, zipped_tips};
use crate::draw::Context;
use crate::draw::board::{Board, Flight, Relation, Tiers};
use crate::draw::chip::{Cell, CellStyle, Chip, Look};
use crate::draw::framed_tree::{FramedTree, Title};
use crate::prose::{Code, code};

const THREE_TIERS: Tiers = &[&[3], &[1, 2], &[0]];

/// The running call: its argument at the bottom, the two pieces it works with, and what they make.
pub fn call_board(context: &Context, trace: &Trace, step: usize) -> Option<Board> {
    let (call, stage) = (trace.running(step), trace.moments[step].stage);
    let parts = Parts::of(context, call)?;
    let mut board = match (call.clause, stage) {
        (_, Stage::Start) => Board::new(
            context.notation,
            vec![parts.tips("the argument", &call.argument, parts.own)?],
            &[&[0]],
            vec![],
        ),
        (Clause::TwoTips, _) => parts.two_tips()?,
        (Clause::RightTip, _) | (Clause::NoTip, Stage::Match | Stage::Compare | Stage::Zip(_)) => {
            parts.zip(stage)?
        }
        (Clause::LeftTip | Clause::NoTip, _) => parts.join(stage)?,
    };
    if context.phase.is_none() {
        board.flights.clear();
    }
    Some(board)
}

/// The whole result, with the entries that the calls so far have made.
pub fn result_board(context: &Context, trace: &Trace, step: usize) -> Option<Board> {
    let parts = Parts::of(context, &trace.root)?;
    let (now, before) = (trace.lengths(step), trace.lengths(step.saturating_sub(1)));
    let tree = parts.lists("so far", &trace.root.result, |tip| before[tip]..now[tip])?;
    Some(Board::new(context.notation, vec![tree], &[&[0]], vec![]))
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
        Some(Self { context, call, t, u, own, made: own + 1, other: own + 2 })
    }

    fn tips(&self, name: &str, tree: &Tree<Sublist>, ink: usize) -> Option<FramedTree> {
        let title = Title::new(Code::source(name), ink);
        let title =
            if let Tree::T(_) = tree { title } else { title.with_shape(tree.shape().ok()?) };
        FramedTree::new(title, tree, |&sublist| self.context.label_chip(sublist, ink))
    }

    /// A tree of lists. Each shows its entries up to the end of `fresh`, and stresses those in it.
    fn lists(
        &self,
        name: &str,
        tree: &Tree<Vec<Sublist>>,
        fresh: impl Fn(usize) -> std::ops::Range<usize>,
    ) -> Option<FramedTree> {
        let shape =
            if let Tree::T(_) = tree { "a tip".into() } else { tree.shape().ok()?.to_string() };
        let mut tips = 0..;
        FramedTree::new(Title::new(Code::source(name), self.made).with_shape(shape), tree, |list| {
            let fresh = fresh(tips.next().unwrap_or(0));
            let cell = |(index, &sublist): (usize, &Sublist)| match index {
                _ if fresh.contains(&index) => {
                    Cell::new(self.context.names.label(sublist), CellStyle::Added(self.other))
                }
                _ if index < fresh.end => {
                    Cell::new(self.context.names.label(sublist), CellStyle::Plain)
                }
                _ => Cell::new(
                    "·".repeat(self.context.names.label(sublist).chars().count()),
                    CellStyle::Caption,
                ),
            };
            let look = if fresh.end == 0 { Look::Future } else { Look::Open };
            Chip::new(list.iter().enumerate().map(cell).collect(), self.made, look)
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
        tree.chips[t.size()..].iter_mut().for_each(|chip| chip.level = self.other);
        Some(tree.with_halves(
            title(t, code!("p"), code!("t"), self.own),
            title(u, code!("q"), code!("u"), self.other),
        ))
    }

    fn board(&self, trees: Vec<FramedTree>, captions: [&str; 4]) -> Board {
        let ends = [(0, 1), (0, 2), (1, 3), (2, 3)];
        let relations = ends
            .into_iter()
            .zip(captions)
            .map(|((from, to), caption)| Relation::Arrow(from, to, Code::source(caption)));
        Board::new(self.context.notation, trees, THREE_TIERS, relations.collect())
    }

    /// Clause 1.
    fn two_tips(&self) -> Option<Board> {
        let trees = vec![self.argument()?, self.lists("T [p, q]", &self.call.result, |_| 1..2)?];
        let flights = (0..2).map(|cell| Flight { from: (0, cell), to: (1, 0), cell }).collect();
        let relations = vec![Relation::Arrow(0, 1, code!("up"))];
        Some(Board {
            flights,
            ..Board::new(self.context.notation, trees, &[&[1], &[0]], relations)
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
            flights.extend((0..=k).map(|cell| Flight {
                from: (if cell < k { 1 } else { 2 }, tip),
                to: (3, tip),
                cell,
            }));
        }
        Some(Board { flights, ..self.board(trees, ["up", "as it is", caption, ""]) })
    }

    /// Clause 3, and the end of clause 4: a node of the left part and `up u`.
    fn join(&self, stage: Stage) -> Option<Board> {
        let Tree::N(left, right) = &self.call.result else { return None };
        let (pairing, returned) = (matches!(self.t, Tree::T(_)), stage == Stage::Return);
        let (name, caption) = if pairing {
            ("B (\\q → [p, q]) u", "pair with p")
        } else {
            ("zipBW snoc (up t) u", "zip")
        };
        let trees = vec![
            self.argument()?,
            if stage == Stage::Pair {
                self.lists(name, left, |_| 1..2)?
            } else {
                self.whole(name, left, returned)?
            },
            self.whole("up u", right, returned)?,
            self.whole("the result", &self.call.result, returned)?,
        ];
        let pair = |tip| {
            [(0, 0), (1 + tip, 1)].map(|(from, cell)| Flight {
                from: (0, from),
                to: (1, tip),
                cell,
            })
        };
        let flights =
            (0..zipped_tips(self.call)).filter(|_| stage == Stage::Pair).flat_map(pair).collect();
        Some(Board { flights, ..self.board(trees, [caption, "up", "left", "right"]) })
    }
}
