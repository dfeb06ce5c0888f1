//! Measuring an `.ods` workbook before it is opened.
//!
//! `calamine` lays out every cell on opening, and a few bytes of XML can repeat one cell over
//! millions of rows.

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

// Each copy of a cell holds its own text, so a long text counts as several cells.
const TEXT_BYTES_PER_CELL: u64 = 32;
const TAG_BYTES_PER_CELL: u64 = 256;

/// How many cells all the sheets in this `content.xml` span. Each is measured from its first cell
/// to the last with something in it.
pub(super) fn count_cells(content: &[u8]) -> u64 {
    let mut reader = Reader::from_reader(content);
    let mut sheet = SheetExtent::new();
    let mut total: u64 = 0;
    loop {
        let cells = match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => sheet.open(&tag),
            Ok(Event::Text(text)) => sheet.in_all_copies(text.len() as u64 / TEXT_BYTES_PER_CELL),
            Ok(Event::End(tag)) if tag.local_name().as_ref() == "table" => sheet.finish(),
            // Broken XML is left for `calamine` to report.
            Ok(Event::Eof) | Err(_) => return total,
            Ok(_) => 0,
        };
        total = total.saturating_add(cells);
    }
}

/// How far the reading of one sheet has come.
struct SheetExtent {
    rows: u64,
    /// How many cells the current row has so far.
    columns: u64,
    /// The number of the last row that has a value in it.
    filled_rows: u64,
    /// The number of the last column that has a value in any row.
    filled_columns: u64,
    /// How often the current row is repeated.
    row_copies: u64,
    /// How often the current cell is repeated within its row.
    cell_copies: u64,
}

impl SheetExtent {
    fn new() -> Self {
        Self {
            rows: 0,
            columns: 0,
            filled_rows: 0,
            filled_columns: 0,
            row_copies: 1,
            cell_copies: 1,
        }
    }

    /// Takes in an opening tag, and gives the number of cells that its own text counts as.
    fn open(&mut self, tag: &BytesStart) -> u64 {
        match tag.local_name().as_ref() {
            "table-row" => {
                self.row_copies = repeats(tag, "table:number-rows-repeated");
                self.rows += self.row_copies;
                self.columns = 0;
            }
            "table-cell" | "covered-table-cell" => {
                self.cell_copies = repeats(tag, "table:number-columns-repeated");
                self.columns += self.cell_copies;
                if tag.contains("value") || tag.contains("formula") {
                    self.filled_rows = self.rows;
                    self.filled_columns = self.filled_columns.max(self.columns);
                    return self.in_all_copies(tag.len() as u64 / TAG_BYTES_PER_CELL);
                }
            }
            _ => {}
        }
        0
    }

    fn in_all_copies(&self, cells: u64) -> u64 {
        cells.saturating_mul(self.row_copies * self.cell_copies)
    }

    /// Gives the number of cells that the sheet spans, and starts the next sheet.
    fn finish(&mut self) -> u64 {
        let cells = self.filled_rows.saturating_mul(self.filled_columns);
        *self = Self { columns: self.columns, ..Self::new() };
        cells
    }
}

/// The count in this attribute of the tag, or 1 if there is none.
fn repeats(tag: &BytesStart, attribute: &str) -> u64 {
    let Ok(Some(count)) = tag.try_get_attribute(attribute) else {
        return 1;
    };
    count.value.parse::<u32>().map_or(1, u64::from)
}
