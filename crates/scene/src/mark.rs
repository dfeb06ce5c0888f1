//! The few things that a scene is drawn with.

use kurbo::{Point, Rect};

use crate::geometry::rect;
use crate::ink::Ink;
use crate::text::ems;

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    /// Separate straight lines.
    Lines(Vec<[Point; 2]>, Pen),
    /// Each as wide as the pen.
    Dots(Vec<Point>, Pen),
    /// With its corners' radius, its fill and its outline.
    Box(Rect, f64, Option<Ink>, Option<Pen>),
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

    pub fn starting(self) -> Self {
        Self { align: Align::Start, ..self }
    }

    pub fn ending(self) -> Self {
        Self { align: Align::End, ..self }
    }

    pub fn bounds(&self) -> Rect {
        let w = ems(&self.content) * self.font;
        let before = match self.align {
            Align::Start => 0.0,
            Align::Middle => w / 2.0,
            Align::End => w,
        };
        rect(self.at.x - before, self.at.y - self.font / 2.0, w, self.font)
    }

    /// With a rounded patch behind it, which reaches `dx` and `dy` beyond it.
    pub fn on_paper(self, dx: f64, dy: f64, radius: f64) -> Vec<Mark> {
        vec![
            Mark::rounded(self.bounds().inflate(dx, dy), radius, Some(Ink::Paper), None),
            self.into(),
        ]
    }

    pub fn baseline(&self) -> Point {
        self.at + (0.0, 0.35 * self.font)
    }
}

impl Mark {
    pub fn rounded(rect: Rect, radius: f64, fill: Option<Ink>, pen: Option<Pen>) -> Self {
        Self::Box(rect, radius.min(rect.size().min_side() / 2.0), fill, pen)
    }

    pub fn line(from: Point, to: Point, pen: Pen) -> Self {
        Self::Lines(vec![[from, to]], pen)
    }

    /// An area that is not drawn, but can be pointed at.
    pub fn unseen(rect: Rect) -> Self {
        Self::rounded(rect, 0.0, None, None)
    }

    pub fn dot(centre: Point, radius: f64, fill: Ink, pen: Option<Pen>) -> Self {
        let square = Rect::from_center_size(centre, (2.0 * radius, 2.0 * radius));
        Self::rounded(square, radius, Some(fill), pen)
    }

    pub fn arrow(from: Point, to: Point) -> Self {
        let back = (from - to) * (7.0 / from.distance(to).max(1.0));
        let barb = |side: f64| [to, to + back + side * back.turn_90()];
        Self::Lines(vec![[from, to], barb(0.7), barb(-0.7)], pen(Ink::Text, 1.5))
    }
}

impl From<Text> for Mark {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}
