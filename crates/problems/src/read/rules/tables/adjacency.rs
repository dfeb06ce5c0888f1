//! A square matrix of zeros and ones, with a row and a column for each task.

use std::collections::HashSet;

use num_traits::{One, Zero};

use super::table_rules::TableRules;
use crate::Format;
use crate::read::matrix::{self, Entries};
use crate::read::rules::tasks::Chain;

/// A matrix does not keep the lines of its rows, so every rule is given the `first_line`.
pub(super) fn read(text: &str, first_line: usize) -> Option<TableRules> {
    let matrix = matrix::read(text, Entries::Numbers, Some(Format::Numbers)).ok()?;
    let tasks = &matrix.rows;
    let is_binary = matrix
        .entries
        .iter()
        .flatten()
        .all(|entry| entry.is_zero() || entry.is_one());
    if tasks.len() < 2 || !is_binary {
        return None;
    }

    // The columns may list the same tasks in another order. Any other names of theirs are ignored.
    let known: HashSet<&String> = tasks.iter().collect();
    let columns_name_tasks = matrix.columns.iter().all(|name| known.contains(name));
    let columns = if columns_name_tasks { &matrix.columns } else { tasks };

    let mut chains: Vec<Chain> = tasks.iter().map(|task| Chain::lone(first_line, task)).collect();
    for (before, row) in tasks.iter().zip(matrix.entries.chunks(tasks.len())) {
        for (after, entry) in columns.iter().zip(row) {
            // The matrix of a partial order has ones on its diagonal, which are no rules.
            if before != after && entry.as_ref().is_some_and(One::is_one) {
                chains.push(Chain::pair(first_line, before, after));
            }
        }
    }
    let fact = "A 1 puts the task of its row before that of its column.";
    Some(TableRules::sure(chains, fact.into()))
}
