//! From text to numbered lines.

use super::fault::in_text;
use crate::Fault;
use crate::limits::MAX_INPUT_BYTES;
use crate::words::size;

/// The character with which DOS programs end a file.
pub(super) const END_OF_FILE: char = '\x1A';

/// The byte order mark, the zero-width space, the two marks of direction, and the end of a file.
const INVISIBLE: [char; 5] = ['\u{FEFF}', '\u{200B}', '\u{200E}', '\u{200F}', END_OF_FILE];

/// What a spreadsheet writes after `#` in a cell whose formula failed.
const SPREADSHEET_ERRORS: [&str; 6] = ["N/A", "REF!", "DIV/0!", "VALUE!", "NAME?", "NUM!"];

/// A line with something on it.
pub(super) struct TextLine {
    /// Counted from 1, with the blank lines included.
    pub number: usize,
    pub text: String,
}

/// A part of a line, such as one word.
#[derive(Clone, Copy)]
pub(super) struct Excerpt<'a> {
    pub line: usize,
    pub text: &'a str,
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Fault> {
    if bytes <= MAX_INPUT_BYTES {
        return Ok(());
    }
    let found = size(bytes as u64);
    let limit = size(MAX_INPUT_BYTES as u64);
    Err(in_text(format!("The input has {bytes} bytes ({found}); the limit is {limit}.")))
}

/// The lines that are not blank, whatever ends them, without invisible characters.
pub(super) fn lines(text: &str) -> Vec<TextLine> {
    // On Windows, a program that writes CRLF to a file in text mode gets a second CR.
    let text = text
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace(INVISIBLE, "");
    (1..)
        .zip(text.split(['\n', '\r', '\u{2028}']))
        .filter(|(_, text)| !text.trim().is_empty())
        .map(|(number, text)| TextLine { number, text: text.into() })
        .collect()
}

/// The [`lines`] of the text, without comments and without the fences of Markdown's code blocks.
pub(super) fn content_lines(text: &str) -> Vec<TextLine> {
    let mut lines = lines(text);
    lines.retain(|line| !is_comment(&line.text) && !line.text.starts_with("```"));
    for line in &mut lines {
        if let Some(start) = start_of_trailing_comment(&line.text) {
            line.text.truncate(start);
        }
    }
    lines
}

pub(super) fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

/// Whether the whole line is a comment.
fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    let Some(rest) = ["#", "//", "%"].iter().find_map(|mark| line.strip_prefix(mark)) else {
        return false;
    };
    // `#1` is a name, `#,` heads a column, and `#N/A` is a cell. None of these may be dropped.
    let is_data = rest.starts_with(is_digit)
        || rest.starts_with([',', ';', '\t'])
        || SPREADSHEET_ERRORS.iter().any(|error| rest.starts_with(error));
    !is_data
}

fn start_of_trailing_comment(line: &str) -> Option<usize> {
    let marks = [" # ", "\t# ", " // "];
    let start = marks.iter().filter_map(|mark| line.find(mark)).min()?;
    let (before, rest) = line.split_at(start);
    // If a quotation mark follows, the sign may be inside a quoted cell.
    let is_data = rest.contains('"') || is_number_in_name(before, rest);
    (!is_data).then_some(start)
}

/// Whether `rest` starts with the number of the name that ends `before`, as in `Van # 1, 12`.
fn is_number_in_name(before: &str, rest: &str) -> bool {
    let Some(number) = rest.strip_prefix(" # ") else {
        return false;
    };
    if !before.ends_with(char::is_alphabetic) || !number.starts_with(is_digit) {
        return false;
    }
    let after = number.trim_start_matches(is_digit).trim_start_matches(' ');
    match after.chars().next() {
        // The name ends where a number, a separator or the sign of a rule follows.
        Some(next) => is_digit(next) || ",;|\t<-".contains(next),
        // After a rule, as in `a < b # 1`, the number is a comment.
        None => !before.contains('<'),
    }
}
