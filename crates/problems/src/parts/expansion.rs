//! Expansion along the last column, which gives permanents and, with signs, determinants.

use num_bigint::BigInt;
use num_traits::{One, Signed};
use sublists::Sublist;

use crate::engine::{Conclusion, Lookup, Node, Problem, Recurrence, with_dropped};
use crate::exact::{Integer, Scale, factorial, narrowest};
use crate::fast::Square;
use crate::limits::check_len;
use crate::protocol::{Picture, Reading};
use crate::read::entries::Entries;
use crate::read::matrix;
use crate::words::operand;
use crate::{Fault, Field};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Signs {
    Plus,
    Alternating,
}

pub(crate) fn read(text: &str, signs: Signs) -> Result<Problem, Fault> {
    let matrix = matrix::read(text, Entries::Numbers)?;
    let n = matrix.rows.len();
    check_len(n, "row").map_err(|fault| fault.about(Field::Text))?;
    let scale = Scale::new(matrix.entries.iter().flatten(), matrix.style)?;
    let scaled = Vec::from_iter(matrix.entries.iter().flatten().map(|entry| scale.apply(entry)));
    let cells = scaled.chunks(n).map(|row| row.iter().map(|a| scale.show(a)).collect()).collect();
    let (rows, columns) = (matrix.rows.clone(), matrix.columns);
    let picture = Picture::Grid { rows, columns, cells, chosen: vec![] };
    let reading = Reading {
        elements: matrix.rows,
        understood: matrix.notes,
        picture: Some(picture.clone()),
        ..Reading::default()
    };
    let bound = bound(&scaled, n);
    Ok(narrowest!(bound, N => {
        let a = Square::new(n, |i, j| N::narrow(&scaled[i * n + j]));
        Problem::new(reading, Expansion { a, signs, scale, picture, bytes: N::bytes(&bound) })
    }))
}

/// Every partial sum is some of the `n!` products, each with at most one entry of every row.
fn bound(entries: &[BigInt], n: usize) -> BigInt {
    let rows = || entries.chunks(n).map(|row| row.iter().map(BigInt::abs));
    let by_sums: BigInt = rows().map(|row| row.sum::<BigInt>().max(BigInt::one())).product();
    let by_largest: BigInt = rows().map(|row| row.fold(BigInt::one(), Ord::max)).product();
    by_sums.min(by_largest * factorial(n))
}

struct Expansion<N> {
    a: Square<N>,
    signs: Signs,
    scale: Scale,
    picture: Picture,
    bytes: u64,
}

impl<N> Expansion<N> {
    fn subtracts(&self, term: usize) -> bool {
        self.signs == Signs::Alternating && term % 2 == 1
    }
}

impl<N: Integer> Recurrence for Expansion<N> {
    type Value = N;

    fn f(&self, x: usize) -> Result<N, Fault> {
        Ok(self.a[(x, 0)].clone())
    }

    fn g(&self, ys: &[N], xs: Sublist) -> Result<N, Fault> {
        let mut sum = N::zero();
        for (term, (minor, x)) in with_dropped(ys, xs).enumerate() {
            let product = self.a[(x, ys.len() - 1)].times(minor);
            if self.subtracts(term) { sum -= product } else { sum += product }
        }
        Ok(sum)
    }

    fn show(&self, y: &N, xs: Sublist) -> String {
        self.scale.show_product(y, xs.len())
    }

    fn explain(&self, Node { xs, y, ys }: &Node<N>) -> Vec<String> {
        let terms = with_dropped(ys, *xs).enumerate().map(|(term, (minor, x))| {
            let sign = if term == 0 {
                "="
            } else if self.subtracts(term) {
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
        let value = self.show(&h(whole)?.y, whole);
        let name = if self.signs == Signs::Plus { "permanent" } else { "determinant" };
        let summary = format!("The {name} is {value}.");
        let mut conclusion = Conclusion::plain(value, summary);
        conclusion.solution.picture = Some(self.picture.clone());
        Ok(conclusion)
    }

    fn bytes(&self) -> u64 {
        self.bytes
    }
}
