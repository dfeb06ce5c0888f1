//! Laying out nested lists and maps as a table.

use std::collections::{HashMap, HashSet};

use super::geojson;
use super::nested::{KeyValue, Nested, NestedContent, atoms, outside_every_row, transposed};
use super::record::{Record, Records, Syntax};
use crate::Fault;
use crate::read::fault::on_line;
use crate::words::{joined, quote};

/// Maps that share no keys make a table whose size is the square of their number.
const MAX_CELLS: usize = 2_000_000;
/// A key is copied for every atom under it, so a long one is cut short.
const MAX_KEY_CHARS: usize = 80;
const MAX_TABLES_NAMED: usize = 5;

/// A map with one of these keys holds columns, and any other holds rows.
const COLUMN_KEYS: [&str; 10] =
    ["x", "lat", "latitude", "name", "city", "from", "source", "before", "time", "due"];

/// The heading of the column that holds the names of the rows.
const NAME_COLUMN: &str = "";

pub(super) fn records(root: &Nested) -> Result<Records, Fault> {
    let entries = root.entries();
    if entries.is_empty() {
        return Ok(Records::new(rows_of_list(root)?, Syntax::Lists));
    }
    if geojson::is_geojson(root) {
        return Ok(Records::new(geojson::read_places(root)?, Syntax::Lists));
    }

    // `{"costs": [[1, 2], [3, 4]], "depot": 0}`
    if let Some(table) = only_table(root)? {
        let fact = format!("The table is {}.", quote(&cells(&table.key)?.concat()));
        let rows = rows_of_list(&table.value)?;
        return Ok(Records { rows, syntax: Syntax::Lists, facts: vec![fact] });
    }
    // `{"Ada": {"soup": 1, "tart": 2}, …}`
    if entries.iter().all(|entry| entry.value.is_map()) {
        let maps: Vec<MapRow> = entries
            .iter()
            .map(|entry| MapRow::new(entry.key.as_atom(), &entry.value))
            .collect();
        return Ok(Records::new(rows_of_maps(&maps)?, Syntax::Lists));
    }

    let keyed: Vec<Record> = entries.iter().map(keyed_row).collect::<Result<_, _>>()?;
    // `{"x": [0, 3], "y": [0, 4]}`
    if COLUMN_KEYS.iter().any(|key| root.get(key).is_some()) {
        return Ok(Records::new(columns_as_rows(keyed)?, Syntax::Lists));
    }
    // `{"Ada": [1, 2], "Ben": [3, 4]}`
    Ok(Records::new(keyed, Syntax::Keyed))
}

/// The entry of the map whose value is a list of rows, if it has one. Several are a fault.
fn only_table(map: &Nested) -> Result<Option<&KeyValue>, Fault> {
    let tables: Vec<&KeyValue> = map
        .entries()
        .iter()
        .filter(|entry| entry.value.items().first().is_some_and(|row| !row.is_atom()))
        .collect();
    if tables.len() <= 1 {
        return Ok(tables.first().copied());
    }
    let keys = tables
        .iter()
        .take(MAX_TABLES_NAMED)
        .map(|table| quote(table.key.as_atom().unwrap_or("…")));
    let keys = joined(keys, ", ");
    Err(on_line(map.line, format!("there are several tables: {keys}. Keep one.")))
}

/// A list of atoms is one row. A list of lists or of maps has a row for each.
fn rows_of_list(list: &Nested) -> Result<Vec<Record>, Fault> {
    let items = list.items();
    if items.iter().all(Nested::is_atom) {
        return Ok(vec![row(list)?]);
    }
    for item in items {
        if let Some(stray) = item.as_atom() {
            return Err(outside_every_row(item.line, stray));
        }
    }
    if items.iter().all(|item| !item.entries().is_empty()) {
        let maps: Vec<MapRow> = items.iter().map(|item| MapRow::new(None, item)).collect();
        return rows_of_maps(&maps);
    }
    items.iter().map(row).collect()
}

fn row(value: &Nested) -> Result<Record, Fault> {
    Ok(Record { line: value.line, cells: cells(value)? })
}

fn keyed_row(entry: &KeyValue) -> Result<Record, Fault> {
    let mut record = row(&entry.key)?;
    record.cells.extend(cells(&entry.value)?);
    Ok(record)
}

