//! Lists and maps within each other, laid out as a table.

use std::collections::HashMap;

use super::record::{Record, Records, Syntax};
use crate::Fault;
use crate::read::fault::on_line;
use crate::words::{joined, quote};

/// GeoJSON is the deepest that is read.
const MAX_DEPTH: usize = 12;
const MAX_CELLS: usize = 2_000_000;
/// A map with one of these keys holds columns, and any other holds rows.
const COLUMNS: [&str; 10] =
    ["x", "lat", "latitude", "name", "city", "from", "source", "before", "time", "due"];

pub(super) struct Node {
    pub line: usize,
    pub value: Value,
}

pub(super) enum Value {
    Atom(String),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

pub(super) fn check_depth(depth: usize, line: usize) -> Result<(), Fault> {
    let cause = || format!("brackets are nested past the limit of {MAX_DEPTH}.");
    if depth <= MAX_DEPTH {
        Ok(())
    } else {
        Err(on_line(line, cause()))
    }
}

pub(super) fn one_or_list(line: usize, mut nodes: Vec<Node>) -> Node {
    if nodes.len() == 1 {
        nodes.remove(0)
    } else {
        Node { line, value: Value::List(nodes) }
    }
}

impl Node {
    pub fn atom(&self) -> Option<&str> {
        if let Value::Atom(text) = &self.value {
            Some(text)
        } else {
            None
        }
    }

    pub fn items(&self) -> &[Self] {
        if let Value::List(items) = &self.value {
            items
        } else {
            &[]
        }
    }

    fn entries(&self) -> &[(Self, Self)] {
        if let Value::Map(entries) = &self.value {
            entries
        } else {
            &[]
        }
    }

    fn get(&self, key: &str) -> Option<&Self> {
        self.entries()
            .iter()
            .find(|(name, _)| name.atom() == Some(key))
            .map(|(_, value)| value)
    }

    /// A list may follow a name, as in `("Ash", (3, 4))`.
    fn cells(&self) -> Result<Vec<String>, Fault> {
        let atoms =
            |nodes: &[Self]| nodes.iter().map(|node| node.atom().map(String::from)).collect();
        let cells: Option<Vec<_>> = match (&self.value, self.items()) {
            (Value::Atom(text), _) => Some(vec![text.clone()]),
            (_, [name, pair @ Self { value: Value::List(_), .. }]) => {
                let name = name.atom().filter(|name| name.contains(char::is_alphabetic));
                name.zip(atoms(pair.items()))
                    .map(|(name, pair)| [vec![name.into()], pair].concat())
            }
            (Value::List(items), _) => atoms(items),
            (Value::Map(_), _) => None,
        };
        cells.ok_or_else(|| on_line(self.line, "brackets are nested more than two deep."))
    }

