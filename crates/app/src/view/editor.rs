//! The field for a problem's text or script, and what the page makes of it.

use itertools::chain;
use sublists_problems::protocol::{Ask, Reply};
use sublists_problems::{Example, Format, Input, SCRIPT_REFERENCE, Source};

use super::block::{Block, Button, ButtonStyle};
use crate::action::Action;
use crate::input::from_example;
use crate::prose::Prose;
use crate::session::{Session, Solving};

/// `below` stands under the field.
pub fn editor<'a>(session: &Session, below: Vec<Block<'a>>) -> Block<'a> {
    let (about, is_script) = (session.about(), session.about().source == Source::Script);
    let start = |example: &Example| {
        let edit = Action::Edit(from_example(about, example));
        Button::new(example.name, edit).styled(ButtonStyle::Small).into()
    };
    let starts = [Block::FilePicker, Block::aside("or start from")];
    let reference = is_script.then_some(Block::Reference(SCRIPT_REFERENCE));
    let above = [
        Block::aside(Prose::from_about(about.help)),
        Block::group("buttons", chain!(starts, about.examples.iter().map(start))),
        Block::group("beside", chain!([Block::Editor], reference)),
        Block::EditorAlert,
    ];
    Block::group("editor", chain!(above, below, is_script.then(|| check(session))))
}

/// How the input was read, with the other reading if it has one.
pub fn understood(session: &Session) -> Option<Block<'static>> {
    let reading = session.evaluation.reading()?;
    let switch = reading.other_format.map(|format| {
        let reading = if format == Format::Points { "points" } else { "a matrix" };
        let other = Input { format: Some(format), ..session.input().clone() };
        Button::new(format!("Read it as {reading}"), Action::Edit(other)).styled(ButtonStyle::Small)
    });
    let sentences = reading.understood.iter().map(|sentence| Block::text(sentence.as_str()));
    Some(Block::group("understood", sentences.chain(switch.map(Block::Button))))
}

fn check(session: &Session) -> Block<'static> {
    let verdict = match (&session.solving, session.solving.reply()) {
        (_, Some(Reply::Checked { agree: true, verdict })) => format!("✓ {verdict}"),
        (_, Some(Reply::Checked { agree: false, verdict })) => format!("✗ {verdict}"),
        (Solving::Running(request, _), _) if request.ask == Ask::Check => "Checking…".into(),
        _ => String::new(),
    };
    let button = Button::new("Check td against bu", Action::Start(Ask::Check))
        .enabled(session.evaluation.refusal().is_none());
    Block::Group("buttons", vec![Block::Button(button), Block::Status(vec![Block::text(verdict)])])
}
