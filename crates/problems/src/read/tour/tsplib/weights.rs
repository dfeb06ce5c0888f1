//! `EDGE_WEIGHT_SECTION`, in each of its nine layouts.

use std::ops::Range;

use num_rational::BigRational;
use strum::EnumString;

use super::file::{Keyword, KeywordBlock, TsplibFile};
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::number::{self, DecimalMark, not_a_number};
use crate::read::text::Excerpt;
use crate::read::tour::cities::Distance;

/// The part of the matrix that the section lists, row by row. A triangle stands for a symmetric
/// matrix, so one that is listed by columns is the other triangle listed by rows.
#[derive(Clone, Copy, EnumString)]
enum WeightLayout {
    #[strum(serialize = "FULL_MATRIX")]
    Full,
    #[strum(serialize = "UPPER_ROW", serialize = "LOWER_COL")]
    Upper,
    #[strum(serialize = "LOWER_ROW", serialize = "UPPER_COL")]
    Lower,
    #[strum(serialize = "UPPER_DIAG_ROW", serialize = "LOWER_DIAG_COL")]
    UpperWithDiagonal,
    #[strum(serialize = "LOWER_DIAG_ROW", serialize = "UPPER_DIAG_COL")]
    LowerWithDiagonal,
}

impl WeightLayout {
    /// The columns that are listed for this row of a matrix of `n` cities.
    fn columns(self, row: usize, n: usize) -> Range<usize> {
        match self {
            Self::Full => 0..n,
            Self::Upper => row + 1..n,
            Self::Lower => 0..row,
            Self::UpperWithDiagonal => row..n,
            Self::LowerWithDiagonal => 0..row + 1,
        }
    }
}

pub(super) fn read(file: &TsplibFile, n: usize) -> Result<Distance, Fault> {
    let format = file.require(Keyword::EdgeWeightFormat)?;
    let layout_name = format.value();
    let Ok(layout) = layout_name.parse::<WeightLayout>() else {
        return Err(format.unsupported("FULL_MATRIX or a triangle such as UPPER_ROW"));
    };
    let section = file.require(Keyword::EdgeWeightSection)?;
    let weights: Vec<BigRational> =
        section.words.iter().map(read_weight).collect::<Result<_, _>>()?;

    // A million cities need more weights than a `usize` counts in WebAssembly.
    let needed: u64 = (0..n).map(|row| layout.columns(row, n).len() as u64).sum();
    let found = weights.len();
    if found as u64 != needed {
        let cause = format!(
            "{layout_name} needs {needed} weights for DIMENSION {n}, but there are {found}."
        );
        return Err(on_line(line_to_blame(section, needed), cause));
    }

    let listed = ListedWeights::new(weights, layout, n);
    Ok(Box::new(move |from, to| listed.get(from, to).or_else(|| listed.get(to, from)).cloned()))
}

fn read_weight(&Excerpt { line, text }: &Excerpt) -> Result<BigRational, Fault> {
    // TSPLIB has no fractions and no marks between thousands, which a table may have.
    match number::parse(text, DecimalMark::Point) {
        Some(weight) if !text.contains([',', '/']) => Ok(weight),
        _ => Err(on_line(line, not_a_number(text))),
    }
}

/// The line of the first weight too many, or of the last weight if there are too few.
fn line_to_blame(section: &KeywordBlock, needed: u64) -> usize {
    let first_extra = usize::try_from(needed)
        .ok()
        .and_then(|index| section.words.get(index));
    first_extra
        .or(section.words.last())
        .map_or(section.line, |word| word.line)
}

/// The weights in the order of the file, with what it takes to find one.
struct ListedWeights {
    weights: Vec<BigRational>,
    layout: WeightLayout,
    /// For each city, the index of the first weight in its row.
    row_starts: Vec<usize>,
}

impl ListedWeights {
    fn new(weights: Vec<BigRational>, layout: WeightLayout, n: usize) -> Self {
        let mut row_starts = Vec::with_capacity(n);
        let mut start = 0;
        for row in 0..n {
            row_starts.push(start);
            start += layout.columns(row, n).len();
        }
        Self { weights, layout, row_starts }
    }

    /// The weight at this place in the matrix, if the layout lists it.
    fn get(&self, row: usize, column: usize) -> Option<&BigRational> {
        let columns = self.layout.columns(row, self.row_starts.len());
        if !columns.contains(&column) {
            return None;
        }
        Some(&self.weights[self.row_starts[row] + column - columns.start])
    }
}
