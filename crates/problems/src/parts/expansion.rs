//! Expansion along the last column, which gives permanents and, with signs, determinants.

use num_bigint::BigInt;
use num_traits::{One, Signed};
use sublists::recurrence::{Form, Run, Subsets, Sum};
use sublists::{Error, Sublist};

use crate::engine::{
    Conclusion, Lookup, Node, Problem, Recurrence, Report, memory_of, reporting, with_dropped,
};
use crate::exact::{Integer, Scale, narrowest};
use crate::fast::Square;
use crate::limits::check_len;
use crate::output::{Picture, Reading, Solution};
use crate::read::matrix::{self, Entries};
use crate::words::operand;
use crate::{Fault, Field};

/// The bits after the binary point in the weights of [`bound`].
const WEIGHT_BITS: usize = 10;

/// Reads a square matrix, for its determinant if `SIGNED` and otherwise for its permanent.
pub(crate) fn read<const SIGNED: bool>(text: &str) -> Result<Problem, Fault> {
    let matrix = matrix::read(text, Entries::Numbers, None)?;
    let n = matrix.rows.len();
    check_len(n, "row").map_err(|fault| fault.about(Field::Text))?;

    // A matrix of numbers has no gaps, so `flatten` drops nothing.
    let entries = matrix.entries.iter().flatten();
    let scale = Scale::new(entries.clone(), matrix.style)?;
    let scaled: Vec<BigInt> = entries.map(|entry| scale.apply(entry)).collect();

    let cells = scaled
        .chunks(n)
        .map(|row| row.iter().map(|entry| scale.show(entry)).collect())
        .collect();
    let picture = Picture::Grid {
        rows: matrix.rows.clone(),
        columns: matrix.columns,
        cells,
        chosen: vec![],
    };
    let reading = Reading {
        elements: matrix.rows,
        remarks: matrix.remarks,
        picture: Some(picture.clone()),
        ..Reading::default()
    };

    let bound = bound(&scaled, n);
    Ok(narrowest!(bound, N => {
        let entries = Square::new(n, |i, j| N::narrow(&scaled[i * n + j]));
        let bytes = N::bytes(&bound);
        Problem::new(reading, Expansion::<N, SIGNED> { entries, scale, picture, bytes })
    }))
}

/// A bound on the size of every number that the expansion meets.
///
/// Each such number is at most the permanent of the absolute values in some of the rows. Soules's
/// bound on a permanent is a product with one factor for each row.
fn bound(entries: &[BigInt], n: usize) -> BigInt {
    let product: BigInt = entries.chunks(n).map(soules_factor).product();
    product >> (WEIGHT_BITS * n)
}

/// A row's factor in Soules's bound, in units of `2^-WEIGHT_BITS`. It is a weighted sum of the
/// row's absolute values, from the largest down.
fn soules_factor(row: &[BigInt]) -> BigInt {
    let mut sizes: Vec<BigInt> = row.iter().map(BigInt::abs).collect();
    sizes.sort_by(|a, b| b.cmp(a));
    let sum: BigInt = sizes
        .iter()
        .enumerate()
        .map(|(k, size)| size * soules_weight(k))
        .sum();

    // A row of zeros must not lower the bound, which also covers the sublists without that row.
    sum.max(BigInt::one() << WEIGHT_BITS)
}

/// The weight of the entry that has `k` larger ones in its row, in units of `2^-WEIGHT_BITS`.
fn soules_weight(k: usize) -> u32 {
    let weight = if k == 0 {
        1.0
    } else {
        root_of_factorial(k + 1) - root_of_factorial(k)
    };
    // Rounding up keeps the bound safe.
    (weight * f64::from(1 << WEIGHT_BITS)) as u32 + 1
}

/// The `k`th root of `k!`.
fn root_of_factorial(k: usize) -> f64 {
    (1..=k).map(|i| (i as f64).powf(1.0 / k as f64)).product()
}

/// The value of a sublist of `k` rows is their permanent or determinant in the first `k` columns.
///
/// `SIGNED` is a constant so that the permanent's inner loop does not test for signs.
struct Expansion<N, const SIGNED: bool> {
    entries: Square<N>,
    scale: Scale,
    picture: Picture,
    /// The memory that one value takes.
    bytes: u64,
}

impl<N: Integer, const SIGNED: bool> Expansion<N, SIGNED> {
    /// Whether the term of row `x` is subtracted in the expansion of the rows `xs`.
    #[inline(always)]
    fn subtracts(x: usize, xs: Sublist) -> bool {
        // The last row is added, and signs alternate from there up. This counts `x` and the rows
        // after it.
        SIGNED && (xs.bits() >> x).count_ones().is_multiple_of(2)
    }

    /// The term in which row `x` takes the last of `size` columns, as a function of its minor.
    fn term(&self, x: usize, size: usize) -> impl Fn(N, Sublist) -> N + use<N, SIGNED> {
        let entry = self.entries[(x, size - 1)].clone();
        move |minor, xs| {
            let product = entry.times(&minor);
            if Self::subtracts(x, xs) { -product } else { product }
        }
    }

    fn run(&self) -> Run<'_, impl Form<Total = N, Error = Error>> {
        let rows = Subsets::with_sublists(self.entries.size());
        rows.steps(Sum, N::one(), |x, size| self.term(x, size))
    }

    fn describe(&self, y: &N, whole: Sublist) -> Solution {
        let name = if SIGNED { "determinant" } else { "permanent" };
        let value = self.show(y, whole);
        Solution {
            summary: format!("The {name} is {value}."),
            value,
            witness: None,
            picture: Some(self.picture.clone()),
        }
    }
}

impl<N: Integer, const SIGNED: bool> Recurrence for Expansion<N, SIGNED> {
    type Value = N;

    fn f(&self, x: usize) -> Result<N, Fault> {
        // The minor of a single row is the empty matrix, whose value is 1.
        self.g(&[N::one()], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[N], xs: Sublist) -> Result<N, Fault> {
        let mut sum = N::zero();
        for (minor, x) in with_dropped(ys, xs) {
            let term = self.term(x, ys.len());
            sum += term(minor.clone(), xs);
        }
        Ok(sum)
    }

    fn show(&self, y: &N, xs: Sublist) -> String {
        // Every term is a product of one scaled entry from each row.
        self.scale.show_product(y, xs.len())
    }

    fn explain(&self, node: &Node<N>, _: Lookup<N>) -> Vec<String> {
        let xs = node.xs;
        let mut line = String::new();
        for (minor, x) in with_dropped(&node.ys, xs) {
            // The first term is that of the last row, which is never subtracted.
            let sign = if line.is_empty() {
                "="
            } else if Self::subtracts(x, xs) {
                "−"
            } else {
                "+"
            };
            let entry = operand(self.scale.show(&self.entries[(x, xs.len() - 1)]));
            let minor = operand(self.show(minor, xs.without(x)));
            line += &format!("{sign} {entry}·{minor} ");
        }
        vec![format!("{line}= {}", self.show(&node.y, xs))]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<N>) -> Result<Conclusion, Fault> {
        let solution = self.describe(&h(whole)?.y, whole);
        Ok(Conclusion { solution, trail: vec![] })
    }

    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        let value = reporting(self.run(), report).value()?;
        Ok(self.describe(&value, whole))
    }

    fn memory(&self, _: usize) -> u64 {
        memory_of(&self.run(), self.bytes)
    }

    fn bytes(&self) -> u64 {
        self.bytes
    }
}
