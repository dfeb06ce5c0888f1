//! What may stand beside a number: a unit, a currency, or degrees with a side of the compass.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::number::{self, DecimalMark, MINUS_SIGNS};

/// The ways to write one unit, in lower case. The first is the one that remarks use.
type Spellings = &'static [&'static str];

/// The units that stand after their number. Only known units are accepted, so that a typo such as
/// `4o` is not read as a number.
const MEASURES: &[Spellings] = &[
    &["km", "kms", "kilometres", "kilometers"],
    &["m", "metres", "meters"],
    &["cm"],
    &["mm"],
    &["mi", "mile", "miles"],
    &["nmi", "nm"],
    &["ft", "feet"],
    &["yd", "yards"],
    &["ms"],
    &["s", "sec", "secs", "seconds"],
    &["min", "mins", "minute", "minutes"],
    &["h", "hr", "hrs", "hour", "hours"],
    &["d", "day", "days"],
    &["week", "weeks"],
    &["kg"],
    &["lb", "lbs"],
    &["pt", "pts", "points"],
    &["%"],
];

/// The units that may stand before or after their number.
const CURRENCIES: &[Spellings] = &[
    &["$", "usd", "us$"],
    &["€", "eur", "euro", "euros"],
    &["£", "gbp"],
    &["¥", "￥", "jpy", "円", "元"],
    &["₹", "inr", "rs"],
    &["chf"],
    &["kr", "sek", "nok", "dkk"],
    &["zł", "pln"],
    &["r$", "brl"],
];

/// What stands after the degrees, the minutes and the seconds of an angle.
const ANGLE_MARKS: [char; 9] = ['°', 'º', '\'', '′', '’', '"', '″', '”', ' '];

/// No word is joined to a cell of this many bytes, so that a long line cannot become one cell.
const MAX_JOINED_BYTES: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    Named(&'static str),
    /// The axis is known if a letter of the compass stands beside the number.
    Degrees(Option<Axis>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Axis {
    North,
    East,
}

impl Unit {
    pub fn named(word: &str) -> Option<Self> {
        find(MEASURES, word).or_else(|| find(CURRENCIES, word))
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Named(symbol) => symbol,
            Self::Degrees(_) => "°",
        }
    }
}

fn find(units: &[Spellings], word: &str) -> Option<Unit> {
    let word = word.trim().trim_end_matches('.').to_lowercase();
    let spellings = units.iter().find(|spellings| spellings.contains(&word.as_str()))?;
    Some(Unit::Named(spellings[0]))
}

/// A number, and its unit if it has one.
pub(super) struct Quantity {
    pub number: BigRational,
    pub unit: Option<Unit>,
}

impl Quantity {
    /// Reads a plain number, or one such as `21 km`, `-$3.50`, `($3.50)`, `2.59° W` or
    /// `59°54'36"N`.
    pub fn parse(text: &str, mark: DecimalMark) -> Option<Self> {
        if let Some(number) = number::parse(text, mark) {
            return Some(Self { number, unit: None });
        }

        let Surroundings { before, digits, after, is_negative } = Surroundings::of(text)?;
        let unit = match (before, after) {
            ("", _) => Unit::named(after),
            (_, "") => find(CURRENCIES, before),
            _ => None,
        };
        let mut quantity = if unit.is_some() {
            Self { number: number::parse(digits, mark)?, unit }
        } else {
            parse_angle(&format!("{before}{after}"), digits, mark)?
        };
        if is_negative {
            quantity.number = -quantity.number.abs();
        }
        Some(quantity)
    }
}

/// A cell, cut before its first digit and after its last.
struct Surroundings<'a> {
    /// What stands before the digits, apart from a sign.
    before: &'a str,
    digits: &'a str,
    after: &'a str,
    is_negative: bool,
}

