//! Draws a Haskell value as a tree, as a row of chips, or as a single chip.

use itertools::Itertools;
use sublists::{Shape, Sublist, Tree};
use sublists_haskell::Value;
use sublists_scene::text::elide;

use crate::draw::{Cell, CellStyle, Chip, Context, FramedTree, Look, Outline, Title};
use crate::prose::Code;

/// A value that has more tips than this is not drawn.
const MOST_TIPS: usize = 1000;
/// A list at a tip gets a cell for each entry, up to this many. A longer list gets one label.
const MOST_CELLS: usize = 12;
const WIDEST_LABEL_EMS: f64 = 20.0;

/// Turns values into pictures.
#[derive(Clone, Copy)]
pub struct Painter<'a> {
    /// The names of this context are the elements that the values are made of.
    pub context: Context<'a>,
    /// Whether each element is a Haskell character. Otherwise each is a string.
    pub is_text: bool,
    /// Whether a level that is held as a list is drawn with brackets, which show where its tree
    /// would split.
    pub shows_splits: bool,
}

/// A value that has been taken apart into the pieces that each get a chip.
struct Structure<'v> {
    outline: Outline,
    /// There is always at least one.
    tips: Vec<&'v Value>,
    /// What the title says that the value is, such as `B 2 4` or `a list`.
    description: Option<String>,
}

impl Painter<'_> {
    /// The value in a frame that has `name` as its title, or `None` if it is too large to draw.
    pub fn framed(&self, name: Code, value: &Value) -> Option<FramedTree> {
        let Structure { outline, tips, description } = self.structure(value);
        if tips.len() > MOST_TIPS {
            return None;
        }

        let mut title = Title::new(name, level_of(tips[0]));
        if let Some(description) = description {
            title = title.with_shape(description);
        }
        let chips = tips.iter().map(|tip| self.chip(tip)).collect();
        Some(FramedTree { title, outline, chips, halves: None })
    }

    fn structure<'v>(&self, value: &'v Value) -> Structure<'v> {
        if let Some(tree) = as_tree(value) {
            return tree_structure(&tree);
        }
        let Some(entries) = self.separate_entries(value) else {
            return Structure {
                outline: Outline::Row,
                tips: vec![value],
                description: None,
            };
        };
        let description = match value {
            Value::Tuple(_) => "a tuple",
            _ => "a list",
        };
        Structure {
            outline: self.row_outline(entries),
            tips: entries.iter().collect(),
            description: Some(description.into()),
        }
    }

    /// A row can show splits only if it has as many entries as the level that it would be.
    fn row_outline(&self, entries: &[Value]) -> Outline {
        match Shape::new(level_of(&entries[0]), self.context.n()) {
            Ok(shape) if self.shows_splits && shape.size() == entries.len() => {
                Outline::Splits(shape)
            }
            _ => Outline::Row,
        }
    }

    /// The entries of a list or a tuple, if they are to be drawn one by one.
    fn separate_entries<'v>(&self, value: &'v Value) -> Option<&'v [Value]> {
        let (Value::List(entries) | Value::Tuple(entries)) = value else {
            return None;
        };
        // A list of one entry is written with its brackets, or `[[]]` would look like `[]`.
        if entries.len() <= 1 {
            return None;
        }
        // A list of elements gets one label, as a sublist does in the other views.
        if self.elements(value).is_some() {
            return None;
        }
        Some(entries)
    }

    fn chip(&self, value: &Value) -> Chip {
        if let Some(sublist) = self.sublist(value) {
            return self.context.label_chip(sublist, sublist.len());
        }
        if matches!(value, Value::List(_))
            && let Some(entries) = self.separate_entries(value)
            && entries.len() <= MOST_CELLS
        {
            let cells = entries.iter().map(|entry| self.cell(entry)).collect();
            return Chip::new(cells, entries.len(), Look::Open);
        }
        Chip::plain(self.short_label(value), level_of(value), Look::Done)
    }

    fn cell(&self, entry: &Value) -> Cell {
        Cell::new(self.short_label(entry), CellStyle::Entry(level_of(entry)))
    }

    fn short_label(&self, value: &Value) -> String {
        elide(&self.label(value), WIDEST_LABEL_EMS)
    }

    /// Writes a value as the paper does, with no quotation marks.
    fn label(&self, value: &Value) -> String {
        if let Some(elements) = self.elements(value) {
            let separator = if self.is_text { "" } else { " " };
            return elements.join(separator);
        }
        match value {
            Value::String(text) if text.is_empty() => "[]".into(),
            Value::String(text) => text.clone(),
            Value::Char(letter) => letter.to_string(),
            Value::List(entries) => format!("[{}]", self.joined_labels(entries)),
            Value::Tuple(entries) => format!("({})", self.joined_labels(entries)),
            _ => value.to_string(),
        }
    }

    fn joined_labels(&self, entries: &[Value]) -> String {
        entries.iter().map(|entry| self.label(entry)).join(",")
    }

    /// The names of the elements in `value`, if it is a list of one or more elements.
    fn elements(&self, value: &Value) -> Option<Vec<String>> {
        let names: Vec<String> = match value {
            Value::String(text) if self.is_text => text.chars().map(String::from).collect(),
            Value::List(entries) if !self.is_text => entries
                .iter()
                .map(|entry| self.element_name(entry))
                .collect::<Option<_>>()?,
            _ => return None,
        };
        (!names.is_empty()).then_some(names)
    }

    /// The string in `value`, if it is the name of an element.
    fn element_name(&self, value: &Value) -> Option<String> {
        match value {
            Value::String(name) if self.context.names.full().contains(name) => Some(name.clone()),
            _ => None,
        }
    }

    /// The sublist that a value spells, if there is exactly one.
    fn sublist(&self, value: &Value) -> Option<Sublist> {
        // Where two elements have the same name, a value does not tell which of them it holds.
        if self.context.names.has_duplicates() {
            return None;
        }

        // Each search goes on from where the last one ended, because a sublist keeps the order.
        let mut remaining = self.context.names.full().iter().enumerate();
        let mut sublist = Sublist::EMPTY;
        for element in self.elements(value)? {
            let (position, _) = remaining.find(|(_, name)| **name == element)?;
            sublist = sublist.with(position);
        }
        Some(sublist)
    }
}

fn tree_structure<'v>(tree: &Tree<&'v Value>) -> Structure<'v> {
    let (outline, description) = match tree.shape() {
        Ok(shape) if shape.is_tip() => (Outline::Level(shape), "a tip".into()),
        Ok(shape) => (Outline::Level(shape), shape.to_string()),
        Err(_) => (Outline::Tree(tree.map(|_| ())), "a tree".into()),
    };
    Structure {
        outline,
        tips: tree.tips().copied().collect(),
        description: Some(description),
    }
}

/// The level whose colour a value takes. It is the value's length, as it would be for a sublist.
fn level_of(value: &Value) -> usize {
    match value {
        Value::String(text) => text.chars().count(),
        Value::List(entries) | Value::Tuple(entries) => entries.len(),
        _ => 0,
    }
}

/// The tree that a value is, if it is built from the paper's constructors `T` and `N`.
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
