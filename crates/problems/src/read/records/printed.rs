//! Removing what programs and people put around the cells of a table.

use crate::Fault;
use crate::read::fault::on_line;
use crate::read::text::TextLine;

pub(super) fn tidy(mut lines: Vec<TextLine>) -> Result<Vec<TextLine>, Fault> {
    lines.retain(|line| !is_separator_hint(line.text.trim()) && !is_row_count(line.text.trim()));
    check_r_matrix_is_whole(&lines)?;

    let has_ascii_separators = lines.iter().any(|line| line.text.contains([',', ';', '\t']));
    let place_count = lines.iter().filter(|line| place_as_row(&line.text).is_some()).count();
    let are_mostly_places = 2 * place_count > lines.len();

    for TextLine { text, .. } in &mut lines {
        if text.split_whitespace().next().is_some_and(is_r_index) {
            *text = without_r_indices(text);
        } else if are_mostly_places && let Some(row) = place_as_row(text) {
            *text = row;
        }
        if !text.is_ascii() {
            *text = text.chars().map(box_line_to_ascii).collect();
            // Beside ASCII separators, a full-width comma is part of a cell.
            if !has_ascii_separators {
                *text = text.chars().map(separator_to_ascii).collect();
            }
        }
    }
    lines.retain(|line| !line.text.trim().is_empty());
    Ok(lines)
}

/// Whether the line is Excel's `sep=;`.
fn is_separator_hint(line: &str) -> bool {
    line.trim_start_matches('"').starts_with("sep=")
}

/// Whether the line is `(4 rows)` or `[4 rows x 4 columns]`, as SQL shells and pandas print.
fn is_row_count(line: &str) -> bool {
    let mut words = line.trim_start_matches(['(', '[']).split(' ');
    let has_count = words.next().is_some_and(|word| word.parse::<u32>().is_ok());
    has_count && matches!(words.next(), Some("rows" | "rows)")) && line.ends_with([')', ']'])
}

/// R prints a wide matrix in blocks of columns, each under a heading such as `[,1] [,2]`.
fn check_r_matrix_is_whole(lines: &[TextLine]) -> Result<(), Fault> {
    let mut headings = lines.iter().filter(|line| {
        let text = line.text.trim();
        text.starts_with("[,") && text.ends_with(']')
    });
    match headings.nth(1) {
        Some(second) => {
            Err(on_line(second.number, "R has printed this matrix in parts. Use write.csv."))
        }
        None => Ok(()),
    }
}

/// Whether the word is R's label for a column or a row, such as `[,1]` or `[1,]`.
fn is_r_index(word: &str) -> bool {
    let Some(inside) = word.strip_prefix('[').and_then(|word| word.strip_suffix(']')) else {
        return false;
    };
    let index = inside.strip_prefix(',').or(inside.strip_suffix(','));
    index.is_some_and(|index| index.parse::<u32>().is_ok())
}

fn without_r_indices(line: &str) -> String {
    let cells: Vec<&str> = line.split_whitespace().filter(|word| !is_r_index(word)).collect();
    cells.join(" ")
}

/// Rewrites `Ash: (3, 4)` as `Ash, 3, 4`.
fn place_as_row(line: &str) -> Option<String> {
    let line = line.trim().trim_end_matches([',', ';']);
    let (name, pair) = line.strip_suffix(')')?.split_once('(')?;
    let name = name.trim_end_matches([' ', '\t', ':', '=', ',']);
    let (x, y) = pair.split_once(',')?;
    let is_name = name.starts_with(char::is_alphanumeric) && !name.contains([',', '[', '{']);
    (is_name && is_coordinate(x) && is_coordinate(y)).then(|| format!("{name}, {x},{y}"))
}

fn is_coordinate(text: &str) -> bool {
    text.contains(char::is_numeric) && !text.contains([',', '('])
}

/// Turns the characters that draw a box into those of a table in Markdown.
fn box_line_to_ascii(c: char) -> char {
    match c {
        '│' | '┃' | '┆' | '║' => '|',
        '\u{2500}'..='\u{257F}' => '-',
        _ => c,
    }
}

/// Turns the commas, the semicolon and the space of Chinese and Japanese into ASCII.
fn separator_to_ascii(c: char) -> char {
    match c {
        '，' | '、' => ',',
        '；' => ';',
        '\u{3000}' => ' ',
        _ => c,
    }
}
