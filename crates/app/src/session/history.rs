use std::rc::Rc;

use sublists_problems::FullInput;

use crate::input::is_example;

const MOST_KEPT: usize = 32;

/// The inputs that an example, a file or a button has replaced.
#[derive(Clone, Debug, Default)]
pub struct History {
    /// The one that was replaced last comes last.
    replaced: Vec<Rc<FullInput>>,
    /// The input that was last put in place, by a replacement or by undoing one.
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

    /// Keeps the `old` input, which `new` is about to replace.
    pub fn note(&mut self, old: &Rc<FullInput>, new: &FullInput) {
        // Looking through examples must not push typed text out of reach.
        let is_browsing = self.can_undo() && is_example(old);
        if **old != *new && !is_browsing {
            if self.replaced.len() == MOST_KEPT {
                self.replaced.remove(0);
            }
            self.replaced.push(old.clone());
        }
        self.placed = Some(new.clone());
    }

    /// Gives back the input that was replaced last.
    pub fn undo(&mut self, current: &Rc<FullInput>) -> Option<FullInput> {
        let earlier = FullInput::clone(&*self.replaced.pop()?);
        // What was typed since goes to the far end, so that undoing loses nothing either.
        if !is_example(current) {
            self.replaced.insert(0, current.clone());
        }
        self.placed = Some(earlier.clone());
        Some(earlier)
    }
}
