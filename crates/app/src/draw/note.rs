//! The small print of a figure.

use sublists_scene::prelude::*;

/// Muted text in the smallest font, for axes, legends and remarks.
pub fn note(content: impl Into<String>, at: Point) -> Text {
    text(content, at, SMALLEST_FONT, Ink::Muted)
}
