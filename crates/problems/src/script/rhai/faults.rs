//! Rhai's errors in the project's words.

use rhai::{EvalAltResult, ParseError};

use super::hints::Hints;
use super::sandbox::{
    MAX_CALL_DEPTH, MAX_CALL_OPERATIONS, MAX_ITEMS, MAX_RUN_OPERATIONS, MAX_STRING_BYTES,
};
use crate::Fault;
use crate::script::failure::Failure;
use crate::words::{quote, uncapitalised};

pub(super) fn of_syntax(error: &ParseError, hints: &Hints) -> Fault {
    let (line, cause) = (error.position().line(), error.err_type().to_string());
    let hint = hints
        .for_syntax(line)
        .map(|hint| format!(" In Rhai, {hint}."))
        .unwrap_or_default();
    Failure::at(line, format!("{}.{hint}", cause.trim_end_matches('.'))).into()
}

/// The innermost line that is known, and the cause as a clause.
pub(super) fn failure(error: &EvalAltResult, hints: &Hints) -> Failure {
    let line = error.position().line();
    let with = |cause: String, hint: Option<String>| match hint {
        Some(hint) => format!("{cause}; {hint}"),
        None => cause,
    };
    let no_property =
        |name: &str| with(format!("this value has no {}", quote(name)), hints.for_property(name));
    let own_words = || {
        uncapitalised(
            error
                .to_string()
                .trim_end_matches(&format!(" ({})", error.position())),
        )
    };
    let cause = match error {
        EvalAltResult::ErrorInFunctionCall(.., inner, _) => {
            let inner = failure(inner, hints);
            return Failure { line: inner.line.or(line), ..inner };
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
        EvalAltResult::ErrorVariableNotFound(name, _) => {
            with(format!("{} is not defined here", quote(name)), hints.for_variable(name, line))
        }
        EvalAltResult::ErrorFunctionNotFound(signature, _) => {
            with(own_words(), signature.split(' ').next().and_then(|name| hints.for_function(name)))
        }
        EvalAltResult::ErrorPropertyNotFound(name, _) => no_property(name),
        // Rhai names the property only in its sentence, between quotes.
        EvalAltResult::ErrorDotExpr(sentence, _) => {
            sentence.split('\'').nth(1).map_or_else(own_words, no_property)
        }
        EvalAltResult::ErrorRuntime(thrown, _) => {
            format!("it stopped with {}", quote(&thrown.to_string()))
        }
        _ => own_words(),
    };
    Failure::at(line, cause)
}
