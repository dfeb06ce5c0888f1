//! Lists as programs write and print them: Python, NumPy, R, C, Java, MATLAB and their kin.
//!
//! This module finds the value among the code around it, and `brackets` parses that value.

use super::brackets::{self, CLOSING, OPENING};
use super::nested::{Nested, NestedContent};
use crate::Fault;
use crate::read::text::{Excerpt, TextLine};

const IMPORTS: [&str; 4] = ["import ", "from ", "library(", "#include"];

/// The value, if the text is code. Imports and `name =` may stand before it.
pub(super) fn parse(lines: &[TextLine]) -> Result<Option<Nested>, Fault> {
    let preamble_len = lines.iter().take_while(|line| is_preamble(&line.text)).count();
    let lines = &lines[preamble_len..];
    let Some(first) = lines.first() else { return Ok(None) };

    let mut code: Vec<Excerpt> = lines
        .iter()
        .map(|line| Excerpt { line: line.number, text: &line.text })
        .collect();
    code[0].text = &first.text[start_of_value(&first.text)..];
    code.retain(|excerpt| !excerpt.text.trim().is_empty());
    if !is_literal(&code) {
        return Ok(None);
    }

    let mut values = brackets::parse(&code)?;
    // Several values side by side, as in `[1, 2] [3, 4]`, are the rows of a table.
    let value = if values.len() == 1 {
        values.remove(0)
    } else {
        Nested::list(first.number, values)
    };
    Ok(Some(with_a_row_for_each_line(value)))
}

/// Whether the line is an import, or a whole statement with no list in it, such as `n = 4`.
fn is_preamble(line: &str) -> bool {
    let is_import = IMPORTS.iter().any(|word| line.starts_with(word));
    let assigns_no_list =
        line.contains('=') && !line.contains(OPENING) && !line.trim_end().ends_with('=');
    is_import || assigns_no_list
}

/// Where the value starts in a line such as `dist[4][4] = …`, `m <- …` or `m = new int[][] …`.
fn start_of_value(line: &str) -> usize {
    let start = end_of_assignment(line).unwrap_or(0);
    if line[start..].trim_start().starts_with("new ")
        && let Some(last_brackets) = line.rfind("[]")
        && last_brackets > start
    {
        return last_brackets + "[]".len();
    }
    start
}

/// The offset after the `=` or `<-` that assigns the value, if the line has one.
fn end_of_assignment(line: &str) -> Option<usize> {
    if line.trim_start().starts_with('[') {
        return None;
    }
    ["=", "<-"].into_iter().find_map(|sign| {
        let (target, _) = line.split_once(sign)?;
        // The sign in `matrix(…, nrow = 2)` is inside the value.
        let is_inside_value = target.contains([',', '(', '{']);
        (!is_inside_value).then_some(target.len() + sign.len())
    })
}

/// Whether the code starts a list, or is a call from its first line to its last.
fn is_literal(code: &[Excerpt]) -> bool {
    let (Some(first), Some(last)) = (code.first(), code.last()) else {
        return false;
    };
    let start = first.text.trim_start();
    let Some((name, inside)) = start.split_once(OPENING) else {
        return false;
    };

    // `[Costs]` may be a title, but `[inf, 1]` is a row.
    let could_be_title = inside.trim_start().starts_with(char::is_alphabetic)
        && !inside.to_lowercase().starts_with("inf");
    let opens_list = start.starts_with(['[', '{']) && !could_be_title;

    let is_function_name = name.chars().all(|c| c.is_ascii_alphanumeric() || "._!".contains(c));
    let is_closed = last.text.trim_end_matches([';', ',', ' ']).ends_with(CLOSING);
    opens_list || (is_function_name && is_closed)
}

/// Makes a table of a flat list of atoms, by the lines on which they stand. Any other value is
/// left as it is.
fn with_a_row_for_each_line(value: Nested) -> Nested {
    let atoms = match value.content {
        NestedContent::List(items) if items.iter().all(Nested::is_atom) => items,
        _ => return value,
    };
    let mut rows: Vec<Vec<Nested>> = Vec::new();
    for atom in atoms {
        match rows.last_mut() {
            Some(row) if row[0].line == atom.line => row.push(atom),
            _ => rows.push(vec![atom]),
        }
    }
    let rows = rows.into_iter().map(|row| Nested::list(row[0].line, row));
    Nested::list(value.line, rows.collect())
}
