//! Reading what a caller passes, which may be any JavaScript value.

use std::str::FromStr;

use sublists_app::input::from_fields;
use sublists_problems::{Fault, FullInput};
use wasm_bindgen::JsValue;

use crate::browser::js::field;

pub fn string(object: &JsValue, name: &str) -> Result<Option<String>, String> {
    let Some(value) = field(object, name) else {
        return Ok(None);
    };
    let text = value
        .as_string()
        .ok_or_else(|| format!("“{name}” must be a string."))?;
    Ok(Some(text))
}

pub fn required_string(object: &JsValue, name: &str) -> Result<String, String> {
    string(object, name)?.ok_or_else(|| format!("“{name}” is missing."))
}

fn parsed<T: FromStr<Err = Fault>>(object: &JsValue, name: &str) -> Result<Option<T>, String> {
    let Some(word) = string(object, name)? else {
        return Ok(None);
    };
    word.parse().map(Some).map_err(|fault: Fault| fault.message)
}

/// A whole number from 1.
pub fn positive_integer(value: &JsValue) -> Option<usize> {
    let number = value.as_f64()?;
    (number.fract() == 0.0 && number >= 1.0).then_some(number as usize)
}

pub fn input(argument: &JsValue) -> Result<FullInput, String> {
    if !argument.is_object() {
        return Err("The input must be an object, such as {xs: \"abcde\"}.".into());
    }
    let format = parsed(argument, "format")?;
    let goal = parsed(argument, "goal")?;
    let data = [string(argument, "xs")?, string(argument, "text")?, string(argument, "script")?];
    let problem = string(argument, "problem")?;
    let input = from_fields(problem.as_deref(), data).map_err(|fault| fault.message)?;
    let first = field(argument, "first")
        .map(|first| positive_integer(&first).ok_or("“first” must be a whole number above 0."))
        .transpose()?;
    Ok(FullInput { format, goal, first, ..input })
}
