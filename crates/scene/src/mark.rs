//! The few things that a scene is drawn with.

use kurbo::{Point, Rect};

use crate::geometry::rect;
use crate::ink::Ink;
use crate::text::ems;

/// How far the baseline lies below the middle of a line of text, in units of the font size.
const BASELINE_EMS: f64 = 0.35;

/// How far an arrow's head reaches back along its shaft, in pixels.
const ARROWHEAD_LENGTH: f64 = 7.0;
/// How far it reaches to each side, as a fraction of that length.
const ARROWHEAD_SPREAD: f64 = 0.7;

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    /// Separate straight lines.
    Lines(Vec<[Point; 2]>, Pen),
    /// Round dots, each as wide as the pen.
    Dots(Vec<Point>, Pen),
    /// A rectangle whose corners are rounded to `radius`.
    Box {
        rect: Rect,
        radius: f64,
        fill: Option<Ink>,
        outline: Option<Pen>,
    },
    /// A filled shape, by its corners.
    Polygon(Vec<Point>, Ink),
    Text(Text),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
}

pub fn pen(ink: Ink, width: f64) -> Pen {
    Pen { ink, width, dashed: false }
}

pub fn dashed(ink: Ink, width: f64) -> Pen {
    Pen { ink, width, dashed: true }
}

/// Which part of a [`Text`] lies at its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Start,
    Middle,
    End,
}

/// One line of monospace text, centred vertically on `at`.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub content: String,
    pub at: Point,
    /// The font size, in pixels.
    pub font: f64,
    pub ink: Ink,
    pub align: Align,
    pub bold: bool,
}

pub fn text(content: impl Into<String>, at: Point, font: f64, ink: Ink) -> Text {
    Text {
        content: content.into(),
        at,
        font,
        ink,
        align: Align::Middle,
        bold: false,
    }
}

impl Text {
    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    /// Makes the text start at its point.
    pub fn starting(self) -> Self {
        Self { align: Align::Start, ..self }
    }

    /// Makes the text end at its point.
    pub fn ending(self) -> Self {
        Self { align: Align::End, ..self }
    }

    pub fn bounds(&self) -> Rect {
        let width = ems(&self.content) * self.font;
        let left_of_point = match self.align {
            Align::Start => 0.0,
            Align::Middle => width / 2.0,
            Align::End => width,
        };
        rect(self.at.x - left_of_point, self.at.y - self.font / 2.0, width, self.font)
    }

    /// The text on a rounded patch of the background colour, which reaches `dx` and `dy` beyond it.
    pub fn on_paper(self, dx: f64, dy: f64, radius: f64) -> Vec<Mark> {
        let patch = Mark::rounded(self.bounds().inflate(dx, dy), radius, Some(Ink::Paper), None);
        vec![patch, self.into()]
    }

    /// The point of the baseline under `at`. Both SVG and TikZ place the text by it.
    pub fn baseline(&self) -> Point {
        self.at + (0.0, BASELINE_EMS * self.font)
    }
}

impl Mark {
    /// A box whose corners are rounded to `radius`, or as far as its shorter side allows.
    pub fn rounded(rect: Rect, radius: f64, fill: Option<Ink>, outline: Option<Pen>) -> Self {
        let radius = radius.min(rect.size().min_side() / 2.0);
        Self::Box { rect, radius, fill, outline }
    }

    pub fn line(from: Point, to: Point, pen: Pen) -> Self {
        Self::Lines(vec![[from, to]], pen)
    }

    /// An area that is not drawn, but can be pointed at.
    pub fn unseen(rect: Rect) -> Self {
        Self::rounded(rect, 0.0, None, None)
    }

    pub(crate) fn is_unseen(&self) -> bool {
        matches!(self, Self::Box { fill: None, outline: None, .. })
    }

    pub fn dot(centre: Point, radius: f64, fill: Ink, outline: Option<Pen>) -> Self {
        let square = Rect::from_center_size(centre, (2.0 * radius, 2.0 * radius));
        Self::rounded(square, radius, Some(fill), outline)
    }

    pub fn arrow(from: Point, to: Point) -> Self {
        // An arrow of no length must not divide by zero.
        let length = from.distance(to).max(1.0);
        let back = (from - to) * (ARROWHEAD_LENGTH / length);
        let sideways = ARROWHEAD_SPREAD * back.turn_90();
        let lines = vec![[from, to], [to, to + back + sideways], [to, to + back - sideways]];
        Self::Lines(lines, pen(Ink::Text, 1.5))
    }
}

impl From<Text> for Mark {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}
