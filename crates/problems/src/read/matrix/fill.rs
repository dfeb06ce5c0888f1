//! From rows of cells whose shape is settled to the entries of a matrix.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::entries::Entries;
use super::labelled::LabelledRows;
use super::triangle;
use crate::Fault;
use crate::exact::NumberStyle;
use crate::output::Remarks;
use crate::read::cell::{Cell, CellKind, number_style, shared_unit_fact};
use crate::read::fault::on_line;
use crate::read::names::{not_costs_doubt, numbered};
use crate::read::number::not_a_number;
use crate::read::sheet::SheetRow;
use crate::read::unit::Unit;
use crate::words::{count, quote};

pub(crate) struct Matrix {
    /// The names of the rows.
    pub rows: Vec<String>,
    /// The names of the columns.
    pub columns: Vec<String>,
    /// Row by row. `None` is a forbidden choice.
    pub entries: Vec<Option<BigRational>>,
    pub style: NumberStyle,
    pub remarks: Remarks,
    /// Whether the diagonal held numbers that differ, which is a sign that they are no distances.
    pub has_varied_diagonal: bool,
}

/// Every row of the `table` must have at least `width` cells.
pub(super) fn fill(mut table: LabelledRows, width: usize, kind: Entries) -> Result<Matrix, Fault> {
    let mut column_names = table.column_names(width)?;
    let LabelledRows { rows, mut row_names, mut remarks, .. } = table;
    if kind == Entries::Distances {
        // Row `i` and column `i` are one city, so the names of either serve for both.
        match (&row_names, &column_names) {
            (Some(left), Some(above)) => check_same_order(&rows, left, above)?,
            (Some(_), None) => column_names = row_names.clone(),
            (None, _) => row_names = column_names.clone(),
        }
    }

    let is_mirrored = kind == Entries::Distances && triangle::has_one_blank_side(&rows);
    let body = MatrixCells { rows: &rows, width, kind, is_mirrored };
    let entries = body.entries()?;
    body.describe(&entries, &mut remarks)?;

    let row_names = row_names.unwrap_or_default();
    let column_names = column_names.unwrap_or_default();
    if kind == Entries::Costs {
        remarks.doubts.extend(not_costs_doubt(&row_names, &column_names));
    }
    Ok(Matrix {
        rows: names_or_positions(row_names, rows.len()),
        columns: names_or_positions(column_names, width),
        entries,
        style: number_style(rows.iter().flat_map(|row| &row.cells)),
        remarks,
        has_varied_diagonal: has_varied_diagonal(&rows),
    })
}

/// The cells of a matrix, and what it takes to read them.
struct MatrixCells<'a> {
    rows: &'a [SheetRow],
    width: usize,
    kind: Entries,
    /// Whether a blank takes the entry from the other side of the diagonal.
    is_mirrored: bool,
}

/// Where an entry comes from.
#[derive(PartialEq)]
enum Origin {
    OwnCell,
    OppositeCell,
    /// The distance from a city to itself is 0, whatever its cell says.
    Diagonal,
}

impl MatrixCells<'_> {
    /// The row and the column of each entry, row by row.
    fn positions(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.rows.len()).flat_map(|i| (0..self.width).map(move |j| (i, j)))
    }

    fn origin(&self, i: usize, j: usize) -> Origin {
        if self.kind == Entries::Distances && i == j {
            Origin::Diagonal
        } else if self.is_mirrored && self.rows[i].cells[j].is_blank() {
            Origin::OppositeCell
        } else {
            Origin::OwnCell
        }
    }

    fn entries(&self) -> Result<Vec<Option<BigRational>>, Fault> {
        let mut entries = Vec::with_capacity(self.rows.len() * self.width);
        for (i, j) in self.positions() {
            entries.push(match self.origin(i, j) {
                Origin::OwnCell => self.entry_in_cell(i, j)?,
                Origin::OppositeCell => self.entry_in_cell(j, i)?,
                Origin::Diagonal => Some(BigRational::zero()),
            });
        }
        Ok(entries)
    }

    fn entry_in_cell(&self, i: usize, j: usize) -> Result<Option<BigRational>, Fault> {
        let row = &self.rows[i];
        let cell = &row.cells[j];
        let are_costs = self.kind != Entries::Numbers;
        match &cell.kind {
            // Costs are added, and a sum of percentages is a percentage. The entries of a
            // permanent or a determinant are multiplied, so there `50%` must be a half.
            CellKind::Number(number) if !are_costs && cell.unit == Some(Unit::Named("%")) => {
                Ok(Some(number / BigInt::from(100)))
            }
            CellKind::Number(number) => Ok(Some(number.clone())),
            CellKind::Blank | CellKind::Forbidden | CellKind::Missing if are_costs => Ok(None),
            _ => Err(on_line(row.line, not_a_number(&cell.text))),
        }
    }

    /// The first cell such as `NA` that forbids a choice.
    fn first_missing(&self) -> Option<&Cell> {
        self.positions()
            .filter(|&(i, j)| self.origin(i, j) == Origin::OwnCell)
            .map(|(i, j)| &self.rows[i].cells[j])
            .find(|cell| {
                matches!(cell.kind, CellKind::Blank | CellKind::Missing) && !cell.text.is_empty()
            })
    }

    /// Adds the remarks on how these cells became these `entries`.
    fn describe(
        &self,
        entries: &[Option<BigRational>],
        remarks: &mut Remarks,
    ) -> Result<(), Fault> {
        let Remarks { facts, doubts, .. } = remarks;
        facts.insert(0, format!("A {} × {} matrix.", self.rows.len(), self.width));
        let cells = self
            .rows
            .iter()
            .flat_map(|row| row.cells.iter().map(|cell| (row.line, cell)));
        facts.extend(shared_unit_fact(cells)?);
        if self.is_mirrored {
            facts.push("One triangle is given, so each distance holds both ways.".into());
        }
        let gaps = entries.iter().filter(|entry| entry.is_none()).count();
        if gaps > 0 {
            facts.push(format!("It forbids {}.", count(gaps, "choice")));
        }

        if let Some(cell) = self.first_missing() {
            doubts.push(format!("{} is taken to forbid that choice.", quote(&cell.text)));
        }
        if self.kind == Entries::Distances && triangle::has_one_side_of_zeros(self.rows) {
            let doubt =
                "One triangle is all zeros. Leave it empty, and each distance holds both ways.";
            doubts.push(doubt.into());
        }
        Ok(())
    }
}

/// Refuses a table of distances in which the city of some row heads another column than its own.
fn check_same_order(
    rows: &[SheetRow],
    row_names: &[String],
    column_names: &[String],
) -> Result<(), Fault> {
    for (i, name) in row_names.iter().enumerate() {
        // A name that heads no column at all may just be abbreviated there.
        if *name != column_names[i] && column_names.contains(name) {
            let cause = "the rows and the columns list the cities in different orders.";
            return Err(on_line(rows[i].line, cause));
        }
    }
    Ok(())
}

/// Exactly `n` names. One that is empty or missing is replaced by its position.
fn names_or_positions(given: Vec<String>, n: usize) -> Vec<String> {
    let mut names = numbered(n);
    for (name, given) in names.iter_mut().zip(given) {
        if !given.is_empty() {
            *name = given;
        }
    }
    names
}

fn has_varied_diagonal(rows: &[SheetRow]) -> bool {
    let mut diagonal = rows
        .iter()
        .enumerate()
        .filter_map(|(i, row)| row.cells.get(i)?.number());
    let Some(first) = diagonal.next() else { return false };
    diagonal.any(|other| other != first)
}
