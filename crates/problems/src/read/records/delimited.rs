//! Tables with a separator between their cells: CSV, its relatives, and Markdown.

use csv::{ReaderBuilder, StringRecord};

use super::record::Record;
use crate::Fault;
use crate::read::fault::{in_text, on_line};
use crate::read::text::TextLine;

pub(super) fn read(lines: &[TextLine], separator: char) -> Result<Vec<Record>, Fault> {
    let text = as_csv(lines, separator);
    let mut reader = ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator as u8)
        .from_reader(text.as_bytes());

    let mut records = Vec::new();
    for row in reader.records() {
        let row = row.map_err(|error| in_text(format!("The table is broken: {error}.")))?;
        let index = row.position().map_or(0, |position| position.line() as usize - 1);
        let line = lines.get(index).map_or(0, |line| line.number);
        if has_unclosed_quote(&row, lines.len().saturating_sub(index)) {
            return Err(on_line(line, "a quotation mark is never closed."));
        }
        let cells = row
            .iter()
            .map(|cell| cell.trim().trim_matches('"').replace('\n', " "));
        records.push(Record { line, cells: cells.collect() });
    }
    Ok(records)
}

/// The CSV reader does not refuse a quotation that is never closed. It puts all the lines that are
/// left into the last cell, with the line break of the last.
fn has_unclosed_quote(row: &StringRecord, lines_left: usize) -> bool {
    row.iter().next_back().is_some_and(|cell| cell.ends_with('\n'))
        && row.as_slice().matches('\n').count() == lines_left
}

/// The text for the CSV reader. It has one line for each of `lines`, so that positions agree.
fn as_csv(lines: &[TextLine], separator: char) -> String {
    let heading = lines.iter().position(|line| line.text.contains('|'));
    let mut text = String::new();
    for (index, line) in lines.iter().enumerate() {
        let is_under_heading = heading.is_some_and(|heading| index == heading + 1);
        let cells = if is_horizontal_rule(&line.text, is_under_heading) {
            String::new()
        } else {
            without_padding(&line.text, separator)
        };
        // The CSV reader would skip an empty line, and give the next row the wrong position.
        text.push_str(if cells.is_empty() { " " } else { &cells });
        text.push('\n');
    }
    text
}

fn is_horizontal_rule(line: &str, is_under_heading: bool) -> bool {
    // `|-|-|` is Markdown's rule under a heading, but elsewhere it is two forbidden choices.
    line.chars().all(|c| "|-:=+ ".contains(c)) && (is_under_heading || line.contains("--"))
}

/// Removes what the CSV reader would take for more cells, or for a part of one.
fn without_padding(line: &str, separator: char) -> String {
    // MATLAB and C end a row with a semicolon.
    let line = if separator == ';' {
        line
    } else {
        line.trim_end_matches(';')
    };
    match separator {
        ' ' => {
            let words: Vec<&str> = line.split([' ', '\t']).filter(|w| !w.is_empty()).collect();
            words.join(" ")
        }
        '|' => {
            let line = line.trim();
            let inside = line.strip_prefix('|').and_then(|line| line.strip_suffix('|'));
            inside.unwrap_or(line).into()
        }
        // The reader sees a quotation mark only as the first character of a cell.
        _ => line.replace(&format!("{separator} \""), &format!("{separator}\"")),
    }
}
