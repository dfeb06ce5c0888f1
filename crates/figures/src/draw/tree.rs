//! Drawing a laid-out tree, all but what its tips hold.

use super::tree_layout::{Part, TreeLayout};
use crate::geometry::{point, rect};
use crate::mark::{Pen, Text, pen, text};
use crate::scene::Item;
use crate::text::SMALLEST_FONT;
use crate::{Ink, Mark, Names, Point, Rect, Scene, Target};

/// The visible parts of a tree.
pub struct TreeDrawing<'a> {
    layout: &'a TreeLayout,
    parts: Vec<Part>,
    visible: Rect,
}

impl<'a> TreeDrawing<'a> {
    pub fn new(scene: &Scene, layout: &'a TreeLayout) -> Self {
        Self { layout, parts: layout.parts(scene.visible()), visible: scene.visible() }
    }

    /// The index and place of each tip that is drawn, from left to right.
    pub fn tips(&self) -> impl Iterator<Item = (usize, Point)> {
        let tips = self.parts.iter().filter(|part| part.shape.is_tip());
        tips.map(|&part| (part.first, self.layout.at(part)))
    }

    fn nodes(&self) -> impl Iterator<Item = (Part, (Part, Part))> {
        let open = self.parts.iter().filter(|&&part| !self.layout.is_block(part));
        open.filter_map(|&part| Some((part, part.children()?)))
    }

    fn edge(&self, from: Part, to: Part) -> [Point; 2] {
        [from, to].map(|part| self.visible.nearest(self.layout.at(part)))
    }

    fn block(&self, part: Part) -> Rect {
        let extent = self.layout.extent(part);
        rect(extent.x, extent.y, (extent.w - 2.0).max(1.0), extent.h.max(14.0))
            .clipped_to(self.visible)
    }

    /// Edges, nodes and blocks. `ink` gives the colour of a subtree.
    pub fn skeleton(&self, scene: &mut Scene, spine: Pen, ink: &dyn Fn(Part) -> usize) {
        let (mut spine_edges, mut edges) = (Vec::new(), Vec::new());
        for (part, (t, u)) in self.nodes() {
            edges.push(self.edge(part, t));
            if part.depth == 0 { &mut spine_edges } else { &mut edges }.push(self.edge(part, u));
        }
        let crowded = self.layout.narrowest_column() < 12.0;
        scene.add(Mark::lines(edges, pen(Ink::Muted, if crowded { 0.7 } else { 1.3 })));
        scene.add(Mark::lines(spine_edges, spine));
        for (part, _) in self.nodes().filter(|(part, _)| part.depth == 0 || !crowded) {
            let radius = if part.depth == 0 { 1.2 + spine.width } else { 2.8 };
            scene.add_dot(self.layout.at(part), radius, Ink::Level(ink(part)));
        }
        for &part in self.parts.iter().filter(|&&part| self.layout.is_block(part)) {
            let (fill, outline) = (Ink::Wash(ink(part)), pen(Ink::Level(ink(part)), 0.8));
            let block = Mark::rounded(self.block(part), 2.0, Some(fill), Some(outline));
            scene.add_for(Some(Target::Subtree(part.shape)), vec![block]);
        }
    }

    /// A frame behind every subtree that `target` stands for. Chips reach `below` their tips.
    pub fn frame(&self, scene: &mut Scene, target: Option<Target>, below: f64) {
        for &part in self.parts.iter().filter(|part| target == Some(Target::Subtree(part.shape))) {
            let (extent, k) = (self.layout.extent(part), part.shape.k());
            let above = if part.depth == 0 { 30.0 } else { 20.0_f64.min(self.layout.row) };
            let frame = rect(extent.x, extent.y - above, extent.w, extent.h + above + below + 4.0);
            scene.add(Mark::rounded(frame, 8.0, Some(Ink::Wash(k)), Some(pen(Ink::Level(k), 2.0))));
        }
    }

    /// Thickens the edges from the root to the tip at `index`.
    pub fn path(&self, scene: &mut Scene, index: usize) {
        let path = Vec::from_iter(Part::root(self.layout.shape).path_to(index));
        let edges = path.windows(2).map(|pair| self.edge(pair[0], pair[1]));
        scene.add(Mark::lines(edges.collect(), pen(Ink::Level(self.layout.shape.k()), 3.0)));
    }

