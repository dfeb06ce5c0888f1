//! JSON that has objects. Its numbers stay as they were typed, and each value keeps its line.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::line_breaks::LineBreaks;
use super::nested::{KeyValue, Nested, check_depth};
use crate::Fault;
use crate::read::fault::on_line;

/// The value, if the text is JSON with an object in it. Plain arrays are left to the reader of
/// literals, which also knows that a line break can end a row.
pub(super) fn parse(text: &str) -> Result<Option<Nested>, Fault> {
    if !text.contains('{') || !text.trim_start().starts_with(['[', '{']) {
        return Ok(None);
    }
    let Ok(root) = serde_json::from_str(text) else {
        return Ok(None);
    };
    let document = JsonText { text, breaks: LineBreaks::of(text) };
    document.value(root, 0).map(Some)
}

struct JsonText<'a> {
    text: &'a str,
    breaks: LineBreaks,
}

impl JsonText<'_> {
    /// Where a value starts. `serde_json` gives no positions, but a raw value is a slice of the
    /// text, so its address tells.
    fn offset_of(&self, raw: &RawValue) -> usize {
        raw.get().as_ptr().addr() - self.text.as_ptr().addr()
    }

    fn value(&self, raw: &RawValue, depth: usize) -> Result<Nested, Fault> {
        let line = self.breaks.line_at(self.offset_of(raw));
        check_depth(depth, line)?;

        let source = raw.get();
        if source.starts_with('[') {
            self.array(source, line, depth)
        } else if source.starts_with('{') {
            self.object(source, line, depth)
        } else {
            // A string loses its quotes and escapes. Anything else stays as it was typed.
            let text: String = serde_json::from_str(source).unwrap_or_else(|_| source.into());
            Ok(Nested::atom(line, text))
        }
    }

    fn array(&self, source: &str, line: usize, depth: usize) -> Result<Nested, Fault> {
        let raw_items: Vec<&RawValue> = parse_one_level(source, line)?;
        let items = raw_items
            .into_iter()
            .map(|raw| self.value(raw, depth + 1))
            .collect::<Result<_, _>>()?;
        Ok(Nested::list(line, items))
    }

    fn object(&self, source: &str, line: usize, depth: usize) -> Result<Nested, Fault> {
        let by_key: BTreeMap<String, &RawValue> = parse_one_level(source, line)?;
        let mut as_written: Vec<_> = by_key.into_iter().collect();
        as_written.sort_by_key(|&(_, raw)| self.offset_of(raw));

        let mut entries = Vec::new();
        for (key, raw) in as_written {
            let value = self.value(raw, depth + 1)?;
            entries.push(KeyValue { key: Nested::atom(value.line, key), value });
        }
        Ok(Nested::map(line, entries))
    }
}

fn parse_one_level<'a, T: Deserialize<'a>>(source: &'a str, line: usize) -> Result<T, Fault> {
    serde_json::from_str(source)
        .map_err(|error| on_line(line, format!("this JSON is broken: {error}.")))
}
