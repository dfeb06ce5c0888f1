//! Names at the top and the left of a table that would otherwise be read as something else.

use std::collections::HashSet;

use super::row::SheetRow;
use crate::read::cell::{Cell, CellKind};
use crate::read::text::is_digit;

/// Where the edges of a table are, and what lies along them and inside them.
struct Edges {
    /// The first row that has a number.
    top: usize,
    /// The first column that has something in it, from the row `top` down.
    left: usize,
    /// Whether the column `left` has words and no numbers.
    left_has_names: bool,
    inner_has_numbers: bool,
    inner_units: HashSet<&'static str>,
}

impl Edges {
    fn of(rows: &[SheetRow]) -> Option<Self> {
        let top = rows.iter().position(|row| row.number_count() > 0)?;
        let left = rows[top..].iter().map(SheetRow::leading_blanks).min()?;
        let side = rows[top..].iter().filter_map(|row| row.cells.get(left));
        let inner = rows[top + 1..].iter().flat_map(|row| row.cells.iter().skip(left + 1));
        Some(Self {
            top,
            left,
            left_has_names: side.clone().any(Cell::is_word) && !side.clone().any(Cell::is_number),
            inner_has_numbers: inner.clone().any(Cell::is_number),
            inner_units: inner.filter_map(|cell| Some(cell.unit?.symbol())).collect(),
        })
    }

    /// Whether the cell has a unit that no inner number has, as the race `100m` has above times.
    fn has_unit_of_its_own(&self, cell: &Cell) -> bool {
        let Some(unit) = cell.unit else { return false };
        // A cell such as `$5` is an amount wherever it stands.
        self.inner_has_numbers
            && !self.inner_units.contains(unit.symbol())
            && cell.text.starts_with(char::is_alphanumeric)
    }
}

/// At the top or the left of a table, `100m` and `NA` may be names. This makes them words.
pub(super) fn mark_names(rows: &mut [SheetRow]) {
    let Some(edges) = Edges::of(rows) else { return };
    for (index, row) in rows.iter_mut().enumerate() {
        let is_heading = index < edges.top && row.cells.iter().skip(1).any(Cell::is_word);
        for (column, cell) in row.cells.iter_mut().enumerate() {
            let is_at_left = column == edges.left;
            let is_name = if cell.kind == CellKind::Missing {
                is_heading || (is_at_left && edges.left_has_names)
            } else {
                (index == edges.top || is_at_left) && edges.has_unit_of_its_own(cell)
            };
            if is_name {
                cell.make_name();
            }
        }
    }
}

/// Where spaces separate the cells, the name in `New York 3 4` has been cut in two. This joins it.
pub(super) fn join_name(row: &mut SheetRow) {
    // A word with a digit may be a mistyped number, which must not vanish into the name.
    let name_len = row
        .cells
        .iter()
        .take_while(|cell| cell.is_word() && !cell.text.contains(is_digit))
        .count();
    let is_before_data = row.cells.get(name_len).is_some_and(|cell| !cell.is_word());
    if name_len > 1 && is_before_data {
        let words: Vec<String> = row.cells.drain(..name_len).map(|cell| cell.text).collect();
        row.cells.insert(0, Cell::word(words.join(" ")));
    }
}
