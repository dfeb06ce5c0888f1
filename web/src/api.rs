//! `window.sublists`, as `js/sublists.d.ts` describes it.

use std::cell::OnceCell;
use std::str::FromStr;

use gloo_timers::future::TimeoutFuture;
use serde::Serialize;
use sublists::{Shape, Sublist};
use sublists_app::export::Export;
use sublists_app::session::Run;
use sublists_app::views::ViewId;
use sublists_app::{Action, Move, PageAction, State, input};
use sublists_haskell::{Exercise, Place};
use sublists_problems::{Fault, FullInput};
use sublists_worker::{question, unexpected_reply};
use wasm_bindgen::prelude::*;
use yew::AppHandle;

use crate::app::App;
use crate::browser::js::{field, to_js};
use crate::browser::worker::Worker;
use crate::browser::{files, worker};
use crate::page::PageHandle;

#[derive(Serialize)]
struct Tip {
    positions: Vec<usize>,
    label: String,
    value: String,
}

#[derive(Serialize)]
struct Answer {
    value: String,
    witness: Option<Vec<usize>>,
    notes: Vec<String>,
}

#[derive(Serialize)]
struct Mark {
    right: bool,
    message: String,
}

thread_local!(static APP: OnceCell<AppHandle<App>> = const { OnceCell::new() });

pub fn install(app: AppHandle<App>) {
    APP.with(|cell| _ = cell.set(app));
}

#[wasm_bindgen]
pub async fn call(member: String, argument: JsValue) -> Result<JsValue, JsError> {
    let result = match member.as_str() {
        // A long list is drawn before its values are known.
        "ready" => Ok(drawn(|state| state.session.run().is_some_and(Run::is_computing)).await)
            .map(|_| JsValue::UNDEFINED),
        "load" => load(&argument).await,
        "goto" => goto(&argument).await,
        "level" => level(&argument).await,
        "solve" => solve(&argument).await,
        "evaluate" => evaluate(&argument).await,
        "check" => check(&argument).await,
        _ => figure(&argument).await,
    };
    result.map_err(|message| JsError::new(&message))
}

/// Waits until the page is drawn and needs nothing more from the worker, or is `good_enough`.
async fn drawn(good_enough: fn(&State) -> bool) -> PageHandle {
    let look = || {
        let if_drawn = |app: &App| app.is_drawn.then(|| app.page.clone());
        let page = APP.with(|cell| if_drawn(&*cell.get()?.get_component()?))?;
        (page.pending_request().is_none() || good_enough(&page.state)).then_some(page)
    };
    // Drawing can show that values are missing, so only the same state twice over counts.
    let mut last = None;
    loop {
        TimeoutFuture::new(1).await;
        match (look(), last) {
            (Some(page), Some(same)) if page == same => return page,
            (page, _) => last = page,
        }
    }
}

async fn settled() -> PageHandle {
    drawn(|_| false).await
}

fn string(object: &JsValue, name: &str) -> Result<Option<String>, String> {
    let Some(value) = field(object, name) else {
        return Ok(None);
    };
    value
        .as_string()
        .map(Some)
        .ok_or_else(|| format!("“{name}” must be a string."))
}

fn parsed<T: FromStr<Err = Fault>>(object: &JsValue, name: &str) -> Result<Option<T>, String> {
    string(object, name)?
        .map(|word| word.parse().map_err(|fault: Fault| fault.message))
        .transpose()
}

fn whole_number(value: &JsValue) -> Option<usize> {
    let number = value.as_f64()?;
    (number.fract() == 0.0 && number >= 1.0).then_some(number as usize)
}

fn input(argument: &JsValue) -> Result<FullInput, String> {
    if !argument.is_object() {
        return Err("The input must be an object, such as {xs: \"abcde\"}.".into());
    }
    let (format, goal) = (parsed(argument, "format")?, parsed(argument, "goal")?);
    let first = field(argument, "first")
        .map(|first| whole_number(&first).ok_or("“first” must be a whole number above 0."));
    let data = [string(argument, "xs")?, string(argument, "text")?, string(argument, "script")?];
    let input = input::from_fields(string(argument, "problem")?.as_deref(), data)
        .map_err(|fault| fault.message)?;
    Ok(FullInput { format, goal, first: first.transpose()?, ..input })
}

