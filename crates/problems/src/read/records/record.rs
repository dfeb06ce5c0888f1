//! Rows of text, and the syntax in which they were written.

/// One row of a table.
pub(in crate::read) struct Record {
    /// The line of the text on which the row starts.
    pub line: usize,
    pub cells: Vec<String>,
}

impl Record {
    /// The heading for the places of a map file, which has none of its own.
    pub(super) fn heading_of_places(line: usize) -> Self {
        let cells = vec!["name".into(), "longitude".into(), "latitude".into()];
        Self { line, cells }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::read) enum Syntax {
    /// Cells with this character between them. A space stands for any run of spaces and tabs.
    Delimited(char),
    /// Lists, in a programming language, JSON, XML or LaTeX.
    Lists,
    /// A map from keys to lists. Each key is the first cell of its row.
    Keyed,
}

pub(in crate::read) struct Records {
    pub rows: Vec<Record>,
    pub syntax: Syntax,
    /// Sentences that say how the text was read.
    pub facts: Vec<String>,
}

impl Records {
    pub(super) fn new(rows: Vec<Record>, syntax: Syntax) -> Self {
        Self { rows, syntax, facts: Vec::new() }
    }
}
