//! Measuring text without a browser.

use unicode_width::UnicodeWidthChar;

/// No text is drawn smaller, in pixels.
pub const SMALLEST_FONT: f64 = 11.0;

/// The width of a character in the common monospace fonts, rounded up.
pub const CHAR_EMS: f64 = 0.61;

/// The width allowed for emoji and pictorial symbols.
const SYMBOL_EMS: f64 = 1.3;
/// The width allowed for any other character that comes from a fallback font.
const FALLBACK_EMS: f64 = 1.05;

const LAST_CYRILLIC: char = '\u{52f}';

/// A text that is given exactly its own width must fit, however the sum of its widths rounds.
const ROUNDING_TOLERANCE: f64 = 1e-6;

/// An upper estimate of the width of `text`, in units of the font size.
pub fn ems(text: &str) -> f64 {
    text.chars().map(char_ems).sum()
}

fn char_ems(c: char) -> f64 {
    if c.width() == Some(0) {
        return 0.0;
    }
    // Past Cyrillic most characters come from another font, whose widths are not fixed.
    match c {
        ..=LAST_CYRILLIC | '…' | 'ⁿ' | '−' => CHAR_EMS,
        '\u{2300}'..='\u{2bff}' | '\u{1f000}'.. => SYMBOL_EMS,
        _ => FALLBACK_EMS,
    }
}

/// `text` on one line, cut short with an ellipsis if it is wider than `room` ems.
pub fn elide(text: &str, room: f64) -> String {
    let text = text.replace(char::is_control, " ");
    let room = room + ROUNDING_TOLERANCE;
    if ems(&text) <= room {
        return text;
    }

    let prefixes = text.char_indices().map(|(end, _)| &text[..end]);
    let fitting = prefixes.take_while(|prefix| ems(prefix) + CHAR_EMS <= room);
    let longest = fitting.last().unwrap_or("");
    format!("{longest}…")
}