fn shape(state: &State, level: &JsValue) -> Result<Shape, String> {
    let n = state.session.n();
    let shape = whole_number(level).and_then(|k| Shape::new(k, n).ok());
    shape.ok_or_else(|| format!("The level must be a whole number from 1 to {n}."))
}

async fn load(argument: &JsValue) -> Result<JsValue, String> {
    let (input, page) = (input(argument)?, drawn(|_| true).await);
    if input.goal.is_some() && input::problem_of(&input).declares.g_for_most.is_none() {
        return Err(format!("The problem “{}” takes no “goal”.", input.problem));
    }
    if page.state.controls().is_none() {
        page.send(Action::Show(page.state.views.get(ViewId::default()).info().id));
    }
    page.send(Action::Load(input.clone()));
    let page = settled().await;
    if *page.state.session.input() != input {
        return Err("Another input was loaded before this one was drawn.".into());
    }
    let refusal = page.state.session.evaluation.refusal();
    refusal.map_or(Ok(JsValue::UNDEFINED), |refusal| Err(refusal.fault.message.clone()))
}

async fn goto(argument: &JsValue) -> Result<JsValue, String> {
    let page = settled().await;
    let level = shape(&page.state, argument)?.k();
    if page.state.session.is_asking() {
        page.send(PageAction::LeaveCourse);
    }
    page.send(Action::Move(Move::ToLevel(level)));
    settled().await;
    Ok(JsValue::UNDEFINED)
}

async fn level(argument: &JsValue) -> Result<JsValue, String> {
    let page = settled().await;
    let state = &page.state;
    let (shape, run) = (shape(state, argument)?, state.session.run().ok_or("Nothing is drawn.")?);
    let input = FullInput::clone(&run.input);
    let values = worker::ask_once(question::Level { input, k: shape.k() }).await?;
    let tip = |(sublist, value): (Sublist, String)| Tip {
        positions: sublist.positions().collect(),
        label: run.names.spelled_out(sublist),
        value,
    };
    Ok(to_js(&Vec::from_iter(shape.sublists().zip(values).map(tip))))
}

async fn solve(argument: &JsValue) -> Result<JsValue, String> {
    let input = input(argument)?;
    let read = question::Read { input: input.clone() };
    let worker = Worker::spawn(worker::name_for(&read.clone().into()));
    let reading = worker.ask(read).await?;
    let solution = worker.ask(question::Solve { input }).await?.solution;
    Ok(to_js(&Answer {
        value: solution.value,
        witness: solution.witness,
        notes: reading.remarks.doubts,
    }))
}

fn required(object: &JsValue, name: &str) -> Result<String, String> {
    string(object, name)?.ok_or_else(|| format!("“{name}” is missing."))
}

async fn evaluate(argument: &JsValue) -> Result<JsValue, String> {
    let expressions = vec![required(argument, "expression")?];
    let program = string(argument, "program")?.unwrap_or_default();
    let mut values = worker::ask_once(question::Evaluate { program, expressions }).await?;
    let value = values.pop().ok_or_else(|| unexpected_reply().message)?;
    value
        .map(|value| value.to_string().into())
        .map_err(|error| error.to_string())
}

async fn check(argument: &JsValue) -> Result<JsValue, String> {
    let exercise = Exercise::from_id(&required(argument, "exercise")?).ok_or_else(|| {
        format!("“exercise” must be one of {}.", Exercise::ALL.map(Exercise::id).join(", "))
    })?;
    let answer = required(argument, "answer")?;
    let verdict = worker::ask_once(question::Mark { exercise, answer }).await?;
    let place = verdict
        .place
        .map(|Place { line, column, .. }| format!("Line {line}, column {column}: "));
    Ok(to_js(&Mark {
        right: verdict.right,
        message: place.unwrap_or_default() + verdict.message.as_str(),
    }))
}

async fn figure(argument: &JsValue) -> Result<JsValue, String> {
    let id = string(argument, "panel")?.unwrap_or_default();
    let export = match string(argument, "format")?.unwrap_or_default().as_str() {
        "svg" => Export::Svg(id),
        "tikz" => Export::Tikz(id),
        other => return Err(format!("“format” must be svg or tikz, not “{other}”.")),
    };
    files::export(settled().await.state.clone(), &export)
        .await
        .map(JsValue::from)
}
