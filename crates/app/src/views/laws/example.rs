//! The list and the level that a proof is run on.
//!
//! They are the user's own if the proof fits those, and otherwise the nearest that it does fit.

use itertools::Itertools;

use super::proof::{Binding, Proof};
use crate::draw::{Context, Names};
use crate::prose::{Code, Notation, Verbatim, code, counted};

/// The longest list on which a proof is run. A longer list is cut short.
const MAX_LEN: usize = 10;

pub struct Example {
    proof: &'static Proof,
    /// The elements of the list.
    pub names: Names,
    /// Whether each element is a Haskell character. Otherwise each is a string.
    pub is_text: bool,
    pub level: usize,
    /// A sentence that says how the example differs from what the user chose, if it does.
    pub note: Option<String>,
}

/// A level, and the length of the list that it belongs to.
#[derive(Clone, Copy)]
struct Dimensions {
    level: usize,
    len: usize,
}

impl Example {
    pub fn new(proof: &'static Proof, context: &Context) -> Self {
        let chosen = Dimensions { level: context.level, len: context.n() };
        let used = nearest_fit(proof, chosen);

        let elements = context.names.cut_or_padded(used.len);
        let elements = elements.iter().map(String::as_str).collect_vec();
        let is_text = elements.iter().all(|element| element.chars().count() == 1);
        Self {
            proof,
            // The pictures must spell each element as the bindings do.
            names: Names::new(&elements, is_text).unaliased(),
            is_text,
            level: used.level,
            note: note_on_changes(proof, chosen, used),
        }
    }

    /// The declarations that give the proof's variables their values.
    pub fn bindings(&self) -> Vec<Code> {
        self.proof
            .bindings
            .iter()
            .flat_map(|&binding| self.declarations(binding))
            .collect()
    }

    /// The bindings as a Haskell program, in which the lines of the proof can be evaluated.
    pub fn program(&self) -> String {
        self.bindings()
            .iter()
            .map(|declaration| declaration.text(Notation::Paper))
            .join("\n")
    }

    fn declarations(&self, binding: Binding) -> Vec<Code> {
        let elements = self.names.full();
        match binding {
            Binding::List => vec![declaration("xs", self.list_literal(elements))],
            Binding::HeadAndTail => vec![
                declaration("x", self.element_literal(&elements[0])),
                declaration("xs", self.list_literal(&elements[1..])),
            ],
            Binding::Elements(names) => names
                .iter()
                .zip(elements)
                .map(|(name, element)| declaration(name, self.element_literal(element)))
                .collect(),
            Binding::Prefix { name, len } => {
                vec![declaration(name, self.list_literal(&elements[..len]))]
            }
            Binding::Level { name, minus } => vec![declaration(name, self.level - minus)],
            Binding::Length { minus } => vec![declaration("n", elements.len() - minus)],
            Binding::Declaration(source) => vec![Code::source(source)],
        }
    }

    fn element_literal(&self, element: &str) -> String {
        let quote = if self.is_text { '\'' } else { '"' };
        quoted(element, quote)
    }

    fn list_literal(&self, elements: &[String]) -> String {
        if self.is_text {
            return quoted(&elements.concat(), '"');
        }
        let mut literals = elements.iter().map(|element| self.element_literal(element));
        format!("[{}]", literals.join(", "))
    }
}

/// The length and the level nearest to the `chosen` ones that the proof fits.
///
/// The length is settled first. A prefix of the user's list is preferred to a longer list, which
/// needs elements that the user never typed.
fn nearest_fit(proof: &Proof, chosen: Dimensions) -> Dimensions {
    let prefixes = (1..=chosen.len.min(MAX_LEN)).rev();
    let longer_lists = chosen.len + 1..=MAX_LEN;
    for len in prefixes.chain(longer_lists) {
        let nearest_level = (1..=len)
            .filter(|&level| (proof.fits)(level, len))
            .min_by_key(|level| level.abs_diff(chosen.level));
        if let Some(level) = nearest_level {
            return Dimensions { level, len };
        }
    }
    // This is not reached, because every proof fits some list of at most `MAX_LEN` elements.
    Dimensions { level: 1, len: 1 }
}

fn note_on_changes(proof: &Proof, chosen: Dimensions, used: Dimensions) -> Option<String> {
    let mut changes = Vec::new();
    if used.len > chosen.len {
        let added = counted(used.len - chosen.len, "letter");
        changes.push(format!("your list with {added} more"));
    } else if used.len < chosen.len {
        changes.push(match used.len {
            1 => "the first element of your list".to_owned(),
            len => format!("the first {len} elements of your list"),
        });
    }

    // A change of level makes no difference to a proof that has no variable for it.
    let binds_level = proof
        .bindings
        .iter()
        .any(|binding| matches!(binding, Binding::Level { .. }));
    if binds_level && used.level != chosen.level {
        changes.push(format!("level {}, the nearest that fits", used.level));
    }

    if changes.is_empty() {
        return None;
    }
    Some(format!("This uses {}.", changes.join(", and ")))
}

/// `name = value`. The value may hold the user's text, so it is never read as notation.
fn declaration(name: &str, value: impl ToString) -> Code {
    let value = Verbatim(value.to_string());
    code!("{name} = "(value))
}

/// A Haskell literal. Haskell's `show` is not used, because it writes accented letters as numbers.
fn quoted(text: &str, quote: char) -> String {
    let mut literal = String::from(quote);
    for character in text.chars() {
        if character == quote || character == '\\' {
            literal.push('\\');
        }
        literal.push(character);
    }
    literal.push(quote);
    literal
}
