//! What `x` is.

use rhai::{Dynamic, Map};

use crate::read::rows::{Entry, Rows};
use crate::words::quote;
use crate::{Fault, Field};

/// All integers, else all floats, else all strings.
pub(super) fn of_list(names: &[String]) -> Result<Vec<Dynamic>, Fault> {
    let float = |name: &String| {
        name.parse::<f64>()
            .ok()
            .filter(|_| name.contains(|c: char| c.is_ascii_digit()))
    };
    let Some(floats) = names.iter().map(float).collect::<Option<Vec<_>>>() else {
        return Ok(names.iter().map(|name| name.as_str().into()).collect());
    };
    let all_whole = names.iter().all(|name| !name.contains(['.', 'e', 'E']));
    let number = |(name, float): (&String, f64)| {
        let number = match all_whole {
            true => name.parse().ok().map(Dynamic::from_int),
            false => float.is_finite().then(|| Dynamic::from_float(float)),
        };
        number.ok_or_else(|| {
            Fault::new(format!("{} does not fit in 64 bits.", quote(name))).about(Field::List)
        })
    };
    names.iter().zip(floats).map(number).collect()
}

/// A map from its columns for each row.
pub(super) fn of_rows(rows: &Rows) -> Vec<Dynamic> {
    let value = |entry: &Entry| match *entry {
        Entry::Nothing => Dynamic::UNIT,
        Entry::Integer(integer) => integer.into(),
        Entry::Float(float) => float.into(),
        Entry::Truth(truth) => truth.into(),
        Entry::Text(ref text) => text.as_str().into(),
    };
    let row = |row: usize| {
        let entries = rows
            .columns
            .iter()
            .map(|column| (column.heading.as_str().into(), value(&column.entries[row])));
        Dynamic::from_map(Map::from_iter(entries))
    };
    (0..rows.names.len()).map(row).collect()
}
