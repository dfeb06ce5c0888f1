//! What the editor knows of a script from its text alone, so that it holds while the script is broken.

mod tokens;

use itertools::Itertools;
use sublists_problems::looks_like_haskell;

pub use self::tokens::{TokenKind, lines};

/// The name of a script's step, if it is in the step form. `f` and `g` win.
pub fn step_name(source: &str) -> Option<&'static str> {
    let lines = lines(source);
    let defined = match looks_like_haskell(source) {
        true => lines.iter().filter_map(|line| Some(line.first()?.1)).collect_vec(),
        false => {
            let is_code = |(kind, text): &&(TokenKind, &str)| {
                *kind != TokenKind::Comment && !text.trim().is_empty()
            };
            let words = lines.iter().flatten().filter(is_code).map(|&(_, text)| text);
            words
                .tuple_windows()
                .filter(|&(before, _)| before == "fn")
                .map(|(_, name)| name)
                .collect()
        }
    };
    let step = ["least", "most", "total"]
        .into_iter()
        .find(|step| defined.contains(step));
    step.filter(|_| !(defined.contains(&"f") && defined.contains(&"g")))
}

/// What Enter types after `before`: a line as far in as the last, and further after a brace.
pub fn new_line(before: &str) -> String {
    let line = before.rsplit('\n').next().unwrap_or_default();
    let indentation = &line[..line.len() - line.trim_start().len()];
    format!("\n{indentation}{}", if line.trim_end().ends_with('{') { "    " } else { "" })
}
