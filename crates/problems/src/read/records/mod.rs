//! Any text as rows of cells. What the cells mean is left to later stages.

mod calls;
mod delimited;
mod json;
mod latex;
mod line_breaks;
mod literal;
mod nested;
mod printed;
mod record;
mod separator;
mod xml;

pub(super) use self::record::{Record, Records, Syntax};
use super::text;
use crate::Fault;

pub(super) fn read(text: &str) -> Result<Records, Fault> {
    let document = text.trim_start_matches('\u{FEFF}');
    if xml::is_markup(document) {
        return xml::read_places(document).map(Records::of_lists);
    } else if let Some(value) = json::parse(text) {
        return nested::records(value?);
    }
    let lines = printed::tidy(text::content_lines(text))?;
    if latex::is_table(&lines) {
        return latex::read(&lines).map(Records::of_lists);
    } else if let Some(value) = literal::parse(&lines) {
        return nested::records(value?);
    }
    let separator = separator::detect(&lines);
    let facts = vec![format!("Cells are separated by {}.", separator::plural_name(separator))];
    Ok(Records {
        rows: delimited::read(&lines, separator)?,
        syntax: Syntax::Delimited(separator),
        facts,
    })
}
