//! Numbers, exactly as typed.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use crate::words::quote;

const MAX_DIGITS: usize = 1000;
const MAX_EXPONENT: u32 = 400;

/// What parts whole numbers from decimals. The other one may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
}

/// Reads `-12`, `0.25`, `1e-3`, `2/3` or `1,234.5`.
pub(crate) fn parse(text: &str, mark: DecimalMark) -> Option<BigRational> {
    if let Ok(small) = text.parse::<i64>() {
        return Some(BigInt::from(small).into());
    }
    if text.len() > MAX_DIGITS {
        return None;
    }
    if text.contains(|c| narrow(c) != c) {
        return parse(&String::from_iter(text.chars().map(narrow)), mark);
    }
    let (negative, text) = match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let magnitude = match text.split_once('/') {
        Some((above, below)) => {
            let below = digits(below.trim()).filter(|below| !below.is_zero())?;
            BigRational::new(digits(above.trim())?, below)
        }
        None => decimal(text, mark)?,
    };
    Some(if negative { -magnitude } else { magnitude })
}

/// Full-width, Arabic, Persian and Devanagari digits, and full-width signs, as ASCII.
fn narrow(c: char) -> char {
    let from = |zero: char| char::from_u32(c as u32 - zero as u32 + '0' as u32).unwrap_or(c);
    match c {
        '＋'..='／' => char::from_u32(c as u32 - 0xFEE0).unwrap_or(c),
        '０'..='９' => from('０'),
        '٠'..='٩' => from('٠'),
        '۰'..='۹' => from('۰'),
        '०'..='९' => from('०'),
        '٫' => '.',
        _ => c,
    }
}

/// Why [`parse`] refused `text`, as the cause in a message.
pub(crate) fn not_a_number(text: &str) -> String {
    if text.is_empty() {
        return "a cell is empty where a number belongs.".into();
    }
    let limits = match text.parse::<f64>() {
        Ok(_) if text.contains(|c: char| c.is_ascii_digit()) => {
            format!(" within the limits of {MAX_DIGITS} digits and exponents to {MAX_EXPONENT}")
        }
        _ => String::new(),
    };
    format!("{} is not a number{limits}.", quote(text))
}

fn decimal(text: &str, mark: DecimalMark) -> Option<BigRational> {
    let (point, group) = if mark == DecimalMark::Point {
        ('.', ',')
    } else {
        (',', '.')
    };
    let (text, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent = exponent
        .parse::<i32>()
        .ok()
        .filter(|e| e.unsigned_abs() <= MAX_EXPONENT)?;
    let (whole, decimals) = text.split_once(point).unwrap_or((text, ""));
    let significand = digits(&(ungrouped(whole, group)? + decimals))?;
    let exponent = exponent - decimals.len() as i32;
    let power = BigInt::from(10).pow(exponent.unsigned_abs());
    Some(if exponent < 0 {
        BigRational::new(significand, power)
    } else {
        (significand * power).into()
    })
}

fn ungrouped(whole: &str, group: char) -> Option<String> {
    let groups = Vec::from_iter(whole.split([group, ' ', '\u{A0}', '\u{202F}', '\'', '’']));
    let (first, rest) = groups.split_first()?;
    let in_thousands = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && rest.iter().all(|group| group.len() == 3);
    (rest.is_empty() || in_thousands).then(|| groups.concat())
}

fn digits(text: &str) -> Option<BigInt> {
    text.bytes()
        .all(|byte| byte.is_ascii_digit())
        .then(|| text.parse().ok())?
}
