//! Distance tables that give each pair of cities once.

use num_traits::Zero;

use super::frame::Frame;
use crate::Fault;
use crate::read::cell::{Cell, filled};
use crate::read::fault::on_line;
use crate::read::sheet::SheetRow;

#[derive(Clone, Copy, PartialEq)]
enum Half {
    Lower,
    Upper,
}

/// If the rows form a triangle, pads them with blanks to a square.
pub(super) fn make_square(frame: &mut Frame) -> Result<(), Fault> {
    let spans = Vec::from_iter(frame.rows.iter().map(span));
    let Some((half, shortest)) = shape(&frame.rows, &spans) else {
        return Ok(());
    };
    let has_diagonal = shortest == 1 && has_diagonal(frame, &spans, half)?;
    // Without the diagonal, one city has no distances in its row, and the row may be left out.
    let lacks_a_row = shortest == 1 && !has_diagonal;
    let n = spans.len() + usize::from(lacks_a_row);
    let padded = |cells: &[Cell], line| {
        let blanks = vec![Cell::BLANK; n - cells.len()];
        let halves = if half == Half::Lower {
            [cells, &blanks]
        } else {
            [&blanks, cells]
        };
        SheetRow { line, cells: halves.concat() }
    };
    let mut rows =
        Vec::from_iter(spans.iter().zip(&frame.rows).map(|(s, row)| padded(s, row.line)));
    if lacks_a_row {
        let (line, name) = (rows[0].line, missing_name(frame, half));
        let index = if half == Half::Lower { 0 } else { n - 1 };
        rows.insert(index, padded(&[], line));
        if let Some(names) = &mut frame.row_names {
            let cause = "this triangle has no diagonal, so one city has no row and no name. \
                Add a row for it, or add the diagonal of zeros.";
            names.insert(index, name.ok_or_else(|| on_line(line, cause))?);
        }
    }
    if !has_diagonal {
        frame.remarks.facts.push("The triangle has no diagonal.".into());
    }
    frame.rows = rows;
    Ok(())
}

/// The city without a row is the one that only the heading names, next to the others.
fn missing_name(frame: &Frame, half: Half) -> Option<String> {
    let rows = frame.row_names.as_ref()?;
    let mut above = Some(frame.names_above())
        .filter(|above| above.len() >= rows.len())?
        .into_iter();
    let name = match half {
        Half::Lower => above.take_while(|name| !rows.contains(name)).last(),
        Half::Upper => above.next_back(),
    };
    name.filter(|name| !rows.contains(name))
}

pub(super) fn is_one_sided(rows: &[SheetRow]) -> bool {
    is_just_one_side(rows, Cell::is_blank)
}

pub(super) fn has_side_of_zeros(rows: &[SheetRow]) -> bool {
    is_just_one_side(rows, |cell| cell.number().is_some_and(Zero::is_zero))
}

/// Whether all of one side of a square's diagonal is so, and not all of the other.
fn is_just_one_side(rows: &[SheetRow], is_so: fn(&Cell) -> bool) -> bool {
    let pairs = (0..rows.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    pairs.clone().all(|(i, j)| is_so(&rows[i].cells[j]))
        != pairs.into_iter().all(|(i, j)| is_so(&rows[j].cells[i]))
}

fn indent(row: &SheetRow) -> usize {
    filled(&row.cells).iter().take_while(|cell| cell.is_blank()).count()
}

fn span(row: &SheetRow) -> &[Cell] {
    &filled(&row.cells)[indent(row)..]
}

/// The half that the rows fill, and the length of the shortest, which is 0 or 1.
fn shape(rows: &[SheetRow], spans: &[&[Cell]]) -> Option<(Half, usize)> {
    let m = rows.len();
    let shortest = spans.iter().map(|span| span.len()).min().filter(|&len| len <= 1)?;
    if m == 1 && (shortest == 0 || rows[0].cells.len() != 2) {
        return None;
    }
    let lengths = || spans.iter().map(|span| span.len());
    let flush_left = rows.iter().all(|row| indent(row) == 0);
    let is_padded = rows.iter().all(|row| row.cells.len() >= m);
    let sloped = (0..m - 1).all(|i| indent(&rows[i]) == indent(&rows[0]) + i);
    if lengths().eq(shortest..shortest + m) && flush_left {
        Some((Half::Lower, shortest))
    } else if lengths().rev().eq(shortest..shortest + m)
        && if flush_left { !is_padded } else { sloped }
    {
        Some((Half::Upper, shortest))
    } else {
        None
    }
}

/// Whether the triangle's long edge is the diagonal, or distances between neighbours.
fn has_diagonal(frame: &Frame, spans: &[&[Cell]], half: Half) -> Result<bool, Fault> {
    let edge = spans
        .iter()
        .filter_map(|s| if half == Half::Lower { s.last() } else { s.first() });
    let edge = Vec::from_iter(edge);
    let m = edge.len();
    let distances = edge
        .iter()
        .filter(|cell| cell.number().is_some_and(|d| !d.is_zero()))
        .count();
    let constant = m > 1 && edge.iter().all(|&cell| cell == edge[0]);
    let is_square = frame.rows.iter().all(|row| row.cells.len() == m);
    let same_names = frame
        .row_names
        .as_ref()
        .is_some_and(|names| frame.names_above().ends_with(names))
        && frame.names_above().len() <= m + usize::from(is_square);
    if distances == 0 || same_names || (is_square && constant) {
        Ok(true)
    } else if distances == m && !constant && (!is_square || frame.row_names.is_some()) {
        Ok(false)
    } else {
        let cause = format!(
            "this triangle could be {m} cities with a diagonal, or {} without. \
            Write the diagonal as zeros.",
            m + 1
        );
        Err(on_line(frame.rows[0].line, cause))
    }
}
