//! What the editor knows of a script. It works from the text alone, so that it still works while
//! the script has errors.

mod tokens;

use itertools::Itertools;
use sublists_problems::looks_like_haskell;

pub use self::tokens::{TokenKind, lines};

/// The names that the step of a script in the step form can have.
const STEP_NAMES: [&str; 3] = ["least", "most", "total"];
const INDENT: &str = "    ";

/// The name of a script's step, if the script is in the step form. If it also defines `f` and `g`,
/// the paper's form is used, and it has no step.
pub fn step_name(source: &str) -> Option<&'static str> {
    let defined = if looks_like_haskell(source) {
        haskell_definitions(source)
    } else {
        rhai_definitions(source)
    };
    if defined.contains(&"f") && defined.contains(&"g") {
        return None;
    }
    STEP_NAMES.into_iter().find(|step| defined.contains(step))
}

/// The first token of each line. A top-level definition starts its line with its name.
fn haskell_definitions(source: &str) -> Vec<&str> {
    lines(source)
        .iter()
        .filter_map(|line| line.first())
        .map(|&(_, text)| text)
        .collect()
}

/// Each name that follows `fn`.
fn rhai_definitions(source: &str) -> Vec<&str> {
    let code = lines(source)
        .into_iter()
        .flatten()
        .filter(|&(kind, text)| kind != TokenKind::Comment && !text.trim().is_empty())
        .map(|(_, text)| text);
    code.tuple_windows()
        .filter(|&(before, _)| before == "fn")
        .map(|(_, name)| name)
        .collect()
}

/// What Enter types after the text `before`: a line break and the last line's indentation, with one
/// more level after an opening brace.
pub fn new_line(before: &str) -> String {
    let line = before.rsplit('\n').next().unwrap_or_default();
    let indentation = &line[..line.len() - line.trim_start().len()];
    let deeper = if line.trim_end().ends_with('{') { INDENT } else { "" };
    format!("\n{indentation}{deeper}")
}
