//! Each task with a list of those that it needs, as in a makefile or a dictionary.

use std::collections::HashSet;

use super::table_rules::TableRules;
use crate::read::names::is_one_of;
use crate::read::records::Record;
use crate::read::rules::tasks::Chain;
use crate::read::text::TextLine;

const DOUBT: &str = "What follows a colon is taken to come before the task on its left.";

/// What people write for a task that needs nothing.
const NOTHING: &[&str] = &["", "-", "–", "none", "null"];

/// Reads the rows of a dictionary. Each is a task, and then those that it needs.
pub(super) fn read_map(rows: &[Record]) -> TableRules {
    TableRules::doubtful(to_chains(rows), true, DOUBT)
}

/// Reads lines such as `serve: fry boil`.
pub(super) fn read_makefile(lines: &[TextLine]) -> TableRules {
    // In a makefile, a tab starts a command and a full stop starts a directive such as `.PHONY`.
    let rules = lines.iter().filter(|line| !line.text.starts_with(['\t', '.']));
    let targets: HashSet<&str> = rules.clone().map(|line| target_and_needs(line).0).collect();

    let mut rows = Vec::new();
    for line in rules {
        let (target, needs) = target_and_needs(line);
        let mut cells = vec![target.into()];
        cells.extend(split_names(needs, &targets));
        rows.push(Record { line: line.number, cells });
    }

    // Lines such as `Monday: shop` are more likely tasks, unless one needs the target of another.
    let mut needed = rows.iter().flat_map(|row| &row.cells[1..]);
    let is_likely = needed.any(|name| targets.contains(name.as_str()));
    TableRules::doubtful(to_chains(&rows), is_likely, DOUBT)
}

fn target_and_needs(line: &TextLine) -> (&str, &str) {
    let (target, needs) = line.text.split_once(':').unwrap_or((&line.text, ""));
    (target.trim(), needs)
}

/// The names in a list. Commas or semicolons separate them if there are any. Otherwise spaces do,
/// unless the whole list is the name of a `known` task.
pub(super) fn split_names(list: &str, known: &HashSet<&str>) -> Vec<String> {
    let keeps_spaces = list.contains([',', ';']) || known.contains(list.trim());
    let separators = if keeps_spaces { [',', ';'] } else { [' ', '\t'] };
    list.split(separators)
        .map(str::trim)
        .filter(|name| known.contains(name) || !is_one_of(name, NOTHING))
        .map(String::from)
        .collect()
}

/// The rules of rows that each hold a task, and then those that come before it.
pub(super) fn to_chains(rows: &[Record]) -> Vec<Chain> {
    let mut chains = Vec::new();
    for row in rows {
        let task = &row.cells[0];
        chains.push(Chain::lone(row.line, task));
        for needed in &row.cells[1..] {
            chains.push(Chain::pair(row.line, needed, task));
        }
    }
    chains
}
