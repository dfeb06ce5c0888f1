//! Equal columns, for a row of chips or a tree of any shape.

use sublists::Tree;
use sublists_scene::prelude::*;

use crate::draw::tree::NODE_RADIUS;

#[derive(Clone, Copy, Debug)]
pub struct EvenLayout {
    left: f64,
    /// The width of each tip's column.
    pub column: f64,
    /// The `y` of the spine.
    top: f64,
    /// The length of an edge that goes down.
    row: f64,
}

impl EvenLayout {
    /// The layout has no height until it is [`placed`](Self::placed).
    pub fn new(left: f64, column: f64) -> Self {
        Self { left, column, top: 0.0, row: 0.0 }
    }

    /// Puts the spine at `top`, and makes each edge that goes down `row` long.
    pub fn placed(self, top: f64, row: f64) -> Self {
        Self { top, row, ..self }
    }

    /// The point in the column of the tip at `index` that is `depth` rows below the spine.
    pub fn at(self, index: usize, depth: usize) -> Point {
        let x = self.left + (index as f64 + 0.5) * self.column;
        point(x, self.top + depth as f64 * self.row)
    }

    /// Draws the edges and nodes as those of a level are drawn. Returns each tip's index and place.
    pub fn draw(self, scene: &mut Scene, tree: &Tree<()>, ink: Ink) -> Vec<(usize, Point)> {
        let visible = scene.visible();
        let mut tips = Vec::new();
        let mut edges = Vec::new();
        let mut nodes = Vec::new();

        let mut pending = vec![(tree, 0, None)];
        while let Some((subtree, depth, parent)) = pending.pop() {
            // In preorder the next tip is this subtree's leftmost, whose column its root shares.
            let index = tips.len();
            let at = self.at(index, depth);
            if let Some(parent) = parent {
                edges.push([visible.nearest(parent), visible.nearest(at)]);
            }
            match subtree {
                Tree::T(()) => tips.push((index, at)),
                Tree::N(t, u) => {
                    nodes.push(at);
                    pending.push((u, depth, Some(at)));
                    pending.push((t, depth + 1, Some(at)));
                }
            }
        }

        scene.add(Mark::Lines(edges, pen(Ink::Muted, 1.3)));
        for at in nodes.into_iter().filter(|&at| visible.contains(at)) {
            scene.add_dot(at, NODE_RADIUS, ink);
        }
        tips
    }
}
