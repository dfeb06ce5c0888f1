//! `EDGE_WEIGHT_SECTION`, in each of its nine layouts.

use std::ops::Range;

use num_rational::BigRational;

use super::file::File;
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::number::{self, DecimalMark};
use crate::read::tour::cities::Distance;

pub(super) fn read(file: &File, n: usize) -> Result<Distance, Fault> {
    let format = file.require("EDGE_WEIGHT_FORMAT")?;
    let layout = format.value();
    // The columns given for row `i`. A triangle by columns is the other triangle by rows.
    let columns: fn(usize, usize) -> Range<usize> = match layout.as_str() {
        "FULL_MATRIX" => |_, n| 0..n,
        "UPPER_ROW" | "LOWER_COL" => |i, n| i + 1..n,
        "LOWER_ROW" | "UPPER_COL" => |i, _| 0..i,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |i, n| i..n,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |i, _| 0..i + 1,
        _ => return Err(format.unsupported("FULL_MATRIX or a triangle such as UPPER_ROW")),
    };
    let section = file.require("EDGE_WEIGHT_SECTION")?;
    let weights = section.words.iter().map(|&(line, word)| {
        let weight = number::parse(word, DecimalMark::Point).filter(|_| !word.contains([',', '/']));
        weight.ok_or_else(|| on_line(line, number::not_a_number(word)))
    });
    let weights: Vec<BigRational> = weights.collect::<Result<_, _>>()?;
    let needed: u64 = (0..n).map(|i| columns(i, n).len() as u64).sum();
    if weights.len() as u64 != needed {
        let blamed = section.words.iter().zip(0..=needed);
        let line = blamed.last().map_or(section.line, |(word, _)| word.0);
        let found = weights.len();
        let cause =
            format!("{layout} needs {needed} weights for DIMENSION {n}, but there are {found}.");
        return Err(on_line(line, cause));
    }
    let starts =
        (0..n).scan(0, |next, i| Some(std::mem::replace(next, *next + columns(i, n).len())));
    let starts = Vec::from_iter(starts);
    let given = move |i: usize, j: usize| {
        let columns = columns(i, n);
        columns
            .contains(&j)
            .then(|| weights[starts[i] + j - columns.start].clone())
    };
    Ok(Box::new(move |from, to| given(from, to).or_else(|| given(to, from))))
}
