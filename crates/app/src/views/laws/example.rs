//! The list and the level that a proof is run on: the user's own, or the nearest that fit it.

use itertools::{Itertools, chain};

use super::proof::{Binding, Proof};
use crate::draw::{Context, Names};
use crate::prose::{Code, Verbatim, code, counted};

/// Of a longer list, a prefix is used.
const MAX_LEN: usize = 10;

pub struct Example {
    proof: &'static Proof,
    pub names: Names,
    /// Whether the elements are characters, and not strings.
    pub is_text: bool,
    pub level: usize,
    /// How it differs from what the user chose.
    pub note: Option<String>,
}

impl Example {
    pub fn new(proof: &'static Proof, context: &Context) -> Self {
        let (own_level, own_len) = (context.level, context.n());
        let lens = chain!((1..=own_len.min(MAX_LEN)).rev(), own_len + 1..=MAX_LEN);
        let at_nearest_level = |len| {
            let levels = (1..=len).filter(|&level| (proof.fits)(level, len));
            Some((levels.min_by_key(|level| level.abs_diff(own_level))?, len))
        };
        let (level, len) = lens.filter_map(at_nearest_level).next().unwrap_or((1, 1));

        let elements = context.names.cut_or_padded(len);
        let is_text = elements.iter().all(|element| element.chars().count() == 1);
        let list = match len {
            _ if len == own_len => None,
            1 => Some("the first element of your list".into()),
            _ if len < own_len => Some(format!("the first {len} elements of your list")),
            _ => Some(format!("your list with {} more", counted(len - own_len, "letter"))),
        };
        let has_level = proof
            .bindings
            .iter()
            .any(|binding| matches!(binding, Binding::Level(..)));
        let other_level = (has_level && level != own_level)
            .then(|| format!("level {level}, the nearest that fits"));
        let changes = chain!(list, other_level).join(", and ");
        let note = (!changes.is_empty()).then(|| format!("This uses {changes}."));
        let names = Names::new(&elements.iter().map(String::as_str).collect_vec(), is_text);
        Self {
            proof,
            names: names.unaliased(),
            is_text,
            level,
            note,
        }
    }

    /// The declarations that give the proof's variables their values.
    pub fn bindings(&self) -> Vec<Code> {
        let all = self.names.full();
        let bind = |name: &str, value: String| code!("{name} = "(Verbatim(value)));
        let declarations = |binding: &Binding| match *binding {
            Binding::List => vec![bind("xs", self.list(all))],
            Binding::HeadAndTail => {
                vec![bind("x", self.element(&all[0])), bind("xs", self.list(&all[1..]))]
            }
            Binding::Elements(names) => names
                .iter()
                .zip(all)
                .map(|(name, it)| bind(name, self.element(it)))
                .collect(),
            Binding::Prefix(name, len) => vec![bind(name, self.list(&all[..len]))],
            Binding::Level(name, less) => vec![bind(name, (self.level - less).to_string())],
            Binding::Length(less) => vec![bind("n", (all.len() - less).to_string())],
            Binding::Declaration(source) => vec![Code::source(source)],
        };
        self.proof.bindings.iter().flat_map(declarations).collect()
    }

    pub fn program(&self) -> String {
        self.bindings()
            .iter()
            .map(|code| code.text(Default::default()))
            .join("\n")
    }

    fn element(&self, name: &str) -> String {
        quoted(name, if self.is_text { '\'' } else { '"' })
    }

    fn list(&self, elements: &[String]) -> String {
        match self.is_text {
            true => quoted(&elements.concat(), '"'),
            false => format!("[{}]", elements.iter().map(|name| self.element(name)).join(", ")),
        }
    }
}

/// A literal. `show` would do, but it writes accents as numbers.
fn quoted(text: &str, quote: char) -> String {
    let escaped = text
        .chars()
        .flat_map(|c| chain!((c == quote || c == '\\').then_some('\\'), [c]));
    chain!([quote], escaped, [quote]).collect()
}
