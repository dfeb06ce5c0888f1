//! What the panel shows after the last question: the marks, and the link to send.

use super::marks::Marks;
use super::submission::Submission;
use crate::course::quiz::action::QuizAction;
use crate::course::quiz::panel::QuizBlock;
use crate::prose::prose;
use crate::widgets::{Block, Button, ButtonStyle, Field};

const NO_PROOF: &str = "The link holds the answers, and the page marks them afresh. That is no \
    proof against cheating: anyone can take the quiz again, or copy another’s answers.";

/// The ending for someone who opens a result link.
pub fn of_result(marks: Marks<Vec<bool>>) -> Vec<QuizBlock> {
    let mut blocks = mark_blocks(marks);
    blocks.push(Block::aside(NO_PROOF));
    blocks
}

/// The ending for the student who has just answered.
pub fn of_own(marks: Marks<Vec<bool>>, submission: &Submission) -> Vec<QuizBlock> {
    let mut blocks = mark_blocks(marks);
    let name = Field::new("Your name", &submission.name, QuizAction::Type).placeholder("Your name");
    blocks.push(Block::Field(name));
    if submission.name.trim().is_empty() {
        blocks.push(Block::text("Type your name, and you get a link to send to your lecturer."));
        blocks.push(Block::aside(NO_PROOF));
    } else {
        let clear = Button::new("I have sent it: clear my answers", QuizAction::Clear);
        blocks.push(Block::Link {
            label: "Send this link to your lecturer",
            fragment: submission.link(),
        });
        blocks.push(Block::aside(NO_PROOF));
        blocks.push(Block::group("buttons", [clear.styled(ButtonStyle::Small)]));
    }
    blocks
}

/// The score, and a button for each question.
fn mark_blocks(marks: Marks<Vec<bool>>) -> Vec<QuizBlock> {
    let score = score(&marks);
    let buttons = marks
        .ready()
        .unwrap_or_default()
        .into_iter()
        .enumerate()
        .map(|(index, is_right)| review_button(index, is_right));
    vec![Block::Status(vec![score]), Block::group("buttons", buttons)]
}

fn score(marks: &Marks<Vec<bool>>) -> QuizBlock {
    match marks {
        Marks::Waiting => Block::text("Marking…"),
        Marks::Failed(fault) => {
            let retry = Button::new("Try again", QuizAction::Retry);
            Block::alert(&fault.message, Some(retry))
        }
        Marks::Ready(marks) => {
            let right = marks.iter().filter(|&&is_right| is_right).count();
            let count = marks.len();
            Block::text(prose!(
                {"{right} of {count} right."} " Press a number to see that answer explained."
            ))
        }
    }
}

fn review_button(index: usize, is_right: bool) -> Button<QuizAction> {
    let sign = if is_right { "✓" } else { "✗" };
    Button::new(format!("{sign} {}", index + 1), QuizAction::Review(index))
        .styled(ButtonStyle::Small)
}
