//! What the tests share. The *corpus* is a set of programs whose comments hold cases: an expression
//! after `>>>`, and its value on the next line.
#![allow(dead_code, reason = "each test uses a part")]

use std::fs;
use std::path::{Path, PathBuf};

use sublists_haskell::{Error, PAPER, Program, Value};

/// Stands for the value of an expression that stops with an error when it runs.
pub const FAILS: &str = "fails";

/// What the line of a case's expression begins with.
pub const CASE_MARK: &str = "-- >>>";

pub struct CorpusFile {
    pub path: PathBuf,
    pub source: String,
}

pub struct Case<'a> {
    pub expression: &'a str,
    /// The text of the expression's value, or [`FAILS`].
    pub value: &'a str,
}

impl CorpusFile {
    /// The file's cases, of which there is at least one.
    pub fn cases(&self) -> Vec<Case<'_>> {
        let lines: Vec<_> = self.source.lines().collect();
        let mut cases = vec![];
        for pair in lines.windows(2) {
            if let Some(expression) = pair[0].strip_prefix("-- >>> ")
                && let Some(value) = pair[1].strip_prefix("-- ")
            {
                cases.push(Case { expression, value });
            }
        }

        let name = self.path.display();
        assert!(!cases.is_empty(), "{name} has no cases");
        let marks = self.source.matches(CASE_MARK).count();
        assert_eq!(cases.len(), marks, "{name} has a case that is not well formed");
        cases
    }
}

/// The programs that GHC accepts too. Their values are the ones that GHC gives.
pub fn standard_corpus() -> Vec<CorpusFile> {
    read_corpus("standard")
}

/// The standard programs, followed by those that only this Haskell accepts.
pub fn whole_corpus() -> Vec<CorpusFile> {
    let mut files = standard_corpus();
    files.extend(read_corpus("ours"));
    files
}

fn read_corpus(folder: &str) -> Vec<CorpusFile> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/corpus")
        .join(folder);
    let mut files = vec![];
    for entry in folder.read_dir().expect("the corpus is a folder") {
        let path = entry.expect("the folder can be listed").path();
        let text = fs::read_to_string(&path).expect("the corpus holds only text files");
        files.push(CorpusFile { path, source: with_line_feeds(&text) });
    }
    assert!(!files.is_empty(), "{} has no programs", folder.display());
    files.sort_by(|first, second| first.path.cmp(&second.path));
    files
}

/// The text of [`PAPER`], with `\n` between its lines in any checkout.
pub fn paper_text() -> String {
    with_line_feeds(PAPER)
}

/// The text of `errors.txt`, with `\n` between its lines in any checkout.
pub fn errors_text() -> String {
    with_line_feeds(include_str!("../errors.txt"))
}

/// Git may check a file out with CRLF, and the tests split texts at `\n`.
fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n")
}

pub fn run(program: &str, expression: &str) -> Result<Value, Error> {
    Program::new(program)?.evaluate(expression)
}

/// The text of the expression's value, or [`FAILS`] if it stops with an error when it runs. An
/// error in its types or at a limit is given in full, so that it matches no case.
pub fn value_text(program: &Program, expression: &str) -> String {
    match program.evaluate(expression) {
        Ok(value) => value.to_string(),
        Err(error) if is_well_typed(program, expression) && !error.message.contains("limit") => {
            FAILS.into()
        }
        Err(error) => error.to_string(),
    }
}

fn is_well_typed(program: &Program, expression: &str) -> bool {
    // `const ()` has its argument checked, but never evaluates it.
    program.evaluate(&format!("const () ({expression})")).is_ok()
}
