//! One framed and titled tree on a board.

use itertools::Itertools;
use sublists::{Shape, Tree};
use sublists_scene::prelude::*;

use super::chip::{Chip, ChipFormat};
use super::even_layout::{self, EvenLayout};
use super::tree::{TreeDrawing, bracket};
use super::tree_layout::{Subtree, TreeLayout, rows};
use crate::prose::{Code, Notation};

const TITLE_FONT: f64 = 12.0;
/// From the top of the frame to the spine.
const HEAD: f64 = 25.0;

/// Code such as `t : B 1 4`, in a level's colour.
#[derive(Clone, Debug, PartialEq)]
pub struct Title {
    name: Code,
    /// Left out where room is short.
    shape: Option<String>,
    ink: usize,
}

impl Title {
    pub fn new(name: Code, ink: usize) -> Self {
        Self { name, shape: None, ink }
    }

    pub fn with_shape(self, shape: impl ToString) -> Self {
        Self { shape: Some(shape.to_string()), ..self }
    }

    fn text(&self, notation: Notation) -> String {
        [self.name.text(notation)]
            .into_iter()
            .chain(self.shape.clone())
            .join(" : ")
    }

    /// Writes it over the border of `frame` at height `y`.
    fn draw(&self, scene: &mut Scene, notation: Notation, frame: Rect, y: f64) {
        let frame = frame.intersect(scene.bounds());
        let (whole, room) = (self.text(notation), (frame.width() - 12.0) / TITLE_FONT);
        let fits = ems(&whole) <= room;
        let content = if fits {
            whole
        } else {
            elide(&self.name.text(notation), room.max(1.3))
        };
        let x = frame.x0 + ((frame.width() - ems(&content) * TITLE_FONT) / 2.0).min(14.0);
        let label = text(content, point(x, y), TITLE_FONT, Ink::Level(self.ink))
            .bold()
            .starting();
        if scene.has_room_for(label.bounds()) {
            scene.add(Mark::rounded(label.bounds().inflate(3.0, 0.0), 0.0, Some(Ink::Paper), None));
            scene.add(label);
        }
    }
}

/// How the tips are joined.
#[derive(Clone, Debug, PartialEq)]
pub enum Outline {
    Level(Shape),
    /// A tree of a shape that no level has.
    Tree(Tree<()>),
    Row,
    /// A row, over brackets for the splits that a list forgets.
    Splits(Shape),
}

#[derive(Clone, Debug, PartialEq)]
pub struct FramedTree {
    pub title: Title,
    pub outline: Outline,
    pub chips: Vec<Chip>,
    /// Frames for the root's two subtrees, in place of one for the whole.
    pub halves: Option<[Title; 2]>,
}

pub struct PlacedTree<'a> {
    pub tree: &'a FramedTree,
    pub frame: Rect,
    /// For an outline with a shape. The others have even columns.
    layout: Option<TreeLayout>,
    even: EvenLayout,
    format: Option<ChipFormat>,
}

impl FramedTree {
    pub fn new<A>(title: Title, tree: &Tree<A>, chip: impl FnMut(&A) -> Chip) -> Option<Self> {
        let (outline, chips) =
            (Outline::Level(tree.shape().ok()?), tree.tips().map(chip).collect());
        Some(Self { title, outline, chips, halves: None })
    }

    fn ems(&self) -> f64 {
        self.chips.iter().map(Chip::ems).fold(0.0, f64::max)
    }

    pub fn cells(&self) -> usize {
        self.chips
            .iter()
            .map(|chip| chip.cells.len())
            .max()
            .unwrap_or(1)
            .max(1)
    }

    /// The width at which its lists run across, or at which they stand upright.
    pub fn width(&self, font: f64, across: bool) -> f64 {
        let cells = if across { self.cells() } else { 1 };
        let column = cells as f64 * (self.ems() + 0.65) * font + 2.0 * font;
        (self.chips.len() as f64 * column.max(3.6 * font) + 20.0)
            .max(ems(&self.title.text(Notation::Paper)) * TITLE_FONT + 44.0)
    }

    pub fn rows(&self) -> f64 {
        match &self.outline {
            Outline::Level(shape) => rows(*shape),
            Outline::Tree(tree) => even_layout::rows(tree) as f64,
            Outline::Row | Outline::Splits(_) => 0.0,
        }
    }

    /// Lays out its columns. With no `font` the tips are dots.
    pub fn in_columns(&self, left: f64, width: f64, font: Option<f64>) -> PlacedTree<'_> {
        let margin = (width / 30.0).clamp(3.0, 10.0);
        let (inner_left, inner_width) = (left + margin, width - 2.0 * margin);
        let layout = match self.outline {
            Outline::Level(shape) | Outline::Splits(shape) => {
                Some(TreeLayout::new(shape, inner_left, inner_width))
            }
            Outline::Tree(_) | Outline::Row => None,
        };
        let even = EvenLayout::new(inner_left, inner_width / self.chips.len() as f64);
        let room = size(layout.as_ref().map_or(even.column, TreeLayout::narrowest_column), 400.0);
        let format = font.and_then(|font| ChipFormat::list(self.ems(), self.cells(), room, font));
        PlacedTree {
            tree: self,
            frame: rect(left, 0.0, width, 0.0),
            layout,
            even,
            format,
        }
    }
}

