//! A guided tour. Each step sets the real page to a state and asks for one action.

use super::lesson_steps::{COUNT, STEPS};
use crate::action::Action;
use crate::link::Keys;
use crate::prose::prose;
use crate::session::Session;
use crate::view::ButtonStyle::{Plain, Primary};
use crate::view::{Block, Button, SidePanel, TextStyle, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lesson {
    pub step: usize,
    /// Whether the step's task has been carried out.
    pub is_done: bool,
}

impl Lesson {
    pub const STEPS: usize = COUNT;

    pub fn read(keys: &mut Keys) -> Option<Self> {
        Some(Self { step: keys.number("lesson", 1..=COUNT as u64)? as usize - 1, is_done: false })
    }

    /// A step's link may be its number alone. The page writes its whole state, view included.
    pub fn expand(fragment: &str) -> Keys {
        let mut keys = Keys::new(fragment);
        let lesson = Self::read(&mut keys).filter(|_| !keys.has("view"));
        let start = lesson.map_or("", |lesson| STEPS[lesson.step].link);
        Keys::new(&format!("{start}&{}", fragment.trim_start_matches('#')))
    }

    pub fn mark(&mut self, view: &dyn View, session: &Session) {
        self.is_done |= session.own_run().is_some() && (STEPS[self.step].is_done)(view, session);
    }

    pub fn side_panel(self, session: &Session) -> SidePanel {
        let (step, next) = (&STEPS[self.step], Some(self.step + 1).filter(|&next| next < COUNT));
        let (task, style, verdict) = match self.is_done {
            true => (TextStyle::TaskDone, Primary, prose!({"Done."} " " (step.moral.clone()))),
            false => (TextStyle::Task, Plain, session.pinned.map(|_| step.retry).into()),
        };
        let back = Button::new("Previous", Action::Lesson(self.step.checked_sub(1)));
        let onward = Button::new(next.map_or("Finish", |_| "Continue"), Action::Lesson(next));
        let blocks = vec![
            Block::text(step.text.clone()),
            Block::Text(task, step.task.clone()),
            Block::Status(vec![Block::text(verdict)]),
            Block::group("buttons", [back.enabled(self.step > 0), onward.styled(style)]),
        ];
        let progress = format!("Lesson, step {} of {COUNT}", self.step + 1);
        let heading = step.title.into();
        SidePanel { name: "Lesson", progress, heading, blocks, leave: Action::Lesson(None) }
    }
}
