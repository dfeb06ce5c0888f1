//! Rows of two tasks, with no heading that says which is which. The left one comes first.

use std::collections::HashSet;
use std::ops::Range;

use sublists::MAX_LEN;

use super::table_rules::TableRules;
use crate::read::records::Record;
use crate::read::rules::tasks::Chain;

/// `could_be_names` says that each line might as well be the name of one task.
pub(super) fn read(mut rows: Vec<Record>, could_be_names: bool) -> Option<TableRules> {
    let are_pairs_or_lone = rows.iter().all(|row| is_pair(row) || row.cells.len() == 1);
    if !are_pairs_or_lone || !rows.iter().any(is_pair) {
        return None;
    }

    let mut doubt =
        String::from("Each line is taken as a pair, with its first task before its second.");
    let first_line = rows[0].line;
    let counted = counted_tasks(&rows);
    if counted.is_some() {
        rows.remove(0);
        doubt += &format!(" Line {first_line} is taken as counts.");
    } else if is_heading_over_numbers(&rows) {
        rows.remove(0);
        doubt += &format!(" Line {first_line} is taken as a heading.");
    } else if rows.len() > 2 && first_row_stands_apart(&rows) {
        doubt += &format!(" So is line {first_line}; remove it if it is a heading.");
    }

    // The input of `tsort` has a lone task as a pair with itself.
    for row in &mut rows {
        row.cells.dedup();
    }
    let is_likely = !could_be_names || counted.is_some() || pairs_join_up(&rows);

    let mut chains = Vec::new();
    for task in counted.unwrap_or_default() {
        chains.push(Chain::lone(first_line, &task.to_string()));
    }
    for Record { line, cells } in rows {
        chains.push(Chain { line, tasks: cells });
    }
    Some(TableRules::doubtful(chains, is_likely, &doubt))
}

fn is_pair(row: &Record) -> bool {
    row.cells.len() == 2 && !row.cells[0].is_empty()
}

/// Whether the first row has no number, and the others have nothing else.
fn is_heading_over_numbers(rows: &[Record]) -> bool {
    let [first, rest @ ..] = rows else { return false };
    !rest.is_empty()
        && !first.cells.iter().any(|cell| is_number(cell))
        && rest.iter().flat_map(|row| &row.cells).all(|cell| is_number(cell))
}

fn is_number(name: &str) -> bool {
    name.parse::<u32>().is_ok()
}

/// Whether each name in the first row is mentioned only once, as the words of a heading would be.
fn first_row_stands_apart(rows: &[Record]) -> bool {
    rows[0].cells.iter().all(|name| {
        let cells = rows.iter().flat_map(|row| &row.cells);
        cells.filter(|&cell| cell == name).count() == 1
    })
}

/// Whether some task ends one pair and starts another.
fn pairs_join_up(rows: &[Record]) -> bool {
    let mut pairs = rows.iter().filter(|row| is_pair(row));
    let starts: HashSet<&String> = pairs.clone().map(|pair| &pair.cells[0]).collect();
    pairs.any(|pair| starts.contains(&pair.cells[1]))
}

/// The numbers of the tasks, if the first row holds counts as it does in programming contests. It
/// is then `n m`, `n` or `m`, above `m` pairs of the numbers of `n` tasks. With `m` alone the range
/// is empty, since only the pairs tell which tasks there are.
fn counted_tasks(rows: &[Record]) -> Option<Range<usize>> {
    let (first, pairs) = rows.split_first()?;
    let mut mentioned = Vec::new();
    for pair in pairs {
        let [before, after] = numbers_in(pair)?[..] else {
            return None;
        };
        mentioned.extend([before, after]);
    }

    let lowest = if mentioned.contains(&0) { 0 } else { 1 };
    let highest = mentioned.iter().max();
    let covers_all = |n: usize| highest.is_some_and(|highest| highest - lowest < n);
    let task_count = match numbers_in(first)?[..] {
        [n, m] if m == pairs.len() && covers_all(n) => n,
        [n] if covers_all(n) => n,
        [m] if m == pairs.len() => 0,
        _ => return None,
    };
    // The count may be huge, and one task more than the limit is enough to be refused.
    Some(lowest..lowest + task_count.min(MAX_LEN + 1))
}

fn numbers_in(row: &Record) -> Option<Vec<usize>> {
    row.cells.iter().map(|cell| cell.parse().ok()).collect()
}
