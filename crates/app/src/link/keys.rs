//! Writing and reading `key=value` pairs. What cannot be read is noted, and the rest still applies.

use std::ops::RangeInclusive;

use itertools::Itertools;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use strum::VariantArray;
use sublists_scene::text::elide;

/// Brackets are escaped too, so that a link survives Markdown; dots, so that it can end a sentence.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b',');

/// A key with no value is left out of the link.
pub type Pair = (&'static str, Option<String>);

pub fn pair(key: &'static str, value: impl ToString) -> Pair {
    (key, Some(value.to_string()))
}

pub fn flag(key: &'static str, is_set: bool) -> Pair {
    (key, is_set.then(|| "1".into()))
}

/// A step of 0 goes without saying.
pub fn step(step: u64) -> Pair {
    ("step", (step > 0).then(|| step.to_string()))
}

pub fn write(pairs: impl IntoIterator<Item = Pair>) -> String {
    let pair = |(key, value): Pair| {
        let escaped = utf8_percent_encode(&value?, ESCAPED).to_string();
        // Mail programs leave a final comma out of a link.
        let guarded = escaped.strip_suffix(',').map(|rest| format!("{rest}%2C"));
        Some(format!("{key}={}", guarded.unwrap_or(escaped)))
    };
    pairs.into_iter().filter_map(pair).join("&")
}

/// The keys of a link that have not been taken yet.
pub struct Keys {
    pairs: Vec<(String, String)>,
    pub faults: Vec<String>,
}

impl Keys {
    pub fn new(fragment: &str) -> Self {
        let cut_short =
            |key: &str, flaw| format!("“{key}” has {flaw}, so the link may have been cut short");
        let mut keys = Self { pairs: Vec::new(), faults: Vec::new() };
        for piece in fragment
            .trim_start_matches('#')
            .split('&')
            .filter(|piece| !piece.is_empty())
        {
            let Some((key, value)) = piece.split_once('=') else {
                keys.faults.push(cut_short(&elide(piece, 15.0), "no value"));
                continue;
            };
            let decoded = percent_decode_str(value);
            let is_hex = |digits: &str| digits.bytes().all(|digit| digit.is_ascii_hexdigit());
            let is_escape = |after: &str| after.get(..2).is_some_and(is_hex);
            if decoded.clone().decode_utf8().is_err() || !value.split('%').skip(1).all(is_escape) {
                keys.faults.push(cut_short(key, "a broken % escape"));
            }
            keys.pairs.retain(|(earlier, _)| earlier != key);
            keys.pairs.push((key.into(), decoded.decode_utf8_lossy().into()));
        }
        keys
    }

    /// Takes from `fragment` the keys that are not here.
    pub fn fall_back_on(&mut self, fragment: &str) {
        let Self { mut pairs, faults } = Self::new(fragment);
        pairs.retain(|(key, _)| !self.has(key));
        self.pairs.extend(pairs);
        self.faults.extend(faults);
    }

    pub fn has(&self, key: &str) -> bool {
        self.pairs.iter().any(|(name, _)| name == key)
    }

    pub fn text(&mut self, key: &str) -> Option<String> {
        let index = self.pairs.iter().position(|(name, _)| name == key)?;
        Some(self.pairs.remove(index).1)
    }

    pub fn parsed<T>(
        &mut self,
        key: &str,
        expected: &str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Option<T> {
        let value = self.text(key)?;
        parse(&value).or_else(|| {
            self.faults
                .push(format!("“{key}” must be {expected}, not “{}”", elide(&value, 15.0)));
            None
        })
    }

    pub fn number(&mut self, key: &str, range: RangeInclusive<u64>) -> Option<u64> {
        let expected = format!("a whole number from {} to {}", range.start(), range.end());
        self.parsed(key, &expected, |value| value.parse().ok().filter(|n| range.contains(n)))
    }

    pub fn step(&mut self) -> Option<u64> {
        self.number("step", 0..=u32::MAX.into())
    }

    /// The index of the value among `words`.
    pub fn word(&mut self, key: &str, words: &[&str]) -> Option<usize> {
        let expected = format!("one of {}", words.join(", "));
        self.parsed(key, &expected, |value| words.iter().position(|word| *word == value))
    }

    pub fn flag(&mut self, key: &str) -> Option<bool> {
        self.word(key, &["0", "1"]).map(|index| index == 1)
    }

    pub fn variant<E: VariantArray + Copy + Into<&'static str>>(&mut self, key: &str) -> Option<E> {
        let words = E::VARIANTS.iter().map(|&variant| variant.into()).collect_vec();
        self.word(key, &words).map(|index| E::VARIANTS[index])
    }

    /// What was wrong with the link, counting the keys that nothing took.
    pub fn into_notice(self) -> Option<String> {
        let untaken = self.pairs.iter().map(|(key, _)| elide(key, 15.0));
        let unknown = untaken.map(|key| format!("“{key}” is not a key this page knows"));
        let faults = self.faults.into_iter().chain(unknown).take(3).join("; ");
        (!faults.is_empty()).then(|| format!("Part of this link could not be used: {faults}."))
    }
}
