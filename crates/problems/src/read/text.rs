//! From text to numbered lines.

use super::fault::in_text;
use crate::Fault;
use crate::limits::MAX_INPUT_BYTES;
use crate::words::size;

/// DOS programs end a file with it.
pub(super) const END_OF_FILE: char = '\x1A';

pub(crate) fn check_size(bytes: usize) -> Result<(), Fault> {
    if bytes <= MAX_INPUT_BYTES {
        return Ok(());
    }
    let (found, limit) = (size(bytes as u64), size(MAX_INPUT_BYTES as u64));
    Err(in_text(format!("The input has {bytes} bytes ({found}); the limit is {limit}.")))
}

/// A line with something on it.
pub(crate) struct TextLine {
    /// Counted from 1, with the blank lines included.
    pub number: usize,
    pub text: String,
}

/// The lines that are not blank, whatever ends them, without invisible marks.
pub(crate) fn lines(text: &str) -> Vec<TextLine> {
    let invisible = ['\u{FEFF}', '\u{200B}', '\u{200E}', '\u{200F}', END_OF_FILE];
    let text = text
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace(invisible, "");
    let numbered = (1..).zip(text.split(['\n', '\r', '\u{2028}']));
    numbered
        .filter(|(_, line)| !line.trim().is_empty())
        .map(|(number, text)| TextLine { number, text: text.into() })
        .collect()
}

/// [`lines`] without comments and Markdown's fences.
pub(crate) fn content_lines(text: &str) -> Vec<TextLine> {
    let mut lines = lines(text);
    lines.retain(|TextLine { text: line, .. }| {
        !is_comment(line.trim_start()) && !line.starts_with("```")
    });
    for TextLine { text: line, .. } in &mut lines {
        let remark = [" # ", "\t# ", " // "]
            .iter()
            .filter_map(|mark| line.find(mark))
            .min();
        if let Some(start) = remark.filter(|&start| is_remark(line.split_at(start))) {
            line.truncate(start);
        }
    }
    lines
}

/// In `Van # 1, 12` the sign is part of a name.
fn is_remark((before, remark): (&str, &str)) -> bool {
    let number = remark.strip_prefix(" # ").unwrap_or_default();
    let after = number.trim_start_matches(|c: char| c.is_ascii_digit());
    let ends_name = match after.trim_start_matches(' ').chars().next() {
        Some(next) => next.is_ascii_digit() || ",;|\t<-".contains(next),
        None => !before.contains('<'),
    };
    let is_name = before.ends_with(char::is_alphabetic) && after.len() < number.len() && ends_name;
    !is_name && !remark.contains('"')
}

/// `#1` is a name, `#,` heads a column, and `#N/A` is a spreadsheet's error: none may vanish.
fn is_comment(line: &str) -> bool {
    let Some(rest) = ["#", "//", "%"].iter().find_map(|mark| line.strip_prefix(mark)) else {
        return false;
    };
    let errors = ["N/A", "REF!", "DIV/0!", "VALUE!", "NAME?", "NUM!"];
    !rest.starts_with(|c: char| c.is_ascii_digit() || ",;\t".contains(c))
        && !errors.iter().any(|error| rest.starts_with(error))
}
