//! Matrices, as people save and paste them.
//!
//! A table that is square as it stands is read as it is. Any other table is trimmed of what does
//! not belong to a matrix, such as a column of remarks. If it is still not square, a table of costs
//! is read as a rectangle.

mod columns;
mod entries;
mod fill;
mod labelled;
mod number_names;
mod rectangle;
mod square;
mod triangle;
mod trim;

pub(crate) use self::entries::Entries;
pub(crate) use self::fill::Matrix;
use self::number_names::CountingEdges;
pub(super) use self::number_names::with_ids_as_names;
pub(super) use self::square::read_square;
use super::sheet::Sheet;
use crate::{Fault, Format};

pub(crate) fn read(text: &str, kind: Entries, format: Option<Format>) -> Result<Matrix, Fault> {
    let sheet = with_ids_as_names(Sheet::read(text)?);
    match read_square(sheet.clone(), kind) {
        Ok(matrix) => Ok(matrix),
        // If trimming does not help, the fault describes the table as it was typed.
        Err(fault) => read_trimmed(sheet, kind, format)?.ok_or(fault),
    }
}

/// Reads a table that is not square as it stands. It gives `None` if trimming does not help.
pub(super) fn read_trimmed(
    mut sheet: Sheet,
    kind: Entries,
    format: Option<Format>,
) -> Result<Option<Matrix>, Fault> {
    trim::trim(&mut sheet)?;
    if let Ok(matrix) = read_square(sheet.clone(), kind) {
        return Ok(Some(matrix));
    }

    if format != Some(Format::Numbers) {
        for edges in [CountingEdges::Row, CountingEdges::Column, CountingEdges::Both] {
            if let Some(renamed) = number_names::with_counts_as_names(&sheet, edges, kind)
                && let Ok(matrix) = read_square(renamed, kind)
            {
                return Ok(Some(matrix));
            }
        }
    }

    match kind {
        Entries::Costs => rectangle::read(sheet, format),
        Entries::Numbers | Entries::Distances => Ok(None),
    }
}
