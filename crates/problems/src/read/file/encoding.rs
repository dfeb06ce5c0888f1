//! Text files, in the encodings that editors and spreadsheets save.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::decoded::Decoded;
use super::foreign;
use crate::Fault;
use crate::read::fault::in_text;
use crate::read::text::{END_OF_FILE, check_size};

/// Decodes a file that is not a workbook. A program that calls only this links no workbook reader.
pub fn decode_text(bytes: &[u8]) -> Result<Decoded, Fault> {
    foreign::check_signature(bytes)?;
    check_size(bytes.len())?;

    let (encoding, content) = match Encoding::for_bom(bytes) {
        Some((encoding, bom_len)) => (encoding, &bytes[bom_len..]),
        None => (guess_encoding(bytes), bytes),
    };
    // Any bytes at all decode as Windows-1252, so it is control characters that show a binary file.
    if let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(content)
        && !text.contains(is_binary)
    {
        return Ok(Decoded { text: text.into(), notes: Vec::new() });
    }
    Err(in_text("This file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV."))
}

fn is_binary(c: char) -> bool {
    c < ' ' && !c.is_whitespace() && c != END_OF_FILE
}

/// The encoding of a file that has no byte order mark.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16 each digit and separator has one zero byte, and its side tells the byte order.
    let even_zeros = count_zeros(bytes.iter().step_by(2));
    let odd_zeros = count_zeros(bytes.iter().skip(1).step_by(2));
    let quarter_of_characters = bytes.len() / 8;

    if odd_zeros > even_zeros && odd_zeros > quarter_of_characters {
        UTF_16LE
    } else if even_zeros > quarter_of_characters {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

fn count_zeros<'a>(bytes: impl Iterator<Item = &'a u8>) -> usize {
    bytes.filter(|&&byte| byte == 0).count()
}
