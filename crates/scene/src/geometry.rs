//! Lengths are CSS pixels, and `y` grows downwards.

use kurbo::{Point, Rect, Size};

pub fn point(x: f64, y: f64) -> Point {
    Point::new(x, y)
}

pub fn size(width: f64, height: f64) -> Size {
    Size::new(width, height)
}

/// Where there is no room it is empty, not turned inside out.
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

/// Writes a length to a tenth of a pixel. A picture has thousands, and floats are slow to format.
pub fn write_tenths(source: &mut String, value: f64) {
    let tenths = (value.abs() * 10.0 + 0.5) as u64;
    if value < 0.0 && tenths > 0 {
        source.push('-');
    }
    *source += itoa::Buffer::new().format(tenths / 10);
    if !tenths.is_multiple_of(10) {
        source.extend(['.', char::from(b'0' + (tenths % 10) as u8)]);
    }
}

pub fn tenths(value: f64) -> String {
    let mut written = String::new();
    write_tenths(&mut written, value);
    written
}