fn cells(value: &Nested) -> Result<Vec<String>, Fault> {
    let cells = match &value.content {
        NestedContent::Atom(text) => Some(vec![text.clone()]),
        NestedContent::List(items) => match &items[..] {
            [name, list] if list.is_list() => name_and_items(name, list),
            _ => atoms(items),
        },
        NestedContent::Map(_) => None,
    };
    cells.ok_or_else(|| on_line(value.line, "brackets are nested more than two deep."))
}

/// The cells of a row such as `("Ash", (3, 4))`.
fn name_and_items(name: &Nested, list: &Nested) -> Option<Vec<String>> {
    let name = name.as_atom().filter(|name| name.contains(char::is_alphabetic))?;
    let mut cells = atoms(list.items())?;
    cells.insert(0, name.into());
    Some(cells)
}

/// Every row is given the line of the first column.
fn columns_as_rows(columns: Vec<Record>) -> Result<Vec<Record>, Fault> {
    let line = columns[0].line;
    let columns: Vec<Vec<String>> = columns.into_iter().map(|column| column.cells).collect();
    let rows = transposed(line, &columns)?;
    Ok(rows.into_iter().map(|cells| Record { line, cells }).collect())
}

/// A map that stands for one row.
struct MapRow<'a> {
    line: usize,
    name: Option<&'a str>,
    atoms: Vec<AtomAtPath<'a>>,
}

struct AtomAtPath<'a> {
    /// The keys that lead to the atom, with spaces between them, such as `location lat`.
    path: String,
    text: &'a str,
}

impl<'a> MapRow<'a> {
    fn new(name: Option<&'a str>, map: &'a Nested) -> Self {
        let mut row = Self { line: map.line, name, atoms: Vec::new() };
        row.add_atoms(map, String::new());
        row
    }

    fn add_atoms(&mut self, value: &'a Nested, path: String) {
        match &value.content {
            NestedContent::Atom(text) => self.atoms.push(AtomAtPath { path, text }),
            NestedContent::List(items) => {
                for (index, item) in items.iter().enumerate() {
                    self.add_atoms(item, extended(&path, &index.to_string()));
                }
            }
            NestedContent::Map(entries) => {
                for KeyValue { key, value } in entries {
                    self.add_atoms(value, extended(&path, key.as_atom().unwrap_or_default()));
                }
            }
        }
    }
}

fn extended(path: &str, key: &str) -> String {
    let key: String = key.chars().take(MAX_KEY_CHARS).collect();
    format!("{path} {key}").trim().to_owned()
}

/// A heading with every path that the maps have, and then a row for each map. `maps` must not be
/// empty.
fn rows_of_maps(maps: &[MapRow]) -> Result<Vec<Record>, Fault> {
    let heading = heading_of_maps(maps);
    let line = maps[0].line;
    if heading.len().saturating_mul(maps.len()) > MAX_CELLS {
        return Err(on_line(line, format!("the table is past the limit of {MAX_CELLS} cells.")));
    }
    let column_of: HashMap<&str, usize> = heading.iter().copied().zip(0..).collect();

    let titles = heading.iter().map(|&title| title.into()).collect();
    let mut records = vec![Record { line, cells: titles }];
    for map in maps {
        let mut cells = vec![String::new(); heading.len()];
        for atom in &map.atoms {
            cells[column_of[atom.path.as_str()]] = atom.text.into();
        }
        if let Some(name) = map.name {
            cells[column_of[NAME_COLUMN]] = name.into();
        }
        records.push(Record { line: map.line, cells });
    }
    Ok(records)
}

fn heading_of_maps<'a>(maps: &'a [MapRow]) -> Vec<&'a str> {
    let names = maps.iter().filter_map(|map| map.name);
    let paths = maps.iter().flat_map(|map| &map.atoms).map(|atom| atom.path.as_str());
    let known_names: HashSet<&str> = names.clone().collect();

    let mut heading = Vec::new();
    if !known_names.is_empty() {
        heading.push(NAME_COLUMN);
    }
    // Where the keys are the names of the rows, as in a table of distances, the columns must be in
    // the order of the rows.
    if paths.clone().all(|path| known_names.contains(path)) {
        heading.extend(names);
    }
    heading.extend(paths);

    let mut seen = HashSet::new();
    heading.retain(|&title| seen.insert(title));
    heading
}
