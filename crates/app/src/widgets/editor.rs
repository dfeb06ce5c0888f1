//! The field for a problem's text or script, and what the page makes of it.

use itertools::chain;
use sublists_problems::{Example, Format, FullInput, Goal, Source, looks_like_haskell};

use super::block::Block;
use super::button::{Button, ButtonStyle};
use super::reference;
use crate::action::Action;
use crate::input::{from_example, may_have_table, with_table};
use crate::prose::Prose;
use crate::session::{Computation, Session, Solving};

/// `below` stands under the field.
pub fn editor<'a>(session: &Session, below: Vec<Block<'a>>) -> Block<'a> {
    let (about, is_script) = (session.about(), session.about().source == Source::Script);
    let start = |example: &Example| {
        let replace = Action::Replace(from_example(about, example));
        Button::new(example.name, replace).styled(ButtonStyle::Small).into()
    };
    let undo = Button::new("Undo", Action::Undo).enabled(session.history.can_undo());
    let starts = chain!(
        [undo.styled(ButtonStyle::Small).into(), Block::FilePicker, Block::aside("or start from")],
        about.examples.iter().map(start),
    );
    let fields = chain!([Block::Editor], is_script.then(|| table(session.input())).flatten());
    let reference = is_script.then(|| {
        let language = ("The language".into(), reference::language(&session.input().script));
        Block::Reference(chain!(reference::worked_call(session), [language]).collect())
    });
    let above = [
        Block::aside(Prose::from_about(about.help)),
        Block::group("buttons", starts),
        Block::group("beside", chain!([Block::group("texts", fields)], reference)),
        Block::EditorAlert,
    ];
    Block::group("editor", chain!(above, goal(session), below, is_script.then(|| check(session))))
}

/// The field for a script's table, or the way to get it.
fn table(input: &FullInput) -> Option<Block<'static>> {
    if may_have_table(input) {
        return Some(Block::Table);
    }
    let start = Action::Replace(with_table(input, "name, size\nAda, 3\nBen, 5\n".into()));
    let button = Button::new("Use a table in place of the list", start).styled(ButtonStyle::Small);
    (!looks_like_haskell(&input.script)).then(|| Block::group("buttons", [button]))
}

fn goal(session: &Session) -> Option<Block<'static>> {
    session.about().declares.g_for_most?;
    let is_most = session.input().goal == Some(Goal::Max);
    let switch =
        [("Least total", None), ("Greatest total", Some(Goal::Max))].map(|(label, goal)| {
            let edit = Action::Edit(FullInput { goal, ..session.input().clone() });
            Button::new(label, edit)
                .styled(ButtonStyle::Small)
                .pressed(goal.is_some() == is_most)
                .into()
        });
    Some(Block::group("buttons", chain!([Block::aside("Find the")], switch)))
}

/// How the input was read. Where nothing is in doubt, the other readings are offered here.
pub fn understood(session: &Session) -> Option<Block<'static>> {
    let remarks = &session.evaluation.reading()?.remarks;
    let offers = other_readings(session).filter(|_| remarks.doubts.is_empty());
    Some(Block::group(
        "understood",
        chain!([Block::text(remarks.facts.join(" ").as_str())], offers),
    ))
}

/// Where something else may have been meant, to stand beside the answer.
pub fn doubts(session: &Session) -> Option<Block<'static>> {
    let doubts = &session.evaluation.reading()?.remarks.doubts;
    let sentences = doubts.iter().map(|doubt| Block::text(doubt.as_str()));
    (!doubts.is_empty()).then(|| Block::group("doubts", sentences.chain(other_readings(session))))
}

fn other_readings(session: &Session) -> Option<Block<'static>> {
    let (input, others) = (session.input(), &session.evaluation.reading()?.remarks.other_formats);
    let others = Format::ALL.into_iter().filter(|(format, ..)| others.contains(format));
    let undo = input.format.map(|_| (None, "Read it as at first"));
    let buttons = Vec::from_iter(
        others
            .map(|(format, _, label)| (Some(format), label))
            .chain(undo)
            .map(|(format, label)| {
                Button::new(label, Action::Edit(FullInput { format, ..input.clone() }))
                    .styled(ButtonStyle::Small)
            }),
    );
    (!buttons.is_empty()).then(|| Block::group("buttons", buttons))
}

fn check(session: &Session) -> Block<'static> {
    let verdict = match &session.solving {
        Solving::Checked(verdict) => verdict.clone(),
        Solving::Running { computation: Computation::Check, .. } => "Checking…".into(),
        _ => String::new(),
    };
    let button = Button::new("Check td against bu", Action::Start(Computation::Check))
        .enabled(session.evaluation.refusal().is_none());
    Block::Group("buttons", vec![Block::Button(button), Block::Status(vec![Block::text(verdict)])])
}
