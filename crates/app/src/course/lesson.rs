//! A guided tour. Each step sets the real page to a state and asks for one action.

use super::lesson_steps::{COUNT, STEPS};
use super::side_panel::SidePanel;
use crate::action::Action;
use crate::link::Keys;
use crate::prose::{Prose, prose};
use crate::session::Session;
use crate::view::{Block, Button, ButtonStyle, TextStyle, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lesson {
    pub step: usize,
    /// Whether the step's task has been carried out.
    pub is_done: bool,
}

impl Lesson {
    pub const STEPS: usize = COUNT;

    pub fn read(keys: &mut Keys) -> Option<Self> {
        keys.number("lesson", 1..=COUNT as u64)
            .map(|number| Self { step: number as usize - 1, is_done: false })
    }

    /// A step's link may be its number alone. The page writes its whole state, view included.
    pub fn expand(fragment: &str) -> Keys {
        let mut keys = Keys::new(fragment);
        match Self::read(&mut keys).filter(|_| !keys.has("view")) {
            Some(lesson) => Keys::new(&format!(
                "{}&{}",
                STEPS[lesson.step].link,
                fragment.trim_start_matches('#')
            )),
            None => Keys::new(fragment),
        }
    }

    pub fn mark(&mut self, view: &dyn View, session: &Session) {
        self.is_done |= session.own_run().is_some() && (STEPS[self.step].is_done)(view, session);
    }

    pub fn side_panel(self, session: &Session) -> SidePanel {
        let (step, next) = (&STEPS[self.step], Some(self.step + 1).filter(|&next| next < COUNT));
        let (verdict, task, onward) = match self.is_done {
            true => (
                prose!({"Done."} " " (step.moral.clone())),
                TextStyle::TaskDone,
                ButtonStyle::Primary,
            ),
            false => (
                Prose::from(session.pinned.map(|_| step.retry)),
                TextStyle::Task,
                ButtonStyle::Plain,
            ),
        };
        let back = Button::new("Previous", Action::Lesson(self.step.checked_sub(1)))
            .enabled(self.step > 0);
        let onward =
            Button::new(if next.is_some() { "Continue" } else { "Finish" }, Action::Lesson(next))
                .styled(onward);
        let blocks = vec![
            Block::text(step.text.clone()),
            Block::Text(task, step.task.clone()),
            Block::Status(vec![Block::text(verdict)]),
            Block::Group("buttons", vec![Block::Button(back), Block::Button(onward)]),
        ];
        let progress = format!("Lesson, step {} of {COUNT}", self.step + 1);
        SidePanel {
            name: "Lesson",
            progress,
            heading: step.title.into(),
            blocks,
            leave: Action::Lesson(None),
        }
    }
}
