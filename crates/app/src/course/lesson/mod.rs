//! The lesson for a student alone: slides, each of which sets a task.

mod steps;
mod task;
mod welcome;

use std::ops::ControlFlow;
use std::rc::Rc;

use sublists_haskell::Exercise;
use sublists_problems::{FullInput, catalogue};

pub use self::steps::STEP_COUNT;
use self::task::{LessonTask, TaskState};
pub use self::welcome::welcome;
use super::player::{Pace, Player};
use super::side_panel::SidePanel;
use crate::action::Action;
use crate::input::from_example;
use crate::link::{Keys, Pair, pair};
use crate::prose::{Prose, prose};
use crate::session::Session;
use crate::state::{Destination, State};
use crate::views::laws::Laws;
use crate::views::levels::{Levels, Tab};
use crate::widgets::{Block, Button, ButtonStyle, TextStyle};

const KEY: &str = "lesson";

/// What the student does in the panel of the lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumDiscriminants)]
#[strum_discriminants(name(LessonActionKind), derive(strum::VariantArray))]
pub enum LessonAction {
    /// Shows the step with this index. Past the last, the lesson ends.
    ShowStep(usize),
    /// Leaves the lesson for the exercises.
    DeriveUp,
    /// Leaves the lesson for the editor of a script.
    WriteScript,
}

#[derive(Clone, Debug)]
pub struct Lesson {
    player: Player<TaskState>,
    /// The task of each slide.
    tasks: Rc<[LessonTask]>,
}

impl Lesson {
    /// The name under which the last step visited is stored.
    pub const STORAGE_NAME: &str = "lesson";

    /// The step on show, as it is stored.
    pub fn stored_step(&self) -> String {
        self.number().to_string()
    }

    /// The index of the step that [`stored_step`](Self::stored_step) wrote.
    pub fn read_stored_step(stored: &str) -> Option<usize> {
        stored.parse::<usize>().ok()?.checked_sub(1)
    }

    /// Shows the step with this index, if there is one.
    pub fn start(index: usize, state: &mut State) -> Option<Self> {
        let lesson = Self::new(index)?;
        lesson.player.show(state);
        Some(lesson)
    }

    fn new(index: usize) -> Option<Self> {
        let (slides, tasks): (Vec<_>, Vec<_>) = steps::all().into_iter().unzip();
        let player = Player::new(slides.into(), index, 0)?;
        Some(Self { player, tasks: tasks.into() })
    }

    pub fn is_in(keys: &Keys) -> bool {
        keys.has(KEY)
    }

    pub fn read(keys: &mut Keys) -> Option<Self> {
        Self::new(keys.number(KEY, 1..=STEP_COUNT)? - 1)
    }

    pub fn write(&self) -> Vec<Pair> {
        vec![pair(KEY, self.number())]
    }

    pub fn index(&self) -> usize {
        self.player.index()
    }

    /// Where the link that this was read from leads.
    pub fn read_destination(&self, keys: &mut Keys) -> Destination {
        self.player.slide().read_destination(keys)
    }

    pub fn is_task_done(&self) -> bool {
        self.player.visit == TaskState::Done
    }

    /// The step on show, from 1.
    fn number(&self) -> usize {
        self.player.index() + 1
    }

    fn task(&self) -> &LessonTask {
        &self.tasks[self.player.index()]
    }

    pub fn apply(&mut self, action: LessonAction, state: &mut State) -> ControlFlow<()> {
        let destination = match action {
            LessonAction::ShowStep(index) => return self.player.visit_slide(index, 0, state),
            LessonAction::DeriveUp => Destination::list("abcde")
                .level(2)
                .showing(Laws::at_exercise(Exercise::Hole, None)),
            LessonAction::WriteScript => Destination::new(script_with_table())
                .level(5)
                .showing(Levels::on_tab(Tab::Input)),
        };
        state.go_to(destination);
        state.notice = None;
        ControlFlow::Break(())
    }

    /// Page Down does the task for the student, and goes on once it is done.
    pub fn page_down(&mut self, state: &mut State) {
        if self.is_task_done() {
            self.player.next_slide(state);
        } else {
            self.player.page_down(state);
        }
    }

    pub fn page_up(&mut self, state: &mut State) {
        self.player.page_up(state);
    }

    pub fn observe(&mut self, action: &Action) {
        self.player.observe(action);
    }

    pub fn follow(&mut self, state: &mut State, pace: Pace) {
        self.player.play_waiting(state, pace);
        // The picture of an earlier input, which shows while this one is read, does not count.
        if state.session.own_run().is_some() && (self.task().is_done)(state) {
            self.player.visit = TaskState::Done;
        }
    }

    pub fn side_panel(&self, session: &Session) -> SidePanel<LessonAction> {
        let slide = self.player.slide();
        let task_style = if self.is_task_done() {
            TextStyle::TaskDone
        } else {
            TextStyle::Task
        };
        let mut blocks = vec![
            Block::Text(TextStyle::Lines, slide.text.clone()),
            Block::Text(task_style, self.task().text.clone()),
            Block::Status(vec![Block::text(self.verdict(session))]),
        ];
        if self.number() == STEP_COUNT {
            blocks.push(Block::group("choices", ways_on()));
        }
        let [back, mut onward] = self.player.turn_buttons(LessonAction::ShowStep);
        if self.is_task_done() {
            onward.style = ButtonStyle::Primary;
        }
        blocks.push(Block::group("turns", [back, onward]));
        SidePanel {
            name: "Lesson",
            progress: format!("Lesson, step {} of {STEP_COUNT}", self.number()),
            heading: slide.title.clone(),
            blocks,
        }
    }

    fn verdict(&self, session: &Session) -> Option<Prose> {
        let task = self.task();
        if self.is_task_done() {
            Some(prose!({"Done."} " " (task.moral.clone())))
        } else if session.pinned.is_some() {
            task.wrong_selection.map(Prose::from)
        } else {
            None
        }
    }
}

fn ways_on() -> [Button<LessonAction>; 2] {
    [
        Button::new(prose!("Derive " ["up"] " yourself"), LessonAction::DeriveUp),
        Button::new("Find the best order for your own problem", LessonAction::WriteScript),
    ]
}

/// The first example of a script that reads a table.
fn script_with_table() -> FullInput {
    catalogue()
        .iter()
        .flat_map(|about| about.examples.iter().map(|example| from_example(about, example)))
        .find(|input| !input.script.is_empty() && !input.text.is_empty())
        .expect("the custom problem has such an example")
}
