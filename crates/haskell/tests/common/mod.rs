//! The corpus: programs, in whose comments an expression follows `>>>` and its value comes next.
#![allow(dead_code, reason = "each test uses a part")]

use std::fs;
use std::path::{Path, PathBuf};

use sublists_haskell::{Error, Program, Value};

/// Stands for the value of an expression that stops with an error when it runs.
pub const FAILS: &str = "fails";

pub struct File {
    pub path: PathBuf,
    pub source: String,
}

impl File {
    /// Each expression, with the text of its value.
    pub fn cases(&self) -> Vec<(&str, &str)> {
        let pairs = self.source.lines().zip(self.source.lines().skip(1));
        pairs
            .filter_map(|(line, next)| {
                Some((line.strip_prefix("-- >>> ")?, next.strip_prefix("-- ")?))
            })
            .collect()
    }
}

/// `standard` is Haskell that GHC takes too, and its values are GHC's. `ours` is not.
pub fn corpus(folder: &str) -> Vec<File> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/corpus")
        .join(folder);
    let mut paths: Vec<_> = folder
        .read_dir()
        .expect("a folder")
        .flatten()
        .map(|it| it.path())
        .collect();
    paths.sort();
    let read = |path| File {
        source: fs::read_to_string(&path).expect("a text"),
        path,
    };
    paths.into_iter().map(read).collect()
}

pub fn run(program: &str, expression: &str) -> Result<Value, Error> {
    Program::new(program)?.evaluate(expression)
}

/// The value's text, or [`FAILS`]. Any other error is given in full, and so equals neither.
pub fn outcome(program: &Program, expression: &str) -> String {
    let is_well_typed = || program.evaluate(&format!("const () ({expression})")).is_ok();
    match program.evaluate(expression) {
        Ok(value) => value.to_string(),
        Err(error) if is_well_typed() && !error.message.contains("limit") => FAILS.into(),
        Err(error) => error.to_string(),
    }
}
