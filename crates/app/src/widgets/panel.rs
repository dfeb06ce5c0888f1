//! A box on the stage, which holds a figure or text.

use sublists::Shape;
use sublists_scene::Figure;

use super::block::Block;
use super::button::Button;
use super::obstacle::Obstacle;
use crate::draw::{Direction, Pascal, Target};

#[expect(clippy::struct_excessive_bools, reason = "they do not depend on each other")]
pub struct Panel<'a> {
    /// Its name in links and in the DOM.
    pub id: &'static str,
    pub title: &'static str,
    /// A few words on how to read it.
    pub hint: String,
    /// If there are any, they stand in place of the title.
    pub tabs: Vec<Button>,
    pub tools: Vec<Button>,
    pub has_find_field: bool,
    /// Whether a step begins in another panel, so that this one can wait for its second frame.
    pub is_secondary: bool,
    pub has_editor: bool,
    /// Whether it shows elements, so that an export needs the legend of their aliases.
    pub shows_elements: bool,
    /// `None` for a figure that stands inside another panel, or that the editor has pushed out.
    pub place: Option<Placement>,
    pub body: Body<'a>,
    /// Where an arrow key leads from the selection, on a level of this shape.
    pub walk: Box<dyn Fn(Option<Target>, Direction, Shape) -> Option<Target> + 'a>,
}

/// The contents of a panel. They are made only when they are drawn, as most panels are not.
pub enum Body<'a> {
    Figure(Box<dyn Fn() -> Option<Box<dyn Figure + 'a>> + 'a>),
    Text(Box<dyn Fn() -> Vec<Block<'a>> + 'a>),
    Obstacle(Obstacle),
}

/// Where a panel stands. The stage is made of columns, and a column of rows. A panel that is not
/// shown leaves its room to the rest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    pub column: usize,
    pub row: usize,
    /// Its share of the stage's width, from 1 up.
    pub width: f64,
    /// Its share of its column's height, from 1 up. `None` is as tall as its text.
    pub height: Option<f64>,
    /// Its height in pixels on a phone, which stacks the panels.
    pub stacked_height: u32,
}

impl<'a> Panel<'a> {
    fn new(id: &'static str, title: &'static str, body: Body<'a>) -> Self {
        Self {
            id,
            title,
            hint: String::new(),
            tabs: Vec::new(),
            tools: Vec::new(),
            has_find_field: false,
            is_secondary: false,
            has_editor: false,
            shows_elements: true,
            place: None,
            body,
            walk: Box::new(Target::next_sublist),
        }
    }

    pub fn figure<F: Figure + 'a>(
        id: &'static str,
        title: &'static str,
        make: impl Fn() -> Option<F> + 'a,
    ) -> Self {
        Self::new(id, title, Body::Figure(Box::new(move || Some(Box::new(make()?)))))
    }

    /// Pascal's triangle, in which arrow keys walk the numbers.
    pub fn pascal(title: &'static str, make: impl Fn() -> Option<Pascal<'a>> + 'a) -> Self {
        let panel = Self::figure("pascal", title, make);
        Self {
            shows_elements: false,
            is_secondary: true,
            walk: Box::new(Pascal::next_number),
            ..panel
        }
    }

    pub fn text(
        id: &'static str,
        title: &'static str,
        make: impl Fn() -> Vec<Block<'a>> + 'a,
    ) -> Self {
        Self::new(id, title, Body::Text(Box::new(make)))
    }

    pub fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: hint.into(), ..self }
    }

    pub fn tool(mut self, tool: Button) -> Self {
        self.tools.push(tool);
        self
    }

    pub fn at(self, column: usize, row: usize, width: f64) -> Self {
        let place = Placement {
            column,
            row,
            width,
            height: Some(1.0),
            stacked_height: 300,
        };
        Self { place: Some(place), ..self }
    }

    /// Sets the height of a panel that has been placed with [`at`](Self::at).
    pub fn height(mut self, height: Option<f64>) -> Self {
        if let Some(place) = &mut self.place {
            place.height = height;
        }
        self
    }

    pub fn stacked_height(mut self, pixels: u32) -> Self {
        if let Some(place) = &mut self.place {
            place.stacked_height = pixels;
        }
        self
    }

    pub fn is_figure(&self) -> bool {
        matches!(self.body, Body::Figure(_))
    }
}
