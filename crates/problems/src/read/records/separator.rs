//! Finding out what separates the cells of a table.

use crate::read::text::{TextLine, is_digit};

/// The comma comes last, because a table with another separator may have decimal commas.
const CANDIDATES: [char; 4] = ['\t', ';', '|', ','];

/// The separator of these lines. A space stands for any run of spaces and tabs.
pub(super) fn detect(lines: &[TextLine]) -> char {
    let rows = sample_rows(lines);
    let candidate = CANDIDATES
        .into_iter()
        .find(|&c| is_common(c, &rows) && !has_other_purpose(c, &rows));
    match candidate {
        Some(',') if commas_are_inside_numbers(&rows) => ' ',
        Some(separator) => separator,
        // The sample is trimmed, so it lacks a tab that stands only before an empty last cell.
        None if lines.iter().any(|line| line.text.ends_with('\t')) && !is_common(' ', &rows) => {
            '\t'
        }
        None => ' ',
    }
}

pub(super) fn plural_name(separator: char) -> &'static str {
    match separator {
        '\t' => "tabs",
        ';' => "semicolons",
        '|' => "bars",
        ',' => "commas",
        _ => "spaces",
    }
}

/// The rows by which the separator is judged. Titles are left out, and so is any text in quotation
/// marks, since both may have commas of their own.
fn sample_rows(lines: &[TextLine]) -> Vec<String> {
    let mut rows: Vec<String> = Vec::new();
    let mut is_in_quotes = false;
    for line in lines {
        // A quoted cell may run on over several lines, which then make one row.
        let mut row = if is_in_quotes {
            rows.pop().unwrap_or_default()
        } else {
            String::new()
        };
        // A row whose numbers are all in quotes needs a digit, or it would count as a title.
        if line.text.contains('"') && line.text.contains(char::is_numeric) {
            row.push('0');
        }

        let mut previous = ' ';
        for c in line.text.trim().chars() {
            // A quotation opens only at the start of a cell. In `36"` the mark means seconds.
            if c == '"' && (is_in_quotes || " \t,;|\"".contains(previous)) {
                is_in_quotes = !is_in_quotes;
            } else if !is_in_quotes {
                row.push(c);
            }
            previous = c;
        }
        rows.push(row);
    }

    // A row with no digit is a title, unless no row has one.
    if rows.iter().any(|row| row.contains(char::is_numeric)) {
        rows.retain(|row| row.contains(char::is_numeric));
    }
    rows
}

/// Whether at least half of the rows have this character.
fn is_common(c: char, rows: &[String]) -> bool {
    2 * rows.iter().filter(|row| row.contains(c)).count() >= rows.len()
}

/// Whether tabs only pad another separator, or semicolons only end the rows.
fn has_other_purpose(c: char, rows: &[String]) -> bool {
    match c {
        '\t' => rows.iter().any(|row| row.contains(",\t") || row.contains(";\t")),
        ';' => rows.len() > 1 && rows.iter().all(|row| has_no_semicolon_between_cells(row)),
        _ => false,
    }
}

fn has_no_semicolon_between_cells(row: &str) -> bool {
    !row.trim_end_matches(';').contains(';') && row.contains([' ', ','])
}

/// Whether spaces separate numbers that have commas in them, as in `1,5 2,5`.
fn commas_are_inside_numbers(rows: &[String]) -> bool {
    let words = rows.iter().flat_map(|row| row.split_whitespace());
    let mut words_with_commas = words.filter_map(|word| word.split_once(','));
    let are_all_inside = words_with_commas.all(|(before, after)| {
        before.ends_with(is_digit) && after.starts_with(is_digit) && !after.contains(',')
    });
    // If no row has a second number, `1,5` is more likely two cells.
    are_all_inside && rows.iter().any(|row| count_words_with_digits(row) > 1)
}

fn count_words_with_digits(row: &str) -> usize {
    row.split_whitespace().filter(|word| word.contains(is_digit)).count()
}
