//! Any text as rows of cells. What the cells mean is left to later stages.

mod calls;
mod delimited;
mod json;
mod latex;
mod literal;
mod nested;
mod printed;
mod record;
mod xml;

pub(super) use self::record::{Record, Records, Syntax};
use super::text;
use crate::Fault;

pub(super) fn read(text: &str) -> Result<Records, Fault> {
    if let Some(rows) = xml::places(text) {
        return rows.map(Records::of_lists);
    } else if let Some(value) = json::parse(text) {
        return nested::records(value?);
    }
    let lines = printed::tidy(text::content_lines(text))?;
    if let Some(rows) = latex::rows(&lines) {
        return rows.map(Records::of_lists);
    } else if let Some(value) = literal::parse(&lines) {
        return nested::records(value?);
    }
    let separator = delimited::detect(&lines);
    let facts = vec![format!("Cells are separated by {}.", delimited::name(separator))];
    Ok(Records {
        rows: delimited::split(&lines, separator)?,
        syntax: Syntax::Delimited(separator),
        facts,
    })
}
