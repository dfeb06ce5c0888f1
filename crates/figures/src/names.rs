use serde::{Deserialize, Serialize};
use sublists::Sublist;

use crate::text::{CHAR_EMS, ems, joined};

/// How the elements of a list are written on screen. An element is its position; these are labels.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Names {
    full: Vec<String>,
    /// What chips show: the names themselves, or aliases if they are long.
    short: Vec<String>,
    separator: String,
}

impl Names {
    /// `single_letters` says that every element is one grapheme, so none needs setting apart.
    pub fn new(elements: &[impl AsRef<str>], single_letters: bool) -> Self {
        let printable = |name: &str| name.replace(char::is_control, "\u{fffd}");
        let full: Vec<String> = elements.iter().map(|name| printable(name.as_ref())).collect();
        let is_brief = |name: &String| ems(name) <= 3.5 * CHAR_EMS && !name.contains(' ');
        let is_word = |name: &String| name.len() > 2 && name.chars().all(is_letter);
        let (short, separator) = if single_letters {
            (full.clone(), "")
        } else if full.iter().all(is_brief) && !full.iter().all(is_word) {
            (full.clone(), " ")
        } else {
            (aliases(&full), "")
        };
        Self { full, short, separator: separator.into() }
    }

    /// One element for each character.
    pub fn letters(word: &str) -> Self {
        Self::new(&Vec::from_iter(word.chars().map(String::from)), true)
    }

    pub fn count(&self) -> usize {
        self.full.len()
    }

    pub fn full(&self) -> &[String] {
        &self.full
    }

    pub fn short(&self) -> &[String] {
        &self.short
    }

    /// What a chip says.
    pub fn label(&self, sublist: Sublist) -> String {
        if sublist.is_empty() {
            return "[]".into();
        }
        joined(sublist.pick(&self.short).cloned(), &self.separator)
    }

    /// The sublist with no aliases.
    pub fn spelled_out(&self, sublist: Sublist) -> String {
        let run_together = self.separator.is_empty() && self.short == self.full;
        joined(sublist.pick(&self.full).cloned(), if run_together { "" } else { ", " })
    }

    /// Each alias with the name it stands for; empty if there are no aliases.
    pub fn legend(&self) -> impl Iterator<Item = (&String, &String)> {
        let aliased = self.short != self.full;
        self.short.iter().zip(&self.full).filter(move |_| aliased)
    }

    pub fn has_duplicates(&self) -> bool {
        !all_distinct(&self.full)
    }

    /// An upper bound on the width of the labels on level `k`.
    pub(crate) fn ems(&self, k: usize) -> f64 {
        let widest = self.short.iter().map(|name| ems(name)).fold(CHAR_EMS, f64::max);
        let all: f64 = self.short.iter().map(|name| ems(name)).sum();
        (widest * k as f64).min(all) + ems(&self.separator) * k.saturating_sub(1) as f64
    }
}

/// Near enough for choosing aliases, and without Unicode's tables, which would add to the download.
fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || matches!(c, 'À'..='\u{1fff}' | '\u{3041}'..='\u{d7a3}')
}

/// Initials where they tell the names apart, else `a`, `b`, `c`, …
fn aliases(names: &[String]) -> Vec<String> {
    let initial = |name: &String| name.chars().next().filter(|&c| is_letter(c)).map(String::from);
    let initials: Option<Vec<String>> = names.iter().map(initial).collect();
    initials
        .filter(|initials| all_distinct(initials))
        .unwrap_or_else(|| ('a'..).take(names.len()).map(String::from).collect())
}

fn all_distinct(names: &[String]) -> bool {
    names.iter().enumerate().all(|(i, name)| !names[..i].contains(name))
}
