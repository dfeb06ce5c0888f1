//! Any text as rows of cells. What the cells mean is left to later stages.

mod calls;
mod delimited;
mod json;
mod latex;
mod literal;
mod nested;
mod printed;
mod xml;

use super::text;
use crate::Fault;

/// A row's line and its cells, trimmed.
pub(super) type Record = (usize, Vec<String>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Syntax {
    /// A space stands for any run of white space.
    Delimited(char),
    /// Lists, in a programming language, JSON, XML or LaTeX.
    Lists,
    /// The same, where the first cell of each row was a key.
    Keyed,
}

pub(super) struct Records {
    pub rows: Vec<Record>,
    pub syntax: Syntax,
    pub facts: Vec<String>,
}

impl Records {
    fn of_lists(rows: Vec<Record>) -> Self {
        Self { rows, syntax: Syntax::Lists, facts: Vec::new() }
    }
}

pub(super) fn read(text: &str) -> Result<Records, Fault> {
    if let Some(rows) = xml::places(text) {
        return rows.map(Records::of_lists);
    } else if let Some(value) = json::parse(text) {
        return nested::records(value?);
    }
    let lines = printed::tidy(text::content(text))?;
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
