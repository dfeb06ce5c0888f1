//! From a file's bytes to text.

mod decoded;
mod foreign;
pub(crate) mod workbook;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub use self::decoded::Decoded;
use super::fault::in_text;
use super::text::{END_OF_FILE, check_size};
use crate::Fault;

/// Turns a file into text, whether it was saved as UTF-8, UTF-16 or Windows-1252. Of an `.xlsx` or
/// `.ods` workbook it gives the first sheet that has data, with tabs between the cells.
///
/// ```
/// assert_eq!(sublists_problems::decode(b"K\xF6ln").unwrap(), "Köln");
/// ```
pub fn decode(bytes: &[u8]) -> Result<String, Fault> {
    Ok(decode_with_notes(bytes)?.text)
}

/// [`decode`], which also says what it chose.
pub fn decode_with_notes(bytes: &[u8]) -> Result<Decoded, Fault> {
    if is_archive(bytes) {
        workbook::read(bytes)
    } else {
        decode_text(bytes)
    }
}

/// Whether a file is a ZIP archive, as a workbook is.
pub fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// Decodes a file that is not a workbook. A program that calls only this links no workbook reader.
pub fn decode_text(bytes: &[u8]) -> Result<Decoded, Fault> {
    foreign::check(bytes)?;
    check_size(bytes.len())?;
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    let is_binary = |c: char| c < ' ' && !c.is_whitespace() && c != END_OF_FILE;
    match text {
        Some(text) if !text.contains(is_binary) => Ok(Decoded { text: text.into(), notes: vec![] }),
        _ => {
            Err(in_text("This file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV."))
        }
    }
}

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
