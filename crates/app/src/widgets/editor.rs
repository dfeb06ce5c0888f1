//! The field for a problem's text or script, and what the page makes of it.

use itertools::chain;
use sublists_problems::{Format, FullInput, Goal, Source, looks_like_haskell};

use super::block::Block;
use super::button::{Button, ButtonStyle};
use super::reference;
use crate::action::Action;
use crate::input::{from_example, may_have_table, with_table};
use crate::prose::Prose;
use crate::session::{Computation, Session, Solving};

/// The editor with all its buttons. The blocks `below` stand under the field.
pub fn editor<'a>(session: &Session, below: Vec<Block<'a>>) -> Block<'a> {
    let mut blocks = vec![
        Block::aside(Prose::from_about(session.about().help)),
        ways_to_start(session),
        fields(session),
        Block::EditorAlert,
    ];
    blocks.extend(goal_switch(session));
    blocks.extend(below);
    if session.about().source == Source::Script {
        blocks.push(check(session));
    }
    Block::Group("editor", blocks)
}

fn small_button(label: &str, action: Action) -> Button {
    Button::new(label, action).styled(ButtonStyle::Small)
}

fn ways_to_start(session: &Session) -> Block<'static> {
    let about = session.about();
    let undo = small_button("Undo", Action::Undo).enabled(session.history.can_undo());
    let mut blocks = vec![undo.into(), Block::FilePicker, Block::aside("or start from")];
    for example in about.examples {
        let replace = Action::Replace(from_example(about, example));
        blocks.push(small_button(example.name, replace).into());
    }
    Block::Group("buttons", blocks)
}

/// The field itself. A script also gets its table, and a reference beside both.
fn fields(session: &Session) -> Block<'static> {
    if session.about().source != Source::Script {
        return Block::Group("beside", vec![Block::Group("texts", vec![Block::Editor])]);
    }
    let input = session.input();
    let texts = Block::group("texts", chain!([Block::Editor], table(input)));
    let sections = chain!(reference::worked_call(session), [reference::language(&input.script)]);
    Block::Group("beside", vec![texts, Block::Reference(sections.collect())])
}

/// The field for a script's table, or the way to get one.
fn table(input: &FullInput) -> Option<Block<'static>> {
    if may_have_table(input) {
        return Some(Block::Table);
    }
    // Only a Rhai script can take rows.
    if looks_like_haskell(&input.script) {
        return None;
    }
    let start = Action::Replace(with_table(input, "name, size\nAda, 3\nBen, 5\n".into()));
    Some(Block::group("buttons", [small_button("Use a table in place of the list", start)]))
}

/// The choice between the least and the greatest total, for a problem that has both.
fn goal_switch(session: &Session) -> Option<Block<'static>> {
    session.about().declares.g_for_most?;
    let input = session.input();
    let is_most = input.goal == Some(Goal::Max);
    let to_least = Action::Edit(FullInput { goal: None, ..input.clone() });
    let to_most = Action::Edit(FullInput { goal: Some(Goal::Max), ..input.clone() });
    let blocks = vec![
        Block::aside("Find the"),
        small_button("Least total", to_least).pressed(!is_most).into(),
        small_button("Greatest total", to_most).pressed(is_most).into(),
    ];
    Some(Block::Group("buttons", blocks))
}

/// How the input was read. Where nothing is in doubt, the other readings are offered here.
pub fn understood(session: &Session) -> Option<Block<'static>> {
    let remarks = &session.evaluation.reading()?.remarks;
    let mut blocks = vec![Block::text(remarks.facts.join(" "))];
    if remarks.doubts.is_empty() {
        blocks.extend(other_readings(session));
    }
    Some(Block::Group("understood", blocks))
}

/// Where something else may have been meant. This stands beside the answer.
pub fn doubts(session: &Session) -> Option<Block<'static>> {
    let doubts = &session.evaluation.reading()?.remarks.doubts;
    if doubts.is_empty() {
        return None;
    }
    let sentences = doubts.iter().map(|doubt| Block::text(doubt.as_str()));
    Some(Block::group("doubts", sentences.chain(other_readings(session))))
}

fn other_readings(session: &Session) -> Option<Block<'static>> {
    let input = session.input();
    let others = &session.evaluation.reading()?.remarks.other_formats;
    let mut buttons = Vec::new();
    for (format, _, label) in Format::ALL {
        if others.contains(&format) {
            buttons.push(format_button(label, Some(format), input));
        }
    }
    if input.format.is_some() {
        buttons.push(format_button("Read it as at first", None, input));
    }
    (!buttons.is_empty()).then(|| Block::group("buttons", buttons))
}

fn format_button(label: &str, format: Option<Format>, input: &FullInput) -> Button {
    small_button(label, Action::Edit(FullInput { format, ..input.clone() }))
}

fn check(session: &Session) -> Block<'static> {
    let verdict = match &session.solving {
        Solving::Checked(verdict) => verdict,
        Solving::Running { computation: Computation::Check, .. } => "Checking…",
        _ => "",
    };
    let button = Button::new("Check td against bu", Action::Start(Computation::Check))
        .enabled(session.evaluation.refusal().is_none());
    Block::Group("buttons", vec![button.into(), Block::Status(vec![Block::text(verdict)])])
}
