//! Rhai's errors in the project's words.

use rhai::{EvalAltResult, ParseError};

use super::hints::Hints;
use super::sandbox::{
    MAX_ARRAY_ITEMS, MAX_CALL_DEPTH, MAX_CALL_OPERATIONS, MAX_MAP_ENTRIES, MAX_RUN_OPERATIONS,
    MAX_STRING_BYTES,
};
use crate::script::failure::Failure;
use crate::words::{quote, uncapitalised};

/// An error in reading the script, in whole sentences.
pub(super) fn of_syntax(error: &ParseError, hints: &Hints) -> Failure {
    let line = error.position().line();
    let cause = error.err_type().to_string();
    let cause = cause.trim_end_matches('.');
    let message = match hints.for_syntax(line) {
        Some(hint) => format!("{cause}. In Rhai, {hint}."),
        None => format!("{cause}."),
    };
    Failure::at(line, message)
}

/// An error in running the script, as a clause, on the innermost line that is known.
pub(super) fn of_run(error: &EvalAltResult, hints: &Hints) -> Failure {
    let line = error.position().line();
    if let EvalAltResult::ErrorInFunctionCall(.., inner, _) = error {
        let inner = of_run(inner, hints);
        return Failure { line: inner.line.or(line), ..inner };
    }
    Failure::at(line, cause(error, hints))
}

fn cause(error: &EvalAltResult, hints: &Hints) -> String {
    match error {
        EvalAltResult::ErrorTooManyOperations(_) => {
            format!("it went past the limit of {MAX_CALL_OPERATIONS} operations for one call")
        }
        // Only the sandbox's count of a run's operations terminates a script.
        EvalAltResult::ErrorTerminated(..) => {
            format!("the run went past the limit of {MAX_RUN_OPERATIONS} operations")
        }
        EvalAltResult::ErrorStackOverflow(_) => {
            format!("calls are nested past the limit of {MAX_CALL_DEPTH}")
        }
        EvalAltResult::ErrorDataTooLarge(..) => format!(
            "a value is too large; the limit is {MAX_STRING_BYTES} bytes of text, \
            {MAX_ARRAY_ITEMS} array items and {MAX_MAP_ENTRIES} map entries"
        ),
        EvalAltResult::ErrorVariableNotFound(name, position) => {
            let hint = hints.for_variable(name, position.line());
            with_hint(format!("{} is not defined here", quote(name)), hint)
        }
        EvalAltResult::ErrorFunctionNotFound(signature, _) => {
            // A signature looks like `summ (array)`.
            let name = signature.split(' ').next();
            with_hint(in_own_words(error), name.and_then(|name| hints.for_function(name)))
        }
        EvalAltResult::ErrorPropertyNotFound(name, _) => missing_property(name, hints),
        // Rhai names the property only in its sentence, between quotes.
        EvalAltResult::ErrorDotExpr(sentence, _) => match sentence.split('\'').nth(1) {
            Some(name) => missing_property(name, hints),
            None => in_own_words(error),
        },
        EvalAltResult::ErrorRuntime(thrown, _) => {
            format!("it stopped with {}", quote(&thrown.to_string()))
        }
        _ => in_own_words(error),
    }
}

/// Rhai's own message as a clause, without the position that it ends in.
fn in_own_words(error: &EvalAltResult) -> String {
    let position = format!(" ({})", error.position());
    uncapitalised(error.to_string().trim_end_matches(&position))
}

fn missing_property(name: &str, hints: &Hints) -> String {
    format!("this value has no {}; {}", quote(name), hints.for_property(name))
}

fn with_hint(cause: String, hint: Option<String>) -> String {
    match hint {
        Some(hint) => format!("{cause}; {hint}"),
        None => cause,
    }
}
