use std::rc::Rc;

use serde::{Deserialize, Serialize};
use sublists::Sublist;
use sublists_figures::{Names, Values};
use sublists_problems::protocol::{Ask, Picture, Reply, Request, Table};
use sublists_problems::{About, Input, list};

use crate::editing::{LETTERS, about_or_letters};

/// An input that can be drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub input: Rc<Input>,
    pub names: Names,
    /// `None` for letters, whose values are their labels.
    pub values: Option<Values>,
    pub table: Option<Rc<Table>>,
    pub picture: Option<Rc<Picture>>,
    /// How `g` made the value of the sublist that was last selected.
    pub working: Option<(Sublist, Vec<String>)>,
    pub(crate) failed: bool,
}

impl Run {
    pub(crate) fn new(input: &Rc<Input>, elements: &[impl AsRef<str>]) -> Self {
        let single_letters = elements.iter().all(|name| {
            list::split(name.as_ref()).len() == 1 && !name.as_ref().contains([',', ' '])
        });
        // Run together, the numbers of a list would read as one.
        let are_numbers = input.problem != LETTERS
            && input.text.is_empty()
            && elements.iter().all(|name| name.as_ref().parse::<i64>().is_ok());
        Self {
            input: input.clone(),
            names: Names::new(elements, single_letters && !are_numbers),
            values: (input.problem != LETTERS).then(Values::default),
            table: None,
            picture: None,
            working: None,
            failed: false,
        }
    }

    pub fn about(&self) -> &'static About {
        about_or_letters(&self.input.problem)
    }

    /// Whether the worker is still computing its values.
    pub fn is_computing(&self) -> bool {
        self.values.is_some() && self.table.is_none() && !self.failed
    }

    /// The value of a sublist, if it has arrived.
    pub fn value(&self, sublist: Sublist) -> Option<String> {
        match &self.values {
            Some(values) => values.get(sublist).map(String::from),
            None => Some(self.names.label(sublist)),
        }
    }

    pub(crate) fn ask(&self, ask: Ask) -> Request {
        Request { input: Input::clone(&self.input), ask }
    }

    pub(crate) fn learn(&mut self, ask: &Ask, reply: Reply) {
        match (ask, reply, &mut self.values) {
            (_, Reply::Table(table), Some(values)) => {
                (values.width, self.table) = (table.value_width, Some(Rc::new(table)));
            }
            (Ask::Values(sublists), Reply::Values(texts), Some(values)) => {
                values.learn(sublists, texts);
            }
            (&Ask::Explain(sublist), Reply::Working(lines), _) => {
                self.working = Some((sublist, lines));
            }
            _ => self.failed = true,
        }
    }
}