    /// The sizes along the right spine, root first. A chip at its end reaches `above` the spine.
    pub fn spine_sizes(&self, scene: &mut Scene, largest: f64, above: f64) {
        let font = if self.layout.narrowest_column() < 24.0 { 12.0 } else { largest };
        for &part in self.parts.iter().filter(|part| part.depth == 0) {
            let lift = if part.shape.is_tip() { above } else { 6.0 } + font * 0.65;
            let at = self.layout.at(part).by(0.0, -lift);
            let label =
                text(part.shape.size().to_string(), at, font, Ink::Level(part.shape.k())).bold();
            // Over a narrow column it starts at the node, so that it stays above its own subtree.
            let left = label.bounds().x.max(self.layout.edge(part.first));
            let label = Text { at: point(left, at.y), ..label.starting() };
            let raised = Text { at: label.at.by(0.0, -font - 1.0), ..label.clone() };
            if let Some(label) =
                [label, raised].into_iter().find(|label| scene.has_room_for(label.bounds()))
            {
                scene.push(Item { spine: Some(part.shape.size()), ..size_item(part, label) });
            }
        }
    }

    /// The sizes of the other subtrees, where there is room.
    pub fn inner_sizes(&self, scene: &mut Scene, font: f64) {
        for &part in self.parts.iter().filter(|part| part.depth > 0 && !part.shape.is_tip()) {
            if self.layout.is_block(part) {
                self.block_size(scene, part);
            } else {
                self.node_size(scene, part, font);
            }
        }
    }

    fn block_size(&self, scene: &mut Scene, part: Part) {
        let (block, k) = (self.block(part).clipped_to(scene.bounds()), part.shape.k());
        let at = point(block.centre().x, block.y + 8.0);
        let label = text(part.shape.size().to_string(), at, SMALLEST_FONT, Ink::Level(k)).bold();
        if label.bounds().w <= block.w && scene.has_room_for(label.bounds()) {
            // The path to a selected tip may pass behind it.
            scene.add(Mark::rounded(label.bounds(), 0.0, Some(Ink::Wash(k)), None));
            scene.push(size_item(part, label));
        }
    }

    fn node_size(&self, scene: &mut Scene, part: Part, font: f64) {
        let (at, ink) =
            (self.layout.at(part).by(4.0, -font * 0.5 - 3.0), Ink::Level(part.shape.k()));
        let label = text(part.shape.size().to_string(), at, font, ink).starting().bold();
        let fits =
            self.layout.row >= font + 4.0 && label.bounds().w <= self.layout.extent(part).w - 16.0;
        // Sizes that stood closer would read as one number.
        if fits && scene.has_room_for(label.bounds().grown(3.5, 0.0)) {
            scene.push(size_item(part, label));
        }
    }

    /// `+a` on the edge that keeps `a` and `−a` on the edge that drops it, where there is room.
    pub fn choices(&self, scene: &mut Scene, names: &Names, font: f64) {
        for (part, (t, _)) in self.nodes() {
            let roomy = self.layout.column(part.first) >= 24.0;
            if self.layout.row < font + 9.0 || !(roomy || part.depth == 0) {
                continue;
            }
            let name = &names.short()[self.layout.shape.n() - part.shape.n()];
            let (at, below) = (self.layout.at(part), font * 0.5 + 4.0);
            let keep = text(
                format!("+{name}"),
                at.by(-3.0, below.max(self.layout.row * 0.3)),
                font,
                Ink::Muted,
            );
            scene.label(keep.ending());
            let width = self.layout.extent(t).w;
            let drop = text(
                format!("−{name}"),
                at.by((width / 2.0 - 22.0).max(5.0), below),
                font,
                Ink::Muted,
            );
            if drop.bounds().w + 24.0 <= width {
                scene.label(drop.starting());
            }
        }
    }
}

fn size_item(part: Part, label: Text) -> Item {
    let reach = Mark::rounded(label.bounds().grown(4.0, 4.0), 0.0, None, None);
    Item {
        target: Some(Target::Subtree(part.shape)),
        spine: None,
        marks: vec![reach, label.into()],
    }
}
