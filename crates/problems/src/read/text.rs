//! From bytes to numbered lines.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::in_text;
use crate::Fault;
use crate::protocol::MAX_INPUT_BYTES;
use crate::words::size;

/// Turns a file into text, whether it was saved as UTF-8, UTF-16 or Windows-1252.
///
/// ```
/// assert_eq!(sublists_problems::decode(b"K\xF6ln").unwrap(), "Köln");
/// ```
pub fn decode(bytes: &[u8]) -> Result<String, Fault> {
    check_size(bytes.len())?;
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(in_text("This is a workbook or an archive, not text. Save the table as CSV."));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    let is_binary = |c: char| c < ' ' && !c.is_whitespace() && c != END_OF_FILE;
    match text {
        Some(text) if !text.contains(is_binary) => Ok(text.into_owned()),
        _ => Err(in_text("This file is not text in UTF-8, UTF-16 or Windows-1252.")),
    }
}

/// DOS programs end a file with it.
const END_OF_FILE: char = '\x1A';

/// Digits and separators in UTF-16 have a zero byte each, and its side tells the byte order.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let zeros = |side| bytes.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > even.max(bytes.len() / 8) => UTF_16LE,
        (even, _) if even > bytes.len() / 8 => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Fault> {
    if bytes <= MAX_INPUT_BYTES {
        return Ok(());
    }
    let (found, limit) = (size(bytes as u64), size(MAX_INPUT_BYTES as u64));
    Err(in_text(format!("The input has {bytes} bytes ({found}); the limit is {limit}.")))
}

/// A line with something on it, and its number from 1.
pub(crate) type Line = (usize, String);

/// The lines that are not blank, whatever ends them, without invisible marks.
pub(crate) fn lines(text: &str) -> Vec<Line> {
    let invisible = ['\u{FEFF}', '\u{200B}', '\u{200E}', '\u{200F}', END_OF_FILE];
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(invisible, "");
    let numbered = (1..).zip(text.split(['\n', '\r', '\u{2028}']));
    numbered.filter(|(_, line)| !line.trim().is_empty()).map(|(n, line)| (n, line.into())).collect()
}

/// [`lines`] without comments and Markdown's fences.
pub(crate) fn content(text: &str) -> Vec<Line> {
    let mut lines = lines(text);
    lines.retain(|(_, line)| !is_comment(line.trim_start()) && !line.starts_with("```"));
    for (_, line) in &mut lines {
        let remark = [" # ", "\t# ", " // "].iter().filter_map(|mark| line.find(mark)).min();
        if let Some(start) = remark.filter(|&start| !line[start..].contains('"')) {
            line.truncate(start);
        }
    }
    lines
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
