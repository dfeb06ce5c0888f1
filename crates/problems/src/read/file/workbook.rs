//! The first sheet of an `.xlsx` or `.ods` file that has data, as text.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{Cursor, Read};

use calamine::{Data, Ods, OdsError, Reader, SheetType, SheetVisible, Xlsx};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::decoded::Decoded;
use super::foreign::{self, SAVE_IT};
use crate::Fault;
use crate::read::fault::in_text;
use crate::read::text::check_size;
use crate::words::{quote, size};

const MAX_UNPACKED: u64 = 16 << 20;
/// From the first cell to the last with something in it, in all sheets of an `.ods`.
const MAX_CELLS: u64 = 1_000_000;

/// Text by row and column.
type Cells = BTreeMap<(u32, u32), String>;

pub(crate) fn read(bytes: &[u8]) -> Result<Decoded, Fault> {
    check_size(bytes.len())?;
    let files = unpack(bytes)?;
    let is_ods = files
        .get("mimetype")
        .is_some_and(|kind| kind.ends_with(b".spreadsheet"));
    if files.contains_key("xl/workbook.xml") {
        first_with_data(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, xlsx_cells)
    } else if is_ods {
        check_cells(files.get("content.xml").map_or(0, |content| ods_extent(content)))?;
        let workbook = Ods::new(Cursor::new(bytes)).map_err(|error| match error {
            OdsError::Password => encrypted(),
            error => damaged(error),
        });
        first_with_data(workbook?, ods_cells)
    } else {
        Err(foreign::archive(|name| files.contains_key(name)))
    }
}

/// An archive may lie about its sizes, so they are counted.
fn unpack(bytes: &[u8]) -> Result<BTreeMap<String, Vec<u8>>, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut files, mut room) = (BTreeMap::new(), MAX_UNPACKED);
    for index in 0..archive.len() {
        if archive.by_index_raw(index).map_err(damaged)?.encrypted() {
            return Err(encrypted());
        }
        let (file, mut content) = (archive.by_index(index).map_err(damaged)?, Vec::new());
        let name = String::from_utf8_lossy(file.name_raw()).into_owned();
        let read = file.take(room + 1).read_to_end(&mut content).map_err(damaged)?;
        room = room.checked_sub(read as u64).ok_or_else(|| {
            let limit = size(MAX_UNPACKED);
            in_text(format!(
                "Unpacked, this file is past the limit of {limit}. Save the table as CSV."
            ))
        })?;
        files.insert(name, content);
    }
    if files.contains_key("encrypted-package") {
        Err(encrypted())
    } else {
        Ok(files)
    }
}

fn first_with_data<'a, R: Reader<Cursor<&'a [u8]>>>(
    mut workbook: R,
    cells_of: fn(&mut R, &str) -> Result<Cells, Fault>,
) -> Result<Decoded, Fault> {
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| {
        sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet
    });
    for sheet in &sheets {
        let mut cells = cells_of(&mut workbook, &sheet.name)?;
        cells.retain(|_, text| !text.trim().is_empty());
        if !cells.is_empty() {
            let note =
                format!("The sheet {} is read; it is the first with data.", quote(&sheet.name));
            return Ok(Decoded { text: with_tabs(&cells)?, notes: vec![note] });
        }
    }
    Err(in_text("This workbook has no sheet with data."))
}

fn xlsx_cells(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str) -> Result<Cells, Fault> {
    let (mut reader, mut cells) =
        (workbook.worksheet_cells_reader(sheet).map_err(damaged)?, Cells::new());
    let mut bytes = 0;
    while let Some(cell) = reader.next_cell_with_formula().map_err(damaged)? {
        let value = Data::from(cell.value);
        if cell.formula.is_some() && value == Data::Empty {
            return Err(in_text(format!(
                "A formula in row {} has no saved value. Open the workbook and save it again.",
                u64::from(cell.pos.0) + 1
            )));
        }
        // One long text may be shared by many cells.
        let text = shown(&value);
        bytes += text.len();
        check_size(bytes)?;
        cells.insert(cell.pos, text);
    }
    Ok(cells)
}

