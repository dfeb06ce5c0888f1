//! Rules under a heading such as `before, after` or `task, days, depends on`.

use std::collections::HashSet;

use super::needs::{split_names, to_chains};
use super::table_rules::TableRules;
use crate::read::records::Record;
use crate::read::rules::tasks::Chain;
use crate::read::sheet::words_of;

// The words that may head each column.
const BEFORE: &[&str] = &["before", "from", "source", "first", "parent", "earlier", "pre", "u"];
const AFTER: &[&str] = &[
    "after",
    "to",
    "target",
    "then",
    "second",
    "child",
    "later",
    "next",
    "post",
    "successor",
    "successors",
    "v",
];
const NEEDS: &[&str] = &[
    "depends",
    "dependency",
    "dependencies",
    "needs",
    "requires",
    "prerequisite",
    "prerequisites",
    "predecessor",
    "predecessors",
    "deps",
];
const TASK: &[&str] = &["task", "name", "id", "job", "activity", "course", "step"];

/// How many lines may stand above the heading.
const MAX_TITLES: usize = 5;

pub(super) fn read(rows: &[Record]) -> Option<TableRules> {
    (0..rows.len().min(MAX_TITLES + 1)).find_map(|index| read_with_heading_at(rows, index))
}

fn read_with_heading_at(rows: &[Record], index: usize) -> Option<TableRules> {
    let titles = &rows[..index];
    let heading = &rows[index];
    let body = &rows[index + 1..];
    let columns = RuleColumns::under(&heading.cells)?;

    // A word such as `first` may be a task. If it is, the rows below are likely to mention it.
    let task_title = cell(heading, columns.task);
    let is_heading = body.iter().all(|row| {
        row.cells.len() <= heading.cells.len() && !row.cells.iter().any(|cell| cell == task_title)
    });
    let known = columns.known_tasks(body);
    let mut title_cells = titles.iter().flat_map(|title| &title.cells);
    let titles_name_a_task = title_cells.any(|cell| known.contains(cell.as_str()));
    if body.is_empty() || !is_heading || titles_name_a_task {
        return None;
    }

    let fact = format!("Line {} names the columns.", heading.line);
    Some(TableRules::sure(columns.chains(body, &known), fact))
}

/// The text in this column, which is empty if the row ends before it.
fn cell(row: &Record, column: usize) -> &str {
    row.cells.get(column).map_or("", String::as_str)
}

/// The two columns that hold the rules.
struct RuleColumns {
    /// The column with one task in each row.
    task: usize,
    /// The column with the tasks that come before that one, or else with those that come after it.
    others: usize,
    others_come_first: bool,
    /// Whether the heading says that a cell of `others` may list several tasks.
    others_are_listed: bool,
}

impl RuleColumns {
    fn under(heading: &[String]) -> Option<Self> {
        let before = find_column(heading, BEFORE);
        let after = find_column(heading, AFTER);
        let needs = find_column(heading, NEEDS);
        let task = find_column(heading, TASK);

        let (task, others, others_come_first) = match (before, after, needs, task) {
            (Some(before), Some(after), _, _) => (after, before, true),
            (_, _, Some(needs), _) => {
                let first_other_column = if needs == 0 { 1 } else { 0 };
                (task.or(after).unwrap_or(first_other_column), needs, true)
            }
            // `task, after` reads as "this task comes after that one", unlike `task, next`.
            (_, Some(after), _, Some(task)) => {
                (task, after, heading[after].eq_ignore_ascii_case("after"))
            }
            // `task, before` reads as "this task comes before that one", unlike `task, parent`.
            (Some(before), _, _, Some(task)) => {
                (task, before, !heading[before].eq_ignore_ascii_case("before"))
            }
            _ => return None,
        };
        if task == others {
            return None;
        }
        let others_are_listed = needs == Some(others);
        Some(Self { task, others, others_come_first, others_are_listed })
    }

    /// The cells that are known to be one name, whatever spaces they have.
    fn known_tasks<'a>(&self, body: &'a [Record]) -> HashSet<&'a str> {
        let mut known = HashSet::new();
        for row in body {
            known.insert(cell(row, self.task));
            let other = cell(row, self.others);
            if !self.others_are_listed && !other.is_empty() {
                known.insert(other);
            }
        }
        known
    }

    fn chains(&self, body: &[Record], known: &HashSet<&str>) -> Vec<Chain> {
        let mut rows = Vec::new();
        for row in body {
            let mut cells = vec![cell(row, self.task).into()];
            cells.extend(split_names(cell(row, self.others), known));
            rows.push(Record { line: row.line, cells });
        }

        let mut chains = to_chains(&rows);
        for chain in &mut chains {
            chain.tasks.retain(|name| !name.is_empty());
            if !self.others_come_first {
                chain.tasks.reverse();
            }
        }
        chains
    }
}

/// The leftmost column whose title has any of these words.
fn find_column(heading: &[String], words: &[&str]) -> Option<usize> {
    heading
        .iter()
        .position(|title| words_of(title).any(|word| words.contains(&word.as_str())))
}
