//! Finding out whether a table writes its decimals with a point or with a comma.

use super::fault::on_line;
use super::number::DecimalMark;
use super::records::Record;
use super::text::Excerpt;
use super::unit::Quantity;
use crate::Fault;
use crate::words::quote;

/// The first cell of each kind that bears on the decimal mark.
#[derive(Default)]
struct Clues<'a> {
    /// A cell such as `1.5`.
    needs_point: Option<Excerpt<'a>>,
    /// A cell such as `1,5`.
    needs_comma: Option<Excerpt<'a>>,
    /// A cell such as `1,234`, which is a different number with each mark.
    ambiguous: Option<Excerpt<'a>>,
}

/// One table has one decimal mark, so a `1,5` anywhere settles what `1,234` means.
pub(super) fn detect(records: &[Record], has_semicolons: bool) -> Result<DecimalMark, Fault> {
    let clues = find_clues(records, has_semicolons);
    match (clues.needs_point, clues.needs_comma, clues.ambiguous) {
        (Some(point), Some(comma), _) => Err(mixed_marks(point, comma)),
        (None, Some(_), _) => Ok(DecimalMark::Comma),
        (None, None, Some(cell)) => Err(ambiguous_mark(cell)),
        (Some(_), None, _) | (None, None, None) => Ok(DecimalMark::Point),
    }
}

fn find_clues(records: &[Record], has_semicolons: bool) -> Clues<'_> {
    let mut clues = Clues::default();
    for record in records {
        for text in record.cells.iter().filter(|text| text.contains(['.', ','])) {
            let fits_point = Quantity::parse(text, DecimalMark::Point).is_some();
            let fits_comma = Quantity::parse(text, DecimalMark::Comma).is_some();
            // `1.234` is a decimal, except between semicolons. Those come from countries where a
            // point groups thousands.
            let is_in_doubt = text.contains(',') || has_semicolons;
            let clue = match (fits_point, fits_comma) {
                (true, false) => &mut clues.needs_point,
                (false, true) => &mut clues.needs_comma,
                (true, true) if is_in_doubt => &mut clues.ambiguous,
                _ => continue,
            };
            clue.get_or_insert(Excerpt { line: record.line, text });
        }
    }
    clues
}

fn mixed_marks(point: Excerpt, comma: Excerpt) -> Fault {
    let cause = format!(
        "{} and {} use different decimal marks. Use one of them.",
        quote(point.text),
        quote(comma.text)
    );
    on_line(point.line.max(comma.line), cause)
}

fn ambiguous_mark(Excerpt { line, text }: Excerpt) -> Fault {
    let whole = text.replace(['.', ','], "");
    let cause = format!(
        "{text} could be a decimal or {whole}. \
        Write {whole}, or for the decimal add a zero: {text}0."
    );
    on_line(line, cause)
}
