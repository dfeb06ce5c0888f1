//! Any text as rows of cells. What the cells mean is left to later stages.

mod brackets;
mod calls;
mod delimited;
mod geojson;
mod json;
mod latex;
mod line_breaks;
mod literal;
mod nested;
mod printed;
mod record;
mod separator;
mod tabulate;
mod xml;

pub(super) use self::record::{Record, Records, Syntax};
use super::text;
use crate::Fault;

pub(super) fn read(text: &str) -> Result<Records, Fault> {
    // XML and JSON have their own rules, so they are tried before comments are removed.
    let document = text.trim_start_matches('\u{FEFF}');
    if xml::is_markup(document) {
        return Ok(Records::new(xml::read_places(document)?, Syntax::Lists));
    }
    if let Some(value) = json::parse(document)? {
        return tabulate::records(&value);
    }

    let lines = printed::tidy(text::content_lines(text))?;
    if latex::is_table(&lines) {
        return Ok(Records::new(latex::read(&lines)?, Syntax::Lists));
    }
    if let Some(value) = literal::parse(&lines)? {
        return tabulate::records(&value);
    }

    let separator = separator::detect(&lines);
    Ok(Records {
        rows: delimited::read(&lines, separator)?,
        syntax: Syntax::Delimited(separator),
        facts: vec![format!("Cells are separated by {}.", separator::plural_name(separator))],
    })
}
