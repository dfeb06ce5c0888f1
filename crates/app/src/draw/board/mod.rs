//! Several trees in tiers, with arrows and equals signs between them (as in the paper's Figure 4).

mod even_layout;
mod flight;
mod layout;
mod placed_tree;
mod relation;

use sublists_scene::prelude::*;

use self::flight::only_shown_source;
pub use self::flight::{BoardTip, Flight};
use self::layout::BoardLayout;
pub use self::layout::Tiers;
use self::placed_tree::PlacedTree;
pub use self::relation::Relation;
use super::chip::{Arrival, Chip};
use super::framed_tree::FramedTree;
use crate::prose::{Code, Notation};

/// Below this width, a board uses its narrow arrangement.
const NARROW: f64 = 560.0;

#[derive(Default)]
pub struct Board {
    pub trees: Vec<FramedTree>,
    /// How the trees are arranged in a wide panel.
    pub wide: Tiers,
    /// How the trees are arranged in a narrow panel.
    pub narrow: Tiers,
    pub relations: Vec<Relation>,
    pub flights: Vec<Flight>,
    pub notation: Notation,
}

impl Board {
    /// The index of the lowest tree of a [`step`](Self::step) or a [`diamond`](Self::diamond).
    pub const START: usize = 0;
    /// The index of the upper tree of a step.
    pub const STEP_RESULT: usize = 1;
    /// The index of the left tree in the middle of a diamond.
    pub const DIAMOND_LEFT: usize = 1;
    /// The index of the right tree in the middle of a diamond.
    pub const DIAMOND_RIGHT: usize = 2;
    /// The index of the top tree of a diamond.
    pub const DIAMOND_RESULT: usize = 3;

    /// A board that is arranged in the same tiers at any width.
    pub fn new(trees: Vec<FramedTree>, tiers: Tiers, relations: Vec<Relation>) -> Self {
        Self {
            trees,
            wide: tiers,
            narrow: tiers,
            relations,
            ..Self::default()
        }
    }

    pub fn single(tree: FramedTree) -> Self {
        Self::new(vec![tree], &[&[0]], Vec::new())
    }

    /// One tree, under the tree that `code` makes of it.
    pub fn step(from: FramedTree, code: Code, to: FramedTree) -> Self {
        let tiers: Tiers = &[&[Self::STEP_RESULT], &[Self::START]];
        let arrow = Relation::Arrow(Self::START, Self::STEP_RESULT, code);
        Self::new(vec![from, to], tiers, vec![arrow])
    }

    /// Four trees from the bottom up: one to start from, the two pieces that come of it, and what
    /// those make. The captions are for the two lower arrows and then the two upper, left first.
    pub fn diamond(trees: Vec<FramedTree>, captions: [&str; 4], flights: Vec<Flight>) -> Self {
        let tiers: Tiers =
            &[&[Self::DIAMOND_RESULT], &[Self::DIAMOND_LEFT, Self::DIAMOND_RIGHT], &[Self::START]];
        let [to_left, to_right, from_left, from_right] = captions.map(Code::source);
        let arrows = vec![
            Relation::Arrow(Self::START, Self::DIAMOND_LEFT, to_left),
            Relation::Arrow(Self::START, Self::DIAMOND_RIGHT, to_right),
            Relation::Arrow(Self::DIAMOND_LEFT, Self::DIAMOND_RESULT, from_left),
            Relation::Arrow(Self::DIAMOND_RIGHT, Self::DIAMOND_RESULT, from_right),
        ];
        Self { flights, ..Self::new(trees, tiers, arrows) }
    }

    pub fn in_notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// The chip at a tip, in which each cell that a flight brings knows how it arrives.
    fn chip(&self, at: BoardTip, placed: &[PlacedTree], only_source: Option<BoardTip>) -> Chip {
        let mut chip = self.trees[at.tree].chips[at.tip].clone();
        for &Flight { from, cell, .. } in self.flights.iter().filter(|flight| flight.to == at) {
            let arrival = if only_source.is_none_or(|source| source == from) {
                Arrival::From(placed[from.tree].tip(from.tip))
            } else {
                Arrival::AfterTheOthers
            };
            chip.cells[cell].arrival = Some(arrival);
        }
        chip
    }

    fn natural_tier_size(&self, tier: &[usize]) -> Size {
        let mut width = 0.0;
        let mut height = 0.0;
        for tree in tier.iter().map(|&index| &self.trees[index]) {
            // The cells of a list are taken to be stacked, so they add to the height only.
            width += tree.width(14.0, 1) * 1.1 + 40.0;
            height = f64::max(height, 90.0 + tree.rows() * 36.0 + tree.cells() as f64 * 18.0);
        }
        size(width, height)
    }
}

impl Figure for Board {
    fn natural_size(&self) -> Size {
        // It is always wide enough for the wide arrangement, which is the one measured here.
        let mut natural = size(NARROW + 80.0, 0.0);
        for tier in self.wide {
            let tier = self.natural_tier_size(tier);
            natural.width = natural.width.max(tier.width);
            natural.height += tier.height;
        }
        natural
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let margin = (area.width() / 60.0).min(14.0);
        let layout = BoardLayout {
            trees: &self.trees,
            relations: &self.relations,
            tiers: if scene.size.width < NARROW {
                self.narrow
            } else {
                self.wide
            },
            area: area.inset((-margin, -9.0, -margin, -5.0)),
        };
        let placed = layout.place();

        let only_source = only_shown_source(&self.flights);
        for (index, tree) in placed.iter().enumerate() {
            scene.split();
            let chip = |tip| self.chip(BoardTip { tree: index, tip }, &placed, only_source);
            tree.draw(scene, self.notation, &chip);
        }

        scene.split();
        for relation in &self.relations {
            relation.draw(scene, &placed, self.notation);
        }
    }
}
