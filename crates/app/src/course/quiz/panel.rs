//! A question as the student sees it: the prompt, the way to answer, and then the verdict.

use std::borrow::Cow;

use super::action::QuizAction;
use super::question::{Choice, Key, Question};
use crate::prose::{Prose, prose};
use crate::widgets::{Block, Button, ButtonStyle, Field};

pub type QuizBlock = Block<'static, QuizAction>;

/// How far the student has got with a question.
#[derive(Clone, Copy)]
pub enum AnswerState<'a> {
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

pub fn question_blocks(question: &Question, answer_state: AnswerState) -> Vec<QuizBlock> {
    let onward = onward_button(question, answer_state);
    let mut blocks = vec![Block::text(question.prompt.clone())];
    if let Some(table) = &question.table {
        blocks.push(Block::Picture(Cow::Owned(table.clone())));
    }
    blocks.push(way_to_answer(question, answer_state, &onward));
    blocks.push(Block::Status(vec![Block::text(verdict(question, answer_state))]));
    blocks.push(Block::group("buttons", [onward]));
    blocks
}

fn onward_button(question: &Question, answer_state: AnswerState) -> Button<QuizAction> {
    let is_choice = matches!(question.key, Key::Choice { .. });
    match answer_state {
        AnswerState::Open { typed } if is_choice || typed.trim().is_empty() => {
            Button::new("Skip", QuizAction::Skip)
        }
        AnswerState::Open { .. } => {
            Button::new("Hand in", QuizAction::HandIn).styled(ButtonStyle::Primary)
        }
        AnswerState::Answered { are_all_answered, .. } => {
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
    answer_state: AnswerState,
    onward: &Button<QuizAction>,
) -> QuizBlock {
    let placeholder = match &question.key {
        Key::Sublists(_) => "Select, or type",
        Key::Numbers(numbers) if numbers.len() > 1 => "Numbers, with commas",
        Key::Numbers(_) => "A number",
        Key::Shape(_) => "A shape, as B k n",
        Key::Choice { choices, right } => return choice_buttons(choices, *right, answer_state),
        Key::Program(_) => {
            let is_open = matches!(answer_state, AnswerState::Open { .. });
            return Block::aside(is_open.then_some(
                "Write it beside the picture, where it is checked as you type. Then hand it in.",
            ));
        }
    };
    let (AnswerState::Open { typed: text } | AnswerState::Answered { answer: text, .. }) =
        answer_state;
    let mut field = Field::new("Your answer", text, QuizAction::Type).placeholder(placeholder);
    // Enter alone must not skip a question.
    if onward.action != QuizAction::Skip {
        field.on_enter = Some(onward.action.clone());
    }
    Block::Field(field)
}

fn choice_buttons(choices: &[Choice], right: usize, answer_state: AnswerState) -> QuizBlock {
    let mut buttons = Vec::new();
    for (index, choice) in choices.iter().enumerate() {
        let mut button = Button::new(choice.text.clone(), QuizAction::Choose(index));
        if let AnswerState::Answered { answer, .. } = answer_state {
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

fn verdict(question: &Question, answer_state: AnswerState) -> Option<Prose> {
    let AnswerState::Answered { is_right, .. } = answer_state else {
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
