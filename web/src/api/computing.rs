//! The calls that a worker of their own answers, without touching the page.

use serde::Serialize;
use sublists_haskell::{Exercise, Place};
use sublists_worker::{question, unexpected_reply};
use wasm_bindgen::JsValue;

use super::arguments::{self, required_string, string};
use crate::browser::js::to_js;
use crate::browser::worker::{self, Worker};

/// What `solve` resolves with.
#[derive(Serialize)]
struct JsAnswer {
    value: String,
    witness: Option<Vec<usize>>,
    notes: Vec<String>,
}

/// What `check` resolves with.
#[derive(Serialize)]
struct JsVerdict {
    right: bool,
    message: String,
}

pub async fn solve(argument: &JsValue) -> Result<JsValue, String> {
    let input = arguments::input(argument)?;
    let read = question::Read { input: input.clone() };
    // One worker answers both questions, so that the input is read only once.
    let worker = Worker::spawn(worker::name_for(&read.clone().into()));
    let reading = worker.ask(read).await?;
    let solution = worker.ask(question::Solve { input }).await?.solution;
    Ok(to_js(&JsAnswer {
        value: solution.value,
        witness: solution.witness,
        notes: reading.remarks.doubts,
    }))
}

pub async fn evaluate(argument: &JsValue) -> Result<JsValue, String> {
    let expressions = vec![required_string(argument, "expression")?];
    let program = string(argument, "program")?.unwrap_or_default();
    let mut values = worker::ask_once(question::Evaluate { program, expressions }).await?;
    match values.pop() {
        Some(Ok(value)) => Ok(value.to_string().into()),
        Some(Err(error)) => Err(error.to_string()),
        None => Err(unexpected_reply().message),
    }
}

pub async fn check(argument: &JsValue) -> Result<JsValue, String> {
    let Some(exercise) = Exercise::from_id(&required_string(argument, "exercise")?) else {
        let ids = Exercise::ALL.map(Exercise::id).join(", ");
        return Err(format!("“exercise” must be one of {ids}."));
    };
    let answer = required_string(argument, "answer")?;
    let verdict = worker::ask_once(question::Mark { exercise, answer }).await?;
    let message = match verdict.place {
        Some(Place { line, column, .. }) => {
            format!("Line {line}, column {column}: {}", verdict.message)
        }
        None => verdict.message,
    };
    Ok(to_js(&JsVerdict { right: verdict.right, message }))
}
