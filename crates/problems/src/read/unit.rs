//! What may stand beside a number: a unit, a currency, or degrees with a side of the compass.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::number::{self, DecimalMark};

/// The spellings of each unit. Any other letters make a word, so that a typo is no number.
#[rustfmt::skip]
const UNITS: [&[&str]; 27] = [
    &["km", "kms", "kilometres", "kilometers"], &["m", "metres", "meters"], &["cm"], &["mm"],
    &["mi", "mile", "miles"], &["nmi", "nm"], &["ft", "feet"], &["yd", "yards"],
    &["ms"], &["s", "sec", "secs", "seconds"], &["min", "mins", "minute", "minutes"],
    &["h", "hr", "hrs", "hour", "hours"], &["d", "day", "days"], &["week", "weeks"],
    &["kg"], &["lb", "lbs"], &["pt", "pts", "points"], &["%"],
    &["$", "usd", "us$"], &["€", "eur", "euro", "euros"], &["£", "gbp"], &["¥", "￥", "jpy", "円", "元"],
    &["₹", "inr", "rs"], &["chf"], &["kr", "sek", "nok", "dkk"], &["zł", "pln"], &["r$", "brl"],
];
/// These units may also stand before the number.
const FIRST_CURRENCY: usize = 18;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    Named(&'static str),
    /// With the axis, if a letter of the compass tells it.
    Degrees(Option<Axis>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Axis {
    North,
    East,
}

impl Unit {
    pub fn named(word: &str) -> Option<Self> {
        find(&UNITS, word)
    }

    pub fn symbol(self) -> &'static str {
        if let Self::Named(symbol) = self { symbol } else { "°" }
    }
}

fn find(units: &[&'static [&'static str]], word: &str) -> Option<Unit> {
    let word = word.trim().trim_end_matches('.').to_lowercase();
    units
        .iter()
        .find(|spellings| spellings.contains(&&*word))
        .map(|spellings| Unit::Named(spellings[0]))
}

/// Reads `21 km`, `-$3.50`, `($3.50)`, `2.59° W` or `59°54'36"N`.
pub(super) fn parse(text: &str, mark: DecimalMark) -> Option<(BigRational, Unit)> {
    let (start, last) =
        (text.find(char::is_numeric)?, text.rmatch_indices(char::is_numeric).next()?);
    let start = start - usize::from(text[..start].ends_with('.'));
    let end = last.0 + last.1.len();
    let (before, digits, after) = (&text[..start], &text[start..end], &text[end..]);
    let is_owed = before.starts_with('(') && after.ends_with(')');
    let (before, after) = if is_owed {
        (&before[1..], &after[..after.len() - 1])
    } else {
        (before, after)
    };
    let is_negative = is_owed || before.contains(['-', '−', '–']);
    let (before, after) = (before.trim_matches(['-', '−', '–', '+', ' ', '\u{A0}']), after.trim());
    let unit = match (before, after) {
        ("", after) => find(&UNITS, after),
        (before, "") => find(&UNITS[FIRST_CURRENCY..], before),
        _ => None,
    };
    let (size, unit) = match unit {
        Some(unit) => (number::parse(digits, mark)?, unit),
        None => degrees(&format!("{before}{after}"), digits, mark)?,
    };
    Some((if is_negative { -size.abs() } else { size }, unit))
}

/// `around` is what stands before and after the `digits`.
fn degrees(around: &str, digits: &str, mark: DecimalMark) -> Option<(BigRational, Unit)> {
    const MARKS: [char; 9] = ['°', 'º', '\'', '′', '’', '"', '″', '”', ' '];
    let (axis, sign) = match around.trim_matches(MARKS) {
        "" => (None, 1),
        "N" => (Some(Axis::North), 1),
        "S" => (Some(Axis::North), -1),
        "E" => (Some(Axis::East), 1),
        "W" => (Some(Axis::East), -1),
        _ => return None,
    };
    // `S1` and `W2` are names.
    let is_marked = [around, digits].iter().any(|text| text.contains(['°', 'º']));
    let parts = digits
        .split(MARKS)
        .filter(|part| !part.is_empty())
        .map(|part| number::parse(part, mark));
    let parts = parts
        .collect::<Option<Vec<_>>>()
        .filter(|_| is_marked || (axis.is_some() && digits.contains(['.', ','])))?;
    let sixty = BigRational::from(BigInt::from(60));
    let size = parts
        .iter()
        .rev()
        .fold(BigRational::default(), |rest, part| part + rest / &sixty);
    let is_sound = parts.len() <= 3 && parts[1..].iter().all(|part| *part <= sixty);
    is_sound.then(|| (size * BigInt::from(sign), Unit::Degrees(axis)))
}

/// Where spaces part the cells, `21 km` and `2.59° W` have been cut in two.
pub(super) fn rejoin(words: Vec<String>) -> Vec<String> {
    let has = |sides: [&str; 2]| words.iter().any(|word| sides.contains(&&**word));
    let is_place = has(["N", "S"]) && has(["E", "W"]);
    let mut cells: Vec<String> = Vec::new();
    for word in words {
        let belongs_to = |last: &String| match last.chars().next_back() {
            Some('°' | '\'' | '′' | '″') if word.len() == 1 => "NSEW".contains(&word),
            Some('°' | '\'' | '′') => !word.contains('°') && word.contains(['\'', '′', '″']),
            Some(c) if c.is_numeric() && is_place && last.contains('.') => "NSEW".contains(&word),
            Some(c) if c.is_numeric() => {
                (word.len() > 1 || word == "%") && find(&UNITS, &word).is_some()
            }
            _ => false,
        };
        match cells.last_mut().filter(|last| last.len() < 40 && belongs_to(last)) {
            Some(last) => *last = format!("{last} {word}"),
            None => cells.push(word),
        }
    }
    cells
}
