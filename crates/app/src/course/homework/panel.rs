//! What the student reads: a question, its verdict, and at the end the marks.

use std::borrow::Cow;

use itertools::chain;

use super::question::{Key, Question};
use super::{Homework, HomeworkAction};
use crate::action::Action;
use crate::link::{self, pair};
use crate::prose::{Prose, prose};
use crate::session::Session;
use crate::widgets::{Block, Button, ButtonStyle, Field, SidePanel};

const HONESTY: &str = "The link holds the answers, and the page marks them afresh. That is no proof \
    against cheating: anyone can take the quiz again, or copy another’s answers.";

fn open(index: usize) -> Action {
    Action::Homework(HomeworkAction::Open(index))
}

fn typing(text: String) -> Action {
    Action::Homework(HomeworkAction::Type(text))
}

impl Homework {
    pub fn side_panel(&self, session: &Session) -> SidePanel {
        let (count, marks) = (self.questions.len(), self.marks(session));
        let (heading, blocks) = match self.question() {
            Some(question) => {
                let is_right = marks.as_ref().map(|marks| marks[self.index]);
                (
                    format!("Question {} of {count}", self.index + 1),
                    self.asking(question, is_right, session),
                )
            }
            None => (
                if self.is_result { "The marks" } else { "Your marks" }.into(),
                self.ending(marks, session),
            ),
        };
        let progress = if self.is_result {
            format!("The result of {}", self.submission.name)
        } else {
            "Homework".into()
        };
        SidePanel {
            name: "Homework",
            progress,
            heading,
            blocks,
            leave: Action::Practice(None),
        }
    }

    fn asking(
        &self,
        question: &Question,
        is_right: Option<bool>,
        session: &Session,
    ) -> Vec<Block<'static>> {
        let (answer, submit) = (self.answer(), Action::Homework(HomeworkAction::Submit));
        let typed = answer.unwrap_or(session.drafts.get(&self.typing_name()));
        let is_finished = self.is_result || self.submission.answers.len() >= self.questions.len();
        let onward = match answer {
            None if typed.trim().is_empty() || matches!(question.key, Key::Choice(..)) => {
                Button::new("Skip", submit)
            }
            None => Button::new("Hand in", submit).styled(ButtonStyle::Primary),
            Some(_) if is_finished => {
                Button::new("See the marks", open(usize::MAX)).styled(ButtonStyle::Primary)
            }
            Some(_) => {
                Button::new("Next question", open(self.index + 1)).styled(ButtonStyle::Primary)
            }
        };
        let field = |placeholder| {
            // Enter alone must not skip a question.
            let on_enter = (onward.style == ButtonStyle::Primary).then(|| onward.action.clone());
            Block::Field(Field {
                on_enter,
                ..Field::new("Your answer", typed, typing).placeholder(placeholder)
            })
        };
        let input = match &question.key {
            Key::Sublists(_) => field("Select, or type"),
            Key::Numbers(numbers) => field(if numbers.len() > 1 {
                "Numbers, with commas"
            } else {
                "A number"
            }),
            Key::Shape(_) => field("A shape, as B k n"),
            Key::Choice(options, right) => choices(options, *right, answer),
            Key::Program(_) => Block::aside(answer.is_none().then_some(
                "Write it beside the picture, where it is checked as you type. Then hand it in.",
            )),
        };
        let verdict = answer.map(|_| match (is_right, &question.key) {
            (None, _) => "Marking…".into(),
            (Some(true), _) => prose!({"Right."} " " (question.why.clone())),
            (Some(false), Key::Program(_)) => prose!({"Not quite."} " It does not meet the specification."),
            (Some(false), _) => prose!({"Not quite."} " The answer is " (question.right_answer()) ". " (question.why.clone())),
        });
        let table = question.table.clone().map(|table| Block::Picture(Cow::Owned(table)));
        let rest =
            [input, Block::Status(vec![Block::text(verdict)]), Block::group("buttons", [onward])];
        chain!([Block::text(question.prompt.clone())], table, rest).collect()
    }

    fn ending(&self, marks: Option<Vec<bool>>, session: &Session) -> Vec<Block<'static>> {
        let failure = self.need().and_then(|ask| session.results.get(ask)?.err());
        let score = match (&marks, failure) {
            (Some(marks), _) => {
                let (right, count) = (marks.iter().filter(|&&mark| mark).count(), marks.len());
                Block::text(
                    prose!({"{right} of {count} right."} " Press a number to see that answer explained."),
                )
            }
            (_, Some(fault)) => Block::Alert(
                fault.message.clone(),
                None,
                Some(Button::new("Try again", Action::Retry)),
            ),
            _ => Block::text("Marking…"),
        };
        let mark = |(index, &is_right): (usize, &bool)| {
            let label = format!("{} {}", if is_right { "✓" } else { "✗" }, index + 1);
            Button::new(label, open(index)).styled(ButtonStyle::Small)
        };
        let name = &self.submission.name;
        let field = Field::new("Your name", name, typing).placeholder("Your name");
        let clear = Button::new(
            "I have sent it: clear my answers",
            Action::Homework(HomeworkAction::Clear),
        );
        let link = match name.trim() {
            "" => Block::text("Type your name, and you get a link to send to your lecturer."),
            _ => Block::Link(
                "Send this link to your lecturer",
                link::write([pair("result", self.submission.encode())]),
            ),
        };
        chain!(
            [
                Block::Status(vec![score]),
                Block::group("buttons", marks.iter().flatten().enumerate().map(mark))
            ],
            [Block::Field(field), link].into_iter().filter(|_| !self.is_result),
            [Block::aside(HONESTY)],
            (!self.is_result && !name.trim().is_empty())
                .then(|| Block::group("buttons", [clear.styled(ButtonStyle::Small)])),
        )
        .collect()
    }
}

fn choices(options: &[Prose], right: usize, answer: Option<&str>) -> Block<'static> {
    let guess =
        answer.map(|answer| answer.parse::<usize>().ok().and_then(|number| number.checked_sub(1)));
    let buttons = options.iter().enumerate().map(|(index, option)| {
        let button = Button::new(option.clone(), Action::Homework(HomeworkAction::Choose(index)));
        as_choice(button, guess.map(|guess| (index == right, guess == Some(index))))
    });
    Block::Choices(buttons.collect())
}

fn as_choice(button: Button, marked: Option<(bool, bool)>) -> Button {
    let style = match marked {
        Some((true, _)) => ButtonStyle::Right,
        Some((false, true)) => ButtonStyle::Wrong,
        _ => ButtonStyle::Plain,
    };
    button.styled(style).enabled(marked.is_none())
}
