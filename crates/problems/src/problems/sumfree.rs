//! The largest subset of some integers in which there is no `a + b = c`.

use num_bigint::BigInt;
use sublists::Sublist;

use crate::engine::Problem;
use crate::limits::check_len;
use crate::list::BYTE_ORDER_MARK;
use crate::output::{Picture, Reading, Remarks};
use crate::parts::largest::{Largest, Property, marked};
use crate::parts::typed_list::BRACKETS_DROPPED;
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
    let numbers = read_integers(&input.xs).map_err(|fault| fault.about(Field::List))?;
    let property = IsSumFree::new(&numbers);

    let integer_count = count(numbers.len(), "integer");
    let sum_count = count(property.sums.len(), "sum");
    let mut remarks = Remarks::from(vec![format!("{integer_count}, with {sum_count}.")]);
    if input.xs.contains(['[', '(', '{']) {
        remarks.doubts.push(BRACKETS_DROPPED.into());
    }
    let reading = Reading {
        elements: property.names.clone(),
        remarks,
        ..Reading::default()
    };
    Ok(Problem::new(reading, Largest { property }))
}

/// Reads a list of integers. Other lists split `12` into two elements, but here it is one.
fn read_integers(xs: &str) -> Result<Vec<BigInt>, Fault> {
    let words: Vec<&str> = xs.split(is_separator).filter(|word| !word.is_empty()).collect();
    check_len(words.len(), "integer")?;
    words.into_iter().map(read_integer).collect()
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == BYTE_ORDER_MARK || ",;[](){}".contains(c)
}

fn read_integer(word: &str) -> Result<BigInt, Fault> {
    // `1,000` has been split into `1` and `000`.
    if word.len() == 3 && word.starts_with('0') {
        return Err(Fault::new(format!(
            "{} looks like part of a larger number. Write thousands without separators.",
            quote(word)
        )));
    }
    match number::parse(word, DecimalMark::Point) {
        // A point is refused even in a whole number, since `1.000` may mean a thousand.
        Some(number) if number.is_integer() && !word.contains('.') => Ok(number.to_integer()),
        _ => Err(Fault::new(format!("{} is not a whole number.", quote(word)))),
    }
}

/// The property that some of the numbers include no `a + b = c`.
struct IsSumFree {
    names: Vec<String>,
    /// The positions of every `a + b = c`. They need not differ, so `1 + 1 = 2` is one.
    sums: Vec<[usize; 3]>,
}

impl IsSumFree {
    fn new(numbers: &[BigInt]) -> Self {
        let n = numbers.len();
        let mut sums = Vec::new();
        for a in 0..n {
            for b in a..n {
                let sum = &numbers[a] + &numbers[b];
                let places_of_sum = (0..n).filter(|&c| numbers[c] == sum);
                sums.extend(places_of_sum.map(|c| [a, b, c]));
            }
        }
        let names = numbers.iter().map(BigInt::to_string).collect();
        Self { names, sums }
    }

    fn sum_within(&self, xs: Sublist) -> Option<&[usize; 3]> {
        self.sums.iter().find(|sum| sum.iter().all(|&x| xs.contains(x)))
    }
}

impl Property for IsSumFree {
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

    fn summary(&self, best: Sublist) -> String {
        let size = count(best.len(), "element");
        let subset = joined(best.pick(&self.names), ", ");
        format!("A largest sum-free subset has {size}: {{{subset}}}.")
    }

    fn picture(&self, best: Sublist) -> Picture {
        Picture::Rows(vec![marked(&self.names, |x| best.contains(x))])
    }
}
