//! The names of rows, columns, cities and tasks, and the doubts that a name can raise.

use std::collections::HashMap;

use super::number::from_full_width;
use crate::words::quote;

const TOTALS: &[&str] = &["total", "totals", "sum", "grand total"];
/// The last row and column of a transportation problem, which look like those of an assignment.
const AMOUNTS: &[&str] = &["supply", "demand", "capacity", "requirement"];
const COSTS: &[&str] = &["cost", "time", "weight", "score", "profit", "value"];

/// Names for `n` things that have none: their positions, counted from 1.
pub(super) fn numbered(n: usize) -> Vec<String> {
    (1..=n).map(|position| position.to_string()).collect()
}

/// Whether `name`, in any case, is one of these lower-case `words`.
pub(super) fn is_one_of(name: &str, words: &[&str]) -> bool {
    words.contains(&name.to_lowercase().as_str())
}

pub(super) fn is_total(name: &str) -> bool {
    is_one_of(name, TOTALS)
}

/// A doubt about the first two names that differ only in case, spaces, a final full stop, the width
/// of their characters, or the accented letters that they have in the same places.
pub(super) fn look_alike_doubt<'a>(names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let mut seen = HashMap::new();
    for name in names {
        if let Some(earlier) = seen.insert(simplified(name), name) {
            return Some(format!(
                "{} and {} look alike, but are taken as two names.",
                quote(earlier),
                quote(name)
            ));
        }
    }
    None
}

/// A form of the name that is equal for names that look alike.
fn simplified(name: &str) -> String {
    let mut simple = String::new();
    for c in name.trim_end_matches('.').to_lowercase().chars() {
        match c {
            // `é` is one character, or `e` and a combining accent. Both forms become `?`, which
            // makes them equal without Unicode's tables of normal forms.
            'à'..='ɏ' => simple.push('?'),
            '\u{300}'..='\u{36F}' => {
                simple.pop();
                simple.push('?');
            }
            '！'..='～' => simple.push(from_full_width(c)),
            _ if c.is_whitespace() => {}
            _ => simple.push(c),
        }
    }
    simple
}

/// A doubt about a table of costs whose names say that it holds something else.
pub(super) fn not_costs_doubt(rows: &[String], columns: &[String]) -> Option<String> {
    for name in [columns.last(), rows.last()].into_iter().flatten() {
        if is_total(name) || is_one_of(name, AMOUNTS) {
            return Some(format!(
                "{} is taken as costs like the rest. If it holds amounts, remove it: \
                each row gets one column.",
                quote(name)
            ));
        }
    }

    // In `worker, job, cost` the first column may or may not have been taken as names.
    let is_list = matches!(columns, [_, last] | [_, _, last] if is_one_of(last, COSTS));
    let doubt = "The rows look like pairs with their cost, but are taken as a matrix. \
        Write a row for each name and a column for each choice.";
    is_list.then(|| doubt.into())
}
