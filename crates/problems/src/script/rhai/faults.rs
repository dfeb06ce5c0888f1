//! Rhai's errors in the project's words.

use rhai::{EvalAltResult, ParseError};

use super::sandbox::{
    MAX_CALL_DEPTH, MAX_CALL_OPERATIONS, MAX_ITEMS, MAX_RUN_OPERATIONS, MAX_STRING_BYTES,
};
use crate::Fault;
use crate::script::interpreter::Failure;
use crate::words::{quote, uncapitalised};

pub(super) fn at(line: Option<usize>, message: &str) -> Fault {
    Failure::at(line, message).into()
}

pub(super) fn of_syntax(error: &ParseError) -> Fault {
    at(error.position().line(), &format!("{}.", error.err_type().to_string().trim_end_matches('.')))
}

/// The innermost line that is known, and the cause as a clause.
pub(super) fn cause(error: &EvalAltResult) -> (Option<usize>, String) {
    let line = error.position().line();
    let cause = match error {
        EvalAltResult::ErrorInFunctionCall(.., inner, _) => {
            let (inner_line, cause) = cause(inner);
            return (inner_line.or(line), cause);
        }
        EvalAltResult::ErrorTooManyOperations(_) => {
            format!("it went past the limit of {MAX_CALL_OPERATIONS} operations for one call")
        }
        EvalAltResult::ErrorTerminated(..) => {
            format!("the run went past the limit of {MAX_RUN_OPERATIONS} operations")
        }
        EvalAltResult::ErrorStackOverflow(_) => {
            format!("calls are nested past the limit of {MAX_CALL_DEPTH}")
        }
        EvalAltResult::ErrorDataTooLarge(..) => format!(
            "a value is too large; the limit is {MAX_STRING_BYTES} bytes of text, {MAX_ITEMS} \
            array items and {} map entries",
            MAX_ITEMS / 4
        ),
        EvalAltResult::ErrorVariableNotFound(name, _) => format!(
            "{} is not defined here; functions and closures see only their own variables",
            quote(name)
        ),
        EvalAltResult::ErrorRuntime(thrown, _) => {
            format!("it stopped with {}", quote(&thrown.to_string()))
        }
        other => {
            uncapitalised(other.to_string().trim_end_matches(&format!(" ({})", other.position())))
        }
    };
    (line, cause)
}

pub(super) fn line_of(function: &str, source: &str) -> Option<usize> {
    let header = format!("fn{function}(");
    source.lines().position(|line| line.replace(' ', "").contains(&header)).map(|index| index + 1)
}
