//! Points and rectangles in CSS pixels, with `y` growing downwards.

use std::ops::Sub;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Size {
    pub w: f64,
    pub h: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub w: f64,
    pub h: f64,
}

pub fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

pub fn size(w: f64, h: f64) -> Size {
    Size { w, h }
}

pub fn rect(x: f64, y: f64, w: f64, h: f64) -> Rect {
    Rect { x, y, w: w.max(0.0), h: h.max(0.0) }
}

/// `f64::clamp` without its panic, whose message would add float formatting to the download.
pub trait Within {
    fn within(self, low: f64, high: f64) -> f64;
}

impl Within for f64 {
    fn within(self, low: f64, high: f64) -> f64 {
        self.max(low).min(high)
    }
}

impl Point {
    pub fn by(self, dx: f64, dy: f64) -> Self {
        point(self.x + dx, self.y + dy)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.by(-other.x, -other.y)
    }
}

impl Rect {
    pub fn around(centre: Point, w: f64, h: f64) -> Self {
        rect(centre.x - w / 2.0, centre.y - h / 2.0, w, h)
    }

    pub fn right(self) -> f64 {
        self.x + self.w
    }

    pub fn bottom(self) -> f64 {
        self.y + self.h
    }

    pub fn centre(self) -> Point {
        point(self.x + self.w / 2.0, self.y + self.h / 2.0)
    }

    /// Negative margins shrink it.
    pub fn grown(self, dx: f64, dy: f64) -> Self {
        rect(self.x - dx, self.y - dy, self.w + 2.0 * dx, self.h + 2.0 * dy)
    }

    pub fn meets(self, other: Self) -> bool {
        self.x < other.right()
            && other.x < self.right()
            && self.y < other.bottom()
            && other.y < self.bottom()
    }

    pub fn holds(self, other: Self) -> bool {
        self.x <= other.x
            && other.right() <= self.right()
            && self.y <= other.y
            && other.bottom() <= self.bottom()
    }

    /// The point of this rectangle that is nearest to `p`.
    pub fn nearest(self, p: Point) -> Point {
        point(p.x.within(self.x, self.right()), p.y.within(self.y, self.bottom()))
    }

    pub fn clipped_to(self, bounds: Self) -> Self {
        let from = bounds.nearest(point(self.x, self.y));
        let to = bounds.nearest(point(self.right(), self.bottom()));
        rect(from.x, from.y, to.x - from.x, to.y - from.y)
    }
}
