//! One framed and titled tree, before a board has given it a place.

mod title;

use sublists::{Shape, Tree};

pub use self::title::Title;
use super::chip::{Chip, ENTRY_GAP_EMS};
use super::tree_layout::rows;

/// How the tips are joined.
#[derive(Clone, Debug, PartialEq)]
pub enum Outline {
    /// The tree of a level.
    Level(Shape),
    /// A tree of a shape that no level has.
    Tree(Tree<()>),
    /// A plain row, with nothing to join the tips.
    Row,
    /// A row, over brackets that show the subtrees which it would have as a tree of this shape.
    Splits(Shape),
}

#[derive(Clone, Debug, PartialEq)]
pub struct FramedTree {
    pub title: Title,
    pub outline: Outline,
    /// One for each tip, from left to right.
    pub chips: Vec<Chip>,
    /// Titles for the root's two subtrees, which then have a frame each in place of the whole.
    pub halves: Option<[Title; 2]>,
}

impl FramedTree {
    /// Makes a chip of each tip, from left to right. It is `None` if no level has the tree's shape.
    pub fn new<A>(title: Title, tree: &Tree<A>, chip: impl FnMut(&A) -> Chip) -> Option<Self> {
        Some(Self {
            title,
            outline: Outline::Level(tree.shape().ok()?),
            chips: tree.tips().map(chip).collect(),
            halves: None,
        })
    }

    /// The width of the widest text in its chips.
    pub fn ems(&self) -> f64 {
        self.chips.iter().map(Chip::ems).fold(0.0, f64::max)
    }

    /// How many cells its largest chip has, and at least one.
    pub fn cells(&self) -> usize {
        self.chips.iter().map(|chip| chip.cells.len()).fold(1, usize::max)
    }

    /// The width that it needs if this many cells of each chip stand side by side.
    pub fn width(&self, font: f64, cells_across: usize) -> f64 {
        let column = cells_across as f64 * (self.ems() + ENTRY_GAP_EMS) * font + 2.0 * font;
        let for_chips = self.chips.len() as f64 * column.max(3.6 * font) + 20.0;
        let for_title = self.title.width() + 44.0;
        for_chips.max(for_title)
    }

    /// How many edges lead down to the lowest tip.
    pub fn rows(&self) -> f64 {
        match &self.outline {
            Outline::Level(shape) => rows(*shape),
            Outline::Tree(tree) => rows_of_tree(tree) as f64,
            Outline::Row | Outline::Splits(_) => 0.0,
        }
    }
}

/// A left child hangs one row down, and a right child stays on its parent's row.
fn rows_of_tree(tree: &Tree<()>) -> usize {
    match tree {
        Tree::T(()) => 0,
        Tree::N(t, u) => usize::max(1 + rows_of_tree(t), rows_of_tree(u)),
    }
}
