//! From a file's bytes to text.

mod decoded;
mod encoding;
mod foreign;
mod workbook;

pub use self::decoded::Decoded;
pub use self::encoding::decode_text;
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

/// Turns a file into text as [`decode`] does, and also says what it chose, such as which sheet.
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
