//! A Haskell value as a picture: a tree, a row, or one chip.

use itertools::Itertools;
use sublists::{Shape, Sublist, Tree};
use sublists_haskell::Value;
use sublists_scene::text::elide;

use crate::draw::{Cell, CellStyle, Chip, Context, FramedTree, Look, Outline, Title};
use crate::prose::Code;

/// A larger value is not drawn.
const MOST_TIPS: usize = 1000;
/// A longer list is one label.
const MOST_CELLS: usize = 12;
const WIDEST_LABEL_EMS: f64 = 20.0;

#[derive(Clone, Copy)]
pub struct Painter<'a> {
    /// Its names are the elements that values may spell.
    pub context: Context<'a>,
    /// Whether those are characters, and not strings.
    pub is_text: bool,
    pub shows_splits: bool,
}

impl Painter<'_> {
    pub fn framed(&self, name: Code, value: &Value) -> Option<FramedTree> {
        let (outline, tips, kind) = match (as_tree(value), self.entries(value)) {
            (Some(tree), _) => {
                let tips = tree.tips().copied().collect_vec();
                match tree.shape() {
                    Ok(shape) if shape.is_tip() => (Outline::Level(shape), tips, "a tip".into()),
                    Ok(shape) => (Outline::Level(shape), tips, shape.to_string()),
                    Err(_) => (Outline::Tree(tree.map(|_| ())), tips, "a tree".into()),
                }
            }
            (_, Some(entries)) => {
                let splits = Shape::new(size(&entries[0]), self.context.n()).ok();
                let splits = splits.filter(|it| self.shows_splits && it.size() == entries.len());
                let kind = if matches!(value, Value::Tuple(_)) {
                    "a tuple"
                } else {
                    "a list"
                };
                (
                    splits.map_or(Outline::Row, Outline::Splits),
                    entries.iter().collect(),
                    kind.into(),
                )
            }
            _ => (Outline::Row, vec![value], String::new()),
        };
        let chips = (tips.len() <= MOST_TIPS).then(|| tips.iter().map(|tip| self.chip(tip)))?;
        let title = Title::new(name, size(tips[0]));
        let title = if kind.is_empty() { title } else { title.with_shape(kind) };
        Some(FramedTree {
            title,
            outline,
            chips: chips.collect(),
            halves: None,
        })
    }

    /// The entries of a list or a tuple that is drawn entry by entry. A shorter list keeps its
    /// brackets, so that `[[]]` does not look like `[]`.
    fn entries<'v>(&self, value: &'v Value) -> Option<&'v [Value]> {
        let (Value::List(entries) | Value::Tuple(entries)) = value else {
            return None;
        };
        (entries.len() > 1 && self.elements(value).is_none()).then_some(entries)
    }

    fn chip(&self, value: &Value) -> Chip {
        let label = |value| elide(&self.label(value), WIDEST_LABEL_EMS);
        match (value, self.entries(value), self.sublist(value)) {
            (.., Some(sublist)) => self.context.label_chip(sublist, sublist.len()),
            (Value::List(_), Some(entries), _) if entries.len() <= MOST_CELLS => {
                let cell = |entry| Cell::new(label(entry), CellStyle::Entry(size(entry)));
                Chip::new(entries.iter().map(cell).collect(), entries.len(), Look::Open)
            }
            _ => Chip::plain(label(value), size(value), Look::Done),
        }
    }

    /// As the paper writes values, with no quotation marks.
    fn label(&self, value: &Value) -> String {
        let joined = |entries: &[Value]| entries.iter().map(|entry| self.label(entry)).join(",");
        match (value, self.elements(value)) {
            (_, Some(elements)) => elements.join(if self.is_text { "" } else { " " }),
            (Value::String(text), _) if text.is_empty() => "[]".into(),
            (Value::String(text), _) => text.clone(),
            (Value::Char(letter), _) => letter.to_string(),
            (Value::List(entries), _) => format!("[{}]", joined(entries)),
            (Value::Tuple(entries), _) => format!("({})", joined(entries)),
            _ => value.to_string(),
        }
    }

    /// The names in a list of elements that is not empty.
    fn elements(&self, value: &Value) -> Option<Vec<String>> {
        let name = |entry: &Value| match entry {
            Value::String(name) if self.context.names.full().contains(name) => Some(name.clone()),
            _ => None,
        };
        let names: Vec<_> = match value {
            Value::String(text) if self.is_text => text.chars().map(String::from).collect(),
            Value::List(entries) if !self.is_text => {
                entries.iter().map(name).collect::<Option<_>>()?
            }
            _ => return None,
        };
        (!names.is_empty()).then_some(names)
    }

    /// The sublist that a value spells, if it can only be one.
    fn sublist(&self, value: &Value) -> Option<Sublist> {
        let names = Some(self.context.names).filter(|names| !names.has_duplicates())?;
        let mut rest = names.full().iter().enumerate();
        let position = |element: &String| Some(rest.find(|(_, name)| *name == element)?.0);
        self.elements(value)?.iter().map(position).collect()
    }
}

/// The level whose colour it takes.
fn size(value: &Value) -> usize {
    match value {
        Value::String(text) => text.chars().count(),
        Value::List(entries) | Value::Tuple(entries) => entries.len(),
        _ => 0,
    }
}

fn as_tree(value: &Value) -> Option<Tree<&Value>> {
    let Value::Constructor(name, fields) = value else {
        return None;
    };
    match (name.as_str(), &fields[..]) {
        ("T", [tip]) => Some(Tree::T(tip)),
        ("N", [t, u]) => Some(Tree::N(as_tree(t)?.into(), as_tree(u)?.into())),
        _ => None,
    }
}
