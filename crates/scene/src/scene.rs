use kurbo::{Point, Rect, Size};

use crate::camera::Camera;
use crate::ink::Ink;
use crate::mark::{Mark, Text, pen};
use crate::motion::Motion;

/// A picture that lays itself out for whatever room it is given.
pub trait Figure {
    /// The room in which every label shows.
    fn natural_size(&self) -> Size;

    /// Lays the figure out over `area`, which reaches beyond the scene when zoomed in.
    /// The work must follow what is visible, not what exists.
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
    /// What labels must keep clear of.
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

impl Scene {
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
        self.bounds().inflate(40.0, 40.0)
    }

    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.layers.iter().flat_map(|layer| &layer.items)
    }

    /// Starts a layer, which takes what is added from now on.
    pub fn layer(&mut self, data: Attributes, motion: Option<Motion>) {
        self.layers.push(Layer { data, motion, items: Vec::new() });
    }

    /// Starts a layer that moves as the last does, for marks that change at other times.
    pub fn split(&mut self) {
        self.layer(Vec::new(), self.layers.last().and_then(|layer| layer.motion));
    }

    pub fn add(&mut self, mark: impl Into<Mark>) {
        self.add_item(Vec::new(), vec![mark.into()]);
    }

    pub fn add_item(&mut self, data: Attributes, mut marks: Vec<Mark>) {
        let visible = self.visible();
        for mark in &mut marks {
            match mark {
                // A zoomed box can be millions of pixels wide, and browsers would dash all of it.
                Mark::Box(rect, ..) => *rect = rect.intersect(visible),
                Mark::Text(text) => self.taken.push(text.bounds()),
                Mark::Lines(..) | Mark::Dots(..) | Mark::Polygon(..) => {}
            }
        }
        // An unseen area that stands for nothing would only cost time.
        marks.retain(|mark| !data.is_empty() || !matches!(mark, Mark::Box(.., None, None)));
        if let Some(layer) = self.layers.last_mut().filter(|_| !marks.is_empty()) {
            layer.items.push(Item { data, marks });
        }
    }

    /// Adds marks in front, in one layer with all that move alike: each layer costs a browser time.
    pub fn add_moving(&mut self, motion: Motion, marks: Vec<Mark>) {
        let (motion, item) = (Some(motion), Item { data: Vec::new(), marks });
        match self.overlays.iter_mut().find(|layer| layer.motion == motion) {
            Some(layer) => layer.items.push(item),
            None => self
                .overlays
                .push(Layer { data: Vec::new(), motion, items: vec![item] }),
        }
    }

    /// Adds a dot to the one mark that holds all like it in the layer: each mark costs time too.
    pub fn add_dot(&mut self, at: Point, radius: f64, ink: Ink) {
        let own = pen(ink, 2.0 * radius);
        let items = self.layers.last_mut().into_iter().flat_map(|layer| &mut layer.items);
        let like = items.flat_map(|item| &mut item.marks).find_map(|mark| match mark {
            Mark::Dots(dots, pen) if *pen == own => Some(dots),
            _ => None,
        });
        match like {
            Some(dots) => dots.push(at),
            None => self.add(Mark::Dots(vec![at], own)),
        }
    }

    /// Keeps later labels out of `rect`.
    pub fn reserve(&mut self, rect: Rect) {
        self.taken.push(rect);
    }

    pub fn has_room_for(&self, rect: Rect) -> bool {
        let padded = rect.inflate(1.5, -0.01);
        self.bounds().contains_rect(rect) && !self.taken.iter().any(|taken| taken.overlaps(padded))
    }

    /// Adds `text` if there is room for it. Labels that matter more must be offered first.
    pub fn label(&mut self, text: Text) -> bool {
        let fits = self.has_room_for(text.bounds());
        if fits {
            self.add(text);
        }
        fits
    }
}
