//! GHC gives the same values as this Haskell, for the corpus and for random programs.

#[path = "../common/mod.rs"]
mod common;
mod random;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::{FAILS, standard_corpus, value_text};
use fastrand::Rng;
use sublists_haskell::Program;

const RANDOM_PROGRAMS: usize = 500;

/// The value of each expression over the program in `file`, or [`FAILS`].
fn in_ghc(file: &Path, expressions: &[&str]) -> Vec<String> {
    let mut ghc = Command::new("ghc");
    ghc.env("LC_ALL", "C.UTF-8")
        .args(["-w", "-ignore-dot-ghci"])
        .arg(file);
    for expression in expressions {
        // The text is evaluated before any of it is printed, so a failure leaves no half line.
        ghc.arg("-e").arg(format!(
            "let text = show ({expression}) in Control.Exception.catch \
            (length text `seq` putStrLn text) \
            (\\(Control.Exception.SomeException _) -> putStrLn {FAILS:?})"
        ));
    }
    let output = ghc.output().expect("GHC is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let values: Vec<_> = String::from_utf8_lossy(&output.stdout)
        .lines()
        .map(String::from)
        .collect();
    assert_eq!(values.len(), expressions.len());
    values
}

#[test]
#[ignore = "needs GHC"]
fn the_corpus_has_the_values_that_ghc_gives() {
    for file in standard_corpus() {
        let cases = file.cases();
        let expressions: Vec<_> = cases.iter().map(|case| case.expression).collect();
        let values: Vec<_> = cases.iter().map(|case| case.value).collect();
        assert_eq!(in_ghc(&file.path, &expressions), values, "{}", file.path.display());
    }
}

#[test]
#[ignore = "needs GHC"]
fn random_programs_give_the_same_values() {
    let rng = &mut Rng::with_seed(2024);
    let names: Vec<_> = (0..RANDOM_PROGRAMS).map(|index| format!("value{index}")).collect();
    let names: Vec<_> = names.iter().map(String::as_str).collect();
    let programs: Vec<_> = names.iter().map(|name| random::program(rng, name)).collect();
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("RandomPrograms.hs");
    fs::write(&file, random::HEADER.to_owned() + &programs.concat()).unwrap();

    let expected = in_ghc(&file, &names);
    for ((source, name), expected) in programs.iter().zip(names).zip(&expected) {
        let program = Program::new(&(random::HEADER.to_owned() + source));
        let program = program.unwrap_or_else(|error| panic!("{source}\n{error}"));
        assert_eq!(value_text(&program, name), *expected, "{source}");
    }

    // The comparison means little unless most programs have a value, and some fail.
    let failures = expected.iter().filter(|value| *value == FAILS).count();
    assert!((1..RANDOM_PROGRAMS / 3).contains(&failures), "{failures} programs fail");
}
