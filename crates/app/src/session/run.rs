//! One input that can be drawn, and the values that have arrived for it.

use std::rc::Rc;

use sublists::Sublist;
use sublists_problems::output::{Progress, Reading, Table};
use sublists_problems::{FullInput, list};
use sublists_worker::{Request, question};

use crate::draw::{Names, Values};
use crate::input::{are_numbers, problem_of};

/// A list this short has all its values fetched before it is shown, so that nothing flickers.
const FETCHED_WHOLE: usize = 10;

/// An input that can be drawn, and what the worker has said about it.
#[derive(Clone, Debug, Default)]
pub struct Run {
    pub input: Rc<FullInput>,
    pub names: Names,
    pub reading: Option<Rc<Reading>>,
    pub progress: Progress,
    pub table: Option<Rc<Table>>,
    /// This is `None` for a problem whose values are the sublists' own labels.
    pub values: Option<Values>,
    /// The sublists whose values are wanted and have not arrived yet.
    pub(super) wanted: Vec<Sublist>,
    /// How `g` made the value of the sublist that was last selected.
    pub working: Option<(Sublist, Vec<String>)>,
}

impl Run {
    pub fn new(input: Rc<FullInput>, elements: &[&str], reading: Option<Rc<Reading>>) -> Self {
        let are_letters = elements.iter().all(|name| is_letter(name));
        // Digits that were run together would read as one number.
        let run_together = are_letters && !are_numbers(&input, elements);
        let names = Names::new(elements, run_together);

        let needs_values = !problem_of(&input).declares.values_are_labels;
        let values = needs_values.then(Values::default);
        let wanted = if needs_values && elements.len() <= FETCHED_WHOLE {
            nonempty_sublists(elements.len())
        } else {
            Vec::new()
        };
        Self {
            input,
            names,
            reading,
            values,
            wanted,
            ..Self::default()
        }
    }

    /// Whether the worker is still computing its values.
    pub fn is_computing(&self) -> bool {
        self.values.is_some() && self.table.is_none()
    }

    /// Whether the list is so long that it is drawn at once, and its values are filled in later.
    pub fn is_shown_before_its_values(&self) -> bool {
        self.names.count() > FETCHED_WHOLE
    }

    /// The value of a sublist, if it has arrived.
    pub fn value(&self, sublist: Sublist) -> Option<String> {
        match &self.values {
            Some(values) => values.get(sublist).map(String::from),
            None => Some(self.names.label(sublist)),
        }
    }

    /// Notes that a figure lacks the values of these sublists.
    pub fn want(&mut self, sublists: Vec<Sublist>) {
        if let Some(values) = &mut self.values {
            values.forget_if_many();
            // The figure may have been drawn for an earlier, longer list.
            let whole = Sublist::whole(self.names.count());
            let in_list = sublists.into_iter().filter(|sublist| sublist.bits() <= whole.bits());
            self.wanted.extend(in_list);
        }
    }

    /// The request for the values of `sublists`.
    pub fn request_values(&self, sublists: Vec<Sublist>) -> Request {
        question::Values { input: self.owned_input(), sublists }.into()
    }

    /// What to ask the worker next, so as to have the values that are wanted and the working of
    /// `selected`.
    pub fn pending_request(&self, selected: Option<Sublist>) -> Option<Request> {
        let values = self.values.as_ref()?;
        if self.table.is_none() {
            return Some(question::Tabulate { input: self.owned_input() }.into());
        }

        let mut missing = self.wanted.clone();
        missing.retain(|&sublist| values.get(sublist).is_none());
        if !missing.is_empty() {
            return Some(self.request_values(missing));
        }

        let sublist = selected?;
        if matches!(self.working, Some((explained, _)) if explained == sublist) {
            return None;
        }
        Some(question::Explain { input: self.owned_input(), sublist }.into())
    }

    pub(super) fn learn_table(&mut self, table: Table) {
        if let Some(values) = &mut self.values {
            values.widths = table.value_widths.clone();
            self.table = Some(Rc::new(table));
        }
    }

    pub(super) fn learn_values(&mut self, sublists: &[Sublist], texts: Vec<String>) {
        if let Some(values) = &mut self.values {
            values.learn(sublists, texts);
            self.wanted.retain(|&sublist| values.get(sublist).is_none());
        }
    }

    fn owned_input(&self) -> FullInput {
        FullInput::clone(&self.input)
    }
}

/// Whether a name is one visible character that a typed list does not use as a separator.
fn is_letter(name: &str) -> bool {
    list::split(name).len() == 1 && !name.contains([',', ' '])
}

fn nonempty_sublists(n: usize) -> Vec<Sublist> {
    (1..=Sublist::whole(n).bits()).map(Sublist::from_bits).collect()
}
