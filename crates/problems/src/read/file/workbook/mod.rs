//! The first sheet of an `.xlsx` or `.ods` file that has data, as text.

mod archive;
mod ods_extent;
mod tabbed;

use std::io::Cursor;

use calamine::{Data, Ods, OdsError, Reader, SheetType, SheetVisible, Xlsx};

use self::archive::{damaged, encrypted};
use self::tabbed::CellTexts;
use super::decoded::Decoded;
use super::foreign;
use crate::Fault;
use crate::read::fault::in_text;
use crate::read::text::check_size;
use crate::words::quote;

pub(super) fn read(bytes: &[u8]) -> Result<Decoded, Fault> {
    check_size(bytes.len())?;
    // `calamine` unpacks the archive again, but with no limit on its size.
    let files = archive::unpack(bytes)?;

    if files.contains_key("xl/workbook.xml") {
        let workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
        return first_sheet_with_data(workbook, xlsx_cells);
    }
    if let Some(mime_type) = files.get("mimetype")
        && mime_type.ends_with(b".spreadsheet")
    {
        if let Some(content) = files.get("content.xml") {
            tabbed::check_cell_count(ods_extent::count_cells(content))?;
        }
        return match Ods::new(Cursor::new(bytes)) {
            Ok(workbook) => first_sheet_with_data(workbook, ods_cells),
            Err(OdsError::Password) => Err(encrypted()),
            Err(error) => Err(damaged(error)),
        };
    }
    Err(foreign::other_archive(|path| files.contains_key(path)))
}

fn first_sheet_with_data<'a, R: Reader<Cursor<&'a [u8]>>>(
    mut workbook: R,
    read_cells: fn(&mut R, &str) -> Result<CellTexts, Fault>,
) -> Result<Decoded, Fault> {
    let sheets = workbook.sheets_metadata().to_vec();
    for sheet in sheets {
        if sheet.visible != SheetVisible::Visible || sheet.typ != SheetType::WorkSheet {
            continue;
        }
        let mut cells = read_cells(&mut workbook, &sheet.name)?;
        cells.retain(|_, text| !text.trim().is_empty());
        if !cells.is_empty() {
            let name = quote(&sheet.name);
            let note = format!("The sheet {name} is read; it is the first with data.");
            return Ok(Decoded { text: tabbed::write(&cells)?, notes: vec![note] });
        }
    }
    Err(in_text("This workbook has no sheet with data."))
}

fn xlsx_cells(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str) -> Result<CellTexts, Fault> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let mut cells = CellTexts::new();
    let mut bytes = 0;
    while let Some(cell) = reader.next_cell_with_formula().map_err(damaged)? {
        let value = Data::from(cell.value);
        if cell.formula.is_some() && value == Data::Empty {
            let (row, _) = cell.pos;
            return Err(in_text(format!(
                "A formula in row {} has no saved value. Open the workbook and save it again.",
                u64::from(row) + 1
            )));
        }

        // Many cells may share one long text in the file, so the size is checked as it grows.
        let text = tabbed::show(&value);
        bytes += text.len();
        check_size(bytes)?;
        cells.insert(cell.pos, text);
    }
    Ok(cells)
}

fn ods_cells(workbook: &mut Ods<Cursor<&[u8]>>, sheet: &str) -> Result<CellTexts, Fault> {
    let range = workbook.worksheet_range(sheet).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    let mut cells = CellTexts::new();
    for (row, column, value) in range.used_cells() {
        cells.insert((top + row as u32, left + column as u32), tabbed::show(value));
    }
    Ok(cells)
}
