use crate::prose::Prose;
use crate::state::State;

/// What a step of the lesson asks its reader to do.
#[derive(Clone, Debug)]
pub struct LessonTask {
    pub text: Prose,
    /// What is shown once it is done.
    pub moral: Prose,
    /// What is shown while something else is selected than it asks for.
    pub wrong_selection: Option<&'static str>,
    pub is_done: fn(&State) -> bool,
}

/// Once a task is done it stays done, whatever the student does next on that step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TaskState {
    #[default]
    Open,
    Done,
}
