//! Measuring and formatting text without a browser.

/// No text is drawn smaller, in pixels.
pub const SMALLEST_FONT: f64 = 11.0;

/// The width of a character in the common monospace fonts, rounded up.
pub(crate) const CHAR_EMS: f64 = 0.61;

/// An upper estimate of the width of `text`, in units of the font size.
pub fn ems(text: &str) -> f64 {
    let width = |c: char| match u32::from(c) {
        0x300..=0x36f | 0x200b..=0x200d | 0xfe00..=0xfe0f => 0.0,
        ..=0x52f | 0x2026 | 0x207f | 0x2212 => CHAR_EMS,
        0x2300..=0x2bff | 0x1f000.. => 1.3,
        _ => 1.05,
    };
    text.chars().map(width).sum()
}

/// `text`, cut short with an ellipsis if it is wider than `room` ems.
pub fn elide(text: &str, room: f64) -> String {
    if ems(text) <= room + 1e-6 {
        return text.into();
    }
    let fits = |&end: &usize| ems(&text[..end]) + CHAR_EMS <= room + 1e-6;
    let end = text.char_indices().map(|(i, _)| i).take_while(fits).last().unwrap_or(0);
    format!("{}…", &text[..end])
}

/// A count with its thousands separated: `28,961`.
pub fn grouped(count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

/// `1 tip`, `10 tips`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count as u64), if count == 1 { "" } else { "s" })
}

/// The pieces with `separator` between them.
pub fn joined(pieces: impl IntoIterator<Item = String>, separator: &str) -> String {
    Vec::from_iter(pieces).join(separator)
}
