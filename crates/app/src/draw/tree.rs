//! Drawing a laid-out tree, all but what its tips hold.

use sublists::Shape;
use sublists_scene::prelude::*;

use super::names::Names;
use super::target::Target;
use super::tree_layout::{NARROWEST_COLUMN, Subtree, TreeLayout};

/// The visible parts of a tree.
pub struct TreeDrawing<'a> {
    layout: &'a TreeLayout,
    parts: Vec<Subtree>,
    visible: Rect,
}

impl<'a> TreeDrawing<'a> {
    pub fn new(scene: &Scene, layout: &'a TreeLayout) -> Self {
        Self {
            layout,
            parts: layout.parts(scene.visible()),
            visible: scene.visible(),
        }
    }

    /// The index and place of each tip that is drawn, from left to right.
    pub fn tips(&self) -> impl Iterator<Item = (usize, Point)> {
        let tips = self.parts.iter().filter(|part| part.shape.is_tip());
        let drawn = tips.filter(|part| self.layout.column(part.first) >= NARROWEST_COLUMN);
        drawn.map(|&part| (part.first, self.layout.at(part)))
    }

    fn nodes(&self) -> impl Iterator<Item = (Subtree, (Subtree, Subtree))> {
        let open = self.parts.iter().filter(|&&part| !self.layout.is_block(part));
        open.filter_map(|&part| Some((part, part.children()?)))
    }

    fn edge(&self, from: Subtree, to: Subtree) -> [Point; 2] {
        [from, to].map(|part| self.visible.nearest(self.layout.at(part)))
    }

    fn block(&self, part: Subtree) -> Rect {
        let extent = self.layout.extent(part);
        rect(extent.x0, extent.y0, (extent.width() - 2.0).max(1.0), extent.height().max(14.0))
            .intersect(self.visible)
    }

    /// Edges, nodes and blocks. `ink` gives the colour of a subtree.
    pub fn draw_skeleton(&self, scene: &mut Scene, spine: Pen, ink: &dyn Fn(Subtree) -> usize) {
        let (mut spine_edges, mut edges) = (Vec::new(), Vec::new());
        for (part, (t, u)) in self.nodes() {
            edges.push(self.edge(part, t));
            if part.depth == 0 { &mut spine_edges } else { &mut edges }.push(self.edge(part, u));
        }
        let crowded = self.layout.narrowest_column() < 12.0;
        scene.add(Mark::Lines(edges, pen(Ink::Muted, if crowded { 0.7 } else { 1.3 })));
        scene.add(Mark::Lines(spine_edges, spine));
        for (part, _) in self.nodes().filter(|(part, _)| part.depth == 0 || !crowded) {
            let radius = if part.depth == 0 { 1.2 + spine.width } else { 2.8 };
            scene.add_dot(self.layout.at(part), radius, Ink::Level(ink(part)));
        }
        for &part in self.parts.iter().filter(|&&part| self.layout.is_block(part)) {
            let (fill, outline) = (Ink::Wash(ink(part)), pen(Ink::Level(ink(part)), 0.8));
            let block = Mark::rounded(self.block(part), 2.0, Some(fill), Some(outline));
            scene.add_item(Target::Subtree(part.shape).attributes(), vec![block]);
        }
    }

    /// A frame behind every subtree that `target` stands for. Chips reach `below` their tips.
    pub fn draw_frames(&self, scene: &mut Scene, target: Option<Target>, below: f64) {
        for &part in self
            .parts
            .iter()
            .filter(|part| target == Some(Target::Subtree(part.shape)))
        {
            let (extent, k) = (self.layout.extent(part), part.shape.k());
            let above = if part.depth == 0 {
                30.0
            } else {
                20.0_f64.min(self.layout.row)
            };
            let height = extent.height() + above + below + 4.0;
            let frame = rect(extent.x0, extent.y0 - above, extent.width(), height);
            scene.add(Mark::rounded(frame, 8.0, Some(Ink::Wash(k)), Some(pen(Ink::Level(k), 2.0))));
        }
    }

    /// Thickens the edges from the root to the tip at `index`.
    pub fn draw_path(&self, scene: &mut Scene, index: usize) {
        let path = Vec::from_iter(Subtree::root(self.layout.shape).path_to(index));
        let edges = path.windows(2).map(|pair| self.edge(pair[0], pair[1]));
        scene.add(Mark::Lines(edges.collect(), pen(Ink::Level(self.layout.shape.k()), 3.0)));
    }

