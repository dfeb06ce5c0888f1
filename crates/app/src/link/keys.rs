//! Reading a link. What cannot be read is noted, and the rest still applies.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use itertools::Itertools;
use percent_encoding::percent_decode_str;
use strum::VariantArray;
use sublists_scene::text::elide;

use super::pairs::Pair;

/// How much of a user's text a fault quotes, in ems.
const QUOTED_EMS: f64 = 15.0;
/// A link that is not ours at all has a fault for every key, and a few are enough to tell.
const MOST_FAULTS_SHOWN: usize = 3;

/// The keys of a link that have not been taken yet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Keys {
    pairs: Vec<(String, String)>,
    /// A clause for each thing that was wrong with the link.
    pub faults: Vec<String>,
}

impl Keys {
    pub fn new(fragment: &str) -> Self {
        let mut keys = Self::default();
        let pieces = fragment.trim_start_matches('#').split('&');
        for piece in pieces.filter(|piece| !piece.is_empty()) {
            let Some((key, value)) = piece.split_once('=') else {
                keys.note_cut(&elide(piece, QUOTED_EMS), "no value");
                continue;
            };
            if has_broken_escape(value) {
                keys.note_cut(key, "a broken % escape");
            }
            keys.set(key, percent_decode_str(value).decode_utf8_lossy().into());
        }
        keys
    }

    /// The keys of a link that has these pairs.
    pub(super) fn from_pairs(pairs: impl IntoIterator<Item = Pair>) -> Self {
        let mut keys = Self::default();
        for (key, value) in pairs {
            if let Some(value) = value {
                keys.set(key, value);
            }
        }
        keys
    }

    /// Adds the keys of another link, in place of any that have the same names.
    pub(super) fn override_with(&mut self, other: Self) {
        for (key, value) in other.pairs {
            self.set(&key, value);
        }
        self.faults.extend(other.faults);
    }

    fn set(&mut self, key: &str, value: String) {
        self.pairs.retain(|(earlier, _)| earlier != key);
        self.pairs.push((key.into(), value));
    }

    fn note_cut(&mut self, key: &str, flaw: &str) {
        self.faults
            .push(format!("“{key}” has {flaw}, so the link may have been cut short"));
    }

    /// Whether the link says nothing at all, not even something wrong.
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty() && self.faults.is_empty()
    }

    pub fn has(&self, key: &str) -> bool {
        self.peek(key).is_some()
    }

    /// The value of a key, which stays to be taken.
    pub fn peek(&self, key: &str) -> Option<&str> {
        let (_, value) = self.pairs.iter().find(|(name, _)| name == key)?;
        Some(value)
    }

    /// Takes a key, and gives its value.
    pub fn text(&mut self, key: &str) -> Option<String> {
        let index = self.pairs.iter().position(|(name, _)| name == key)?;
        let (_, value) = self.pairs.remove(index);
        Some(value)
    }

    /// Takes a key and parses its value. If that fails, a fault says what was `expected`.
    pub fn parsed<T>(
        &mut self,
        key: &str,
        expected: &str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Option<T> {
        let value = self.text(key)?;
        let parsed = parse(&value);
        if parsed.is_none() {
            let found = elide(&value, QUOTED_EMS);
            self.faults.push(format!("“{key}” must be {expected}, not “{found}”"));
        }
        parsed
    }

    pub fn number<N>(&mut self, key: &str, range: RangeInclusive<N>) -> Option<N>
    where
        N: FromStr + PartialOrd + Display,
    {
        let expected = format!("a whole number from {} to {}", range.start(), range.end());
        self.parsed(key, &expected, |value| value.parse().ok().filter(|n| range.contains(n)))
    }

    /// A number from 0 that has no limit of its own.
    pub fn count(&mut self, key: &str) -> Option<usize> {
        self.number(key, 0..=u32::MAX as usize)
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
    pub fn into_faults(self) -> Vec<String> {
        let mut faults = self.faults;
        for (key, _) in self.pairs {
            faults.push(format!("“{}” is not a key this page knows", elide(&key, QUOTED_EMS)));
        }
        faults
    }
}

/// The message about a link that has these faults, if it has any.
pub fn notice(faults: &[String]) -> Option<String> {
    if faults.is_empty() {
        return None;
    }
    let clauses = faults.iter().take(MOST_FAULTS_SHOWN).join("; ");
    Some(format!("Part of this link could not be used: {clauses}."))
}

/// The decoder lets a `%` without two digits pass, but that is where a link is most often cut.
fn has_broken_escape(value: &str) -> bool {
    let are_escapes_whole = value.split('%').skip(1).all(starts_with_two_hex_digits);
    !are_escapes_whole || percent_decode_str(value).decode_utf8().is_err()
}

fn starts_with_two_hex_digits(text: &str) -> bool {
    text.get(..2)
        .is_some_and(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()))
}
