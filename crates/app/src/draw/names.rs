//! What the elements of a list and its sublists are called on screen.

use itertools::Itertools;
use sublists::Sublist;
use sublists_problems::list::runs_leftwards;
use sublists_scene::text::{CHAR_EMS, ems};

/// A wider name is replaced by an alias.
const WIDEST_BRIEF_NAME: f64 = 3.5 * CHAR_EMS;

/// How the elements of a list are written on screen. An element is its position; these are labels.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Names {
    full: Vec<String>,
    /// What chips show: the names themselves, or aliases if they are long.
    short: Vec<String>,
    /// What stands between the short names in a label.
    separator: &'static str,
}

impl Names {
    /// `single_letters` says that every element is one grapheme, so labels need no separator.
    pub fn new(elements: &[&str], single_letters: bool) -> Self {
        let printable = |name: &&str| name.replace(char::is_control, "\u{fffd}");
        let full: Vec<String> = elements.iter().map(printable).collect();

        let are_brief = full.iter().all(|name| is_brief(name));
        let are_words = full.iter().all(|name| is_word(name));
        let (short, separator) = if single_letters {
            (full.clone(), "")
        } else if are_brief && !are_words {
            (full.clone(), " ")
        } else {
            (aliases(&full), "")
        };
        Self { full, short, separator }
    }

    /// Drops any aliases, so that the names are shown whole however long they are.
    pub fn unaliased(self) -> Self {
        let separator = if self.is_aliased() { " " } else { self.separator };
        Self { short: self.full.clone(), separator, ..self }
    }

    fn is_aliased(&self) -> bool {
        self.short != self.full
    }

    /// The first `len` short names, continued with letters that are not among them.
    pub fn cut_or_padded(&self, len: usize) -> Vec<String> {
        let unused = ('a'..='z')
            .map(String::from)
            .filter(|letter| !self.short.contains(letter));
        self.short.iter().cloned().chain(unused).take(len).collect()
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

    /// The text on a sublist's chip.
    pub fn label(&self, sublist: Sublist) -> String {
        if sublist.is_empty() {
            return "[]".into();
        }
        sublist.pick(&self.short).join(self.separator)
    }

    /// The sublist written with its full names, and no aliases.
    pub fn spelled_out(&self, sublist: Sublist) -> String {
        let are_letters = self.separator.is_empty() && !self.is_aliased();
        let separator = if are_letters { "" } else { ", " };
        sublist.pick(&self.full).join(separator)
    }

    /// Each alias with the name it stands for. It is empty if there are no aliases.
    pub fn legend(&self) -> impl Iterator<Item = (&String, &String)> {
        let aliases: &[String] = if self.is_aliased() { &self.short } else { &[] };
        aliases.iter().zip(&self.full)
    }

    pub fn has_duplicates(&self) -> bool {
        !self.full.iter().all_unique()
    }

    /// An upper bound on the width of the labels on level `k`.
    pub fn ems(&self, k: usize) -> f64 {
        let widths = self.short.iter().map(|name| ems(name));
        let widest = widths.clone().fold(CHAR_EMS, f64::max);
        let names = (widest * k as f64).min(widths.sum());
        let separators = ems(self.separator) * k.saturating_sub(1) as f64;
        names + separators
    }
}

/// Whether a name can stand in a label among others, with only spaces between them.
fn is_brief(name: &str) -> bool {
    ems(name) <= WIDEST_BRIEF_NAME && !name.contains(' ') && !runs_leftwards(name)
}

/// Whether a name is a word such as `Ada`, for which its initial can stand.
fn is_word(name: &str) -> bool {
    name.len() > 2 && name.chars().all(char::is_alphabetic)
}

/// One letter for each name: the initials if they tell the names apart, else `a`, `b`, `c`, …
fn aliases(names: &[String]) -> Vec<String> {
    let initials: Option<Vec<char>> = names.iter().map(|name| initial(name)).collect();
    let letters = match initials {
        Some(initials) if initials.iter().all_unique() => initials,
        _ => ('a'..).take(names.len()).collect(),
    };
    letters.into_iter().map(String::from).collect()
}

/// The letter that a name starts with, if that can be its alias.
fn initial(name: &str) -> Option<char> {
    // Letters that are written from right to left would change places in a label.
    if runs_leftwards(name) {
        return None;
    }
    name.chars().next().filter(|first| first.is_alphabetic())
}
