//! Names that stand for the same thing wherever they are written.

use std::collections::HashMap;

use crate::words::quote;

/// Names for `n` things that have none: their positions, counted from 1.
pub(super) fn numbered(n: usize) -> Vec<String> {
    (1..=n).map(|position| position.to_string()).collect()
}

/// A doubt, if two names differ only in case, a final stop, width, or how an accent is encoded.
pub(super) fn look_alike_doubt<'a>(names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let mut seen = HashMap::new();
    names.into_iter().find_map(|name| {
        let other = seen.insert(outline(name), name)?;
        Some(format!(
            "{} and {} look alike, but are taken as two names.",
            quote(other),
            quote(name)
        ))
    })
}

fn outline(name: &str) -> String {
    let mut outline = String::new();
    for c in name.trim_end_matches('.').to_lowercase().chars() {
        match c {
            '\u{300}'..='\u{36F}' => {
                outline.pop();
                outline.push('?');
            }
            'à'..='ɏ' => outline.push('?'),
            '！'..='～' => outline.extend(char::from_u32(c as u32 - 0xFEE0)),
            _ => outline.extend((!c.is_whitespace()).then_some(c)),
        }
    }
    outline
}

pub(super) fn is_total(name: &str) -> bool {
    ["total", "totals", "sum", "grand total"].contains(&&*name.to_lowercase())
}

/// Doubts about the last row or column of a table of costs, if its name says that it holds none.
pub(super) fn not_costs_doubt(rows: &[String], columns: &[String]) -> Option<String> {
    let is_one_of = |name: &str, words: &[&str]| words.contains(&&*name.to_lowercase());
    let is_margin = |name: &&String| {
        is_total(name) || is_one_of(name, &["supply", "demand", "capacity", "requirement"])
    };
    if let Some(name) = columns.last().into_iter().chain(rows.last()).find(is_margin) {
        return Some(format!(
            "{} is taken as costs like the rest. If it holds amounts, remove it: \
            each row gets one column.",
            quote(name)
        ));
    }
    let is_list = matches!(columns, [_, last] | [_, _, last]
        if is_one_of(last, &["cost", "time", "weight", "score", "profit", "value"]));
    is_list.then(|| {
        "The rows look like pairs with their cost, but are taken as a matrix. \
        Write a row for each name and a column for each choice."
            .into()
    })
}
