use sublists::Sublist;

use crate::geometry::rect;
use crate::mark::{Motion, Text, pen};
use crate::{Camera, Form, Ink, Mark, Point, Rect, Size, Target};

/// A picture that lays itself out for whatever room it is given.
pub trait Figure {
    /// The room in which every label shows.
    fn comfortable(&self) -> Size;

    /// Lays the figure out over `area`, which reaches beyond the scene when zoomed in.
    /// The work must follow what is visible, not what exists.
    fn draw(&self, scene: &mut Scene, area: Rect);
}

/// Everything that one panel shows, back to front.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub size: Size,
    pub groups: Vec<Group>,
    /// Visible sublists whose values have not arrived.
    pub missing: Vec<Sublist>,
    /// Where the selection is, even if that is out of sight.
    pub anchor: Option<Point>,
    /// What labels must keep clear of.
    taken: Vec<Rect>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Group {
    /// Set if the group is the tree of this level.
    pub level: Option<usize>,
    pub motion: Option<Motion>,
    pub items: Vec<Item>,
}

/// Marks that are pointed at together.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Item {
    pub target: Option<Target>,
    /// Set if the item is a size on the right spine.
    pub spine: Option<usize>,
    pub marks: Vec<Mark>,
}

impl Scene {
    pub fn of(figure: &dyn Figure, size: Size, camera: Camera) -> Self {
        let mut scene = Self { size, ..Self::default() };
        figure.draw(&mut scene, camera.area(size, figure.comfortable()));
        scene
    }

    pub fn bounds(&self) -> Rect {
        rect(0.0, 0.0, self.size.w, self.size.h)
    }

    /// The bounds, with a margin for marks that straddle them.
    pub(crate) fn visible(&self) -> Rect {
        self.bounds().grown(40.0, 40.0)
    }

    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.groups.iter().flat_map(|group| &group.items)
    }

    /// Starts a group, which takes what is added from now on.
    pub(crate) fn group(&mut self, level: Option<usize>, motion: Option<Motion>) {
        self.groups.push(Group { level, motion, items: Vec::new() });
    }

    /// Starts a group that moves as the last does. The page redraws only the groups that change.
    pub(crate) fn part(&mut self) {
        self.group(None, self.groups.last().and_then(|group| group.motion));
    }

    pub(crate) fn add(&mut self, mark: impl Into<Mark>) {
        self.add_for(None, vec![mark.into()]);
    }

    /// Adds a dot to the one mark that holds all like it in the group, since a browser's time goes by
    /// the number of marks.
    pub(crate) fn add_dot(&mut self, at: Point, radius: f64, ink: Ink) {
        let own = pen(ink, 2.0 * radius);
        let items = self.groups.last_mut().into_iter().flat_map(|group| &mut group.items);
        let like = items.flat_map(|item| &mut item.marks).find_map(|mark| match &mut mark.form {
            Form::Dots(dots, pen) if *pen == own => Some(dots),
            _ => None,
        });
        match like {
            Some(dots) => dots.push(at),
            None => self.add(Form::Dots(vec![at], own)),
        }
    }

    pub(crate) fn add_for(&mut self, target: Option<Target>, marks: Vec<Mark>) {
        self.push(Item { target, spine: None, marks });
    }

    pub(crate) fn push(&mut self, mut item: Item) {
        let visible = self.visible();
        for mark in &mut item.marks {
            match &mut mark.form {
                // A zoomed box can be millions of pixels wide, and browsers would dash all of it.
                Form::Box { rect, .. } => *rect = rect.clipped_to(visible),
                Form::Text(text) => self.taken.push(text.bounds()),
                Form::Lines(..) | Form::Dots(..) | Form::Polygon(..) => {}
            }
        }
        match self.groups.last_mut() {
            Some(group) => group.items.push(item),
            None => self.groups.push(Group { items: vec![item], ..Group::default() }),
        }
    }

    /// Keeps later labels out of `rect`.
    pub(crate) fn reserve(&mut self, rect: Rect) {
        self.taken.push(rect);
    }

    pub(crate) fn has_room_for(&self, rect: Rect) -> bool {
        let padded = rect.grown(1.5, 0.0);
        self.bounds().holds(rect) && !self.taken.iter().any(|taken| taken.meets(padded))
    }

    /// Adds `text` if there is room for it. Labels that matter more must be offered first.
    pub(crate) fn label(&mut self, text: Text) -> bool {
        let fits = self.has_room_for(text.bounds());
        if fits {
            self.add(text);
        }
        fits
    }
}
