//! Which language's errors a script should get, when it works in neither.

/// Whether more of its lines have a mark of Haskell than of Rhai.
pub fn looks_like_haskell(source: &str) -> bool {
    let lines = source
        .trim_start_matches('\u{FEFF}')
        .split(['\n', '\r'])
        .map(str::trim);
    let (rhai, others): (Vec<_>, Vec<_>) = lines.partition(|line| has_rhai_mark(line));
    others.into_iter().filter(|line| has_haskell_mark(line)).count() > rhai.len()
}

/// Python and JavaScript count too, since Rhai is the nearer to them.
fn has_rhai_mark(line: &str) -> bool {
    let starts = ["fn ", "//", "/*", "const ", "def ", "function ", "return "];
    let is_haskell_comment = line.starts_with("--") || line.ends_with("-}");
    starts.iter().any(|start| line.starts_with(start))
        || line.ends_with(['{', '}', ';']) && !is_haskell_comment
}

fn has_haskell_mark(line: &str) -> bool {
    let starts = ["--", "{-", "| ", "data ", "type ", "module ", "import Data", "where"];
    let begins_f_or_g = line
        .strip_prefix(['f', 'g'])
        .is_some_and(|rest| rest.starts_with([' ', '(']));
    let is_definition = line.contains(" = ") && !line.starts_with("let ");
    starts.iter().any(|start| line.starts_with(start))
        || line.contains("::")
        || begins_f_or_g
        || is_definition
}
