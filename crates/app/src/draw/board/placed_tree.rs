//! A framed tree in its place on a board.

use sublists_scene::prelude::*;

use super::even_layout::EvenLayout;
use crate::draw::chip::{Chip, ChipFormat};
use crate::draw::framed_tree::{FramedTree, Outline, Title};
use crate::draw::tree::{TreeDrawing, bracket};
use crate::draw::tree_layout::{Subtree, TreeLayout, rows};
use crate::prose::Notation;

/// The distance from the top of the frame to the spine.
const HEAD: f64 = 25.0;
/// The distance between the brackets under a row, from one depth to the next.
const BRACKET_SPACING: f64 = 5.0;

pub struct PlacedTree<'a> {
    pub tree: &'a FramedTree,
    pub frame: Rect,
    layout: TipLayout,
    /// `None` where the tips are dots.
    format: Option<ChipFormat>,
}

/// Where the tips of a framed tree go.
enum TipLayout {
    /// The tips stand in the columns of a level's tree.
    Level(TreeLayout),
    Even(EvenLayout),
}

/// One of the root's two subtrees, where each has a frame of its own.
struct Half<'a> {
    title: &'a Title,
    frame: Rect,
}

impl<'a> PlacedTree<'a> {
    /// Lays the tree out across `width`, with chips in at most `font`, or with dots if that is
    /// `None`. It has no height until [`Self::at_height`] gives it one.
    pub fn in_columns(tree: &'a FramedTree, left: f64, width: f64, font: Option<f64>) -> Self {
        let margin = (width / 30.0).clamp(3.0, 10.0);
        let inner_left = left + margin;
        let inner_width = width - 2.0 * margin;
        let (layout, narrowest_column) = match tree.outline {
            Outline::Level(shape) | Outline::Splits(shape) => {
                let layout = TreeLayout::new(shape, inner_left, inner_width);
                let column = layout.narrowest_column();
                (TipLayout::Level(layout), column)
            }
            Outline::Tree(_) | Outline::Row => {
                let column = inner_width / tree.chips.len() as f64;
                (TipLayout::Even(EvenLayout::new(inner_left, column)), column)
            }
        };

        // The height is generous, since the board tries a smaller font if the trees are too tall.
        let room = size(narrowest_column, 400.0);
        let format = font.and_then(|font| ChipFormat::list(tree.ems(), tree.cells(), room, font));
        Self {
            tree,
            frame: rect(left, 0.0, width, 0.0),
            layout,
            format,
        }
    }

    /// Puts the top of the frame at `top`, and makes each edge that goes down `row` long.
    pub fn at_height(self, top: f64, row: f64) -> Self {
        let bottom = top + self.fixed_height() + self.tree.rows() * row;
        let frame = Rect { y0: top, y1: bottom, ..self.frame };

        let spine = top + self.head();
        // A row over brackets has the columns of a tree, but all its tips stay on one line.
        let row = if self.tree.rows() > 0.0 { row } else { 0.0 };
        let layout = match self.layout {
            TipLayout::Level(layout) => TipLayout::Level(layout.placed(spine, row)),
            TipLayout::Even(layout) => TipLayout::Even(layout.placed(spine, row)),
        };
        Self { frame, layout, ..self }
    }

    /// Its height without the edges that go down, whose length the board chooses.
    pub fn fixed_height(&self) -> f64 {
        let foot = match self.tree.outline {
            Outline::Splits(shape) => 12.0 + BRACKET_SPACING * rows(shape),
            // The titles of the halves stand under them.
            _ if self.tree.halves.is_some() => 16.0,
            _ => 6.0,
        };
        self.head() + self.chip_depth() + foot
    }

    fn head(&self) -> f64 {
        if self.tree.halves.is_some() { HEAD + 4.0 } else { HEAD }
    }

    /// How far a chip or a dot reaches below its tip.
    fn chip_depth(&self) -> f64 {
        self.format.map_or(6.0, ChipFormat::depth)
    }

    /// Where the tip at `index` is. For a tree that is no level, it is the top of the tip's column.
    pub fn tip(&self, index: usize) -> Point {
        match &self.layout {
            TipLayout::Level(layout) => layout.tip(index),
            TipLayout::Even(layout) => layout.at(index, 0),
        }
    }

    fn column(&self, index: usize) -> f64 {
        match &self.layout {
            TipLayout::Level(layout) => layout.column(index),
            TipLayout::Even(layout) => layout.column,
        }
    }

