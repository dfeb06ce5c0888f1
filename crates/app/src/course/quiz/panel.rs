//! A question as the student sees it: the prompt, the way to answer, and then the verdict.

use std::borrow::Cow;

use super::action::QuizAction;
use super::question::{Choice, Key, Question};
use crate::prose::{Prose, prose};
use crate::widgets::{Block, Button, ButtonStyle, Field};

pub type QuizBlock = Block<'static, QuizAction>;

/// How far the student has got with a question.
#[derive(Clone, Copy)]
pub enum Progress<'a> {
    Open {
        typed: &'a str,
    },
    Answered {
        answer: &'a str,
        /// `None` until the worker has marked the programs.
        is_right: Option<bool>,
        /// Whether the marks come next, and not another question.
        are_all_answered: bool,
    },
}

pub fn question_blocks(question: &Question, progress: Progress) -> Vec<QuizBlock> {
    let onward = onward_button(question, progress);
    let mut blocks = vec![Block::text(question.prompt.clone())];
    if let Some(table) = &question.table {
        blocks.push(Block::Picture(Cow::Owned(table.clone())));
    }
    blocks.push(way_to_answer(question, progress, &onward));
    blocks.push(Block::Status(vec![Block::text(verdict(question, progress))]));
    blocks.push(Block::group("buttons", [onward]));
    blocks
}

fn onward_button(question: &Question, progress: Progress) -> Button<QuizAction> {
    let is_choice = matches!(question.key, Key::Choice { .. });
    match progress {
        Progress::Open { typed } if is_choice || typed.trim().is_empty() => {
            Button::new("Skip", QuizAction::Skip)
        }
        Progress::Open { .. } => {
            Button::new("Hand in", QuizAction::HandIn).styled(ButtonStyle::Primary)
        }
        Progress::Answered { are_all_answered, .. } => {
            let label = if are_all_answered {
                "See the marks"
            } else {
                "Next question"
            };
            Button::new(label, QuizAction::Next).styled(ButtonStyle::Primary)
        }
    }
}

fn way_to_answer(
    question: &Question,
    progress: Progress,
    onward: &Button<QuizAction>,
) -> QuizBlock {
    let placeholder = match &question.key {
        Key::Sublists(_) => "Select, or type",
        Key::Numbers(numbers) if numbers.len() > 1 => "Numbers, with commas",
        Key::Numbers(_) => "A number",
        Key::Shape(_) => "A shape, as B k n",
        Key::Choice { choices, right } => return choice_buttons(choices, *right, progress),
        Key::Program(_) => {
            let is_open = matches!(progress, Progress::Open { .. });
            return Block::aside(is_open.then_some(
                "Write it beside the picture, where it is checked as you type. Then hand it in.",
            ));
        }
    };
    let (Progress::Open { typed: text } | Progress::Answered { answer: text, .. }) = progress;
    let mut field = Field::new("Your answer", text, QuizAction::Type).placeholder(placeholder);
    // Enter alone must not skip a question.
    if onward.action != QuizAction::Skip {
        field.on_enter = Some(onward.action.clone());
    }
    Block::Field(field)
}

fn choice_buttons(choices: &[Choice], right: usize, progress: Progress) -> QuizBlock {
    let mut buttons = Vec::new();
    for (index, choice) in choices.iter().enumerate() {
        let mut button = Button::new(choice.text.clone(), QuizAction::Choose(index));
        if let Progress::Answered { answer, .. } = progress {
            button.is_enabled = false;
            if index == right {
                button.style = ButtonStyle::Right;
            } else if Choice::picked_by(answer) == Some(index) {
                button.style = ButtonStyle::Wrong;
            }
        }
        buttons.push(button);
    }
    Block::Choices(buttons)
}

fn verdict(question: &Question, progress: Progress) -> Option<Prose> {
    let Progress::Answered { is_right, .. } = progress else {
        return None;
    };
    let why = question.why.clone();
    Some(match is_right {
        None => "Marking…".into(),
        Some(true) => prose!({"Right."} " " (why)),
        Some(false) if matches!(question.key, Key::Program(_)) => {
            prose!({"Not quite."} " It does not meet the specification.")
        }
        Some(false) => {
            prose!({"Not quite."} " The answer is " (question.right_answer()) ". " (why))
        }
    })
}
