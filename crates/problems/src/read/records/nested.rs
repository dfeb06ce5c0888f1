//! Lists and maps within each other, as JSON and programs write them.

use crate::Fault;
use crate::read::fault::on_line;
use crate::words::quote;

/// This is deep enough for GeoJSON, the deepest format that is read. The readers recurse, so a
/// limit also keeps them from overflowing the stack.
const MAX_DEPTH: usize = 12;

/// A value, and the line on which it starts.
pub(super) struct Nested {
    pub line: usize,
    pub content: NestedContent,
}

pub(super) enum NestedContent {
    /// A number, a word or a string, as text.
    Atom(String),
    List(Vec<Nested>),
    Map(Vec<KeyValue>),
}

pub(super) struct KeyValue {
    pub key: Nested,
    pub value: Nested,
}

impl Nested {
    pub fn atom(line: usize, text: String) -> Self {
        Self { line, content: NestedContent::Atom(text) }
    }

    pub fn list(line: usize, items: Vec<Self>) -> Self {
        Self { line, content: NestedContent::List(items) }
    }

    pub fn map(line: usize, entries: Vec<KeyValue>) -> Self {
        Self { line, content: NestedContent::Map(entries) }
    }

    pub fn as_atom(&self) -> Option<&str> {
        match &self.content {
            NestedContent::Atom(text) => Some(text),
            _ => None,
        }
    }

    pub fn is_atom(&self) -> bool {
        self.as_atom().is_some()
    }

    pub fn is_list(&self) -> bool {
        matches!(self.content, NestedContent::List(_))
    }

    pub fn is_map(&self) -> bool {
        matches!(self.content, NestedContent::Map(_))
    }

    /// The items of a list. Any other value has none.
    pub fn items(&self) -> &[Self] {
        match &self.content {
            NestedContent::List(items) => items,
            _ => &[],
        }
    }

    /// The entries of a map. Any other value has none.
    pub fn entries(&self) -> &[KeyValue] {
        match &self.content {
            NestedContent::Map(entries) => entries,
            _ => &[],
        }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        look_up(self.entries(), key)
    }
}

pub(super) fn look_up<'a>(entries: &'a [KeyValue], key: &str) -> Option<&'a Nested> {
    let entry = entries.iter().find(|entry| entry.key.as_atom() == Some(key))?;
    Some(&entry.value)
}

/// The text of each value, if they are all atoms.
pub(super) fn atoms(values: &[Nested]) -> Option<Vec<String>> {
    values.iter().map(|value| value.as_atom().map(String::from)).collect()
}

/// The rows of a table that is given by its columns, on this line.
pub(super) fn transposed(line: usize, columns: &[Vec<String>]) -> Result<Vec<Vec<String>>, Fault> {
    let height = columns.first().map_or(0, Vec::len);
    if columns.iter().any(|column| column.len() != height) {
        return Err(on_line(line, "the columns have different lengths."));
    }
    let row = |index: usize| columns.iter().map(|column| column[index].clone()).collect();
    Ok((0..height).map(row).collect())
}

pub(super) fn check_depth(depth: usize, line: usize) -> Result<(), Fault> {
    if depth > MAX_DEPTH {
        return Err(on_line(line, format!("brackets are nested past the limit of {MAX_DEPTH}.")));
    }
    Ok(())
}

pub(super) fn outside_every_row(line: usize, stray: &str) -> Fault {
    on_line(line, format!("{} is outside every row.", quote(stray)))
}
