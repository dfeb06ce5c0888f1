//! Rules with no signs: pairs, lists of what each task needs, and adjacency matrices.

mod adjacency;
mod headed;
mod needs;
mod pairs;
mod table_rules;

use self::table_rules::TableRules;
use crate::read::records::{self, Records, Syntax};
use crate::read::text::TextLine;

/// The rules, if the text can be read as a table of them. `lines` are its lines without comments.
pub(super) fn read(text: &str, lines: &[TextLine]) -> Option<TableRules> {
    let first_line = lines.first()?;
    if let Some(rules) = adjacency::read(text, first_line.number) {
        return Some(rules);
    }

    let Records { mut rows, syntax, .. } = records::read(text).ok()?;
    for row in &mut rows {
        while row.cells.last().is_some_and(String::is_empty) {
            row.cells.pop();
        }
    }
    rows.retain(|row| !row.cells.is_empty());

    match syntax {
        Syntax::Keyed => Some(needs::read_map(&rows)),
        Syntax::Delimited(_) if first_line.text.contains(':') => Some(needs::read_makefile(lines)),
        _ => {
            // `wash car` and `(1, 2)` may each be the name of one task.
            let could_be_names =
                syntax == Syntax::Delimited(' ') || first_line.text.starts_with('(');
            headed::read(&rows).or_else(|| pairs::read(rows, could_be_names))
        }
    }
}
