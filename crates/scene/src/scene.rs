use kurbo::{Point, Rect, Size};

use crate::camera::Camera;
use crate::ink::Ink;
use crate::mark::{Mark, Pen, Text, pen};
use crate::motion::Motion;

/// How far outside the panel a mark may be placed and still reach into it, in pixels.
const VISIBLE_MARGIN: f64 = 40.0;

/// The space that a label keeps free to its left and right, in pixels.
const LABEL_GAP: f64 = 1.5;
/// Rectangles that only touch count as overlapping. So a label is taken to be this much shorter at
/// the top and the bottom, which lets it sit directly on another.
const TOUCH_TOLERANCE: f64 = 0.01;

/// A picture that lays itself out for whatever room it is given.
pub trait Figure {
    /// The size at which the figure shows every label.
    fn natural_size(&self) -> Size;

    /// Lays the figure out over `area`, which reaches beyond the scene when zoomed in.
    /// The time that this takes must depend on the visible part, not on the whole figure.
    fn draw(&self, scene: &mut Scene, area: Rect);
}

/// The names and values of `data-` attributes, which say in the SVG what marks stand for.
pub type Attributes = Vec<(&'static str, String)>;

/// Everything that one panel shows, back to front.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub size: Size,
    pub layers: Vec<Layer>,
    /// Where the selection is, even if that is out of sight.
    pub anchor: Option<Point>,
    /// Layers that move in front of all the others.
    overlays: Vec<Layer>,
    /// The areas that labels must keep clear of.
    taken: Vec<Rect>,
}

/// Items that move together.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layer {
    pub data: Attributes,
    pub motion: Option<Motion>,
    pub items: Vec<Item>,
}

/// Marks that are pointed at together.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Item {
    pub data: Attributes,
    pub marks: Vec<Mark>,
}

impl Layer {
    /// The dots that are drawn with `wanted`, if the layer has any.
    fn dots_mut(&mut self, wanted: Pen) -> Option<&mut Vec<Point>> {
        let mut marks = self.items.iter_mut().flat_map(|item| &mut item.marks);
        marks.find_map(|mark| match mark {
            Mark::Dots(dots, pen) if *pen == wanted => Some(dots),
            _ => None,
        })
    }
}

impl Scene {
    /// Draws `figure` for a panel of this size.
    pub fn of(figure: &dyn Figure, size: Size, camera: Camera) -> Self {
        let mut scene = Self {
            size,
            layers: vec![Layer::default()],
            ..Self::default()
        };
        figure.draw(&mut scene, camera.area(size, figure.natural_size()));
        scene.layers.append(&mut scene.overlays);
        scene
    }

    pub fn bounds(&self) -> Rect {
        self.size.to_rect()
    }

    /// The bounds, with a margin for marks that straddle them.
    pub fn visible(&self) -> Rect {
        self.bounds().inflate(VISIBLE_MARGIN, VISIBLE_MARGIN)
    }

    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.layers.iter().flat_map(|layer| &layer.items)
    }

    /// Starts a layer, which takes what is added from now on.
    pub fn layer(&mut self, data: Attributes, motion: Option<Motion>) {
        self.layers.push(Layer { data, motion, items: Vec::new() });
    }

    /// Starts a layer with the same motion as the current one. The page updates each layer by
    /// itself, so this keeps marks that often change apart from marks that seldom do.
    pub fn split(&mut self) {
        let motion = self.layers.last().and_then(|layer| layer.motion);
        self.layer(Vec::new(), motion);
    }

    pub fn add(&mut self, mark: impl Into<Mark>) {
        self.add_item(Vec::new(), vec![mark.into()]);
    }

    pub fn add_item(&mut self, data: Attributes, mut marks: Vec<Mark>) {
        let visible = self.visible();
        for mark in &mut marks {
            match mark {
                // A zoomed box can be millions of pixels wide, and browsers would dash all of it.
                Mark::Box { rect, .. } => *rect = rect.intersect(visible),
                Mark::Text(text) => self.taken.push(text.bounds()),
                Mark::Lines(..) | Mark::Dots(..) | Mark::Polygon(..) => {}
            }
        }

        // An unseen area is there to be pointed at, which is of no use if it stands for nothing.
        if data.is_empty() {
            marks.retain(|mark| !mark.is_unseen());
        }
        if marks.is_empty() {
            return;
        }
        if let Some(layer) = self.layers.last_mut() {
            layer.items.push(Item { data, marks });
        }
    }

    /// Adds marks that move in front of all others. Marks with the same motion share a layer,
    /// because each layer costs the browser time.
    pub fn add_moving(&mut self, motion: Motion, marks: Vec<Mark>) {
        let motion = Some(motion);
        let item = Item { data: Vec::new(), marks };
        if let Some(layer) = self.overlays.iter_mut().find(|layer| layer.motion == motion) {
            layer.items.push(item);
        } else {
            let layer = Layer { data: Vec::new(), motion, items: vec![item] };
            self.overlays.push(layer);
        }
    }

    /// Adds a dot. A layer's dots of one size and colour share a mark, because each mark costs the
    /// browser time.
    pub fn add_dot(&mut self, at: Point, radius: f64, ink: Ink) {
        let dot_pen = pen(ink, 2.0 * radius);
        match self.layers.last_mut().and_then(|layer| layer.dots_mut(dot_pen)) {
            Some(dots) => dots.push(at),
            None => self.add(Mark::Dots(vec![at], dot_pen)),
        }
    }

    /// Keeps later labels out of `rect`.
    pub fn reserve(&mut self, rect: Rect) {
        self.taken.push(rect);
    }

    pub fn has_room_for(&self, rect: Rect) -> bool {
        let padded = rect.inflate(LABEL_GAP, -TOUCH_TOLERANCE);
        let is_inside = self.bounds().contains_rect(rect);
        is_inside && !self.taken.iter().any(|taken| taken.overlaps(padded))
    }

    /// Adds `text` if there is room for it, and says whether there was. Labels that matter more
    /// must be offered first.
    pub fn label(&mut self, text: Text) -> bool {
        let fits = self.has_room_for(text.bounds());
        if fits {
            self.add(text);
        }
        fits
    }
}
