//! Numbers, exactly as typed.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::text::is_digit;
use crate::words::quote;

const MAX_DIGITS: usize = 1000;
const MAX_EXPONENT: u32 = 400;

/// The hyphen, the minus sign and the en dash.
pub(super) const MINUS_SIGNS: [char; 3] = ['-', '−', '–'];

/// What stands between the whole part of a number and its decimals. The mark that is not chosen
/// may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    fn before_decimals(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    fn between_thousands(self) -> char {
        match self {
            Self::Point => ',',
            Self::Comma => '.',
        }
    }
}

/// Reads `-12`, `0.25`, `1e-3`, `2/3` or `1,234.5`.
pub(crate) fn parse(text: &str, mark: DecimalMark) -> Option<BigRational> {
    // Most cells are small integers, and this way is far quicker for them.
    if let Ok(small) = text.parse::<i64>() {
        return Some(BigInt::from(small).into());
    }
    if text.len() > MAX_DIGITS {
        return None;
    }
    if text.contains(|c| to_ascii(c) != c) {
        let ascii: String = text.chars().map(to_ascii).collect();
        return parse(&ascii, mark);
    }
    match text.strip_prefix(MINUS_SIGNS) {
        Some(magnitude) => Some(-parse_unsigned(magnitude, mark)?),
        None => parse_unsigned(text.strip_prefix('+').unwrap_or(text), mark),
    }
}

/// Why [`parse`] refused `text`, as the cause in a message.
pub(crate) fn not_a_number(text: &str) -> String {
    if text.is_empty() {
        return "a cell is empty where a number belongs.".into();
    }
    // Rust reads `inf` and `NaN` as floats too, but they have no digits.
    let is_past_limits = text.parse::<f64>().is_ok() && text.contains(is_digit);
    let text = quote(text);
    if is_past_limits {
        format!(
            "{text} is not a number within the limits of {MAX_DIGITS} digits \
            and exponents to {MAX_EXPONENT}."
        )
    } else {
        format!("{text} is not a number.")
    }
}

/// The ASCII form of a full-width character from `！` to `～`.
pub(super) fn from_full_width(c: char) -> char {
    shifted(c, '！', '!')
}

/// Turns full-width, Arabic, Persian and Devanagari digits, and full-width signs, into ASCII.
fn to_ascii(c: char) -> char {
    match c {
        '＋'..='／' | '０'..='９' => from_full_width(c),
        '٠'..='٩' => shifted(c, '٠', '0'),
        '۰'..='۹' => shifted(c, '۰', '0'),
        '०'..='९' => shifted(c, '०', '0'),
        '٫' => '.',
        _ => c,
    }
}

/// The character that lies as far after `new_start` as `c` lies after `old_start`.
fn shifted(c: char, old_start: char, new_start: char) -> char {
    let offset = u32::from(c) - u32::from(old_start);
    char::from_u32(u32::from(new_start) + offset).unwrap_or(c)
}

fn parse_unsigned(text: &str, mark: DecimalMark) -> Option<BigRational> {
    let Some((numerator, denominator)) = text.split_once('/') else {
        return parse_decimal(text, mark);
    };
    let numerator = parse_digits(numerator.trim())?;
    let denominator = parse_digits(denominator.trim())?;
    if denominator.is_zero() {
        return None;
    }
    Some(BigRational::new(numerator, denominator))
}

fn parse_decimal(text: &str, mark: DecimalMark) -> Option<BigRational> {
    let (text, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent: i32 = exponent.parse().ok()?;
    if exponent.unsigned_abs() > MAX_EXPONENT {
        return None;
    }

    // `12.5e3` is 125 × 10².
    let (whole, decimals) = text.split_once(mark.before_decimals()).unwrap_or((text, ""));
    let significand = parse_digits(&(ungrouped(whole, mark)? + decimals))?;
    let exponent = exponent - decimals.len() as i32;
    let power = BigInt::from(10).pow(exponent.unsigned_abs());
    if exponent < 0 {
        Some(BigRational::new(significand, power))
    } else {
        Some((significand * power).into())
    }
}

/// The whole part of a number without the marks between its thousands. It is `None` if there are
/// such marks in the wrong places.
fn ungrouped(whole: &str, mark: DecimalMark) -> Option<String> {
    let group_marks = [mark.between_thousands(), ' ', '\u{A0}', '\u{202F}', '\'', '’'];
    let groups: Vec<&str> = whole.split(group_marks).collect();
    let (first, rest) = groups.split_first()?;
    let is_in_thousands = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && rest.iter().all(|group| group.len() == 3);
    (rest.is_empty() || is_in_thousands).then(|| groups.concat())
}

fn parse_digits(text: &str) -> Option<BigInt> {
    // `BigInt` itself would also accept a sign and underscores.
    if !text.chars().all(is_digit) {
        return None;
    }
    text.parse().ok()
}
