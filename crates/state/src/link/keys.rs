use std::ops::RangeInclusive;

use percent_encoding::percent_decode_str;
use sublists_figures::text::elide;

/// The keys of a link that have not been taken yet.
pub struct Keys {
    pub pairs: Vec<(String, String)>,
    pub faults: Vec<String>,
}

impl Keys {
    pub fn new(fragment: &str) -> Self {
        let mut keys = Self { pairs: Vec::new(), faults: Vec::new() };
        for piece in fragment.trim_start_matches('#').split('&').filter(|piece| !piece.is_empty()) {
            let Some((key, value)) = piece.split_once('=') else {
                keys.faults.push(format!(
                    "“{}” has no value, so the link may have been cut short",
                    elide(piece, 15.0)
                ));
                continue;
            };
            let decoded = percent_decode_str(value);
            let is_escape = |after: &str| {
                after.get(..2).is_some_and(|digits| digits.bytes().all(|b| b.is_ascii_hexdigit()))
            };
            if decoded.clone().decode_utf8().is_err() || !value.split('%').skip(1).all(is_escape) {
                keys.faults.push(format!(
                    "“{key}” has a broken % escape, so the link may have been cut short"
                ));
            }
            keys.pairs.retain(|(earlier, _)| earlier != key);
            keys.pairs.push((key.into(), decoded.decode_utf8_lossy().into()));
        }
        keys
    }

    pub fn text(&mut self, key: &str) -> Option<String> {
        let index = self.pairs.iter().position(|(name, _)| name == key)?;
        Some(self.pairs.remove(index).1)
    }

    fn reject(&mut self, key: &str, value: &str, expected: &str) {
        self.faults.push(format!("“{key}” must be {expected}, not “{}”", elide(value, 15.0)));
    }

    pub fn parsed<T>(
        &mut self,
        key: &str,
        expected: &str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Option<T> {
        let value = self.text(key)?;
        parse(&value).or_else(|| {
            self.reject(key, &value, expected);
            None
        })
    }

    pub fn number(&mut self, key: &str, range: RangeInclusive<u64>) -> Option<u64> {
        let expected = format!("a whole number from {} to {}", range.start(), range.end());
        self.parsed(key, &expected, |value| {
            value.parse().ok().filter(|number| range.contains(number))
        })
    }

    /// The index of the value among `words`.
    pub fn word(&mut self, key: &str, words: &[&str]) -> Option<usize> {
        self.parsed(key, &format!("one of {}", words.join(", ")), |value| {
            words.iter().position(|word| *word == value)
        })
    }

    pub fn flag(&mut self, key: &str) -> bool {
        self.word(key, &["0", "1"]) == Some(1)
    }
}
