//! One framed and titled tree on a [`Board`](super::board::Board).

use sublists::{Shape, Tree};

use super::chip::Chip;
use super::format::Format;
use super::tree::TreeDrawing;
use super::tree_layout::{NARROWEST_COLUMN, Part, TreeLayout, rows};
use crate::geometry::{Within, point, rect, size};
use crate::mark::{dashed, pen, text};
use crate::notation::Notation;
use crate::text::{elide, ems};
use crate::{Ink, Mark, Point, Rect, Scene};

const TITLE_FONT: f64 = 12.0;
/// From the top of the frame to the spine.
const HEAD: f64 = 25.0;

/// Code such as `t : B 1 4`, in a level's colour. What follows ` : ` is dropped if room is short.
#[derive(Clone, Debug, PartialEq)]
pub struct Title(pub String, pub usize);

#[derive(Clone, Debug, PartialEq)]
pub struct Exhibit {
    pub title: Title,
    pub shape: Shape,
    pub chips: Vec<Chip>,
    /// Frames for the root's two subtrees, in place of one for the whole.
    pub halves: Option<[Title; 2]>,
    /// Whether the tips lie in a row, over brackets for the splits that a list forgets.
    pub as_list: bool,
}

/// An exhibit in its place.
pub struct Hung<'a> {
    pub exhibit: &'a Exhibit,
    pub frame: Rect,
    pub layout: TreeLayout,
    pub format: Option<Format>,
}

impl Exhibit {
    pub fn new<A>(title: Title, tree: &Tree<A>, chip: impl FnMut(&A) -> Chip) -> Option<Self> {
        let chips = tree.tips().map(chip).collect();
        Some(Self { title, shape: tree.shape().ok()?, chips, halves: None, as_list: false })
    }

    pub fn with_halves(self, left: Title, right: Title) -> Self {
        Self { halves: Some([left, right]), ..self }
    }

    fn ems(&self) -> f64 {
        self.chips.iter().map(Chip::ems).fold(0.0, f64::max)
    }

    fn cells(&self) -> usize {
        self.chips.iter().map(|chip| chip.cells.len()).max().unwrap_or(1).max(1)
    }

    /// The width at which its lists run across, or at which they stand upright.
    pub fn width(&self, font: f64, across: bool) -> f64 {
        let cells = if across { self.cells() } else { 1 };
        let column = cells as f64 * (self.ems() + 0.65) * font + 2.0 * font;
        (self.chips.len() as f64 * column.max(3.6 * font) + 20.0)
            .max(ems(&self.title.0) * TITLE_FONT + 44.0)
    }

    pub fn rows(&self) -> f64 {
        if self.as_list { 0.0 } else { rows(self.shape) }
    }

    /// Lays out its columns. With no `font` the tips are dots.
    pub fn hang(&self, left: f64, width: f64, font: Option<f64>) -> Hung<'_> {
        let margin = (width / 30.0).within(3.0, 10.0);
        let layout = TreeLayout::new(self.shape, left + margin, width - 2.0 * margin);
        let room = size(layout.narrowest_column(), 400.0);
        let format = font.and_then(|font| Format::list(self.ems(), self.cells(), room, font));
        Hung { exhibit: self, frame: rect(left, 0.0, width, 0.0), layout, format }
    }
}

