//! Pieces of the sentences that people read.

use crate::list::runs_leftwards;

/// How many characters of the user's text a sentence quotes.
const MAX_QUOTED: usize = 40;

/// Unicode's marks around text whose direction must not affect what surrounds it.
const FIRST_STRONG_ISOLATE: char = '\u{2068}';
const POP_DIRECTIONAL_ISOLATE: char = '\u{2069}';

/// A number with its noun, such as `1 row`, `2 rows` or `3 cities`.
pub(crate) fn count(n: usize, noun: &str) -> String {
    match (n, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{n} {stem}ies"),
        (_, None) => format!("{n} {noun}s"),
    }
}

/// The user's own text in quotation marks, cut short if it would swamp the sentence.
pub(crate) fn quote(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}

/// Puts the first letter in lower case, so that a sentence can be a clause of another.
pub(crate) fn uncapitalised(sentence: &str) -> String {
    let mut letters = sentence.chars();
    match letters.next() {
        Some(first) => first.to_lowercase().chain(letters).collect(),
        None => String::new(),
    }
}

/// A number of bytes in a fitting unit, such as `22 MiB` or `2.1 GiB`.
pub(crate) fn size(bytes: u64) -> String {
    let units = ["bytes", "KiB", "MiB", "GiB", "TiB"];
    // Each unit is 2¹⁰ times the one before.
    let power = (bytes.max(1).ilog2() as usize / 10).min(units.len() - 1);
    let amount = bytes as f64 / (1u64 << (10 * power)) as f64;
    let places = if power > 0 && amount < 10.0 { 1 } else { 0 };
    format!("{amount:.places$} {}", units[power])
}

/// A number as an operand, in brackets if it needs them: `3`, `(-3)` or `(1/3)`.
pub(crate) fn operand(number: String) -> String {
    if number.contains(['-', '/']) {
        format!("({number})")
    } else {
        number
    }
}

pub(crate) fn joined(pieces: impl IntoIterator<Item = impl Into<String>>, between: &str) -> String {
    let pieces: Vec<String> = pieces.into_iter().map(Into::into).collect();
    pieces.join(between)
}

/// A name in a sentence. One that is written from the right is set apart, or it would change places
/// with its neighbours.
pub(crate) fn isolated(name: impl AsRef<str>) -> String {
    let name = name.as_ref();
    if runs_leftwards(name) {
        format!("{FIRST_STRONG_ISOLATE}{name}{POP_DIRECTIONAL_ISOLATE}")
    } else {
        name.into()
    }
}
