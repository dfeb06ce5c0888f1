//! Writing a link as `key=value` pairs.

use itertools::Itertools;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// Brackets are escaped too, so that a link survives Markdown. So are dots, so that a link can end
/// a sentence.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b',');

/// A key and its value. A key with no value is left out of the link.
pub type Pair = (&'static str, Option<String>);

pub fn pair(key: &'static str, value: impl ToString) -> Pair {
    (key, Some(value.to_string()))
}

pub fn optional(key: &'static str, value: Option<impl ToString>) -> Pair {
    (key, value.map(|value| value.to_string()))
}

pub fn flag(key: &'static str, is_set: bool) -> Pair {
    optional(key, is_set.then_some(1))
}

/// The key `step`, which is left out at the first step.
pub fn step(step: u64) -> Pair {
    optional("step", (step > 0).then_some(step))
}

/// The fragment that has these pairs, without its `#`.
pub fn write(pairs: impl IntoIterator<Item = Pair>) -> String {
    pairs
        .into_iter()
        .filter_map(|(key, value)| Some(format!("{key}={}", escape(&value?))))
        .join("&")
}

fn escape(value: &str) -> String {
    let escaped = utf8_percent_encode(value, ESCAPED).to_string();
    // Mail programs leave a final comma out of a link.
    match escaped.strip_suffix(',') {
        Some(rest) => format!("{rest}%2C"),
        None => escaped,
    }
}
