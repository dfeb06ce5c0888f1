//! Kinds of file that cannot be read. Each is refused by its name, with advice on what to do.

use crate::Fault;
use crate::read::fault::in_text;

const TYPE_IT: &str = "Type its numbers, or paste them as text.";
const PASTE_IT: &str = "Copy the table out of it, and paste that.";
const UNPACK_IT: &str = "Unpack it, and open the file inside.";
pub(super) const SAVE_IT: &str = "Save the table as CSV, .xlsx or .ods.";

/// Each entry is an offset, the bytes that a kind of file has there, its name, and the advice.
const SIGNATURES: [(usize, &[u8], &str, &str); 16] = [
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

/// Each entry is a path that a kind of ZIP archive holds, the name of that kind, and the advice.
const ARCHIVES: [(&str, &str, &str); 5] = [
    ("word/document.xml", "a Word document", PASTE_IT),
    ("ppt/presentation.xml", "a PowerPoint presentation", PASTE_IT),
    ("xl/workbook.bin", "a binary .xlsb workbook", SAVE_IT),
    ("Index/Document.iwa", "a Numbers or Pages document", SAVE_IT),
    ("content.xml", "an OpenDocument file that is no spreadsheet", PASTE_IT),
];

/// Refuses a file whose first bytes show that it is not text.
pub(super) fn check_signature(bytes: &[u8]) -> Result<(), Fault> {
    for (offset, signature, kind, advice) in SIGNATURES {
        if bytes.get(offset..).is_some_and(|rest| rest.starts_with(signature)) {
            return Err(in_text(format!("This is {kind}, not text. {advice}")));
        }
    }
    Ok(())
}

/// The fault for a ZIP archive that is not a workbook. `holds` says whether it has a path.
pub(super) fn other_archive(holds: impl Fn(&str) -> bool) -> Fault {
    for (path, kind, advice) in ARCHIVES {
        if holds(path) {
            return in_text(format!("This is {kind}. {advice}"));
        }
    }
    in_text(format!("This is a ZIP archive. {UNPACK_IT}"))
}