impl<'a> Surroundings<'a> {
    fn of(text: &'a str) -> Option<Self> {
        let mut start = text.find(char::is_numeric)?;
        // The point of `$.50` belongs to the number.
        if text[..start].ends_with('.') {
            start -= 1;
        }
        let end = text.trim_end_matches(|c: char| !c.is_numeric()).len();
        let mut before = &text[..start];
        let mut after = &text[end..];
        let mut is_negative = before.contains(MINUS_SIGNS);

        // Accountants write a negative amount in brackets.
        if let Some(inner_before) = before.strip_prefix('(')
            && let Some(inner_after) = after.strip_suffix(')')
        {
            before = inner_before;
            after = inner_after;
            is_negative = true;
        }
        Some(Self {
            before: before.trim_matches(['-', '−', '–', '+', ' ', '\u{A0}']),
            digits: &text[start..end],
            after: after.trim(),
            is_negative,
        })
    }
}

/// Reads degrees, perhaps with minutes and seconds. `around` is what stands before and after the
/// `digits`.
fn parse_angle(around: &str, digits: &str, mark: DecimalMark) -> Option<Quantity> {
    let (axis, sign) = match around.trim_matches(ANGLE_MARKS) {
        "" => (None, 1),
        "N" => (Some(Axis::North), 1),
        "S" => (Some(Axis::North), -1),
        "E" => (Some(Axis::East), 1),
        "W" => (Some(Axis::East), -1),
        _ => return None,
    };

    // `S1` and `W2` are names, so a letter makes an angle only of a number with decimals.
    let has_degree_sign = around.contains(['°', 'º']) || digits.contains(['°', 'º']);
    let is_decimal_with_side = axis.is_some() && digits.contains(['.', ',']);
    if !has_degree_sign && !is_decimal_with_side {
        return None;
    }

    let parts: Vec<BigRational> = digits
        .split(ANGLE_MARKS)
        .filter(|part| !part.is_empty())
        .map(|part| number::parse(part, mark))
        .collect::<Option<_>>()?;
    let sixty = BigRational::from(BigInt::from(60));
    if parts.len() > 3 || parts[1..].iter().any(|part| *part > sixty) {
        return None;
    }
    let mut degrees = BigRational::default();
    for part in parts.iter().rev() {
        degrees = part + degrees / &sixty;
    }
    Some(Quantity {
        number: degrees * BigInt::from(sign),
        unit: Some(Unit::Degrees(axis)),
    })
}

/// Where spaces separate the cells, `21 km` and `2.59° W` have been cut in two. This joins them.
pub(super) fn rejoin(words: Vec<String>) -> Vec<String> {
    let has_latitude = words.iter().any(|word| word == "N" || word == "S");
    let has_longitude = words.iter().any(|word| word == "E" || word == "W");
    let is_place = has_latitude && has_longitude;

    let mut cells: Vec<String> = Vec::new();
    for word in words {
        if let Some(cell) = cells.last_mut()
            && cell.len() < MAX_JOINED_BYTES
            && continues(cell, &word, is_place)
        {
            cell.push(' ');
            cell.push_str(&word);
        } else {
            cells.push(word);
        }
    }
    cells
}

/// Whether `word` belongs to the `cell` before it. A row `is_place` if it has a letter of the
/// compass for each axis.
fn continues(cell: &str, word: &str, is_place: bool) -> bool {
    let is_side = "NSEW".contains(word);
    match cell.chars().next_back() {
        Some('°' | '\'' | '′' | '″') if word.len() == 1 => is_side,
        // Minutes follow degrees, and seconds follow minutes.
        Some('°' | '\'' | '′') => !word.contains('°') && word.contains(['\'', '′', '″']),
        Some(last) if last.is_numeric() && is_place && cell.contains('.') => is_side,
        Some(last) if last.is_numeric() => {
            // A letter alone, such as `d`, is more likely a name than a unit.
            let could_be_unit = word.len() > 1 || word == "%";
            could_be_unit && Unit::named(word).is_some()
        }
        _ => false,
    }
}