impl Hung<'_> {
    fn depth(&self) -> f64 {
        self.format.map_or(6.0, Format::depth)
    }

    fn head(&self) -> f64 {
        HEAD + if self.exhibit.halves.is_some() { 4.0 } else { 0.0 }
    }

    /// Its height but for the edges that go down.
    pub fn fixed_height(&self) -> f64 {
        let foot = match (self.exhibit.as_list, &self.exhibit.halves) {
            (true, _) => 12.0 + 5.0 * rows(self.exhibit.shape),
            (_, Some(_)) => 16.0,
            _ => 6.0,
        };
        self.head() + self.depth() + foot
    }

    pub fn placed(self, top: f64, row: f64) -> Self {
        let frame =
            Rect { y: top, h: self.fixed_height() + self.exhibit.rows() * row, ..self.frame };
        let (spine, row) = (top + self.head(), if self.exhibit.as_list { 0.0 } else { row });
        Self { frame, layout: self.layout.placed(spine, row), ..self }
    }

    /// `chip` gives the chip to draw for a tip.
    pub fn draw(&self, scene: &mut Scene, notation: Notation, chip: &dyn Fn(usize) -> Chip) {
        let (exhibit, layout) = (self.exhibit, &self.layout);
        let drawing = TreeDrawing::new(scene, layout);
        let halves = exhibit.halves.as_ref().zip(Part::root(exhibit.shape).children());
        let halves =
            halves.map(|([left, right], (t, u))| [(left, self.half(t)), (right, self.half(u))]);
        for (title, frame) in halves.map_or(vec![(&exhibit.title, self.frame)], Vec::from) {
            scene.add(Mark::rounded(frame, 9.0, None, Some(dashed(Ink::Level(title.1), 1.3))));
        }
        if exhibit.as_list {
            self.forgotten_splits(scene);
        } else {
            drawing.skeleton(scene, pen(Ink::Muted, 1.5), &|_| exhibit.title.1);
        }
        for (index, at) in
            drawing.tips().filter(|&(index, _)| layout.column(index) >= NARROWEST_COLUMN)
        {
            chip(index).draw(scene, at, self.format, layout.column(index));
        }
        title(
            scene,
            &exhibit.title,
            notation,
            self.frame,
            self.frame.y + if halves.is_some() { 3.0 } else { 0.0 },
        );
        for (name, frame) in halves.into_iter().flatten() {
            title(scene, name, notation, frame, frame.bottom());
        }
        if self.format.is_none() && !exhibit.as_list {
            drawing.inner_sizes(scene, 11.0);
        }
    }

    fn half(&self, part: Part) -> Rect {
        let extent = self.layout.extent(part);
        let top =
            extent.y - 16.0_f64.min(if part.depth > 0 { self.layout.row * 0.62 } else { 16.0 });
        rect(extent.x + 0.5, top, extent.w - 1.0, extent.bottom() + self.depth() + 10.0 - top)
    }

    /// A bracket under each subtree, the outermost lowest.
    fn forgotten_splits(&self, scene: &mut Scene) {
        let parts = self.layout.parts(scene.visible()).into_iter().filter_map(Part::children);
        let kept = parts.map(|(t, _)| t).filter(|t| t.depth == 1 || !t.shape.is_tip());
        let bracket = |t: Part| {
            let (extent, y) =
                (self.layout.extent(t), self.frame.bottom() - 2.0 - 5.0 * t.depth as f64);
            let [from, to] = [extent.x + 2.0, extent.right() - 2.0]
                .map(|x| scene.visible().nearest(point(x, y)));
            [[from.by(0.0, -3.0), from], [from, to], [to, to.by(0.0, -3.0)]]
        };
        let lines = kept.flat_map(bracket).collect();
        scene.add(Mark::lines(lines, pen(Ink::Muted, 1.2)));
    }

    pub fn tip(&self, index: usize) -> Point {
        self.layout.tip(index)
    }
}

/// Writes a title over the border of `frame` at height `y`.
fn title(scene: &mut Scene, Title(code, level): &Title, notation: Notation, frame: Rect, y: f64) {
    let frame = frame.clipped_to(scene.bounds());
    let (code, room) = (notation.write(code), (frame.w - 12.0) / TITLE_FONT);
    let brief = code.split(" : ").next().unwrap_or_default();
    let content = if ems(&code) <= room { code.clone() } else { elide(brief, room.max(1.3)) };
    let indent = ((frame.w - ems(&content) * TITLE_FONT) / 2.0).min(14.0);
    let label =
        text(content, point(frame.x + indent, y), TITLE_FONT, Ink::Level(*level)).bold().starting();
    if scene.has_room_for(label.bounds()) {
        scene.add(Mark::rounded(label.bounds().grown(3.0, 0.0), 0.0, Some(Ink::Paper), None));
        scene.add(label);
    }
}