fn ods_cells(workbook: &mut Ods<Cursor<&[u8]>>, sheet: &str) -> Result<Cells, Fault> {
    let range = workbook.worksheet_range(sheet).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    let cell = |(row, column, value)| ((top + row as u32, left + column as u32), shown(value));
    Ok(range.used_cells().map(cell).collect())
}

/// How many cells the sheets span, where a long text counts for more. `calamine` lays them all out
/// on opening, and a few bytes can repeat one for millions of rows.
fn ods_extent(content: &[u8]) -> u64 {
    let repeats = |tag: &BytesStart, name| {
        let count = tag.try_get_attribute(name).ok().flatten();
        count
            .and_then(|count| count.value.parse::<u32>().ok())
            .map_or(1, u64::from)
    };
    let mut reader = quick_xml::Reader::from_reader(content);
    let (mut rows, mut columns, mut filled, mut total) = (0, 0, (0, 0), 0_u64);
    let mut copies: [u64; 2] = [1, 1];
    loop {
        let mut add =
            |cells: u64, times: u64| total = total.saturating_add(cells.saturating_mul(times));
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => match tag.local_name().as_ref() {
                "table-row" => {
                    copies[0] = repeats(&tag, "table:number-rows-repeated");
                    (rows, columns) = (rows + copies[0], 0);
                }
                "table-cell" | "covered-table-cell" => {
                    copies[1] = repeats(&tag, "table:number-columns-repeated");
                    columns += copies[1];
                    if tag.contains("value") || tag.contains("formula") {
                        filled = (rows, columns.max(filled.1));
                        add(tag.len() as u64 / 256, copies[0] * copies[1]);
                    }
                }
                _ => {}
            },
            Ok(Event::Text(text)) => add(text.len() as u64 / 32, copies[0] * copies[1]),
            Ok(Event::End(tag)) if tag.local_name().as_ref() == "table" => {
                add(filled.0, filled.1);
                (rows, filled, copies) = (0, (0, 0), [1, 1]);
            }
            Ok(Event::Eof) | Err(_) => return total,
            Ok(_) => {}
        }
    }
}

/// Numbers have the 15 digits that a spreadsheet shows. A date or a time must not pass for one.
fn shown(value: &Data) -> String {
    match value {
        Data::Float(float) => format!("{float:.14e}").parse().unwrap_or(*float).to_string(),
        Data::DateTime(moment) if moment.is_duration() || moment.as_f64() < 1.0 => {
            let seconds = (moment.as_f64() * 86_400.0).round() as i64;
            format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
        }
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    }
}

/// A line for each row, so that a message names the sheet's own row.
fn with_tabs(cells: &Cells) -> Result<String, Fault> {
    let columns = || cells.keys().map(|&(_, column)| column);
    let (left, right) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
    let bottom = cells.keys().last().map_or(0, |&(row, _)| row);
    check_cells((u64::from(bottom) + 1).saturating_mul(u64::from(right - left) + 1))?;
    let cell = |row, column| match cells.get(&(row, column)).map(|text| text.trim()) {
        Some(text)
            if left < right
                && (text.contains(['"', '#', ',', ';']) || text.starts_with(['%', '/'])) =>
        {
            format!("\"{}\"", text.replace(char::is_control, " ").replace('"', "\"\""))
        }
        text => text.unwrap_or_default().replace(char::is_control, " "),
    };
    let line =
        |row| Vec::from_iter((left..=right).map(|column| cell(row, column))).join("\t") + "\n";
    let text = String::from_iter((0..=bottom).map(line));
    check_size(text.len()).map(|()| text)
}

fn check_cells(cells: u64) -> Result<(), Fault> {
    let refusal = || {
        format!(
            "This workbook spans more than the limit of {MAX_CELLS} cells. Save the table as CSV."
        )
    };
    if cells <= MAX_CELLS {
        Ok(())
    } else {
        Err(in_text(refusal()))
    }
}

fn damaged(cause: impl Display) -> Fault {
    in_text(format!("This workbook or archive is damaged ({cause}). {SAVE_IT}"))
}

fn encrypted() -> Fault {
    in_text("This workbook or archive is encrypted. Save it with no password, or as CSV.")
}
