//! Writing the cells of a sheet as text with tabs between them.

use std::collections::BTreeMap;

use calamine::Data;

use crate::Fault;
use crate::read::fault::in_text;
use crate::read::text::check_size;

/// The most cells that a workbook may span, with the blank ones among them.
const MAX_CELLS: u64 = 1_000_000;
const SECONDS_PER_DAY: f64 = 86_400.0;

/// The text of each cell, by its row and its column.
pub(super) type CellTexts = BTreeMap<(u32, u32), String>;

pub(super) fn check_cell_count(cells: u64) -> Result<(), Fault> {
    if cells <= MAX_CELLS {
        return Ok(());
    }
    Err(in_text(format!(
        "This workbook spans more than the limit of {MAX_CELLS} cells. Save the table as CSV."
    )))
}

/// A value as a spreadsheet shows it. A date or a time is stored as a number, but must not be read
/// as one.
pub(super) fn show(value: &Data) -> String {
    match value {
        Data::Float(float) => {
            // A spreadsheet shows 15 digits, so that 0.1 + 0.2 is 0.3.
            let rounded: f64 = format!("{float:.14e}").parse().unwrap_or(*float);
            rounded.to_string()
        }
        // The number counts days, so one below 1 is a time with no date.
        Data::DateTime(moment) if moment.is_duration() || moment.as_f64() < 1.0 => {
            let seconds = (moment.as_f64() * SECONDS_PER_DAY).round() as i64;
            format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
        }
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    }
}

/// Every row gets a line, even an empty one, so that a message names the sheet's own row.
pub(super) fn write(cells: &CellTexts) -> Result<String, Fault> {
    let columns = cells.keys().map(|&(_, column)| column);
    let left = columns.clone().min().unwrap_or(0);
    let right = columns.max().unwrap_or(0);
    let bottom = cells.keys().last().map_or(0, |&(row, _)| row);
    let height = u64::from(bottom) + 1;
    let width = u64::from(right - left) + 1;
    check_cell_count(height.saturating_mul(width))?;

    let mut text = String::new();
    for row in 0..=bottom {
        let line: Vec<String> = (left..=right)
            .map(|column| cells.get(&(row, column)).map_or("", |cell| cell.trim()))
            .map(|cell| escaped(cell, width))
            .collect();
        text.push_str(&line.join("\t"));
        text.push('\n');
    }
    check_size(text.len())?;
    Ok(text)
}

/// A cell of a sheet with `width` columns, written so that it is read back as one cell.
fn escaped(cell: &str, width: u64) -> String {
    let looks_like_syntax = cell.contains(['"', '#', ',', ';']) || cell.starts_with(['%', '/']);
    let on_one_line = cell.replace(char::is_control, " ");
    // A sheet of one column may hold lines of text that were pasted into it, such as CSV.
    if looks_like_syntax && width > 1 {
        format!("\"{}\"", on_one_line.replace('"', "\"\""))
    } else {
        on_one_line
    }
}
