//! Lengths are CSS pixels, and `y` grows downwards.

use kurbo::{Point, Rect, Size};

pub fn point(x: f64, y: f64) -> Point {
    Point::new(x, y)
}

pub fn size(width: f64, height: f64) -> Size {
    Size::new(width, height)
}

/// The rectangle whose top left corner is `(x, y)`. A negative width or height counts as zero.
pub fn rect(x: f64, y: f64, width: f64, height: f64) -> Rect {
    Rect::new(x, y, x + width.max(0.0), y + height.max(0.0))
}

pub trait Clip {
    /// The point of this rectangle that is nearest to `p`.
    fn nearest(self, p: Point) -> Point;
}

impl Clip for Rect {
    fn nearest(self, p: Point) -> Point {
        point(p.x.max(self.x0).min(self.x1), p.y.max(self.y0).min(self.y1))
    }
}
