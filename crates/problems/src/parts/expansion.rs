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
use crate::protocol::{Picture, Reading, Solution};
use crate::read::matrix::{self, Entries};
use crate::words::operand;
use crate::{Fault, Field};

/// `SIGNED` makes it the determinant.
pub(crate) fn read<const SIGNED: bool>(text: &str) -> Result<Problem, Fault> {
    let matrix = matrix::read(text, Entries::Numbers, None)?;
    let n = matrix.rows.len();
    check_len(n, "row").map_err(|fault| fault.about(Field::Text))?;
    let scale = Scale::new(matrix.entries.iter().flatten(), matrix.style)?;
    let scaled = Vec::from_iter(matrix.entries.iter().flatten().map(|entry| scale.apply(entry)));
    let cells = scaled
        .chunks(n)
        .map(|row| row.iter().map(|a| scale.show(a)).collect())
        .collect();
    let (rows, columns) = (matrix.rows.clone(), matrix.columns);
    let picture = Picture::Grid { rows, columns, cells, chosen: vec![] };
    let reading = Reading {
        elements: matrix.rows,
        remarks: matrix.remarks,
        picture: Some(picture.clone()),
        ..Reading::default()
    };
    let bound = bound(&scaled, n);
    Ok(narrowest!(bound, N => {
        let a = Square::new(n, |i, j| N::narrow(&scaled[i * n + j]));
        Problem::new(reading, Expansion::<N, SIGNED> { a, scale, picture, bytes: N::bytes(&bound) })
    }))
}

/// No partial sum is past the permanent of the entries' sizes. Soules's bound on that is a product
/// over the rows: each, sorted from its largest entry down, weighted by the steps of `(k!)^(1/k)`.
fn bound(entries: &[BigInt], n: usize) -> BigInt {
    const BITS: usize = 10;
    let root = |k: usize| (1..=k).map(|i| (i as f64).powf(1.0 / k as f64)).product::<f64>();
    let step = |k| if k == 0 { 1.0 } else { root(k + 1) - root(k) };
    let rounded_up = |k| (step(k) * f64::from(1 << BITS)) as u32 + 1;
    let factor = |row: &[BigInt]| {
        let mut sizes = Vec::from_iter(row.iter().map(BigInt::abs));
        sizes.sort_by(|a, b| b.cmp(a));
        let sum: BigInt = sizes.iter().enumerate().map(|(k, size)| size * rounded_up(k)).sum();
        sum.max(BigInt::one() << BITS)
    };
    entries.chunks(n).map(factor).product::<BigInt>() >> (BITS * n)
}

struct Expansion<N, const SIGNED: bool> {
    a: Square<N>,
    scale: Scale,
    picture: Picture,
    bytes: u64,
}

impl<N: Integer, const SIGNED: bool> Expansion<N, SIGNED> {
    /// Signs alternate from the last row up.
    #[inline(always)]
    fn subtracts(x: usize, xs: Sublist) -> bool {
        SIGNED && (xs.bits() >> x).count_ones().is_multiple_of(2)
    }

    /// The term in which row `x` takes the last column.
    fn term(&self, x: usize, size: usize) -> impl Fn(N, Sublist) -> N + use<N, SIGNED> {
        let entry = self.a[(x, size - 1)].clone();
        move |minor, xs| {
            let product = entry.times(&minor);
            if Self::subtracts(x, xs) { -product } else { product }
        }
    }

    fn run(&self) -> Run<'_, impl Form<Total = N, Error = Error>> {
        Subsets::with_sublists(self.a.size()).steps(Sum, N::one(), |x, size| self.term(x, size))
    }

    fn describe(&self, y: &N, whole: Sublist) -> Solution {
        let value = self.show(y, whole);
        let summary =
            format!("The {} is {value}.", if SIGNED { "determinant" } else { "permanent" });
        Solution {
            value,
            witness: None,
            summary,
            picture: Some(self.picture.clone()),
        }
    }
}

impl<N: Integer, const SIGNED: bool> Recurrence for Expansion<N, SIGNED> {
    type Value = N;

    fn f(&self, x: usize) -> Result<N, Fault> {
        self.g(&[N::one()], Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[N], xs: Sublist) -> Result<N, Fault> {
        let terms =
            with_dropped(ys, xs).map(|(minor, x)| self.term(x, ys.len())(minor.clone(), xs));
        Ok(terms.fold(N::zero(), N::add))
    }

    fn show(&self, y: &N, xs: Sublist) -> String {
        self.scale.show_product(y, xs.len())
    }

    fn explain(&self, Node { xs, y, ys }: &Node<N>, _: Lookup<N>) -> Vec<String> {
        let terms = with_dropped(ys, *xs).enumerate().map(|(term, (minor, x))| {
            let sign = if term == 0 {
                "="
            } else if Self::subtracts(x, *xs) {
                "−"
            } else {
                "+"
            };
            let entry = operand(self.scale.show(&self.a[(x, ys.len() - 1)]));
            format!("{sign} {entry}·{} ", operand(self.show(minor, xs.without(x))))
        });
        vec![format!("{}= {}", String::from_iter(terms), self.show(y, *xs))]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<N>) -> Result<Conclusion, Fault> {
        Ok(Conclusion {
            solution: self.describe(&h(whole)?.y, whole),
            trail: vec![],
        })
    }

    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        Ok(self.describe(&reporting(self.run(), report).value()?, whole))
    }

    fn memory(&self, _: usize) -> u64 {
        memory_of(&self.run(), self.bytes)
    }

    fn bytes(&self) -> u64 {
        self.bytes
    }
}
