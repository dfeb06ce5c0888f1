//! JSON that has objects. Its numbers stay as they were typed, and each value keeps its line.

use std::collections::BTreeMap;

use serde_json::from_str;
use serde_json::value::RawValue;

use super::nested::{Node, Value, check_depth};
use crate::Fault;
use crate::read::fault::on_line;

pub(super) fn parse(text: &str) -> Option<Result<Node, Fault>> {
    let text = text.trim_start_matches('\u{FEFF}');
    let raw = from_str(text)
        .ok()
        .filter(|_| text.contains('{') && text.trim_start().starts_with(['[', '{']))?;
    let line_ends =
        Vec::from_iter(text.match_indices('\n').map(|(at, _)| text.as_ptr().addr() + at));
    Some(node(raw, &line_ends, 0))
}

fn node(raw: &RawValue, line_ends: &[usize], depth: usize) -> Result<Node, Fault> {
    let (source, address) = (raw.get(), |raw: &RawValue| raw.get().as_ptr().addr());
    let line = 1 + line_ends.partition_point(|&end| end < address(raw));
    check_depth(depth, line)?;
    let broken = |error| on_line(line, format!("this JSON is broken: {error}."));
    let value = if source.starts_with('[') {
        let items: Vec<&RawValue> = from_str(source).map_err(broken)?;
        Value::List(
            items
                .iter()
                .map(|item| node(item, line_ends, depth + 1))
                .collect::<Result<_, _>>()?,
        )
    } else if source.starts_with('{') {
        let mut entries =
            Vec::from_iter(from_str::<BTreeMap<String, &RawValue>>(source).map_err(broken)?);
        entries.sort_by_key(|&(_, value)| address(value));
        let entry = |(key, value)| {
            let value = node(value, line_ends, depth + 1)?;
            Ok((Node { line: value.line, value: Value::Atom(key) }, value))
        };
        Value::Map(entries.into_iter().map(entry).collect::<Result<_, Fault>>()?)
    } else {
        Value::Atom(from_str(source).unwrap_or_else(|_| source.into()))
    };
    Ok(Node { line, value })
}
