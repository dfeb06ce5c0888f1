//! The calls that move the page, or ask about what it shows.

use serde::Serialize;
use sublists::Shape;
use sublists_app::export::Export;
use sublists_app::input::problem_of;
use sublists_app::session::Run;
use sublists_app::views::ViewId;
use sublists_app::{Action, Move, PageAction, State};
use sublists_problems::FullInput;
use sublists_worker::question;
use wasm_bindgen::JsValue;

use super::arguments::{self, positive_integer, string};
use super::waiting::{drawn_when, settled};
use crate::browser::js::to_js;
use crate::browser::{downloads, worker};

#[derive(Serialize)]
struct JsTip {
    positions: Vec<usize>,
    label: String,
    value: String,
}

pub async fn ready() -> JsValue {
    drawn_when(|page| {
        // A long list is drawn before its values are known.
        page.pending_request().is_none() || page.state.session.run().is_some_and(Run::is_computing)
    })
    .await;
    JsValue::UNDEFINED
}

pub async fn load(argument: &JsValue) -> Result<JsValue, String> {
    let input = arguments::input(argument)?;
    // The old input is about to go, so its values are not waited for.
    let page = drawn_when(|_| true).await;
    if input.goal.is_some() && problem_of(&input).declares.g_for_most.is_none() {
        return Err(format!("The problem “{}” takes no “goal”.", input.problem));
    }
    if !page.state.draws_run() {
        page.send(Action::Show(page.state.views.get(ViewId::default()).info().id));
    }
    page.send(Action::Load(input.clone()));

    let page = settled().await;
    let session = &page.state.session;
    if *session.input() != input {
        return Err("Another input was loaded before this one was drawn.".into());
    }
    match session.evaluation.refusal() {
        Some(refusal) => Err(refusal.fault.message.clone()),
        None => Ok(JsValue::UNDEFINED),
    }
}

pub async fn goto(argument: &JsValue) -> Result<JsValue, String> {
    let page = settled().await;
    let level = level_shape(&page.state, argument)?.k();
    // An open question would hold the page still.
    if page.state.session.is_asking() {
        page.send(PageAction::LeaveCourse);
    }
    page.send(Action::Move(Move::ToLevel(level)));
    settled().await;
    Ok(JsValue::UNDEFINED)
}

pub async fn level(argument: &JsValue) -> Result<JsValue, String> {
    let page = settled().await;
    let shape = level_shape(&page.state, argument)?;
    let run = page.state.session.run().ok_or("Nothing is drawn.")?;
    let input = FullInput::clone(&run.input);
    let values = worker::ask_once(question::Level { input, k: shape.k() }).await?;
    let tips: Vec<JsTip> = shape
        .sublists()
        .zip(values)
        .map(|(sublist, value)| JsTip {
            positions: sublist.positions().collect(),
            label: run.names.spelled_out(sublist),
            value,
        })
        .collect();
    Ok(to_js(&tips))
}

pub async fn figure(argument: &JsValue) -> Result<JsValue, String> {
    let id = string(argument, "panel")?.unwrap_or_default();
    let export = match string(argument, "format")?.unwrap_or_default().as_str() {
        "svg" => Export::Svg(id),
        "tikz" => Export::Tikz(id),
        other => return Err(format!("“format” must be svg or tikz, not “{other}”.")),
    };
    let state = settled().await.state.clone();
    Ok(downloads::export(state, &export).await?.into())
}

/// The shape of the level that a caller names.
fn level_shape(state: &State, level: &JsValue) -> Result<Shape, String> {
    let n = state.session.n();
    positive_integer(level)
        .and_then(|k| Shape::new(k, n).ok())
        .ok_or_else(|| format!("The level must be a whole number from 1 to {n}."))
}
