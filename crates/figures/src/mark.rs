//! The few things that a scene is drawn with.

use crate::geometry::{point, rect};
use crate::text::ems;
use crate::{Ink, Point, Rect};

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub form: Form,
    pub motion: Option<Motion>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// Separate straight lines.
    Lines(Vec<[Point; 2]>, Pen),
    /// Each as wide as the pen.
    Dots(Vec<Point>, Pen),
    /// With neither fill nor pen it is invisible, but can be pointed at.
    Box {
        rect: Rect,
        radius: f64,
        fill: Option<Ink>,
        pen: Option<Pen>,
    },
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
    Text { content: content.into(), at, font, ink, align: Align::Middle, bold: false }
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

    pub fn baseline(&self) -> Point {
        self.at.by(0.0, 0.35 * self.font)
    }
}

/// How a mark comes or goes while a step is animated. Times are milliseconds at normal speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    pub kind: MotionKind,
    /// From the mark's place to the other end of its journey.
    pub offset: Point,
    pub delay: f64,
    pub duration: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MotionKind {
    Appear,
    /// Travels to its place and stays.
    Arrive,
    /// Travels to its place and vanishes.
    Pass,
}

impl Motion {
    pub fn appear(delay: f64) -> Self {
        Self { kind: MotionKind::Appear, offset: Point::default(), delay, duration: 250.0 }
    }

    pub fn arrive(offset: Point, delay: f64, duration: f64) -> Self {
        Self { kind: MotionKind::Arrive, offset, delay, duration }
    }

    pub fn pass(offset: Point, delay: f64, duration: f64) -> Self {
        Self { kind: MotionKind::Pass, offset, delay, duration }
    }
}

impl Mark {
    pub fn lines(lines: Vec<[Point; 2]>, pen: Pen) -> Self {
        Form::Lines(lines, pen).into()
    }

    pub fn rounded(rect: Rect, radius: f64, fill: Option<Ink>, pen: Option<Pen>) -> Self {
        Form::Box { rect, radius: radius.min(rect.w / 2.0).min(rect.h / 2.0), fill, pen }.into()
    }

    pub fn dot(centre: Point, radius: f64, fill: Ink, pen: Option<Pen>) -> Self {
        Self::rounded(Rect::around(centre, 2.0 * radius, 2.0 * radius), radius, Some(fill), pen)
    }

    pub fn arrow(from: Point, to: Point) -> Self {
        let back = from - to;
        let scale = 7.0 / (back.x * back.x + back.y * back.y).sqrt().max(1.0);
        let back = point(back.x * scale, back.y * scale);
        let barb = |side: f64| [to, to.by(back.x + side * back.y, back.y - side * back.x)];
        Self::lines(vec![[from, to], barb(0.7), barb(-0.7)], pen(Ink::Text, 1.5))
    }

    pub fn moving(self, motion: Option<Motion>) -> Self {
        Self { motion, ..self }
    }
}

impl From<Form> for Mark {
    fn from(form: Form) -> Self {
        Self { form, motion: None }
    }
}

impl From<Text> for Mark {
    fn from(text: Text) -> Self {
        Form::Text(text).into()
    }
}
