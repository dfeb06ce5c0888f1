//! Pieces of the sentences that people read.

use crate::list::runs_leftwards;

/// `1 row`, `2 rows`, `3 cities`
pub(crate) fn count(n: usize, noun: &str) -> String {
    match (n, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{n} {stem}ies"),
        (_, None) => format!("{n} {noun}s"),
    }
}

/// The user's own text in quotation marks, cut short if it would swamp the sentence.
pub(crate) fn quote(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}

/// A sentence as a clause of another.
pub(crate) fn uncapitalised(sentence: &str) -> String {
    let mut letters = sentence.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_lowercase)
        .chain(letters)
        .collect()
}

/// `22 MiB`, `2.1 GiB`
pub(crate) fn size(bytes: u64) -> String {
    let units = ["bytes", "KiB", "MiB", "GiB", "TiB"];
    let power = (bytes.max(1).ilog2() as usize / 10).min(units.len() - 1);
    let amount = bytes as f64 / (1u64 << (10 * power)) as f64;
    let places = usize::from(power > 0 && amount < 10.0);
    format!("{amount:.places$} {}", units[power])
}

/// A number as an operand: `3`, `(-3)`, `(1/3)`
pub(crate) fn operand(number: String) -> String {
    if number.contains(['-', '/']) {
        format!("({number})")
    } else {
        number
    }
}

pub(crate) fn joined(pieces: impl IntoIterator<Item = impl Into<String>>, between: &str) -> String {
    Vec::from_iter(pieces.into_iter().map(Into::into)).join(between)
}

/// A name in a sentence. One that is written from the right is set apart, or it would change places
/// with its neighbours.
pub(crate) fn isolated(name: impl AsRef<str>) -> String {
    let name = name.as_ref();
    if runs_leftwards(name) {
        format!("\u{2068}{name}\u{2069}")
    } else {
        name.into()
    }
}
