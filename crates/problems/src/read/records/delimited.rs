//! Finding what separates cells, and splitting on it.

use super::record::Record;
use crate::Fault;
use crate::read::fault::{in_text, on_line};
use crate::read::text::TextLine;

/// A space stands for any run of white space.
pub(super) fn detect(lines: &[TextLine]) -> char {
    let rows = voting_rows(lines);
    let is_common = |separator: char| {
        2 * rows.iter().filter(|row| row.contains(separator)).count() >= rows.len()
    };
    let is_only_padding_or_ending = |separator| match separator {
        '\t' => rows.iter().any(|row| row.contains(",\t") || row.contains(";\t")),
        ';' => rows.len() > 1 && rows.iter().all(|row| ends_with_only_semicolon(row)),
        _ => false,
    };
    let mut candidates = ['\t', ';', '|', ','].into_iter();
    match candidates.find(|&c| is_common(c) && !is_only_padding_or_ending(c)) {
        Some(',') if commas_are_inside_numbers(&rows) => ' ',
        Some(separator) => separator,
        None if lines.iter().any(|TextLine { text: line, .. }| line.ends_with('\t'))
            && !is_common(' ') =>
        {
            '\t'
        }
        None => ' ',
    }
}

/// Titles have no say, and neither has what stands in quotation marks.
fn voting_rows(lines: &[TextLine]) -> Vec<String> {
    let (mut rows, mut is_quoted) = (Vec::<String>::new(), false);
    for TextLine { text: line, .. } in lines {
        let mut row = if is_quoted {
            rows.pop().unwrap_or_default()
        } else {
            String::new()
        };
        let mut previous = ' ';
        // A row of quoted numbers has a say.
        row.extend((line.contains('"') && line.contains(char::is_numeric)).then_some('0'));
        for c in line.trim().chars() {
            // After a digit, the mark is seconds or inches.
            if c == '"' && (is_quoted || " \t,;|\"".contains(previous)) {
                is_quoted = !is_quoted;
            } else if !is_quoted {
                row.push(c);
            }
            previous = c;
        }
        rows.push(row);
    }
    if rows.iter().any(|row| row.contains(char::is_numeric)) {
        rows.retain(|row| row.contains(char::is_numeric));
    }
    rows
}

fn ends_with_only_semicolon(row: &str) -> bool {
    !row.trim_end_matches(';').contains(';') && row.contains([' ', ','])
}

/// As in `1,5 2,5`.
fn commas_are_inside_numbers(rows: &[String]) -> bool {
    let digit = |c: char| c.is_ascii_digit();
    let is_inside = |word: &str| match word.split_once(',') {
        Some((before, after)) => {
            before.ends_with(digit) && after.starts_with(digit) && !after.contains(',')
        }
        None => true,
    };
    let has_two_numbers =
        |row: &String| row.split_whitespace().filter(|w| w.contains(digit)).count() > 1;
    rows.iter().flat_map(|row| row.split_whitespace()).all(is_inside)
        && rows.iter().any(has_two_numbers)
}

pub(super) fn name(separator: char) -> &'static str {
    match separator {
        '\t' => "tabs",
        ';' => "semicolons",
        '|' => "bars",
        ',' => "commas",
        _ => "spaces",
    }
}

pub(super) fn split(lines: &[TextLine], separator: char) -> Result<Vec<Record>, Fault> {
    // A dash alone forbids a choice, but under its heading Markdown's rule needs no more.
    let under_heading = lines
        .iter()
        .position(|TextLine { text: line, .. }| line.contains('|'))
        .map(|top| top + 1);
    let text =
        String::from_iter(lines.iter().enumerate().map(|(index, TextLine { text: line, .. })| {
            let is_rule = (line.contains("--") || Some(index) == under_heading)
                && line.chars().all(|c| "|-:=+ ".contains(c));
            tidy(if is_rule { "" } else { line }, separator) + "\n"
        }));
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.has_headers(false).flexible(true).delimiter(separator as u8);
    let mut records = Vec::new();
    for record in reader.from_reader(text.as_bytes()).records() {
        let record = record.map_err(|error| in_text(format!("The table is broken: {error}.")))?;
        let index = record.position().map_or(0, |position| position.line() as usize - 1);
        let line = lines.get(index).map_or(0, |line| line.number);
        let runs_to_the_end = record.iter().next_back().is_some_and(|cell| cell.ends_with('\n'))
            && index + record.as_slice().matches('\n').count() == lines.len();
        if runs_to_the_end {
            return Err(on_line(line, "a quotation mark is never closed."));
        }
        let cells = record
            .iter()
            .map(|cell| cell.trim().trim_matches('"').replace('\n', " "));
        records.push(Record { line, cells: cells.collect() });
    }
    Ok(records)
}

/// Never empty, since the CSV reader does not count empty lines.
fn tidy(line: &str, separator: char) -> String {
    let line = if separator == ';' {
        line
    } else {
        line.trim_end_matches(';')
    };
    let tidied = match separator {
        ' ' => Vec::from_iter(line.split([' ', '\t']).filter(|word| !word.is_empty())).join(" "),
        '|' => {
            let line = line.trim();
            line.strip_prefix('|')
                .and_then(|line| line.strip_suffix('|'))
                .unwrap_or(line)
                .into()
        }
        _ => line.replace(&format!("{separator} \""), &format!("{separator}\"")),
    };
    if tidied.is_empty() { " ".into() } else { tidied }
}
