//! Equal columns, for a row of chips or a tree of any shape.

use sublists::Tree;
use sublists_scene::prelude::*;

#[derive(Clone, Copy, Debug)]
pub struct EvenLayout {
    pub left: f64,
    pub column: f64,
    pub top: f64,
    pub row: f64,
}

/// How many edges lead down to the lowest tip.
pub fn rows(tree: &Tree<()>) -> usize {
    match tree {
        Tree::T(()) => 0,
        Tree::N(t, u) => rows(u).max(1 + rows(t)),
    }
}

impl EvenLayout {
    pub fn new(left: f64, column: f64) -> Self {
        Self { left, column, top: 0.0, row: 0.0 }
    }

    pub fn at(self, index: usize, depth: usize) -> Point {
        point(self.left + (index as f64 + 0.5) * self.column, self.top + depth as f64 * self.row)
    }

    /// Draws the edges and nodes as a level's are drawn. Gives each tip's index and place.
    pub fn draw(self, scene: &mut Scene, tree: &Tree<()>, ink: Ink) -> Vec<(usize, Point)> {
        let (mut tips, mut edges, mut nodes) = (Vec::new(), Vec::new(), Vec::new());
        let mut pending = vec![(tree, 0, None)];
        while let Some((tree, depth, parent)) = pending.pop() {
            let at = self.at(tips.len(), depth);
            edges.extend(parent.map(|from| [from, at].map(|end| scene.visible().nearest(end))));
            match tree {
                Tree::T(()) => tips.push((tips.len(), at)),
                Tree::N(t, u) => {
                    nodes.extend(scene.visible().contains(at).then_some(at));
                    pending.extend([(&**u, depth, Some(at)), (&**t, depth + 1, Some(at))]);
                }
            }
        }
        scene.add(Mark::Lines(edges, pen(Ink::Muted, 1.3)));
        nodes.into_iter().for_each(|at| scene.add_dot(at, 2.8, ink));
        tips
    }
}
