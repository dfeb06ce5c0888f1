//! The ZIP archive in which a workbook is stored.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::Fault;
use crate::read::fault::in_text;
use crate::read::file::foreign::SAVE_IT;
use crate::words::size;

const MAX_UNPACKED_BYTES: u64 = 16 << 20;

/// The content of each file in the archive, by its path.
pub(super) fn unpack(bytes: &[u8]) -> Result<BTreeMap<String, Vec<u8>>, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut files = BTreeMap::new();
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        if archive.by_index_raw(index).map_err(damaged)?.encrypted() {
            return Err(encrypted());
        }
        let file = archive.by_index(index).map_err(damaged)?;
        let path = String::from_utf8_lossy(file.name_raw()).into_owned();

        // An archive may lie about its sizes, so the bytes are counted as they come out. Asking
        // for one more than there is room for shows whether the limit is passed.
        let mut content = Vec::new();
        file.take(room + 1).read_to_end(&mut content).map_err(damaged)?;
        room = room.checked_sub(content.len() as u64).ok_or_else(too_large)?;
        files.insert(path, content);
    }

    // An OpenDocument file may be encrypted as a whole, inside an archive that is not.
    if files.contains_key("encrypted-package") {
        return Err(encrypted());
    }
    Ok(files)
}

pub(super) fn damaged(cause: impl Display) -> Fault {
    in_text(format!("This workbook or archive is damaged ({cause}). {SAVE_IT}"))
}

pub(super) fn encrypted() -> Fault {
    in_text("This workbook or archive is encrypted. Save it with no password, or as CSV.")
}

fn too_large() -> Fault {
    let limit = size(MAX_UNPACKED_BYTES);
    in_text(format!("Unpacked, this file is past the limit of {limit}. Save the table as CSV."))
}