    /// Each atom of a map under its keys, such as `location lat`.
    fn fields(&self, path: &str, found: &mut Vec<(String, String)>) {
        let within = |key: &str| {
            format!("{path} {}", key.chars().take(80).collect::<String>())
                .trim()
                .to_owned()
        };
        found.extend(self.atom().map(|text| (path.into(), text.into())));
        for (key, value) in self.entries() {
            value.fields(&within(key.atom().unwrap_or_default()), found);
        }
        for (index, item) in self.items().iter().enumerate() {
            item.fields(&within(&index.to_string()), found);
        }
    }
}

pub(super) fn records(node: Node) -> Result<Records, Fault> {
    let (items, entries) = (node.items(), node.entries());
    let is_map = |node: &Node| matches!(node.value, Value::Map(_));
    let is_table = |node: &Node| node.items().first().is_some_and(|row| row.atom().is_none());
    let tables = Vec::from_iter(entries.iter().filter(|(_, value)| is_table(value)));
    let rows = match &tables[..] {
        _ if node
            .get("features")
            .or(node.get("coordinates"))
            .or(node.get("geometry"))
            .is_some() =>
        {
            geojson(&node)?
        }
        [(key, table)] => {
            let facts = vec![format!("The table is {}.", quote(&key.cells()?.concat()))];
            return Ok(Records { facts, ..Records::of_lists(list(table)?) });
        }
        [_, _, ..] => {
            let keys = joined(
                tables.iter().take(5).map(|(key, _)| quote(key.atom().unwrap_or("…"))),
                ", ",
            );
            return Err(on_line(node.line, format!("there are several tables: {keys}. Keep one.")));
        }
        [] if !items.is_empty() || entries.is_empty() => list(&node)?,
        [] if entries.iter().all(|(_, value)| is_map(value)) => {
            under_heading(entries.iter().map(|(key, value)| (key.atom(), value)).collect())?
        }
        [] if COLUMNS.iter().any(|key| node.get(key).is_some()) => columns(entries)?,
        [] => {
            let row = |(key, value): &(Node, Node)| {
                Ok(Record {
                    line: key.line,
                    cells: [key.cells()?, value.cells()?].concat(),
                })
            };
            let rows = entries.iter().map(row).collect::<Result<_, Fault>>()?;
            return Ok(Records { syntax: Syntax::Keyed, ..Records::of_lists(rows) });
        }
    };
    Ok(Records::of_lists(rows))
}

fn list(node: &Node) -> Result<Vec<Record>, Fault> {
    let items = node.items();
    match items.iter().find(|item| item.atom().is_some()) {
        _ if items.iter().all(|item| item.atom().is_some()) => {
            Ok(vec![Record { line: node.line, cells: node.cells()? }])
        }
        Some(stray) => Err(outside(stray.line, stray.atom().unwrap_or_default())),
        None if items.iter().all(|item| !item.entries().is_empty()) => {
            under_heading(items.iter().map(|item| (None, item)).collect())
        }
        None => items
            .iter()
            .map(|item| Ok(Record { line: item.line, cells: item.cells()? }))
            .collect(),
    }
}

pub(super) fn outside(line: usize, stray: &str) -> Fault {
    on_line(line, format!("{} is outside every row.", quote(stray)))
}

/// Maps as rows, each perhaps with a name. Where their keys are those names, they keep that order.
fn under_heading(maps: Vec<(Option<&str>, &Node)>) -> Result<Vec<Record>, Fault> {
    let fields = Vec::from_iter(maps.iter().map(|(_, map)| {
        let mut fields = Vec::new();
        map.fields("", &mut fields);
        fields
    }));
    let names: HashMap<_, _> = maps.iter().filter_map(|(name, _)| *name).zip(0..).collect();
    let keys = || fields.iter().flatten().map(|(key, _)| key.as_str());
    let is_square = keys().all(|key| names.contains_key(key));
    let in_order = maps.iter().filter_map(|(name, _)| name.filter(|_| is_square));
    let (mut heading, mut places) = (Vec::new(), HashMap::new());
    for key in (!names.is_empty())
        .then_some("")
        .into_iter()
        .chain(in_order)
        .chain(keys())
    {
        places.entry(key).or_insert_with(|| {
            heading.push(key.to_owned());
            heading.len() - 1
        });
    }
    let (line, width) = (maps[0].1.line, heading.len());
    if width.saturating_mul(maps.len()) > MAX_CELLS {
        return Err(on_line(line, format!("the table is past the limit of {MAX_CELLS} cells.")));
    }
    let rows = maps.iter().zip(&fields).map(|((name, map), fields)| {
        let mut cells = vec![String::new(); width];
        let named = name.map(|name| ("", name));
        for (key, text) in fields.iter().map(|(key, text)| (&**key, &**text)).chain(named) {
            cells[places[key]] = text.into();
        }
        Record { line: map.line, cells }
    });
    Ok([Record { line, cells: heading }].into_iter().chain(rows).collect())
}

fn columns(entries: &[(Node, Node)]) -> Result<Vec<Record>, Fault> {
    let column = |(key, value): &(Node, Node)| Ok([key.cells()?, value.cells()?].concat());
    let columns = entries.iter().map(column).collect::<Result<Vec<_>, Fault>>()?;
    transposed(entries[0].0.line, &columns)
}

pub(super) fn transposed(line: usize, columns: &[Vec<String>]) -> Result<Vec<Record>, Fault> {
    let len = columns.first().map_or(0, Vec::len);
    if columns.iter().any(|column| column.len() != len) {
        return Err(on_line(line, "the columns have different lengths."));
    }
    Ok((0..len)
        .map(|i| Record {
            line,
            cells: columns.iter().map(|column| column[i].clone()).collect(),
        })
        .collect())
}

fn geojson(node: &Node) -> Result<Vec<Record>, Fault> {
    let refusal = |line| on_line(line, "of GeoJSON, only a FeatureCollection of Points is read.");
    let features = node.get("features").ok_or_else(|| refusal(node.line))?;
    let place = |feature: &Node| {
        let [east, north, ..] = feature.get("geometry")?.get("coordinates")?.items() else {
            return None;
        };
        let name = ["name", "Name", "NAME", "title"]
            .iter()
            .find_map(|key| feature.get("properties")?.get(key)?.atom());
        Some(Record {
            line: feature.line,
            cells: [name.unwrap_or_default(), east.atom()?, north.atom()?]
                .map(String::from)
                .into(),
        })
    };
    let heading = Record {
        line: node.line,
        cells: ["name", "longitude", "latitude"].map(String::from).into(),
    };
    let places = features
        .items()
        .iter()
        .map(|feature| place(feature).ok_or_else(|| refusal(feature.line)));
    [Ok(heading)].into_iter().chain(places).collect()
}
