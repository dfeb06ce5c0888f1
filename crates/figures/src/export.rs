//! A scene as SVG or TikZ.

pub mod svg;
mod tikz;

use crate::geometry::{point, size};
use crate::mark::text;
use crate::text::elide;
use crate::{Camera, Figure, Ink, Names, Scene, Size};

pub use tikz::tikz;

/// A figure that needs more room than this is collapsed to fit, as on screen.
pub const LARGEST: Size = Size { w: 4000.0, h: 2400.0 };

/// The whole of a figure, at most `largest` in size, above the legend for any aliases.
pub fn whole(figure: &dyn Figure, names: &Names, largest: Size) -> Scene {
    const LINE: f64 = 18.0;
    let wanted = figure.comfortable();
    let room = size(wanted.w.min(largest.w).ceil(), wanted.h.min(largest.h).ceil());
    let mut scene = Scene::of(figure, room, Camera::default());
    scene.group(None, None);
    let mut x = f64::MAX;
    for (alias, name) in names.legend() {
        let entry = elide(&format!("{alias} = {name}"), (room.w - 32.0) / 12.0);
        let width = crate::text::ems(&entry) * 12.0;
        if x + width > room.w - 16.0 {
            (x, scene.size.h) = (16.0, scene.size.h + LINE);
        }
        scene.add(
            text(entry, point(x, scene.size.h - LINE / 2.0 - 2.0), 12.0, Ink::Muted).starting(),
        );
        x += width + 20.0;
    }
    scene
}

/// Writes a length to a tenth of a pixel. A picture has thousands, and `format!` would be most of
/// the time it takes to draw.
fn push_number(source: &mut String, value: f64) {
    fn push_digits(source: &mut String, number: u64) {
        if number >= 10 {
            push_digits(source, number / 10);
        }
        source.push(char::from(b'0' + (number % 10) as u8));
    }
    let tenths = (value.abs() * 10.0 + 0.5) as u64;
    if value < 0.0 && tenths > 0 {
        source.push('-');
    }
    push_digits(source, tenths / 10);
    if !tenths.is_multiple_of(10) {
        source.push('.');
        push_digits(source, tenths % 10);
    }
}

fn number(value: f64) -> String {
    let mut written = String::new();
    push_number(&mut written, value);
    written
}
