//! The field for a problem's text or script, and what the page makes of it.

use sublists_problems::protocol::{Ask, Reply};
use sublists_problems::{Format, Input, SCRIPT_REFERENCE, Source};

use super::block::{Block, Button, ButtonStyle};
use crate::action::Action;
use crate::input::from_example;
use crate::prose::Prose;
use crate::session::{Session, Solving};

/// `below` stands under the field.
pub fn editor<'a>(session: &Session, below: Vec<Block<'a>>) -> Block<'a> {
    let (about, is_script) = (session.about(), session.about().source == Source::Script);
    let examples = about.examples.iter().map(|example| {
        Block::Button(
            Button::new(example.name, Action::Edit(from_example(about, example)))
                .styled(ButtonStyle::Small),
        )
    });
    let starts = [Block::FilePicker, Block::aside("or start from")].into_iter().chain(examples);
    let field =
        [Block::Editor].into_iter().chain(is_script.then_some(Block::Reference(SCRIPT_REFERENCE)));
    let above = [
        Block::aside(Prose::from_about(about.help)),
        Block::Group("buttons", starts.collect()),
        Block::Group("beside", field.collect()),
        Block::EditorAlert,
    ];
    Block::Group(
        "editor",
        above.into_iter().chain(below).chain(is_script.then(|| check(session))).collect(),
    )
}

/// How the input was read, with the other reading if it has one.
pub fn understood(session: &Session) -> Option<Block<'static>> {
    let reading = session.evaluation.reading()?;
    let switch = reading.other_format.map(|format| {
        let label =
            if format == Format::Points { "Read it as points" } else { "Read it as a matrix" };
        let other = Input { format: Some(format), ..session.input().clone() };
        Block::Button(Button::new(label, Action::Edit(other)).styled(ButtonStyle::Small))
    });
    let sentences = reading.understood.iter().map(|sentence| Block::text(sentence.as_str()));
    Some(Block::Group("understood", sentences.chain(switch).collect()))
}

fn check(session: &Session) -> Block<'static> {
    let verdict = match (&session.solving, session.solving.reply()) {
        (_, Some(Reply::Checked { agree, verdict })) => {
            format!("{} {verdict}", if *agree { "✓" } else { "✗" })
        }
        (Solving::Running(request, _), _) if request.ask == Ask::Check => "Checking…".into(),
        _ => String::new(),
    };
    let button = Button::new("Check td against bu", Action::Start(Ask::Check))
        .enabled(session.evaluation.refusal().is_none());
    Block::Group("buttons", vec![Block::Button(button), Block::Status(vec![Block::text(verdict)])])
}
