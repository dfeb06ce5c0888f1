//! Drawing a laid-out tree, all but what its tips hold.

use itertools::Itertools;
use sublists::Shape;
use sublists_scene::prelude::*;

use super::names::Names;
use super::target::Target;
use super::tree_layout::{NARROW_SPINE_FONT, NARROWEST_COLUMN, Subtree, TreeLayout};

/// With narrower columns, edges are thin and only the nodes on the spine get dots.
const CROWDED_COLUMN: f64 = 12.0;
/// With narrower columns, the sizes on the spine are small and only its edges get labels.
const ROOMY_COLUMN: f64 = 24.0;
/// The radius of a node that is not on the spine.
pub const NODE_RADIUS: f64 = 2.8;

/// The visible parts of a tree.
pub struct TreeDrawing<'a> {
    layout: &'a TreeLayout,
    parts: Vec<Subtree>,
    visible: Rect,
}

/// A node that is drawn with its two edges, and not as a block.
struct OpenNode {
    node: Subtree,
    t: Subtree,
    u: Subtree,
}

impl<'a> TreeDrawing<'a> {
    pub fn new(scene: &Scene, layout: &'a TreeLayout) -> Self {
        let visible = scene.visible();
        Self { layout, parts: layout.parts(visible), visible }
    }

    /// The index and place of each tip that is drawn, from left to right.
    pub fn tips(&self) -> impl Iterator<Item = (usize, Point)> {
        self.parts
            .iter()
            .filter(|part| part.shape.is_tip())
            .filter(|tip| self.layout.column(tip.first) >= NARROWEST_COLUMN)
            .map(|&tip| (tip.first, self.layout.at(tip)))
    }

    fn open_nodes(&self) -> impl Iterator<Item = OpenNode> {
        let open = self.parts.iter().filter(|&&part| !self.layout.is_block(part));
        open.filter_map(|&node| {
            let (t, u) = node.children()?;
            Some(OpenNode { node, t, u })
        })
    }

    /// The visible part of an edge. Edges are horizontal or vertical, so clamping their ends to
    /// the visible area does not turn them.
    fn edge(&self, from: Subtree, to: Subtree) -> [Point; 2] {
        [from, to].map(|part| self.visible.nearest(self.layout.at(part)))
    }

    /// The visible part of the block that stands for a crowded subtree.
    fn block(&self, part: Subtree) -> Rect {
        let extent = self.layout.extent(part);
        let width = (extent.width() - 2.0).max(1.0);
        let height = extent.height().max(14.0);
        rect(extent.x0, extent.y0, width, height).intersect(self.visible)
    }

    /// Draws the edges, nodes and blocks. `ink` gives the level whose colour a subtree has.
    pub fn draw_skeleton(&self, scene: &mut Scene, spine: Pen, ink: &dyn Fn(Subtree) -> usize) {
        let is_crowded = self.layout.narrowest_column() < CROWDED_COLUMN;

        let mut spine_edges = Vec::new();
        let mut other_edges = Vec::new();
        for OpenNode { node, t, u } in self.open_nodes() {
            other_edges.push(self.edge(node, t));
            if node.is_on_spine() {
                spine_edges.push(self.edge(node, u));
            } else {
                other_edges.push(self.edge(node, u));
            }
        }
        let width = if is_crowded { 0.7 } else { 1.3 };
        scene.add(Mark::Lines(other_edges, pen(Ink::Muted, width)));
        scene.add(Mark::Lines(spine_edges, spine));

        for OpenNode { node, .. } in self.open_nodes() {
            if node.is_on_spine() {
                scene.add_dot(self.layout.at(node), 1.2 + spine.width, Ink::Level(ink(node)));
            } else if !is_crowded {
                scene.add_dot(self.layout.at(node), NODE_RADIUS, Ink::Level(ink(node)));
            }
        }

        for &part in self.parts.iter().filter(|&&part| self.layout.is_block(part)) {
            let fill = Ink::Wash(ink(part));
            let outline = pen(Ink::Level(ink(part)), 0.8);
            let block = Mark::rounded(self.block(part), 2.0, Some(fill), Some(outline));
            scene.add_item(Target::Subtree(part.shape).attributes(), vec![block]);
        }
    }

    /// Draws a frame behind every subtree that `target` stands for. `chip_depth` is how far chips
    /// reach below their tips.
    pub fn draw_frames(&self, scene: &mut Scene, target: Option<Target>, chip_depth: f64) {
        let Some(Target::Subtree(shape)) = target else {
            return;
        };
        let fill = Ink::Wash(shape.k());
        let outline = pen(Ink::Level(shape.k()), 2.0);
        for &part in self.parts.iter().filter(|part| part.shape == shape) {
            let extent = self.layout.extent(part);
            // The frame takes in the size that stands above the subtree's root.
            let above = if part.is_on_spine() {
                30.0
            } else {
                self.layout.row.min(20.0)
            };
            let height = extent.height() + above + chip_depth + 4.0;
            let frame = rect(extent.x0, extent.y0 - above, extent.width(), height);
            scene.add(Mark::rounded(frame, 8.0, Some(fill), Some(outline)));
        }
    }

