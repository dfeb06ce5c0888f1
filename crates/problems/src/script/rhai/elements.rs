//! What `x` is to a Rhai script.

use rhai::Dynamic;

use crate::read::rows::{Entry, Rows};
use crate::words::quote;
use crate::{Fault, Field};

/// The elements are integers if all the names are, else floats if all are, and else strings.
pub(super) fn of_list(names: &[String]) -> Result<Vec<Dynamic>, Fault> {
    if !names.iter().all(|name| is_number(name)) {
        return Ok(names.iter().map(|name| name.as_str().into()).collect());
    }
    let are_whole = names.iter().all(|name| !name.contains(['.', 'e', 'E']));
    let parse = if are_whole { integer } else { float };
    names
        .iter()
        .map(|name| parse(name).ok_or_else(|| too_large(name)))
        .collect()
}

fn is_number(name: &str) -> bool {
    // Rust also reads the words `inf` and `NaN` as floats.
    name.parse::<f64>().is_ok() && name.contains(|c: char| c.is_ascii_digit())
}

fn integer(name: &str) -> Option<Dynamic> {
    name.parse().ok().map(Dynamic::from_int)
}

fn float(name: &str) -> Option<Dynamic> {
    let float: f64 = name.parse().ok()?;
    float.is_finite().then(|| Dynamic::from_float(float))
}

fn too_large(name: &str) -> Fault {
    Fault::new(format!("{} does not fit in 64 bits.", quote(name))).about(Field::List)
}

/// Each row of a table is a map from the headings to its entries.
pub(super) fn of_rows(rows: &Rows) -> Vec<Dynamic> {
    (0..rows.names.len()).map(|row| of_row(rows, row)).collect()
}

fn of_row(rows: &Rows, row: usize) -> Dynamic {
    let entries = rows
        .columns
        .iter()
        .map(|column| (column.heading.as_str().into(), of_entry(&column.entries[row])));
    Dynamic::from_map(entries.collect())
}

fn of_entry(entry: &Entry) -> Dynamic {
    match entry {
        Entry::Nothing => Dynamic::UNIT,
        Entry::Integer(integer) => Dynamic::from_int(*integer),
        Entry::Float(float) => Dynamic::from_float(*float),
        Entry::Truth(truth) => Dynamic::from_bool(*truth),
        Entry::Text(text) => text.as_str().into(),
    }
}
