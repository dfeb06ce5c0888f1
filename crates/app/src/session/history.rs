use std::rc::Rc;

use sublists_problems::FullInput;

use crate::input::is_example;

const KEPT: usize = 32;

/// The inputs that an example, a file or a button has replaced.
#[derive(Clone, Debug, Default)]
pub struct History {
    /// The latest last.
    replaced: Vec<Rc<FullInput>>,
    /// What the latest was replaced with, or what was last brought back.
    placed: Option<FullInput>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.replaced.is_empty()
    }

    /// Whether nothing has been typed since, so that there is nothing else for Ctrl+Z to undo.
    pub fn is_last_change(&self, current: &FullInput) -> bool {
        self.can_undo() && self.placed.as_ref() == Some(current)
    }

    pub fn note(&mut self, old: &Rc<FullInput>, new: &FullInput) {
        // Looking through examples must not push typed text out of reach.
        if **old != *new && !(self.can_undo() && is_example(old)) {
            self.replaced.drain(..self.replaced.len().saturating_sub(KEPT - 1));
            self.replaced.push(old.clone());
        }
        self.placed = Some(new.clone());
    }

    /// What was typed since goes to the far end, so that undoing loses nothing either.
    pub fn undo(&mut self, current: &Rc<FullInput>) -> Option<FullInput> {
        let earlier = FullInput::clone(&*self.replaced.pop()?);
        if !is_example(current) {
            self.replaced.insert(0, current.clone());
        }
        self.placed = Some(earlier.clone());
        Some(earlier)
    }
}
