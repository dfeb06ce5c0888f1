//! Measuring text without a browser.

use unicode_width::UnicodeWidthChar;

/// No text is drawn smaller, in pixels.
pub const SMALLEST_FONT: f64 = 11.0;

/// The width of a character in the common monospace fonts, rounded up.
pub const CHAR_EMS: f64 = 0.61;

/// An upper estimate of the width of `text`, in units of the font size.
pub fn ems(text: &str) -> f64 {
    // Past Cyrillic most characters come from another font, which keeps to no columns.
    let width = |c: char| match c {
        _ if c.width() == Some(0) => 0.0,
        ..='ԯ' | '…' | 'ⁿ' | '−' => CHAR_EMS,
        '⌀'..='\u{2bff}' | '\u{1f000}'.. => 1.3,
        _ => 1.05,
    };
    text.chars().map(width).sum()
}

/// `text` on one line, cut short with an ellipsis if it is wider than `room` ems.
pub fn elide(text: &str, room: f64) -> String {
    let text = text.replace(char::is_control, " ");
    if ems(&text) <= room + 1e-6 {
        return text;
    }
    let fits = |&end: &usize| ems(&text[..end]) + CHAR_EMS <= room + 1e-6;
    let end = text
        .char_indices()
        .map(|(i, _)| i)
        .take_while(fits)
        .last()
        .unwrap_or(0);
    format!("{}…", &text[..end])
}