impl PlacedTree<'_> {
    fn depth(&self) -> f64 {
        self.format.map_or(6.0, ChipFormat::depth)
    }

    fn head(&self) -> f64 {
        HEAD + if self.tree.halves.is_some() { 4.0 } else { 0.0 }
    }

    /// Its height but for the edges that go down.
    pub fn fixed_height(&self) -> f64 {
        let foot = match (&self.tree.outline, &self.tree.halves) {
            (Outline::Splits(shape), _) => 12.0 + 5.0 * rows(*shape),
            (_, Some(_)) => 16.0,
            _ => 6.0,
        };
        self.head() + self.depth() + foot
    }

    pub fn at_height(self, top: f64, row: f64) -> Self {
        let y1 = top + self.fixed_height() + self.tree.rows() * row;
        let (spine, row) = (top + self.head(), if self.tree.rows() > 0.0 { row } else { 0.0 });
        let (frame, even) =
            (Rect { y0: top, y1, ..self.frame }, EvenLayout { top: spine, row, ..self.even });
        Self {
            frame,
            even,
            layout: self.layout.map(|layout| layout.placed(spine, row)),
            ..self
        }
    }

    /// Where a cell flies from.
    pub fn tip(&self, index: usize) -> Point {
        self.layout
            .as_ref()
            .map_or(self.even.at(index, 0), |layout| layout.tip(index))
    }

    pub fn draw(&self, scene: &mut Scene, notation: Notation, chip: &dyn Fn(usize) -> Chip) {
        let tree = self.tree;
        let halves = tree
            .halves
            .as_ref()
            .zip(self.layout.as_ref())
            .and_then(|(titles, layout)| {
                let (t, u) = Subtree::root(layout.shape).children()?;
                Some([(&titles[0], self.half(layout, t)), (&titles[1], self.half(layout, u))])
            });
        for (title, frame) in halves.map_or(vec![(&tree.title, self.frame)], Vec::from) {
            scene.add(Mark::rounded(frame, 9.0, None, Some(dashed(Ink::Level(title.ink), 1.3))));
        }
        for (index, at) in self.join_tips(scene) {
            let column = self.layout.as_ref().map_or(self.even.column, |it| it.column(index));
            chip(index).draw(scene, at, self.format, column);
        }
        let y = self.frame.y0 + if halves.is_some() { 3.0 } else { 0.0 };
        tree.title.draw(scene, notation, self.frame, y);
        for (name, frame) in halves.into_iter().flatten() {
            name.draw(scene, notation, frame, frame.y1);
        }
        if let (Outline::Level(_), Some(layout), None) = (&tree.outline, &self.layout, self.format)
        {
            TreeDrawing::new(scene, layout).draw_inner_sizes(scene, 11.0);
        }
    }

    /// Draws the outline, and gives the index and place of each tip that is to be drawn.
    fn join_tips(&self, scene: &mut Scene) -> Vec<(usize, Point)> {
        let ink = self.tree.title.ink;
        match (&self.tree.outline, &self.layout) {
            (Outline::Tree(tree), _) => self.even.draw(scene, tree, Ink::Level(ink)),
            (_, None) => (0..self.tree.chips.len())
                .map(|index| (index, self.tip(index)))
                .collect(),
            (outline, Some(layout)) => {
                let drawing = TreeDrawing::new(scene, layout);
                match outline {
                    Outline::Splits(_) => self.forgotten_splits(scene, layout),
                    _ => drawing.draw_skeleton(scene, pen(Ink::Muted, 1.5), &|_| ink),
                }
                drawing.tips().collect()
            }
        }
    }

    fn half(&self, layout: &TreeLayout, part: Subtree) -> Rect {
        let extent = layout.extent(part);
        let above = if part.depth > 0 {
            (layout.row * 0.62).min(16.0)
        } else {
            16.0
        };
        let top = extent.y0 - above;
        rect(extent.x0 + 0.5, top, extent.width() - 1.0, extent.y1 + self.depth() + 10.0 - top)
    }

    /// A bracket under each subtree, the outermost lowest.
    fn forgotten_splits(&self, scene: &mut Scene, layout: &TreeLayout) {
        let parts = layout
            .parts(scene.visible())
            .into_iter()
            .filter_map(Subtree::children);
        let kept = parts.map(|(t, _)| t).filter(|t| t.depth == 1 || !t.shape.is_tip());
        let under = |t: Subtree| {
            let (extent, y) = (layout.extent(t), self.frame.y1 - 2.0 - 5.0 * t.depth as f64);
            let end = |x| scene.visible().nearest(point(x, y));
            bracket([end(extent.x0 + 2.0), end(extent.x1 - 2.0)])
        };
        let lines = kept.flat_map(under).collect();
        scene.add(Mark::Lines(lines, pen(Ink::Muted, 1.2)));
    }
}
