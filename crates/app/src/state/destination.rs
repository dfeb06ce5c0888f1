//! A place that the page can go to.

use sublists::MAX_LEN;
use sublists_problems::{FullInput, about};

use crate::draw::Target;
use crate::input::{first_example, plain_list};
use crate::link::Keys;
use crate::session::PanelChoice;
use crate::views::Views;

/// An input, and all that decides how it is pictured apart from the user's settings. A link is read
/// into one, and a course leads the page from one to the next.
#[derive(Clone, Debug)]
pub struct Destination {
    pub input: FullInput,
    pub views: Views,
    pub level: usize,
    pub selection: Option<Target>,
    pub panels: PanelChoice,
}

impl Destination {
    /// The first level of an input, in the view that the page opens with.
    pub fn new(input: FullInput) -> Self {
        Self {
            input,
            views: Views::default(),
            level: 1,
            selection: None,
            panels: PanelChoice::default(),
        }
    }

    /// The first level of a plain list, such as `abcde`.
    pub fn list(xs: &str) -> Self {
        Self::new(plain_list(xs))
    }

    /// The first level of the example of the problem with this id.
    ///
    /// # Panics
    ///
    /// If there is no such problem. The ids are released, and this is never given a user's text.
    pub fn example(problem: &str) -> Self {
        Self::new(first_example(about(problem).expect("the id names a problem")))
    }

    /// Shows this view, set up as it is given.
    pub fn showing(self, view: impl Into<Views>) -> Self {
        Self { views: view.into(), ..self }
    }

    pub fn level(self, level: usize) -> Self {
        Self { level, ..self }
    }

    pub fn selecting(self, target: Target) -> Self {
        Self { selection: Some(target), ..self }
    }

    pub fn panels(self, ids: &[&'static str]) -> Self {
        Self { panels: PanelChoice::only(ids), ..self }
    }

    /// Takes the input and the place from a link.
    pub fn read(keys: &mut Keys) -> Self {
        let mut destination = Self::new(keys.input());
        destination.read_place(keys);
        destination
    }

    /// Changes whatever a link mentions, and keeps the rest.
    pub fn amend(&mut self, keys: &mut Keys) {
        self.input = keys.amended_input(&self.input);
        self.read_place(keys);
    }

    fn read_place(&mut self, keys: &mut Keys) {
        self.views.read(keys);
        let sublist = keys.parsed("select", "positions such as 0,2", Target::parse_sublist);
        let subtree = keys.parsed("shape", "k,n such as 2,4", Target::parse_shape);
        self.selection = sublist.or(subtree).or(self.selection);
        self.panels.read(keys, &self.views.panel_ids());
        if let Some(level) = keys.number("level", 1..=MAX_LEN) {
            self.level = level;
        }
    }
}
