//! The arrows and equals signs between the trees of a board.

use sublists_scene::prelude::*;

use super::placed_tree::PlacedTree;
use crate::prose::{Code, Notation};

/// What stands between two trees, which are given by their indices on the board.
#[derive(Clone, Debug, PartialEq)]
pub enum Relation {
    /// An arrow from one tree to another in the next tier up or down, with a caption.
    Arrow(usize, usize, Code),
    /// A sign between two neighbours, which says whether they turned out equal.
    Compare(usize, usize, bool),
}

impl Relation {
    /// Whether it puts a sign between two of these trees.
    pub(super) fn is_sign_within(&self, tier: &[usize]) -> bool {
        match self {
            Self::Compare(left, right, _) => tier.contains(left) && tier.contains(right),
            Self::Arrow(..) => false,
        }
    }

    pub(super) fn draw(&self, scene: &mut Scene, trees: &[PlacedTree], notation: Notation) {
        match self {
            Self::Compare(left, right, are_equal) => {
                let [start, end] = line_between(trees[*left].frame, trees[*right].frame);
                let at = point(start.x, (start.y + end.y) / 2.0);
                let sign = if *are_equal { "=" } else { "≠" };
                scene.label(text(sign, at, 22.0, Ink::Text).bold());
            }
            Self::Arrow(from, to, caption) => {
                let line = line_between(trees[*from].frame, trees[*to].frame);
                draw_arrow(scene, line, &caption.text(notation));
            }
        }
    }
}

/// The vertical line across the gap from one frame to another, in the middle of the columns that
/// they share. For frames that stand side by side, it is in the middle of the gap between them.
fn line_between(from: Rect, to: Rect) -> [Point; 2] {
    let x = (from.x0.max(to.x0) + from.x1.min(to.x1)) / 2.0;
    // The line keeps further from the top of a frame, where the title is.
    let (start, end) = if from.y1 < to.y0 {
        (from.y1 + 5.0, to.y0 - 9.0)
    } else if to.y1 < from.y0 {
        (from.y0 - 7.0, to.y1 + 5.0)
    } else {
        (from.center().y, to.center().y)
    };
    [point(x, start), point(x, end)]
}

fn draw_arrow(scene: &mut Scene, [start, end]: [Point; 2], caption: &str) {
    scene.add(Mark::arrow(start, end));

    // The caption of a long arrow stands just above the lower tier, where no frame is in the way.
    let middle = (start.y + end.y) / 2.0;
    let y = middle.max(start.y.max(end.y) - 14.0);
    let caption_at = |x| text(caption, point(x, y), 12.0, Ink::Text).bold();
    let fits_on_the_right = scene.label(caption_at(start.x + 10.0).starting());
    if !fits_on_the_right {
        scene.label(caption_at(start.x - 10.0).ending());
    }
}
