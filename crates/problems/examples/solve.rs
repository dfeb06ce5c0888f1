//! Solves a problem from a file, with the readers that the page uses.

use std::error::Error;
use std::fs::File;
use std::io::Read;
use std::process::ExitCode;

use sublists_problems::MAX_INPUT_BYTES;
use sublists_problems::{Input, Options, Source, about, catalogue, decode_with_notes, solve_with};

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn usage() -> String {
    let ids = Vec::from_iter(catalogue().iter().map(|about| about.id)).join(", ");
    format!(
        "Usage: solve PROBLEM FILE [--format FORMAT] [--goal min|max] [--first CITIES] [--xs LIST] [--text FILE]\n\
        PROBLEM is one of {ids}.\n\
        FILE holds the text or the list. For custom it holds the script, and --xs gives the list or --text a table."
    )
}

fn run() -> Result<(), Box<dyn Error>> {
    let (mut input, mut options, mut operands) = (Input::default(), Options::default(), Vec::new());
    let mut notes = Vec::new();
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        if !argument.starts_with("--") {
            operands.push(argument);
            continue;
        }
        match (&*argument, &*arguments.next().ok_or_else(usage)?) {
            ("--format", name) => input.format = Some(name.parse()?),
            ("--goal", name) => options.goal = Some(name.parse()?),
            ("--first", n) => input.first = Some(n.parse().map_err(|_| usage())?),
            ("--xs", xs) => input.xs = xs.into(),
            ("--text", path) => input.text = open(path, &mut notes)?,
            _ => return Err(usage().into()),
        }
    }
    let [problem, path] = &operands[..] else {
        return Err(usage().into());
    };
    let source = about(problem).ok_or_else(usage)?.source;
    if source != Source::Script && !input.text.is_empty() {
        return Err("Only custom takes --text. For other problems, FILE holds the input.".into());
    }
    let text = open(path, &mut notes)?;
    match source {
        Source::List => input.xs = text.trim().into(),
        Source::Script => input.script = text,
        _ => input.text = text,
    }
    let answer = solve_with(&Input { problem: problem.clone(), ..input }, &options)?;
    println!("value: {}", answer.value);
    println!("witness: {}", answer.witness.map_or("none".into(), |w| format!("{w:?}")));
    notes
        .iter()
        .chain(&answer.notes)
        .for_each(|note| println!("note: {note}"));
    Ok(())
}

fn open(path: &str, notes: &mut Vec<String>) -> Result<String, Box<dyn Error>> {
    let bytes = read(path).map_err(|error| format!("Cannot read {path}: {error}."))?;
    let file = decode_with_notes(&bytes)?;
    notes.extend(file.notes);
    Ok(file.text)
}

/// Stops at the limit, however long the file is.
fn read(path: &str) -> Result<Vec<u8>, Box<dyn Error>> {
    let mut bytes = Vec::new();
    File::open(path)?
        .take(MAX_INPUT_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(format!("it is larger than the limit of {} MiB", MAX_INPUT_BYTES >> 20).into());
    }
    Ok(bytes)
}