    /// Thickens the edges from the root to the tip at `index`.
    pub fn draw_path(&self, scene: &mut Scene, index: usize) {
        let shape = self.layout.shape;
        let path = Subtree::root(shape).path_to(index);
        let edges = path.tuple_windows().map(|(from, to)| self.edge(from, to));
        scene.add(Mark::Lines(edges.collect(), pen(Ink::Level(shape.k()), 3.0)));
    }

    /// Writes the sizes along the right spine, root first. `chip_height` is how far the chip at the
    /// end of the spine reaches above it.
    pub fn draw_spine_sizes(&self, scene: &mut Scene, largest_font: f64, chip_height: f64) {
        let font = if self.layout.narrowest_column() < ROOMY_COLUMN {
            NARROW_SPINE_FONT
        } else {
            largest_font
        };
        for &part in self.parts.iter().filter(|part| part.is_on_spine()) {
            let clearance = if part.shape.is_tip() { chip_height } else { 6.0 };
            let at = self.layout.at(part) - (0.0, clearance + font * 0.65);
            let centred = size_label(part.shape, at, font);
            // Over a narrow column it moves right, so that it stays above its own subtree.
            let left = centred.bounds().x0.max(self.layout.edge(part.first));
            let mut label = Text { at: point(left, at.y), ..centred.starting() };

            // A size that would touch its neighbour tries the line above.
            if !scene.has_room_for(label.bounds()) {
                label.at.y -= font + 1.0;
            }
            if scene.has_room_for(label.bounds()) {
                add_size(scene, part, label);
            }
        }
    }

    /// Writes the sizes of the subtrees that are not on the spine, where there is room.
    pub fn draw_inner_sizes(&self, scene: &mut Scene, font: f64) {
        for &part in &self.parts {
            if part.is_on_spine() || part.shape.is_tip() {
                continue;
            }
            if self.layout.is_block(part) {
                self.draw_block_size(scene, part);
            } else {
                self.draw_node_size(scene, part, font);
            }
        }
    }

    fn draw_block_size(&self, scene: &mut Scene, part: Subtree) {
        let block = self.block(part).intersect(scene.bounds());
        let at = point(block.center().x, block.y0 + 8.0);
        let label = size_label(part.shape, at, SMALLEST_FONT);
        if label.bounds().width() <= block.width() && scene.has_room_for(label.bounds()) {
            // The path to a selected tip may pass behind the label, so a patch covers it.
            let fill = Ink::Wash(part.shape.k());
            scene.add(Mark::rounded(label.bounds(), 0.0, Some(fill), None));
            add_size(scene, part, label);
        }
    }

    fn draw_node_size(&self, scene: &mut Scene, part: Subtree, font: f64) {
        let at = self.layout.at(part) + (4.0, -font * 0.5 - 3.0);
        let label = size_label(part.shape, at, font).starting();
        let fits_row = self.layout.row >= font + 4.0;
        let fits_subtree = label.bounds().width() <= self.layout.extent(part).width() - 16.0;
        // Sizes that stood closer than this would read as one number.
        let with_gaps = label.bounds().inflate(3.5, 0.0);
        if fits_row && fits_subtree && scene.has_room_for(with_gaps) {
            add_size(scene, part, label);
        }
    }

    /// Writes `+a` on the edge that keeps `a` and `−a` on the edge that drops it, if there is room.
    pub fn draw_choices(&self, scene: &mut Scene, names: &Names, font: f64) {
        if self.layout.row < font + 9.0 {
            return;
        }
        let below_edge = font * 0.5 + 4.0;
        for OpenNode { node, t, .. } in self.open_nodes() {
            if !node.is_on_spine() && self.layout.column(node.first) < ROOMY_COLUMN {
                continue;
            }
            // A node decides on the first of the elements that are still to be decided on.
            let name = &names.short()[self.layout.shape.n() - node.shape.n()];
            let at = self.layout.at(node);

            let keep_at = at + (-3.0, below_edge.max(self.layout.row * 0.3));
            scene.label(text(format!("+{name}"), keep_at, font, Ink::Muted).ending());

            // The edge that drops the element passes over all the columns of `t`.
            let edge_length = self.layout.extent(t).width();
            let drop_at = at + ((edge_length / 2.0 - 22.0).max(5.0), below_edge);
            let drop = text(format!("−{name}"), drop_at, font, Ink::Muted);
            if drop.bounds().width() + 24.0 <= edge_length {
                scene.label(drop.starting());
            }
        }
    }
}

/// A label that says how many tips a subtree has, in the colour of its level.
pub fn size_label(shape: Shape, at: Point, font: f64) -> Text {
    text(shape.size().to_string(), at, font, Ink::Level(shape.k())).bold()
}

/// The three strokes of a line with its ends turned up.
pub fn bracket([from, to]: [Point; 2]) -> [[Point; 2]; 3] {
    let up = Vec2::new(0.0, -3.0);
    [[from + up, from], [from, to], [to, to + up]]
}

/// Adds the label with a subtree's size, so that pointing at it selects the subtree.
fn add_size(scene: &mut Scene, part: Subtree, label: Text) {
    let mut attributes = Target::Subtree(part.shape).attributes();
    let mut marks = Vec::new();
    if part.is_on_spine() {
        attributes.push(("spine", part.shape.size().to_string()));
        // The sizes on the spine are what a reader most often points at, so they get more area.
        marks.push(Mark::unseen(label.bounds().inflate(4.0, 4.0)));
    }
    marks.push(label.into());
    scene.add_item(attributes, marks);
}
