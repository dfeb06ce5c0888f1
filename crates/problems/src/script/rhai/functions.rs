//! Which functions a script defines, and which it lacks.

use rhai::AST;

use super::hints::Hints;
use crate::script::failure::Failure;
use crate::script::form::{Combination, Form};

const ANY_STEP: &str =
    "one of fn least(rest, x, xs), fn most(rest, x, xs) and fn total(rest, x, xs)";

/// Whether the script has a function with this name and this number of parameters.
pub(super) fn defines(ast: &AST, name: &str, arity: usize) -> bool {
    ast.iter_functions()
        .any(|f| f.name == name && f.params.len() == arity)
}

/// Whether the script has a function with this name, whatever its parameters.
fn defines_any(ast: &AST, name: &str) -> bool {
    ast.iter_functions().any(|f| f.name == name)
}

/// The form whose functions the script defines. If there is none, it says what is missing.
pub(super) fn form(ast: &AST, hints: &Hints) -> Result<Form, Failure> {
    let has_f = defines(ast, "f", 1);
    let has_g = defines(ast, "g", 1);
    let has_g_with_xs = defines(ast, "g", 2);
    let form = Form::of(
        has_f && (has_g || has_g_with_xs),
        |step| defines(ast, step, 3),
        |step| hints.line_of(step),
    )?;

    match form {
        Form::Steps(_) if defines(ast, "start", 0) => Ok(form),
        Form::Steps(_) => Err(missing("fn start(), the value of the empty list", "start", hints)),
        // With both kinds of `g`, it would not be clear which to call.
        Form::Paper if has_f && has_g != has_g_with_xs => Ok(form),
        Form::Paper => Err(guess_what_is_missing(ast, hints)),
    }
}

/// For a script that has no whole form: asks for the rest of the form that it seems to have begun.
fn guess_what_is_missing(ast: &AST, hints: &Hints) -> Failure {
    let has_start = defines_any(ast, "start");
    let steps = Combination::ALL.map(Combination::name);
    if defines(ast, "f", 1) && !has_start {
        missing("either fn g(ys) or fn g(ys, xs)", "g", hints)
    } else if let Some(step) = steps.into_iter().find(|step| defines_any(ast, step)) {
        missing(&format!("fn {step}(rest, x, xs), with all three parameters"), step, hints)
    } else if has_start {
        missing(&format!("{ANY_STEP} beside start"), "start", hints)
    } else if defines_any(ast, "f") || defines_any(ast, "g") {
        missing("fn f(x)", "f", hints)
    } else {
        missing(&format!("fn f(x) and fn g(ys), or else fn start() and {ANY_STEP}"), "f", hints)
    }
}

/// Says that `what` must be defined, on the line of `function` if the script has one of that name.
fn missing(what: &str, function: &str, hints: &Hints) -> Failure {
    Failure::at(hints.line_of(function), format!("The script must define {what}."))
}
