use num_bigint::BigInt;
use sublists::Sublist;

use crate::engine::Problem;
use crate::limits::check_len;
use crate::parts::BRACKETS_DROPPED;
use crate::parts::largest::{Largest, Property, marked};
use crate::protocol::{Picture, Reading, Remarks};
use crate::read::number::{self, DecimalMark};
use crate::words::{count, joined, operand, quote};
use crate::{About, Declarations, Example, Fault, Field, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "sumfree",
    name: "Sum-free subset",
    story: "Pick as many of these weights as you can, so that no two, even of one kind, balance a \
        third. `h` of a sublist is the size of its largest subset with no `a + b = c`.",
    f: "1, or 0 if x is 0",
    g: "k if S is sum-free, else max ys",
    caveat: "",
    source: Source::List,
    help: "Type whole numbers, with commas or spaces between them.",
    examples: &[
        Example::list("Five weights", "1, 2, 3, 5, 8"),
        Example::list("One to eighteen", "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18"),
    ],
    declares: Declarations { elements_are_integers: true, ..Declarations::NONE },
};

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let numbers = integers(&input.xs).map_err(|fault| fault.about(Field::List))?;
    let n = numbers.len();
    let pairs = (0..n).flat_map(|a| (a..n).map(move |b| (a, b)));
    let triples = pairs.flat_map(|(a, b)| (0..n).map(move |c| [a, b, c]));
    let sums = triples
        .filter(|&[a, b, c]| &numbers[a] + &numbers[b] == numbers[c])
        .collect();
    let numbers = Numbers {
        names: numbers.iter().map(BigInt::to_string).collect(),
        sums,
    };
    let mut remarks = Remarks::from(vec![format!(
        "{}, with {}.",
        count(n, "integer"),
        count(numbers.sums.len(), "sum")
    )]);
    remarks
        .doubts
        .extend(input.xs.contains(['[', '(', '{']).then(|| BRACKETS_DROPPED.into()));
    let reading = Reading {
        elements: numbers.names.clone(),
        remarks,
        ..Reading::default()
    };
    Ok(Problem::new(reading, Largest(numbers)))
}

/// Unlike other lists, `12` is one element.
fn integers(xs: &str) -> Result<Vec<BigInt>, Fault> {
    let is_gap = |c: char| c.is_whitespace() || ",;[](){}\u{FEFF}".contains(c);
    let words = Vec::from_iter(xs.split(is_gap).filter(|word| !word.is_empty()));
    check_len(words.len(), "integer")?;
    let integer = |word: &str| match number::parse(word, DecimalMark::Point) {
        _ if word.len() == 3 && word.starts_with('0') => Err(Fault::new(format!(
            "{} looks like part of a larger number. Write thousands without separators.",
            quote(word)
        ))),
        Some(number) if number.is_integer() && !word.contains('.') => Ok(number.to_integer()),
        _ => Err(Fault::new(format!("{} is not a whole number.", quote(word)))),
    };
    words.into_iter().map(integer).collect()
}

struct Numbers {
    names: Vec<String>,
    /// The positions of every `a + b = c`.
    sums: Vec<[usize; 3]>,
}

impl Numbers {
    fn sum_within(&self, xs: Sublist) -> Option<&[usize; 3]> {
        self.sums.iter().find(|sum| sum.iter().all(|&x| xs.contains(x)))
    }
}

impl Property for Numbers {
    const LONGEST_COUNTEREXAMPLE: usize = 3;

    fn holds(&self, xs: Sublist) -> bool {
        self.sum_within(xs).is_none()
    }

    fn reason(&self, xs: Sublist) -> String {
        let Some(sum) = self.sum_within(xs) else {
            return "it has no a + b = c".into();
        };
        let [a, b, c] = sum.map(|x| self.names[x].clone());
        format!("{a} + {} = {c}", operand(b))
    }

    fn describe(&self, best: Sublist) -> (String, Picture) {
        let (size, subset) = (count(best.len(), "element"), joined(best.pick(&self.names), ", "));
        let picture = Picture::Rows(vec![marked(&self.names, |x| best.contains(x))]);
        (format!("A largest sum-free subset has {size}: {{{subset}}}."), picture)
    }
}
