//! Telling the titles and headings of a table from its body.

use super::row::SheetRow;
use crate::read::text::is_digit;

/// A word of more bytes than this could be a title. A shorter one is more likely a mistyped cell.
const MAX_TYPO_BYTES: usize = 3;

/// How many of the first rows are titles or headings.
pub(super) fn count_headings(rows: &[SheetRow]) -> usize {
    let Some(last) = rows.last() else { return 0 };
    for (index, row) in rows.iter().enumerate() {
        if !row.is_heading() && !is_title(row, rows.get(index + 1), last) {
            return index;
        }
    }
    rows.len()
}

/// A title may hold one number, as `Costs for 2024` does, if it cannot be a row of the body. The
/// table's `last` row shows what such a row is like.
fn is_title(row: &SheetRow, next: Option<&SheetRow>, last: &SheetRow) -> bool {
    if !row.is_named() || row.number_count() > 1 {
        return false;
    }
    // If even the last row is all words, a row of words need not be the names of the columns.
    let is_above_column_names =
        next.is_some_and(|next| next.is_heading() && next.width() > 1) && !last.is_heading();
    is_above_column_names || is_unlike_body(row, last)
}

/// Whether `row` starts with prose, where the rows of the body have no names.
fn is_unlike_body(row: &SheetRow, last: &SheetRow) -> bool {
    let first_of_last = last.cells.iter().find(|cell| !cell.is_blank());
    let body_has_no_names = first_of_last.is_some_and(|cell| !cell.is_word());

    let text = &row.cells[0].text;
    let is_prose = text.len() > MAX_TYPO_BYTES && !text.contains(is_digit);
    let has_other_shape = text.contains(' ') || row.width() != last.cells.len();
    body_has_no_names && is_prose && has_other_shape
}

/// A sentence that says which lines are passed over as titles, if there are any.
pub(in crate::read) fn titles_fact(titles: &[SheetRow]) -> Option<String> {
    match titles {
        [] => None,
        [title] => Some(format!("Line {} is taken as a title.", title.line)),
        [first, .., last] => {
            Some(format!("Lines {} to {} are taken as titles.", first.line, last.line))
        }
    }
}
