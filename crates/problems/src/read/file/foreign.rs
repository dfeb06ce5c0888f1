//! Files that are not read, told by their first bytes.

use crate::Fault;
use crate::read::fault::in_text;

const TYPE_IT: &str = "Type its numbers, or paste them as text.";
const PASTE_IT: &str = "Copy the table out of it, and paste that.";
const UNPACK_IT: &str = "Unpack it, and open the file inside.";
pub(super) const SAVE_IT: &str = "Save the table as CSV, .xlsx or .ods.";

/// Where a signature lies, what it is, what the file is then, and what to do.
const KINDS: [(usize, &[u8], &str, &str); 16] = [
    (0, b"\x89PNG", "a PNG image", TYPE_IT),
    (0, b"\xFF\xD8\xFF", "a JPEG image", TYPE_IT),
    (0, b"GIF87a", "a GIF image", TYPE_IT),
    (0, b"GIF89a", "a GIF image", TYPE_IT),
    (0, b"II*\0", "a TIFF image", TYPE_IT),
    (0, b"MM\0*", "a TIFF image", TYPE_IT),
    (8, b"WEBPVP8", "a WebP image", TYPE_IT),
    (4, b"ftyphei", "a HEIC image", TYPE_IT),
    (0, b"%PDF-", "a PDF", PASTE_IT),
    (0, b"{\\rtf", "an RTF document", PASTE_IT),
    (0, b"\x1F\x8B", "a gzip archive", UNPACK_IT),
    (0, b"7z\xBC\xAF", "a 7z archive", UNPACK_IT),
    (0, b"Rar!\x1A", "a RAR archive", UNPACK_IT),
    (0, b"\x93NUMPY", "a NumPy file", SAVE_IT),
    (0, b"SQLite format 3\0", "an SQLite database", SAVE_IT),
    (
        0,
        b"\xD0\xCF\x11\xE0",
        "an old Office file such as .xls, or an encrypted workbook",
        "Save it as .xlsx or CSV, with no password.",
    ),
];

/// A file that an archive holds, and what the archive is then.
const ARCHIVES: [(&str, &str, &str); 5] = [
    ("word/document.xml", "a Word document", PASTE_IT),
    ("ppt/presentation.xml", "a PowerPoint presentation", PASTE_IT),
    ("xl/workbook.bin", "a binary .xlsb workbook", SAVE_IT),
    ("Index/Document.iwa", "a Numbers or Pages document", SAVE_IT),
    ("content.xml", "an OpenDocument file that is no spreadsheet", PASTE_IT),
];

pub(super) fn check(bytes: &[u8]) -> Result<(), Fault> {
    let has =
        |at, signature| bytes.get(at..).is_some_and(|rest: &[u8]| rest.starts_with(signature));
    let kind = KINDS.into_iter().find(|&(at, signature, ..)| has(at, signature));
    kind.map_or(Ok(()), |(.., kind, cure)| {
        Err(in_text(format!("This is {kind}, not text. {cure}")))
    })
}

/// For a ZIP archive that is no workbook.
pub(super) fn archive(holds: impl Fn(&str) -> bool) -> Fault {
    let known = ARCHIVES.into_iter().find(|(name, ..)| holds(name));
    let (_, kind, cure) = known.unwrap_or(("", "a ZIP archive", UNPACK_IT));
    in_text(format!("This is {kind}. {cure}"))
}
