//! Distance tables that give each pair of cities once.

use num_traits::Zero;

use super::labelled::LabelledRows;
use crate::Fault;
use crate::read::cell::Cell;
use crate::read::fault::on_line;
use crate::read::sheet::SheetRow;

/// The side of the diagonal that a triangle fills.
#[derive(Clone, Copy)]
enum Half {
    Lower,
    Upper,
}

/// If the rows form a triangle, pads them with blanks to a square.
pub(super) fn make_square(table: &mut LabelledRows) -> Result<(), Fault> {
    let Some(half) = filled_half(&table.rows) else {
        return Ok(());
    };

    // Without the diagonal, one city has no distances in its row. That row is empty or left out.
    let has_empty_row = table.rows.iter().any(|row| entries(row).is_empty());
    let has_diagonal = !has_empty_row && long_edge_is_diagonal(table, half)?;
    if !has_diagonal {
        table.remarks.facts.push("The triangle has no diagonal.".into());
        if !has_empty_row {
            add_empty_row(table, half)?;
        }
    }

    let n = table.rows.len();
    for row in &mut table.rows {
        let entries = entries(row);
        let blanks = vec![Cell::BLANK; n - entries.len()];
        row.cells = match half {
            Half::Lower => [entries, &blanks].concat(),
            Half::Upper => [&blanks, entries].concat(),
        };
    }
    Ok(())
}

/// Whether one side of a square's diagonal is all blank, and the other is not.
pub(super) fn has_one_blank_side(rows: &[SheetRow]) -> bool {
    holds_on_just_one_side(rows, Cell::is_blank)
}

/// Whether one side of a square's diagonal is all zeros, and the other is not.
pub(super) fn has_one_side_of_zeros(rows: &[SheetRow]) -> bool {
    holds_on_just_one_side(rows, |cell| cell.number().is_some_and(Zero::is_zero))
}

fn holds_on_just_one_side(rows: &[SheetRow], test: fn(&Cell) -> bool) -> bool {
    let n = rows.len();
    let holds_below = (0..n).all(|i| (0..i).all(|j| test(&rows[i].cells[j])));
    let holds_above = (0..n).all(|i| (0..i).all(|j| test(&rows[j].cells[i])));
    holds_below != holds_above
}

/// How many blanks stand before the row's first entry. It is 0 for a row with no entries.
fn indent(row: &SheetRow) -> usize {
    row.filled().iter().take_while(|cell| cell.is_blank()).count()
}

/// The row without the blanks at either end.
fn entries(row: &SheetRow) -> &[Cell] {
    &row.filled()[indent(row)..]
}

/// The half that the rows fill, if each is one entry longer than the last, or each one shorter.
fn filled_half(rows: &[SheetRow]) -> Option<Half> {
    let height = rows.len();
    let lengths = rows.iter().map(|row| entries(row).len());
    let shortest = lengths.clone().min()?;
    if shortest > 1 {
        return None;
    }
    // A lone number is a matrix of one city, unless a blank beside it stands for the diagonal.
    if height == 1 && (shortest == 0 || rows[0].cells.len() != 2) {
        return None;
    }

    let growing = shortest..shortest + height;
    let is_flush_left = rows.iter().all(|row| indent(row) == 0);
    if is_flush_left && lengths.clone().eq(growing.clone()) {
        return Some(Half::Lower);
    }
    let is_laid_out_as_upper = if is_flush_left {
        // If blanks fill the rows up at the right, they are the forbidden choices of a square.
        rows.iter().any(|row| row.cells.len() < height)
    } else {
        // The last row may be empty, and so have no indent.
        (0..height - 1).all(|i| indent(&rows[i]) == indent(&rows[0]) + i)
    };
    (is_laid_out_as_upper && lengths.rev().eq(growing)).then_some(Half::Upper)
}

/// Whether the triangle's long edge is the diagonal, and not the distances next to the diagonal.
fn long_edge_is_diagonal(table: &LabelledRows, half: Half) -> Result<bool, Fault> {
    let edge = long_edge(&table.rows, half);
    let height = edge.len();
    let distance_count = edge
        .iter()
        .filter(|cell| cell.number().is_some_and(|number| !number.is_zero()))
        .count();
    // Some tables fill their diagonal with one large number, such as 999.
    let is_constant = height > 1 && edge.iter().all(|&cell| cell == edge[0]);
    let is_padded_to_square = table.rows.iter().all(|row| row.cells.len() == height);

    if distance_count == 0
        || (is_padded_to_square && is_constant)
        || heading_repeats_row_names(table, is_padded_to_square)
    {
        return Ok(true);
    }
    // In a square with no names, the long edge lies on the diagonal but does not look like one.
    let is_bare_square = is_padded_to_square && table.row_names.is_none();
    if distance_count == height && !is_constant && !is_bare_square {
        return Ok(false);
    }
    let cause = format!(
        "this triangle could be {height} cities with a diagonal, or {} without. \
        Write the diagonal as zeros.",
        height + 1
    );
    Err(on_line(table.rows[0].line, cause))
}

fn long_edge(rows: &[SheetRow], half: Half) -> Vec<&Cell> {
    rows.iter()
        .filter_map(|row| match half {
            Half::Lower => entries(row).last(),
            Half::Upper => entries(row).first(),
        })
        .collect()
}

/// Whether the heading names the cities of the rows and no other. Above a square, it may also have
/// a word in its corner.
fn heading_repeats_row_names(table: &LabelledRows, is_padded_to_square: bool) -> bool {
    let Some(row_names) = &table.row_names else {
        return false;
    };
    let above = table.names_above();
    match above.strip_suffix(row_names.as_slice()) {
        Some([]) => true,
        Some([_corner]) => is_padded_to_square,
        _ => false,
    }
}

/// Adds the row that a triangle with no diagonal has left out.
fn add_empty_row(table: &mut LabelledRows, half: Half) -> Result<(), Fault> {
    let line = table.rows[0].line;
    let index = match half {
        Half::Lower => 0,
        Half::Upper => table.rows.len(),
    };
    table.rows.insert(index, SheetRow { line, cells: Vec::new() });

    let above = table.names_above();
    if let Some(row_names) = &mut table.row_names {
        let Some(name) = city_without_row(&above, row_names, half) else {
            let cause = "this triangle has no diagonal, so one city has no row and no name. \
                Add a row for it, or add the diagonal of zeros.";
            return Err(on_line(line, cause));
        };
        row_names.insert(index, name);
    }
    Ok(())
}

/// The city that only the heading names. It stands just before the others or just after them.
fn city_without_row(above: &[String], row_names: &[String], half: Half) -> Option<String> {
    // A heading with fewer names is a title.
    if above.len() < row_names.len() {
        return None;
    }
    let name = match half {
        Half::Lower => above.iter().take_while(|name| !row_names.contains(name)).last(),
        Half::Upper => above.last().filter(|name| !row_names.contains(name)),
    };
    name.cloned()
}