    /// Draws the tree, with the chip that `chip` gives for the index of each visible tip.
    pub fn draw(&self, scene: &mut Scene, notation: Notation, chip: &dyn Fn(usize) -> Chip) {
        let halves = self.halves();
        match &halves {
            Some(halves) => {
                for half in halves {
                    draw_frame(scene, half.frame, half.title);
                }
            }
            None => draw_frame(scene, self.frame, &self.tree.title),
        }

        for (index, at) in self.draw_outline(scene) {
            chip(index).draw(scene, at, self.format, self.column(index));
        }

        let title_y = if halves.is_some() {
            self.frame.y0 + 3.0
        } else {
            self.frame.y0
        };
        self.tree.title.draw(scene, notation, self.frame, title_y);
        for half in halves.iter().flatten() {
            half.title.draw(scene, notation, half.frame, half.frame.y1);
        }

        // Where the tips have no labels, the subtrees at least say how many they have.
        if let Outline::Level(_) = self.tree.outline
            && let TipLayout::Level(layout) = &self.layout
            && self.format.is_none()
        {
            TreeDrawing::new(scene, layout).draw_inner_sizes(scene, SMALLEST_FONT);
        }
    }

    /// Draws what joins the tips, and returns the index and place of each tip that is to be drawn.
    fn draw_outline(&self, scene: &mut Scene) -> Vec<(usize, Point)> {
        let ink = self.tree.title.ink;
        match (&self.layout, &self.tree.outline) {
            (TipLayout::Even(layout), Outline::Tree(tree)) => {
                layout.draw(scene, tree, Ink::Level(ink))
            }
            (TipLayout::Even(_), _) => {
                let indices = 0..self.tree.chips.len();
                indices.map(|index| (index, self.tip(index))).collect()
            }
            (TipLayout::Level(layout), Outline::Splits(_)) => {
                self.draw_brackets(scene, layout);
                TreeDrawing::new(scene, layout).tips().collect()
            }
            (TipLayout::Level(layout), _) => {
                let drawing = TreeDrawing::new(scene, layout);
                drawing.draw_skeleton(scene, pen(Ink::Muted, 1.5), &|_| ink);
                drawing.tips().collect()
            }
        }
    }

    /// Draws a bracket under each left subtree, the outermost lowest.
    fn draw_brackets(&self, scene: &mut Scene, layout: &TreeLayout) {
        let visible = scene.visible();
        let mut lines = Vec::new();
        for (t, _) in layout.parts(visible).into_iter().filter_map(Subtree::children) {
            // A single tip gets a bracket only if it hangs from the spine.
            if t.shape.is_tip() && t.depth > 1 {
                continue;
            }
            let extent = layout.extent(t);
            let y = self.frame.y1 - 2.0 - BRACKET_SPACING * t.depth as f64;
            let ends = [point(extent.x0 + 2.0, y), point(extent.x1 - 2.0, y)];
            lines.extend(bracket(ends.map(|end| visible.nearest(end))));
        }
        scene.add(Mark::Lines(lines, pen(Ink::Muted, 1.2)));
    }

    fn halves(&self) -> Option<[Half<'a>; 2]> {
        let [t_title, u_title] = self.tree.halves.as_ref()?;
        let TipLayout::Level(layout) = &self.layout else {
            return None;
        };
        let (t, u) = Subtree::root(layout.shape).children()?;
        Some([
            Half {
                title: t_title,
                frame: self.frame_around(layout, t),
            },
            Half {
                title: u_title,
                frame: self.frame_around(layout, u),
            },
        ])
    }

    fn frame_around(&self, layout: &TreeLayout, part: Subtree) -> Rect {
        let extent = layout.extent(part);
        // The frame of a subtree that hangs from the spine must stay below the spine.
        let above = if part.is_on_spine() {
            16.0
        } else {
            (layout.row * 0.62).min(16.0)
        };
        let top = extent.y0 - above;
        let bottom = extent.y1 + self.chip_depth() + 10.0;
        rect(extent.x0 + 0.5, top, extent.width() - 1.0, bottom - top)
    }
}

fn draw_frame(scene: &mut Scene, frame: Rect, title: &Title) {
    let border = dashed(Ink::Level(title.ink), 1.3);
    scene.add(Mark::rounded(frame, 9.0, None, Some(border)));
}