    /// The sizes along the right spine, root first. A chip at its end reaches `above` the spine.
    pub fn draw_spine_sizes(&self, scene: &mut Scene, largest: f64, above: f64) {
        let font = if self.layout.narrowest_column() < 24.0 {
            12.0
        } else {
            largest
        };
        for &part in self.parts.iter().filter(|part| part.depth == 0) {
            let lift = if part.shape.is_tip() { above } else { 6.0 } + font * 0.65;
            let at = self.layout.at(part) + (0.0, -lift);
            let label = size_label(part.shape, at, font);
            // Over a narrow column it starts at the node, so that it stays above its own subtree.
            let left = label.bounds().x0.max(self.layout.edge(part.first));
            let label = Text { at: point(left, at.y), ..label.starting() };
            let raised = Text { at: label.at + (0.0, -font - 1.0), ..label.clone() };
            let fits = |label: &Text| scene.has_room_for(label.bounds());
            if let Some(label) = [label, raised].into_iter().find(fits) {
                add_size(scene, part, label, vec![("spine", part.shape.size().to_string())]);
            }
        }
    }

    /// The sizes of the other subtrees, where there is room.
    pub fn draw_inner_sizes(&self, scene: &mut Scene, font: f64) {
        for &part in self
            .parts
            .iter()
            .filter(|part| part.depth > 0 && !part.shape.is_tip())
        {
            match self.layout.is_block(part) {
                true => self.block_size(scene, part),
                false => self.node_size(scene, part, font),
            }
        }
    }

    fn block_size(&self, scene: &mut Scene, part: Subtree) {
        let (block, k) = (self.block(part).intersect(scene.bounds()), part.shape.k());
        let label = size_label(part.shape, point(block.center().x, block.y0 + 8.0), SMALLEST_FONT);
        if label.bounds().width() <= block.width() && scene.has_room_for(label.bounds()) {
            // The path to a selected tip may pass behind it.
            scene.add(Mark::rounded(label.bounds(), 0.0, Some(Ink::Wash(k)), None));
            add_size(scene, part, label, Vec::new());
        }
    }

    fn node_size(&self, scene: &mut Scene, part: Subtree, font: f64) {
        let at = self.layout.at(part) + (4.0, -font * 0.5 - 3.0);
        let label = size_label(part.shape, at, font).starting();
        let fits = self.layout.row >= font + 4.0
            && label.bounds().width() <= self.layout.extent(part).width() - 16.0;
        // Sizes that stood closer would read as one number.
        if fits && scene.has_room_for(label.bounds().inflate(3.5, 0.0)) {
            add_size(scene, part, label, Vec::new());
        }
    }

    /// `+a` on the edge that keeps `a` and `−a` on the edge that drops it, where there is room.
    pub fn draw_choices(&self, scene: &mut Scene, names: &Names, font: f64) {
        for (part, (t, _)) in self.nodes() {
            let roomy = self.layout.column(part.first) >= 24.0;
            if self.layout.row < font + 9.0 || !(roomy || part.depth == 0) {
                continue;
            }
            let name = &names.short()[self.layout.shape.n() - part.shape.n()];
            let (at, below) = (self.layout.at(part), font * 0.5 + 4.0);
            let label =
                |sign, dx, dy| text(format!("{sign}{name}"), at + (dx, dy), font, Ink::Muted);
            scene.label(label('+', -3.0, below.max(self.layout.row * 0.3)).ending());
            let width = self.layout.extent(t).width();
            let drop = label('−', (width / 2.0 - 22.0).max(5.0), below);
            if drop.bounds().width() + 24.0 <= width {
                scene.label(drop.starting());
            }
        }
    }
}

/// How many tips a subtree has, in the colour of its level.
pub fn size_label(shape: Shape, at: Point, font: f64) -> Text {
    text(shape.size().to_string(), at, font, Ink::Level(shape.k())).bold()
}

/// A line with its ends turned up.
pub fn bracket([from, to]: [Point; 2]) -> [[Point; 2]; 3] {
    [[from + (0.0, -3.0), from], [from, to], [to, to + (0.0, -3.0)]]
}

fn add_size(scene: &mut Scene, part: Subtree, label: Text, more: Attributes) {
    // The sizes on the spine are what a reader most often points at.
    let reach = (part.depth == 0).then(|| Mark::unseen(label.bounds().inflate(4.0, 4.0)));
    let marks = reach.into_iter().chain([label.into()]).collect();
    scene.add_item([Target::Subtree(part.shape).attributes(), more].concat(), marks);
}
