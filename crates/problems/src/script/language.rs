//! Which language's errors a script should get, when it works in neither.

use crate::list::BYTE_ORDER_MARK;

/// How lines begin in Rhai. Python and JavaScript count too, since Rhai is the nearer to them.
const RHAI_STARTS: [&str; 7] = ["fn ", "//", "/*", "const ", "def ", "function ", "return "];
const HASKELL_STARTS: [&str; 8] =
    ["--", "{-", "| ", "data ", "type ", "module ", "import Data", "where"];

/// Whether more of a script's lines look like Haskell than like Rhai.
pub fn looks_like_haskell(source: &str) -> bool {
    let mut rhai_lines = 0;
    let mut haskell_lines = 0;
    for line in source.trim_start_matches(BYTE_ORDER_MARK).split(['\n', '\r']) {
        let line = line.trim();
        if is_like_rhai(line) {
            rhai_lines += 1;
        } else if is_like_haskell(line) {
            haskell_lines += 1;
        }
    }
    haskell_lines > rhai_lines
}

fn is_like_rhai(line: &str) -> bool {
    let is_haskell_comment = line.starts_with("--") || line.ends_with("-}");
    let ends_like_rhai = line.ends_with(['{', '}', ';']) && !is_haskell_comment;
    ends_like_rhai || RHAI_STARTS.iter().any(|start| line.starts_with(start))
}

fn is_like_haskell(line: &str) -> bool {
    let begins_f_or_g = line
        .strip_prefix(['f', 'g'])
        .is_some_and(|rest| rest.starts_with([' ', '(']));
    let is_definition = line.contains(" = ") && !line.starts_with("let ");
    HASKELL_STARTS.iter().any(|start| line.starts_with(start))
        || line.contains("::")
        || begins_f_or_g
        || is_definition
}
