use itertools::Itertools;
use sublists::Sublist;
use sublists_problems::list::runs_leftwards;
use sublists_scene::text::{CHAR_EMS, ems};

/// How the elements of a list are written on screen. An element is its position; these are labels.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Names {
    full: Vec<String>,
    /// What chips show: the names themselves, or aliases if they are long.
    short: Vec<String>,
    separator: &'static str,
}

impl Names {
    /// `single_letters` says that every element is one grapheme, so none needs setting apart.
    pub fn new(elements: &[&str], single_letters: bool) -> Self {
        let printable = |name: &&str| name.replace(char::is_control, "\u{fffd}");
        let full: Vec<String> = elements.iter().map(printable).collect();
        let is_brief = |name: &String| {
            ems(name) <= 3.5 * CHAR_EMS && !name.contains(' ') && !runs_leftwards(name)
        };
        let is_word = |name: &String| name.len() > 2 && name.chars().all(char::is_alphabetic);
        let (short, separator) = if single_letters {
            (full.clone(), "")
        } else if full.iter().all(is_brief) && !full.iter().all(is_word) {
            (full.clone(), " ")
        } else {
            (aliases(&full), "")
        };
        Self { full, short, separator }
    }

    /// The same names, shown whole however long they are.
    pub fn unaliased(self) -> Self {
        let is_aliased = self.short != self.full;
        let separator = if is_aliased { " " } else { self.separator };
        Self { short: self.full.clone(), separator, ..self }
    }

    /// The first `len` short names, continued with letters that are not among them.
    pub fn cut_or_padded(&self, len: usize) -> Vec<String> {
        let spare = ('a'..='z')
            .map(String::from)
            .filter(|letter| !self.short.contains(letter));
        self.short.iter().cloned().chain(spare).take(len).collect()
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
        let label = sublist.pick(&self.short).join(self.separator);
        if sublist.is_empty() { "[]".into() } else { label }
    }

    /// The sublist with no aliases.
    pub fn spelled_out(&self, sublist: Sublist) -> String {
        let run_together = self.separator.is_empty() && self.short == self.full;
        sublist.pick(&self.full).join(if run_together { "" } else { ", " })
    }

    /// Each alias with the name it stands for; empty if there are no aliases.
    pub fn legend(&self) -> impl Iterator<Item = (&String, &String)> {
        let aliased = self.short != self.full;
        self.short.iter().zip(&self.full).filter(move |_| aliased)
    }

    pub fn has_duplicates(&self) -> bool {
        !self.full.iter().all_unique()
    }

    /// An upper bound on the width of the labels on level `k`.
    pub fn ems(&self, k: usize) -> f64 {
        let widest = self.short.iter().map(|name| ems(name)).fold(CHAR_EMS, f64::max);
        let all: f64 = self.short.iter().map(|name| ems(name)).sum();
        (widest * k as f64).min(all) + ems(self.separator) * k.saturating_sub(1) as f64
    }
}

/// Initials where they tell the names apart, else `a`, `b`, `c`, … Initials that run from the right
/// would change places on a chip.
fn aliases(names: &[String]) -> Vec<String> {
    let initial = |name: &String| {
        name.chars()
            .next()
            .filter(|c| c.is_alphabetic() && !runs_leftwards(name))
    };
    let initials: Option<Vec<char>> = names.iter().map(initial).collect();
    let initials = initials.filter(|initials| initials.iter().all_unique());
    let letters = initials.unwrap_or_else(|| ('a'..).take(names.len()).collect());
    letters.into_iter().map(String::from).collect()
}
